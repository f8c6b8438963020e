// The codec alone, without a browser.
import { readFileSync } from 'node:fs';
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { blankScene } from '../../web/src/scene.js';
import { fromBase62, toBase62 } from '../../web/src/session/base62.js';
import { fieldNames, fieldsOf } from '../../web/src/session/fields.js';
import { readFragment, writeFragment } from '../../web/src/session/fragment.js';

const full = {
  view: 'check',
  source: 'λx.x % & = + # 𝑥 \ud800\n',
  right: 'y',
  system: 'meaningful',
  eta: true,
  theory: 'laurent-es',
  strategy: 'weak-head',
  choices: [0, null, 12, { at: 3, rule: 'Rgc' }],
  run: true,
  sequel: true,
  reach: 2,
  unfolded: [1, 3],
  jump: true,
  fold: true,
  names: true,
  types: true,
  translation: 'cps-value',
  convert: true,
  panel: 'hand',
  moves: [{ node: 3, move: 1 }],
  squares: [
    { side: 'left', node: 0 },
    { side: 'right', node: 7, rule: 'C1' },
  ],
  depth: 5,
  detail: true,
  edges: [],
  candidate: 1,
  merge: true,
  budget: 60,
  expanded: [4, 9],
  assume: true,
  without: [0, 2],
  effort: 1,
  instance: 4,
  chain: 'x\n≃ x',
  exercise: { start: 'a', goal: 'b', allowed: ['beta', 'mu'], hints: false },
  sheet: 'sheet T\nexercise e\n  start (λx.x) y',
  answers: 'student Zoë\nanswer e\n  → y',
  role: 'try',
  tour: 'nets',
};

/** Packs as docs/links.md says, with another deflater. */
function packByHand(json) {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(json));
  const digits = toBase62(Buffer.concat([checksum, deflateRawSync(json)]));
  return `v1x${digits.length}x${digits}`;
}

const casesOf = (file) =>
  readFileSync(`tests/data/${file}`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('every field of a scene survives a link, which has only letters and digits', () => {
  expect(Object.keys(full).sort()).toEqual(Object.keys(blankScene).sort());
  expect(Object.keys(fieldsOf(full))).toEqual(fieldNames);
  expect(writeFragment(full)).toMatch(/^[0-9A-Za-z]+$/);
  expect(readFragment(writeFragment(full))).toEqual(full);
});

test('a strategy opens under its textbook name too', () => {
  const strategies = ['normal-order', 'applicative-order', 'call-by-name', 'call-by-value'].map(
    (name) => readFragment(`strategy=${name}`).strategy,
  );
  expect(strategies).toEqual([
    'leftmost-outermost',
    'leftmost-innermost',
    'weak-head',
    'call-by-value',
  ]);
});

test('an exercise that is still blank stays an exercise', () => {
  const scene = { ...blankScene, exercise: { start: '', goal: '', allowed: [], hints: true } };
  expect(readFragment(writeFragment(scene))).toEqual(scene);
});

test('zlib reads and writes the packed form as the manual describes it', () => {
  expect(readFragment(packByHand('{"source":"x y"}')).source).toBe('x y');
  const bytes = fromBase62(writeFragment(full).replace(/^v1x\d+x/, ''));
  expect(JSON.parse(inflateRawSync(bytes.subarray(4)))).toEqual(fieldsOf(full));
});

test('each frozen link means the scene that it always meant', () => {
  for (const { fragment, scene } of casesOf('links.jsonl'))
    expect(readFragment(fragment), fragment).toMatchObject(scene);
});

test('the link of each pair of the paper, with a 50-character address, is under 300 characters', () => {
  for (const { left, right, theory } of casesOf('paper.jsonl').filter((each) => each.left)) {
    const scene = { ...blankScene, view: 'equivalence', source: left, right, theory };
    expect(50 + writeFragment(scene).length).toBeLessThan(300);
  }
});

test('a link cut at any place is said to be cut off', () => {
  const fragment = writeFragment(full);
  for (let length = 1; length < fragment.length; length++)
    expect(() => readFragment(fragment.slice(0, length))).toThrow(/cut off/);
});

test('a link with any one character changed never opens another scene', () => {
  const fragment = writeFragment(full);
  for (let at = 0; at < fragment.length; at++) {
    const changed =
      fragment.slice(0, at) + (fragment[at] === 'Q' ? 'R' : 'Q') + fragment.slice(at + 1);
    let scene = full;
    try {
      scene = readFragment(changed);
    } catch (error) {
      expect(error.message).toMatch(/damaged|cut off/);
    }
    expect(scene).toEqual(full);
  }
});

test('punctuation that a chat program takes into the link is ignored', () => {
  expect(readFragment(`${writeFragment(full)}).`)).toEqual(full);
});

test('each kind of bad link is refused with its cause', () => {
  for (const [fragment, cause] of [
    ['v2x3xabc', /newer version/],
    ['v=2&source=x', /newer version/],
    [packByHand(`{"source":"${' '.repeat(50_000_000)}"}`), /limit of 4,000,000 bytes/],
    [packByHand('{"source":'), /damaged/],
    [packByHand('[]'), /no settings/],
    [packByHand('{"source":1}'), /“source” must be text/],
    [packByHand('{"__proto__":"x"}'), /no setting “__proto__”/],
    ['sorce=x', /no setting “sorce”/],
    ['view=tree', /“view” must be one of reduce, plain/],
    ['choices=1,x', /“choices” must be a list/],
    ['choices=1.gc', /“choices” must be a list/],
    ['reach=4', /“reach” must be a whole number up to 3/],
    ['budget=0', /“budget” must be a whole number from 1 up to 400/],
    ['source=%CE', /not UTF-8/],
    ['introduction', /damaged/],
  ])
    expect(() => readFragment(fragment), fragment.slice(0, 40)).toThrow(cause);
});

test('a scene that no link could bring back gets no link', () => {
  expect(writeFragment({ ...blankScene, source: 'x'.repeat(4_000_000) })).toBeUndefined();
});
