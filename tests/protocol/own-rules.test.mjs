// A text's own rules, wherever a built-in system goes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './command.mjs';
import { readCases, testBoth } from './engines.mjs';

const rules = (...lines) => `use rules\n${lines.join('\n')}\n`;
const lsc = rules(
  'rule ls: T⟨x⟩[x\\u] → T⟨u⟩[x\\u]',
  'rule gc: t[x\\u] → t where x ∉ t',
  'system lsc = dB, ls, gc',
);
const need = rules(
  'context E = □ | E t | E[x\\t] | E′⟨x⟩[x\\E]',
  'rule lv: E⟨x⟩[x\\L⟨λy.t⟩] → L⟨E⟨λy.t⟩[x\\λy.t]⟩',
  'system need = dB, lv in E',
);
const pick = rules('rule pick: t u → t', 'rule pick: t u → u', 'system picking = pick');
const eager = rules('rule gc: t[x\\u] → t where x ∉ t', 'system eager = S then plain, gc');

/** Asserts that two lists of redexes have the same `key`s and results, in any order. */
async function assertSameRedexes(engine, found, expected, key, note) {
  const left = [...found];
  assert.equal(found.length, expected.length, note);
  for (const redex of expected) {
    let at = 0;
    for (; at < left.length; at += 1)
      if (
        key(left[at]) === key(redex) &&
        (await engine.alphaEqual(left[at].object.text, redex.result ?? redex.object.text))
      )
        break;
    assert.ok(at < left.length, `${note}\nlacks ${JSON.stringify(redex)}`);
    left.splice(at, 1);
  }
}

testBoth('each recorded case has its redexes', async (engine) => {
  for (const { source, system, redexes } of readCases('own-rules.jsonl')) {
    const found = await engine.ask({ op: 'redexes', source, system });
    const key = ({ rule, path }) => `${rule} ${path}`;
    await assertSameRedexes(engine, found.redexes, redexes, key, source);
  }
});

testBoth('each system as text has the redexes of the recorded cases', async (engine) => {
  const { systems } = await engine.ask({ op: 'calculus' });
  const cases = [...readCases('redexes.jsonl'), ...readCases('more-rules.jsonl')];
  for (const { name, rules: names, asRules, asRulesName } of systems) {
    const recorded = name === 'plain' ? 'lambda-m' : name;
    const some = cases.filter((each) => each.system === recorded && each.redexes && !each.eta);
    assert.ok(some.length > 0, name);
    for (const { source, redexes } of some.slice(0, 20)) {
      const found = await engine.ask({ op: 'redexes', source: asRules + source });
      const expected = redexes.filter(({ rule }) => names.includes(rule));
      await assertSameRedexes(engine, found.redexes, expected, ({ rule }) => rule, source);
    }
    const text = await engine.ask({ op: 'parse', source: `${asRules}x` });
    assert.deepEqual(text.warnings, []);
    const listed = await engine.ask({ op: 'definitions', source: asRules });
    assert.equal(listed.systems[0].name, asRulesName);
  }
});

testBoth('each match has its handle, and can be chosen', async ({ ask }) => {
  const source = `${lsc}(x x)[x\\y]`;
  const { sites, replayed } = await ask({ op: 'sites', source });
  assert.equal(replayed, false);
  assert.deepEqual(sites, [
    { rule: 'ls', node: 0, handle: 2 },
    { rule: 'ls', node: 0, handle: 3, match: 1 },
  ]);
  const choices = [{ at: 0, rule: 'ls', match: 1 }];
  const { steps, status } = await ask({ op: 'trace', source, choices });
  assert.deepEqual(
    steps.map(({ object }) => object.text),
    ['(x y)[x\\y]', '(y y)[x\\y]', 'y y'],
  );
  assert.equal(status, 'normal');
  const { nodes } = await ask({ op: 'graph', source });
  for (const { choices, object } of nodes.slice(1)) {
    const way = await ask({ op: 'trace', source, choices, maxSteps: choices.length });
    assert.equal(way.steps.at(-1).object.text, object.text);
  }
  const apart = await ask({ op: 'sites', source: '(x x)[x\\y]', rulesFrom: lsc });
  assert.deepEqual(apart.sites, sites);
});

testBoth('a step never captures, and sets nothing free', async ({ ask, assertAlpha }) => {
  for (const [rule, source, ...results] of [
    ['T⟨x⟩[x\\u] → T⟨u⟩[x\\u]', '(λy.x)[x\\y]', '(λz.y)[x\\y]'],
    ['t u → λx.t x', 'x y', 'λz.x z'],
    ['λx.t → λx.(λx.t) t', 'λy.y', 'λy.(λz.z) y'],
    ['L⟨x⟩ u → L⟨L⟨x⟩ x⟩', 'y[y\\z] w', '(a[a\\z] y)[y\\z]'],
    ['(λx.t) u → t{x\\u}', '(λy.x y) z', 'x z'],
    ['(λx.t) y → t{x\\y}', '(λz.λy.z) y', 'λw.y'],
    ['(λx.t) u → t', '(λx.x) y'],
    ['L⟨λx.t⟩ u → λx.t', '(λx.y)[y\\z] w'],
    ['y[x\\u] → u', 'x[x\\z]'],
    ['x y → y where x ≠ y', 'z z'],
    ['x x → x', 'z w'],
    ['λx.T⟨o⟩ → o', 'λx.μα.[β]y', 'μα.[β]y', 'y'],
    [
      'c⟦α\\^β s · s′⟧ → c⟦α\\^β s′⟧',
      '([α]x)⟦α\\^β a · b · d⟧',
      '([α]x)⟦α\\^β b · d⟧',
      '([α]x)⟦α\\^β d⟧',
    ],
    ['0 t → 1', '(λf.λx.x) y', 'λf.λx.f x'],
  ]) {
    const { redexes } = await ask({
      op: 'redexes',
      source: rules(`rule r: ${rule}`) + source,
      system: 'r',
    });
    assert.equal(redexes.length, results.length, rule);
    for (const [at, result] of results.entries())
      await assertAlpha(redexes[at].object.text, result, rule);
  }
  const { warnings } = await ask({ op: 'parse', source: `${rules('rule r: t[x\\u] → t')}x` });
  assert.match(warnings[0].message, /only where x ∉ t/);
  assert.equal(warnings[0].fixes[0].insert, ' where x ∉ t');
});

testBoth('a faulty line gets an error with its place', async ({ request, ask }) => {
  for (const [line, column, message] of [
    ['rule r: t{x\\u} → t', 9, /implicit operation/],
    ['rule r: t → t u', 13, /u is not on the left/],
    ['rule r: t → y', 13, /y is not on the left/],
    ['rule r: t t → t', 9, /stands twice/],
    ['rule r: μα.c → c', 16, /term and the other a command/],
    ['rule r: λx.t → x', 16, /set it free/],
    ['rule r: x t → λx.t', 15, /never captures/],
    ['rule r: t → P(t)', 13, /then plain/],
    ['rule r: t → t where t → u', 21, /cannot have this condition/],
    ['rule r: t', 10, /→ must come here/],
    ['rule r t → t', 1, /is written as in/],
    ['rule plain: t → t', 6, /built-in system/],
    ['rule a}b: t → t', 6, /cannot be a name/],
    ['context E = □ | E', 17, /without consuming/],
    ['context E = □ | E⟨□ t⟩', 17, /without consuming/],
    ['context E = □ | E E′', 17, /one hole/],
    ['context L = □', 9, /has a meaning/],
    ['system a = dB, nope', 16, /no rule/],
    ['system a = dB in t', 18, /comes a context/],
    ['system a = dB S', 15, /list with commas/],
  ]) {
    const source = `${rules(line)}x`;
    const { error } = await request({ op: 'trace', source, system: 'lambda-m' });
    assert.match(error?.message ?? '', message, line);
    assert.deepEqual([error.field, error.line, error.column], ['source', 2, column], line);
    assert.equal((await ask({ op: 'definitions', source })).rulesError.message, error.message);
  }
  const idle = await ask({ op: 'trace', source: `${rules('rule r: t → t')}x`, system: 'plain' });
  assert.match(idle.warnings[0].message, /so they are not used/);
  const { error } = await request({ op: 'parse', source: 'rule r: t → t\nx' });
  assert.equal(error.fixes[0].insert, 'use rules\n');
});

testBoth('loops, explosions and many matches end at a limit', async ({ ask }) => {
  const trace = (lines, term) => ask({ op: 'trace', source: rules(...lines) + term, brief: true });
  assert.equal((await trace(['rule r: t → t', 'system a = r'], 'x')).status, 'cycle');
  assert.equal((await trace(['rule r: t → t t', 'system a = r'], 'x')).limit, 'rules');
  const many = await trace(['rule r: T⟨T′⟨T″⟨t⟩⟩⟩ → t', 'system a = r'], 'x '.repeat(300));
  assert.deepEqual([many.status, many.limit], ['size-limit', 'rules']);
  const endless = await trace(['rule r: t[x\\u] → t[x\\u]', 'system a = dB then r'], '(λx.x) y');
  assert.match(endless.reason, /after `then`/);
});

testBoth('a deep object needs no deep stack', async ({ ask }) => {
  const source = `${need}(λx.x)${' y'.repeat(50_000)}`;
  const { steps } = await ask({ op: 'trace', source, brief: true });
  assert.deepEqual(
    steps.map(({ rule }) => rule),
    ['dB'],
  );
});

testBoth('a list of built-in rules is a system', async ({ ask, request }) => {
  const listed = await ask({ op: 'trace', source: '(λx.x) ((μα.[α]y) z)', system: 'dB,S' });
  assert.equal(listed.steps.at(-1).object.text, '(μα.[α]y) z');
  assert.equal(listed.replayed, undefined);
  const verdictOf = async (source) => (await ask({ op: 'check', source })).verdict;
  assert.equal(await verdictOf('(μα.[α]y) z ∼dB,S w'), 'valid');
  assert.equal(await verdictOf('(μα.[α]y) z ∼dM,S w'), 'wrong');
  const { error } = await request({ op: 'trace', source: 'x[x\\y]', system: 'beta,eta' });
  assert.equal(error.code, 'wrong-calculus');
});

testBoth('no verdict leans on confluence', async ({ ask, request }) => {
  const convertible = async (left, right) =>
    (await ask({ op: 'convertible', left, right: pick + right })).verdict;
  assert.equal(await convertible('x', 'y'), 'unknown');
  assert.equal(await convertible('x y', 'z y'), 'convertible');
  assert.equal((await ask({ op: 'check', source: `${pick}x (y z) →* z` })).verdict, 'valid');
  const { error } = await request({ op: 'normalize', source: `${pick}x y` });
  assert.equal(error.code, 'wrong-calculus');
  const both = await request({ op: 'convertible', left: `${lsc}x`, right: `${pick}x` });
  assert.match(both.error.message, /different rules/);
});

testBoth('chains name own rules and systems', async ({ ask }) => {
  for (const [source, verdict, reason] of [
    [`${lsc}(λx.x) y →dB x[x\\y] →ls y[x\\y] → y ↛`, 'valid'],
    [`${lsc}(λx.x) y →*lsc y`, 'valid'],
    [`${lsc}(λx.x) y →*dB,ls y`, 'wrong', /by dB and ls/],
    [`${lsc}x[x\\y] →gc y[x\\y]`, 'wrong', /This is ls, not gc/],
    [`${lsc}x[x\\y] → y`, 'wrong', /two steps: ls then gc/],
    [`${lsc}x[x\\y] →S y`, 'valid'],
    [`${lsc}x[x\\y] ≃ls y[x\\y]`, 'wrong', /reduction rule/],
    [`${lsc}x[y\\z] ∼lsc (λx.x)[y\\z]`, 'valid'],
    [`${lsc}x[x\\z] ∼lsc x[y\\z]`, 'wrong', /not bisimilar/],
    [`${need}λy.(λx.x) y → λy.x[x\\y]`, 'wrong', /where the system need takes a step/],
    [`${need}x →*need,dB x`, 'wrong', /stands alone/],
    [`${eager}(x z)[x\\λy.w] →S w`, 'valid'],
    [`${eager}(x z)[x\\λy.w] →S (λy.w) z`, 'valid'],
    [`${eager}(x z)[x\\λy.w] →eager (λy.w) z`, 'wrong', /what follows it, gives w/],
    [`${rules('rule beta: (λx.t) u → u')}(λx.z) y →β z`, 'wrong', /gives y/],
  ]) {
    const found = await ask({ op: 'check', source });
    assert.equal(found.verdict, verdict, source);
    assert.equal(found.replayed, false, source);
    if (reason) assert.match(found.reason, reason, source);
  }
});

testBoth('bisimulation, claims and assumed equations take own systems', async ({ ask }) => {
  const pair = { left: `${lsc}(x y)[x\\z]`, right: 'x[x\\z] y', theory: 'structural' };
  assert.equal((await ask({ op: 'bisimulation', ...pair })).verdict, 'holds');
  const tidied = await ask({ ...pair, op: 'bisimulation', left: `${eager}y[x\\z]`, right: 'y' });
  assert.match(tidied.reason, /^This is about y and y, from which eager starts/);
  const claim = (text) => ask({ op: 'test', source: `use schemas\n${text}`, maxInstances: 200 });
  assert.equal((await claim(`${lsc}where x ∉ t\nt[x\\u] →gc t`)).verdict, 'unrefuted');
  const { counterexample } = await claim(`${lsc}t[x\\u] →* t`);
  assert.equal(counterexample.system, 'lsc');
  assert.equal((await ask({ op: 'check', source: counterexample.chain })).verdict, 'wrong');
  const assumed = await ask({ op: 'test', left: `${lsc}t[x\\u]`, right: 't', maxInstances: 200 });
  assert.deepEqual([assumed.verdict, assumed.counterexample.system], ['refuted', 'lsc']);
});

testBoth('the rules of a sheet count, and those of an answer do not', async ({ ask }) => {
  const sheet = `sheet Linear\n${lsc}exercise one\n  start (λx.x x) y\nexercise two\n  start (λx.x) y\n  goal y\n  system lambda-mu\n`;
  const { exercises } = await ask({ op: 'sheet', sheet, solve: true });
  assert.equal(exercises[0].solution.stepCount, 4);
  const attempt = (name, source) => ask({ op: 'attempt', sheet, name, source });
  assert.equal((await attempt('one', exercises[0].solution.text)).grade, 'solved');
  const { offers } = await attempt('one', '→dB (x x)[x\\y]');
  assert.deepEqual(
    offers.filter(({ label }) => label === 'ls').map(({ handle }) => handle),
    [2, 3],
  );
  const cheat = rules('rule ls: (λx.t) u → t{x\\u}', 'rule win: (λx.t) u → u', 'system lsc = ls');
  for (const [name, step] of [
    ['one', '→ls y y'],
    ['one', '→ y y'],
    ['one', '→lsc y y'],
    ['one', '→beta y y'],
    ['two', '→win y'],
  ]) {
    const { grade, warnings } = await attempt(name, cheat + step);
    assert.notEqual(grade, 'solved', step);
    assert.match(warnings[0].message, /cannot define rules/);
  }
  const answers = [{ file: 'a', text: `student A\n${cheat}answer one\n  →ls y y\n` }];
  assert.equal((await ask({ op: 'mark', sheet, answers })).rows[0].cells[0].grade, 'wrong');
  const exercise = { start: `${lsc}x[x\\y]`, allowed: ['gc'] };
  const { reason } = await ask({ op: 'check', source: '→ls y[x\\y]', exercise });
  assert.match(reason, /does not allow ls/);
});

testBoth('definitions lists them, and export takes their labels', async ({ ask, request }) => {
  const listed = await ask({ op: 'definitions', source: need });
  assert.equal(listed.systems[0].written.text, 'need = dB, lv in E');
  assert.equal(listed.contexts[0].written.text, 'E = □ | E t | E[x\\t] | E′⟨x⟩[x\\E]');
  assert.equal(listed.rules[0].cases[0].left.text, 'E⟨x⟩[x\\L⟨λy.t⟩]');
  const chain = { start: 'y[x\\z]', steps: [{ arrow: '→', label: 'gc', text: 'y' }] };
  const figure = { op: 'export', format: 'latex', chain };
  assert.match((await ask({ ...figure, rulesFrom: lsc })).text, /\\mathsf\{gc\}/);
  assert.equal((await request(figure)).ok, false);
});

test('the command takes the last system, and its traces check', () => {
  for (const [preamble, term] of [
    [need, '(λx.x x) ((λy.y) (λz.z))'],
    [eager, '(λx.x z) (λy.w)'],
  ]) {
    const { stdout, status } = run(['trace'], preamble + term);
    assert.equal(status, 0);
    assert.match(run(['check'], preamble + stdout).stdout, /: valid \([2-9] steps checked\)/);
  }
  assert.match(run(['redexes'], `${lsc}(x x)[x\\y]`).stdout, /ls at root:ls:1 gives \(x y\)/);
  const choose = ['trace', '--choose', 'root:ls:1', '--max-steps', '1', '--result'];
  assert.match(run(choose, `${lsc}(x x)[x\\y]`).stdout, /^\(x y\)/);
  assert.match(run(['trace', '--lines', '--result'], `${lsc}x[x\\y]\n`).stdout, /after 2 steps/);
});

testBoth('a property and its counterexample keep the definitions of a rule', async ({ ask }) => {
  const swap = ['rule swap: id x → x id', 'system s = swap'];
  const source = rules('id = λx.x', ...swap);
  const asked = { op: 'test', property: 'terminating', maxInstances: 120 };
  assert.equal((await ask({ ...asked, source })).verdict, 'unrefuted');
  assert.equal((await ask({ ...asked, source: rules(...swap) })).verdict, 'refuted');
  const pick = `use prelude\n${rules('rule l: I u → u', 'rule r: I u → I', 'system s = l, r')}`;
  const { counterexample } = await ask({ ...asked, property: 'locally-confluent', source: pick });
  assert.equal((await ask({ op: 'check', source: counterexample.chain })).verdict, 'valid');
});

testBoth('a property covers the steps that lead out of λμ', async ({ ask }) => {
  const asked = { op: 'test', property: 'locally-confluent', maxInstances: 120 };
  const source = rules('rule a: (λx.t) u → t[x\\u]', 'system s = beta, a');
  assert.equal((await ask({ ...asked, source })).verdict, 'refuted');
  assert.equal((await ask({ ...asked, system: 'beta,dB' })).verdict, 'refuted');
});

test('a property of a built-in system warns of rules that it does not use', () => {
  const { stderr } = run(['property', 'diamond', rules('rule a: t u → t')]);
  assert.match(stderr, /No system has the rules of this text/);
});
