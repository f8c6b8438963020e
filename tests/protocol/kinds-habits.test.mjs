// How people write an answer, and how they try to do without one, in every kind of exercise.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import { assertGrades, graded, sheetOf, solved } from './kinds.mjs';

const booleans = 'yes = λp q.p\nno = λp q.q';
const put = sheetOf('substitution', 'start (λy.x y){x := y z}');
const reduce = sheetOf('normal-form', 'start (λx.λy.x y) y');
const loop = sheetOf('normal-form', 'start Ω', 'use prelude');
const free = sheetOf('free-variables', 'start (λx.x y) (λy.x y z)');
const same = sheetOf('alpha', 'start λx.x\nother λy.y');
const untypable = sheetOf('type', 'start λx.x x', 'use prelude');
const first = sheetOf('inhabit', 'type A → B → A');
const negation = sheetOf('define', 'name not\ntest not yes = no\ntest not no = yes', booleans);
const brackets = sheetOf('brackets', 'start λx.x y z');
const all = (grade, sources) => sources.map((source) => [source, grade]);

testBoth('what people put round an answer changes no mark', async (engine) => {
  for (const [sheet, right, wrong] of [
    [free, 'x, y, z', 'x, y'],
    [brackets, 'λx.((x y) z)', 'λx.(x (y z))'],
    [put, 'λw.y z w', 'λy.y z y'],
    [reduce, 'λz.y z', 'none'],
    [loop, 'none', 'x'],
    [same, 'yes', 'no'],
    [sheetOf('type', 'start λx.x'), 'a -> a', 'a -> b'],
    [untypable, 'none', 'a'],
    [first, 'λx.λy.x', 'λx.λy.y'],
    [negation, 'h = no\nnot b = b h yes', 'not b = b'],
    [sheetOf('de-bruijn', 'start λx.λy.x'), 'λ λ 1', 'λ λ 0'],
    [sheetOf('combinators', 'start λx.λy.y'), 'K I', 'K'],
  ])
    for (const dress of [
      'Answer: #',
      'Final answer: = #.',
      '= #',
      '→ #',
      '#;',
      '$#$.',
      '```\n#\n```',
      '-- Answer: use prelude.\n#. -- Done.',
    ])
      await assertGrades(engine, sheet, [
        [dress.replace('#', () => right), 'solved'],
        [dress.replace('#', () => wrong), 'wrong'],
      ]);
});

testBoth('a fault keeps its place after what is passed over', async (engine) => {
  const source = 'Answer: → λz.y )';
  const { fault } = await graded(engine, reduce, source);
  assert.equal(source.slice(fault.from, fault.to), ')');
  await assertGrades(engine, reduce, [['λz.', 'unreadable', /body/]]);
});

testBoth('none and yes may be said in other words', async (engine) => {
  await assertGrades(engine, loop, all('solved', ['No', 'It has no normal form.', 'diverges']));
  await assertGrades(engine, untypable, all('solved', ['no', 'not typable', '\\text{none}']));
  await assertGrades(
    engine,
    sheetOf('free-variables', 'start λx.x'),
    all('solved', ['There are no free variables.', 'empty', 'FV = none']),
  );
  await assertGrades(engine, same, [
    ['True', 'solved'],
    ['False', 'wrong'],
    ['yes or no', 'unreadable'],
  ]);
  await assertGrades(engine, sheetOf('normal-form', 'start yes no yes', booleans), [
    ['no', 'solved'],
    ['no normal form', 'wrong'],
  ]);
  await assertGrades(engine, sheetOf('normal-form', 'start (λx.it x) loops'), [
    ['it loops', 'solved'],
  ]);
});

testBoth('a sentence is not marked as a wrong term', async (engine) => {
  await assertGrades(engine, loop, [['it never ends', 'unreadable']]);
  await assertGrades(engine, free, all('unreadable', ['only x, y, z', 'x, y, z, none', ')']));
});

testBoth(
  'letters that are run together are read one by one where that is right',
  async (engine) => {
    for (const [sheet, right, wrong] of [
      [free, 'xyz', 'xy'],
      [brackets, 'λx.((xy)z)', 'λx.(x(yz))'],
      [put, 'λw.yzw', 'λy.yzy'],
      [first, 'λxy.x', 'λxy.y'],
      [negation, 'not = λbxy.byx', 'not = λbxy.bxy'],
    ])
      await assertGrades(engine, sheet, [
        [right, 'solved'],
        [wrong, 'wrong'],
      ]);
    await assertGrades(engine, sheetOf('normal-form', 'start (λxy.x y) xy'), [['xy', 'wrong']]);
  },
);

testBoth('a helper does not do the substitution', async (engine) => {
  await assertGrades(engine, put, [
    ...all('unfinished', ['x = y z\nλy.x y', 'h = y z\nλy.h y', 'u = y z\nh = λy.u y\nh']),
    ...all('solved', ['h = y z\nλw.h w', 'result = λw.y z w']),
  ]);
  await assertGrades(engine, reduce, [['x = y\nλy.x y', 'unfinished']]);
  await assertGrades(engine, sheetOf('substitution', 'start (x (λx.x)){x := λz.z}'), [
    ['x = λz.z\nx (λx.x)', 'unfinished', /definition of yours/],
  ]);
});

testBoth('a term with a redex is wrong only where it is proved to differ', async (engine) => {
  await assertGrades(engine, sheetOf('normal-form', 'start Y f', 'use prelude'), [
    ['Θ f', 'unfinished', /redex/],
  ]);
  await assertGrades(engine, reduce, [['(λx.x) y', 'wrong', /Nor is this equal/]]);
});

testBoth('an = in a comment does not part a test', async (engine) => {
  const sheet = sheetOf('define', 'name f\ntest f a {- x = y -} = a\nanswer f x = x');
  assert.equal((await solved(engine, sheet)).solution.verdict, 'solvable');
});

testBoth(
  "the students' copy has no remark beside a secret, nor a mistyped answer",
  async ({ ask }) => {
    const copy = async (sheet) => (await ask({ op: 'redact', sheet })).text;
    const sheet = (remark) =>
      `sheet T\nexercise it${remark}\n  ask define\n  says a -- b\n  name f${remark}\n` +
      `  test f a = a${remark}\n  secret `;
    assert.equal(await copy(`${sheet(' -- f is I')}f b = b\n`), `${sheet('')}withheld\n`);
    assert.doesNotMatch(await copy(`${sheet(' {- I -} -- I')}f b = b\n`), /I/);
    for (const line of ['answer:λq.q', 'solution \\q.q'])
      assert.doesNotMatch(await copy(sheetOf('inhabit', `type A → A\n${line}`)), /q/);
  },
);

testBoth('a loop is noticed after an earlier test has used up the steps', async (engine) => {
  const sheet = sheetOf('define', 'name f\ntest f 1 = 1\ntest f 0 = 0', 'use prelude');
  await assertGrades(engine, sheet, [
    ['f n = iszero n Ω (9 9 (λx.x) 1)', 'wrong', /no normal form/],
  ]);
});

testBoth(
  'a type that ends early is blamed on its own line, and not on the next',
  async ({ ask }) => {
    const sheet = 'sheet T\nexercise a\n ask type\n start λx.x\nexercise b\n ask type\n start λx.x';
    const text = 'student Student A\nanswer a\n  a ->\n\nanswer b\n  a -> a\n';
    const { rows } = await ask({ op: 'mark', sheet, answers: [{ file: 'a.txt', text }] });
    assert.deepEqual([rows[0].cells[0].grade, rows[0].cells[0].line], ['unreadable', 3]);
  },
);
