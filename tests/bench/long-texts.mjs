// How the command's time grows with a text that has many things of one kind.
import assert from 'node:assert/strict';
import { fileOf, measureCommand } from './drivers.mjs';
import { growth } from './scaling.mjs';
import { count, table, time } from './table.mjs';

const r = String.raw;
const lines = (size, line) => Array.from({ length: size }, (_, at) => `${line(at)}\n`).join('');
const definitions = (size) => lines(size, (at) => `d${at} = λx.x a${at}`);
const exercises = (size) => lines(size, (at) => `exercise e${at}\n  start d${at} b`);
const macro = (at) => `\\m${[...String(at)].map((digit) => 'abcdefghij'[digit]).join('')}`;

/** The name, the smaller size, the command's words and its exit code, and then its files. */
export const longTexts = [
  ['Definitions', 3000, 'parse', 0, (size) => [`${definitions(size)}d0`]],
  [
    'Lines of definitions, each by the last',
    1000,
    'parse --lines',
    0,
    (size) => [`d0 = λx.x\n${lines(size, (at) => `d${at + 1} = d${at}`)}d${size}`],
  ],
  [
    'Lines of definitions and terms',
    1000,
    'normalize --lines',
    0,
    (size) => [definitions(size) + lines(size, (at) => `d${at} b`)],
  ],
  [
    'Lines that define a name again',
    1000,
    'parse --lines',
    2,
    (size) => [definitions(size).repeat(2)],
  ],
  ['Steps, each with a warning', 3000, 'check', 0, (size) => [`K\n${lines(size, () => '= K')}`]],
  ['Warnings on one line', 3000, 'check', 0, (size) => [`(K)${' = K'.repeat(size)}`]],
  ['Wrong steps', 1000, 'check', 1, (size) => [`a\n${lines(size, (at) => `→ a${at}`)}`]],
  [
    'Numbered steps with reasons',
    3000,
    'check',
    0,
    (size) => [`1. a\n${lines(size, (at) => `${at + 2}. = a by definition`)}`],
  ],
  [
    'Definitions and steps',
    2000,
    'check',
    0,
    (size) => [`${definitions(size)}b\n${lines(size, (at) => `← (λy.b) d${at}\n→ b`)}`],
  ],
  [
    'Macros, each used once',
    3000,
    'parse',
    0,
    (size) => [
      lines(size, (at) => r`\def${macro(at)}{\underline{(x)}}`) +
        lines(size, (at) => ` ${macro(at)}`),
    ],
  ],
  ['Commands of LaTeX in a row', 1000, 'parse', 0, (size) => [r`\quad\tau`.repeat(size)]],
  [
    'Elsa’s definitions and blocks',
    1000,
    'check',
    0,
    (size) => [
      lines(size, (at) => r`let d${at} = \x -> x`) +
        lines(size, (at) => `eval e${at} :\n  d${at} a\n  =d> (\\x -> x) a\n  =b> a`),
    ],
  ],
  [
    'Exercises and definitions',
    20,
    'sheet',
    0,
    (size) => [`sheet S\n${definitions(100 * size)}${exercises(size)}`],
  ],
  [
    'Definitions of a sheet, shown by their names',
    20,
    'sheet --json',
    0,
    (size) => [`sheet S\n${definitions(100 * size)}${exercises(size)}`],
  ],
  [
    'Answers and definitions',
    20,
    'mark',
    0,
    (size) => [
      `sheet S\n${definitions(100 * size)}${exercises(size)}`,
      `student A\n${lines(size, (at) => `answer e${at}\n  → b a${at}`)}`,
    ],
  ],
  [
    'Names that only one side defines',
    2000,
    'convertible',
    1,
    (size) => [`${definitions(size)}a`, lines(size, (at) => ` (d${at})`)],
  ],
];

export function longText() {
  const rows = longTexts.map(([name, size, words, status, files]) => {
    const [small, large] = [size, 10 * size].map((each) => {
      const runs = [0, 1, 2].map(() =>
        measureCommand(...words.split(' '), ...files(each).map(fileOf)),
      );
      assert.equal(runs[0].status, status, name);
      return Math.min(...runs.map(({ ms }) => ms));
    });
    const times = `${time(small)} → ${time(large)}`;
    return [name, `\`${words}\``, count(size), times, growth({ ratio: large / small })];
  });
  return table(
    ['Text', 'Command', 'Size', 'Native, and at ten times the size', 'At most 15×'],
    rows,
  );
}
