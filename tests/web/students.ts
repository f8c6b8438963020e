// A small sheet, its correction, and what a student does with it.
import { readable } from './hosting.js';
import { expect } from './playground.js';
import { clickRedex, field, saved } from './sheets.js';

export const sheetOf = (title, exercises) =>
  `sheet ${title}\n${Object.entries(exercises)
    .map(([name, start]) => `exercise ${name}\n  start ${start}\n`)
    .join('')}`;
export const [one, two] = ['(λx.x) a', '(λx.x x) b'];
export const week = sheetOf('Week 1', { one, two });
export const corrected = sheetOf('Week one', { two: '(λy.y y) b', extra: '(λz.z) c', One: one });
export const corrections = [
  'Its title was “Week 1”.',
  '“one” is now “One”.',
  'The start of “two” is the same term, spelt anew.',
  'Its exercises are in a new order.',
  '“extra” is new.',
];

export const linkTo = (sheet, fields = {}) => `./${readable({ view: 'sheet', sheet, ...fields })}`;
export const shows = (scope, text) => expect(scope.getByText(text)).toBeVisible();
export const nameIn = (scope) => field(scope, 'Your name');
export const handIn = async (page) => (await saved(page, 'Hand in')).buffer.toString();
export const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));

/** Follows the link in a page that knows nothing of the one before. */
export async function visit(page, sheet, fields = {}) {
  await page.goto('about:blank');
  await page.goto(linkTo(sheet, fields));
}

export async function solve(scope, exercise) {
  const heading = scope.getByRole('button', { name: new RegExp(`^\\d\\. ${exercise}`) });
  await expect(scope.getByText(/\d of \d solved/)).toBeVisible();
  if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
  await clickRedex(scope);
  await expect(heading).toContainText('solved');
}

export async function begin(page, student, exercises = ['one']) {
  await visit(page, week);
  for (const exercise of exercises) await solve(page, exercise);
  await nameIn(page).fill(student);
}
