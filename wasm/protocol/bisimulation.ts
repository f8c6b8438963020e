import type { EngineObject, Rule, System, Theory } from './common.js';
import type { Decision, Verdict } from './equivalence.js';
import type { Step } from './reduction.js';

export type Side = 'left' | 'right';

/** A step of one side, and the other side's answer to it. */
export interface Square {
  left: EngineObject;
  right: EngineObject;
  side: Side;
  step: Step;
  /** The other side's step that closes the square, if there is one. */
  partner?: Step;
  /** Where there is none: each step of the other side, and why it fails. */
  candidates?: { step: Step; verdict: Verdict; reason: string }[];
}

interface Pair {
  left: string;
  right: string;
  theory: Theory;
  system: System;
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
  bisimulation: {
    request: Pair & { depth?: number };
    response: {
      verdict: 'holds' | 'fails' | 'unknown';
      /** Whether the pair is related to begin with. */
      related: Verdict;
      depth: number;
      reason: string;
      /** For `holds`: the closed squares, each with its row from 0. */
      squares: (Square & { level: number })[];
      /** For `fails`: squares stacked from the top, the last of them broken. */
      counterexample?: Square[];
    };
  };
  /** One square: the redex at `node` of one side. `bottom` relates the results, left to right. */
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
      maxNodes?: number;
      /** Merge ≃-equivalent nodes; only under `meaningful`. */
      merge?: boolean;
      /** Nodes to expand past the budget, in order. Earlier nodes keep their numbers. */
      expand?: number[];
    };
    response: {
      nodes: GraphNode[];
      edges: { from: number; to: number; rule: Rule; node: number; onCycle: boolean }[];
      complete: boolean;
    };
  };
}
