// Chains with the paper's labels and a textbook's substitutions, and files of one term a line.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { testBoth } from './engines.mjs';

const r = String.raw;

async function assertVerdicts(engine, rows) {
  for (const [source, expected, fields] of rows) {
    const { verdict, reason } = await engine.ask({ op: 'check', source, ...fields });
    assert.equal(verdict, expected === 'valid' ? 'valid' : 'wrong', `${source}: ${reason}`);
    if (expected !== 'valid') assert.match(reason, expected);
  }
}

testBoth('a label may name a group of rules, a system or a theory', (engine) =>
  assertVerdicts(engine, [
    [r`(λx.x) u →B x[x\u]`, 'valid'],
    [r`(λx.x)[y\v] u →B x[x\u][y\v]`, /This is dB, and not B/],
    [r`(λx.x) u →*B,S u`, 'valid'],
    [r`([α]x)⟦α\^β u⟧ →R [β]x u`, 'valid'],
    [r`([α]x)⟦α\^β u⟧ →R• [β]x u`, /This is N, and R• stands for Nnl, Cnl or Rnl/],
    [r`([ω]x)⟦α\^β u⟧ \to_{\mathtt{R}^{\bullet}} [ω]x`, 'valid'],
    [r`x[x\u] →P u`, /This is S, and P stands for/],
    [r`(μα.[α]x) y \twoheadrightarrow_{\mathcal{P}} μβ.[β]x y`, 'valid'],
    [r`(λx.x) u →lambda-m x[x\u]`, 'valid'],
    ['(λx.x) u →lambda-m u', /This is beta/],
    ['(λx.x) u →*ΛM u', 'valid'],
    ['(λx.x) u →*lambda-mu u', 'valid'],
    ['(λx.x) u →λμ u', 'valid'],
    [r`(f u)[f\λx.x] →meaningful x[x\u]`, 'valid'],
    ['μα.[α]x →parigot x', 'valid'],
    ['[a]μb.[g]x ≃σ [g]x', 'valid'],
    [r`(λy.t)[x\u] ≃σ̃ λy.t[x\u]`, 'valid'],
    ['μα.[α]μβ.[β]x ≃*tau x', 'valid'],
    [
      'μα.[α]x ≃τ x',
      /names the theory tau, but the chain is read in structural/,
      { theory: 'structural' },
    ],
    ['μα.[α]x →τ x', /names a theory/],
    ['(λx.x) u ≃P u', /names reduction rules/],
    ['→parigot x', /does not allow/, { exercise: { start: 'μα.[α]x' } }],
    ['use prelude\nI B\n→B', 'valid'],
  ]),
);

testBoth('t[x := u] is a textbook’s where only that can be meant, and says so', async (engine) => {
  const textbook = '(λx.x x) a →β (x x)[x := a] = a a';
  await assertVerdicts(engine, [
    [textbook, 'valid'],
    ['(λx.x x) a → (x x)[x := a] = x[x := a] x[x := a] = a a', 'valid'],
    ['(λx.λy.x) y →β (λy.x)[x := y] = λy.y', /y would be captured by λy/],
    ['(λx.x) a →β x[x := b] = b', /should be a|gives a/],
    // These mean the explicit substitution.
    ['(λx.x) a → x[x := a] → a', 'valid'],
    ['(λx.x) a →dB x[x := a] = a', /reduction step by S/],
    [r`(λx.x) a →β x[x\a] = a`, /This is dB, not beta/],
  ]);
  const { warnings } = await engine.ask({ op: 'check', source: textbook });
  assert.match(
    warnings.map(({ message }) => message).join(),
    /^Because of this step, each t\[x := u\]/,
  );
  const exercise = { start: '(λx.x x) a' };
  const solved = async (source) => (await engine.ask({ op: 'check', source, exercise })).solved;
  assert.deepEqual(
    [await solved('→β (x x)[x := a]'), await solved('→β (x x)[x := a] = a a')],
    [false, true],
  );
});

test('--lines gives each place the number of its line in the file', () => {
  const lines = ['# terms', '', 'k = λx.λy.x', 'k a', 'i = λx.x', '', 'i a', 'i = λy.y', '(i c'];
  for (const lineBreak of ['\n', '\r\n', '\r']) {
    const text = lines.join(lineBreak);
    assert.deepEqual(run(['normalize', '--lines'], text).stderr.split('\n').slice(0, 6), [
      '<stdin>:8:1: error: i is defined twice: here, and at line 5, column 1.',
      '  i = λy.y',
      '  ^',
      '<stdin>:9:1: error: The bracket ( at line 9, column 1 is never closed.',
      '  (i c',
      '  ^',
    ]);
    const answers = run(['parse', '--lines', '--json'], text).stdout.trim().split('\n');
    assert.deepEqual(
      answers.map((answer) => JSON.parse(answer).error?.line),
      [undefined, undefined, 8, 9],
    );
  }
  const schemas = run(['normalize', '--lines'], 'use schemas\n\n\n\n(t u\n');
  assert.match(schemas.stderr, /^<stdin>:5:1: error: The bracket \( at line 5, column 1 is never/);
});

test('--lines answers each line, with the definitions above it', () => {
  const file = save('terms.lam', '-- terms\ndup = λx.x x\n\n  dup a\n(λx.\ndup b -- again\n');
  const { status, stdout, stderr } = run(['normalize', '--lines', file]);
  assert.deepEqual([status, stdout], [2, 'a a\nb b\n']);
  assert.match(stderr, /^terms.lam:5:\d+: error/);
  const answers = run(['parse', '--lines', '--json', file])
    .stdout.trim()
    .split('\n')
    .map(JSON.parse);
  assert.deepEqual(
    answers.map(({ file, ok }) => [file, ok]),
    [
      ['terms.lam:4', true],
      ['terms.lam:5', false],
      ['terms.lam:6', true],
    ],
  );
  assert.match(
    run(['check', '--lines'], '(λx.x) a → a\n(λx.x) a → b\n').stdout,
    /^<stdin>:1: valid \(1 step checked\)\n<stdin>:2: wrong/,
  );
});
