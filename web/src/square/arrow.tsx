import type { ComponentChildren } from 'preact';
import { spokenArrow } from '../reference/names.js';

/** One step, a meaningful step, or any number of steps. */
export type ArrowKind = 'step' | 'meaningful' | 'many';

const signs: Record<ArrowKind, string> = { step: '→', meaningful: '⇝', many: '↠' };

// The tip is at the origin, and 16 units are one em.
const head = (y: number) => `M-4 ${y - 6}Q-1 ${y - 4} 0 ${y}Q1 ${y - 4} 4 ${y - 6}`;
const squiggle = `M0-44v4q5 2.5 0 5${'t0 5'.repeat(5)}V0`;
const cross = 'M-6-18L6-28';

interface Props {
  kind: ArrowKind;
  /** There is no such step. */
  crossed?: boolean;
  /** The step that a claim asks for, and that was not found. */
  sought?: boolean;
  /** Its label. */
  children?: ComponentChildren;
}

/** A side of a square, which stretches to the height that it is given. */
export function Arrow({ kind, crossed, sought, children }: Props) {
  const isWavy = kind === 'meaningful';
  const parts = [head(0), kind === 'many' && head(-4.5), isWavy && squiggle, crossed && cross];
  return (
    <div
      class="square-arrow"
      data-kind={kind}
      data-crossed={crossed || undefined}
      data-sought={sought || undefined}
    >
      <div class="square-shaft">
        <svg
          role="img"
          aria-label={
            crossed
              ? 'has no step'
              : sought
                ? 'would have to reduce to'
                : spokenArrow(signs[kind], kind !== 'many')
          }
        >
          {!isWavy && <line y2="100%" />}
          <svg y="100%" width="1em" height="1em" viewBox="0 0 16 16" aria-hidden="true">
            <path d={parts.filter(Boolean).join('')} />
          </svg>
        </svg>
      </div>
      <div class="square-label">{children}</div>
    </div>
  );
}
