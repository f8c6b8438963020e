import type { Theory } from './common.js';

export interface CheckOperations {
  check: {
    request: { source: string; theory?: Theory };
    response: { valid: boolean; line?: number; reason?: string };
  };
}
