import type { Scene } from '../scene.js';
import { awaitsCopy, withoutSecrets } from '../staging/secrets.js';
import { wasReloaded } from '../storage/writer.js';
import { linkTo, playgroundAddress, readAddress } from './address.js';
import { type Fields, fieldsOf, isStorable, sceneOf } from './fields.js';

/** What an entry knows of the draft that its scene belongs to. A link says nothing of that. */
export interface Mark {
  draft?: string;
  /** The browser had not stored the draft, so to find none does not mean that it was deleted. */
  isFleeting?: boolean;
}

interface Shown {
  scene: Scene;
  mark: Mark;
}

interface Entry {
  id: number;
  mark?: Mark;
  /** The scene, where it is too large for the address, or has secrets that the address lacks. */
  fields?: Fields;
  /** The address holds the scene, but for any secrets. */
  isLinked?: boolean;
}

/** Holds the last keystrokes of an entry that was left before its address caught up. */
const unwrittenKey = 'lambda-m.unwritten.1';
/**
 * Holds the screen of a page that is going. A reload may overtake the last write, and come back to
 * an earlier entry, or to one whose state Chromium has dropped.
 */
const lastShownKey = 'lambda-m.last-shown.1';

function stash(key: string, { scene, mark }: Shown, id?: number) {
  try {
    if (isStorable(scene))
      sessionStorage.setItem(key, JSON.stringify({ id, mark, fields: fieldsOf(scene) }));
  } catch {
    // The text is still among the drafts.
  }
}

/** Takes out what `stash` was given with this `id`. */
function unstash(key: string, id?: number): Shown | undefined {
  try {
    const left: Entry | null = JSON.parse(sessionStorage.getItem(key) ?? 'null');
    if (!left || left.id !== id) return undefined;
    sessionStorage.removeItem(key);
    return { scene: sceneOf(left.fields), mark: left.mark ?? {} };
  } catch {
    // Without storage, the address is all there is.
    return undefined;
  }
}

/** Safari refuses more than 100 writes in 30 seconds; a key held down would make more. */
const burstWrites = 90;
const burstMs = 30_000;

/** Keeps the browser's address and history in step with the scene. */
export class SceneHistory {
  private entry?: Entry;
  private unwritten?: Shown & { push: boolean };
  /** The screen, if it has changed since the browser last arrived at an entry. */
  private latest?: Shown;
  /** By entry, the scenes that are too large to hand to the browser at each change. */
  private readonly held = new Map<number, Shown>();
  private hasArrived = false;
  private writeTimes: number[] = [];

  constructor(private readonly onTooLarge: () => void) {}

  get behind(): boolean {
    return this.unwritten !== undefined;
  }

  /** Before `arrive`: whether a link has led here, and not Back or Forward. */
  get isOnNewEntry(): boolean {
    return history.state === null;
  }

  /** What the entry that the browser is now on holds. */
  arrive(): Partial<Shown> & { problem?: string } {
    this.leave();
    this.latest = undefined;
    const entry: Entry = history.state ?? { id: Math.random() };
    if (this.isOnNewEntry) this.enter(entry, { push: false });
    this.entry = entry;
    const lastShown = unstash(lastShownKey);
    const unwritten = unstash(unwrittenKey, entry.id);
    const left = (!this.hasArrived && wasReloaded() && lastShown) || unwritten;
    this.hasArrived = true;
    if (left) {
      this.note(left, { push: false });
      return left;
    }
    const held = this.held.get(entry.id);
    if (held) return held;
    const { fields, mark } = entry;
    return { ...(fields ? { scene: sceneOf(fields) } : readAddress()), mark };
  }

  /** Hands the browser a scene that only this page holds, so that a reload brings it back. */
  prepareToLeave() {
    const shown = this.unwritten ?? (this.entry && this.held.get(this.entry.id));
    if (!shown || isStorable(shown.scene)) return;
    this.note(shown, { push: false });
    this.write({ isLast: true });
  }

  /** The page is going, perhaps to be reloaded. */
  close() {
    if (this.latest) stash(lastShownKey, this.latest);
    this.leave();
  }

  /** Undoes `close`. */
  reopen() {
    const isClosed = unstash(lastShownKey) !== undefined;
    if (isClosed && this.latest) this.note(this.latest, { push: false });
  }

  /** The entry can no longer be written to. */
  private leave() {
    const { entry, unwritten } = this;
    this.unwritten = undefined;
    if (!entry || !unwritten) return;
    if (isStorable(unwritten.scene)) stash(unwrittenKey, unwritten, entry.id);
    else this.held.set(entry.id, unwritten);
  }

  /** Notes the scene for the next `write`, as a new entry or in place of the current one. */
  note({ scene, mark }: Shown, { push }: { push: boolean }) {
    this.latest = { scene, mark };
    this.unwritten = { scene, mark, push: push || (this.unwritten?.push ?? false) };
  }

  write({ isLast = false } = {}) {
    this.writeTimes = this.writeTimes.filter((time) => time > performance.now() - burstMs);
    if (!this.unwritten || this.writeTimes.length >= burstWrites) return;
    const { scene, mark, push } = this.unwritten;
    // The address goes without the sheet until its secrets are out, and is then written again.
    this.unwritten = awaitsCopy(scene) ? { scene, mark, push: false } : undefined;
    this.writeTimes.push(performance.now());

    const link = linkTo(scene);
    const { id, fields, isLinked } = this.entry ?? {};
    const wasTooLarge = !isLinked && (fields || (id !== undefined && this.held.has(id)));
    if (!link && !wasTooLarge) this.onTooLarge();
    if (!push && this.entry) this.held.delete(this.entry.id);
    const isHeld = !isStorable(scene) && !isLast;
    const isWhole = link && withoutSecrets(scene) === scene;
    const entry = {
      id: Math.random(),
      mark,
      fields: isWhole || isHeld ? undefined : fieldsOf(scene),
      isLinked: link !== undefined,
    };
    if (isHeld) this.held.set(entry.id, { scene, mark });
    this.enter(entry, { push, address: link ?? playgroundAddress() });
  }

  private enter(entry: Entry, { push, address }: { push: boolean; address?: string }) {
    this.entry = entry;
    try {
      history[push ? 'pushState' : 'replaceState'](entry, '', address);
    } catch {
      // Some sandboxes allow no history. Share still gives the link.
    }
  }
}
