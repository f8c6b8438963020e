import { useMemo } from 'preact/hooks';
import type { GraphNode, Success } from '../../../../wasm/protocol/index.js';
import { symbolOf } from '../../reference/names.js';
import { useWorker } from '../../ui/use-worker.js';
import { type Caption, captionOf, widthOf } from './labels.js';
import type { LayoutRequest, Placement, Point, Size } from './layout-worker.js';
import LayoutWorker from './layout-worker.js?worker&inline';

export type Graph = Success<'graph'>;

/** The units of a layout in one em. */
export const em = 17;
export const lineHeight = 22;
export const labelSize = 13;
/** How far a step from a node to itself reaches out to its right. */
export const loopReach = 26;
/** How far the button of an unexpanded node lies under it. */
export const stubLength = 24;

export interface Box extends Point, Size {
  node: GraphNode;
  caption: Caption;
}

/** All the steps from one node to another. */
interface Steps extends Size {
  from: number;
  to: number;
  /** How many there are by each rule. The label shows them, as in "β ×2, μ". */
  rules: [string, number][];
  label: string;
  onCycle: boolean;
}

/** It is at its label. A loop has no points. */
export interface Link extends Steps, Point {
  points: Point[];
}

export interface Layout extends Size {
  graph: Graph;
  boxes: Box[];
  links: Link[];
}

function bundle({ edges }: Graph): Steps[] {
  const byEnds = new Map<string, { edge: Graph['edges'][number]; rules: Map<string, number> }>();
  for (const edge of edges) {
    const ends = `${edge.from} ${edge.to}`;
    const entry = byEnds.get(ends) ?? { edge, rules: new Map<string, number>() };
    entry.rules.set(edge.rule, (entry.rules.get(edge.rule) ?? 0) + 1);
    byEnds.set(ends, entry);
  }
  return [...byEnds.values()].map(({ edge: { from, to, onCycle }, rules }) => {
    const names = [...rules].map(
      ([rule, count]) => symbolOf(rule) + (count > 1 ? ` ×${count}` : ''),
    );
    const label = names.join(', ');
    const width = widthOf([{ text: label, kind: 'plain' }]) * labelSize + 6;
    return { from, to, onCycle, rules: [...rules], label, width, height: labelSize + 2 };
  });
}

const portGap = 15;

/** Moves the ends of the links to the top or the bottom of their boxes, no two to one place. */
function spreadPorts(boxes: Box[], links: Link[]) {
  const borders = new Map<string, { box: Box; ends: { end: Point; next: Point }[] }>();
  const note = (node: number, end: Point, next: Point) => {
    const key = `${node} ${next.y > boxes[node].y}`;
    const border = borders.get(key) ?? { box: boxes[node], ends: [] };
    border.ends.push({ end, next });
    borders.set(key, border);
  };
  for (const { from, to, points } of links) {
    if (points.length === 0) continue;
    note(from, points[0], points[1]);
    note(to, points[points.length - 1], points[points.length - 2]);
  }
  for (const { box, ends } of borders.values()) {
    const reach = box.width / 2 - 12;
    const gap = Math.min(portGap, (2 * reach) / ends.length);
    let least = -reach;
    for (const [at, { end, next }] of ends.sort((a, b) => a.next.x - b.next.x).entries()) {
      const most = reach - gap * (ends.length - 1 - at);
      const lean = Math.max(least, Math.min(most, (next.x - box.x) * 0.55));
      end.x = box.x + lean;
      end.y = box.y + Math.sign(next.y - box.y) * (box.height / 2 + 1);
      least = lean + gap;
    }
  }
}

/** What to ask of the worker, and how to read its answer. */
interface Plan {
  request: LayoutRequest;
  read(placement: Placement): Layout;
}

function plan(graph: Graph): Plan {
  const steps = bundle(graph);
  const edges = steps.filter(({ from, to }) => from !== to);
  const loops = steps.filter(({ from, to }) => from === to);
  const shapes = graph.nodes.map((node) => {
    const caption = captionOf(node.folded ?? node.object.text);
    const height = caption.lines.length * lineHeight + 12;
    return { node, caption, width: Math.max(caption.width * em + 28, height + 6), height };
  });
  const loopAt = new Map(loops.map((loop) => [loop.from, loop]));
  const nodes = shapes.map(({ width, height }, at) => {
    const loop = loopAt.get(at);
    return { width: width + (loop ? 2 * (loopReach + loop.width) : 0), height };
  });
  const read = (placement: Placement): Layout => {
    const boxes = shapes.map((shape, at) => ({
      ...shape,
      x: placement.nodes[at].x,
      y: placement.nodes[at].y,
    }));
    const links = [
      ...edges.map((edge, at) => ({ ...placement.edges[at], ...edge })),
      ...loops.map((loop) => {
        const { x, y, width } = boxes[loop.from];
        return { ...loop, x: x + (width + loop.width) / 2 + loopReach, y, points: [] };
      }),
    ];
    spreadPorts(boxes, links);
    const hasStubs = graph.nodes.some(({ expanded }) => !expanded);
    return {
      graph,
      boxes,
      links,
      width: placement.width,
      height: placement.height + (hasStubs ? stubLength : 0),
    };
  };
  return { request: { nodes, edges }, read };
}

/** The layout of `graph`, or until that is ready the one before it. */
export function useLayout(graph: Graph): { layout?: Layout; failed?: boolean } {
  const planned = useMemo(() => plan(graph), [graph]);
  const { done, failed } = useWorker<Plan, Placement>(
    LayoutWorker,
    planned,
    ({ request }) => request,
  );
  return { layout: useMemo(() => done?.input.read(done.output), [done]), failed };
}

/** The nodes that the `choices` of `end` pass, from the start. */
export function wayTo({ nodes, edges }: Graph, end: number): number[] {
  const way = [0];
  for (const choice of nodes[end].choices) {
    const taken = edges.find(({ from, node }) => from === way.at(-1) && node === choice);
    if (taken) way.push(taken.to);
  }
  return way;
}
