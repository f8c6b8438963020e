import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { native } from '../protocol/engines.mjs';

function assertCompiles(document) {
  const folder = mkdtempSync(join(tmpdir(), 'lambda-m-typing-'));
  try {
    writeFileSync(join(folder, 'tree.tex'), document);
    const options = { cwd: folder, encoding: 'utf8' };
    const run = spawnSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'tree.tex'], options);
    assert.equal(run.status, 0, run.error?.message ?? run.stdout.slice(-1500));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const latexOf = async (source, standalone) =>
  (await native.ask({ op: 'type', source, derive: true, standalone })).latex;

test('a standalone typing derivation compiles', async () => {
  assertCompiles(await latexOf('λx.μα.[α]x (λy.μδ.[α]y)', true));
});

test('typing derivations compile with the packages that they name', async () => {
  const sources = [
    '([α]x_y′[z\\жук])⟦α\\^β1 a · b · c · d · e · f · é⟧',
    'λ_.μ_.[名]x',
    `λx.${'(λy.λf.f y y) ('.repeat(7)}x${')'.repeat(7)}`,
    '98',
  ];
  const trees = [];
  for (const source of sources) trees.push(await latexOf(source, false));
  const packages = trees[0].split('\n')[0].slice('% '.length);
  assertCompiles(
    `\\documentclass{article}\n${packages}\n\\begin{document}\n${trees.join('\n')}\\end{document}\n`,
  );
});
