// Students, hand marks, groups of equal answers, and feedback.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

const exercise = (name, start, more = '') => `\nexercise ${name}\n  start ${start}\n${more}`;
const [first, second] = ['(λx.λy.x) a', '(λx.x) b'];
const sheet = `sheet Week 1\n${exercise('one', first, '  points 2\n')}${exercise('two', second)}`;
const answers = (one, two = '→ b') =>
  `student\n\nanswer one  -- start: ${first}\n  ${one}\n\nanswer two  -- start: ${second}\n  ${two}\n`;
const from = (key, text, file = 'a.txt') => ({
  file: `Student ${key}_${key}_assignsubmission_file/${file}`,
  ...(typeof text === 'string' ? { text } : text),
});
const wrong = answers('→ λy.b');

/** Marks each file by itself, as a page may, and asks `op` of the rows. */
async function ofClass(ask, files, { op = 'tally', of = sheet, ...fields } = {}) {
  const rows = [];
  for (const file of files)
    rows.push((await ask({ op: 'mark', sheet: of, answers: [file] })).rows[0]);
  return ask({ op, sheet: of, rows, ...fields });
}

/** Hand marks that are bound to the answers in `files`. */
const handFor = async (ask, files, entries, of = sheet) =>
  (await ofClass(ask, files, { of, hand: entries })).hand;
const half = { student: 'moodle:1', exercise: 'one', points: 0.5, comment: 'Nearly.' };

testBoth('names that only look like Canvas’s do not make two students one', async ({ ask }) => {
  const studentsOf = async (...files) => {
    const signed = ([file, name]) => ({ file, text: wrong.replace('student', `student ${name}`) });
    const { students } = await ofClass(ask, files.map(signed));
    return students.map(({ id, name }) => `${id.replace(/^file:.*/, 'file')} ${name}`.trim());
  };
  const [a, b] = ['Student A', 'Élève B'];
  for (const [one, other, expected] of [
    [
      ['logic_12_345_a.txt', a],
      ['logic_12_346_b.txt', b],
      [`file ${a}`, `file ${b}`],
    ],
    [
      ['logic_12_3_a.txt', ''],
      ['logic_12_3_b.txt', ''],
      ['file', 'file'],
    ],
    [
      ['logic_12_3_a.txt', ''],
      ['proof_12_4_a.txt', ''],
      ['file', 'file'],
    ],
    [['astudent_12_3_a.txt', a], ['astudent_12_4_b.txt', b], [`canvas:12 astudent`]],
    [['astudent_12_3_a.txt', b], ['astudent_LATE_12_3_a (1).txt', b], ['canvas:12 astudent']],
  ])
    assert.deepEqual(await studentsOf(one, other), expected);
});

testBoth(
  'a file is chosen by the student’s name for it, whatever the site put before',
  async ({ ask }) => {
    const files = ['a_7_1_old.txt', 'a_7_2_bold.txt'].map((file) => ({ file, text: wrong }));
    const hand = { choices: [{ student: 'canvas:7', file: 'old.txt' }] };
    assert.equal((await ofClass(ask, files, { hand })).students[0].marked, 0);
  },
);

testBoth('a key makes a student, and a name does not', async ({ ask }) => {
  const named = wrong.replace('student', 'student Student A');
  const { students } = await ofClass(ask, [
    from(1, answers('→ λy.a'), 'good.txt'),
    { file: 'a.txt', text: named },
    from(1, wrong, 'bad.txt'),
    { file: 'a.txt', text: named },
    { file: 'bstudent_LATE_7_70_a.txt', text: wrong },
  ]);
  assert.deepEqual(
    students.map(({ id, files, marked, late, points }) => [id, files, marked, late, points]),
    [
      ['moodle:1', [0, 2], 0, false, 3],
      ['file:a.txt', [1], 1, false, 1],
      ['file:a.txt (2)', [3], 3, false, 1],
      ['canvas:7', [4], 4, true, 1],
    ],
  );
  assert.equal(
    students[0].why,
    'Of two files, "good.txt" is marked, since it earns the most points.',
  );
  assert.match(students[2].notes[0].message, /same student handed in a\.txt/);
});

testBoth('an answer in a file that is not marked waits until one is chosen', async ({ ask }) => {
  const files = [from(1, 'answer one\n → λy.a', 'one.txt'), from(1, 'answer two\n → b', 'two.txt')];
  const [open] = (await ofClass(ask, files)).students;
  assert.deepEqual([open.marked, open.open], [0, 1]);
  assert.match(
    open.cells[1].notice,
    /"two.txt", which is not marked, has an answer to this: solved/,
  );
  const choices = [{ student: 'moodle:1', file: `old.zip/${files[1].file}` }];
  const [chosen] = (await ofClass(ask, files, { hand: { choices } })).students;
  assert.deepEqual([chosen.marked, chosen.open, chosen.points], [1, 0, 1]);
  assert.match(chosen.why, /you chose it/);
});

testBoth('equal wrong answers are one group, and the doubtful come first', async ({ ask }) => {
  const files = [
    '→ λy.b',
    '→   λz . b  -- I think',
    '→ (\\w.b)',
    '→ λy.y',
    '→beta λy.b',
    '→ (λy.b',
    '→ 99999999999',
    '→ λy.a',
    '=α (λu.λv.u) a',
    '=α (λv.λu.v) a',
    '→ λy.x{x\\b}',
  ].map((text, at) => from(at + 1, answers(text)));
  const pdf = { error: 'The file is in the format PDF, which is not read.' };
  const { exercises } = await ofClass(ask, [...files, from(20, pdf), from(21, pdf)]);
  const { groups, counts, mean } = exercises[0];
  assert.deepEqual(
    groups.map(({ students }) => students),
    [[6], [5], [11], [12], [0, 1, 2], [3], [4], [8], [9], [10]],
  );
  assert.deepEqual([groups[0].grade, groups[0].open, groups[4].open], ['unknown', 1, 0]);
  assert.deepEqual([counts.solved, counts.unreadable, mean], [1, 3, 2 / 13]);
});

testBoth('an exercise that is answered twice is grouped with no other', async ({ ask }) => {
  const twice = (again) => `${wrong}answer one\n  ${again}\n`;
  const { exercises } = await ofClass(ask, [from(1, twice('→ λy.a')), from(2, twice('→ c'))]);
  assert.equal(exercises[0].groups.length, 2);
});

testBoth('a hand mark gives part of the points, and no more than all', async ({ ask, request }) => {
  const marks = [half, { student: 'moodle:1', exercise: 'two', grade: 'wrong' }];
  const { students, csv } = await ofClass(ask, [from(1, wrong)], { hand: { marks } });
  assert.deepEqual(students[0].cells, [
    { grade: 'wrong', points: 0.5, hand: 0, byHand: true, comment: 'Nearly.' },
    { grade: 'wrong', points: 0, hand: 1, byHand: true },
  ]);
  assert.match(csv, /,wrong \(0.5 by hand\),wrong \(0 by hand\),0,0.5,,moodle:1\n/);
  const { rows } = await ask({ op: 'mark', sheet, answers: [from(1, wrong)] });
  for (const [points, message] of [
    [2.5, /gives 2.5 points, but the exercise is worth 2/],
    [-1, /must be a number from 0/],
  ]) {
    const { error } = await request({
      op: 'tally',
      sheet,
      rows,
      hand: { marks: [{ ...half, points }] },
    });
    assert.match(error.message, message);
  }
});

testBoth('hand marks follow a corrected sheet', async ({ ask }) => {
  const files = [from(1, wrong)];
  const hand = await handFor(ask, files, { marks: [half] });
  const cellsOn = async (of) => (await ofClass(ask, files, { of, hand })).students[0].cells;
  const swapped = `sheet Week 1\n${exercise('one', second)}${exercise('two', first, '  points 6\n')}`;
  const [other, moved] = await cellsOn(swapped);
  assert.deepEqual([other.byHand, moved.points, moved.comment], [undefined, 1.5, 'Nearly.']);
  assert.equal(moved.notice, 'You gave 0.5 of 2, which is now 1.5 of 6.');
  const [mended] = await cellsOn(sheet.replace(first, '(λx.λy.x) b'));
  assert.equal(mended.points, 0.5);
  assert.match(mended.notice, /was wrong when you marked it, and is solved on this sheet/);

  const restarted = sheet.replace(first, '(λx.λy.x) c');
  const refitted = (await ofClass(ask, [], { of: restarted, hand })).hand;
  const told = await ofClass(ask, files, { of: restarted, hand: refitted });
  assert.match(told.students[0].cells[0].notice, /The exercise has changed/);

  const without = `sheet Week 1\n${exercise('one', second)}`;
  const lost = await ofClass(ask, files, { of: without, hand });
  assert.equal(lost.students[0].cells[0].byHand, undefined);
  assert.match(lost.unplaced[0].message, /0.5 points.* the sheet has no such exercise/);
  assert.equal((await ofClass(ask, files, { hand: lost.hand })).students[0].points, 1.5);
});

testBoth('hand marks follow a new download, but not a changed answer', async ({ ask }) => {
  const comments = [{ student: 'moodle:1', text: 'Come and see me.' }];
  const hand = await handFor(ask, [from(1, wrong)], { marks: [half], comments });
  const again = async (text) => ofClass(ask, [from(2, wrong), from(1, text, 'b.txt')], { hand });
  const same = (await again(wrong.replaceAll('\n', '\r\n\r\n'))).students[1];
  assert.deepEqual([same.points, same.comment], [1.5, 'Come and see me.']);
  assert.equal((await again(answers('→ λy.b', '→ c'))).students[1].points, 0.5);
  const changed = await again(answers('→ λy.c'));
  const { stale, open, points, comment, notice } = changed.students[1].cells[0];
  assert.deepEqual([stale, open, points, comment], [true, true, 0, undefined]);
  assert.match(notice, /has changed since you gave it 0.5 points/);
  assert.match(changed.unplaced[0].message, /Your comment .* the work has changed/);
  assert.deepEqual(changed.hand, hand);
  const absent = await ofClass(ask, [], { hand });
  assert.deepEqual([absent.hand, absent.unplaced.length], [hand, 2]);
});

testBoth('a file that cannot be read is noticed to have changed', async ({ ask }) => {
  const pdf = async (bytes) => {
    const files = [{ ...from(1, {}, 'a.pdf'), base64: btoa(`%PDF-1.7 ${bytes}`) }];
    const [{ file, error, digest }] = (await ask({ op: 'intake', files })).files;
    return [{ file, error, digest }];
  };
  const hand = await handFor(ask, await pdf('first'), { marks: [half] });
  assert.equal((await ofClass(ask, await pdf('first'), { hand })).students[0].points, 0.5);
  assert.equal((await ofClass(ask, await pdf('other'), { hand })).students[0].cells[0].stale, true);
});

testBoth('the marks of a file follow it to another folder, and no other file', async ({ ask }) => {
  const marks = [{ ...half, student: 'file:old/a.txt' }];
  const hand = await handFor(ask, [{ file: 'old/a.txt', text: wrong }], { marks });
  const moved = await ofClass(ask, [{ file: 'new/a.txt', text: wrong }], { hand });
  assert.equal(moved.students[0].points, 1.5);
  const other = await ofClass(ask, [{ file: 'new/a.txt', text: answers('→ c') }], { hand });
  assert.deepEqual([other.students[0].cells[0].hand, other.unplaced.length], [undefined, 1]);
});

testBoth("another assignment's marks do not count", async ({ ask }) => {
  const hand = await handFor(ask, [from(1, wrong)], { marks: [half] });
  const rest = `${exercise('two', '(λx.x) d')}`;
  for (const [of, text] of [
    [`sheet Week 2\n${exercise('one', first)}${rest}`, wrong],
    [`sheet Week 1\n${exercise('one', '(λx.x) c')}${rest}`, 'answer one\n  → e'],
  ]) {
    const tally = await ofClass(ask, [from(1, text)], { of, hand });
    assert.deepEqual(
      [tally.otherSheet, tally.hand.marks, tally.students[0].cells[0].hand],
      ['Week 1', [], undefined],
    );
  }
});

testBoth('the file of hand marks holds them all, whatever a comment says', async ({ ask }) => {
  const text = 'First line.\n\nstudent moodle:2\n-- points 2';
  const hand = await handFor(ask, [from(1, wrong)], {
    marks: [{ ...half, grade: 'unfinished', comment: text }],
    comments: [{ student: 'moodle:1', text }],
    choices: [{ student: 'moodle:1', file: 'a.txt' }],
  });
  const written = (await ask({ op: 'hand-marks', hand })).text;
  assert.deepEqual((await ask({ op: 'hand-marks', text: written })).hand, hand);
});

testBoth('a file of hand marks in version 1 still counts', async ({ ask }) => {
  const text = `\ufefflambda-m hand marks 1\r\nsheet Week 1\r\nexercise one\r\n  start ${first}\r
student moodle:1\r\n  mark one\r\n    points 1,5 of 2\r\n    was wrong\r\n    answer 1ad43819c53b4deb\r\n`;
  const { hand } = await ask({ op: 'hand-marks', text });
  assert.equal((await ofClass(ask, [from(1, wrong)], { hand })).students[0].points, 2.5);
});

testBoth('a fault in a file of hand marks is given with its line', async ({ request }) => {
  const head = 'lambda-m hand marks 1\nstudent moodle:1\nmark one\n';
  for (const [text, line, message] of [
    ['', 1, /no file of hand marks/],
    ['lambda-m hand marks 2', 1, /not in version 1/],
    ['lambda-m hand marks 1\nmark one', 2, /student must come before mark/],
    [`${head}pionts 1`, 4, /"pionts" begins no line/],
    [`${head}points half`, 4, /"half" is no number/],
    [`${head}points -1`, 4, /no number/],
    [`${head}\npoints 3 of 2`, 5, /gives 3 points, but the exercise is worth 2/],
    [`${head}grade good`, 4, /"good" is no grade/],
    [`${head}points 1\npoints 2`, 5, /Line 4 has "points"/],
    [`${head}student moodle:1\nmark One`, 5, /Line 3 has "mark one"/],
  ]) {
    const { error } = await request({ op: 'hand-marks', text });
    assert.match(error.message, message);
    assert.equal(error.line, line, text);
  }
});

testBoth('feedback has the marks, the first wrong line and the comments', async ({ ask }) => {
  const hand = { marks: [half], comments: [{ student: 'moodle:1', text: 'Come and see me.' }] };
  const { files } = await ofClass(ask, [from(1, wrong)], { op: 'feedback', hand });
  assert.equal(files[0].name, 'Student 1_1_assignsubmission_file_feedback.txt');
  assert.match(
    files[0].text,
    /^Week 1: 1.5 of 3 points\n\nCome and see me.\n\none: marked by hand, 0.5 of 2\nLine 4: → λy.b\n.+\nComment: Nearly.\n\ntwo: solved, 1 of 1\n$/,
  );
});

testBoth('feedback has no secret test', async ({ ask }) => {
  const of = `sheet S\nexercise k\n  ask define\n  name k\n  test k a a = a\n  secret k hidden b = hidden\n`;
  const files = [from(1, 'answer k\n  k = λx.λy.y')];
  const { rows } = await ask({ op: 'mark', sheet: of, answers: files });
  assert.match(rows[0].cells[0].secret, /hidden/);
  const [{ text }] = (await ofClass(ask, files, { op: 'feedback', of })).files;
  assert.match(text, /k: wrong/);
  assert.doesNotMatch(text, /hidden/);
});

testBoth('the files of feedback have safe and distinct names', async ({ ask }) => {
  const signed = (name, at) => ({ file: `${at}.txt`, text: `student ${name}\nanswer two\n → b` });
  const names = ['../../Student A', 'student a', 'Élève B', 'élève B', 'C:\\*?', '...'];
  const moodle = { file: '.A_B_5_assignsubmission_file/a.txt', text: wrong };
  const { files } = await ofClass(ask, [...names.map(signed), moodle], { op: 'feedback' });
  assert.deepEqual(
    files.map(({ name }) => name),
    [
      'Student A_feedback.txt',
      'student a_feedback-2.txt',
      'Élève B_feedback.txt',
      'élève B_feedback-2.txt',
      'C_feedback.txt',
      'student_feedback.txt',
      'A B_5_assignsubmission_file_feedback.txt',
    ],
  );
});
