import type { Decision, Success, Theory, Verdict } from '../../../../wasm/protocol/index.js';
import { lengthOf } from '../../derivation/rows.js';
import { listedSymbols, theoryNames } from '../../reference/names.js';
import { rulesOf, theories } from '../../reference/table.js';
import type { Scene } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { Sentence } from '../../term/maths.js';
import { Finding, tones } from '../../ui/finding.js';

export const verdictTitles: Record<Verdict, string> = {
  equivalent: 'Equivalent',
  'not-equivalent': 'Not equivalent',
  unknown: 'Unknown',
};

function summary(derived: Decision): string {
  const { derivation, checked, shortest, stepCount } = derived;
  if (!checked) return '';
  if (stepCount === 0) return 'They are the same, up to the names of binders.';
  const least = stepCount === derivation.length ? 'none is shorter' : 'none has fewer axioms';
  const ending = shortest && derivation.length > 1 ? `; ${least}` : '';
  return `A derivation of ${lengthOf(derived)}, replayed by the checker${ending}.`;
}

/** The engine's reason for any other verdict says this itself. */
function plainNote({ given }: Decision, theory: Theory): string {
  const so = `so ${theories[theory].title} compares`;
  if (!given.left && !given.right) return '';
  if (given.left && given.right) return `Neither side is plain, ${so} their plain forms. `;
  return `The ${given.left ? 'left' : 'right'} side is not plain, ${so} its plain form. `;
}

type Also = NonNullable<Success<'equivalent'>['also']>;

interface Props {
  decision: Success<'equivalent'>;
  theory: Theory;
  /** The same decision with its derivation, once that has come. */
  derived?: Decision;
  onChoose(patch: Partial<Scene>): void;
}

/** What does hold of a pair that its theory does not relate. */
function Kinship({ also, onChoose }: Pick<Props, 'onChoose'> & { also: Also }) {
  const { theory, conversion, reductRuns } = also;
  const { readOnly } = useStage();
  const link = (name: string, patch: Partial<Scene>) =>
    !readOnly && (
      <>
        {' '}
        <button type="button" class="link" onClick={() => onChoose(patch)}>
          {name}
        </button>
      </>
    );
  const under = theory && `under ${theories[theory].title}`;
  return (
    <Finding
      tone="good"
      title={conversion ? 'Equal by reduction' : `Equivalent ${under}`}
      qualifier={conversion && `convertible by ${listedSymbols(rulesOf(conversion))}`}
    >
      {conversion && (
        <>
          Both reduce to <Sentence runs={reductRuns} />.
          {link('Show the reductions', { convert: true, ...conversion })}
          {theory && ` They are also equivalent ${under}.`}
        </>
      )}
      {theory && link('Show the derivation', { theory })}
    </Finding>
  );
}

export function VerdictLine({ decision, theory, derived, onChoose }: Props) {
  const { verdict, reasonRuns, also } = decision;
  return (
    <>
      {also && <Kinship also={also} onChoose={onChoose} />}
      <Finding
        tone={tones[verdict]}
        title={verdictTitles[verdict]}
        qualifier={`under ${theoryNames[theory]}`}
      >
        {verdict === 'unknown' && 'They may be equivalent or not. '}
        {verdict === 'equivalent' ? (
          plainNote(decision, theory) + (derived ? summary(derived) : '')
        ) : (
          <Sentence runs={reasonRuns} />
        )}
      </Finding>
    </>
  );
}
