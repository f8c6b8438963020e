import type { Side, Step } from '../../../../wasm/protocol/index.js';
import { Label } from '../../chain/label.js';
import { systemRow } from '../../reference/table.js';
import { Arrow } from '../../square/arrow.js';
import { Band, cornerMarks } from '../../square/square.js';
import { Term } from '../../term/term.js';
import { counted } from '../../ui/words.js';
import { type Square, stepOf } from './squares.js';

/** A meaningful step as the paper draws it: the real step, its result, and the plain steps. */
function Unfolded({ steps: [real, ...plain] }: { steps: Step[] }) {
  return (
    <>
      <Arrow kind="step">
        <Label name={real.rule} why={real.whyRuns} />
      </Arrow>
      {plain.length > 0 && (
        <>
          <div class="square-between">
            <Term object={real.object} marks={cornerMarks(real, undefined)} />
          </div>
          <Arrow kind="many">
            <span class="muted">{counted(plain.length, 'plain step')}</span>
          </Arrow>
        </>
      )}
    </>
  );
}

/** The two arrows of a square. */
export function Sides(props: { square: Square; system: string; candidate: number }) {
  const { square, system, candidate } = props;
  const kind = systemRow(system).takesPlainForms ? 'meaningful' : 'step';
  const side = (which: Side) => {
    const step = stepOf(square, which, candidate);
    if (!step) return <Arrow kind={kind} crossed />;
    if (step.unfolded) return <Unfolded steps={step.unfolded} />;
    return (
      <Arrow kind={kind}>
        <Label name={step.rule} why={step.whyRuns} />
      </Arrow>
    );
  };
  return <Band kind="sides" cell={side} />;
}
