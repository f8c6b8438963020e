import type { Tree } from '../../../wasm/protocol/index.js';
import { counted } from '../ui/words.js';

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

function add(parent: Element, className = '', text = '', tag = 'span'): HTMLElement {
  const element = document.createElement(tag);
  if (className) element.className = className;
  if (text) element.textContent = text;
  parent.appendChild(element);
  return element;
}

/** `data-scope` is the same on a binder and on all its occurrences. */
function identify(element: HTMLElement, scope: string | number) {
  element.setAttribute('data-scope', String(scope));
  if (element.textContent === 'f') element.classList.add('leaning');
}

interface Pending {
  node: number;
  element: HTMLElement;
  depth: number;
  /** The width of the nearest subobject around it. */
  within: number;
}

/** Typesets the subobject at `top`. Its text content is the canonical notation. */
export function draw(tree: Tree, top: number, folds: Map<number, string>): Drawing {
  const { kinds, sizes, binds, uses, binders } = tree;
  const bracketed = new Set(tree.bracketed);
  const root = document.createElement('span');
  const drawing: Drawing = { root, wholes: new Map(), owns: new Map(), signs: new Map() };
  const pending: Pending[] = [{ node: top, element: root, depth: 0, within: Infinity }];

  const binder = (parent: Element, node: number) => identify(add(parent, '', binds[node]), node);
  const use = (element: HTMLElement, node: number) => {
    element.append(uses[node]);
    const free = `${kinds[node] === 'v' ? 'variable' : 'name'} ${uses[node]}`;
    identify(element, binders[node] < 0 ? free : binders[node]);
  };
  const own = (element: HTMLElement, node: number) => {
    element.setAttribute('data-own', String(node));
    drawing.owns.set(node, element);
    return element;
  };
  const sign = (element: HTMLElement, node: number) => {
    element.setAttribute('data-sign', String(node));
    drawing.signs.set(node, element);
    return element;
  };

  /** Writes a constructor's signs, and returns an empty element for each child. */
  function construct(
    element: HTMLElement,
    node: number,
    count: number,
    mayBreak: boolean,
  ): HTMLElement[] {
    const kind = kinds[node];
    if (kind === 'v') {
      use(sign(own(element, node), node), node);
      return [];
    }
    if (kind === 'l' || kind === 'm' || kind === 'n') {
      const prefix = sign(own(add(element, 'prefix'), node), node);
      prefix.append({ l: 'λ', m: 'μ', n: '[' }[kind]);
      if (kind === 'n') use(add(prefix), node);
      else binder(prefix, node);
      prefix.append(kind === 'n' ? ']' : '.');
      if (kind !== 'n' && mayBreak) add(element, '', '', 'wbr');
      return [add(element)];
    }
    const slots = [add(element)];
    if (kind !== 'a' && mayBreak) add(element, '', '', 'wbr');
    const rest = own(add(element), node);
    if (kind === 'a') {
      sign(add(rest, 'gap', ' '), node);
      return [...slots, add(rest)];
    }
    const opening = sign(add(rest, 'opening'), node);
    add(opening, 'explicit', kind === 's' ? '[' : '⟦');
    binder(opening, node);
    add(opening, 'by', '\\');
    if (kind === 'r') {
      add(opening, 'unseen', '^');
      use(add(opening, '', '', 'sup'), node);
      add(opening, 'unseen', ' ');
    }
    for (let child = 1; child < count; child++) {
      if (child > 1) add(rest, 'push', ' · ');
      slots.push(add(rest));
    }
    add(rest, 'explicit', kind === 's' ? ']' : '⟧');
    return slots;
  }

  function leaveOut(element: HTMLElement, node: number) {
    const omitted = sign(add(element, 'omitted', '⋯'), node);
    omitted.setAttribute('data-omitted', String(node));
    omitted.title = `Open these ${counted(sizes[node], 'node')}`;
  }

  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, element, depth, within } = next;
    const size = sizes[node];
    element.setAttribute('data-node', String(node));
    drawing.wholes.set(node, element);
    const name = folds.get(node);
    if (name !== undefined) {
      sign(own(add(element, 'folded', name), node), node);
      continue;
    }
    const width = within <= short ? within : widthOf(tree, node, folds);
    if (size > 1 && width <= short && within > short) element.className = 'short';
    else if (size > 1 && width <= medium && within > medium) element.className = 'medium';

    const inBrackets = node !== top && bracketed.has(node);
    if (inBrackets) element.append('(');
    if (size > 3 && (drawing.wholes.size > mostNodes || depth > deepest)) {
      leaveOut(element, node);
    } else {
      const children = childrenOf(tree, node);
      const slots = construct(element, node, Math.min(children.length, mostNodes), width > short);
      if (slots.length < children.length)
        slots.at(-1)?.after(` · ⋯ (${counted(children.length - slots.length, 'more', 'more')})`);
      for (let at = slots.length - 1; at >= 0; at--) {
        const below = depth + (at === 0 ? 1 : 2);
        pending.push({ node: children[at], element: slots[at], depth: below, within: width });
      }
    }
    if (inBrackets) element.append(')');
  }
  return drawing;
}
