import { useState } from 'preact/hooks';
import type { Request, Success } from '../../../wasm/protocol/index.js';
import { useRequest } from '../engine/use-request.js';
import { useStage } from '../staging/context.js';
import { Sentence } from '../term/maths.js';
import { Action } from '../ui/action.js';
import { Notice } from '../ui/controls.js';
import { counted, grouped } from '../ui/words.js';
import { BlockSummary } from './blocks.js';

/** On a slide, or in a chain of more lines than this, the reason for a fault may be out of sight. */
const linesInSight = 8;

/** A closing ↛ is checked, though it is no step. */
export const hasArrow = ({ lines }: Pick<Success<'check'>, 'lines'>) =>
  lines.some((one) => one.arrow);

export function Summary({ checked }: { checked: Success<'check'> }) {
  const { verdict, line, reasonRuns, lines, solved, remainingRuns, stepCount: steps } = checked;
  const { embedded } = useStage();
  if (solved) return <Notice kind="good">✓ Solved, in {counted(steps, 'step')}.</Notice>;
  if (checked.blocks) return <BlockSummary checked={checked} />;
  if (verdict === 'valid') {
    if (!hasArrow(checked))
      return (
        <Notice>
          {solved === undefined && 'There is no step, so nothing was checked. '}Begin each step on a
          new line, with an arrow: type -&gt;, ~&gt; or ~=.
        </Notice>
      );
    const few = ['There is no such step.', 'The step is valid.'];
    const all = few[steps] ?? `All ${counted(steps, 'step')} are valid.`;
    return remainingRuns ? (
      <Notice>
        Right so far, in {counted(steps, 'step')}. <Sentence runs={remainingRuns} />
      </Notice>
    ) : (
      <Notice kind="good">✓ {all}</Notice>
    );
  }
  // The editor has already said why a line does not parse.
  if (lines.find((one) => one.verdict === verdict)?.error) return null;
  const valid = lines.filter((one) => one.arrow && one.object && one.verdict === 'valid').length;
  return (
    <Notice kind={verdict === 'wrong' ? 'error' : 'warning'}>
      {verdict === 'wrong' ? `✗ Line ${line} is wrong.` : `Line ${line} is not checked.`}
      <span class={embedded || lines.length > linesInSight ? undefined : 'sr-only'}>
        {' '}
        <Sentence runs={reasonRuns} />
      </span>
      {steps > 1 &&
        ` ${grouped(valid)} of the ${grouped(steps)} steps ${valid === 1 ? 'is' : 'are'} valid.`}
    </Notice>
  );
}

/** A hint is for the text as it stood when it was asked for. */
export function Hint({ request }: { request: Request<'check'> | Request<'attempt'> }) {
  const key = JSON.stringify(request);
  const [askedFor, setAskedFor] = useState('');
  const answer = useRequest(askedFor === key ? { ...request, hint: true, brief: true } : null);
  return (
    <>
      <Action name="Hint" act={() => setAskedFor(key)} />
      <span class="check-hint" role="status">
        <Sentence runs={answer.result?.hintRuns} />
      </span>
    </>
  );
}
