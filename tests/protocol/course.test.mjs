import assert from 'node:assert/strict';
import { testBoth } from './engines.mjs';
import { answerFile, course, shipped } from './sheets.mjs';

/** For each exercise, a slip that students make. */
const slips = {
  '1-syntax': {
    'to the left': '(f (x (((g x) y) z)))',
    'to the right': '((λf.(f (λx.(x y)))) (λz.(z f)))',
    free: 'z',
    'free and bound': 'none',
    renaming: 'no',
    'renaming again': 'yes',
    substitution: 'f a (λx.f a y) (λz.z (f a))',
    capture: 'λy.y z y (λz.z (y z))',
    'no names': 'λ λ 1 (λ 1 0 0) 0',
  },
  '2-reduction': {
    'two arguments': '→ (λx.f x) a',
    'rename first': '→ (λy.y z y) w',
    'under a lambda': 'λz.g (g z z)',
    'by name': '→ (λx.x x) I',
    'by value': '→ I I (I I)',
    'normal order': '→ (λx.x a Ω) K',
    'does it end': 'λy.y y',
    eta: 'f',
    conversion: '→ (λy.a) b\n→ a\n→ I a',
  },
  '3-encodings': {
    choosing: '→ (λf.a) (true b c)',
    negation: 'not b = b true false',
    'exclusive or': 'xor a b = a true b',
    pairs: 'swap p = p false true',
    counting: '6',
    successor: 'succ n f x = n f x',
    addition: 'add m n f = m (n f)',
    multiplication: 'mul m n = m n',
    'zero test': 'iszero n = n (λb.b false true) true',
    predecessor: 'pred n = fst (n (λp.pair (snd p) (snd p)) (pair 0 0))',
  },
  '4-recursion': {
    identity: '→ K (K a)',
    'what it does': 'f g x',
    'one variable': 'S I a',
    'two variables': 'S S K',
    'fixed point': '→ g (Θ g)',
    'an equation': 'eat = λx.λy.y',
    triangle: 'sum = Y (λr.λn.iszero n 1 (add n (r (pred n))))',
    division: 'div = Y (λr.λm.λn.iszero m 0 (succ (r (sub m n) n)))',
  },
  '5-types': {
    second: 'A → A → A',
    apply: 'A → A → B → B',
    twice: '(A → B) → A → B',
    sharing: '(A → B → C) → B → A → C',
    'each other': '(A → B → C) → B → C',
    exchange: 'λf.λx.λy.f x y',
    syllogism: 'λf.λg.λx.f (g x)',
    'a function as argument': 'λf.λx.f x',
    'three negations': 'λf.λx.f (λy.x)',
  },
  '6-control': {
    names: 'y',
    'passing on': '→ μα.[α]f (μβ.[α]g) a',
    'jumping out': 'μδ.[top]f a b',
    escape: '→ (λk.k a b c) callcc',
    'two jumps': '→ μδ.[left]a',
    Peirce: '((A → A) → A) → A',
    'by contradiction': 'λe.λn.e (n (λx.x))',
    'by cases': 'λf.λg.g f',
  },
};

async function gradesOf({ ask }, sheet, answers) {
  const text = answerFile('Student A', answers);
  const { rows } = await ask({ op: 'mark', sheet, answers: [{ file: 'a.txt', text }] });
  assert.deepEqual(rows[0].notes, []);
  return Object.fromEntries(
    Object.keys(answers).map((name, at) => [name, rows[0].cells[at].grade]),
  );
}

const all = (answers, grade) =>
  Object.fromEntries(Object.keys(answers).map((name) => [name, grade]));

for (const name of course)
  testBoth(`the sheet ${name} takes its model answers, and no typical slip`, async (engine) => {
    const sheet = shipped(name);
    const { exercises, warnings } = await engine.ask({ op: 'sheet', sheet, solve: true });
    assert.deepEqual(warnings, []);
    assert.ok(exercises.length >= 6 && exercises.length <= 10);
    for (const each of exercises) assert.equal(each.solution.verdict, 'solvable', each.name);
    const models = Object.fromEntries(exercises.map((each) => [each.name, each.solution.text]));
    assert.deepEqual(await gradesOf(engine, sheet, models), all(models, 'solved'));
    assert.deepEqual(await gradesOf(engine, sheet, slips[name]), all(models, 'wrong'));
  });

testBoth('the course has every kind of exercise', async ({ ask }) => {
  const kinds = new Set();
  for (const name of course)
    for (const { kind } of (await ask({ op: 'sheet', sheet: shipped(name) })).exercises)
      kinds.add(kind);
  const { exerciseKinds } = await ask({ op: 'calculus' });
  assert.deepEqual(kinds, new Set(exerciseKinds.map(({ name }) => name)));
});
