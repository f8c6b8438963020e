import type { Scene } from '../scene.js';
import { linkTo, playgroundAddress, readAddress } from './address.js';
import { type Fields, fieldsOf, sceneOf } from './fields.js';

interface Entry {
  id: number;
  /** The scene, where it is too large for the address. */
  fields?: Fields;
}

/** Holds the last keystrokes of an entry that was left before its address caught up. */
const unwrittenKey = 'lambda-m.unwritten.1';

/** Safari refuses more than 100 writes in 30 seconds; a key held down would make more. */
const burstWrites = 90;
const burstMs = 30_000;

/** Keeps the browser's address and history in step with the scene. */
export class SceneHistory {
  private entry?: Entry;
  private unwritten?: { scene: Scene; push: boolean };
  private writeTimes: number[] = [];

  constructor(private readonly onTooLarge: () => void) {}

  get behind(): boolean {
    return this.unwritten !== undefined;
  }

  /** What the entry that the browser is now on holds. */
  arrive(): { scene?: Scene; problem?: string } {
    this.leave();
    this.entry = history.state ?? undefined;
    try {
      const left: Entry | null = JSON.parse(sessionStorage.getItem(unwrittenKey) ?? 'null');
      if (left && left.id === this.entry?.id) {
        const scene = sceneOf(left.fields);
        sessionStorage.removeItem(unwrittenKey);
        this.note(scene, { push: false });
        return { scene };
      }
    } catch {
      // Without storage, the address is all there is.
    }
    return this.entry?.fields ? { scene: sceneOf(this.entry.fields) } : readAddress();
  }

  /** The entry can no longer be written to. */
  leave() {
    if (!this.unwritten || !this.entry) return;
    const left: Entry = { id: this.entry.id, fields: fieldsOf(this.unwritten.scene) };
    this.unwritten = undefined;
    try {
      sessionStorage.setItem(unwrittenKey, JSON.stringify(left));
    } catch {
      // The text is still among the drafts.
    }
  }

  /** Notes the scene for the next `write`, as a new entry or in place of the current one. */
  note(scene: Scene, { push }: { push: boolean }) {
    this.unwritten = { scene, push: push || (this.unwritten?.push ?? false) };
  }

  write() {
    this.writeTimes = this.writeTimes.filter((time) => time > performance.now() - burstMs);
    if (!this.unwritten || this.writeTimes.length >= burstWrites) return;
    const { scene, push } = this.unwritten;
    this.unwritten = undefined;
    this.writeTimes.push(performance.now());

    const link = linkTo(scene);
    if (!link && !this.entry?.fields) this.onTooLarge();
    this.entry = { id: Math.random(), fields: link ? undefined : fieldsOf(scene) };
    try {
      history[push ? 'pushState' : 'replaceState'](this.entry, '', link ?? playgroundAddress());
    } catch {
      // Some sandboxes allow no history. Share still gives the link.
    }
  }
}
