import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

async function refusal(engine, request) {
  const response = await (typeof request === 'object' && !(request instanceof Uint8Array)
    ? engine.request(request)
    : engine.raw(request));
  assert.equal(response.ok, false);
  assert.equal((await engine.ask({ op: 'parse', source: 'x' })).object.text, 'x');
  return response.error;
}

const doubling = (count, line) => Array.from({ length: count }, (_, at) => line(at));

testBoth('what is over a limit is refused, and the next request works', async (engine) => {
  const definitions = doubling(80, (at) => `d${at + 1} = d${at} d${at}`).join('\n');
  const sharing = doubling(80, (at) => `[x${at}\\x${at + 1} x${at + 1}]`).join('');
  const explosive = `(λx.${'x '.repeat(20_000)}) 20000`;
  for (const [code, request] of [
    ['source-limit', { op: 'parse', source: ' '.repeat(32_000_001) }],
    ['size-limit', { op: 'parse', source: `${definitions}\nd80` }],
    ['size-limit', { op: 'parse', source: '9'.repeat(1000) }],
    ['size-limit', { op: 'project', source: `x0${sharing}` }],
    ['size-limit', { op: 'redexes', source: explosive, system: 'lambda-mu' }],
  ]) {
    const error = await refusal(engine, request);
    assert.equal(error.code, code, error.message);
    assert.match(error.message, /limit of [\d,]+/);
  }
});

testBoth(
  'a step that would explode ends the trace, which keeps the steps so far',
  async (engine) => {
    for (const [system, source] of [
      ['lambda-mu', `(λy.y) (λx.${'x '.repeat(20_000)}) 20000`],
      ['lambda-mu', `(λy.y) (μα.[α]f ${'(μ_.[α]x) '.repeat(20_000)}) 20000`],
      ['lambda-m', `(λx.${'x '.repeat(20_000)}) 20000`],
    ]) {
      const { status, steps } = await engine.ask({ op: 'trace', source, system, brief: true });
      assert.deepEqual([status, steps.length], ['size-limit', 1]);
    }
  },
);

testBoth('a growing term stops at the step limit', async (engine) => {
  const source = '(λx.x x x) (λx.x x x)';
  const { status, steps } = await engine.ask({
    op: 'trace',
    source,
    system: 'lambda-mu',
    maxSteps: 50,
  });
  assert.deepEqual([status, steps.length], ['step-limit', 50]);
});

testBoth('a short text with an enormous print is refused at the output limit', async (engine) => {
  const source = `w = ${'w'.repeat(1_000_000)}\n${'w '.repeat(100_000)}`;
  assert.equal((await refusal(engine, { op: 'parse', source })).code, 'output-limit');
});

testBoth('the output limit counts the bytes of the JSON', async (engine) => {
  const source = `${'z'.repeat(3_000_000)}${'[_\\y]'.repeat(50_000)}`;
  const response = await engine.ask({ op: 'trace', source, system: 'lambda-m' });
  assert.equal(response.status, 'size-limit');
  assert.ok(Buffer.byteLength(JSON.stringify(response)) <= 128_000_000);
});

testBoth('a malformed request gets an error, and the next request works', async (engine) => {
  const invalidUtf8 = Buffer.from('{"op":"parse","source":"\xFF"}', 'latin1');
  for (const [request, complaint] of [
    ['', /not JSON/],
    ['trace x', /not JSON/],
    ['{"op":"parse","source":"x"', /not JSON/],
    ['{"op":"parse","source":"\\ud835"}', /not JSON/],
    [invalidUtf8, /UTF-8/],
    ['['.repeat(200_000), /nested too deeply/],
    [
      `{"op":"parse","source":${'{"a":'.repeat(200_000)}1${'}'.repeat(200_000)}}`,
      /nested too deeply/,
    ],
    ['[]', /must be a JSON object/],
    ['null', /must be a JSON object/],
    [{}, /"op" is missing/],
    [{ op: 7 }, /"op" must be a string/],
    [{ op: 'launch' }, /names no operation/],
    [{ op: 'parse' }, /"source" is missing/],
    [{ op: 'parse', source: ['x'] }, /"source" must be a string/],
    [{ op: 'parse', source: 'x', brief: 'yes' }, /"brief" must be true or false/],
    [{ op: 'trace', source: 'x', system: 'lambda' }, /"system" must be one of/],
    [{ op: 'trace', source: 'x', system: 'plain', maxSteps: -1 }, /"maxSteps" must be a whole/],
    [{ op: 'trace', source: 'x', system: 'plain', maxSteps: 1e30 }, /"maxSteps" must be a whole/],
    [{ op: 'export', format: 'latex', chain: { start: 'x', steps: [1] } }, /"steps" must be/],
  ]) {
    const error = await refusal(engine, request);
    assert.equal(error.code, 'bad-request', error.message);
    assert.match(error.message, complaint);
  }
});
