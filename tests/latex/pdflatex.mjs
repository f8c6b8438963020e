import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { folder, save } from '../protocol/command.mjs';

const tool = (program, ...args) => spawnSync(program, args, { cwd: folder, encoding: 'utf8' });

/** Asserts that a document compiles, and gives the log and the text of each page. */
export function compile(name, latex) {
  const { status, stdout, error } = tool(
    'pdflatex',
    '-interaction=nonstopmode',
    '-halt-on-error',
    '-no-shell-escape',
    save(`${name}.tex`, latex),
  );
  assert.equal(status, 0, error?.message ?? stdout.slice(-2000));
  return {
    log: stdout,
    pages: tool('pdftotext', `${name}.pdf`, '-').stdout.split('\f').slice(0, -1),
  };
}
