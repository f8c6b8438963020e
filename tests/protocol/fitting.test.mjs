// Answers follow a corrected sheet, and stay apart from another sheet.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import { elsaCopy, elsaSheet, sheetCase } from './sheets.mjs';

const sheetOf = (title, exercises) =>
  `sheet ${title}\nuse prelude\n${Object.entries(exercises)
    .map(([name, start]) => `exercise ${name}\n  start ${start}\n`)
    .join('')}`;

const [one, two, three] = ['(λx.x) a', '(λx.x x) b', 'K c d'];
const work = {
  student: 'Student A',
  title: 'Week 1',
  answers: [
    { name: 'one', start: one, text: '→ a' },
    { name: 'two', start: two, text: '→ b b' },
    { name: 'three', start: three, text: '' },
  ],
};
const textsOf = ({ answers }) => answers.map(({ text, aside }) => (aside ? `(${text})` : text));
const rowOf = async (ask, sheet, text) =>
  (await ask({ op: 'mark', sheet, answers: [{ file: 'f', text }] })).rows[0];

testBoth('each answer finds its exercise, in the work and in the marks alike', async ({ ask }) => {
  const { text: file } = await ask({ op: 'submission', work });
  for (const [title, exercises, likeness, texts, solved] of [
    ['Week 1', { one, two, three }, 'same', ['→ a', '→ b b', ''], 2],
    ['Week one', { one, two, three }, 'same', ['→ a', '→ b b', ''], 2],
    ['Week 1', { One: one, two: '(\\y.y y) b', three }, 'same', ['→ a', '→ b b', ''], 2],
    ['Week 1', { three, two, extra: 'I e', one }, 'same', ['', '→ b b', '', '→ a'], 2],
    ['Week 1', { one: two, two: one, three }, 'same', ['→ b b', '→ a', ''], 2],
    ['Week 1', { one: two, two: three }, 'same', ['→ b b', '', '(→ a)'], 1],
    ['Week 1', { one, two: '(λx.x x) z', three }, 'same', ['→ a', '→ b b', ''], 1],
    ['Week 1', { p: one, q: one, two, three }, 'likely', ['', '', '→ b b', '', '(→ a)'], 1],
    ['Week 1', { one, p: 'I e', q: 'I f' }, 'likely', ['→ a', '', '', '(→ b b)'], 1],
    ['Week 1', { one: 'I e', two: 'I f' }, 'possible', ['→ a', '→ b b'], 0],
    ['Week 2', { p: one, q: 'I f' }, 'possible', ['→ a', '', '(→ b b)'], 1],
    ['Week 2', { p: 'I e' }, 'none', ['', '(→ a)', '(→ b b)'], 0],
  ]) {
    const sheet = sheetOf(title, exercises);
    const fit = await ask({ op: 'fit', sheet, work });
    assert.deepEqual([sheet, fit.likeness, textsOf(fit.work)], [sheet, likeness, texts]);
    assert.deepEqual((await ask({ op: 'fit', sheet, text: file })).work, fit.work);
    assert.equal((await rowOf(ask, sheet, file)).solved, solved, sheet);
    // The fitted work is marked as the screen shows it: nothing that is aside gets a mark.
    const again = await rowOf(ask, sheet, (await ask({ op: 'submission', work: fit.work })).text);
    assert.deepEqual(
      again.cells.map(({ grade }) => grade !== 'missing'),
      texts.slice(0, again.cells.length).map(Boolean),
    );
  }
});

testBoth('the lecturer is told of each answer that moved, or lost its start', async ({ ask }) => {
  const { text } = await ask({ op: 'submission', work });
  const notesUnder = async (title, exercises) =>
    (await rowOf(ask, sheetOf(title, exercises), text)).notes.map(({ message }) => message);
  assert.deepEqual(await notesUnder('Week one', { One: one, two: '(λy.y y) b' }), []);
  assert.deepEqual(await notesUnder('Week 1', { first: one, two: 'I e' }), [
    'The answer "one" is marked as "first", which has its start.',
    'The answer "two" was written for another start, (λx.x x) b.',
  ]);
  assert.deepEqual(await notesUnder('Week 1', { one: two }), [
    'The answer "one" was written for another start, (λx.x) a, and is not marked.',
    'The answer "two" is marked as "one", which has its start.',
  ]);
});

testBoth('a file that is written is read again, whatever its answers hold', async ({ ask }) => {
  const sheet = sheetOf('Week 1', { one, two, three });
  const texts = ['answer two\n\n  student X', '(* open\n-- The sheet: x', 'sheet S\nexercise e'];
  const odd = { ...work, answers: work.answers.map((each, at) => ({ ...each, text: texts[at] })) };
  const link = 'https://example.org/#v1';
  const { text } = await ask({ op: 'submission', work: odd, link });
  assert.deepEqual((await ask({ op: 'fit', sheet, text })).work, odd);
  assert.deepEqual((await ask({ op: 'identify', texts: [text] })).files, [
    { kind: 'answers', link },
  ]);

  const copy = { student: 'Student B', title: '', answers: [], copy: elsaCopy };
  const written = await ask({ op: 'submission', work: copy, link });
  assert.deepEqual((await ask({ op: 'fit', sheet: elsaSheet, text: written.text })).given, copy);
});

testBoth('nothing of a file that was written by hand is dropped', async ({ ask }) => {
  const sheet = sheetOf('Week 1', { one, two });
  const fit = async (text) => textsOf((await ask({ op: 'fit', sheet, text })).work);
  assert.deepEqual(await fit('student A\nJ = a\nanswer ONE:\n → J\nanswer one\n x\nanswer z\n y'), [
    'J = a\n→ J',
    '',
    '(J = a\nx)',
    '(J = a\ny)',
  ]);
  assert.deepEqual(await fit('student A\nDear (\nanswer two\n → b b'), ['', '→ b b', '(Dear ()']);
});

testBoth('a text that is no answer file is refused, and told from one', async (engine) => {
  const sheet = sheetCase('sheet.txt');
  const { error } = await engine.request({ op: 'fit', sheet, text: 'λx.x' });
  assert.deepEqual([error.code, error.field], ['syntax', 'text']);
  const texts = [sheet, 'sheet T\nexercise broken', sheetCase('a.txt'), elsaSheet, '\0'];
  texts.push('sheet = λx.x\nexercise = sheet\nanswer = x\nstudent = y\nsheet exercise');
  assert.deepEqual(
    (await engine.ask({ op: 'identify', texts })).files.map(({ kind }) => kind),
    ['sheet', 'sheet', 'answers', 'other', 'other', 'other'],
  );
});
