// What the export to Coq states and refuses. tests/coq has Coq check it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { testBoth } from './engines.mjs';

const coq = (fields) => ({ op: 'export', format: 'coq', ...fields });
const pair = (left, right, theory = 'structural') => ({ of: 'equivalent', theory, left, right });
const trace = (system, source, more) => ({ of: 'trace', system, source, ...more });
const check = (source, more) => ({ of: 'check', source, ...more });

/** What the theorem says of its objects. */
async function said(engine, fields) {
  const { text } = await engine.ask(coq({ ...fields, part: 'theorem' }));
  return text
    .match(/ in\n((?: {2}[^( ].*\n| {2}\(exists.*\n)+)Proof\./)[1]
    .replace(/\s+/g, ' ')
    .trim();
}

testBoth('a theorem says what the answer says', async (engine) => {
  for (const [fields, statement] of [
    [pair('x', 'μα.[α]x'), 'equivalent structural o1 o2.'],
    [pair('x y', '(μα.[α]x) y'), 'exists p2, plain_form o2 p2 /\\ equivalent structural o1 p2.'],
    [
      pair('(λx.x) y', '(λz.z) y'),
      'exists p1 p2, plain_form o1 p1 /\\ plain_form o2 p2 /\\ equivalent structural p1 p2.',
    ],
    [pair('x y', '(μα.[α]x) y', 'tau'), 'equivalent tau o1 o2.'],
    [trace('lambda-mu', '(λx.x) y'), 'steps lambda_mu o1 o2.'],
    [trace('plain', '(λx.x) y'), 'plain_form o1 o2.'],
    [trace('plain', '(λx.λy.x) u v', { maxSteps: 1 }), 'steps plain_rules o1 o2.'],
    [
      trace('meaningful', '(λx.x) y'),
      'exists p1, plain_form o1 p1 /\\ star (meaningful meaningful_rules) p1 o2.',
    ],
    [check('y ← (λx.x) y = (λz.z) y'), 'step [beta] o2 o1 /\\ alpha o2 o3.'],
    [check('x ≃ μα.[α]x'), 'axiom_step (by_only [theta] structural) o1 o2.'],
    [check('x[x\\y] ⇝ y'), 'meaningful [S] o1 o2.'],
    [check('(λx.x) y =beta y'), '(exists p, steps lambda_mu o1 p /\\ steps lambda_mu o2 p).'],
  ])
    assert.equal(await said(engine, fields), statement);
});

testBoth('the statement has each object once, as the user spelt it', async (engine) => {
  const { text } = await engine.ask(coq({ ...pair('λx.λx.x', 'μκ.[κ]λfoo.λé.é'), name: 'lemma3' }));
  assert.equal(
    text.match(/^Theorem lemma3_holds.*?^Proof/ms)[0],
    `Theorem lemma3_holds :
  (* λx.λx.x *)
  let o1 := (Lam "x" (Lam "x" (Var "x"))) in
  (* μκ.[κ]λfoo.λé.é *)
  let o2 := (Mu "κ" (Named "κ" (Lam "foo" (Lam "é" (Var "é"))))) in
  equivalent structural o1 o2.
Proof`,
  );
});

testBoth('nothing after Part 1 can change what a statement means', async (engine) => {
  const { text } = await engine.ask(coq(pair('(μα.[α]x) y', 'x y')));
  const rest = text.slice(text.indexOf('(** * Part 2')).replace(/\(\*.*?\*\)/gs, '');
  // A command begins with a capital or an attribute, and a tactic does not.
  const commands = rest.matchAll(/(?:^|\.\s)[\s{}*+-]*(#|(?:Tactic |Print )?[A-Z]\w*)/g);
  assert.deepEqual([...new Set([...commands].map(([, word]) => word))].sort(), [
    'Definition',
    'Fixpoint',
    'Lemma',
    'Ltac',
    'Print Assumptions',
    'Proof',
    'Qed',
    'Tactic Notation',
    'Theorem',
  ]);
});

testBoth('a link can end no comment, and begin no string', async (engine) => {
  const { text } = await engine.ask(coq({ ...pair('x', 'x'), part: 'theorem', link: '*) "(*)' }));
  assert.ok(text.includes('\n(* * ) ″( * ) *)\n'));
});

testBoth('what has no proof is refused with the reason', async (engine) => {
  const rules = 'use rules\nrule gc: t[x\\u] → t where x ∉ t\nsystem own = dB, gc\n';
  const exercise = { start: '(λx.x) ((λx.x) y)' };
  for (const [fields, code, reason] of [
    [pair('x', 'y'), 'bad-request', /not equivalent under/],
    [check('(λx.x) y\n→beta z'), 'bad-request', /Line 2 is wrong\. \w/],
    [check('→beta (λx.x) y', { exercise }), 'bad-request', /not solved/],
    [check('x'), 'bad-request', /no step/],
    [check('(λx.x) y\n→ y\n↛'), 'bad-request', /Line 3 says that an arrow does not hold/],
    [check('x ≄ y'), 'bad-request', /does not hold/],
    [trace('own', `${rules}x[y\\z]`), 'bad-request', /that the text defines/],
    [check(`${rules}x[y\\z] →gc x`), 'bad-request', /that the text defines/],
    [check(`${rules}(λx.x) y →own x[x\\y]`), 'bad-request', /that the text defines/],
    [
      {
        rulesFrom: rules,
        chain: { start: 'x[y\\z]', steps: [{ arrow: '→', label: 'gc', text: 'x' }] },
      },
      'bad-request',
      /that the text defines/,
    ],
    [check('x ∼lambda-mu x'), 'bad-request', /says ∼/],
    [check('use prelude\nfact 5\n=beta 120'), 'bad-request', /Line 3 rests on the fast machine/],
    [check('x[x\\y] =beta y'), 'bad-request', /explicit operator.*Write those steps/],
    [check('use schemas\n(λx.t) u → t{x\\u}'), 'claim', /is a claim/],
    [pair('use schemas\nt', 'use schemas\nμα.[α]t'), 'claim', /is a claim/],
    [trace('lambda-mu', 'use schemas\n(λx.t) u'), 'claim', /is a claim/],
    [
      { chain: { start: 'x', steps: [{ arrow: '→', text: 'y' }] } },
      'bad-request',
      /Line 2 is wrong/,
    ],
  ]) {
    const { error } = await engine.request(coq(fields));
    assert.equal(error?.code, code, JSON.stringify(fields));
    assert.match(error.message, /^There is no proof to export\. /);
    assert.match(error.message, reason);
  }
  for (const name of ['', '1a', 'a. Axiom b', 'é'])
    assert.match((await engine.request(coq({ ...pair('x', 'x'), name }))).error.message, /"name"/);
  assert.match((await engine.request(coq({}))).error.message, /"of" or "chain"/);
});

test('the command prints the parts alone, and keeps the exit code of the answer', () => {
  const inCoq = (command, ...args) => run([command, '--format', 'coq', ...args]);
  const definitions = inCoq('equiv', '--definitions');
  assert.equal(definitions.status, 0);
  assert.match(definitions.stdout, /Theorem x_is_not_y/);
  assert.match(
    inCoq('trace', '--theorem', 'x').stdout,
    /^Require Import LambdaM\.\n\n.*\nTheorem trace_holds/,
  );
  const refused = inCoq('equiv', 'x', 'y');
  assert.deepEqual([refused.status, refused.stdout], [1, '']);
  assert.match(refused.stderr, /no proof to export\. The two are not equivalent/);
  const stopped = inCoq('trace', '--max-steps', '1', '(λx.λy.x) u v');
  assert.equal(stopped.status, 3);
  assert.match(stopped.stdout, /\(\* The trace ends here, although steps are left\. \*\)/);
  assert.equal(run(['equiv', '--theorem', 'x', 'x']).status, 2);
  assert.equal(inCoq('normalize', 'x').status, 2);
});

test('among several files or lines, a theorem and a refusal say which they are for', () => {
  const files = Object.entries({
    'a.txt': 'x ≃ μα.[α]x',
    'wrong.txt': 'x ≃ y',
    'struck.txt': 'x ≄ y',
    'b*)".txt': '(λx.x) y → y',
  }).map(([name, chain]) => save(name, chain));
  const { stdout, stderr } = run(['check', '--format', 'coq', '--theorem', ...files]);
  assert.deepEqual(stdout.match(/^.*\nTheorem \w+/gm), [
    '(* From a.txt. *)\nTheorem chain_holds',
    '(* From b* )″.txt. *)\nTheorem chain_2_holds',
  ]);
  assert.match(stderr, /^wrong\.txt: error: There is no proof.*\nstruck\.txt: error: There is no/);
  const lines = run(['trace', '--format', 'coq', '--theorem', '--lines'], 'x\n\n(λx.x) y\n');
  assert.match(lines.stdout, /\(\* From <stdin>:3\. The theorem does not.*\nTheorem trace_2_holds/);
});
