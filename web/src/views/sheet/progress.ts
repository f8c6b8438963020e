/** How far a student is. It tells nothing of the mark of an exercise whose feedback is off. */
import type { Grade, MarkedRow, SheetExercise, Work } from '../../../../wasm/protocol/index.js';
import { hasPoints, pointsWord, rounded } from './kinds.js';
import { isWritten } from './work.js';

/** `passing`: it passes the tests that are shown, and the secret ones are still to come. */
export type State = Grade | 'answered' | 'passing';

export interface Standing {
  exercise: SheetExercise;
  state: State;
}

export const standingsOf = (exercises: SheetExercise[], work: Work, row?: MarkedRow): Standing[] =>
  exercises.map((exercise, at) => {
    if (!exercise.feedback)
      return { exercise, state: isWritten(work.answers[at]) ? 'answered' : 'missing' };
    const { grade = 'missing', provisional } = row?.cells[at] ?? {};
    return { exercise, state: provisional ? 'passing' : grade };
  });

export const isDone = ({ state }: Standing) => ['solved', 'answered', 'passing'].includes(state);

const worth = (some: Standing[]) => some.reduce((sum, { exercise }) => sum + exercise.points, 0);

export function progressOf(all: Standing[]): string {
  const marked = all.filter(({ exercise }) => exercise.feedback);
  const unmarked = all.filter(({ exercise }) => !exercise.feedback);
  const those = (wanted: State) => all.filter(({ state }) => state === wanted);
  const answered = `${those('answered').length} of ${unmarked.length} answered`;
  if (marked.length === 0) return `${answered}. The marks come after you hand in.`;
  const points = hasPoints(all.map(({ exercise }) => exercise))
    ? `, for ${rounded(worth(those('solved')))} of ${pointsWord(worth(marked))}`
    : '';
  const { length: passing } = those('passing');
  return [
    `${those('solved').length} of ${marked.length} solved${points}.`,
    passing > 0 && `${passing} more ${passing === 1 ? 'passes' : 'pass'} the tests that are shown.`,
    unmarked.length > 0 && `Of those that are marked later, ${answered}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
