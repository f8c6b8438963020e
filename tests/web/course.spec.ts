import { audit } from './audit.js';
import { expect, test } from './playground.js';

test('the course is listed in order, and its sheets show no model answer', async ({
  page,
  user,
}) => {
  await user.open({ source: 'x' });
  await user.view('Sheets');
  await expect(page.locator('.course li')).toHaveText([/^1/, /^2/, /^3/, /^4/, /^5/, /^6/]);
  await audit(page, 'the list of sheets');
  await page.getByRole('button', { name: '3. Encodings' }).click();
  await page.getByRole('button', { name: /negation/ }).click();
  await expect(page.locator('.sheet')).toContainText('Let the argument choose the result.');
  await expect(page.locator('.sheet')).not.toContainText(/b\s*false\s*true/);
});
