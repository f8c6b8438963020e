import { readFile } from 'node:fs/promises';
import { expect, test } from './playground.js';

const preview = (page) => page.getByRole('dialog').getByRole('textbox');

const statements = [
  [{ source: '(λx.x) ((λy.y) z)', run: 1 }, /o2 := \(Var "z"\) in\s+steps lambda_mu o1 o2/],
  [{ view: 'plain', source: '(λx.x) y' }, /plain_form o1 o2/],
  [
    { view: 'equivalence', source: '(μα.[α]x) y', right: 'x y' },
    /plain_form o1 p1 \/\\ equivalent structural p1 o2/,
  ],
  [{ view: 'equivalence', source: '(λy.g y) z', right: 'g z', convert: 1 }, /step \[beta\] o1 o2/],
  [{ view: 'check', chain: 'y\n← (λx.x) y' }, /step \[beta\] o2 o1/],
] as const;

for (const [scene, statement] of statements)
  test(`${JSON.stringify(scene)} is exported as a theorem`, async ({ page, user }) => {
    await user.open(scene);
    await user.settled();
    await user.button('Export').last().click();
    await user.press('Coq');
    await user.press('Theorem alone');
    await expect(preview(page)).toHaveValue(statement);
    await expect(page.getByRole('dialog')).toContainText('run coqc LambdaM.v first');
  });

test('the whole file has the definitions and the theorem, and the definitions alone are LambdaM.v', async ({
  page,
  user,
}) => {
  const downloaded = async (file) => {
    const download = page.waitForEvent('download');
    await user.press(`Download ${file}`);
    return readFile(await (await download).path(), 'utf8');
  };
  await user.open({ source: '(λx.x) y', run: 1 });
  await user.settled();
  await user.press('Export');
  await user.press('Coq');
  expect(await downloaded('trace.v')).toMatch(/Definition beta.*\(\* http.*Theorem trace_holds/s);
  await user.press('Definitions alone');
  expect(await downloaded('LambdaM.v')).toMatch(/Theorem x_is_not_y/);
});

test('a line that rests on the machine is refused with that reason', async ({ page, user }) => {
  await user.open({ view: 'check', chain: 'use prelude\nfact 5\n=beta 120' });
  await user.press('Export');
  await user.press('Coq');
  await expect(page.getByRole('dialog')).toContainText('Line 3 rests on the fast machine');
  await expect(preview(page)).toHaveCount(0);
});
