import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Kept, RecordStore } from './records.js';

/** The store's records, the newest first. The component is drawn again when they change. */
export function useRecords<Value>(store: RecordStore<Value>): Kept<Value>[] {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => store.subscribe(() => redraw(undefined)), [store]);
  return store.all;
}
