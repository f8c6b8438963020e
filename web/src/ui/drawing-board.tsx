import type { ComponentChildren, Ref } from 'preact';
import { Notice } from './controls.js';

/** Holds a picture that a worker lays out. While it is `waiting`, the one before it shows. */
export function DrawingBoard(props: {
  /** What is drawn: "the graph". */
  of: string;
  class?: string;
  waiting: boolean;
  failed?: boolean;
  element?: Ref<HTMLDivElement>;
  children: ComponentChildren;
}) {
  const { of, waiting, failed } = props;
  if (failed) return <Notice kind="error">The layout of {of} failed.</Notice>;
  return (
    <div ref={props.element} class={`drawing-board ${props.class ?? ''}`} aria-busy={waiting}>
      {props.children}
      {waiting && <p class="drawing-wait">Laying out {of}…</p>}
    </div>
  );
}
