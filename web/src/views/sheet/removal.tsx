/** Taking a student's work on a sheet off this computer, with every copy that the browser has. */
import { useEffect, useState } from 'preact/hooks';
import type { Work } from '../../../../wasm/protocol/index.js';
import { useStage } from '../../staging/context.js';
import { Action } from '../../ui/action.js';
import { Switch } from '../../ui/controls.js';
import { Dialog } from '../../ui/dialog.js';
import { dated } from '../../ui/words.js';
import { type Drafted, fitDrafts } from './fitting.js';
import type { Desk } from './use-desk.js';
import { type Piece, summaryOf } from './use-pieces.js';
import { contentOf, isSameStudent } from './work.js';
import { latestOf, workStore } from './work-store.js';

interface Removal {
  piece: Piece;
  desk: Desk;
  /** It is the work on the screen, whose student is leaving, and not one piece out of a list. */
  isMine?: boolean;
}

const isNamesake = (one: Work, other: Work) =>
  one.student.trim() !== '' && isSameStudent(one.student, other.student);

/** Whether `draft` may be `work` from before it had a name. */
const isBeginningOf = (draft: Work, work: Work) =>
  draft.student.trim() === '' &&
  draft.copy?.trim() === work.copy?.trim() &&
  draft.answers.every(({ text }, at) => work.answers[at]?.text.trim().startsWith(text.trim()));

function RemoveDialog({ piece, desk, isMine, onClose }: Removal & { onClose(): void }) {
  const { host } = useStage();
  const { work } = piece;
  const pieces = desk.others.filter(
    (each) =>
      each.record.id !== piece.record.id && each.likeness === 'same' && isNamesake(each.work, work),
  );
  const [drafted, setDrafted] = useState<Drafted[] | undefined>(
    host?.draftedAnswers().length ? undefined : [],
  );
  useEffect(() => void fitDrafts(desk.open, host).then(setDrafted), []);
  const drafts = (drafted ?? []).filter(
    (each) => isNamesake(each.work, work) || isBeginningOf(each.work, work),
  );
  const [isAll, setAll] = useState(isMine || pieces.length === 0);
  const here = [piece, ...pieces].map(({ record }) => record.id);
  const titles = latestOf(workStore().all)
    .filter(({ id, value }) => !here.includes(id) && isNamesake(value.work, work))
    .map(({ value }) => (value.work.title ? `“${value.work.title}”` : 'an Elsa file'));

  const remove = () => {
    onClose();
    for (const each of isAll ? [...pieces, piece] : [piece]) desk.remove(each);
    for (const { id } of isAll ? drafts : []) host?.forgetAnswers(id);
  };
  return (
    <Dialog title="Remove this work?" onClose={onClose}>
      <p>
        {work.student.trim() || 'No name'}: {summaryOf(piece)}.
      </p>
      {pieces.length + drafts.length > 0 && (
        <>
          <Switch
            label="Also this student’s other work on this sheet"
            checked={isAll}
            onChange={setAll}
          />
          <ul class="sheet-changes">
            {pieces.map((each) => (
              <li>{summaryOf(each)}</li>
            ))}
            {drafts.map((each) => (
              <li>
                {contentOf(each.work)}, {dated(each.savedAt)}, under Drafts
              </li>
            ))}
          </ul>
        </>
      )}
      <p>
        It goes from this browser for good. A file that you have handed in is not touched, so on a
        shared computer delete that from the downloads too.
      </p>
      {titles.length > 0 && (
        <p>Work under this name on other sheets stays: {[...new Set(titles)].join(', ')}.</p>
      )}
      <div class="toolbar">
        <Action name="Keep it" act={onClose} />
        <Action name="Remove from this computer" can={drafted !== undefined} act={remove} />
      </div>
    </Dialog>
  );
}

export function RemoveButton(removal: Removal) {
  const [isAsked, setAsked] = useState(false);
  return (
    <>
      <button type="button" class="button quiet" onClick={() => setAsked(true)}>
        {removal.isMine ? 'Remove my work' : 'Remove'}
      </button>
      {isAsked && <RemoveDialog {...removal} onClose={() => setAsked(false)} />}
    </>
  );
}
