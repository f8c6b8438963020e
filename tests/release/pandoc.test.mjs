// One Markdown source, through the shipped filter: a live deck, Beamer slides and a handout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { findChromium } from '../../scripts/programs.mjs';
import { compile } from '../latex/pdflatex.mjs';
import { folder, run, save } from '../protocol/command.mjs';
import { cliPath } from '../protocol/engines.mjs';

const lecture = readFileSync('tests/data/lecture.md', 'utf8');
const filter = ['-L', resolve('dist/lambda-m.lua'), '-M', `lambda-m-command=${resolve(cliPath)}`];
const fenced = (...lines) => `\n\`\`\`lambda-m\n${lines.join('\n')}\n\`\`\`\n`;

const pandoc = (input, ...args) =>
  spawnSync('pandoc', ['-s', ...args], { cwd: folder, input, encoding: 'utf8', maxBuffer: 1e8 });

function converted(input, ...args) {
  const { status, stdout, stderr, error } = pandoc(input, ...args);
  assert.equal(status, 0, error?.message ?? stderr);
  return stdout;
}

/** The text of each page, without its spaces. */
function typeset(name, input, ...args) {
  const { log, pages } = compile(name, converted(input, ...filter, ...args));
  assert.doesNotMatch(log, /Overfull \\hbox|Missing character/);
  return pages.map((page) => page.replace(/\s/g, ''));
}

test('Pandoc’s reveal.js deck is live, with the filter or with a script tag', async (context) => {
  const browser = await chromium.launch({ executablePath: findChromium() });
  context.after(() => browser.close());
  const header = save('head.html', `<script src="${pathToFileURL('dist/element.js')}"></script>`);
  const reveal = ['-V', `revealjs-url=${pathToFileURL('node_modules/reveal.js-4')}`];
  const withOwnHeader = [...filter, '-H', save('own.html', '<style></style>')];
  for (const args of [filter, withOwnHeader, ['-H', header]]) {
    const page = await browser.newPage();
    const file = save('deck.html', converted(lecture, '-t', 'revealjs', ...reveal, ...args));
    await page.goto(`${pathToFileURL(join(folder, file))}#/first/0`);
    const terms = (id) => page.locator(`#${id} .line .term`);
    await expect(terms('first')).toHaveText([/^\(λx\.x\sx\)\sy$/, /^y\sy$/], { timeout: 30_000 });
    await expect(page.locator('#attributes lambda-m > .fragment')).toHaveCount(2);
    await expect(page.locator('#exercise .term').first()).toHaveText(/^\(λx\.x\)\sy$/);
    await expect(page.locator('lambda-m')).toHaveCount(lecture.match(/```.*lambda-m/g).length);
    await expect(page.locator('.notice.error')).toHaveCount(0);
    await page.close();
  }
});

test('the manual’s deck for a room without a network is one file that asks for nothing', async (context) => {
  const recipe = readFileSync('docs/slides.md', 'utf8').match(
    /^pandoc .*--self-contained(.*\\\n)*.*/m,
  )[0];
  const home = join(folder, 'home');
  mkdirSync(join(home, 'node_modules'), { recursive: true });
  symlinkSync(resolve('node_modules/reveal.js-4'), join(home, 'node_modules/reveal.js'));
  for (const file of ['lambda-m.lua', 'element.js']) copyFileSync(`dist/${file}`, join(home, file));
  save('home/talk.md', `${lecture}\n\n# Maths\n\n$\\frac{a}{b}$\n`);
  const made = spawnSync('sh', ['-c', recipe], { cwd: home, encoding: 'utf8' });
  assert.equal(made.status, 0, made.stderr);
  copyFileSync(join(home, 'talk.html'), join(folder, 'alone.html'));

  const browser = await chromium.launch({ executablePath: findChromium() });
  context.after(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const asked = [];
  page.on('request', (request) => /^(data|blob):/.test(request.url()) || asked.push(request.url()));
  const address = pathToFileURL(join(folder, 'alone.html')).href;
  await page.goto(`${address}#/first`);
  const terms = page.locator('#first .line .term');
  await expect(page.locator('#first lambda-m > .fragment')).toHaveCount(1, { timeout: 30_000 });
  await expect(terms).toHaveCount(1);
  await page.keyboard.press('ArrowRight');
  await expect(terms).toHaveText([/^\(λx\.x\sx\)\sy$/, /^y\sy$/]);
  await expect(page.locator('#maths math mfrac')).toHaveCount(1);
  assert.deepEqual(
    asked.map((url) => url.replace(/#.*/, '')),
    [address],
  );
});

test('in Beamer each step is an overlay of its own frame, in order with the pauses', () => {
  const source = `# Title\n\nBefore\n\n. . .\n${fenced('(\\x.x) ((\\y.y) z)')}\n. . .\n\nAfter`;
  // Beamer sets what is covered beyond the edge of the page.
  assert.deepEqual(
    typeset('overlays', source, '-t', 'beamer').map((page) =>
      page.match(/Title|Before|After|β|λx/g).sort(),
    ),
    ['', ' λx', ' λx β', ' λx β β', ' λx β β After'].map((shown) =>
      `Title Before${shown}`.split(' ').sort(),
    ),
  );
});

test('every view compiles in Beamer, and a long trace goes on under its title', () => {
  const pages = typeset('slides', lecture, '-t', 'beamer', '-V', 'classoption=handout');
  assert.ok(pages.filter((page) => page.startsWith('Long')).length > 1);
  assert.match(
    pages.find((page) => page.startsWith('Square')),
    /nomatchingstep/,
  );
});

test('the handout has the figures that the deck has', () => {
  const text = typeset('handout', lecture, '-t', 'latex', '-V', 'lang=es').join('');
  const chosen = /\(λx\.x\)\(\(λy\.y\)z\)→β\(λx\.x\)z\D/;
  for (const figure of [
    /→βyy/,
    /→dB/,
    chosen,
    /≃θ/,
    /nomatchingstep/,
    /Step1iswrong/,
    /useschemas/,
  ])
    assert.match(text, figure);
  assert.doesNotMatch(text, /#\|/);
});

test('a block with `names` has them on paper too', () => {
  const blocks = (...options) =>
    [
      ['use prelude', 'add 2 3'],
      ['#| view: plain', '(λy.g y) 7'],
      ['#| view: equivalence', '#| right: h 8', 'μα.[α]h 8'],
      ['#| view: check', '(λy.k y) 9', '→ k 9'],
    ]
      .map((lines) => fenced(...options, ...lines))
      .join('');
  const named = typeset('named', blocks('#| names'), '-t', 'latex').join('');
  assert.match(named, /^add23→β.*→β5\(λy\.gy\)7.*h8.*k9/);
  assert.doesNotMatch(typeset('unnamed', blocks(), '-t', 'latex').join(''), /add|h8|k9/);
});

const answer = (op) => JSON.parse(run(['json'], `${JSON.stringify({ op })}\n`).stdout);
const between = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

/** The ends of a range stand for the rest if it is long, as those of Han and Hangul are. */
const letters = () =>
  answer('lexicon').identifierPart.flatMap(([first, last]) =>
    last - first > 1000
      ? [...between(first, first + 99), ...between(last - 99, last)]
      : between(first, last),
  );

/** What the engine writes, or has a command of LaTeX for. */
function signs() {
  const all = JSON.stringify([answer('lexicon').latexCommands, answer('calculus')]);
  return [...new Set(all.match(/[^\0-\x7f\p{M}]/gu))];
}

/** What the PDF has for each character, when `block` puts the lines into a document. */
function printedAs(name, characters, block, ...args) {
  const cells = characters.map((each, at) => `${at}A${/\p{M}/u.test(each) ? 'q' : ''}${each}Z`);
  const lines = Array.from({ length: Math.ceil(cells.length / 3) }, (_, row) =>
    cells.slice(3 * row, 3 * row + 3).join(' '),
  );
  typeset(name, block(lines), ...args);
  const { stdout } = spawnSync('pdftotext', ['-raw', `${name}.pdf`, '-'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const text = stdout.replace(/\s/g, '');
  let from = 0;
  return characters.map((character, at) => {
    from = text.indexOf(`${at}A`, from);
    const set = from < 0 ? undefined : /^\d+A(.+?)Z/u.exec(text.slice(from, from + 60))?.[1];
    assert.ok(
      set && !set.includes(`${at + 1}A`),
      `U+${character.codePointAt(0).toString(16)} is lost`,
    );
    return set;
  });
}

const saying = (lines) =>
  fenced('#| view: sheet', 'sheet S', ...lines.map((line) => `says ${line}`));
const commenting = (lines) =>
  fenced('#| view: check', 'use schemas', ...lines.map((line) => `-- ${line}`), 't', '= t');

test('every letter of the lexicon reaches the PDF, in a sheet', () => {
  const all = letters();
  const printed = printedAs('letters', all, saying, '-t', 'latex');
  const of = (letter) => printed[all.indexOf(letter)].normalize('NFKC');
  assert.deepEqual([...'Δéßξ𝑥'].map(of).join('').replace('∆', 'Δ'), 'Δéßξx');
  assert.match(of('ж'), /0436/);
});

test('every sign is set as a sign, in a claim on a slide', () => {
  const all = signs();
  const args = ['-t', 'beamer', '-V', 'lang=es'];
  for (const [at, set] of printedAs('signs', all, commenting, ...args).entries())
    assert.doesNotMatch(set, /[0-9A-F]{4}/, all[at]);
});

test('a comment may have any punctuation, arrow or symbol', () => {
  const all = [
    ...between(0x21, 0x2ff),
    ...between(0x2000, 0x2aff),
    ...between(0xff01, 0xff5e),
    '😀',
  ];
  // The font has the sign for a blank, but pdftotext reads it as one.
  const visible = all.filter((each) => /[\p{P}\p{S}]/u.test(each) && each !== '␢');
  printedAs('symbols', visible, commenting, '-t', 'latex');
});

test('every view takes every kind of letter, and the sheets that are shipped compile', () => {
  const word = `x${answer('lexicon')
    .identifierPart.map(([first]) => String.fromCodePoint(first))
    .join(' x')}`;
  const term = `(λΔ.Δ) é ж 𝑥 -- ${word} ∀ “so”`;
  const views = [
    'reduce',
    'plain',
    'graph',
    'check',
    'equivalence',
    'bisimulation',
    'correspondence',
  ];
  const blocks = [
    ...word.match(/(\S+ ?){1,4}/gu).map((few) => fenced(few)),
    ...views.map((view) => fenced(`#| view: ${view}`, `#| right: ${term}`, term)),
    fenced('#| view: bisimulation', '#| assume', '#| right: t -- Ξ', 't -- Π'),
    ...['lambda', 'control'].map((name) =>
      fenced('#| view: sheet', readFileSync(`web/sheets/${name}.txt`, 'utf8')),
    ),
  ];
  const text = typeset('views', blocks.join(''), '-t', 'latex').join('').replaceAll('∆', 'Δ');
  assert.ok(text.match(/λΔ\.Δ/g).length >= views.length);
  assert.match(text, /t--Πt--Ξ.*Ka\(ΔΔ\)/);
});

test('a bad block stops Pandoc, with its text and the cause', () => {
  for (const [lines, cause] of [
    [['(\\x.x'], /In the block “\(\\x\.x”: .*\(/],
    [['#| sistem: plain', 'x y'], /In the block “x y”: There is no option “sistem”/],
    [['#| system: other', 'x'], /system/],
    [['#| choices: 0,x', 'x'], /“x” does not belong/],
    [['#| view: plain', save('x.txt', 'y')], /In the block “x\.txt”/],
  ]) {
    const { status, stderr } = pandoc(fenced(...lines), ...filter, '-t', 'beamer');
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
  const lost = pandoc(
    fenced('x'),
    ...filter.slice(0, 2),
    '-M',
    'lambda-m-command=./none',
    '-t',
    'latex',
  );
  assert.match(lost.stderr, /needs the command “\.\/none”/);
});

test('a growing trace is cut with a warning, and other formats keep the block', () => {
  const growing = fenced('(\\x.x x y) (\\x.x x y)');
  assert.match(pandoc(growing, ...filter, '-t', 'latex').stderr, /cut after 100 steps/);
  assert.match(converted(growing, ...filter, '-t', 'gfm'), /``` ?lambda-m\n\(\\x/);
});

test('a figure steps by the last system of its text, and by the match that it names', () => {
  const rules = ['use rules', 'rule ls: T⟨x⟩[x\\u] → T⟨u⟩[x\\u]', 'system one = ls'];
  const [page] = typeset(
    'own',
    fenced('#| choices: 0.ls.1', ...rules, '(x x)[x\\y]'),
    '-t',
    'latex',
  );
  assert.match(page, /ls\(xy\)/);
});

test('a sheet’s secrets are left out of LaTeX, and are warned of in HTML', () => {
  const lines = ['sheet S', 'exercise e', '  ask define', '  name f', '  test f a = a'];
  const block = fenced('#| view: sheet', ...lines, '  secret f zebra = zebra');
  const [text] = typeset('secrets', block, '-t', 'latex');
  assert.match(text, /testfa=a/);
  assert.doesNotMatch(text, /zebra/);
  const warnings = (input) => pandoc(input, ...filter, '-t', 'html', '-o', 'sheet.html').stderr;
  assert.match(warnings(block), /secret lines, which anyone can read/);
  assert.doesNotMatch(warnings(fenced('#| view: sheet', ...lines)), /secret/);
});
