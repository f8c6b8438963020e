// The kinds whose answer is the student's own invention: type, inhabit and define.
import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import { isInstance, normalForm, readTerm, readType, showType, typeOf } from './naive-typing.mjs';
import { answerFile } from './sheets.mjs';

const sheetOf = (definitions, ...fields) =>
  `sheet T\n${definitions}\nexercise e\n${fields.map((field) => `  ${field}\n`).join('')}`;

/** An answer that begins with `student` is a whole file. */
async function cellsOf({ ask }, sheet, texts) {
  const answers = texts.map((text, at) => ({
    file: `${at}.txt`,
    text: text.startsWith('student') ? text : answerFile(`S${at}`, { e: text }),
  }));
  return (await ask({ op: 'mark', sheet, answers })).rows.map(({ cells }) => cells[0]);
}

/** Each row is an answer, its grade, and perhaps what its reason must match. */
async function assertMarks(engine, sheet, rows) {
  const cells = await cellsOf(
    engine,
    sheet,
    rows.map(([text]) => text),
  );
  for (const [at, [text, grade, reason]] of rows.entries()) {
    assert.equal(cells[at].grade, grade, `${text}: ${cells[at].reason}`);
    if (reason) assert.match(cells[at].reason, reason, text);
  }
}

const exerciseOf = async ({ ask }, sheet) =>
  (await ask({ op: 'sheet', sheet, solve: true })).exercises[0];

const peirce = 'λf.μα.[α]f (λy.μδ.[α]y)';
const booleans = 'yes = λp q.p\nno = λp q.q';
const nand = ['ask define', 'name nand', 'test nand yes yes = no', 'test nand yes no = yes'];

testBoth('a principal type is accepted in any letters and any spelling', async (engine) => {
  const right = [
    '(b->c)->(a->b)->a->c',
    "('b -> 'c) -> (('a -> 'b) -> ('a -> 'c)).",
    String.raw`$(\beta \to \gamma) \to (\alpha \rightarrow \beta) \to \alpha \to \gamma$`,
    '(b => c) => (a => b) => a => c',
    '∀a, b, c. (b ⊃ c) ⊃ (a ⊃ b) ⊃ a ⊃ c -- composition',
    'λf.λg.λx.f (g x) : (B₁ → C) → (A → B_1)\n→ A → C',
    'helper = λx.x\n(b --> c) --> (a --> b) --> a --> c',
  ];
  await assertMarks(engine, sheetOf('', 'ask type', 'start λf.λg.λx.f (g x)'), [
    ...right.map((text) => [text, 'solved']),
    ['(a → a) → (a → a) → a → a', 'wrong', /true, but it is not the most general/],
    ['(Int → c) → (a → Int) → a → c', 'wrong', /Int is one type/],
    ['(b → c) → (a → d) → a → c', 'wrong', /g cannot have the type a → d/],
    ['(b → c) → (a → b) → a → b', 'wrong', /f \(g x\) does not have the type b/],
    ['a', 'wrong', /no arrow is left for the argument f/],
    ['none', 'wrong'],
    ['λf.λg.λx.f (g x)', 'unfinished'],
    ['(a → b', 'unreadable', /never closed/],
    ['a b', 'unreadable', /arrow is missing before b/],
    ['¬a', 'unreadable', /no ⊥/],
  ]);
  await assertMarks(engine, sheetOf('', 'ask type', 'start λx.x x'), [
    ['none', 'solved'],
    ['Not typable.', 'solved'],
    ['(a → b) → b', 'wrong', /x x/],
  ]);
});

testBoth('a type that is very deep or very long is no trouble', async (engine) => {
  const deep = `${'('.repeat(20_000)}a${' → a)'.repeat(20_000)}`;
  await assertMarks(engine, sheetOf('', 'ask type', 'start λx.x'), [[deep, 'wrong']]);
  await assertMarks(engine, sheetOf('', 'ask inhabit', `type ${deep} → ${deep}`), [
    ['λx.x', 'solved'],
  ]);
  const doubled = `start λx.${'d ('.repeat(40)}x${')'.repeat(40)}`;
  const { solution } = await exerciseOf(engine, sheetOf('d x f = f x x', 'ask type', doubled));
  assert.match(solution.reason, /more than 2,000 letters/);
});

testBoth('an inhabitant is closed, and is not the prelude’s', async (engine) => {
  const fields = ['ask inhabit', 'type ((A → B) → A) → A'];
  for (const definitions of ['', 'use prelude'])
    await assertMarks(engine, sheetOf(definitions, ...fields), [
      [peirce, 'solved'],
      [`proof = ${peirce}`, 'solved'],
      [`callcc = ${peirce}\ncallcc`, 'solved'],
      [`I (${peirce})`, definitions ? 'solved' : 'wrong'],
      ['use prelude\ncallcc', 'wrong', /callcc/],
      ['λf.callcc f', 'wrong', /callcc/],
      ['student A\nuse prelude\nmine = callcc\nanswer e\n  mine', 'wrong', /callcc/],
      ['λf.f (λy.y)', 'wrong', /\(\(A → A\) → B\) → B/],
      ['λf.μα.[top]f', 'wrong', /top is bound by no μ/],
      ['λx.x x', 'wrong', /no type/],
      ['none', 'wrong'],
      ['((A → B) → A) → A', 'unfinished'],
    ]);
});

testBoth('the search proves each small tautology, with μ only where it must', async (engine) => {
  const typesOf = (letters) =>
    letters === 1
      ? ['A', 'B']
      : Array.from({ length: letters - 1 }, (_, at) => at + 1).flatMap((left) =>
          typesOf(left).flatMap((from) => typesOf(letters - left).map((to) => [from, to])),
        );
  // In Gödel's logic of three values, of which 0 and 2 are the classical ones.
  const value = (type, values) => {
    if (!Array.isArray(type)) return values[type];
    const [from, to] = type.map((part) => value(part, values));
    return from <= to ? 2 : to;
  };
  const holds = (type, values) =>
    values.every((A) => values.every((B) => value(type, { A, B }) === 2));
  const types = [1, 2, 3, 4, 5].flatMap(typesOf);
  const sheet = `sheet T\n${types.map((type, at) => `exercise ${at}\n ask inhabit\n type ${showType(type)}\n`).join('')}`;
  const { exercises } = await engine.ask({ op: 'sheet', sheet, solve: true });
  let classical = 0;
  for (const [at, type] of types.entries()) {
    const { verdict, text } = exercises[at].solution;
    assert.equal(verdict, holds(type, [0, 2]) ? 'solvable' : 'impossible', showType(type));
    if (verdict !== 'solvable') continue;
    assert.ok(isInstance(type, typeOf(readTerm(text))), text);
    // Among formulas this small, those that hold there are the intuitionistic ones.
    assert.equal(text.includes('μ'), !holds(type, [0, 1, 2]), showType(type));
    classical += text.includes('μ');
  }
  assert.ok(classical > 0);
  await assertMarks(engine, sheetOf('', 'ask inhabit', 'type (A → B) → A'), [['none', 'solved']]);
});

testBoth('a definition is told the first test that it fails', async (engine) => {
  await assertMarks(engine, sheetOf(booleans, ...nand), [
    ['nand a b = a (b no yes) yes', 'solved'],
    ['λa b.a (b no yes) yes', 'solved'],
    ['yes = λa b.a\nnand a b = a (b no yes) yes', 'solved'],
    ['nand a b = no', 'wrong', /nand yes no = yes fails: its left side gives no/],
    ['no = λp q.p\nnand a b = no', 'wrong'],
    ['use prelude\nnand a b = not (and a b)', 'wrong', /not is neither bound nor defined/],
    ['nand', 'unfinished'],
    ['neg b = b no yes', 'unfinished'],
    ['nand a b = nand b a', 'unreadable', /in terms of itself.*fixed-point.*sheet has no prelude/],
    ['nand = (λx.x x) (λx.x x)', 'wrong', /no normal form/],
    ['nand = (λx.x x x) (λx.x x x)', 'unknown', /not decided/],
  ]);
  const power = ['ask define', 'name pow', 'test pow 2 0 = 1'];
  await assertMarks(engine, sheetOf('', ...power), [['pow m n = n m', 'wrong', /only by η/]]);
  await assertMarks(engine, sheetOf('', ...power, 'system lambda-mu+eta'), [
    ['pow m n = n m', 'solved'],
  ]);
  await assertMarks(engine, sheetOf('', 'ask define', 'name fix', 'test fix f = f (fix f)'), [
    ['fix f = (λx.f (x x)) (λx.f (x x))', 'solved'],
    ['fix f = f', 'wrong', /gives f and its right side gives f f/],
  ]);
});

testBoth('nothing that a student writes changes what a test means', async (engine) => {
  await assertMarks(engine, sheetOf('', 'ask define', 'name first', 'test first a b = a'), [
    ['a = λx.x\nfirst x y = x', 'solved'],
    ['first x y = a', 'wrong', /a is neither bound nor defined/],
    ['a = λx.x\nfirst x y = a', 'wrong'],
  ]);
  await assertMarks(engine, sheetOf('use prelude', 'ask define', 'name f', 'test f 1 = true'), [
    ['true = λx.x\nf n = true', 'wrong'],
  ]);
});

testBoth('the prelude lends a definition its tools, and not the answer', async (engine) => {
  const sheet = sheetOf(
    'use prelude\none = succ 0',
    'ask define',
    'name add',
    'test add 2 3 = 5',
    'test add 0 one = 1',
  );
  await assertMarks(engine, sheet, [
    ['add m n = m succ n', 'solved'],
    ['one = succ 0\nadd m n = m (λk.λf.λx.one f (k f x)) n', 'solved'],
    ['student A\nunused = plus\nanswer e\n  add m = m succ', 'solved'],
    ['add', 'unfinished'],
    ['add m n = plus n m', 'wrong', /prelude's plus/],
    ['student A\nmine = add\nanswer e\n  add = mine', 'wrong', /prelude's add/],
  ]);
  const { definitions } = await engine.ask({ op: 'sheet', sheet });
  assert.ok(!definitions.some(({ name }) => name === 'add'));
  await assertMarks(engine, sheetOf('use prelude', 'ask define', 'name less', 'test less 3 = 2'), [
    ['less n = sub n 1', 'wrong', /sub is built on its pred/],
  ]);
});

testBoth('only the lecturer learns which secret test failed', async (engine) => {
  const sheet = sheetOf(booleans, ...nand, 'secret nand no hush = yes');
  const source = 'nand a b = b no yes';
  const [{ secret, ...cell }] = await cellsOf(engine, sheet, [source]);
  assert.equal(cell.grade, 'wrong');
  assert.match(secret, /nand no hush = yes fails/);
  const { text } = await engine.ask({ op: 'redact', sheet });
  const attempts = [];
  for (const copy of [sheet, text])
    attempts.push(await engine.ask({ op: 'attempt', sheet: copy, name: 'e', source }));
  for (const { reason } of [cell, ...attempts])
    assert.match(reason, /^It passes the tests that are shown.*here are more/);
  const { solution } = await exerciseOf(engine, `${sheet}  answer ${source}\n`);
  assert.match(solution.reason, /marked wrong.*secret test/);
  assert.doesNotMatch(JSON.stringify([cell, attempts, solution]), /hush/);
});

testBoth('the lecturer is told what is amiss with a definition’s exercise', async (engine) => {
  const solutionOf = async (...fields) =>
    (await exerciseOf(engine, sheetOf(booleans, ...fields))).solution;
  assert.match((await solutionOf(...nand)).reason, /No model answer is known/);
  assert.match(
    (await solutionOf(...nand, 'answer nand a b = a')).reason,
    /nand yes yes = no fails/,
  );
  const helped = await solutionOf(
    ...nand,
    'answer neg b = b no yes',
    '  nand a b =',
    '    neg (a b no)',
  );
  assert.equal(helped.verdict, 'solvable');
  assert.equal((await solutionOf('ask define', 'name f', 'test no f a = a')).verdict, 'trivial');
  for (const [name, test, message] of [
    ['f', 'f yes', /two terms with =/],
    ['f', 'g yes = no', /does not use f/],
    ['f x', 'f yes = no', /one word/],
    ['yes', 'yes a b = a', /defines yes already/],
  ])
    await assert.rejects(solutionOf('ask define', `name ${name}`, `test ${test}`), message);
});

/** Each text that has one of `words` in place of one match of `pattern`. */
const mutantsOf = (text, pattern, words) =>
  [...text.matchAll(pattern)].flatMap(({ 0: old, index }) =>
    words
      .filter((word) => word !== old)
      .map((word) => text.slice(0, index) + word + text.slice(index + old.length)),
  );

/** For each kind: an exercise to practise from, the mutants of an answer, and whether one is right. */
const properties = {
  type: {
    fields: ['start λx.x'],
    mutants: (model) => [
      'none',
      'A → A',
      ...mutantsOf(model, /[A-Z]/g, ['A', 'B', 'Z', '(A → Z)']),
    ],
    isRight({ shows }, text) {
      const principal = typeOf(readTerm(shows[0].text));
      if (text === 'none' || !principal) return text === 'none' && !principal;
      return isInstance(readType(text), principal) && isInstance(principal, readType(text));
    },
  },
  inhabit: {
    fields: ['type A → A'],
    mutants: (model) => mutantsOf(model, /(?<!λ)[a-z]\d*/g, ['f', 'g', 'x', 'y', '(λq.q)']),
    isRight({ shows }, text) {
      const principal = typeOf(readTerm(text));
      return principal !== undefined && isInstance(readType(shows[0].text), principal);
    },
  },
  define: {
    fields: ['name f', 'test f = 0'],
    mutants: (model) => [
      ...mutantsOf(
        model,
        /true|false|\d/g,
        model.includes('true') ? ['true', 'false', 'b'] : ['0', '1', '2'],
      ),
      ...mutantsOf(model, /(?<=[.(])[abn]\b/g, ['0', '1']),
    ],
    isRight({ shows }, text) {
      const [name, term] = text.split(' = ');
      const known = { true: 'λt.λf.t', false: 'λt.λf.f', [name]: term };
      const definitions = Object.fromEntries(
        Object.entries(known).map(([key, value]) => [key, readTerm(value)]),
      );
      return shows.every((test) => {
        const [left, right] = test.text
          .split(' = ')
          .map((side) => normalForm(readTerm(side), definitions));
        assert.ok(left && right, text);
        return left === right;
      });
    },
  },
};

for (const [kind, { fields, mutants, isRight }] of Object.entries(properties))
  testBoth(
    `${kind}: generated exercises are marked as a naive check marks them`,
    async (engine) => {
      const from = sheetOf('', `ask ${kind}`, ...fields);
      const seen = new Set();
      let wrong = 0;
      for (let seed = 1; seed <= 25; seed++) {
        const { sheet } = await engine.ask({ op: 'practice', sheet: from, name: 'e', seed });
        seen.add(sheet);
        const exercise = await exerciseOf(engine, sheet);
        const model = exercise.solution.text.trim();
        assert.ok(isRight(exercise, model), sheet);
        const rows = [model, ...mutants(model)].map((text) => [
          text,
          isRight(exercise, text) ? 'solved' : 'wrong',
        ]);
        await assertMarks(engine, sheet, rows);
        wrong += rows.filter(([, grade]) => grade === 'wrong').length;
      }
      assert.ok(seen.size >= 12 && wrong >= 100, `${seen.size} exercises, ${wrong} wrong answers`);
    },
  );
