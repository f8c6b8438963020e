import { expect, test } from './playground.js';

const vertices = (page) => page.locator('[data-vertex]');
const picture = (page) => page.getByRole('toolbar', { name: 'Reduction graph' });
const viewBox = async (page) =>
  (await picture(page).getAttribute('viewBox')).split(' ').map(Number);

test('the graph marks normal forms and cycles, and a click opens the trace', async ({
  page,
  user,
}) => {
  await user.open({ view: 'graph', source: '(λx.λy.x) z ((λx.x x) (λx.x x))' });
  await expect(vertices(page)).toHaveCount(3);
  await expect(page.getByRole('button', { name: /on a cycle/ })).toHaveCount(2);
  await expect(page.locator('.graph-rule')).toHaveText(['β', 'β', 'β', 'β']);
  await user.press('Export');
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/^<svg .*>β</s);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /a normal form/ }).click();
  await expect(user.terms).toHaveCount(3);
  await expect(user.terms.last()).toHaveText('z');
});

test('a drag pans without clicking, and the buttons zoom', async ({ page, user }) => {
  await user.open({ view: 'graph', source: '(λx.x x) ((λy.y) z)' });
  await vertices(page).first().hover();
  const [x, , width] = await viewBox(page);
  const start = await vertices(page).first().boundingBox();
  await page.mouse.down();
  await page.mouse.move(start.x + start.width / 2 + 100, start.y + 10, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await viewBox(page))[0]).toBeLessThan(x - 50);
  await user.press('Zoom in');
  await expect.poll(async () => (await viewBox(page))[2]).toBeLessThan(width);
  await user.press('Fit the whole graph');
  await expect.poll(async () => (await viewBox(page))[0]).toBeCloseTo(x);
});

test('an endless graph stops at its budget, and grows by keyboard', async ({ page, user }) => {
  await user.open({ view: 'graph', source: '(λx.x x y) (λx.x x y)' });
  await expect(vertices(page)).toHaveCount(24);
  await vertices(page).first().focus();
  for (let step = 0; step < 24; step++) await page.keyboard.press('ArrowDown');
  await expect(user.button('Show its reducts')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(vertices(page)).toHaveCount(25);
  await expect(vertices(page).nth(23)).toBeFocused();
  await expect(vertices(page).last()).toBeInViewport();
  await user.press('Show more');
  await expect(vertices(page)).toHaveCount(60);
  await page.reload();
  await expect(vertices(page)).toHaveCount(60);
});

test('a switch merges ≃-equivalent nodes', async ({ page, user }) => {
  await user.open({ view: 'graph', source: 'x[a\\u][b\\v][c\\u][d\\v]', system: 'meaningful' });
  await expect(vertices(page)).toHaveCount(12);
  await page.getByLabel(/^Merge/).check();
  await expect(vertices(page)).toHaveCount(9);
  await expect(page.getByText('12 objects in 9 classes')).toBeVisible();
});
