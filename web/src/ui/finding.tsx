import type { ComponentChildren } from 'preact';
import type { Verdict } from '../../../wasm/protocol/index.js';

export type Tone = 'good' | 'bad' | 'open';

export const tones: Record<Verdict, Tone> = {
  equivalent: 'good',
  'not-equivalent': 'bad',
  unknown: 'open',
};

/** The answer to a view's question, above the evidence for it. */
export function Finding(props: {
  tone: Tone;
  title: string;
  /** Follows the title on its line. */
  qualifier?: string;
  children: ComponentChildren;
}) {
  return (
    <div class="finding" data-tone={props.tone} role="status">
      <p>
        <span class="finding-title">{props.title}</span>{' '}
        <span class="muted">{props.qualifier}</span>
      </p>
      <p>{props.children}</p>
    </div>
  );
}
