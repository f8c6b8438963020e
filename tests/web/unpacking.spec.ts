// Zips and folders in the page, which must come out as they do in the command.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { table } from '../../wasm/protocol/table.js';
import { badEntries, largeZips, streamedZips } from '../protocol/bad-zips.mjs';
import { download, zipOf } from '../protocol/downloads.mjs';
import { choose, shows } from './marking.js';
import { expect, test } from './playground.js';
import { fileOf } from './sheets.js';

const marking = (sheet) => ({ view: 'sheet', role: 'mark', sheet });

test('a bad entry of a zip costs only its own row', async ({ page, user }) => {
  const { sheet, zip, faults } = badEntries(table.intake);
  await user.open(marking(sheet));
  await choose(page, fileOf('bad.zip', zip));
  await expect(page.locator('tbody th')).toHaveCount(faults.length + 1);
  await expect(page.getByRole('button', { name: /^solved: e\d/ })).toHaveCount(4);
  await expect(page.getByRole('button', { name: /^unreadable: e1/ })).toHaveCount(faults.length);
  await page.getByRole('button', { name: /^Show \d+ more/ }).click();
  for (const fault of faults) await expect(page.locator('main')).toContainText(fault);
});

for (const [at, form] of ['with its sizes after the data', 'in 64 bits'].entries())
  test(`a zip is read ${form}`, async ({ page, user }) => {
    const { sheet, zips } = streamedZips();
    await user.open(marking(sheet));
    await choose(page, fileOf('streamed.zip', zips[at]));
    await expect(page.getByRole('button', { name: /^solved: e\d/ })).toHaveCount(12);
  });

test('a zip past a limit is refused, and the next one is read', async ({ page, user }) => {
  const { sheet, entries } = download('moodle', { count: 1, isPlain: true });
  await user.open(marking(sheet));
  for (const [zip, cause] of largeZips(table.intake)) {
    await choose(page, fileOf('large.zip', zip));
    await shows(page, cause);
  }
  const name = Buffer.from('\x90l\x8ave B_5_assignsubmission_file\\a.txt', 'latin1');
  await choose(page, fileOf('names.zip', zipOf([[name, entries[0][1]]])));
  await expect(page.locator('tbody th')).toHaveText([/^Élève B/]);
});

test('a dropped folder is read whole, though a browser lists it by the hundred', async ({
  page,
  user,
}, testInfo) => {
  const { sheet, entries } = download('moodle', { count: 105, exercises: 1, isPlain: true });
  const folder = testInfo.outputPath('unpacked');
  for (const [path, text] of entries) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
  await user.open(marking(sheet));
  await shows(page, /Homework 1/);
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  await shows(page, /^105 students/);
});
