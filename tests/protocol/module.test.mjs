// What the JavaScript module adds to the protocol.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { request } from '../../build/wasm/module/index.js';

const small = { op: 'parse', source: 'λx.x' };
/** Long work that needs no memory. */
const long = { op: 'normalize', source: 'use prelude\n2 5 10 I x' };

async function assertWorks() {
  assert.equal((await request(small)).object.text, 'λx.x');
}

test('requests made at once each get their own answer', async () => {
  const sources = ['a', 'b c', 'λd.d'];
  const responses = await Promise.all(sources.map((source) => request({ op: 'parse', source })));
  assert.deepEqual(
    responses.map(({ object }) => object.text),
    sources,
  );
});

test('a value that is no request gets an error response', async () => {
  const cyclic = { op: 'parse' };
  cyclic.source = cyclic;
  for (const value of [undefined, 'parse', { op: 'parse', source: 1n }, cyclic])
    assert.equal((await request(value)).error.code, 'bad-request');
  await assertWorks();
});

test('a request over the limit is refused, in code units and in bytes', async () => {
  for (const source of ['x'.repeat(66_000_000), '≃'.repeat(22_000_000)])
    assert.match(
      (await request({ op: 'parse', source })).error.message,
      /request is over the limit/,
    );
  await assertWorks();
});

test('long work reports progress, and a throw that escapes it leaves the next request working', async () => {
  const reports = [];
  const onProgress = (progress) => {
    if (reports.push(progress) === 2) throw new Error('enough');
  };
  const [stopped, queued] = await Promise.all([request(long, { onProgress }), request(small)]);
  assert.deepEqual(stopped.error, { code: 'internal', message: 'The engine stopped: enough' });
  assert.ok(reports[1].done > reports[0].done);
  assert.equal(queued.object.text, 'λx.x');
  await assertWorks();
});
