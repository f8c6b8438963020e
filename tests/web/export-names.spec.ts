import { request } from '../../build/wasm/module/index.js';
import { expect, exported, test } from './playground.js';

const sum = 'use prelude\nadd 2 3';
const dialog = (page) => page.getByRole('dialog');
const preview = (page) => dialog(page).getByRole('textbox');
const bare = (text) => text.replace(/\s/g, '');

/** The objects of an exported chain, without its definitions, arrows and comments. */
const objectsIn = (text) =>
  text
    .split('\n')
    .filter((line) => line && !/^(use |--|\S+ = )/.test(line))
    .map((line) => bare(line.replace(/^[→←⇝⇜≃=]\S* /, '')));

test('a trace is exported by name in each format, and written out on request', async ({
  page,
  user,
}) => {
  await user.open({ source: sum, names: 1, run: 1 });
  await expect(user.terms.last()).toHaveText('5');
  const source = await exported(page, user, /^use prelude\nadd 2 3\n.*→beta 5\n$/s);
  expect(objectsIn(source)).toEqual((await user.terms.allTextContents()).map(bare));
  expect(await request({ op: 'check', source })).toMatchObject({ valid: true, stepCount: 6 });

  await user.press('Export');
  for (const format of ['LaTeX', 'Beamer']) {
    await user.press(format);
    await expect(preview(page)).toHaveValue(/% use prelude\n.*\\mathit\{add\}\\,2\\,3/s);
  }
  await dialog(page).getByLabel('Fold names').uncheck();
  await expect(preview(page)).toHaveValue(/\\begin\{frame\}.*\(\\lambda m\./s);
  await user.press('Text');
  await expect(preview(page)).toHaveValue(/^\(λm\./);
  await user.press('Close');
  await expect(user.terms.last()).toHaveText('5');

  await page.getByLabel('Fold names').uncheck();
  await exported(page, user, /^\(λm\./);
});

test('a name that the screen has opened is written out, by a click or for a redex', async ({
  page,
  user,
}) => {
  await user.open({ source: 'slow = λf.(λx.x) f\ng slow 2', names: 1, run: 1 });
  await expect(user.terms.last()).toHaveText(/2$/);
  await exported(page, user, 'g (λf.(λx.x) f) 2\n→beta g (λf.f) 2\n');
  await user.terms.last().locator('.folded').click();
  await exported(page, user, 'g (λf.(λx.x) f) 2\n→beta g (λf.f) (λf.λx.f (f x))\n');
});

test('a numeral that arises in a text without names is exported as it is shown', async ({
  page,
  user,
}) => {
  await user.open({ source: '(λy.y) (λf.λx.f (f x))', fold: 1, run: 1 });
  await exported(page, user, '(λy.y) 2\n→beta 2\n');
});

for (const [name, scene] of Object.entries({
  'Plain form': { view: 'plain', source: '(λy.g y) 2' },
  'a derivation': { view: 'equivalence', source: 'μα.[α]g 2', right: 'g 2' },
  'a conversion': { view: 'equivalence', source: '(λy.g y) 2', right: 'g 2', convert: 1 },
  Bisimulation: {
    view: 'bisimulation',
    source: '(μα.[α]g y)[y\\2]',
    right: '(g y)[y\\2]',
    system: 'meaningful',
    squares: 'l0',
  },
  Correspondence: { view: 'correspondence', source: 'μα.[α](λy.g y) 2', right: '(λy.g y) 2' },
  Check: { view: 'check', chain: '(λy.g y) 2\n→ g 2' },
}))
  test(`${name} is exported by name, as a text that checks`, async ({ page, user }) => {
    await user.open({ ...scene, names: 1 });
    await expect(page.locator('.folded').first()).toBeVisible();
    const source = await exported(page, user, /2/);
    expect(source).not.toContain('λf');
    expect(await request({ op: 'check', source })).toMatchObject({ valid: true });
    await user.press('Export');
    await user.press('LaTeX');
    await expect(preview(page)).toHaveValue(/\\begin(?!.*lambda f).*[ ,]2/s);
  });

test('a graph is exported by name, and its dialog can write the names out', async ({
  page,
  user,
}) => {
  await user.open({ view: 'graph', source: 'use prelude\nsucc 1', names: 1 });
  await expect(page.locator('.graph-board svg')).toContainText('succ');
  await user.press('Export');
  await expect(preview(page)).toHaveValue(/<svg.*succ/s);
  await user.press('TikZ');
  await expect(preview(page)).toHaveValue(/\\mathit\{succ\}/);
  await dialog(page).getByLabel('Fold names').uncheck();
  await expect(preview(page)).toHaveValue(/tikzpicture.*\\lambda\s+n\./s);
  await expect(preview(page)).not.toHaveValue(/\\mathit\{succ\}/);
});
