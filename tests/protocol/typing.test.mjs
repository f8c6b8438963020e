import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

const typeOf = (engine, source, fields) => engine.ask({ op: 'type', source, ...fields });

testBoth("call-cc has Peirce's law as its type", async (engine) => {
  const { type, law } = await typeOf(engine, 'λx.μα.[α]x (λy.μδ.[α]y)');
  assert.deepEqual([type, law], ['((A → B) → A) → A', "Peirce's law"]);
});

testBoth('a derivation has a judgement for each node, with what is free there', async (engine) => {
  const { derivation, variables, names } = await typeOf(engine, 'λx.μα.[β]f x', { derive: true });
  assert.deepEqual(variables, [{ name: 'f', type: 'A → C' }]);
  assert.deepEqual(names, [{ name: 'β', type: 'C' }]);
  const list = (context) => context.map(({ name, type }) => `${name}:${type}`).join(',');
  assert.deepEqual(
    derivation.map(
      (one) =>
        `${one.rule}(${one.premises}) ${list(one.variables)} ⊢ ${one.subject} : ${one.type} | ${list(one.names)}`,
    ),
    [
      'abs(1) f:A → C ⊢ λx.μα.[β]f x : A → B | β:C',
      'mu(2) f:A → C,x:A ⊢ μα.[β]f x : B | β:C',
      'name(3) f:A → C,x:A ⊢ [β]f x :  | β:C',
      'app(4,5) f:A → C,x:A ⊢ f x : C | ',
      'var() f:A → C ⊢ f : A → C | ',
      'var() x:A ⊢ x : A | ',
    ],
  );
});

testBoth('an untypable object is told what fails', async (engine) => {
  for (const [source, node, reason] of [
    ['λy.λx.x x', 2, /application x x fails: x has type A, but to take x it needs type A → B/],
    ['μα.[α]λx.μβ.[α]x', 1, /command .* has type A → B, but α has type A/],
    ['(x y)[x\\y]', 0, /substitution .* y has type A, but x is used at type A → B/],
    ['([α]y)⟦α\\^β y⟧', 0, /replacement .* α has type A, but to take the stack/],
  ]) {
    const answer = await typeOf(engine, source);
    assert.deepEqual([answer.typable, answer.node], [false, node], source);
    assert.match(answer.reason, reason);
  }
});

testBoth('a type of exponential length is abbreviated', async (engine) => {
  const doubled = `λx.${'(λy.λf.f y y) ('.repeat(200)}x${')'.repeat(200)}`;
  const answer = await typeOf(engine, doubled);
  assert.ok(JSON.stringify(answer).length < 50_000);
  const known = new Set();
  for (const { name, type } of [...answer.abbreviations, { type: answer.type }]) {
    for (const used of type.match(/T\d+/g) ?? []) assert.ok(known.has(used), used);
    known.add(name);
  }
  assert.ok(known.size > 10);
});

testBoth('objects 100,000 deep are typed, and refused a derivation', async (engine) => {
  const source = `${'λx.'.repeat(100_000)}x`;
  assert.equal((await typeOf(engine, source)).type.split('→').length, 100_001);
  assert.equal((await typeOf(engine, `${source} x`)).node, 100_000);
  const { error } = await engine.request({ op: 'type', source, derive: true });
  assert.equal(error.code, 'size-limit');
});
