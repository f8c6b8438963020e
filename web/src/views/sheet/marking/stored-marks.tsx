/** What the browser has of the lecturer's decisions, and how to take it away or along. */
import { useState } from 'preact/hooks';
import type { HandMarks } from '../../../../../wasm/protocol/index.js';
import { download } from '../../../export/exported.js';
import { mayBeCleared, usePersistent } from '../../../staging/persistence.js';
import { useRecords } from '../../../storage/use-records.js';
import { Action } from '../../../ui/action.js';
import { Notice } from '../../../ui/controls.js';
import { Dialog } from '../../../ui/dialog.js';
import { counted, dated } from '../../../ui/words.js';
import { fileName } from '../parts.js';
import { ask } from '../work.js';
import { sizeOf } from './hand.js';
import { type HandRecord, handStore, liveRecords, removeHand } from './hand-store.js';
import type { Hand } from './use-hand.js';

const titleOf = ({ title }: HandMarks) => (title ? `“${title}”` : 'an Elsa file');

function SaveButton({ marks, name }: { marks: HandMarks; name: string }) {
  const [problem, setProblem] = useState('');
  const save = () =>
    ask({ op: 'hand-marks', hand: marks }).then(
      ({ text }) => download(fileName([marks.title, 'hand marks'], 'txt'), new Blob([text])),
      (error) => setProblem(error.message),
    );
  return (
    <>
      <Action name={name} act={save} />
      {problem && <Notice kind="error">{problem}</Notice>}
    </>
  );
}

/** Warns of hand marks that last only as long as the page. */
export function NotSaved({ hand }: { hand: Hand }) {
  const trouble = hand.records.find((each) => each.trouble)?.trouble;
  if (!trouble || !hand.marks) return null;
  return (
    <Notice kind="error">
      Your hand marks are not saved: the browser’s storage is{' '}
      {trouble === 'full' ? 'full' : 'turned off'}.
      <SaveButton marks={hand.marks} name="Save them to a file" />
    </Notice>
  );
}

export function StoredMarks({ hand }: { hand?: Hand }) {
  useRecords(handStore());
  const isPersistent = usePersistent();
  const [asked, setAsked] = useState<{ what: string; records(): HandRecord[] }>();
  const own = hand?.records ?? [];
  const others =
    hand && !hand.isCurrent
      ? []
      : liveRecords().filter(
          ({ id, value }) => sizeOf(value.hand) && !own.some((it) => it.id === id),
        );
  const count = hand?.marks ? sizeOf(hand.marks) : 0;
  if (count + others.length === 0) return null;
  const askAbout = (marks: HandMarks, records: HandRecord[]) => () => {
    const isAmong = ({ id }: HandRecord) => records.some((each) => each.id === id);
    setAsked({
      what: `${counted(sizeOf(marks), 'hand mark')} for ${titleOf(marks)}`,
      records: () => liveRecords().filter(isAmong),
    });
  };
  const remove = () => {
    removeHand(asked?.records() ?? []);
    setAsked(undefined);
  };
  return (
    <section aria-label="Hand marks">
      <h2 class="heading">Hand marks</h2>
      {hand?.marks && count > 0 && (
        <>
          <p>
            {counted(count, 'hand mark')} for this sheet,{' '}
            {own.some(({ trouble }) => trouble) ? 'not saved' : 'saved in this browser'}.{' '}
            <span class="muted">
              {!isPersistent && mayBeCleared} To be safe, or to go on elsewhere, save them to a
              file, which you can drop here again.
            </span>
          </p>
          <div class="toolbar">
            <SaveButton marks={hand.marks} name="Save the hand marks to a file" />
            <Action name="Remove the hand marks" act={askAbout(hand.marks, own)} />
          </div>
        </>
      )}
      {others.length > 0 && (
        <details class="marking-aside" open={count === 0 && !hand}>
          <summary>
            This browser has hand marks for {counted(others.length, hand ? 'other sheet' : 'sheet')}
          </summary>
          <ul class="marking-list">
            {others.map((record) => (
              <li key={record.id}>
                <span>
                  {titleOf(record.value.hand)}{' '}
                  <span class="muted">
                    {counted(sizeOf(record.value.hand), 'hand mark')}, {dated(record.savedAt)}
                  </span>
                </span>
                <SaveButton marks={record.value.hand} name="Save to a file" />
                <Action name="Remove" act={askAbout(record.value.hand, [record])} />
              </li>
            ))}
          </ul>
        </details>
      )}
      {asked && (
        <Dialog title="Remove the hand marks?" onClose={() => setAsked(undefined)}>
          <p>This takes {asked.what} from this browser for good.</p>
          <p>
            On a shared computer, also press Clear the answers, and delete your sheet under Drafts
            and the files that you downloaded.
          </p>
          <div class="toolbar">
            <Action name="Keep them" act={() => setAsked(undefined)} />
            <Action name="Remove from this computer" act={remove} />
          </div>
        </Dialog>
      )}
    </section>
  );
}
