// Runs the command line as a person would, in a folder of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after } from 'node:test';
import { cliPath } from './engines.mjs';

export const folder = mkdtempSync(join(tmpdir(), 'lambda-m-'));
after(() => rmSync(folder, { recursive: true }));

export function save(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Gives `{status, stdout, stderr}`. */
export function run(args, input = '') {
  return spawnSync(resolve(cliPath), args, {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
}
