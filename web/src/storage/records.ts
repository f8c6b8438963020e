/**
 * Stored work is a record with an identity and one writer. Anyone else who edits it makes a new
 * record. Each record has a key of its own, so no tab ever writes over another's work.
 */
import { entriesUnder, readKey, removeKey, type Trouble, writeKey } from './local.js';
import { randomName, thisWriter } from './writer.js';

/** One state of a record. */
export interface Version {
  id: string;
  /** Counts the saves, from 1. */
  revision: number;
}

export interface Kept<Value> extends Version {
  /** Empty for work that was migrated, which is no tab's to change. */
  writer: string;
  savedAt: number;
  /** The state of another record that this one began as an edit of. */
  origin?: Version;
  value: Value;
  /** Set if the browser did not take this state, which then lasts only as long as the page. */
  trouble?: Trouble;
  /** Set with `trouble` if it waits to be migrated, and so is still safe under its old keys. */
  hasOldKeys?: boolean;
}

export interface RecordFormat<Value> {
  /** What each key begins with. It ends in the format's version and a dot. */
  prefix: string;
  /** Throws if the JSON is no such value. The record may be a newer version's, and is left alone. */
  read(json: unknown): Value;
  write(value: Value): unknown;
  /** False for a value that no storage would take, and that is slow even to offer. */
  fits?(value: Value): boolean;
}

export const newestFirst = (one: Kept<unknown>, other: Kept<unknown>) =>
  other.savedAt - one.savedAt || one.id.localeCompare(other.id);

/** Two tabs that migrate the same work at once must give it the same identity. */
function digest(text: string): string {
  let [one, other] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul((other ^ (other >>> 15)) + text.charCodeAt(at), 0x5bd1e995);
  }
  return `${(one >>> 0).toString(36)}-${(other >>> 0).toString(36)}`;
}

const migratedId = (oldKeys: string[]) =>
  `old-${digest(JSON.stringify(oldKeys.map((key) => [key, readKey(key)])))}`;

/** The records of one kind. A page has one store for each kind, which follows the other tabs. */
export class RecordStore<Value> {
  private readonly writer = thisWriter();
  /** By identity, what was last read or written, so that it is parsed only once. */
  private readonly stored = new Map<string, { text: string; record?: Kept<Value> }>();
  /** By identity, what the browser would not take. An earlier state may still be stored. */
  private readonly unstored = new Map<string, { record: Kept<Value>; oldKeys?: string[] }>();
  private readonly listeners = new Set<() => void>();
  private listed?: Kept<Value>[];

  constructor(private readonly format: RecordFormat<Value>) {
    addEventListener('storage', ({ key, newValue }) => {
      const waiting = this.unstored.size;
      if (newValue === null) this.retry();
      if (key === null || key.startsWith(format.prefix) || this.unstored.size < waiting)
        this.changed();
    });
    // A page that Back has woken heard of nothing while it slept.
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted) return;
      this.retry();
      this.changed();
    });
  }

  /** The newest first. It is the same array until something changes. */
  get all(): Kept<Value>[] {
    const { prefix } = this.format;
    this.listed ??= [
      ...new Set([
        ...entriesUnder(prefix).map(([key]) => key.slice(prefix.length)),
        ...this.unstored.keys(),
      ]),
    ]
      .flatMap((id) => this.get(id) ?? [])
      .sort(newestFirst);
    return this.listed;
  }

  get(id: string): Kept<Value> | undefined {
    return this.unstored.get(id)?.record ?? this.read(id);
  }

  /** Whether an edit of this state would take its place: it is the latest, and this tab's own. */
  owns({ id, revision }: Version): boolean {
    const latest = this.get(id);
    return latest?.writer === this.writer && latest.revision === revision;
  }

  /**
   * Keeps `value`, which was made by editing `base`: in its place if this tab owns it, and otherwise
   * as a new record. The result is the base of the next edit, and has `trouble` if it is not stored.
   */
  save(value: Value, base?: Version): Kept<Value> {
    const place =
      base && this.owns(base)
        ? { id: base.id, revision: base.revision + 1, origin: this.get(base.id)?.origin }
        : {
            id: randomName(),
            revision: 1,
            origin: base && { id: base.id, revision: base.revision },
          };
    const record = this.put({ ...place, writer: this.writer, savedAt: Date.now(), value });
    this.changed();
    return record;
  }

  /** Any tab may remove a record, when its user asks. The result is what `restore` takes. */
  remove(id: string): Kept<Value> | undefined {
    const record = this.get(id);
    for (const key of this.unstored.get(id)?.oldKeys ?? []) removeKey(key);
    this.unstored.delete(id);
    this.stored.delete(id);
    removeKey(this.format.prefix + id);
    this.retry();
    this.changed();
    return record;
  }

  /** Undoes `remove`. */
  restore(removed: Kept<Value>): Kept<Value> {
    const record = this.get(removed.id) ?? this.put(removed);
    this.changed();
    return record;
  }

  /**
   * Makes a record of the work that an earlier version kept under `oldKeys`. They go once the record
   * is written, or when it is removed; until then the record is listed with its `trouble`.
   */
  migrate(oldKeys: string[], value: Value, savedAt = Date.now()): Kept<Value> {
    const id = migratedId(oldKeys);
    const written = this.read(id);
    if (written) for (const key of oldKeys) removeKey(key);
    const record = written ?? this.put({ id, revision: 1, writer: '', savedAt, value }, oldKeys);
    this.changed();
    return record;
  }

  /** Calls `listener` after each change, from this tab or another, until the result is called. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private read(id: string): Kept<Value> | undefined {
    const text = readKey(this.format.prefix + id);
    if (text === undefined) this.stored.delete(id);
    else if (text !== this.stored.get(id)?.text)
      this.stored.set(id, { text, record: this.parse(id, text) });
    return this.stored.get(id)?.record;
  }

  private parse(id: string, text: string): Kept<Value> | undefined {
    try {
      const { revision, writer, savedAt, origin, value } = JSON.parse(text);
      if (!Number.isInteger(revision) || !Number.isFinite(savedAt)) return undefined;
      return { id, revision, writer, savedAt, origin, value: this.format.read(value) };
    } catch {
      return undefined;
    }
  }

  private put(
    { trouble: _, hasOldKeys: __, ...record }: Kept<Value>,
    oldKeys?: string[],
  ): Kept<Value> {
    const { prefix, write, fits } = this.format;
    const { id, value, ...head } = record;
    const text = fits?.(value) === false ? '' : JSON.stringify({ ...head, value: write(value) });
    const trouble = text ? writeKey(prefix + id, text) : 'full';
    if (trouble) {
      const held = { ...record, trouble, hasOldKeys: oldKeys !== undefined };
      this.unstored.set(id, { record: held, oldKeys });
      return held;
    }
    this.unstored.delete(id);
    this.stored.set(id, { text, record });
    for (const key of oldKeys ?? []) removeKey(key);
    return record;
  }

  /** Offers the browser again what it would not take, for there may be room now. */
  private retry() {
    // Another tab has migrated or removed the old keys.
    for (const [id, { record, oldKeys }] of [...this.unstored])
      if (oldKeys && migratedId(oldKeys) !== id) this.unstored.delete(id);
      else this.put(record, oldKeys);
  }

  private changed() {
    this.listed = undefined;
    for (const listener of [...this.listeners]) listener();
  }
}
