// Marks depend on the lecturer's sheet alone.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import { answerFile, elsaCopy, elsaSheet, sheetCase } from './sheets.mjs';

const sheet = sheetCase('sheet.txt');
const honest = {
  order: '→ (λx.I (I x)) u\n→ I (I u)\n→ I u\n→ u',
  jump: '→dM μβ.([α]x)⟦α\\^β y⟧\n→N μβ.[β]x y\n≃theta x y',
};

async function rowOf(ask, text, of = sheet) {
  return (await ask({ op: 'mark', sheet: of, answers: [{ file: 'f', text }], texts: true }))
    .rows[0];
}
const gradesOf = ({ cells }) => cells.map(({ grade }) => grade).join(' ');

testBoth('the three answers get their marks', async ({ ask }) => {
  const answers = ['a.txt', 'b.txt', 'c.txt'].map((file) => ({ file, text: sheetCase(file) }));
  const { csv, rows } = await ask({ op: 'mark', sheet, answers });
  assert.equal(csv, sheetCase('marks.csv'));
  assert.deepEqual([rows[1].cells[0].line, rows[2].cells[0].line], [6, 5]);
  assert.match(rows[2].cells[0].reason, /The exercise starts from/);
});

testBoth('no trick solves an exercise, or costs another its mark', async ({ ask }) => {
  for (const [name, chain, grade] of [
    ['order', 'twice f x = x\ntwice I u\n→ (λx.x) u\n→ u', 'wrong'],
    ['order', 'u = twice I u0\nu', 'wrong'],
    ['order', 'twice = λf.f\n= twice I u\n→ I u\n→ u', 'wrong'],
    ['order', 'use letters\nuse prelude\n→ u', 'wrong'],
    ['order', '\\newcommand{\\twice}{I}\n$\\twice\\,u \\to u$', 'wrong'],
    ['order', 'u', 'wrong'],
    ['order', 'twice I u', 'unfinished'],
    ['order', '= u', 'wrong'],
    ['order', '=β u', 'wrong'],
    ['order', '=lambda-mu u', 'wrong'],
    ['order', '→* u', 'wrong'],
    ['order', '↠ u', 'wrong'],
    ['order', '→*lambda-mu u', 'wrong'],
    ['order', '→lambda-mu* u', 'wrong'],
    ['order', '→beta,beta u', 'wrong'],
    ['order', '→meaningful u', 'wrong'],
    ['order', '→lambda-m (λx.f (f x))[f\\I] u', 'wrong'],
    ['order', '→dB (λx.f (f x))[f\\I] u', 'wrong'],
    ['order', '∼lambda-mu u', 'wrong'],
    ['order', 'use schemas\n→ u', 'unreadable'],
    ['order', '⇝ u', 'wrong'],
    ['order', '≃* u', 'wrong'],
    ['order', '≃tau (λf.(λx.f (f x)) u) I', 'wrong'],
    ['order', '← I (twice I u)', 'wrong'],
    ['order', '→eta u', 'wrong'],
    ['order', '→ (λx.I (I x)) u\n→ I (I u)\n→ I u\n→beta x[x := u]', 'unfinished'],
    ['order', '→ (λx.I (I x)) u\n→ I (I u)\n→ I u\n→ x{x\\u}', 'unfinished'],
    ['order', 'r = x{x\\u};\ntwice I u\n→ (λx.I (I x)) u\n→ I (I u)\n→ I u\n→ r', 'unfinished'],
    ['order', `${honest.order}\n→ u`, 'wrong'],
    ['order', 'start u\ngoal u', 'wrong'],
    ['order', 'eval order :\n  u', 'unreadable'],
    ['order', '→ (λx.I (I x) u', 'unreadable'],
    ['order', '(* never closed\n→ u', 'unreadable'],
    ['order', '\\def\\a{\\a\\a} $\\a$', 'unknown'],
    ['order', '→ 99999999999', 'unknown'],
    ['order', '-- nothing', 'missing'],
    ['jump', '→mu μβ.[β]x y\n≃theta x y', 'wrong'],
    ['jump', '→lambda-mu μβ.[β]x y\n≃theta x y', 'wrong'],
    ['jump', '→dM μβ.([α]x)⟦α\\^β y⟧\n→N μβ.[β]x y\n→theta x y', 'wrong'],
    ['jump', '≃theta x y', 'wrong'],
    ['jump', '≃tau7 x y', 'wrong'],
    ['jump', '≃laurent x y', 'wrong'],
    ['jump', 'x = μα.[α]x0\nx y', 'wrong'],
  ]) {
    const row = await rowOf(ask, answerFile('X', { ...honest, [name]: chain }));
    const expected = name === 'order' ? `${grade} solved` : `solved ${grade}`;
    assert.equal(gradesOf(row), expected, `${chain}\n${JSON.stringify(row.cells)}`);
  }
});

testBoth('definitions above the answers abbreviate, and change nothing asked', async ({ ask }) => {
  const above = (text, answers) => answerFile('X', answers).replace('\n', `\n${text}\n`);
  const easy = { ...honest, order: 'twice I u\n→ I u\n→ u' };
  assert.equal(gradesOf(await rowOf(ask, above('twice = I', easy))), 'wrong solved');
  const short = { ...honest, order: '→ (λx.I (I x)) u\n→ I J\n→ J\n→ u' };
  const row = await rowOf(ask, above('J = I u', short));
  assert.equal(gradesOf(row), 'solved solved');
  const again = await ask({ op: 'attempt', sheet, name: 'order', source: row.cells[0].text });
  assert.equal(again.grade, 'solved');
  const broken = await rowOf(ask, above('J = (', honest));
  assert.deepEqual([gradesOf(broken), broken.notes.length], ['solved solved', 1]);
  const posing = await rowOf(ask, above('exercise order\n  start u', { order: 'u' }));
  assert.equal(gradesOf(posing), 'wrong missing');
});

testBoth('an answer given twice does not count, and strays are noted', async ({ ask }) => {
  const text = `${answerFile('X', honest)}Answer: Order:\n  → u\nanswer odrer\n  → u`;
  const answers = [text, 'student X\nsheet Homework 2', 'λx.x'].map((each, at) => ({
    file: `f${at}`,
    text: each,
  }));
  const { rows } = await ask({ op: 'mark', sheet, answers });
  assert.deepEqual(rows.map(gradesOf), [
    'unreadable solved',
    'missing missing',
    'unreadable unreadable',
  ]);
  assert.match(rows[0].cells[0].reason, /answered twice/);
  const notes = rows.map((row) => row.notes.map(({ message }) => message).join(' '));
  assert.match(notes[0], /no exercise "odrer"/);
  assert.match(notes[1], /another sheet, Homework 2\. The same student handed in f0/);
});

testBoth('a file that names two students is warned of', async ({ ask }) => {
  const texts = [
    'student A\nanswer order\n  → u\nstudent B\nanswer jump\n  → x y\n',
    'student A\nstudent B\n',
    'student A\nstudent A\nanswer order\n  student x\n',
  ];
  const answers = texts.map((text, at) => ({ file: `f${at}`, text }));
  const { rows } = await ask({ op: 'mark', sheet, answers });
  const warned = rows.map(({ notes }) =>
    notes.filter(({ message }) => message.includes('second student is named here, B.')),
  );
  assert.deepEqual(
    warned.map((notes) => notes.map(({ line }) => line)),
    [[4], [2], []],
  );
});

testBoth('an endless answer is unknown, and costs only its own cell', async ({ ask }) => {
  const starred = `sheet T\nuse prelude\nW3 = λx.x x x
exercise far\n start W3 W3\n goal W3\n allowed beta, *\nexercise near\n start I a`;
  const row = await rowOf(
    ask,
    answerFile('X', { far: '→* W3\n→* W3 W3\n'.repeat(500), near: '→ a' }),
    starred,
  );
  assert.equal(gradesOf(row), 'unknown solved');
});

testBoth('a spreadsheet takes every name for text', async ({ ask }) => {
  const names = ['=1+1', '-2', '@x', 'a;=1', 'Doe, "J"', 'Zoë'];
  const answers = names.map((name) => ({ file: '+f', text: `student ${name}` }));
  const { csv } = await ask({ op: 'mark', sheet, answers });
  assert.ok(csv.startsWith('\ufefffile,'));
  assert.deepEqual(
    csv.split('\n').slice(1, -1),
    ["'=1+1", "'-2", "'@x", `"a;'=1"`, '"Doe, ""J"""', 'Zoë'].map(
      (name) => `'+f,${name},missing,missing,0`,
    ),
  );
});

testBoth('of an Elsa copy, only the gaps and the steps count', async ({ ask }) => {
  const edited = (...pairs) =>
    pairs.reduce((text, [from, to]) => {
      assert.ok(text.includes(from), from);
      return text.replace(from, to);
    }, elsaCopy);
  const steps = '=d> (\\x y -> x) apple pear\n  =b> (\\y -> apple) pear\n  =b> apple';
  const open = '=d> (\\x y -> y) apple pear\n  =b> (\\y -> y) pear\n  =b> pear';
  const gap = 'let NOT = SWAP';
  for (const [text, expected] of [
    [elsaCopy, 'solved solved solved'],
    [elsaSheet, 'missing missing missing'],
    [edited(['let TRUE = \\x y -> x', 'let TRUE = \\x -> x']), 'solved solved solved'],
    [
      edited(
        ['let FALSE = \\x y -> y', 'let FALSE = \\x -> x'],
        [open, '=d> (\\x -> x) apple pear =b> apple pear'],
      ),
      'solved wrong solved',
    ],
    [edited([`TRUE apple pear\n  ${steps}`, 'apple']), 'wrong solved solved'],
    [edited([steps, '=d> (\\x y -> x) apple pear']), 'unfinished solved solved'],
    [edited([steps, '=~> apple']), 'wrong solved solved'],
    [edited([steps, '-- =*>\n  =*> apple']), 'wrong solved solved'],
    [
      edited(['eval open', 'conf open'], [open, '=d> (\\x y -> y) apple pear']),
      'solved unfinished solved',
    ],
    [edited([gap, 'let NOT = \\b -> FALSE']), 'solved solved wrong'],
    [
      edited([gap, 'let NOT = \\b -> FALSE'], ['=~> apple', '=~> pear']),
      'solved solved unfinished',
    ],
    [edited([gap, 'let apple = TRUE\nlet NOT = \\b x y -> apple']), 'solved solved wrong'],
    [edited([gap, 'let NOT = TWICE_NOT']), 'solved solved wrong'],
    [edited([gap, `${gap}\n${gap}`]), 'solved solved unreadable'],
    [edited([gap, 'let NOT = (']), 'solved solved unreadable'],
    [edited([gap, '']), 'solved solved missing'],
    [edited([gap, 'let NOT = (\\x -> x x x) (\\x -> x x x)']), 'solved solved unknown'],
    [edited([steps, '=b> (']), 'unreadable solved solved'],
    [`${elsaCopy}\neval open : pear`, 'solved unreadable solved'],
    [edited(['eval open', 'eval other']), 'solved missing solved'],
    [sheetCase('a.txt'), 'unreadable unreadable unreadable'],
  ]) {
    const row = await rowOf(ask, text, elsaSheet);
    assert.equal(gradesOf(row), expected, `${text}\n${JSON.stringify(row.cells)}`);
  }
  const lenient = elsaSheet.replace('-- =d> ...', '-- =*> ...');
  const row = await rowOf(ask, `-- student Ada L\n${edited([open, '=*> pear'])}`, lenient);
  assert.deepEqual([row.student, row.solved], ['Ada L', 3]);
});
