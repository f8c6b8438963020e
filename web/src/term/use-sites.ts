import type { System } from '../../../wasm/protocol/index.js';
import { useRemembered } from '../engine/use-remembered.js';
import { longestDrawn } from './draw.js';

/** The redexes of a printed object, with its tree. */
export function useSites(text: string | null, system: System) {
  const wanted = text !== null && text.length <= longestDrawn;
  return useRemembered(wanted ? { op: 'sites', source: text, system, draw: true } : null);
}
