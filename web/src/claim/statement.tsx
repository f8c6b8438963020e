import type { ComponentChildren } from 'preact';
import type { Claim, ClaimLine } from '../../../wasm/protocol/index.js';
import { groupSign, spokenArrow, syntaxNames } from '../reference/names.js';
import { toggled } from '../scene.js';
import type { ViewProps } from '../staging/view.js';
import { Maths, Sentence } from '../term/maths.js';
import { Schema } from '../term/schema.js';

/** An arrow of a claim, and what it leads to. */
export function Link({
  line,
  children,
}: {
  line: Pick<ClaimLine, 'arrow' | 'label'>;
  children: ComponentChildren;
}) {
  const signs = line.label.split(',').map(groupSign).filter(Boolean);
  return (
    <span class="claim-link">
      {line.arrow && (
        <span class="law-arrow">
          <span role="img" aria-label={spokenArrow(line.arrow, signs.length > 0)}>
            {line.arrow.replace('→*', '↠')}
          </span>
          <sub>{signs.join(', ')}</sub>{' '}
        </span>
      )}
      {children}{' '}
    </span>
  );
}

/** A claim as the paper would print it, with a switch for each condition. */
export function ClaimStatement({ claim, scene, update }: ViewProps & { claim: Claim }) {
  const { lines, conditions, over, exists, conclusion } = claim;
  return (
    <section class="claim" aria-label="Claim">
      <p class={lines.length > 2 && exists.length === 0 ? 'claim-lines claim-long' : 'claim-lines'}>
        {exists.length > 0 && (
          <span class="claim-link claim-exists">
            there {exists.length > 1 ? 'are' : 'is'} <Maths>{exists.join(', ')}</Maths> with{' '}
          </span>
        )}
        {conclusion && <Schema of={conclusion} />}
        {lines.map((line, at) => (
          <Link key={at} line={line}>
            <Schema of={line} />
          </Link>
        ))}
      </p>
      <p class="claim-conditions">
        <span class="muted">
          for every instance in {syntaxNames[over]}
          {conditions.length > 0 && ' with'}
        </span>
        {conditions.map((condition, at) => (
          <label key={at} class="switch" title="Switch it off to see what it prevents">
            <input
              type="checkbox"
              checked={!scene.without.includes(at)}
              onChange={() => update({ without: toggled(scene.without, at), effort: 0 })}
            />
            <Schema of={condition} />
          </label>
        ))}
      </p>
      {claim.letters && (
        <p class="claim-letters muted small">
          <Sentence runs={claim.lettersRuns} />
        </p>
      )}
    </section>
  );
}
