// A class's answers, marked by the WebAssembly engine in one request, as the page marks them.
import assert from 'node:assert/strict';
import { wasm } from '../protocol/engines.mjs';
import { answerFile, shipped } from '../protocol/sheets.mjs';
import { count, judged, table, time } from './table.mjs';

const students = 100;
const targetMs = 5000;
export const sheet = `${shipped('lambda')}
exercise product
  start mul 3 4
exercise predecessor
  start pred 3
  strategy normal-order
exercise escape
  start succ (callcc (λk.add 2 (k 1)))
  system parigot
`;

/** Of the answers, a fifth skip a step, and a tenth stop short. No two files are alike. */
function fileOf(student, exercises) {
  const chains = exercises.map(({ name, solution }, at) => {
    const lines = solution.text.trimEnd().split('\n');
    const kind = (student + at) % 10;
    if (kind < 3) lines.splice(kind < 2 ? student % lines.length : -1, 1);
    return [name, lines.join('\n')];
  });
  return { file: `${student}.txt`, text: answerFile(`S${student}`, Object.fromEntries(chains)) };
}

/** The files of so many students. Each solves seven exercises. */
export async function classOf(size) {
  const { exercises } = await wasm.ask({ op: 'sheet', sheet, solve: true });
  assert.equal(exercises.filter(({ solution }) => solution.verdict === 'solvable').length, 10);
  return Array.from({ length: size }, (_, student) => fileOf(student, exercises));
}

export async function marking() {
  const answers = await classOf(students);
  const started = performance.now();
  const { rows } = await wasm.ask({ op: 'mark', sheet, answers, texts: true, runs: true });
  const ms = performance.now() - started;
  assert.equal(
    rows.reduce((sum, { solved }) => sum + solved, 0),
    7 * students,
  );
  const steps = answers.reduce((sum, { text }) => sum + text.match(/[→←]/g).length, 0);
  return table(
    ['WebAssembly', 'Steps', 'Target', 'First run'],
    [
      [
        `${students} answers to ten exercises`,
        count(steps),
        `under ${time(targetMs)}`,
        judged(time(ms), ms < targetMs),
      ],
    ],
  );
}
