import assert from 'node:assert/strict';
import { readCases, testBoth } from './engines.mjs';

const step = (arrow, label, text) => ({ arrow, label, text });
const chain = {
  start: '(mu α.[α]x) y',
  steps: [
    step('→', 'dM', 'μβ.([α]x)⟦α\\^β y⟧'),
    step('→', 'N', 'μβ.[β]x y'),
    step('≃', 'theta', 'x y'),
  ],
};
const side = (start, text) => ({ start, steps: text ? [step('⇝', 'S', text)] : [] });
const rung = (related) => ({ theory: 'structural', related });
const square = {
  left: side('μα.[α]x[x\\u]', 'μα.[α]u'),
  right: side('x[x\\u]', 'u'),
  rungs: [rung(true), rung(true)],
};
const broken = { ...square, right: side('x[x\\u]'), rungs: [rung(true), rung(false)] };

const exported = async (engine, fields) => (await engine.ask({ op: 'export', ...fields })).text;

testBoth('a chain is exported as canonical text', async (engine) => {
  assert.equal(
    await exported(engine, { format: 'text', chain }),
    '(μα.[α]x) y\n→dM μβ.([α]x)⟦α\\^β y⟧\n→N μβ.[β]x y\n≃theta x y\n',
  );
});

testBoth('the text of a chain or a square checks as valid', async (engine) => {
  for (const figure of [{ chain }, { ladder: square }, { ladder: broken }]) {
    const source = await exported(engine, {
      format: 'text',
      link: 'https://example.org/',
      ...figure,
    });
    const { valid, lines, reason } = await engine.ask({ op: 'check', source });
    assert.ok(valid && lines.length >= 3, `${source}\n${reason}`);
  }
});

testBoth('LaTeX starts with its permalink, in a comment', async (engine) => {
  const link = 'https://example.org/#1%_}';
  for (const format of ['latex', 'beamer']) {
    const text = await exported(engine, { format, chain, link, standalone: true });
    assert.ok(text.startsWith(`% ${link}\n\\documentclass`));
  }
});

testBoth('no link, label, arrow or object can bring a command into the LaTeX', async (engine) => {
  const withStep = (line) => ({ chain: { start: 'x', steps: [line] } });
  for (const fields of [
    { chain, link: 'https://example.org/\n\\relax' },
    { chain, link: 'https://example.org/\r\\relax' },
    withStep(step('→', '\\relax', 'x')),
    withStep(step('\\relax', '', 'x')),
    withStep(step('→', '', 'x}\\relax')),
    { ladder: { ...square, rungs: [{ theory: '\\relax', related: true }] } },
  ])
    assert.equal((await engine.request({ op: 'export', format: 'latex', ...fields })).ok, false);
});

const set = async (engine, text) => (await engine.ask({ op: 'latex', text })).text;

testBoth('`latex` sets a whole object as `export` does', async (engine) => {
  const sources = readCases('redexes.jsonl').map(({ source }) => source);
  for (const start of [...sources.slice(0, 100), "λé.λж.μβ.([a']is_zero x12'')⟦a'\\^β é · ж⟧"]) {
    const rows = (await exported(engine, { format: 'latex', chain: { start, steps: [] } }))
      .match(/(?<=&\\quad& (\\qquad )?)(?!\\qquad).*?(?=( \\\\)?$)/gm)
      .join('');
    const { text } = (await engine.ask({ op: 'parse', source: start })).object;
    assert.equal((await set(engine, text)).replaceAll(' ', ''), rows.replaceAll(' ', ''));
  }
});

testBoth('`latex` sets each line by itself, wherever it was cut', async (engine) => {
  assert.deepEqual((await set(engine, 'λf.2 (zero?…\n\n([α]x)⟦α\\^\nβ]\nx')).split('\n'), [
    '\\lambda f.{}2\\,(\\mathit{zero{?}}\\ldots ',
    '',
    '([\\alpha]\\,x)\\llbracket \\alpha\\backslash ^{}',
    '\\beta]',
    'x',
  ]);
});

testBoth('no text can bring a command or a special sign through `latex`', async (engine) => {
  const latex = await set(engine, '\\relax{$%#&~"}\r\0');
  assert.equal(
    latex.replace(/\\langle\\mathtt\{(\w+)\}\\rangle ?/g, '<$1>'),
    '\\backslash \\mathit{relax<007B><0024><0025><0023>{\\char38}<007E><0022><007D><000D><0000>}',
  );
});

testBoth('a text with names begins with those that it uses, and checks', async (engine) => {
  for (const [namesFrom, expected] of [
    ['use prelude\nidle = λu.u u u\nnot true', /^use prelude\nnot true\n.* false\n$/s],
    [
      'one = λs.λz.s z\nboth = λp.p one one\nboth g',
      /^one = λs.*\nboth = λp.*\nboth g\n.* g one one/,
    ],
    ['zero? = λn.n a\n2 = λq.q q b\nzero? 2', /^zero\? = .*\n2 = .*\nzero\? 2\n/],
    ['∧ = λp.λq.p q p\n∧ a b', /^∧ = .*\n∧ a b\n/],
    ['use letters\nT = λxy.x\nTab', /^T = .*\nT a b\n/],
  ]) {
    const trace = await engine.ask({ op: 'trace', source: namesFrom, system: 'lambda-mu' });
    const steps = trace.steps.map(({ rule, object }) => step('→', rule, object.text));
    const fields = { chain: { start: trace.start.text, steps }, namesFrom };
    const source = await exported(engine, { format: 'text', ...fields });
    assert.match(source, expected);
    const { valid, lines } = await engine.ask({ op: 'check', source });
    assert.deepEqual([valid, lines[0].object.text], [true, trace.start.text]);
    assert.doesNotMatch(await exported(engine, { format: 'latex', ...fields }), /mathtt/);
  }
});

testBoth('a name is written out where it is opened, or would hide a mark', async (engine) => {
  const start = 'g (λf.λx.f x) (λf.λx.f (f x))';
  const fields = { format: 'text', chain: { start, steps: [] }, namesFrom: '' };
  for (const [more, expected] of [
    [{ marked: [[3]] }, 'g 1 2'],
    [{ marked: [[4]] }, 'g (λf.λx.f x) 2'],
    [{ opened: [{ text: start, node: 8 }] }, 'g 1 (λf.λx.f (f x))'],
    [{ opened: [{ text: 'another', node: 8 }] }, 'g 1 2'],
  ])
    assert.equal(await exported(engine, { ...fields, ...more }), `${expected}\n`);
  for (const bad of [{ marked: [1] }, { marked: [['a']] }, { opened: [{ text: 'x' }] }])
    assert.equal((await engine.request({ op: 'export', ...fields, ...bad })).ok, false);
});

testBoth('a text is refused if its definitions would bind a free variable', async (engine) => {
  const chain = { start: '(λu.λx.x) K', steps: [step('→', 'beta', 'λx.x')] };
  const fields = { op: 'export', format: 'text', chain, namesFrom: 'use prelude' };
  assert.match((await engine.request(fields)).error.message, /“K” is defined on one side/);
});
