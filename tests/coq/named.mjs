// Objects with every identifier spelt out, which may capture. A node is its constructor in Coq, and
// then its parts. This shares no code with the export.

const stackOf = ([first, ...rest]) =>
  rest.length === 0 ? ['One', first] : ['Push', first, stackOf(rest)];

/** The object that the protocol's `tree` draws, with `spell(binder)` for what each binder binds. */
export function fromTree(tree, spell) {
  const build = (node) => {
    const children = [];
    for (let child = node + 1; child < node + tree.sizes[node]; child += tree.sizes[child])
      children.push(build(child));
    const [first, ...boxes] = children;
    const used = tree.binders[node] < 0 ? tree.uses[node] : spell(tree.binders[node]);
    return {
      v: () => ['Var', used],
      a: () => ['App', first, boxes[0]],
      l: () => ['Lam', spell(node), first],
      m: () => ['Mu', spell(node), first],
      s: () => ['Sub', first, spell(node), boxes[0]],
      n: () => ['Named', used, first],
      r: () => ['Repl', first, spell(node), used, stackOf(boxes)],
    }[tree.kinds[node]]();
  };
  return build(0);
}

const isNode = Array.isArray;
export const childrenOf = (object) => object.filter(isNode);
export const nodesOf = (object) => [object, ...childrenOf(object).flatMap(nodesOf)];
export const spineOf = (object) => [object, ...childrenOf(object).slice(0, 1).flatMap(spineOf)];

export const respelt = ([head, ...parts], spell) => [
  head,
  ...parts.map((part) => (isNode(part) ? respelt(part, spell) : spell(part))),
];

export const inCoq = ([head, ...parts]) =>
  `(${[head, ...parts.map((part) => (isNode(part) ? inCoq(part) : `"${part}"`))].join(' ')})`;

/** The constructor of a context, by the child that has the hole. */
const frames = {
  App: ['AppL', 'AppR'],
  Lam: ['InLam'],
  Mu: ['InMu'],
  Sub: ['SubL', 'SubR'],
  Named: ['InNamed'],
  Repl: ['ReplL', 'ReplR'],
  One: ['InOne'],
  Push: ['PushL', 'PushR'],
};

export const sortOf = ([head]) => (head === 'Named' || head === 'Repl' ? 'Command' : 'Term');

/** What is left of `object` without its node `hole`. */
export function contextOf(object, hole) {
  if (object === hole) return [`@Hole ${sortOf(hole)}`];
  const holder = childrenOf(object).find((child) => nodesOf(child).includes(hole));
  const [head, ...parts] = object;
  return [
    frames[head][childrenOf(object).indexOf(holder)],
    ...parts.map((part) => (part === holder ? contextOf(part, hole) : part)),
  ];
}

/** `object`, in which the node `context` is written as a context that is filled with `hole`. */
export function splitAt(object, context, hole) {
  if (object === context) return ['fill', contextOf(context, hole), hole];
  return object.map((part) => (isNode(part) ? splitAt(part, context, hole) : part));
}
