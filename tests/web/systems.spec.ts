// ρ, θ, η, call by value and single replacement; and results by name.
import { request } from '../../build/wasm/module/index.js';
import { examples as checkExamples } from '../../web/src/views/check/examples.js';
import { examples } from '../../web/src/views/reduce/examples.js';
import { expect, exported, test } from './playground.js';

const callcc = 'use prelude\nsucc (callcc (λk.k 1))';
const labelsOf = (user) => user.lines.locator('.rule-label');
const redex = (scope, sign) => scope.locator(`[data-tag="${sign}"]`);

test('the examples with control reach the answers that they announce', async () => {
  const traceOf = (title) => {
    const { source, system, strategy } = examples.find((each) => title.test(each.title)).scene;
    return request({ op: 'trace', source, system, strategy });
  };
  const endOf = async (title) => (await traceOf(title)).steps.at(-1).object.text;
  expect(await endOf(/escapes/)).toBe('u w');
  expect((await traceOf(/returns a number/)).numeral).toBe(2);
  expect([await endOf(/By name/), await endOf(/By value/)]).toEqual(['u', 'v']);
  expect((await traceOf(/Single/)).steps.map(({ object }) => object.text)).toEqual([
    '([γ]f (μ_.[α′]x u) (μ_.[α]y))⟦α\\^α′ u⟧',
    '([γ]f (μ_.[α′]x u) (μ_.[α′]y u))⟦α\\^α′ u⟧',
    '[γ]f (μ_.[α′]x u) (μ_.[α′]y u)',
  ]);
});

test('θ, ρ, η and S₁ each have a handle of their own, and the menus follow the system', async ({
  page,
  user,
}) => {
  await user.open({ source: '(μα.[α]λx.f x) (μβ.[β]μγ.[β]u)', system: 'parigot' });
  await page.getByRole('checkbox', { name: 'η' }).check();
  await expect(user.redexes(0)).toHaveText(['μα.', '[α]', 'x', 'μγ.']);
  for (const [line, sign] of ['η', 'θ', 'ρ', 'θ'].entries())
    await redex(user.lines.nth(line), sign).click();
  await expect(user.terms.last()).toHaveText('f u');

  await page.getByLabel('Strategy').selectOption({ label: 'call by value' });
  await page.getByLabel('System').selectOption('single');
  await expect(page.getByRole('checkbox', { name: 'η' })).toHaveCount(0);
  await expect(page.getByLabel('Strategy').locator('option')).toHaveText([
    'normal order',
    'applicative order',
    'head',
    'call by name',
  ]);
  await user.paste('(f x x)[x\\u]');
  await redex(user.lines, 'S₁').nth(1).click();
  await expect(user.terms.last()).toHaveText('(f x u)[x\\u]');
});

test('C₁ and Rgc at one node are both clicked, kept in a link, and answered in a square', async ({
  page,
  user,
}) => {
  const source = '([γ]x)⟦β\\^α u⟧⟦α\\^δ v⟧';
  await user.open({ source, system: 'single' });
  for (const [sign, result] of [
    ['C₁', '([γ]x)⟦β\\^δ u · v⟧⟦α\\^δ v⟧'],
    ['Rgc', '([γ]x)⟦α\\^δ v⟧'],
  ]) {
    await redex(user.lines.first(), sign).click();
    await expect(user.terms).toHaveText([source, result]);
    await page.reload();
    await expect(labelsOf(user)).toHaveText([sign]);
  }
  await user.open({ view: 'bisimulation', source, right: source, system: 'single', depth: 1 });
  for (const sign of ['Rgc', 'C₁']) {
    await redex(page.locator('.square-row [data-side=left]').first(), sign).click();
    await expect(page.locator('.square-sides .rule-label')).toHaveText([sign, sign]);
  }
});

for (const system of ['lambda-mu', 'meaningful'])
  test(`a trace in ${system} goes on with ρ and θ, and keeps its steps`, async ({ page, user }) => {
    await user.open({ source: callcc, system, run: 1 });
    await expect(user.ending).toContainText('ρ would still apply');
    const before = await labelsOf(user).allTextContents();
    await user.ending.getByRole('button', { name: 'Go on with ρ and θ' }).click();
    await expect(labelsOf(user)).toHaveText([...before, 'ρ', 'θ']);
    await page.reload();
    await expect(page.locator('.reduce-result')).toContainText('the numeral 2');
    const source = await exported(page, user, /→theta/);
    expect(await request({ op: 'check', source })).toMatchObject({ valid: true });
  });

test('the jump goes on too, and is not offered by value', async ({ page, user }) => {
  await user.open({ source: callcc, jump: 1 });
  await user.press('Go on with ρ and θ');
  await expect(page.getByRole('region', { name: 'The normal form' })).toContainText(
    'The normal form in λμ with ρ and θ: the numeral 2.',
  );
  await user.open({ source: '(λx.x) y', system: 'by-value', run: 1 });
  await expect(labelsOf(user)).toHaveText(['βᵥ']);
  await expect(user.button('Jump to the normal form')).toHaveCount(0);
});

test('a link with η or a strategy that its system lacks is one click from a trace', async ({
  user,
}) => {
  await user.open({ source: '(λx.x) y', system: 'single', eta: 1, run: 1 });
  await user.press('Leave η out');
  await expect(labelsOf(user)).toHaveText(['dB', 'S₁', 'Sgc']);
  await user.open({ source: '(λx.x) y', system: 'plain', strategy: 'call-by-value', run: 1 });
  await user.press('Use normal order');
  await expect(labelsOf(user)).toHaveText(['dB']);
});

test('typed names are folded and open on a click; a stored link stays unfolded', async ({
  page,
  user,
}) => {
  const two = '(λf.λx.f (f x))';
  await user.open({ source: 'f 2', fold: 1, view: 'graph' });
  await expect(page.locator('[data-vertex]')).toHaveText(`f ${two}`);
  await user.open({ source: `f ${two}` });
  await user.editor.press('End');
  await page.keyboard.type(' y');
  await expect(user.terms).toHaveText([`f ${two} y`]);
  await page.keyboard.type(' 3');
  await expect(user.terms).toHaveText(['f 2 y 3']);
  await page.getByRole('button', { name: 'Open 2' }).click();
  await expect(user.terms).toHaveText([`f ${two} y 3`]);

  await user.paste('both = λg u v.g ((λx.x) u) ((λx.x) v)\nboth');
  await page.getByRole('button', { name: 'Open both, which has 2 redexes' }).click();
  await user.redexes(0).last().click();
  await expect(user.terms.last()).toHaveText('λg.λu.λv.g ((λx.x) u) v');

  await user.paste('use prelude\nsucc 1');
  await user.press('Graph');
  await expect(page.locator('[data-vertex]').first()).toHaveText('succ 1');
  await expect(page.locator('.graph-controls')).toContainText('1 normal form: the numeral 2.');
  await page.getByLabel('Fold names').uncheck();
  await expect(page.locator('[data-vertex]').first()).toContainText('λn.');
});

test('each example of Check is read, and only those that say so have a wrong step', async () => {
  for (const { title, scene } of checkExamples) {
    const { chain = '', system, exercise } = scene;
    if (chain.startsWith('use schemas')) {
      const { verdict } = await request({ op: 'test', source: chain });
      expect(verdict, title).toBe(/lacks|fails/.test(title) ? 'refuted' : 'unrefuted');
      continue;
    }
    const answer = await request({
      op: 'check',
      source: chain,
      system,
      exercise: exercise && { ...exercise, system },
    });
    expect(answer.valid, title).toBe(!/wrong|too far/.test(title));
  }
});

test('an element takes a system, η and a textbook strategy, and so does an exercise', async ({
  page,
  host,
}) => {
  const elements = `<lambda-m system="parigot" eta strategy="normal-order">λx.μα.[α]f x</lambda-m>
    <lambda-m view="check" system="by-value" start="f (μα.[β]y)">→ μα.[β]y</lambda-m>`;
  await page.goto(host.page(`<script src="element.js"></script>${elements}`));
  await expect(page.locator('.rule-label')).toHaveText(['θ', 'η', 'μᵥ']);
  await expect(page.getByText('Solved, in 1 step.')).toBeVisible();
});
