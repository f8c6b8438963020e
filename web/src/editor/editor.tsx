import {
  history,
  historyKeymap,
  insertNewlineKeepIndent,
  isolateHistory,
  standardKeymap,
} from '@codemirror/commands';
import { Annotation, Compartment, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, placeholder as showPlaceholder } from '@codemirror/view';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Diagnostic, Fix } from '../../../wasm/protocol/index.js';
import { useStage } from '../staging/context.js';
import { Maths } from '../term/maths.js';
import { Notice } from '../ui/controls.js';
import { fileDrop } from './files.js';
import { colouring, setUnderlines, underlines } from './marks.js';
import { type Key, palette, symbolInput } from './symbols.js';
import { changedText, documentOf, noteText } from './text.js';

/** In place of the standard Enter, which asks a syntax tree for the indentation. */
const newline = { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent };

export interface Remark extends Diagnostic {
  severity: 'error' | 'warning';
  /** It is only underlined, for the editor's owner shows it. */
  isShownElsewhere?: boolean;
}

interface Props {
  label: string;
  value: string;
  onChange(text: string): void;
  /** Takes a dropped file, and keeps the text that it displaces. Failing this, the editor does. */
  onOpen?(text: string, name: string): void;
  /** Underlined in the text, and listed below it with their fixes. */
  diagnostics?: Remark[];
  /** The diagnostics speak of an earlier text: they stay where they are, and cannot fix this one. */
  stale?: boolean;
  /** Read once, when the editor is made. */
  extensions?: Extension;
  placeholder?: string;
  /** In place of the usual symbols under the text. */
  keys?: readonly Key[];
  /** Shown under the editor. */
  children?: ComponentChildren;
}

/** Marks a change that came from `value`, and so is no news to the owner. */
const fromOutside = Annotation.define<boolean>();
const naming = new Compartment();
const undoing = new Compartment();
const mostRemarks = 5;

/** Escape first closes a list of completions, if one is open. */
const escapeLeaves = Prec.highest(
  EditorView.domEventHandlers({
    keydown({ key }, { dom, contentDOM }) {
      if (key === 'Escape' && !dom.querySelector('.cm-tooltip')) contentDOM.blur();
    },
  }),
);

export function Editor(props: Props) {
  const { label, value, diagnostics = [], stale } = props;
  const { opened } = useStage();
  const lastOpened = useRef(opened);
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;
  /** The last text known to be the editor's. */
  const held = useRef(value);
  const [refusal, setRefusal] = useState('');
  const [displaced, setDisplaced] = useState('');

  const openFile = (text: string, name: string) => {
    const { onOpen, onChange, value } = latest.current;
    setRefusal('');
    if (!onOpen && value.trim() !== '') setDisplaced((earlier) => earlier || value);
    if (onOpen) onOpen(text, name);
    else onChange(text);
    view.current?.focus();
  };
  const bringBack = () => {
    props.onChange(displaced);
    setDisplaced('');
  };

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc: value,
      extensions: [
        escapeLeaves,
        props.extensions ?? [],
        naming.of([]),
        undoing.of(history()),
        keymap.of([newline, ...standardKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        showPlaceholder(props.placeholder ?? ''),
        symbolInput,
        colouring,
        underlines,
        fileDrop(openFile, setRefusal),
        EditorView.updateListener.of(({ docChanged, startState, changes, state, transactions }) => {
          if (!docChanged || transactions.some((change) => change.annotation(fromOutside))) return;
          held.current = changedText(startState.doc, changes, state.doc);
          setRefusal('');
          latest.current.onChange(held.current);
        }),
      ],
    });
    view.current = editor;
    noteText(editor.state.doc, value);
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
    view.current?.dispatch({ effects: naming.reconfigure(attributes) });
  }, [label]);

  useLayoutEffect(() => {
    if (!view.current || value === held.current) return;
    held.current = value;
    view.current.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: documentOf(value) },
      annotations: [fromOutside.of(true), isolateHistory.of('full')],
    });
    noteText(view.current.state.doc, value);
  }, [value]);

  // An undo into the last document's text would write that text over this document's draft.
  useLayoutEffect(() => {
    if (opened === lastOpened.current) return;
    lastOpened.current = opened;
    view.current?.dispatch({ effects: undoing.reconfigure([]) });
    view.current?.dispatch({ effects: undoing.reconfigure(history()) });
    setDisplaced('');
  }, [opened]);

  useLayoutEffect(() => {
    const isNews = diagnostics.length > 0 || view.current?.state.field(underlines).size;
    if (!stale && isNews) view.current?.dispatch({ effects: setUnderlines.of(diagnostics) });
  }, [stale, JSON.stringify(diagnostics)]);

  const replace = (changes: Pick<Fix, 'from' | 'to' | 'insert'>, cursor: number) => {
    view.current?.dispatch({ changes, selection: { anchor: changes.from + cursor } });
    view.current?.focus();
  };
  const insert = (before: string, after: string) => {
    const { from = 0, to = 0 } = view.current?.state.selection.main ?? {};
    replace({ from, to, insert: before + after }, before.length);
  };

  const listed = diagnostics.filter(({ isShownElsewhere }) => !isShownElsewhere);
  return (
    <div class="editor">
      <div class="editor-box">
        <div ref={host} />
        <div class="editor-edge">
          <Palette label={label} keys={props.keys ?? palette} insert={insert} />
        </div>
      </div>
      {props.children}
      <div aria-live="polite">
        {refusal && <Notice kind="error">{refusal}</Notice>}
        {displaced && (
          <Notice>
            The file took the place of your text.
            <button type="button" class="link" onClick={bringBack}>
              Bring it back
            </button>
            <button type="button" class="link" onClick={() => setDisplaced('')}>
              Dismiss
            </button>
          </Notice>
        )}
        {listed.slice(0, mostRemarks).map(({ severity, message, line, fixes, question }) => (
          <div class={`notice ${severity}`}>
            <span class="sr-only">{severity}: </span>
            {line !== undefined && value.includes('\n') && `Line ${line}: `}
            <Message>{message}</Message>
            {fixes?.slice(0, question ? 1 : undefined).map((fix) => (
              <button
                type="button"
                class="button"
                onClick={() => stale || replace(fix, fix.insert.length)}
              >
                {fix.label}
              </button>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

/** A diagnostic's words. It quotes the user's text between backticks. */
export function Message({ children }: { children: string }) {
  return (
    <>{children.split(/`([^`]+)`/).map((part, at) => (at % 2 ? <code>{part}</code> : part))}</>
  );
}

/** For pointers. Every symbol can also be typed, so the keys are not stops for Tab. */
function Palette(props: {
  label: string;
  keys: readonly Key[];
  insert(before: string, after: string): void;
}) {
  return (
    <div class="palette" role="toolbar" aria-label={`Symbols for ${props.label.toLowerCase()}`}>
      {props.keys.map(([face, name, before, after]) => (
        <button
          key={name}
          type="button"
          tabIndex={-1}
          aria-label={`Insert ${name}`}
          title={name}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => props.insert(before, after)}
        >
          <Maths>{face}</Maths>
        </button>
      ))}
    </div>
  );
}
