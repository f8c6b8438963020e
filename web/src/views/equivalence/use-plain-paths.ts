import type { EngineObject, Success } from '../../../../wasm/protocol/index.js';
import type { PlainPath } from '../../derivation/rows.js';
import { useRemembered } from '../../engine/use-remembered.js';

/** The lines at either end are there to be skimmed: together they hold at most this many nodes. */
const mostNodes = 50_000;

function usePlainPath(start: EngineObject | undefined): PlainPath | undefined {
  const maxSteps = start ? Math.floor(mostNodes / start.size) : 0;
  const plain = useRemembered(
    start && maxSteps > 0 ? { op: 'plain', source: start.text, steps: true, maxSteps } : null,
  );
  const steps = plain?.steps ?? [];
  return start && { start, steps, complete: steps.length === plain?.stepCount };
}

/** The ways to the plain forms. Until its steps have come, a way is a single leap. */
export function usePlainPaths({ given }: Success<'equivalent'>) {
  return { left: usePlainPath(given.left), right: usePlainPath(given.right) };
}
