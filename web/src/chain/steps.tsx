import type { ComponentChildren } from 'preact';
import type { EngineObject, Step } from '../../../wasm/protocol/index.js';
import { systemRow } from '../reference/table.js';
import { Prose } from '../term/maths.js';
import { type Mark, Term } from '../term/term.js';
import { Label } from './label.js';
import { Line, Lines } from './lines.js';

/** The marks of the line between two steps: what the one made, and what the other takes. */
export function stepMarks(before: Step | undefined, after: Step | undefined): Mark[] {
  const marks: Mark[] = after ? [{ node: after.node, kind: 'redex' }] : [];
  if (!before) return marks;
  marks.push({ node: before.became, kind: 'became' });
  for (const { node, from } of before.renamed)
    marks.push({ node, kind: 'renamed', title: `This binder was ${from}` });
  return marks;
}

/** The steps in the form that the exports take. Those by the rules of `system` have its arrow. */
export const chainOf = (start: EngineObject, steps: Step[], system = 'plain') => ({
  start: start.text,
  steps: steps.map(({ rule, object }) => ({
    arrow: systemRow(system).rules.some((each) => each === rule) ? systemRow(system).arrow : '→',
    label: rule,
    text: object.text,
  })),
});

const mostRenamings = 4;

export function renamingNote(step: Step | undefined) {
  if (!step?.renamed.length) return undefined;
  const all = [...new Set(step.renamed.map(({ from, to }) => `$${from}$ is renamed $${to}$`))];
  const more = all.length > mostRenamings ? ', and so on' : '';
  return <Prose>{`${all.slice(0, mostRenamings).join(', ')}${more}`}</Prose>;
}

interface Props {
  label: string;
  start: EngineObject;
  steps: Step[];
  /** The margin of each line; `start` is line 0. */
  side?(line: number): ComponentChildren;
  typed?: boolean;
}

/** Reduction steps, to be read and not changed. Plain steps are quiet among others. */
export function Steps({ label, start, steps, side, typed }: Props) {
  const isMixed = steps.some((step) => !step.plain);
  const line = (at: number) => {
    const step: Step | undefined = steps[at - 1];
    return (
      <Line
        arrow={step && '→'}
        label={step && <Label name={step.rule} why={step.whyRuns} />}
        quiet={isMixed && step?.plain}
        side={side?.(at)}
        note={renamingNote(step)}
        typeOf={typed ? (step?.object ?? start).text : undefined}
      >
        <Term object={step?.object ?? start} marks={stepMarks(step, steps[at])} />
      </Line>
    );
  };
  return <Lines label={label} count={steps.length + 1} line={line} />;
}
