/** Drafts are records of the scenes that the user has typed into (docs/links.md). */
import type { Scene } from '../scene.js';
import { entriesUnder } from '../storage/local.js';
import { type Kept, RecordStore } from '../storage/records.js';
import { fieldsOf, isStorable, sceneOf } from './fields.js';

export type Draft = Kept<Scene>;

/** The first format had no writer, and a new key at each save. */
function migrateFirstFormat(store: RecordStore<Scene>) {
  for (const [key, text] of entriesUnder('lambda-m.draft.1.')) {
    try {
      const { savedAt, fields } = JSON.parse(text);
      if (Number.isFinite(savedAt)) store.migrate([key], sceneOf(fields), savedAt);
    } catch {
      // What cannot be read is left where it is.
    }
  }
}

export function openDraftStore(): RecordStore<Scene> {
  const store = new RecordStore({
    prefix: 'lambda-m.draft.2.',
    read: sceneOf,
    write: fieldsOf,
    fits: isStorable,
  });
  migrateFirstFormat(store);
  return store;
}

/** Whether the draft will be gone when the page is. */
export const isFleeting = ({ trouble, hasOldKeys }: Draft) => trouble !== undefined && !hasOldKeys;
