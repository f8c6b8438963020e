import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { systemNames, theoryNames } from '../../reference/names.js';
import { isBuiltIn, systemRow, takesEta, theories } from '../../reference/table.js';
import { rulesFromOf, textWithRules } from '../../rules/rulebook.js';
import { type Scene, unclicked } from '../../scene.js';
import { useReveal, useStage } from '../../staging/context.js';
import { useIntoView } from '../../staging/into-view.js';
import { Outcome } from '../../staging/outcome.js';
import { inSystem, SystemRemedy } from '../../staging/systems.js';
import type { View, ViewProps } from '../../staging/view.js';
import { Sentence } from '../../term/maths.js';
import { Action } from '../../ui/action.js';
import { Notice, Select, Switch } from '../../ui/controls.js';
import { Finding } from '../../ui/finding.js';
import { counted } from '../../ui/words.js';
import { Assumed } from './assumed.js';
import { asides, Bisimilar } from './bisimilar.js';
import { examples } from './examples.js';
import { Given } from './given.js';
import { Ladder } from './ladder.js';
import { Pairing } from './pairing.js';
import { hasStandIns, ladderOf, type Question, type Result, useSquares } from './squares.js';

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

function failure({ related, topRelated, counterexample }: Result): string {
  if (related === 'not-equivalent') return 'Not related';
  return topRelated === 'equivalent' ? `Fails at depth ${counterexample?.length}` : 'Fails';
}

function Verdict({ result }: { result: Result }) {
  const { verdict, related, depth, exhaustive, reasonRuns, squareCount } = result;
  const titles = {
    holds: exhaustive ? 'Holds' : `Holds to depth ${depth}`,
    fails: failure(result),
    unknown: 'Unknown',
  };
  const tones = { holds: 'good', fails: 'bad', unknown: 'open' } as const;
  const isOfPlainForms = hasStandIns(result) && related !== 'not-equivalent';
  return (
    <Finding
      tone={tones[verdict]}
      title={titles[verdict]}
      qualifier={isOfPlainForms ? 'for the plain forms' : undefined}
    >
      <Sentence runs={reasonRuns} /> {result.bisimilar && `${asides[result.bisimilar.verdict]} `}
      {squareCount > 0 && <span class="muted">{counted(squareCount, 'square')} closed.</span>}
    </Finding>
  );
}

function Board(props: ViewProps & { result: Result; question: Question; isCurrent: boolean }) {
  const { scene, update, result, question, isCurrent } = props;
  const { embedded, reveal } = useStage();
  const top = {
    ...question,
    left: result.left.text,
    right: result.right.text,
    unfold: scene.detail,
  };
  const shortest = result.counterexample?.map(({ side, step }) => ({
    side,
    node: step.node,
    rule: step.rule,
    ...(step.match ? { match: step.match } : {}),
  }));
  // A counterexample shows at once, unless a presenter or the tour is leading up to it.
  const offered = reveal === undefined && !scene.tour ? (shortest ?? []) : [];
  const picks = !isCurrent ? [] : scene.squares.length > 0 ? scene.squares : offered;
  const { results, problem, busy } = useSquares(top, picks);
  const squares = results.slice(0, useReveal(picks.length));
  const candidate =
    scene.candidate < (squares.at(-1)?.candidates?.length ?? 0) ? scene.candidate : 0;
  const intoView = useIntoView();
  const stack = (chosen: Scene['squares']) => {
    if (chosen.length > 0) intoView('.square + .square-caption');
    update({ squares: chosen, edges: null, candidate: 0 });
  };
  const isShown =
    shortest?.length === picks.length &&
    shortest.every(
      ({ side, node, rule, match = 0 }, row) =>
        match === (picks[row].match ?? 0) &&
        side === picks[row].side &&
        node === picks[row].node &&
        rule === (picks[row].rule ?? results[row]?.step.rule),
    );

  return (
    <>
      <Pairing scene={scene} update={update} asked={question} />
      {reveal === undefined && (
        <>
          <Verdict result={result} />
          <div class="toolbar bisimulation-controls">
            <Action
              name="Back"
              keys="B"
              can={scene.squares.length > 0}
              act={() => stack(picks.slice(0, problem ? results.length : -1))}
            />
            {shortest && (
              <Action name="Show the counterexample" can={!isShown} act={() => stack(shortest)} />
            )}
            <Depth scene={scene} update={update} />
            <span class="spacer" />
            {systemRow(top.system).takesPlainForms && (
              <Switch
                label="Show plain steps"
                checked={scene.detail}
                onChange={(detail) => update({ detail })}
              />
            )}
            {!embedded && (
              <ExportMenu
                name="square"
                scene={scene}
                waiting={busy}
                ladder={() => ladderOf(top, result, squares, candidate)}
              />
            )}
          </div>
        </>
      )}
      <Ladder
        types={scene.types}
        top={top}
        related={result.topRelated}
        squares={squares}
        candidate={candidate}
        edges={scene.edges}
        update={update}
        onPick={(row, pick) => isCurrent && stack([...picks.slice(0, row), pick])}
      >
        {reveal === undefined && hasStandIns(result) && (
          <Given result={result} theory={top.theory} />
        )}
      </Ladder>
      {reveal === undefined && result.bisimilar && (
        <Bisimilar of={result.bisimilar} system={top.system} />
      )}
      {problem && (
        <Notice kind="warning">
          Square {results.length + 1} cannot be drawn. {problem}
        </Notice>
      )}
    </>
  );
}

/** For a pair that is outside its theory or its system: the theory's own system, or else ≃. */
function Remedy({ scene, update }: ViewProps) {
  if (useStage().readOnly) return null;
  if (scene.eta && !takesEta(scene.system)) return <SystemRemedy scene={scene} update={update} />;
  const theory = theories[scene.theory].system === scene.system ? 'structural' : scene.theory;
  const { system } = theories[theory];
  const name = theory === scene.theory ? systemNames[system] : theoryNames[theory];
  return (
    <Action
      name={`Switch to ${name}`}
      act={() => update({ ...unclicked, theory, ...inSystem(scene, system) })}
    />
  );
}

function Bisimulation({ scene, update }: ViewProps) {
  const { source: left, right, theory, system, eta, depth } = scene;
  const answer = useRequest({
    op: 'bisimulation',
    left,
    right,
    theory,
    system,
    eta,
    rulesFrom: rulesFromOf(scene),
    depth,
    maxSquares: 0,
  });
  const { asked } = answer;
  const isCurrent =
    asked?.left === left &&
    asked.right === right &&
    asked.theory === theory &&
    asked.system === system &&
    asked.eta === eta;
  return (
    <>
      {(answer.stopped || answer.error?.code === 'bad-request') && (
        <Depth scene={scene} update={update} />
      )}
      <Outcome
        of={answer}
        remedy={answer.error?.code === 'wrong-calculus' && <Remedy scene={scene} update={update} />}
      >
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
                system: asked.system ?? system,
                eta: asked.eta,
                rulesFrom: asked.rulesFrom,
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
  group: 'Two terms',
  order: 5,
  about: 'Can each step of one term be answered by one step of the other, with equivalent results?',
  editors: ['source', 'right'],
  selectors: ['theory', 'system', 'assumption'],
  examples,
  // Squares already stacked belong to the system that they were stacked in.
  receive: (scene) =>
    scene.squares.length > 0 || scene.assume || (!isBuiltIn(scene.system) && textWithRules(scene))
      ? {}
      : inSystem(scene, theories[scene.theory].system),
  component: (props) => (props.scene.assume ? <Assumed {...props} /> : <Bisimulation {...props} />),
};
