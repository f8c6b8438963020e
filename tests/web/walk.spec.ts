// A seeded random walk over two tabs. It knows the page only as a user does, and keeps its own
// account of what must be found at the end. LAMBDA_M_WALKS=50 takes more seeds.
import {
  closeMenu,
  closeTab,
  deleteButtons,
  draftsAtNextVisit,
  draftsOf,
  duplicate,
  follow,
  newTab,
  openMenu,
  turnAway,
} from './drafts.js';
import { readable, retype } from './hosting.js';
import { expect, playground, test } from './playground.js';
import { findWork, sheetMoves } from './walk-sheet.js';

const walks = Number(process.env.LAMBDA_M_WALKS ?? 3);
const movesInWalk = 40;

class Tab {
  user;
  /** The term on the screen, unless the sheet is. */
  text;
  /** Who has sat down to the sheet. */
  student;
  /** The texts that the screen has shown since its document was opened. */
  lineage = new Set();
  /** Whether the document was opened from a link, which is nobody's draft whatever its text. */
  isFromLink = false;
  page;

  constructor(page) {
    this.page = page;
    this.user = playground(page);
  }

  get isOnSheet() {
    return this.text === undefined;
  }

  async read() {
    // The page draws a change within a frame.
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    if (await this.page.locator('.sheet').isVisible()) return undefined;
    return this.user.editor.textContent();
  }

  opened(text, { isFromLink = false } = {}) {
    Object.assign(this, { text, isFromLink, student: undefined, lineage: new Set([text]) });
  }
}

class Walk {
  tabs = [];
  /** Each text that was left standing, with the tab that wrote it. */
  owed = [];
  /** The texts that were deleted on purpose, and that no tab has shown since. */
  deleted = new Set();
  /** By student: see walk-sheet.ts. */
  work = new Map();
  count = 0;
  context;
  seed;

  constructor(context, seed) {
    this.context = context;
    this.seed = seed;
  }

  pick(choices) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((this.seed / 2 ** 32) * choices.length)];
  }

  fresh = (stem) => `${stem}${++this.count}`;

  /** Only an edit by a text's own writer, in its own document, takes that text's place. */
  edited(tab, text) {
    if (!tab.isFromLink)
      this.owed = this.owed.filter((one) => one.tab !== tab || one.text !== tab.text);
    this.owed.push({ tab, text });
    tab.lineage.add(text);
    Object.assign(tab, { text, isFromLink: false });
  }

  async enter(at, page) {
    this.tabs[at] = new Tab(page);
    this.tabs[at].opened(await this.tabs[at].read());
  }

  /** Opens Drafts, where one of the texts that are owed must be listed. */
  async findOwed({ page }) {
    const { text } = this.pick(this.owed);
    await turnAway(page);
    await openMenu(page);
    await expect(draftsOf(page, text).first(), `“${text}” was lost`).toBeVisible();
    return text;
  }
}

/** Each move returns a word on what it did, or nothing if it is not possible now. */
const editorMoves = {
  async 'type over'(walk, tab) {
    const text = walk.fresh('heron');
    await retype(tab.user.editor, text);
    walk.edited(tab, text);
    return text;
  },
  async 'type on'(walk, tab) {
    if (tab.text.length > 40) return undefined;
    const more = walk.fresh(' f');
    await tab.user.editor.press('Control+End');
    await tab.page.keyboard.insertText(more);
    walk.edited(tab, tab.text + more);
    return tab.text;
  },
  async undo(walk, tab) {
    await tab.user.editor.press('Control+z');
    const text = await tab.read();
    if (text === tab.text) return walk.pick(['to no effect', undefined, undefined]);
    // An undo into another document is no edit that the user meant, and cancels no debt.
    if (!tab.lineage.has(text)) tab.opened(text);
    else walk.edited(tab, text);
    return text;
  },
  async 'drop a file'(walk, tab) {
    const text = walk.fresh('file');
    await tab.user.drop(text);
    await expect(tab.user.editor).toHaveText(text);
    tab.opened(text);
    return text;
  },
};

const pageMoves = {
  async 'open a link'(walk, tab) {
    const source = walk.pick([walk.fresh('link'), ...walk.owed.slice(-2).map(({ text }) => text)]);
    if (source === tab.text) return undefined;
    await follow(tab.page, readable({ source }));
    await expect(tab.user.editor).toHaveText(source);
    tab.opened(source, { isFromLink: true });
    return source;
  },
  async 'open a draft'(walk, tab) {
    if (walk.owed.length === 0) return undefined;
    const text = await walk.findOwed(tab);
    await draftsOf(tab.page, text).first().click();
    await expect(tab.user.editor).toHaveText(text);
    if (text === tab.text) tab.isFromLink = false;
    else tab.opened(text);
    return text;
  },
  async delete(walk, tab) {
    if (walk.owed.length === 0) return undefined;
    const text = await walk.findOwed(tab);
    const buttons = deleteButtons(tab.page, text);
    const clickCount = walk.pick([1, 2]);
    for (let left = await buttons.count(); left > 0; left--)
      await buttons.first().click({ clickCount, delay: 30 });
    await closeMenu(tab.page);
    walk.owed = walk.owed.filter((one) => one.text !== text);
    if (!walk.tabs.some((other) => other !== tab && other.text === text)) walk.deleted.add(text);
    return `${text}, with ${clickCount} clicks`;
  },
  async 'delete, and undo that'(walk, tab) {
    if (walk.owed.length === 0) return undefined;
    const text = await walk.findOwed(tab);
    await deleteButtons(tab.page, text).first().click();
    await tab.user.button(`Undo deleting the draft ${text}`).first().click();
    await closeMenu(tab.page);
    return text;
  },
  async reload(_walk, tab) {
    await tab.page.reload();
    await expect(tab.user.button('Drafts')).toBeVisible();
    expect(await tab.read()).toBe(tab.text);
    return tab.text ?? 'the sheet';
  },
  async 'go Back or Forward'(walk, tab) {
    const way = walk.pick(['back', 'back', 'forward']);
    const hasMoved = await tab.page.evaluate(async (to) => {
      if (!navigation[to === 'back' ? 'canGoBack' : 'canGoForward']) return false;
      await navigation[to]().finished;
      return true;
    }, way);
    if (!hasMoved) return undefined;
    const text = await tab.read();
    if (text !== tab.text || tab.isOnSheet) tab.opened(text);
    tab.isFromLink = false;
    return `${way} to ${text ?? 'the sheet'}`;
  },
  async close(walk, tab) {
    const other = walk.tabs.find((each) => each !== tab);
    const successors = {
      'a new tab': () => newTab(walk.context),
      'the other’s address': () => newTab(walk.context, other.page.url()),
      'a duplicate of the other': () => duplicate(other.page),
    };
    const next = walk.pick(Object.keys(successors));
    await closeTab(tab.page);
    await walk.enter(walk.tabs.indexOf(tab), await successors[next]());
    return `and open ${next}`;
  },
};

const moves = { ...editorMoves, ...pageMoves, ...sheetMoves };

/** The moves to pick from. One that is listed twice is twice as likely. */
function movesOf({ isOnSheet }) {
  const own = Object.keys(isOnSheet ? sheetMoves : editorMoves);
  const likelier = isOnSheet ? ['answer', 'answer', 'undo an answer'] : ['type over', 'answer'];
  return [...Object.keys(pageMoves), ...own, ...own, ...likelier];
}

for (let seed = 1; seed <= walks; seed++)
  test(`a random walk over two tabs loses no text (seed ${seed})`, async ({ context }) => {
    test.setTimeout(180_000);
    const errors = [];
    context.on('weberror', (error) => errors.push(error.error().message));
    const walk = new Walk(context, Math.imul(seed, 0x9e3779b9));
    for (const at of [0, 1]) await walk.enter(at, await newTab(context));

    const log = [];
    try {
      for (let at = 0; log.length < movesInWalk; ) {
        if (walk.pick([true, false, false, false])) {
          await turnAway(walk.tabs[at].page);
          at = 1 - at;
        }
        const name = walk.pick(movesOf(walk.tabs[at]));
        const before = walk.tabs[at].text;
        log.push(`tab ${at + 1}: ${name}`);
        const outcome = await moves[name](walk, walk.tabs[at]);
        const line = log.pop();
        if (outcome !== undefined) log.push(`${line}: ${outcome}`);
        if (walk.tabs[at].text !== before) walk.deleted.delete(walk.tabs[at].text);
      }
      for (const { page } of walk.tabs) await closeTab(page);
      const found = await draftsAtNextVisit(context);
      const owed = walk.owed.map(({ text }) => text);
      expect(owed.length + walk.work.size + walk.deleted.size).toBeGreaterThan(0);
      expect({
        lost: owed.filter((text) => !found.includes(text)),
        undeleted: found.filter((text) => walk.deleted.has(text)),
        errors,
      }).toEqual({ lost: [], undeleted: [], errors: [] });
      await findWork(walk);
    } catch (error) {
      error.message += `\n\nThe moves were:\n${log.join('\n')}`;
      throw error;
    }
  });
