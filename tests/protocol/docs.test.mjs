// Runs the examples of the manual. A ```console block is commands, each after `$ ` and followed by
// all that it prints; a ```chain or ```elsa block must check as valid, and a ```claim be unrefuted.
// A block that opens with ```text NAME is saved under that name, for the commands to read.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { test } from 'node:test';
import { folder, run } from './command.mjs';
import { cliPath } from './engines.mjs';

const root = new URL('../../', import.meta.url);
const read = (page) => readFileSync(new URL(page, root), 'utf8');
const pages = [
  'README.md',
  'tests/data/README.md',
  ...readdirSync(new URL('docs', root)).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(console|chain|elsa|claim)\n(.*?)^```$/gms)].map((match) => ({
    place: `${page}:${match.input.slice(0, match.index).split('\n').length}`,
    kind: match[1],
    body: match[2],
  })),
);

for (const page of pages)
  for (const [, name, body] of read(page).matchAll(/^```text (\S+)\n(.*?)^```$/gms))
    writeFileSync(join(folder, name), body, { flag: 'wx' });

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

test('the manual has examples of each kind', () => {
  assert.deepEqual(
    new Set(examples.map(({ kind }) => kind)),
    new Set(['console', 'chain', 'elsa', 'claim']),
  );
});

for (const { place, kind, body } of examples)
  test(`the example at ${place} is true`, () => {
    if (kind === 'console') return checkSession(body);
    if (kind === 'claim')
      return assert.match(run(['test', '--max-instances', '300'], body).stdout, /: unrefuted: /);
    const { stdout, stderr } = run(['check'], body);
    const subject = kind === 'elsa' ? /^<stdin>:\d+: \w+/ : /^<stdin>/;
    assert.match((stdout + stderr).replace(subject, ''), /^: valid \([1-9]\d* steps? checked\)\n$/);
  });

test('docs/notation.md lists every name of the prelude', () => {
  const page = read('docs/notation.md');
  const { prelude } = JSON.parse(run(['json'], '{"op":"definitions","source":""}').stdout);
  assert.deepEqual(
    prelude.filter(({ name }) => !page.includes(`\`${name}\``)),
    [],
  );
});

test('the README lists every page of the manual', () => {
  const contents = read('README.md').split('## Manual')[1];
  assert.deepEqual(
    pages.filter((page) => page.startsWith('docs/') && !contents.includes(`(${page})`)),
    [],
  );
});

test('each link within the manual leads to a file, and to its heading', () => {
  const anchorsOf = (url) =>
    [...read(url).matchAll(/^#+ (.*)/gm)].map(
      ([, title]) =>
        `#${title
          .toLowerCase()
          .replace(/[^\p{L}\p{N} -]/gu, '')
          .replaceAll(' ', '-')}`,
    );
  const links = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, '')
        .matchAll(/\]\(([^):]+)\)/g),
    ].map(([, target]) => new URL(target, new URL(page, root))),
  );
  assert.ok(links.some(({ hash }) => hash));
  for (const url of links)
    assert.ok(
      existsSync(url) && (!url.hash || anchorsOf(url).includes(decodeURI(url.hash))),
      url.href,
    );
});
