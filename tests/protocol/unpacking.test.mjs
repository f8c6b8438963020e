// What `lambda-m mark` makes of zips, folders and links.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { badEntries, largeZips, streamedZips } from './bad-zips.mjs';
import { folder, run, save } from './command.mjs';
import { download, linkOf, zipOf } from './downloads.mjs';
import { readCases } from './engines.mjs';

const plain = download('moodle', { count: 2, isPlain: true });
const [[, answers]] = plain.entries;
const sheet = save('sheet.txt', plain.sheet);
const limits = JSON.parse(run(['json'], '{"op":"calculus"}').stdout).intake;
const sent = (key, file) => `Student A_${key}_assignsubmission_file/${file}`;

function mark(paths, input) {
  const { status, stdout, stderr } = run(['mark', sheet, ...paths, '--json'], input);
  const { rows, error } = JSON.parse(stdout);
  return { status, stderr, rows, error, files: rows?.map(({ file }) => file) };
}
const outcomes = ({ rows }) => rows.map(({ solved, notes }) => notes[0]?.message ?? solved);

function saveAll(root, entries) {
  for (const [name, content] of entries) {
    mkdirSync(dirname(join(folder, root, name)), { recursive: true });
    save(join(root, name), content);
  }
  return root;
}

for (const site of ['moodle', 'canvas'])
  test(`each student in a download from ${site} gets their own marks, zipped or not`, () => {
    const { zip, entries, students } = download(site);
    const zipped = mark([save(`${site}.zip`, zip)]);
    assert.equal(zipped.status, 0);
    for (const { key, trouble, grades, files, isLate } of students) {
      const rows = zipped.rows.filter(({ sender }) => sender.key === key);
      assert.equal(rows.length, files.length, trouble);
      for (const { cells, sender, notes } of rows.filter(({ file }) => !file.endsWith('.png'))) {
        assert.deepEqual(
          cells.map(({ grade }) => grade),
          grades,
          trouble,
        );
        assert.equal(sender.late, isLate && site === 'canvas');
        const isFlagged = trouble === 'other-name' || grades[0] === 'unreadable';
        assert.equal(notes.length, isFlagged ? 1 : 0, trouble);
      }
    }
    assert.deepEqual(zipped.stderr.match(/[a-z.]+(?=: not marked)/g), ['readme.txt']);
    const isWhole = ({ cells }) => !/in the zip/.test(cells[0].reason);
    const unzipped = mark([
      saveAll(
        site,
        entries.filter(([, , fault]) => !fault),
      ),
    ]);
    assert.deepEqual(unzipped.rows, zipped.rows.filter(isWhole));
    assert.deepEqual(mark(['-'], zip).rows, zipped.rows);
  });

test('a folder is read in order and once, though a link leads back to it', () => {
  saveAll('circle', [
    ['b/c/a.txt', answers],
    ['a.txt', answers],
    ['.git/HEAD', 'answer e1'],
  ]);
  symlinkSync('..', join(folder, 'circle/b/up'));
  symlinkSync('nowhere', join(folder, 'circle/lost.txt'));
  const marked = mark(['circle']);
  assert.deepEqual(marked.files, ['a.txt', 'b/c/a.txt', 'lost.txt']);
  assert.match(outcomes(marked)[2], /cannot be read/);
});

test('the only student keeps the folder that says who they are', () => {
  const { files, rows } = mark([saveAll('one', [[sent(7, 'sub/a.txt'), answers]])]);
  assert.deepEqual([files, rows[0].sender.key], [[sent(7, 'sub/a.txt')], '7']);
});

test('a path that cannot be read is bad input, and the rest is marked', () => {
  save('a.txt', answers);
  for (const bad of ['mistyped.txt', save('cut.zip', plain.zip.subarray(0, 200))]) {
    const { status, stdout, stderr } = run(['mark', sheet, bad, 'a.txt']);
    assert.equal(status, 2);
    assert.match(stdout, /^a\.txt +Student A +solved/m);
    assert.match(stdout, new RegExp(`^${bad} +unreadable`, 'm'));
    assert.match(stderr, new RegExp(`^${bad}: error: .*\\n$`));
  }
  mkdirSync(join(folder, 'empty'));
  assert.equal(run(['mark', sheet, 'mistyped.txt']).status, 2);
  assert.match(run(['mark', sheet, 'empty']).stderr, /no answers to mark/);
});

test('a file that is named has its row, though a folder would pass it over', () => {
  assert.deepEqual(mark([save('._a.txt', answers), save('a.txt', answers)]).files, [
    '._a.txt',
    'a.txt',
  ]);
});

test('a zip is read with its sizes after the data, and in 64 bits', () => {
  for (const zip of streamedZips().zips)
    assert.deepEqual(outcomes(mark([save('streamed.zip', zip)])), [4, 4, 4]);
});

test('a PDF that changes after its first bytes has another digest', () => {
  const [one, other] = ['a', 'bb'].map((end) => {
    const pdf = `%PDF-${' '.repeat(limits.headBytes)}${end}`;
    return mark([save('pdf.zip', zipOf([[sent(7, 'a.pdf'), pdf]]))]).rows[0].cells[0].digest;
  });
  assert.notEqual(one, other);
});

test('what a student’s text lacks is open if they also sent a PDF or a photo', () => {
  const begun = answers.slice(0, answers.indexOf('answer e4'));
  for (const other of ['%PDF-1.5', Buffer.from('\x89PNG', 'latin1')]) {
    const zip = zipOf([
      [sent(7, 'a.txt'), begun],
      [sent(7, 'rest'), other],
    ]);
    const { stderr } = run(['mark', sheet, save('rest.zip', zip)]);
    assert.match(stderr, /e4: "rest", which is not marked, .* may have an answer/);
  }
});

test('a bad entry costs only its own row', () => {
  const { zip, faults } = badEntries(limits);
  const marked = mark([save('bad.zip', zip)]);
  assert.equal(marked.status, 0);
  const [solved, ...notes] = outcomes(marked);
  assert.deepEqual([solved, notes.length], [4, faults.length]);
  for (const [at, note] of notes.entries()) assert.match(note, faults[at]);
});

test('a zip past a limit is refused, whatever count it states', () => {
  const large = largeZips(limits);
  for (const [zip, cause] of large) {
    const { status, error } = mark([save('large.zip', zip)]);
    assert.equal(status, 3);
    assert.match(error.message, cause);
  }
  const [[crowded]] = large;
  crowded.writeUInt32LE(0x10001, crowded.length - 14);
  assert.match(run(['mark', sheet, save('large.zip', crowded)]).stderr, /damaged|over the limit/);
});

test('a name need not be UTF-8, and commands no terminal', () => {
  const name = Buffer.from('\x90l\x8ave B_5_assignsubmission_file\\a.txt', 'latin1');
  const zip = zipOf([
    [name, answers],
    ['\x1b[2J.txt', 'Nothing.'],
  ]);
  const { files, stderr } = mark([save('names.zip', zip), saveAll('names', [['\x1b[2J', '']])]);
  assert.deepEqual(files, ['Élève B_5_assignsubmission_file/a.txt']);
  assert.match(stderr, /^names\.zip\/.\[2J\.txt: not marked.*\nnames\/.\[2J: not marked/);
  assert.ok(!stderr.includes('\x1b'));
});

test('a link stands for its answers, and a broken one says how', () => {
  const link = linkOf({ sheet: 'sheet Another', answers });
  const links = [
    [`<${link}>.`, 4],
    [`https://example.org/#${new URLSearchParams({ view: 'sheet', answers })}`, 4],
    [link.slice(0, -9), /cut off/],
    [link.replace(/.(?=.{20}$)/, (digit) => (digit === '0' ? '1' : '0')), /damaged/],
    [link.replace('#v1', '#v2'), /newer version/],
    [linkOf({ answers: ' '.repeat(4_000_001) }), /more than the limit/],
    [linkOf({ sheet: plain.sheet }), /a sheet, but no answers/],
  ];
  const marked = mark([save('links.txt', `Hello,\n${links.map(([text]) => text).join('\n')}\n`)]);
  assert.deepEqual(
    marked.files,
    links.map((_, at) => `links.txt ${at + 1}`),
  );
  for (const [at, { solved, cells }] of marked.rows.entries())
    assert.match(cells[0].reason ?? String(solved), new RegExp(links[at][1]));
  const own = `${answers}\n-- The sheet: ${linkOf({ sheet: plain.sheet })}\n`;
  assert.deepEqual(outcomes(mark([save('own.txt', own)])), [4]);
});

test('the command opens every link that the page has promised to open', () => {
  const frozen = readCases('links.jsonl').filter(({ fragment }) => /^v1x|sheet=/.test(fragment));
  assert.ok(frozen.length > 3);
  const text = frozen.map(({ fragment }) => `https://example.org/#${fragment}`).join('\n');
  const { rows } = mark([save('frozen.txt', text)]);
  for (const [at, { scene }] of frozen.entries()) {
    if (scene.answers) assert.ok(scene.answers.startsWith(`student ${rows[at].student}\n`));
    else assert.match(rows[at].cells[0].reason, scene.sheet ? /but no answers/ : /holds no sheet/);
  }
});
