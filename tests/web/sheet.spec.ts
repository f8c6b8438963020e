import { elsaCopy, elsaSheet, sheetCase } from '../protocol/sheets.mjs';
import { audit } from './audit.js';
import { readable, redexesIn, retype } from './hosting.js';
import { expect, test } from './playground.js';
import {
  clickRedex,
  drop,
  field,
  fileOf,
  laptop,
  linesIn,
  phone,
  press,
  saved,
  sharedLink,
} from './sheets.js';

test('a sheet is set, solved on a laptop and a phone, handed in and marked', async ({
  page,
  user,
  browser,
}) => {
  test.slow();
  await user.open({ source: 'x' });
  await user.view('Sheets');
  await audit(page, 'no sheet');
  await user.press('Write a sheet');
  await field(page, 'Title').fill('Week 3');
  await field(page, 'Name').fill('order');
  await field(page, 'Instructions').fill('Take the leftmost redex of $K$ first.');
  await retype(field(page, 'Start'), 'K a Ω');
  await page.getByLabel('Strategy').selectOption('leftmost-innermost');
  await expect(page.getByText('It cannot be solved.')).toBeVisible();
  await retype(field(page, 'Start'), 'K a (I b)');
  await page.getByLabel('Strategy').selectOption('leftmost-outermost');
  await expect(page.getByText('It can be solved in 2 steps.')).toBeVisible();
  await user.press('Add an exercise');
  await field(page, 'Name').fill('jump');
  await retype(field(page, 'Start'), '(μα.[α]x) y');
  await retype(field(page, 'Goal'), 'x y');
  await field(page, 'Allowed steps').fill('mu, theta');
  await expect(page.getByText('It can be solved in 2 steps.')).toHaveCount(2);
  await audit(page, 'the form');
  const link = await sharedLink(page, 'Share with students');
  await user.press('Export');
  const sheet = await saved(page, 'Download Week-3.txt');
  await user.press('Model solutions');
  await expect(field(page, 'Week-3-solutions.tex')).toHaveValue(/Solution\..*\\end\{document\}/s);
  await audit(page, 'the export');

  // Ada clicks, leaves, and finds her work when she follows the same link again.
  const home = await browser.newContext(laptop);
  let ada = await home.newPage();
  await ada.goto(link);
  await expect(ada.getByText('0 of 2 solved.')).toBeVisible();
  await expect(ada.getByRole('button', { name: /Edit|Write|Mark|Set an/ })).toHaveCount(0);
  await clickRedex(ada);
  await clickRedex(ada);
  await expect(ada.getByText('1 of 2 solved.')).toBeVisible();
  await ada.close();
  ada = await home.newPage();
  await ada.goto(link);
  await press(ada, 'Continue without a name');
  await expect(ada.getByText('1 of 2 solved.')).toBeVisible();
  await clickRedex(ada);
  await audit(ada, 'an exercise, on a laptop');
  await ada.getByRole('button', { name: /^≃/ }).click();
  await expect(ada.getByText('2 of 2 solved.')).toBeVisible();
  await press(ada, 'Hand in');
  await expect(ada.getByText('Write your name first.')).toBeVisible();
  await field(ada, 'Your name').fill('Ada Żak');
  const adas = await saved(ada, 'Hand in');
  expect(adas.name).toBe('Week-3-Ada-Żak.txt');

  // The other student taps the wrong redex, and types the second answer.
  const bob = await (await browser.newContext(phone)).newPage();
  await bob.goto(link);
  await expect(linesIn(bob)).toHaveCount(1);
  await redexesIn(linesIn(bob)).last().tap();
  await expect(bob.getByText('Line 1 is wrong.')).toBeVisible();
  await audit(bob, 'a wrong step, on a phone');
  expect(await bob.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await press(bob, 'Next exercise');
  await field(bob, 'Chain').pressSequentially('-> mu a.[a]x y\n~= x y');
  await expect(bob.getByText('1 of 2 solved.')).toBeVisible();
  await field(bob, 'Your name').fill('=1+1');
  const bobs = await saved(bob, 'Hand in');

  // A file opens by itself in a browser that has never seen the sheet.
  const library = await (await browser.newContext(laptop)).newPage();
  await library.goto(link.replace(/#.*/, ''));
  await expect(field(library, 'Term')).toBeVisible();
  await drop(library, [adas]);
  await expect(library.getByText('2 of 2 solved.')).toBeVisible();
  await expect(field(library, 'Your name')).toHaveValue('Ada Żak');

  await page.goto('about:blank');
  await user.open({ view: 'sheet' });
  await user.press('Mark answers');
  await drop(page, [adas, sheet, bobs]);
  await user.press('wrong: order, =1+1');
  await expect(linesIn(page.getByRole('dialog')).last()).toContainText('normal order takes');
  await audit(page, 'an open cell');
  await user.press('Close');
  await audit(page, 'the marks');
  expect((await saved(page, 'Download the CSV')).buffer.toString()).toBe(
    `\ufefffile,student,order,jump,solved
Week-3-1-1.txt,'=1+1,wrong,solved,1
Week-3-Ada-Żak.txt,Ada Żak,solved,solved,2
`,
  );
});

test('links are marked by the lecturer’s sheet, and a bad file costs its own row', async ({
  page,
  user,
}) => {
  const sheet = sheetCase('sheet.txt');
  await user.open({ view: 'sheet', role: 'mark', sheet });
  const easier = sheet.replace('twice I u', 'I u');
  const linkOf = (fields) => `https://example.org/${readable({ view: 'sheet', ...fields })}`;
  await field(page, 'Or paste links, or the text of an answer').fill(
    [
      linkOf({ sheet, answers: sheetCase('a.txt') }),
      linkOf({ sheet: easier, answers: sheetCase('c.txt') }),
      'https://example.org/#v1x99xcut',
    ].join('\n'),
  );
  await user.press('Add');
  await page
    .getByLabel('Choose files')
    .setInputFiles([fileOf('posing.txt', easier), fileOf('photo.jpg', [0xff, 0xd8, 0xff, 0xe0])]);
  await expect(page.locator('tbody tr')).toHaveText([
    /^link 1A✓ solved✓ solved2$/,
    /^link 2C✗ wrongmissing0$/,
    /^link 3! unreadable! unreadable0$/,
    /^photo.jpg! unreadable! unreadable0$/,
    /^posing.txt! unreadable! unreadable0$/,
  ]);
  await expect(page.getByText('posing.txt is a sheet too, and differs.')).toBeVisible();
  await expect(page.getByText(/link 3: This link cannot be opened. It is cut off/)).toBeVisible();
});

test('a file written by hand opens in its sheet, and can be worked on', async ({ page, user }) => {
  await user.open({ view: 'sheet', sheet: sheetCase('sheet.txt') });
  await page.getByLabel('Open a saved file').setInputFiles(fileOf('b.txt', sheetCase('b.txt')));
  await expect(field(page, 'Your name')).toHaveValue('B');
  await expect(linesIn(page)).toHaveCount(5);
  for (const count of [4, 3, 2]) {
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    await user.press('Take back');
    await expect(linesIn(page)).toHaveCount(count);
  }
  for (let steps = 0; steps < 3; steps++) await clickRedex(page);
  await expect(page.getByText('1 of 2 solved.')).toBeVisible();
  await expect(page.getByRole('button', { name: /jump/ })).toContainText('unfinished');
});

test('an Elsa file with gaps is solved and marked', async ({ page, user }) => {
  await user.open({ view: 'sheet', sheet: elsaSheet });
  await expect(page.getByText('NOT is still to be defined.')).toBeVisible();
  await user.paste(elsaCopy);
  await expect(page.getByText('3 of 3 solved.')).toBeVisible();
  await field(page, 'Your name').fill('Eve');
  const copy = await saved(page, 'Hand in');
  await user.press('Close the sheet');
  await user.press('Mark answers');
  await drop(page, [copy, fileOf('set.lc', elsaSheet)]);
  await page.getByLabel('Which file is the sheet?').selectOption({ label: 'set.lc' });
  await expect(page.locator('tbody tr')).toHaveText([/^Eve.lcEve(✓ solved){3}3$/]);
});

test('a sheet is solved and handed in from an iframe and an element', async ({
  page,
  user,
  host,
}) => {
  await page.goto(host.url + readable({ view: 'sheet', sheet: sheetCase('sheet.txt') }));
  await user.press('Share');
  await page.getByLabel('Embed as').selectOption('iframe');
  const iframe = await field(page, 'Snippet').inputValue();
  await page.getByLabel('Embed as').selectOption('element');
  const element = await field(page, 'Snippet').inputValue();
  await page.goto(host.page(iframe));
  const frame = page.frameLocator('iframe');
  await expect(linesIn(frame)).toHaveCount(1);
  await clickRedex(frame);
  await field(frame, 'Your name').fill('Fay');
  expect((await saved(page, 'Hand in', frame)).buffer.toString()).toBe(
    'student Fay\nsheet Homework 1\n\nanswer order  -- start: twice I u\n  →beta (λx.I (I x)) u\n',
  );
  await page.goto(`${host.page(element)}?uncached`);
  await user.press('Continue as Fay');
  await expect(linesIn(page)).toHaveCount(2);
});

test('a sheet that is not begun has no warning and no grade', async ({ page, user }) => {
  await user.open({ view: 'sheet', sheet: sheetCase('sheet.txt') });
  await expect(page.locator('.sheet-exercises')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.sheet-exercises h3')).toHaveText(['1. order', '2. jump']);
  await expect(page.locator('.notice.warning')).toHaveCount(0);
});
