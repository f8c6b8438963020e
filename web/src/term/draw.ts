import type { Tree } from '../../../wasm/protocol/index.js';
import { counted } from '../ui/words.js';
import { Pen } from './pen.js';

/** The longest text whose tree is worth fetching. */
export const longestDrawn = 2_000_000;
/** Past either bound a subobject is left out. Browsers lay elements out by recursion. */
const mostNodes = 1500;
const deepest = 320;
/** Subobjects up to these many characters are kept on one line: always, and on a wide stage. */
const short = 18;
const medium = 34;
const signWidths: Record<string, number> = { v: 0, a: 2, l: 2, m: 2, n: 2, s: 3, r: 5 };

export interface Drawing {
  root: HTMLElement;
  /** By node: the whole subobject, and its constructor. */
  wholes: Map<number, HTMLElement>;
  owns: Map<number, HTMLElement>;
  /** By node: the sign that stands for it alone, such as `λx.` or `[x\`. */
  signs: Map<number, HTMLElement>;
  /** Gives elements, with `data-scope`, to the identifiers in an element's own text or of a scope. */
  expose(which: Element | string): void;
}

/**
 * The nodes that must have an element for their whole, their constructor and their sign. Any other
 * gets one only where the typesetting calls for it, since each element costs the browser time.
 */
export type Needs = 'all' | { wholes: number[]; owns: number[]; signs: number[] };

/** Among the signs, the key of a replacement's target, which may be clicked apart from `⟦α\`. */
export const targetSign = ({ sizes }: Tree, node: number) => sizes.length + node;

/** By node, 1 if it stands in round brackets. For a large tree, a Set takes far longer to make. */
export function bracketsOf({ sizes, bracketed }: Tree): Uint8Array {
  const flags = new Uint8Array(sizes.length);
  for (const node of bracketed) flags[node] = 1;
  return flags;
}

export function childrenOf({ sizes }: Tree, node: number): number[] {
  const children = [];
  for (let child = node + 1; child < node + sizes[node]; child += sizes[child])
    children.push(child);
  return children;
}

/** About how many characters a subobject takes; for a long one, only that it is over `medium`. */
function widthOf({ kinds, sizes, binds, uses }: Tree, top: number, folds: Map<number, string>) {
  let width = 0;
  for (let node = top; node < top + sizes[top] && width <= medium; ) {
    const name = folds.get(node);
    width += name?.length ?? signWidths[kinds[node]] + binds[node].length + uses[node].length;
    node += name === undefined ? 1 : sizes[node];
  }
  return width;
}

interface Identifier {
  /** The same for a binder and for all its occurrences. */
  scope: string;
  /** Its node, if it is a term. */
  variable?: number;
}

interface Place {
  node: number;
  depth: number;
  /** The width of the nearest subobject around it. */
  within: number;
}

/** What is still to be written: a subobject, some text, or the signs that follow one. */
type Pending = Place | string | (() => void);

/** Typesets the subobject at `top`. Its text content is the canonical notation. */
export function draw(tree: Tree, top: number, folds: Map<number, string>, needs: Needs): Drawing {
  const { kinds, sizes, binds, uses, binders } = tree;
  const bracketed = bracketsOf(tree);
  const isFull = needs === 'all';
  const neededWholes = new Set(isFull ? [] : needs.wholes);
  const neededOwns = new Set(isFull ? [] : needs.owns);
  const neededSigns = new Set(isFull ? [] : needs.signs);
  const [wholes, owns, signs] = [1, 2, 3].map(() => new Map<number, HTMLElement>());
  const pen = new Pen<Identifier>(document.createElement('span'));
  let drawn = 0;

  const whole = (element: HTMLElement, node: number) => {
    element.setAttribute('data-node', String(node));
    wholes.set(node, element);
  };
  const sign = (element: HTMLElement, node: number) => {
    element.setAttribute('data-sign', String(node));
    signs.set(node, element);
    return element;
  };

  function dress(element: HTMLElement, { scope, variable }: Identifier) {
    element.setAttribute('data-scope', scope);
    if (variable === undefined) return;
    whole(element, variable);
    owns.set(variable, element);
    if (isFull || neededSigns.has(variable)) sign(element, variable);
  }

  function identifier(text: string, note: Identifier, isNeeded = false, tag?: string) {
    const leans = text === 'f';
    if (isFull || isNeeded || leans) dress(pen.leaf(leans ? 'leaning' : '', text, tag), note);
    else pen.writeLatent(text, note);
  }
  /** An animation moves each run of text as one, so there a sign does not join its neighbours. */
  const ownRun = (text: string) => (isFull ? pen.leaf('', text) : pen.write(text));
  const binder = (node: number) => identifier(binds[node], { scope: String(node) });
  const scopeOf = (node: number) =>
    binders[node] < 0
      ? `${kinds[node] === 'v' ? 'variable' : 'name'} ${uses[node]}`
      : String(binders[node]);

  function prefix(node: number, mayBreak: boolean) {
    const isNaming = kinds[node] === 'n';
    owns.set(node, sign(pen.open('prefix'), node));
    pen.write(isNaming ? '[' : kinds[node] === 'l' ? 'λ' : 'μ');
    if (isNaming) identifier(uses[node], { scope: scopeOf(node) });
    else binder(node);
    pen.write(isNaming ? ']' : '.');
    pen.close();
    if (!isNaming && mayBreak) pen.leaf('', '', 'wbr');
  }

  function opening(node: number) {
    sign(pen.open('opening'), node);
    pen.leaf('explicit', kinds[node] === 's' ? '[' : '⟦');
    binder(node);
    ownRun('\\');
    if (kinds[node] === 'r') {
      if (neededSigns.has(targetSign(tree, node))) {
        pen.close();
        sign(pen.open('opening target'), targetSign(tree, node));
      }
      pen.leaf('unseen', '^');
      identifier(uses[node], { scope: scopeOf(node) }, true, 'sup');
      pen.leaf('unseen', ' ');
    }
    pen.close();
  }

  /** All of an application or an explicit operator that follows its child 0. */
  function suffix(node: number, boxes: Pending[], mayBreak: boolean): Pending[] {
    const isOwned = isFull || neededOwns.has(node);
    const isApplication = kinds[node] === 'a';
    const begin = () => {
      if (!isApplication && mayBreak) pen.leaf('', '', 'wbr');
      if (isOwned) owns.set(node, pen.open());
      if (!isApplication) opening(node);
      else if (isFull || neededSigns.has(node)) sign(pen.leaf('gap', ' '), node);
      else pen.write(' ');
    };
    const end = () => {
      if (!isApplication) pen.leaf('explicit', kinds[node] === 's' ? ']' : '⟧');
      if (isOwned) pen.close();
    };
    const push = () => ownRun(' · ');
    return [begin, ...boxes.flatMap((box, at) => (at > 0 ? [push, box] : box)), end];
  }

  function leaveOut(node: number) {
    const omitted = sign(pen.leaf('omitted', '⋯'), node);
    omitted.setAttribute('data-omitted', String(node));
    omitted.title = `Open these ${counted(sizes[node], 'node')}`;
  }

  /** Writes up to a subobject's first child, and returns all that follows. */
  function enter({ node, depth, within }: Place): Pending[] {
    drawn++;
    const [kind, name] = [kinds[node], folds.get(node)];
    if (name !== undefined) {
      whole(pen.open(), node);
      owns.set(node, sign(pen.leaf('folded', name), node));
      return [pen.close];
    }
    if (kind === 'v') {
      const isNeeded =
        node === top || [neededWholes, neededOwns, neededSigns].some((set) => set.has(node));
      identifier(uses[node], { scope: scopeOf(node), variable: node }, isNeeded);
      return [];
    }
    const width = within <= short ? within : widthOf(tree, node, folds);
    const fits = (most: number) => width <= most && within > most;
    const group = fits(short) ? 'short' : fits(medium) ? 'medium' : '';
    const hasElement = isFull || node === top || group !== '' || neededWholes.has(node);
    if (hasElement) whole(pen.open(group), node);
    const inBrackets = node !== top && bracketed[node] === 1;
    if (inBrackets) pen.write('(');

    const rest: Pending[] = [];
    if (sizes[node] > 3 && (drawn > mostNodes || depth > deepest)) {
      leaveOut(node);
    } else {
      const [first, ...others] = childrenOf(tree, node);
      const boxes: Pending[] = others
        .slice(0, mostNodes - 1)
        .map((box) => ({ node: box, depth: depth + 2, within: width }));
      if (boxes.length < others.length)
        boxes.push(`⋯ (${counted(others.length - boxes.length, 'more', 'more')})`);
      rest.push({ node: first, depth: depth + 1, within: width });
      if (boxes.length === 0) prefix(node, width > short);
      else rest.push(...suffix(node, boxes, width > short));
    }
    if (inBrackets) rest.push(')');
    if (hasElement) rest.push(pen.close);
    return rest;
  }

  const pending: Pending[] = [{ node: top, depth: 0, within: Infinity }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'string') pen.write(next);
    else if (typeof next === 'function') next();
    else pending.push(...enter(next).reverse());
  }
  const expose = (which: Element | string) =>
    pen.wrap(({ scope }, parent) => which === scope || which === parent, dress);
  return { root: wholes.get(top) as HTMLElement, wholes, owns, signs, expose };
}
