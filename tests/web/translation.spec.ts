import { audit } from './audit.js';
import { expect, test } from './playground.js';

const regionIn = (page) => page.getByRole('region', { name: 'Translation', exact: true });
const shownIn = (page) => regionIn(page).locator('.plain-display');
const choose = (page, label) => regionIn(page).getByRole('combobox').selectOption({ label });

test('a term is translated as it was typed, and the choice survives a reload and a link', async ({
  page,
  context,
  user,
}) => {
  await user.open({ view: 'plain', source: '(λx.λy.y x) f' });
  await user.settled();
  await expect(shownIn(page)).toHaveCount(0);
  await choose(page, 'de Bruijn indices');
  await expect(shownIn(page)).toHaveText('(λ λ 0 1) f');
  await expect(user.button('Open as a term')).toHaveCount(0);
  await choose(page, 'S, K and I');
  await expect(shownIn(page)).toHaveText('S (K (S I)) K f');
  await audit(page, 'a translation');

  await page.reload();
  await expect(shownIn(page)).toHaveText('S (K (S I)) K f');
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(shownIn(other)).toHaveText('S (K (S I)) K f');
});

test('a translation opens as a term that reduces, and Back returns to its source', async ({
  page,
  user,
}) => {
  const source = '(λx.λy.y x) a b';
  await user.open({ view: 'plain', source, system: 'lambda-m', translation: 'combinators' });
  await user.press('Open as a term');
  await expect(user.editor).toContainText('S (K (S I)) K a b');
  await user.press('Run');
  await expect(user.terms.last()).toHaveText('b a');
  await page.goBack();
  await page.goBack();
  await expect(user.editor).toHaveText(source);
  await expect(shownIn(page)).toHaveText('S (K (S I)) K a b');
});

test('a translation says what it changed first, or why there is none', async ({ page, user }) => {
  await user.open({ view: 'plain', source: '[a]x[x\\a]', translation: 'cps-name' });
  await expect(shownIn(page)).toHaveText('(λk.a k) a′');
  await expect(regionIn(page)).toContainText('This translates the projection');
  await expect(regionIn(page)).toContainText('The free name a is written a′');

  await user.open({ view: 'plain', source: 'λx.x', translation: 'de-bruijn' });
  await expect(shownIn(page)).toHaveText('λ 0');
  await user.paste('μα.[α]x');
  await expect(regionIn(page).locator('.notice.error')).toContainText('only a λ-term');
  await expect(shownIn(page)).toHaveCount(0);
});
