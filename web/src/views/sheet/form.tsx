import { useState } from 'preact/hooks';
import type { SheetExercise } from '../../../../wasm/protocol/index.js';
import { Editor, Message, type Remark } from '../../editor/editor.js';
import { Maths, Sentence } from '../../term/maths.js';
import { Action } from '../../ui/action.js';
import { Notice, Switch } from '../../ui/controls.js';
import { counted } from '../../ui/words.js';
import { type Draft, type DraftExercise, written } from './draft.js';
import { Fields } from './fields.js';
import { kindNamed } from './kinds.js';
import { TextField } from './parts.js';

export function Solvability({ name, exercise }: { name?: string; exercise?: SheetExercise }) {
  const solution = exercise?.solution;
  if (!solution) return null;
  if (solution.verdict !== 'solvable')
    return (
      <Notice kind={solution.verdict === 'impossible' ? 'error' : 'warning'}>
        {name && `${name}: `}
        <Sentence runs={solution.reasonRuns} />
      </Notice>
    );
  if (exercise.kind !== 'chain')
    return (
      <p class="sheet-solution small">
        <span>{name ? `${name}: a` : 'A'} model answer is</span>{' '}
        <Maths>{solution.text.trim()}</Maths>
      </p>
    );
  return (
    <details class="sheet-solution small">
      <summary>
        {name ?? 'It'} can be solved in {counted(solution.stepCount, 'step')}.
      </summary>
      <Maths>{solution.text}</Maths>
    </details>
  );
}

/** `remarks` and `solved` are about the text that `draft` writes. */
export function Form(props: {
  draft: Draft;
  onChange(draft: Draft): void;
  remarks: Remark[];
  solved: (SheetExercise | undefined)[];
}) {
  const { draft, remarks, solved } = props;
  const { exercises } = draft;
  const [chosen, choose] = useState(0);
  const change = (patch: Partial<Draft>) => props.onChange({ ...draft, ...patch });
  const { origins } = written(draft);
  const remarksOn = (at: number) =>
    remarks.flatMap(({ line = 1, severity, message }) =>
      (origins[line - 1]?.exercise ?? -1) === at ? (
        <Notice kind={severity}>
          <Message>{message}</Message>
        </Notice>
      ) : (
        []
      ),
    );
  const rearrange = (next: DraftExercise[], open: number) => {
    change({ exercises: next });
    choose(open);
  };
  const add = () => {
    let number = exercises.length + 1;
    while (exercises.some(({ name }) => name === `q${number}`)) number++;
    rearrange([...exercises, { name: `q${number}`, fields: {} }], exercises.length);
  };
  // Nothing else would bring it back: a run of edits is one step of the browser's history.
  const [removed, setRemoved] = useState<{ at: number; exercise: DraftExercise }[]>([]);
  const remove = (at: number) => {
    setRemoved([...removed, { at, exercise: exercises[at] }]);
    rearrange(exercises.toSpliced(at, 1), -1);
  };
  const last = removed.at(-1);
  const putBack = ({ at, exercise }: (typeof removed)[number]) => {
    setRemoved(removed.slice(0, -1));
    rearrange(exercises.toSpliced(at, 0, exercise), Math.min(at, exercises.length));
  };
  const moveUp = (at: number) =>
    rearrange(exercises.toSpliced(at - 1, 2, exercises[at], exercises[at - 1]), at - 1);

  return (
    <>
      <TextField label="Title" value={draft.title} onChange={(title) => change({ title })} />
      <TextField
        label="Introduction"
        rows={2}
        placeholder="Mathematics goes between dollar signs"
        value={draft.says}
        onChange={(says) => change({ says })}
      />
      <div class="sheet-field">
        <span aria-hidden="true">Definitions</span>
        <Editor
          label="Definitions"
          value={draft.preamble}
          onChange={(preamble) => change({ preamble })}
        />
      </div>
      <div class="toolbar sheet-options">
        <Switch
          label="Mark the sheet as students work"
          checked={draft.feedback}
          onChange={(feedback) => change({ feedback })}
        />
      </div>
      {remarksOn(-1)}
      <ol class="sheet-exercises">
        {exercises.map((exercise, at) => (
          <li key={at}>
            <h2>
              <button
                type="button"
                aria-expanded={at === chosen}
                onClick={() => choose(at === chosen ? -1 : at)}
              >
                <span class="opens">
                  {at + 1}. {exercise.name}
                </span>{' '}
                <span class="sheet-grade">{kindNamed(exercise.fields.ask).title}</span>
              </button>
            </h2>
            {at === chosen && (
              <>
                <Fields
                  exercise={exercise}
                  feedback={draft.feedback}
                  onChange={(edited) => change({ exercises: exercises.with(at, edited) })}
                />
                <div class="toolbar">
                  <Action name="Move up" can={at > 0} act={() => moveUp(at)} />
                  <Action name="Remove" can={exercises.length > 1} act={() => remove(at)} />
                </div>
              </>
            )}
            {remarksOn(at)}
            <Solvability exercise={solved[at]} />
          </li>
        ))}
      </ol>
      <div class="toolbar">
        <Action name="Add an exercise" act={add} />
        {last && <Action name={`Put back “${last.exercise.name}”`} act={() => putBack(last)} />}
      </div>
    </>
  );
}
