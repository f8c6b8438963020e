import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from '../protocol/command.mjs';
import { course, shipped } from '../protocol/sheets.mjs';
import { compile } from './pdflatex.mjs';

function typeset(name, sheet, kind) {
  const { stdout } = run(['sheet', save(`${name}.txt`, sheet), '--latex', kind]);
  const { log, pages } = compile(`${name}-${kind}`, stdout);
  return { log, text: pages.join('\n').normalize('NFC') };
}

for (const name of ['lambda', 'control', ...course])
  test(`the sheet ${name} compiles as a handout, and with its solutions`, () => {
    const handout = typeset(name, shipped(name), 'handout');
    const solutions = typeset(name, shipped(name), 'solutions');
    assert.doesNotMatch(handout.text, /Solution/);
    assert.equal(
      solutions.text.match(/Solution\./g).length,
      shipped(name).match(/^exercise /gm).length,
    );
    assert.doesNotMatch(handout.log + solutions.log, /Overfull/);
  });

test('a lecturer’s words stay words, and every kind of exercise compiles', () => {
  const sheet = String.raw`sheet 100% of \input{x} & more_#1 ^~ [a]
says Gödel’s “café”: $5, or <less>? 名 ✓ λ
says [b] $λx.x^2$ and $\end{document}$
says ¿Qué? ¡Ya! „Wer?“ «oui»
use prelude
zero? n = n (λx.false) true
exercise }{ \\ $
  start zero? 0
exercise endless
  start Ω
exercise idle
  start x
exercise long
  start mul 3 7
  allowed *
exercise back
  start x
  goal x[y\u]
  system meaningful
  allowed S, <-
`;
  const { text } = typeset('odd', sheet, 'solutions');
  assert.match(text, /100% of \\input\{x\} & more/);
  assert.match(text, /Gödel’s “café”: \$5, or <less>\?/);
  assert.match(text, /¿Qué\? ¡Ya! ,,Wer\?“ “oui”/);
  assert.match(text, /From zero\? 0/);
  assert.match(text, /It cannot be solved/);
});
