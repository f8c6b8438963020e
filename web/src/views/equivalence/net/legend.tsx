import type { JSX } from 'preact';
import { Prose } from '../../../term/maths.js';
import { Edge, Node } from './drawing.js';
import type { Layout, Link } from './layout.js';

const edges: [Link['kind'], string][] = [
  ['wire', 'wire, the way to a result'],
  ['target', 'target of a replacement'],
  ['argument', 'argument, in its box'],
  ['variable', 'variable, to its binder'],
];

const points = [
  { x: 1, y: 8 },
  { x: 29, y: 8 },
];

/** Explains whatever the pictures use. */
export function Legend({ layouts }: { layouts: Layout[] }) {
  const kinds = new Set(layouts.flatMap(({ links }) => links.map(({ kind }) => kind)));
  const roles = new Set(layouts.flatMap(({ figures }) => figures.map(({ role }) => role)));
  const root = { role: 'root' as const, node: 0, left: 15, right: 15, top: 8, bottom: 8 };
  const entry = (key: string, text: string, sample: JSX.Element) => (
    <li key={key}>
      <svg viewBox="0 0 33 16" aria-hidden="true">
        {sample}
      </svg>
      <Prose>{text}</Prose>
    </li>
  );
  return (
    <ul class="net-legend" aria-label="Legend">
      {roles.has('root') && entry('root', 'result', <Node figure={root} name="" faulty={false} />)}
      {roles.has('name') &&
        entry(
          'name',
          'free name',
          <path d="M8 4h16m-8 0v10" stroke="var(--ink)" stroke-width={1.7} />,
        )}
      {edges
        .filter(([kind]) => kinds.has(kind))
        .map(([kind, text]) => entry(kind, text, <Edge kind={kind} points={points} />))}
    </ul>
  );
}
