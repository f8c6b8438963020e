// A whole class in Chromium, on the single file: from choosing Moodle's zip to its filled worksheet.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/programs.mjs';
import { download, linkOf, zipOf } from '../protocol/downloads.mjs';
import { classOf, sheet } from './marking.mjs';
import { count, judged, memory, table, time } from './table.mjs';

const file = new URL('../../dist/lambda-m.html', import.meta.url);
const [targetMs, longestMs] = [15_000, 250];

/** Each file ends in the sheet's link, as one from Hand in does. */
async function filesFor(students, folder) {
  // Playwright would decode any file that is not on disk in the page, and that would count as a task.
  const fileOf = (name, bytes) => {
    writeFileSync(join(folder, name), bytes);
    return join(folder, name);
  };
  const site = download('moodle', { count: students, isPlain: true });
  const ending = `\n-- The sheet: ${linkOf({ view: 'sheet', sheet })}\n`;
  const entries = (await classOf(students)).map(({ text }, at) => [
    site.entries[at][0],
    text.replace(/^student .*/, `student ${site.students[at].name}`) + ending,
  ]);
  return [fileOf('submissions.zip', zipOf(entries)), fileOf('grades.csv', site.gradebook)];
}

function watchTasks() {
  window.longestTask = 0;
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries())
      window.longestTask = Math.max(window.longestTask, duration);
  }).observe({ type: 'longtask' });
}

/** The peak resident size of the process that has the page and its worker. Linux only. */
async function peakBytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) =>
    1024 * readFileSync(`/proc/${id}/status`, 'utf8').match(/VmHWM:\s*(\d+)/)[1];
  return process.platform === 'linux'
    ? Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf))
    : 0;
}

async function measure(students) {
  const folder = mkdtempSync(join(tmpdir(), 'lambda-m-class-'));
  const files = await filesFor(students, folder);
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(300_000);
    const button = (name) => page.getByRole('button', { name, exact: true });
    const settled = () => page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
    const timed = async (act, selector) => {
      const started = performance.now();
      await act();
      await page.waitForFunction((wanted) => document.querySelector(wanted), selector);
      await settled();
      return performance.now() - started;
    };
    await page.goto(`${file}#${new URLSearchParams({ view: 'sheet', role: 'mark', sheet })}`);
    await page.getByText('The sheet is').waitFor();
    await page.waitForTimeout(1500);
    const before = await peakBytes(browser);
    await page.evaluate(watchTasks);

    const choose = () => page.getByLabel('Choose files').setInputFiles(files);
    const ms = await timed(choose, '.marking-messages');
    const summary = await page.locator('.marking-summary').textContent();
    assert.equal(summary, `${count(students)} students. The mean is 7 of 10 points.`);
    await page.locator('tbody td button').first().click();
    await button('Full points').waitFor();
    const handMs = await timed(() => button('Full points').click(), '.marking-by-hand');
    await button('Done').click();
    for (const name of ['Download the gradebook', 'Download the feedback'])
      await Promise.all([page.waitForEvent('download'), button(name).click()]);
    await button('By exercise').click();
    const longest = Math.max(50, await page.evaluate(() => window.longestTask));
    return [
      count(students),
      judged(time(ms), ms < targetMs),
      time(handMs),
      judged(time(longest), longest < longestMs),
      memory((await peakBytes(browser)) - before),
    ];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

export async function wholeClass(sizes = [250, 500, 1000]) {
  const rows = [];
  for (const students of sizes) rows.push(await measure(students));
  return table(
    [
      'Students',
      `To the gradebook, under ${time(targetMs)}`,
      'A hand mark',
      `Longest task, under ${time(longestMs)}`,
      'Added memory',
    ],
    rows,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(await wholeClass(process.argv[2]?.split(',').map(Number)));
