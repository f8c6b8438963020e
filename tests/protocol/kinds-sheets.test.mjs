// What all the kinds of exercise share: fields, points, secrets, and the way back to an exercise.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { testBoth } from './engines.mjs';
import { kindsCase, sheetOf } from './kinds.mjs';
import { answerFile } from './sheets.mjs';

const course = kindsCase('sheet.txt');
const marked = (ask, sheet, text, more) =>
  ask({ op: 'mark', sheet, answers: [{ file: 'a', text }], ...more });
const redacted = async (ask, sheet) => (await ask({ op: 'redact', sheet })).text;

testBoth('three answers to a sheet of every kind get their marks', async ({ ask }) => {
  const answers = ['a.txt', 'b.txt', 'c.txt'].map((file) => ({ file, text: kindsCase(file) }));
  const { csv, points } = await ask({ op: 'mark', sheet: course, answers });
  assert.equal(csv, kindsCase('marks.csv'));
  assert.deepEqual(points, [1, 1, 1, 1, 1, 1, 2, 3, 1, 1]);
});

test('`lambda-m sheet` prints an answer file that solves every kind', () => {
  const printed = run([
    'sheet',
    save(
      'kinds.txt',
      course.replace('  points 3', '  answer nand a b = a (b no yes) yes\n  points 3'),
    ),
  ]);
  assert.equal(printed.status, 0, printed.stderr);
  const { stdout } = run(['mark', '--csv', 'kinds.txt', save('model.txt', printed.stdout)]);
  assert.match(stdout, /(,solved){10},10,13\n$/);
});

testBoth(
  'points add up exactly, and only a sheet that has any gets their column',
  async ({ ask }) => {
    const sheetWith = (...points) =>
      `sheet T\n${points.map((line, at) => `exercise e${at}\n  start x\n  ${line}\n`).join('')}`;
    const text = answerFile('Student A', { e0: 'x', e1: 'x', e2: 'x' });
    const weighed = await marked(ask, sheetWith('points 0.1', 'points 0,2', 'points 0'), text);
    assert.match(weighed.csv, /,solved,points\n.*,3,0\.3\n$/);
    assert.equal(weighed.rows[0].points, 0.3);
    assert.match(
      (await marked(ask, sheetWith('', '', ''), text)).csv,
      /,e2,solved\n.*,solved,3\n$/,
    );
  },
);

testBoth('a field that does not belong is refused at its line', async ({ request }) => {
  for (const [sheet, line, message] of [
    [sheetOf('alpha', 'start x\nother x\ngoal y'), 7, /goal is no field of ask alpha.*ask chain/],
    [sheetOf('alpha', 'start x'), 3, /has no other/],
    [sheetOf('alfa', 'start x'), 4, /alfa is none of chain, free-variables/],
    [sheetOf('brackets', 'start x\nsecret x = y'), 6, /ask define/],
    [sheetOf('brackets', 'start x{x := y}'), 5, /no substitution/],
    [sheetOf('substitution', 'start (λx.x) y'), 5, /needs a substitution/],
    [sheetOf('normal-form', 'start x\nanswer x'), 6, /Only none/],
    [sheetOf('normal-form', 'start x\nfeedback no'), 6, /none of on and off/],
    ...['-1', 'two', '1e3', '0.125', '.'].map((points) => [
      sheetOf('chain', `start x\npoints ${points}`),
      6,
      /such as 2 or 0.5/,
    ]),
    [
      sheetOf('define', 'name f\ntest f = f\nsays Define it.\n  secret f x = x'),
      8,
      /students would read it/,
    ],
    ['sheet T\nexercise it\n  start x\n  other y', 4, /without ask/],
    ['sheet T\nuse prelude\nfeedback off\nexercise it\n  start x', 3, /above the definitions/],
  ]) {
    const { error } = await request({ op: 'sheet', sheet });
    assert.match(error?.message ?? 'accepted', message);
    assert.equal(error.line, line, error.message);
  }
});

testBoth('the words of the other kinds stay variables and names in a chain', async ({ ask }) => {
  const words = ['ask', 'other', 'type', 'name', 'test', 'secret', 'from', 'answer', 'points'];
  const sheet = `sheet T\nfeedback x = x\nsecret = λx.x\nexercise it\n  says The\n    name and the\n    secret x = y.
  start f\n${words.map((word) => `    ${word} x\n`).join('')}`;
  const { exercises, warnings, definitions } = await ask({ op: 'sheet', sheet });
  assert.equal(exercises[0].start.text, `f ${words.join(' x ')} x`);
  assert.equal(exercises[0].written.says, 'The name and the secret x = y.');
  assert.deepEqual(
    definitions.map(({ name }) => name),
    ['feedback', 'secret'],
  );
  assert.deepEqual(
    warnings.filter(({ message }) => /indented/.test(message)),
    [],
  );
  assert.equal(await redacted(ask, sheet), sheet);
  const doubt = await ask({ op: 'sheet', sheet: 'sheet T\nexercise it\n  start f\n    points 2' });
  assert.match(doubt.warnings[0].message, /indented further than the start/);
});

testBoth('feedback is off for a sheet or an exercise, and hints hide a reason', async ({ ask }) => {
  const sheet =
    'sheet T\nfeedback off\nsays Go.\nexercise a\n  start x\nexercise b\n  start y\n  feedback on';
  const { feedback, exercises } = await ask({ op: 'sheet', sheet });
  assert.deepEqual([feedback, ...exercises.map((each) => each.feedback)], [false, false, true]);
  const tried = {
    op: 'attempt',
    sheet: sheetOf('free-variables', 'start λx.x\nhints off'),
    name: 'it',
    source: 'x',
  };
  assert.equal((await ask(tried)).reason, 'This is not right.');
  assert.match((await ask({ ...tried, why: true })).reason, /bound in/);
});

const secretive = (secrets) =>
  sheetOf('define', `name f\ntest f a b = a\n${secrets}\npoints 2`, 'use prelude');

testBoth('the students’ copy has no secret, however it was written', async ({ ask, request }) => {
  for (const secrets of [
    'secret f hidden b = hidden',
    'Secret: f hidden b = hidden -- hidden',
    '    secret f hidden b = hidden',
    '-- the hidden one\nsecret f\n    hidden b\n  -- hidden\n    = hidden\nsecret f b hidden = b',
    '(* c *) secret f hidden b = hidden (* more\n   hidden *)',
    'secret f b b = b\n(* more\nhidden *)',
    'secret f b b = b (* more\nhidden *)',
    'says Define it.\n  secret f hidden b = hidden',
    'secret f (hidden',
    'secret f b b =\nhidden',
  ])
    for (const sheet of [secretive(secrets), secretive(secrets).replaceAll('\n', '\r\n')]) {
      const copy = await redacted(ask, sheet);
      assert.doesNotMatch(copy, /hidden/, sheet);
      assert.match(copy, /secret withheld/);
      const again = await ask({ op: 'redact', sheet: copy });
      assert.deepEqual([again.text, again.removed], [copy, 0]);
      const { exercises } = await request({ op: 'sheet', sheet: copy });
      assert.equal(exercises?.[0].points, 2, copy);
    }
  for (const sheet of [
    secretive('secrte f hidden b = hidden'),
    secretive('-- secret f hidden b = hidden'),
    secretive('secret f hidden b = hidden').replace('exercise', 'exercize'),
    secretive('secret f hidden b = hidden').replace('ask define', ''),
    secretive('answer f = λhidden b.hidden'),
  ])
    assert.doesNotMatch(await redacted(ask, sheet), /hidden/, sheet);
  assert.doesNotMatch(
    await redacted(ask, sheetOf('normal-form', 'start x\nanswer none')),
    /answer|none/,
  );
  for (const text of ['', kindsCase('a.txt'), sheetOf('alpha', 'start x -- so\nother y')])
    assert.equal(await redacted(ask, text), text);
});

testBoth('nothing that a student gets from the whole sheet has a secret', async ({ ask }) => {
  const sheet = secretive('secret f (succ hidden) c = c');
  const source = 'f x y = x';
  const whole = await ask({ op: 'sheet', sheet, latex: true });
  const [exercise] = whole.exercises;
  const { rows, csv } = await marked(ask, sheet, answerFile('Student A', { it: source }), {
    why: true,
  });
  const { secret, ...cell } = rows[0].cells[0];
  assert.equal(cell.grade, 'wrong');
  assert.match(secret, /hidden/);
  const told = [
    whole.latex,
    whole.definitions,
    { ...exercise, written: {} },
    cell,
    csv,
    await ask({ op: 'attempt', sheet, name: 'it', source, why: true, hint: true }),
    await ask({ op: 'practice', sheet, name: 'it' }),
    await ask({ op: 'fit', sheet, text: answerFile('Student A', { it: source }) }),
  ];
  assert.doesNotMatch(JSON.stringify(told), /hidden|succ/);
  const copy = await ask({ op: 'sheet', sheet: await redacted(ask, sheet), latex: true });
  assert.deepEqual([copy.latex, copy.exercises[0].identity], [whole.latex, exercise.identity]);
});

testBoth('a warning about a secret goes to the lecturer alone', async ({ ask }) => {
  const sheet = sheetOf('define', 'name f\ntest f a = a\nsecret f {hidden b} = hidden b');
  assert.ok((await ask({ op: 'sheet', sheet })).warnings.length > 0);
  assert.deepEqual(
    (await ask({ op: 'attempt', sheet, name: 'it', source: 'f x = x' })).warnings,
    [],
  );
});

testBoth('the handout shows each kind, and the solutions add the answers', async ({ ask }) => {
  const r = String.raw;
  const { latex: handout } = await ask({ op: 'sheet', sheet: course, latex: true });
  const { latex: solutions } = await ask({ op: 'sheet', sheet: course, latex: true, solve: true });
  const tight = (latex) => latex.replace(/ |\\,/g, '');
  for (const shown of [r`\lambdax.xy\lambdaz.zx`, r`\{x:=yz\}`, r`\text{Second}`, '3points'])
    assert.ok(tight(handout).includes(shown), shown);
  for (const answer of [
    r`\{y,x,z\}`,
    r`((xy)(\lambdaz.(zx)))`,
    'Solution.}none',
    'Solution.}yes',
    'S(K(SI))K',
  ])
    assert.ok(tight(solutions).includes(answer) && !tight(handout).includes(answer), answer);
  assert.match(solutions, /^[\n -~]*$/);
});

testBoth('the students’ copy solves nothing that has secret tests', async ({ ask }) => {
  const sheet = await redacted(ask, course);
  const { rows, warnings } = await marked(ask, sheet, kindsCase('c.txt'));
  assert.equal(rows[0].cells[7].grade, 'unknown');
  assert.match(warnings[0].message, /students' copy.*nand/);
  const tried = await ask({ op: 'attempt', sheet, name: 'nand', source: 'nand a b = b no yes' });
  assert.deepEqual([tried.grade, tried.provisional], ['solved', true]);
  assert.match(tried.reason, /There are more/);
});

testBoth('an answer of any kind finds its exercise under a new name', async ({ ask }) => {
  const { work } = await ask({
    op: 'fit',
    sheet: await redacted(ask, course),
    text: kindsCase('a.txt'),
  });
  const { text } = await ask({ op: 'submission', work });
  const corrected = course
    .replace(/^exercise /gm, 'exercise new-')
    .replace('secret nand no yes', 'test nand no no')
    .replace('λf.λg.λx.f (g x)', 'λf.λg.λy.f (g y)');
  assert.equal((await marked(ask, corrected, text)).rows[0].solved, 10);
  const otherKind = course.replace('ask free-variables', 'ask normal-form');
  assert.equal((await ask({ op: 'fit', sheet: otherKind, work })).places[0].start, 'changed');
});

testBoth('`use prelude` above the answers serves a chain, and no other kind', async ({ ask }) => {
  const sheet = `${sheetOf('normal-form', 'start (λx.x) (λy.y)')}exercise steps\n  start (λx.x) (λy.y)`;
  const gradesOf = async (above, it) => {
    const text = answerFile(`Student A\n${above}`, { it, steps: '→ I' });
    return (await marked(ask, sheet, text)).rows[0].cells.map(({ grade }) => grade).join(' ');
  };
  assert.equal(await gradesOf('use prelude', 'I'), 'wrong solved');
  assert.equal(await gradesOf('use prelude\nh = I', 'h'), 'wrong solved');
  assert.equal(await gradesOf('use prelude\nh = λz.z', 'h'), 'solved solved');
});
