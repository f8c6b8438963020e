// Each text of a question has its own definitions, and so has each line of a long file.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './command.mjs';
import { testBoth } from './engines.mjs';

const withFix = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);
const definer = 'unit = λq.q\nunit unit';
const ofSides = ({ warnings }) =>
  warnings.filter(({ message }) => /other side defines/.test(message));

testBoth(
  'a name that only one side defines gets a warning, whose fix defines it',
  async ({ ask }) => {
    for (const [left, right] of [
      [definer, 'unit'],
      [definer, '  -- indented\n  unit'],
      [definer, 'use prelude; own = λx.x\nown unit'],
      [definer, 'own = unit\nown'],
      ['a = λq.q\nunit = a a\nunit', '(λunit.unit) unit'],
      ['use prelude\nI', 'id'],
      ['I = λq.q\nI', 'I'],
    ]) {
      const answer = await ask({ op: 'convertible', left, right });
      const [{ field, fixes }, ...others] = ofSides(answer);
      assert.deepEqual([field, others], ['right', []], right);
      const mended = await ask({ op: 'convertible', left, right: withFix(right, fixes[0]) });
      assert.deepEqual([mended.verdict, mended.warnings], ['convertible', []], right);
    }
    for (const right of ['λunit.unit', 'unit = λp.p\nunit', 'μunit.[unit]x', '[unit]x'])
      assert.deepEqual(
        (
          await ask({
            op: 'convertible',
            left: right.startsWith('[') ? 'unit = λq.q\n[a]unit' : definer,
            right,
          })
        ).warnings,
        [],
        right,
      );
    const prelude = await ask({ op: 'convertible', left: 'use prelude\nK', right: 'K' });
    assert.equal(prelude.warnings.length, 1);
  },
);

testBoth('every question about two texts gives that warning', async ({ ask }) => {
  const [system, theory] = ['lambda-mu', 'laurent'];
  const schemas = (text) => `use schemas\n${text} t`;
  for (const [fields, field] of [
    [{ op: 'convertible', left: 'unit', right: definer }, 'left'],
    [{ op: 'equivalent', theory, left: definer, right: 'unit' }, 'right'],
    [{ op: 'bisimulation', theory, system, left: definer, right: 'unit' }, 'right'],
    [
      { op: 'test', system, left: schemas(definer), right: schemas('unit'), maxInstances: 5 },
      'right',
    ],
    [{ op: 'instance', left: schemas(definer), right: 'unit' }, 'right'],
    [{ op: 'parse', source: 'unit', other: definer }, 'source'],
    [{ op: 'check', source: '', exercise: { start: 'unit', goal: definer } }, 'start'],
  ])
    assert.deepEqual(
      ofSides(await ask(fields)).map((each) => each.field),
      [field],
      fields.op,
    );
  const inherited = await ask({
    op: 'check',
    source: '',
    exercise: { start: definer, goal: 'unit' },
  });
  assert.deepEqual(inherited.warnings, []);
});

test('the command prints that warning, with its place and its fix', () => {
  for (const command of ['convertible', 'equiv'])
    assert.match(
      run([command, definer, 'f unit']).stderr,
      /^<right>:1:3: warning: unit is a free variable here.*\n {2}f unit\n {4}\^{4}\n {2}fix: Define unit here too\n/,
    );
});

test('--lines finds what a line needs among many definitions', () => {
  const many = Array.from({ length: 220 }, (_, at) => `d${at + 1} = d${at}`);
  const lines = [
    ...['use letters', 'd0 = λx.x', ...many, 'zero? = d9', 'tau = d9', 'K = λxy.x', 'e = g'],
    ...[
      'd220 a',
      'zero? b',
      String.raw`x[x\tau] c`,
      'Kuv',
      'd100 = a',
      'g = a',
      'use prelude',
      'e a',
    ],
  ];
  const { stdout, stderr } = run(['normalize', '--lines'], lines.join('\n'));
  assert.equal(stdout, 'a\nb\nc\nu\ng a\n');
  assert.deepEqual(stderr.match(/(?<=^<stdin>:).*?[a-z\d]\./gm), [
    '231:1: error: d100 is defined twice: here, and at line 102, column 1.',
    '226:5: error: g is used here, before its definition at line 232, column 1.',
    '233:1: error: `use prelude` comes before the definitions.',
  ]);
});
