// The exercises that ask for de Bruijn indices, and for a term of S, K and I.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import * as naive from './naive-translations.mjs';
import { answerFile } from './sheets.mjs';

const sheetOf = (kind, start, { above = '', below = '' } = {}) =>
  `sheet T\n${above}\nexercise e\n  ask ${kind}\n  start ${start}\n  ${below}\n`;
const attempt = (engine, sheet, source) => engine.ask({ op: 'attempt', sheet, name: 'e', source });
const solved = async (engine, sheet) =>
  (await engine.ask({ op: 'sheet', sheet, solve: true })).exercises[0];

/** Each row is a grade, an answer, and what its reason must say. The lecturer's mark must agree. */
async function expectGrades(engine, sheet, rows) {
  const files = rows.map(([, e], at) => ({ file: `${at}.txt`, text: answerFile(`S${at}`, { e }) }));
  const marked = await engine.ask({ op: 'mark', sheet, answers: files });
  for (const [at, [expected, source, said]] of rows.entries()) {
    const { grade, reason } = await attempt(engine, sheet, source);
    assert.equal(grade, expected, `${source}: ${reason}`);
    assert.equal(marked.rows[at].cells[0].grade, expected, source);
    if (said) assert.match(reason, said, source);
  }
}

/** Generated exercises like that of `sheet`, each with its start as a tree and its model answer. */
async function* practised(engine, sheet, count) {
  for (let seed = 0; seed < count; seed++) {
    const drawn = (await engine.ask({ op: 'practice', sheet, name: 'e', seed })).sheet;
    const { shows, solution } = await solved(engine, drawn);
    assert.equal((await attempt(engine, drawn, solution.text)).grade, 'solved', drawn);
    yield { drawn, start: await treeOf(engine, shows[0].text), model: solution.text };
  }
}

const treeOf = async (engine, source) =>
  naive.termOf((await engine.ask({ op: 'parse', source, draw: true })).object.tree);

/** The term with one part changed: a leaf replaced, an argument dropped, or two parts exchanged. */
function mutated(term, pick, leaves) {
  const again = (part) => mutated(part, pick, leaves);
  if (term.is === 'var') return naive.variable(pick(leaves));
  if (term.is === 'lambda') return pick(6) === 0 ? term.t : naive.lambda(term.x, again(term.t));
  const change = pick(8);
  if (change < 2) return change === 0 ? term.t : naive.apply(term.u, term.t);
  return change < 5 ? naive.apply(again(term.t), term.u) : naive.apply(term.t, again(term.u));
}

testBoth('de-bruijn: each spelling of the answer is solved', async (engine) => {
  const spellings = [
    'λ λ 1 (λ 0 1)',
    'λ.λ.1 (λ.0 1)',
    '\\ \\ 1 (\\ 0 1)',
    '\\\\1(\\0 1)',
    '\\.\\.1 \\.0 1',
    'λλ1λ01.',
    'lambda lambda 1 (lambda 0 1)',
    'fun -> fun -> 1 (fun -> 0 1)',
    '𝜆𝜆 1 (𝜆 0 1) -- done',
    '(λ (λ (1 (λ (0 1)))))',
    'λ_.λ_.1\n  (λ_.0 1)',
    '$\\lambda\\,\\lambda.\\ \\underline{1}\\;\\left(\\lambda0\\ \\mathbf{1}\\right)$',
  ];
  const rows = spellings.map((answer) => ['solved', answer]);
  await expectGrades(engine, sheetOf('de-bruijn', 'λx.λy.x (λz.z y)'), rows);
});

testBoth('de-bruijn: a near miss is told where, and not what', async (engine) => {
  await expectGrades(engine, sheetOf('de-bruijn', 'λx.λy.x (λz.z y)'), [
    ['wrong', 'λ λ 1 (λ 0 2)', /^The third index, 2, is off\. It stands for y\D*$/],
    ['wrong', 'λ λ 1 (λ 0 7)', /index, 7, is off/],
    ['wrong', 'λ λ 2 (λ 1 2)', /count from 1\. Here they count from 0/],
    ['wrong', 'λ λ 1 (λ 0) 1', /shape/],
    ['wrong', 'λ λ x (λ 0 y)', /An index must stand for x/],
    ['unfinished', 'λx.λy.x (λz.z y)'],
    ['unfinished', '\\a b -> a (\\c -> c b)'],
    ['unfinished', 'h = λx.λy.x (λz.z y)\nh'],
    ['unfinished', 'λx.λy.1 (λz.0 1)'],
    ['unreadable', 'λ λ 1 (λ 0 1', /not closed/],
    ['unreadable', 'λ λ 1 λ', /no body/],
    ['unreadable', 'λ λ 1 [λ 0 1]', /^\[ cannot stand here/],
    ['missing', '-- later'],
  ]);
  const above = 'use prelude';
  await expectGrades(engine, sheetOf('de-bruijn', 'K (λx.f x) 1', { above, below: 'from 1' }), [
    ['solved', '(λ λ 2) (λ f 1) (λ λ 2 1)'],
    ['wrong', '(λ λ 1) (λ f 0) (λ λ 1 0)', /Here they count from 1/],
    ['wrong', '(λ λ 2) (λ 2 1) (λ λ 2 1)', /f, which is free/],
    ['wrong', '(λ λ 2) (λ g 1) (λ λ 2 1)', /free variable f/],
    ['unfinished', 'K (λ f 1) (λ λ 2 1)', /name/],
    ['unfinished', 'K (λx.f x) 1'],
    ['unreadable', '(λλ2)(λf1)(λλ21)', /space between f and/],
  ]);
});

testBoth('de-bruijn: under more than ten λs, an index may have two digits', async (engine) => {
  const lambdas = 'λ'.repeat(11);
  await expectGrades(engine, sheetOf('de-bruijn', 'λa b c d e f g h i j k.a k'), [
    ['solved', `${lambdas}10 0`],
    ['wrong', `${lambdas}1 0 0`],
    ['unreadable', `${lambdas}010`, /space/],
  ]);
  const depth = 20_000;
  const deep = sheetOf('de-bruijn', `λy.${'λx.f ('.repeat(depth)}y${')'.repeat(depth)}`);
  const answer = `λ ${'λ f ('.repeat(depth)}${depth}${')'.repeat(depth)}`;
  assert.equal((await attempt(engine, deep, answer)).grade, 'solved');
});

testBoth('de-bruijn: of generated exercises, just the right answers are solved', async (engine) => {
  const pick = naive.picker(1);
  let rejected = 0;
  for (const from of [0, 1]) {
    const sheet = sheetOf('de-bruijn', 'λx.x', { below: `from ${from}` });
    for await (const { drawn, start, model } of practised(engine, sheet, 15)) {
      assert.equal(model, naive.deBruijn(start, from));
      const wrongIndex = model.replace(/\d(?=\D*$)/, (digit) => (Number(digit) + 1 + pick(3)) % 5);
      const others = [0, 1, 2, 3].map(() => mutated(start, pick, ['x', 'y', 'z', 'f']));
      for (const answer of [wrongIndex, ...others.map((other) => naive.deBruijn(other, from))]) {
        const { grade, reason = '' } = await attempt(engine, drawn, answer);
        assert.equal(grade, answer === model ? 'solved' : 'wrong', `${drawn}${answer}`);
        assert.ok(!reason.includes(model), reason);
        if (grade === 'wrong') rejected++;
      }
    }
  }
  assert.ok(rejected > 100);
});

testBoth('combinators: any convertible term of S, K and I is solved', async (engine) => {
  for (const above of ['', 'use prelude', 'S = λn f x.f (n f x)'])
    await expectGrades(engine, sheetOf('combinators', 'λx.λy.y x', { above }), [
      ['solved', 'S (K (S I)) K'],
      ['solved', 'S(K(SI))K'],
      ['solved', 'S (K (S (S K K))) (S (K K) I)'],
      ['solved', 'b = S(KS)K\nk = K\nb (S I) k'],
      ['solved', 'K = λx y.x\nI = S K K\nS (K (S I)) K'],
      ['wrong', 'SKK', /^Applied to a and b, the term gives b a, but this gives a b\./],
      ['wrong', 'S I I (S I I)', /loop|has none/],
    ]);
  await expectGrades(engine, sheetOf('combinators', 'λS.λK.f (a S)'), [
    ['solved', 'S(KK)(S(Kf)a)'],
    [
      'wrong',
      'S (K f) a',
      /^Applied to b and c, the term gives f \(a b\), but this gives f \(a b\) c/,
    ],
  ]);
});

testBoth('combinators: nothing is solved without the work', async (engine) => {
  const shortCuts = [
    ['unfinished', 'λx.λy.y x', /No λ may be left/],
    ['unfinished', 'λx.S I (K x)'],
    ['unfinished', 'h = λx.λy.y x\nh', /^h stands for a term with a λ/],
    ['unfinished', 'h = λx.λy.y x\ng = I h\nI g', /^g stands for/],
    ['unfinished', 'given'],
    ['unfinished', 'K (S (K (S I)) K) w', /^w is none of/],
    ['wrong', 'S = λx.λy.y x\nS', /S is the combinator, however it is defined/],
    ['wrong', 'h = λx.λy.y x\nS = h\nh'],
    ['wrong', 'μα.[α]S (K (S I)) K'],
  ];
  const above = 'given = λx.λy.y x';
  await expectGrades(engine, sheetOf('combinators', 'given', { above }), [
    ...shortCuts,
    ['wrong', 'use prelude\nC I', /^C is none of/],
  ]);
  const withPrelude = sheetOf('combinators', 'given', { above: `use prelude\n${above}` });
  await expectGrades(engine, withPrelude, [...shortCuts, ['unfinished', 'C I', /^C stands for/]]);

  const text = 'student A\nh = λx.λy.y x\n\nanswer e\n  h\n';
  const { rows } = await engine.ask({
    op: 'mark',
    sheet: withPrelude,
    answers: [{ file: 'a', text }],
  });
  assert.equal(rows[0].cells[0].grade, 'unfinished');
});

testBoth('combinators: without a normal form, a mark is proved or unknown', async (engine) => {
  const above = 'use prelude';
  const unoptimised = 'S (S (K S) (S (K K) I)) (S (S (K S) (K I)) (K I))';
  await expectGrades(engine, sheetOf('combinators', 'Y', { above }), [
    ['solved', 'S (K (S I I)) (S (S (K S) K) (K (S I I)))'],
    ['solved', `S (${unoptimised}) (${unoptimised})`],
    ['wrong', 'S (K (S I I)) K', /^Applied to a, the term gives a \(…\), but this gives a\.$/],
    // Another fixed-point combinator, which no argument tells from Y.
    ['unknown', 'S S K (S (K (S S (S (S S K)))) K)'],
  ]);
  await expectGrades(engine, sheetOf('combinators', 'Ω', { above }), [
    ['solved', 'S (S K K) I (S I (S K K))'],
    ['wrong', 'I', /endless loop/],
  ]);
});

testBoth('combinators: generated exercises are marked as a naive check does', async (engine) => {
  const pick = naive.picker(2);
  const meaningOf = (term) => {
    const normal = naive.normalForm(term, naive.meanings);
    return normal && naive.deBruijn(normal);
  };
  let rejected = 0;
  const sheet = sheetOf('combinators', 'λx.x');
  for await (const { drawn, start, model } of practised(engine, sheet, 30)) {
    const tree = await treeOf(engine, model);
    assert.equal(meaningOf(tree), meaningOf(start), drawn);
    for (let round = 0; round < 5; round++) {
      const answer = mutated(tree, pick, ['S', 'K', 'I']);
      if (meaningOf(answer) === undefined) continue;
      const expected = meaningOf(answer) === meaningOf(start) ? 'solved' : 'wrong';
      const { grade, reason } = await attempt(engine, drawn, naive.show(answer));
      assert.equal(grade, expected, `${drawn}${naive.show(answer)}`);
      if (grade === 'solved') continue;
      assert.match(reason, /^Applied to [^SKI]* gives [^SKI]*$/);
      rejected++;
    }
  }
  assert.ok(rejected > 80);
});

testBoth('the lecturer is told of a start that does not suit its kind', async (engine) => {
  for (const [said, sheet] of [
    [/takes a λ-term/, sheetOf('de-bruijn', 'μα.[α]x')],
    [/takes a λ-term/, sheetOf('combinators', 'x[x\\y]')],
    [/^K is a free variable of the start/, sheetOf('combinators', 'λx.K x')],
  ]) {
    const { error } = await engine.request({ op: 'sheet', sheet });
    assert.match(error.message, said);
    assert.equal(error.line, 5);
  }
  for (const sheet of [
    sheetOf('de-bruijn', 'f x'),
    sheetOf('combinators', 'S K K', { above: 'use prelude' }),
  ])
    assert.equal((await solved(engine, sheet)).solution.verdict, 'trivial');
});
