/** The vocabulary that all operations share. A `node` is an index into an object in pre-order. */

import type { table } from './table.js';

export type Table = typeof table;
export type Syntax = Table['syntaxes'][number]['name'];
export type System = Table['systems'][number]['name'];
export type Theory = Table['theories'][number]['name'];
export type Rule = Table['rules'][number]['name'];
/** A built-in rule, or one that a text defines after `use rules`. */
export type AnyRule = Rule | (string & {});
/** A built-in system, a system or a rule that a text defines, or a list of rules such as `dB,S`. */
export type AnySystem = System | (string & {});
/** `exsubs`, `theta`, `tau4`, `sigma8`, `es3`, … */
export type Axiom = string;
export type Path = number[];

/** An object as columns, each with one entry a node. Child 0 of a node is the next node. */
export interface Tree {
  /** v `x`, a `t u`, l `λx.t`, m `μα.c`, s `t[x\u]`, n `[α]t`, r `c⟦α\^β s⟧`. */
  kinds: string;
  /** The size of the subobject at each node, so `node + sizes[node]` is its next sibling. */
  sizes: number[];
  /** The spelling that l, m, s and r bind; else empty. */
  binds: string[];
  /** The spelling that v, n and r (its target) use; else empty. */
  uses: string[];
  /** The node that binds that use; -1 if it is free or there is none. */
  binders: number[];
  /** The nodes that stand in round brackets. */
  bracketed: number[];
}

export interface EngineObject {
  /** Canonical notation. It parses back to the same nodes. Left out under `brief`. */
  text: string;
  size: number;
  /** Present under `draw`. */
  tree?: Tree;
  /** Under `foldWith`: the outermost folds, in pre-order. */
  folds?: Fold[];
}

/** A subobject that is a definition or a numeral, and may be shown as `name`. */
export interface Fold {
  node: number;
  name: string;
}

/** A system, and whether η is added to it. Only `lambda-mu` and `parigot` take η. */
export interface SystemChoice {
  system: System;
  eta?: boolean;
}

/** The same in a request. Without `system`, it is the last system that the texts define. */
export interface SystemRequest {
  system?: AnySystem;
  eta?: boolean;
}

/** A redex in an object. */
export interface Redex {
  rule: AnyRule;
  node: number;
  /** Which match of an own rule at that node, from 0. Left out for the first. */
  match?: number;
}

/** A stretch of a sentence as it is displayed: a rule by its sign, a theory by its title. */
export interface Run {
  text: string;
  /** Whether it is an object, an identifier or a type, in canonical notation. */
  maths: boolean;
}

/** Under `runs`, each sentence `field` comes again as `fieldRuns`. */
export type Runs<Field extends string> = { [Name in `${Field}Runs`]?: Run[] };

/** What a result is called, where it has a name. */
export interface Naming extends Runs<'called'> {
  /** Where it is a Church numeral or boolean. λf.λx.x is both 0 and false. */
  numeral?: number;
  boolean?: boolean;
  /** The likeliest first: `6`, `true`, `I`, a definition of the source, `⟨1, 2⟩`, `[a, b]`. */
  names?: string[];
  /** The same in words: "the numeral 0, or the boolean false". */
  called?: string;
}

/** Put `insert` in place of the UTF-16 code units `from` … `to`. */
export interface Fix {
  label: string;
  from: number;
  to: number;
  insert: string;
}

export interface Diagnostic {
  message: string;
  /** The field of the request whose text is at fault. */
  field?: string;
  /** From 1; the column counts code points. */
  line?: number;
  column?: number;
  /** From 0, in UTF-16 code units. */
  from?: number;
  to?: number;
  fixes?: Fix[];
  /** A warning that asks how the whole text is meant. Its first fix settles that. */
  question?: true;
}

export type ErrorCode =
  | 'bad-request'
  | 'encoding'
  | 'syntax'
  | 'wrong-calculus'
  | 'source-limit'
  | 'size-limit'
  | 'step-limit'
  | 'output-limit'
  | 'memory-limit'
  | 'internal'
  /** `check` was given a text with `use schemas`, which is for `test`. */
  | 'claim';

export interface EngineError extends Diagnostic {
  code: ErrorCode;
  /** For `wrong-calculus`: the message without its advice on what to choose instead. */
  faultRuns?: Run[];
}

export interface Progress {
  unit: string;
  done: number;
}
