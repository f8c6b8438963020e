/** A class whose files are all marked: what to look at, what to download, and the marks. */
import { useState } from 'preact/hooks';
import type { HandMarks, MarkedRow } from '../../../../../wasm/protocol/index.js';
import { isCurrent, useRequest } from '../../../engine/use-request.js';
import { Action } from '../../../ui/action.js';
import { Notice, Tabs } from '../../../ui/controls.js';
import { Dialog } from '../../../ui/dialog.js';
import { counted, grouped } from '../../../ui/words.js';
import type { OpenSheet } from '../fitting.js';
import type { Pile } from '../pile.js';
import { Answer } from './answer.js';
import { type Class, nameOf, type Target } from './class.js';
import { type Doubt, Doubts, doubtsOf } from './doubts.js';
import { Downloads } from './downloads.js';
import { Exercises } from './exercises.js';
import { Gradebook } from './gradebook.js';
import { figure } from './parts.js';
import { NotSaved } from './stored-marks.js';
import { Student } from './student.js';
import { Table } from './table.js';
import type { Hand } from './use-hand.js';

const views = { students: 'By student', exercises: 'By exercise' };

const keyOf = ({ students, exercise }: Target) => JSON.stringify([students[0], exercise]);

/** `from` is how many doubts came before it when it was opened. */
type Opened = Target & { from?: number };

function OpenTarget(props: { all: Class; opened: Opened; doubts: Doubt[]; onClose(): void }) {
  const { all, opened, doubts, onClose } = props;
  const { exercise, from = 0 } = opened;
  const ids = new Set(opened.students);
  const students = all.tally.students.filter(({ id }) => ids.has(id));
  if (students.length === 0) return null;
  const whose =
    students.length > 1 ? counted(students.length, 'equal answer') : nameOf(all, students[0]);
  const others = doubts.filter((each) => keyOf(each) !== keyOf(opened));
  const next = others[from] ?? others[0];
  return (
    <Dialog
      title={exercise === undefined ? whose : `${whose}: ${all.tally.exercises[exercise].name}`}
      class="marking-dialog"
      onClose={onClose}
    >
      {exercise === undefined ? (
        <Student key={keyOf(opened)} all={all} student={students[0]} />
      ) : (
        <Answer key={keyOf(opened)} all={all} students={students} exercise={exercise} />
      )}

      <div class="toolbar marking-onward">
        <span class="muted small">Each change counts at once.</span>
        <span class="spacer" />
        {exercise !== undefined && students.length === 1 && (
          <Action name="The whole work" act={() => all.open({ students: opened.students })} />
        )}
        <Action
          name={next && opened.from !== undefined ? 'Next to look at' : 'Done'}
          primary
          act={() => (next && opened.from !== undefined ? all.open(next) : onClose())}
        />
      </div>
      <NotSaved hand={all.hand} />
    </Dialog>
  );
}

export function Results(props: {
  open: OpenSheet;
  pile: Pile;
  rows: MarkedRow[];
  /** The same, as the engine needs them. */
  leanRows: MarkedRow[];
  hand: Hand;
  marks: HandMarks;
}) {
  const { open, pile, rows, leanRows, hand, marks } = props;
  const [view, setView] = useState<keyof typeof views>('students');
  const [opened, setOpened] = useState<Opened>();

  const marked = { sheet: open.text, rows: leanRows, hand: marks };
  const answer = useRequest({ op: 'tally', ...marked });
  const { result: tally, asked, error } = answer;
  const isReady = isCurrent(answer) && hand.isCurrent;
  if (tally && isReady && tally.otherSheet === undefined) hand.tallied(marks, tally.hand);
  if (error)
    return (
      <Notice kind="error">
        The marks could not be added up. {error.message}
        <Action name="Try again" act={answer.retry} />
      </Notice>
    );
  // A tally of other rows would put marks under the wrong names.
  if (!tally || (asked?.rows !== leanRows && answer.busy))
    return (
      <p class="muted" aria-busy="true">
        Adding up…
      </p>
    );

  const all: Class = {
    ...open,
    papers: pile.papers,
    rows,
    tally,
    hand,
    open(target) {
      const from = doubts.findIndex((each) => keyOf(each) === keyOf(target));
      setOpened({ ...target, from: from < 0 ? undefined : from });
    },
  };
  const doubts = doubtsOf(all);
  const { students, worth } = tally;
  const late = students.filter((each) => each.late).length;
  const mean = students.reduce((sum, { points }) => sum + points, 0) / students.length;
  const waiting = students.flatMap(({ id, cells }) =>
    cells.flatMap((cell, at) => (cell.open ? [`${at} ${id}`] : [])),
  );
  return (
    <div aria-busy={!isReady}>
      <p class="marking-summary" role="status">
        {counted(students.length, 'student')}
        {late > 0 && `, ${grouped(late)} of them late`}.{' '}
        <span class="muted">
          The mean is {figure(mean)} of {counted(worth, 'point')}
          {waiting.length > 0 && ', before you mark the answers that wait'}.
        </span>
      </p>
      <Doubts all={all} doubts={doubts} />
      <h2 class="heading">To download</h2>
      {pile.gradebook && (
        <Gradebook
          key={pile.gradebook.base64}
          book={pile.gradebook}
          {...{ marked, waiting, isReady }}
        />
      )}
      <Downloads
        title={open.sheet.title}
        hasGradebook={pile.gradebook !== undefined}
        {...{ marked, isReady }}
      />
      <h2 class="heading">The marks</h2>
      <Tabs label="The marks" value={view} options={views} onChange={setView} />
      {view === 'students' ? <Table all={all} /> : <Exercises all={all} />}
      {opened && <OpenTarget {...{ all, opened, doubts }} onClose={() => setOpened(undefined)} />}
    </div>
  );
}
