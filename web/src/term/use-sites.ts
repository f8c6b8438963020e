import type { System } from '../../../wasm/protocol/index.js';
import { recall, useRemembered } from '../engine/use-remembered.js';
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
