import type { Op, Request, Response } from '../../../wasm/protocol/index.js';
import { sharedEngine } from './client.js';

let ahead: { key: string; controller: AbortController; response: Promise<unknown> } | undefined;

/** Asks now what is about to be wanted, such as the step of a redex that is being pressed. */
export function askAhead<O extends Op>(request: Request<O>) {
  ahead?.controller.abort();
  const controller = new AbortController();
  const response = sharedEngine().request(request, { signal: controller.signal });
  // It is rejected only when dropped.
  response.catch(() => {});
  ahead = { key: JSON.stringify(request), controller, response };
}

/** Takes over this very request, if it was asked ahead. Any other guess is dropped. */
export function takeAhead<O extends Op>(request: Request<O>, signal: AbortSignal) {
  if (!ahead) return undefined;
  const { key, controller, response } = ahead;
  ahead = undefined;
  if (key !== JSON.stringify(request)) return void controller.abort();
  signal.addEventListener('abort', () => controller.abort());
  return response as Promise<Response<O>>;
}
