// Claims with `exists` and `then`, planted redexes, and the properties of a system.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './command.mjs';
import { readCases, testBoth } from './engines.mjs';

const claim = (...lines) => ['use schemas', ...lines].join('\n');
const brief = { op: 'test', maxInstances: 200 };
const cases = [...readCases('rare.jsonl'), ...readCases('diagrams.jsonl')];

for (const { name, source, verdict, within } of cases)
  testBoth(`${name}: ${verdict}`, async ({ ask }) => {
    const answer = await ask({ op: 'test', source });
    assert.equal(answer.verdict, verdict, answer.summary);
    if (verdict === 'unrefuted') assert.ok(answer.tested >= 1000, answer.summary);
    if (!within) return;
    const { diagram, loop, chain, graph, system, eta } = answer.counterexample;
    const start = diagram?.apex.object ?? loop.objects[0];
    assert.ok(start.size <= within, start.text);
    const checked = await ask({ op: 'check', source: chain });
    assert.equal(checked.verdict, diagram?.closing[0].arrow === '=' ? 'wrong' : 'valid', chain);
    await ask({ op: 'graph', source: graph.source, system, eta, maxNodes: 20 });
  });

testBoth('a peak has all the reducts of its sides, and none is on both', async (engine) => {
  const { counterexample } = await engine.ask({ ...brief, property: 'diamond' });
  const { shape, apex, sides, closing } = counterexample.diagram;
  assert.equal(shape, 'peak');
  assert.deepEqual(closing, [
    { arrow: '→', label: 'lambda-mu', name: 'p1' },
    { arrow: '←', label: 'lambda-mu', name: 'p′' },
  ]);
  const reducts = async ({ text }) =>
    (await engine.ask({ op: 'redexes', source: text, system: 'lambda-mu' })).redexes;
  for (const { object, rule, node, reachesCount } of sides) {
    const step = (await reducts(apex.object)).find((each) => each.node === node);
    assert.equal(step.rule, rule);
    await engine.assertAlpha(step.object.text, object.text);
    assert.equal(reachesCount, (await reducts(object)).length);
  }
  for (const left of sides[0].reaches)
    for (const right of sides[1].reaches)
      assert.ok(!(await engine.alphaEqual(left.text, right.text)));
});

testBoth('a broken square is one that the operation bisimulation finds broken', async ({ ask }) => {
  const question = { ...brief, property: 'strong-bisimulation', theory: 'laurent' };
  const { diagram, view, theory, system } = (await ask(question)).counterexample;
  assert.deepEqual([diagram.shape, view, theory], ['square', 'bisimulation', 'laurent']);
  const [left, right] = [diagram.apex, diagram.sides[0]].map(({ object }) => object.text);
  assert.equal((await ask({ op: 'bisimulation', left, right, theory, system })).verdict, 'fails');
});

testBoth('a property is the claim that it writes', async ({ ask }) => {
  const question = { property: 'locally-confluent', system: 'plain' };
  const { claim: source } = await ask({ op: 'property', ...question });
  const answer = await ask({ ...brief, source });
  assert.deepEqual(await ask({ ...brief, ...question }), answer);
  assert.equal(answer.verdict, 'unrefuted');
  assert.equal(answer.claim.text, source.replace(/^--.*\n/m, ''));
  assert.deepEqual(answer.claim.exists, ['p1']);
});

const omega = '(λx.x x) (λx.x x)';
const grower = '(λx.x x x) (λx.x x x)';

testBoth('a search that is cut off refutes nothing, unless a fact does', async ({ ask }) => {
  const joined = (left, right) =>
    ask({ op: 'test', source: claim('exists p', left, '→*beta p', `←*beta ${right}`) });
  const endless = await joined(grower, omega);
  assert.deepEqual([endless.verdict, endless.undecided], ['unknown', 1]);
  assert.equal((await joined(omega, 'y')).verdict, 'refuted');
  const apart = await joined(`(λz.y) (${grower})`, 'z');
  assert.match(apart.counterexample.reason, /no reduct in common/);
  assert.equal((await joined(`(λz.y) (${grower})`, 'y')).tested, 1);
});

testBoth('terminates is false on a cycle or on growth, and else undecided', async ({ ask }) => {
  const ends = (object, system) =>
    ask({ op: 'test', source: claim(`then terminates(${object}, ${system})`) });
  const cycle = (await ends(`(λz.y) (${omega})`, 'beta')).counterexample.loop;
  assert.deepEqual([cycle.rules, cycle.from, cycle.node], [['beta'], 0, 0]);
  const growth = (await ends(grower, 'dB,S')).counterexample.loop;
  assert.deepEqual([growth.rules, growth.from, growth.node], [['dB', 'S'], 0, 1]);
  assert.equal((await ends(grower, 'meaningful')).undecided, 1);
  assert.equal((await ends(omega, 'plain')).tested, 1);
});

testBoth('λμ is found not to terminate', async ({ ask }) => {
  const { loop } = (await ask({ op: 'test', property: 'terminating' })).counterexample;
  assert.equal(loop.objects[0].size, 9);
});

testBoth('a rule that only grows is found not to terminate', async ({ ask }) => {
  const rules = ['use rules', 'rule wrap: t u → λz.t u', 'system s = wrap'];
  const source = claim(...rules, 'then terminates(o, s)');
  const { loop } = (await ask({ op: 'test', source })).counterexample;
  assert.deepEqual([loop.objects[0].size, loop.node], [3, 1]);
});

testBoth('a definition may be called exists or then', async ({ ask }) => {
  const verdictOf = async (...lines) => (await ask({ ...brief, source: claim(...lines) })).verdict;
  for (const word of ['exists', 'then'])
    for (const definition of [`${word} = λx.x`, `${word} x = x`])
      assert.equal(await verdictOf(definition, `${word} t`, '→beta t'), 'unrefuted', definition);
  assert.equal(await verdictOf('then t = t'), 'unrefuted');
  assert.equal(await verdictOf('then fv(x, t) = 1'), 'refuted');
});

testBoth('any condition on an object may be the conclusion', async ({ ask }) => {
  const keeps = (arrow) =>
    ask({ ...brief, source: claim(`where o ${arrow} p, x ∈ fv(o)`, 'then x ∈ fv(p)') });
  const kept = await keeps('≃*structural');
  assert.deepEqual([kept.verdict, kept.claim.lines], ['unrefuted', []]);
  assert.equal(kept.claim.conclusion.text, 'fv(x, p) ≠ 0');
  const { values, left } = (await keeps('→S')).counterexample;
  assert.equal(left.text, values.p);
  assert.doesNotMatch(values.p, /x/);
});

testBoth('an unrefuted claim names the rules that no instance reached', async ({ ask }) => {
  const source = claim('over lambda-es', 'where o →plain p', 'o↓', '=β p↓');
  const { unreached, summary } = await ask({ ...brief, source });
  assert.deepEqual(unreached, ['dM', 'N', 'C']);
  assert.match(summary, /No instance reached dM, N or C\./);
});

testBoth('what cannot be searched for is refused, at its place', async ({ request }) => {
  for (const [lines, message, line] of [
    [['exists L', 'o', '→ p'], /metavariable for a term or a command/, 2],
    [['exists p', 'o', '→ p'], /between the first and the last/, 2],
    [['exists t', 'o', '→ λx.t', '← o′'], /one whole line/, 2],
    [['where plain(p)', 'exists p', 'o', '→ p', '← o′'], /no condition can speak/, 2],
    [['exists p', 'o', '← p', '→ o′'], /first come steps forwards/, 5],
    [['then terminates(o, nothing)'], /A system or a list of rules/, 2],
    [['then linear(C)'], /on a term or a command/, 2],
    [['then plain(o)', '→ p'], /ends with the one condition/, 3],
  ]) {
    const { error } = await request({ ...brief, source: claim(...lines) });
    assert.match(error.message, message);
    assert.equal(error.line, line, error.message);
  }
});

test('the command writes a property as a claim that it can test', () => {
  const written = run(['property', 'deterministic', '--system', 'plain', '--write']);
  assert.equal(written.status, 0);
  assert.equal(run(['test'], written.stdout).status, 1);
  assert.equal(run(['property', 'terminating', '-s', 'plain', '--max-instances', '200']).status, 0);
  assert.equal(run(['property', 'pretty']).status, 2);
});
