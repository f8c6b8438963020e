import type { Scene } from '../scene.js';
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
  /** The scene, where it is too large for the address. */
  fields?: Fields;
}

interface Left extends Entry {
  /** Chromium drops the state of an entry that is replaced while it reloads, but not its address. */
  address?: string;
}

const wasReloaded = () =>
  (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.type ===
  'reload';

/** Holds the last keystrokes of an entry that was left before its address caught up. */
const unwrittenKey = 'lambda-m.unwritten.1';

/** Safari refuses more than 100 writes in 30 seconds; a key held down would make more. */
const burstWrites = 90;
const burstMs = 30_000;

/** Keeps the browser's address and history in step with the scene. */
export class SceneHistory {
  private entry?: Entry;
  private unwritten?: Shown & { push: boolean };
  /** A reload that began before the last write comes back to the entry that it replaced. */
  private replaced?: Shown & { id: number; address: string };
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
    this.replaced = undefined;
    this.leave();
    this.entry = history.state ?? undefined;
    const mayHaveLostState = !this.hasArrived && !this.entry && wasReloaded();
    this.hasArrived = true;
    if (!this.entry) this.enter({ id: Math.random() }, { push: false });
    try {
      const left: Left | null = JSON.parse(sessionStorage.getItem(unwrittenKey) ?? 'null');
      if (
        left &&
        (mayHaveLostState ? left.address === location.href : left.id === this.entry?.id)
      ) {
        const shown = { scene: sceneOf(left.fields), mark: left.mark ?? {} };
        sessionStorage.removeItem(unwrittenKey);
        this.note(shown, { push: false });
        return shown;
      }
    } catch {
      // Without storage, the address is all there is.
    }
    const held = this.entry && this.held.get(this.entry.id);
    if (held) return held;
    const { fields, mark } = this.entry ?? {};
    return { ...(fields ? { scene: sceneOf(fields) } : readAddress()), mark };
  }

  /** Hands the browser a scene that only this page holds, so that a reload brings it back. */
  prepareToLeave() {
    const shown = this.unwritten ?? (this.entry && this.held.get(this.entry.id));
    if (!shown || isStorable(shown.scene)) return;
    this.note(shown, { push: false });
    this.write({ isLast: true });
  }

  /** The entry can no longer be written to. */
  leave() {
    const { entry, unwritten, replaced } = this;
    const last =
      entry && unwritten ? { ...unwritten, id: entry.id, address: location.href } : replaced;
    if (!last) return;
    if (!isStorable(last.scene)) {
      if (last.id === entry?.id) this.held.set(last.id, last);
      this.unwritten = undefined;
      this.replaced = undefined;
      return;
    }
    const { id, address, mark, scene } = last;
    const left: Left = { id, address, mark, fields: fieldsOf(scene) };
    this.unwritten = undefined;
    this.replaced = undefined;
    try {
      sessionStorage.setItem(unwrittenKey, JSON.stringify(left));
    } catch {
      // The text is still among the drafts.
    }
  }

  /** Notes the scene for the next `write`, as a new entry or in place of the current one. */
  note({ scene, mark }: Shown, { push }: { push: boolean }) {
    this.unwritten = { scene, mark, push: push || (this.unwritten?.push ?? false) };
  }

  write({ isLast = false } = {}) {
    this.writeTimes = this.writeTimes.filter((time) => time > performance.now() - burstMs);
    if (!this.unwritten || this.writeTimes.length >= burstWrites) return;
    const { scene, mark, push } = this.unwritten;
    this.unwritten = undefined;
    this.writeTimes.push(performance.now());

    const link = linkTo(scene);
    const wasTooLarge = this.entry && (this.entry.fields || this.held.has(this.entry.id));
    if (!link && !wasTooLarge) this.onTooLarge();
    if (!push && this.entry) this.held.delete(this.entry.id);
    this.replaced =
      !push && this.entry ? { id: this.entry.id, address: location.href, scene, mark } : undefined;
    const isHeld = !isStorable(scene) && !isLast;
    const entry = { id: Math.random(), mark, fields: link || isHeld ? undefined : fieldsOf(scene) };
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
