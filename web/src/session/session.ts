import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import type { Scene } from '../scene.js';
import { askToPersist, mayBeCleared } from '../staging/persistence.js';
import { studentsCopy } from '../staging/secrets.js';
import { prepareLink } from './address.js';
import { type Draft, isFleeting } from './draft-store.js';
import { Drafting, hasAnswers, holds, type Opened } from './drafting.js';
import { sameFields, sameTexts, textLength } from './fields.js';
import { type Mark, SceneHistory } from './scene-history.js';

/** The pause in typing after which the address and the draft catch up. */
const settleMs = 300;
/** Without a pause, they catch up this often. */
const longestUnsettledMs = 1000;
/** In characters. */
const longText = 100_000;

export const draftsAtRisk = `Drafts and the offline copy are kept in this browser. ${mayBeCleared} A link from Share lasts, but has no secrets of a sheet.`;

/** The scene on the screen, with its address, its history and the user's drafts. */
export class Session {
  scene: Scene;
  /** Why a link did not open, or why the text is less safe than usual. */
  notice?: string;
  /** The drafts that were deleted on this page and can be restored, the latest last. */
  deleted: Draft[] = [];

  private readonly drafting = new Drafting();
  private readonly history = new SceneHistory(() =>
    this.tell('This text is too large for a link, so the address does not hold it.'),
  );
  /** What the history was last told of the draft. */
  private mark: Mark;
  /** The draft that the last example or link was opened over. */
  private displacedId?: string;
  /** The drafts of which the user has dismissed the warning that they are not stored. */
  private readonly excused = new Set<string>();
  /** A run of keystrokes is one entry of the history. */
  private typing = false;
  /** Safari's warning comes once, with the first draft. */
  private mustWarn = navigator.vendor.startsWith('Apple') && this.drafts.length === 0;
  /** When the oldest change that the address or the draft may lack was made. */
  private unsettledSince?: number;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly initial: Scene,
    private readonly onChange: () => void,
  ) {
    const { scene = initial, problem, mark = {} } = this.history.arrive();
    this.scene = scene;
    this.notice = problem;
    this.mark = mark;
    this.drafting.turnTo({ draft: mark.draft });
    if (mark.isFleeting) this.drafting.rescue(scene);
  }

  get opened(): Opened {
    return this.drafting.opened;
  }

  /** The newest first. */
  get drafts(): Draft[] {
    return this.drafting.store.all;
  }

  get displaced(): Draft | undefined {
    return this.drafts.find(({ id }) => id === this.displacedId);
  }

  /** A draft that the browser has not stored, if the user is still to be warned of one. */
  get fleeting(): Draft | undefined {
    return this.drafts.find((draft) => isFleeting(draft) && !this.excused.has(draft.id));
  }

  update = (patch: Partial<Scene>) => {
    const before = this.scene;
    const next = { ...before, ...patch };
    const edited = !sameTexts(next, before);
    if (!edited && sameFields(next, before)) return;
    const isMoved = edited && next.view !== before.view;
    if (isMoved && !(holds(next, before) && holds(before, next))) {
      this.open(next);
      return;
    }
    // A view that only copies a text from one editor to another has not edited it.
    const isTyped = edited && !isMoved;
    const push = !(isTyped && this.typing);
    if (push) this.settle();
    if (!isMoved) this.drafting.change(before, next);
    if (isTyped) this.displacedId = undefined;
    this.typing = isTyped;
    this.scene = next;
    this.record({ push });
  };

  /** Shows an example, a file or a step of the tour. The user's text stays among the drafts. */
  open = (scene: Scene) => {
    if (!sameFields(scene, this.scene)) this.reopen(scene, {});
  };

  /** Shows something that was open before, so that an edit continues its draft. */
  reopen(scene: Scene, opened: Opened) {
    const push = !sameFields(scene, this.scene);
    this.saveDraft();
    this.drafting.putAside(this.scene);
    this.settle();
    this.notice = undefined;
    this.displace(scene, opened);
    this.record({ push });
  }

  openDraft({ id, value }: Draft) {
    this.saveDraft();
    const latest = this.drafting.store.get(id)?.value ?? value;
    if (id !== this.opened.draft || !sameFields(latest, this.scene))
      this.reopen(latest, { draft: id });
  }

  discard({ id }: Draft) {
    this.saveDraft();
    const removed = this.drafting.remove(id, this.scene);
    if (removed) this.deleted = [...this.deleted.filter((old) => old.id !== id), removed];
    this.settle();
  }

  restore(draft: Draft) {
    this.deleted = this.deleted.filter(({ id }) => id !== draft.id);
    this.drafting.store.restore(draft);
  }

  draftedAnswers = () => this.drafts.filter(({ value }) => hasAnswers(value));

  forgetAnswers = (id: string) => this.drafting.forgetAnswers(id);

  amend = (patch: Partial<Scene>) => {
    this.scene = { ...this.scene, ...patch };
    this.record({ push: false });
  };

  dismissNotice = () => {
    this.displacedId = undefined;
    this.tell(undefined);
  };

  excuseFleeting = () => {
    for (const { id } of this.drafts.filter(isFleeting)) this.excused.add(id);
    this.onChange();
  };

  /** Follows the browser until the function returned is called. */
  listen(): () => void {
    const listening = new AbortController();
    const on = (event: string, listener: () => void) =>
      addEventListener(event, listener, { signal: listening.signal });
    on('popstate', () => this.travel());
    on('beforeunload', () => this.history.prepareToLeave());
    on('pagehide', () => {
      this.drafting.putAside(this.scene);
      this.noteDraft();
      this.history.close();
    });
    // Back has woken the page as it was, so what it put by for its successor is out of date.
    on('pageshow', () => {
      this.history.reopen();
      this.settle();
    });
    // Reaching for the address bar must find it up to date.
    on('blur', () => this.settle());
    // A phone may end a hidden page without a word.
    on('visibilitychange', () => document.hidden && this.saveDraft());
    const unsubscribe = this.drafting.store.subscribe(this.onChange);
    this.settle();
    this.hideSecrets();
    return () => {
      listening.abort();
      unsubscribe();
    };
  }

  /** The browser has gone Back or Forward, or to a new link. */
  private travel() {
    this.saveDraft();
    // What Back and Forward only pass through is still in the history, and needs no draft.
    if (this.history.isOnNewEntry) this.drafting.putAside(this.scene);
    this.noteDraft();
    const { scene = this.initial, problem, mark = {} } = this.history.arrive();
    this.notice = problem;
    this.typing = false;
    if (!problem) {
      const { opened } = this;
      const stays = sameTexts(scene, this.scene) && (mark.draft ?? opened.draft) === opened.draft;
      this.displace(scene, stays ? opened : { draft: mark.draft });
      this.mark = mark;
    }
    this.settle();
    this.hideSecrets();
    this.onChange();
  }

  /** A link that was written by hand may have brought a sheet's secrets into the address. */
  private async hideSecrets() {
    const { scene } = this;
    const { text, error } = await studentsCopy(scene.sheet);
    if (error || text === scene.sheet || scene !== this.scene) return;
    this.note({ push: false });
    this.settle();
  }

  private displace(scene: Scene, opened: Opened) {
    const mine = this.drafting.draft ?? this.displaced;
    this.scene = scene;
    this.typing = false;
    this.drafting.turnTo(opened);
    const isHidden = mine && !holds(scene, mine.value) && !this.drafting.draft;
    this.displacedId = isHidden ? mine.id : undefined;
  }

  private note({ push }: { push: boolean }) {
    this.mark = { draft: this.opened.draft, isFleeting: this.drafting.isFleeting };
    this.history.note({ scene: this.scene, mark: this.mark }, { push });
  }

  /** A save may have given the scene a new draft, which its entry of the history must name. */
  private noteDraft() {
    const { draft, isFleeting = false } = this.mark;
    if (draft !== this.opened.draft || isFleeting !== this.drafting.isFleeting)
      this.note({ push: false });
  }

  private record({ push }: { push: boolean }) {
    this.note({ push });
    this.settleSoon();
    this.onChange();
    // A new entry keeps the browser busy, so the page first renders and puts its questions.
    // A long text takes a while to pack, and is left to the timer.
    if (push && textLength(this.scene) < longText) queueMicrotask(() => this.history.write());
  }

  private settleSoon() {
    this.unsettledSince ??= performance.now();
    const left = this.unsettledSince + longestUnsettledMs - performance.now();
    // An overdue timer that each keystroke set anew might never fire.
    if (left <= 0) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settleGently(), Math.min(settleMs, left));
  }

  /** A long text takes a while to pack. If it changes meanwhile, the address waits for that. */
  private async settleGently() {
    const { scene } = this;
    this.unsettledSince = undefined;
    this.saveDraft();
    await prepareLink(scene);
    if (scene === this.scene) this.settle();
  }

  private settle() {
    this.unsettledSince = undefined;
    this.saveDraft();
    this.history.write();
    if (this.history.behind) this.settleSoon();
  }

  private saveDraft() {
    const saved = this.drafting.save();
    this.noteDraft();
    if (!saved || saved.trouble) return;
    // Other browsers refuse too, but clear a site only when the disk is full.
    askToPersist().then((granted) => {
      if (!granted && this.mustWarn) this.tell(draftsAtRisk);
      this.mustWarn = false;
    });
  }

  private tell(notice: string | undefined) {
    this.notice = notice;
    this.onChange();
  }
}

/** `initial` is shown when the address holds no scene. */
export function useSession(initial: Scene): Session {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [session] = useState(() => new Session(initial, () => redraw(undefined)));
  useLayoutEffect(() => session.listen(), [session]);
  return session;
}
