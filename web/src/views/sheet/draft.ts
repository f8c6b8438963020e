/** A sheet as its form holds it, and the text that the form writes. */
import type { SheetExercise, SheetField } from '../../../../wasm/protocol/index.js';
import { kindNamed } from './kinds.js';
import type { Sheet } from './work.js';

export interface DraftExercise {
  name: string;
  /** With those that were typed under another kind. */
  fields: SheetExercise['written'];
}

export interface Draft {
  title: string;
  says: string;
  feedback: boolean;
  preamble: string;
  exercises: DraftExercise[];
}

/** Those that the exercise's kind takes, in the order of the text. */
export const fieldsInUse = ({ fields }: DraftExercise): SheetField[] => [
  ...new Set<SheetField>(['ask', 'says', ...kindNamed(fields.ask).fields, 'points', 'feedback']),
];

export const fieldsSetAside = (exercise: DraftExercise) =>
  (Object.keys(exercise.fields) as SheetField[]).filter(
    (field) => exercise.fields[field]?.trim() && !fieldsInUse(exercise).includes(field),
  );

/** Each row of these is a line of its own. A row of any other goes on with the one above. */
const repeated: SheetField[] = ['says', 'test', 'secret'];

export const blankDraft: Draft = {
  title: 'Homework 1',
  says: '',
  feedback: true,
  preamble: 'use prelude',
  exercises: [{ name: 'first', fields: {} }],
};

export const draftOf = ({ title, says, feedback, preamble, exercises }: Sheet): Draft => ({
  title,
  says,
  feedback,
  preamble: preamble.replace(/^\s*\n/, '').trimEnd(),
  exercises: exercises.map(({ name, kind, written }) => ({
    name,
    fields: {
      ...written,
      ask: written.ask && kind,
      answer: written.answer?.replace(/\n +/g, '\n'),
    },
  })),
});

/** Where a line of the text comes from. The definitions are the exercise -1. */
export interface Origin {
  exercise: number;
  field?: SheetField;
}

export function written({ title, says, feedback, preamble, exercises }: Draft) {
  const lines: string[] = [];
  const origins: Origin[] = [];
  const add = (text: string, origin: Origin) => {
    for (const line of text.split('\n')) {
      lines.push(line);
      origins.push(origin);
    }
  };
  const addField = (margin: string, field: SheetField, value = '', exercise = -1) => {
    const rows = value.split('\n').flatMap((row) => row.trim() || []);
    const joint = repeated.includes(field) ? `\n${margin}${field} ` : '\n    ';
    if (rows.length > 0) add(`${margin}${field} ${rows.join(joint)}`, { exercise, field });
  };
  add(`sheet ${title}`, { exercise: -1 });
  addField('', 'says', says);
  addField('', 'feedback', feedback ? '' : 'off');
  if (preamble.trim()) add(preamble.trimStart(), { exercise: -1 });
  for (const [at, exercise] of exercises.entries()) {
    add(`\nexercise ${exercise.name}`, { exercise: at });
    for (const field of fieldsInUse(exercise)) addField('  ', field, exercise.fields[field], at);
  }
  return { text: `${lines.join('\n')}\n`, origins };
}
