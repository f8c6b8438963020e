// Work that an earlier release stored opens whole.
import { elsaCopy, elsaSheet } from '../protocol/sheets.mjs';
import { fillStorage } from './drafts.js';
import { expect, test } from './playground.js';
import { corrections, handIn, one, sheetOf, shows, stored, visit, week } from './students.js';

const oldKeys = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('.work.1.')));

test.describe('work in the first format', () => {
  const otherCourse = sheetOf('Week 1', { one: '(λu.u) p' });
  const old = {
    'lambda-m.work.1.student': 'Student A',
    'lambda-m.work.1.Week 1\none\n(λx.x) a': '→beta a',
    'lambda-m.work.1.Week 1\ntwo\n(λx.x x) b': '-- a note\n  → b b',
    'lambda-m.work.1.Week 1\none\n(λu.u) p': '→beta p',
    'lambda-m.work.1.\nsteps\nTRUE apple pear\nopen\nFALSE apple pear\ntest\nTWICE_NOT TRUE apple pear':
      elsaCopy,
  };
  test.beforeEach(async ({ page, user }) => {
    await user.open();
    await page.evaluate((keys) => void Object.assign(localStorage, keys), old);
  });

  test('opens whole, each sheet’s apart', async ({ page, user }) => {
    for (const [sheet, solved, text] of [
      [week, '2 of 2', 'answer two  -- start: (λx.x x) b\n  -- a note\n    → b b\n\n-- The sheet'],
      [otherCourse, '1 of 1', '\n  →beta p\n\n-- The sheet'],
      [elsaSheet, '3 of 3', elsaCopy],
    ]) {
      await visit(page, sheet);
      await user.press('Continue as Student A');
      await shows(page, `Student A: ${solved} solved.`);
      expect(await handIn(page)).toContain(text);
      expect(await oldKeys(page)).toEqual([]);
    }
  });

  test('offers the answers whose starts have changed, and mixes none in', async ({
    page,
    user,
  }) => {
    await visit(page, sheetOf('Week 1', { one, two: '(λx.x b) b' }));
    await user.press('Continue as Student A');
    await shows(page, 'Student A: 1 of 2 solved.');
    await user.press('Show it');
    await user.press('Take a copy as Student A');
    await expect(page.locator('.sheet-changes')).toContainText('“two” has a new start.');
    await expect(page.getByRole('button', { name: /^2. two/ })).toContainText('solved');
  });

  /** Earlier versions also made a draft of the answers. */
  const storeDraft = (page, savedAt, fields) =>
    page.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [
        `lambda-m.draft.1.${savedAt}.0.a`,
        JSON.stringify({ savedAt, fields: { view: 'sheet', sheet: week, ...fields } }),
      ],
    );
  const fileBy = (student) => `student ${student}\nsheet Week 1\n\nanswer one\n  →beta a\n`;

  test('goes by the name that it was written under, not the last in the browser', async ({
    page,
    user,
  }) => {
    await storeDraft(page, 1, { answers: fileBy('Student B') });
    await visit(page, week);
    await expect(page.getByRole('button', { name: /^Continue/ })).toHaveText([
      'Continue as Student B',
    ]);
    await user.press('Continue as Student B');
    expect(await handIn(page)).toMatch(/^student Student B\n/);
    await visit(page, otherCourse);
    await user.press('Continue as Student A');
  });

  test('leaves the drafts when it is removed, and their other texts stay', async ({
    page,
    user,
  }) => {
    await storeDraft(page, 1, { answers: fileBy('Student C') });
    await storeDraft(page, 2, { answers: 'sheet Week 1\n\nanswer two\n  -- a note\n' });
    await storeDraft(page, 3, { answers: fileBy('Student B'), source: 'heron f' });
    await visit(page, week);
    await user.press('Continue as Student B');
    await user.press('Remove my work');
    await expect(page.getByText(/, under Drafts$/)).toHaveCount(2);
    await user.press('Remove from this computer');
    await expect.poll(() => stored(page)).not.toMatch(/Student B|a note/);
    expect(await stored(page)).toContain('Student C');
    expect(await stored(page)).toContain('heron f');
  });

  test('follows a corrected sheet', async ({ page, user }) => {
    await visit(page, sheetOf('Week one', { One: one, two: '(λy.y y) b' }));
    await user.press('Continue as Student A');
    await shows(page, 'Student A: 2 of 2 solved.');
    await expect(page.locator('.sheet-changes li')).toHaveText(corrections.slice(0, 3));
  });

  test('stays under its keys until its record is written', async ({ page, user }) => {
    await fillStorage(page);
    await visit(page, week);
    await user.press('Continue as Student A');
    await shows(page, 'Student A: 2 of 2 solved.');
    await shows(page, 'This browser’s storage is full');
    expect((await oldKeys(page)).sort()).toEqual(Object.keys(old).sort());
    await page.evaluate(() => localStorage.removeItem('filler'));
    await visit(page, week);
    await user.press('Continue as Student A');
    await shows(page, 'Student A: 2 of 2 solved. Your work is kept');
    expect(await oldKeys(page)).toEqual([]);
  });
});
