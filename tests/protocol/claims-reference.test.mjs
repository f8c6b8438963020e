// The claims and chains that the page shows as the rules, the axioms and the paper.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { testBoth } from './engines.mjs';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../../web/src/reference/${name}`, import.meta.url), 'utf8'));
const laws = read('law-claims.json');
const paper = read('paper.json');

/** The page runs wasm, at the default budget. The native build may be a sanitized one. */
const budgetOn = (engine, verdict) =>
  engine === 'native' && verdict === 'unrefuted' ? { maxInstances: 150 } : {};

testBoth('the page has the laws of the engine, as `make table` writes them', async ({ ask }) => {
  assert.deepEqual(laws, (await ask({ op: 'laws' })).laws);
});

testBoth('every rule, and every axiom of each theory, has a claim', async ({ ask }) => {
  const { rules, theories } = await ask({ op: 'calculus' });
  assert.deepEqual(
    laws.map(({ name, theory }) => [name, theory]),
    [
      ...rules.map(({ name }) => [name, undefined]),
      ...theories.flatMap(({ name, axioms }) => axioms.map((axiom) => [axiom, name])),
    ],
  );
});

testBoth('each law is unrefuted, and in wasm needs each of its conditions', async (engine) => {
  for (const { name, theory, source } of laws) {
    const request = { op: 'test', source, theory };
    const answer = await engine.ask({ ...request, ...budgetOn(engine.name, 'unrefuted') });
    assert.equal(answer.verdict, 'unrefuted', source);
    assert.deepEqual([...answer.reached.rules, ...answer.reached.axioms], [name]);
    assert.equal(answer.claim.text, source, 'it is in canonical notation');
    if (engine.name === 'native') continue;
    for (const [index, { text }] of answer.claim.conditions.entries()) {
      const { counterexample } = await engine.ask({ ...request, without: [index] });
      assert.equal(counterexample?.rescue?.restores, index, `${name} without ${text}`);
    }
  }
});

testBoth('each statement of the paper has its verdict', async ({ name, ask }) => {
  const known = new Set(laws.map(({ source }) => source));
  for (const { section, title, source, theory, verdict } of paper) {
    if (known.has(source)) {
      assert.equal(verdict, 'unrefuted', title);
      continue;
    }
    const request = source.startsWith('use schemas')
      ? { op: 'test', ...budgetOn(name, verdict) }
      : { op: 'check' };
    const answer = await ask({ ...request, source, theory });
    assert.equal(answer.verdict, verdict, `§${section}, ${title}`);
  }
});
