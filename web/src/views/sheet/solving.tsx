import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Editor } from '../../editor/editor.js';
import { type Answer, isCurrent, useRequest } from '../../engine/use-request.js';
import { useOwnRules } from '../../rules/rulebook.js';
import { WholeRulebook } from '../../rules/statements.js';
import type { Scene } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { IsPreview } from '../../staging/sharing.js';
import { Maths, Sentence } from '../../term/maths.js';
import { Term } from '../../term/term.js';
import { Notice } from '../../ui/controls.js';
import { useArrival } from './arrival.js';
import { Attempt } from './attempt.js';
import type { OpenSheet } from './fitting.js';
import { HandIn } from './hand-in.js';
import { FileButton, GradeWord, type Opened, Question, Says, useDroppedFiles } from './parts.js';
import { RemoveButton } from './removal.js';
import { type Desk, useDesk } from './use-desk.js';
import { Whose } from './whose.js';
import { identify, isBegun, type Sheet, wellFormed, withAnswer } from './work.js';
import { Aside, Changes, Keeping, StorageWarning } from './work-notices.js';

function Rules() {
  const book = useOwnRules();
  return book ? <WholeRulebook book={book} /> : null;
}

function Definitions({ sheet }: { sheet: Sheet }) {
  if (sheet.definitions.length === 0) return null;
  return (
    <ul class="sheet-definitions" aria-label="Definitions">
      {sheet.definitions.map(({ name, object }) => (
        <li key={name}>
          <Maths>{name}</Maths> = <Term object={object} />
        </li>
      ))}
    </ul>
  );
}

/** One student's turn at the sheet. `written` is the file of their work. */
function Exercises(props: {
  open: OpenSheet;
  desk: Desk;
  written: Answer<'submission'>;
  onOpen(dropped: string, name: string): void;
}) {
  const { open, desk, written, onOpen } = props;
  const { sheet, text } = open;
  const { exercises } = sheet;
  const { work } = desk;
  const isMarked = sheet.elsa || isBegun(work, text);
  // Until this turn's own file is written, the last is that of the student before.
  const [file, setFile] = useState<string>();
  if (isCurrent(written) && file !== written.result?.text) setFile(written.result?.text);
  const marked = useRequest(
    isMarked && file ? { op: 'mark', sheet: text, answers: [{ file: '', text: file }] } : null,
  );
  const row = marked.result?.rows[0];
  const error = written.error ?? marked.error;

  // It opens on the first exercise that is not solved, and then moves only when it is asked to.
  const [chosen, choose] = useState(isMarked ? undefined : 0);
  if (chosen === undefined && row) choose(row.cells.findIndex(({ grade }) => grade !== 'solved'));
  const student = work.student.trim();

  return (
    <>
      {error && <Notice kind="error">{error.message}</Notice>}
      {sheet.elsa && row?.notes.map(({ message }) => <Notice kind="warning">{message}</Notice>)}
      {work.copy !== undefined && (
        <Editor
          label="Your copy"
          value={work.copy}
          onChange={(copy) => desk.change({ ...work, copy: wellFormed(copy) })}
          onOpen={onOpen}
        />
      )}
      <p role="status">
        {student && `${student}: `}
        {chosen === undefined && !error
          ? 'Marking…'
          : `${row?.solved ?? 0} of ${exercises.length} solved.`}{' '}
        <Keeping {...{ desk, text }} />
      </p>
      <ol class="sheet-exercises" aria-busy={written.busy || marked.busy}>
        {exercises.map((exercise, at) => {
          const cell = row?.cells[at];
          return (
            <li key={exercise.name}>
              <h3>
                <button
                  type="button"
                  aria-expanded={at === chosen}
                  onClick={() => choose(at === chosen ? -1 : at)}
                >
                  <span class="opens">
                    {at + 1}. {exercise.name}
                  </span>{' '}
                  {cell && cell.grade !== 'missing' && <GradeWord grade={cell.grade} />}
                </button>
              </h3>
              {at === chosen && sheet.elsa && <Question exercise={exercise} />}
              {sheet.elsa && cell?.reason && (
                <p class="small">
                  {cell.line && `Line ${cell.line - 1}: `}
                  <Sentence runs={cell.reasonRuns} />
                </p>
              )}
              {at === chosen && !sheet.elsa && (
                <Attempt
                  sheet={text}
                  {...{ exercise, onOpen }}
                  chain={work.answers[at].text}
                  onChange={(chain) => desk.change(withAnswer(work, at, chain))}
                  onNext={at + 1 < exercises.length ? () => choose(at + 1) : undefined}
                />
              )}
            </li>
          );
        })}
      </ol>
      <Aside desk={desk} />
      <HandIn {...{ open, desk }} />
    </>
  );
}

/** What a student sees. `onOther` takes a file that is another sheet, or that could not be read. */
export function Solving(props: { scene: Scene; open: OpenSheet; onOther(file: Opened): void }) {
  const { scene, open, onOther } = props;
  const { sheet } = open;
  const isPreview = useContext(IsPreview);
  // A lecturer who tries the sheet is not its student.
  const desk = useDesk(open, { isKept: scene.role === 'solve' && !isPreview });
  const { work, piece, others } = desk;
  const written = useRequest({ op: 'submission', work });
  const file = isCurrent(written) ? written.result?.text : undefined;
  const arrival = useArrival(open, desk, scene.answers, file);

  const openFile = async (opened: Opened) => {
    if ('error' in opened || (await identify([opened.text]))[0].kind === 'sheet') onOther(opened);
    else arrival.openFile(opened);
  };
  useDroppedFiles(([first]) => openFile(first));

  // A change of student takes its own button away, and the focus must not go with it.
  const { host } = useStage();
  const title = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (host && desk.turn > 0 && document.activeElement === document.body) title.current?.focus();
  }, [desk.turn]);

  const isWaiting = desk.isWaiting || arrival.isAwaited;
  const isWorking = !isWaiting && !desk.isAsking;
  return (
    <div aria-busy={isWaiting || arrival.isReading}>
      <h2 ref={title} tabIndex={-1} class="sheet-title">
        {sheet.title || 'An Elsa file'}
      </h2>
      <Says>{sheet.says}</Says>
      <Rules />
      <Definitions sheet={sheet} />
      <StorageWarning desk={desk} />
      {arrival.notice}
      {!isWaiting && desk.isAsking && <Whose desk={desk} />}
      {isWorking && <Changes desk={desk} />}
      {isWorking && (
        <Exercises
          key={desk.turn}
          {...{ open, desk, written }}
          onOpen={(text, name) => openFile({ file: name, text })}
        />
      )}
      <div class="toolbar sheet-options">
        <FileButton name="Open a saved file" onOpen={([first]) => openFile(first)} />
        {isWorking && (piece || others.length > 0) && (
          <button type="button" class="button quiet" onClick={desk.choose}>
            Change student
          </button>
        )}
        {isWorking && piece && <RemoveButton isMine {...{ piece, desk }} />}
      </div>
    </div>
  );
}
