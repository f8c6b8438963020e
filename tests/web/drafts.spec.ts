import { readFileSync } from 'node:fs';
import { fieldsOf } from '../../web/src/session/fields.js';
import { readFragment } from '../../web/src/session/fragment.js';
import { sheetCase } from '../protocol/sheets.mjs';
import {
  closeMenu,
  closeTab,
  deleteButtons,
  draftsAtNextVisit,
  draftsOf,
  duplicate,
  fillStorage,
  follow,
  menuIn,
  newTab,
  openDraft,
  openMenu,
  turnAway,
} from './drafts.js';
import { editorIn, readable, retype } from './hosting.js';
import { expect, test } from './playground.js';

const listed = (page) => page.locator('.draft-text');
const storedKeys = (page, prefix) =>
  page.evaluate(
    (start) => Object.keys(localStorage).filter((key) => key.startsWith(start)),
    prefix,
  );

async function write(page, text) {
  await retype(editorIn(page), text);
  await turnAway(page);
}

/** Each text is typed over a link of its own, and so becomes a draft of its own. */
async function writeDrafts(page, ...texts) {
  await page.goto('./');
  for (const [at, text] of texts.entries()) {
    await follow(page, readable({ source: `link${at}` }));
    await expect(editorIn(page)).toHaveText(`link${at}`);
    await write(page, text);
  }
}

test.describe('two tabs', () => {
  const secondTabs = {
    'its address': (page) => newTab(page.context(), page.url()),
    'a duplicate': duplicate,
    async 'a duplicate after a reload'(page) {
      await page.reload();
      await expect(editorIn(page)).toHaveText('heron f');
      return duplicate(page);
    },
    async 'the list of drafts'(page) {
      const other = await newTab(page.context());
      await openDraft(other, 'heron f');
      return other;
    },
  };
  for (const [way, openSecond] of Object.entries(secondTabs))
    test(`typing over a text that came from ${way} leaves both`, async ({ page, context }) => {
      await writeDrafts(page, 'heron f');
      const other = await openSecond(page);
      await expect(editorIn(other)).toHaveText('heron f');
      await retype(editorIn(other), 'ibis g');
      await closeTab(page);
      await closeTab(other);
      expect(await draftsAtNextVisit(context)).toEqual(['heron f', 'ibis g']);
    });

  test('a text left standing in one is kept when the other types on', async ({ page, context }) => {
    await writeDrafts(page, 'heron f');
    const other = await duplicate(page);
    await write(page, 'ibis g');
    await openMenu(other);
    await expect(listed(other)).toHaveText(['ibis g']);
    await closeTab(other);
    expect(await draftsAtNextVisit(context)).toEqual(['heron f', 'ibis g']);
  });

  test('what one deletes, the other neither brings back nor calls kept', async ({
    page,
    context,
  }) => {
    await writeDrafts(page, 'heron f');
    await follow(page, readable({ source: 'x' }));
    await expect(page.getByText('kept under Drafts')).toBeVisible();
    const other = await newTab(context);
    await openMenu(other);
    await deleteButtons(other, 'heron f').click();
    await expect(page.getByText('kept under Drafts')).toHaveCount(0);
    await page.goBack();
    await expect(editorIn(page)).toHaveText('heron f');
    await closeTab(page);
    expect(await draftsAtNextVisit(context)).toEqual([]);
  });
});

test.describe('undo', () => {
  const openings = {
    'another draft': (page) => openDraft(page, 'crane k'),
    'a link': (page) => follow(page, readable({ source: 'x' })),
    'a file': (_page, user) => user.drop('x'),
    async 'an example'(page, user) {
      await user.press('Examples');
      await page.locator('.example').first().click();
    },
    'an entry of the history': (page) => page.evaluate(() => history.go(-2)),
  };
  for (const [name, open] of Object.entries(openings))
    test(`stops where ${name} was opened`, async ({ page, context, user }) => {
      await writeDrafts(page, 'crane k', 'stork h');
      await open(page, user);
      await expect(user.editor).not.toHaveText('stork h');
      const opened = await user.editor.textContent();
      await user.editor.press('Control+z');
      await expect(user.editor).toHaveText(opened);
      await retype(user.editor, 'a slip');
      for (let times = 0; times < 3; times++) await user.editor.press('Control+z');
      await expect(user.editor).toHaveText(opened);
      await closeTab(page);
      expect(await draftsAtNextVisit(context)).toEqual(
        expect.arrayContaining(['crane k', 'stork h']),
      );
    });

  test('reaches past a click and its Back, in one document', async ({ page, user }) => {
    await writeDrafts(page, '(λx.x) y');
    await user.press('Step');
    await expect(user.lines).toHaveCount(2);
    await page.goBack();
    await expect(user.lines).toHaveCount(1);
    await user.editor.press('Control+z');
    await expect(user.editor).toHaveText('link0');
  });

  test('in the other editor stops too when a file is opened', async ({ page, user }) => {
    await user.open({ view: 'equivalence', source: 'x', right: 'y' });
    await retype(user.editor, 'stork h');
    const right = page.getByRole('textbox', { name: 'Right term' });
    await user.drop('z', { into: right });
    await expect(right).toHaveText('z');
    await user.editor.press('Control+z');
    await expect(user.editor).toHaveText('stork h');
  });
});

test.describe('a draft', () => {
  const outings = {
    'a reload': (page) => page.reload(),
    async 'another site and Back'(page) {
      await page.goto('about:blank');
      await page.goBack();
    },
    async 'a link and Back'(page) {
      await follow(page, readable({ source: 'x' }));
      await expect(editorIn(page)).toHaveText('x');
      await page.goBack();
    },
    async 'Back and Forward'(page) {
      await page.goBack();
      await expect(editorIn(page)).toHaveText('link0');
      await page.goForward();
    },
    async 'another view'(_page, user) {
      await user.view('Check');
      await user.view('Reduce');
    },
    async 'a file and Bring it back'(_page, user) {
      await user.drop('x');
      await user.press('Bring it back');
    },
  };
  for (const [name, goOut] of Object.entries(outings))
    test(`is the same one after ${name}`, async ({ page, context, user }) => {
      await writeDrafts(page, 'heron');
      await retype(user.editor, 'heron f');
      await goOut(page, user);
      await expect(user.editor).toHaveText('heron f');
      await write(page, 'heron f g');
      expect(await draftsAtNextVisit(context)).toEqual(['heron f g']);
    });

  test('is on the screen after a reload that overtakes its first keystroke', async ({
    page,
    user,
  }) => {
    await user.open({ source: 'heron' });
    await user.editor.press('End');
    // An entry that is made once a reload has begun is lost in just this way.
    await page.evaluate(() => {
      history.pushState = history.replaceState = () => {};
    });
    await page.keyboard.insertText(' f');
    await page.reload();
    await expect(user.editor).toHaveText('heron f');
  });

  /** Leaves the screen at `(λx.x) y`, which Back has brought from under `later`. */
  async function goBackInDraft(page, user) {
    await writeDrafts(page, '(λx.x) y');
    await user.press('Step');
    await write(page, 'later');
    await page.goBack();
    await expect(user.editor).toHaveText('(λx.x) y');
  }

  test('is not overwritten by typing on from an earlier text', async ({ page, context, user }) => {
    await goBackInDraft(page, user);
    await write(page, 'other');
    expect(await draftsAtNextVisit(context)).toEqual(['later', 'other']);
  });

  test('is made of an earlier text that is left standing', async ({ page, context, user }) => {
    await goBackInDraft(page, user);
    await closeTab(page);
    expect(await draftsAtNextVisit(context)).toEqual(['(λx.x) y', 'later']);
  });

  test('is not made of a text that Back only passes', async ({ page, context, user }) => {
    await goBackInDraft(page, user);
    await page.evaluate(() => history.go(-2));
    await expect(user.editor).toHaveText('link0');
    await closeTab(page);
    expect(await draftsAtNextVisit(context)).toEqual(['later']);
  });

  test('is not overwritten from a link that has its text', async ({ page, context }) => {
    await writeDrafts(page, 'heron f', 'stork h');
    await follow(page, readable({ source: 'heron f' }));
    await expect(editorIn(page)).toHaveText('heron f');
    await write(page, 'ibis g');
    expect(await draftsAtNextVisit(context)).toEqual(['heron f', 'ibis g', 'stork h']);
  });

  test('of a chain outlasts an exercise that is set from another start', async ({
    page,
    context,
    user,
  }) => {
    await user.open({ view: 'check', chain: 'x' });
    await retype(user.editor, 'heron f');
    await user.press('Set an exercise');
    await retype(page.getByRole('textbox', { name: 'Start' }), '(λx.x) ibis');
    await user.press('Try the exercise');
    await turnAway(page);
    expect(await draftsAtNextVisit(context)).toEqual(['(λx.x) ibis', 'heron f']);
  });

  test('is not made of a student’s answers', async ({ page, user }) => {
    await user.open({ view: 'sheet', sheet: sheetCase('sheet.txt') });
    await retype(user.editor, '→ I (I u)');
    await turnAway(page);
    await openMenu(page);
    await expect(menuIn(page)).toContainText('Whatever you type');
  });
});

test.describe('Delete', () => {
  test('takes one draft at a double click, and moves no other', async ({ page, context }) => {
    await writeDrafts(page, 'crane k', 'heron f', 'stork h');
    await openMenu(page);
    const place = await deleteButtons(page, 'crane k').boundingBox();
    await deleteButtons(page, 'heron f').dblclick({ delay: 60 });
    await expect(listed(page)).toHaveText(['stork h', 'crane k']);
    expect(await deleteButtons(page, 'crane k').boundingBox()).toEqual(place);
    expect(await draftsAtNextVisit(context)).toEqual(['crane k', 'stork h']);
  });

  test('is undone in the list, also once that was closed', async ({ page, context, user }) => {
    await writeDrafts(page, 'crane k', 'heron f', 'stork h');
    await openMenu(page);
    for (const text of ['crane k', 'heron f', 'stork h']) await deleteButtons(page, text).click();
    await user.press('Undo deleting the draft heron f');
    await expect(listed(page)).toHaveText(['heron f']);
    await closeMenu(page);
    await openMenu(page);
    await expect(page.locator('.draft-deleted')).toHaveText(['stork h']);
    await user.press('Undo deleting the draft stork h');
    await closeMenu(page);
    await write(page, 'stork h i');
    expect(await draftsAtNextVisit(context)).toEqual(['heron f', 'stork h i']);
  });

  test('leaves the screen, whose text is a draft again only when edited', async ({
    page,
    context,
    user,
  }) => {
    await writeDrafts(page, '(λx.x) y');
    await openMenu(page);
    await deleteButtons(page, '(λx.x) y').click();
    await closeMenu(page);
    await user.press('Step');
    await page.reload();
    await expect(user.editor).toHaveText('(λx.x) y');
    expect(await draftsAtNextVisit(context)).toEqual([]);
    await write(page, 'anew');
    expect(await draftsAtNextVisit(context)).toEqual(['anew']);
  });
});

test.describe('storage', () => {
  test('that is full loses nothing, says so, and is used once there is room', async ({
    page,
    context,
    user,
  }) => {
    const spare = 'spare '.repeat(100);
    await writeDrafts(page, spare, 'heron');
    await fillStorage(page);
    await write(page, 'heron f g h i j k');
    const warning = page.getByText('storage has no room for your text');
    await expect(warning).toBeVisible();
    expect(await draftsAtNextVisit(context)).toContain('heron');

    await page.reload();
    await expect(user.editor).toHaveText('heron f g h i j k');
    await expect(warning).toBeVisible();
    await user.drop('x');
    await expect(page.getByText('is under Drafts, but is not stored')).toBeVisible();
    await openMenu(page);
    await expect(page.locator('.draft', { hasText: 'not stored' })).toHaveText([/^heron f g h/]);
    await page.getByRole('button', { name: 'Delete the draft spare' }).click();
    await expect(warning).toHaveCount(0);
    expect(await draftsAtNextVisit(context)).toEqual(['heron', 'heron f g h i j k']);
  });

  test('that is refused loses nothing on the screen, and says so', async ({ page, host }) => {
    await page.goto(
      host.page(`<iframe sandbox="allow-scripts" width="1000" height="700" src="./"></iframe>`),
    );
    const frame = page.frameLocator('iframe');
    await frame.getByRole('button', { name: 'Drafts' }).click();
    await expect(frame.getByText('a draft would last only as long as this page')).toBeVisible();
    await page.keyboard.press('Escape');
    await retype(editorIn(frame), 'heron f');
    await expect(frame.getByText('The browser will not store your text')).toBeVisible();
    await frame.getByRole('button', { name: 'Examples' }).click();
    await frame.locator('.example').first().click();
    await expect(frame.getByText('kept under Drafts')).toHaveCount(0);
    await frame.getByRole('button', { name: 'Bring it back' }).click();
    await expect(editorIn(frame)).toHaveText('heron f');
  });
});

test.describe('the drafts of earlier versions', () => {
  const [oldPrefix, newPrefix] = ['lambda-m.draft.1.', 'lambda-m.draft.2.'];
  const recorded = readFileSync('tests/data/drafts.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  /** Stores them from a file of the site that runs no script. */
  async function plant(page, entries) {
    await page.goto('./NOTICES.txt');
    await page.evaluate((all) => {
      for (const { key, text } of all) localStorage.setItem(key, text);
    }, entries);
  }

  for (const version of new Set(recorded.map((entry) => entry.version)))
    test(`open whole, as ${version} stored them`, async ({ page }) => {
      const entries = recorded.filter((entry) => entry.version === version);
      const drafts = entries.map(({ text }) => JSON.parse(text));
      await plant(page, entries);
      await page.goto('./');
      await page.reload();
      for (const [at, { fields }] of drafts.sort((a, b) => b.savedAt - a.savedAt).entries()) {
        await openMenu(page);
        await expect(listed(page)).toHaveCount(entries.length);
        await listed(page).nth(at).click();
        await expect
          .poll(() => page.url().includes('#') && fieldsOf(readFragment(page.url().split('#')[1])))
          .toEqual(fields);
      }
      expect(await storedKeys(page, oldPrefix)).toEqual([]);
      expect(await storedKeys(page, newPrefix)).toHaveLength(entries.length);
    });

  const old = (source) => ({
    key: oldPrefix + source,
    text: JSON.stringify({ savedAt: 1, fields: { source } }),
  });

  test('keep their keys while there is no room, and stay deleted', async ({ page, context }) => {
    await plant(page, [old('crane'), old('heron')]);
    await fillStorage(page);
    await page.goto('./');
    await openMenu(page);
    await expect(listed(page)).toHaveCount(2);
    await expect(page.getByText(/not stored|no room/)).toHaveCount(0);
    expect(await storedKeys(page, oldPrefix)).toHaveLength(2);

    const other = await newTab(context);
    await deleteButtons(page, 'crane').click();
    await openMenu(other);
    await expect(listed(other)).toHaveText(['heron']);
    await page.evaluate(() => localStorage.removeItem('filler'));
    await expect.poll(() => storedKeys(page, oldPrefix)).toEqual([]);
    expect(await draftsAtNextVisit(context)).toEqual(['heron']);
  });

  test('are migrated once, even if the first time was cut short', async ({ page, context }) => {
    for (let times = 0; times < 2; times++) {
      await plant(page, [old('heron')]);
      expect(await draftsAtNextVisit(context)).toEqual(['heron']);
    }
  });

  test('are left alone if they cannot be read, as are a later version’s', async ({ page }) => {
    const unread = [
      { key: `${oldPrefix}cut`, text: '{"savedAt":' },
      { key: `${newPrefix}later`, text: '{"revision":1,"savedAt":1,"value":{"novelty":"1"}}' },
    ];
    await plant(page, [old('heron'), ...unread]);
    await page.goto('./');
    await openMenu(page);
    await expect(listed(page)).toHaveText(['heron']);
    for (const { key, text } of unread)
      expect(await page.evaluate((name) => localStorage[name], key)).toBe(text);
  });

  test('are all kept, however many there are', async ({ page, context }) => {
    await plant(
      page,
      Array.from({ length: 40 }, (_, at) => old(`old${at}`)),
    );
    await writeDrafts(page, 'newest');
    expect(await draftsAtNextVisit(context)).toHaveLength(41);
    await openMenu(page);
    await draftsOf(page, 'old39').click();
    await expect(editorIn(page)).toHaveText('old39');
  });
});
