import type { SchemaText } from './claims.js';
import type {
  AnyRule,
  Diagnostic,
  EngineObject,
  Fold,
  Naming,
  Syntax,
  Table,
  Theory,
} from './common.js';
import type { Strategy } from './reduction.js';

export interface Definition {
  name: string;
  /** Its term as it was written; the whole definition, if that has parameters. */
  text: string;
  /** For the prelude's definitions: what it is for. */
  about?: string;
}

/** A line of `use rules` without its keyword: the line from 1, and UTF-16 code units from 0. */
export interface RuleLine extends SchemaText {
  line: number;
  from: number;
  to: number;
}

export interface OwnSystem {
  name: string;
  rules: AnyRule[];
  /** The context at whose hole it steps. */
  in?: string;
  /** The rules that follow each step. */
  then: AnyRule[];
  /** Those that go with it. */
  strategies: Strategy[];
  theories: Theory[];
  written: RuleLine;
}

export interface OwnRule {
  name: string;
  /** Each is `LEFT → RIGHT where …`, whole and in parts. */
  cases: (RuleLine & { left: SchemaText; right: SchemaText; conditions: SchemaText[] })[];
}

export interface OwnContext {
  name: string;
  written: RuleLine;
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
      usesRules: boolean;
      /** In the order of the text. The last system is the one that goes without saying. */
      systems: OwnSystem[];
      rules: OwnRule[];
      contexts: OwnContext[];
      /** The first fault among those lines. The three lists are then empty. */
      rulesError?: Diagnostic;
    };
  };
}
