import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { readCases, testBoth } from './engines.mjs';

const applied = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);

testBoth('each case of claims.jsonl has its verdict at the default budget', async ({ ask }) => {
  for (const { name, source, theory, verdict, within } of readCases('claims.jsonl')) {
    const answer = await ask({ op: 'test', source, theory });
    assert.equal(answer.verdict, verdict, name);
    if (verdict === 'unrefuted') {
      assert.ok(answer.tested >= 1000, `${name}: ${answer.tested} instances`);
      assert.match(answer.summary, /evidence, and no proof/, name);
      continue;
    }
    const { left, right, chain, rescue } = answer.counterexample;
    assert.ok(left.size + right.size <= within, `${name}: ${chain}`);
    for (const options of [{}, { theory }]) {
      const checked = await ask({ op: 'check', source: chain, ...options });
      assert.equal(checked.verdict, 'wrong', `${name}: ${chain}`);
      assert.deepEqual(
        checked.lines.map((line) => line.object.text),
        [left.text, right.text],
      );
    }
    const dropped = name.match(/, without (. ?′* ∉ .*|fc\(.*)$/)?.[1];
    if (!dropped) continue;
    assert.equal(rescue?.condition.text, dropped, name);
    const mended = await ask({
      op: 'test',
      source: applied(source, rescue.fix),
      theory,
      maxInstances: 200,
    });
    assert.equal(mended.verdict, 'unrefuted', name);
  }
});

const claim = (...lines) => ['use schemas', ...lines].join('\n');
const brief = { op: 'test', maxInstances: 300 };

testBoth('ASCII and LaTeX read as the canonical notation does', async ({ ask }) => {
  const canonical = claim(
    'where α ∉ LCC, fn(α, t) = 0, fc(s, LCC), fc(α′, LCC)',
    'LCC⟨[α]t⟩⟦α\\^α′ s⟧',
    '→N LCC⟨[α′]t :: s⟩',
  );
  for (const source of [
    canonical,
    claim(
      "where α notin LCC, α notin fn(t),\n  fc(s, LCC)\nwhere fc(α', LCC)",
      "LCC<[α]t>[[α\\^α' s]] ->N LCC<[α']t :: s>",
    ),
    claim(
      "where \\alpha \\notin LCC, fn(\\alpha, t) = 0, fc(s, LCC), fc(\\alpha', LCC)",
      "LCC\\langle [\\alpha]t \\rangle \\llbracket \\alpha \\backslash^\\alpha' s \\rrbracket",
      "\\to_N LCC\\langle [\\alpha']t :: s \\rangle",
    ),
  ]) {
    const answer = await ask({ ...brief, source });
    assert.equal(answer.claim.text, canonical);
    assert.equal(answer.verdict, 'unrefuted');
    for (const { text, pieces } of [...answer.claim.conditions, ...answer.claim.lines])
      assert.equal(pieces.map((piece) => piece.text).join(''), text);
    const [{ from, to }] = answer.claim.conditions;
    assert.match(source.slice(from, to), /^(α|\\alpha) .* LCC$/);
  }
});

testBoth('a claim has the spellings and the warnings of a term', async ({ ask }) => {
  const source = claim('over lambda', 'let x = u in λy,z:A.t', '→beta (λy z.t){x\\u}');
  const { claim: read, warnings } = await ask({ ...brief, source });
  assert.equal(read.text, claim('over lambda', '(λx.λy.λz.t) u', '→beta (λy.λz.t){x\\u}'));
  assert.match(warnings[0].message, /types on binders are set aside/);
  assert.match((await ask({ op: 'parse', source })).warnings[0].message, /types on binders/);
});

testBoth('claims of every kind get the verdict that they deserve', async ({ ask }) => {
  for (const [verdict, ...lines] of [
    ['unrefuted', 'use prelude', 'over lambda', 'Y t =beta t (Y t)'],
    ['unrefuted', 'twice = λf.λx.f (f x)', 'over lambda', 'twice t u', '→* t (t u)'],
    ['unrefuted', 'over lambda-mu', 'where α′ fresh', '(μα.c) u', '→mu μα′.c{{α\\^α′ u}}'],
    ['unrefuted', 'where p ←plain o', 'P(o) = P(p)'],
    ['unrefuted', 't{x\\u}', '←S t[x\\u]', '←dB (λx.t) u'],
    ['unrefuted', 'where x ∉ fv(t)', 't{x\\y} = t'],
    ['refuted', 'where x ∈ fv(t)', 't{x\\y} = t'],
    ['refuted', 't = u'],
    ['refuted', 't[x\\u] ⇝ t{x\\u}'],
    ['refuted', 'over lambda', '(λx.t) u →beta t[x\\u]'],
    ['unknown', '(λx.t) u ≃*structural t[x\\u]'],
    ['unknown', 'where x ∉ t, fv(x, t) = 1', 't = u'],
    ['unknown', '(λx.x) y →beta y'],
  ])
    assert.equal((await ask({ ...brief, source: claim(...lines) })).verdict, verdict, lines.at(-1));
});

testBoth('a counterexample names the line that fails', async ({ ask }) => {
  const source = claim('(λx.t) u', '→dB t[x\\u]', '→Sgc t');
  const { counterexample } = await ask({ op: 'test', source });
  assert.deepEqual([counterexample.line, counterexample.index], [4, 2]);
  assert.equal(counterexample.values.t, 'x');
  assert.equal(counterexample.system, 'single');
  assert.equal(counterexample.rescue.condition.text, 'x ∉ t');
});

testBoth('a chain stays wrong without the options of its claim', async ({ ask }) => {
  for (const [options, ...lines] of [
    [{ theory: 'tau' }, 'over lambda-mu', '[β]μα.c ≃* c{α\\β}'],
    [{}, 'over lambda-mu', '[β]μα.c ≃ c{α\\β}'],
    [{ system: 'by-value' }, 'over lambda', '(λx.t) u → t{x\\u}'],
    [{ system: 'by-value' }, 'over lambda', '(λx.t) u →* t{x\\u}'],
  ]) {
    const { counterexample } = await ask({ op: 'test', source: claim(...lines), ...options });
    const checked = await ask({ op: 'check', source: counterexample.chain });
    assert.equal(checked.verdict, 'wrong', counterexample.chain);
    assert.doesNotMatch(checked.reason, /one label|line names|Write /);
  }
});

testBoth('a faulty claim gets an error at its place', async ({ request }) => {
  for (const [message, at, ...lines] of [
    [/c is a command, but a term/, 'c', 'λx.c = t'],
    [/t is a term, but a command/, 't', 'LCC⟨t⟩ = c'],
    [/stands for a term/, 'u', 'λu.t = t'],
    [/is a context. Fill it/, 'L', 'L t', '= t'],
    [/read as a definition/, 'f', 'f t = t'],
    [/is no context/, 'K', 'K⟨t⟩ = t'],
    [/bracket L⟨ at .* is never closed/, 'L⟨', 'L⟨t', '= t'],
    [/follows no context/, '⟨', '(t)⟨u⟩ = t'],
    [/above the first schema/, 'where', 't = u', 'where x ∉ t'],
    [/stands for a term/, 't', 'c⟦α\\^t s⟧ = c'],
    [/Which substitution/, '[x :=', 't[x := u] = t'],
    [/s is a stack, but a term/, 's', 't s = t'],
    [/both as a variable and as a name/, 'a', 'λa.μa.c = t'],
    [/no condition/, 'linear', 'where linear', 't = t'],
    [/no commands/, 'lambda', 'over lambda', 'c = c'],
    [/axiom, never a reduction rule/, '→exsubs t', 't →exsubs t'],
    [/∼ needs the system/, '∼ u', 't ∼ u'],
    [/one schema and no step/, 't u', 't u'],
    [/closed definitions only/, 'K', 'K = λx.y', 'K t = t'],
  ]) {
    const source = claim(...lines);
    const { error } = await request({ op: 'test', source });
    assert.match(error.message, message);
    assert.equal(source.slice(error.from, error.to), at, error.message);
  }
  const deep = claim(`${'('.repeat(100_000)}t${')'.repeat(100_000)} = t`);
  assert.equal((await request({ op: 'test', source: deep })).error.code, 'size-limit');
});

testBoth('check refuses a claim, and a schema is offered `use schemas`', async ({ request }) => {
  const source = claim('(λx.t) u', '→beta t');
  for (const options of [{}, { recover: true }, { exercise: { start: '(λx.t) u' } }])
    assert.equal((await request({ op: 'check', source, ...options })).error.code, 'claim');
  for (const [op, text] of [
    ['parse', 'μα.c'],
    ['parse', 'L⟨t⟩'],
    ['check', 'L⟨λx.t⟩ u →dB L⟨t[x\\u]⟩'],
    ['test', 't = t'],
  ]) {
    const { error } = await request({ op, source: text });
    assert.match(error.message, /`use schemas`/);
    const mended = applied(text, error.fixes.at(-1));
    assert.ok((await request({ op: op === 'check' ? 'test' : op, source: mended })).ok, mended);
  }
  assert.doesNotMatch((await request({ op: 'parse', source: 'μα.x' })).error.message, /schemas/);
});

testBoth('another operation takes an instance that uses its binders', async ({ ask }) => {
  const seen = new Set();
  for (let instance = 0; instance < 6; instance++) {
    const left = claim('[α′]λx.μα.[β′]λy.μβ.c');
    const right = claim('[β′]λy.μβ.[α′]λx.μα.c');
    const answer = await ask({ op: 'equivalent', left, right, theory: 'tau', instance });
    assert.equal(answer.verdict, 'equivalent');
    for (const letter of 'xyαβ') assert.ok(answer.instance.values.c.includes(letter));
    assert.equal(answer.instance.sources.left, answer.left.text);
    assert.match(answer.instance.sentence, /one instance, with c = /);
    seen.add(answer.left.text);
  }
  assert.ok(seen.size > 3);
  const source = claim('(λx.t) u');
  const { steps, instance } = await ask({ op: 'trace', source, system: 'lambda-mu' });
  assert.ok(steps[0].object.text.includes(instance.values.u));
  const mixed = await ask({ op: 'equivalent', left: source, right: 't', theory: 'tau' });
  assert.match(mixed.warnings[0].message, /on the other side it is a metavariable/);
});

testBoth('an assumed equation is tried in every context', async ({ ask }) => {
  const rho = { op: 'test', left: '[β]μα.c', right: 'c{α\\β}', system: 'meaningful' };
  const { counterexample, claim: stated } = await ask(rho);
  assert.equal(stated.text, claim('P(O⟨[β]μα.c⟩)', '∼meaningful P(O⟨c{α\\β}⟩)'));
  const last = counterexample.play.at(-1);
  assert.equal(last.partner, undefined);
  const stuck = last[last.side === 'left' ? 'right' : 'left'].text;
  assert.deepEqual((await ask({ op: 'redexes', source: stuck, system: 'meaningful' })).redexes, []);

  const theta = { op: 'test', left: 'μα.[α]t', right: 't', system: 'meaningful' };
  const { rescue } = (await ask(theta)).counterexample;
  assert.equal(rescue.field, 'left');
  const left = applied(theta.left, rescue.fix);
  assert.equal((await ask({ ...theta, ...brief, left })).verdict, 'unrefuted');
  assert.equal((await ask({ ...theta, left, system: 'lambda-mu', eta: true })).verdict, 'refuted');
});

testBoth('∼ matches steps, and a graph that is cut off refutes nothing', async ({ ask }) => {
  const grow = (name) => `(λx.x x ${name}) (λx.x x ${name})`;
  for (const [verdict, source] of [
    ['valid', '(λx.x) y ∼lambda-mu (μα.[β]z) y'],
    ['valid', '(λx.x x) (λx.x x) ~~lambda-mu (λx.(λy.y y) (λy.y y)) z'],
    ['wrong', '(λx.x) y ∼lambda-mu y'],
    // Both can take two steps, but only the right can stop after one.
    ['wrong', '(λx.x) ((λx.x) y) ∼lambda-mu (λx.z) ((λx.x) y)'],
    ['wrong', `${grow('a')} ∼lambda-mu (λx.y) (${grow('a')})`],
    ['unknown', `${grow('a')} ∼lambda-mu ${grow('b')}`],
    ['wrong', '(λx.x) y ∼meaningful (λx.x) y'],
    ['wrong', 'x ∼ x'],
  ])
    assert.equal((await ask({ op: 'check', source })).verdict, verdict, source);
  const exercise = { start: '(λx.x) y', goal: '(λx.z) y' };
  assert.equal((await ask({ op: 'check', source: '∼lambda-mu (λx.z) y', exercise })).solved, false);

  const pair = { op: 'bisimulation', theory: 'structural', system: 'meaningful', left: 'x[x\\y]' };
  assert.equal((await ask({ ...pair, right: 'z[x\\y]' })).bisimilar.verdict, 'holds');
  assert.equal((await ask({ ...pair, right: 'y' })).bisimilar.play.length, 1);
  assert.equal((await ask({ ...pair, right: 'x[x\\y]' })).bisimilar, undefined);
});

test('`lambda-m test` has the usual exit codes, and `check` passes no claim', () => {
  const [holds, fails, few] = ['t = t', 't = u', 'x\n= x'].map((line, at) =>
    save(`claim${at}.txt`, claim(line)),
  );
  const statusOf = (...args) => run(args).status;
  assert.equal(statusOf('test', '--max-instances', '200', holds), 0);
  assert.equal(statusOf('test', few), 3);
  assert.equal(statusOf('test', few, fails), 1);
  assert.equal(statusOf('test', 't = t'), 2);
  assert.equal(statusOf('check', holds), 2);
  assert.match(run(['check', holds]).stderr, /counterexample with `test`/);
});
