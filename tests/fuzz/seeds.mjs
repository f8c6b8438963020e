// Writes the fuzzers' first inputs and their dictionary, from tests/data, into the folder given.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCases } from '../protocol/engines.mjs';
import { elsaCopy, elsaSheet, sheetCase } from '../protocol/sheets.mjs';

const folder = process.argv[2];

function writeSeeds(target, texts) {
  mkdirSync(join(folder, target), { recursive: true });
  for (const [at, text] of texts.entries()) writeFileSync(join(folder, target, `seed-${at}`), text);
}

const sample = (file, every) => readCases(file).filter((_, at) => at % every === 0);
const pasted = String.raw`\newcommand{\abs}[2][x]{\lambda #1.#2}\def\app#1#2{{#1}\,{#2}}
\begin{alignat*}{2}
  & \app{(\abs{x})}{\mathit{\acute{e}\alpha}} \\[2pt]
  &\uncover<2->{\xrightarrow{\beta}} &\quad& {\color{red} y} && \text{by β}.
\end{alignat*}`;
const elsa = String.raw`let k' = \a b# -> a {- note -}
eval one : k' c =d> (\a b# -> a) c =n*:w> \z -> c <b= (\y z -> y) c =~> \z -> c
conf two : \x -> f x =e> f`;
const typed = [
  ...['input.jsonl', 'reading.jsonl'].flatMap(readCases).map(({ text, chain }) => text ?? chain),
  pasted,
  'let rec f x = if x then 𝒞 f else (f)(f)x in f',
  elsa,
  elsaSheet,
  ...['sheet.txt', 'a.txt'].map(sheetCase),
];
const reducible = [...sample('redexes.jsonl', 25), ...sample('more-rules.jsonl', 15)].filter(
  ({ redexes }) => redexes,
);
const pairs = sample('equivalence.jsonl', 35);
const chainOf = (start, text) => ({ start, steps: [{ arrow: '→', label: 'beta', text }] });

writeSeeds('parser', [...typed, ...reducible.map(({ source }) => source)]);
writeSeeds(
  'protocol',
  [
    ...typed.map((source) => ({ op: 'parse', source, foldWith: source, draw: true })),
    { op: 'lexicon' },
    { op: 'sheet', sheet: sheetCase('sheet.txt'), latex: true },
    {
      op: 'sheet',
      sheet: 'sheet T\nexercise e\n start (λx.x) y\n strategy head',
      solve: true,
      latex: true,
    },
    { op: 'attempt', sheet: sheetCase('sheet.txt'), name: 'jump', source: '→dM x', hint: true },
    ...['a.txt', 'b.txt', 'c.txt'].map((file) => ({
      op: 'mark',
      sheet: sheetCase('sheet.txt'),
      answers: [{ file, text: sheetCase(file) }],
      why: true,
    })),
    { op: 'mark', sheet: elsaSheet, answers: [{ file: 'f', text: elsaCopy }] },
    { op: 'fit', sheet: sheetCase('sheet.txt'), text: 'answer one -- start: twice I u\n  → u' },
    { op: 'identify', texts: [sheetCase('sheet.txt'), `${elsaCopy}\n-- The sheet: x#y`] },
    {
      op: 'submission',
      work: { student: 'A', title: 'T', answers: [{ name: 'e', start: 'x', text: '→ y' }] },
    },
    { op: 'check', source: elsa },
    ...readCases('claims.jsonl').map(({ source, theory }) => ({ op: 'test', source, theory })),
    { op: 'test', left: '[β]μα.c', right: 'c{α\\β}', system: 'meaningful' },
    { op: 'parse', source: 'use schemas\nwhere fc(u, L)\nL⟨λx.t⟩ u', instance: 1 },
    { op: 'check', source: '(λx.x x) a →β (x x)[x := a] = a a =βη a a →*R,P a a' },
    { op: 'convertible', left: 'λx.μα.[α]f x', right: 'f', system: 'parigot', eta: true },
    { op: 'check', source: pasted, letters: true },
    { op: 'definitions', source: 'use prelude\na = u\nb x = x' },
    ...reducible.flatMap(({ source, system, redexes: [first] }) => [
      ...['redexes', 'sites', 'expand', 'project', 'measure', 'normalize'].map((op) => ({
        op,
        source,
        system,
      })),
      { op: 'trace', source, system, strategy: 'head', choices: [null, 0, [0]], unfold: true },
      { op: 'trace', source, system, offer: 1 },
      { op: 'plain', source, steps: true },
      ...['de-bruijn', 'combinators', 'cps-value'].map((to) => ({ op: 'translate', source, to })),
      { op: 'graph', source, system, merge: system === 'meaningful', expand: [1] },
      { op: 'type', source, derive: true },
      { op: 'moves', source, theory: 'structural', node: 1, goal: source },
      {
        op: 'check',
        source: first ? `${source}\n→${first.rule} ${first.result}` : source,
        recover: true,
      },
      {
        op: 'check',
        source: `→* ${source}`,
        exercise: { start: source, system, allowed: ['*'] },
        hint: true,
      },
    ]),
    ...[
      '<title>t</title><h1>t</h1><p>answer&nbsp;a<br/>&#955;x.x <a href="#v1x1x0">a</a><s>b</s></p>',
      String.raw`{\rtf1{\fonttbl{\f0\fcharset2 S;}}\uc1\u955?\'eb\par{\*\fldinst SYMBOL 108}}`,
      '<w:document><w:p><w:r><w:sym w:char="F06C"/><w:t>x</w:t></w:r><m:d><m:e/></m:d></w:p>',
    ].map((text) => ({ op: 'intake', files: [{ file: 'a_1_2_a.txt', text }] })),
    ...pairs.flatMap(({ left, right, theory }) => [
      { op: 'equivalent', left, right, theory, nets: true, draw: true },
      ...['verdicts', 'correspondence'].map((op) => ({ op, left, right })),
      { op: 'bisimulation', left, right, theory, system: 'lambda-m' },
      { op: 'square', left, right, theory, system: 'meaningful', side: 'left', node: 0 },
      { op: 'check', source: `${left}\n≃* ${right}`, theory },
      { op: 'latex', text: `${left}\n${right}` },
      {
        op: 'export',
        format: 'beamer',
        link: 'https://example.org/#1',
        chain: chainOf(left, right),
      },
      {
        op: 'export',
        format: 'latex',
        ladder: {
          left: chainOf(left, right),
          right: chainOf(right, left),
          rungs: [{ theory, related: true }],
        },
      },
    ]),
  ].map((request) => JSON.stringify(request)),
);

const words = String.raw`λ μ α β ′ ⟦ ⟧ · ∖ \^ [[ ]] -> => := <- -- (* *) let in fun lambda mu use
  prelude callcc \lambda \mu \alpha \setminus \llbracket \rrbracket \cdot \mathit{ \left \, \_ _{ ^{
  --> :: { } {{ }} ≡ : ? def val rec letters if then else \def\a#1{ \newcommand{ #1 \to \simeq
  \Lambda \ldots \documentclass \begin{document} \langle\mathtt{ \prime \begin{ 𝑥 𝜆 ₁ ″ ﬁ → ← ⇝ ⇜ ≃ ~> ~= \n λx. μα. [α] [x\\ ⟦α\\^β lambda-mu lambda-m plain
  meaningful structural tau laurent regnier regnier-es laurent-es leftmost-innermost weak-head
  sheet exercise says start goal system theory allowed strategy hints clicks off student answer TODO
  eval conf =a> =b> =d> =e> =n*:w> =p> =~> <b= {- -} =β =βη parigot by-value single betav rho eta S1 Rgc R• ≃τ
  dB dM Nnl Cnl Rnl exsubs exrepl exren ppop theta sigma es null true false`.split(/\s+/);
const escaped = (word) => Buffer.from(word).toString('hex').replace(/../g, '\\x$&');
writeFileSync(join(folder, 'dictionary'), words.map((word) => `"${escaped(word)}"\n`).join(''));
