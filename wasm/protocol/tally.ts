import type { Diagnostic } from './common.js';
import type { Grade, MarkedRow } from './sheet.js';

/** What the lecturer decided about one answer. */
export interface HandMark {
  /** The `id` of a `TalliedStudent`. */
  student: string;
  /** The exercise's name. */
  exercise: string;
  /** These three are copied from the cell and its exercise, so that a later change is noticed. */
  digest?: string;
  worth?: number;
  /** The engine's grade. */
  was?: Grade;
  /** Without `points`, `solved` earns the whole worth and any other grade nothing. */
  grade?: Grade;
  /** From 0 to `worth`. If the exercise's worth changes, they change in proportion. */
  points?: number;
  comment?: string;
}

/**
 * All that the lecturer decided about a class. To change it, edit the `hand` that `tally` last gave.
 * Of two entries for one thing, the later counts.
 */
export interface HandMarks {
  /** The sheet that they were made for. `tally` keeps these two up to date. */
  title: string;
  exercises: { name: string; identity: string }[];
  marks: HandMark[];
  /** Which of a student's files is marked. */
  choices: { student: string; file: string }[];
  /** On a student's work as a whole. `digest` is that of the `TalliedStudent`. */
  comments: { student: string; text: string; digest?: string }[];
}

export interface TalliedCell {
  /** The lecturer's, or else the engine's. */
  grade: Grade;
  points: number;
  /** Its index in the response's `hand.marks`, if it has a hand mark, even a stale one. */
  hand?: number;
  /** The grade or the points are the lecturer's. */
  byHand?: true;
  comment?: string;
  /** The answer has changed since its hand mark, which does not count until it has the new digest. */
  stale?: true;
  /** It waits for the lecturer: it is unknown, unreadable, stale, or answered only in another file. */
  open?: true;
  /** What the lecturer should know of it, such as why it is stale, or that its worth has changed. */
  notice?: string;
}

export interface TalliedStudent {
  /** `moodle:KEY`, `canvas:KEY`, or `file:PATH` where no site names the sender. */
  id: string;
  /** The site's, or else that of the `student` line. It may be empty. */
  name: string;
  late: boolean;
  /** Indices in `rows`. */
  files: number[];
  /** The one of them that counts. */
  marked: number;
  /** Why that one, if there are several. */
  why?: string;
  /** That of its row. */
  digest: string;
  cells: TalliedCell[];
  points: number;
  /** How many of its cells are open. */
  open: number;
  comment?: string;
  /** What the notes of its rows do not say, such as that another student has the same name. */
  notes: Diagnostic[];
}

/** Equal answers that the engine did not mark `solved` or `missing`. */
export interface AnswerGroup {
  /** The engine's, and its reason for the first of them. */
  grade: Grade;
  reason: string;
  /** Indices in `students`. */
  students: number[];
  /** How many of them are open. */
  open: number;
}

export interface TalliedExercise {
  name: string;
  worth: number;
  /** With the hand marks. */
  counts: Record<Grade, number>;
  /** Of the points. */
  mean: number;
  /** `unknown` and `unreadable` first, and then the largest. */
  groups: AnswerGroup[];
}

/** An entry of the hand marks that fits nothing. It stays in `hand`. */
export interface Unplaced {
  list: 'marks' | 'choices' | 'comments';
  /** In that list of the response's `hand`. */
  index: number;
  /** A sentence that says what it is, and why it does not count. */
  message: string;
}

/** The rows are those of `mark` on this sheet, from any number of calls. They need no `text`. */
export interface MarkedClass {
  sheet: string;
  rows: MarkedRow[];
  hand?: HandMarks;
}

export type CourseSite = 'moodle' | 'canvas';

export interface GradebookColumn {
  /** From 1. */
  column: number;
  heading: string;
  maximum?: number;
}

/** A student, by the gradebook's name if it has a row. `student` is an index in the tally's. */
export interface Listed {
  name: string;
  /** The site's; empty for a file that no site named. */
  key: string;
  student?: number;
}

/** What must be settled first. Ask again with the field of that name. `message` is the question. */
export type GradebookQuestion = { message: string } & (
  | { question: 'column'; columns: GradebookColumn[] }
  | { question: 'open'; students: Listed[] }
  | { question: 'replace'; students: (Listed & { old: string; new: string; feedback: boolean })[] }
);

export interface FilledGradebook {
  question?: undefined;
  /** The file, in the encoding that it came in. */
  base64: string;
  site: CourseSite;
  column: GradebookColumn;
  /** The heading of the column that took the feedback, if there is one. */
  feedbackColumn?: string;
  /** How many rows now have their student's mark. */
  filled: number;
  noSubmission: Listed[];
  noRow: Listed[];
  /** Rows that were left as they were, though the student handed in. */
  skipped: (Listed & { why: 'excused' | 'locked' | 'open' | 'kept' })[];
  /** Under `open: 'zero'`: those whose open cells counted as they stand. */
  zeroed: Listed[];
  /** All of the above in sentences, and how the marks were scaled. Show every one. */
  messages: string[];
}

export interface TallyOperations {
  /** Makes students of the rows, and applies the hand marks. It checks no answer, so it is quick. */
  tally: {
    request: MarkedClass & {
      /** Adds the reasons to `csv`. */
      why?: boolean;
    };
    response: {
      students: TalliedStudent[];
      exercises: TalliedExercise[];
      /** Of the whole sheet. */
      worth: number;
      /** The hand marks, with this sheet's names and these students' ids. */
      hand: HandMarks;
      /** The title of another sheet that the given ones were for. None counts, and `hand` is empty. */
      otherSheet?: string;
      unplaced: Unplaced[];
      /** As that of `mark`, with a row for each student and with the hand marks. */
      csv: string;
    };
  };
  /** Writes the file of hand marks, or reads it. The response has both forms. */
  'hand-marks': {
    request: { hand: HandMarks } | { text: string };
    response: { hand: HandMarks; text: string };
  };
  /** Fills in Moodle's grading worksheet, or the export of a Canvas gradebook. */
  gradebook: {
    request: MarkedClass & {
      base64: string;
      /** A heading, or a column's number from 1. */
      column?: string | number;
      /** For a student with open cells: leave the row as it is, or count them as they stand. */
      open?: 'blank' | 'zero';
      /** Whether other marks and feedback that the file has are replaced. `false` keeps those rows. */
      replace?: boolean;
    };
    response: GradebookQuestion | FilledGradebook;
  };
  /** A text for each student, in the order of the tally. The names are safe, distinct paths for a zip. */
  feedback: {
    request: MarkedClass;
    response: { files: { name: string; text: string }[] };
  };
}
