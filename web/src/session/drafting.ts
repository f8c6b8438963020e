/** Which draft the text on the screen belongs to, and when it is saved. */
import type { Scene } from '../scene.js';
import { type Draft, isFleeting, openDraftStore } from './draft-store.js';
import { sameTexts, textsOf } from './fields.js';

/**
 * One thing that was opened: an example, a link, a file or a draft. It has a draft from the first
 * time that it is edited. An editor's undo goes back no further than its opening.
 */
export interface Opened {
  draft?: string;
}

export const hasAnswers = ({ role, answers }: Scene) => role === 'solve' && answers !== '';

/** A student's answers are kept under their name by the sheet, and must not lie among the drafts. */
const drafted = (scene: Scene): Scene => (hasAnswers(scene) ? { ...scene, answers: '' } : scene);

const writtenIn = (scene: Scene) => textsOf(drafted(scene)).filter((text) => text.trim() !== '');

/** Whether each text of `other` is in `scene`, in whichever editor. */
export function holds(scene: Scene, other: Scene): boolean {
  const texts = writtenIn(scene);
  return writtenIn(other).every((text) => texts.includes(text));
}

export class Drafting {
  readonly store = openDraftStore();
  opened: Opened = {};
  /** A change that is not saved yet, and the state of the draft that it began from. */
  private unsaved?: { scene: Scene; base?: Draft };

  get draft(): Draft | undefined {
    const { draft } = this.opened;
    return draft === undefined ? undefined : this.store.get(draft);
  }

  /** Whether the page alone holds the draft. */
  get isFleeting(): boolean {
    const { draft } = this;
    return draft !== undefined && isFleeting(draft);
  }

  /**
   * Notes a change by the user. It continues the draft only if it began from the draft's text, and
   * not, say, from an earlier one that Back had brought. A mere click makes no new draft.
   */
  change(before: Scene, after: Scene) {
    if (this.unsaved) {
      this.unsaved.scene = after;
      return;
    }
    const { draft } = this;
    const base = draft && sameTexts(drafted(draft.value), drafted(before)) ? draft : undefined;
    if (!sameTexts(drafted(before), drafted(after)) || (base && this.store.owns(base)))
      this.unsaved = { scene: after, base };
  }

  /** An editor that has been emptied leaves its draft as it was. */
  save(): Draft | undefined {
    if (!this.unsaved || writtenIn(this.unsaved.scene).length === 0) return undefined;
    const { scene, base } = this.unsaved;
    this.unsaved = undefined;
    return this.write(scene, base);
  }

  /**
   * Saves before `scene` leaves the screen. Its draft may have moved on without it: the user came
   * Back to it, or another tab typed on. It then becomes a draft itself, unless that one was deleted.
   */
  putAside(scene: Scene) {
    this.save();
    if (this.draft) this.rescue(scene);
  }

  /** Makes a draft of a scene, unless there is one that holds its text. */
  rescue(scene: Scene) {
    if (this.lacks(scene)) this.write(scene);
  }

  /** If the deleted text is the one `shown`, it must not be rescued from the screen. */
  remove(id: string, shown: Scene): Draft | undefined {
    const removed = this.store.remove(id);
    if (removed && this.draft && !holds(this.draft.value, shown) && holds(removed.value, shown))
      this.opened.draft = id;
    return removed;
  }

  /** What else the draft held stays a draft. */
  forgetAnswers(id: string) {
    const removed = this.store.remove(id);
    if (removed && this.lacks(removed.value)) this.store.save(drafted(removed.value));
  }

  turnTo(opened: Opened) {
    this.opened = opened;
    this.unsaved = undefined;
  }

  private lacks(scene: Scene): boolean {
    return writtenIn(scene).length > 0 && !this.store.all.some(({ value }) => holds(value, scene));
  }

  private write(scene: Scene, base?: Draft): Draft {
    const draft = this.store.save(drafted(scene), base);
    this.opened.draft = draft.id;
    return draft;
  }
}
