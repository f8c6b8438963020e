// What the tests of sheets share.
import { readFileSync } from 'node:fs';
import { redexesIn } from './hosting.js';
import { expect } from './playground.js';

export const laptop = { viewport: { width: 1366, height: 768 } };
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
export const linesIn = (scope) =>
  scope.getByRole('list', { name: 'Checked chain' }).getByRole('listitem');
export const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export async function saved(page, button, scope = page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(scope, button)]);
  return fileOf(download.suggestedFilename(), readFileSync(await download.path()));
}

/** Clicks a redex of the last line, and waits for the line that it adds. */
export async function clickRedex(scope, nth = 0) {
  const redex = redexesIn(linesIn(scope).last()).nth(nth);
  await expect(redex).toBeVisible();
  await expect(scope.locator('[aria-busy="true"]')).toHaveCount(0);
  const count = await linesIn(scope).count();
  await redex.click();
  await expect(linesIn(scope)).toHaveCount(count + 1);
}

export async function sharedLink(page, button) {
  await press(page, button);
  const link = await field(page, 'Link').inputValue();
  await press(page, 'Close');
  return link;
}

export const drop = (page, files) =>
  page.locator('main').evaluate(
    (element, all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of all) dataTransfer.items.add(new File([text], name));
      element.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    files.map(({ name, buffer }) => [name, buffer.toString()]),
  );
