import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './playground.js';

/** Audits the page as it stands, in light and then, for its colours, in dark. */
async function audit(page, what) {
  const listed = ({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  const axe = () => new AxeBuilder({ page }).setLegacyMode();
  expect.soft(listed(await axe().analyze()), `${what}, light`).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect
    .soft(
      listed(await axe().withTags('cat.color').disableRules('color-contrast-enhanced').analyze()),
      `${what}, dark`,
    )
    .toEqual([]);
}

const pair = { source: '(t x y)[y\\v][x\\u]', right: '(t x y)[x\\u][y\\v]' };
const scenes = {
  Reduce: { source: '(λx.λy.μα.[α]x) y u v', system: 'lambda-m', run: 1, jump: 1, types: 1 },
  'Plain form, in the tour': { tour: 'plain' },
  'a derivation': { view: 'equivalence', ...pair },
  'a refutation and its nets': {
    view: 'equivalence',
    ...pair,
    right: '(t x y)[x\\u]',
    panel: 'nets',
  },
  'axioms by hand': { view: 'equivalence', ...pair, panel: 'hand' },
  'a closed square': { view: 'bisimulation', ...pair, system: 'meaningful', squares: 'l0' },
  'a broken square': {
    view: 'bisimulation',
    source: '(μα.[α]x) y',
    right: 'x y',
    theory: 'laurent',
    squares: 'l0',
  },
  Correspondence: { view: 'correspondence', source: '(μα.[α]x) y', right: 'x y' },
  Graph: { view: 'graph', source: '(λx.x x) ((λy.y) u)' },
  Check: { view: 'check', chain: '(λx.x) ((λy.y) u)\n→beta (λy.y) u\n→mu v' },
};

for (const [name, fields] of Object.entries(scenes))
  test(`axe finds nothing in ${name}`, async ({ page, user }) => {
    await user.open(fields);
    await user.settled();
    await audit(page, name);
  });

test('axe finds nothing in an error, the menu, a rule or the reference', async ({ page, user }) => {
  await user.open({ source: '(λx.x) y', run: 1 });
  await page.locator('.rule-label').click();
  await audit(page, 'a rule');
  await user.editor.fill('t[u/x]');
  await expect(page.locator('.notice.error')).toBeVisible();
  await user.press('Examples');
  await audit(page, 'an error and the menu');
  await user.press('Reference');
  for (const part of ['Notation', 'Axioms', 'Keys']) {
    await user.press(part);
    await audit(page, part);
  }
});

test('a step reads aloud with its rule, its redex and its result', async ({ user }) => {
  await user.open({ source: '(μα.[α]x) y', system: 'lambda-m', choices: '_' });
  await expect(user.lines.last()).toMatchAriaSnapshot(`
    - listitem:
      - img "reduces by"
      - 'button "dM: show the rule"'
      - 'toolbar "result: mu α prime dot open to α send x close, replacing α by α prime with stack y end replacement end result"':
        - button "N redex"
  `);
});
