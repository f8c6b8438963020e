import type { CheckOperations } from './check.js';
import type { EquivalenceOperations } from './equivalence.js';
import type { ReductionOperations } from './reduction.js';

export type ExportFormat = 'text' | 'latex' | 'beamer';

/** An object's text, and the step that leads to it. `→*` stands for any number of steps. */
export interface ChainLine {
  /** ← and ⇜ are steps read upwards, from this line to the one before; = is α-equivalence, or with labels convertibility. */
  arrow: `${'→' | '←' | '⇝' | '⇜' | '≃' | '='}${'' | '*'}`;
  /** A rule or an axiom; several, with commas, after a starred arrow; or empty. */
  label: string;
  text: string;
}

/** A term is a chain without steps. */
export interface Chain {
  start: string;
  steps: ChainLine[];
}

/** Stacked squares: a chain down each side. The shorter side of a broken square has no step. */
export interface Ladder {
  left: Chain;
  right: Chain;
  /** For each row, the theory that relates it and whether it does. An empty theory: no rung. */
  rungs: { theory: string; related: boolean }[];
}

type Equivalent = EquivalenceOperations['equivalent']['request'];

/** What Coq is to prove: the answer of an operation to these fields, or each line of a chain. */
export type Provable =
  | ({ of: 'equivalent' } & Pick<Equivalent, 'left' | 'right' | 'theory'>)
  | ({ of: 'trace' } & Omit<ReductionOperations['trace']['request'], 'unfold' | 'offer'>)
  | ({ of: 'check' } & Omit<CheckOperations['check']['request'], 'recover' | 'hint'>)
  | { chain: Chain; theory?: Equivalent['theory'] };

/** An answer that has no proof, such as `not-equivalent`, is an error that says why. */
export type CoqExport = {
  format: 'coq';
  /** A permalink, for a comment above the theorem. */
  link?: string;
  /** The theorem is called NAME_holds. An ASCII letter, and then letters, digits or underscores. */
  name?: string;
} & (
  | ({
      /** `file`, if left out, needs no other. `theorem` requires the definitions as LambdaM.v. */
      part?: 'file' | 'theorem';
    } & Provable)
  | { part: 'definitions' }
);

export type FigureExport = {
  format: ExportFormat;
  /** A permalink, for a comment at the top. */
  link?: string;
  /** The LaTeX is a whole document. */
  standalone?: boolean;
  /**
   * A text whose definitions, and numerals, are written by name. The export then begins with
   * the definitions that it uses; in LaTeX they are comments.
   */
  namesFrom?: string;
  /** Folds to write out all the same: the one at `node` in the object with that `text`. */
  opened?: { text: string; node: number }[];
  /** For each line of `chain`, from its start, nodes that no name may hide. */
  marked?: number[][];
} & ({ chain: Chain } | { ladder: Ladder });

export interface ExportOperations {
  export: {
    request: FigureExport | CoqExport;
    response: { text: string };
  };
  /**
   * Sets each line for LaTeX's math mode, as `export` sets an object. A line is any stretch of
   * canonical text, and is not parsed, so it may have the names of definitions or end in ….
   * A typographic variant, such as 𝑥, is set as the character that it stands for.
   */
  latex: { request: { text: string }; response: { text: string } };
}
