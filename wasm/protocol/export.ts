export type ExportFormat = 'text' | 'latex' | 'beamer';

/** An object's text, and the step that leads to it. `→*` stands for any number of steps. */
export interface ChainLine {
  arrow: '→' | '→*' | '⇝' | '≃' | '≃*';
  /** A rule or an axiom, or empty. */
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
  /** For each row, the theory that relates it and whether it does. */
  rungs: { theory: string; related: boolean }[];
}

export interface ExportOperations {
  export: {
    request: { format: ExportFormat; link?: string; standalone?: boolean } & (
      | { chain: Chain }
      | { ladder: Ladder }
    );
    response: { text: string };
  };
}
