import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Grade, TalliedCell } from '../../../../../wasm/protocol/index.js';
import { Action } from '../../../ui/action.js';
import { grouped } from '../../../ui/words.js';
import { GradeWord, TextField } from '../parts.js';

/** "a, b, c and 7 more". */
export function someOf(names: string[], most = 3): string {
  const all =
    names.length > most + 1
      ? [...names.slice(0, most), `${grouped(names.length - most)} more`]
      : names;
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} and ${all.at(-1)}` : all.join();
}

export const figure = (points: number) => String(Math.round(points * 100) / 100);

export function Working(props: { what: string; done: number; total: number; stop(): void }) {
  const { what, done, total, stop } = props;
  return (
    <div class="marking-progress" aria-busy="true">
      <progress aria-label={what} max={total || undefined} value={total ? done : undefined} />
      <span>
        {what}… {total > 1 && `${grouped(done)} of ${grouped(total)} files`}
      </span>
      <Action name="Stop" act={stop} />
    </div>
  );
}

const mostAdded = 50;

/** A list that may be as long as the class, and so is drawn a part at a time. */
export function Few<Item>(props: {
  label: string;
  items: Item[];
  first: number;
  children(item: Item, at: number): ComponentChildren;
}) {
  const { label, items, first, children } = props;
  const [shown, setShown] = useState(first);
  const left = items.length - shown;
  return (
    <>
      <ul class="marking-list" aria-label={label}>
        {items.slice(0, shown).map((item, at) => (
          <li>{children(item, at)}</li>
        ))}
      </ul>
      {left > 0 && (
        <button type="button" class="link small" onClick={() => setShown(shown + mostAdded)}>
          Show {left > mostAdded ? `${mostAdded} more of ${grouped(left)}` : `${left} more`}
        </button>
      )}
    </>
  );
}

const isPartial = ({ byHand, points, grade }: TalliedCell, worth: number) =>
  byHand && points !== (grade === 'solved' ? worth : 0);

/** What `CellMark` shows, in words. */
export const markWords = (cell: TalliedCell, worth: number) =>
  [
    isPartial(cell, worth) ? `${figure(cell.points)} of ${figure(worth)}` : cell.grade,
    cell.byHand && ' by hand',
    cell.comment && ' with a comment',
    cell.stale && ', changed',
  ]
    .filter(Boolean)
    .join('');

/** For a table that has no room for the words. */
export const signs: Record<Grade, string> = {
  solved: '✓',
  wrong: '✗',
  unfinished: '…',
  missing: '–',
  unreadable: '!',
  unknown: '?',
};

export function CellMark(props: { cell: TalliedCell; worth: number; isShort?: boolean }) {
  const { cell, worth, isShort } = props;
  return (
    <span class={cell.open ? 'marking-open' : cell.byHand ? 'marking-by-hand' : undefined}>
      {isPartial(cell, worth) ? (
        <span class="sheet-grade">
          {figure(cell.points)}
          {!isShort && ` of ${figure(worth)}`}
        </span>
      ) : isShort ? (
        <span class="sheet-grade" data-grade={cell.grade}>
          {signs[cell.grade]}
        </span>
      ) : (
        <GradeWord grade={cell.grade} />
      )}
      {cell.comment && <span class="muted">*</span>}
    </span>
  );
}

const pauseMs = 400;

/** A field whose text is kept at a pause in the typing, and when it or the page is left. */
export function KeptField(props: {
  label: string;
  value: string;
  rows?: number;
  /** Why the text cannot be kept, if so. */
  fault?(text: string): string | undefined;
  /** It may give a way to take that back, in case the text goes on to become faulty. */
  keep(text: string): (() => void) | undefined;
}) {
  const { label, value, rows, fault, keep } = props;
  const [typed, setTyped] = useState<string>();
  const pending = useRef<{ timer: ReturnType<typeof setTimeout>; keep(): void }>(undefined);
  const takeBack = useRef<() => void>(undefined);
  const settle = (isKept = true) => {
    const was = pending.current;
    pending.current = undefined;
    clearTimeout(was?.timer);
    if (isKept) was?.keep();
  };
  useLayoutEffect(() => {
    const leave = () => settle();
    addEventListener('beforeunload', leave);
    return () => {
      removeEventListener('beforeunload', leave);
      leave();
    };
  }, []);
  const type = (text: string) => {
    setTyped(text);
    settle(false);
    const keepIt = () => {
      const undo = keep(text);
      takeBack.current ??= undo;
    };
    if (!fault?.(text)) {
      pending.current = { timer: setTimeout(() => settle(), pauseMs), keep: keepIt };
      return;
    }
    // The 1 of a slowly typed 1/2 was never meant.
    takeBack.current?.();
    takeBack.current = undefined;
  };
  const problem = typed === undefined ? undefined : fault?.(typed);
  const leave = () => {
    settle();
    takeBack.current = undefined;
    if (!problem) setTyped(undefined);
  };
  return (
    <div
      class={rows ? undefined : 'marking-points'}
      // New points take the place of the old, or a click before the 1 would make 0.5 into 0.51.
      onFocusIn={({ target }) => rows || (target as HTMLInputElement).select()}
      onFocusOut={leave}
    >
      <TextField label={label} rows={rows} value={typed ?? value} onChange={type} />
      {problem && (
        <span class="marking-fault small" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}
