// From a course site's download to its gradebook.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { download, zipOf } from '../protocol/downloads.mjs';
import { audit } from './audit.js';
import { cellsOf, choose, dropBytes, filesOf, pressSettled, settled, shows } from './marking.js';
import { expect, test } from './playground.js';
import { field, fileOf, press, saved } from './sheets.js';

const marking = { view: 'sheet', role: 'mark' };
const isUnread = ({ grades }) => grades.includes('unreadable');

/** Each mark is `pointsOf` its student, of four, or else empty. No other cell but feedback differs. */
function expectFilled(file, { rows, students, column, maximum }, pointsOf) {
  const filled = cellsOf(file.buffer.toString());
  const [mark, feedback] = [column, 'Feedback comments'].map((each) => rows[0].indexOf(each));
  const expected = rows.map((row, number) => {
    const student = students.find(({ key }) => [row[0].split(' ')[1], row[1]].includes(key));
    const points = student?.files.length ? pointsOf(student) : undefined;
    if (points === undefined) return row;
    expect(filled[number][mark], student.trouble).toMatch(/^\d+(\.\d+)?$/);
    expect(Number(filled[number][mark]), student.trouble).toBe((points * maximum) / 4);
    if (feedback >= 0) expect(filled[number][feedback]).toContain('e4');
    return row.map((cell, at) => ([mark, feedback].includes(at) ? filled[number][at] : cell));
  });
  expect(filled).toEqual(expected);
}

async function gradebook(page) {
  await settled(page);
  return saved(page, 'Download the gradebook');
}

test('a Moodle download with every trouble is marked into its worksheet', async ({
  page,
  user,
}) => {
  test.slow();
  const site = download('moodle');
  const { sheet, zip, book } = filesOf(site);
  const who = (trouble) => site.students.find((each) => each.trouble === trouble);
  await user.open(marking);
  await audit(page, 'before anything is dropped');
  await dropBytes(page, book, zip, sheet);
  await shows(page, /^21 students.*, before you mark the answers that wait\.$/);
  await expect(page.locator('tbody th', { hasText: /^Student A\b/ })).toHaveCount(2);
  await shows(page, '16 answers wait for your mark.');
  const notes = page.getByRole('list', { name: 'Notes' });

  await expect(notes).toContainText(
    `${who('two-files').name}: Of two files, "answers.txt" is marked`,
  );
  await expect(notes.getByText(who('other-name').name)).toContainText('Student C');
  await page.getByText(/\d stray files?, not marked/).click();
  await expect(page.getByRole('list', { name: 'Stray files' })).toContainText('readme.txt');
  await expect(page.getByText('DS_Store')).toHaveCount(0);
  await expect(user.button('Download the gradebook')).toHaveCount(0);
  await audit(page, 'a question about the gradebook');

  await pressSettled(page, 'Leave their rows as they are');
  expectFilled(await gradebook(page), site, (each) => (isUnread(each) ? undefined : each.solved));
  for (const [list, trouble] of [
    ['No submission', 'no-submission'],
    ['in no row of the gradebook', 'no-row'],
  ])
    await expect(page.getByText(list)).toContainText(who(trouble).name);

  // The lecturer reads the PDF, and gives the other unreadable files nothing.
  await user.press('Go through them');
  const dialog = page.getByRole('dialog');
  await press(dialog, 'Close');
  await page.getByRole('button', { name: /format PDF/ }).click();
  await audit(page, 'a student’s work');
  for (const [at, points] of ['1', '0,5', '0', '1'].entries())
    await field(dialog, `e${at + 1}`).fill(points);
  await field(dialog, 'Comment on the whole work').fill('=Send a text file next time.');
  for (let left = 3; left > 0; left--) {
    await shows(page, `${4 * left} answers wait`);
    await press(dialog, 'Next to look at');
    await press(dialog, 'No points for those that wait');
  }
  await shows(page, 'Every answer has a mark.');
  await press(dialog, 'Done');
  const filled = await gradebook(page);
  expectFilled(filled, site, ({ trouble, solved }) => (trouble === 'pdf' ? 2.5 : solved));
  expect(filled.name).toBe('grades-marked.csv');
  expect([...filled.buffer.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  await audit(page, 'a filled gradebook');

  const texts = Object.values(unzipSync((await saved(page, 'Download the feedback')).buffer));
  expect(texts).toHaveLength(21);
  expect(texts.filter((each) => strFromU8(each).includes('Send a text file'))).toHaveLength(1);
});

test('a Canvas download is marked into its gradebook, which asks before it replaces', async ({
  page,
  user,
}) => {
  const site = download('canvas');
  site.rows[0][6] = site.column = 'Week 1 (501)';
  site.rows[3][6] = '3.00';
  const text = site.rows.map((row) => `${row.map((cell) => `"${cell}"`).join()}\r\n`).join('');
  const { sheet, zip } = filesOf(site);
  await user.open(marking);
  await choose(page, zip);
  await shows(page, /The answers are in \d+ files, from submissions.zip/);
  await choose(page, fileOf('export.csv', text));
  await shows(page, 'The gradebook is export.csv.');
  await choose(page, sheet);
  await shows(page, '21 students, 1 of them late.');
  await expect(page.locator('tbody th', { hasText: /late$/ })).toHaveCount(1);

  await pressSettled(page, 'Week 1 (501)');
  await pressSettled(page, 'Count those answers as zero');
  await page.getByText('What would be replaced (1)').click();
  await shows(page, /A, Student \(1001\): 3.00 by 20/);
  await pressSettled(page, 'Keep the old ones');
  expectFilled(await gradebook(page), site, ({ key, solved }) =>
    key === '1001' ? undefined : solved,
  );

  await page.reload();
  for (const reply of ['Week 1 (501)', 'Count those answers as zero', 'Replace them'])
    await pressSettled(page, reply);
  expectFilled(await gradebook(page), site, ({ solved }) => solved);
});

test('a chosen folder is marked, and a later download takes its place', async ({
  page,
  user,
}, testInfo) => {
  const site = download('moodle', { count: 3, isPlain: true });
  const folder = testInfo.outputPath('unpacked');
  for (const [path, text] of site.entries.slice(0, 2)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text.replace('→beta a1', '→beta z'));
  }
  await user.open({ ...marking, sheet: site.sheet });
  await page.getByLabel('Choose a folder').setInputFiles(folder);
  await expect(user.button('wrong: e1, Student A')).toBeVisible();
  await choose(page, filesOf(site).zip);
  await expect(page.locator('tbody th')).toHaveText(['Student A', 'Student B', 'Student C']);
  await expect(user.button('solved: e1, Student A')).toBeVisible();
  await shows(page, 'the place of the earlier files, for Student A and Student B.');
});

test('a file that a student has since replaced does not count, whatever it was called', async ({
  page,
  user,
}) => {
  const site = download('canvas', { count: 3, isPlain: true });
  const [[, first], second] = site.entries;
  const stray = ['readme.txt', 'Downloaded on Friday.'];
  // Canvas numbers each upload anew. This one is late, and earns less.
  const resent = ['astudent_LATE_1001_999_answers.txt', first.replace('→beta a1', '→beta z')];
  await user.open({ ...marking, sheet: site.sheet });
  await choose(page, fileOf('early.zip', zipOf([...site.entries, stray])), filesOf(site).book);
  await expect(user.button('solved: e1, Student A')).toBeVisible();
  await expect(page.getByText(/of them late/)).toHaveCount(0);
  await choose(page, fileOf('later.zip', zipOf([resent, second, stray])));
  await shows(page, 'the place of the earlier files, for astudent.');
  await shows(page, 'This download has nothing from cstudent, whose earlier files are still');
  await shows(page, '3 students, 1 of them late.');
  await shows(page, /^1 stray file,/);
  expectFilled(await gradebook(page), site, ({ key, solved }) => (key === '1001' ? 3 : solved));

  // A file that is dropped by itself is no download, and joins the student's others.
  await choose(page, fileOf(...site.entries[0]));
  await expect(page.locator('tbody th').first()).toContainText('2 files');
});

test('a corrected sheet that is dropped is one press away, and is then no student', async ({
  page,
  user,
}) => {
  const site = download('moodle', { count: 11, isPlain: true });
  await user.open({ ...marking, sheet: site.sheet });
  await choose(page, filesOf(site).zip, fileOf('corrected.txt', `${site.sheet}  points 2\n`));
  await user.press('Mark against it');
  await shows(page, /^11 students\. The mean is .* of 5 points/);
  // Moodle's files do not say who was late, so the table must not answer that nobody was.
  await expect(page.getByLabel('Show').getByRole('option')).toHaveText([
    'everyone',
    'those who wait for a mark',
    'those with a note',
    'those with hand marks',
  ]);
});

test('a run that is stopped gives nothing to download, and can go on', async ({ page, user }) => {
  test.slow();
  const site = download('canvas', { count: 300, isPlain: true });
  const { zip, book } = filesOf(site);
  // Stop is pressed in the page, at a moment that no load on the machine can move.
  const stopWhile = (what) =>
    page.evaluate((pattern) => {
      const observer = new MutationObserver(() => {
        const progress = document.querySelector('.marking-progress');
        if (!new RegExp(pattern).test(progress?.textContent ?? '')) return;
        observer.disconnect();
        progress.querySelector('button').click();
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    }, what);
  const downloads = page.getByRole('button', { name: /^Download/ });
  await user.open({ ...marking, sheet: site.sheet });
  await choose(page, book, fileOf(...site.entries[0]));
  await shows(page, /^1 student\./);
  await stopWhile('^Unpacking');
  await choose(page, zip);
  await shows(page, 'Stopped while unpacking submissions.zip.');
  await expect(downloads).toHaveCount(0);
  await stopWhile('^Marking… \\d\\d');
  await user.press('Go on');
  await shows(page, /Stopped after \d\d of 300 files/);
  await expect(downloads).toHaveCount(0);
  await audit(page, 'a stopped run');
  await user.press('Go on');
  await expect(page.getByText(/^300 students/)).toBeVisible({ timeout: 60_000 });
  expectFilled(await gradebook(page), site, ({ solved }) => solved);

  await expect(page.locator('tbody tr')).toHaveCount(40);
  await user.press('Later students');
  await shows(page, '41 to 80 of 300');
  await field(page, 'Find a student').fill('knstudent');
  await expect(page.locator('tbody tr')).toHaveCount(1);
});

test('after a reload the page names what it had no room for', async ({ page, user }) => {
  const long = (name) => fileOf(name, `student ${name}\n${'-- A note.\n'.repeat(50_000)}`);
  const site = download('moodle', { count: 1 });
  await user.open({ ...marking, sheet: site.sheet });
  await choose(page, long('a.txt'), long('b.txt'), filesOf(site).book);
  await shows(page, 'after a reload you must drop them again');
  await page.reload();
  await shows(page, 'Drop a.txt and b.txt again');
  await shows(page, 'The gradebook is grades.csv.');
  await choose(page, long('a.txt'));
  await shows(page, 'Drop b.txt again');
});

test('a pile that the last release stored still opens', async ({ page, user }) => {
  await user.open({ ...marking, sheet: download('moodle').sheet });
  const papers = [
    { file: 'a.txt', text: 'student Student A\nanswer e1\n ->* a1\n', isSheet: false },
    { file: 'b.jpg', error: 'b.jpg was not opened: it is neither UTF-8 nor UTF-16 text.' },
  ];
  await page.evaluate(
    (json) => sessionStorage.setItem('lambda-m.pile.1', json),
    JSON.stringify(papers),
  );
  await page.reload();
  await expect(page.locator('tbody th')).toHaveText(['a.txt', 'b.jpg']);
});
