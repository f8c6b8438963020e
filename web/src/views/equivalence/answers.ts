import type { Op } from '../../../../wasm/protocol/index.js';
import type { Answer } from '../../engine/use-request.js';

/**
 * An answer without its last good result, once a later request has failed or was stopped. Beside
 * a new verdict, an old derivation would be taken for its proof.
 */
export function current<O extends Op>(answer: Answer<O>): Answer<O> {
  return answer.error || answer.stopped ? { ...answer, result: undefined } : answer;
}
