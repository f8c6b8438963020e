// Derivations as lecture notes set them: marked redexes, other arrows, numbered lines and reasons.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

const r = String.raw;
const withFix = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);
const check = ({ ask }, source, fields) => ask({ op: 'check', source, ...fields });
const shown = ({ lines }) =>
  lines.map(({ arrow, object }) => `${arrow} ${object?.text ?? ''}`.trim()).join(' ');

/** Each chain is valid, gets no warning, and is read as the one beside it. */
async function assertRead(engine, rows) {
  for (const [source, meant] of rows) {
    const answer = await check(engine, source);
    assert.deepEqual(
      [answer.verdict, answer.warnings, shown(answer)],
      ['valid', [], meant],
      source,
    );
  }
}

testBoth('a mark on a redex is skipped, with its caption', async (engine) => {
  const marks = [
    ...['overline', 'underline', 'underbrace', 'boxed', 'colorbox{red}'].map(
      (name) => `\\${name}{R}`,
    ),
    r`\underbrace{R}_{redex}`,
    r`\underline{R}_{1}`,
    r`\boxed{R}_2`,
    r`\underbrace{R}_\text{the redex}`,
    r`\overbrace{\underline{R}}^{\beta}`,
  ];
  await assertRead(engine, [
    ...marks.map((mark) => [
      r`f\,(${mark.replace('R', r`(\lambda q.q)\,b`)}) \to_\beta f\,b`,
      'f ((λq.q) b) → f b',
    ]),
    [r`\def\redex#1{\underline{#1}} \redex{(\lambda q.q)\,f}\,b \to f\,b`, '(λq.q) f b → f b'],
    [r`\underline{(λq.q)}\ \overline{(f b)} -> f b`, '(λq.q) (f b) → f b'],
    [r`(\underline{\lambda q}.q)\,\underline{b} \to \underline{b}`, '(λq.q) b → b'],
    [r`\overline{0}\,\underline{0} \to \lambda x.x`, '(λf.λx.x) (λf.λx.x) → λx.x'],
  ]);
  const [{ message }] = (await check(engine, r`(\lambda n.\overline{n})\,a \to a`)).warnings;
  assert.match(message, /are read as one identifier/);
});

testBoth('a mark that would matter as a bracket gets a warning', async (engine) => {
  for (const source of [
    r`f\,\underline{(\lambda q.q)\,b} \to f\,b`,
    r`\underbrace{\lambda q.q}_{I}\,b \to b`,
  ]) {
    const [{ message, fixes }] = (await check(engine, source)).warnings;
    assert.match(message, /a mark is not a bracket/);
    const mended = await check(engine, withFix(source, fixes[0]));
    assert.deepEqual([mended.verdict, mended.warnings], ['valid', []], source);
  }
});

testBoth('the arrows of other authors are read between objects', async (engine) => {
  const arrows = r`⇒β ⇒ => ==> ==>beta ⟹ ⊳β ▷ ▷1β –> —> −> −→β =⇒ ↦ \Rightarrow_\beta \Longrightarrow \mapsto`;
  await assertRead(engine, [
    ...arrows.split(' ').flatMap((arrow) => [
      [`(λp.p) b ${arrow} b`, '(λp.p) b → b'],
      [`(fun p => p) b\n${arrow} b`, '(λp.p) b → b'],
      [r`(\lambda p.p)\,b ${arrow} b`, '(λp.p) b → b'],
    ]),
    ['use prelude\nI b ==> b', '(λx.x) b → b'],
    ['(λp.p) b ⇒* b', '(λp.p) b →* b'],
    ['(λp.p) b –>> b', '(λp.p) b →* b'],
    ['x[x ↦ b] ⇒ b', r`x[x\b] → b`],
  ]);
  assert.equal((await check(engine, '(λp.p) b ⇒β p')).verdict, 'wrong');
  // In a claim it would be an implication.
  const claim = await engine.request({ op: 'test', source: 'use schemas\nt → u ⇒ t v → u v' });
  assert.equal(claim.error.code, 'syntax');
});

testBoth('a closing ↛ says that no step is left, and is checked', async (engine) => {
  await assertRead(engine, [
    ...['↛', '↛β', '→\u0338', r`\not\to`, r`\nrightarrow_\beta`].map((sign) => [
      `(λp.p) b → b ${sign}`,
      '(λp.p) b → b ↛',
    ]),
    [r`$(\lambda p.p)\,b \to b \not\rightarrow_\beta.$`, '(λp.p) b → b ↛'],
    ['(μα.[α]x) y ↛β', '(μα.[α]x) y ↛'],
  ]);
  assert.equal(shown(await check(engine, 'b\n↛ (normal form)')), 'b ↛');
  assert.equal((await check(engine, '(λp.p) b → b ↛')).stepCount, 1);
  const lone = await check(engine, 'b ↛');
  assert.deepEqual([lone.stepCount, lone.warnings], [0, []]);
  const early = await check(engine, '(λp.p p) (λq.q)\n→ (λq.q) (λq.q)\n↛');
  assert.deepEqual([early.verdict, early.line], ['wrong', 3]);
  assert.match(early.reason, /^A step is left: .* is a redex of beta/);
  const exercise = { start: '(λp.p) b' };
  assert.equal((await check(engine, '→ b ↛', { exercise })).solved, true);
  assert.equal((await check(engine, '↛', { exercise })).verdict, 'wrong');
  assert.match((await check(engine, '↛ c', { exercise })).reason, /wants steps/);
});

testBoth('an arrow that is struck through is valid only with a proof', async (engine) => {
  for (const [source, verdict] of [
    ['x ≄ y', 'valid'],
    ['μα.[α]x ≄ x', 'wrong'],
    ['μα.[α]μβ.[β]x ≄ x', 'wrong'],
    [r`\mu\alpha.[\alpha](\mu\beta.[\gamma]x)\,u \not\simeq_{\sigma} \mu\alpha.[\gamma]x`, 'valid'],
    [r`\mu\alpha.[\alpha]x \not \simeq x`, 'wrong'],
    ['(λp.p) b ↛ c', 'valid'],
    ['(λp.p) b ↛ b', 'wrong'],
    ['(λp.p) ((λp.p) b) ↛* b', 'wrong'],
    ['λx y.x ≠β λx y.y', 'valid'],
    ['(λp.p) b ≠β b', 'wrong'],
    ['(λx.x x x) (λx.x x x) ≠β (λx.x x x x) (λx.x x x x)', 'unknown'],
    ['x ≄beta y', 'wrong'],
    ['x ≄ [α]x', 'wrong'],
  ])
    assert.equal((await check(engine, source)).verdict, verdict, source);
  const paper = await check(engine, '(μα.[α]x) y ≄ x y');
  assert.deepEqual([paper.verdict, shown(paper)], ['valid', '(μα.[α]x) y ≄ x y']);
  assert.match(paper.warnings[0].message, /not a plain form/);
});

testBoth('the numbers of lines are skipped', async (engine) => {
  const meant = '(λp.p p) b → b b';
  await assertRead(engine, [
    ...['N.', 'N)', '(N)', '[N]', 'N:', 'Step N:', 'N '].map((style) => [
      `${style.replace('N', 1)} (λp.p p) b\n${style.replace('N', 2)} → b b`,
      meant,
    ]),
    ['1. (λp.p p) b →\n2. b b', meant],
    ['d = λp.p p\n9. d b\n10. → b b', meant],
    ['(λp.p p) b\n1. → b b', meant],
    // These are numerals.
    ['(0) b\n→ λx.x', '(λf.λx.x) b → λx.x'],
    ['((λp.b)\n  1) → b', '(λp.b) (λf.λx.f x) → b'],
    ['$(\\lambda p.p)\\,0 \\to\n0.$', '(λp.p) (λf.λx.x) → λf.λx.x'],
  ]);
  const source = '1. (λp.p p) b\n2. b b';
  const { error } = await engine.request({ op: 'check', source });
  assert.match(error.message, /needs its arrow/);
  await assertRead(engine, [[withFix(source, error.fixes[0]), meant]]);
  const exercise = { start: '(λp.p p) b' };
  assert.equal((await check(engine, '1. → b b', { exercise })).solved, true);
});

const twoSteps = (reason) => `(λp.p p) (λq.b)\n→ (λq.b) (λq.b) ${reason}\n→ b ${reason}`;
const twoStepsRead = '(λp.p p) (λq.b) → (λq.b) (λq.b) → b';

testBoth('a reason that can be no argument is skipped', (engine) =>
  assertRead(engine, [
    ...[
      '(β-reduction)',
      '[beta]',
      '(→β)',
      '(μ)',
      'by def. of K',
      ', by beta',
      'since q ∉ FV(b)',
    ].map((reason) => [twoSteps(reason), twoStepsRead]),
    ...[
      r`\quad \text{(since } p \notin FV(b))`,
      r`&& \text{by rule } \beta`,
      r`\quad (\text{since } I\,b \to b)`,
      r`\text{(beta)}`,
      r`\qquad \mbox{by $\beta$}`,
    ].map((reason) => [
      r`\begin{align} (\lambda p.b)\,a &\to b ${reason} \\ &= b ${reason} \end{align}`,
      '(λp.b) a → b = b',
    ]),
  ]),
);

testBoth(
  'a reason that could be an argument is asked about, and is never wrong',
  async (engine) => {
    for (const reason of [
      '(beta)',
      '(β)',
      'by associativity',
      '(definition of K)',
      '    beta',
      '   (1)',
    ]) {
      const source = twoSteps(reason);
      const answer = await check(engine, source);
      assert.deepEqual([answer.verdict, shown(answer)], ['valid', twoStepsRead], source);
      assert.equal(answer.warnings.length, 1, source);
      assert.match(answer.warnings[0].message, /a reason, or an argument\?/);
      await assertRead(engine, [[withFix(source, answer.warnings[0].fixes[0]), twoStepsRead]]);
    }
    const source = '(λx y.y) f (beta)\n→* beta\n→* beta (β)';
    const answer = await check(engine, source);
    assert.equal(answer.verdict, 'unknown');
    assert.match(answer.reason, /^Could not tell whether \(beta\) is a reason or an argument/);
    const mended = withFix(source, answer.warnings[0].fixes[1]).replace(' (β)', '');
    await assertRead(engine, [[mended, '(λx.λy.y) f beta →* beta →* beta']]);
    assert.equal((await check(engine, '(λp.p) b → b by I b → c')).verdict, 'unknown');
    assert.equal((await check(engine, '(λp.p) b → c (β-reduction)')).verdict, 'wrong');
  },
);

testBoth('a term in any spelling is not skipped in silence', async (engine) => {
  const terms = [
    r`\y -> y`,
    'λy,z.y',
    'λy:A.y',
    'a[y := z]',
    'a[y ↦ z]',
    '(a :: b · c)',
    'let y = a in y',
  ];
  for (const term of terms) {
    const { warnings } = await check(engine, `(λx.x) f\n→ f (N ${term})`);
    assert.match(warnings[0]?.message ?? '', /a reason, or an argument\?/, term);
  }
});

testBoth('a chain that is valid to the letter is valid', async (engine) => {
  for (const [source, meant] of [
    ['(λx y.y) f (beta)\n→* beta', '(λx.λy.y) f beta →* beta'],
    ['(λx.x)   (step n)\n→ step n', '(λx.x) (step n) → step n'],
    ['(λx y.x) a   (0)\n→* a', '(λx.λy.x) a (λf.λx.x) →* a'],
    ['use letters\n(λxy.x) by a\n→* b a', '(λx.λy.x) b y a →* b a'],
  ]) {
    const answer = await check(engine, source);
    assert.deepEqual([answer.verdict, shown(answer), answer.warnings.length], ['valid', meant, 1]);
    assert.match(answer.warnings[0].message, /read as part of the object/);
  }
  const lost = await check(engine, '(λx y.y) f (beta)\n→* beta\n--β-> c');
  assert.match(lost.warnings[0].message, /begins a comment/);
  assert.equal((await check(engine, '(λp.p) b ↛ b (beta)')).verdict, 'unknown');
  assert.equal((await check(engine, '(λx.x) append as bs\n→ append')).verdict, 'wrong');
});

testBoth('the lecturer is told what a solved answer had skipped', async ({ ask }) => {
  const sheet = 'sheet T\nexercise e\n  start (λx.x) z\n';
  const answers = ['z (N z)', 'z (β-reduction)'].map((object) => ({
    file: object,
    text: `answer e\n  → ${object}\n`,
  }));
  const [doubtful, clear] = (await ask({ op: 'mark', sheet, answers })).rows;
  assert.deepEqual([doubtful.cells[0].grade, doubtful.notes[0].line], ['solved', 2]);
  assert.match(doubtful.notes[0].message, /solved only if \(N z\) is a reason/);
  assert.deepEqual([clear.cells[0].grade, clear.notes], ['solved', []]);
});

testBoth('a variable is no reason', async (engine) => {
  await assertRead(engine, [
    ['(λx.f x) (N)\n→ f (N)', '(λx.f x) N → f N'],
    ['(λx.f x) beta\n→ f (beta)', '(λx.f x) beta → f beta'],
    ['(λx.f x) (step a)\n→ f (step a)', '(λx.f x) (step a) → f (step a)'],
    ['(λx.x) map from to\n→ map from to', '(λx.x) map from to → map from to'],
    ['(λx.f x y) by\n→ f by y', '(λx.f x y) by → f by y'],
    ['(λx.x) b → x [x := b]', r`(λx.x) b → x[x\b]`],
  ]);
  const answer = await check(engine, '→ f (norm)', { exercise: { start: '(λx.f x) norm' } });
  assert.deepEqual([answer.solved, answer.warnings], [true, []]);
});

testBoth('letters packed after a bracket are offered use letters first', async (engine) => {
  for (const [source, meant] of [
    ['(λpqr.pr)mnn', '(λp q r.p r) m n n'],
    ['(λp.p)mnn', '(λp.p) m n n'],
  ]) {
    const { warnings } = await engine.ask({ op: 'parse', source });
    assert.deepEqual([warnings.length, warnings[0].fixes[0].label], [1, 'Read single letters']);
    await engine.assertAlpha(withFix(source, warnings[0].fixes[0]), meant);
  }
});
