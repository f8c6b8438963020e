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

/** Past so many nodes, the best ranks take five times as long as good ones. */
const fewNodes = 100;
const wideFrom = 2000;
const flattest = 2.5;
const mostStretch = 8;

function place({ nodes, edges }: LayoutRequest): Placement {
  const graph = new Graph().setGraph({
    ranker: nodes.length <= fewNodes ? 'network-simplex' : 'tight-tree',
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
  // In a wide graph the edges would lie flat and merge, so its ranks are moved apart.
  const stretch =
    width < wideFrom ? 1 : Math.min(mostStretch, Math.max(1, width / height / flattest));
  const moved = ({ x, y }: Point) => ({ x, y: y * stretch });
  return {
    width,
    height: height * stretch,
    nodes: nodes.map((_, at) => moved(graph.node(String(at)))),
    edges: edges.map(({ from, to }) => {
      const edge = graph.edge(String(from), String(to));
      return { ...moved(edge), points: edge.points.map(moved) };
    }),
  };
}

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => postMessage(place(data));
