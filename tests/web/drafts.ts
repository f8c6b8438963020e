// What the tests of drafts share.
import { expect, playground } from './playground.js';

export const menuIn = (page) => page.locator('.popover:popover-open');

/** The buttons that open, and that delete, the drafts with this text. The menu must be open. */
export const draftsOf = (page, text) =>
  page.locator('.draft-text').and(page.getByText(text, { exact: true }));
export const deleteButtons = (page, text) => playground(page).button(`Delete the draft ${text}`);

export async function openMenu(page) {
  await playground(page).press('Drafts');
  await expect(menuIn(page).locator('p')).toBeVisible();
}

export async function closeMenu(page) {
  await page.keyboard.press('Escape');
  await expect(menuIn(page)).toHaveCount(0);
}

export async function openDraft(page, text) {
  await openMenu(page);
  await draftsOf(page, text).first().click();
  await expect(playground(page).editor).toHaveText(text);
}

/** Follows a link within the tab. */
export const follow = (page, link) => page.evaluate((address) => location.assign(address), link);

/** A headless tab is not told that its user has turned away, at which it saves. */
export const turnAway = (page) => page.evaluate(() => dispatchEvent(new Event('blur')));

export async function newTab(context, address = './') {
  const page = await context.newPage();
  await page.goto(address);
  await expect(playground(page).button('Drafts')).toBeVisible();
  return page;
}

/** As the browser's Duplicate does: the address, the entry's state and the session storage. */
export async function duplicate(page) {
  await turnAway(page);
  const [address, ...copied] = await page.evaluate(() => [
    location.href,
    history.state,
    { ...sessionStorage },
  ]);
  const copy = await page.context().newPage();
  await copy.addInitScript(([state, items]) => {
    if (window.name || location.protocol === 'about:') return;
    window.name = 'copy';
    history.replaceState(state, '');
    Object.assign(sessionStorage, items);
  }, copied);
  await copy.goto(address);
  await expect(playground(copy).button('Drafts')).toBeVisible();
  return copy;
}

/** Closes a tab as its user would, so that the page hears of it. */
export async function closeTab(page) {
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
}

/** What Drafts lists in a new tab, in the order of the alphabet. */
export async function draftsAtNextVisit(context) {
  const page = await newTab(context);
  await openMenu(page);
  const texts = await page.locator('.draft-text').allTextContents();
  await page.close();
  return texts.sort();
}

/** Takes up all the room that the browser's storage has left. */
export const fillStorage = (page) =>
  page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2)
      try {
        localStorage.filler = filler + 'x'.repeat(size);
        filler = localStorage.filler;
      } catch {
        // A smaller piece may fit.
      }
  });
