// Runs the examples of the manual. A ```console block is commands, each after `$ ` and followed by
// all that it prints; a ```chain block must check as valid.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { test } from 'node:test';
import { folder, run } from './command.mjs';
import { cliPath } from './engines.mjs';

const root = new URL('../../', import.meta.url);
const pages = ['README.md', ...readdirSync(new URL('docs', root)).map((name) => `docs/${name}`)];
const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => {
    const text = readFileSync(new URL(page, root), 'utf8');
    return [...text.matchAll(/^```(console|chain)\n(.*?)^```$/gms)].map((match) => ({
      place: `${page}:${text.slice(0, match.index).split('\n').length}`,
      kind: match[1],
      body: match[2],
    }));
  });

symlinkSync(resolve(cliPath), join(folder, 'lambda-m'));
const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };

function checkSession(body) {
  assert.ok(body.startsWith('$ '), 'a console example starts with a command');
  for (const exchange of body.split(/^\$ /m).slice(1)) {
    const [, command, expected] = exchange.match(/^((?:.*\\\n)*.*)\n([\s\S]*)$/);
    const { stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${command}`], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    assert.equal(stdout, expected, command);
  }
}

test('the manual has examples of both kinds', () => {
  assert.deepEqual(new Set(examples.map(({ kind }) => kind)), new Set(['console', 'chain']));
});

for (const { place, kind, body } of examples)
  test(`the example at ${place} is true`, () => {
    if (kind === 'console') return checkSession(body);
    const { stdout, stderr } = run(['check'], body);
    assert.equal(stdout + stderr, '<stdin>: valid\n');
  });

test('docs/notation.md lists every name of the prelude', () => {
  const page = readFileSync(new URL('docs/notation.md', root), 'utf8');
  const { prelude } = JSON.parse(run(['json'], '{"op":"definitions","source":""}').stdout);
  assert.deepEqual(
    prelude.filter(({ name }) => !page.includes(`\`${name}\``)),
    [],
  );
});
