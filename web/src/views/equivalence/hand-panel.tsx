import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { AxiomStep, Decision, Success } from '../../../../wasm/protocol/index.js';
import { Line, Lines } from '../../chain/lines.js';
import { RowLine } from '../../derivation/derivation.js';
import { Morph, mostAnimatedNodes } from '../../derivation/morph.js';
import { axiomRow, bareRow, chainOf, marksAt } from '../../derivation/rows.js';
import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { symbolOf } from '../../reference/names.js';
import type { Scene } from '../../scene.js';
import { useReveal, useStage } from '../../staging/context.js';
import { useIntoView } from '../../staging/into-view.js';
import { Outcome } from '../../staging/outcome.js';
import { type Mark, Term } from '../../term/term.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import { counted } from '../../ui/words.js';
import { current } from './answers.js';
import { MoveList } from './move-list.js';
import { movesRequest, type Pair, useReplay } from './use-replay.js';

function hintText({ verdict, derivation, checked, shortest }: Decision): string {
  if (verdict === 'not-equivalent') return 'No hint can help: no axioms lead to the right side.';
  if (verdict === 'unknown') return 'No way to the right side is known from here.';
  if (!checked) return 'The way that is known from here is too long to follow.';
  if (derivation.length === 0) return 'This is the right side already.';
  const way = `${shortest ? 'The shortest' : 'One'} way from here takes`;
  const first = `Try ${symbolOf(derivation[0].axiom)} on the part that is picked.`;
  return `${first} ${way} ${counted(derivation.length, 'step')}.`;
}

function praise(steps: number, best: Decision | undefined): string {
  if (steps === 0) return 'The two sides are the same already.';
  const reached = `You have reached the right side in ${counted(steps, 'step')}.`;
  const least = best?.checked ? best.derivation.length : steps;
  if (least < steps) return `${reached} It can be done in ${least}.`;
  return best?.shortest ? `${reached} No way is shorter.` : reached;
}

interface Props {
  decision: Success<'equivalent'>;
  /** The engine's own derivation, once it has come. */
  derived?: Decision;
  theory: Pair['theory'];
  scene: Scene;
  onMoves(moves: Scene['moves']): void;
}

export function HandPanel({ decision, derived, theory, scene, onMoves }: Props) {
  const { moves } = scene;
  const { embedded } = useStage();
  useReveal(0);
  const pair = { left: decision.left.text, right: decision.right.text, theory };
  const { results: steps, busy, problem } = useReplay(pair, decision.left.size, moves);
  const first = { ...bareRow(decision.left), side: decision.given.left && 'plain form' };
  const rows = [first, ...steps.map(axiomRow)];
  const { object, origin, after } = rows[steps.length];
  const reached =
    steps.at(-1)?.reaches ?? (derived?.checked === true && derived.derivation.length === 0);

  // What is picked, pointed at or hinted belongs to one line, and lapses with it.
  const here = JSON.stringify([pair, steps.length, object.text]);
  const [state, setState] = useState<{ here: string; node?: number; hint?: boolean }>({ here });
  const [pointed, setPointed] = useState<{ here: string; move?: AxiomStep }>();
  const { node, hint } = state.here === here ? state : { node: undefined, hint: false };
  const draw = object.size <= mostAnimatedNodes;
  const advice = current(
    useRequest(hint ? { op: 'equivalent', ...pair, left: object.text, draw } : null),
  );
  const advised = advice.busy ? undefined : advice.result?.derivation[0];
  const picked = node ?? advised?.moved.before[0] ?? advised?.node;
  // With the hint's result for a goal, the engine says which of the moves reaches it.
  const aim = { ...pair, right: advised?.object.text ?? pair.right };
  const offer = current(
    useRequest(picked === undefined ? null : movesRequest(object, aim, picked)),
  );
  const isAdvised = ({ axiom, reaches }: AxiomStep & { reaches: boolean }) =>
    reaches && axiom === advised?.axiom && offer.asked?.goal === aim.right;

  // The button that was pressed goes away with its list, so the focus moves to the new line.
  const panel = useRef<HTMLDivElement>(null);
  const applied = useRef('');
  const isFresh = applied.current !== '' && applied.current !== here;
  useLayoutEffect(() => {
    if (!isFresh) return;
    applied.current = '';
    panel.current
      ?.querySelector<HTMLElement>('.equivalence-current')
      ?.focus({ preventScroll: true });
  }, [here]);
  const apply = (move: number) => {
    if (offer.busy || picked === undefined) return;
    applied.current = here;
    onMoves([...moves.slice(0, steps.length), { node: picked, move }]);
  };

  const intoView = useIntoView();
  const ask = (asked: { node?: number; hint?: boolean }) => {
    intoView('.equivalence-hand > .outcome');
    setState({ here, ...asked });
  };

  const marks: Mark[] =
    picked === undefined ? after : [{ node: picked, kind: 'picked', own: true }];
  const preview = pointed?.here === here && pointed.move ? axiomRow(pointed.move).before : [];
  const line = (at: number) => (
    <RowLine
      row={rows[at]}
      theory={theory}
      current={at === steps.length && !reached}
      typed={scene.types}
    >
      {at < steps.length ? (
        <Term object={rows[at].object} marks={marksAt(rows, at)} />
      ) : (
        <div key={here} class="equivalence-current" tabIndex={-1}>
          <Morph from={isFresh ? rows[at - 1]?.object : undefined} origin={origin}>
            <Term
              object={object}
              marks={[...marks, ...preview]}
              pickable={!busy}
              onPick={(node) => ask({ hint, node })}
            />
          </Morph>
        </div>
      )}
    </RowLine>
  );
  return (
    <div ref={panel} class="equivalence-hand">
      <div class="toolbar equivalence-tools">
        <Action name="Hint" can={!reached} act={() => ask({ hint: true })} />
        <Action
          name="Back"
          keys="B"
          can={steps.length > 0}
          act={() => onMoves(moves.slice(0, steps.length - 1))}
        />
        <Action name="Restart" keys="0" can={moves.length > 0} act={() => onMoves([])} />
        <span class="spacer" />
        {!embedded && steps.length > 0 && (
          <ExportMenu
            name="derivation"
            scene={scene}
            waiting={busy}
            chain={() => chainOf(rows)}
            coq={() => ({ chain: chainOf(rows), theory })}
          />
        )}
      </div>
      <div class="derivation">
        <Lines label="Your derivation" count={rows.length} line={line} />
      </div>
      {!reached && (
        <div class="equivalence-goal">
          <Lines label="Goal">
            <Line
              label={<span class="muted">goal</span>}
              side={decision.given.right && 'plain form'}
              quiet
            >
              <Term object={decision.right} />
            </Line>
          </Lines>
        </div>
      )}
      {problem && (
        <Notice kind="warning">
          Move {steps.length + 1} could not be made, so the derivation stops before it. {problem}
        </Notice>
      )}
      <div role="status">
        {reached && <p class="notice good">{praise(steps.length, derived)}</p>}
        {!reached && picked === undefined && !hint && (
          <p class="muted">Pick a part of the last line to see the axioms that apply to it.</p>
        )}
        <Outcome of={advice}>{(result) => <p class="notice">{hintText(result)}</p>}</Outcome>
      </div>
      <Outcome of={offer}>
        {({ moves }) => (
          <MoveList
            key={offer.asked?.node}
            moves={moves}
            theory={theory}
            suggested={moves.findIndex(isAdvised)}
            onPoint={(move) => setPointed({ here, move })}
            onApply={apply}
          />
        )}
      </Outcome>
    </div>
  );
}
