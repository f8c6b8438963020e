// What the native command costs where it meets a limit, or has a large input and little to say.
import assert from 'node:assert/strict';
import { undecidedPair } from '../protocol/undecided.mjs';
import { fileOf, measureCommand } from './drivers.mjs';
import { listOf } from './shapes.mjs';
import { memory, table, time } from './table.mjs';

const [yes, no, limit] = [0, 1, 3];
const joined = (length, item) => listOf(length, item).join('');

/** The operands for `wrap` around some parts, and around the same parts in reverse. */
function reversedPair(length, part, wrap) {
  const parts = listOf(length, part);
  return ['--file', ...[parts, [...parts].reverse()].map((all) => fileOf(wrap(all.join(''))))];
}

function cases() {
  const substitution = (at) => `[x${at}\\u${at}]`;
  const body = `(f${joined(500, (at) => ` x${at}`)})`;
  const used = reversedPair(500, substitution, (all) => body + all);
  const unused = reversedPair(500, substitution, (all) => `f${all}`);
  const pops = reversedPair(
    660,
    (at) => `[k${at}]λ_.μ_.`,
    (all) => `${all}[ω]x`,
  );
  const twins = `(f 300)${joined(250, (at) => `[_\\u${at % 3}]`)}`;
  const redexes = `f${' ((λx.x) y)'.repeat(4000)}`;
  const beamer = ['--system', 'meaningful', '--format', 'beamer'];
  const letters = listOf(3000, (at) => `x${at}`);
  const reversing = `λ${letters.join(' ')}.${letters.reverse().join(' ')}`;
  return [
    ['`bisim`, 500 substitutions reversed', [limit], ['bisim', ...used]],
    ['`bisim`, 500 unused substitutions reversed', [limit], ['bisim', ...unused]],
    [
      '`bisim --theory laurent-es`, 500 substitutions reversed',
      [limit],
      ['bisim', '--theory', 'laurent-es', ...used],
    ],
    ['`equiv`, stranded substitutions and 12 more μs', [limit], ['equiv', ...undecidedPair]],
    ['`equiv`, 660 pops reversed: too long to derive', [yes], ['equiv', ...pops]],
    [
      '`graph --merge`, 250 substitutions of three kinds',
      [limit],
      ['graph', '--merge', '--system', 'meaningful', twins],
    ],
    ['`equiv 1000000 1000000`', [yes], ['equiv', '1000000', '1000000']],
    ['`equiv 1000000 1000001`', [no], ['equiv', '1000000', '1000001']],
    ['`plain`, 4,000 redexes in 20,000 nodes', [yes], ['plain', '--file', fileOf(redexes)]],
    [
      '`translate --to combinators`, 3,000 arguments reversed',
      [limit],
      ['translate', '--to', 'combinators', '--file', fileOf(reversing)],
    ],
    [
      "`trace 'use prelude; fact 20'`, meaningful, as slides",
      [yes, limit],
      ['trace', 'use prelude; fact 20', ...beamer],
    ],
  ];
}

export function givingUp() {
  const rows = cases().map(([name, statuses, words]) => {
    const { ms, bytes, status, output } = measureCommand(...words);
    assert.ok(statuses.includes(status), `${name} exits with ${status}: ${output.slice(-300)}`);
    return [name, String(status), time(ms), memory(bytes)];
  });
  return table(['Native command', 'Exit code', 'Time', 'Peak memory'], rows);
}
