import type { Ladder, Request, Side, Step, Success } from '../../../../wasm/protocol/index.js';
import { sharedEngine } from '../../engine/client.js';
import { useSequence } from '../../engine/use-sequence.js';
import { type Stepping, systemRow } from '../../reference/table.js';
import type { Scene } from '../../scene.js';
import { rungOf } from '../../square/square.js';

export type Result = Success<'bisimulation'>;
export type Square = Success<'square'>;
export type Pick = Scene['squares'][number];
/** A row's two texts, and how they are compared. */
export type Question = Omit<Request<'square'>, 'op' | keyof Pick> & Stepping;

export const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');

/** The step down one side. Without a partner, the other side has its `candidate`, if any. */
export function stepOf(square: Square, side: Side, candidate = 0): Step | undefined {
  if (side === square.side) return square.step;
  return square.partner ?? square.candidates?.[candidate]?.step;
}

/** The question that the bottom row of a closed square asks. */
export function below(question: Question, square: Square): Question {
  const text = (side: Side) => stepOf(square, side)?.object.text ?? '';
  return { ...question, left: text('left'), right: text('right') };
}

export function isUndecided({ candidates = [] }: Square): boolean {
  return candidates.some(({ verdict }) => verdict === 'unknown');
}

/** The squares of `picks`, each stacked under the one before. */
export function useSquares(top: Question, picks: Pick[]) {
  return useSequence<Pick, Square>(top, picks, async (pick, above, signal) => {
    if (above && !above.partner) return 'No square can stand under a broken one.';
    const row = above ? below(top, above) : top;
    const answer = await sharedEngine().request({ op: 'square', ...row, ...pick }, { signal });
    return answer.ok ? answer : answer.error.message;
  });
}

/** Whether plain forms stand in the top row for what was typed. */
export const hasStandIns = ({ given }: Result) => Boolean(given.left ?? given.right);

/** The picture as it is exported. */
export function ladderOf(
  top: Question,
  result: Result,
  squares: Square[],
  candidate: number,
): Ladder {
  const { arrow } = systemRow(top.system);
  const descends = hasStandIns(result);
  const chain = (side: Side): Ladder['left'] => ({
    start: result.given[side]?.text ?? top[side],
    steps: [
      ...(descends ? [{ arrow: '→*' as const, label: '', text: top[side] }] : []),
      ...squares.flatMap((square) => {
        const step = stepOf(square, side, candidate);
        return step ? [{ arrow, label: step.rule, text: step.object.text }] : [];
      }),
    ],
  });
  const verdicts = squares.map(({ partner, candidates }) =>
    partner ? 'equivalent' : candidates?.[candidate]?.verdict,
  );
  const rungs = [...(descends ? [result.related] : []), result.topRelated, ...verdicts].flatMap(
    (verdict) => (verdict ? [rungOf(top.theory, verdict)] : []),
  );
  return { left: chain('left'), right: chain('right'), rungs };
}
