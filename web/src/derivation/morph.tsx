import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { EngineObject } from '../../../wasm/protocol/index.js';
import { EveryNode, Term } from '../term/term.js';
import { glide } from './glide.js';

/** Past this the eye cannot follow, and the browser would not keep up. */
export const mostAnimatedNodes = 300;

interface Props {
  /** The object that the term was, and for each of the term's nodes the node that it was there. */
  from?: EngineObject;
  origin?: number[];
  /** A `Term` with its tree. */
  children: ComponentChildren;
}

/** A term that glides into shape when it is mounted; give it a new key for each step. */
export function Morph({ from, origin, children }: Props) {
  const before = useRef<HTMLDivElement>(null);
  const after = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const [moving, setMoving] = useState(
    () =>
      from?.tree !== undefined &&
      origin !== undefined &&
      from.size <= mostAnimatedNodes &&
      !matchMedia('(prefers-reduced-motion: reduce)').matches,
  );
  useLayoutEffect(() => {
    if (!before.current || !after.current || !stage.current || !origin) return;
    const [first] = glide(before.current, after.current, origin, stage.current);
    if (first) first.onfinish = () => setMoving(false);
    else setMoving(false);
  }, []);
  return (
    <EveryNode.Provider value>
      <div class={`morph${moving ? ' moving' : ''}`}>
        <div ref={after} class="morph-after">
          {children}
        </div>
        {moving && from && (
          <>
            <div ref={before} class="morph-before">
              <Term object={from} />
            </div>
            <div ref={stage} class="morph-stage" aria-hidden="true" />
          </>
        )}
      </div>
    </EveryNode.Provider>
  );
}
