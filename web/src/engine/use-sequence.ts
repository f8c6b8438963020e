import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Sequence<Result> {
  results: Result[];
  /** Whether some of the items are still to be answered. */
  busy: boolean;
  /** Why the item after `results` has no answer. */
  problem?: string;
}

/**
 * Answers `items` in order, each from the result before it; `next` gives a string for a failure.
 * While `base` stays the same, the results of the items that an earlier list shares are kept.
 */
export function useSequence<Item, Result extends object>(
  base: unknown,
  items: Item[],
  next: (item: Item, before: Result | undefined, signal: AbortSignal) => Promise<Result | string>,
): Sequence<Result> {
  const keys = [base, ...items].map((part) => JSON.stringify(part));
  const key = keys.join();
  const made = useRef({ keys: [] as string[], results: [] as Result[] });
  const [ended, setEnded] = useState<{ key: string; problem?: string }>();
  const differs = made.current.keys.findIndex((old, at) => old !== keys[at]);
  const results = made.current.results.slice(0, differs < 0 ? undefined : Math.max(differs - 1, 0));

  useLayoutEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const answerAll = async (done: Result[]): Promise<string | undefined> => {
      for (const item of items.slice(done.length)) {
        const result = await next(item, done.at(-1), signal);
        signal.throwIfAborted();
        if (typeof result === 'string') return result;
        done.push(result);
        made.current = { keys: keys.slice(0, done.length + 1), results: done };
      }
      return undefined;
    };
    answerAll([...results]).then(
      (problem) => setEnded({ key, problem }),
      (reason) => {
        if (!signal.aborted) throw reason;
      },
    );
    return () => controller.abort();
  }, [key]);

  const problem = ended?.key === key ? ended.problem : undefined;
  return { results, problem, busy: results.length < items.length && problem === undefined };
}
