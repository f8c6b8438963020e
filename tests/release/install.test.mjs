// The three ways to install, each into a folder outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

const requests = [
  { op: 'trace', source: '(μα.[α]x (μβ.[α]w)) y z', system: 'lambda-mu' },
  { op: 'equivalent', left: '(μα.[α]x) y', right: 'x y', theory: 'structural' },
];

function assertAnswers(output) {
  const [trace, decision] = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.deepEqual(
    trace.steps.map(({ rule }) => rule),
    ['mu', 'mu'],
  );
  assert.equal(trace.status, 'normal');
  assert.deepEqual(
    decision.derivation.map(({ axiom }) => axiom),
    ['theta'],
  );
  assert.equal(decision.checked, true);
}

const run = (cwd, program, args, options) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8, ...options });

function scratch(context) {
  const folder = mkdtempSync(join(tmpdir(), 'lambda-m-'));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

function assertPackageWorks(folder, ...specification) {
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specification]);
  const program = `import { request } from 'lambda-m';
    for (const each of ${JSON.stringify(requests)}) console.log(JSON.stringify(await request(each)));`;
  assertAnswers(run(folder, 'node', ['--input-type=module', '-e', program]));

  for (const path of [
    'element',
    'lambda-m.lua',
    'site/index.html',
    'site/lambda-m.html',
    'site/slides/index.html',
  ])
    assert.ok(
      existsSync(run(folder, 'node', ['-p', `require.resolve('lambda-m/${path}')`]).trim()),
    );

  writeFileSync(
    join(folder, 'typed.ts'),
    `import { request } from 'lambda-m';
    const response = await request({ op: 'trace', source: 'x', system: 'plain' });
    if (response.ok) response.steps[0].rule satisfies string;
    await request({ op: 'equivalent', left: 'x', right: 'x', theory: 'tau' });
    // @ts-expect-error: there is no such theory.
    await request({ op: 'equivalent', left: 'x', right: 'x', theory: 'other' });`,
  );
  run(folder, resolve('node_modules/.bin/tsc'), [
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    'typed.ts',
  ]);
}

test('the tarball of npm pack runs a trace and an equivalence, and has its types', (context) => {
  const folder = scratch(context);
  run('.', 'npm', ['pack', '--pack-destination', folder]);
  assertPackageWorks(folder, `./${readdirSync(folder)[0]}`);
});

test('the package builds and runs when installed from a local git URL', (context) => {
  // A repository of the working tree, so that what is tested need not be committed.
  const repository = scratch(context);
  for (const file of run('.', 'git', ['ls-files', '-zco', '--exclude-standard']).split('\0'))
    if (file && existsSync(file)) cpSync(file, join(repository, file));
  run(repository, 'git', ['init']);
  run(repository, 'git', ['add', '.']);
  run(repository, 'git', [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '-m',
    'Test',
  ]);
  assertPackageWorks(scratch(context), '--allow-git=root', `git+${pathToFileURL(repository)}`);
});

test('cmake --install gives the CLI, and a library for programs and shared objects', (context) => {
  const folder = scratch(context);
  const prefix = join(folder, 'prefix');
  const input = requests.map((each) => `${JSON.stringify(each)}\n`).join('');
  run('.', 'cmake', ['--install', 'build/native', '--prefix', prefix]);
  assertAnswers(run(folder, join(prefix, 'bin/lambda-m'), ['json'], { input }));

  cpSync('tests/release/consumer', folder, { recursive: true });
  run(folder, 'cmake', ['-S.', '-Bbuild', '-GNinja', `-DCMAKE_PREFIX_PATH=${prefix}`]);
  run(folder, 'cmake', ['--build', 'build']);
  assertAnswers(run(folder, 'build/consumer', [], { input }));
  assertAnswers(run(folder, 'build/host', [], { input }));
});
