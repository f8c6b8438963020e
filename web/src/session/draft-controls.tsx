import { useState } from 'preact/hooks';
import { usePersistent } from '../staging/persistence.js';
import { storageTrouble } from '../storage/local.js';
import { newestFirst } from '../storage/records.js';
import { Notice } from '../ui/controls.js';
import { Popover } from '../ui/popover.js';
import { dated } from '../ui/words.js';
import { viewNamed } from '../views/index.js';
import { type Draft, isFleeting } from './draft-store.js';
import { textsOf } from './fields.js';
import { draftsAtRisk, type Session } from './session.js';

const troubles = {
  full: 'The browser’s storage has no room for your text',
  refused: 'The browser will not store your text',
};
const remedies = {
  full: 'Delete other drafts, or keep a copy elsewhere.',
  refused: 'Keep a copy elsewhere, such as the link from Share.',
};

/** That a draft is not stored. It stays for as long as that is so, unless it is dismissed. */
export function StorageNotice({ session }: { session: Session }) {
  const trouble = session.fleeting?.trouble;
  if (!trouble) return null;
  return (
    <Notice kind="warning">
      {troubles[trouble]}, so its draft lasts only until this page is closed or reloaded.{' '}
      {remedies[trouble]}
      <button type="button" class="link" onClick={session.excuseFleeting}>
        Dismiss
      </button>
    </Notice>
  );
}

/** Why a link did not open, or that the user's text was put aside, with the way back to it. */
export function SessionNotice({ session }: { session: Session }) {
  const { notice, displaced } = session;
  if (!notice && !displaced) return null;
  const whereabouts =
    displaced && isFleeting(displaced)
      ? 'What you typed is under Drafts, but is not stored.'
      : 'What you typed is kept under Drafts.';
  return (
    <Notice kind={notice ? 'warning' : 'info'}>
      {notice ?? whereabouts}
      {!notice && displaced && (
        <button type="button" class="link" onClick={() => session.openDraft(displaced)}>
          Bring it back
        </button>
      )}
      <button type="button" class="link" onClick={session.dismissNotice}>
        Dismiss
      </button>
    </Notice>
  );
}

/** The last line of each text: definitions come first, and the term last. */
function excerpt({ value: scene }: Draft): string {
  if (scene.view === 'sheet') return /^sheet (.{1,80})/m.exec(scene.sheet)?.[1] ?? 'A sheet';
  const texts = scene.view === 'check' ? [scene.chain] : textsOf(scene).slice(0, 2);
  return (texts.some(Boolean) ? texts : textsOf(scene))
    .map((text) => text.trimEnd())
    .map((text) => text.slice(text.lastIndexOf('\n') + 1).slice(0, 80))
    .filter(Boolean)
    .join('  and  ');
}

interface ListProps {
  session: Session;
  close(): void;
}

/** A deleted draft keeps its row, so that no other draft slides under the pointer. */
function DraftRow({ session, close, draft }: ListProps & { draft: Draft }) {
  const isDeleted = !session.drafts.includes(draft);
  const toggle = ({ detail: clicks }: MouseEvent) => {
    if (clicks > 1) return;
    if (isDeleted) session.restore(draft);
    else session.discard(draft);
  };
  return (
    <div class="draft">
      <button
        type="button"
        class="item"
        disabled={isDeleted}
        onClick={() => {
          close();
          session.openDraft(draft);
        }}
      >
        <span class={isDeleted ? 'draft-deleted' : 'draft-text'}>{excerpt(draft)}</span>
        <span class="muted small">
          {isDeleted ? 'Deleted' : viewNamed(draft.value.view).title} · {dated(draft.savedAt)}
          {/^\s*secret withheld$/m.test(draft.value.sheet) && ' · students’ copy'}
          {!isDeleted && isFleeting(draft) && ' · not stored'}
        </span>
      </button>
      <button
        type="button"
        class="button quiet"
        aria-label={`${isDeleted ? 'Undo deleting' : 'Delete'} the draft ${excerpt(draft)}`}
        onClick={toggle}
      >
        {isDeleted ? 'Undo' : 'Delete'}
      </button>
    </div>
  );
}

function NoDrafts() {
  const [trouble] = useState(storageTrouble);
  return (
    <p class="muted">
      {trouble
        ? `${troubles[trouble]}, so a draft would last only as long as this page.`
        : 'Whatever you type is kept here, in this browser.'}
    </p>
  );
}

function DraftList({ session, close }: ListProps) {
  const { drafts, deleted } = session;
  const isPersistent = usePersistent();
  // Of what was deleted before the list was opened, only the last is offered back.
  const [bygone] = useState(deleted.slice(0, -1));
  const undoable = deleted.filter(
    (draft) => !bygone.includes(draft) && !drafts.some(({ id }) => id === draft.id),
  );
  const rows = [...drafts, ...undoable].sort(newestFirst);
  if (rows.length === 0) return <NoDrafts />;
  return (
    <>
      <p class="muted small">
        {drafts.some(isFleeting)
          ? 'A draft that is not stored lasts only until this page is closed or reloaded.'
          : isPersistent
            ? 'The browser will not clear its storage.'
            : draftsAtRisk}
      </p>
      {rows.map((draft) => (
        <DraftRow key={draft.id} {...{ session, close, draft }} />
      ))}
    </>
  );
}

export function DraftsButton({ session }: { session: Session }) {
  return (
    <Popover label="Drafts">{(close) => <DraftList session={session} close={close} />}</Popover>
  );
}
