import type { NetNode } from '../../../../../wasm/protocol/index.js';

/**
 * A net node as it is drawn. A `leaf` is a box together with the head that is all it holds. A
 * `root` is where a box's wire starts. A free `name` is drawn once in each box that uses it, and a
 * free variable is only the label of its heads, so that neither needs a long edge.
 */
export type Role = Exclude<NetNode['kind'], 'free'> | 'leaf' | 'root' | 'name';

export interface Shape {
  role: Role;
  node: number;
  /** The box that it is drawn in; none for the whole object. */
  within: Shape | undefined;
  /** What hangs on its wire in the same box. */
  below: Shape[];
  /** Its arguments, in order. */
  boxes: Shape[];
  /** In a box: the tops of its wires, the box's own first. */
  wires: Shape[];
  /** In a box: its substitutions, which hang on no wire. */
  floating: Shape[];
  /** For a substitution: the first head that uses it. */
  user?: Shape;
}

export function wireOf(node: NetNode): number {
  return node.edges.find(({ kind }) => kind === 'wire' || kind === 'target')?.to ?? -1;
}

export function binderOf(node: NetNode): number {
  return node.edges.find(({ kind }) => kind === 'variable')?.to ?? -1;
}

/** Parents come before their parts. */
function topDown(whole: Shape): Shape[] {
  const order = [whole];
  for (const shape of order) {
    order.push(...shape.wires, ...shape.floating, ...shape.below, ...shape.boxes);
  }
  return order;
}

function assemble(net: NetNode[], isTerm: boolean): Shape {
  const make = (role: Role, node: number): Shape => {
    return { role, node, within: undefined, below: [], boxes: [], wires: [], floating: [] };
  };
  const shapes = net.map(({ kind }, node) => make(kind === 'free' ? 'name' : kind, node));
  const members = net.map((): number[] => []);
  const wired = net.map(() => 0);
  net.forEach((node, index) => {
    members[node.box]?.push(index);
    if (wireOf(node) >= 0) wired[wireOf(node)]++;
    for (const { kind, to } of node.edges) {
      if (kind === 'argument') shapes[index].boxes.push(shapes[to]);
    }
  });

  net.forEach(({ kind }, index) => {
    if (kind !== 'box') return;
    const box = shapes[index];
    const root = make('root', index);
    const names = new Map<number, Shape>();
    for (const member of members[index]) {
      const wire = wireOf(net[member]);
      if (net[member].kind === 'box') continue;
      if (wire < 0) box.floating.push(shapes[member]);
      else if (wire === index) root.below.push(shapes[member]);
      else if (net[wire].kind === 'free') {
        const name = names.get(wire) ?? make('name', wire);
        names.set(wire, name);
        name.below.push(shapes[member]);
      } else if (net[wire].box === index && net[wire].kind !== 'box') {
        shapes[wire].below.push(shapes[member]);
      } else box.wires.push(shapes[member]);
    }
    box.wires.push(...names.values());

    const direct = index > 0 && wired[index] === 1 && root.below.length === 1;
    if (direct && members[index].length === 1 && root.below[0].role === 'head') {
      box.role = 'leaf';
      box.node = root.below[0].node;
    } else if (direct) box.wires.unshift(root.below[0]);
    else if (index > 0 || isTerm) box.wires.unshift(root);
  });

  for (const shape of topDown(shapes[0])) {
    for (const part of [...shape.wires, ...shape.floating]) part.within = shape;
    for (const part of [...shape.below, ...shape.boxes]) part.within = shape.within;
  }
  return shapes[0];
}

/** FNV-1a. A collision only makes two different parts tie in the order. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 16777619);
  return value >>> 0;
}

/** Colour refinement: tells apart parts of one build by what they are connected to. */
function surroundings(net: NetNode[]): number[] {
  let colours = net.map(({ kind, label }) => hash(kind === 'free' ? `=${label}` : kind));
  for (let classes = 0; new Set(colours).size > classes; ) {
    classes = new Set(colours).size;
    const seen = net.map((): string[] => []);
    net.forEach(({ box, edges }, from) => {
      [...edges, ...(box < 0 ? [] : [{ to: box }])].forEach(({ to }, place) => {
        seen[from].push(`${place}>${colours[to]}`);
        seen[to].push(`${place}<${colours[from]}`);
      });
    });
    colours = colours.map((colour, node) => hash(`${colour} ${seen[node].sort()}`));
  }
  return colours;
}

/** Orders by size, then by build, then by surroundings: by nothing that the spine's order decides. */
function comparison(net: NetNode[], whole: Shape): (a: Shape, b: Shape) => number {
  const colours = surroundings(net);
  const keys = new Map<Shape, number[]>();
  const key = (shape: Shape) => keys.get(shape) ?? [];
  const freeLabel = (shape: Shape) => {
    const named = shape.role === 'name' ? net[shape.node] : net[binderOf(net[shape.node])];
    return named?.kind === 'free' ? named.label : '';
  };
  for (const shape of topDown(whole).reverse()) {
    const unordered = [...shape.wires, ...shape.floating, ...shape.below].map(key);
    const ordered = shape.boxes.map(key);
    const size = [...unordered, ...ordered].reduce((sum, [part]) => sum + part, 1);
    const build = [unordered.map((part) => part[1]).sort(), ordered.map((part) => part[1])];
    keys.set(shape, [size, hash(`${shape.role} ${freeLabel(shape)} ${build.join(';')}`)]);
  }
  return (a, b) =>
    key(a)[0] - key(b)[0] || key(a)[1] - key(b)[1] || colours[a.node] - colours[b.node];
}

/**
 * The shapes of a net, parents first, the whole object at the front. Siblings are in an order that
 * depends on the net alone, so nets that are nearly alike are drawn nearly alike.
 */
export function arrange(net: NetNode[], isTerm: boolean): Shape[] {
  const whole = assemble(net, isTerm);
  const compare = comparison(net, whole);
  const used = new Set(net.map(binderOf));

  // Substitutions follow in the order of their first uses, which keeps their edges apart.
  const firstUse = new Map<number, { head: Shape; rank: number }>();
  const urgency = ({ node }: Shape) =>
    firstUse.get(node)?.rank ?? net.length + Number(used.has(node));
  const pending: (Shape | { box: Shape; rest: Shape[] })[] = [whole];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('rest' in next) {
      const first = next.rest.sort((a, b) => urgency(a) - urgency(b) || compare(a, b)).shift();
      if (!first) continue;
      first.user = firstUse.get(first.node)?.head;
      next.box.floating.push(first);
      pending.push(next, first);
      continue;
    }
    const binder = binderOf(net[next.node]);
    if (binder >= 0 && !firstUse.has(binder))
      firstUse.set(binder, { head: next, rank: firstUse.size });
    const own = next.wires.splice(0, next === whole && !isTerm ? 0 : 1);
    next.wires = [...own, ...next.wires.sort(compare)];
    next.below.sort(compare);
    pending.push({ box: next, rest: next.floating.splice(0) });
    pending.push(...[...next.wires, ...next.boxes, ...next.below].reverse());
  }
  return topDown(whole);
}
