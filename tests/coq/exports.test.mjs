// Coq on the exports, on forgeries of them, and on the definitions. With LAMBDA_M_COQ=all it is given
// every case, and otherwise a sample.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { run, save } from '../protocol/command.mjs';
import { native, readCases } from '../protocol/engines.mjs';
import { contractClashes, lawsWithClashes } from './clashes.mjs';
import { assertAllProved, assertProved, compile, exported, interact } from './coqc.mjs';
import { coqAxiom, verdictsOn } from './steps.mjs';

const takesAll = process.env.LAMBDA_M_COQ === 'all';
const oneIn = (every, cases) => cases.filter((_, at) => takesAll || at % every === 0);

const table = await native.ask({ op: 'calculus' });
const definitions = await exported({ part: 'definitions' });

const pairsOf = (file) =>
  readCases(file)
    .filter(({ op = 'equivalent', verdict }) => op === 'equivalent' && verdict === 'equivalent')
    .map(({ theory, left, right }) => ({ of: 'equivalent', theory, left, right }));
const lawsIn = (text) =>
  new Set([...text.matchAll(/^ {2}(?:forth|back) (\w+)/gm)].map(([, law]) => law));

const traces = [
  ['lambda-mu', '(λx.x x) ((μα.[α]f (μβ.[α]λy.y)) z)'],
  ['lambda-m', '(λx.λy.x y) ((μα.[α]x) y z) w'],
  ['lambda-m', '(([γ]μδ.[δ]x)⟦δ\\^α y⟧ )⟦α\\^β z · w⟧'],
  ['lambda-m', '([γ]f (μδ.[α]x) (μδ.([ε]x)⟦ε\\^β y⟧))⟦α\\^γ u⟧⟦β\\^γ v⟧'],
  ['lambda-m', '([γ]x)⟦α\\^β y · (λx.x) z · w⟧'],
  ['meaningful', '(λx.x y) (λz.μα.[α]z (μβ.[α]z)) w'],
  ['plain', '(λx.μα.[α]x) y z w'],
  ['parigot', 'λx.(μα.[α]μβ.[β]f) x', true],
  ['by-value', '(λx.x) (μα.[α]f (μβ.[α]y))'],
  ['single', '(λx.x x) (μα.[α]f (μβ.[α]y)) v w'],
  ['single', '([ε]x)⟦ε\\^α y⟧⟦α\\^β z⟧'],
].map(([system, source, eta]) => ({ of: 'trace', system, source, eta }));

// The tests below this one need what it compiles.
test('Coq accepts the definitions and their guards', () => {
  const guards = ['x_is_not_y', 'structural_keeps_identifiers', 'only_plain_forms', 'es4_guarded'];
  const asked = guards.map((guard) => `Print Assumptions ${guard}.\n`).join('');
  assertProved('LambdaM', definitions + asked, guards.length);
  compile('trial', readFileSync(new URL('trial.v', import.meta.url), 'utf8'));
});

test('each law has its guards, and its left sides that clash', () => {
  const laws = [...definitions.matchAll(/^Definition (\w+) : law :=/gm)].map(([, law]) => law);
  assert.deepEqual(laws.toSorted(), lawsWithClashes.toSorted());
  for (const law of laws)
    assert.ok(
      definitions.includes(`Fact ${law}_guarded : guarded ${law} `) ||
        definitions.includes(`guarded ${law}\n`),
      law,
    );
});

test('each theory and each list of rules has in Coq what it has in the table', () => {
  const listed = (name) =>
    definitions.match(new RegExp(`^Definition ${name} :=[^[]*\\[(.*)\\]`, 'm'))[1].split('; ');
  for (const { name, axioms } of table.theories)
    assert.deepEqual(
      listed(name.replace('-', '_')),
      axioms.map((axiom) => coqAxiom(name, axiom)),
    );
  const lists = {
    'lambda-mu': 'lambda_mu',
    'lambda-m': 'lambda_m',
    plain: 'plain_rules',
    meaningful: 'meaningful_rules',
  };
  for (const { name, rules } of table.systems)
    if (name in lists) assert.deepEqual(listed(lists[name]), rules);
});

test('the command prints one file that Coq accepts alone, even for several chains', () => {
  const files = ['(λx.x) y →beta y', 'x ≃theta μα.[α]x'].map((chain, at) =>
    save(`${at}.txt`, chain),
  );
  const { status, stdout } = run(['check', '--format', 'coq', ...files]);
  assert.equal(status, 0);
  assert.doesNotMatch(stdout, /Require.*LambdaM/);
  assertProved('alone', stdout, 2);
});

test('Coq accepts the equivalences of the paper', () =>
  assertAllProved('paper', oneIn(2, pairsOf('paper.jsonl'))));

test('Coq accepts the generated equivalences', () =>
  assertAllProved('generated', oneIn(20, pairsOf('equivalence.jsonl'))));

test('Coq accepts a step by each axiom of each theory', async () => {
  const valid = readCases('steps.jsonl').filter((step) => step.valid);
  const firsts = new Map(valid.map((step) => [`${step.theory} ${step.axiom}`, step]));
  const chains = [...firsts.values()].map(({ theory, left, axiom, right }) => ({
    of: 'check',
    theory,
    source: `${left}\n≃${axiom} ${right}`,
  }));
  const laws = lawsIn(await assertAllProved('axioms', chains));
  for (const { name } of table.axioms) assert.ok(laws.has(name), name);
});

test('Coq accepts traces that reach every rule', async () => {
  const laws = lawsIn(await assertAllProved('traces', traces));
  assert.deepEqual([...laws].sort(), table.rules.map(({ name }) => name).sort());
});

test('Coq accepts chains with every arrow, and whatever the identifiers and the link', async () => {
  const sources = [
    '(λx.x) ((λy.y) z) = (λy.y) ((λy.y) z) →* z ←beta (λw.z) v ←* (λf.f v) (λw.z) →* (λf.f v) (λw.z)',
    '(x y)[x\\λz.z] ⇝ z[z\\y] ⇝* y ⇜* (x y)[x\\λz.z] ≃exsubs x[x\\λz.z] y ≃* μα.[α](x y)[x\\λz.z]',
    '(λx.λy.x) u v =beta (λz.z) u',
    '(λy.λx.t) v ≃*sigma1,sigma7 μα.[α]λx.(λy.t) v',
    'λx.f x =βη f',
    "(λé.λx″.μé.[é]é x″ Qed) α_1' →beta λx″.μé.[é]α_1' x″ Qed",
    'let id = \\x -> x\neval one :\n  id id y\n  =d> (\\x -> x) id y\n  =b> id y\n  =~> y\nconf two :\n  id y\n  =*> y',
  ];
  const link = 'https://example.org/#*) "open (*) (* "';
  const chain = { start: 'x', steps: [{ arrow: '←', label: 'beta', text: '(λy.y) x' }] };
  await assertAllProved('chains', [
    ...sources.map((source) => ({ of: 'check', source })),
    { chain, link },
    { of: 'trace', system: 'lambda-mu', source: 'x' },
    { of: 'trace', system: 'lambda-mu', source: '(λx.x x) (λx.x x)' },
    { of: 'trace', system: 'plain', source: '(λx.λy.x) u v', maxSteps: 1 },
    { of: 'equivalent', theory: 'structural', left: 'x[x\\y]', right: '(λz.z) y' },
  ]);
});

/** A theorem with one fault, in each of three ways. */
function forgeriesOf(text, laws) {
  const [statement, proof] = text.split(/^(?=Proof\.)/m);
  const steps = proof.split(/^(?= {2}(?:forth|back|finish))/m);
  const taken = [...steps.keys()].filter((at) => /^ {2}(forth|back)/.test(steps[at]));
  const at = taken[taken.length >> 1];
  const [, law] = steps[at].match(/^ {2}\w+ (\w+)/);
  const changed = (step) => statement + steps.with(at, step).join('');
  return [
    statement.replace(/\(Var "[^"]*"\)/, '(Var "forged")') + proof,
    statement.replace(/\(Var "[^"]*"\)(?![\s\S]*\(Var )/, '(Var "forged")') + proof,
    changed(''),
    ...oneIn(
      4,
      laws.filter((other) => other !== law),
    ).map((other) => changed(steps[at].replace(` ${law}`, ` ${other}`))),
  ];
}

test('Coq rejects an export with an identifier changed, a step left out, or another law', async () => {
  const samples = [...pairsOf('paper.jsonl'), ...traces];
  let session = 'Require Import LambdaM.\n';
  const honest = [];
  let count = 0;
  for (const fields of samples.filter((_, at) => at % (takesAll ? 2 : 8) === 0)) {
    const text = (await exported({ ...fields, part: 'theorem', name: 'it' })).replace(
      /^Require.*\n|^Print.*\n/gm,
      '',
    );
    if (lawsIn(text).size === 0) continue;
    const laws = fields.theory
      ? table.theories
          .find(({ name }) => name === fields.theory)
          .axioms.map((axiom) => coqAxiom(fields.theory, axiom))
      : table.systems.find(({ name }) => name === fields.system).rules;
    honest.push(count);
    for (const each of [text, ...forgeriesOf(text, laws)]) {
      const name = `it${count++}`;
      session += `${each.replace('it_holds', name)}Abort All.\nLocate ${name}.\n`;
    }
  }
  const said = interact(session);
  assert.doesNotMatch(said, /Syntax error|was not found/);
  const numbers = (pattern) => [...said.matchAll(pattern)].map(([, number]) => Number(number));
  assert.ok(honest.length > 1);
  assert.deepEqual(numbers(/Constant Top\.it(\d+)/g), honest);
  assert.equal(numbers(/No object of basename it(\d+)/g).length, count - honest.length);
});

test('Coq refuses the forged steps, and allows the others', async () => {
  const cases = oneIn(16, readCases('steps.jsonl'));
  const verdicts = await verdictsOn(cases);
  for (const [at, step] of cases.entries())
    assert.equal(verdicts[at] === 'allowed', step.valid, JSON.stringify(step));
});

// No forged step of steps.jsonl gets as far as a side condition.
test('a step that has the form of its axiom and breaks a condition is refused by both', async () => {
  const cases = [
    ['structural', 'exsubs', '(x x)[x\\u]', 'x[x\\u] x'],
    ['structural', 'exsubs', '(λy.x)[x\\y]', 'λy.x[x\\y]'],
    ['structural', 'exrepl', '([γ]μβ.[δ]z)⟦α\\^β u⟧', '[γ]μβ.([δ]z)⟦α\\^β u⟧'],
    ['structural', 'exren', '[β]μα.[α]λx.μγ.[α]x', '[α]λx.μγ.[β]μα.[α]x'],
    ['structural', 'ppop', '[γ]λx.μα.[α]λy.μβ.[δ]x', '[α]λy.μβ.[γ]λx.μα.[δ]x'],
    ['structural', 'theta', 'μα.[α]f (μβ.[α]x)', 'f (μβ.[α]x)'],
    ['tau', 'tau8', '[γ]μα.[δ]μα.[α]x', '[δ]μα.[γ]μα.[α]x'],
    ['laurent', 'sigma8', '[α]μβ.[γ]μα.[β]x', '[γ]μα.[α]x'],
    ['regnier', 'sigma1', '(λy.λx.y) x', 'λx.(λy.y) x'],
    ['regnier-es', 'es3', 't[y\\x][x\\u]', 't[x\\u][y\\x]'],
    ['laurent-es', 'es3', '(μβ.[α]x)[x\\μγ.[β]y]', 'μβ.[α]x[x\\μγ.[β]y]'],
  ].map(([theory, axiom, left, right]) => ({ theory, axiom, left, right }));
  assert.deepEqual(await verdictsOn(cases), Array(cases.length).fill('refused'));
  for (const { theory, axiom, left, right } of cases) {
    const source = `${left} ≃${axiom} ${right}`;
    assert.equal((await native.ask({ op: 'check', theory, source })).verdict, 'wrong', source);
  }
});

test('whatever Coq allows where two identifiers are spelt alike, the checker accepts', async (context) => {
  const clashes = contractClashes(takesAll ? 1 : 9);
  const allowed = new Set();
  for (const { law, refused, chain } of clashes) {
    if (refused) continue;
    assert.ok(chain, `a left side of ${law} does not match it`);
    const theory = law.startsWith('es') ? 'laurent-es' : undefined;
    const { verdict, reason } = await native.ask({ op: 'check', source: chain, theory });
    // That is the theory's to refuse, and not the axiom's.
    if (/is not a plain form/.test(reason)) continue;
    assert.equal(verdict, 'valid', `${chain}\n${reason}`);
    allowed.add(law);
  }
  const refused = clashes.filter((clash) => clash.refused).length;
  context.diagnostic(`${refused} of ${clashes.length} left sides are refused`);
  assert.ok(refused > clashes.length / 10);
  assert.deepEqual([...allowed], lawsWithClashes);
});
