import type { Success } from '../../../wasm/protocol/index.js';
import { recall, remember, useRemembered } from '../engine/use-remembered.js';
import type { Stepping } from '../reference/table.js';
import { longestDrawn } from './draw.js';

const asking = (source: string, { system, eta = false, rulesFrom }: Stepping) =>
  ({ op: 'sites', source, system, eta, rulesFrom, draw: true }) as const;

/** What a term asks for when it lacks its tree or its folds. */
export const parseRequest = (source: string, draw: boolean, foldWith?: string) =>
  ({ op: 'parse', source, draw, foldWith }) as const;

/** The redexes of a printed object, with its tree. */
export function useSites(text: string | null, rules: Stepping) {
  const wanted = text !== null && text.length <= longestDrawn;
  return useRemembered(wanted ? asking(text, rules) : null);
}

/** Longer texts take a while, and are better shown as text meanwhile. */
const longestAwaited = 10_000;

/** Fetches ahead what `useSites` will want, so that these texts are typeset from the first frame. */
export const fetchSites = (
  texts: string[],
  rules: Stepping,
  foldWith: string | undefined,
  signal: AbortSignal,
) =>
  Promise.all(
    texts
      .filter(({ length }) => length <= longestAwaited)
      .flatMap((text) => [
        recall(asking(text, rules), signal),
        foldWith !== undefined && recall(parseRequest(text, false, foldWith), signal),
      ]),
  );

/** Keeps the redexes that came with a trace, which saves asking for them. */
export function keepOffered({ offered }: Success<'trace'>, rules: Stepping) {
  if (offered) remember(asking(offered.start.text, rules), { ok: true, warnings: [], ...offered });
}
