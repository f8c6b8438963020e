import type { Axiom, EngineObject, Path, Rule, Runs, SystemChoice, Theory } from './common.js';
import type { Convertibility } from './normalize.js';
import type { Step } from './reduction.js';

export type Verdict = 'equivalent' | 'not-equivalent' | 'unknown';

export interface AxiomStep {
  axiom: Axiom;
  /** The instance of the axiom; the same place before and after. */
  path: Path;
  node: number;
  /** The result. */
  object: EngineObject;
  /**
   * The constructors that moved, appeared or vanished. Each node stands for its own signs and its
   * arguments, as `[x\u]` or `λx.`, and not for its child 0.
   */
  moved: { before: number[]; after: number[] };
  /** Under `draw`: for each node of the result, the node that it was, or -1 if it is new. */
  origin?: number[];
}

/** The way from a source to its plain form, which the checker has accepted. */
export interface Descent {
  /** The first steps; all of them unless they are long. */
  steps: Step[];
  stepCount: number;
  plain: EngineObject;
}

/** For each side whose plain form stands for it: the source, and the way down. */
export interface StandIns {
  given: { left?: EngineObject; right?: EngineObject };
  descents: { left?: Descent; right?: Descent };
}

export interface Decision extends StandIns, Runs<'reason'> {
  verdict: Verdict;
  /** The objects compared: under `structural`, the plain forms of those given. */
  left: EngineObject;
  right: EngineObject;
  derivation: AxiomStep[];
  /** Whether there is a derivation. The checker has then accepted it, and the descents. */
  checked: boolean;
  /** With a derivation: its steps and those of the descents. */
  stepCount?: number;
  /** Whether a search has shown that no derivation from `left` to `right` is shorter. */
  shortest: boolean;
  /** Why not, why that is unknown, or why an `equivalent` lacks the derivation asked for. */
  reason: string;
  /** The constructors that the reason speaks of. */
  marks: { left: number[]; right: number[] };
}

export interface NetNode {
  /** A `free` node is a free variable or name. Box 0 is the whole object. */
  kind: 'box' | 'lambda' | 'mu' | 'subst' | 'repl' | 'apply' | 'head' | 'free';
  /** The spelling that it binds, or that it is. */
  label: string;
  /** The box that holds it; -1 for box 0 and for free nodes. */
  box: number;
  /** Its place in the object; a free node has one for each occurrence. */
  nodes: number[];
  /** `wire` and `target` lead towards the root; `argument` to a box; `variable` to a binder. */
  edges: { kind: 'wire' | 'target' | 'argument' | 'variable'; to: number }[];
}

export interface Nets {
  left: NetNode[];
  right: NetNode[];
  /** For each left node, its right partner or -1. It is total when the nets are `alike`. */
  partners: number[];
  alike: boolean;
  sorts: Record<'left' | 'right', 'term' | 'command'>;
}

export interface EquivalenceOperations {
  equivalent: {
    request: { left: string; right: string; theory: Theory; derive?: boolean; nets?: boolean };
    response: Decision & {
      /** For `not-equivalent`: coarser relations in which the two were quickly seen to be. */
      also?: Runs<'sentence' | 'reduct'> & {
        sentence: string;
        theory?: Theory;
        conversion?: SystemChoice;
        /** With `conversion`: what both reduce to, in words. */
        reduct?: string;
      };
      nets?: Nets;
    };
  };
  /** The verdict under each theory whose syntax has both objects. */
  verdicts: {
    request: { left: string; right: string };
    /** The descents list no steps. */
    response: StandIns & {
      verdicts: { theory: Theory; verdict: Verdict; ofPlainForms: boolean }[];
      /** What `convertible` says with little effort, under ever more rules. */
      conversions: (SystemChoice & { rules: Rule[]; verdict: Convertibility })[];
      /** Whether the two are the same up to α. */
      same: boolean;
    };
  };
  /** Every step that has the constructor at `node` as its root or among what it moves. */
  moves: {
    request: { source: string; theory: Theory; node: number; goal?: string };
    response: {
      /** Under `structural`, the plain form of the source; `node` counts in it. */
      start: EngineObject;
      /** In a fixed order. `reaches`: whether the result is the goal, up to α. */
      moves: (AxiomStep & { reaches: boolean })[];
    };
  };
}
