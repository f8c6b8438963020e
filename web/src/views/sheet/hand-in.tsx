import { useState } from 'preact/hooks';
import type { Work } from '../../../../wasm/protocol/index.js';
import { download } from '../../export/exported.js';
import { freshScene } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { studentsCopy } from '../../staging/secrets.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import { Copyable } from '../../ui/copy.js';
import type { OpenSheet } from './fitting.js';
import { fileName, TextField } from './parts.js';
import type { Desk } from './use-desk.js';
import { summaryOf } from './use-pieces.js';
import { ask, isBegun, isSameStudent, isWritten, wellFormed, withAnswer } from './work.js';

/** A sandbox that denies a frame its origin denies it downloads too, unless it says otherwise. */
export const isSandboxed = () => self !== top && origin === 'null';

/** Answers that this work lacks, in other work on the sheet that may be the same student's. */
function Elsewhere({ desk }: { desk: Desk }) {
  const { work, piece } = desk;
  const isOwn = ({ record, work: { student }, likeness }: Desk['others'][number]) =>
    likeness === 'same' &&
    (record.value.identity === piece?.record.value.identity ||
      student.trim() === '' ||
      isSameStudent(student, work.student));
  const notices = (work.answers.some(isWritten) ? desk.others : []).filter(isOwn).map((other) => {
    const lacking = other.work.answers.flatMap((answer, at) =>
      !answer.aside && isWritten(answer) && !isWritten(work.answers[at]) ? [{ ...answer, at }] : [],
    );
    const add = () =>
      desk.change(lacking.reduce((next, { at, text }) => withAnswer(next, at, text), work));
    return (
      lacking.length > 0 && (
        <Notice key={other.record.id} kind="warning">
          Other work {other.work.student.trim() ? 'under this name' : 'without a name'} (
          {summaryOf(other)}) answers {lacking.map(({ name }) => `“${name}”`).join(', ')}, which
          this does not.{other.work.student.trim() === '' && ' It may be someone else’s.'}
          <Action name="Add those answers" act={add} />
        </Notice>
      )
    );
  });
  return <>{notices}</>;
}

export function HandIn({ open, desk }: { open: OpenSheet; desk: Desk }) {
  const { sheet, text } = open;
  const { work } = desk;
  const { host } = useStage();
  const [handed, setHanded] = useState<{ work: Work; file?: string; error?: string }>();
  const [isAsked, setAsked] = useState(false);
  const name = fileName([sheet.title, work.student], sheet.elsa ? 'lc' : 'txt');
  const isNameless = work.student.trim() === '';

  // Whoever types over the name on begun work may be someone else, so it waits for their word.
  const [isNaming, setNaming] = useState(false);
  const [newName, setNewName] = useState<string>();
  const rename = (typed: string) => {
    const student = wellFormed(typed);
    const isClaimed = desk.isKept && !isNameless && isBegun(work, text) && !isNaming;
    const waits = isClaimed && !isSameStudent(student, work.student);
    setNewName(waits ? student : undefined);
    if (!isClaimed) setNaming(true);
    if (!waits) desk.change({ ...work, student });
  };
  const correct = (student: string) => {
    setNewName(undefined);
    desk.change({ ...work, student });
  };

  const handIn = async () => {
    setAsked(true);
    if (isNameless || newName !== undefined) return;
    // Until the engine has said that the sheet has no secrets, a link would go without it.
    await studentsCopy(text);
    const link = host?.linkTo({ ...freshScene, view: 'sheet', sheet: text });
    try {
      const { text: file } = await ask({ op: 'submission', work, link });
      download(name, new Blob([file]));
      setHanded({ work, file });
    } catch (error) {
      setHanded({ work, error: (error as Error).message });
    }
  };
  const { file, error } = (handed?.work === work && newName === undefined && handed) || {};
  return (
    <>
      <Elsewhere desk={desk} />
      <div class="toolbar sheet-hand-in" onFocusOut={() => setNaming(false)}>
        <TextField label="Your name" value={newName ?? work.student} onChange={rename} />
        <Action name="Hand in" primary can={newName === undefined} act={handIn} />
      </div>
      {newName !== undefined && (
        <Notice kind="warning">
          These answers were written by {work.student}. Is that you?
          <div class="toolbar sheet-choices">
            <Action name="Yes, correct my name" act={() => correct(newName)} />
            <Action name="No, start afresh" act={() => desk.startAfresh(newName.trim())} />
          </div>
        </Notice>
      )}
      {isAsked && isNameless && <Notice kind="warning">Write your name first.</Notice>}
      {error && <Notice kind="error">The file could not be written. {error}</Notice>}
      {file && (
        <>
          {/* No browser tells a page whether a download was saved. */}
          {isSandboxed() ? (
            <Notice kind="warning">
              This frame may not be allowed to download. Copy the text below, and send it to your
              lecturer.
            </Notice>
          ) : (
            <Notice kind="good">
              Look for {name} among your downloads, and send it to your lecturer. If it is not
              there, send the text below.
            </Notice>
          )}
          <Copyable name="Answers" text={file} rows={4} />
        </>
      )}
    </>
  );
}
