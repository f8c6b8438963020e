import type { CheckOperations } from './check.js';
import type { Diagnostic, EngineObject, Runs, Table, Theory } from './common.js';
import type { Sender } from './intake.js';

/**
 * `unfinished`: every line is valid, but the last is not the goal. `unknown`: a limit was hit. An
 * answer has the grade of its first line that is not valid.
 */
export type Grade = 'solved' | 'wrong' | 'unfinished' | 'missing' | 'unreadable' | 'unknown';

/** What an exercise asks for. The table's `exerciseKinds` has a row for each. */
export type ExerciseKind = Table['exerciseKinds'][number]['name'];

export type SheetField = 'ask' | Table['exerciseKinds'][number]['fields'][number];

export interface ModelSolution extends Runs<'reason'> {
  /** `trivial`: the start is the goal. `impossible` is proved, and `not-found` is not. */
  verdict: 'solvable' | 'trivial' | 'impossible' | 'not-found';
  /** Empty if solvable. */
  reason: string;
  /** If solvable: an answer that is marked solved. That of a chain has a step on each line. */
  text: string;
  stepCount: number;
}

export interface SheetExercise extends Runs<'terms'> {
  name: string;
  line: number;
  kind: ExerciseKind;
  points: number;
  /** Whether the page marks it while the student works. */
  feedback: boolean;
  /** What goes in the `start` of a `WorkAnswer`. It holds no secret. */
  identity: string;
  /**
   * Its fields as they were written. `says`, `test` and `secret` have a line for each time that
   * they are given. In a student's copy, `secret` is `withheld`. An Elsa block has none.
   */
  written: Partial<Record<SheetField, string>>;
  /** All that it displays, in order. Without an `object`, the `text` is to be shown as it is. */
  shows: { label: string; text: string; object?: EngineObject }[];
  /**
   * In these two, the sheet's names and numerals stand as free variables. A kind that has no start
   * has a variable for what is sought. Only a chain has a goal.
   */
  start: EngineObject;
  goal?: EngineObject;
  /** What is asked, in sentences. */
  terms: string;
  theory: Theory;
  hints: boolean;
  /** For an Elsa block: the forward arrows that it allows. Their reverses go with them. */
  arrows?: string[];
  /** The line of the sheet that permits the arrows for several steps there, if one does. */
  starsLine?: number;
  /** Under `solve`, except for an Elsa block. */
  solution?: ModelSolution;
}

/**
 * A student's file, or why its text could not be had. A `note` goes among those of its row. A `digest`
 * is anything that changes with the file.
 */
export type HandedIn =
  { file: string; text: string; note?: string } | { file: string; error: string; digest?: string };

export interface MarkedCell extends Runs<'reason' | 'secret'> {
  grade: Grade;
  /** The line of the file that `reason` is about. */
  line?: number;
  /** It may be sent to the student. */
  reason?: string;
  /** For the lecturer alone: which secret test failed, and how. */
  secret?: string;
  /** It is `unknown` only because this copy of the sheet lacks the secret tests. */
  provisional?: true;
  /** Under `texts`: the answer, after the student's definitions. Empty for an Elsa block. */
  text?: string;
  /** What that line of the file says. */
  quoted?: string;
  /** It changes when the answer does, other than in its layout. */
  digest: string;
  /** The same for answers to one exercise that must get the same mark. */
  group: string;
}

export interface MarkedRow {
  file: string;
  student: string;
  /** If `file` is a path that a course site gave. */
  sender?: Sender;
  /** The `student` line of a file from Canvas. By it `tally` tells names that only look like Canvas's. */
  signature?: string;
  /** In the order of the exercises. */
  cells: MarkedCell[];
  solved: number;
  /** It changes when the file does, other than in its layout. */
  digest: string;
  /** Those of the exercises that are solved. */
  points: number;
  /** About the file as a whole. */
  notes: Diagnostic[];
}

/** A step from the last object of a chain. */
export interface Offer {
  /** A rule or an axiom. */
  label: string;
  node: number;
  /** For a rule: the node to click. */
  handle?: number;
  /** Its result, with the sheet's names as free variables. */
  object: EngineObject;
  /** The line that takes it. */
  line: string;
}

/** An answer apart from any file. Its name and its start say which exercise it is for. */
export interface WorkAnswer {
  name: string;
  /** The exercise's `identity`; empty if that is not known. */
  start: string;
  /** Empty for an exercise that is not begun. */
  text: string;
  /** It is for no exercise of the sheet. */
  aside?: boolean;
}

/** One student's answers to one sheet. */
export interface Work {
  student: string;
  /** The sheet's. */
  title: string;
  answers: WorkAnswer[];
  /** The student's copy of an Elsa file, which stands for all the texts. */
  copy?: string;
}

/**
 * Whether some work was done on a version of a sheet. `same`: most of the exercises are shared, or
 * the title is and exercises were only added or only removed. `likely`: the title is shared, and an
 * exercise. `possible`: one of those two. Only `same` needs no question.
 */
export type Likeness = 'same' | 'likely' | 'possible' | 'none';

export interface SheetOperations {
  /** Reads a sheet, or an Elsa file with gaps. */
  sheet: {
    request: {
      sheet: string;
      solve?: boolean;
      /** Asks for the handout; with `solve`, for the model solutions. */
      latex?: boolean;
    };
    response: {
      title: string;
      says: string;
      /** The text between those and the first exercise. */
      preamble: string;
      elsa: boolean;
      /** False if the sheet says `feedback off` for all its exercises. */
      feedback: boolean;
      /** The sheet's own, and those that it takes from the prelude. */
      definitions: { name: string; object: EngineObject }[];
      exercises: SheetExercise[];
      latex?: string;
    };
  };
  /** Marks the answer to one exercise. Only a chain has `lines` and `offers`; any other has a `reason`. */
  attempt: {
    request: {
      sheet: string;
      name: string;
      source: string;
      hint?: boolean;
      /** Gives reasons even where the exercise has its hints off. */
      why?: boolean;
    };
    response: CheckOperations['check']['response'] & {
      grade: Grade;
      /** After a valid chain that is not solved. A strategy does not narrow them. */
      offers: Offer[];
      /** Why an answer that is no chain is unreadable, with the place and any fixes. */
      fault?: Diagnostic;
      /** It is solved as far as this copy of the sheet can tell, which lacks the secret tests. */
      provisional?: true;
    };
  };
  /** The students' copy, without `secret` and `answer` lines. The text need not be a sound sheet. */
  redact: {
    request: { sheet: string };
    response: { text: string; removed: number };
  };
  /** A sheet of one small new exercise, of the name and the kind of the exercise `name`. */
  practice: {
    /** `seed` is a whole number below 2³². */
    request: { sheet: string; name: string; seed?: number };
    response: { sheet: string };
  };
  mark: {
    request: {
      sheet: string;
      answers: HandedIn[];
      /** Adds the reasons to `csv`. */
      why?: boolean;
      texts?: boolean;
    };
    response: {
      exercises: string[];
      /** The worth of each exercise. */
      points: number[];
      rows: MarkedRow[];
      csv: string;
    };
  };
  /** Finds the exercise of each answer, in `work` or in the answer file `text`, as `mark` does. */
  fit: {
    request: { sheet: string } & ({ work: Work } | { text: string });
    response: {
      likeness: Likeness;
      /** The work as it came. */
      given: Work;
      /** For each of its answers: the exercise, from 0, and whether that has the same start up to α. */
      places: ({ exercise: number; start: 'same' | 'changed' | 'unknown' } | null)[];
      /** With one answer for each exercise, in their order, and then those that are aside. */
      work: Work;
    };
  };
  /** Writes the file that a student hands in. `link` is to its sheet. */
  submission: {
    request: { work: Work; link?: string };
    response: { text: string };
  };
  /** Tells what each text is meant to be, whatever faults it has. An Elsa file is `other`. */
  identify: {
    request: { texts: string[] };
    response: { files: { kind: 'sheet' | 'answers' | 'other'; link?: string }[] };
  };
}
