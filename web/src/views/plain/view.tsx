import type { Success } from '../../../../wasm/protocol/index.js';
import { chainOf, Steps, stepMarks } from '../../chain/steps.js';
import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { useReveal, useStage } from '../../staging/context.js';
import { Outcome } from '../../staging/outcome.js';
import { limitsOf } from '../../staging/reach.js';
import type { View, ViewProps } from '../../staging/view.js';
import { Term } from '../../term/term.js';
import { Notice } from '../../ui/controls.js';
import { counted } from '../../ui/words.js';
import { Translations } from './translation.js';

const mostDigits = 15;

/** A long measure shows its first digits and its order; the whole of it is in the tooltip. */
function Measure({ value, named }: { value: string | null | undefined; named: boolean }) {
  if (value == null) return <span title="The measure is over its limit">too large</span>;
  return (
    <span class="plain-measure" title={`Measure ${value}`}>
      <span class={named ? 'plain-name' : 'sr-only'}>measure </span>
      {value.length <= mostDigits ? (
        BigInt(value).toLocaleString('en')
      ) : (
        <>
          {value[0]}.{value.slice(1, 6)}… × 10<span class="sr-only"> to the power </span>
          <sup>{value.length - 1}</sup>
        </>
      )}
    </span>
  );
}

function BackInLambdaMu(props: {
  op: 'expand' | 'project';
  source: string;
  title: string;
  about: string;
}) {
  const { embedded } = useStage();
  const answer = useRequest({ op: props.op, source: props.source });
  return (
    <section aria-label={props.title}>
      <h2 class="heading">{props.title}</h2>
      <Outcome of={answer}>
        {({ object }) => (
          <div class="plain-display">
            <Term object={object} />
          </div>
        )}
      </Outcome>
      {!embedded && <p class="muted small">{props.about}</p>}
    </section>
  );
}

function Way({ plain, scene, update }: ViewProps & { plain: Success<'plain'> }) {
  const { embedded } = useStage();
  const { object, stepCount, start = object, steps = [], measures = [] } = plain;
  const shown = useReveal(steps.length);
  return (
    <>
      <div class="toolbar plain-head">
        <h2 class="heading">
          {stepCount === 0 ? 'Already plain' : counted(stepCount, 'plain step')}
        </h2>
        <span class="spacer" />
        {!embedded && (
          <ExportMenu
            name="steps"
            scene={scene}
            chain={() => chainOf(start, steps)}
            marks={(line) => stepMarks(steps[line - 1], steps[line])}
            coq={() => ({
              of: 'trace',
              system: 'plain',
              source: start.text,
              maxSteps: steps.length,
            })}
            json={plain}
          />
        )}
      </div>
      <Steps
        label="Plain steps"
        start={start}
        steps={steps.slice(0, shown)}
        side={(line) => <Measure value={measures[line]} named={line === 0} />}
        typed={scene.types}
      />
      {steps.length < stepCount && (
        <Notice>
          A limit cut this list after {counted(steps.length, 'step')}. The plain form below is
          complete.
        </Notice>
      )}
      {shown === steps.length && (
        <>
          <section aria-label="Plain form">
            <h2 class="heading">Plain form</h2>
            <div class="plain-display">
              <Term object={object} />
            </div>
          </section>
          <div class="columns">
            <BackInLambdaMu
              op="expand"
              source={object.text}
              title="Its expansion"
              about="Back in λμ: each explicit operator is written as the redex that would create it."
            />
            <BackInLambdaMu
              op="project"
              source={object.text}
              title="Its projection"
              about="Back in λμ: each explicit operator is carried out."
            />
          </div>
          <Translations source={start.text} {...{ scene, update }} />
        </>
      )}
    </>
  );
}

function Plain({ scene, update }: ViewProps) {
  const { source } = scene;
  const { maxSteps } = limitsOf(source, 0);
  const answer = useRequest({ op: 'plain', source, steps: true, maxSteps });
  return <Outcome of={answer}>{(plain) => <Way {...{ plain, scene, update }} />}</Outcome>;
}

export const view: View = {
  name: 'plain',
  title: 'Plain form',
  group: 'One term',
  order: 2,
  about:
    'The steps that only reshuffle a term, each of which lowers the measure; then its translations.',
  editors: ['source'],
  selectors: [],
  examples: [
    {
      title: 'Two arguments join in a stack',
      note: '§6',
      scene: { source: '(μα.[α]x (μβ.[α]w)) y z' },
    },
    { title: 'A linear μ-redex is plain work', note: '§5', scene: { source: '(μα.[α]x) y' } },
    {
      title: 'A redex seen from a distance',
      note: '§1',
      scene: { source: '(λx.λy.t x y) v u' },
    },
    {
      title: 'A term without its variables',
      note: 'translated to $S$, $K$ and $I$',
      scene: { source: 'λf.λx.f (f x)', translation: 'combinators' },
    },
    {
      title: 'Call-cc without control',
      note: 'translated to CPS',
      scene: { source: 'λx.μα.[α]x (λy.μδ.[α]y)', translation: 'cps-name' },
    },
  ],
  showsType: true,
  component: Plain,
};
