import { afterTyping } from '../../web/src/editor/symbols.js';
import { aborting, callByNeed, linearSubstitution as lsc } from '../../web/src/rules/calculi.js';
import { fieldsOf, sceneOf } from '../../web/src/session/fields.js';
import { audit } from './audit.js';
import { expect, exported, test } from './playground.js';

const system = (page) => page.getByRole('combobox', { name: 'System' });
const finding = (page) => page.locator('.finding').last();
const figure = (page, name) => page.getByRole('region', { name });
const rulesPanel = (page) => page.locator('.popover:popover-open');

test('a rule of ΛM is changed, a property asked, and the counterexample opened and shared', async ({
  page,
  context,
  user,
}) => {
  await user.open({ source: 'use prelude\n(λx.x x) y', system: 'lambda-m' });
  await user.press('Its rules');
  await user.press('Edit these rules');
  await expect(system(page)).toHaveValue('my-lambda-m');
  const text = (await user.editor.locator('.cm-line').allTextContents()).join('\n');
  expect(text).toMatch(/\n\(λx\.x x\) y$/);
  await user.paste(text.replace(/^rule S: .*$/m, '$&\nrule S: t[x\\u] → u'));
  await user.settled();

  await user.press('Its rules');
  await expect(rulesPanel(page)).toContainText('t[x\\u] →S u');
  await audit(page, 'the rules of a system');
  await user.press('locally confluent?');
  await expect(user.editor).toContainText('exists');
  await expect(finding(page)).toContainText('Refuted');
  await expect(figure(page, 'The peak')).toContainText('no p1');
  await audit(page, 'a peak');

  await user.press('Open as a graph');
  const summary = /2 normal forms/;
  await expect(page.locator('.graph-controls')).toContainText(summary);
  await user.press('Share');
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  const other = await context.newPage();
  await other.goto(link);
  await expect(system(other)).toHaveValue('my-lambda-m');
  await expect(other.locator('.graph-controls')).toContainText(summary);
});

test('rules are typed as they are, and the last system is chosen by itself', async ({
  page,
  user,
}) => {
  await user.open({ source: 'x', system: 'plain' });
  await expect(user.editor).toHaveText('x');
  const typed = 'use rules\nrule gc: t[x\\u] -> t where x notin t\nsystem tidy = mu , dB, gc\n';
  await user.type(`${typed}(\\x.y) u`);
  await expect(user.editor.locator('.cm-line')).toHaveText(`${typed}(λx.y) u`.split('\n'));
  await expect(user.editor.locator('.keyword')).toHaveText([
    'use rules',
    'rule',
    'where',
    'system',
  ]);
  await expect(system(page)).toHaveValue('tidy');
  await user.press('Run');
  await expect(user.terms.last()).toHaveText('y');
  await expect(page.locator('.unreplayed')).toContainText('did not replay');

  await system(page).selectOption('lambda-mu');
  await expect(user.lines).toHaveCount(2);
  await expect(page.locator('.unreplayed')).toHaveCount(0);
  await page.reload();
  await expect(system(page)).toHaveValue('lambda-mu');
});

test('the name of the rule mu is left as it is typed', () => {
  for (const before of ['system s = beta, mu', 'rule mu', 'where o →lambda-mu'])
    expect(afterTyping(before, ' ')).toBe(`${before} `);
  expect(afterTyping('rule r: mu', ' ')).toBe('rule r: μ');
});

test('a link names an own rule and its match only where a text has rules', () => {
  const fields = {
    source: `${lsc}x`,
    system: 'lambda-mu',
    choices: '0.ls.1,_',
    squares: 'r2.ls.3',
  };
  expect(sceneOf(fields).choices).toEqual([{ at: 0, rule: 'ls', match: 1 }, null]);
  expect(fieldsOf(sceneOf(fields))).toEqual(fields);
  expect(sceneOf({ system: 'dB,S' }).system).toBe('dB,S');
  expect(() => sceneOf({ source: 'x', system: 'lsc' })).toThrow(/“system” must be/);
});

test('each match at one root is clicked at its own hole, and a link keeps which', async ({
  page,
  user,
}) => {
  await user.open({ source: `${lsc}(x x)[x\\y]` });
  await expect(user.redexes(0)).toHaveCount(2);
  await user.redexes(0).last().click();
  await expect(user.terms.last()).toHaveText('(x y)[x\\y]');
  await page.reload();
  await expect(user.terms.last()).toHaveText('(x y)[x\\y]');
  await user.press('ls: show the rule');
  await expect(rulesPanel(page)).toContainText('T⟨x⟩[x\\u] →ls T⟨u⟩[x\\u]');
  await page.keyboard.press('Escape');
  await exported(page, user, /→ls \(x y\)/);
});

test('redexes that share a sign are offered by name', async ({ page, user }) => {
  await user.open({
    source: 'use rules\nrule l: t u → t\nrule r: t u → u\nsystem pick = l, r\nx y',
  });
  await user.redexes(0).click();
  await audit(page, 'a choice of steps');
  await user.press('r');
  await expect(user.terms.last()).toHaveText('y');
});

test('a faulty rule is underlined, and the menu keeps the system', async ({ page, user }) => {
  await user.open({ source: `${callByNeed}(λx.x) (λy.y)` });
  await expect(system(page)).toHaveValue('need');
  await user.paste(`${callByNeed}rule bad: t u → v\n(λx.x) (λy.y)`);
  await expect(user.editor.locator('.underlined.error')).not.toHaveCount(0);
  await expect(system(page)).toHaveValue('need');
});

test('an own system has squares, conversions, chains and exercises', async ({ page, user }) => {
  const pair = { source: `${lsc}(x x)[x\\y] z`, right: '(x x z)[x\\y]' };
  await user.open({ view: 'bisimulation', theory: 'regnier-es', ...pair });
  await expect(finding(page)).toContainText('Holds');
  await page.locator('.square-row [data-side="left"] [data-tag]').last().click();
  await expect(page.locator('.square-row').last()).toContainText('(x y z)[x\\y]');

  await user.open({ view: 'equivalence', convert: 1, ...pair });
  await expect(finding(page)).toContainText('Convertible by dB, ls and gc');

  await user.open({ view: 'check', chain: `${lsc}x[x\\y]\n→ls y[x\\y]\n→gc y` });
  await expect(page.locator('main')).toContainText('All 2 steps are valid');

  await user.open({ view: 'check', start: `${lsc}y[x\\z]`, chain: '→gc y' });
  await expect(page.locator('.check-task')).toContainText('its normal form in lsc');
  await expect(page.locator('main')).toContainText('Solved');
});

test('the reference has a text’s systems, and asks of the built-in ones', async ({
  page,
  user,
}) => {
  await user.open({ source: `${callByNeed}x` });
  await user.press('Reference');
  await user.press('Rules');
  await expect(page.getByRole('dialog').locator('.system-rules')).toContainText('E = □ | E t');
  await audit(page, 'the reference');
  const about = page.getByRole('group', { name: 'About λμ', exact: true });
  await about.getByRole('combobox').selectOption('laurent');
  await about.getByRole('button', { name: 'is it a strong bisimulation?' }).click();
  await expect(figure(page, 'The broken square')).toContainText('no p′');
  await audit(page, 'a broken square');
  await user.press('Open in Bisimulation');
  await expect(finding(page)).toContainText('Fails');
});

test('a system that does not terminate shows its loop', async ({ page, user }) => {
  const swap = 'rule swap: t[x\\u][y\\v] → t[y\\v][x\\u] where y ∉ u\nsystem swapping = swap';
  await user.open({ source: `use rules\n${swap}\nx` });
  await user.press('Its rules');
  await user.press('terminating?');
  await expect(figure(page, 'Claim')).toContainText('terminates(o, swapping)');
  await expect(page.getByRole('list', { name: 'The loop' })).toContainText('again');
  await audit(page, 'a loop');
  await user.press('Open as a graph');
  await expect(page.locator('.graph-key')).toContainText('on a cycle');
});

test('an unrefuted claim names the rules that no instance reached, and a long search stops', async ({
  page,
  user,
}) => {
  const chain = `use schemas\n${aborting}system both = beta, abort\nover lambda\nwhere o →both p\nthen p ≠ z z z z z z z z z z z z`;
  await user.open({ view: 'check', chain });
  await expect(finding(page)).toContainText('No instance reached abort');
  await user.open({ view: 'check', chain, effort: 3 });
  await expect(page.locator('.notice')).toContainText(/Working… [\d,]+ instances/);
  await user.press('Stop');
  await expect(page.locator('.notice')).toContainText('Stopped');
});

test('the first screen has no entry for rules', async ({ page, user }) => {
  await user.open();
  await user.settled();
  await expect(page.locator('.stage-selectors').getByRole('button')).toHaveCount(0);
});

test('a sheet shows its rules, and is solved by clicking their redexes', async ({ page, user }) => {
  await user.open({ view: 'sheet', sheet: `sheet Own\n${lsc}\nexercise one\n  start (x x)[x\\y]` });
  await expect(figure(page, 'Rules')).toContainText('T⟨x⟩[x\\u] →ls T⟨u⟩[x\\u]');
  for (const result of ['(x y)[x\\y]', '(y y)[x\\y]', 'y y']) {
    await page.locator('.sheet-steps [data-tag]').last().click();
    await expect(page.locator('.sheet-steps .term').last()).toHaveText(result);
  }
  await expect(page.locator('main')).toContainText('Solved');
});
