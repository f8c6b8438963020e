import type { ComponentChildren } from 'preact';
import type { Success } from '../../../../wasm/protocol/index.js';
import { useRemembered } from '../../engine/use-remembered.js';
import { longestDrawn } from '../../term/draw.js';
import { counted, grouped } from '../../ui/words.js';

type Trace = Success<'trace'>;

/** What an object encodes, as the end of a sentence. */
export function encoded({ numeral, boolean }: { numeral?: number; boolean?: boolean }): string {
  const readings = [
    ...(numeral === undefined ? [] : [`the numeral ${grouped(numeral)}`]),
    ...(boolean === undefined ? [] : [`the boolean ${boolean}`]),
  ];
  return readings.length > 0 ? `: ${readings.join(', and also ')}` : '';
}

export const isFinished = ({ status }: Trace) => status.endsWith('normal');

/** Why the trace ends where it does. `run`: it was left to the strategy, not stepped by hand. */
export function reason({ status, steps, repeats }: Trace, run: boolean, isPlain: boolean): string {
  const after = steps.length > 0 ? ` after ${counted(steps.length, 'step')}` : '';
  switch (status) {
    case 'normal':
      return `${isPlain ? 'Plain' : 'Normal'} form${after}`;
    case 'head-normal':
      return `Head normal form${after}. Redexes remain, but this strategy leaves them`;
    case 'weak-head-normal':
      return `Weak head normal form${after}. Redexes remain, but this strategy leaves them`;
    case 'cycle': {
      const earlier = repeats ? `line (${grouped(repeats)})` : 'the first line';
      return `A cycle: line (${grouped(steps.length)}) repeats ${earlier}`;
    }
    case 'size-limit':
      return `Stopped at the size limit${after}`;
    case 'step-limit':
      if (run) return `Stopped at the step limit${after}`;
      return `${steps.length > 0 ? `${counted(steps.length, 'step')}. ` : ''}Click a redex to contract it`;
  }
}

export function Ending(props: {
  trace: Trace;
  run: boolean;
  isPlain: boolean;
  /** The ways to go on. */
  children: ComponentChildren;
}) {
  const { trace } = props;
  const { text } = trace.steps.at(-1)?.object ?? trace.start;
  const isRead = trace.status === 'normal' && text.length <= longestDrawn;
  const reading = useRemembered(isRead ? { op: 'parse', source: text, brief: true } : null);
  return (
    <p class={`reduce-ending ${trace.status}`}>
      <span role="status">
        {reason(trace, props.run, props.isPlain)}
        {reading && encoded(reading)}.
      </span>
      {props.children}
    </p>
  );
}
