import type { Law } from '../reference/law.js';
import { symbolOf } from '../reference/names.js';
import { Maths, Prose } from '../term/maths.js';
import { Schema } from '../term/schema.js';
import type { Rulebook } from './rulebook.js';

/** A text's own rule, a line for each case. */
export function OwnRule({ rule }: { rule: Rulebook['rules'][number] }) {
  return (
    <>
      {rule.cases.map(({ left, right, conditions }) => (
        <>
          <p class="law-schema">
            <Schema of={left} />{' '}
            <span class="law-arrow">
              →<sub>{symbolOf(rule.name)}</sub>
            </span>{' '}
            <Schema of={right} />
          </p>
          {conditions.length > 0 && (
            <p class="law-text">
              provided that {conditions.map((each, at) => [at > 0 && ', ', <Schema of={each} />])}
            </p>
          )}
        </>
      ))}
    </>
  );
}

export function OwnContexts({ book }: { book: Rulebook }) {
  return (
    <>
      {book.contexts.map(({ name, written }) => (
        <p key={name} class="law-schema">
          <Schema of={written} />
        </p>
      ))}
    </>
  );
}

/** The two sides and the condition of a built-in rule or axiom. */
export function Schematic({ law }: { law: Law }) {
  return (
    <>
      <p class="law-schema">
        <Maths>{law.left}</Maths>{' '}
        <span class="law-arrow">
          {law.arrow}
          <sub>{symbolOf(law.name)}</sub>
        </span>{' '}
        <Maths>{law.right}</Maths>
      </p>
      {law.when && (
        <p class="law-text">
          provided that <Prose>{law.when}</Prose>
        </p>
      )}
    </>
  );
}

/** All that a text defines, for a reader who does not see the text. */
export function WholeRulebook({ book }: { book: Rulebook }) {
  return (
    <section class="system-rules" aria-label="Rules">
      {book.rules.map((rule) => (
        <OwnRule key={rule.name} rule={rule} />
      ))}
      <OwnContexts book={book} />
      {book.systems.map(({ name, written }) => (
        <p key={name} class="law-text">
          The system <Schema of={written} />
        </p>
      ))}
    </section>
  );
}
