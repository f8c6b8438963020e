import { decode } from '../../web/src/editor/files.js';
import { afterTyping } from '../../web/src/editor/symbols.js';
import { readFragment } from '../../web/src/session/fragment.js';
import { expect, test } from './playground.js';

test('a backslash and mu become symbols only where that is what they mean', () => {
  const cases = [
    ['\\x.mu a.[a]x', 'λx.μa.[a]x'],
    ['t[x\\u]', 't[x\\u]'],
    ['t[x\\\\y.y]', 't[x\\λy.y]'],
    ['t[x\\mu a.[a]y]', 't[x\\μa.[a]y]'],
    ['([a]x)[[a\\^b \\y.y]]', '([a]x)[[a\\^b λy.y]]'],
    ['[a]\\x.x', '[a]λx.x'],
    ['mult mu1 emu music', 'mult mu1 emu music'],
    ['\\mul.mul m', 'λmul.mul m'],
    ['\\lambda x.\\mu\\alpha.[\\alpha]\\,x', 'λx.μα.[α] x'],
    ['\\left right.left', 'λleft right.left'],
    ['\\left\\right.left', '\\left\\right.left'],
    ['\\quad\\big\\b.quad \\x.x', '\\quad\\big\\b.quad λx.x'],
    ['\\alpha\\beta.alpha', '\\alpha\\beta.alpha'],
    ['\\left,right.left', 'λleft,right.left'],
    ['\\lambda x.\\left(x\\right)', 'λx.(x)'],
    ['\\pi.f pi', 'λpi.f pi'],
    ['t[x\\beta]', 't[x\\beta]'],
    ['x -- a \\ and mu in a comment', 'x -- a \\ and mu in a comment'],
    ['t[x\u0304\\u][y₁\\v]', 't[x\u0304\\u][y₁\\v]'],
    ['t{x\\u}', 't{x\\u}'],
    ['x\u0304mu a', 'x\u0304mu a'],
    ['\\x -> mu a.[a]x', 'λx -> μa.[a]x'],
    ['(* \\ mu *) /* \\ */ {- \\\n\\ -} \\x.x', '(* \\ mu *) /* \\ */ {- \\\n\\ -} λx.x'],
    ['% \\ mu \n# \\\n// \\\n\\x.x', '% \\ mu \n# \\\n// \\\nλx.x'],
    ['x --> \\', 'x --> \\'],
    ['\\mu\\vartheta.[\\Omega]x', 'μθ.[Ω]x'],
    ['a \\simeq b \\to \\to.to', 'a ≃ b → λto.to'],
  ];
  const type = (keys, isChain) =>
    [...keys].reduce((text, key) => afterTyping(text, key, isChain), '');
  for (const [typed, shown] of cases) expect(type(typed, false)).toBe(shown);
  expect(type('x --> \\y.y', true)).toBe('x --> λy.y');
});

test('a file is read in UTF-8 or UTF-16 with any line ends, or refused by name', () => {
  const text = 'id = λx.x\nid 𝑦\n';
  for (const end of ['\n', '\r\n', '\r'])
    for (const mark of ['', '\ufeff']) {
      const written = mark + text.replaceAll('\n', end);
      const wide = () => Buffer.from(written, 'utf16le');
      for (const bytes of [Buffer.from(written), wide(), wide().swap16()])
        expect(decode(bytes)).toBe(text);
    }
  for (const [bytes, name] of [
    ['\xb5a.[a]x', 'Windows-1252'],
    ['\xebx.x', 'Windows-1253'],
    ['\x83\xc9x.x', 'Shift JIS'],
    ['\xa6\xcbx.x', 'GBK'],
    ['\xa5\xebx.x', 'EUC-KR'],
  ])
    expect(() => decode(Buffer.from(bytes, 'latin1'))).toThrow(`probably ${name}`);
  expect(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 0x78, 0, 0, 0]))).toThrow(/UTF-32/);
  expect(() => decode(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0]))).toThrow(/neither/);
});

test('a dropped file replaces the text, and a refused one leaves it', async ({ page, user }) => {
  const drop = async (place, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      (content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], 'term.lam'));
        return transfer;
      },
      [...bytes],
    );
    await place.dispatchEvent('drop', { dataTransfer });
  };
  await user.open({ source: 'x' });
  await drop(page.getByRole('banner'), Buffer.from('\ufeffk = λx y.x\rk u', 'utf16le'));
  await expect(user.terms).toHaveText(['k u']);
  await drop(user.editor, Buffer.from('µa.[a]x', 'latin1'));
  await expect(page.getByText(/term.lam was not opened: .*probably Windows-1252/)).toBeVisible();
  await expect(user.terms).toHaveText(['k u']);
});

test('an error is underlined in its place, after astral characters too', async ({ page, user }) => {
  await user.open({ source: '𝜆𝑥.𝑥' });
  await expect(user.terms).toHaveText(['λx.x']);
  await user.editor.press('End');
  await page.keyboard.type(' + y');
  await expect(page.locator('.underlined.error')).toHaveText('+');
  await expect(page.locator('.notice.error')).toHaveCount(1);
  await expect(page.locator('.outcome[inert] .term')).toHaveText('λx.x');
});

test('comments of every form are set as comments', async ({ page, user }) => {
  await user.open({ source: '% one\nuse letters\n(* two\nlet *) x /* 3 */ y {- 4 -} --> five' });
  await expect(page.locator('.cm-content .comment')).toHaveText([
    '% one',
    '(* two',
    'let *)',
    '/* 3 */',
    '{- 4 -}',
    '--> five',
  ]);
  await expect(page.locator('.cm-content .keyword')).toHaveText(['use letters']);
});

test('a fix is one click', async ({ page, user }) => {
  await user.open({ source: 'λxy.x' });
  await page.locator('.notice.warning button').first().click();
  await expect(user.terms).toHaveText(['λx.λy.x']);
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('definitions and the prelude are completed, and the palette inserts', async ({
  page,
  user,
}) => {
  await user.open({ source: 'x' });
  await user.type('twice = \\f x.f (f x)\ntwi');
  await page.getByRole('option', { name: /^twice/ }).click();
  await page.keyboard.type(' call');
  await page.getByRole('option', { name: /^callcc/ }).click();
  await page.keyboard.type(' ');
  await user.press('Insert beta');
  await expect(page.locator('.cm-line')).toHaveText([
    'use prelude',
    'twice = λf x.f (f x)',
    'twice callcc β',
  ]);
});

const drafts = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('lambda-m.draft'))
      .map(([, draft]) => JSON.parse(draft).value),
  );

for (const [view, field] of [
  ['reduce', 'source'],
  ['check', 'chain'],
])
  test(`in ${view}, a dropped file leaves the typed text its draft and its entry of the history`, async ({
    page,
    user,
  }) => {
    await user.open({ view, [field]: 'x' });
    await user.type('m n');
    await user.drop('f i');
    await expect(user.editor).toHaveText('f i');
    await expect(user.button('Bring it back')).toBeVisible();
    await user.editor.press('End');
    await page.keyboard.type(' l');
    const texts = async () => (await drafts(page)).map((fields) => fields[field]).sort();
    await expect.poll(texts).toEqual(['f i l', 'm n']);
    await page.goBack();
    await expect(user.editor).toHaveText('f i');
    await page.goBack();
    await expect(user.editor).toHaveText('m n');
  });

test('an editor without drafts offers back the text that a file displaced', async ({
  page,
  user,
}) => {
  await page.goto('./?embed&editable#source=m+n');
  await user.drop('f i');
  await expect(user.terms).toHaveText(['f i']);
  await user.press('Bring it back');
  await expect(user.terms).toHaveText(['m n']);
});

test('typing without a pause reaches the draft and the address', async ({ page, user }) => {
  await user.open({ source: 'x' });
  await user.settled();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await user.editor.press('End');
  for (const digit of '123456789') {
    await page.keyboard.press(digit);
    await page.clock.runFor(200);
  }
  expect((await drafts(page)).map(({ source }) => source)).toEqual([
    expect.stringMatching(/^x1234/),
  ]);
  expect(readFragment(await page.evaluate(() => location.hash.slice(1))).source).toMatch(/^x1234/);
});

test('a text too large for any storage survives Back, Forward and a reload', async ({
  page,
  user,
}) => {
  await user.open({ source: 'x' });
  await user.drop(`-- ${'a comment '.repeat(10)}\n`, { times: 60_000 });
  await expect(page.getByText('too large for a link')).toBeVisible();
  await user.editor.press('Control+End');
  await page.keyboard.type('y');
  await expect(user.terms).toHaveText(['y']);
  await page.goBack();
  await page.goBack();
  await expect(user.editor).toHaveText('x');
  await page.goForward();
  await page.goForward();
  await expect(user.terms).toHaveText(['y']);
  await user.editor.press('Control+End');
  await page.keyboard.type(' z');
  await page.reload();
  await expect(user.terms).toHaveText(['y z']);
});

test('the standard keys work without a syntax tree, and Enter keeps the indentation', async ({
  page,
  user,
}) => {
  await user.open({ source: '    f x' });
  await user.editor.press('Control+End');
  for (const key of ['Enter', 'y', 'Shift+Enter', 'Backspace', 'z']) await page.keyboard.press(key);
  const lines = () => user.editor.locator('.cm-line').allTextContents();
  await expect.poll(lines).toEqual(['    f x', '    y', '  z']);
  // The fixture fails on any error that one of these throws.
  const moves = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];
  for (const key of [...moves, 'Backspace', 'Delete'])
    for (const held of ['', 'Shift+', 'Control+']) await page.keyboard.press(held + key);
});
