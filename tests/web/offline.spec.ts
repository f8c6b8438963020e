import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { readable, test, threeSteps, traceIn } from './hosting.js';

test.use({ serviceWorkers: 'allow' });

const running = readable({ source: threeSteps, run: '1' });

/** Gathers the requests that leave the page, and those that its policy stopped. */
function watchRequests(context) {
  const requests = [];
  context.on(
    'request',
    (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()),
  );
  context.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && requests.push(message.text()),
  );
  return requests;
}

test('the single file is at most 900 kB gzipped, and carries its notices', () => {
  const file = readFileSync('dist/lambda-m.html');
  expect(gzipSync(file).length).toBeLessThanOrEqual(900_000);
  for (const part of ['preact', '@codemirror/view', 'fflate', 'Open Font License', 'nlohmann/json'])
    for (const text of [
      file.toString().split('<pre id="notices"').at(-1),
      readFileSync('dist/NOTICES.txt', 'utf8'),
    ])
      expect(text.includes(part), part).toBe(true);
});

test('the single file works from file://, and requests nothing', async ({ page, context }) => {
  const requests = watchRequests(context);
  const address = pathToFileURL('dist/lambda-m.html').href;
  await page.goto(address + running);
  await expect(traceIn(page)).toHaveCount(4);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(traceIn(page.getByRole('region', { name: 'Preview' }))).toHaveCount(4);
  expect(requests).toEqual([address]);
});

test('the site works from a sub-path, then offline, and takes a new version at once', async ({
  page,
  context,
  host,
}) => {
  const requests = watchRequests(context);
  const caches = () => page.evaluate(() => caches.keys());
  await page.goto(host.url + running);
  await expect(traceIn(page)).toHaveCount(4);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const [first] = await caches();

  const version = first.split(' ').at(-1);
  host.files.set('offline.js', readFileSync('dist/offline.js', 'utf8').replace(version, 'next'));
  host.files.set(
    'index.html',
    readFileSync('dist/index.html', 'utf8').replace('<html', '<html id="next"'),
  );
  await page.reload();
  await expect(page.locator('html')).toHaveId('next');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(caches).toEqual([first.replace(version, 'next')]);

  host.stop();
  await page.goto(`${host.url}?embed${running}`);
  await expect(page.locator('html')).toHaveId('next');
  await expect(traceIn(page)).toHaveCount(4);
  await page.goto(`${host.url}slides/#/mu`);
  await expect(traceIn(page.locator('#mu'))).toHaveCount(1);
  await page.goto(`${host.url}manual/cli.html`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('The command');
  expect(requests.filter((address) => !address.startsWith(host.url))).toEqual([]);
});
