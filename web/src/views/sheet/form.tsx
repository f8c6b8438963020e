import { useState } from 'preact/hooks';
import type { ModelSolution, SheetField } from '../../../../wasm/protocol/index.js';
import { Editor, Message, type Remark } from '../../editor/editor.js';
import { strategyNames, systemNames, theoryNames } from '../../reference/names.js';
import { systems } from '../../reference/table.js';
import { useOwnRules } from '../../rules/rulebook.js';
import { Maths, Sentence } from '../../term/maths.js';
import { Action } from '../../ui/action.js';
import { Notice, Select, Switch } from '../../ui/controls.js';
import { counted } from '../../ui/words.js';
import { type Draft, type DraftExercise, written } from './draft.js';
import { TextField } from './parts.js';

const withEta = Object.entries(systems).flatMap(([name, { titleWithEta }]) =>
  titleWithEta ? [[`${name}+eta`, titleWithEta]] : [],
);
const choices: [SheetField, string, Record<string, string>][] = [
  ['strategy', 'Strategy', { '': 'any order', ...strategyNames }],
  [
    'system',
    'System',
    { '': 'as the start needs', ...systemNames, ...Object.fromEntries(withEta) },
  ],
  ['theory', 'Theory', { '': 'as the axioms need', ...theoryNames }],
];
const switches = { hints: 'Hints and reasons', clicks: 'Steps by clicking' };

export function Solvability({ name, solution }: { name?: string; solution?: ModelSolution }) {
  if (!solution) return null;
  if (solution.verdict !== 'solvable')
    return (
      <Notice kind={solution.verdict === 'impossible' ? 'error' : 'warning'}>
        {name && `${name}: `}
        <Sentence runs={solution.reasonRuns} />
      </Notice>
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

function Fields({ exercise, edit }: { exercise: DraftExercise; edit(patch: object): void }) {
  const own = Object.fromEntries(useOwnRules()?.systems.map(({ name }) => [name, name]) ?? []);
  const text = (field: SheetField | 'name') => ({
    value: exercise[field] ?? '',
    onChange: (value: string) => edit({ [field]: value }),
  });
  return (
    <>
      <TextField label="Name" {...text('name')} />
      <TextField label="Instructions" rows={2} {...text('says')} />
      <div class="columns">
        <div class="sheet-field">
          <span aria-hidden="true">Start</span>
          <Editor label="Start" {...text('start')} />
        </div>
        <div class="sheet-field">
          <span aria-hidden="true">Goal</span>
          <Editor label="Goal" placeholder="If empty, a normal form" {...text('goal')} />
        </div>
      </div>
      <TextField
        label="Allowed steps"
        placeholder="Such as beta, theta. * admits starred arrows, <- backward ones"
        {...text('allowed')}
      />
      <div class="toolbar sheet-options">
        {choices.map(([field, label, options]) => {
          const { value, onChange } = text(field);
          // A strategy may be written by its other name.
          const all = { [value]: value, ...options, ...(field === 'system' && own) };
          return <Select<string> key={field} options={all} {...{ label, value, onChange }} />;
        })}
        {(['hints', 'clicks'] as const).map((field) => (
          <Switch
            key={field}
            label={switches[field]}
            checked={exercise[field] !== 'off'}
            onChange={(on) => edit({ [field]: on ? '' : 'off' })}
          />
        ))}
      </div>
    </>
  );
}

/** `remarks` and `solutions` are about the text that `draft` writes. */
export function Form(props: {
  draft: Draft;
  onChange(draft: Draft): void;
  remarks: Remark[];
  solutions: (ModelSolution | undefined)[];
}) {
  const { draft, remarks, solutions } = props;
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
    rearrange([...exercises, { name: `q${number}` }], exercises.length);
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
                </span>
              </button>
            </h2>
            {at === chosen && (
              <>
                <Fields
                  exercise={exercise}
                  edit={(patch) =>
                    change({ exercises: exercises.with(at, { ...exercise, ...patch }) })
                  }
                />
                <div class="toolbar">
                  <Action name="Move up" can={at > 0} act={() => moveUp(at)} />
                  <Action
                    name="Remove"
                    can={exercises.length > 1}
                    act={() => rearrange(exercises.toSpliced(at, 1), -1)}
                  />
                </div>
              </>
            )}
            {remarksOn(at)}
            <Solvability solution={solutions[at]} />
          </li>
        ))}
      </ol>
      <Action name="Add an exercise" act={add} />
    </>
  );
}
