import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Offer, Request } from '../../../../wasm/protocol/index.js';
import { ChainEditor } from '../../checking/chain-editor.js';
import { CheckedLines } from '../../checking/lines.js';
import { Hint, Summary } from '../../checking/summary.js';
import { isCurrent, useRequest } from '../../engine/use-request.js';
import { symbolOf } from '../../reference/names.js';
import { blankScene } from '../../scene.js';
import { Outcome } from '../../staging/outcome.js';
import { Maths } from '../../term/maths.js';
import { Action } from '../../ui/action.js';
import type { AnswerProps } from './answer.js';
import { Question } from './parts.js';

/** Past this, a list of axiom steps is no help. */
const mostOffered = 8;

export const firstStep = 'An arrow, then the first step’s result';

/** One exercise being solved, by clicks that add lines to the same text that is typed. */
export function Attempt(props: AnswerProps) {
  const { sheet, exercise, text: chain, onChange, onOpen, onNext } = props;
  const { name, theory, hints } = exercise;
  const request: Request<'attempt'> = { op: 'attempt', sheet, name, source: chain };
  const answer = useRequest(request);
  const { result } = answer;
  const offers = result?.offers ?? [];
  const redexes = offers.filter(({ handle }) => handle !== undefined);
  // A site's `match` is its place among the offers, since one rule may have several at a node.
  const sites = redexes.map(({ label, node, handle = node }, match) => ({
    node,
    handle,
    rule: label,
    match,
  }));
  const axioms = offers.filter(({ handle }) => handle === undefined).slice(0, mostOffered);

  // A click takes its own button away, and the focus must not go with it.
  const steps = useRef<HTMLDivElement>(null);
  const wasClicked = useRef(false);
  useLayoutEffect(() => {
    if (wasClicked.current) steps.current?.focus({ preventScroll: true });
    wasClicked.current = false;
  }, [result]);

  const take = (offer?: Offer) => {
    if (!offer || !isCurrent(answer)) return;
    wasClicked.current = true;
    onChange(`${chain.trimEnd()}\n${offer.line}`.replace(/^\n/, ''));
  };
  const last = result?.lines.at(-1);
  const takeBack = () => onChange(chain.slice(0, last?.from).trimEnd());
  const isInEditor = answer.error?.code === 'syntax' && answer.error.field === 'source';
  return (
    <>
      <Question exercise={exercise} />
      {!isInEditor && (
        <Outcome of={answer}>
          {(checked) => (
            <div ref={steps} tabIndex={-1} class="sheet-steps">
              <CheckedLines
                lines={checked.lines}
                scene={{ ...blankScene, theory }}
                sites={sites}
                onPick={(node, which) =>
                  take(
                    which ? redexes[which.match ?? 0] : redexes.find((each) => each.node === node),
                  )
                }
              />
              {axioms.map((offer) => (
                <button key={offer.line} type="button" class="item" onClick={() => take(offer)}>
                  ≃<sub>{symbolOf(offer.label)}</sub> <Maths>{offer.object.text}</Maths>
                </button>
              ))}
              {checked.stepCount > 0 || !checked.valid ? (
                <Summary checked={checked} />
              ) : (
                <p class="muted small">
                  {sites.length > 0 ? 'Click a highlighted redex, or type' : 'Type'} each step
                  below: an arrow, -&gt;, and the next term. \ gives λ.
                </p>
              )}
            </div>
          )}
        </Outcome>
      )}
      <ChainEditor value={chain} {...{ onChange, onOpen, answer }} placeholder={firstStep}>
        <Action name="Take back" can={isCurrent(answer) && Boolean(last?.line)} act={takeBack} />
        {hints && !result?.solved && <Hint request={request} />}
        {props.children}
        <span class="spacer" />
        {onNext && <Action name="Next exercise" primary={result?.solved} act={onNext} />}
      </ChainEditor>
    </>
  );
}
