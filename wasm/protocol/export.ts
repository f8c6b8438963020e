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

export interface ExportOperations {
  export: {
    request: {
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
    response: { text: string };
  };
  /**
   * Sets each line for LaTeX's math mode, as `export` sets an object. A line is any stretch of
   * canonical text, and is not parsed, so it may have the names of definitions or end in ….
   * A typographic variant, such as 𝑥, is set as the character that it stands for.
   */
  latex: { request: { text: string }; response: { text: string } };
}
