// A class's answers to one exercise of each kind, marked by the WebAssembly engine in one request.
import assert from 'node:assert/strict';
import { wasm } from '../protocol/engines.mjs';
import { answerFile } from '../protocol/sheets.mjs';
import { judged, table, time } from './table.mjs';

const students = 100;
const targetMs = 2000;

/** Each has its fields, then a right and a wrong answer in the letters of student number `n`. */
const exercises = {
  'free-variables': [
    ['start (λx.x y) (λy.x y z)'],
    (n) => (n % 2 ? 'x, y, z' : '{z, y, x}'),
    (n) => `y, z, w${n}`,
  ],
  brackets: [
    ['start λx.x y λz.z x'],
    (n) => (n % 2 ? '(λx.((x y) (λz.(z x))))' : 'λx.((x y) (λz.(z x)))'),
    () => '(λx.(x (y (λz.(z x)))))',
  ],
  substitution: [['start (λy.x y){x := y z}'], (n) => `λw${n}.y z w${n}`, () => 'λy.y z y'],
  'normal-form': [
    ['start mul 3 (pred 3)'],
    (n) => `λf${n}.λx.${`f${n} (`.repeat(6)}x))))))`,
    (n) => `${n + 7}`,
  ],
  alpha: [['start λx.λy.x y', 'other λy.λx.y x'], () => 'yes', () => 'no'],
  type: [
    ['start λf.λg.λx.f (g x)'],
    (n) => `(b → c) → (a${n} → b) → a${n} → c`,
    (n) => `(a → a) → (b${n} → a) → b${n} → a`,
  ],
  inhabit: [
    ['type ((A → B) → A) → A'],
    (n) => `λf.μα.[α]f (λy${n}.μδ.[α]y${n})`,
    (n) => `λf.f (λy${n}.y${n})`,
  ],
  define: [
    ['name sum', 'test sum 0 = 0', 'test sum 4 = 10', 'secret sum 7 = 28'],
    (n) => `sum = Y (λr.λn${n}.iszero n${n} 0 (add n${n} (r (pred n${n}))))`,
    (n) => `sum n = iszero n 0 ${n + 11}`,
  ],
  'de-bruijn': [['start λx.λy.x (λz.z y)'], () => 'λ λ 1 (λ 0 1)', () => 'λ λ 2 (λ 1 2)'],
  combinators: [
    ['start λx.λy.y x'],
    (n) => `${'I '.repeat(n % 20)}S (K (S I)) K`,
    (n) => `${'I '.repeat(n % 20)}S K K`,
  ],
};

const sheet = `sheet Mixed\nuse prelude\n${Object.entries(exercises)
  .map(([kind, [fields]]) => [`exercise ${kind}`, `ask ${kind}`, ...fields].join('\n  '))
  .join('\n')}\n`;

/** Three answers in ten are wrong. No two files are alike. */
function fileOf(student, changes = {}) {
  const answers = Object.entries(exercises).map(([kind, [, right, wrong]], at) => [
    kind,
    ((student + at) % 10 < 3 ? wrong : right)(student),
  ]);
  const text = answerFile(`S${student}`, { ...Object.fromEntries(answers), ...changes });
  return { file: `${student}.txt`, text };
}

async function measured(name, answers, unknown) {
  const started = performance.now();
  const { rows } = await wasm.ask({ op: 'mark', sheet, answers, texts: true, runs: true });
  const ms = performance.now() - started;
  const marked = (wanted) =>
    rows.flatMap(({ cells }) => cells).filter(({ grade }) => grade === wanted).length;
  assert.deepEqual(['solved', 'wrong', 'unknown'].map(marked), [
    7 * students - unknown,
    3 * students,
    unknown,
  ]);
  return [name, `under ${time(targetMs)}`, judged(time(ms), ms < targetMs)];
}

export async function mixedMarking() {
  const answers = Array.from({ length: students }, (_, student) => fileOf(student));
  // It counts up for ever, so it neither repeats itself nor has a result that grows.
  const endless = fileOf(0, { define: 'sum = Y (λr.λn.r (succ n))' });
  return table(
    ['WebAssembly', 'Target', 'One run'],
    [
      await measured(`${students} answers to ten kinds of exercise`, answers, 0),
      await measured('The same, with one endless definition', answers.with(0, endless), 1),
    ],
  );
}
