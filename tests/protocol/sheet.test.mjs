// Reading sheets, solving them, and the command.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { readCases, testBoth } from './engines.mjs';
import { answerFile, sheetCase, shipped } from './sheets.mjs';

const sheet = sheetCase('sheet.txt');
const files = ['a.txt', 'b.txt', 'c.txt'];
for (const name of ['sheet.txt', ...files]) save(name, sheetCase(name));
const single = (...fields) => `sheet T\nuse prelude\nexercise e\n  ${fields.join('\n  ')}\n`;

testBoth('a sheet gives its exercises as they were written', async ({ ask }) => {
  const { title, definitions, exercises, warnings } = await ask({ op: 'sheet', sheet });
  assert.equal(title, 'Homework 1');
  assert.deepEqual(warnings, []);
  assert.deepEqual(
    definitions.map(({ name, object }) => `${name} = ${object.text}`),
    ['I = λx.x', 'twice = λf.λx.f (f x)'],
  );
  assert.equal(exercises[0].start.text, 'twice I u');
  assert.equal(
    exercises[0].terms,
    'Reach a normal form. Use beta. The strategy is normal order. Write each step on its own.',
  );
  assert.deepEqual(exercises[1].written, {
    says: 'Get rid of the μ.',
    start: '(μα.[α]x) y',
    goal: 'x y',
    allowed: 'dM, N, theta',
    hints: 'off',
  });
});

testBoth('fields go on over lines, and comments hide exercises', async ({ ask }) => {
  const text = `-- top\r\nSheet: #1 -- all of it\r\nsays Read this,\r\n  start early.\r\nexercise one two  -- note\r
\tsays Wrapped\r\n\t\tgoal and all.\r\n\tstart (λx.x)\r\n\t\ty\r\n\t\tgoal y -- here\r\n\thints off # so\r
{-\r\nexercise hidden\r\n-}\r\n`;
  const { title, says, exercises, warnings } = await ask({ op: 'sheet', sheet: text });
  assert.deepEqual([title, says], ['#1 -- all of it', 'Read this, start early.']);
  assert.deepEqual(
    exercises.map((each) => [each.name, each.written.says, each.start.text, each.goal.text]),
    [['one two', 'Wrapped goal and all.', '(λx.x) y', 'y']],
  );
  assert.equal(exercises[0].hints, false);
  assert.deepEqual(
    warnings.map(({ line }) => line),
    [4, 7],
  );
});

testBoth('a fault in a sheet has its place there', async ({ request }) => {
  for (const [text, line, column, message] of [
    ['', 1, 1, /begins with its title/],
    [sheetCase('a.txt'), 1, 1, /answer file/],
    ['sheet T\na = x\n', 3, 1, /no exercise/],
    ['sheet T\nexercize e\n  start x\nexercise f\n  start x', 2, 1, /Only definitions/],
    ['sheet T\n\na = x\na = y\nexercise e\n  start a', 4, 1, /here, and at line 3, column 1/],
    [single('says 𝜆', 'start f (λx.x'), 5, 11, /never closed/],
    [single('start x', 'gaol y'), 5, 3, /gaol is no field/],
    [single('start x', 'start y'), 5, 3, /already, on line 4/],
    [single('goal x'), 3, 10, /has no start/],
    [single('start x', 'goal'), 5, 3, /Nothing follows/],
    [single('start a = x; a'), 4, 9, /above the first exercise/],
    [single('start x', 'allowed beta, gamma'), 5, 11, /gamma is neither/],
    [single('start x', 'hints no'), 5, 9, /none of on and off/],
    [single('start x', 'strategy lazy'), 5, 12, /normal-order/],
    [single('start x[x\\y]', 'system lambda-mu'), 4, 9, /explicit substitution/],
    [single('start x', 'system lambda-m', 'strategy call-by-value'), 6, 12, /no call by value/],
    [`${single('start x')}exercise e\n  start y`, 5, 10, /names two exercises/],
    ['eval e :\n  TODO\n  =b> x', 2, 3, /first term/],
  ]) {
    const { error } = await request({ op: 'sheet', sheet: text });
    assert.match(error?.message ?? 'no error', message, text);
    assert.deepEqual([error.field, error.line, error.column], ['sheet', line, column], text);
    const before = text.split('\n').slice(0, line);
    before.push([...before.pop()].slice(0, column - 1).join(''));
    assert.equal(error.from, before.join('\n').length, text);
  }
});

testBoth('the sheets that we ship are solved by their model solutions', async ({ ask }) => {
  for (const text of [shipped('lambda'), shipped('control'), sheet]) {
    const { exercises, warnings } = await ask({ op: 'sheet', sheet: text, solve: true });
    assert.deepEqual(warnings, []);
    for (const { name, solution } of exercises) assert.equal(solution.verdict, 'solvable', name);
    const chains = exercises.map(({ name, solution }) => [name, solution.text]);
    const answers = [{ file: 'm', text: answerFile('M', Object.fromEntries(chains)) }];
    const { rows } = await ask({ op: 'mark', sheet: text, answers });
    assert.equal(rows[0].solved, exercises.length);
  }
});

testBoth('only a proof makes an exercise impossible', async ({ ask }) => {
  for (const [verdict, ...fields] of [
    ['trivial', 'start λx.x'],
    ['trivial', 'start λx.I x', 'strategy weak-head'],
    ['impossible', 'start Ω'],
    ['impossible', 'start K a Ω', 'strategy applicative-order'],
    ['impossible', 'start K a b', 'goal b', 'allowed beta'],
    ['impossible', 'start K (I a) b', 'goal K a b', 'strategy normal-order'],
    ['impossible', 'start (μα.[α]x) y', 'allowed beta'],
    ['impossible', 'start Y f', 'goal f (Y f)', 'strategy head'],
    ['impossible', 'start λx.λy.x', 'goal λx.λy.y', 'allowed exsubs, theta'],
    ['not-found', 'start (λx.x x x) (λx.x x x)'],
    ['not-found', 'start K a b', 'goal b'],
    ['solvable', 'start K (I a) b', 'goal K a b'],
    ['solvable', 'start a', 'goal μα.[α]a', 'allowed theta'],
    ['solvable', 'start (λx.λy.x) u', 'goal λy.(λx.x) u', 'allowed dB, exsubs, <-'],
    ['solvable', 'start (λx.λy.x) u', 'goal λy.(λx.x) u', 'theory regnier'],
    ['solvable', 'start (λx.x x) I', 'system meaningful', 'strategy normal-order'],
    ['solvable', 'start (λx.x x) a', 'system single'],
    ['solvable', 'start λx.I f x', 'goal f', 'system lambda-mu+eta'],
  ]) {
    const { exercises } = await ask({ op: 'sheet', sheet: single(...fields), solve: true });
    assert.equal(exercises[0].solution.verdict, verdict, fields.join('; '));
  }
});

testBoth(
  'a goal that a trace reaches is found, and its trace is marked solved',
  async ({ ask }) => {
    const strategies = ['leftmost-outermost', 'leftmost-innermost', 'head', 'weak-head'];
    const cases = [...readCases('redexes.jsonl'), ...readCases('more-rules.jsonl')];
    let count = 0;
    for (const [at, { source, system, eta }] of cases.entries()) {
      if (at % 3 !== 0 || !system || eta) continue;
      const strategy = strategies[at % strategies.length];
      const { steps } = await ask({ op: 'trace', source, system, strategy, maxSteps: 3 });
      if (steps.length === 0) continue;
      const goal = steps.at(-1).object.text;
      const text = `sheet T\nexercise e\n start ${source}\n goal ${goal}\n system ${system}\n strategy ${strategy}`;
      const [{ solution }] = (await ask({ op: 'sheet', sheet: text, solve: true })).exercises;
      assert.match(solution.verdict, /solvable|trivial/, text);
      if (system === 'meaningful') continue;
      const chain = steps.map(({ rule, object }) => `→${rule} ${object.text}`).join('\n');
      assert.equal(
        (await ask({ op: 'attempt', sheet: text, name: 'e', source: chain })).grade,
        'solved',
        text,
      );
      count++;
    }
    assert.ok(count > 50);
  },
);

testBoth('an attempt offers the allowed steps, whatever the strategy', async ({ ask }) => {
  const attempt = (name, source) => ask({ op: 'attempt', sheet, name, source });
  const linesOf = ({ offers }) => offers.map(({ line }) => line);
  const first = await attempt('order', '');
  assert.deepEqual([first.grade, ...linesOf(first)], ['missing', '→beta (λx.I (I x)) u']);
  const second = await attempt('order', first.offers[0].line);
  assert.deepEqual([second.grade, second.offers.length], ['unfinished', 3]);
  const astray = await attempt('order', `${first.offers[0].line}\n${second.offers[1].line}`);
  assert.deepEqual([astray.grade, astray.offers], ['wrong', []]);

  let source = '';
  for (let steps = 0; steps < 3; steps++) source += `${linesOf(await attempt('jump', source))}\n`;
  assert.equal((await attempt('jump', source)).grade, 'solved');
  assert.equal((await attempt('jump', '→ x y')).reason, 'This step is wrong.');
  const typed = { op: 'attempt', sheet: single('start I a', 'clicks off'), name: 'e', source: '' };
  assert.deepEqual((await ask(typed)).offers, []);
});

testBoth('a single exercise may require a strategy', async ({ ask }) => {
  const start = 'use prelude; K (I a) (I b)';
  for (const [strategy, allowed, source, expected] of [
    ['normal-order', [], '→ (λy.I a) (I b) → I a → a', true],
    ['normal-order', [], '→ K a (I b)', /normal order takes \(λx.λy.x\) \(\(λx.x\) a\) first/],
    ['applicative-order', [], '→ K a (I b) → (λy.a) (I b) → (λy.a) b → a', true],
    ['applicative-order', ['*'], '→* (λy.a) b →* a', true],
    ['applicative-order', ['*'], '→* I a', /never give this/],
    ['normal-order', ['*', '<-'], '=β a', /wants the steps/],
  ]) {
    const { solved, reason } = await ask({
      op: 'check',
      source,
      exercise: { start, strategy, allowed },
    });
    if (expected === true) assert.ok(solved, `${source}: ${reason}`);
    else assert.match(reason, expected);
  }
  const exercise = { start: '(λx.λy.(λz.z) x) a', strategy: 'call-by-name' };
  assert.ok((await ask({ op: 'check', source: '→ λy.(λz.z) a', exercise })).solved);
  const { reason } = await ask({ op: 'check', source: '→ λy.(λz.z) a → λy.a', exercise });
  assert.match(reason, /call by name has none left/);
});

test('mark prints a table, a CSV or JSON', () => {
  const mark = (...options) => run(['mark', 'sheet.txt', ...files, ...options]);
  const { status, stdout, stderr } = mark('--csv');
  assert.deepEqual([status, stdout, stderr], [0, sheetCase('marks.csv'), '']);
  assert.equal(JSON.parse(mark('--json').stdout).rows[1].cells[0].line, 6);
  assert.match(mark().stdout, /^b\.txt {2}B {8}wrong {3}unfinished {2}0$/m);
  assert.match(mark('--why').stdout, /^b\.txt:6: order: wrong: This is a step, but normal order/m);
  assert.match(mark('--why', '--csv').stdout, /,0,"Line 6: This is a step, but/);
  assert.equal(run(['mark', 'sheet.txt', './a.txt', './b.txt', './c.txt', '--csv']).stdout, stdout);
});

test('a file that cannot be read costs only its own row, and a bad sheet marks nothing', () => {
  save('latin.txt', Buffer.from('student Ren\xe9\n', 'latin1'));
  save('wide.txt', Buffer.from(`\ufeff${sheetCase('a.txt').replaceAll('\n', '\r\n')}`, 'utf16le'));
  const { status, stdout, stderr } = run([
    'mark',
    '--csv',
    'sheet.txt',
    'latin.txt',
    'no.txt',
    'wide.txt',
  ]);
  assert.deepEqual(stdout.split('\n').slice(1, -1), [
    'latin.txt,René,missing,missing,0',
    'no.txt,,unreadable,unreadable,0',
    'wide.txt,A,solved,solved,2',
  ]);
  assert.equal(status, 2);
  assert.match(stderr, /^no\.txt: error: .*cannot be read/);
  const swapped = run(['mark', 'a.txt', 'sheet.txt']);
  assert.deepEqual([swapped.status, swapped.stdout], [2, '']);
  assert.match(swapped.stderr, /^a\.txt:1:1: error: This is a student's answer file/);
  assert.equal(run(['mark', 'sheet.txt']).status, 2);
  save('escape.txt', 'student \x1b[2J\n');
  assert.ok(!run(['mark', 'sheet.txt', 'escape.txt']).stdout.includes('\x1b'));
});

test('sheet prints model solutions that mark accepts, and warns of the unsolvable', () => {
  const { status, stdout } = run(['sheet', 'sheet.txt']);
  assert.equal(status, 0);
  assert.match(run(['mark', 'sheet.txt', '-', '--csv'], stdout).stdout, /solved,solved,2\n$/);
  const endless = run(['sheet', save('endless.txt', single('start Ω'))]);
  assert.equal(endless.status, 1);
  assert.match(endless.stderr, /^endless\.txt:3: warning: e: It cannot be solved\./);
});
