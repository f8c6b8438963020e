import { request } from '../../build/wasm/module/index.js';
import { examples } from '../../web/src/views/equivalence/examples.js';
import { undecidedPair } from '../protocol/undecided.mjs';
import { expect, exported, test } from './playground.js';

const view = 'equivalence';
const pops = {
  view,
  source: '[β](μγ.[β](μδ.[ω]x y (μ_.[γ]v))[y\\u])[x\\u]',
  right: '[β](μδ.[β](μγ.[ω]x y (μ_.[γ]v))[x\\u])[y\\u]',
};
const rho = { view, source: '(μα.[α]μβ.[α]μδ.[γ]x) u', right: '(μα.[γ]x) u' };
const swapped = { view, source: '(f x y)[x\\u][y\\v]', right: '(f a b)[b\\v][a\\u]' };

/** So many unused substitutions, in one order and in the opposite one. */
function reversed(length) {
  const parts = Array.from({ length }, (_, at) => `[_\\u${at}]`);
  return { view, source: `f${parts.join('')}`, right: `f${parts.reverse().join('')}` };
}

/** What holds besides may stand above it. */
const verdict = (page) => page.locator('.finding').last();
const linesOf = (page, name = 'Derivation') =>
  page.getByRole('list', { name, exact: true }).locator('.line');
const sideOf = (page, side) => page.locator(`[data-side="${side}"]`);

test('each example has the verdict that its note claims', async () => {
  for (const { title, note, scene } of examples) {
    const { source: left, right, theory = 'structural' } = scene;
    const answer = await request({ op: 'equivalent', left, right, theory, derive: false });
    if (scene.convert) expect(answer.also.conversion, title).toBeDefined();
    const claimed = note.includes('not equivalent') ? 'not-equivalent' : 'equivalent';
    expect(answer.verdict, title).toBe(claimed);
  }
});

test('a derivation marks what moved on both lines, and plays forward and back', async ({
  page,
  user,
}) => {
  await user.open(pops);
  const lines = linesOf(page);
  await expect(lines.locator('.rule-label')).toHaveText(['exsubs', 'exren', 'exsubs']);
  await expect(lines.nth(0).locator('.mark-redex')).toHaveText('[x\\u]');
  await expect(lines.nth(1).locator('.mark-moved')).toHaveText('[x\\u]');

  await user.press('Play the derivation');
  await user.press('Pause');
  const player = page.getByRole('region', { name: 'Player' });
  await player.getByRole('slider').fill('1');
  await user.press('Next');
  const moving = player.locator('.morph-stage > .moving');
  await expect(moving).toHaveText(['[', 'β', ']', 'μ', 'γ', '.']);
  await expect(player.getByRole('status')).toContainText('Step 2 of 3: exren');
  await expect(lines.nth(2)).toHaveAttribute('aria-current', 'true');
  await user.press('Play');
  await expect(user.button('Replay')).toBeVisible();
  await expect(player.locator('.term')).toHaveText([pops.right]);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await user.press('Back');
  await expect(player.getByRole('status')).toContainText('Undoing step 3');
  expect(await moving.count()).toBe(0);
});

test('the plain steps stand at both ends, and the export is a valid chain', async ({
  page,
  user,
}) => {
  const [source, right] = ['(λx.λy.(μα.[α]x) y) u v', '(λb.(λa.a b) u) v'];
  await user.open({ view, source, right });
  await expect(linesOf(page).locator('.line-arrow > span')).toHaveText([...'→→→→≃≃←←']);
  await expect(linesOf(page).first()).toHaveText(source);
  await expect(linesOf(page).last()).toContainText(right);
  const chain = await exported(page, user, /←dB/);
  expect(await request({ op: 'check', source: chain })).toMatchObject({ valid: true });
});

test('the strip shows that ρ is in σ alone, and a no has its places marked', async ({
  page,
  user,
}) => {
  await user.open({ ...rho, theory: 'laurent' });
  const chip = (theory) => page.locator(`[data-theory="${theory}"]`);
  await expect(chip('laurent')).toHaveAttribute('data-tone', 'good');
  await expect(chip('structural')).toHaveAttribute('data-tone', 'bad');
  await expect(chip('regnier')).toHaveCount(0);
  await chip('tau').click();
  await expect(verdict(page)).toContainText('Not equivalent under τ');
  await expect(sideOf(page, 'left').locator('.mark-wrong')).toHaveText(['μα.', 'μβ.', 'μδ.']);
  await expect(sideOf(page, 'right').locator('.mark-wrong')).toHaveText(['μα.']);
  await user.press('Nets');
  await expect(sideOf(page, 'left').locator('.net-node.fault')).toHaveCount(3);
  await expect(sideOf(page, 'right').locator('.net-node.fault')).toHaveCount(1);
});

test('each line of a derivation has its type, and its arrow reads aloud', async ({
  page,
  user,
}) => {
  await user.open({ view, source: 'μα.[α]x y', right: '(μα.[α]x) y', types: 1 });
  await expect(linesOf(page).locator('.typing-type')).toHaveText(Array(3).fill(/: A$/));
  const arrows = linesOf(page).locator('.line-arrow > span');
  await expect(arrows.last()).toHaveAccessibleName('is a reduct of the next, by');
});

test('the verdict does not wait for the strip', async ({ page, user }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    // A worker that is asked for the strip never answers, and cannot be replaced.
    Worker.prototype.terminate = () => {};
    Worker.prototype.postMessage = function (json) {
      if (json.includes('"op":"verdicts"')) this.isAskedForStrip = self.stripAsked = true;
      else if (json.includes('"op":"equivalent"')) self.verdictWorkers.add(this);
      if (!this.isAskedForStrip) post.call(this, json);
    };
    self.verdictWorkers = new Set();
  });
  await user.open(swapped);
  await page.waitForFunction(() => self.stripAsked);
  await user.type('g');
  await expect(verdict(page)).toContainText('Not equivalent');
  expect(await page.evaluate(() => self.verdictWorkers.size)).toBe(1);
});

test('unknown is not shown as a no', async ({ page, user }) => {
  const [source, right] = undecidedPair;
  await user.open({ view, source, right });
  await expect(verdict(page)).toContainText(/^Unknown.*may be equivalent or not/);
  await expect(page.locator('[data-theory="structural"]')).toContainText('unknown');
  await expect(page.locator('.mark-wrong')).toHaveCount(0);
});

test('input outside the theory is one click from a theory that takes it', async ({
  page,
  user,
}) => {
  await user.open({ ...swapped, theory: 'tau' });
  await expect(page.locator('.stage .notice.error')).toContainText('explicit substitution');
  await expect(verdict(page)).toHaveCount(0);
  await page.getByRole('button', { name: /^Switch to/ }).click();
  await expect(verdict(page)).toContainText('Equivalent under ≃');
});

test('a node lights its partner and its place in both terms, and the reverse', async ({
  page,
  user,
}) => {
  await user.open({ ...swapped, panel: 'nets' });
  const [left, right] = [sideOf(page, 'left'), sideOf(page, 'right')];
  const [nodes, places] = [page.locator('.net-node.lit'), page.locator('.mark-lit')];
  const paths = (side) =>
    side.locator('.net path').evaluateAll((all) => all.map((path) => path.getAttribute('d')));
  await expect(page.locator('.net')).toHaveCount(2);
  expect(await paths(right)).toEqual(await paths(left));

  await left.getByRole('button', { name: /^the substitution for x/ }).hover();
  await expect(nodes).toHaveText(['[x\\·]', '[a\\·]']);
  await expect(places).toHaveText(['[x\\u]', '[a\\u]']);
  await right.locator('.term .opening', { hasText: 'b' }).hover();
  await expect(nodes).toHaveText(['[y\\·]', '[b\\·]']);
  await page.mouse.move(0, 0);
  await expect(nodes).toHaveCount(0);

  await left.locator('.net [tabindex="0"]').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await user.button('Export').focus();
  await expect(places).toHaveText(['f', 'f']);

  const svg = await exported(page, user, /^<svg/);
  expect(svg).not.toContain('var(');
  const labels = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [...file.querySelectorAll('text')].map((node) => node.textContent);
  }, svg);
  expect(labels.filter((label) => label.startsWith('[')).sort()).toEqual([
    '[a\\·]',
    '[b\\·]',
    '[x\\·]',
    '[y\\·]',
  ]);
});

test('a large pair has its verdict, a windowed derivation and a word for its nets', async ({
  page,
  user,
}) => {
  await user.open(reversed(90));
  await expect(verdict(page)).toContainText('89 steps');
  await expect(linesOf(page).first()).toBeVisible();
  expect(await linesOf(page).count()).toBeLessThan(45);
  await user.press('Nets');
  await expect(page.getByText('too large to draw')).toBeVisible();
});

test('the verdict stands when its derivation is over a limit', async ({ page, user }) => {
  await user.open(reversed(4000));
  await expect(page.getByText('its derivation cannot be shown')).toContainText('limit');
  await expect(verdict(page)).toHaveAttribute('data-tone', 'good');
  await expect(verdict(page)).not.toContainText(/checker|the same/);
});

test('by hand, hints lead to the other side, and the link replays the moves', async ({
  page,
  user,
}) => {
  await user.open({ ...pops, panel: 'hand' });
  const lines = linesOf(page, 'Your derivation');
  for (const left of [3, 2, 1]) {
    await user.press('Hint');
    await expect(page.locator('.equivalence-hand')).toContainText(`takes ${left} step`);
    await page.locator('.equivalence-suggested').click();
    await expect(lines).toHaveCount(5 - left);
  }
  const reached = page.getByText('reached the right side in 3 steps');
  await expect(reached).toBeVisible();
  await user.press('Share');
  const link = await page.getByRole('textbox', { name: /link/i }).first().inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(reached).toBeVisible();
  await user.press('Back');
  await expect(lines).toHaveCount(3);
  await expect(reached).toHaveCount(0);
  await user.press('Restart');
  await expect(lines).toHaveCount(1);
});

test('by hand, the keyboard picks a part and applies an axiom to it', async ({ page, user }) => {
  await user.open({ view, source: 'μα.[α]x', right: 'x', panel: 'hand' });
  await page.locator('.equivalence-current [tabindex="0"]').press('Enter');
  const move = page.locator('.equivalence-move').filter({ hasText: /theta: x$/ });
  await move.press('Enter');
  await expect(page.getByText('reached the right side in 1 step')).toBeVisible();
  await expect(page.locator('.equivalence-current')).toBeFocused();
});

test('on a slide the derivation comes a line at a time, above its goal', async ({ page }) => {
  await page.goto('./slides/#/structural');
  const slide = page.locator('#structural');
  await expect(slide.locator('lambda-m > .fragment')).toHaveCount(3);
  const arrows = linesOf(slide).locator('.line-arrow > span');
  await expect(arrows).toHaveText(['⋯']);
  for (const expected of ['≃⋯', '≃≃⋯', '≃≃≃']) {
    await page.keyboard.press('ArrowRight');
    await expect(arrows).toHaveText([...expected]);
    await expect(
      linesOf(slide).nth(expected.replace('⋯', '').length).locator('.morph.moving'),
    ).toBeAttached();
  }
});
