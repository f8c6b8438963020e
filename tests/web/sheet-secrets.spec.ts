import { readFragment } from '../../web/src/session/fragment.js';
import { retype } from './hosting.js';
import { expect, test } from './playground.js';
import { field, fileOf, press, saved, sharedLink } from './sheets.js';

const sheet = `sheet Hidden
exercise same
  ask define
  name id
  test id a = a
  secret id zebra = zebra
  answer id quagga = quagga
`;
const secrets = /zebra|quagga/;

/** A text, and all that the links in it hold. */
const decoded = (text) =>
  [
    text,
    ...(text.match(/v1x\d+x\w+/g) ?? []).map((each) => JSON.stringify(readFragment(each))),
  ].join('\n');

function expectStudentsCopy(text) {
  expect(decoded(text)).toContain('test id a = a');
  expect(decoded(text)).not.toMatch(secrets);
}

/** Notes each address that the page writes, however short its stay. */
async function watchAddress(page) {
  const addresses = [];
  await page.exposeFunction('noteAddress', (address) => addresses.push(address));
  await page.addInitScript(() => {
    for (const name of ['pushState', 'replaceState']) {
      const write = history[name].bind(history);
      history[name] = (state, title, address) => {
        if (address) self.noteAddress(address);
        write(state, title, address);
      };
    }
  });
  return addresses;
}

async function openToWrite(page, user) {
  await user.open({ view: 'sheet', role: 'write' });
  await page.getByLabel('Open a file').setInputFiles(fileOf('own.txt', sheet));
  await expect(field(page, 'Secret tests')).toContainText('zebra');
}

test('no link, snippet, handout or handed-in file has a secret', async ({ page, user }) => {
  const addresses = await watchAddress(page);
  await openToWrite(page, user);
  for (const button of ['Share with students', 'Share']) {
    await user.press(button);
    await expect(page.getByText('secret tests and answers are left out')).toBeVisible();
    expectStudentsCopy(await field(page, 'Link').inputValue());
    for (const form of ['block', 'element', 'iframe']) {
      await page.getByLabel('Embed as').selectOption(form);
      expectStudentsCopy(await field(page, 'Snippet').inputValue());
    }
    expectStudentsCopy(await page.getByRole('link', { name: 'Open in' }).getAttribute('href'));
    await user.press('Close');
  }

  await user.press('Export');
  await expect(field(page, 'Hidden.txt')).toHaveValue(sheet);
  await user.press('Handout');
  await expect(field(page, 'Hidden-handout.tex')).toHaveValue(/end\{document/);
  await expect(field(page, 'Hidden-handout.tex')).not.toHaveValue(secrets);
  await user.press('Close');

  await user.press('Try it');
  await retype(field(page, 'Answer'), 'id x = a');
  await field(page, 'Your name').fill('Student A');
  expectStudentsCopy((await saved(page, 'Hand in')).buffer.toString());
  await expect(page.locator('main')).not.toContainText(secrets);

  // The sheet goes along to the other views.
  await user.view('Reduce');
  expectStudentsCopy(await sharedLink(page, 'Share'));
  await expect.poll(() => decoded(page.url())).toContain('test id a = a');
  expect(decoded(addresses.join(' '))).not.toMatch(secrets);
});

test('the lecturer keeps the secrets over a reload, Back and Drafts', async ({
  page,
  user,
  context,
}) => {
  const addresses = await watchAddress(page);
  await openToWrite(page, user);
  await page.reload();
  await retype(field(page, 'Secret tests'), 'id zebra2 = zebra2');
  await page.reload();
  await expect(field(page, 'Secret tests')).toContainText('zebra2');
  await user.press('Close the sheet');
  await page.goBack();
  await expect(field(page, 'Secret tests')).toContainText('zebra2');
  await expect(field(page, 'Your answer')).toContainText('quagga');
  await expect.poll(() => decoded(page.url())).toContain('test id a = a');
  expect(decoded(addresses.join(' '))).not.toMatch(secrets);

  const bookmarked = await context.newPage();
  await bookmarked.goto(page.url());
  const warning = bookmarked.getByText('This is the students’ copy');
  await expect(warning).toBeVisible();
  await field(bookmarked, 'Title').fill('Edited');
  await expect(bookmarked.locator('[aria-busy="true"]')).toHaveCount(0);
  await press(bookmarked, 'Export');
  await expect(bookmarked.getByText('Do not save it over your own.')).toBeVisible();
  await press(bookmarked, 'Close');
  await bookmarked.getByRole('button', { name: 'Mark', exact: true }).click();
  await expect(bookmarked.getByText('The sheet is “Edited”')).toBeVisible();
  await expect(warning).toBeVisible();
  await bookmarked.getByRole('button', { name: 'Drafts' }).click();
  await expect(bookmarked.locator('.draft', { hasText: 'students’ copy' })).toHaveText([/^Edited/]);
  await bookmarked.getByRole('button', { name: /^Hidden/ }).click();
  await expect(field(bookmarked, 'Secret tests')).toContainText('zebra2');
  await expect(warning).toHaveCount(0);
});

test('an exercise that is removed from the form can be put back with its secrets', async ({
  page,
  user,
}) => {
  await user.open({ view: 'sheet', role: 'write', sheet: `${sheet}exercise other\n  start x\n` });
  await expect(field(page, 'Secret tests')).toContainText('zebra');
  await user.press('Remove');
  await expect(page.getByRole('button', { name: /^1\. other/ })).toBeVisible();
  await user.press('Put back “same”');
  await expect(page.getByRole('button', { name: /^2\. other/ })).toBeVisible();
  await expect(field(page, 'Secret tests')).toContainText('zebra');
  await expect(page.getByRole('button', { name: /^Put back/ })).toHaveCount(0);
});

test('a sheet with an error keeps its secrets too', async ({ page, user }) => {
  await user.open({ view: 'sheet', role: 'write', sheet: sheet.replace('name id', 'nome id') });
  await expect(page.locator('.notice.error')).toBeVisible();
  await expect.poll(() => decoded(page.url())).not.toMatch(secrets);
  expectStudentsCopy(page.url());
  expectStudentsCopy(await sharedLink(page, 'Share'));
  await page.reload();
  await expect(field(page, 'Sheet')).toContainText('zebra');
});

test('while the engine has not answered, nothing holds the sheet', async ({ page, user }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      if (self.isHolding) held.push(() => post.apply(this, message));
      else post.apply(this, message);
    };
    self.release = () => {
      self.isHolding = false;
      for (const send of held) send();
    };
  });
  const addresses = await watchAddress(page);
  await openToWrite(page, user);
  await page.evaluate(() => Object.assign(self, { isHolding: true }) && undefined);
  await retype(field(page, 'Secret tests'), 'id zebra2 = zebra2');
  await user.press('Try it');
  await user.press('Share');
  await expect(page.getByText('Making the link…')).toBeVisible();
  expect(decoded(page.url())).not.toContain('Hidden');
  await page.evaluate(() => self.release());
  expectStudentsCopy(await field(page, 'Link').inputValue());
  await expect.poll(() => decoded(page.url())).toContain('test id a = a');
  expect(decoded(addresses.join(' '))).not.toMatch(secrets);
});

test('an element whose source has secrets neither shows, links nor stores them', async ({
  page,
  user,
  host,
}) => {
  await page.goto(
    host.page(`<script src="element.js"></script><lambda-m view="sheet">${sheet}</lambda-m>`),
  );
  await retype(field(page, 'Answer'), 'id x = a');
  await field(page, 'Your name').fill('Student A');
  expect((await saved(page, 'Hand in')).buffer.toString()).not.toMatch(secrets);
  await expect(user.button('Practise')).toBeVisible();
  await expect(page.locator('.element')).not.toContainText(secrets);
  expectStudentsCopy(await page.getByRole('link', { name: 'Open in' }).getAttribute('href'));
  expectStudentsCopy(await page.evaluate(() => JSON.stringify(localStorage)));
});
