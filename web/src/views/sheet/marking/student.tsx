/** One student's work as a whole: the files, the points, and a comment on it all. */
import type { TalliedStudent } from '../../../../../wasm/protocol/index.js';
import { Action } from '../../../ui/action.js';
import { Notice } from '../../../ui/controls.js';
import { counted } from '../../../ui/words.js';
import { textOf } from '../pile.js';
import { wellFormed } from '../work.js';
import { AsWritten, PointsField } from './answer.js';
import { type Class, decide, fileOf, giving, isUnread, nameOf } from './class.js';
import { subjectOf, withEntries } from './hand.js';
import { CellMark, figure, KeptField, markWords } from './parts.js';

export function Student({ all, student }: { all: Class; student: TalliedStudent }) {
  const { rows, tally, hand } = all;
  const { id, files, marked, cells, digest } = student;
  const name = nameOf(all, student);
  const subject = subjectOf({ student: id });
  const text = textOf(all.papers[marked]);
  const choose = (file: string) =>
    hand.edit(`Chose ${file.split('/').at(-1)} for ${name}.`, (old) =>
      withEntries(old, 'choices', [[subject, { student: id, file }]]),
    );
  const comment = (typed: string) =>
    void hand.edit(`Changed the comment for ${name}.`, (old) =>
      withEntries(old, 'comments', [
        [subject, typed ? { student: id, text: wellFormed(typed), digest } : undefined],
      ]),
    );
  const giveNothing = () =>
    decide(
      all,
      cells.flatMap(({ open }, at): [TalliedStudent, number][] => (open ? [[student, at]] : [])),
      ({ comment, was }) => ({ comment, ...giving(0, 1, was) }),
    );
  const namesakes = new Set(files.map((at) => fileOf(rows[at]))).size < files.length;
  return (
    <>
      <p>
        {figure(student.points)} of {counted(tally.worth, 'point')}
        {student.late && ', handed in late'}.{' '}
        {files.length === 1 && <span class="muted small">{rows[marked].file}</span>}
      </p>
      {files.length > 1 && (
        <fieldset class="marking-files">
          <legend>Which file counts?</legend>
          {files.map((at) => (
            <label key={at}>
              <input
                type="radio"
                name="marked-file"
                checked={at === marked}
                onChange={() => choose(rows[at].file)}
              />{' '}
              {namesakes ? rows[at].file : fileOf(rows[at])}{' '}
              <span class="muted">{rows[at].solved} solved</span>
            </label>
          ))}
          <p class="muted small">{student.why}</p>
        </fieldset>
      )}
      {[...student.notes, ...rows[marked].notes].map(({ line, message }) => (
        <Notice kind="warning">
          {line && `Line ${line}: `}
          {message}
        </Notice>
      ))}
      <ul class="marking-list marking-cells" aria-label="Exercises">
        {tally.exercises.map(({ name, worth }, exercise) => (
          <li key={name}>
            <PointsField all={all} students={[student]} exercise={exercise} label={name} />
            <span class="muted small">of {figure(worth)}</span>
            <button
              type="button"
              aria-label={`${markWords(cells[exercise], worth)}: ${name}`}
              onClick={() => all.open({ students: [id], exercise })}
            >
              <CellMark cell={cells[exercise]} worth={worth} />
            </button>
          </li>
        ))}
      </ul>
      {(student.open > 0 || isUnread(all, student)) && (
        <p>
          <Action name="No points for those that wait" can={student.open > 0} act={giveNothing} />
        </p>
      )}
      <KeptField
        label="Comment on the whole work"
        rows={2}
        value={student.comment ?? ''}
        keep={comment}
      />
      {text && (
        <details class="marking-aside">
          <summary>The file</summary>
          <AsWritten text={text} label="The file as written" />
        </details>
      )}
    </>
  );
}
