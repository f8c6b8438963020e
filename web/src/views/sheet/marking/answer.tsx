/** One answer, which several students may have given, and the lecturer's mark for it. */
import type {
  MarkedCell,
  SheetExercise,
  TalliedStudent,
} from '../../../../../wasm/protocol/index.js';
import { CheckedLines } from '../../../checking/lines.js';
import { useRequest } from '../../../engine/use-request.js';
import { blankScene } from '../../../scene.js';
import { Sentence } from '../../../term/maths.js';
import { Action } from '../../../ui/action.js';
import { Notice } from '../../../ui/controls.js';
import { counted } from '../../../ui/words.js';
import { GradeWord, Question } from '../parts.js';
import { textOf } from '../pile.js';
import { wellFormed } from '../work.js';
import { answerOf, type Class, decide, giving, nameOf } from './class.js';
import { CellMark, figure, KeptField, someOf } from './parts.js';

export function AsWritten({ text, label = 'As written' }: { text: string; label?: string }) {
  const rows = Math.min(text.trimEnd().split('\n').length + 1, 12);
  return <textarea class="code-field" readOnly aria-label={label} rows={rows} value={text} />;
}

/** With the lecturer's reasons, whether or not the student had them. */
function Shown(props: { text: string; exercise: SheetExercise; cell: MarkedCell; copy?: string }) {
  const { text, exercise, cell, copy } = props;
  const { name, theory } = exercise;
  const source = cell.text;
  const { result } = useRequest(
    source ? { op: 'attempt', sheet: text, name, source, why: true } : null,
  );
  const written = copy ?? source;
  const isTold = result?.lines.some(({ reason, error }) => !error && reason === cell.reason);
  return (
    <>
      <Question exercise={exercise} />
      {result && result.lines.length > 0 && (
        <CheckedLines lines={result.lines} scene={{ ...blankScene, theory }} />
      )}
      {written && <AsWritten text={written} />}
      <p>
        <GradeWord grade={cell.grade} />
        {cell.line && `, at line ${cell.line} of the file`}.{' '}
        {!isTold && <Sentence runs={cell.reasonRuns} />}
      </p>
      {cell.secret && <p class="muted small">For you only: {cell.secret}</p>}
    </>
  );
}

const pointsIn = (text: string) =>
  /^(\d+[.,]?\d*|[.,]\d+)$/.test(text.trim()) ? Number(text.replace(',', '.')) : Number.NaN;

/** An empty field leaves the points to the engine. */
export function PointsField(props: {
  all: Class;
  students: TalliedStudent[];
  exercise: number;
  label: string;
}) {
  const { all, students, exercise, label } = props;
  const { worth } = all.tally.exercises[exercise];
  const [first, ...others] = students.map(({ cells }) => cells[exercise]);
  const isShared = others.every(({ points, open }) => points === first.points && !open);
  const keep = (text: string) =>
    decide(
      all,
      students.map((each) => [each, exercise]),
      ({ comment, was }) => ({ comment, ...(text.trim() && giving(pointsIn(text), worth, was)) }),
    );
  return (
    <KeptField
      label={label}
      value={isShared && !first.open ? figure(first.points) : ''}
      fault={(text) =>
        !text.trim() || pointsIn(text) <= worth
          ? undefined
          : `Not kept: give a number from 0 to ${figure(worth)}.`
      }
      keep={keep}
    />
  );
}

export function Answer(props: { all: Class; students: TalliedStudent[]; exercise: number }) {
  const { all, students, exercise } = props;
  const { worth, groups } = all.tally.exercises[exercise];
  const [first] = students;
  const cell = first.cells[exercise];
  const cells = students.map((each) => each.cells[exercise]);
  const wordsOf = ({ cells }: TalliedStudent) => {
    const { grade, points, comment, open } = cells[exercise];
    return JSON.stringify([grade, points, comment, open]);
  };
  const isShared = students.every((each) => wordsOf(each) === wordsOf(first));
  const number = all.tally.students.indexOf(first);
  const equals = (groups.find((each) => each.students.includes(number))?.students ?? []).map(
    (at) => all.tally.students[at],
  );
  const unlike = students.length > 1 ? [] : equals.filter((it) => wordsOf(it) !== wordsOf(first));
  const change = (decision: Parameters<typeof decide>[2], whose = students) =>
    decide(
      all,
      whose.map((each) => [each, exercise]),
      decision,
    );
  const give = (points: number) => () =>
    change(({ comment, was }) => ({ comment, ...giving(points, worth, was) }));

  const share = () =>
    change(
      () => ({
        ...(cell.byHand && giving(cell.points, worth, answerOf(all, first, exercise).grade)),
        comment: cell.comment,
      }),
      unlike,
    );
  return (
    <>
      {students.length > 1 && (
        <p>
          One decision serves{' '}
          {someOf(
            students.map((each) => nameOf(all, each)),
            8,
          )}
          .{!isShared && ' At present their marks differ.'}
        </p>
      )}
      <Shown
        text={all.text}
        exercise={all.sheet.exercises[exercise]}
        cell={answerOf(all, first, exercise)}
        copy={all.sheet.elsa ? textOf(all.papers[first.marked]) : undefined}
      />
      <section class="marking-decision" aria-label="Your mark">
        {cell.notice && students.length === 1 && (
          <Notice kind="warning">
            {cell.notice}
            {cell.stale && (
              <>
                <Action name="Keep my mark" act={() => change((now, stale) => stale ?? now)} />
                <Action name="Drop my mark" act={() => change(() => ({}))} />
              </>
            )}
          </Notice>
        )}
        <div class="toolbar">
          <Action name="Full points" act={give(worth)} />
          <Action name="No points" act={give(0)} />
          <PointsField {...props} label={`Points, of ${figure(worth)}`} />
          <span class="spacer" />
          {isShared && (
            <span role="status">
              <CellMark cell={{ ...cell, comment: undefined }} worth={worth} />{' '}
              <span class="muted small">
                {cell.open ? 'waits for you' : cell.byHand ? 'by hand' : 'as checked'}
              </span>
            </span>
          )}
        </div>
        <KeptField
          label="Comment for the student"
          rows={2}
          value={cells.every(({ comment }) => comment === cell.comment) ? (cell.comment ?? '') : ''}
          keep={(text) => change((now) => ({ ...now, comment: wellFormed(text) || undefined }))}
        />
        <div class="toolbar">
          {/* Both stay in place, or leaving a field would move the button that is being pressed. */}
          <Action
            name="Remove the hand mark"
            can={cells.some(({ hand }) => hand !== undefined)}
            act={() => change(() => ({}))}
          />
          {students.length === 1 && equals.length > 1 && (
            <Action
              name={`Do the same for ${counted(equals.length - 1, 'equal answer')}`}
              can={cell.hand !== undefined && !cell.stale && unlike.length > 0}
              act={share}
            />
          )}
        </div>
      </section>
    </>
  );
}
