/** Hand marks as the browser keeps them. docs/marking.md specifies the format. */
import type { HandMarks } from '../../../../../wasm/protocol/index.js';
import { type Kept, RecordStore, type Version } from '../../../storage/records.js';
import { checked } from './hand.js';

interface StoredHand {
  hand: HandMarks;
  /** The states of other records that it has taken over. They go once it is written. */
  replaces: string[];
}

export type HandRecord = Kept<StoredHand>;

export const stateOf = ({ id, revision }: Version) => `${id} ${revision}`;

function read(json: unknown): StoredHand {
  const { hand, replaces } = json as StoredHand;
  return { hand: checked(hand), replaces: [...replaces] };
}

let store: RecordStore<StoredHand> | undefined;

export function handStore(): RecordStore<StoredHand> {
  store ??= new RecordStore({ prefix: 'lambda-m.hand-marks.1.', read, write: (value) => value });
  return store;
}

/** Without those that another has taken over. The oldest first. */
export function liveRecords(): HandRecord[] {
  const { all } = handStore();
  const replaced = new Set(all.flatMap(({ value }) => value.replaces));
  return all.filter((each) => !replaced.has(stateOf(each))).reverse();
}

/** With the earlier states that full storage has left behind. */
function withEarlier(records: HandRecord[]): HandRecord[] {
  const states = new Set(records.flatMap((each) => [stateOf(each), ...each.value.replaces]));
  return handStore().all.filter((each) => states.has(stateOf(each)));
}

/** Keeps an edit of what `bases` hold together. */
export function saveHand(hand: HandMarks, bases: HandRecord[]): HandRecord {
  const own = bases.find((each) => handStore().owns(each));
  const others = withEarlier(bases).filter(({ id }) => id !== own?.id);
  const saved = handStore().save({ hand, replaces: others.map(stateOf) }, own);
  for (const other of saved.trouble ? [] : others)
    if (handStore().get(other.id)?.revision === other.revision) handStore().remove(other.id);
  return saved;
}

export function removeHand(records: HandRecord[]) {
  for (const { id } of withEarlier(records)) handStore().remove(id);
}
