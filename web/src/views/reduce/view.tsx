import { useContext, useMemo, useRef } from 'preact/hooks';
import type { Provable, Request, Success } from '../../../../wasm/protocol/index.js';
import { Lines } from '../../chain/lines.js';
import { chainOf, stepMarks } from '../../chain/steps.js';
import { type Answer, useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { isBuiltIn } from '../../reference/table.js';
import { rulesFromOf } from '../../rules/rulebook.js';
import { type Scene, toggled, type Which } from '../../scene.js';
import { useReveal, useStage } from '../../staging/context.js';
import { FoldSwitch } from '../../staging/folding.js';
import { useIntoView } from '../../staging/into-view.js';
import { Outcome } from '../../staging/outcome.js';
import { furthest, limitsOf, runPast } from '../../staging/reach.js';
import { inLambdaM, SystemRemedy } from '../../staging/systems.js';
import type { View, ViewProps } from '../../staging/view.js';
import { FoldWith, Term } from '../../term/term.js';
import { fetchSites, keepOffered } from '../../term/use-sites.js';
import { Action } from '../../ui/action.js';
import { Ending, isFinished } from './ending.js';
import { examples } from './examples.js';
import { canJump, NormalForm } from './normal-form.js';
import { goingOn, offerOf, useSequel } from './sequel.js';
import { type Following, isEarly, screenful, TraceLine } from './trace-line.js';

/** A result that is more steps away than this is named above the trace as well. */
const glance = 3;

function traceRequest(scene: Scene): Request<'trace'> {
  const { source, system, eta, strategy, choices, run, reach } = scene;
  const rulesFrom = rulesFromOf(scene);
  const request = { op: 'trace', source, system, eta, rulesFrom, strategy, choices } as const;
  if (!run) return { ...request, maxSteps: choices.length, offer: choices.length };
  const { maxSteps, maxSize } = limitsOf(source, reach);
  return { ...request, maxSteps: Math.max(maxSteps, choices.length), maxSize, offer: 0 };
}

/** The `steps` steps that the scene shows, for Coq. */
function provableTrace(scene: Scene, steps: number): Provable {
  const { op, offer, ...fields } = traceRequest(scene);
  return { of: op, ...fields, maxSteps: steps };
}

/** The choices that lead to a line. Those past the last choice were the strategy's. */
const firstSteps = (choices: Scene['choices'], count: number) =>
  Array.from({ length: count }, (_, line) => choices[line] ?? null);

/** Rows take their true heights only as they come into view, so it takes a few frames to get there. */
function scrollToEnding(root: Element | null, frames = 12) {
  root?.querySelector(':scope > .outcome > .reduce-ending')?.scrollIntoView(false);
  if (frames > 0) requestAnimationFrame(() => scrollToEnding(root, frames - 1));
}

function Options(props: ViewProps & { answer: Answer<'trace'>; foldWith?: string }) {
  const { scene, update, answer, foldWith } = props;
  const { result: trace, asked = scene } = answer;
  return (
    <div class="toolbar reduce-options">
      <FoldSwitch scene={scene} update={update} isTrace />
      {((scene.jump && isBuiltIn(scene.system)) || canJump(scene.system)) && (
        <button
          type="button"
          class="button quiet"
          aria-pressed={scene.jump}
          aria-keyshortcuts="N"
          onClick={() => update({ jump: !scene.jump })}
        >
          Jump to the normal form
        </button>
      )}
      {trace && (
        <ExportMenu
          name="trace"
          scene={scene}
          of={answer}
          chain={() => chainOf(trace.start, trace.steps, asked.system)}
          marks={(line) => stepMarks(trace.steps[line - 1], trace.steps[line])}
          coq={() =>
            // With its sequel the trace is in two systems, and so is the answer to no one request.
            scene.sequel
              ? { chain: chainOf(trace.start, trace.steps, asked.system) }
              : provableTrace(scene, trace.steps.length)
          }
          foldWith={foldWith}
          json={{ ...trace, offered: undefined }}
        />
      )}
    </div>
  );
}

function Reduce({ scene, update }: ViewProps) {
  const { source, system, eta, strategy, choices, run, reach, unfolded, jump } = scene;
  const { embedded, reveal } = useStage();
  const folds = useContext(FoldWith) !== undefined || scene.fold;
  const own = useRequest(traceRequest(scene), {
    prepare(trace, signal) {
      const rules = { system, eta, rulesFrom: rulesFromOf(scene) };
      keepOffered(trace, rules);
      const { start, steps } = trace;
      const objects = [start, ...steps.map(({ object }) => object)];
      const texts = objects
        .filter((object, line) => (line === steps.length && !run) || isEarly(line, object))
        .map(({ text }) => text);
      return fetchSites(texts, rules, folds ? source : undefined, signal);
    },
  });
  const answer = useSequel(scene, own);
  /** The lines after this one are the sequel's. */
  const ownSteps = own.result?.steps.length ?? 0;
  const { result, asked = scene, error } = answer;
  const rules = { ...asked, system: asked.system ?? system };
  const shown = useReveal(result?.steps.length ?? 0);
  const root = useRef<HTMLDivElement>(null);
  const following: Following = useRef('none');

  // A trace of another term stays on the screen while the new one is worked out.
  const isCurrent =
    asked.source === source &&
    asked.system === system &&
    asked.eta === eta &&
    asked.strategy === strategy;
  const current = isCurrent && !error ? result : undefined;
  const wasRun = 'maxSize' in asked;
  const length = run ? (current ? ownSteps : 0) : choices.length;
  const hasGoneOn = result !== own.result;
  const canStep =
    current !== undefined &&
    !hasGoneOn &&
    !isFinished(current) &&
    (run || current.status !== 'size-limit');

  const byHand = (taken: Scene['choices'], then: Following['current']) => {
    following.current = then;
    update({
      choices: taken,
      run: false,
      sequel: false,
      unfolded: unfolded.filter((line) => line <= taken.length),
    });
  };
  const step = () => byHand([...firstSteps(choices, length), null], 'scroll');
  const back = () =>
    hasGoneOn ? update({ sequel: false }) : byHand(firstSteps(choices, length - 1), 'none');
  const pick = (line: number, at: number, { rule, ...which }: Which = {}) => {
    if (!current) return;
    // The node is one of the trace on the screen, which the scene may already have left behind.
    const taken = [
      ...firstSteps(asked.choices as Scene['choices'], line),
      rule ? { at, rule, ...which } : at,
    ];
    byHand(taken, root.current?.querySelector(':focus-visible') ? 'focus' : 'scroll');
  };
  const intoView = useIntoView();
  const runOn = () => {
    // Whoever presses Control+Enter is still typing.
    if (!document.activeElement?.closest('.editor'))
      intoView('.reduce-result, .reduce > .outcome > .reduce-ending');
    update(runPast(source, length, reach));
  };
  const restart = () => update({ choices: [], run: false, sequel: false, reach: 0, unfolded: [] });
  const unfold = (line: number) => update({ unfolded: toggled(unfolded, line) });
  const latest = useRef({ pick, unfold });
  latest.current = { pick, unfold };

  // A keystroke leaves these lines as they are until its own trace has come.
  const foldWith = folds ? asked.source : undefined;
  const awaitsLine = answer.busy && following.current !== 'none';
  const lines = useMemo(() => {
    if (!result) return undefined;
    const { start, steps } = result;
    const objectAt = (line: number) => steps[line - 1]?.object ?? start;
    const lineAt = (line: number) => (
      <TraceLine
        number={line}
        rules={(line > ownSteps && own.result?.sequel) || rules}
        object={objectAt(line)}
        step={steps[line - 1]}
        previous={objectAt(line - 1)}
        next={line < shown ? steps[line] : undefined}
        foldWith={foldWith}
        typed={scene.types}
        run={wasRun}
        unfolded={unfolded.includes(line)}
        onUnfold={() => latest.current.unfold(line)}
        following={line === shown && !awaitsLine ? following : undefined}
        onPick={
          line > ownSteps ? undefined : (node, which) => latest.current.pick(line, node, which)
        }
      />
    );
    return <Lines label="Trace" count={shown + 1} line={lineAt} />;
  }, [result, shown, foldWith, scene.types, unfolded.join(), awaitsLine]);

  const onward = (trace: Success<'trace'>, place: string) => {
    const { sequel } = trace;
    if (!sequel) return undefined;
    const goOn = () => {
      if (!current) return;
      intoView(place);
      update(goingOn(scene, trace, sequel));
    };
    return <Action name={offerOf(sequel)} act={goOn} />;
  };
  const ending = (trace: Success<'trace'>) => {
    const isCut = run && trace.status.endsWith('limit') && trace.limit !== 'rules';
    return (
      <Ending trace={trace} run={wasRun} system={rules.system}>
        {onward(trace, '.reduce > .outcome > .reduce-ending')}
        {trace.status === 'cycle' && !hasGoneOn && <Action name="Step anyway" act={step} />}
        {isCut && reach < furthest && (
          <Action
            name="Go on with higher limits"
            act={() => update(runPast(source, length, reach + 1))}
          />
        )}
        {isCut && !jump && canJump(system) && (
          <Action name="Look for the normal form" act={() => update({ jump: true })} />
        )}
      </Ending>
    );
  };
  const remedy =
    error?.code === 'wrong-calculus' ? (
      <SystemRemedy scene={scene} update={update} />
    ) : (
      choices.length > 0 && <Action name="Restart" act={restart} />
    );

  return (
    <div ref={root} class="reduce">
      {!embedded && <Options scene={scene} update={update} answer={answer} foldWith={foldWith} />}
      {reveal === undefined && (
        <div class="toolbar reduce-controls">
          <Action name="Step" keys="S" can={canStep} act={step} />
          <button
            type="button"
            class="button reduce-run"
            title="While this is on, every term is reduced to the end, also as you type"
            aria-pressed={run}
            aria-keyshortcuts="R Control+Enter"
            onClick={() => (run ? byHand(choices, 'none') : runOn())}
          >
            Run
          </button>
          <Action name="Back" keys="B" can={length > 0 || hasGoneOn} act={back} />
          <Action name="Restart" keys="0" can={run || length > 0} act={restart} />
          {shown > screenful && (
            <Action name="End" keys="E" act={() => scrollToEnding(root.current)} />
          )}
        </div>
      )}
      {jump && isBuiltIn(system) && (
        <NormalForm scene={scene} update={update} foldWith={folds ? source : undefined} />
      )}
      <Outcome of={answer} remedy={remedy}>
        {(trace) => (
          <>
            {trace.given && (
              <p class="muted small">
                {isBuiltIn(rules.system)
                  ? 'Meaningful steps start from the plain form of'
                  : 'The steps start from what the rules after “then” make of'}{' '}
                <Term object={trace.given} />:
              </p>
            )}
            {reveal === undefined && wasRun && shown > (trace.called ? glance : screenful) && (
              <Ending trace={trace} run system={rules.system} isAhead>
                {onward(trace, '.reduce-result')}
              </Ending>
            )}
            {lines}
            {shown === trace.steps.length && ending(trace)}
          </>
        )}
      </Outcome>
    </div>
  );
}

export const view: View = {
  name: 'reduce',
  title: 'Reduce',
  group: 'One term',
  order: 1,
  about:
    'Each redex has a box: click it to take that step, on any line. What a step changes is underlined, and its result is shaded.',
  editors: ['source'],
  selectors: ['system', 'strategy'],
  examples,
  showsType: true,
  hasFoldSwitch: true,
  receive: inLambdaM,
  component: Reduce,
};
