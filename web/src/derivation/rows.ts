import type {
  AxiomStep,
  Chain,
  Decision,
  EngineObject,
  Step,
} from '../../../wasm/protocol/index.js';
import type { Mark } from '../term/term.js';

/** The way from an object as it was given to its plain form. A limit may cut `steps` short. */
export interface PlainPath {
  start: EngineObject;
  steps: Step[];
  complete: boolean;
}

/** A line of a derivation, and the step that leads to it from the line above. */
export interface Row {
  object: EngineObject;
  arrow?: '≃' | '→' | '→*' | '←' | '←*';
  /** A rule or an axiom. */
  name?: string;
  why?: string;
  /** What the step takes, in the line above, and what it leaves, in this one. */
  before: Mark[];
  after: Mark[];
  origin?: number[];
  /** What this line is, if it is an end of the derivation. */
  side?: string;
}

export function ownMarks(nodes: number[], kind: Mark['kind']): Mark[] {
  return nodes.map((node) => ({ node, kind, own: true }));
}

export function axiomRow({ axiom, object, moved, origin, node }: AxiomStep): Row {
  // Where θ or ρ only adds or only removes, the other side has nothing but the place to show.
  const marks = (nodes: number[], kind: Mark['kind']) =>
    nodes.length > 0 ? ownMarks(nodes, kind) : [{ node, kind }];
  const [before, after] = [marks(moved.before, 'redex'), marks(moved.after, 'moved')];
  return { object, arrow: '≃', name: axiom, before, after, origin };
}

export function bareRow(object: EngineObject, arrow?: Row['arrow']): Row {
  return { object, arrow, before: [], after: [] };
}

/** From the object as given down to its plain form `end`. Only the redexes are marked. */
export function rowsDown({ start, steps, complete }: PlainPath, end: EngineObject): Row[] {
  const rows = steps.map(({ rule, why, object, node }): Row => {
    return { ...bareRow(object, '→'), name: rule, why, before: [{ node, kind: 'redex' }] };
  });
  return [bareRow(start), ...rows, ...(complete ? [] : [bareRow(end, '→*')])];
}

/** The same steps read backward, to follow a line that holds the plain form. */
function rowsUp(path: PlainPath, end: EngineObject): Row[] {
  const down = rowsDown(path, end);
  const rows = down.slice(1).map(({ arrow, name, why, before }, at): Row => {
    return { ...bareRow(down[at].object, arrow === '→' ? '←' : '←*'), name, why, after: before };
  });
  return rows.reverse();
}

/** A derivation from end to end, with the steps to the plain forms where they are given. */
export function rowsOf(
  { left, right, derivation }: Pick<Decision, 'left' | 'right' | 'derivation'>,
  plain: { left?: PlainPath; right?: PlainPath } = {},
): Row[] {
  const down = plain.left ? rowsDown(plain.left, left) : [bareRow(left)];
  const rows = [...down, ...derivation.map(axiomRow)];
  const last = rows[rows.length - 1];
  const renamed = last.object.text === right.text ? '' : ', up to α';
  if (plain.left) down[down.length - 1].side = 'plain form';
  if (plain.right) last.side = `plain form${renamed}`;
  else if (renamed && rows.length > 1) last.side = `the right side${renamed}`;
  return plain.right ? [...rows, ...rowsUp(plain.right, right)] : rows;
}

/** A line shows what the step above it left, and what the step below it takes. */
export function marksAt(rows: Row[], at: number): Mark[] {
  return [...rows[at].after, ...(rows[at + 1]?.before ?? [])];
}

/** The rows as a chain that `check` reads. It ends on `end` as spelt, if that is given. */
export function chainOf([first, ...rest]: Row[], end?: string): Chain {
  const steps: Chain['steps'] = rest.map(({ arrow = '≃', name = '', object }) => {
    return { arrow, label: name, text: object.text };
  });
  const last = rest.at(-1) ?? first;
  if (end !== undefined && end !== last.object.text)
    steps.push({ arrow: '=', label: '', text: end });
  return { start: first.object.text, steps };
}
