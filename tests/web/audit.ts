import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from './playground.js';

const axeScript = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** Runs in the page. To describe each element that passes would take longer than the audit. */
async function violations() {
  const results = await self.axe.run({ resultTypes: ['violations'] });
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  );
}

/** Audits the page as it stands, by every rule and in both themes. */
export async function audit(page, what) {
  for (const frame of page.frames())
    if (!(await frame.evaluate(() => 'axe' in self))) await frame.evaluate(axeScript);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    expect.soft(await page.evaluate(violations), `${what}, ${colorScheme}`).toEqual([]);
  }
}
