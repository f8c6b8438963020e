import type { EngineObject, Fold, Naming, Syntax, Table } from './common.js';

export interface Definition {
  name: string;
  /** Its term as it was written; the whole definition, if that has parameters. */
  text: string;
  /** For the prelude's definitions: what it is for. */
  about?: string;
}

export interface SyntaxOperations {
  parse: {
    request: {
      source: string;
      /** A text that it is compared with. A name that only `other` defines gets a warning. */
      other?: string;
    };
    /** The names are those of `foldWith`, if that is given. */
    response: Naming & {
      object: EngineObject;
      sort: 'term' | 'command';
      /** The smallest calculus that has the object. */
      calculus: Syntax;
      /** Outermost folds in pre-order; present with `foldWith`. */
      folds?: Fold[];
    };
  };
  /** The syntaxes, rules, systems, strategies, axioms and theories, each as one row. */
  calculus: { request: unknown; response: Table };
  /** The definitions that a source has in scope, even while its term is unfinished. */
  definitions: {
    request: { source: string };
    response: {
      /** Its own, up to the first that has an error. */
      definitions: Definition[];
      /** All of the prelude, whether or not the source says `use prelude`. */
      prelude: Definition[];
      usesPrelude: boolean;
      /** Whether the text has a definition in scope, or a numeral. */
      abbreviates: boolean;
    };
  };
}
