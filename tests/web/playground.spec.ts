import { expect, test } from './playground.js';

test('a typed term is clicked to its normal form, made plain, and a derivation is found', async ({
  page,
  user,
}) => {
  await page.goto('./');
  await user.type('(mu \\alpha.[\\alpha]x (mu \\beta.[\\alpha]w)) y z');
  await expect(user.terms).toHaveText(['(μα.[α]x (μβ.[α]w)) y z']);
  await user.redexes(0).click();
  await user.redexes(1).click();
  await expect(user.terms.last()).toHaveText('μα.[α]x (μβ.[α]w y z) y z');
  await expect(user.ending).toHaveText('Normal form after 2 steps.');

  await user.press('Plain form');
  const region = (name) => page.getByRole('region', { name, exact: true }).locator('.term');
  await expect(region('Plain form')).toHaveText(
    /^μ(\S+)\.\(\[α\]x \(μβ\.\[α\]w\)\)⟦α\\\^\1 y · z⟧$/,
  );
  await expect(region('Its expansion')).toHaveText(
    /^μ(\S+)\.\[\1\]\(μα\.\[α\]x \(μβ\.\[α\]w\)\) y z$/,
  );
  await expect(region('Its projection')).toHaveText(/^μ(\S+)\.\[\1\]x \(μβ\.\[\1\]w y z\) y z$/);
  const measures = (await page.locator('.plain-measure').allTextContents()).map((text) =>
    Number(text.replace(/\D/g, '')),
  );
  expect(measures).toHaveLength(4);
  for (const line of [1, 2, 3]) expect(measures[line]).toBeLessThan(measures[line - 1]);

  await user.view('Equivalence');
  await page
    .getByLabel('Left term', { exact: true })
    .fill('[β](μγ.[β](μδ.[ω]x y (μ_.[γ]v))[y\\u])[x\\u]');
  await page
    .getByLabel('Right term', { exact: true })
    .fill('[β](μδ.[β](μγ.[ω]x y (μ_.[γ]v))[x\\u])[y\\u]');
  const derivation = page.getByRole('list', { name: 'Derivation' });
  await expect(derivation.locator('.rule-label')).toHaveCount(3);
  await expect(derivation.locator('.term').last()).toHaveText(
    '[β](μδ.[β](μγ.[ω]x y (μ_.[γ]v))[x\\u])[y\\u]',
  );
});

test('a nested redex shows its extent and rule, and an earlier line can be branched from', async ({
  page,
  user,
}) => {
  await user.open({ source: '(λx.f x x) ((λy.y) u)', run: 1 });
  await expect(user.ending).toHaveText('Normal form after 3 steps.');
  await user.redexes(0).nth(1).hover();
  await expect(page.locator('.pointed')).toHaveText('((λy.y) u)');
  await expect(page.locator('.term .tag:visible')).toHaveAttribute('data-rule', 'β');
  await expect(page.locator('.in-scope')).toHaveText(['y', 'y']);
  await user.redexes(0).nth(1).click();
  await expect(user.terms).toHaveText(['(λx.f x x) ((λy.y) u)', '(λx.f x x) u']);
  await expect(page.locator('.mark-redex')).toHaveText('((λy.y) u)');
  await expect(page.locator('.mark-became')).toHaveText('u');
  await user.press('Step');
  await expect(user.ending).toHaveText('Normal form after 2 steps.');
  await user.press('Back');
  await expect(user.lines).toHaveCount(2);
});

test('a binder lights its own occurrences, not those of a namesake', async ({ page, user }) => {
  await user.open({ source: 'a (λa.μa.[a]a) (λa.a)' });
  await page.locator('.term [data-sign="3"]').hover();
  const lit = page.locator('.in-scope');
  await expect(lit).toHaveCount(2);
  await expect(lit.last()).toHaveAttribute('data-node', '6');
});

test('an occurrence lights its binder, and pointing leaves the term as it was', async ({
  page,
  user,
}) => {
  const source = 'g yy (λyy.yy (μα.[α]g yy)) z[z\\yy]';
  await user.open({ source, system: 'lambda-m' });
  await expect(user.redexes(0)).toHaveCount(1);
  const placeOf = (offset) =>
    user.terms.first().evaluate((term, rest) => {
      const walker = document.createTreeWalker(term, NodeFilter.SHOW_TEXT);
      while (rest >= walker.nextNode().length) rest -= walker.currentNode.length;
      const range = new Range();
      range.setStart(walker.currentNode, rest);
      range.setEnd(walker.currentNode, rest + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, offset);
  const [endBefore] = await placeOf(source.length - 1);
  for (const [offset, lit] of [
    [source.indexOf('yy))'), ['yy', 'yy', 'yy']],
    [source.indexOf('α]'), ['α', 'α']],
    [source.indexOf('yy'), ['yy', 'yy']],
    [source.indexOf('z'), ['z', 'z']],
    [0, ['g', 'g']],
  ]) {
    await page.mouse.move(...(await placeOf(offset)));
    await expect(page.locator('.in-scope')).toHaveText(lit);
  }
  await expect(user.terms).toHaveText([source]);
  expect((await placeOf(source.length - 1))[0]).toBeCloseTo(endBefore, 0);
  await page.mouse.move(0, 0);
  await expect(page.locator('.in-scope')).toHaveCount(0);
});

test('pointing leaves a selection as it is', async ({ page, user }) => {
  await page.clock.install();
  await user.open({ source: 'g y y y y (λz.y)' });
  const selected = () => page.evaluate(() => String(getSelection()));
  await user.terms.locator('[data-node="0"]').evaluate((term) => {
    const run = document.createTreeWalker(term, NodeFilter.SHOW_TEXT).nextNode();
    getSelection().setBaseAndExtent(run, 2, run, 7);
  });
  const { x, y, width, height } = await page.locator('.term .prefix').boundingBox();
  const pointAtY = async () => {
    await page.mouse.move(0, 0);
    await page.mouse.move(x + width + 4, y + height / 2);
    await page.clock.runFor(500);
  };
  await pointAtY();
  expect(await selected()).toBe('y y y');
  await page.evaluate(() => getSelection().removeAllRanges());
  await pointAtY();
  await expect(page.locator('.in-scope')).toHaveCount(5);
});

test('a press that is given up takes no step, and is not mistaken for the next', async ({
  page,
  user,
}) => {
  const source = 'g ((λx.x) u) ((λy.y) v)';
  await user.open({ source });
  await user.redexes(0).last().hover();
  await page.mouse.down();
  await page.mouse.move(0, 0);
  await page.mouse.up();
  await page.mouse.click(0, 0);
  await expect(user.terms).toHaveText([source]);
  await user.press('Step');
  await expect(user.terms).toHaveText([source, 'g u ((λy.y) v)']);
  await user.redexes(0).last().click({ delay: 200 });
  await expect(user.terms).toHaveText([source, 'g ((λx.x) u) v']);
});

test('long lines off the screen follow the typing too', async ({ page, user }) => {
  await user.open({ source: `h${' ((λx.f x x) (λy.y))'.repeat(30)} z`, run: 1 });
  await expect(user.terms).toHaveCount(31);
  await expect(user.terms.last()).not.toBeInViewport();
  await page.locator('.cm-content').press('Control+End');
  for (const [key, ending] of [
    ['1', / z1$/],
    ['Backspace', / z$/],
    ['1', / z1$/],
  ]) {
    await page.keyboard.press(key);
    await expect(user.terms).toHaveText(Array(31).fill(ending));
  }
});

test('the keyboard alone reduces a term, and the focus follows the trace', async ({
  page,
  user,
}) => {
  await user.open({ source: '(λx.f x x) ((λy.y) u)' });
  await expect(user.redexes(0)).toHaveCount(2);
  await user.button('Restart').press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator(':focus')).toHaveAccessibleName(
    'beta redex: open lambda y dot y close, applied to u',
  );
  await page.keyboard.press('Enter');
  await expect(user.redexes(1)).toBeFocused();
  await page.keyboard.press('Space');
  await expect(user.terms.last()).toHaveText('f u u');
  await page.keyboard.press('b');
  await expect(user.lines).toHaveCount(2);
  await page.keyboard.press('/');
  await page.keyboard.type('s ');
  await expect(user.terms).toHaveText(['s (λx.f x x) ((λy.y) u)']);
  await page.keyboard.press('Control+Enter');
  await expect(user.ending).toHaveText('Normal form after 1 step.');
  await page.keyboard.press('Escape');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Reference' })).toBeVisible();
});

test('single-key shortcuts can be switched off, and stay off', async ({ page, user }) => {
  await user.open({ source: '(λx.x) y' });
  await user.press('Reference');
  await user.press('Keys');
  await page.getByLabel('Single-key shortcuts').uncheck();
  await page.reload();
  await user.settled();
  for (const key of 's2') await page.keyboard.press(key);
  await expect(user.button('Back')).toBeDisabled();
  await page.keyboard.press('Control+Enter');
  await expect(user.lines).toHaveCount(2);
});

test('a pair outside the theory or the system is one click from an answer', async ({
  page,
  user,
}) => {
  const pair = { source: 'x[x\\u]', right: 'y[y\\u]' };
  for (const [fields, refuser, title] of [
    [{ view: 'bisimulation' }, 'λμ', 'Holds'],
    [{ view: 'bisimulation', theory: 'tau' }, 'τ', 'Holds'],
    [{ view: 'correspondence' }, 'τ', 'Equivalent'],
  ]) {
    await user.open({ ...pair, ...fields });
    const notice = page.locator('.notice.error');
    await expect(notice).toContainText(`which ${refuser} does not have.`);
    await notice.getByRole('button').click();
    await expect(page.locator('.finding-title')).toHaveText(title);
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true });
  test('a tap takes a step, and a long term wraps', async ({ page, user }) => {
    await user.open({ source: 'use prelude\nmul 3 (pred 4)' });
    await user.redexes(0).first().tap();
    await expect(user.lines).toHaveCount(2);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test('a renaming is pointed out, and a weak strategy claims no normal form', async ({
  page,
  user,
}) => {
  await user.open({ source: '(λx.λy.(λz.z) x y) y', strategy: 'weak-head', run: 1 });
  await expect(user.lines.last()).toContainText('y is renamed y′');
  await expect(page.locator('.mark-renamed')).toHaveText('λy′.');
  await expect(user.ending).toContainText('Weak head normal form after 1 step. Redexes remain');
});

test('a head normal form is called one by value where β waits for a value', async ({ user }) => {
  const source = '(λx.u) ((λz.z) y)';
  await user.open({ source, system: 'by-value', strategy: 'weak-head', run: 1 });
  await expect(user.ending).toContainText('Weak head normal form by value. Redexes remain');
});

test('a label opens its rule and says why it applies; a meaningful step unfolds', async ({
  page,
  user,
}) => {
  await user.open({ source: '([γ]x (μ_.[α]λy.y))⟦α\\^β u⟧' });
  await user.press('Reduce it in ΛM');
  await user.press('Run');
  await expect(user.lines.locator('.rule-label')).toHaveText(['Nnl', 'dB', 'S']);
  await expect(page.locator('.line.quiet .rule-label')).toHaveText('dB');
  await page.locator('.rule-label').first().click();
  await expect(page.locator('.law-schema')).toContainText('C⟨[α]t⟩');
  await expect(page.locator('.law-why')).toContainText('argument');
  await page.keyboard.press('Escape');

  await page.getByLabel('System').selectOption('meaningful');
  await expect(user.lines.locator('.rule-label')).toHaveText(['Nnl', 'S']);
  await user.button('unfold').first().click();
  await page.reload();
  await expect(
    page.getByRole('list', { name: 'The step, unfolded' }).locator('.rule-label'),
  ).toHaveText(['Nnl', 'dB']);
});

test('names and numerals are folded back, and a result is read as a numeral', async ({
  page,
  user,
}) => {
  await user.open({ source: 'use prelude\nplus 2 3', run: 1, fold: 1 });
  await expect(user.ending).toContainText('the numeral 5');
  await expect(user.terms.first()).toHaveText('plus 2 3');
  await expect(user.terms.last()).toHaveText('5');
  await page.getByLabel('Fold names').uncheck();
  await expect(user.terms.last()).toHaveText('λf.λx.f (f (f (f (f x))))');

  await user.open({ source: 'use prelude\neq (fact 4) 24', fold: 1 });
  await user.press('Jump to the normal form');
  await expect(page.getByRole('region', { name: 'The normal form' })).toContainText(
    'the boolean true',
  );
});

test('the chosen theme outlasts a reload', async ({ page, user }) => {
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.goto('./');
  const light = await paper();
  await user.press('Switch between light and dark');
  await page.reload();
  await expect.poll(paper).not.toBe(light);
});
