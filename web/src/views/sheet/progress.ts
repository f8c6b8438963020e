/** How far a student is. It tells nothing of the mark of an exercise whose feedback is off. */
import type { Grade, MarkedRow, SheetExercise, Work } from '../../../../wasm/protocol/index.js';
import { hasPoints, pointsWord, rounded } from './kinds.js';
import { isWritten } from './work.js';

export interface Standing {
  exercise: SheetExercise;
  state: Grade | 'answered';
}

export const standingsOf = (exercises: SheetExercise[], work: Work, row?: MarkedRow): Standing[] =>
  exercises.map((exercise, at) => {
    if (exercise.feedback) return { exercise, state: row?.cells[at].grade ?? 'missing' };
    return { exercise, state: isWritten(work.answers[at]) ? 'answered' : 'missing' };
  });

export const isDone = ({ state }: Standing) => state === 'solved' || state === 'answered';

const worth = (some: Standing[]) => some.reduce((sum, { exercise }) => sum + exercise.points, 0);

export function progressOf(all: Standing[]): string {
  const marked = all.filter(({ exercise }) => exercise.feedback);
  const unmarked = all.filter(({ exercise }) => !exercise.feedback);
  const count = (some: Standing[]) => `${some.filter(isDone).length} of ${some.length}`;
  if (marked.length === 0) return `${count(unmarked)} answered. They are marked after you hand in.`;
  const points = hasPoints(all.map(({ exercise }) => exercise))
    ? `, for ${rounded(worth(marked.filter(isDone)))} of ${pointsWord(worth(marked))}`
    : '';
  const rest = unmarked.length > 0 ? ` ${count(unmarked)} answered for marking later.` : '';
  return `${count(marked)} solved${points}.${rest}`;
}
