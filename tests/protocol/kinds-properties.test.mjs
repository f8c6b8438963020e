// Generated exercises: the model answer is solved, and a mutation of it is solved exactly when a
// naive check finds it right.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engines, native, testBoth, wasm } from './engines.mjs';
import { graded, kindsCase, sheetOf, solved } from './kinds.mjs';
import {
  apply,
  deBruijn,
  isFree,
  lambda,
  picker,
  randomTerm,
  show,
  termOf,
  variable,
} from './naive-translations.mjs';

const letters = ['x', 'y', 'z'];
const isAlpha = (one, other) => deBruijn(one) === deBruijn(other);

let renamed = 0;
/** Renames every binder that it passes, unless it is `careless`. */
function substituted(term, letter, value, careless = false) {
  const { is, x, t, u } = term;
  const part = (each) => substituted(each, letter, value, careless);
  if (is === 'var') return x === letter ? value : term;
  if (is === 'app') return apply(part(t), part(u));
  if (x === letter) return term;
  const fresh = careless ? x : `v${renamed++}`;
  return lambda(fresh, part(substituted(t, x, variable(fresh), true)));
}

/** The leftmost step, if there is one. */
function step({ is, x, t, u }) {
  if (is === 'var') return undefined;
  if (is === 'app' && t.is === 'lambda') return substituted(t.t, t.x, u);
  const first = step(t);
  if (is === 'lambda') return first && lambda(x, first);
  if (first) return apply(first, u);
  const second = step(u);
  return second && apply(t, second);
}

/** One variable or binder respelt, two parts swapped, or an application regrouped. */
function mutated(pick, { is, x, t, u }) {
  if (is === 'var') return variable(pick(letters));
  if (is === 'lambda') return pick(3) ? lambda(x, mutated(pick, t)) : lambda(pick(letters), t);
  if (pick(4) === 0) return t.is === 'app' ? apply(t.t, apply(t.u, u)) : apply(u, t);
  return pick(2) ? apply(mutated(pick, t), u) : apply(t, mutated(pick, u));
}

const read = async ({ ask }, source) =>
  termOf((await ask({ op: 'parse', source, draw: true })).object.tree);

/** The same rows for an answer that is a term. */
const near = (pick, right, ...more) =>
  [right, mutated(pick, right), mutated(pick, right), ...more].map((term) => [
    show(term),
    isAlpha(term, right),
  ]);

/** For each kind: an exercise to begin from, a random one, and answers with whether each is right. */
const kinds = {
  'free-variables': {
    random: (pick) => `start ${show(randomTerm(pick, 9, letters))}`,
    async answers(engine, { start }) {
      const term = await read(engine, start);
      const all = [...letters, 'w'];
      const free = all.filter((letter) => isFree(letter, term));
      const toggled = (letter) => all.filter((each) => free.includes(each) !== (each === letter));
      return [free, ...all.map(toggled)].map((list) => [list.join(', ') || 'none', list === free]);
    },
  },
  brackets: {
    random: (pick) => `start f ${show(randomTerm(pick, 8, letters))} y`,
    async answers(engine, { start }, pick) {
      const term = await read(engine, start);
      const text = show(term);
      const rows = near(pick, term);
      // Each inner pair of brackets in turn is left out.
      const open = [];
      for (let at = 1; at < text.length - 1; at++) {
        if (text[at] === '(') open.push(at);
        if (text[at] !== ')') continue;
        const from = open.pop();
        rows.push([
          `${text.slice(0, from)} ${text.slice(from + 1, at)} ${text.slice(at + 1)}`,
          false,
        ]);
      }
      return rows;
    },
  },
  substitution: {
    random: (pick) =>
      `start (${show(randomTerm(pick, 8, letters))}){x := ${show(randomTerm(pick, 3, letters))}}`,
    async answers(engine, { start }, pick) {
      const [, body, argument] = start.match(/^(.*)\{x := (.*)\}$/);
      const [term, value] = [await read(engine, body), await read(engine, argument)];
      const careless = substituted(term, 'x', value, true);
      return [...near(pick, substituted(term, 'x', value), term, careless), [start, false]];
    },
  },
  'normal-form': {
    random: (pick) =>
      `start (λx.${show(randomTerm(pick, 6, letters))}) ${show(randomTerm(pick, 4, letters))}`,
    async answers(engine, { start }, pick) {
      const terms = [await read(engine, start)];
      while (terms.length < 30 && step(terms.at(-1))) terms.push(step(terms.at(-1)));
      const last = terms.at(-1);
      if (step(last))
        return [
          [show(last), false],
          ['x', false],
        ];
      return [...near(pick, last, ...terms), ['none', false]];
    },
  },
  alpha: {
    random(pick) {
      const term = randomTerm(pick, 7, letters);
      return `start ${show(term)}\nother ${show(mutated(pick, term))}`;
    },
    async answers(engine, { start, other }) {
      const isSame = isAlpha(await read(engine, start), await read(engine, other));
      return [
        ['yes', isSame],
        ['no', !isSame],
      ];
    },
  },
};

for (const [kind, { random, answers }] of Object.entries(kinds))
  testBoth(`${kind}: just the right answers to generated exercises are solved`, async (engine) => {
    const pick = picker(7);
    const seen = { true: 0, false: 0 };
    for (let seed = 0; seed < 20; seed++) {
      const own = sheetOf(kind, random(pick));
      const { sheet: drawn } = await engine.ask({ op: 'practice', sheet: own, name: 'it', seed });
      for (const sheet of [own, drawn]) {
        const { written, solution } = await solved(engine, sheet);
        if (sheet === drawn) assert.equal(solution.verdict, 'solvable');
        const model = solution.verdict === 'solvable' ? [[solution.text, true]] : [];
        for (const [source, isRight] of [...model, ...(await answers(engine, written, pick))]) {
          const { grade } = await graded(engine, sheet, source);
          const expected = isRight ? ['solved'] : ['wrong', 'unfinished'];
          assert.ok(expected.includes(grade), `${sheet}\n${source}\n${grade}`);
          seen[isRight]++;
        }
      }
    }
    assert.ok(seen.true >= 40 && seen.false >= 40, JSON.stringify(seen));
  });

const everyKind = `${kindsCase('sheet.txt')}
exercise order
  start (λx.x) y
  strategy call-by-value
exercise jump
  start (μα.[α]x) y
  goal μα.[α]x y
`;

async function practised({ ask }) {
  const drawn = [];
  for (const { name, kind } of (await ask({ op: 'sheet', sheet: everyKind })).exercises)
    for (let seed = 0; seed < 4; seed++)
      drawn.push({
        kind,
        sheet: (await ask({ op: 'practice', sheet: everyKind, name, seed })).sheet,
      });
  return drawn;
}

testBoth('practice keeps the kind, can be solved, varies, and has no secret', async (engine) => {
  const drawn = await practised(engine);
  for (const { kind, sheet } of drawn) {
    const exercise = await solved(engine, sheet);
    assert.deepEqual([exercise.kind, exercise.solution.verdict], [kind, 'solvable'], sheet);
    assert.doesNotMatch(sheet, /secret/);
    assert.ok(drawn.some((other) => other.kind === kind && other.sheet !== sheet));
  }
});

test('a seed gives the same practice on both engines', { skip: engines.length < 2 }, async () =>
  assert.deepEqual(await practised(wasm), await practised(native)),
);
