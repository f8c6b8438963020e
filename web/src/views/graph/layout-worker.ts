/** Lays a graph out away from the page, which a few hundred edges would hold up for seconds. */
import { Graph, layout } from '@dagrejs/dagre';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface LayoutRequest {
  nodes: Size[];
  /** The size is the label's. */
  edges: (Size & { from: number; to: number })[];
}

/** The centre of each node, and the course and the label's centre of each edge. */
export interface Placement extends Size {
  nodes: Point[];
  edges: (Point & { points: Point[] })[];
}

function place({ nodes, edges }: LayoutRequest): Placement {
  const graph = new Graph().setGraph({
    nodesep: 26,
    edgesep: 12,
    ranksep: 48,
    marginx: 24,
    marginy: 24,
  });
  for (const [at, size] of nodes.entries()) graph.setNode(String(at), { ...size });
  for (const { from, to, ...size } of edges)
    graph.setEdge(String(from), String(to), { ...size, labelpos: 'c' });
  layout(graph);
  const { width, height } = graph.graph();
  return {
    width,
    height,
    nodes: nodes.map((_, at) => graph.node(String(at))),
    edges: edges.map(({ from, to }) => graph.edge(String(from), String(to))),
  };
}

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => postMessage(place(data));
