import type { Theory } from '../../../wasm/protocol/index.js';
import lawData from './law-claims.json';
import paperData from './paper.json';

/** A rule or an axiom as a claim. Without any one of its conditions, `test` refutes it. */
export interface LawClaim {
  name: string;
  /** For an axiom. It goes in the request too. */
  theory?: Theory;
  source: string;
}

/** Something that the paper states: a claim for `test`, or a chain for `check`. */
export interface PaperStatement {
  /** `3.1`, or the letter of an appendix. The list is in the paper's order. */
  section: string;
  title: string;
  source: string;
  theory?: Theory;
  /** That of a claim, or of a chain. */
  verdict: 'unrefuted' | 'refuted' | 'valid' | 'wrong';
}

// `make table` writes the first from the engine. tests/protocol/claims-reference.test.mjs runs both lists.
export const lawClaims = lawData as LawClaim[];
export const paperStatements = paperData as PaperStatement[];
