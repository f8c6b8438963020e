import type { MetaValue, SchemaText } from '../../../wasm/protocol/index.js';
import { groupSign } from '../reference/names.js';
import { runsOf, setRun } from './maths.js';

/** Stands on both sides of a piece that is not set in italic. No schema has one. */
const fence = '\t';

function setPiece(fenced: string) {
  const [role, text] = fenced.split(':');
  if (role === 'label') return <sub>{text.split(',').map(groupSign).join(' ')}</sub>;
  return <span class="schema-word">{text}</span>;
}

/** A schema, a condition or a value, set as the paper sets it. */
export function Schema({ of }: { of: Pick<SchemaText, 'pieces'> }) {
  const notation = of.pieces.map(({ role, text }) =>
    ['context', 'word', 'label'].includes(role) ? `${fence}${role}:${text}${fence}` : text,
  );
  return (
    <span class="maths">
      {runsOf(notation.join('')).map((run) =>
        run.kind === 'plain'
          ? run.text.split(fence).map((part, at) => (at % 2 ? setPiece(part) : part))
          : setRun(run),
      )}
    </span>
  );
}

/** What each metavariable stands for: "t = x, L = □[y\z]". */
export function Assignment({ values }: { values: MetaValue[] }) {
  return (
    <>
      {values.map(({ name, sort, pieces }, at) => (
        <>
          {at > 0 && (at === values.length - 1 ? ' and ' : ', ')}
          <Schema
            of={{
              pieces: [
                { role: sort === 'context' ? 'context' : 'metavariable', text: name },
                { role: 'sign', text: ' = ' },
                ...pieces,
              ],
            }}
          />
        </>
      ))}
    </>
  );
}
