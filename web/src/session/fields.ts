/**
 * A scene as named strings. Links, drafts and the element's attributes all hold these, so a name or
 * a spelling here is never changed or taken away.
 */
import { table } from '../../../wasm/protocol/table.js';
import { needsNoText } from '../reference/table.js';
import {
  blankScene,
  type Choice,
  type Exercise,
  lastDefined,
  mayHaveRules,
  type Scene,
} from '../scene.js';
import { grouped } from '../ui/words.js';

export type Fields = Record<string, string>;

/** Stored text that is no scene. The message is for the user. */
export class FormatError extends Error {}

interface Format<Value> {
  /** What the text must be, as a message says it. */
  expected: string;
  read(text: string): Value | undefined;
  write(value: Value): string;
}
/** Every field needs a format, an optional one too. */
type Formats<Shape> = { [Name in keyof Shape]-?: Format<Shape[Name]> };

const text: Format<string> = { expected: 'text', read: (value) => value, write: String };

const flag: Format<boolean> = {
  expected: '1 or 0',
  read: (value) =>
    /^(1|true|)$/.test(value) ? true : /^(0|false)$/.test(value) ? false : undefined,
  write: (value) => (value ? '1' : '0'),
};

/** An option that is not part of the scene, read as its flags are. */
export const isOn = (value: string | null) => value !== null && flag.read(value) !== false;

const upTo = (most: number, least = 0): Format<number> => ({
  expected: `a whole number ${least > 0 ? `from ${least} ` : ''}up to ${grouped(most)}`,
  read: (value) =>
    /^\d+$/.test(value) && least <= Number(value) && Number(value) <= most
      ? Number(value)
      : undefined,
  write: String,
});
const count = upTo(999_999_999);

/** A row of the engine's table is written by its name, and read by its alias too. */
function rowOf<Name extends string>(
  rows: readonly { name: Name; alias?: string | null }[],
): Format<Name> {
  const spellings = rows.flatMap(({ name, alias }) => (alias ? [name, alias] : [name]));
  return {
    expected: `one of ${spellings.join(', ')}`,
    read: (value) => rows.find(({ name, alias }) => name === value || alias === value)?.name,
    write: String,
  };
}

/** A record, so that a new value of the type does not compile until it is listed. */
const oneOf = <Name extends string>(listed: Record<NoInfer<Name>, true>) =>
  rowOf((Object.keys(listed) as Name[]).map((name) => ({ name })));

/** `3`, with a rule `3.Rgc`, and with one of its matches `3.ls.1`. */
const choiceBy = (rules: Format<string>): Omit<Format<Choice>, 'expected'> => ({
  read(value) {
    const [, node = '', name, match] = /^(\d+)(?:\.([^.\s]+)(?:\.(\d{1,9}))?)?$/.exec(value) ?? [];
    const at = count.read(node);
    if (at === undefined || name === undefined) return at;
    const rule = rules.read(name);
    return rule === undefined ? undefined : { at, rule, ...(match && { match: Number(match) }) };
  },
  write: (taken) =>
    typeof taken === 'number'
      ? String(taken)
      : `${taken.at}.${taken.rule}${taken.match ? `.${taken.match}` : ''}`,
});

function listOf<Item>(example: string, item: Omit<Format<Item>, 'expected'>): Format<Item[]> {
  return {
    expected: `a list such as ${example}`,
    read(value) {
      const items = value === '' ? [] : value.split(',').map((each) => item.read(each.trim()));
      return items.includes(undefined) ? undefined : (items as Item[]);
    },
    write: (items) => items.map(item.write).join(','),
  };
}

const numbers = listOf('0,2', count);

/** The fields that hold redexes. */
function clicksBy(rules: Format<string>): Formats<Pick<Scene, 'choices' | 'squares'>> {
  const choice = choiceBy(rules);
  return {
    choices: listOf<Choice | null>('0,_,3', {
      read: (value) => (value === '_' ? null : choice.read(value)),
      write: (taken) => (taken === null ? '_' : choice.write(taken)),
    }),
    squares: listOf<Scene['squares'][number]>('l0,r3', {
      read(value) {
        const side = (['left', 'right'] as const).find((each) => each[0] === value[0]);
        const taken = choice.read(value.slice(1));
        if (side === undefined || taken === undefined) return undefined;
        if (typeof taken === 'number') return { side, node: taken };
        const { at, ...which } = taken;
        return { side, node: at, ...which };
      },
      write: ({ side, node, rule, match }) =>
        side[0] + choice.write(rule ? { at: node, rule, match } : node),
    }),
  };
}
const builtInClicks = clicksBy(rowOf<string>(table.rules));

const sceneFormats: Formats<Omit<Scene, 'exercise'>> = {
  view: oneOf<Scene['view']>({
    reduce: true,
    plain: true,
    equivalence: true,
    bisimulation: true,
    correspondence: true,
    graph: true,
    check: true,
    sheet: true,
  }),
  source: text,
  right: text,
  system: {
    expected: `${rowOf(table.systems).expected}, a list of rules such as dB,S, or a system that the text defines`,
    read: (value) => (needsNoText(value) ? value : undefined),
    write: (value) => (needsNoText(value) ? value : blankScene.system),
  },
  eta: flag,
  theory: rowOf(table.theories),
  strategy: rowOf(table.strategies),
  choices: builtInClicks.choices,
  run: flag,
  sequel: flag,
  reach: upTo(3),
  unfolded: numbers,
  jump: flag,
  fold: flag,
  names: flag,
  types: flag,
  translation: oneOf<Scene['translation']>({
    none: true,
    'de-bruijn': true,
    combinators: true,
    'cps-name': true,
    'cps-value': true,
  }),
  convert: flag,
  panel: oneOf<Scene['panel']>({ derivation: true, nets: true, hand: true }),
  moves: listOf('2.0,5.1', {
    read(value) {
      const match = /^(\d{1,9})\.(\d{1,9})$/.exec(value);
      return match ? { node: Number(match[1]), move: Number(match[2]) } : undefined;
    },
    write: ({ node, move }) => `${node}.${move}`,
  }),
  squares: builtInClicks.squares,
  depth: count,
  detail: flag,
  edges: {
    expected: `auto, or ${numbers.expected}`,
    read: (value) => (value === 'auto' ? null : numbers.read(value)),
    write: (rows) => (rows ? numbers.write(rows) : 'auto'),
  },
  candidate: count,
  merge: flag,
  budget: upTo(400, 1),
  expanded: numbers,
  assume: flag,
  without: numbers,
  effort: upTo(3),
  instance: count,
  chain: text,
  sheet: text,
  answers: text,
  role: oneOf<Scene['role']>({ solve: true, write: true, try: true, mark: true }),
  tour: text,
};

/** With rules in a text, any name may be one of its own, and a system left out is its last. */
const sceneReading = (texts: string[]): [typeof sceneFormats, Omit<Scene, 'exercise'>] =>
  texts.some(mayHaveRules)
    ? [
        { ...sceneFormats, system: text, ...clicksBy(text) },
        { ...blankScene, system: lastDefined },
      ]
    : [sceneFormats, blankScene];

/** A scene has an exercise when it has any of these fields. */
const exerciseFormats: Formats<Exercise> = {
  start: text,
  goal: text,
  allowed: listOf('beta,mu', text),
  hints: flag,
};
const blankExercise: Exercise = { start: '', goal: '', allowed: [], hints: true };

export const fieldNames = [...Object.keys(sceneFormats), ...Object.keys(exerciseFormats)];

const quoted = (value: string) => `“${value.length > 40 ? `${value.slice(0, 40)}…` : value}”`;

function read<Shape>(formats: Formats<Shape>, blank: Shape, fields: Fields): Shape {
  const shape = { ...blank };
  for (const name in formats) {
    if (!(name in fields)) continue;
    const value = formats[name].read(fields[name]);
    if (value === undefined)
      throw new FormatError(
        `${quoted(name)} must be ${formats[name].expected}, not ${quoted(fields[name])}.`,
      );
    shape[name] = value;
  }
  return shape;
}

function write<Shape>(formats: Formats<Shape>, blank: Shape, shape: Shape): Fields {
  const fields: Fields = {};
  for (const name in formats) {
    const value = formats[name].write(shape[name]);
    if (value !== formats[name].write(blank[name])) fields[name] = value;
  }
  return fields;
}

/** Throws a FormatError unless `stored` is an object of known fields with well-formed values. */
export function sceneOf(stored: unknown): Scene {
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored))
    throw new FormatError('It holds no settings.');
  for (const [name, value] of Object.entries(stored)) {
    if (!fieldNames.includes(name))
      throw new FormatError(
        `There is no setting ${quoted(name)}. It is misspelt, or belongs to a newer version.`,
      );
    if (typeof value !== 'string') throw new FormatError(`${quoted(name)} must be text.`);
  }
  const fields = stored as Fields;
  const isExercise = Object.keys(exerciseFormats).some((name) => name in fields);
  return {
    ...read(...sceneReading(Object.values(fields)), fields),
    exercise: isExercise ? read(exerciseFormats, blankExercise, fields) : null,
  };
}

/** The fields in which the scene differs from the blank one. */
export function fieldsOf(scene: Scene): Fields {
  const { exercise } = scene;
  return {
    ...write(...sceneReading(textsOf(scene)), scene),
    ...(exercise && { start: exercise.start, ...write(exerciseFormats, blankExercise, exercise) }),
  };
}

/** All that a person has typed into the scene. */
export function textsOf({ source, right, chain, exercise, sheet, answers }: Scene): string[] {
  return [source, right, chain, exercise?.start ?? '', exercise?.goal ?? '', sheet, answers];
}

export const textLength = (scene: Scene) =>
  textsOf(scene).reduce((sum, { length }) => sum + length, 0);

/** No browser's storage takes more, and to offer it more would hold up the page. */
export const isStorable = (scene: Scene) => textLength(scene) <= 5 * 2 ** 20;

export function sameTexts(one: Scene, other: Scene): boolean {
  const others = textsOf(other);
  return textsOf(one).every((each, at) => each === others[at]);
}

export function sameFields(one: Scene, other: Scene): boolean {
  const [ones, others] = [fieldsOf(one), fieldsOf(other)];
  return fieldNames.every((name) => ones[name] === others[name]);
}
