import type { Success, System } from '../../../wasm/protocol/index.js';
import { recall, remember, useRemembered } from '../engine/use-remembered.js';
import { longestDrawn } from './draw.js';

const asking = (source: string, system: System) =>
  ({ op: 'sites', source, system, draw: true }) as const;

/** The redexes of a printed object, with its tree. */
export function useSites(text: string | null, system: System) {
  const wanted = text !== null && text.length <= longestDrawn;
  return useRemembered(wanted ? asking(text, system) : null);
}

/** Longer texts take a while, and are better shown as text meanwhile. */
const longestAwaited = 10_000;

/** Fetches ahead what `useSites` will want, so that these texts are typeset from the first frame. */
export const fetchSites = (texts: string[], system: System, signal: AbortSignal) =>
  Promise.all(
    texts
      .filter(({ length }) => length <= longestAwaited)
      .map((text) => recall(asking(text, system), signal)),
  );

/** Keeps the redexes that came with a trace, which saves asking for them. */
export function keepOffered({ offered }: Success<'trace'>, system: System) {
  if (offered) remember(asking(offered.start.text, system), { ok: true, warnings: [], ...offered });
}
