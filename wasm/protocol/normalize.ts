import type { AnyRule, EngineObject, Naming, Runs, SystemRequest } from './common.js';
import type { Sequel, Step } from './reduction.js';

export type Convertibility = 'convertible' | 'not-convertible' | 'unknown';

export interface NamedObject extends Naming {
  object: EngineObject;
}

/** `lambda-mu` if left out. The machine does not serve `plain` and `by-value`. */
interface MachineRequest extends SystemRequest {
  /**
   * Machine steps, which measure time: a β-step takes about five to ten, and their number for a
   * given term may change between versions. Progress is reported in them.
   */
  maxSteps?: number;
  /** Nodes in a normal form. */
  maxSize?: number;
}

export interface NormalizeOperations {
  /** The normal form of the source's projection, by the abstract machine, without a trace. */
  normalize: {
    request: MachineRequest & { source: string };
    response: Naming & {
      /**
       * `cycle` proves that there is no normal form; the limits prove nothing. `size-limit` is for
       * the normal form or for the machine's working memory, and `reason` says which.
       */
      status: 'normal' | 'cycle' | 'step-limit' | 'size-limit';
      /** The normal form; present when the status is `normal`. */
      object?: EngineObject;
      /** Why there is none, otherwise. */
      reason?: string;
      sequel?: Sequel;
    };
  };
  /** Whether two objects are equal under β and μ, and under `parigot` ρ and θ too. */
  convertible: {
    request: MachineRequest & { left: string; right: string };
    response: Runs<'reason'> & {
      verdict: Convertibility;
      rules: AnyRule[];
      reason: string;
      /** The objects compared, and those sources whose explicit operators had to be carried out. */
      left: EngineObject;
      right: EngineObject;
      given: { left?: EngineObject; right?: EngineObject };
      /** For `convertible`: a common reduct, and where they are few, the checked steps to it. */
      reduct?: NamedObject;
      steps?: { left: Step[]; right: Step[] };
      /** Where these differ: the normal forms, and the first node at which they do. */
      normalForms?: { left: NamedObject; right: NamedObject; difference: number };
    };
  };
}
