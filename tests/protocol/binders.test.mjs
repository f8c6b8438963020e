// A backslash and a word may be a λ and its binder, or a command of LaTeX.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';

const r = String.raw;
const withFix = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);

/** The commands that the operation `lexicon` leaves out, since no sign stands for them. */
const otherCommands = `dots ldots cdots vdots dotsc dotsb forall exists langle rangle circ vdash neq
  approx iff Longrightarrow Leftarrow Downarrow downarrow longmapsto leftrightarrow Leftrightarrow
  longleftrightarrow hookrightarrow nrightarrow implies nsimeq ncong not prime ast star bullet
  mathit mathrm mathsf mathtt mathbf mathnormal mathcal boldsymbol text textit textrm textsf texttt
  textbf textsc operatorname mbox bot top perp neg lnot times wedge vee land lor supset multimap
  underline overline underbrace overbrace underbracket overbracket boxed uline fbox colorbox
  ensuremath mathrel mathbin mathord mathop mathopen mathclose textcolor color uncover visible only
  onslide alert frametitle label tag hspace vspace phantom hphantom intertext usepackage xrightarrow
  xleftarrow overset stackrel underset grave acute hat tilde bar breve dot ddot check vec begin end
  newcommand renewcommand providecommand DeclareMathOperator def documentclass reflectbox`;

async function wordsOf({ ask, request }) {
  const { latexCommands, keywords, directives } = await ask({ op: 'lexicon' });
  const all = [...Object.keys(latexCommands), ...directives, ...otherCommands.split(/\s+/)];
  // These are no identifiers.
  const reserved = 'backslash setminus smallsetminus leftarrow gets coloneqq mapsto'.split(' ');
  for (const source of reserved) assert.equal((await request({ op: 'parse', source })).ok, false);
  return all.filter((word) => !keywords.includes(word) && !reserved.includes(word));
}

/** Whether the text is read as `meant`, with nothing said. Fails if it is silently something else. */
async function isReadAs(engine, source, meant) {
  const { ok, object, warnings } = await engine.request({ op: 'parse', source });
  if (!ok) return false;
  if (await engine.alphaEqual(object.text, meant)) return true;
  const said = warnings.map(({ message }) => message).join('\n');
  assert.match(said, /command of LaTeX|macro/, `${source} is read as ${object.text}`);
  return false;
}

testBoth(
  'a word of LaTeX that is used as a variable is a binder beside another',
  async (engine) => {
    for (const [source, meant] of [
      [r`\left\right.left`, 'λa.λb.a'],
      [r`\quad\b.quad`, 'λa.λb.a'],
      [r`\a\tau.tau`, 'λa.λb.b'],
      [r`\a\alpha.alpha`, 'λa.λb.b'],
      [r`\tau \b -> tau`, 'λa.λb.a'],
      [r`\x\to.to`, 'λa.λb.b'],
      [r`\x\tau.x[y\tau]`, r`λa.λb.a[y\b]`],
      [r`\alpha.f \documentclass.alpha`, 'λa.f (λb.a)'],
      // These are LaTeX.
      [r`\lambda x\tau.\tau`, 'λa.λb.b'],
      [r`\quad\lambda\alpha.\left(\alpha\,\lambda b.b\right)`, 'λa.a (λb.b)'],
      [r`\lambda left.\left(left\right)`, 'λa.a'],
      [r`\x \to \y \to x`, 'λa.λb.a'],
    ]) {
      const { object, warnings } = await engine.ask({ op: 'parse', source });
      assert.deepEqual(warnings, [], source);
      await engine.assertAlpha(object.text, meant, source);
    }
    const { verdict } = await engine.ask({ op: 'check', source: r`(\a\to.to) u v ->* v` });
    assert.equal(verdict, 'valid');
  },
);

testBoth('where both readings are likely, each has its fix', async (engine) => {
  for (const [source, asBinder, asCommand] of [
    [r`\quad\b.b`, 'λa.λb.b', 'λb.b'],
    [r`\tau\b.b`, 'λa.λb.b', 'τ (λb.b)'],
    [r`$\x\left.x$`, 'λa.λb.a', 'λa.a'],
    [r`\x\cdot\y.x`, 'λa.λb.λc.a', 'λa.λb.a'],
    [r`\lambda a\tau.tau`, 'λa.λb.b', 'λa.λb.tau'],
    [r`\tau\lambda b.tau`, 'λa.λb.a', 'τ (λb.tau)'],
  ]) {
    for (const op of ['parse', 'check'])
      assert.match((await engine.ask({ op, source })).warnings[0].message, /or λ with the binder/);
    const [{ fixes }] = (await engine.ask({ op: 'parse', source })).warnings;
    await engine.assertAlpha(withFix(source, fixes[0]), asBinder, source);
    await engine.assertAlpha(withFix(source, fixes[1]), asCommand, source);
  }
});

testBoth('each word of the lexicon is read as a binder, or is asked about', async (engine) => {
  for (const word of await wordsOf(engine))
    for (const [shape, meant, isPlain] of [
      [r`\W.W`, 'λa.a', true],
      [
        r`\W\b.W`,
        'λa.λb.a',
        !/^(to|[rR]ightarrow|cdot|ldotp|triangleq|[lr]*[bB]rac.*)$/.test(word),
      ],
      [r`\a\W.W`, 'λa.λb.b', true],
      [r`\W\b.b`, 'λa.λb.b'],
      [r`\a\W.a`, 'λa.λb.a'],
      [r`f \W \b -> W`, 'f (λa.λb.a)'],
      [r`\a\W\b.W`, 'λa.λb.λc.b'],
      [r`\a\W\b.a`, 'λa.λb.λc.a'],
      [r`\lambda a.\W\b.W`, 'λa.λb.λc.b'],
      [r`\W λb.W`, 'λa.λb.a'],
      [r`λa\W.W`, 'λa.λb.b'],
    ]) {
      const source = shape.replaceAll('W', word);
      const isRead = await isReadAs(engine, source, meant);
      if (isPlain) assert.ok(isRead, source);
    }
});

testBoth('a random term over the lexicon’s words is never misread in silence', async (engine) => {
  const words = await wordsOf(engine);
  let state = 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const pick = (list) => list[below(list.length)];
  const spellings = [
    ...['\\', 'λ', r`\lambda `, 'lambda '].flatMap((sign) => [
      (binders) => binders.map((word) => `${sign}${word}.`).join(''),
      (binders) => `${sign}${binders.join(' ')}.`,
      (binders) => `${sign}${binders.join(',')}. `,
      (binders) => `${binders.map((word) => sign + word).join(' ')}.`,
    ]),
    (binders) => `${binders.map((word) => `\\${word}`).join('')}.`,
    (binders) => `${binders.map((word) => `\\${word}`).join('')} -> `,
    (binders) => `\\${binders.join(' ')} -> `,
    (binders) => `\\ ${binders.join(' ')} . `,
    (binders) => `fun ${binders.join(' ')} => `,
  ];
  /** The text, and the same term with plain names. */
  const term = (size, scope, pool, spell) => {
    if (size < 2 && scope.length > 0) {
      const word = pick(scope);
      return [word, `v${pool.indexOf(word)}`];
    }
    if (scope.length === 0 || below(2) === 0) {
      const binders = Array.from({ length: 1 + below(3) }, () => pick(pool));
      const [body, meant] = term(size - 1, [...scope, ...binders], pool, spell);
      const plain = binders.map((word) => `λv${pool.indexOf(word)}.`).join('');
      return [spell()(binders) + body, plain + meant];
    }
    const [left, right] = [0, 1].map(() => term(size >> 1, scope, pool, spell));
    return [0, 1].map((side) => `(${left[side]}) ${right[side]}`);
  };
  const rounds = 100;
  let read = 0;
  for (const spell of [...spellings.map((one) => () => one), () => pick(spellings)])
    for (let round = 0; round < rounds; round++) {
      const pool = [pick(words), pick(words), pick(words), 'x'];
      read += Number(await isReadAs(engine, ...term(1 + below(6), [], pool, spell)));
    }
  assert.ok(read > 0.75 * rounds * spellings.length, `Only ${read} were read.`);
});
