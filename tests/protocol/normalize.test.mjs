import assert from 'node:assert/strict';
import { readCases, testBoth } from './engines.mjs';

const normalize = (engine, source, fields) => engine.ask({ op: 'normalize', source, ...fields });
const prelude = (source) => `use prelude\n${source}`;

testBoth('normalize gives each expected normal form', async (engine) => {
  const fromPaper = readCases('paper.jsonl').filter(({ op }) => op === 'normalize');
  assert.ok(fromPaper.length > 0);
  for (const { source, normal, result } of [...readCases('normal.jsonl'), ...fromPaper]) {
    const { status, object } = await normalize(engine, source);
    assert.equal(status, 'normal', source);
    await engine.assertAlpha(object.text, normal ?? result, source);
  }
});

testBoth('normalize names a numeral or a boolean, and nothing else', async (engine) => {
  for (const [source, numeral, boolean] of [
    ['fact 8', 40320, undefined],
    ['eq (add 2 2) 4', undefined, true],
    ['pred 1', 0, false],
    ['pair 1 2', undefined, undefined],
  ]) {
    const response = await normalize(engine, prelude(source), { brief: true });
    assert.deepEqual([response.numeral, response.boolean], [numeral, boolean], source);
  }
});

testBoth('without a normal form, normalize says why and names the limit', async (engine) => {
  for (const [source, fields, status, reason] of [
    ['Ω', {}, 'cycle', /no normal form/],
    ['fact 8', { maxSteps: 1000 }, 'step-limit', /1,000 machine steps/],
    ['Y f', { maxSize: 5000 }, 'size-limit', /5,000 nodes/],
    ['(λx.x x x x x x x x x) (λx.x x x x x x x x x)', {}, 'size-limit', /working memory/],
  ]) {
    const response = await normalize(engine, prelude(source), fields);
    assert.equal(response.status, status, source);
    assert.match(response.reason, reason);
    assert.equal(response.object, undefined);
  }
});

testBoth('normalize refuses limits that are not whole numbers in range', async (engine) => {
  for (const [field, value] of [
    ['maxSteps', -1],
    ['maxSteps', 2 ** 32],
    ['maxSize', 1e9],
    ['maxSize', 'many'],
  ]) {
    const { error } = await engine.request({ op: 'normalize', source: 'x', [field]: value });
    assert.equal(error.code, 'bad-request');
    assert.match(error.message, new RegExp(field));
  }
});

testBoth('normalize takes 200,000 levels of each kind of nesting', async (engine) => {
  const depth = 200_000;
  const nested = (before, core, after = '') => before.repeat(depth) + core + after.repeat(depth);
  for (const [source, size] of [
    [nested('λx.', 'x'), depth + 1],
    [nested('μα.[α]', 'x'), 2 * depth + 1],
    [`(λf.${nested('f (', 'x', ')')}) (λy.y)`, 1],
    [nested('', 'x', '[x\\f x]'), 2 * depth + 1],
    [nested('(μα.[α]', 'x', ') y'), 4 * depth + 1],
  ]) {
    const { object } = await normalize(engine, source, { brief: true });
    assert.equal(object.size, size, source.slice(0, 20));
  }
});
