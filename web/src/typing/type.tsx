import { Fragment } from 'preact';
import type { TypeAssignment } from '../../../wasm/protocol/index.js';
import { Maths } from '../term/maths.js';
import { grouped } from '../ui/words.js';

const longestType = 600;
const mostAssignments = 24;

export function Type({ children }: { children: string }) {
  const shown = children.length > longestType ? `${children.slice(0, longestType)}…` : children;
  const parts = shown.split(/(\d+)/);
  return (
    <span class="maths">{parts.map((part, at) => (at % 2 === 1 ? <sub>{part}</sub> : part))}</span>
  );
}

/** `x : A, y : B`, or with the sign `=` a list of abbreviations. */
export function Assignments({ list, sign = ':' }: { list: TypeAssignment[]; sign?: ':' | '=' }) {
  const Name = sign === ':' ? Maths : Type;
  return (
    <>
      {list.slice(0, mostAssignments).map(({ name, type }, at) => (
        <Fragment key={at}>
          {at > 0 && ', '}
          <span class="typing-assignment">
            <Name>{name}</Name> {sign} <Type>{type}</Type>
          </span>
        </Fragment>
      ))}
      {list.length > mostAssignments && ` and ${grouped(list.length - mostAssignments)} more`}
    </>
  );
}
