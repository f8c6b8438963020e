import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Request, Success } from '../../../../wasm/protocol/index.js';
import { mostAnimatedNodes } from '../../derivation/morph.js';
import { sharedEngine } from '../../engine/client.js';
import type { Scene } from '../../scene.js';
import type { Pair } from './theories.js';

export type Move = Success<'moves'>['moves'][number];

export interface Replay {
  steps: Move[];
  /** Whether some of the moves are still to be replayed. */
  busy: boolean;
  /** Why the move after `steps` could not be made. */
  problem?: string;
}

export function movesRequest(
  { text, size }: { text: string; size: number },
  { right, theory }: Pair,
  node: number,
): Request<'moves'> {
  return { op: 'moves', source: text, theory, node, goal: right, draw: size <= mostAnimatedNodes };
}

/** Makes a scene's moves one after another. Those that an earlier scene shares are not made again. */
export function useReplay(pair: Pair, size: number, moves: Scene['moves']): Replay {
  const keys = [JSON.stringify(pair), ...moves.map(({ node, move }) => `${node} ${move}`)];
  const made = useRef({ keys: [] as string[], steps: [] as Move[] });
  const [ended, setEnded] = useState<{ key: string; problem?: string }>();
  const key = keys.join();
  const differs = made.current.keys.findIndex((old, at) => old !== keys[at]);
  const steps = made.current.steps.slice(0, differs < 0 ? undefined : Math.max(differs - 1, 0));

  useLayoutEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const replay = async (done: Move[]): Promise<string | undefined> => {
      for (const { node, move } of moves.slice(done.length)) {
        const current = done.at(-1)?.object ?? { text: pair.left, size };
        const answer = await sharedEngine().request(movesRequest(current, pair, node), { signal });
        signal.throwIfAborted();
        if (!answer.ok) return answer.error.message;
        if (!answer.moves[move]) return 'There is no such move at that place.';
        done.push(answer.moves[move]);
        made.current = { keys: keys.slice(0, done.length + 1), steps: done };
      }
      return undefined;
    };
    replay([...steps]).then(
      (problem) => setEnded({ key, problem }),
      (reason) => {
        if (!signal.aborted) throw reason;
      },
    );
    return () => controller.abort();
  }, [key]);

  const problem = ended?.key === key ? ended.problem : undefined;
  return { steps, problem, busy: steps.length < moves.length && problem === undefined };
}
