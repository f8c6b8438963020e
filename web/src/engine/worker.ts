import { causeOf } from '../../../wasm/failure.js';
import { respond, start } from '../../../wasm/instance.js';
import type { Progress } from '../../../wasm/protocol/index.js';

/** The page sends requests as JSON text, and only after `ready`. They are answered in order. */
export type WorkerMessage =
  | { kind: 'ready'; lock: string }
  | { kind: 'progress'; progress: Progress }
  | { kind: 'response'; json: string }
  | { kind: 'fault'; cause: string };

const post = (message: WorkerMessage) => self.postMessage(message);
const fault = (thrown: unknown) => post({ kind: 'fault', cause: causeOf(thrown) });

/** A browser that ends a worker sends no event, but it does release the worker's locks. */
async function holdLockForLife(): Promise<string> {
  const name = `lambda-m worker ${Math.random()}`;
  await new Promise((held) => {
    navigator.locks.request(name, () => new Promise(() => held(true))).catch(held);
  }).catch(() => {});
  return name;
}

const answer = (request: string) =>
  respond(request, (progress) => post({ kind: 'progress', progress })).then(
    (json) => post({ kind: 'response', json }),
    fault,
  );

let answered = Promise.resolve();
self.onmessage = ({ data }: MessageEvent<string>) => {
  answered = answered.then(() => answer(data));
};

Promise.all([holdLockForLife(), start()]).then(([lock]) => post({ kind: 'ready', lock }), fault);
