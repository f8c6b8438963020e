import { readable } from './hosting.js';
import { expect, test } from './playground.js';

const lastExample = {
  view: 'bisimulation',
  source: '([α]λx.μγ.[α]λy.μδ.[ω]x y (μ_.[γ]v))⟦α\\^β u⟧',
  right: '([α]λy.μδ.[α]λx.μγ.[ω]x y (μ_.[γ]v))⟦α\\^β u⟧',
  system: 'meaningful',
};

const corner = (page, row, side) =>
  page.locator('.square-row').nth(row).locator(`[data-side=${side}]`);
const verdict = (page) => page.locator('.finding-title');
const linesOf = (page, edge) => page.getByRole('region', { name: edge }).getByRole('listitem');

test('a redex lights its partner, closes its square, and squares stack', async ({ page, user }) => {
  await user.open(lastExample);
  await expect(verdict(page)).toHaveText('Holds');
  await corner(page, 0, 'left').locator('[data-tag]').hover();
  await expect(corner(page, 0, 'right').locator('.mark-lit')).toHaveCount(1);
  await corner(page, 0, 'left').locator('[data-tag]').click();
  await expect(linesOf(page, 'The bottom edge')).toHaveCount(4);

  await corner(page, 1, 'right').locator('[data-tag]').first().click();
  await expect(page.locator('[data-closed=true]')).toHaveCount(2);
  await expect(corner(page, 2, 'left')).toHaveText('[β]μγ.[β](μδ.[ω]u y (μ_.[γ]v))[y\\u]');
  await page.reload();
  await expect(page.locator('[data-closed=true]')).toHaveCount(2);

  await page.getByRole('button', { name: /ppop$/ }).click();
  await expect(linesOf(page, 'The top edge')).toHaveCount(2);
  await user.press('Back');
  await page.getByLabel('Show plain steps').check();
  await page.getByRole('button', { name: /ppop$/ }).click();
  await page.reload();
  await expect(page.getByText('2 plain steps')).toHaveCount(2);
  await expect(linesOf(page, 'The top edge')).toHaveCount(2);
  await user.press('Export');
  await user.press('LaTeX');
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/tikzcd/);
});

test('squares are stacked by keyboard, on a phone, within the screen', async ({ page, user }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await user.open(lastExample);
  await corner(page, 0, 'right').locator('[data-tag]').press('Enter');
  await expect(corner(page, 1, 'right').locator('[data-tag]').first()).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(corner(page, 2, 'right')).toHaveText('[β]μδ.[β](μγ.[ω]x u (μ_.[γ]v))[x\\u]');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a counterexample ends in a broken square, with each candidate', async ({ page, user }) => {
  const pair = { source: '(λf.f y ((λz.z) w)) (μα.[α]x)', right: '(λf.f y ((λz.z) w)) x' };
  await user.open({ view: 'bisimulation', ...pair, theory: 'laurent', depth: 1 });
  await expect(verdict(page)).toHaveText('Holds to depth 1');
  await page.getByLabel('Depth').selectOption('4');
  await expect(verdict(page)).toHaveText('Fails at depth 2');
  await expect(page.locator('[data-closed=false]')).toHaveCount(1);
  await expect(page.locator('[data-closed=true]')).toHaveCount(1);
  await expect(linesOf(page, 'Candidates').locator('.line-note')).toHaveText([/\w+ \w+/]);
  await corner(page, 0, 'left').locator('[data-tag]').last().click();
  await expect(page.locator('[data-closed=false]')).toHaveCount(0);
  await user.press('Show the counterexample');
  await expect(page.locator('[data-closed=false]')).toHaveCount(1);
});

test('each ready example has its verdict and its square', async ({ page, user }) => {
  await user.open(lastExample);
  for (const [title, holds] of [
    [/answers every meaningful step/, true],
    [/hides a redex/, false],
    [/Substitutions make/, true],
    [/loses a μ-redex/, false],
    [/Why ρ had to go/, false],
  ]) {
    await user.press('Examples');
    await page.locator('.item.example').filter({ hasText: title }).click();
    await user.settled();
    await expect(verdict(page)).toHaveText(holds ? 'Holds' : 'Fails at depth 1');
    await expect(page.locator(`[data-closed=${holds}]`)).toHaveCount(1);
  }
});

const pairing = (page) => page.locator('.notice', { hasText: 'The paper' });

test('the system follows the theory, so the main theorem is tried as it is stated', async ({
  page,
  user,
}) => {
  await user.open(lastExample);
  await user.press('Examples');
  await page.locator('.item.example').filter({ hasText: 'loses a μ-redex' }).click();
  await expect(verdict(page)).toHaveText('Fails at depth 1');
  await page.getByLabel('Theory').selectOption('structural');
  await expect(page.getByLabel('System')).toHaveValue('meaningful');
  await expect(verdict(page)).toHaveText('Holds');
  await expect(pairing(page)).toHaveCount(0);
  await page.getByLabel('Theory').selectOption('regnier-es');
  await expect(page.getByLabel('System')).toHaveValue('lambda-m');
  await page.getByLabel('Theory').selectOption('tau');
  await expect(page.getByLabel('System')).toHaveValue('lambda-mu');
  await expect(pairing(page)).toContainText('does not ask whether τ is');
});

test('a link keeps a pairing that the paper does not claim, and says so', async ({
  page,
  user,
}) => {
  const pair = { view: 'bisimulation', source: '(μα.[α]x) y', right: 'x y' };
  await user.open(pair);
  await expect(verdict(page)).toHaveText('Fails at depth 1');
  await expect(pairing(page)).toContainText(
    'does not pair ≃ with “λμ”. It shows that ≃ is a strong bisimulation for “ΛM, meaningful steps”',
  );
  await pairing(page).getByRole('button').click();
  await expect(verdict(page)).toHaveText('Holds');
  await expect(pairing(page)).toHaveCount(0);

  await user.open({ ...pair, theory: 'laurent', eta: 1 });
  await expect(pairing(page)).toContainText(/with “λμ with η”.* is not a strong/);
  await page.goto(`./?embed${readable(pair)}`);
  await expect(pairing(page)).toContainText('does not pair ≃');
  await expect(pairing(page).getByRole('button')).toHaveCount(0);
});

test('an unrelated pair, and a link to no redex, are told so', async ({ page, user }) => {
  await user.open({ view: 'bisimulation', source: 'x', right: 'y', squares: 'l5' });
  await expect(verdict(page)).toHaveText('Not related');
  await expect(page.getByText(/Square 1 cannot be drawn/)).toBeVisible();
});

test('the correspondence has τ above, plain steps down each side, and ≃ below', async ({
  page,
  user,
}) => {
  await user.open({
    view: 'correspondence',
    source: '(λx.μα.[γ]u x) w v',
    right: '(μα.[γ](λx.u x) w) v',
  });
  await expect(verdict(page)).toHaveText('Both edges hold');
  await expect(linesOf(page, 'The top edge').last()).toContainText('τ₃');
  await expect(page.locator('.square-sides .rule-label')).toHaveText(['dB', 'dM', 'dM', 'dB']);
  await expect(linesOf(page, 'The bottom edge').last()).toContainText('exsubs');
  await user.editor.fill('(λx.μα.[γ]u x) w w');
  await expect(verdict(page)).toHaveText('Neither edge holds');
});
