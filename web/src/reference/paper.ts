import type { Theory } from '../../../wasm/protocol/index.js';
import { table } from '../../../wasm/protocol/table.js';
import type { Scene } from '../scene.js';
import { withTheory } from './law.js';
import statements from './paper.json' with { type: 'json' };

/** Something that the paper states: a claim for `test`, or a chain for `check`. */
interface PaperStatement {
  /** `3.1`, or the letter of an appendix. The list is in the paper's order. */
  section: string;
  title: string;
  source: string;
  theory?: Theory;
  verdict: 'unrefuted' | 'refuted' | 'valid' | 'wrong';
}

export const paperStatements = statements as PaperStatement[];

/** What each section is about, in our words. */
export const paperSections: Record<string, string> = {
  '1': 'Introduction',
  '3.1': 'λμ',
  '3.2': 'Laurent’s σ',
  '4.1': 'The objects of ΛM',
  '4.3': 'Substitution and replacement',
  '4.4': 'The rules of ΛM',
  '5': 'The strong bisimulation',
  '6': 'The correspondence with τ',
  '7': 'Open questions',
  A: 'Confluence',
  D: 'Lemmas for the bisimulation',
};

/** A claim carries its theory in its text. A chain is read in the page's, which must be the one it names. */
export function sceneOfStatement({ source, theory }: PaperStatement): Partial<Scene> {
  if (source.startsWith('use schemas')) return { view: 'check', chain: withTheory(source, theory) };
  const named = table.theories.find(({ name }) => source.includes(`≃*${name} `));
  return { view: 'check', chain: source, theory: theory ?? named?.name ?? 'structural' };
}
