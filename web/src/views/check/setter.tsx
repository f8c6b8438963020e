import { useState } from 'preact/hooks';
import type { Theory } from '../../../../wasm/protocol/index.js';
import { SourceEditor } from '../../editor/source-editor.js';
import { useRequest } from '../../engine/use-request.js';
import { symbolOf, theoryNames } from '../../reference/names.js';
import { ruleRows, rulesOf, systems, theories } from '../../reference/table.js';
import {
  followingRules,
  OwnRules,
  textWithRules,
  useRulebook,
  withSystemNamed,
} from '../../rules/rulebook.js';
import { blankScene, type Exercise, type Scene } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { Complaint } from '../../staging/outcome.js';
import { SystemSelect } from '../../staging/systems.js';
import { Notice, Select, Switch } from '../../ui/controls.js';
import { liberties } from './task.js';

export type Setting = Pick<Scene, 'system' | 'eta' | 'theory'> & { exercise: Exercise };

const goals = { normal: 'a normal form', given: 'a given object' };

/** The paper's rules are always on offer, and the others with a system that has them. */
const paperRules = [...systems['lambda-mu'].rules, ...systems['lambda-m'].rules];

const sceneOf = (setting: Setting): Scene => ({ ...blankScene, view: 'check', ...setting });

/** The form in which a lecturer sets an exercise. What it shares holds no chain, so no solution. */
export function Setter(props: {
  initial: Setting;
  onDone(setting: Setting): void;
  onCancel(): void;
}) {
  const [setting, setSetting] = useState(props.initial);
  const { theory, exercise: draft } = setting;
  const { book } = useRulebook(textWithRules(sceneOf(setting)));
  const { system, eta } = withSystemNamed(sceneOf(setting), book);
  const { host } = useStage();
  const [aim, setAim] = useState<keyof typeof goals>(draft.goal ? 'given' : 'normal');
  const change = (patch: Partial<Setting>) => setSetting((old) => ({ ...old, ...patch }));
  const edit = (patch: Partial<Exercise>) =>
    setSetting((old) => {
      const exercise = { ...old.exercise, ...patch };
      const { system = old.system } = followingRules(sceneOf(old), { exercise });
      return { ...old, system, exercise };
    });

  const ofText = [
    ...(book?.rules.map(({ name }) => name) ?? []),
    ...(book?.systems.flatMap(({ rules }) => rules) ?? []),
  ];
  const own = [...paperRules, ...rulesOf({ system, eta }), ...ofText];
  // `theta` names a rule and an axiom of ≃, and one box allows both.
  const axiomNames = theories[theory].axioms.filter((name) => !own.includes(name));
  const ruleNames = [...new Set([...Object.keys(ruleRows), ...ofText])].filter(
    (name) => own.includes(name) || (draft.allowed.includes(name) && !axiomNames.includes(name)),
  );
  const offered = [...ruleNames, ...axiomNames, ...Object.keys(liberties)];
  const exercise: Exercise = {
    ...draft,
    goal: aim === 'given' ? draft.goal : '',
    allowed: offered.filter((name) => draft.allowed.includes(name)),
  };
  const isFilled = draft.start.trim() !== '' && (aim === 'normal' || draft.goal.trim() !== '');
  const trial = useRequest(
    isFilled
      ? { op: 'check', source: '', theory, exercise: { ...exercise, system, eta }, brief: true }
      : null,
  );
  const isReady = isFilled && !trial.error;

  const choices = (legend: string, names: string[], face: (name: string) => string) => (
    <fieldset class="check-choices">
      <legend>{legend}</legend>
      {names.map((name) => (
        <Switch
          key={name}
          label={face(name)}
          checked={draft.allowed.includes(name)}
          onChange={(on) =>
            edit({
              allowed: [...draft.allowed.filter((one) => one !== name), ...(on ? [name] : [])],
            })
          }
        />
      ))}
    </fieldset>
  );

  return (
    <section class="check-setter" aria-label="Set an exercise">
      <h2 class="heading">Start</h2>
      <SourceEditor
        label="Start"
        value={draft.start}
        other={exercise.goal}
        onChange={(start) => edit({ start })}
      />
      <h2 class="heading">Goal</h2>
      <div class="toolbar">
        <Select<keyof typeof goals> label="Reach" value={aim} options={goals} onChange={setAim} />
        <OwnRules.Provider value={book}>
          <SystemSelect value={{ system, eta }} onChange={change} />
        </OwnRules.Provider>
      </div>
      {aim === 'given' && (
        <SourceEditor label="Goal" value={draft.goal} onChange={(goal) => edit({ goal })} />
      )}
      <h2 class="heading">Allowed</h2>
      <p class="muted small">
        With no rule or axiom ticked,{' '}
        {aim === 'normal' ? 'the rules of the system are allowed.' : 'all of them are allowed.'}
      </p>
      <Select<Theory>
        label="Theory"
        value={theory}
        options={theoryNames}
        onChange={(chosen) => change({ theory: chosen })}
      />
      {choices('Rules', ruleNames, symbolOf)}
      {choices('Axioms', axiomNames, symbolOf)}
      {choices('Also', Object.keys(liberties), (name) => liberties[name as keyof typeof liberties])}
      <h2 class="heading">Help</h2>
      <Switch
        label="Hints, and reasons for wrong steps"
        checked={draft.hints}
        onChange={(hints) => edit({ hints })}
      />
      {trial.error && trial.error.code !== 'syntax' && (
        <Notice kind="error">
          <Complaint error={trial.error} />
        </Notice>
      )}
      {isReady && trial.result?.solved && (
        <Notice kind="warning">The start is already the goal, so there is nothing to do.</Notice>
      )}
      <div class="toolbar check-actions">
        <button
          type="button"
          class="button primary"
          disabled={!isReady}
          onClick={() => props.onDone({ system, eta, theory, exercise })}
        >
          Try the exercise
        </button>
        {isReady && host && (
          <host.ShareButton
            label="Share the exercise"
            scene={sceneOf({ system, eta, theory, exercise })}
          />
        )}
        <button type="button" class="button quiet" onClick={props.onCancel}>
          Cancel
        </button>
      </div>
    </section>
  );
}
