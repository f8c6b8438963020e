/** What a student is told about their work, apart from its marks. */
import { mayBeCleared, usePersistent } from '../../staging/persistence.js';
import { Maths } from '../../term/maths.js';
import { Action } from '../../ui/action.js';
import { Notice, Select } from '../../ui/controls.js';
import { isSandboxed } from './hand-in.js';
import { Says } from './parts.js';
import type { Desk } from './use-desk.js';
import { isBegun, withAnswerMoved } from './work.js';

/** `text` is the sheet's. */
export function Keeping({ desk, text }: { desk: Desk; text: string }) {
  const isPersistent = usePersistent();
  if (!desk.isKept || desk.trouble) return null;
  if (!desk.piece && isBegun(desk.work, text))
    return <span class="muted">These answers are kept in this browser once you change them.</span>;
  return (
    <span class="muted">
      Your work is kept in this browser. {!isPersistent && `${mayBeCleared} Hand in saves a copy.`}
    </span>
  );
}

export function StorageWarning({ desk: { trouble } }: { desk: Desk }) {
  if (!trouble) return null;
  const cause =
    trouble === 'full' ? 'This browser’s storage is full' : 'Nothing can be stored here';
  return (
    <Notice kind="warning">
      {cause}, so your work is not kept. Hand it in before you leave.{' '}
      {isSandboxed() &&
        'This frame may not allow downloads either, but Hand in gives text to copy.'}
    </Notice>
  );
}

export function Changes({ desk }: { desk: Desk }) {
  const { changes, others, failure } = desk;
  const mayFit = others.some(({ likeness }) => likeness !== 'same');
  return (
    <>
      {failure && (
        <Notice kind="error">Some work in this browser could not be looked at. {failure}</Notice>
      )}
      {changes && changes.length > 0 && (
        <Notice>
          This sheet differs from the one that these answers were written for.
          <ul class="sheet-changes">
            {changes.map((change) => (
              <li>
                <Says>{change}</Says>
              </li>
            ))}
          </ul>
          <div class="toolbar sheet-choices">
            <Action name="Dismiss" act={desk.dismissChanges} />
          </div>
        </Notice>
      )}
      {mayFit && desk.mayLackWork && (
        <Notice>
          This browser has work on a similar sheet, which may be an earlier version of this one.
          <Action name="Show it" act={desk.choose} />
        </Notice>
      )}
    </>
  );
}

/** The answers that fit no exercise. */
export function Aside({ desk }: { desk: Desk }) {
  const { work } = desk;
  const exercises = work.answers.flatMap(({ name, aside }, at) =>
    aside ? [] : [[`#${at}`, name]],
  );
  if (exercises.length === work.answers.length) return null;
  return (
    <section class="sheet-aside" aria-label="Answers that fit no exercise">
      <h3>Answers that fit no exercise</h3>
      <p class="muted small">They are handed in with the others, but count for nothing here.</p>
      {work.answers.map(
        ({ name, start, text, aside }, at) =>
          aside && (
            <div key={at}>
              <p>
                “{name}”{start && ', from '}
                {start && <Maths>{start}</Maths>}
              </p>
              <textarea
                class="code-field"
                readOnly
                aria-label={`The answer “${name}”`}
                rows={Math.min(text.split('\n').length, 8)}
                value={text}
              />
              {work.copy === undefined && (
                <Select<string>
                  label="Use it for"
                  value=""
                  options={Object.fromEntries([['', 'choose'], ...exercises])}
                  onChange={(to) =>
                    to && desk.change(withAnswerMoved(work, at, Number(to.slice(1))))
                  }
                />
              )}
            </div>
          ),
      )}
    </section>
  );
}
