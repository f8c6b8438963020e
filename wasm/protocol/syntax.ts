import type { EngineObject } from './common.js';

/** A subobject that is a definition or a numeral, and may be shown as `name`. */
export interface Fold {
  node: number;
  name: string;
}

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
      /** Another source, whose definitions are to be found again in this object. */
      foldWith?: string;
    };
    response: {
      object: EngineObject;
      sort: 'term' | 'command';
      /** The smallest calculus that has the object. */
      calculus: 'lambda' | 'lambda-es' | 'lambda-mu' | 'lambda-m';
      /** Outermost folds in pre-order; present with `foldWith`. */
      folds?: Fold[];
      /** What the object encodes, if anything. λf.λx.x is both 0 and false. */
      numeral?: number;
      boolean?: boolean;
    };
  };
  /** The definitions that a source has in scope, even while its term is unfinished. */
  definitions: {
    request: { source: string };
    response: {
      /** Its own, up to the first that has an error. */
      definitions: Definition[];
      /** All of the prelude, whether or not the source says `use prelude`. */
      prelude: Definition[];
      usesPrelude: boolean;
    };
  };
}
