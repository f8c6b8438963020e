import { useRef } from 'preact/hooks';
import type { Request, Success } from '../../../../wasm/protocol/index.js';
import { Chain } from '../../chain/chain.js';
import { useRequest } from '../../engine/use-request.js';
import type { Scene } from '../../scene.js';
import { useReveal, useStage } from '../../stage/context.js';
import { Term } from '../../term/term.js';
import { Switch } from '../../ui/controls.js';
import { Outcome } from '../../ui/outcome.js';
import type { View, ViewProps } from '../view.js';
import { Ending, isFinished } from './ending.js';
import { examples } from './examples.js';
import { NormalForm } from './normal-form.js';
import { type Following, TraceLine } from './trace-line.js';

/** How far a run goes, by the scene's `reach`: in steps, and in nodes above the start's. */
const reaches = [
  { steps: 1000, nodes: 2000 },
  { steps: 10_000, nodes: 20_000 },
  { steps: 100_000, nodes: 200_000 },
  { steps: 100_000, nodes: 2_000_000 },
];

/** A trace longer than this offers a way to its end. */
const screenful = 15;

function traceRequest(scene: Scene, size: number): Request<'trace'> {
  const { source, system, strategy, choices, run, reach } = scene;
  const { steps, nodes } = reaches[reach];
  const maxSteps = run ? Math.max(steps, choices.length) : choices.length;
  const maxSize = run ? 2 * size + nodes : undefined;
  return { op: 'trace', source, system, strategy, choices, maxSteps, maxSize };
}

function Action(props: { name: string; keys: string; class?: string; act?: () => void }) {
  return (
    <button
      type="button"
      class={`button ${props.class ?? ''}`}
      aria-disabled={!props.act}
      aria-keyshortcuts={props.keys}
      onClick={props.act}
    >
      {props.name}
    </button>
  );
}

function Reduce({ scene, update }: ViewProps) {
  const { source, choices, run, reach, jump } = scene;
  const { embedded, reveal } = useStage();
  const answer = useRequest(traceRequest(scene, source.length));
  const { result, asked } = answer;
  const shown = useReveal(result?.steps.length ?? 0);
  const root = useRef<HTMLDivElement>(null);
  const following: Following = useRef('none');
  const foldWith = scene.fold ? source : undefined;

  const isCurrent =
    asked?.source === source && asked.system === scene.system && asked.strategy === scene.strategy;
  const trace = isCurrent && !answer.error ? result : undefined;
  const length = run ? (trace?.steps.length ?? 0) : choices.length;
  const canStep = trace && !isFinished(trace) && (run || trace.status !== 'size-limit');

  /** The first `count` steps on the screen, then `more`. */
  const branch = (count: number, ...more: Scene['choices']) => {
    const kept = Array.from({ length: count }, (_, line) => choices[line] ?? null);
    following.current = more.length > 0 ? 'scroll' : 'none';
    update({ choices: [...kept, ...more], run: false });
  };
  const pick = (line: number, node: number) => {
    if (!trace) return;
    const byKeyboard = root.current?.querySelector(':focus-visible');
    branch(line, node);
    if (byKeyboard) following.current = 'focus';
  };
  const goOn = () => update({ run: true, reach: Math.max(reach + 1, reachPast(length)) });
  const toEnd = () => root.current?.querySelector('.reduce-ending')?.scrollIntoView(false);

  const lines = ({ start, steps }: Success<'trace'>) => {
    const objectAt = (line: number) => steps[line - 1]?.object ?? start;
    return (line: number) => (
      <TraceLine
        number={line}
        system={asked?.system ?? scene.system}
        object={objectAt(line)}
        step={steps[line - 1]}
        previous={objectAt(line - 1)}
        next={line < shown ? steps[line] : undefined}
        foldWith={scene.fold ? asked?.source : undefined}
        following={line === shown && !answer.busy ? following : undefined}
        onPick={(node) => pick(line, node)}
      />
    );
  };
  const ways = ({ status }: Success<'trace'>) => {
    const isCut = run && status.endsWith('limit');
    return (
      <>
        {status === 'cycle' && <Way name="Step anyway" act={() => branch(length, null)} />}
        {isCut && reach + 1 < reaches.length && <Way name="Go on, ten times as far" act={goOn} />}
        {isCut && !jump && (
          <Way name="Look for the normal form" act={() => update({ jump: true })} />
        )}
      </>
    );
  };

  return (
    <div ref={root} class="reduce">
      {reveal === undefined && (
        <div class="toolbar reduce-controls">
          <Action name="Step" keys="S" act={canStep ? () => branch(length, null) : undefined} />
          <Action
            name="Run"
            keys="R Control+Enter"
            act={
              canStep && !run
                ? () => update({ run: true, reach: Math.max(reach, reachPast(length)) })
                : undefined
            }
          />
          <Action name="Back" keys="B" act={length > 0 ? () => branch(length - 1) : undefined} />
          <Action
            name="Restart"
            keys="0"
            act={
              run || length > 0 ? () => update({ choices: [], run: false, reach: 0 }) : undefined
            }
          />
          {shown > screenful && <Action name="To the end" keys="E" class="quiet" act={toEnd} />}
          <span class="spacer" />
          {!embedded && (
            <>
              <Switch
                label="Fold names"
                checked={scene.fold}
                onChange={(fold) => update({ fold })}
              />
              <button
                type="button"
                class="button quiet"
                aria-pressed={jump}
                aria-keyshortcuts="N"
                onClick={() => update({ jump: !jump })}
              >
                Jump to the normal form
              </button>
            </>
          )}
        </div>
      )}
      {jump && <NormalForm source={source} foldWith={foldWith} />}
      <Outcome of={answer}>
        {(trace) => (
          <>
            {trace.given && (
              <p class="muted small">
                Meaningful steps start from the plain form of <Term object={trace.given} />:
              </p>
            )}
            <Chain label="Trace" count={shown + 1} line={lines(trace)} />
            {shown === trace.steps.length && (
              <Ending
                trace={trace}
                run={asked?.maxSize !== undefined}
                isPlain={asked?.system === 'plain'}
              >
                {ways(trace)}
              </Ending>
            )}
          </>
        )}
      </Outcome>
    </div>
  );
}

/** The least reach at which a run gets beyond this many steps. */
function reachPast(steps: number): number {
  const found = reaches.findIndex((reach) => reach.steps > steps);
  return found < 0 ? reaches.length - 1 : found;
}

function Way({ name, act }: { name: string; act(): void }) {
  return (
    <button type="button" class="button" onClick={act}>
      {name}
    </button>
  );
}

export const view: View = {
  name: 'reduce',
  title: 'Reduce',
  order: 1,
  about: 'Type a term. Click any shaded redex, on any line, to take that step instead.',
  editors: ['source'],
  selectors: ['system', 'strategy'],
  examples,
  component: Reduce,
};
