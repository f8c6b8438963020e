import type { NetNode, Tree } from '../../../../../wasm/protocol/index.js';
import type { Mark } from '../../../term/term.js';
import { binderOf } from './shapes.js';

/** The node of the net that stands for a constructor of the term, or -1. */
export function netNodeAt(net: NetNode[], tree: Tree | undefined, place: number): number {
  const find = (at: number, wanted: (node: NetNode) => boolean) =>
    net.findIndex((node) => wanted(node) && node.nodes.includes(at));
  const isProper = ({ kind }: NetNode) => kind !== 'box' && kind !== 'free';
  const candidates = [
    find(place, isProper),
    find(place, ({ kind }) => kind === 'free'),
    // A command `[α]` is no node, but the wire of what binds α.
    find(tree?.binders[place] ?? -1, isProper),
  ];
  return candidates.find((node) => node >= 0) ?? -1;
}

/** Where a node of the net stands in the term. */
export function placesOf(net: NetNode[], node: number): Mark[] {
  const { kind, nodes } = net[node];
  return nodes.map((place) => ({ node: place, kind: 'lit', own: kind !== 'box' }));
}

/** The nodes to draw as the ones that a reason speaks of. */
export function faultsOf(net: NetNode[], tree: Tree | undefined, places: number[]): Set<number> {
  const nodes = places.map((place) => netNodeAt(net, tree, place)).filter((node) => node >= 0);
  // A free variable has no figure but its heads.
  const heads = net.flatMap((node, index) => {
    const binder = binderOf(node);
    return net[binder]?.kind === 'free' && nodes.includes(binder) ? [index] : [];
  });
  return new Set([...nodes, ...heads]);
}
