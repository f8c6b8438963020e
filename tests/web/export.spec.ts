import { readFile } from 'node:fs/promises';
import { expect, test } from './playground.js';

const preview = (page) => page.getByRole('dialog').getByRole('textbox');

async function downloaded(page, user, file) {
  const download = page.waitForEvent('download');
  await user.press(`Download ${file}`);
  expect((await download).suggestedFilename()).toBe(file);
  return readFile(await (await download).path(), 'utf8');
}

test('a trace is copied as a chain, and saved as JSON or as LaTeX that links back', async ({
  page,
  user,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await user.open({ source: '(λx.x) ((λy.y) z)', run: '1' });
  await expect(user.terms).toHaveCount(3);
  await user.press('Export');
  const chain = '(λx.x) ((λy.y) z)\n→beta (λy.y) z\n→beta z\n';
  await expect(preview(page)).toHaveValue(chain);
  await user.press('Copy');
  await expect(user.button('Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(chain);

  await user.press('JSON');
  expect(JSON.parse(await downloaded(page, user, 'trace.json')).steps).toHaveLength(2);

  await user.press('Beamer');
  await page.getByLabel('Whole document').check();
  await expect(preview(page)).toHaveValue(/\\documentclass\{beamer\}.*\\uncover<3->/s);
  const [, link] = (await downloaded(page, user, 'trace.tex')).match(/^% (.*)/);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(user.terms.last()).toHaveText('z');
});

test('a graph is saved as an SVG in dark ink that needs no style sheet, even from the dark theme', async ({
  page,
  user,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await user.open({ view: 'graph', source: '(λx.x x) ((λy.y) z)' });
  await user.press('Export');
  const svg = await downloaded(page, user, 'graph.svg');
  expect(svg).not.toMatch(/var\(|class=|href="http/);
  await page.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);
  const fills = await page.evaluate(() =>
    [...document.querySelectorAll('text')].map((text) => getComputedStyle(text).fill),
  );
  expect(fills.length).toBeGreaterThan(6);
  for (const fill of fills) expect(Math.min(...fill.match(/\d+/g).map(Number))).toBeLessThan(128);
});
