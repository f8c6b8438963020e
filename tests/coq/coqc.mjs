// Runs Coq in a folder of its own, against definitions that are compiled once.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { native } from '../protocol/engines.mjs';

const folder = mkdtempSync(join(tmpdir(), 'lambda-m-coq-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function run(program, args, input) {
  const result = spawnSync(program, args, { cwd: folder, input, encoding: 'utf8', maxBuffer: 1e9 });
  if (result.error) throw result.error;
  return result;
}

/** Compiles `text` as the file `name`.v, and gives what Coq printed. It must succeed. */
export function compile(name, text) {
  writeFileSync(join(folder, `${name}.v`), text);
  const { status, stdout, stderr } = run('coqc', [`${name}.v`]);
  const line = Number(stderr.match(/line (\d+).*\nError/)?.[1]);
  const before = text.split('\n').slice(0, line).join('\n');
  assert.equal(status, 0, `${stderr.slice(0, 2000)}\n${before.slice(-2000)}`);
  return stdout;
}

/** All that Coq prints for `text`. It goes on after an error, as at a prompt. */
export function interact(text) {
  const { stdout, stderr } = run('coqtop', ['-q', '-quiet'], text);
  return stdout + stderr;
}

export const exported = async (fields) =>
  (await native.ask({ op: 'export', format: 'coq', ...fields })).text;

/** Compiles `text`, whose `count` theorems must assume nothing. */
export function assertProved(name, text, count) {
  assert.doesNotMatch(text, /\b(Admitted|admit|Axiom|Parameter|Declare)\b/);
  assert.equal(compile(name, text), 'Closed under the global context\n'.repeat(count));
}

/** The exports of all the requests, in one run of Coq. Gives their text. */
export async function assertAllProved(name, requests) {
  assert.ok(requests.length > 0);
  const texts = [];
  for (const fields of requests)
    texts.push(await exported({ ...fields, part: 'theorem', name: `case${texts.length}` }));
  const text = texts.join('');
  const count = text.match(/^Theorem /gm).length;
  assert.ok(count >= requests.length);
  assertProved(name, text, count);
  return text;
}
