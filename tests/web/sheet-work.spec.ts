// A student's work is not lost, and is not handed in as someone else's.
import { elsaCopy, elsaSheet } from '../protocol/sheets.mjs';
import { audit } from './audit.js';
import { fillStorage } from './drafts.js';
import { readable } from './hosting.js';
import { expect, test } from './playground.js';
import { clickRedex, drop, field, fileOf, linesIn, press, saved, sharedLink } from './sheets.js';

const sheetOf = (title, exercises) =>
  `sheet ${title}\n${Object.entries(exercises)
    .map(([name, start]) => `exercise ${name}\n  start ${start}\n`)
    .join('')}`;
const [one, two] = ['(λx.x) a', '(λx.x x) b'];
const week = sheetOf('Week 1', { one, two });

const linkTo = (sheet, fields = {}) => `./${readable({ view: 'sheet', sheet, ...fields })}`;
const shows = (scope, text) => expect(scope.getByText(text)).toBeVisible();
const nameIn = (scope) => field(scope, 'Your name');
const handIn = async (page) => (await saved(page, 'Hand in')).buffer.toString();
const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));
const oldKeys = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('.work.1.')));

/** Follows the link in a page that knows nothing of the one before. */
async function visit(page, sheet, fields = {}) {
  await page.goto('about:blank');
  await page.goto(linkTo(sheet, fields));
}

async function solve(scope, exercise) {
  const heading = scope.getByRole('button', { name: new RegExp(`^\\d\\. ${exercise}`) });
  await expect(scope.getByText(/\d of \d solved/)).toBeVisible();
  if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
  await clickRedex(scope);
  await expect(heading).toContainText('solved');
}

async function begin(page, student, exercises = ['one']) {
  await visit(page, week);
  for (const exercise of exercises) await solve(page, exercise);
  await nameIn(page).fill(student);
}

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

const corrected = sheetOf('Week one', { two: '(λy.y y) b', extra: '(λz.z) c', One: one });
const corrections = [
  'Its title was “Week 1”.',
  '“one” is now “One”.',
  'The start of “two” is the same term, spelt anew.',
  'Its exercises are in a new order.',
  '“extra” is new.',
];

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
