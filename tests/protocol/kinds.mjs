// One exercise and its answers, for the tests of the kinds of exercise.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { answerFile } from './sheets.mjs';

export const kindsCase = (name) =>
  readFileSync(new URL(`../data/kinds/${name}`, import.meta.url), 'utf8');

/** A sheet whose one exercise is called `it`. */
export const sheetOf = (kind, fields, definitions = '') =>
  `sheet T\n${definitions}\nexercise it\n  ask ${kind}\n${fields.replace(/^/gm, '  ')}\n`;

/** What the student is told, once it is checked that the lecturer gets the same. */
export async function graded({ ask }, sheet, source) {
  const tried = await ask({ op: 'attempt', sheet, name: 'it', source });
  const text = answerFile('Student A', { it: source });
  const [cell] = (await ask({ op: 'mark', sheet, answers: [{ file: 'a', text }] })).rows[0].cells;
  assert.equal(cell.grade, tried.grade, `${sheet}\n${source}`);
  return tried;
}

/** Each row is an answer, its grade, and perhaps what the reason must say. */
export async function assertGrades(engine, sheet, rows) {
  for (const [source, grade, reason] of rows) {
    const tried = await graded(engine, sheet, source);
    assert.equal(tried.grade, grade, `${sheet}\n${source}\n${tried.reason}`);
    if (reason) assert.match(tried.reason, reason, source);
  }
}

export async function solved({ ask }, sheet) {
  return (await ask({ op: 'sheet', sheet, solve: true })).exercises[0];
}
