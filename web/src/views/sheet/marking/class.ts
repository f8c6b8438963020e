/** A class that is wholly marked, as the parts of the screen share it. */
import type {
  HandMark,
  MarkedRow,
  Success,
  TalliedStudent,
} from '../../../../../wasm/protocol/index.js';
import { counted } from '../../../ui/words.js';
import type { OpenSheet } from '../fitting.js';
import { baseName, type Paper } from '../pile.js';
import { bySubject, subjectOf, withEntries } from './hand.js';
import type { Hand } from './use-hand.js';

/** What is opened: one student's work, or the equal answers of some students to an exercise. */
export interface Target {
  students: string[];
  exercise?: number;
}

export interface Class extends OpenSheet {
  papers: Paper[];
  /** One for each paper. */
  rows: MarkedRow[];
  tally: Success<'tally'>;
  hand: Hand;
  open(target: Target): void;
}

export const nameOf = ({ rows }: Class, { name, marked }: TalliedStudent) =>
  name || rows[marked].file;

/** Without the zip and the folder, where those only say who sent it. */
export const fileOf = ({ file, sender }: MarkedRow) => (sender ? baseName(file) : file);

export const answerOf = ({ rows }: Class, { marked }: TalliedStudent, exercise: number) =>
  rows[marked].cells[exercise];

/** Whether nothing could be read of the file that counts. */
export const isUnread = ({ rows }: Class, { marked }: TalliedStudent) =>
  rows[marked].notes.length > 0 &&
  rows[marked].cells.every(
    ({ grade, reason }) =>
      grade === 'unreadable' && rows[marked].notes.some(({ message }) => message === reason),
  );

export type Decision = Pick<HandMark, 'grade' | 'points' | 'comment'>;

/** The mark that gives `points` to an answer that the engine marked `was`. */
export function giving(points: number, worth: number, was: HandMark['was']): Decision {
  if (points === worth && worth > 0) return { grade: 'solved', points: undefined };
  const isOverruled = points === 0 && (was === 'solved' || was === 'unknown');
  return { grade: isOverruled ? 'wrong' : undefined, points };
}

/**
 * Changes the hand mark of each of these answers. `decide` is given the one that counts now, and the
 * one that was made for an earlier answer. It gives a way to put back the marks that were there.
 */
export function decide(
  all: Class,
  answers: [TalliedStudent, exercise: number][],
  decision: (now: Decision & Pick<HandMark, 'was'>, stale?: Decision) => Decision,
) {
  const { exercises } = all.tally;
  const students = new Set(answers.map(([student]) => student));
  const [[first, exercise]] = answers;
  const whose = students.size > 1 ? counted(students.size, 'student') : nameOf(all, first);
  const what = answers.length > students.size ? 'marks' : `mark for ${exercises[exercise].name}`;
  const said = `Changed the ${what} of ${whose}.`;
  let before: [string, HandMark?][] = [];
  all.hand.edit(said, (hand) => {
    const marks = bySubject(hand.marks);
    const changes = answers.map(([student, at]): [string, HandMark?] => {
      const { name, worth } = exercises[at];
      const { digest, grade: was } = answerOf(all, student, at);
      const about = { student: student.id, exercise: name };
      const { grade, points, comment, ...old } = marks.get(subjectOf(about)) ?? ({} as HandMark);
      const scaled = points && old.worth ? (points * worth) / old.worth : points;
      const had = { grade, points: scaled, comment };
      const isStale = old.digest !== undefined && old.digest !== digest;
      const made = isStale ? decision({ was }, had) : decision({ ...had, was });
      const isEmpty = !made.grade && made.points === undefined && !made.comment;
      return [subjectOf(about), isEmpty ? undefined : { ...made, ...about, digest, worth, was }];
    });
    before = changes.map(([subject]) => [subject, marks.get(subject)]);
    return withEntries(hand, 'marks', changes);
  });
  return () => all.hand.edit(said, (hand) => withEntries(hand, 'marks', before));
}
