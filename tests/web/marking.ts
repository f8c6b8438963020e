// What the tests of marking share.
import { expect } from './playground.js';
import { fileOf } from './sheets.js';

/** The sheet, the zip and the gradebook of a download, as files. */
export const filesOf = ({ sheet, zip, gradebook }) => ({
  sheet: fileOf('sheet.txt', sheet),
  zip: fileOf('submissions.zip', zip),
  book: fileOf('grades.csv', gradebook),
});

export const choose = (page, ...files) => page.getByLabel('Choose files').setInputFiles(files);

/** Drops files whose bytes need be no text. */
export const dropBytes = (page, ...files) =>
  page.locator('main').evaluate(
    (element, all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of all)
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      element.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    files.map(({ name, buffer }) => [name, [...buffer]]),
  );

export const shows = (scope, text) => expect(scope.getByText(text).first()).toBeVisible();
export const settled = (page) => expect(page.locator('[aria-busy="true"]')).toHaveCount(0);

/** Presses a button that is off while the marks are added up. */
export async function pressSettled(page, name) {
  await settled(page);
  await page.getByRole('button', { name, exact: true }).click();
}

/** The cells of a CSV file with commas. */
export function cellsOf(text) {
  const rows = [[]];
  const cells = text.replace(/^\ufeff/, '').matchAll(/("(?:[^"]|"")*"|[^",\r\n]*)(,|\r?\n)/g);
  for (const [, cell, end] of cells) {
    rows.at(-1).push(cell.startsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell);
    if (end !== ',') rows.push([]);
  }
  return rows.slice(0, -1);
}
