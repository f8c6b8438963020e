import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { editorIn, readable, redexesIn, retype, test, threeSteps, traceIn } from './hosting.js';

const style = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);
const darkInk = 'rgb(28, 27, 25)';
const lightInk = 'rgb(233, 230, 223)';
const script = '<script src="element.js"></script>';

async function openFrame(page, host, query, sandbox = 'allow-scripts') {
  const src = `index.html?${query}${readable({ source: threeSteps })}`;
  await page.goto(
    host.page(`<iframe sandbox="${sandbox}" width=640 height=360 src="${src}"></iframe>`),
  );
  const frame = page.frameLocator('iframe');
  await expect(traceIn(frame)).toHaveCount(1);
  return frame;
}

test('a sandboxed frame has no chrome, steps, scales, and offers its link', async ({
  page,
  host,
}) => {
  const frame = await openFrame(page, host, 'embed');
  await expect(frame.locator('header, nav, .editor')).toHaveCount(0);
  await redexesIn(frame).click();
  await expect(traceIn(frame)).toHaveCount(2);

  const size = async () => Number.parseFloat(await style(frame.locator('.stage'), 'fontSize'));
  const small = await size();
  await page
    .locator('iframe')
    .evaluate((each) => Object.assign(each, { width: 1280, height: 720 }));
  await expect.poll(size).toBeCloseTo(2 * small, 1);

  await frame.getByRole('link', { name: 'Open in lambda-m' }).click();
  await page.goto(await frame.getByLabel('Copy the link').inputValue());
  await expect(editorIn(page)).toHaveText(threeSteps);
  await expect(traceIn(page)).toHaveCount(2);
});

test('an editable frame opens its current state in the playground', async ({ page, host }) => {
  const sandbox = 'allow-scripts allow-popups allow-popups-to-escape-sandbox';
  const frame = await openFrame(page, host, 'embed&editable&theme=dark', sandbox);
  await expect(frame.locator('.stage')).toHaveCSS('color', lightInk);
  await retype(editorIn(frame), 'a b');
  const opened = page.waitForEvent('popup');
  await frame.getByRole('link', { name: 'Open in lambda-m' }).click();
  await expect(editorIn(await opened)).toHaveText('a b');
});

test.describe(() => {
  // An emulated preference would override what the host hands down.
  test.use({ colorScheme: null });
  test('a frame follows the colour scheme of its host', async ({ page, host }) => {
    const frame = await openFrame(page, host, 'embed');
    await expect(frame.locator('.stage')).toHaveCSS('color', darkInk);
    await page.addStyleTag({ content: 'html { color-scheme: dark }' });
    await expect(frame.locator('.stage')).toHaveCSS('color', lightInk);
  });
});

test('thirty elements share one worker, and each starts when it is first seen', async ({
  page,
  host,
}) => {
  const figure = `<p style="height: 90vh"></p><lambda-m>${threeSteps}</lambda-m>`;
  await page.goto(host.page(script + figure.repeat(30)));
  const elements = page.locator('lambda-m');
  await expect(traceIn(elements.first())).toHaveCount(4);
  await expect(page.locator('.stage')).toHaveCount(1);
  await page.addStyleTag({ content: 'p { display: none } lambda-m { height: 20px }' });
  await expect(traceIn(page)).toHaveCount(30 * 4);
  expect(page.workers()).toHaveLength(1);
});

test('an element neither takes the styles of its host nor leaks its own', async ({
  page,
  host,
}) => {
  const bystander = '<p class="notice line"><button class="button">b</button></p>';
  await page.goto(host.page(`${bystander}<lambda-m editable>${threeSteps}</lambda-m>`));
  const looks = (locator) =>
    locator.evaluateAll((all) =>
      all.map((element) => [...element.computedStyleMap()].join().replace(/transition.*?,1ms/, '')),
    );
  const outside = await looks(page.locator('body > p, body > p > *'));
  await page.addScriptTag({ url: 'element.js' });
  await expect(page.getByText('Normal form after 3 steps')).toBeVisible();
  expect(await looks(page.locator('body > p, body > p > *'))).toEqual(outside);

  const inner = page.locator('lambda-m').locator('.line-term, .button, .cm-content');
  const inside = await looks(inner);
  await page.addStyleTag({
    content: `*, .line-term, button { color: maroon; font-family: cursive; font-style: italic;
      font-weight: 900; letter-spacing: 9px; line-height: 5; text-align: right; direction: rtl;
      text-transform: uppercase; text-shadow: 1px 1px red; white-space: pre }`,
  });
  expect(await looks(inner)).toEqual(inside);
});

test('an element follows its text, its attributes and the theme of its host', async ({
  page,
  host,
}) => {
  await page.goto(host.page(`${script}<lambda-m system="lambda-m">\n  (λx.x) y\n</lambda-m>`));
  const element = page.locator('lambda-m');
  const set = (name, value) =>
    element.evaluate((each, pair) => each.setAttribute(...pair), [name, value]);
  await expect(traceIn(element)).toHaveText([/y/, /dB/, /S/]);
  expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toContain(
    'loaded',
  );
  await expect(element.getByRole('link')).toHaveAttribute('href', /\/some\/where\/index\.html#v1x/);

  await set('system', 'lambda-mu');
  await element.evaluate((each, text) => each.replaceChildren(text), threeSteps);
  await expect(traceIn(element)).toHaveCount(4);
  await set('run', 'false');
  await expect(traceIn(element)).toHaveCount(1);

  await page.addStyleTag({ content: 'body { background: black; color: oklch(0.95 0 0) }' });
  await expect(element.locator('.stage')).toHaveCSS('color', lightInk);
  await set('theme', 'light');
  await expect(element.locator('.stage')).toHaveCSS('color', darkInk);

  await set('theory', 'sigma');
  await expect(element.getByRole('status')).toContainText('“theory” must be one of structural');
});

test('the JavaScript module answers in a browser', async ({ page, host }) => {
  for (const file of readdirSync('build/wasm/module').filter((name) => name.endsWith('.js')))
    host.files.set(file, readFileSync(`build/wasm/module/${file}`));
  await page.goto(
    host.page(`<script type="module">
      import { request } from './index.js';
      const { steps } = await request({ op: 'trace', source: '${threeSteps}', system: 'lambda-mu' });
      document.body.textContent = steps.at(-1).object.text;
    </script>`),
  );
  await expect(page.locator('body')).toHaveText('w');
});

test('an element steps by the last system of its text, or by the one that it names', async ({
  page,
  host,
}) => {
  const text =
    'use rules\nrule l: t u → t\nrule r: t u → u\nsystem left = l\nsystem right = r\nx y';
  await page.goto(
    host.page(`${script}<lambda-m>${text}</lambda-m><lambda-m system="left">${text}</lambda-m>`),
  );
  const terms = (at) => traceIn(page.locator('lambda-m').nth(at)).locator('.term');
  await expect(terms(0)).toHaveText(['x y', 'y']);
  await expect(terms(1)).toHaveText(['x y', 'x']);
});
