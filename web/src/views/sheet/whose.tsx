/** Whose work is on the screen, and what else this browser holds. */
import { useState } from 'preact/hooks';
import { useStage } from '../../staging/context.js';
import { useRecords } from '../../storage/use-records.js';
import { Action } from '../../ui/action.js';
import { Dialog } from '../../ui/dialog.js';
import { counted, dated } from '../../ui/words.js';
import type { Desk } from './use-desk.js';
import type { Piece } from './use-pieces.js';
import { isBlank, isWritten } from './work.js';
import { latestOf, workStore } from './work-store.js';

export function summaryOf({ work, record }: Piece): string {
  const count = work.answers.filter(isWritten).length;
  const content = work.copy === undefined ? counted(count, 'answer') : 'A copy of the file';
  // The first format kept no dates.
  return `${content}, ${record.value.sheet ? dated(record.savedAt) : 'from an earlier visit'}`;
}

export function RemoveButton({ name, piece, desk }: { name: string; piece: Piece; desk: Desk }) {
  const [isAsked, setAsked] = useState(false);
  const student = piece.work.student.trim();
  return (
    <>
      <button type="button" class="button quiet" onClick={() => setAsked(true)}>
        {name}
      </button>
      {isAsked && (
        <Dialog title="Remove this work?" onClose={() => setAsked(false)}>
          <p>
            {student || 'No name'}: {summaryOf(piece)}.
          </p>
          <p>
            It goes from this browser for good. A file that you have handed in is not touched, so on
            a shared computer delete that from the downloads too.
          </p>
          <div class="toolbar">
            <Action name="Keep it" act={() => setAsked(false)} />
            <Action
              name="Remove from this computer"
              act={() => {
                setAsked(false);
                desk.remove(piece);
              }}
            />
          </div>
        </Dialog>
      )}
    </>
  );
}

export function Whose({ desk }: { desk: Desk }) {
  const sure = desk.others.filter(({ likeness }) => likeness === 'same');
  const unsure = desk.others.filter(({ likeness }) => likeness !== 'same');
  const row = (piece: Piece) => {
    const { work, given, likeness, record } = piece;
    const student = work.student.trim();
    return (
      <li key={record.id}>
        <Action
          name={`${likeness === 'same' ? 'Continue' : 'Take a copy'} ${student ? `as ${student}` : 'without a name'}`}
          act={() => desk.resume(piece)}
        />
        <span class="muted small">
          {summaryOf(piece)}
          {likeness !== 'same' && given.title && `, on “${given.title}”`}.
          {record.trouble && ' It is not stored, and goes when this page is closed.'}
        </span>
        <RemoveButton name="Remove" {...{ piece, desk }} />
      </li>
    );
  };
  return (
    <section class="sheet-whose" aria-label="Whose work is this?">
      <h3>Whose work is this?</h3>
      {sure.length > 0 && (
        <>
          <p>This browser has work on this sheet.</p>
          <ul>{sure.map(row)}</ul>
        </>
      )}
      {unsure.length > 0 && (
        <>
          <p>
            This was done on a sheet that differs. If that was an earlier version of this one, take
            a copy of the work.
          </p>
          <ul>{unsure.map(row)}</ul>
        </>
      )}
      <p class="sheet-afresh">
        <Action name="Start afresh" act={() => desk.startAfresh()} />
        <span class="muted small">
          {desk.others.length > 0
            ? 'The work above stays'
            : 'This browser has no work on this sheet'}
          {desk.others.length > 0 && ' as it is'}.
        </span>
      </p>
    </section>
  );
}

/** The way back to a sheet for a student who no longer has its link. It names no one. */
export function BegunSheets() {
  const { host } = useStage();
  const begun = latestOf(useRecords(workStore())).filter(
    ({ value: { sheet, work } }) => sheet && !isBlank(work, sheet),
  );
  const titles = new Map(begun.map(({ value }) => [value.sheet, value.work.title]));
  if (!host || titles.size === 0) return null;
  return (
    <>
      <h2 class="heading">Begun in this browser</h2>
      <div class="toolbar">
        {[...titles].map(([sheet, title]) => (
          <Action
            key={sheet}
            name={title || 'An Elsa file'}
            act={() => host.open({ sheet, answers: '', role: 'solve' })}
          />
        ))}
      </div>
    </>
  );
}
