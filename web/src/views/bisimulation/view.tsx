import { useState } from 'preact/hooks';
import type { Success } from '../../../../wasm/protocol/index.js';
import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { Finding } from '../../square/square.js';
import { useReveal, useStage } from '../../stage/context.js';
import { Prose } from '../../term/maths.js';
import { Notice, Select, Switch } from '../../ui/controls.js';
import { Outcome } from '../../ui/outcome.js';
import { counted } from '../../ui/words.js';
import type { View, ViewProps } from '../view.js';
import { examples } from './examples.js';
import { Ladder } from './ladder.js';
import { ladderOf, type Question, useSquares } from './squares.js';

type Result = Success<'bisimulation'>;

const depths = [1, 2, 3, 4, 5, 6, 8, 10, 20, 50, 100];

function Depth({ scene: { depth }, update }: ViewProps) {
  if (useStage().readOnly) return null;
  return (
    <Select
      label="Depth"
      value={String(depth)}
      options={Object.fromEntries([...depths, depth].map((each) => [each, String(each)]))}
      onChange={(chosen) => update({ depth: Number(chosen) })}
    />
  );
}

function plainNote({ left, right }: Result['given']): string | undefined {
  if (!left && !right) return undefined;
  const which = left && right ? 'both sides' : `the ${left ? 'left' : 'right'} side`;
  return `Meaningful steps start from plain forms, so the top row has that of ${which}.`;
}

function Verdict({ result }: { result: Result }) {
  const { verdict, related, depth, exhaustive, reason, squareCount, counterexample } = result;
  const titles = {
    holds: exhaustive ? 'Holds' : `Holds to depth ${depth}`,
    fails: related === 'equivalent' ? `Fails at depth ${counterexample?.length}` : 'Not related',
    unknown: 'Unknown',
  };
  const tones = { holds: 'good', fails: 'bad', unknown: 'open' } as const;
  return (
    <Finding tone={tones[verdict]} title={titles[verdict]}>
      <Prose>{reason}</Prose>{' '}
      {squareCount > 0 && <span class="muted">{counted(squareCount, 'square')} closed.</span>}
    </Finding>
  );
}

function Board(props: ViewProps & { result: Result; question: Question; isCurrent: boolean }) {
  const { scene, update, result, question, isCurrent } = props;
  const { embedded, reveal } = useStage();
  const [unfold, setUnfold] = useState(false);
  const top = { ...question, left: result.left.text, right: result.right.text, unfold };
  const picks = isCurrent ? scene.squares : [];
  const { results, problem } = useSquares(top, picks);
  const squares = results.slice(0, useReveal(picks.length));

  const stack = JSON.stringify([top.left, top.right, top.theory, top.system, picks]);
  const [drawn, setDrawn] = useState({ stack, candidate: 0 });
  const candidate = drawn.stack === stack ? drawn.candidate : 0;
  const shortest = result.counterexample?.map(({ side, step }) => ({ side, node: step.node }));
  const note = plainNote(result.given);
  const isShown = JSON.stringify(shortest) === JSON.stringify(picks);

  return (
    <>
      {reveal === undefined && (
        <>
          <Verdict result={result} />
          <div class="toolbar bisimulation-controls">
            {shortest && (
              <button
                type="button"
                class="button primary"
                aria-disabled={isShown}
                onClick={() => update({ squares: shortest })}
              >
                Show the counterexample
              </button>
            )}
            <button
              type="button"
              class="button"
              aria-disabled={picks.length === 0}
              aria-keyshortcuts="B"
              onClick={() => update({ squares: picks.slice(0, problem ? results.length : -1) })}
            >
              Back
            </button>
            <Depth scene={scene} update={update} />
            <span class="spacer" />

            {top.system === 'meaningful' && (
              <Switch label="Show plain steps" checked={unfold} onChange={setUnfold} />
            )}
            {!embedded && (
              <ExportMenu
                name="square"
                scene={scene}
                ladder={() => ladderOf(top, result.related, squares, candidate)}
              />
            )}
          </div>
          {note && <p class="muted small">{note}</p>}
        </>
      )}
      <Ladder
        types={scene.types}
        top={top}
        related={result.related}
        squares={squares}
        candidate={candidate}
        onCandidate={(chosen) => setDrawn({ stack, candidate: chosen })}
        onPick={(row, pick) => isCurrent && update({ squares: [...picks.slice(0, row), pick] })}
      />
      {problem && (
        <Notice kind="warning">
          Square {results.length + 1} cannot be drawn. {problem}
        </Notice>
      )}
    </>
  );
}

function Bisimulation({ scene, update }: ViewProps) {
  const { source: left, right, theory, system, depth } = scene;
  const answer = useRequest({
    op: 'bisimulation',
    left,
    right,
    theory,
    system,
    depth,
    maxSquares: 0,
  });
  const { asked } = answer;
  const isCurrent =
    asked?.left === left &&
    asked.right === right &&
    asked.theory === theory &&
    asked.system === system;
  return (
    <>
      {(answer.stopped || answer.error?.code === 'bad-request') && (
        <Depth scene={scene} update={update} />
      )}
      <Outcome of={answer}>
        {(result) =>
          asked && (
            <Board
              scene={scene}
              update={update}
              result={result}
              question={{
                left,
                right,
                theory: asked.theory,
                system: asked.system,
                depth: result.depth,
              }}
              isCurrent={isCurrent}
            />
          )
        }
      </Outcome>
    </>
  );
}

export const view: View = {
  name: 'bisimulation',
  title: 'Bisimulation',
  order: 4,
  about: 'Can each step of one term be answered by one step of the other, with equivalent results?',
  editors: ['source', 'right'],
  selectors: ['theory', 'system'],
  examples,
  component: Bisimulation,
};
