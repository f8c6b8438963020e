import { expect, test } from '@playwright/test';
import { editorIn, readable, retype, threeSteps, traceIn } from './hosting.js';

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    self.workers = [];
    self.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        workers.push(this);
      }
    };
  }),
);

for (const [death, kill] of Object.entries({
  'is ended without an event': (page) => page.evaluate(() => workers[0].terminate()),
  throws: (page) =>
    page.workers()[0].evaluate(() => {
      setTimeout(() => {
        throw new Error('broken');
      });
    }),
}))
  test(`a worker that ${death} is restarted and reported, and the text stays`, async ({ page }) => {
    await page.goto(`./${readable({ source: 'x' })}`);
    await retype(editorIn(page), threeSteps);
    await expect(traceIn(page)).toHaveText([/w$/]);
    await kill(page);
    await expect(page.getByText('has been restarted')).toBeVisible();
    await expect(editorIn(page)).toHaveText(threeSteps);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(traceIn(page)).toHaveCount(4);
  });

test('typing over a request that never ends replaces the worker, and loses no other request', async ({
  page,
}) => {
  await page.goto(`./${readable({ source: 'x', run: '1' })}`);
  await expect(traceIn(page)).toHaveCount(1);
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      for (;;);
    };
  });
  await retype(editorIn(page), 'y');
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await retype(editorIn(page), threeSteps);
  await expect(traceIn(page)).toHaveCount(4);
  expect(await page.evaluate(() => workers.length)).toBe(2);
  await expect(page.getByText('has been restarted')).toHaveCount(0);
});

/** Makes the worker throw or hang on each request that `dooms` matches. */
const sabotage = (page, dooms, fail) =>
  page.workers()[0].evaluate(
    ([dooms, fail]) => {
      const answer = self.onmessage;
      self.onmessage = (event) => {
        const isDoomed = new RegExp(dooms).test(event.data);
        if (isDoomed && fail === 'throw') throw new Error('broken');
        while (isDoomed);
        answer(event);
      };
    },
    [dooms.source, fail],
  );

test('a request that waited behind one that killed the worker is still answered', async ({
  page,
}) => {
  await page.goto(`./${readable({ source: 'x' })}`);
  await expect(traceIn(page)).toHaveText(['x']);
  await sabotage(page, /"op":"parse"/, 'throw');
  await retype(editorIn(page), 'y');
  await expect(page.getByText('has been restarted')).toBeVisible();
  await expect(traceIn(page)).toHaveText(['y']);
});

test('a request that was dropped while it waited is cut short once it runs', async ({ page }) => {
  await page.goto(`./${readable({ source: 'x' })}`);
  await expect(traceIn(page)).toHaveText(['x']);
  await sabotage(page, /"op":"trace","source":"y"/, 'hang');
  // Two edits in one task: no answer can come between them.
  await editorIn(page).evaluate(async (editor) => {
    editor.focus();
    for (const text of ['y', 'z']) {
      getSelection().selectAllChildren(editor);
      document.execCommand('insertText', false, text);
      for (let turn = 0; turn < 20; turn++) await null;
    }
  });
  await expect(traceIn(page)).toHaveText(['z']);
  expect(await page.evaluate(() => workers.length)).toBe(2);
  await expect(page.getByText('has been restarted')).toHaveCount(0);
});

test('a browser that refuses workers is told so', async ({ page }) => {
  await page.addInitScript(() => {
    self.Worker = undefined;
  });
  await page.goto('./');
  await expect(page.getByText('The engine could not start').first()).toBeVisible();
});
