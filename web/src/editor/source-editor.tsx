import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Diagnostic, EngineError } from '../../../wasm/protocol/index.js';
import { useRequest } from '../engine/use-request.js';
import { hasExplicitOperators } from '../reference/table.js';
import { TypeOf } from '../typing/type-of.js';
import { completion } from './completion.js';
import { Editor, type Remark } from './editor.js';

/** Whether a text could not be read. Other failures are the view's to report. */
export const faultsText = ({ code, field }: EngineError) =>
  code === 'syntax' ||
  (field !== undefined && ['encoding', 'source-limit', 'size-limit'].includes(code));

/** What the engine has to say of one of the texts that it was asked to read. */
export function remarksOf(
  { result, error }: { result?: { warnings: Diagnostic[] }; error?: EngineError },
  field: string,
): Remark[] {
  if (error)
    return faultsText(error) && error.field === field ? [{ ...error, severity: 'error' }] : [];
  const warnings = (result?.warnings ?? []).filter((one) => one.field === field);
  return warnings.map((one) => ({ ...one, severity: 'warning' }));
}

/** How a schema reads beside the other text, with which it shares its metavariables. */
export interface SchemaReading {
  remarks: Remark[];
  busy: boolean;
  /** The ordinary text that stands in for it, if one does. */
  instance?: string;
}

/** The engine's doubt about how a whole text is meant, and the answer that settles it. */
export interface Question {
  message: string;
  answer: string;
  text: string;
  settled(): string;
}

/** An editor for one object, whose text the engine reads as it is typed. */
export function SourceEditor(props: {
  label: string;
  value: string;
  /** The text that it is compared with, whose definitions it does not share. */
  other?: string;
  /** Whether the object's type is shown under it. */
  typed?: boolean;
  /** If the text is a schema, the owner reads it. */
  schema?: SchemaReading;
  onChange(text: string): void;
  onOpen?(text: string, name: string): void;
  onRead?(isExplicit: boolean): void;
  /** The owner asks the text's question, so the editor does not. */
  onQuestion?(question: Question | undefined): void;
}) {
  // The editor holds each line end as one character, and places must count as it does.
  const source = useMemo(() => props.value.replace(/\r\n?/g, '\n'), [props.value]);
  const { schema, other } = props;
  const ordinary = schema ? schema.instance : source;
  const { result, error, busy } = useRequest(
    ordinary === undefined ? null : { op: 'parse', source: ordinary, other, brief: true },
  );
  useLayoutEffect(() => {
    props.onRead?.(!error && result !== undefined && hasExplicitOperators(result.calculus));
  }, [result, error]);
  const asked = error || schema ? undefined : result?.warnings.find(({ question }) => question);
  useLayoutEffect(() => {
    if (busy) return;
    const fix = asked?.fixes?.[0];
    props.onQuestion?.(
      fix && {
        message: asked.message,
        answer: fix.label,
        text: props.value,
        settled: () => source.slice(0, fix.from) + fix.insert + source.slice(fix.to),
      },
    );
  }, [asked, busy]);
  const warnings = (result?.warnings ?? []).map(
    (one): Remark => ({
      ...one,
      severity: 'warning',
      isShownElsewhere: one === asked && props.onQuestion !== undefined,
    }),
  );
  const errors: Remark[] = error && faultsText(error) ? [{ ...error, severity: 'error' }] : [];
  return (
    <Editor
      {...props}
      diagnostics={
        props.value.trim() === '' ? [] : (schema?.remarks ?? (error ? errors : warnings))
      }
      stale={schema?.busy ?? busy}
      extensions={completion}
      placeholder="Type a term: \ gives λ, mu gives μ"
    >
      {props.typed && !error && ordinary !== undefined && <TypeOf text={ordinary} />}
    </Editor>
  );
}
