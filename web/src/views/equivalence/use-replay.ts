import type { Request, Success, Theory } from '../../../../wasm/protocol/index.js';
import { mostAnimatedNodes } from '../../derivation/morph.js';
import { sharedEngine } from '../../engine/client.js';
import { type Sequence, useSequence } from '../../engine/use-sequence.js';
import type { Scene } from '../../scene.js';

export interface Pair {
  left: string;
  right: string;
  theory: Theory;
}

type Move = Success<'moves'>['moves'][number];

export function movesRequest(
  { text, size }: { text: string; size: number },
  { right, theory }: Pair,
  node: number,
): Request<'moves'> {
  return { op: 'moves', source: text, theory, node, goal: right, draw: size <= mostAnimatedNodes };
}

/** Makes a scene's moves one after another, from the left side of `pair`, which has this `size`. */
export function useReplay(pair: Pair, size: number, moves: Scene['moves']): Sequence<Move> {
  return useSequence(pair, moves, async ({ node, move }, before: Move | undefined, signal) => {
    const request = movesRequest(before?.object ?? { text: pair.left, size }, pair, node);
    const answer = await sharedEngine().request(request, { signal });
    if (!answer.ok) return answer.error.message;
    return answer.moves[move] ?? 'There is no such move at that place.';
  });
}
