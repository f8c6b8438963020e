// The answers that a lecturer has dropped or pasted stay in the pile.
import { expect, test } from './playground.js';
import { drop, field, fileOf } from './sheets.js';
import { begin, handIn, linkTo, shows, visit, week } from './students.js';

test('a pile of answers outlasts another view and a reload, and keeps twins', async ({
  page,
  user,
}) => {
  await visit(page, week, { role: 'mark' });
  await shows(page, 'The sheet is “Week 1”');
  const twin = fileOf('answers.txt', 'answer one\n  -> a\n');
  await drop(page, [twin, twin]);
  await expect(page.locator('tbody th')).toHaveCount(2);
  await drop(page, [twin, fileOf('sheet.txt', week)]);
  const files = ['answers.txt', 'answers.txt (2)', 'answers.txt (3)'];
  await expect(page.locator('tbody th')).toHaveText(files);
  await shows(page, 'Left out, as the sheet itself and no answer to it: sheet.txt.');
  await user.press('One term');
  await page.goBack();
  await expect(page.locator('tbody th')).toHaveText(files);
  await page.reload();
  await expect(page.locator('tbody th')).toHaveText(files);
  await user.press('Remove the repeats');
  await expect(page.locator('tbody th')).toHaveText(['answers.txt']);
});

test('answers are marked as pasted text, and as links among other words', async ({
  page,
  user,
}) => {
  await begin(page, 'Student A');
  const copied = await handIn(page);
  const linkOf = (student) =>
    new URL(linkTo(week, { answers: `student ${student}\nanswer two\n -> b b` }), page.url()).href;
  await visit(page, week, { role: 'mark' });
  await shows(page, 'The sheet is “Week 1”');
  const rows = page.locator('tbody tr');
  for (const [at, text] of [copied, `Hello,\nit is at <${linkOf('B')}>.`, 'no link'].entries()) {
    await field(page, 'Or paste links, or the text of an answer').fill(text);
    await user.press('Add');
    await expect(rows).toHaveCount(at + 1);
  }
  await drop(page, [
    fileOf('list.txt', `Student C: ${linkOf('C')}\r\nStudent D: ${linkOf('D')}\r\n`),
    fileOf('mail.txt', `Hello,\n${linkOf('E')}\nThanks`),
    fileOf('own.txt', 'student F\nanswer one\n -> a\n-- see https://example.org/notes#beta\n'),
  ]);
  const marks = [
    'text 1Student A✓ solvedmissing1',
    'link 2Bmissing✓ solved1',
    'text 3! unreadable! unreadable0',
    'list.txt 1Cmissing✓ solved1',
    'list.txt 2Dmissing✓ solved1',
    'mail.txtEmissing✓ solved1',
    'own.txtF✓ solvedmissing1',
  ];
  await expect(rows).toHaveText(marks);
  await user.press('Clear the answers');
  await expect(rows).toHaveCount(0);
  await user.press('Undo');
  await expect(rows).toHaveText(marks);
});
