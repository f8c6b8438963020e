// scripts/install.sh, on a machine made of stand-in programs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { findProgram } from '../../scripts/programs.mjs';

/** What `make run` asks for, where only `programs` exist. Each is a line of shell. */
function installWith(programs) {
  const bin = mkdtempSync(join(tmpdir(), 'lambda-m-'));
  symlinkSync(findProgram('env'), join(bin, 'env'));
  for (const [name, line] of Object.entries({ node: '', npm: '', cmake: '', xz: '', ...programs }))
    writeFileSync(join(bin, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  const result = spawnSync('scripts/install.sh', ['node', 'wasm'], {
    env: { PATH: bin },
    encoding: 'utf8',
  });
  rmSync(bin, { recursive: true });
  return result;
}

const apt = { 'apt-get': 'echo "apt-get $*"' };

test('off Debian, what is missing is named', () => {
  const { status, stderr } = installWith({});
  assert.equal(status, 1);
  assert.match(stderr, /names: ninja-build emscripten\n/);
});

test('root installs what the build lacks and no more, and says so', () => {
  const { status, stdout } = installWith({ ...apt, id: 'echo 0' });
  assert.equal(status, 0);
  assert.match(stdout, /^Installing with apt-get: ninja-build emscripten\n/);
  assert.match(stdout, /^apt-get install .*recommends ninja-build emscripten$/m);
});

test('another user installs through sudo, or is told that there is none', () => {
  const user = { ...apt, id: 'echo 1000' };
  assert.match(installWith({ ...user, sudo: 'echo "sudo $*"' }).stdout, /^sudo .*apt-get install/m);
  assert.match(installWith(user).stderr, /there is no sudo/);
});

test('nothing is installed or said when nothing is missing', () => {
  const { status, stdout } = installWith({ ...apt, ninja: '', emcmake: '' });
  assert.deepEqual([status, stdout], [0, '']);
});
