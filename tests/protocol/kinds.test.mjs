// The kinds of exercise that are about syntax and normal forms, as students answer them.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import { assertGrades, sheetOf, solved } from './kinds.mjs';

const r = String.raw;

testBoth('free variables are a set, however it is written', async (engine) => {
  await assertGrades(engine, sheetOf('free-variables', 'start (λx.x y) (λy.λv.x y z)'), [
    ...['x y z', 'z,y,x', '{x, y, z}', r`$\{x, y, z\}$`, 'x, y and z.', 'x; y; z; x', '[x,y,z]']
      .concat('FV = {x, y, z}', 'FV(t) = {x, y, z}', 'x\ny\nz -- all', 'use letters\nxyz')
      .map((source) => [source, 'solved']),
    ['y, z', 'wrong', /Something in x y is free.*bound in one place and free in another/],
    ['x y z v', 'wrong', /v is not free. It is bound in λv\.x y z/],
    ['x y z w', 'wrong', /w does not occur/],
    ['none', 'wrong'],
    ['(λx.x y) (λy.λv.x y z)', 'unfinished'],
    ['λx', 'unreadable', /no variable/],
    [',', 'unreadable'],
    ['-- later', 'missing'],
  ]);
  await assertGrades(engine, sheetOf('free-variables', 'start K (λx.x) 2', 'use prelude'), [
    ...['none', 'None.', '{}', '{ }', '∅', r`\emptyset`, r`$\varnothing$`].map((source) => [
      source,
      'solved',
    ]),
    ['K', 'wrong', /stands for its definition/],
  ]);
  await assertGrades(engine, sheetOf('free-variables', 'start μα.[β]f x₁ (μγ.[α]none)'), [
    [r`\beta, f, x_1, none`, 'solved'],
    ['β f x₁ none', 'solved'],
    ['f x₁ none', 'wrong'],
    ['α β f x₁ none', 'wrong', /α is not free/],
  ]);
});

testBoth('brackets are asked of a term that is shown as it was written', async (engine) => {
  const sheet = sheetOf('brackets', r`start \x.x y \z.z x`, 'I = λx.x');
  const { shows, solution } = await solved(engine, sheet);
  assert.deepEqual(shows, [{ label: 'Term', text: 'λx.x y λz.z x' }]);
  assert.equal(solution.text, '(λx.((x y) (λz.(z x))))');
  await assertGrades(engine, sheet, [
    ['λx.((x y) (λz.(z x)))', 'solved'],
    [r`((\a -> (((a) y) ((\b.(b a))))))`, 'solved'],
    [r`\lambda x.\left((x\,y)\,(\lambda z.(z\,x))\right)`, 'solved'],
    ['λx.x y λz.z x', 'unfinished'],
    ['λx.(x y (λz.(z x)))', 'unfinished', /application x y has no brackets/],
    ['λx.((x y) λz.(z x))', 'unfinished', /abstraction λz.\(z x\) has no brackets/],
    ['t = λx.x y λz.z x\nt', 'unfinished'],
    ['h = λz.z w\nλx.((x y) h{w := x})', 'unfinished'],
    ['λx.(x (y (λz.(z x))))', 'wrong', /grouped wrongly/],
    ['λx.((x y) (λz.(z z)))', 'wrong', /another term/],
    ['λx.((x y) (λz.(z x))', 'unreadable'],
  ]);
  await assertGrades(engine, sheetOf('brackets', 'start λx y.I x 2', 'I = λx.x'), [
    ['λx.(λy.((I x) 2))', 'solved'],
    ['λx.(λy.(((λz.z) x) 2))', 'solved'],
    ['λx y.((I x) 2)', 'unfinished'],
  ]);
  await assertGrades(engine, sheetOf('brackets', 'start f μα.[α]x y'), [
    ['f (μα.[α](x y))', 'solved'],
    ['f (μα.([α](x y)))', 'solved'],
    ['f (μα.([α]x y))', 'unfinished'],
  ]);
  assert.equal(
    (await solved(engine, sheetOf('brackets', 'start x (y z)'))).solution.verdict,
    'trivial',
  );
});

testBoth('a substitution is shown undone, and must be carried out', async (engine) => {
  for (const start of ['(λy.x y){x := y z}', r`(λy.x y){x\y z}`, '(λy.x y)[x := y z]']) {
    const sheet = sheetOf('substitution', `start ${start}`);
    const response = await engine.ask({ op: 'sheet', sheet, latex: true });
    assert.equal(response.exercises[0].shows[0].text, start);
    assert.doesNotMatch(JSON.stringify(response), /y z y|y\\\\,z\\\\,y/);
    await assertGrades(engine, sheet, [
      ['λw.y z w', 'solved'],
      [r`\y'.(y z) y'`, 'solved'],
      [start, 'unfinished'],
      ['λw.(x w)[x := y z]', 'unfinished'],
      ['h = (λy.x y){x := y z}\nh', 'unfinished'],
      ['λy.y z y', 'wrong', /captured y/],
      ['λy.x y', 'wrong', /free x was missed/],
      ['λw.y z y', 'wrong', /lost its binder/],
      ['(λx.λw.x w) (y z)', 'wrong'],
    ]);
  }
  await assertGrades(engine, sheetOf('substitution', 'start (x (λx.x)){x := y}'), [
    ['y (λx.x)', 'solved'],
    ['y (λx.y)', 'wrong', /was bound/],
  ]);
  const start = r`([α]x (μβ.[α]y)){{α\^γ u · v}}`;
  const replacement = await solved(engine, sheetOf('substitution', `start ${start}`));
  assert.equal(replacement.shows[0].text, start);
  assert.equal(replacement.solution.text, '[γ]x (μβ.[γ]y u v) u v');
});

testBoth('a normal form is right where the term reduces to it', async (engine) => {
  await assertGrades(engine, sheetOf('normal-form', 'start (λx.λy.x y) y'), [
    ['λz.y z', 'solved'],
    ['h = λz.y z\nh', 'solved'],
    ['(λx.λy.x y) y', 'unfinished', /redex is left/],
    ['(λz.x z){x := y}', 'unfinished'],
    [r`(λz.x z)[x\y]`, 'unfinished'],
    ['λy.y y', 'wrong', /captured y/],
    ['y', 'wrong', /eta, which is no rule here/],
    ['(λx.x) z', 'wrong'],
    ['(λx.x x x) (λx.x x x)', 'unfinished', /A redex is left/],
    ['none', 'wrong'],
    ['use prelude\nK y', 'wrong', /supplies no names/],
  ]);
  await assertGrades(
    engine,
    sheetOf('normal-form', 'start K 2 ((λx.x x) (λx.x x))', 'use prelude'),
    [
      ['2', 'solved'],
      ['λf x.f (f x)', 'solved'],
      ['K 2 y', 'unfinished', /redex is left: K 2\./],
      ['none', 'wrong'],
    ],
  );
  await assertGrades(
    engine,
    sheetOf('normal-form', 'start no yes no', 'yes = λp q.p\nno = λp q.q'),
    [
      ['no', 'solved'],
      ['no = λa b.b\nno', 'solved'],
      ['yes = λp q.q\nyes', 'wrong', /may not give it another meaning/],
    ],
  );
  await assertGrades(engine, sheetOf('normal-form', 'start (λx.x) none', 'none = λs n.n'), [
    ['none', 'solved'],
  ]);
  const control = 'start (μα.[α]f) x';
  await assertGrades(engine, sheetOf('normal-form', control), [
    ['μα.[α]f x', 'solved'],
    ['f x', 'wrong'],
  ]);
  await assertGrades(engine, sheetOf('normal-form', `${control}\nsystem parigot`), [
    ['f x', 'solved'],
    ['μα.[α]f x', 'unfinished'],
  ]);
});

testBoth('with η and μ, each of several normal forms is right', async (engine) => {
  const sheet = sheetOf('normal-form', 'start λx.(μα.[β]y) x\nsystem lambda-mu+eta');
  await assertGrades(engine, sheet, [
    ['μα.[β]y', 'solved'],
    ['λx.μα.[β]y', 'solved'],
    ['y', 'wrong'],
  ]);
});

testBoth('`none` needs a proof, or the word of the lecturer', async (engine) => {
  const omega = 'start (λx.x x) (λx.x x)';
  for (const fields of [omega, `${omega}\nsystem by-value`])
    await assertGrades(engine, sheetOf('normal-form', fields), [
      ['none', 'solved'],
      ['No normal form.', 'solved'],
      ['λx.x x', 'wrong'],
    ]);
  const growing = 'start (λx.x x x) (λx.x x x)';
  const open = sheetOf('normal-form', growing);
  await assertGrades(engine, open, [
    ['none', 'unknown'],
    ['λx.x', 'unknown'],
  ]);
  const { solution } = await solved(engine, open);
  assert.equal(solution.verdict, 'not-found');
  assert.match(solution.reason, /answer none/);
  await assertGrades(engine, sheetOf('normal-form', `${growing}\nanswer none`), [
    ['none', 'solved'],
    ['λx.x', 'wrong'],
  ]);
  const mistaken = sheetOf('normal-form', 'start (λx.x) y\nanswer none');
  assert.match((await solved(engine, mistaken)).solution.reason, /has the normal form y/);
  await assertGrades(engine, mistaken, [
    ['none', 'wrong'],
    ['y', 'solved'],
  ]);
});

testBoth('α-equivalence is answered by yes or no, whatever the sheet defines', async (engine) => {
  await assertGrades(engine, sheetOf('alpha', 'start λx.λy.x y\nother λy.λx.y x', 'no = λp q.q'), [
    ['yes', 'solved'],
    ['Yes. -- swap the two', 'solved'],
    ['no', 'wrong'],
    ['yes no', 'unreadable'],
    ['no = yes\nno', 'wrong'],
    ['λx.λy.x y', 'unfinished'],
  ]);
  await assertGrades(engine, sheetOf('alpha', 'start λx.x y\nother λy.y y'), [
    ['no', 'solved'],
    ['yes', 'wrong', /first has the free y, the second has the y that is bound in λy.y y/],
  ]);
});
