import { Fragment } from 'preact';
import type { Success } from '../../../../wasm/protocol/index.js';
import { Label } from '../../chain/label.js';
import { useRequest } from '../../engine/use-request.js';
import { systemTitle, theoryNames } from '../../reference/names.js';
import { rulesOf, takesPlainSteps } from '../../reference/table.js';
import { useOwnRules } from '../../rules/rulebook.js';
import { WholeRulebook } from '../../rules/statements.js';
import type { Exercise, Scene } from '../../scene.js';
import { Term } from '../../term/term.js';

/** The entries of `allowed` that are no rule or axiom. */
export const liberties = { '*': 'Starred arrows', '<-': 'Backward steps' };

function normalForm(scene: Scene): string {
  return takesPlainSteps(scene.system)
    ? 'its plain form'
    : `its normal form in ${systemTitle(scene)}`;
}

/** The statement of an exercise. */
export function Task(props: { scene: Scene; exercise: Exercise; checked?: Success<'check'> }) {
  const { scene, exercise, checked } = props;
  const { start, goal } = checked ?? {};
  const named = exercise.allowed.filter((name) => !Object.hasOwn(liberties, name));
  const scope = useRequest({ op: 'definitions', source: exercise.start }).result;
  // Only names that are spelt out below may hide a part of the task.
  const foldWith = scope?.definitions.length && !scope.usesPrelude ? exercise.start : undefined;
  const book = useOwnRules();
  const rules = [...rulesOf(scene), ...(book?.rules.map(({ name }) => name) ?? [])];
  const hasGoal = exercise.goal.trim() !== '';
  return (
    <dl class="check-task">
      <dt>From</dt>
      <dd class="check-object">{start && <Term object={start} foldWith={foldWith} />}</dd>
      <dt>Reach</dt>
      {hasGoal ? (
        <dd class="check-object">{goal && <Term object={goal} foldWith={foldWith} />}</dd>
      ) : (
        <dd>{normalForm(scene)}</dd>
      )}
      {scope?.definitions.map(({ name, text }, at) => (
        <Fragment key={name}>
          <dt>{at === 0 ? 'Where' : 'and'}</dt>
          <dd class="check-object">
            {name} = <Term object={{ text }} />
          </dd>
        </Fragment>
      ))}
      {book && (
        <>
          <dt>Rules</dt>
          <dd>
            <WholeRulebook book={book} />
          </dd>
        </>
      )}
      <dt>Using</dt>
      <dd>
        {named.map((name, at) => (
          <Fragment key={name}>
            {at > 0 && ' '}
            <Label name={name} theory={rules.includes(name) ? undefined : scene.theory} />
          </Fragment>
        ))}
        {named.length === 0 &&
          (hasGoal
            ? `any rule, and the axioms of ${theoryNames[scene.theory]}`
            : `the rules of ${systemTitle(scene)}`)}
        <span class="muted">
          {' ('}
          {exercise.allowed.includes('*') ? 'starred arrows too' : 'one step at a time'}
          {exercise.allowed.includes('<-') && ', and backward steps'})
        </span>
      </dd>
    </dl>
  );
}
