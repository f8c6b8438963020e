import { audit } from './audit.js';
import { retype } from './hosting.js';
import { expect, test } from './playground.js';
import { drop, field, fileOf, laptop, phone, press, saved, sharedLink } from './sheets.js';

const heading = (page, name) => page.getByRole('button', { name: new RegExp(`^\\d+\\. ${name}`) });
const settled = (page) => expect(page.locator('[aria-busy="true"]')).toHaveCount(0);

async function addExercise(page, name, kind, fields) {
  if (name !== 'free') await press(page, 'Add an exercise');
  await field(page, 'Name').fill(name);
  await page.getByLabel('Kind').selectOption(kind);
  for (const [label, text] of Object.entries(fields)) await retype(field(page, label), text);
}

test('a sheet of five kinds is set, solved on a laptop and a phone, and marked', async ({
  page,
  user,
  browser,
}) => {
  test.slow();
  await user.open({ view: 'sheet', role: 'write' });
  await field(page, 'Title').fill('Week 4');
  await retype(field(page, 'Definitions'), 'yes = λp q.p\nno = λp q.q');
  await addExercise(page, 'free', 'free-variables', { Start: '(λx.x y) z' });
  await expect(field(page, 'Goal')).toHaveCount(0);
  await expect(page.getByText(/A model answer is.*y, z/)).toBeVisible();
  await addExercise(page, 'same', 'alpha', { Start: 'λx.λy.x', 'Other term': 'λy.λx.y' });
  await addExercise(page, 'loop', 'normal-form', { Start: '(λx.x x) (λx.x x)' });
  await addExercise(page, 'constant', 'inhabit', { Type: 'A -> B' });
  await expect(page.locator('.notice.error, .notice.warning')).toHaveCount(1);
  await retype(field(page, 'Type'), 'A -> B -> A');
  await expect(page.locator('.notice.error, .notice.warning')).toHaveCount(0);
  await addExercise(page, 'negate', 'define', {
    'Name to define': 'neg',
    Tests: 'neg yes = no',
    'Secret tests': 'neg no = yes',
    'Your answer': 'neg b = b no yes',
    Points: '2',
  });
  await expect(page.getByText('A model answer is')).toHaveCount(5);
  await audit(page, 'the form');
  const link = await sharedLink(page, 'Share with students');
  await user.press('Export');
  const sheet = await saved(page, 'Download Week-4.txt');
  await user.press('Close');

  const one = await (await browser.newContext(laptop)).newPage();
  await one.goto(link);
  await field(one, 'Answer').pressSequentially('x, y, z\n');
  await expect(one.getByText(/✗ Wrong\. ./)).toBeVisible();
  await audit(one, 'a wrong list');
  await retype(field(one, 'Answer'), '{z, y}');
  await expect(one.getByText('1 of 5 solved, for 1 of 6 points.')).toBeVisible();
  await press(one, 'Next exercise');
  await one.getByRole('button', { name: 'Yes' }).hover();
  await one.getByRole('button', { name: 'Yes' }).press('ArrowRight');
  await expect(one.getByRole('button', { pressed: true })).toHaveCount(0);
  await expect(heading(one, 'same')).toHaveText('2. same (1 point)');
  await press(one, 'Yes');
  await expect(heading(one, 'same')).toContainText('solved');
  await audit(one, 'a choice');
  await press(one, 'Next exercise');
  await field(one, 'Answer').pressSequentially('x');
  await press(one, 'None');
  await press(one, 'None');
  await expect(field(one, 'Answer')).toHaveText('x');
  await press(one, 'None');
  await press(one, 'Next exercise');
  await field(one, 'Answer').pressSequentially('\\a.(\\b.a');
  await expect(one.locator('.editor .underlined')).toBeVisible();
  await field(one, 'Answer').pressSequentially(')');
  await press(one, 'Next exercise');
  await field(one, 'Answer').pressSequentially('flip f x y = f y x\nneg b = flip b');
  await expect(one.getByText('Right so far.')).toBeVisible();
  await field(one, 'Your name').fill('Student A');
  await one.reload();
  await expect(
    one.getByText('4 of 5 solved, for 4 of 6 points. 1 more passes the tests'),
  ).toBeVisible();
  const first = await saved(one, 'Hand in');

  const two = await (await browser.newContext(phone)).newPage();
  await two.goto(link);
  await heading(two, 'same').tap();
  await two.getByRole('button', { name: 'No', exact: true }).tap();
  await heading(two, 'constant').tap();
  for (const key of ['lambda', 'a', 'dot', 'lambda', 'b', 'dot', 'a'])
    if (key.length > 1) await two.getByRole('button', { name: `Insert ${key}` }).tap();
    else await two.keyboard.type(key);
  await expect(two.getByText('✓ Solved.')).toBeVisible();
  await audit(two, 'a term, on a phone');
  await press(two, 'Next exercise');
  await retype(field(two, 'Answer'), 'neg b = no');
  await field(two, 'Your name').fill('Student B');
  expect(await two.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const second = await saved(two, 'Hand in');

  await page.goto('about:blank');
  await user.open({ view: 'sheet', role: 'mark' });
  await expect(page.getByText('Nothing leaves this browser.')).toBeVisible();
  await drop(page, [sheet, first, second]);
  const rows = page.getByRole('row');
  await expect(rows.filter({ hasText: 'Student A' }).getByText('solved')).toHaveCount(5);
  await expect(rows.filter({ hasText: 'Student B' })).toContainText(
    /missing.*wrong.*missing.*solved.*wrong/,
  );
});

const short = `sheet Short
exercise free
  ask free-variables
  start (λx.x y) z
exercise same
  ask alpha
  start λx.x
  other λy.y
exercise steps
  start (λx.x) ((λy.y) z)
`;

test('Next exercise takes the focus along, and every key of a type can be read', async ({
  page,
  user,
}) => {
  const exercises = ['one', 'two'].map((name) => `exercise ${name}\n  ask type\n  start λx.x\n`);
  await user.open({ view: 'sheet', sheet: `sheet Types\n${exercises.join('')}` });
  await user.button('Next exercise').press('Enter');
  await expect(heading(page, 'two')).toBeFocused();
  await expect(page.getByRole('button', { name: /^Insert/ })).toHaveText(['→', '(', ')']);
});

test('a sheet that is dropped on the list of sheets or on the form is opened', async ({
  page,
  user,
}) => {
  const sheet = (title) =>
    fileOf('s.txt', `sheet ${title}\nexercise one\n  ask type\n  start λx.x\n`);
  await user.open({ view: 'sheet' });
  await expect(user.button('Mark answers')).toBeVisible();
  await drop(page, [sheet('Week 1'), fileOf('submissions.zip', 'PK')]);
  await expect(page.getByText('To mark answers, choose Mark first')).toBeVisible();
  await drop(page, [sheet('Week 1')]);
  await expect(page.getByRole('heading', { name: 'Week 1' })).toBeVisible();
  await user.press('Close the sheet');
  await user.press('Write a sheet');
  await drop(page, [sheet('Week 2')]);
  await expect(field(page, 'Title')).toHaveValue('Week 2');
  await expect(field(page, 'Definitions')).not.toContainText('exercise');
});

test('practice gives a new exercise at each press, and leaves the work alone', async ({
  page,
  user,
}) => {
  await user.open({ view: 'sheet', sheet: short });
  await retype(field(page, 'Answer'), 'y');
  const practice = page.getByRole('region', { name: 'Practice' });
  const question = practice.locator('.check-task');
  await user.press('Practise');
  const first = await question.textContent();
  // No term for practice has a q.
  await retype(field(practice, 'Answer'), 'q');
  await expect(practice.getByText('✗ Wrong.')).toBeVisible();
  await audit(page, 'practice');
  await retype(field(practice, 'Answer'), 'practised');
  await expect(practice).toContainText('practised is no variable of the term');
  await user.press('Practise');
  await expect(question).not.toHaveText(first);
  await expect(field(practice, 'Answer')).not.toContainText('practised');
  await retype(field(practice, 'Answer'), 'practised');
  await field(page, 'Your name').fill('Student A');
  const handed = (await saved(page, 'Hand in')).buffer.toString();
  expect(handed).toMatch(/answer free.*\n {2}y\n/);
  expect(handed + (await page.evaluate(() => JSON.stringify(localStorage)))).not.toContain(
    'practised',
  );
  await user.press('Stop practising');
  await expect(user.button('Practise')).toBeFocused();
  await expect(field(page, 'Answer')).toHaveText('y');

  await heading(page, 'steps').click();
  await user.press('Practise');
  await expect(field(practice, 'Chain')).toBeVisible();
});

test('with feedback off, right and wrong answers look alike', async ({ browser, baseURL }) => {
  const sheet = short.replace('\n', '\nfeedback off\n');
  const screens = async (list, choice, chain) => {
    const page = await (await browser.newContext(laptop)).newPage();
    await page.goto(`${baseURL}#${new URLSearchParams({ view: 'sheet', sheet })}`);
    const seen = [];
    const look = async () => {
      await settled(page);
      seen.push(
        await page.locator('.sheet').evaluate((shown) => {
          const copy = shown.cloneNode(true);
          for (const own of copy.querySelectorAll('.cm-content, .cm-layer, .sheet-choice'))
            own.remove();
          return [copy.textContent, [...copy.querySelectorAll('*')].map((each) => each.className)];
        }),
      );
    };
    await retype(field(page, 'Answer'), list);
    await look();
    await press(page, 'Next exercise');
    await press(page, choice);
    await look();
    await press(page, 'Next exercise');
    await retype(field(page, 'Chain'), chain);
    await look();
    await retype(field(page, 'Chain'), `${chain}\n-> (`);
    await expect(page.locator('.editor .notice.error')).toBeVisible();
    await look();
    await page.reload();
    await expect(page.getByText('3 of 3 answered.')).toBeVisible();
    await look();
    return seen;
  };
  const right = await screens('y, z', 'Yes', '-> (λy.y) z\n-> z');
  expect(await screens('x, z', 'No', '-> (λy.y) w\n-> v')).toEqual(right);
  expect(right.map(([text]) => text).join()).not.toMatch(/solved|wrong|Hint/i);
});

test('a type is typed with ->, and two tabs show one answer', async ({ page, user, context }) => {
  await user.open({ view: 'sheet', sheet: 'sheet S\nexercise t\n  ask type\n  start λx.x\n' });
  await field(page, 'Answer').pressSequentially('a -> a');
  await expect(page.getByText('1 of 1 solved.')).toBeVisible();
  const other = await context.newPage();
  await other.goto(page.url());
  await press(other, 'Continue without a name');
  await heading(other, 't').click();
  await expect(field(other, 'Answer')).toHaveText('a → a');
  await press(other, 'None');
  await expect(user.button('None')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('0 of 1 solved.')).toBeVisible();
});

test('an answer of any kind follows its exercise into a corrected sheet', async ({
  page,
  user,
}) => {
  await user.open({ view: 'sheet', sheet: short });
  await retype(field(page, 'Answer'), 'y, z');
  await user.press('Next exercise');
  await user.press('Yes');
  await expect(page.getByText('2 of 3 solved.')).toBeVisible();
  await user.open({
    view: 'sheet',
    sheet: short.replace('exercise free', 'exercise loose').replace('other λy.y', 'other λy.x'),
  });
  await user.press('Continue without a name');
  await expect(page.getByText('“free” is now “loose”.')).toBeVisible();
  await expect(page.getByText(/“same” .*check your answer/)).toBeVisible();
  await expect(heading(page, 'loose')).toContainText('solved');
  await expect(heading(page, 'same')).toContainText('wrong');
});

test('the form keeps every field, and what was typed under another kind', async ({
  page,
  user,
}) => {
  const sheet = `sheet All
says Two words.
feedback off
yes = λp q.p

exercise defined
  ask define
  says First.
  says Second.
  name id
  test id yes = yes
  test id a = a
  secret id b = b
  secret id c = c
  answer same x = x
    id = same
  points 2.5
  feedback on

exercise index
  ask de-bruijn
  start λx.x
  from 1

exercise same
  ask alpha
  start x
  other y

exercise proof
  ask inhabit
  type A → A
`;
  await user.open({ view: 'sheet', role: 'write', sheet });
  await page.getByLabel('Kind').selectOption('type');
  await expect(field(page, 'Tests')).toHaveCount(0);
  await expect(page.getByText(/no use for .*Secret tests/)).toBeVisible();
  await user.press('Try it');
  await user.press('Write');
  await page.getByLabel('Kind').selectOption('define');
  await settled(page);
  await user.press('Export');
  const lines = (text) => text.split('\n').toSorted();
  expect(lines((await saved(page, 'Download All.txt')).buffer.toString())).toEqual(lines(sheet));
});
