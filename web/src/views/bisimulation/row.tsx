import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Side } from '../../../../wasm/protocol/index.js';
import { useRemembered } from '../../engine/use-remembered.js';
import type { Stepping } from '../../reference/table.js';
import type { Which } from '../../scene.js';
import { Band } from '../../square/square.js';
import { type Mark, Term } from '../../term/term.js';
import { useSites } from '../../term/use-sites.js';
import type { Pick, Question } from './squares.js';

interface CornerProps {
  text: string;
  rules: Stepping;
  marks: Mark[];
  /** Whether the keyboard's focus moves here. */
  follows: boolean;
  onPick(node: number, which?: Which): void;
  onPoint(node: number | null, which?: Which): void;
}

function Corner({ text, rules, marks, follows, onPick, onPoint }: CornerProps) {
  const found = useSites(text, rules);
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!follows || !found) return;
    const redex = element.current?.querySelector<HTMLElement>('[data-tag]');
    (redex ?? element.current?.closest('.square-row')?.querySelector('button'))?.focus();
  }, [follows, found]);
  return (
    <div ref={element}>
      <Term
        object={found?.start ?? { text }}
        awaitsTree
        sites={found?.sites}
        marks={marks}
        onPick={onPick}
        onPoint={(node, which) => onPoint(found?.sites.length ? node : null, which)}
      />
    </div>
  );
}

interface Props {
  question: Question;
  marks(side: Side): Mark[];
  follows?: Side;
  onPick(pick: Pick): void;
  /** The rung. */
  children: ComponentChildren;
}

/** Two corners whose redexes can be clicked. Pointing at one lights up its partner. */
export function Row({ question, marks, follows, onPick, children }: Props) {
  const [pointed, setPointed] = useState<Pick | null>(null);
  const preview = useRemembered(pointed && { op: 'square', ...question, ...pointed, brief: true });
  const corner = (side: Side) => {
    const partner = pointed?.side === side ? undefined : preview?.partner;
    return (
      <Corner
        text={question[side]}
        rules={question}
        marks={partner ? [...marks(side), { node: partner.node, kind: 'lit' }] : marks(side)}
        follows={follows === side}
        onPick={(node, which) => onPick({ side, node, ...which })}
        onPoint={(node, which) => setPointed(node === null ? null : { side, node, ...which })}
      />
    );
  };
  return (
    <Band kind="row" cell={corner}>
      {children}
    </Band>
  );
}
