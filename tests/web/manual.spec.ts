import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { audit } from './audit.js';
import { expect, test } from './playground.js';

const topics = readdirSync('docs').filter((name) => name.endsWith('.md'));
const pages = ['index.html', ...topics.map((name) => name.replace(/md$/, 'html'))];

test('each link and picture of the manual leads to a file of the site, and to its heading', () => {
  const targets = pages.flatMap((name) => {
    const url = pathToFileURL(`dist/manual/${name}`);
    return [...readFileSync(url, 'utf8').matchAll(/<[^<>]* (?:href|src)="([^":]+)"/g)].map(
      ([, target]) => new URL(target, url),
    );
  });
  expect(targets.length).toBeGreaterThan(100);
  for (const url of targets) {
    expect(url.href.startsWith(pathToFileURL('dist').href) && existsSync(url), url.href).toBe(true);
    const id = `id="${decodeURI(url.hash.slice(1))}"`;
    if (url.hash) expect(readFileSync(url, 'utf8').includes(id), url.href).toBe(true);
  }
});

test('the page links to the manual, the lecture and the command, under any path', async ({
  page,
  host,
}) => {
  const follow = (name) => page.getByRole('link', { name, exact: true }).first().click();
  const heading = page.getByRole('heading', { level: 1 });
  await page.goto(host.url);
  await follow('Manual');
  await expect(page.getByRole('heading', { name: 'Manual' })).toBeInViewport();
  await follow('Notation');
  await expect(heading).toHaveText('Notation');
  await expect(page.getByRole('cell', { name: 't[x\\u]', exact: true }).first()).toBeVisible();
  await follow('Playground');
  await follow('The command line');
  await expect(heading).toHaveText('The command');
  await page.goBack();
  await follow('Example lecture');
  await expect(page.locator('.reveal')).toBeVisible();
});

test('the contents begin with a path for each kind of reader', async ({ page }) => {
  for (const reader of ['student', 'lecturer', 'researcher']) {
    await page.goto('manual/index.html#manual');
    const link = page.getByRole('link', { name: `For a ${reader}` });
    await expect(link).toBeInViewport();
    await link.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`For a ${reader}`);
  }
});

test('the single file links to nothing that may not be beside it', async ({ page, user }) => {
  await page.goto(pathToFileURL('dist/lambda-m.html').href);
  await expect(user.button('Licences')).toBeVisible();
  await expect(page.getByRole('link')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test('no page of the manual is wider than the screen, or has a stray tag', async ({ page }) => {
    for (const name of pages) {
      await page.goto(`manual/${name}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
      await expect(page.locator('main :is(script, iframe, :not(:defined))'), name).toHaveCount(0);
    }
  });

  for (const name of ['index.html', 'playground.html', 'cli.html', 'notation.html'])
    test(`axe finds nothing in the manual’s ${name}`, async ({ page }) => {
      await page.goto(`manual/${name}`);
      await audit(page, name);
    });
});
