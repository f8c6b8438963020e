import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nWaysFolder, nWaysSets, readNWays } from '../bench/n-ways.mjs';
import { testBoth } from './engines.mjs';

if (!nWaysFolder) test('lambda-n-ways', { skip: 'set LAMBDA_N_WAYS to its folder of terms' });
else test('the lambda-n-ways folder has terms', () => assert.ok(nWaysSets().length > 0));

for (const set of nWaysFolder ? nWaysSets() : []) {
  testBoth(`lambda-n-ways ${set}: normalize gives the normal forms`, async (engine) => {
    for (const { source, normal } of readNWays(set)) {
      const { object } = await engine.ask({ op: 'normalize', source });
      await engine.assertAlpha(object.text, normal, source);
    }
  });

  testBoth(`lambda-n-ways ${set}: trace takes the counted steps`, async (engine) => {
    const request = { op: 'trace', system: 'lambda-mu', maxSteps: 1e6, maxSize: 8e6, brief: true };
    for (const { source, steps } of readNWays(set)) {
      const response = await engine.ask({ ...request, source });
      assert.deepEqual([response.status, response.steps.length], ['normal', steps], source);
    }
  });
}
