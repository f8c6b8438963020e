import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { readCases } from './engines.mjs';

const [yes, no, badInput, unknown] = [0, 1, 2, 3];
const omega = '(λx.x x) (λx.x x)';
const growing = '(λx.x x x) (λx.x x x)';
const hidden = ['(λy.λx.t) v u', '(λx.(λy.t) v) u'];

test('an object is read from an argument, a file or standard input', () => {
  const text = '[a]x[x\\u]';
  save('term', text);
  for (const result of [
    run(['parse', text]),
    run(['parse', save('term.lam', text)]),
    run(['parse', '--file', 'term']),
    run(['parse'], text),
    run(['parse', '-'], text),
    run(['parse', `-- a remark\n${text}`]),
  ])
    assert.deepEqual([result.status, result.stdout, result.stderr], [yes, `${text}\n`, '']);
  assert.match(run(['parse', 'term']).stderr, /both a term and a file/);
  assert.match(run(['parse', 'absent.lam']).stderr, /^absent.lam: .*cannot be read/);
});

test('a file may have a byte-order mark, be UTF-16, or end its lines in any way', () => {
  const lines = ['-- remark', 'a = λx.x', 'a 𝑦', ''];
  const utf16 = Buffer.from(`\uFEFF${lines.join('\r\n')}`, 'utf16le');
  for (const bytes of [
    `\uFEFF${lines.join('\n')}`,
    lines.join('\r'),
    utf16,
    Buffer.from(utf16).swap16(),
  ]) {
    assert.equal(run(['parse', save('encoded.lam', bytes)]).stdout, '(λx.x) y\n');
    assert.equal(run(['parse'], bytes).stdout, '(λx.x) y\n');
  }
  const legacy = run(['parse', save('greek.lam', Buffer.from('\n\xEBx.x', 'latin1'))]);
  assert.equal(legacy.status, badInput);
  assert.match(legacy.stderr, /^greek.lam:2:1: error: .*Windows-1253/);
});

test('an error shows its line with a caret under its place', () => {
  const { stdout, stderr } = run(['equiv', 'x', save('wrong.lam', 'a = u\n𝜆α.α a)')]);
  assert.equal(stdout, '');
  assert.match(stderr, /^wrong.lam:2:7: error: .*\n {2}𝜆α.α a\)\n {8}\^\n {2}fix: Remove it\n$/u);
  const long = run(['parse', `${'x '.repeat(5000)}+${' x'.repeat(5000)}`]).stderr.split('\n');
  assert.equal(long[1].indexOf('+'), long[2].indexOf('^'));
  assert.ok(long[1].length < 110);
});

test('the exit code says yes, no, bad input or unknown, with or without --json', () => {
  for (const [status, ...args] of [
    [yes, 'parse', 'x'],
    [yes, 'redexes', omega],
    [yes, 'trace', '(λx.x) y'],
    [yes, 'plain', omega],
    [yes, 'expand', 'x[x\\u]'],
    [yes, 'project', 'x[x\\u]'],
    [yes, 'translate', '--to', 'cps-name', 'x[x\\u]'],
    [yes, 'measure', omega],
    [yes, 'normalize', '2 2'],
    [yes, 'equiv', 'μα.[α]x', 'x'],
    [yes, 'bisim', ...hidden],
    [yes, 'correspond', ...hidden],
    [yes, 'graph', omega],
    [yes, 'check', '(λx.x) y → y'],
    [yes, 'type', '2'],
    [no, 'trace', omega],
    [no, 'normalize', omega],
    [no, 'equiv', 'x', 'y'],
    [no, 'bisim', '--theory', 'regnier', ...hidden],
    [no, 'correspond', 'x', 'y'],
    [no, 'check', 'x\n→ y'],
    [no, 'type', omega],
    [badInput, 'parse', '(x'],
    [badInput, 'trace', '--system', 'lambda-mu', 'x[x\\u]'],
    [badInput, 'plain', 'absent.lam'],
    [unknown, 'trace', '--max-steps', '3', growing],
    [unknown, 'graph', '--max-nodes', '3', growing],
    [unknown, 'normalize', '--max-steps', '99', growing],
    [unknown, 'parse', '99999999'],
  ]) {
    const plain = run(args);
    assert.equal(plain.status, status, `${args}\n${plain.stderr}`);
    assert.notEqual(plain.stdout + plain.stderr, '');
    const json = run([...args, '--json']);
    assert.equal(json.status, status, `${args}`);
    assert.equal(JSON.parse(json.stdout).ok, plain.stderr === '', `${args}`);
  }
});

test('a command line that makes no sense is bad input, and says why', () => {
  for (const [complaint, ...args] of [
    [/Usage/],
    [/launch/, 'launch'],
    [/--fast: no such option/, 'trace', '--fast', 'x'],
    [/in quotes/, 'trace', 'f', 'x'],
    [/two objects/, 'equiv'],
    [/only one operand from standard input/, 'equiv', '-', '-'],
    [/lambda-mu/, 'trace', '--system', 'lambda', 'x'],
    [/whole number/, 'trace', '--max-steps', '-1', 'x'],
    [/--start/, 'check', '--goal', 'x', 'x'],
  ]) {
    const { status, stderr } = run(args);
    assert.equal(status, badInput, `${args}`);
    assert.match(stderr, complaint);
  }
  assert.match(run(['--version']).stdout, /^lambda-m \d+\.\d+\.\d+\n$/);
  assert.match(run(['equiv', '--help']).stdout, /--theory.*LEFT RIGHT/s);
});

test('whatever is printed as a chain checks as valid', () => {
  const commands = [
    ['trace', omega],
    ['trace', '--choose', '1,root', '(λx.λy.x) ((λy.y) y)'],
    ['trace', '--unfold', '(λx.x u) (λy.y)'],
    ['bisim', '--theory', 'regnier', ...hidden],
    ['bisim', '--theory', 'laurent-es', '(μα.[α]μβ.[α]μδ.[γ]x) u', '(μα.[γ]x) u'],
    ['correspond', ...hidden],
    ['correspond', '(μα.[α]x) y', 'x y'],
    ['correspond', '(λx.x) y', '(λx.μa.[a]x) y'],
    // All of its plain steps would be more than `check` reads.
    ['plain', '--file', save('long.lam', `f${` ((λx.x) ${'u'.repeat(40)})`.repeat(1000)}`)],
  ];
  for (const { source, system } of readCases('redexes.jsonl').filter((_, at) => at % 21 === 0))
    commands.push(['trace', '--system', system, '--max-steps', '8', source], ['plain', source]);
  for (const { op, left, right, theory, verdict } of readCases('paper.jsonl'))
    if (op === 'equivalent' && verdict === 'equivalent')
      commands.push(['equiv', '--theory', theory, left, right]);
  const printed = commands.map((args) => run(args).stdout);
  const files = printed.map((chain, at) => save(`printed-${at}.txt`, chain));
  const { status, stdout, stderr } = run(['check', ...files]);
  const report = (file, at) => {
    const steps = printed[at].match(/^[→←⇝⇜≃=]/gm)?.length ?? 0;
    return `${file}: valid (${steps} step${steps === 1 ? '' : 's'} checked)\n`;
  };
  assert.equal(stdout, files.map(report).join(''), stderr);
  assert.equal(status, yes);
});

test('many answers are marked at once, and a bad file stops none of the others', () => {
  const exercise = ['check', '--start', '(λx.x) ((λy.y) z)', '--allow', 'beta'];
  const files = [
    save('solved.txt', '→beta (λy.y) z\r\n→beta z\r\n'),
    'absent.txt',
    save('short.txt', '→beta (λy.y) z'),
    save('wrong.txt', '→beta (λy.y) z\n→beta y'),
  ];
  const lines = run([...exercise, ...files]).stdout.split('\n');
  assert.equal(lines[0], 'solved.txt: solved');
  assert.match(lines[1], /^short.txt: not solved: /);
  assert.match(lines[2], /^wrong.txt:2: wrong: /);

  const { status, stdout } = run([...exercise, '--json', ...files]);
  const marks = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.deepEqual(
    marks.map(({ file }) => file),
    files,
  );
  assert.deepEqual(
    marks.map(({ solved }) => solved),
    [true, undefined, false, false],
  );
  assert.equal(status, badInput);
  assert.equal(run([...exercise, files[0], files[2]]).status, no);
  assert.equal(run([...exercise, files[0]]).status, yes);
});

test('json answers each line, whatever ends it', () => {
  const request = JSON.stringify({ op: 'parse', source: 'x' });
  const { stdout } = run(['json'], `\uFEFF${request}\r\n\n${request}`);
  assert.deepEqual(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).ok),
    [true, false, true],
  );
});
