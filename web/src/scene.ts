import type { Side, Strategy, Theory, TranslationTarget } from '../../wasm/protocol/index.js';

export type ViewName =
  | 'reduce'
  | 'plain'
  | 'equivalence'
  | 'bisimulation'
  | 'correspondence'
  | 'graph'
  | 'check'
  | 'sheet';

export const sides = ['left', 'right'] as const;

/** What a lecturer asks for. The student's chain is the scene's `chain`. */
export interface Exercise {
  start: string;
  /** An object to reach; empty for a normal form of the scene's system. */
  goal: string;
  /** The rules and axioms allowed; empty for all. */
  allowed: string[];
  hints: boolean;
}

/** Which of a node's redexes is meant: that of a rule, and of an own rule's matches the first by default. */
export interface Which {
  rule?: string;
  match?: number;
}

/** A redex by its node, and where that has several, by its rule too. */
export type Choice = number | { at: number; rule: string; match?: number };

/** As a scene's `system`: the last one that its text defines. */
export const lastDefined = '';

/** Spares every other text the wait for an answer. The engine says what rules it has. */
export const mayHaveRules = (text: string) => /\buse[ \t]+(\w+[ \t,]+)*rules\b/.test(text);

/** Everything that decides what is on the screen, and so everything that a permalink holds. */
export interface Scene {
  view: ViewName;
  /** The term; the left one where a view takes two. */
  source: string;
  right: string;
  /** A built-in system, a list of rules such as `dB,S`, or a name that the text defines. */
  system: string;
  /** Whether η is added to the system. */
  eta: boolean;
  theory: Theory;
  strategy: Strategy;
  /** The trace: each redex clicked, or null for a step left to the strategy. */
  choices: (Choice | null)[];
  /** Whether the strategy runs on by itself after the choices. */
  run: boolean;
  /** Whether a result goes on by ρ and θ, where the system lacks them. */
  sequel: boolean;
  /** How many times the limits of a run were raised, from 0 to 3. */
  reach: number;
  /** The lines of the trace whose meaningful step is unfolded. */
  unfolded: number[];
  /** Whether the normal form that the machine finds is shown as well. */
  jump: boolean;
  /** Whether a trace folds definitions and numerals back, even if its text has none. */
  fold: boolean;
  /** Whether every view folds them back, if the text has some. */
  names: boolean;
  types: boolean;
  /** What the view of the plain form also translates the term to. */
  translation: TranslationTarget | 'none';
  /** Whether the equivalence view asks for convertibility, in place of the theory. */
  convert: boolean;
  /** Which part of the equivalence view is open. */
  panel: 'derivation' | 'nets' | 'hand';
  /** The axioms applied by hand: the node picked, and the place of the move among its `moves`. */
  moves: { node: number; move: number }[];
  /** The stacked squares: the redex clicked in each row. */
  squares: ({ side: Side; node: number } & Which)[];
  depth: number;
  /** Whether each meaningful side of a square shows its real step and its plain steps. */
  detail: boolean;
  /** The rows of a square whose edge is open, from 0 at the top; null leaves that to the view. */
  edges: number[] | null;
  /** Which candidate of a broken square is drawn. */
  candidate: number;
  /** The graph: whether ≃-equivalent nodes are merged, how many are drawn, and which beyond that. */
  merge: boolean;
  budget: number;
  expanded: number[];
  /** Whether Bisimulation takes its two texts as an equation between schemas, in place of a theory. */
  assume: boolean;
  /** The conditions of a claim that are switched off, from 0. */
  without: number[];
  /** How many times the search for a counterexample was made longer, from 0 to 3. */
  effort: number;
  /** Which typical instance stands in for a schema. */
  instance: number;
  chain: string;
  exercise: Exercise | null;
  /** The text of a sheet of exercises, and a student's answer file. */
  sheet: string;
  answers: string;
  /** What is done with the sheet. A student is offered nothing but to `solve` it. */
  role: 'solve' | 'write' | 'try' | 'mark';
  /** The name of the tour's open step, or empty. */
  tour: string;
}

/** What a link means by leaving a field out. Stored links rely on these: they never change. */
export const blankScene: Scene = {
  view: 'reduce',
  source: '',
  right: '',
  system: 'lambda-mu',
  eta: false,
  theory: 'structural',
  strategy: 'leftmost-outermost',
  choices: [],
  run: false,
  sequel: false,
  reach: 0,
  unfolded: [],
  jump: false,
  fold: false,
  names: false,
  types: false,
  translation: 'none',
  convert: false,
  panel: 'derivation',
  moves: [],
  squares: [],
  depth: 3,
  detail: false,
  edges: null,
  candidate: 0,
  merge: false,
  budget: 24,
  expanded: [],
  assume: false,
  without: [],
  effort: 0,
  instance: 0,
  chain: '',
  exercise: null,
  sheet: '',
  answers: '',
  role: 'solve',
  tour: '',
};

/** What an example starts from. Unlike the blank scene, it may change from version to version. */
export const freshScene: Scene = { ...blankScene, names: true };

const { choices, sequel, reach, unfolded, moves, squares, edges, candidate, budget, expanded } =
  blankScene;

/** What was chosen for one claim means nothing for another. */
export const untested = { without: blankScene.without, effort: blankScene.effort };

/** What was clicked is kept as numbers, which mean nothing for another object or system. */
export const unclicked = {
  choices,
  sequel,
  reach,
  unfolded,
  moves,
  squares,
  edges,
  candidate,
  budget,
  expanded,
  ...untested,
};

/** A file dropped on the editor of `field`. One of Elsa's is for Check, wherever it lands. */
export function openingFile(
  field: 'source' | 'right' | 'chain',
  text: string,
  name: string,
): Partial<Scene> {
  if (/\.lc$/i.test(name)) return { view: 'check', chain: text, exercise: null };
  return {
    ...(field === 'chain' ? untested : unclicked),
    ...(mayHaveRules(text) && { system: lastDefined }),
    names: true,
    [field]: text,
  };
}

/** The list with `item` taken out if it is there, and put in if not. */
export const toggled = (list: number[], item: number) =>
  list.includes(item) ? list.filter((each) => each !== item) : [...list, item];
