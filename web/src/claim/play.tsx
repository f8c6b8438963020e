import type { Side, Square } from '../../../wasm/protocol/index.js';
import { Label } from '../chain/label.js';
import { systemRow } from '../reference/table.js';
import { sides } from '../scene.js';
import { Arrow } from '../square/arrow.js';
import { Band, cornerMarks, Figure } from '../square/square.js';
import { Term } from '../term/term.js';

const stepOf = (square: Square | undefined, side: Side) =>
  side === square?.side ? square.step : square?.partner;

/** Why two objects are not bisimilar: steps down both sides, until one side has no answer. */
export function Play({ squares, system }: { squares: Square[]; system: string }) {
  const kind = systemRow(system).takesPlainForms ? 'meaningful' : 'step';
  const objectAt = (row: number, side: Side) =>
    row === 0 ? squares[0][side] : stepOf(squares[row - 1], side)?.object;
  const rows = Array.from({ length: squares.length + 1 }, (_, row) => row);
  const corner = (row: number, side: Side) => {
    const object = objectAt(row, side);
    const marks = cornerMarks(stepOf(squares[row - 1], side), stepOf(squares[row], side));
    return object ? <Term {...{ object, marks }} /> : <span class="square-missing">no step</span>;
  };
  const arrow = (row: number, side: Side) => {
    const step = stepOf(squares[row], side);
    return (
      <Arrow kind={kind} crossed={!step}>
        {step && <Label name={step.rule} why={step.whyRuns} />}
      </Arrow>
    );
  };
  return (
    <Figure
      label="Steps that cannot be matched"
      texts={rows.flatMap((row) => sides.map((side) => objectAt(row, side)?.text ?? ''))}
    >
      {rows.map((row) => (
        <>
          <Band kind="row" cell={(side) => corner(row, side)}>
            {row < squares.length && (
              <span class="square-sign claim-apart" role="img" aria-label="is not bisimilar to">
                ≁
              </span>
            )}
          </Band>
          {row < squares.length && <Band kind="sides" cell={(side) => arrow(row, side)} />}
        </>
      ))}
    </Figure>
  );
}
