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

test('a lecturer takes a sheet of the course to change it, or to mark it', async ({
  page,
  user,
}) => {
  const ready = page.getByLabel('Take a ready-made sheet');
  await user.open({ view: 'sheet', role: 'write' });
  await ready.selectOption('3. Encodings');
  await expect(page.getByText(/model answer is.*b\s*false\s*true/).first()).toBeVisible();
  await expect(ready).toHaveCount(0);
  await user.press('Close the sheet');
  await user.press('Mark answers');
  await ready.selectOption('5. Types');
  await expect(page.getByText('The sheet is “5. Types”.')).toBeVisible();
});
