// The layout is a function of the nets, so these tests need the engine but no browser.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { request } from '../../build/wasm/module/index.js';
import { layOutNets, maxDrawnNodes } from '../../web/src/views/equivalence/net/layout.js';

const cases = ['paper', 'hard', 'equivalence']
  .flatMap((name) => readFileSync(`tests/data/${name}.jsonl`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line))
  .filter(({ left }) => left !== undefined);

async function pictured({ left, right, theory }, relabel = (node) => node.label) {
  const asked = { op: 'equivalent', left, right, theory, derive: false, nets: true, draw: true };
  const { nets, ...decision } = await request(asked);
  if (Math.max(nets.left.length, nets.right.length) > maxDrawnNodes) return undefined;
  for (const node of [...nets.left, ...nets.right]) node.label = relabel(node);
  const isTerm = (side) => !/^[nr]/.test(decision[side].tree.kinds);
  return { nets, layouts: layOutNets(nets, { left: isTerm('left'), right: isTerm('right') }) };
}

const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const holds = (a, b) =>
  a.left < b.left && b.right < a.right && a.top < b.top && b.bottom < a.bottom;
const touches = (a, { x, y }) => a.left <= x && x <= a.right && a.top <= y && y <= a.bottom;
const segments = ({ points }) =>
  points.slice(1).map((end, at) => {
    const [xs, ys] = [
      [points[at].x, end.x],
      [points[at].y, end.y],
    ];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    return { left, top, right: Math.max(...xs), bottom: Math.max(...ys) };
  });
const runTogether = (a, b) =>
  (a.left === a.right &&
    b.left === b.right &&
    a.left === b.left &&
    a.top < b.bottom &&
    b.top < a.bottom) ||
  (a.top === a.bottom &&
    b.top === b.bottom &&
    a.top === b.top &&
    a.left < b.right &&
    b.left < a.right);

/** The boxes around a node, as the net has them. */
function boxesAround(net, node) {
  const boxes = [];
  for (let box = net[node].box; box > 0; box = net[box].box) boxes.push(box);
  return boxes;
}

function nodeFaults(net, { figures }) {
  const boxes = figures.filter(({ role }) => role === 'box');
  const solid = figures.filter(({ role }) => role !== 'box');
  const faults = [];
  net.forEach(({ kind }, node) => {
    if (kind === 'box' || kind === 'free') return;
    const drawn = solid.filter((figure) => figure.node === node);
    if (drawn.length !== 1) faults.push(`node ${node} is drawn ${drawn.length} times`);
    for (const box of boxes) {
      const isRight = boxesAround(net, node).includes(box.node)
        ? holds(box, drawn[0])
        : !meet(box, drawn[0]);
      if (!isRight) faults.push(`node ${node} is on the wrong side of box ${box.node}`);
    }
  });
  for (const a of figures) {
    for (const b of figures) {
      const nested = (a.role === 'box' && holds(a, b)) || (b.role === 'box' && holds(b, a));
      if (a !== b && meet(a, b) && !nested) faults.push(`${a.node} and ${b.node} overlap`);
    }
  }
  return faults;
}

/** The edges to be drawn: a leaf is its head and its box at once, and a free variable a label. */
function wantedEdges(net, { figures }) {
  const leaves = figures.filter(({ role }) => role === 'leaf');
  const heads = new Map(leaves.map(({ node }) => [net[node].box, node]));
  return net.flatMap(({ edges }, from) =>
    edges
      .map(({ kind, to }) => ({ kind, to: heads.get(to) ?? to }))
      .filter(({ kind, to }) => to !== from && !(kind === 'variable' && net[to].kind === 'free'))
      .map(({ kind, to }) => `${from} ${kind} ${to}`),
  );
}

function edgeFaults(net, layout) {
  const { figures, links } = layout;
  const name = ({ from, kind, to }) => `${from} ${kind} ${to}`;
  const [drawn, wanted] = [links.map(name), wantedEdges(net, layout)];
  const faults = [
    ...wanted.filter((edge) => !drawn.includes(edge)).map((edge) => `${edge} is missing`),
    // A box with a junction in it has one more line, from its side to the junction.
    ...links
      .filter((link) => link.from !== link.to && !wanted.includes(name(link)))
      .map((link) => `${name(link)} is no edge`),
  ];
  const bundle = ({ from, kind, to }) =>
    kind === 'argument' ? `from ${from}` : `${kind === 'variable'} ${to}`;
  const lines = links.flatMap((link) => segments(link).map((line) => ({ ...line, link })));
  for (const link of links) {
    const ends = [link.points[0], link.points.at(-1)];
    const reaches = (node) =>
      figures.some((figure) => figure.node === node && ends.some((end) => touches(figure, end)));
    if (!reaches(link.from) || !reaches(link.to)) faults.push(`${name(link)} ends in the air`);
  }
  for (const line of lines) {
    if (figures.some((figure) => figure.role !== 'box' && meet(figure, line)))
      faults.push(`${name(line.link)} runs through a node`);
    if (lines.some((other) => runTogether(line, other) && bundle(other.link) !== bundle(line.link)))
      faults.push(`${name(line.link)} runs along another edge`);
  }
  return faults;
}

test('each node and edge of the expected pairs is drawn once, in its box and in the clear', async () => {
  let drawn = 0;
  for (const pair of cases) {
    const picture = await pictured(pair);
    if (!picture) continue;
    drawn++;
    const faults = ['left', 'right'].flatMap((side) =>
      [nodeFaults, edgeFaults].flatMap((find) => find(picture.nets[side], picture.layouts[side])),
    );
    expect(faults, JSON.stringify(pair)).toEqual([]);
  }
  expect(drawn).toBeGreaterThan(0.95 * cases.length);
});

test('the picture of a matching pair does not depend on which spine comes first', async () => {
  const outlines = ({ layouts }) => layouts.left.figures.map(({ node: _, ...figure }) => figure);
  // Of two interchangeable nodes either may come first, and a label's width would tell them apart.
  const unnamed = ({ kind, label }) => (kind === 'free' ? label : 'x');
  const pairs = cases.filter(({ verdict, left }) => verdict === 'equivalent' && left.length < 150);
  expect(pairs.length).toBeGreaterThan(100);
  for (const pair of pairs) {
    const turned = await pictured({ ...pair, left: pair.right, right: pair.left }, unnamed);
    expect(outlines(turned), JSON.stringify(pair)).toEqual(outlines(await pictured(pair, unnamed)));
  }
});
