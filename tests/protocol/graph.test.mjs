import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

const graphOf = (engine, source, more) =>
  engine.ask({ op: 'graph', source, system: 'lambda-mu', ...more });
const texts = (nodes) => nodes.map(({ object }) => object.text);
const cube = 'f ((λx.x) a) ((λy.y) b) ((λz.z) c)';

testBoth('three independent redexes make a cube, and choices lead to each node', async (engine) => {
  const { nodes, edges, complete } = await graphOf(engine, cube);
  assert.deepEqual([nodes.length, edges.length, complete], [8, 12, true]);
  assert.deepEqual(texts(nodes.filter(({ normal }) => normal)), ['f a b c']);
  assert.ok(!nodes.some(({ onCycle }) => onCycle));
  for (const { choices, object } of nodes) {
    const trace = await engine.ask({
      op: 'trace',
      source: cube,
      system: 'lambda-mu',
      choices,
      maxSteps: choices.length,
    });
    assert.equal((trace.steps.at(-1)?.object ?? trace.start).text, object.text);
  }
});

testBoth('reducts that differ in their binders alone are one node', async (engine) => {
  const { nodes, edges } = await graphOf(engine, '(λx.x) ((λy.y) z)');
  assert.deepEqual([nodes.length, edges.length], [3, 3]);
});

testBoth('a cycle is marked, and the way into it is not', async (engine) => {
  const omega = '(λx.x x) (λx.x x)';
  const loops = await graphOf(engine, `(λx.y) (${omega})`);
  assert.deepEqual(
    loops.edges.map(({ from, to, onCycle }) => [from, to, onCycle]),
    [
      [0, 1, false],
      [0, 0, true],
    ],
  );
  const { nodes } = await graphOf(engine, `(${omega})[z\\u]`, { system: 'lambda-m' });
  assert.deepEqual(
    nodes.map(({ onCycle }) => onCycle),
    [true, true, true, true],
  );
  const lasso = await graphOf(engine, '(λy.(λx.x x) y) (λx.x x)');
  assert.deepEqual(
    lasso.nodes.map(({ onCycle }) => onCycle),
    [false, true],
  );
});

testBoth('the budget holds, and expanding keeps the numbers of earlier nodes', async (engine) => {
  const cut = await graphOf(engine, cube, { maxNodes: 4 });
  assert.deepEqual(
    cut.nodes.map(({ expanded }) => expanded),
    [true, false, false, false],
  );
  assert.equal(cut.complete, false);
  const more = await graphOf(engine, cube, { maxNodes: 4, expand: [2] });
  assert.deepEqual(texts(more.nodes).slice(0, 4), texts(cut.nodes));
  assert.deepEqual([more.nodes.length, more.nodes[2].expanded], [6, true]);
  const stray = await engine.request({
    op: 'graph',
    source: cube,
    system: 'lambda-mu',
    expand: [8],
  });
  assert.match(stray.error.message, /no node 8/);
});

testBoth('merging gives the classes of ≃, which together hold every reduct', async (engine) => {
  const source = 'x[a\\u][b\\v][c\\u][d\\v]';
  const whole = await graphOf(engine, source, { system: 'meaningful' });
  const merged = await graphOf(engine, source, { system: 'meaningful', merge: true });
  // A class is how many of the u and of the v are left: 0, 1 or 2 of each.
  assert.deepEqual([whole.nodes.length, merged.nodes.length], [12, 9]);
  assert.equal(
    merged.nodes.reduce((sum, { members }) => sum + members, 0),
    12,
  );
  const refused = await engine.request({ op: 'graph', source, system: 'lambda-m', merge: true });
  assert.match(refused.error.message, /only under the system meaningful/);
});

testBoth(
  'a node whose step would explode stays unexpanded, and the graph says why',
  async (engine) => {
    const many = 'x '.repeat(2000);
    const { nodes, complete, limit } = await graphOf(engine, `(λx.${many}) (${many})`);
    assert.deepEqual([nodes.length, nodes[0].normal, complete], [1, false, false]);
    assert.match(limit, /size limit/);
  },
);
