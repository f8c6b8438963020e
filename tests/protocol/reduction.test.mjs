import assert from 'node:assert/strict';
import { readCases, testBoth } from './engines.mjs';

const omega = '(λx.x x) (λx.x x)';
const lastLine = (trace) => trace.steps.at(-1)?.object ?? trace.start;
const rulesOf = (steps) => steps.map((step) => step.rule);

testBoth('redexes.jsonl: every redex, with its rule, path and result', async (engine) => {
  for (const { source, system, redexes } of readCases('redexes.jsonl')) {
    const found = (await engine.ask({ op: 'redexes', source, system })).redexes;
    const places = (list) => list.map(({ rule, path }) => ({ rule, path }));
    assert.deepEqual(places(found), places(redexes), source);
    for (const [at, { result }] of redexes.entries())
      await engine.assertAlpha(found[at].object.text, result, source);
  }
});

testBoth('plain.jsonl: plain form, steps, measure, expansion, projection', async (engine) => {
  for (const expected of readCases('plain.jsonl')) {
    const { source } = expected;
    const plain = await engine.ask({ op: 'plain', source, steps: true });
    await engine.assertAlpha(plain.object.text, expected.plain, source);
    assert.equal(plain.stepCount, expected.steps, source);
    assert.equal(plain.steps.length, expected.steps, source);
    assert.equal(lastLine(plain).text, plain.object.text, source);
    assert.equal(plain.measures[0], expected.measure, source);
    assert.equal((await engine.ask({ op: 'measure', source })).measure, expected.measure, source);
    const expansion = await engine.ask({ op: 'expand', source });
    await engine.assertAlpha(expansion.object.text, expected.expansion, source);
    const projection = await engine.ask({ op: 'project', source });
    await engine.assertAlpha(projection.object.text, expected.projection, source);
  }
});

testBoth('normal.jsonl: a trace reaches the normal form in the stated steps', async (engine) => {
  for (const { source, normal, steps } of readCases('normal.jsonl')) {
    const trace = await engine.ask({ op: 'trace', source, system: 'lambda-mu' });
    assert.equal(trace.status, 'normal', source);
    assert.equal(trace.steps.length, steps, source);
    await engine.assertAlpha(lastLine(trace).text, normal, source);
  }
});

testBoth("paper.jsonl: the paper's steps, plain forms and expansion", async (engine) => {
  const cases = readCases('paper.jsonl').filter(({ op }) => /^(step|plain|expand)$/.test(op));
  assert.equal(cases.length, 8);
  for (const { op, source, system, result, note } of cases) {
    const { object } =
      op === 'step'
        ? (await engine.ask({ op: 'trace', source, system, maxSteps: 1 })).steps[0]
        : await engine.ask({ op, source });
    await engine.assertAlpha(object.text, result, note);
  }
});

testBoth('a meaningful step unfolds into its real step and plain steps', async (engine) => {
  const source = '(μα.[α]λx.μγ.[α]λy.y x) u';
  const trace = await engine.ask({ op: 'trace', source, system: 'meaningful', unfold: true });
  assert.equal(trace.given.text, source);
  const [step] = trace.steps;
  assert.deepEqual(rulesOf(step.unfolded), ['Rnl', 'dB', 'dB']);
  assert.deepEqual(
    step.unfolded.map(({ plain }) => plain),
    [false, true, true],
  );
  assert.equal(step.unfolded.at(-1).object.text, step.object.text);
  assert.match(step.why, /^α occurs twice/);
});

testBoth('choices name redexes by node, by path or by null', async (engine) => {
  const source = 'f ((λx.x) a) ((λx.x) b) ((λx.x) c)';
  const choices = [[1], 8, null];
  const { steps } = await engine.ask({ op: 'trace', source, system: 'lambda-mu', choices });
  assert.deepEqual(
    steps.map(({ object }) => object.text),
    ['f ((λx.x) a) ((λx.x) b) c', 'f ((λx.x) a) b c', 'f a b c'],
  );
});

testBoth('a choice that is no redex is refused, with its step', async (engine) => {
  for (const choices of [
    [0, 1],
    [0, [7]],
    [0, 99],
  ]) {
    const request = { op: 'trace', source: omega, system: 'lambda-mu', choices };
    const { error } = await engine.request(request);
    assert.equal(error.code, 'bad-request');
    assert.match(error.message, /step 2/);
  }
  for (const choices of [3, ['0'], [-1], [[0.5]], [{}]]) {
    const request = { op: 'trace', source: omega, system: 'lambda-mu', choices };
    assert.match((await engine.request(request)).error.message, /"choices"/);
  }
});

testBoth('a trace says why it stopped, and keeps its steps', async (engine) => {
  const ask = (source, more) => engine.ask({ op: 'trace', source, system: 'lambda-mu', ...more });
  const loop = await ask(omega);
  assert.deepEqual([loop.status, loop.repeats, loop.steps.length], ['cycle', 0, 1]);
  const growing = '(λx.x x x) (λx.x x x)';
  const long = await ask(growing, { maxSteps: 5 });
  assert.deepEqual([long.status, long.steps.length], ['step-limit', 5]);
  const large = await ask(growing, { maxSize: 40 });
  assert.deepEqual([large.status, lastLine(large).size], ['size-limit', 34]);
});

testBoth('a trace that meets the output limit returns the steps so far', async (engine) => {
  const name = 'v'.repeat(200);
  const source = `(λx.x x ${name}) (λx.x x ${name})`;
  const request = { op: 'trace', source, system: 'lambda-mu', maxSteps: 5000, draw: true };
  const { status, steps } = await engine.ask(request);
  assert.equal(status, 'size-limit');
  assert.ok(steps.length > 500);
});

testBoth('sites gives each redex its handle, and the next of the strategy', async (engine) => {
  const request = { op: 'sites', source: '(λx.x)[y\\u] v', system: 'lambda-m' };
  const { sites, next } = await engine.ask({ ...request, strategy: 'leftmost-innermost' });
  assert.deepEqual(sites, [
    { rule: 'dB', node: 0, handle: 2 },
    { rule: 'S', node: 1, handle: 1 },
  ]);
  assert.equal(next, 1);
});

testBoth('the measure is exact past 64 bits, and refused past its limit', async (engine) => {
  const measure = async (source) => (await engine.ask({ op: 'measure', source })).measure;
  const many = (count) => 'x '.repeat(count);
  assert.equal(await measure(many(3000)), String(3n ** 3000n));
  assert.equal(
    await measure(`(μα.[α]${many(500)}) (${many(700)})[y\\${many(900)}]`),
    String((3n ** 500n + 1n) * (3n ** 700n + 3n ** 900n)),
  );
  const { error } = await engine.request({ op: 'measure', source: many(110_000) });
  assert.equal(error.code, 'size-limit');
  assert.match(error.message, /50,000 digits/);
});

testBoth('lambda-mu refuses explicit operators', async (engine) => {
  const { error } = await engine.request({ op: 'trace', source: 'x[x\\y]', system: 'lambda-mu' });
  assert.deepEqual([error.code, error.field], ['wrong-calculus', 'source']);
});

testBoth('a trace offers a line exactly as `sites` gives it', async (engine) => {
  for (const { source, system } of readCases('redexes.jsonl')) {
    const request = { op: 'trace', source, system, maxSteps: 2 };
    const plain = await engine.ask(request);
    const lines = [plain.start, ...plain.steps.map(({ object }) => object)];
    for (const [offer, { text }] of lines.entries()) {
      const { start, sites } = await engine.ask({ op: 'sites', source: text, system, draw: true });
      const trace = await engine.ask({ ...request, offer });
      assert.deepEqual(trace, { ...plain, offered: { start, sites } }, source);
    }
  }
});

testBoth('nothing is offered past the last line, of a large one, or in brief', async (engine) => {
  const offers = async (fields) =>
    'offered' in (await engine.ask({ op: 'trace', system: 'lambda-mu', offer: 0, ...fields }));
  assert.equal(await offers({ source: '(λx.x) y', offer: 1 }), true);
  assert.equal(await offers({ source: '(λx.x) y', offer: 2 }), false);
  assert.equal(await offers({ source: '(λx.x) y', brief: true }), false);
  assert.equal(await offers({ source: `λy.f${' x'.repeat(2499)}` }), true);
  assert.equal(await offers({ source: `f${' x'.repeat(2500)}` }), false);
  assert.equal(await offers({ source: `${'x'.repeat(900)} `.repeat(120) }), false);
});
