import { test } from 'node:test';
import { native } from '../protocol/engines.mjs';
import { compile } from './pdflatex.mjs';

const latexOf = async (source, standalone) =>
  (await native.ask({ op: 'type', source, derive: true, standalone })).latex;

test('a standalone typing derivation compiles', async () => {
  compile('standalone', await latexOf('λx.μα.[α]x (λy.μδ.[α]y)', true));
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
  compile(
    'fragments',
    `\\documentclass{article}\n${packages}\n\\begin{document}\n${trees.join('\n')}\\end{document}\n`,
  );
});
