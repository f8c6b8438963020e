import type { Law } from '../reference/law.js';
import { Schematic } from '../rules/statements.js';
import { Prose } from '../term/maths.js';

export function Statement({ law }: { law: Law }) {
  return (
    <>
      <Schematic law={law} />
      <p class="law-text muted">
        <Prose>{law.gloss}</Prose>
        {law.number && ` In the paper’s list it is ${law.number}.`}
      </p>
    </>
  );
}
