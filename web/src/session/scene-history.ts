import type { Scene } from '../scene.js';
import { linkTo, playgroundAddress, readAddress } from './address.js';
import { type Fields, fieldsOf, sceneOf } from './fields.js';

interface Entry {
  id: number;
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
  private unwritten?: { scene: Scene; push: boolean };
  /** A reload that began before the last write comes back to the entry that it replaced. */
  private replaced?: { id: number; address: string; scene: Scene };
  private hasArrived = false;
  private writeTimes: number[] = [];

  constructor(private readonly onTooLarge: () => void) {}

  get behind(): boolean {
    return this.unwritten !== undefined;
  }

  /** What the entry that the browser is now on holds. */
  arrive(): { scene?: Scene; problem?: string } {
    this.replaced = undefined;
    this.leave();
    this.entry = history.state ?? undefined;
    const mayHaveLostState = !this.hasArrived && !this.entry && wasReloaded();
    this.hasArrived = true;
    try {
      const left: Left | null = JSON.parse(sessionStorage.getItem(unwrittenKey) ?? 'null');
      if (
        left &&
        (mayHaveLostState ? left.address === location.href : left.id === this.entry?.id)
      ) {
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
    const { entry, unwritten, replaced } = this;
    const last =
      entry && unwritten
        ? { id: entry.id, address: location.href, scene: unwritten.scene }
        : replaced;
    if (!last) return;
    const left: Left = { id: last.id, address: last.address, fields: fieldsOf(last.scene) };
    this.unwritten = undefined;
    this.replaced = undefined;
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
    this.replaced =
      !push && this.entry ? { id: this.entry.id, address: location.href, scene } : undefined;
    this.entry = { id: Math.random(), fields: link ? undefined : fieldsOf(scene) };
    try {
      history[push ? 'pushState' : 'replaceState'](this.entry, '', link ?? playgroundAddress());
    } catch {
      // Some sandboxes allow no history. Share still gives the link.
    }
  }
}
