import type {
  AnySystem,
  Diagnostic,
  EngineObject,
  Fold,
  Runs,
  SystemRequest,
  Theory,
} from './common.js';
import type { Strategy } from './reduction.js';

/** `unknown`: a limit was hit, so the checker could not tell. */
export type CheckVerdict = 'valid' | 'wrong' | 'unknown';

/** A task that a chain is to solve. The chain may leave out its first object. */
export interface Exercise {
  /** Its definitions serve the goal and the chain too. */
  start: string;
  /** The object to reach. Empty or absent: a normal form of `system`. */
  goal?: string;
  /** `lambda-mu` if absent. */
  system?: AnySystem;
  eta?: boolean;
  /**
   * The rules and axioms that may be used; `*` admits starred arrows, and `<-` backward ones. If it
   * names no rule or axiom: the rules of `system` for a normal form, and all for a given goal.
   */
  allowed?: string[];
  /** The redex that each step must take. Without a goal, the chain ends where the strategy does. */
  strategy?: Strategy;
  /** True if absent. When false, a wrong step is not told why, and there is no `hint`. */
  hints?: boolean;
}

/** An object of the chain, and the step that leads to it. */
export interface CheckedLine extends Runs<'reason'> {
  /** The line of the source where it starts, from 1; 0 for a start that the exercise supplies. */
  line: number;
  /** From its arrow to the end of its object, in UTF-16 code units. */
  from: number;
  to: number;
  /**
   * One of → ← ⇝ ⇜ ≃ = ∼, perhaps followed by `*`; empty for the first object. It may be struck
   * through, as ↛ ↚ ≄ ≠ ≁ are, and the line then says that it does not hold.
   */
  arrow: string;
  /** In an Elsa file: the arrow as it was written, such as `=b>`. */
  written?: string;
  /** The rule or axiom under its protocol name; several, with commas, after a starred arrow. */
  label: string;
  /** Whether the label was left out, and found by the engine. */
  inferred: boolean;
  verdict: CheckVerdict;
  /** Empty for a valid line. */
  reason: string;
  /** Absent if the text does not parse, and after a closing ↛. */
  object?: EngineObject;
  /** In an `attempt`: where the object may be shown by the sheet's names. */
  folds?: Fold[];
  /** Under `recover`: why the text does not parse. */
  error?: Diagnostic;
  /** For ≃: the theory in which the step holds. On a wrong line it is not the one asked for. */
  theory?: Theory;
  /**
   * For a valid starred line: how many steps the checker replayed. Fewer may do. Absent for a long
   * way to a plain form, whose steps are checked at once.
   */
  stepCount?: number;
  /** The place of a valid step, or what the reason speaks of: nodes of the last object and this. */
  marks: { before: number[]; after: number[] };
}

export interface CheckOperations {
  check: {
    /** An arrow without a label takes the rules of `system`; for the paper's four, any of theirs. */
    request: SystemRequest & {
      source: string;
      /** The theory of every ≃. If absent, the labels decide. */
      theory?: Theory;
      exercise?: Exercise;
      /** An object that does not parse makes its line wrong, and the request does not fail. */
      recover?: boolean;
      /** Asks for the exercise's `hint`. */
      hint?: boolean;
    };
    response: Runs<'reason' | 'remaining' | 'hint'> & {
      /** How many lines have an arrow, but for a closing ↛. A lone object gets a warning. */
      stepCount: number;
      /** Whether `verdict` is `valid`. */
      valid: boolean;
      /** `wrong` if any line is; else `unknown` if any line is. */
      verdict: CheckVerdict;
      /** Unless valid: the first line that has that verdict, and its reason. */
      line?: number;
      reason?: string;
      lines: CheckedLine[];
      /**
       * For an Elsa file: each is `count` of the lines, from `first` on. There a defined name is a
       * free variable of its object.
       */
      blocks?: {
        name: string;
        kind: 'eval' | 'conf';
        line: number;
        first: number;
        count: number;
        verdict: CheckVerdict;
      }[];
      /** With an exercise: its objects. */
      start?: EngineObject;
      goal?: EngineObject;
      /** With an exercise: whether the chain is valid and ends at the goal. */
      solved?: boolean;
      /** For a valid chain that is not solved: what is missing. */
      remaining?: string;
      /** A step to try after the last valid line. */
      hint?: string;
    };
  };
}
