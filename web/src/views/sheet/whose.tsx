/** Whose work is on the screen, and what else this browser holds. */
import { useStage } from '../../staging/context.js';
import { useRecords } from '../../storage/use-records.js';
import { Action } from '../../ui/action.js';
import { dated } from '../../ui/words.js';
import { RemoveButton } from './removal.js';
import type { Desk } from './use-desk.js';
import { type Piece, summaryOf } from './use-pieces.js';
import { isBlank } from './work.js';
import { latestOf, type WorkRecord, workStore } from './work-store.js';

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
          {record.trouble && ' It is not stored, and goes when this page is closed or reloaded.'}
        </span>
        <RemoveButton {...{ piece, desk }} />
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
  const sheets = begun.filter(
    (each) => each === begun.find(({ value }) => value.sheet === each.value.sheet),
  );
  const nameOf = ({ value, savedAt }: WorkRecord) => {
    const { title } = value.work;
    const isShared = sheets.filter((each) => each.value.work.title === title).length > 1;
    return `${title || 'An Elsa file'}${isShared ? ` (${dated(savedAt)})` : ''}`;
  };
  if (!host || sheets.length === 0) return null;
  return (
    <>
      <h2 class="heading">Begun in this browser</h2>
      <div class="toolbar">
        {sheets.map((record) => (
          <Action
            key={record.id}
            name={nameOf(record)}
            act={() => host.open({ sheet: record.value.sheet, answers: '', role: 'solve' })}
          />
        ))}
      </div>
    </>
  );
}
