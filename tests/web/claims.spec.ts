import { request } from '../../build/wasm/module/index.js';
import { axioms } from '../../web/src/reference/axioms.js';
import { paperSections, paperStatements, sceneOfStatement } from '../../web/src/reference/paper.js';
import { rules } from '../../web/src/reference/rules.js';
import { blankScene } from '../../web/src/scene.js';
import { retype } from './hosting.js';
import { expect, test } from './playground.js';

const finding = (page) => page.locator('.finding');
const claimIn = (page) => page.getByRole('region', { name: 'Claim' });
const dB = 'L⟨λx.t⟩ u\n→dB L⟨t[x\\u]⟩';
const claim = (text) => ({ view: 'check', chain: `use schemas\n${text}` });
const assumed = (source, right, system = 'meaningful') => ({
  view: 'bisimulation',
  assume: 1,
  source,
  right,
  system,
});

test('a claim is offered its first line, refuted, and rescued by one condition', async ({
  page,
  user,
}) => {
  await user.open({ view: 'check', chain: dB });
  await user.press('Add `use schemas`');
  await expect(claimIn(page)).toContainText('L⟨λx.t⟩ u →dB L⟨t[x\\u]⟩');
  await expect(finding(page)).toContainText('Refuted');
  await user.press('Add the condition');
  await expect(user.editor).toContainText('where fc(u, L)');
  await expect(finding(page)).toContainText('No counterexample found');
  await expect(finding(page)).toContainText('no proof');
  await expect(page.locator('[data-tone="good"], .notice.good, .check-valid')).toHaveCount(0);
  await expect(page.locator('main')).not.toContainText(/valid|holds|✓/i);
});

test('a system under an arrow has its short name', async ({ page, user }) => {
  await user.open(claim('(λx.t) u\n→plain t[x\\u]\n→lambda-m t{x\\u}'));
  await expect(claimIn(page).locator('.law-arrow sub')).toHaveText(['plain', 'ΛM']);
});

test('the editor sets a label apart, even one with a hyphen or a tilde', async ({ page, user }) => {
  await user.open(claim('t\n→lambda-m t\n≃es3,laurent-es t\n≃σ̃₁ t'));
  await expect(page.locator('.check-label')).toHaveText(['lambda-m', 'es3,laurent-es', 'σ̃₁']);
});

test('a condition is switched off and on, and the link keeps which', async ({ page, user }) => {
  await user.open(claim(`where fc(u, L)\n${dB}`));
  await page.getByRole('checkbox', { name: /fc/ }).uncheck();
  await expect(finding(page)).toContainText('Refuted');
  await page.reload();
  await user.press('Switch it back on');
  await expect(finding(page)).toContainText('No counterexample found');
  await expect(page.getByRole('checkbox', { name: /fc/ })).toBeChecked();
});

test('a search is made longer, shows its progress, and is stopped', async ({ page, user }) => {
  await user.open(claim('t[x\\u]\n→S t{x\\u}'));
  await expect(finding(page)).toContainText('in 3,000 instances');
  await user.press('Try longer');
  await expect(finding(page)).toContainText('in 30,000 instances', { timeout: 25_000 });

  await user.open({ ...claim('where o ≃*tau p\nP(o)\n≃*structural P(p)'), effort: 3 });
  await expect(page.getByText(/Working… [\d,]+ instances/)).toBeVisible();
  await user.press('Stop');
  await expect(page.getByText('Stopped before there was an answer.')).toBeVisible();
  await expect(page.locator('.finding:not([inert] *)')).toHaveCount(0);
});

test('a fault in a claim is told once, and a chain is a chain again', async ({ page, user }) => {
  await user.open(claim(dB));
  await expect(finding(page)).toContainText('Refuted');
  await retype(user.editor, `use schemas\nwhere fc(u\n${dB}`);
  await expect(page.locator('.notice.error')).toHaveCount(1);
  await expect(page.locator('[inert] .finding')).toHaveCount(1);
  await retype(user.editor, '(λx.t) u\n→ t');
  await expect(page.getByText('The step is valid.')).toBeVisible();
  await expect(claimIn(page)).toHaveCount(0);
});

for (const [view, text, shown] of [
  ['Reduce', dB, '[data-tag]'],
  ['Reduce', 'L⟨t[x\\u]⟩\n←dB L⟨λx.t⟩ u', '[data-tag]'],
  ['Equivalence', '[β]μα.c\n≃*structural c{α\\β}', '.finding[data-tone="bad"]'],
  ['Bisimulation', 'P(O⟨[β]μα.c⟩)\n∼meaningful P(O⟨c{α\\β}⟩)', '.square-missing'],
])
  test(`a counterexample to ${text.replace('\n', ' ')} opens in ${view}`, async ({
    page,
    user,
  }) => {
    await user.open(claim(text));
    await user.press(`Open in ${view}`);
    await expect(user.button(view)).toHaveAttribute('aria-current', 'true');
    await expect(page.locator(shown).first()).toBeVisible();
    await page.goBack();
    await expect(claimIn(page)).toBeVisible();
  });

test('Bisimulation assumes an equation, and finds a context that breaks it', async ({
  page,
  user,
}) => {
  await user.open({ ...assumed('μα.[α]t', 't'), assume: 0 });
  await page.getByRole('checkbox', { name: 'Assume this equation' }).check();
  await expect(finding(page)).toContainText('Refuted');
  await expect(page.locator('.square-missing')).toBeVisible();
  await user.press('Add the condition');
  await expect(finding(page)).toContainText('No counterexample found');
  await page.getByRole('combobox', { name: 'System' }).selectOption('lambda-mu');
  await expect(finding(page)).toContainText('Refuted');
});

test('sides that do not fit each other are told so, once', async ({ page, user }) => {
  await user.open(assumed('μα.c', 'c'));
  await expect(page.locator('.notice.error')).toHaveText(/One side is a term/);
});

test('a pair that its theory does not relate is still tried for bisimilarity', async ({
  page,
  user,
}) => {
  const pair = { view: 'bisimulation', source: '(λx.x) y', theory: 'laurent' };
  await user.open({ ...pair, right: '(λx.z) y' });
  await expect(finding(page)).toContainText(/Not related.*bisimilar all the same/s);
  await user.open({ ...pair, right: '(λx.x) ((λx.z) y)' });
  await expect(finding(page)).toContainText('Nor are they bisimilar');
  await expect(page.getByRole('region', { name: 'Bisimilarity' })).toContainText('no step');
});

test('a chain with ∼ is checked, and is not exported', async ({ page, user }) => {
  await user.open({ view: 'check', chain: '(λx.x) y\n∼lambda-mu (λx.z) y' });
  await expect(page.getByText('The step is valid.')).toBeVisible();
  await expect(user.button('Export')).toHaveCount(0);
});

test('a schema is reduced as one instance, and then as another', async ({ page, user }) => {
  await user.open({ source: 'use schemas\n(λx.t) u', run: 1 });
  const note = page.getByText(/This is one instance/);
  await expect(note).toBeVisible();
  const first = await user.terms.first().textContent();
  // The value of t uses the binder above it.
  expect(first).toMatch(/λx\..*x/);
  await user.press('Another instance');
  await expect(user.terms.first()).not.toHaveText(first);
  const second = await user.terms.first().textContent();
  await page.reload();
  await expect(user.terms.first()).toHaveText(second);

  await retype(user.editor, '(λx.t) u');
  await expect(user.terms.last()).toHaveText('t');
  await expect(note).toHaveCount(0);
});

test('two schemas share their values, in every instance', async ({ page, user }) => {
  await user.open({
    view: 'bisimulation',
    system: 'meaningful',
    source: 'use schemas\nwhere x ∉ v\n(t v)[x\\u]',
    right: 'use schemas\nt[x\\u] v',
    instance: 2,
  });
  await expect(finding(page)).toContainText('Holds');
  await page.locator('.square [data-tag]').first().click();
  await expect(page.locator('[data-closed="true"]')).toHaveCount(1);
  await user.press('Another instance');
  await expect(page.locator('[data-closed]')).toHaveCount(0);
  await user.press('Equivalence');
  await expect(finding(page).first()).toHaveAttribute('data-tone', 'good');
});

test('a fault in a schema is shown in its editor', async ({ page, user }) => {
  await user.open({ view: 'equivalence', source: 'use schemas\nt', right: 'use schemas\nL⟨t' });
  await expect(page.locator('.notice.error')).toHaveCount(1);
  await expect(page.locator('.editor').last().locator('.notice.error')).toHaveCount(1);
});

test('a rule of the reference opens as a claim, with the conditions that it shows', async ({
  page,
  user,
}) => {
  await user.open();
  await user.press('Reference');
  await user.press('Rules');
  await expect(page.getByRole('listitem').filter({ has: user.button('Test N') })).toContainText(
    'α ∉ LCC, α ∉ t, LCC captures nothing in s and LCC does not capture α′',
  );
  await user.press('Test N');
  await expect(finding(page)).toContainText('No counterexample found');
  await expect(claimIn(page).getByRole('checkbox')).toHaveCount(4);
  await claimIn(page).getByRole('checkbox').first().uncheck();
  await expect(finding(page)).toContainText('Refuted');
});

test('Examples has the paper, section by section', async ({ page, user }) => {
  await user.open();
  await user.press('Examples');
  await page.getByText('The paper, section by section').click();
  await page.getByText('The strong bisimulation', { exact: true }).click();
  await user.press('≃ lacks σ̃₈');
  await expect(finding(page)).toContainText('Refuted');
});

// The protocol's tests run these texts in full. Here it is the request that Check makes of them.
test('each law and each statement of the paper opens with its verdict', async () => {
  test.slow();
  const tested = (source, verdict) =>
    request({ op: 'test', source, maxInstances: verdict === 'refuted' ? undefined : 150 });
  for (const { name, claim: source } of [...rules, ...Object.values(axioms).flat()]) {
    const { verdict, reached } = await tested(source);
    expect([verdict, ...reached.rules, ...reached.axioms], source).toEqual(['unrefuted', name]);
  }
  for (const statement of paperStatements) {
    const { chain: source, theory, system } = { ...blankScene, ...sceneOfStatement(statement) };
    const answer = await request({ op: 'check', source, theory, system });
    const { verdict } = answer.ok ? answer : await tested(source, statement.verdict);
    expect(verdict, statement.title).toBe(statement.verdict);
    expect(paperSections[statement.section]).toBeDefined();
  }
});

test('a claim shows the letters that stand for themselves, and mends a w', async ({
  page,
  user,
}) => {
  await user.open(claim('over lambda\n(λx.t) w\n→beta t{x\\w}'));
  await expect(claimIn(page)).toContainText('Here x and w stand for themselves.');
  await user.press('Write u for w');
  await expect(user.editor).toContainText('t{x\\u}');
  await expect(claimIn(page)).toContainText('Here x stands for itself.');
});

test('a verdict shows what it left out, with an example', async ({ page, user }) => {
  // Most instances are skipped, so far more than the budget are made.
  test.slow();
  const longSearch = { timeout: 60_000 };
  await user.open(claim('over lambda-m\no\n→*mu,beta o↓'));
  await expect(finding(page)).toContainText('Not tested in full', longSearch);
  await expect(finding(page)).toContainText(/\d instances were skipped because .* with o = x\[x/);
  await user.open(claim('o\n≃*structural P(o)'));
  await expect(finding(page)).toContainText(
    'No counterexample found among plain forms',
    longSearch,
  );
});
