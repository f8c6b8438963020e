// The moves of the random walk on a sheet. `walk.work` has each student's answers, by exercise.
import { follow, newTab } from './drafts.js';
import { readable, retype } from './hosting.js';
import { expect, playground } from './playground.js';
import { field, press } from './sheets.js';

const exercises = ['one', 'two'];
const sheet = 'sheet Walk\n\nexercise one\n  start (λx.x) a\n\nexercise two\n  start (λx.x) b\n';
const link = readable({ view: 'sheet', sheet });

const questionIn = (page) => page.getByRole('region', { name: 'Whose work is this?' });

const answerIn = (page) =>
  field(page, 'Chain').evaluate((editor) =>
    editor.querySelector('.cm-placeholder') ? '' : editor.textContent,
  );

/** Unfolds an exercise, which must show this student's answer and no other. */
async function turnTo(page, walk, student, exercise) {
  await expect(field(page, 'Your name')).toHaveValue(student);
  await expect(page.getByText('of 2 solved')).toBeVisible();
  const heading = page.getByRole('button', { name: new RegExp(`^\\d\\. ${exercise}`) });
  if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
  await expect
    .poll(() => answerIn(page), `the answer of ${student} to “${exercise}”`)
    .toBe(walk.work.get(student)[exercise].at(-1));
}

/** Whether the page asks whose work it is, once it has been given the chance to. */
async function comesToAsk(page) {
  await expect(questionIn(page).or(field(page, 'Your name'))).toBeVisible();
  const change = playground(page).button('Change student');
  if (!(await change.isVisible())) return questionIn(page).isVisible();
  await change.click();
  return true;
}

/** An exercise has the list of its answers so far, the standing one last. */
function enrol(walk, answer = '') {
  const student = walk.fresh('Student ');
  walk.work.set(student, { one: [answer], two: [''] });
  return student;
}

async function changeStudent(walk, tab) {
  const { page } = tab;
  if (!tab.isOnSheet) await follow(page, link);
  tab.opened(undefined);
  const known = walk.pick([undefined, ...walk.work.keys()]);
  const isAsked = await comesToAsk(page);
  if (isAsked) await press(page, known ? `Continue as ${known}` : 'Start afresh');
  tab.student = known ?? enrol(walk);
  if (!known) await field(page, 'Your name').fill(tab.student);
  await turnTo(page, walk, tab.student, 'one');
  return tab.student;
}

export const sheetMoves = {
  'change the student': changeStudent,
  async answer(walk, tab) {
    if (!tab.student) await changeStudent(walk, tab);
    const exercise = walk.pick(exercises);
    await turnTo(tab.page, walk, tab.student, exercise);
    const text = walk.fresh('→ ibis');
    await retype(field(tab.page, 'Chain'), text);
    walk.work.get(tab.student)[exercise].push(text);
    return `${tab.student}, ${exercise}, ${text}`;
  },
  async 'undo an answer'(walk, { page, student }) {
    if (!student) return undefined;
    const exercise = walk.pick(exercises);
    await turnTo(page, walk, student, exercise);
    await field(page, 'Chain').press('Control+z');
    const [text, earlier] = [await answerIn(page), walk.work.get(student)[exercise]];
    expect(earlier, 'an undo stays within one answer').toContain(text);
    earlier.push(text);
    return `${student}, ${exercise}, ${text}`;
  },
  async 'drop a saved file'(walk, tab) {
    if (!tab.student) return undefined;
    await turnTo(tab.page, walk, tab.student, 'one');
    const text = walk.fresh('→ saved');
    tab.student = enrol(walk, text);
    await tab.user.drop(`student ${tab.student}\nsheet Walk\n\nanswer one\n  ${text}\n`);
    await turnTo(tab.page, walk, tab.student, 'one');
    return tab.student;
  },
  async 'remove my work'(walk, { page, student }) {
    if (!student) return undefined;
    await press(page, 'Remove my work');
    await press(page, 'Remove from this computer');
    walk.work.delete(student);
    for (const tab of walk.tabs.filter((each) => each.student === student)) {
      await expect(tab.page.getByText(`${student}:`)).toHaveCount(0);
      tab.student = undefined;
    }
    return student;
  },
};

/** At the next visit, each student who has not removed their work finds it, and no one else does. */
export async function findWork(walk) {
  const page = await newTab(walk.context, `./${link}`);
  for (const student of walk.work.keys()) {
    if (await comesToAsk(page)) await press(page, `Continue as ${student}`);
    for (const exercise of exercises) await turnTo(page, walk, student, exercise);
  }
  await comesToAsk(page);
  await expect(page.getByRole('button', { name: /^Continue/ })).toHaveCount(walk.work.size);
}
