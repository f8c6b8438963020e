// The files of Elsa, the λ-calculus proof checker. ELSA_TESTS names a folder of its own tests.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { readCases, testBoth } from './engines.mjs';

const r = String.raw;
const definitions = r`let skip = \a -> a
let first = \a b -> a
let loop = (\w -> w w) (\w -> w w)
`;
const check = (engine, blocks) => engine.request({ op: 'check', source: definitions + blocks });

testBoth('each arrow of Elsa means what it does there', async (engine) => {
  const two = r`(\a -> g a) ((\b -> b) c)`;
  for (const [steps, expected] of [
    [r`\a -> a =a> \b -> b`, 'valid'],
    [r`skip =a> \a -> a`, /takes =d>/],
    [r`(\a -> a) c =a> c`, /takes =b>/],
    [r`skip c =d> (\a -> a) c =d> skip c`, 'valid'],
    [r`skip =d> \b -> b`, /=d> renames nothing, but λa has become λb/],
    ['skip =d> first', /different terms/],
    [r`\skip -> skip =d> \skip -> (\a -> a)`, /different terms/],
    [r`(\a -> a) skip =b> skip`, 'valid'],
    ['skip c =b> c', /a name stays closed until =d> opens it/],
    [r`(\a b -> a) c =b> \d -> c`, /=b> renames nothing/],
    [r`(\a b -> a) b =b> \b -> b`, /b would be captured/],
    [r`(\a b -> a) b =b> \d -> b`, /λb would capture.*with =a>/],
    [r`${two} =b> g c`, /two steps/],
    [r`c =b> (\a -> a) c`, /goes the other way/],
    [r`c <b= (\a -> a) c`, 'valid'],
    [r`(\a -> a) c <b= c`, /goes the other way/],
    [r`\a -> skip a =e> skip`, 'valid'],
    [r`\a -> a a =e> a`, /still uses a/],
    [r`g <e= \a -> g a`, 'valid'],
    [r`${two} =n> g ((\b -> b) c) <n= ${two}`, 'valid'],
    [r`${two} =n> (\a -> g a) c`, /normal order takes/],
    [r`${two} =p> (\a -> g a) c <p= ${two}`, 'valid'],
    [r`${two} =p> g ((\b -> b) c)`, /applicative order takes \(λb.b\) c first/],
    [r`first c d =n> (\b -> c) d <n= first c d`, 'valid'],
    ['skip c =p> c <p= skip c', 'valid'],
    [r`(\a -> c) (skip d) =p> c`, /applicative order takes \(λa.a\) d first/],
    [r`skip c =n> (\a -> a) c`, /No step is taken/],
    // A step that would capture is still a step, and captures nothing.
    [r`(\a b -> a) b =*> \d -> b`, 'valid'],
    [r`(\a b -> a) b =~> \b -> b`, /not the normal form/],
    [r`(\a b -> a) b =a:s> (\a b -> a) b`, /asks for a normal form/],
    [r`c ((\a b -> a) b) (skip d) =n> c ((\a b -> a) b) d`, /normal order takes/],
    ['first (skip c) d =*> skip c =*> skip c <*= first (skip c) loop', 'valid'],
    ['first c d =*> d', /not the normal form, which is c/],
    [r`\a -> g a =*> g`, /not the normal form/],
    ['first c loop =n*> c <n*= skip c', 'valid'],
    [r`${two} =n*> (\a -> g a) c`, /normal order end in g c, and never/],
    [r`${two} =p*> (\a -> g a) c <p*= ${two}`, 'valid'],
    ['first c loop =p*> c', /applicative order go round a cycle/],
    [r`first skip loop =~> \z -> z`, 'valid'],
    ['skip (skip c) =~> skip c', /can be further reduced/],
    ['loop =~> loop', /can be further reduced/],
    [r`skip (\z -> loop) =*:w> \z -> loop`, 'valid'],
    ['skip (c loop) =*:w> c loop', /asks for a weak normal form/],
    ['skip (c loop) =*:h> c loop', 'valid'],
    [r`skip (\z -> loop) =*:h> \z -> loop`, /asks for a head normal form/],
    [r`(\z -> z) skip =b:s> \y -> y`, 'valid'],
    ['c loop =d:s> c loop', /asks for a normal form/],
    // None of these words is special there, and the two spellings are two variables.
    [r`(\mu in x_1 x1 k# fun' -> x_1 k#) a =b> \in x_1 x1 k# fun' -> x_1 k#`, 'valid'],
    [r`\x_1 x1 -> x_1 =a> \a b -> b`, /different terms/],
  ]) {
    const { verdict, reason, error } = await check(engine, `conf it :\n  ${steps}`);
    assert.equal(
      verdict,
      expected === 'valid' ? 'valid' : 'wrong',
      `${steps}: ${reason ?? error?.message}`,
    );
    if (expected !== 'valid') assert.match(reason, expected);
  }
});

testBoth('each proof of elsa-arrows.jsonl gets the verdict that Elsa gave it', async ({ ask }) => {
  for (const { source, valid } of readCases('elsa-arrows.jsonl'))
    assert.equal((await ask({ op: 'check', source })).verdict, valid ? 'valid' : 'wrong', source);
});

const homework = r`{- eval hidden : loop -}
eval good : skip c =d> (\a -> a) c =b> c
eval short :
  skip (skip c)
  =*> skip c
conf fine : skip (skip c) =*> skip c
eval endless : (\w -> w w w) (\w -> w w w) c =~> c
eval late : later =~> \q -> q
let later = skip skip
`;

testBoth('each block has a verdict, and an eval must end in a normal form', async (engine) => {
  const { blocks, lines, verdict, line, stepCount } = await check(engine, homework);
  assert.deepEqual(
    blocks.map(({ name, verdict }) => `${name} ${verdict}`),
    ['good valid', 'short wrong', 'fine valid', 'endless unknown', 'late valid'],
  );
  assert.deepEqual([verdict, line, stepCount], ['wrong', 8, 6]);
  assert.deepEqual(
    lines.slice(0, blocks[0].count).map(({ written, object }) => [written, object.text]),
    [
      [undefined, 'skip c'],
      ['=d>', '(λa.a) c'],
      ['=b>', 'c'],
    ],
  );
});

testBoth('a fault of the file is an error with its place', async (engine) => {
  for (const [text, message, at] of [
    ['let skip = first\neval a : c', /skip is defined twice/, 'skip'],
    ['eval a : c\nconf a : c', /a names two blocks/, 'a'],
    ['let gap = TODO\neval a : c', /TODO is unbound in the definition of gap/, 'TODO'],
    ['eval a : c =x> c', /no step of Elsa/, '=x>'],
    ['eval a : c <d= c', /no step of Elsa/, '<d='],
    ['eval a : (c =b> c', /never closed/, '('],
    ['eval a : λx -> x', /written \\x -> t/, 'λ'],
    ['eval a : c -> c', /a step such as =b>/, '->'],
  ]) {
    const { error } = await check(engine, text);
    assert.match(error.message, message);
    assert.equal((definitions + text).slice(error.from, error.to), at);
  }
});

test('the command reports block by block', () => {
  const { status, stdout } = run(['check', save('homework.lc', definitions + homework)]);
  assert.equal(status, 1);
  assert.match(
    stdout,
    /^homework.lc:5: good: valid \(2 steps checked\)\nhomework.lc:8: short: wrong: An eval must end/,
  );
});

const folder = process.env.ELSA_TESTS;
testBoth('each of Elsa’s own tests gets the verdict of its folder', async (engine, context) => {
  if (!folder) return context.skip('ELSA_TESTS is not set');
  const faults = (answer) => answer.lines.filter(({ verdict }) => verdict === 'wrong');
  const holds = {
    ok: (answer) => answer.valid,
    invalid: (answer) =>
      answer.blocks.every(({ verdict }) => verdict === 'wrong') &&
      !/An eval must/.test(answer.reason),
    further: (answer) => faults(answer).length === 1 && /^An eval must end/.test(answer.reason),
    dupdefn: ({ error }) => /is defined twice/.test(error.message),
    dupeval: ({ error }) => /names two blocks/.test(error.message),
    timeout: (answer) => answer.blocks.at(-1).verdict !== 'valid',
  };
  for (const [kind, isRight] of Object.entries(holds))
    for (const name of readdirSync(join(folder, kind))) {
      const source = readFileSync(join(folder, kind, name), 'utf8');
      const answer = await engine.request({ op: 'check', source });
      assert.ok(isRight(answer), `${kind}/${name}: ${answer.reason ?? answer.error?.message}`);
    }
});
