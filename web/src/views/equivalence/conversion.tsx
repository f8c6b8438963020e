/** Whether two objects are equal by reduction, with the evidence either way. */
import type { ComponentChildren } from 'preact';
import type { Chain, Convertibility, Success } from '../../../../wasm/protocol/index.js';
import { Line, Lines } from '../../chain/lines.js';
import { Steps, stepMarks } from '../../chain/steps.js';
import { chainOf, rowsUp, stepRows } from '../../derivation/rows.js';
import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { listedSymbols } from '../../reference/names.js';
import { isBuiltIn, systems } from '../../reference/table.js';
import { useOwnRules } from '../../rules/rulebook.js';
import { type Scene, sides, unclicked } from '../../scene.js';
import { useReveal, useStage } from '../../staging/context.js';
import { Outcome } from '../../staging/outcome.js';
import { RulesButton, SystemSelect } from '../../staging/systems.js';
import type { ViewProps } from '../../staging/view.js';
import { Sentence } from '../../term/maths.js';
import { type Mark, Term } from '../../term/term.js';
import { Switch } from '../../ui/controls.js';
import { Finding, type Tone } from '../../ui/finding.js';

type Result = Success<'convertible'>;

export const convertibility: Record<Convertibility, { tone: Tone; title: string }> = {
  convertible: { tone: 'good', title: 'Convertible' },
  'not-convertible': { tone: 'bad', title: 'Not convertible' },
  unknown: { tone: 'open', title: 'Unknown' },
};

/** Of a built-in system only this counts: whether it has ρ and θ. */
export function conversionOf({ system, eta }: Scene) {
  if (!isBuiltIn(system)) return { system, eta: false };
  return { system: systems[system].rules.includes('rho') ? 'parigot' : 'lambda-mu', eta };
}

/** Down the left side's steps and up the right's; where they are too many, by way of the reduct. */
function exported({ left, right, rules, steps, reduct }: Result): Chain {
  if (steps) {
    const down = stepRows(left, steps.left);
    return chainOf([...down, ...rowsUp(stepRows(right, steps.right))], right.text);
  }
  const texts = [left.text, reduct?.object.text ?? right.text, right.text];
  const [start, ...rest] = texts.filter((text, at) => text !== texts[at - 1]);
  return { start, steps: rest.map((text) => ({ arrow: '=', label: rules.join(), text })) };
}

/** What `Evidence` marks on a line of that chain. */
function marksOn({ steps }: Result, line: number): Mark[] {
  if (!steps) return [];
  const { left, right } = steps;
  const [side, at] =
    line <= left.length ? [left, line] : [right, left.length + right.length - line];
  return stepMarks(side[at - 1], side[at]);
}

/** What the results are called, where they have names. */
function Results({ reduct, normalForms }: Result) {
  const results = reduct
    ? [{ opening: 'Both reduce to', ...reduct }]
    : sides.map((side) => ({ opening: `The ${side} reduces to`, ...normalForms?.[side] }));
  return (
    <>
      {results.map(
        ({ opening, calledRuns }) =>
          calledRuns && (
            <>
              {opening} <Sentence runs={calledRuns} />.{' '}
            </>
          ),
      )}
    </>
  );
}

function Evidence({ result, typed }: { result: Result; typed: boolean }) {
  const { verdict, given, steps, reduct, normalForms } = result;
  const body = (side: 'left' | 'right') => {
    const label = `The ${side} side’s reduction`;
    if (steps) {
      const margin = (line: number) => (line === steps[side].length ? 'common reduct' : undefined);
      return (
        <Steps label={label} start={result[side]} steps={steps[side]} side={margin} typed={typed} />
      );
    }
    const end = reduct ?? normalForms?.[side];
    // Where a difference refutes nothing, it is not drawn as a fault.
    const kind = verdict === 'not-convertible' ? 'wrong' : 'moved';
    const marks: Mark[] = normalForms ? [{ node: normalForms.difference, kind }] : [];
    const isReached = end?.object.text === result[side].text;
    return (
      <Lines label={label}>
        {!isReached && (
          <Line typeOf={typed ? result[side].text : undefined}>
            <Term object={result[side]} />
          </Line>
        )}
        {end && (
          <Line
            arrow={isReached ? undefined : '↠'}
            side={reduct ? 'common reduct' : 'normal form'}
            typeOf={typed ? end.object.text : undefined}
          >
            <Term object={end.object} marks={marks} />
          </Line>
        )}
      </Lines>
    );
  };
  return (
    <div class="columns equivalence-reason">
      {sides.map((side) => (
        <section key={side} data-side={side}>
          <h2 class="heading">
            The {side} side{given[side] && ', with its explicit operators carried out'}
          </h2>
          {body(side)}
        </section>
      ))}
    </div>
  );
}

/** `children` stand between the verdict and its evidence. */
export function Conversion({
  scene,
  update,
  children,
}: ViewProps & { children: ComponentChildren }) {
  const { readOnly, embedded } = useStage();
  const isOwnOffered = Boolean(useOwnRules()?.systems.length) || !isBuiltIn(scene.system);
  useReveal(0);
  const { system, eta } = conversionOf(scene);
  const answer = useRequest({
    op: 'convertible',
    left: scene.source,
    right: scene.right,
    system,
    eta,
  });
  const choose = (patch: Partial<Scene>) => update({ ...unclicked, system, ...patch });
  return (
    <Outcome of={answer}>
      {(result) => (
        <>
          <Finding
            {...convertibility[result.verdict]}
            qualifier={`by ${listedSymbols(result.rules)}`}
          >
            {result.verdict === 'unknown' && 'They may be convertible or not. '}
            <Results {...result} />
            <Sentence runs={result.reasonRuns} />
          </Finding>
          {children}
          {!readOnly && (
            <div class="toolbar equivalence-tools equivalence-options">
              {isOwnOffered ? (
                <>
                  <SystemSelect
                    value={{ system, eta }}
                    onChange={choose}
                    offers={['lambda-mu', 'parigot']}
                  />
                  <RulesButton scene={{ ...scene, system, eta }} />
                </>
              ) : (
                <>
                  <Switch
                    label="With ρ and θ"
                    checked={system === 'parigot'}
                    onChange={(on) => choose({ system: on ? 'parigot' : 'lambda-mu' })}
                  />
                  <Switch label="With η" checked={eta} onChange={(on) => choose({ eta: on })} />
                </>
              )}
              <span class="spacer" />
              {!embedded && (
                <ExportMenu
                  name="conversion"
                  scene={scene}
                  chain={result.reduct && (() => exported(result))}
                  marks={(line) => marksOn(result, line)}
                  coq={result.reduct && (() => ({ chain: exported(result) }))}
                  json={result}
                />
              )}
            </div>
          )}
          <Evidence result={result} typed={scene.types} />
        </>
      )}
    </Outcome>
  );
}
