/** Hand marks as a value. The engine says what they count for; these functions only edit them. */
import type { HandMarks } from '../../../../../wasm/protocol/index.js';

const lists = ['marks', 'choices', 'comments'] as const;
export type List = (typeof lists)[number];
type Entry = HandMarks[List][number];

/** What an entry is about. A list has one entry for each. */
export const subjectOf = (entry: { student: string; exercise?: string }) =>
  JSON.stringify([entry.student, entry.exercise]);

export const bySubject = <Each extends Entry>(entries: Each[]) =>
  new Map(entries.map((entry) => [subjectOf(entry), entry]));

export const sizeOf = (hand: HandMarks) => lists.reduce((sum, list) => sum + hand[list].length, 0);

const withLists = (hand: HandMarks, entriesOf: (list: List) => Iterable<Entry>): HandMarks => ({
  ...hand,
  ...Object.fromEntries(lists.map((list) => [list, [...entriesOf(list)]])),
});

/** Each subject gets its entry, or loses the one that it had. */
export function withEntries<Name extends List>(
  hand: HandMarks,
  list: Name,
  changes: [subject: string, entry?: HandMarks[Name][number]][],
): HandMarks {
  const entries = bySubject<Entry>(hand[list]);
  for (const [subject, entry] of changes)
    if (entry) entries.set(subject, entry);
    else entries.delete(subject);
  return { ...hand, [list]: [...entries.values()] };
}

/** Both are fitted to one sheet. Where they differ, `later` counts. */
export function joined(earlier: HandMarks, later: HandMarks): HandMarks {
  const known = new Set(later.exercises.map(({ name }) => name));
  const exercises = [
    ...later.exercises,
    ...earlier.exercises.filter(({ name }) => !known.has(name)),
  ];
  return withLists({ ...later, exercises }, (list) =>
    bySubject<Entry>([...earlier[list], ...later[list]]).values(),
  );
}

/** Takes back the step from `before` to `after`, and leaves what another tab has done since. */
export const undone = (hand: HandMarks, before: HandMarks, after: HandMarks) =>
  withLists(hand, (list) => {
    const [now, was, became] = [hand, before, after].map((each) => bySubject<Entry>(each[list]));
    for (const subject of new Set([...was.keys(), ...became.keys()])) {
      const old = was.get(subject);
      if (JSON.stringify(old) === JSON.stringify(became.get(subject))) continue;
      if (old) now.set(subject, old);
      else now.delete(subject);
    }
    return now.values();
  });

/** Throws if stored JSON is no such value. */
export function checked(hand: HandMarks): HandMarks {
  const texts = [
    hand.title,
    ...hand.exercises.flatMap(({ name, identity }) => [name, identity]),
    ...lists.flatMap((list) => hand[list].map(({ student }) => student)),
  ];
  if (texts.some((text) => typeof text !== 'string')) throw new Error('These are no hand marks.');
  return hand;
}
