// A student's work is not lost, and is not handed in as someone else's.
import { audit } from './audit.js';
import { fillStorage } from './drafts.js';
import { readable } from './hosting.js';
import { expect, test } from './playground.js';
import { drop, field, fileOf, linesIn, press, saved, sharedLink } from './sheets.js';
import {
  begin,
  corrected,
  corrections,
  handIn,
  linkTo,
  nameIn,
  one,
  sheetOf,
  shows,
  solve,
  stored,
  visit,
  week,
} from './students.js';

test('two students at one computer are kept apart, and each can remove their own', async ({
  page,
  user,
}) => {
  await begin(page, 'Student A');
  await page.reload();
  await shows(page, 'Student A: 1 of 2 solved.');

  await visit(page, week);
  await shows(page, 'Whose work is this?');
  await expect(nameIn(page)).toHaveCount(0);
  await audit(page, 'the question');
  await user.press('Start afresh');
  await expect(nameIn(page)).toHaveValue('');
  await solve(page, 'two');
  await nameIn(page).fill('Student B');
  expect((await handIn(page)).match(/^(student|answer) \w+.?\w?/gm)).toEqual([
    'student Student B',
    'answer two ',
  ]);

  await user.press('Change student');
  await user.press('Continue as Student A');
  await expect(page.locator('.sheet-exercises h3')).toHaveText(['1. one ✓ solved', '2. two']);
  await user.press('Remove my work');
  await audit(page, 'the removal');
  await user.press('Remove from this computer');
  await expect(page.getByRole('button', { name: /^Continue/ })).toHaveText([
    'Continue as Student B',
  ]);
  expect(await stored(page)).not.toContain('Student A');

  await visit(page, sheetOf('Week 2', { other: '(λy.y) c' }));
  await expect(nameIn(page)).toHaveValue('');
  await user.press('Close the sheet');
  await user.press('Week 1');
  await user.press('Continue as Student B');
  await shows(page, 'Student B: 1 of 2 solved.');
});

test('a link that is followed in a tab that was left open asks whose work it is', async ({
  page,
  user,
}) => {
  await begin(page, 'Student A');
  await user.press('One term');
  await page.goBack();
  await shows(page, 'Student A: 1 of 2 solved.');
  await user.press('One term');
  await page.goto(linkTo(week));
  await shows(page, 'Whose work is this?');
});

test('a name that is typed over begun work does not take it', async ({ page, user }) => {
  await begin(page, 'Studnet A');
  await handIn(page);
  await nameIn(page).fill('Student A');
  await user.press('Yes, correct my name');
  await nameIn(page).fill('Student B');
  await expect(user.button('Hand in')).toHaveAttribute('aria-disabled', 'true');
  await user.press('No, start afresh');
  await shows(page, 'Student B: 0 of 2 solved.');
  await field(page, 'Chain').press('ControlOrMeta+z');
  await expect(linesIn(page)).toHaveCount(1);
  await user.press('Change student');
  await user.press('Continue as Student A');
  await shows(page, 'Student A: 1 of 2 solved.');
});

test('what is solved in two tabs is handed in from either', async ({ page, context }) => {
  const second = await context.newPage();
  await second.goto(linkTo(week));
  await shows(second, '0 of 2 solved.');
  await begin(page, 'Student A');
  await press(second, 'Continue as Student A');
  await solve(second, 'two');
  for (const tab of [second, page]) {
    await shows(tab, '2 of 2 solved.');
    expect((await handIn(tab)).match(/^answer \w+/gm)).toEqual(['answer one', 'answer two']);
  }
  expect((await stored(page)).match(/lambda-m\.work/g)).toHaveLength(1);
  await press(page, 'Remove my work');
  await press(page, 'Remove from this computer');
  await shows(second, '0 of 2 solved.');
  await expect(nameIn(second)).toHaveValue('');
});

test('a student who began twice is warned of the answers that the file would lack', async ({
  page,
  user,
}) => {
  await begin(page, '');
  await visit(page, week);
  await user.press('Start afresh');
  await solve(page, 'two');
  await nameIn(page).fill('student a');
  await shows(page, /Other work without a name .* answers “one”, which this does not./);
  await user.press('Change student');
  await user.press('Continue without a name');
  await expect(page.getByText('Other work')).toHaveCount(0);
  await nameIn(page).fill('Student A');
  await shows(page, /Other work under this name .* answers “two”, which this does not./);
  await user.press('Add those answers');
  await shows(page, '2 of 2 solved.');
});

test('a shared link holds what its preview shows', async ({ page, user, browser }) => {
  await begin(page, 'Student A');
  await visit(page, week);
  await shows(page, 'Whose work is this?');
  await user.press('Share');
  await shows(page.getByLabel('Preview'), '0 of 2 solved.');
  const bare = await field(page, 'Link').inputValue();
  await user.press('Close');
  await user.press('Continue as Student A');
  await shows(page, '1 of 2 solved.');
  await user.press('Share');
  await shows(page.getByLabel('Preview'), 'Student A: 1 of 2 solved.');
  await user.press('Close');
  const link = await sharedLink(page, 'Share');

  const home = await (await browser.newContext()).newPage();
  await home.goto(link);
  await shows(home, 'Student A: 1 of 2 solved.');
  // Once it is stored, the address no longer holds it.
  await expect(home).toHaveURL(bare);

  await visit(page, week, { role: 'mark' });
  await field(page, 'Or paste links, or the text of an answer').fill(`${link}\n${bare}`);
  await user.press('Add');
  await expect(page.locator('tbody tr')).toHaveText([
    /^link 1Student A✓ solvedmissing1$/,
    /^link 2(! unreadable){2}0$/,
  ]);
  await shows(page, 'link 2: This link holds a sheet, but no answers.');
});

test('an opened file is kept, beside the older work and not mixed with it', async ({
  page,
  user,
}) => {
  await begin(page, 'Student A');
  const file = fileOf('b.txt', 'student Student B\nanswer two\n  -> b b\n');
  for (let times = 0; times < 2; times++) {
    await page.getByLabel('Open a saved file').setInputFiles(file);
    await shows(page, 'Student B: 1 of 2 solved. Your work is kept in this browser.');
    await visit(page, week);
    await expect(page.getByRole('button', { name: /^Continue/ })).toHaveCount(2);
  }
  await user.press('Continue as Student B');
  await expect(page.locator('.sheet-exercises h3')).toHaveText(['1. one', '2. two ✓ solved']);
  await page.getByLabel('Open a saved file').setInputFiles(fileOf('term.txt', 'λx.x'));
  await shows(page, 'term.txt was not opened. This is no answer file');
  await shows(page, 'Student B: 1 of 2 solved.');
});

test('answers follow a corrected sheet, from the browser and from a file', async ({
  page,
  user,
}) => {
  await begin(page, 'Student A', ['one', 'two']);
  const file = await saved(page, 'Hand in');
  const isCorrected = async () => {
    await shows(page, 'Student A: 2 of 3 solved.');
    await expect(page.locator('.sheet-changes li')).toHaveText(corrections);
    await expect(page.locator('.sheet-title')).toHaveText('Week one');
  };
  await visit(page, corrected);
  await user.press('Continue as Student A');
  await isCorrected();
  await audit(page, 'what has changed');
  await user.press('Remove my work');
  await user.press('Remove from this computer');
  await shows(page, '0 of 3 solved.');
  await page.getByLabel('Open a saved file').setInputFiles(file);
  await isCorrected();

  await visit(page, corrected, { role: 'mark' });
  await page.getByLabel('Choose files').setInputFiles(file);
  await expect(page.locator('tbody tr')).toHaveText([/Student A✓ solvedmissing✓ solved2$/]);
});

test('a file that gives no starts follows a renamed exercise by the sheet in its link', async ({
  page,
  user,
}) => {
  await begin(page, 'Student B');
  await visit(page, week.replace('exercise one', 'exercise first'));
  await shows(page, 'Whose work is this?');
  const link = `https://example.org/${readable({ view: 'sheet', sheet: week })}`;
  const text = `student Student A\nsheet Week 1\n\nanswer one\n  →beta a\n\n-- The sheet: ${link}\n`;
  await drop(page, [fileOf('a.txt', text)]);
  await shows(page, 'Student A: 1 of 2 solved.');
  await expect(page.locator('.sheet-changes li')).toHaveText(['“one” is now “first”.']);
  await user.press('Change student');
  await expect(page.locator('.sheet-title')).toBeFocused();
});

test('another course’s sheet of the same title stays apart', async ({ page, user }) => {
  await begin(page, 'Student A');
  const file = await saved(page, 'Hand in');
  const other = sheetOf('Week 1', { one: '(λu.u) p', two: '(λu.q) p' });
  await visit(page, other);
  await shows(page, '0 of 2 solved.');
  await shows(page, 'This browser has work on a similar sheet');
  await expect(page.getByText('Student A')).toHaveCount(0);
  await solve(page, 'two');
  await page.getByLabel('Open a saved file').setInputFiles(file);
  await shows(page, 'which may be another sheet than this one.');
  await user.press('Open its own sheet');
  await shows(page, 'Student A: 1 of 2 solved.');
  await expect(page.locator('.sheet-exercises h3')).toHaveText(['1. one ✓ solved', '2. two']);
  await visit(page, other);
  await user.press('Continue without a name');
  await expect(page.locator('.sheet-exercises h3')).toHaveText(['1. one', '2. two ✓ solved']);
});

test('an answer that fits no exercise is shown, handed in, and can be moved', async ({
  page,
  user,
}) => {
  await begin(page, 'Student A', ['one', 'two']);
  await visit(page, sheetOf('Week 1', { one, second: '(λx.x b) b' }));
  await shows(page, 'This was done on a sheet that differs.');
  await user.press('Take a copy as Student A');
  await expect(field(page, 'The answer “two”')).toHaveValue('→beta b b');
  await audit(page, 'an answer that is aside');
  expect(await handIn(page)).toContain('answer two  -- start: (λx.x x) b\n  →beta b b');
  await page.getByLabel('Use it for').selectOption({ label: 'second' });
  await shows(page, '2 of 2 solved.');
  await expect(page.getByText('Answers that fit no exercise')).toHaveCount(0);
});

test('a lecturer’s trial is not stored, and follows the sheet as it is edited', async ({
  page,
  user,
}) => {
  await visit(page, week, { role: 'try' });
  await solve(page, 'one');
  await user.press('Write');
  await field(page, 'Name').fill('first');
  await user.press('Try it');
  await expect(page.locator('.sheet-exercises h3')).toHaveText(['1. first ✓ solved', '2. two']);
  expect(await stored(page)).not.toContain('lambda-m.work');
});

test('a frame that can neither store nor download says so, and gives the text', async ({
  page,
  host,
}) => {
  const src = `${host.url}?embed${readable({ view: 'sheet', sheet: week })}`;
  await page.goto(
    host.page(`<iframe sandbox="allow-scripts" width=900 height=700 src="${src}"></iframe>`),
  );
  const frame = page.frameLocator('iframe');
  await shows(frame, /Nothing can be stored here, so your work is not kept.*downloads either/);
  await solve(frame, 'one');
  await nameIn(frame).fill('Student A');
  await press(frame, 'Hand in');
  await expect(field(frame, 'Answers')).toHaveValue(
    'student Student A\nsheet Week 1\n\nanswer one  -- start: (λx.x) a\n  →beta a\n',
  );
  await expect(frame.getByText(/is kept|Saved|among your downloads/)).toHaveCount(0);
  await page.goto(await frame.getByRole('link', { name: 'Open in lambda-m' }).getAttribute('href'));
  await shows(page, 'Student A: 1 of 2 solved.');
});

test('full storage is told of, and loses nothing on the screen, even at a reload', async ({
  page,
}) => {
  await begin(page, 'Student A');
  await fillStorage(page);
  const address = page.url();
  await solve(page, 'two');
  await shows(page, 'This browser’s storage is full, so your work is not kept.');
  await expect(page.getByText('Your work is kept')).toHaveCount(0);
  await expect(page).not.toHaveURL(address);
  await page.reload();
  await shows(page, 'Student A: 2 of 2 solved.');
  await page.evaluate(() => localStorage.removeItem('filler'));
  await nameIn(page).fill('student A');
  await shows(page, 'Your work is kept in this browser.');
});

test('a student who removes their work removes every piece of it, and no one else’s', async ({
  page,
  user,
}) => {
  const open = async (student, answer) => {
    const file = fileOf('saved.txt', `student ${student}\nanswer ${answer}\n`);
    await page.getByLabel('Open a saved file').setInputFiles(file);
    await shows(page, new RegExp(`^${student}: \\d of`));
  };
  await visit(page, sheetOf('Week 9', { nine: '(λx.x) n' }));
  await open('Student A', 'nine\n -> n');
  await visit(page, week);
  await open('Student A', 'one\n -> a');
  await open('Student B', 'one\n -> a');
  await open('student a', 'two\n -> b b');
  await open('STUDENT A', 'two\n -> b');
  await user.press('Change student');
  const rows = page.getByRole('button', { name: /^Continue/ });
  await press(page.getByRole('listitem').filter({ hasText: /STUDENT A/ }), 'Remove');
  await user.press('Remove from this computer');
  await expect(rows).toHaveCount(3);
  await user.press('Continue as Student A');
  await user.press('Remove my work');
  await shows(page, 'Work under this name on other sheets stays: “Week 9”.');
  await user.press('Remove from this computer');
  await expect(rows).toHaveText(['Continue as Student B']);
  expect(await stored(page)).toContain('Week 9');
});

test('begun sheets of one title are told apart by their dates', async ({ page, user }) => {
  await begin(page, 'Student A');
  await visit(page, sheetOf('Week 1', { one: '(λu.u) p' }));
  await solve(page, 'one');
  await user.press('Close the sheet');
  await expect(page.getByRole('button', { name: /^Week 1 \(.*\d\d:\d\d.*\)$/ })).toHaveCount(2);
});
