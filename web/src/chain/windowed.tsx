import { type ComponentChildren, Fragment } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

type Row = (index: number) => ComponentChildren;

const rowsInWindow = 10;
/** Up to this many rows are all kept in the document, where they can be searched and copied. */
const fewRows = 60;
const guessedRowEm = 2.2;

interface WindowProps {
  from: number;
  to: number;
  row: Row;
  pinned: boolean;
}

/**
 * Rows that exist only near the viewport; elsewhere, a gap of their height. Windows nest by tens,
 * so that a hundred thousand rows take no more elements than a few hundred.
 */
function Window({ from, to, row, pinned }: WindowProps) {
  const element = useRef<HTMLDivElement>(null);
  const [gap, setGap] = useState<string | null>(from === 0 ? null : '');
  useLayoutEffect(() => {
    if (pinned || !element.current) return;
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting, boundingClientRect, target } = entries[entries.length - 1];
        const stays = isIntersecting || target.matches(':focus-within');
        setGap((old) => (stays ? null : (old ?? `${boundingClientRect.height}px`)));
      },
      { rootMargin: '100% 0px' },
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [pinned]);

  const isOpen = pinned || gap === null;
  const height = isOpen ? undefined : gap || `${(to - from) * guessedRowEm}em`;
  return (
    <div ref={element} style={{ height }}>
      {isOpen && <Rows from={from} to={to} row={row} pinned={pinned} />}
    </div>
  );
}

function Rows({ from, to, row, pinned }: WindowProps) {
  let stride = 1;
  while (stride * rowsInWindow < to - from) stride *= rowsInWindow;
  const parts = [];
  for (let at = from; at < to; at += stride) {
    const end = Math.min(at + stride, to);
    parts.push(
      stride === 1 ? (
        <Fragment key={at}>{row(at)}</Fragment>
      ) : (
        <Window key={at} from={at} to={end} row={row} pinned={pinned} />
      ),
    );
  }
  return <>{parts}</>;
}

/** Whether the page is being printed, for which every row is needed. */
function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useLayoutEffect(() => {
    const controller = new AbortController();
    addEventListener('beforeprint', () => setPrinting(true), controller);
    addEventListener('afterprint', () => setPrinting(false), controller);
    return () => controller.abort();
  }, []);
  return printing;
}

export function Windowed({ count, row }: { count: number; row: Row }) {
  const printing = usePrinting();
  const head = Math.min(count, count <= fewRows ? fewRows : rowsInWindow);
  // The last row is always there, so that it can be scrolled to and given the focus.
  const rows = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, offset) => (
      <Fragment key={from + offset}>{row(from + offset)}</Fragment>
    ));
  return (
    <>
      {rows(0, head)}
      {head < count && <Rows from={head} to={count - 1} row={row} pinned={printing} />}
      {head < count && rows(count - 1, count)}
    </>
  );
}
