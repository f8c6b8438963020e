import { elsaSheet } from '../protocol/sheets.mjs';
import { expect, test } from './playground.js';

const sheet = elsaSheet.replace('-- =d> ...', '-- =*> must not be used');
const warning = /it permits =\*>, =~> and the other arrows/;
const blocksIn = (page) => page.locator('.elsa-arrows dl > div');

test('the lecturer sees which arrows each block allows, and forbids some', async ({
  page,
  user,
}) => {
  await user.open({ view: 'sheet', role: 'write', sheet });
  await expect(page.getByText(warning)).toBeVisible();
  await expect(blocksIn(page)).toHaveText([
    /^stepsSingle steps only .* =p>$/,
    /^openSeveral steps at once, because of line 13 .* =\*> /,
    /^testSeveral steps at once, because of line 17 /,
  ]);
  await user.press('Begin it with a word');
  await expect(blocksIn(page).nth(1)).toContainText('Single steps only');
  await expect(page.getByText(warning)).toHaveCount(0);
});

test('whoever marks is warned too, and a student is not', async ({ page, user }) => {
  await user.open({ view: 'sheet', role: 'mark', sheet });
  await expect(page.getByText(warning)).toBeVisible();
  await page.getByText('The arrows that each block allows').click();
  await expect(page.getByText('because of line 13')).toBeVisible();
  await user.open({ view: 'sheet', sheet });
  await expect(page.getByText('NOT is still to be defined.')).toBeVisible();
  await expect(page.getByText(warning)).toHaveCount(0);
});
