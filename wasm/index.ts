import { causeOf, failure } from './failure.js';
import { respond } from './instance.js';
import type { Op, Progress, Request, Response } from './protocol/index.js';

export type * from './protocol/index.js';

export interface RequestOptions {
  /** Called about ten times a second during long work. */
  onProgress?: (progress: Progress) => void;
}

/**
 * Answers one request, on the calling thread. The promise is never rejected: every failure is a
 * response with `ok: false`, and the next request works.
 */
export async function request<O extends Op>(
  fields: Request<O>,
  options: RequestOptions = {},
): Promise<Response<O>> {
  let text: string;
  try {
    text = JSON.stringify(fields) ?? 'null';
  } catch (thrown) {
    return failure('bad-request', `The request cannot be written as JSON: ${causeOf(thrown)}`);
  }
  try {
    return JSON.parse(await respond(text, options.onProgress));
  } catch (thrown) {
    return failure('internal', `The engine stopped: ${causeOf(thrown)}`);
  }
}
