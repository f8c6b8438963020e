// A claim says how it read its letters, and its verdict says what it left out.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { readCases, testBoth } from './engines.mjs';

const claim = (...lines) => ['use schemas', ...lines].join('\n');
const applied = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);
const reading = { op: 'test', maxInstances: 0 };
const brief = { op: 'test', maxInstances: 200 };

testBoth('a claim names the letters that stand for themselves', async ({ ask }) => {
  for (const [line, letters] of [
    ['kolm(o) =β kolm(p)', 'Here kolm stands for itself.'],
    ['μα.[β]λx.t y = u', 'Here x, y, α and β stand for themselves.'],
    ['t u = u', ''],
  ])
    assert.equal((await ask({ ...reading, source: claim(line) })).claim.letters, letters);
});

testBoth('a variable that looks like a function or a term gets a warning', async ({ ask }) => {
  for (const [expected, ...lines] of [
    [{ kolm: /no function/ }, 'where o =β p', 'kolm(o) =β kolm(p)'],
    [{ f: /no function/ }, 'f t u', '= f(t) u'],
    [{ size: /no function/ }, 'where size(t) = u', 't = u'],
    [{ w: /any term/ }, 't{x\\w} = t'],
    [{ w1: /any term/, r: /any term/ }, '(λx.w1) r → w1'],
    [{ "w'": /any term/ }, "t[x\\w'] →S t"],
    [{ w_1: /any term/ }, '(\\lambda x.t)\\,w_1 \\to t'],
    [{ Omega: /any term/ }, 'Omega t =β Omega'],
    [{ w: /any term/ }, 'K = λw.λy.w', '-- w', 'K w t →* w'],
    [{}, 'f (g t) x′ y(z) →* t'],
    [{}, '(λw.w(t)) u → u t'],
    [{}, 'where w ∉ t', 't{x\\w} = t'],
    [{}, 'use prelude', 'K(t) u →* t'],
  ]) {
    const source = claim(...lines);
    const { warnings } = await ask({ ...reading, source });
    const places = warnings.map(({ from, to }) => source.slice(from, to));
    assert.deepEqual(places, Object.keys(expected), source);
    for (const [at, { message, line }] of warnings.entries()) {
      assert.match(message, expected[places[at]]);
      assert.doesNotMatch(source.split('\n')[line - 1], /^K =|^--/);
    }
  }
  const assumed = await ask({ ...reading, left: 't', right: '(λx.t) w', system: 'lambda-mu' });
  const traced = await ask({ op: 'trace', source: claim('(λx.t) w'), system: 'lambda-mu' });
  assert.deepEqual(
    [...assumed.warnings, ...traced.warnings].map(({ field }) => field),
    ['right', 'source'],
  );
});

testBoth('σ4 with w, and a condition short, is refuted once w is mended', async ({ ask }) => {
  const source = claim(
    'over lambda-mu',
    'where β ∉ v, x ∉ w',
    '[α′](μα.[β′](μβ.c) w) v',
    '≃sigma4 [β′](μβ.[α′](μα.c) v) w',
  );
  const { verdict, warnings } = await ask({ ...brief, source });
  assert.equal(verdict, 'unrefuted');
  const mended = applied(source, warnings[0].fixes[0]);
  assert.equal(mended, source.replace(/\bw\b/g, 't'));
  const again = await ask({ op: 'test', source: mended });
  assert.deepEqual([again.counterexample.rescue.condition.text, again.warnings], ['α ∉ t', []]);
});

testBoth('no claim of the cases or of the page gets a warning', async ({ ask }) => {
  const shown = ['law-claims.json', 'paper.json'].flatMap((name) =>
    JSON.parse(readFileSync(new URL(`../../web/src/reference/${name}`, import.meta.url), 'utf8')),
  );
  for (const { source, theory } of [...readCases('claims.jsonl'), ...shown])
    if (source.startsWith('use schemas'))
      assert.deepEqual((await ask({ ...reading, source, theory })).warnings, [], source);
});

const projection = ['o', '→*mu,beta o↓'];

testBoth('instances that an arrow does not take narrow the verdict', async ({ ask }) => {
  const syntax = 'within the syntax that the arrows take';
  for (const [verdict, narrowed, cause, ...lines] of [
    ['unknown', syntax, 'syntax', 'over lambda-m', ...projection],
    ['unknown', syntax, 'syntax', 'over lambda-mu', 't ≃*regnier t'],
    ['unrefuted', syntax, 'syntax', ...projection],
    ['unrefuted', syntax, 'syntax', 'o ∼lambda-mu o'],
    ['unrefuted', syntax, 'syntax', 'o = o', '≃*tau o'],
    ['unrefuted', 'among plain forms', 'not-plain', 'o ≃*structural P(o)'],
    ['unrefuted', 'among plain forms', 'not-plain', 'over lambda-m', 'o ∼meaningful P(o)'],
    ['unrefuted', undefined, undefined, 'over lambda-mu', ...projection],
    ['unrefuted', undefined, 'condition', 'where plain(o)', 'o ≃*structural P(o)'],
  ]) {
    const answer = await ask({ ...brief, source: claim(...lines) });
    assert.deepEqual(
      [answer.verdict, answer.narrowed, answer.omitted[0]?.cause],
      [verdict, narrowed, cause],
      lines.join('\n'),
    );
    assert.equal(/Every instance was tried/.test(answer.summary), !narrowed);
    if (narrowed) assert.ok(answer.summary.includes(`but only ${narrowed}.`), answer.summary);
  }
});

testBoth('each cause is told with its count, and the first with an example', async ({ ask }) => {
  for (const [cause, why, ...lines] of [
    ['syntax', /does not take that syntax/, 'over lambda-m', ...projection],
    ['not-plain', /plain forms only/, '(λx.t) u ≃*structural t[x\\u]'],
    ['limit', /undecided because a search hit its limit/, 'use prelude', 'Y t =β Y (I (Y I))'],
    ['condition-limit', /a condition hit its limit/, 'use prelude', 'where Y x =β Y y', 'x = x'],
    ['same-object', /the same object/, 'over lambda-mu', 'o ≃tau7 o'],
    ['sorts', /sorts did not fit/, 'λx.o = λx.o'],
    ['condition', /a condition failed/, 'where value(v)', 'v u = v u'],
  ]) {
    const source = claim(...lines);
    const answer = await ask({ ...brief, maxInstances: cause === 'limit' ? 4 : 200, source });
    const { omitted, summary, skipped, undecided } = answer;
    assert.equal(omitted[0]?.cause, cause, source);
    assert.match(summary, why);
    assert.equal(
      omitted.reduce((sum, { count }) => sum + count, 0),
      skipped + undecided,
    );
    for (const { count } of omitted)
      assert.ok(summary.includes(` ${count.toLocaleString('en')} instance`), summary);
    for (const [name, value] of Object.entries(omitted[0].values))
      assert.ok(summary.includes(`${name} = ${value}`), summary);
  }
});

testBoth('a suggested condition says how many instances were not judged', async ({ ask }) => {
  const { counterexample, summary } = await ask({ ...brief, source: claim('μα.[α]t ≃theta t') });
  const { unjudged } = counterexample.rescue;
  assert.ok(unjudged > 0);
  assert.ok(summary.endsWith(`Another ${unjudged} could not be judged.`), summary);
});

test('the command tells the letters, the warnings and what was skipped', () => {
  const tested = (...lines) =>
    run(['test', '--max-instances', '200', save('claim.txt', claim(...lines))]);
  const hidden = tested('over lambda-m', ...projection);
  assert.equal(hidden.status, 3);
  assert.match(
    hidden.stdout,
    /unknown: .* instances were skipped because .*, for example with o = .*\[/,
  );
  const misread = tested('where o =β p', 'kolm(o) =β kolm(p)');
  assert.match(misread.stdout, /Here kolm stands for itself\.\n$/);
  assert.match(misread.stderr, /claim.txt:3:1: warning: Here kolm is one free variable/);
});
