import type { ComponentChildren } from 'preact';
import type { Naming, Sequel, Success } from '../../../../wasm/protocol/index.js';
import { listedSymbols } from '../../reference/names.js';
import { systemRow, takesPlainSteps } from '../../reference/table.js';
import { Sentence } from '../../term/maths.js';
import { counted, grouped } from '../../ui/words.js';

type Trace = Success<'trace'>;

/** What a result is called, as the end of a sentence. */
export function Called({ of: { calledRuns } }: { of: Naming }) {
  return calledRuns ? (
    <>
      :{' '}
      <b class="reduce-called">
        <Sentence runs={calledRuns} />
      </b>
    </>
  ) : null;
}

export const stillApplies = ({ rules }: Sequel) => ` ${listedSymbols(rules)} would still apply.`;

export const isFinished = ({ status }: Trace) => status.endsWith('normal');

/** Why the trace ends where it does. `run`: it was left to the strategy, not stepped by hand. */
function reason({ status, steps, repeats, limit }: Trace, run: boolean, system: string): string {
  const isPlain = takesPlainSteps(system);
  const byValue = systemRow(system).waitsForValues ? ' by value' : '';
  const after = steps.length > 0 ? ` after ${counted(steps.length, 'step')}` : '';
  switch (status) {
    case 'normal':
      return `${isPlain ? 'Plain' : 'Normal'} form${after}`;
    case 'head-normal':
      return `Head normal form${byValue}${after}`;
    case 'weak-head-normal':
      return `Weak head normal form${byValue}${after}`;
    case 'weak-normal':
      return `Call by value ends${after}`;
    case 'cycle': {
      const earlier = repeats ? `line (${grouped(repeats)})` : 'the first line';
      return `A cycle: line (${grouped(steps.length)}) repeats ${earlier}`;
    }
    case 'size-limit':
      return `Stopped at ${limit === 'rules' ? 'a limit on the text’s rules' : 'the size limit'}${after}`;
    case 'step-limit':
      if (run) return `Stopped at the step limit${after}`;
      return `${steps.length > 0 ? `${counted(steps.length, 'step')}. ` : ''}Click a boxed part to take its step`;
  }
}

export function Ending(props: {
  trace: Trace;
  run: boolean;
  system: string;
  /** It stands above the trace, whose end may be far away. */
  isAhead?: boolean;
  /** The ways to go on. */
  children: ComponentChildren;
}) {
  const { trace, isAhead } = props;
  const leavesRedexes = isFinished(trace) && trace.status !== 'normal';
  return (
    <p class={`${isAhead ? 'reduce-result' : 'reduce-ending'} ${trace.status}`}>
      <span role={isAhead ? undefined : 'status'}>
        {reason(trace, props.run, props.system)}
        <Called of={trace} />.{leavesRedexes && ' Redexes remain, but this strategy leaves them.'}
        {trace.reason && ` ${trace.reason}`}
        {trace.sequel && stillApplies(trace.sequel)}
      </span>
      {props.children}
    </p>
  );
}
