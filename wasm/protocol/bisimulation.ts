import type { Bisimilarity } from './claims.js';
import type {
  AnyRule,
  EngineObject,
  Naming,
  Redex,
  Runs,
  SystemRequest,
  Theory,
} from './common.js';
import type { Decision, StandIns, Verdict } from './equivalence.js';
import type { Choice, Step } from './reduction.js';

export type Side = 'left' | 'right';

/** A step that does not close a square. A verdict of `unknown` leaves the square undecided. */
export interface Candidate extends Runs<'reason'> {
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

/** Under `meaningful`, both sides start from their plain forms. */
interface Pair extends SystemRequest {
  left: string;
  right: string;
  theory: Theory;
  /** How many steps to look ahead; 3 if left out. */
  depth?: number;
  /** Gives each meaningful step its `unfolded`. */
  unfold?: boolean;
}

/** A normal form has its names. */
export interface GraphNode extends Naming {
  object: EngineObject;
  /** Under `foldWith`: its text, with each fold written as its name. */
  folded?: string;
  normal: boolean;
  onCycle: boolean;
  /** False where the budget ended before its reducts were listed. */
  expanded: boolean;
  /** How many objects it stands for; more than one only under `merge`. */
  members: number;
  /** The `choices` of a trace that ends here. */
  choices: Choice[];
}

export interface BisimulationOperations {
  /**
   * A pair holds to depth 0 if it is equivalent, and to depth n + 1 if, besides, each step of either
   * side has some answer on the other whose results hold to depth n.
   */
  bisimulation: {
    request: Pair & { maxSquares?: number };
    response: Runs<'reason'> & {
      verdict: 'holds' | 'fails' | 'unknown';
      /** The top row. */
      left: EngineObject;
      right: EngineObject;
      /** The sources that were not plain, under `meaningful`. */
      given: { left?: EngineObject; right?: EngineObject };
      /** The ways to the plain forms that the top row has, or by which `structural` compares it. */
      descents: StandIns['descents'];
      /** Whether the sources are related. If not, the pair `fails` with no counterexample. */
      related: Verdict;
      /** Whether the top row is. If only the sources are, a counterexample is one broken square. */
      topRelated: Verdict;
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
      /** For a top row that the theory is not known to relate: whether it is bisimilar anyway. */
      bisimilar?: Bisimilarity;
    };
  };
  /**
   * One square: the redex at `node` of one side. Of several partners it takes the one that lasts
   * longest within `depth`. `bottom` relates the results, left to right.
   */
  square: {
    request: Pair & { side: Side; node: number; rule?: AnyRule; match?: number };
    response: Square & { bottom?: Decision };
  };
  /** Two λμ-objects under τ, the steps to their plain forms, and those under ≃. */
  correspondence: {
    request: { left: string; right: string };
    response: { top: Decision; leftSteps: Step[]; rightSteps: Step[]; bottom: Decision };
  };
  graph: {
    request: SystemRequest & {
      source: string;
      /** The budget; 50 if left out. A node's reducts are listed all or none. */
      maxNodes?: number;
      /** Merge ≃-equivalent nodes; only under `meaningful`. */
      merge?: boolean;
      /** Nodes to expand past the budget, in order. Earlier nodes keep their numbers. */
      expand?: number[];
    };
    response: {
      /** The source, where node 0 is its plain form. */
      given?: EngineObject;
      /** Node 0 is the start. */
      nodes: GraphNode[];
      /** One for each redex, at `node` of the object of `from`. */
      edges: (Redex & { from: number; to: number; onCycle: boolean })[];
      /** Whether every node is expanded. */
      complete: boolean;
      /** What other than the budget kept a node from being expanded or merged. */
      limit?: string;
    };
  };
}
