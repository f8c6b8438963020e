/** What the lecturer should look at: first the answers that wait for a mark, and then the notes. */
import type { Grade, TalliedStudent } from '../../../../../wasm/protocol/index.js';
import { Action } from '../../../ui/action.js';
import { counted } from '../../../ui/words.js';
import { GradeWord } from '../parts.js';
import { answerOf, type Class, isUnread, nameOf, type Target } from './class.js';
import { Few, someOf } from './parts.js';

export interface Doubt extends Target {
  grade?: Grade;
  title: string;
  why: string;
}

const noteOn = (name: string, { line, message }: { line?: number; message: string }) =>
  message.startsWith(name) ? message : `${name}${line ? `, line ${line}` : ''}: ${message}`;

/** Each open cell is in exactly one of them. */
export function doubtsOf(all: Class): Doubt[] {
  const { students, exercises } = all.tally;
  const unread = new Set(students.filter((each) => each.open > 0 && isUnread(all, each)));
  const doubts: Doubt[] = [];
  for (const [exercise, { name, groups }] of exercises.entries()) {
    const left = new Set(students.filter((each) => each.cells[exercise].open && !unread.has(each)));
    const add = (members: TalliedStudent[]) => {
      const { grade, reason = '' } = answerOf(all, members[0], exercise);
      const names = members.map((each) => nameOf(all, each));
      const { notice, stale } = members[0].cells[exercise];
      doubts.push({
        students: members.map(({ id }) => id),
        exercise,
        grade: stale ? undefined : grade,
        title: `${name}: ${someOf(names, 2)}`,
        why: notice ?? reason,
      });
      for (const each of members) left.delete(each);
    };
    for (const group of groups.filter(({ open }) => open > 0)) {
      const members = group.students
        .map((at) => students[at])
        .filter((each) => left.has(each) && !each.cells[exercise].notice);
      if (members.length > 0) add(members);
    }
    for (const student of [...left]) add([student]);
  }
  const files = [...unread].map((student): Doubt => {
    const row = all.rows[student.marked];
    const why = row.cells[0].reason ?? '';
    return {
      students: [student.id],
      grade: 'unreadable',
      title: student.name,
      why: student.name && row.sender ? why : noteOn(row.file, { message: why }),
    };
  });
  return [...doubts.sort((one, other) => other.students.length - one.students.length), ...files];
}

/** About a student's files, and which of them counts. */
export function notesOn(all: Class, student: TalliedStudent) {
  const row = all.rows[student.marked];

  return [
    ...(student.why ? [{ message: student.why }] : []),
    ...student.notes,
    ...row.notes,
    ...student.cells.flatMap(({ notice, open }, at) =>
      notice && !open ? [{ message: `${all.tally.exercises[at].name}: ${notice}` }] : [],
    ),
  ];
}

export function Doubts({ all, doubts }: { all: Class; doubts: Doubt[] }) {
  const { students, unplaced } = all.tally;
  const open = students.reduce((sum, each) => sum + each.open, 0);
  const notes = students.flatMap((student) => {
    const row = all.rows[student.marked];
    const told = student.open > 0 && isUnread(all, student) ? row.cells[0].reason : undefined;
    const name = row.sender ? nameOf(all, student) : row.file;
    return notesOn(all, student)
      .filter(({ message }) => message !== told)
      .map((note) => ({ student, text: noteOn(name, note) }));
  });
  return (
    <section aria-label="To look at">
      <h2 class="heading">To look at</h2>
      {doubts.length === 0 ? (
        <p>Every answer has a mark.</p>
      ) : (
        <>
          <p>
            {counted(open, 'answer waits', 'answers wait')} for your mark.{' '}
            <Action name="Go through them" primary act={() => all.open(doubts[0])} />
          </p>
          <Few label="Answers that wait" items={doubts} first={6}>
            {(doubt) => (
              <button type="button" class="marking-item" onClick={() => all.open(doubt)}>
                {doubt.grade ? (
                  <GradeWord grade={doubt.grade} />
                ) : (
                  <span class="sheet-grade check-unknown">changed</span>
                )}{' '}
                <span>
                  {doubt.title} <span class="muted">{doubt.why}</span>
                </span>
              </button>
            )}
          </Few>
        </>
      )}
      {notes.length > 0 && (
        <details class="marking-aside" open>
          <summary>{counted(notes.length, 'note')} on the files</summary>
          <Few label="Notes" items={notes} first={6}>
            {({ student, text }) => (
              <button
                type="button"
                class="marking-item"
                onClick={() => all.open({ students: [student.id] })}
              >
                {text}
              </button>
            )}
          </Few>
        </details>
      )}
      {unplaced.length > 0 && (
        <details class="marking-aside" open>
          <summary>
            {counted(unplaced.length, 'hand mark fits', 'hand marks fit')} none of these answers
          </summary>
          <Few label="Hand marks that do not count" items={unplaced} first={3}>
            {({ message }) => message}
          </Few>
        </details>
      )}
    </section>
  );
}
