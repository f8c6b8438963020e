// Sheets and answers that the tests, the fuzzers and the benchmark share.
import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

export const sheetCase = (name) => read(`../data/sheet/${name}`);
export const shipped = (name) => read(`../../web/sheets/${name}.txt`);
export const course = [
  '1-syntax',
  '2-reduction',
  '3-encodings',
  '4-recursion',
  '5-types',
  '6-control',
];

/** The file of a student whose chains are `answers`, by the names of their exercises. */
export const answerFile = (student, answers) =>
  `student ${student}\n${Object.entries(answers)
    .map(([name, chain]) => `\nanswer ${name}\n${chain.replace(/^(?=.)/gm, '  ')}\n`)
    .join('')}`;

export const elsaSheet = String.raw`let TRUE = \x y -> x
let FALSE = \x y -> y
let NOT = TODO
let TWICE_NOT = \b -> NOT (NOT b)

eval steps :
  TRUE apple pear
  -- fill in the steps
  =b> apple

eval open :
  FALSE apple pear
  -- =d> ...

eval test :
  TWICE_NOT TRUE apple pear
  =~> apple
`;

export const elsaCopy = elsaSheet
  .replace('let NOT = TODO', 'let SWAP = \\b x y -> b y x\nlet NOT = SWAP')
  .replace('-- fill in the steps', '=d> (\\x y -> x) apple pear\n  =b> (\\y -> apple) pear')
  .replace('-- =d> ...', '=d> (\\x y -> y) apple pear\n  =b> (\\y -> y) pear\n  =b> pear');
