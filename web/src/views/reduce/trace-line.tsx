import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { EngineObject, Step } from '../../../../wasm/protocol/index.js';
import { Label } from '../../chain/label.js';
import { Line } from '../../chain/lines.js';
import { renamingNote, Steps, stepMarks } from '../../chain/steps.js';
import { useRequest } from '../../engine/use-request.js';
import { type Stepping, systemRow, takesPlainSteps } from '../../reference/table.js';
import type { Which } from '../../scene.js';
import { Outcome } from '../../staging/outcome.js';
import { longestText, Term } from '../../term/term.js';
import { useSites } from '../../term/use-sites.js';
import { useNear } from '../../ui/use-near.js';
import { grouped } from '../../ui/words.js';

/** What the last line does when it appears: nothing, come into view, or take the focus too. */
export interface Following {
  current: 'none' | 'scroll' | 'focus';
}

/** About how many short lines fit on a screen. */
export const screenful = 15;

/** In characters. */
const longLine = 200;

/** Whether a line is typeset in the trace's first frame: so many are, as take no time to notice. */
export const isEarly = (number: number, { size }: EngineObject) =>
  number === 0 || (number <= screenful && (number + 1) * size < 600);

interface Props {
  number: number;
  /** The system of the step that led here, and of the redexes on offer. */
  rules: Stepping;
  object: EngineObject;
  /** The step that led here with the object that it left, and the step taken from here. */
  step?: Step;
  previous?: EngineObject;
  next?: Step;
  foldWith?: string;
  typed: boolean;
  /** Whether the strategy ran on to the last line, which the reader is then not looking at. */
  run: boolean;
  unfolded: boolean;
  following?: Following;
  onUnfold(): void;
  /** Absent on a line from which no other step can be taken. */
  onPick?(node: number, which?: Which): void;
}

/** A meaningful step as its one real step and the plain steps after it. */
function Unfolded({ from, step, rules }: { from: EngineObject; step: Step; rules: Stepping }) {
  const answer = useRequest({
    op: 'trace',
    source: from.text,
    system: rules.system,
    choices: [step.node],
    maxSteps: 1,
    unfold: true,
  });
  return (
    <Outcome of={answer}>
      {({ start, steps }) => (
        <Steps label="The step, unfolded" start={start} steps={steps[0]?.unfolded ?? []} />
      )}
    </Outcome>
  );
}

export function TraceLine(props: Props) {
  const { number, rules, object, step, previous, next, run, following, unfolded } = props;
  const element = useRef<HTMLDivElement>(null);
  const isUrgent = isEarly(number, object) || (!next && !run);
  const near = useNear(element, isUrgent);
  // Any other line is first painted as text, so that it holds up no keystroke.
  const [painted, setPainted] = useState('');
  useEffect(() => setPainted(object.text), [object.text]);
  const found = useSites(isUrgent || (near && painted === object.text) ? object.text : null, rules);

  useLayoutEffect(() => {
    if (!found || !following || following.current === 'none') return;
    const line = element.current;
    line?.scrollIntoView({ block: 'nearest' });
    if (following.current === 'focus')
      (line?.querySelector<HTMLElement>('[data-tag]') ?? line)?.focus({ preventScroll: true });
    following.current = 'none';
  }, [found, following]);

  const characters = Math.min(object.text.length, longestText);
  const system = systemRow(rules.system);
  const isMeaningful = system.takesPlainForms;
  const isMixed = system.rules.length > 0 && !takesPlainSteps(rules.system);
  const renaming = renamingNote(step);
  const unfolding = isMeaningful && unfolded && step && previous && (
    <Unfolded from={previous} step={step} rules={rules} />
  );
  return (
    <Line
      arrow={step && system.arrow}
      label={step && <Label name={step.rule} why={step.whyRuns} />}
      quiet={step?.plain && isMixed}
      note={(renaming || unfolding) && [renaming, unfolding]}
      typeOf={props.typed && near ? object.text : undefined}
      side={
        step && (
          <>
            {isMeaningful && (
              <button
                type="button"
                class="link reduce-unfold"
                aria-expanded={unfolded}
                onClick={props.onUnfold}
              >
                {unfolded ? 'fold' : 'unfold'}
              </button>
            )}
            <span class="reduce-number">({grouped(number)})</span>
          </>
        )
      }
    >
      <div
        ref={element}
        class={next ? 'reduce-term taken' : 'reduce-term'}
        data-deferred={(!found && !isUrgent && characters > longLine) || undefined}
        style={{ '--characters': characters }}
        tabIndex={-1}
      >
        <Term
          object={found?.start ?? object}
          awaitsTree
          marks={stepMarks(step, next)}
          sites={props.onPick && found?.sites}
          foldWith={props.foldWith}
          onPick={props.onPick}
        />
      </div>
    </Line>
  );
}
