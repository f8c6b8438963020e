import { createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Fold, Tree } from '../../../wasm/protocol/index.js';
import { useRemembered } from '../engine/use-remembered.js';
import { spokenName, symbolOf } from '../reference/names.js';
import type { Which } from '../scene.js';
import { useNear } from '../ui/use-near.js';
import { counted } from '../ui/words.js';
import { Choices } from './choices.js';
import { type Drawing, draw, longestDrawn, type Needs, targetSign } from './draw.js';
import { interact, type Target } from './interact.js';
import { Maths } from './maths.js';
import { speak } from './speech.js';
import { parseRequest } from './use-sites.js';

export interface Mark {
  node: number;
  kind: 'redex' | 'became' | 'moved' | 'renamed' | 'lit' | 'wrong' | 'picked';
  /** Only the constructor: its signs and its arguments, without its child 0. */
  own?: boolean;
  title?: string;
}

interface Site {
  node: number;
  handle: number;
  rule: string;
  match?: number;
}

export interface TermProps {
  /** Without a tree the text is shown, until the term nears the viewport and one is fetched. */
  object: { text: string; tree?: Tree };
  marks?: Mark[];
  /** Redexes to offer to `onPick`. */
  sites?: Site[];
  /** Offers every node to `onPick`. */
  pickable?: boolean;
  /** `which` is given only where the node has several redexes. */
  onPick?(node: number, which?: Which): void;
  /** The site under the pointer or the focus; in a term without sites, the node. */
  onPoint?(node: number | null, which?: Which): void;
  /** A source whose definitions, and numerals, are to be folded back; by default `FoldWith`. */
  foldWith?: string;
  /** In place of those: the folds to show. */
  folds?: Fold[];
  /** The owner will bring the tree, so none is fetched. */
  awaitsTree?: boolean;
}

/** Within it, a term has an element for each of its nodes. */
export const EveryNode = createContext(false);

export const FoldWith = createContext<string | undefined>(undefined);

export interface OpenedIn {
  text: string;
  nodes: number[];
}

/** For each term that is drawn, the folds that it shows written out. An export does as they do. */
export const OpenedFolds = createContext<Set<OpenedIn> | undefined>(undefined);

/** How much is shown of a text that has no tree. */
export const longestText = 1200;

const isInside = ({ sizes }: Tree, inner: number, outer: number) =>
  inner > outer && inner < outer + sizes[outer];

/** A fold is opened to show a mark inside it, but what a step made may vanish into a name. */
export const unhiddenNodes = (marks: Mark[]) =>
  marks.filter(({ kind }) => kind !== 'became' && kind !== 'lit').map(({ node }) => node);

function foldAround(tree: Tree, folds: Fold[], marks: Mark[]) {
  const shown = unhiddenNodes(marks);
  const kept = folds.filter((fold) => !shown.some((node) => isInside(tree, node, fold.node)));
  return {
    folded: new Map(kept.map(({ node, name }) => [node, name])),
    marks: marks.map((mark) => {
      const around = kept.find((fold) => isInside(tree, mark.node, fold.node));
      return around ? { ...mark, node: around.node } : mark;
    }),
  };
}

/** C₁ replaces the target of a replacement, which may be a redex of Rgc as well. */
const signOf = (tree: Tree, { handle, rule }: Site) =>
  rule === 'C1' && tree.kinds[handle] === 'r' ? targetSign(tree, handle) : handle;

/** The sets are sorted, so that marking a node that is a site already does not change them. */
function needsOf(tree: Tree, marks: Mark[], sites: Site[] = []): Needs {
  const nodesOf = (parts: { node: number }[]) =>
    [...new Set(parts.map(({ node }) => node))].sort((one, other) => one - other);
  return {
    wholes: nodesOf([...sites, ...marks.filter(({ own }) => !own)]),
    owns: nodesOf(marks.filter(({ own }) => own)),
    signs: sites.map((site) => signOf(tree, site)),
  };
}

function applyMarks({ wholes, owns, signs }: Drawing, marks: Mark[]) {
  const marked = marks.flatMap(({ node, kind, own, title }) => {
    const element = (kind === 'renamed' ? signs : own ? owns : wholes).get(node);
    if (!element) return [];
    element.classList.add(`mark-${kind}`);
    if (title) element.title = title;
    return [{ element, kind, title }];
  });
  return () => {
    for (const { element, kind, title } of marked) {
      element.classList.remove(`mark-${kind}`);
      if (title) element.removeAttribute('title');
    }
  };
}

/** The sites by the sign that stands for them: their own, or a folded name that hides it. */
function sitesBySign(tree: Tree, { signs }: Drawing, sites: Site[]): Map<number, Site[]> {
  const bySign = new Map<number, Site[]>();
  const folded = [...signs].filter(([, sign]) => sign.className.includes('folded'));
  for (const site of sites) {
    const hides = ([node]: [number, Element]) => isInside(tree, site.handle, node);
    const own = signOf(tree, site);
    const sign = signs.has(own) ? own : folded.find(hides)?.[0];
    if (sign === undefined) continue;
    if (!bySign.has(sign)) bySign.set(sign, []);
    bySign.get(sign)?.push(site);
  }
  return bySign;
}

const whichOf = ({ rule, match }: Site): Which => (match ? { rule, match } : { rule });

function targetsOf(tree: Tree, drawing: Drawing, { sites, pickable }: TermProps): Target[] {
  if (pickable)
    return [...drawing.signs.keys()].map((node) => ({
      node,
      handle: node,
      describe: () => `Subterm ${speak(tree, node)}`,
    }));
  const counts = new Map<number, number>();
  for (const { node } of sites ?? []) counts.set(node, (counts.get(node) ?? 0) + 1);
  return [...sitesBySign(tree, drawing, sites ?? [])].map(([handle, all]): Target => {
    if (all.length > 1) {
      const tag = counted(all.length, 'redex', 'redexes');
      const describe = () => `Open ${drawing.signs.get(handle)?.textContent}, which has ${tag}`;
      return { node: handle, handle, tag, opens: true, describe };
    }
    const [{ node, rule }] = all;
    return {
      node,
      handle,
      which: counts.get(node) === 1 ? undefined : whichOf(all[0]),
      tag: symbolOf(rule),
      describe: () => `${spokenName(rule)} redex: ${speak(tree, node)}`,
    };
  });
}

function Drawn(props: TermProps & { tree: Tree }) {
  const { object, tree, sites, pickable, folds = [] } = props;
  const host = useRef<HTMLSpanElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const closed = { text: object.text, path: [] as number[], names: [] as number[] };
  const [state, setOpened] = useState(closed);
  const opened = state.text === object.text ? state : closed;
  const { path, names } = opened;
  const top = path.at(-1) ?? 0;

  const [choice, setChoice] = useState<{ text: string; handle: number; lit?: number }>();
  const choosing = choice?.text === object.text ? choice : undefined;
  const lit: Mark[] = choosing?.lit === undefined ? [] : [{ node: choosing.lit, kind: 'lit' }];

  const { folded, marks } = foldAround(
    tree,
    folds.filter(({ node }) => !names.includes(node)),
    [...(props.marks ?? []), ...lit],
  );
  const needs = useContext(EveryNode) || pickable ? 'all' : needsOf(tree, marks, sites);
  const drawing = useMemo(
    () => draw(tree, top, folded, needs),
    [object.text, top, JSON.stringify([[...folded], needs])],
  );
  const marking = JSON.stringify(marks);
  const reading = useMemo(() => speak(tree, top, folded, marks), [drawing, marking]);

  const register = useContext(OpenedFolds);
  const nodes = folds.map(({ node }) => node).filter((node) => !folded.has(node));
  useLayoutEffect(() => {
    if (nodes.length === 0) return;
    const entry = { text: object.text, nodes };
    register?.add(entry);
    return () => void register?.delete(entry);
  }, [object.text, nodes.join()]);

  useLayoutEffect(() => host.current?.replaceChildren(drawing.root), [drawing]);
  useLayoutEffect(() => applyMarks(drawing, marks), [drawing, marking]);
  useLayoutEffect(
    () =>
      interact(drawing, targetsOf(tree, drawing, props), {
        onPick: (node, which) => latest.current.onPick?.(node, which),
        onPoint: (node, which) => latest.current.onPoint?.(node, which),
        onChoose: (handle) => setChoice({ text: object.text, handle }),
        onOpen: (node) => setOpened({ ...opened, path: [...path, node] }),
        onUnfold(node) {
          // The name's own element goes away, and the focus must not go with it.
          host.current?.focus({ preventScroll: true });
          setOpened({ ...opened, names: [...names, node] });
        },
      }),
    [
      drawing,
      pickable,
      sites?.map(({ node, handle, rule, match }) => [node, handle, rule, match]).join(),
    ],
  );

  const hasButtons = pickable || sites?.length || drawing.root.querySelector('.omitted, .folded');
  return (
    <>
      {path.length > 0 && (
        <button
          type="button"
          class="link term-part"
          onClick={() => setOpened({ ...opened, path: path.slice(0, -1) })}
        >
          A part of {counted(tree.sizes[top], 'node')}: back out
        </button>
      )}
      {/* biome-ignore lint/a11y/useAriaPropsSupportedByRole: both roles take a label. */}
      <span
        ref={host}
        tabIndex={folds.length > 0 ? -1 : undefined}
        role={hasButtons ? 'toolbar' : 'img'}
        aria-roledescription="term"
        aria-label={reading}
      />
      {choosing && (
        <Choices
          key={choosing.handle}
          sites={sitesBySign(tree, drawing, sites ?? []).get(choosing.handle) ?? []}
          onPoint={(site) => setChoice({ ...choosing, lit: site?.node })}
          onPick={(site) => {
            drawing.signs.get(choosing.handle)?.focus();
            setChoice(undefined);
            if (site) props.onPick?.(site.node, whichOf(site));
          }}
        />
      )}
    </>
  );
}

/** An object, typeset as in the paper. */
export function Term(props: TermProps) {
  const { object, awaitsTree, pickable } = props;
  const { text } = object;
  const around = useContext(FoldWith);
  const needsEveryNode = useContext(EveryNode) || pickable;
  const foldWith = needsEveryNode ? undefined : (props.foldWith ?? around);
  const element = useRef<HTMLSpanElement>(null);
  const draws = !object.tree && !awaitsTree;
  const wants = (draws || foldWith !== undefined) && text.length <= longestDrawn;
  const near = useNear(element, !wants || object.tree !== undefined);
  const parsed = useRemembered(wants && near ? parseRequest(text, draws, foldWith) : null);
  // While the definitions are being edited, the term stays as it was last drawn.
  const last = useRef({ text, parsed });
  if (parsed || last.current.text !== text) last.current = { text, parsed };
  const known = last.current.parsed;
  const tree = object.tree ?? known?.object.tree;
  return (
    <span ref={element} class={`term${props.pickable ? ' pickable' : ''}`}>
      {tree ? (
        <Drawn
          {...props}
          tree={tree}
          folds={props.folds ?? (foldWith === undefined ? undefined : known?.folds)}
        />
      ) : (
        <>
          <Maths>{text.slice(0, longestText)}</Maths>
          {text.length > longestText && (
            <span class="term-part">⋯ {counted(text.length, 'character')} in all</span>
          )}
        </>
      )}
    </span>
  );
}
