// The whole job with the command: from a course site's download to its gradebook.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inflateRawSync } from 'node:zlib';
import { folder, run, save } from './command.mjs';
import { download } from './downloads.mjs';

const read = (name) => readFileSync(join(folder, name), 'utf8');
const isThere = (name) => existsSync(join(folder, name));

const cellsOf = (csv) =>
  csv
    .replace('\ufeff', '')
    .split('\n')
    .slice(0, -1)
    .map((line) =>
      [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,]*)),/gy)].map(
        ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
      ),
    );

function unzipped(name) {
  const zip = readFileSync(join(folder, name));
  const files = {};
  for (let at = 0; zip.toString('latin1', at, at + 4) === 'PK\x03\x04'; ) {
    const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
    const from = nameEnd + zip.readUInt16LE(at + 28);
    const bytes = zip.subarray(from, from + zip.readUInt32LE(at + 18));
    files[zip.toString('utf8', at + 30, nameEnd)] = String(
      zip.readUInt16LE(at + 8) === 8 ? inflateRawSync(bytes) : bytes,
    );
    at = from + bytes.length;
  }
  return files;
}

/** Saves a download under `name`, and gives it with the command that marks it. */
function saved(name, site, options) {
  const given = download(site, options);
  const operands = [save(`${name}.txt`, given.sheet), save(`${name}.zip`, given.zip)];
  save(`${name}.csv`, given.gradebook);
  return { ...given, mark: (...flags) => run(['mark', ...operands, ...flags]) };
}

for (const site of ['moodle', 'canvas'])
  test(`a download from ${site} with every trouble fills in its gradebook`, () => {
    const { mark, students, rows, column, maximum } = saved(site, site);
    const flags = ['--gradebook', `${site}.csv`, '--feedback', `${site}-feedback.zip`];
    const asked = mark(...flags, '--new-hand-marks', `${site}-hand.txt`);
    assert.equal(asked.status, 2);
    assert.match(asked.stderr, /4 students have answers that wait .*--open blank/s);
    assert.ok(!isThere(`${site}-filled.csv`) && !isThere(`${site}-feedback.zip`));

    // The student with the PDF gets half of each exercise, and the other three stay open.
    const pdf = students.find(({ trouble }) => trouble === 'pdf');
    const hand = read(`${site}-hand.txt`)
      .split('\n\n')
      .map((part) =>
        part.includes(`:${pdf.key}\n`) ? part.replaceAll('points  of', 'points 0.5 of') : part,
      );
    save(`${site}-hand.txt`, hand.join('\n\n'));
    const done = mark(...flags, '--hand-marks', `${site}-hand.txt`, '--open', 'blank');
    assert.equal(done.status, 0, done.stderr);

    const filled = cellsOf(read(`${site}-filled.csv`));
    assert.equal(filled.length, rows.length);
    const [grade, feedback] = [column, 'Feedback comments'].map((each) => rows[0].indexOf(each));
    for (const [at, row] of rows.entries()) {
      const student = students.find(({ key }) => row.includes(key) || row[0].endsWith(` ${key}`));
      const expected = [...row];
      if (student === pdf || (student?.files.length && !student.grades.includes('unreadable'))) {
        const points = student === pdf ? 2 : student.solved;
        expected[grade] = ((points * maximum) / 4).toFixed(2);
        if (feedback >= 0) {
          assert.ok(filled[at][feedback].startsWith(`<p>Homework 1: ${points} of 4 points`));
          expected[feedback] = filled[at][feedback];
        }
      }
      assert.deepEqual(filled[at], expected, student?.trouble);
    }
    for (const [trouble, words] of [
      ['no-submission', 'No submission'],
      ['no-row', 'in no row'],
      ['late', 'Late'],
      ['damaged', 'answers wait for your mark'],
    ]) {
      const { key } = students.find((each) => each.trouble === trouble);
      assert.match(done.stderr, new RegExp(`${words}.*\\(${key}\\)`));
    }

    const files = unzipped(`${site}-feedback.zip`);
    assert.equal(Object.keys(files).length, students.length - 1);
    const name = site === 'moodle' ? 'Élève B_1002_assignsubmission_file' : 'Élève B_1002';
    assert.match(
      files[`${name}_feedback.txt`],
      /^Homework 1: 3 of 4 points\n.*e4: wrong, 0 of 1\nLine/s,
    );
  });

test('the command says which option answers each question', () => {
  const { mark, sheet } = saved('asks', 'canvas', { count: 3, isPlain: true });
  save('asks.txt', sheet.replace('Homework 1', 'Reduction'));
  const flags = ['--gradebook', 'asks.csv', '--output', 'out.csv'];
  const column = mark(...flags);
  assert.equal(column.status, 2);
  assert.match(column.stderr, /--column 6 {2}Quiz \(500\)\n {2}--column 7 {2}Homework 1/);
  const replace = mark(...flags, '--column', 'Quiz');
  assert.equal(replace.status, 2);
  assert.match(replace.stderr, /\(1001\): 7.50 would be 10.00\n.*Give --replace, or --keep/s);
  assert.ok(!isThere('out.csv'));
  assert.equal(mark(...flags, '--column', '6', '--keep').status, 0);
  assert.equal(read('out.csv'), read('asks.csv'));
  assert.equal(mark(...flags, '--column', '6', '--replace').status, 0);
  assert.equal(cellsOf(read('out.csv'))[3][5], '10.00');
});

test('no input is written over, and a failure leaves no file', () => {
  const { mark, gradebook } = saved('safe', 'moodle', { count: 2, isPlain: true });
  symlinkSync('safe.csv', join(folder, 'link.csv'));
  save('begun.txt', 'my marks');
  const before = readdirSync(folder);
  for (const [flags, message] of [
    [['--output', './safe.csv'], /not written over/],
    [['--output', 'link.csv'], /not written over/],
    [['--output', 'safe.txt'], /not written over/],
    [['--feedback', 'safe.zip'], /not written over/],
    [['--feedback', 'safe-filled.csv'], /not written over/],
    [['--new-hand-marks', 'begun.txt'], /not written over/],
    [['--feedback', 'nowhere/feedback.zip'], /cannot be written/],
    [['--output', '.'], /no ordinary file/],
    [['--hand-marks', 'begun.txt'], /begun.txt:1: This is no file of hand marks/],
    [['--hand-marks', 'absent.txt'], /absent.txt: The file cannot be read/],
  ]) {
    const { status, stderr } = mark('--gradebook', 'safe.csv', ...flags);
    assert.equal(status, 2, flags.join(' '));
    assert.match(stderr, message);
  }
  assert.deepEqual([readdirSync(folder), read('safe.csv')], [before, gradebook]);
});

test("hand marks that are too high, or are another sheet's, are refused", () => {
  const { mark } = saved('own', 'moodle', { count: 2, isPlain: true });
  for (const [text, message] of [
    ['student moodle:1001\nmark e1\npoints 2', /hand.txt:4: .* but the exercise is worth 1/],
    ['sheet Homework 2\nstudent moodle:1001\nmark e1\npoints 0', /another sheet, "Homework 2"/],
  ]) {
    const { status, stderr } = mark(
      '--hand-marks',
      save('hand.txt', `lambda-m hand marks 1\n${text}`),
    );
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test('the command says when a hand mark no longer counts, or could not tell', () => {
  const { mark } = saved('stale', 'moodle', { count: 2, isPlain: true });
  const text = 'lambda-m hand marks 1\nstudent moodle:1002\nmark e4\npoints 0.5\n';
  const markWith = (more) => mark('--hand-marks', save('stale-hand.txt', text + more));
  assert.match(markWith('').stderr, /1 mark would also count for a changed answer/);
  const stale = markWith('answer 0');
  assert.doesNotMatch(stale.stdout, /by hand/);
  const kept = markWith(stale.stderr.match(/e4: The answer has changed.* (answer \w+)\n/)[1]);
  assert.deepEqual([kept.stdout.includes('wrong (0.5 by hand)'), kept.stderr], [true, '']);
});

test('the command prints how the class did, and its equal wrong answers', () => {
  const { stdout } = saved('groups', 'moodle', { count: 10, isPlain: true }).mark('--groups');
  assert.match(stdout, /^e1: 7 solved, 2 wrong, 1 missing; mean 0.7 of 1\n/);
  assert.match(
    stdout,
    /\n {2}2 wrong: Student E \(moodle:1005\); Student J \(moodle:1010\)\n {4}\| →beta/,
  );
});
