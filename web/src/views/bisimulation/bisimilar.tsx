import type { Bisimilarity } from '../../../../wasm/protocol/index.js';
import { Play } from '../../claim/play.js';
import { Sentence } from '../../term/maths.js';

/** What the verdict adds, for a pair that its theory does not relate. */
export const asides: Record<Bisimilarity['verdict'], string> = {
  holds: 'They are bisimilar all the same.',
  fails: 'Nor are they bisimilar.',
  unknown: 'Whether they are bisimilar is unknown.',
};

/** Whether the steps of a pair match, with no theory to relate the results. */
export function Bisimilar({ of, system }: { of: Bisimilarity; system: string }) {
  return (
    <section class="square-evidence" aria-label="Bisimilarity">
      <h2 class="heading">With no theory</h2>
      <p>
        <Sentence runs={of.reasonRuns} />
      </p>
      {of.play && <Play squares={of.play} system={system} />}
    </section>
  );
}
