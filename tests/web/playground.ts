import { expect } from '@playwright/test';
import { test as base, readable, traceIn } from './hosting.js';

export const tabs = {
  'One term': ['Reduce', 'Plain form', 'Graph'],
  'Two terms': ['Equivalence', 'Bisimulation', 'Correspondence'],
  'A chain': ['Check', 'Sheets'],
};

/** What a user does with the page, in a user's words. */
export function playground(page) {
  const lines = traceIn(page);
  const editor = page.locator('.cm-content').first();
  return {
    lines,
    editor,
    terms: lines.locator('.term'),
    ending: page.locator('.reduce-ending').last(),
    open: (fields = {}) => page.goto(`./${readable(fields)}`),
    button: (name) => page.getByRole('button', { name, exact: true }),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    /** Opens a view by its title: first its tab, then its button, or on a phone the menu. */
    async view(title) {
      const navigation = page.getByRole('navigation', { name: 'Views' });
      const tab = Object.keys(tabs).find((name) => tabs[name].includes(title));
      await navigation.getByRole('button', { name: tab }).click();
      const menu = navigation.getByRole('combobox');
      if (await menu.isVisible()) await menu.selectOption({ label: title });
      else await navigation.getByRole('button', { name: title }).click();
    },
    redexes: (line) => lines.nth(line).locator('[data-tag]'),
    async type(text) {
      await editor.press('Control+a');
      await page.keyboard.type(text);
    },
    async paste(text, into = editor) {
      await into.press('Control+a');
      await into.evaluate((element, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, text);
    },
    /** Drops a file that holds `text`, so many times over. */
    drop: (text, { times = 1, into = editor } = {}) =>
      into.evaluate(
        (element, [part, count]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([part.repeat(count)], 'term.lam'));
          const init = { dataTransfer, bubbles: true, cancelable: true };
          element.dispatchEvent(new DragEvent('drop', init));
        },
        [text, times],
      ),
    /** Waits until the view has an answer, and none of its requests is under way. */
    async settled() {
      await expect(page.locator('main .outcome').first()).toBeAttached();
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    },
  };
}

/** The text that Export offers first, once it matches `expected`. The dialog is left closed. */
export async function exported(page, user, expected) {
  await user.press('Export');
  const field = page.getByRole('dialog').getByRole('textbox');
  await expect(field).toHaveValue(expected);
  const text = await field.inputValue();
  await user.press('Close');
  return text;
}

/** A test that also fails on any uncaught error in the page. */
export const test = base.extend({
  user: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(playground(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
