import { type ComponentChildren, createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { EngineError, Op, Success } from '../../../wasm/protocol/index.js';
import { type Answer, isCurrent } from '../engine/use-request.js';
import { Sentence } from '../term/maths.js';
import { Notice } from '../ui/controls.js';
import { grouped } from '../ui/words.js';
import { useStage } from './context.js';

/** Work that ends sooner than this is not worth a word. */
const patienceMs = 300;

function useSlow(busy: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    if (!busy) return setSlow(false);
    const timer = setTimeout(() => setSlow(true), patienceMs);
    return () => clearTimeout(timer);
  }, [busy]);
  return busy && slow;
}

/** A message may end with the systems or theories to choose from. The page offers a button instead. */
export function Complaint({ error: { message, faultRuns } }: { error: EngineError }) {
  return faultRuns ? <Sentence runs={faultRuns} /> : message;
}

/** Whether every result that a component is drawn within answers the scene as it now stands. */
export const UpToDate = createContext(true);

/** A request's result, with its progress or its failure. A result that is out of date is inert. */
export function Outcome<O extends Op>(props: {
  of: Answer<O>;
  /** Shown after the error's message. */
  remedy?: ComponentChildren;
  /** The view has an editor of its own, which shows the error. */
  isTold?: boolean;
  /** The outcome within it says whether the checker replayed the steps. */
  isOuter?: boolean;
  children(result: Success<O>): ComponentChildren;
}) {
  const { result, error, busy, progress, stopped, stop, retry } = props.of;
  const slow = useSlow(busy);
  const { reported } = useStage();
  const isUpToDate = useContext(UpToDate) && isCurrent(props.of);
  const again = (
    <button type="button" class="button" onClick={retry}>
      Try again
    </button>
  );
  return (
    <>
      {slow && (
        <Notice>
          Working…{' '}
          <span aria-hidden="true">{progress && `${grouped(progress.done)} ${progress.unit}`}</span>
          <button type="button" class="button" onClick={stop}>
            Stop
          </button>
        </Notice>
      )}
      {stopped && <Notice>Stopped before there was an answer.{again}</Notice>}
      {error && !busy && !props.isTold && !reported(error) && (
        <Notice kind="error">
          <Complaint error={error} />
          {error.code === 'internal' ? again : props.remedy}
        </Notice>
      )}
      {result && (
        <div class="outcome" inert={slow || stopped || error !== undefined} aria-busy={busy}>
          <UpToDate.Provider value={isUpToDate}>{props.children(result)}</UpToDate.Provider>
          {result.replayed === false && !props.isOuter && (
            <p class="muted small unreplayed">
              The checker did not replay these steps, since it knows only the built-in rules.
            </p>
          )}
        </div>
      )}
    </>
  );
}
