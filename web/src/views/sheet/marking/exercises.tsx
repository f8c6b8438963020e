/** How the class did in each exercise, and the wrong answers that it shares. */
import { useState } from 'preact/hooks';
import type { AnswerGroup, Grade } from '../../../../../wasm/protocol/index.js';
import { counted, grouped } from '../../../ui/words.js';
import { GradeWord } from '../parts.js';
import { answerOf, type Class, nameOf } from './class.js';
import { Few, figure } from './parts.js';

const order: Grade[] = ['solved', 'unfinished', 'wrong', 'unknown', 'unreadable', 'missing'];

function Group({ all, exercise, group }: { all: Class; exercise: number; group: AnswerGroup }) {
  const members = group.students.map((at) => all.tally.students[at]);
  const { text = '' } = answerOf(all, members[0], exercise);
  const byHand = members.filter(({ cells }) => cells[exercise].byHand).length;
  const open = () => all.open({ students: members.map(({ id }) => id), exercise });
  return (
    <button type="button" class="marking-item" onClick={open}>
      <GradeWord grade={group.grade} />{' '}
      <span>
        {members.length > 1 ? counted(members.length, 'student') : nameOf(all, members[0])}
        {byHand > 0 && `, ${byHand < members.length ? `${byHand} ` : ''}marked by hand`}{' '}
        <span class="muted">{group.reason}</span>
        {text && <code class="marking-excerpt">{text.trim().slice(0, 200)}</code>}
      </span>
    </button>
  );
}

export function Exercises({ all }: { all: Class }) {
  const [opened, setOpened] = useState<number>();
  return (
    <ul class="marking-list marking-exercises" aria-label="Exercises">
      {all.tally.exercises.map(({ name, worth, mean, counts, groups }, exercise) => {
        const grades = order.filter((grade) => counts[grade] > 0);
        const isOpen = opened === exercise;
        return (
          <li key={name}>
            <h3>
              {name}{' '}
              <span class="muted small">
                mean {figure(mean)} of {counted(worth, 'point')}
              </span>
            </h3>
            <div class="marking-bar" aria-hidden="true">
              {grades.map((grade) => (
                <span data-grade={grade} style={{ flexGrow: counts[grade] }} />
              ))}
            </div>
            <p class="small">
              {grades.map((grade) => `${grouped(counts[grade])} ${grade}`).join(', ')}.{' '}
              {groups.length > 0 && (
                <button
                  type="button"
                  class="link opens"
                  aria-expanded={isOpen}
                  onClick={() => setOpened(isOpen ? undefined : exercise)}
                >
                  {counted(groups.length, 'answer', 'different answers')} not solved
                </button>
              )}
            </p>
            {isOpen && (
              <Few label={`Answers to ${name}`} items={groups} first={10}>
                {(group) => <Group {...{ all, exercise, group }} />}
              </Few>
            )}
          </li>
        );
      })}
    </ul>
  );
}
