import type { ComponentChildren } from 'preact';

/** A replacement's target; an explicit operator's opening; any other square bracket. */
const signs = /(\^[^\s⟧}]+ ?|\[(?=[^\s[\]\\]+\\)|[[\]⟦⟧])/u;

/** Sets a string as mathematics, by its look alone: for schemas, and for text without a tree. */
export function Maths({ children }: { children: string }) {
  const parts = children.split(signs);
  const opened: boolean[] = [];
  const set = (part: string, at: number): ComponentChildren => {
    if (at % 2 === 0) return part;
    if (part[0] === '^')
      return [
        <span class="unseen">^</span>,
        <sup>{part.slice(1).trim()}</sup>,
        <span class="unseen"> </span>,
      ];
    if (part === '[') opened.push(/^[^\s\\]+\\/u.test(parts[at + 1]));
    const isExplicit = part === '[' ? opened.at(-1) : part === ']' ? opened.pop() : true;
    return isExplicit ? <span class="explicit">{part}</span> : part;
  };
  return <span class="maths">{parts.map(set)}</span>;
}

/** Text in which whatever stands between dollar signs is mathematics. */
export function Prose({ children }: { children: string }) {
  return (
    <>{children.split('$').map((part, at) => (at % 2 === 1 ? <Maths>{part}</Maths> : part))}</>
  );
}
