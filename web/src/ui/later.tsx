import type { RefObject, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface Props {
  /** An element of the child, which says whether it is on the screen. */
  element: RefObject<Element | null>;
  version: string;
  mayWait: boolean;
  children: VNode;
}

/** While its child is off the screen, holds back a new version until the screen has been painted. */
export function Later({ element, version, mayWait, children }: Props) {
  const isOffScreen = useRef(false);
  const shown = useRef({ version, children });
  const [due, setDue] = useState<string>();
  const waits =
    mayWait && isOffScreen.current && version !== shown.current.version && version !== due;
  if (!waits) shown.current = { version, children };

  useEffect(() => void (waits && setDue(version)), [waits, version]);
  useEffect(() => {
    if (!mayWait || !element.current) return;
    const observer = new IntersectionObserver((entries) => {
      isOffScreen.current = !entries[entries.length - 1].isIntersecting;
    });
    observer.observe(element.current);
    return () => {
      observer.disconnect();
      isOffScreen.current = false;
    };
  }, [mayWait]);
  return shown.current.children;
}
