import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Editor } from '../../editor/editor.js';
import { type Answer, isCurrent, useRequest } from '../../engine/use-request.js';
import { useOwnRules } from '../../rules/rulebook.js';
import { WholeRulebook } from '../../rules/statements.js';
import type { Scene } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { IsPreview } from '../../staging/sharing.js';
import { Sentence } from '../../term/maths.js';
import { Notice } from '../../ui/controls.js';
import { useArrival } from './arrival.js';
import type { OpenSheet } from './fitting.js';
import { HandIn } from './hand-in.js';
import { hasPoints, pointsWord } from './kinds.js';
import {
  Definitions,
  FileButton,
  GradeWord,
  type Opened,
  Question,
  Says,
  useDroppedFiles,
} from './parts.js';
import { WithPractice } from './practice.js';
import { isDone, progressOf, type State, standingsOf } from './progress.js';
import { RemoveButton } from './removal.js';
import { type Desk, useDesk } from './use-desk.js';
import { Whose } from './whose.js';
import { identify, isBegun, wellFormed, withAnswer } from './work.js';
import { Aside, Changes, Keeping, StorageWarning } from './work-notices.js';

function Rules() {
  const book = useOwnRules();
  return book ? <WholeRulebook book={book} /> : null;
}

function StateWord({ state }: { state: State }) {
  if (state === 'missing') return null;
  if (state === 'answered') return <span class="sheet-grade">answered</span>;
  if (state === 'passing') return <span class="sheet-grade check-valid">passes so far</span>;
  return <GradeWord grade={state} />;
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
  const isMarked =
    sheet.elsa || (isBegun(work, text) && exercises.some(({ feedback }) => feedback));
  // Until this turn's own file is written, the last is that of the student before.
  const [file, setFile] = useState<string>();
  if (isCurrent(written) && file !== written.result?.text) setFile(written.result?.text);
  const marked = useRequest(
    isMarked && file ? { op: 'mark', sheet: text, answers: [{ file: '', text: file }] } : null,
  );
  const row = marked.result?.rows[0];
  const error = written.error ?? marked.error;

  // It opens on the first exercise that is not solved, and then moves only when it is asked to.
  const standings = standingsOf(exercises, work, row);
  const firstOpen = standings.findIndex((each) => !isDone(each));
  const [chosen, choose] = useState(isMarked ? undefined : firstOpen);
  if (chosen === undefined && row) choose(firstOpen);
  const student = work.student.trim();

  // Next exercise goes with the one that it closes, which may leave the next above the window.
  const heading = useRef<HTMLButtonElement>(null);
  const [moves, setMoves] = useState(0);
  useLayoutEffect(() => {
    if (moves > 0) heading.current?.focus();
  }, [moves]);
  const moveTo = (at: number) => {
    choose(at);
    setMoves(moves + 1);
  };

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
        {chosen === undefined && !error ? 'Marking…' : progressOf(standings)}{' '}
        <Keeping {...{ desk, text }} />
      </p>
      <ol class="sheet-exercises" aria-busy={written.busy || marked.busy}>
        {standings.map(({ exercise, state }, at) => {
          const cell = row?.cells[at];
          return (
            <li key={exercise.name}>
              <h3>
                <button
                  ref={at === chosen ? heading : undefined}
                  type="button"
                  aria-expanded={at === chosen}
                  onClick={() => choose(at === chosen ? -1 : at)}
                >
                  <span class="opens">
                    {at + 1}. {exercise.name}
                    {hasPoints(exercises) && (
                      <span class="sheet-grade"> ({pointsWord(exercise.points)})</span>
                    )}
                  </span>{' '}
                  <StateWord state={state} />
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
                <WithPractice
                  sheet={text}
                  {...{ exercise, onOpen }}
                  text={work.answers[at].text}
                  onChange={(answer) => desk.change(withAnswer(work, at, answer))}
                  onNext={at + 1 < exercises.length ? () => moveTo(at + 1) : undefined}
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
