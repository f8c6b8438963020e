import type { EngineObject } from './common.js';

export interface NormalizeOperations {
  normalize: {
    request: { source: string; maxSteps?: number; maxSize?: number };
    response: {
      status: 'normal' | 'cycle' | 'step-limit' | 'size-limit';
      /** The λμ normal form; present when the status is `normal`. */
      object?: EngineObject;
      /** Why there is none, otherwise. */
      reason?: string;
      numeral?: number;
      boolean?: boolean;
    };
  };
}
