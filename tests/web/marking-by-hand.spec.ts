// What a lecturer decides is not lost, and never counts for another answer.
import { download, zipOf } from '../protocol/downloads.mjs';
import { audit } from './audit.js';
import { fillStorage } from './drafts.js';
import { readable } from './hosting.js';
import { choose, filesOf, settled, shows } from './marking.js';
import { expect, test } from './playground.js';
import { field, fileOf, phone, press, saved } from './sheets.js';

// Students E and J have the same wrong answer to e1, and B has one to e4.
const site = download('moodle', { count: 10, isPlain: true });
const { zip } = filesOf(site);
const cell = (page, name) => page.getByRole('button', { name, exact: true });
const has = (page, name) => expect(cell(page, name)).toBeVisible();
const stored = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('hand-marks')));

async function visit(page, sheet = site.sheet) {
  await page.goto('about:blank');
  await page.goto(`./${readable({ view: 'sheet', role: 'mark', sheet })}`);
}

async function begin(page) {
  await visit(page);
  await choose(page, zip);
  await shows(page, /^10 students/);
}

async function give(page, name, points, comment?) {
  await press(page, name);
  await field(page, 'Points, of 1').fill(points);
  if (comment) await field(page, 'Comment for the student').fill(comment);
  await press(page, 'Done');
}

test('points that turn out to be no number leave the mark as it was', async ({ page }) => {
  await begin(page);
  const points = field(page, 'Points, of 1');
  const mistype = async () => {
    await points.click();
    await page.keyboard.type('1');
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText(/solved by hand/);
    await page.keyboard.type('/2');
    await shows(page, 'Not kept');
    await press(page, 'Done');
  };
  await press(page, 'wrong: e1, Student E');
  await mistype();
  await give(page, 'wrong: e1, Student E', '0.25', 'Nearly.');
  await press(page, '0.25 of 1 by hand with a comment: e1, Student E');
  await mistype();
  await page.reload();
  await has(page, '0.25 of 1 by hand with a comment: e1, Student E');
});

test('one decision serves equal answers, marks no file again, and can be undone', async ({
  page,
  user,
}) => {
  await begin(page);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    self.asked = [];
    Worker.prototype.postMessage = function (json) {
      self.asked.push(JSON.parse(json).op);
      post.call(this, json);
    };
  });
  await user.press('By exercise');
  const first = page.getByRole('list', { name: 'Exercises' }).getByRole('listitem').first();
  await expect(first).toContainText('7 solved, 2 wrong, 1 missing.');
  await press(first, '1 answer not solved');
  await audit(page, 'the exercises');
  await first.getByRole('button', { name: /2 students/ }).click();
  await shows(page, 'One decision serves Student E and Student J.');
  await field(page, 'Points, of 1').fill('2');
  await shows(page, 'Not kept: give a number from 0 to 1.');
  await audit(page, 'equal answers');
  await field(page, 'Points, of 1').fill('0.5');
  await user.press('Done');
  await user.press('By student');
  for (const name of 'EJ') await has(page, `0.5 of 1 by hand: e1, Student ${name}`);

  await user.press('solved: e2, Student A');
  await user.press('No points');
  await user.press('Done');
  await has(page, 'wrong by hand: e2, Student A');
  await audit(page, 'hand marks');
  await user.press('Undo the change');
  await has(page, 'solved: e2, Student A');
  await user.press('Undo the change');
  await give(page, 'wrong: e1, Student J', '1');
  await user.press('solved by hand: e1, Student J');
  await user.press('Do the same for 1 equal answer');
  await user.press('Remove the hand mark');
  await user.press('Done');
  await has(page, 'solved by hand: e1, Student E');
  await has(page, 'wrong: e1, Student J');
  const asked = await page.evaluate(() => self.asked);
  expect(asked).toContain('tally');
  expect(asked).not.toContain('mark');
});

test('hand marks outlast a reload and a corrected sheet, but not a changed answer', async ({
  page,
  user,
}) => {
  await begin(page);
  await give(page, 'wrong: e1, Student E', '0.5', 'Nearly <b>right</b>.');
  await shows(page, '1 hand mark for this sheet, saved in this browser.');
  await page.reload();
  await has(page, '0.5 of 1 by hand with a comment: e1, Student E');

  const corrected = site.sheet.replace('exercise e1\n', 'exercise first\n  points 4\n');
  await visit(page, corrected);
  await user.press('2 of 4 by hand with a comment: first, Student E');
  await expect(field(page, 'Comment for the student')).toHaveValue('Nearly <b>right</b>.');
  await user.press('Done');

  const resent = site.entries.map(([path, text]) => [path, text.replace('→beta y', '→beta z')]);
  await choose(page, fileOf('later.zip', zipOf(resent)));
  await shows(page, 'The answer has changed since you gave it');
  await user.press('wrong, changed: first, Student E');
  await user.press('Keep my mark');
  await user.press('Done');
  await has(page, '2 of 4 by hand with a comment: first, Student E');
  expect(await stored(page)).toHaveLength(1);
});

test('another sheet of the same title has hand marks of its own', async ({ page, user }) => {
  await begin(page);
  await give(page, 'wrong: e1, Student E', '0.5');
  await user.press('Clear the answers');
  await visit(page, 'sheet Homework 1\nexercise e1\n  start (λx.x x) b\n');
  await choose(page, fileOf('Student E_1005_assignsubmission_file_a.txt', 'answer e1\n -> b\n'));
  await give(page, 'wrong: e1, Student E', '0.25');
  await has(page, '0.25 of 1 by hand: e1, Student E');
  await shows(page, 'This browser has hand marks for 1 other sheet');
  await user.press('Clear the answers');
  await begin(page);
  await has(page, '0.5 of 1 by hand: e1, Student E');
});

test('two tabs add to each other’s hand marks', async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await begin(tab);
  await give(page, 'wrong: e1, Student E', '0.5');
  await give(other, 'wrong: e1, Student J', '0.25');
  await give(page, 'wrong: e4, Student B', '1');
  await other.reload();
  for (const tab of [page, other]) {
    await has(tab, '0.5 of 1 by hand: e1, Student E');
    await has(tab, '0.25 of 1 by hand: e1, Student J');
    await has(tab, 'solved by hand: e4, Student B');
  }
  await press(page, 'Undo the change');
  await press(page, 'Undo the change');
  await has(other, 'wrong: e1, Student E');
  await has(other, '0.25 of 1 by hand: e1, Student J');
});

test('hand marks go to a file, off the computer, and back', async ({ page, user }) => {
  await begin(page);
  await give(page, 'wrong: e1, Student E', '0.5', 'Élève, see line 2.');
  await settled(page);
  const file = await saved(page, 'Save the hand marks to a file');
  await user.press('Remove the hand marks');
  await audit(page, 'removing hand marks');
  await user.press('Remove from this computer');
  await has(page, 'wrong: e1, Student E');
  await user.press('Clear the answers');
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(
    /Student|1005/,
  );
  await choose(page, file);
  await shows(page, 'wait for the sheet and the answers');
  await choose(page, zip);
  await has(page, '0.5 of 1 by hand with a comment: e1, Student E');

  await visit(page, 'sheet Other\nexercise z\n  start (λx.x x) b\n');
  await choose(page, file);
  await shows(page, 'They are for another sheet, “Homework 1”.');
});

test('hand marks that the browser refuses are not called saved', async ({ page, user }) => {
  await begin(page);
  await fillStorage(page);
  await give(page, 'wrong: e1, Student E', '0.5');
  await has(page, '0.5 of 1 by hand: e1, Student E');
  await shows(page, 'Your hand marks are not saved: the browser’s storage is full.');
  await expect(page.getByText('saved in this browser')).toHaveCount(0);
  await expect(user.button('Save them to a file')).toBeVisible();
});

test('the lecturer chooses between a student’s files, on a phone too', async ({ browser }) => {
  const page = await (await browser.newContext(phone)).newPage();
  const [[path, text]] = site.entries;
  const draft = [path.replace('answers', 'draft'), text.replace('→beta a1', '→beta y')];
  await visit(page);
  await choose(page, fileOf('two.zip', zipOf([[path, text], draft])));
  await page.getByRole('button', { name: /Of two files/ }).click();
  await page.getByRole('radio', { name: /^draft.txt/ }).click();
  await expect(page.getByRole('radio', { name: /^draft.txt/ })).toBeChecked();
  await press(page, 'Done');
  await page.reload();
  await shows(page, '"draft.txt" is marked');
  await has(page, 'wrong: e1, Student A');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('an answer that is no chain is shown, with the secret test that it fails', async ({
  page,
  user,
}) => {
  await visit(
    page,
    'sheet Kinds\nexercise first\n  ask define\n  name f\n  points 3\n  test f a a = a\n  secret f p q = p\n',
  );
  await choose(page, fileOf('a.txt', 'student Student A\nanswer first\n  f = λx.λy.y\n'));
  await user.press('wrong: first, Student A');
  await expect(field(page, 'As written')).toHaveValue(/f = λx.λy.y/);
  await shows(page, /For you only: .*f p q/);
  await field(page, 'Points, of 3').fill('1');
  await user.press('Done');
  await page.reload();
  await user.press('1 of 3 by hand: first, Student A');
  await shows(page, /For you only: .*f p q/);
});
