// An Elsa file as a sheet: its gaps, and the arrows that its blocks allow.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, save } from './command.mjs';
import { testBoth } from './engines.mjs';
import { elsaCopy, elsaSheet } from './sheets.mjs';

const single = ['=a>', '=d>', '=b>', '=e>', '=n>', '=p>'];
const every = [...single, '=*>', '=~>', '=n*>', '=p*>'];
const commented = (comment) => elsaSheet.replace('-- =d> ...', comment);
const applied = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);

async function gradesOf(ask, sheet, text) {
  const { rows } = await ask({ op: 'mark', sheet, answers: [{ file: 'f', text }] });
  return rows[0].cells.map(({ grade }) => grade).join(' ');
}

testBoth('a comment that permits an arrow, and has words, gets a warning', async ({ ask }) => {
  const shortcut = commented('=*> pear');
  for (const [comment, permits, warns] of [
    ['-- =*> …', true, false],
    ['-- =*> ...', true, false],
    ['-- =~>', true, false],
    ['{- =*> ... -}', true, false],
    ['=*> pear', true, false],
    ['-- =*> must not be used', true, true],
    ['-- =~> 禁止', true, true],
    ['{- <*= is forbidden -}', true, true],
    ['-- Do not use =*>', false, false],
    ['-- =b> only', false, false],
  ]) {
    const sheet = commented(comment);
    const { exercises, warnings } = await ask({ op: 'sheet', sheet });
    assert.deepEqual(
      exercises.map(({ arrows, starsLine }) => [arrows, starsLine]),
      [[single, undefined], permits ? [every, 13] : [single, undefined], [every, 17]],
      comment,
    );
    const grade = permits ? 'solved' : 'wrong';
    assert.equal(await gradesOf(ask, sheet, shortcut), `missing ${grade} missing`, comment);
    assert.equal(warnings.length, warns ? 1 : 0, comment);
    if (!warns) continue;
    assert.equal(warnings[0].line, 13);
    assert.match(warnings[0].message, /permits =\*>, =~> .* the block `open`. To forbid them, /);
    const mended = applied(sheet, warnings[0].fixes[0]);
    assert.deepEqual((await ask({ op: 'sheet', sheet: mended })).warnings, []);
    assert.equal(await gradesOf(ask, mended, shortcut), 'missing wrong missing');
  }
  const both = await ask({ op: 'sheet', sheet: commented('{-\n=*> is banned\n-}\n=~> pear') });
  assert.match(both.warnings[0].message, /The step in line 16 permits them too/);
});

test('the command shows the arrows of each block, and warns as it marks', () => {
  const sheet = save('set.lc', commented('-- =*> must not be used'));
  const { stdout, stderr } = run(['sheet', sheet]);
  assert.ok(stdout.includes(`-- steps allows ${single.join(' ')} and their reverses.\n`), stdout);
  assert.match(stdout, /-- open allows .* =\*> .*, because of line 13\.\n/);
  for (const messages of [stderr, run(['mark', sheet, save('copy.lc', elsaCopy)]).stderr])
    assert.match(messages, /set.lc:13:6: warning: This comment begins with =\*>/);
});

testBoth('`undefined` is a gap where a definition leaves it unbound', async ({ ask }) => {
  const sheet = elsaSheet.replace('TODO', 'undefined');
  const stub = 'let undefined = \\x -> x\n';
  for (const [text, grades] of [
    [elsaCopy, 'solved solved solved'],
    [sheet, 'missing missing missing'],
    [stub + sheet, 'missing missing missing'],
    [elsaCopy.replace('NOT = SWAP', 'NOT = \\b -> FALSE'), 'solved solved wrong'],
  ])
    assert.equal(await gradesOf(ask, sheet, text), grades, text);
  const open = await ask({ op: 'sheet', sheet: sheet.replace('=b> apple', '=b> undefined') });
  assert.deepEqual([open.exercises[0].goal, open.warnings], [undefined, []]);

  // Anywhere else it is a word like any other.
  const { exercises } = await ask({
    op: 'sheet',
    sheet: elsaSheet.replaceAll('apple', 'undefined'),
  });
  assert.equal(exercises[0].goal.text, 'undefined');
  const { warnings } = await ask({ op: 'sheet', sheet: stub + sheet });
  assert.match(warnings[0].message, /^NOT is no gap/);
});
