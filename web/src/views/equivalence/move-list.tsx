import { useState } from 'preact/hooks';
import type { AxiomStep, Theory } from '../../../../wasm/protocol/index.js';
import { Label } from '../../chain/label.js';
import { axiomRow } from '../../derivation/rows.js';
import { spokenName } from '../../reference/names.js';
import { Term } from '../../term/term.js';
import { grouped } from '../../ui/words.js';

const firstFew = 8;

interface Props {
  moves: AxiomStep[];
  theory: Theory;
  /** The place in `moves` of the one that a hint names, or -1. */
  suggested: number;
  onPoint(move: AxiomStep | undefined): void;
  onApply(move: number): void;
}

function Group({ axiom, ...props }: Props & { axiom: string }) {
  const { moves, theory, suggested, onPoint, onApply } = props;
  const [most, setMost] = useState(firstFew);
  const all = [...moves.keys()].filter((index) => moves[index].axiom === axiom);
  const shown = all.filter((index, at) => at < most || index === suggested);
  return (
    <li class="equivalence-axiom">
      <div>
        <Label name={axiom} theory={theory} />
      </div>
      <ul aria-label={`Where ${spokenName(axiom)} leads`}>
        {shown.map((index) => (
          <li key={index}>
            <button
              type="button"
              class="item equivalence-move"
              onPointerEnter={() => onPoint(moves[index])}
              onPointerLeave={() => onPoint(undefined)}
              onFocus={() => onPoint(moves[index])}
              onBlur={() => onPoint(undefined)}
              onClick={() => onApply(index)}
            >
              <span class="sr-only">Apply {spokenName(axiom)}: </span>
              <Term object={moves[index].object} marks={axiomRow(moves[index]).after} />
              {index === suggested && <span class="equivalence-suggested">hint</span>}
            </button>
          </li>
        ))}
        {shown.length < all.length && (
          <li>
            <button type="button" class="button quiet" onClick={() => setMost(4 * most)}>
              Show more of these {grouped(all.length)}
            </button>
          </li>
        )}
      </ul>
    </li>
  );
}

/** The axioms that apply at a place, each with every object that it can lead to. */
export function MoveList(props: Props) {
  const axioms = [...new Set(props.moves.map(({ axiom }) => axiom))];
  if (axioms.length === 0) return <p class="muted">No axiom applies here. Pick another part.</p>;
  return (
    <ul class="equivalence-moves derivation" aria-label="Axioms that apply here">
      {axioms.map((axiom) => (
        <Group key={axiom} axiom={axiom} {...props} />
      ))}
    </ul>
  );
}
