import { sheetCase } from '../protocol/sheets.mjs';
import { retype } from './hosting.js';
import { expect, test } from './playground.js';

const warning = /Safari clears its storage after seven days without a visit/;
const notice = (page) => page.locator('main > .notice');
const panel = (page) => page.locator('.popover:popover-open');
const requests = (page) => page.evaluate(() => window.requests);

/** A browser that gives this answer to a request for persistent storage, and remembers a yes. */
const answering = (page, answer, vendor = 'Google Inc.') =>
  page.addInitScript(
    ([answer, vendor]) => {
      window.requests = 0;
      const storage = {
        persisted: async () => sessionStorage.granted === 'true',
        async persist() {
          window.requests++;
          if (answer === 'throws') throw new TypeError('No storage here.');
          sessionStorage.granted = answer;
          return answer;
        },
      };
      Object.defineProperty(navigator, 'vendor', { value: vendor });
      Object.defineProperty(navigator, 'storage', {
        value: answer === 'absent' ? undefined : storage,
      });
    },
    [answer, vendor],
  );

test('persistent storage is asked for once, and only when there is something to keep', async ({
  page,
  user,
}) => {
  await answering(page, true, 'Apple Computer, Inc.');
  await user.open({ source: '(λx.x) y' });
  await user.press('Run');
  await user.press('Examples');
  await page.locator('.example').first().click();
  await user.press('Drafts');
  await expect(panel(page)).toContainText('Whatever you type');
  await page.keyboard.press('Escape');
  expect(await requests(page)).toBe(0);

  for (const text of ['mine', 'mine again']) {
    await retype(user.editor, text);
    await page.waitForFunction((text) => Object.values(localStorage).join().includes(text), text);
  }
  expect(await requests(page)).toBe(1);
  await expect(notice(page)).toHaveCount(0);

  await page.reload();
  await user.press('Drafts');
  await expect(panel(page)).toContainText('The browser will not clear its storage.');
  expect(await requests(page)).toBe(0);
});

for (const answer of [false, 'throws', 'absent'])
  test(`a Safari that promises nothing is warned of at the first draft (${answer})`, async ({
    page,
    user,
  }) => {
    await answering(page, answer, 'Apple Computer, Inc.');
    await user.open();
    await retype(user.editor, 'mine');
    await expect(notice(page)).toContainText(warning);

    await page.reload();
    await retype(user.editor, 'mine again');
    await user.press('Drafts');
    await expect(page.locator('.draft-text')).toHaveText(['mine again']);
    await expect(panel(page)).toContainText(warning);
    await expect(notice(page)).toHaveCount(0);
  });

test('another browser that refuses is warned of under Drafts alone', async ({ page, user }) => {
  await answering(page, false);
  await user.open();
  await retype(user.editor, 'mine');
  await user.press('Drafts');
  await expect(panel(page)).toContainText(warning);
  await expect(notice(page)).toHaveCount(0);
});

for (const answer of [true, false])
  test(`a student is told how safe the work is, where the browser answers ${answer}`, async ({
    page,
    user,
  }) => {
    await answering(page, answer);
    await user.open({ view: 'sheet', sheet: sheetCase('sheet.txt') });
    const status = page.getByText('Your work is kept in this browser.');
    await expect(status).toContainText(warning);
    expect(await requests(page)).toBe(0);
    await page.getByRole('textbox', { name: 'Your name' }).fill('Ada');
    await expect.poll(() => requests(page)).toBe(1);
    await expect(status).toHaveText(answer ? 'Your work is kept in this browser.' : warning);
  });
