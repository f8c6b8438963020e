/** Work on sheets as the browser keeps it. docs/sheets.md specifies the format. */
import type { Work, WorkAnswer } from '../../../../wasm/protocol/index.js';
import { entriesUnder, readKey, removeKey } from '../../storage/local.js';
import { type Kept, RecordStore } from '../../storage/records.js';
import { randomName } from '../../storage/writer.js';

export interface StoredWork {
  /** One student's work on one sheet keeps this, whichever tab makes the next record of it. */
  identity: string;
  /** The text of the sheet that `work` is fitted to. Empty for work of the first format. */
  sheet: string;
  work: Work;
}

export type WorkRecord = Kept<StoredWork>;

function read(json: unknown): StoredWork {
  const { identity, sheet, work } = json as StoredWork;
  const answers = work.answers.flatMap(({ name, start, text }) => [name, start, text]);
  const texts = [identity, sheet, work.student, work.title, work.copy ?? '', ...answers];
  if (texts.some((text) => typeof text !== 'string')) throw new Error('It is no work on a sheet.');
  return { identity, sheet, work };
}

const oldPrefix = 'lambda-m.work.1.';
const oldNameKey = `${oldPrefix}student`;

/**
 * The first format had one name for the whole browser, and a key for each answer: the sheet's title,
 * the exercise's name and its start, a line each. The copy of an Elsa file had no title, and the
 * names and starts of all its blocks. Each title, and each copy, becomes a record.
 */
function migrate(store: RecordStore<StoredWork>) {
  const student = readKey(oldNameKey) ?? '';
  const groups = new Map<string, { keys: string[]; work: Work }>();
  for (const [key, text] of entriesUnder(oldPrefix)) {
    const [title, ...lines] = key.slice(oldPrefix.length).split('\n');
    if (lines.length === 0) continue;
    const group = groups.get(title || key) ?? { keys: [], work: { student, title, answers: [] } };
    groups.set(title || key, group);
    group.keys.push(key);
    if (!title) group.work.copy = text;
    for (let at = 0; at + 1 < lines.length; at += 2) {
      const answer: WorkAnswer = { name: lines[at], start: lines[at + 1], text: title && text };
      group.work.answers.push(answer);
    }
  }
  let isAllStored = true;
  for (const [at, { keys, work }] of [...groups.values()].entries()) {
    if (isAllStored && at === groups.size - 1) keys.push(oldNameKey);
    if (store.migrate(keys, { identity: randomName(), sheet: '', work }).trouble)
      isAllStored = false;
  }
  if (isAllStored) removeKey(oldNameKey);
}

let store: RecordStore<StoredWork> | undefined;

export function workStore(): RecordStore<StoredWork> {
  if (!store) {
    store = new RecordStore({ prefix: 'lambda-m.work.2.', read, write: (value) => value });
    migrate(store);
  }
  return store;
}

const isSuperseded = ({ id, revision }: WorkRecord, all: WorkRecord[]) =>
  all.some(({ origin }) => origin?.id === id && origin.revision === revision);

/** Without those that another record has wholly taken over. */
export const latestOf = (all: WorkRecord[]) => all.filter((each) => !isSuperseded(each, all));

/** Keeps an edit of `base`. If another tab wrote that, it goes once the edit is stored. */
export function saveWork(value: StoredWork, base?: WorkRecord): WorkRecord {
  const saved = workStore().save(value, base);
  const origin = saved.origin && workStore().get(saved.origin.id);
  if (origin && !saved.trouble && isSuperseded(origin, [saved])) workStore().remove(origin.id);
  return saved;
}

/** With the earlier states that full storage has left behind. */
export function removeWork(record: WorkRecord) {
  const { all } = workStore();
  for (const each of all)
    if (each.value.identity === record.value.identity && isSuperseded(each, all))
      workStore().remove(each.id);
  workStore().remove(record.id);
}
