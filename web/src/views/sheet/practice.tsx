/** Small new exercises of one kind. Their answers are neither stored nor handed in. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useRequest } from '../../engine/use-request.js';
import { Outcome } from '../../staging/outcome.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import { Answering, type AnswerProps } from './answer.js';
import { Definitions } from './parts.js';
import { ask, wellFormed } from './work.js';

/** Two seeds may give one exercise, and a kind may have few. */
const mostDraws = 8;

async function drawAnother(sheet: string, name: string, seen: string[]): Promise<string> {
  let drawn = '';
  for (let draws = 0; draws < mostDraws && (!drawn || seen.includes(drawn)); draws++) {
    const seed = Math.floor(Math.random() * 1e9);
    const { sheet: next } = await ask({ op: 'practice', sheet, name, seed });
    if (next !== seen.at(-1) || !drawn) drawn = next;
  }
  return drawn;
}

function Drawn({ sheet, onOpen, children }: Pick<AnswerProps, 'sheet' | 'onOpen' | 'children'>) {
  const read = useRequest({ op: 'sheet', sheet });
  const [text, setText] = useState('');
  return (
    <Outcome of={read}>
      {(practice) => (
        <>
          <Definitions sheet={practice} />
          <Answering
            {...{ sheet, text, onOpen, children }}
            exercise={practice.exercises[0]}
            onChange={(typed) => setText(wellFormed(typed))}
          />
        </>
      )}
    </Outcome>
  );
}

/** An exercise of the sheet, with a button that puts one for practice below it. */
export function WithPractice(props: AnswerProps) {
  const { sheet, exercise, onOpen } = props;
  const [shown, setShown] = useState<{ drawn?: string; error?: string; count: number }>();
  const seen = useRef<string[]>([]);
  const draw = async () => {
    const count = seen.current.length;
    try {
      const drawn = await drawAnother(sheet, exercise.name, seen.current);
      seen.current.push(drawn);
      setShown({ drawn, count });
    } catch (error) {
      setShown({ error: (error as Error).message, count });
    }
  };

  const box = useRef<HTMLElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => box.current?.focus(), [shown === undefined]);
  const close = () => {
    setShown(undefined);
    button.current?.focus();
  };

  return (
    <>
      <Answering {...props}>
        <button ref={button} type="button" class="button quiet" onClick={draw}>
          Practise
        </button>
      </Answering>
      {shown && (
        <section ref={box} tabIndex={-1} class="sheet-practice" aria-label="Practice">
          <div class="toolbar">
            <h4>Practice</h4>
            <span class="muted small">It does not count, and is not handed in.</span>
            <span class="spacer" />
            <span class="toolbar">
              <Action name="Another" act={draw} />
              <Action name="Stop practising" act={close} />
            </span>
          </div>
          {shown.error && <Notice kind="warning">{shown.error}</Notice>}
          {shown.drawn && <Drawn key={shown.count} sheet={shown.drawn} onOpen={onOpen} />}
        </section>
      )}
    </>
  );
}
