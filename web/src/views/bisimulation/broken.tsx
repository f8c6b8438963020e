import type { Candidate, Side, Theory } from '../../../../wasm/protocol/index.js';
import { Label } from '../../chain/label.js';
import { Line, Lines } from '../../chain/lines.js';
import { ownMarks } from '../../derivation/rows.js';
import { systemRow } from '../../reference/table.js';
import { Band, Rung } from '../../square/square.js';
import { Sentence } from '../../term/maths.js';
import { Term } from '../../term/term.js';
import { otherSide, type Square, stepOf } from './squares.js';

const faults = (candidate: Candidate | undefined, side: Side) =>
  ownMarks(candidate?.marks?.[side] ?? [], 'wrong');

/** The bottom row of a square that does not close, with one of its candidates. */
export function BrokenRow(props: { square: Square; theory: Theory; candidate: number }) {
  const { square, theory, candidate } = props;
  const tried = square.candidates?.[candidate];
  const corner = (side: Side) => {
    const step = stepOf(square, side, candidate);
    if (!step) return <span class="square-missing">no step</span>;
    return <Term object={step.object} marks={faults(tried, side)} />;
  };
  return (
    <Band kind="row" cell={corner}>
      {tried && <Rung theory={theory} verdict={tried.verdict} />}
    </Band>
  );
}

interface Props {
  square: Square;
  system: string;
  shown: number;
  onShow(candidate: number): void;
}

/** Each step of the side that had to answer, and why it does not close the square. */
export function Candidates({ square, system, shown, onShow }: Props) {
  const { candidates = [] } = square;
  const side = otherSide(square.side);
  const title = `${candidates.length === 1 ? 'The only step' : 'The steps'} of the ${side}`;
  const line = (at: number) => {
    const { step, verdict, reasonRuns } = candidates[at];
    const choice = (
      <button
        type="button"
        class="button quiet"
        aria-pressed={at === shown}
        onClick={() => onShow(at)}
      >
        Draw
      </button>
    );
    return (
      <Line
        arrow={systemRow(system).arrow}
        label={<Label name={step.rule} why={step.whyRuns} />}
        side={candidates.length > 1 ? choice : undefined}
        note={
          <>
            {verdict === 'unknown' && 'Undecided. '}
            <Sentence runs={reasonRuns} />
          </>
        }
      >
        <Term object={step.object} marks={faults(candidates[at], side)} />
      </Line>
    );
  };
  return (
    <section class="square-evidence" aria-label="Candidates">
      <h2 class="heading">{title}</h2>
      <Lines label={title} count={candidates.length} line={line} />
    </section>
  );
}
