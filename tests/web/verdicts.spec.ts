// A verdict shows what it is about; and "are these equal?"
import { request } from '../../build/wasm/module/index.js';
import { readable } from './hosting.js';
import { expect, exported, test } from './playground.js';

const verdict = (page) => page.locator('.finding');
const chip = (page, name) => page.locator(`[data-theory="${name}"]`);
const sideOf = (page, side) => page.locator(`[data-side="${side}"]`);

test('a bisimulation of plain forms draws the way to them from what was typed', async ({
  page,
  user,
}) => {
  const asked = { view: 'bisimulation', system: 'meaningful' };
  const signs = page.locator('.square-sign');
  await user.open({ ...asked, source: '(μα.[α]x) y', right: 'x y' });
  await expect(verdict(page)).toContainText('Holds for the plain forms');
  await expect(page.locator('.square-given .term')).toHaveText(['(μα.[α]x) y', 'x y']);
  await expect(page.locator('.square-sides .rule-label')).toHaveText(['dM', 'N']);

  const pair = { source: '(μa.[a]μb.[a]λx.x) u', right: '(μa.[a]λx.x) u', theory: 'laurent-es' };
  await user.open({ ...asked, ...pair });
  await expect(verdict(page)).toContainText('are related, but their plain forms are not');
  await expect(signs.nth(0)).toHaveAttribute('data-verdict', 'equivalent');
  await expect(signs.nth(1)).toHaveAttribute('data-verdict', 'not-equivalent');
  await expect(page.locator('[data-closed=false] [data-side=left] .rule-label')).toHaveText('Rnl');
  expect(await exported(page, user, /Rnl/)).toContain(pair.source);
});

test('a verdict and a chip on plain forms say so, and plain steps are counted', async ({
  page,
  user,
}) => {
  await user.open({ view: 'equivalence', source: '(λx.x) y', right: 'y' });
  await expect(sideOf(page, 'left').locator('.term')).toHaveText(['(λx.x) y', 'x[x\\y]']);
  await expect(chip(page, 'structural')).toContainText('of plain forms');
  await chip(page, 'tau').click();
  await expect(page.getByText('That of the left side is')).toContainText('x[x\\y]');

  await user.open({ view: 'equivalence', source: '(μα.[α]x) y', right: '(μβ.[β]x) y' });
  await expect(verdict(page).last()).toContainText('A derivation of 4 plain steps, replayed');

  await user.open({ view: 'graph', source: '(λx.x) y', system: 'meaningful' });
  await expect(page.getByText('the top node is the plain form of')).toContainText('(λx.x) y');
});

test('an axiom has one name, and its statement gives the paper’s number', async ({
  page,
  user,
}) => {
  await user.open({ view: 'equivalence', source: 'μα.[α]x', right: 'x', theory: 'laurent' });
  await expect(page.locator('.rule-label')).toHaveText('θ');
  await page.locator('.rule-label').click();
  await expect(page.getByText('In the paper’s list it is σ₇.')).toBeVisible();
});

test('what holds comes first in an embed too, and only where something does', async ({ page }) => {
  for (const [source, right, titles] of [
    ['use prelude\nadd 2 3', '5', ['Equal by reduction', 'Not equivalent']],
    ['use prelude\nadd 2 3', '6', ['Not equivalent']],
    [
      '[α]μβ.[γ](λx.x x x) (λx.x x x)',
      '[γ](λx.x x x) (λx.x x x)',
      ['Equal by reduction', 'Not equivalent'],
    ],
  ]) {
    await page.goto(`./?embed${readable({ view: 'equivalence', source, right })}`);
    await expect(page.locator('.finding-title')).toHaveText(titles);
    await expect(
      verdict(page)
        .last()
        .getByText(/^under ≃/),
    ).toBeInViewport();
  }
  await expect(verdict(page).first()).toContainText('also equivalent under Laurent’s σ');
});

test('2 + 3 is not ≃ 5, but is convertible to it, with a chain that checks', async ({
  page,
  user,
}) => {
  await user.open({ view: 'equivalence', source: 'use prelude\nadd 2 3', right: '5' });
  await expect(verdict(page)).toHaveText([
    /^Equal by reduction convertible by β and μ\s*Both reduce to the numeral 5\./,
    /^Not equivalent under ≃/,
  ]);
  await expect(verdict(page).first()).toHaveAttribute('data-tone', 'good');
  await expect(verdict(page).last()).toHaveAttribute('data-tone', 'bad');
  await expect(chip(page, 'beta,mu')).toHaveAttribute('data-tone', 'good');
  await user.press('Show the reductions');
  await expect(verdict(page)).toContainText(/^Convertible by β and μ.*the numeral 5/);
  await expect(sideOf(page, 'left').locator('.rule-label')).toHaveCount(6);
  const source = await exported(page, user, /→beta/);
  expect(await request({ op: 'check', source })).toMatchObject({ valid: true, stepCount: 6 });

  await user.open({ view: 'equivalence', source: 'use prelude\nfact 5', right: '120', convert: 1 });
  const long = await exported(page, user, /=beta/);
  expect(await request({ op: 'check', source: long })).toMatchObject({ valid: true });
});

test('a no marks the first difference, options are kept in the link, and unknown is no no', async ({
  page,
  user,
}) => {
  await user.open({ view: 'equivalence', source: 'g (λx.μα.[α]f x)', right: 'g f' });
  await chip(page, 'beta,mu').click();
  await expect(verdict(page)).toContainText('Not convertible');
  await expect(page.locator('.mark-wrong')).toHaveText(['(λx.μα.[α]f x)', 'f']);
  await page.getByRole('checkbox', { name: 'ρ and θ' }).check();
  await page.getByRole('checkbox', { name: 'η' }).check();
  await page.reload();
  await expect(verdict(page)).toContainText(/^Convertible by β, μ, ρ, θ and η/);

  const pair = { source: 'μα.[β]y', right: 'λx.μα.[β]y' };
  await user.open({ view: 'equivalence', ...pair, convert: 1, eta: 1 });
  await expect(verdict(page)).toContainText(/^Unknown/);
  await expect(verdict(page)).toHaveAttribute('data-tone', 'open');
  await expect(page.locator('.mark-wrong')).toHaveCount(0);
});

test('Check shows =βη, counts its steps, and does not praise a chain of none', async ({
  page,
  user,
}) => {
  await user.open({ view: 'check', chain: '(λy.λx.y x) f\n=βη f\n=β g' });
  await expect(page.locator('.line-arrow')).toHaveText(['', '=βη', '=β']);
  await expect(page.locator('.notice')).toContainText('1 of the 2 steps is valid.');
  await user.open({ view: 'check', chain: '(λx.x) y' });
  await expect(page.locator('.notice')).toHaveText([/nothing was checked/]);
  await expect(page.locator('.notice.good')).toHaveCount(0);
});

test('a question about both texts is asked once, and one button settles it', async ({
  page,
  user,
}) => {
  await user.open({ view: 'equivalence', source: 'λxy.yx', right: 'λab.ba' });
  await user.settled();
  const question = page.locator('.notice.warning');
  await expect(question).toHaveText([/Is each letter a variable/]);
  await question.getByRole('button').click();
  await expect(verdict(page)).toContainText('They are the same');
  await expect(question).toHaveCount(0);
  await expect(page.locator('.cm-content')).toHaveText([/^use letters/, /^use letters/]);
});
