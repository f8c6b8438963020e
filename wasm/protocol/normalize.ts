import type { EngineObject } from './common.js';

export interface NormalizeOperations {
  /** The λμ normal form of the source's projection, by the abstract machine, without a trace. */
  normalize: {
    request: {
      source: string;
      /**
       * Machine steps, which measure time: a β-step takes about five to ten, and their number for
       * a given term may change between versions. Progress is reported in them.
       */
      maxSteps?: number;
      /** Nodes in the normal form. */
      maxSize?: number;
    };
    response: {
      /**
       * `cycle` proves that there is no normal form; the limits prove nothing. `size-limit` is for
       * the normal form or for the machine's working memory, and `reason` says which.
       */
      status: 'normal' | 'cycle' | 'step-limit' | 'size-limit';
      /** The λμ normal form; present when the status is `normal`. */
      object?: EngineObject;
      /** Why there is none, otherwise. */
      reason?: string;
      /** Where the normal form is a Church numeral or boolean. λf.λx.x is both 0 and false. */
      numeral?: number;
      boolean?: boolean;
    };
  };
}
