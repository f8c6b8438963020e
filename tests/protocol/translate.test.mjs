import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './command.mjs';
import { testBoth } from './engines.mjs';
import * as naive from './naive-translations.mjs';

const translate = (engine, to, source, more) =>
  engine.ask({ op: 'translate', to, source, ...more });
const refusal = async (engine, fields) =>
  (await engine.request({ op: 'translate', ...fields })).error;
const respellings = ({ renamed }) => Object.fromEntries(renamed.map(({ from, to }) => [from, to]));
const counting = (length, each) => Array.from({ length }, (_, at) => each(at));

function randomTerms(seed, letters, names) {
  const pick = naive.picker(seed);
  return counting(150, (at) => naive.randomTerm(pick, 1 + (at % 25), letters, names));
}

testBoth('each translation gives the textbook’s examples', async (engine) => {
  for (const [to, source, expected] of [
    ['de-bruijn', 'λx.λy.x (λz.z y)', 'λ λ 1 (λ 0 1)'],
    ['de-bruijn', '(λx.x f) (g λ_.g) 1', '(λ 0 f) (g (λ g)) (λ λ 1 0)'],
    ['combinators', 'λx.λy.y x', 'S (K (S I)) K'],
    ['combinators', 'λx.λy.λz.x z (y z)', 'S'],
    ['combinators', 'λx.f x', 'f'],
    ['combinators', 'λS.λK.λI.S I (K I)', 'S'],
    ['combinators', 'use prelude\nK', 'K'],
    ['cps-name', 'f x', 'λk.(λk.f k) (λm.m (λk.x k) k)'],
    ['cps-value', 'f x', 'λk.(λk.k f) (λm.(λk.k x) (λn.m n k))'],
    ['cps-value', 'μα.[β]λk.k', 'λα.(λk′.k′ (λk.λk′.k′ k)) β'],
  ]) {
    const { text, object, note, projected } = await translate(engine, to, source);
    assert.deepEqual([text ?? object.text, note, projected], [expected, undefined, false]);
  }
});

testBoth('de Bruijn indices agree with a naive translation', async (engine) => {
  for (const [at, term] of randomTerms(1, ['x', 'y', 'z', 'f']).entries()) {
    const from = at % 2;
    const { text } = await translate(engine, 'de-bruijn', naive.show(term), { from });
    assert.equal(text, naive.deBruijn(term, from));
  }
});

testBoth('combinators agree with a naive translation, and mean the term', async (engine) => {
  let compared = 0;
  for (const term of randomTerms(2, ['x', 'y', 'S', 'K', 'I', 'S′'])) {
    const source = naive.show(term);
    const made = await translate(engine, 'combinators', source, { draw: true });
    const respelt = respellings(made);
    const clashing = ['S', 'K', 'I'].filter((letter) => naive.isFree(letter, term));
    assert.deepEqual(Object.keys(respelt), clashing, source);
    for (const letter of Object.values(respelt)) assert.ok(!naive.isFree(letter, term), source);
    const result = naive.termOf(made.object.tree);
    assert.deepEqual(result, naive.combinators(term, respelt), source);

    const own = Object.fromEntries(clashing.map((x) => [x, naive.variable(respelt[x])]));
    const sides = [naive.normalForm(term, own), naive.normalForm(result, naive.meanings)];
    if (sides.includes(undefined)) continue;
    assert.equal(naive.deBruijn(sides[0]), naive.deBruijn(sides[1]), source);
    compared++;
  }
  assert.ok(compared > 120);
});

testBoth('with its definitions, a term of combinators reads as the λ-term', async (engine) => {
  const { definitions, object } = await translate(engine, 'combinators', 'λf.λg.λx.f (g x) z');
  const { verdict } = await engine.ask({
    op: 'convertible',
    left: definitions + object.text,
    right: 'λf.λg.λx.f (g x) z',
  });
  assert.equal(verdict, 'convertible');
});

testBoth('CPS agrees with a naive translation, and its text reads back', async (engine) => {
  let clashes = 0;
  for (const term of randomTerms(3, ['k', 'm', 'n', 'a', 'a′'], ['a', 'k', 'α', 'a′']))
    for (const to of ['cps-name', 'cps-value']) {
      const source = naive.show(term);
      const made = await translate(engine, to, source);
      for (const { from, to: letter } of made.renamed)
        assert.ok(naive.isFree(from, term) && !naive.isFree(letter, term), source);
      const expected = naive.cps(term, to === 'cps-value', respellings(made));
      await engine.assertAlpha(made.object.text, naive.show(expected), source);
      clashes += made.renamed.length;
    }
  assert.ok(clashes > 20);
});

testBoth('a free name and a free variable of one spelling stay two variables', async (engine) => {
  const made = await translate(engine, 'cps-name', '[a]a (μb.[a′]a′)');
  assert.deepEqual(respellings(made), { a: 'a′′', 'a′': 'a1' });
  assert.equal(made.object.text, '(λk.(λk.a k) (λm.m (λb.(λk.a′ k) a1) k)) a′′');
  assert.match(made.note, /^The free name a is written a′′.* The free name a′ is written a1/);
});

testBoth('a ΛM-object goes through its projection, and the result says so', async (engine) => {
  for (const [to, source] of [
    ['de-bruijn', '(λy.x y)[x\\y]'],
    ['combinators', '(λy.y x)[x\\y][w\\μα.[α]y]'],
    ['cps-name', '([α]x)⟦α\\^β y⟧'],
    ['cps-value', '(μα.[α]x x)[x\\λy.y]'],
  ]) {
    const { object: projection } = await engine.ask({ op: 'project', source });
    const made = await translate(engine, to, source);
    const direct = await translate(engine, to, projection.text);
    assert.deepEqual([made.projected, direct.projected], [true, false]);
    assert.match(made.note, /projection/);
    if (made.text) assert.equal(made.text, direct.text);
    else await engine.assertAlpha(made.object.text, direct.object.text);
  }
});

testBoth('what cannot be translated is refused with its cause and place', async (engine) => {
  for (const to of ['de-bruijn', 'combinators']) {
    const { code, message, line, column } = await refusal(engine, { to, source: 'f\n  (μα.[α]x)' });
    assert.deepEqual([code, line, column], ['wrong-calculus', 2, 5]);
    assert.match(message, /^μα\.\[α\]x is .* only a λ-term .* cps-name/);
  }
  for (const [field, fields] of [
    ['to', {}],
    ['to', { to: 'cps' }],
    ['from', { to: 'de-bruijn', from: 2 }],
    ['from', { to: 'combinators', from: 1 }],
  ]) {
    const error = await refusal(engine, { source: 'x', ...fields });
    assert.equal(error.code, 'bad-request');
    assert.ok(error.message.includes(`"${field}"`), error.message);
  }
});

testBoth('a result that would be huge is refused', async (engine) => {
  const letters = counting(3000, (at) => `x${at}`);
  const reversing = `λ${letters.join(' ')}.${letters.reverse().join(' ')}`;
  const sharing = `x0${counting(80, (at) => `[x${at}\\x${at + 1} x${at + 1}]`).join('')}`;
  for (const [to, source] of [
    ['combinators', reversing],
    ['cps-value', '300000'],
    ['de-bruijn', sharing],
  ])
    assert.equal((await refusal(engine, { to, source })).code, 'size-limit', to);
});

testBoth('terms of 50,000 levels are translated', async (engine) => {
  const n = 50_000;
  const size = async (to, source) =>
    (await translate(engine, to, source, { brief: true })).object.size;
  const abstractions = `λy.${'λx.'.repeat(n)}y`;
  const { text } = await translate(engine, 'de-bruijn', abstractions);
  assert.ok(text === `${'λ '.repeat(n + 1)}${n}`);
  assert.equal(await size('combinators', abstractions), 6 * n - 5);
  assert.equal(await size('combinators', `λx.x${' x'.repeat(n)}`), 4 * n + 1);
  assert.equal(await size('cps-name', String(n)), 11 * n + 12);
  assert.equal(await size('cps-value', `${'μα.[α]'.repeat(n)}x`), 3 * n + 4);
});

const claim = (...lines) => ({ op: 'test', source: ['use schemas', ...lines].join('\n') });
const keeping = (system, cps) =>
  claim('over lambda-mu', `where o →${system} p`, `${cps}(o)`, `=β ${cps}(p)`);

testBoth('a step keeps the translation that is made for it, and no other', async ({ ask }) => {
  for (const [expected, request] of [
    ['unrefuted', keeping('parigot', 'cpsn')],
    ['unrefuted', keeping('by-value', 'cpsv')],
    ['refuted', keeping('parigot', 'cpsv')],
    ['refuted', keeping('by-value', 'cpsn')],
    ['unrefuted', claim('cpsn(o) = cpsn(o↓)')],
    ['unrefuted', claim('where k ∉ t', 'cpsv(λx.t) = λk.k (λx.cpsv(t))')],
    ['refuted', claim('cpsv(λx.t) = λk.k (λx.cpsv(t))')],
    // The translation of a command is a term.
    ['unrefuted', claim('(λx.x) cpsn(c) →β cpsn(c)')],
    // The name and the variable α meet on the left alone.
    [
      'unrefuted',
      claim('where x ∉ c', 'cpsn([α](λx.cpsn(c′)) cpsn(c)) =β cpsn([α]cpsn(c′){x\\cpsn(c)})'),
    ],
  ])
    assert.equal((await ask({ ...request, maxInstances: 300 })).verdict, expected, request.source);
});

testBoth('a claim shows the translations as functions, and a rule has none', async (engine) => {
  const { claim: read } = await engine.ask({ ...claim('cpsn(t u) = cpsv(c)'), maxInstances: 0 });
  assert.match(JSON.stringify(read), /cpsn\(t u\).*cpsv\(c\)/);
  const source = 'use rules\nrule r: (λx.t) u → cpsn(u)\nx';
  assert.match((await engine.request({ op: 'parse', source })).error.message, /cannot have cpsn/);
});

test('the command prints a translation that the next command reads', () => {
  const made = run(['translate', '--to', 'cps-name', 'x[x\\y]']);
  assert.match(made.stdout, /^λk\.y k\n-- This translates the projection/);
  assert.equal(
    run(['translate', '--to', 'de-bruijn', '--from', '1'], made.stdout).stdout,
    'λ y 1\n',
  );
  assert.match(run(['translate', '--to', 'cps-name', '--format', 'latex', 'x']).stdout, /\\lambda/);
  for (const [said, ...options] of [
    [/--to/],
    [/text only/, '--to', 'de-bruijn', '--format', 'latex'],
  ]) {
    const { status, stderr } = run(['translate', ...options, 'x']);
    assert.equal(status, 2);
    assert.match(stderr, said);
  }
});
