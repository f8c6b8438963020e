/** What the page adds to the engine's table of the kinds of exercise. */
import type { ExerciseKind, SheetExercise, SheetField } from '../../../../wasm/protocol/index.js';
import { table } from '../../../../wasm/protocol/table.js';
import type { Key } from '../../editor/symbols.js';

export interface Kind {
  name: ExerciseKind;
  title: string;
  fields: readonly SheetField[];
  required: readonly SheetField[];
  input: (typeof table.exerciseKinds)[number]['input'];
  choices: readonly string[];
  placeholder: string;
}

export const kinds: readonly Kind[] = table.exerciseKinds;

/** An exercise that asks for nothing else asks for a chain, which is the first. */
export const kindNamed = (name?: string) => kinds.find((each) => each.name === name) ?? kinds[0];

const sign = (face: string, name = face): Key => [face, name, face, ''];
const lambda = sign('λ', 'lambda');
const brackets = [sign('(', 'opening bracket'), sign(')', 'closing bracket')];
const greek = [sign('α', 'alpha'), sign('β', 'beta'), sign('γ', 'gamma')];
const prime = sign('′', 'prime');
const termKeys: Key[] = [
  ...[lambda, sign('.', 'dot'), ...brackets, sign('μ', 'mu')],
  ['[α]', 'command', '[', ']'],
  ...greek.slice(0, 2),
];

export const typeKeys: Key[] = [['→', 'arrow', ' → ', ''], ...brackets];
export const equationKeys: Key[] = [...termKeys, ['=', 'equals', ' = ', '']];

/** The signs that an answer needs, and that a phone's keyboard lacks or hides. */
export function keysFor({ name, input }: Kind): Key[] {
  if (name === 'combinators')
    return [...['S', 'K', 'I'].map((each): Key => [each, each, `${each} `, '']), ...brackets];
  if (input === 'list') return [[',', 'comma', ', ', ''], ...greek, prime];
  if (input === 'type') return typeKeys;
  if (input === 'indices') return [['λ', 'lambda', 'λ ', ''], ...brackets];
  return input === 'definitions' ? equationKeys : [...termKeys, prime];
}

/** In the students' copy, this word stands for the exercise's secret tests. */
export const isWithheld = ({ written }: SheetExercise) =>
  written.secret?.split('\n').includes('withheld') === true;

/** Points are spoken of only on a sheet that gives some. */
export const hasPoints = (exercises: SheetExercise[]) =>
  exercises.some(({ written }) => written.points !== undefined);

/** A sum of halves and tenths is shown without the error of its floating point. */
export const rounded = (points: number) => Number(points.toFixed(6));

export const pointsWord = (points: number) =>
  `${rounded(points)} ${points === 1 ? 'point' : 'points'}`;
