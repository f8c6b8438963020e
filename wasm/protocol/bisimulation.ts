import type { EngineObject, Rule, System, Theory } from './common.js';
import type { Decision, Verdict } from './equivalence.js';
import type { Step } from './reduction.js';

export type Side = 'left' | 'right';

/** A step that does not close a square. A verdict of `unknown` leaves the square undecided. */
export interface Candidate {
  step: Step;
  verdict: Verdict;
  reason: string;
  /** The constructors that the reason speaks of, in the left and the right result. */
  marks?: Decision['marks'];
}

/** A step of one side, and the other side's answer to it. */
export interface Square {
  left: EngineObject;
  right: EngineObject;
  side: Side;
  step: Step;
  /** The other side's step that closes the square, if there is one. */
  partner?: Step;
  /** Where there is none: each step of the other side, and why it fails. */
  candidates?: Candidate[];
}

interface Pair {
  left: string;
  right: string;
  theory: Theory;
  /** Under `meaningful`, both sides start from their plain forms. */
  system: System;
  /** How many steps to look ahead; 3 if left out. */
  depth?: number;
  /** Gives each meaningful step its `unfolded`. */
  unfold?: boolean;
}

export interface GraphNode {
  object: EngineObject;
  normal: boolean;
  onCycle: boolean;
  /** False where the budget ended before its reducts were listed. */
  expanded: boolean;
  /** How many objects it stands for; more than one only under `merge`. */
  members: number;
  /** The `choices` of a trace that ends here. */
  choices: number[];
}

export interface BisimulationOperations {
  /**
   * A pair holds to depth 0 if it is equivalent, and to depth n + 1 if, besides, each step of either
   * side has some answer on the other whose results hold to depth n.
   */
  bisimulation: {
    request: Pair & { maxSquares?: number };
    response: {
      verdict: 'holds' | 'fails' | 'unknown';
      /** The top row. */
      left: EngineObject;
      right: EngineObject;
      /** The sources that were not plain, under `meaningful`. */
      given: { left?: EngineObject; right?: EngineObject };
      /** Whether the pair is related to begin with. If not, it `fails` with no counterexample. */
      related: Verdict;
      depth: number;
      reason: string;
      /** For `holds`: a square for each step of each pair met, with its row from 0. */
      squares: (Square & { level: number })[];
      /** How many squares were closed; only the first `maxSquares` (200 if left out) are listed. */
      squareCount: number;
      /** For `holds`: no new pair was left, so it holds to any depth. */
      exhaustive: boolean;
      /**
       * For `fails`: squares stacked from the top, the last of them broken. Each partner is the one
       * that lasts longest, and against such partners no counterexample is shorter.
       */
      counterexample?: Square[];
    };
  };
  /**
   * One square: the redex at `node` of one side. Of several partners it takes the one that lasts
   * longest within `depth`. `bottom` relates the results, left to right.
   */
  square: {
    request: Pair & { side: Side; node: number };
    response: Square & { bottom?: Decision };
  };
  /** Two λμ-objects under τ, the steps to their plain forms, and those under ≃. */
  correspondence: {
    request: { left: string; right: string };
    response: { top: Decision; leftSteps: Step[]; rightSteps: Step[]; bottom: Decision };
  };
  graph: {
    request: {
      source: string;
      system: System;
      /** The budget; 50 if left out. A node's reducts are listed all or none. */
      maxNodes?: number;
      /** Merge ≃-equivalent nodes; only under `meaningful`. */
      merge?: boolean;
      /** Nodes to expand past the budget, in order. Earlier nodes keep their numbers. */
      expand?: number[];
    };
    response: {
      /** Node 0 is the start. */
      nodes: GraphNode[];
      /** One for each redex, at `node` of the object of `from`. */
      edges: { from: number; to: number; rule: Rule; node: number; onCycle: boolean }[];
      /** Whether every node is expanded. */
      complete: boolean;
      /** What other than the budget kept a node from being expanded or merged. */
      limit?: string;
    };
  };
}
