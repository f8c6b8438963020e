/** The marks of the class, a page of students at a time. */
import { useState } from 'preact/hooks';
import type { TalliedStudent } from '../../../../../wasm/protocol/index.js';
import { Action } from '../../../ui/action.js';
import { Select } from '../../../ui/controls.js';
import { grouped } from '../../../ui/words.js';
import { TextField } from '../parts.js';
import { type Class, nameOf } from './class.js';
import { notesOn } from './doubts.js';
import { CellMark, figure, markWords, signs } from './parts.js';

const mostCells = 400;
/** With more exercises than this, a mark is a sign and no word. */
const mostWorded = 5;
/** In characters. Past this, the names of the exercises are turned on their sides. */
const mostAcross = 70;

const filters = {
  all: 'everyone',
  open: 'those who wait for a mark',
  late: 'those who were late',
  noted: 'those with a note',
  hand: 'those with hand marks',
};

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function Table({ all }: { all: Class }) {
  const { students, exercises } = all.tally;
  const [sought, setSought] = useState('');
  const [filter, setFilter] = useState<keyof typeof filters>('all');
  const [page, setPage] = useState(0);
  // Moodle tells of lateness in its worksheet alone, so that none is tagged does not mean none was.
  const { late: _, ...timeless } = filters;
  const passes: Record<typeof filter, (student: TalliedStudent) => unknown> = {
    all: () => true,
    open: ({ open }) => open,
    late: ({ late }) => late,
    noted: (student) => notesOn(all, student).length,
    hand: ({ cells, comment }) => comment || cells.some(({ hand }) => hand !== undefined),
  };
  const words = plain(sought).match(/\S+/g) ?? [];
  const isSought = ({ name, marked }: TalliedStudent) =>
    words.every((word) => plain(`${name} ${all.rows[marked].file}`).includes(word));
  const found = students.filter((each) => passes[filter](each) && isSought(each));
  // A site's name for a file only says again who sent it.
  const hasFiles = !all.rows.some(({ sender }) => sender);
  const { compare } = new Intl.Collator('en', { numeric: true });
  if (!hasFiles) found.sort((one, other) => compare(nameOf(all, one), nameOf(all, other)));
  const bearers = new Map<string, number>();
  for (const { name } of students) bearers.set(name, (bearers.get(name) ?? 0) + 1);
  const isShort = exercises.length > mostWorded;
  const size = Math.max(5, Math.min(40, Math.floor(mostCells / exercises.length)));
  const pages = Math.ceil(found.length / size);
  const current = Math.max(0, Math.min(page, pages - 1));
  const shown = found.slice(current * size, (current + 1) * size);

  const row = (student: TalliedStudent) => {
    const { id, name, late, files, cells, points, marked } = student;
    const heading = hasFiles ? all.rows[marked].file : nameOf(all, student);
    const tags = [
      bearers.get(name) !== 1 && all.rows[marked].sender?.key,
      late && 'late',
      files.length > 1 && `${files.length} files`,
      !hasFiles && student.notes.length + all.rows[marked].notes.length > 0 && 'note',
    ];
    return (
      <tr key={id}>
        <th scope="row" title={heading}>
          <button type="button" class="marking-name" onClick={() => all.open({ students: [id] })}>
            {heading}
          </button>
          {tags.map((tag) => tag && <span class="marking-tag"> {tag}</span>)}
        </th>
        {hasFiles && <td title={name}>{name}</td>}
        {exercises.map(({ name, worth }, exercise) => (
          <td class="marking-cell">
            <button
              type="button"
              aria-label={`${markWords(cells[exercise], worth)}: ${name}, ${nameOf(all, student)}`}
              onClick={() => all.open({ students: [id], exercise })}
            >
              <CellMark cell={cells[exercise]} {...{ worth, isShort }} />
            </button>
          </td>
        ))}
        <td>{figure(points)}</td>
      </tr>
    );
  };
  const isUpright = isShort && exercises.map(({ name }) => name).join().length > mostAcross;
  return (
    <>
      {students.length > 10 && (
        <div class="toolbar marking-find">
          <TextField
            label="Find a student"
            value={sought}
            onChange={(text) => {
              setSought(text);
              setPage(0);
            }}
          />
          <Select
            label="Show"
            value={filter}
            options={students.some(({ late }) => late) ? filters : timeless}
            onChange={(chosen) => {
              setFilter(chosen);
              setPage(0);
            }}
          />
        </div>
      )}
      <p class="muted small">
        Click a mark to see the answer, or to change the mark.
        {all.tally.hand.marks.length > 0 && ' Yours are on blue, and * stands for a comment.'}
        {isShort && (
          <span class="marking-key">
            {Object.entries(signs)
              .map(([grade, sign]) => `${sign}\u00a0${grade}`)
              .join(', ')}
            .
          </span>
        )}
      </p>
      {found.length === 0 ? (
        <p>No student fits.</p>
      ) : (
        <section class="sheet-marks" aria-label="Marks">
          <table class={isShort ? 'marking-short' : undefined}>
            <thead>
              <tr>
                {hasFiles && <th scope="col">file</th>}
                <th scope="col">student</th>
                {exercises.map(({ name }) => (
                  <th scope="col" class="marking-cell" title={name}>
                    <span class={isUpright ? 'marking-upright' : undefined}>{name}</span>
                  </th>
                ))}
                <th scope="col">points</th>
              </tr>
            </thead>
            <tbody>{shown.map(row)}</tbody>
          </table>
        </section>
      )}
      {pages > 1 && (
        <div class="toolbar sheet-options">
          <Action name="Earlier students" can={current > 0} act={() => setPage(current - 1)} />
          <span class="muted small" role="status">
            {grouped(current * size + 1)} to {grouped(current * size + shown.length)} of{' '}
            {grouped(found.length)}
          </span>
          <Action
            name="Later students"
            can={current < pages - 1}
            act={() => setPage(current + 1)}
          />
        </div>
      )}
    </>
  );
}
