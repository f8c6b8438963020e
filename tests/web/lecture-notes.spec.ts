import { expect } from '@playwright/test';
import { readable, test } from './hosting.js';

test('a derivation from lecture notes is read, and its question is settled', async ({ page }) => {
  const chain = '1. (λp.p p) (λq.b)\n2. ⇒β (λq.b) (λq.b)  (beta)\n3. ⇒ b  by substitution\n4. ↛';
  await page.goto(`./${readable({ view: 'check', chain })}`);
  const lines = page.getByRole('list', { name: 'Checked chain' }).getByRole('listitem');
  await expect(lines.nth(3)).toContainText(/↛.*no further step.*✓/s);
  await expect(page.getByText('All 2 steps are valid.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Export', exact: true })).toHaveCount(0);
  await page.getByRole('button', { name: 'Make them comments' }).click();
  await expect(page.getByRole('textbox', { name: 'Chain' })).toContainText('-- by substitution');
  await expect(page.getByText(/a reason, or an argument/)).toHaveCount(0);
});

test('a name that only the other side defines is pointed out, and mended', async ({ page }) => {
  const source = 'unit = λq.q\nunit unit';
  await page.goto(`./${readable({ view: 'equivalence', source, right: 'unit' })}`);
  const fix = page.getByRole('button', { name: 'Define unit here too' });
  await expect(fix).toBeVisible();
  await fix.click();
  await expect(page.getByRole('textbox', { name: 'Right term' })).toContainText('unit = λq.q');
  await expect(fix).toHaveCount(0);
});
