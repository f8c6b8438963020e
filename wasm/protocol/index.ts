import type { BisimulationOperations } from './bisimulation.js';
import type { CheckOperations } from './check.js';
import type { ClaimOperations, Instance } from './claims.js';
import type { Diagnostic, EngineError } from './common.js';
import type { EquivalenceOperations } from './equivalence.js';
import type { ExportOperations } from './export.js';
import type { IntakeOperations } from './intake.js';
import type { LexiconOperations } from './lexicon.js';
import type { NormalizeOperations } from './normalize.js';
import type { ReductionOperations } from './reduction.js';
import type { SheetOperations } from './sheet.js';
import type { SyntaxOperations } from './syntax.js';
import type { TallyOperations } from './tally.js';
import type { TypingOperations } from './typing.js';

export type * from './bisimulation.js';
export type * from './check.js';
export type * from './claims.js';
export type * from './common.js';
export type * from './equivalence.js';
export type * from './export.js';
export type * from './intake.js';
export type * from './lexicon.js';
export type * from './normalize.js';
export type * from './reduction.js';
export type * from './sheet.js';
export type * from './syntax.js';
export type * from './tally.js';
export type * from './typing.js';

export interface Operations
  extends SyntaxOperations,
    LexiconOperations,
    ReductionOperations,
    NormalizeOperations,
    EquivalenceOperations,
    BisimulationOperations,
    CheckOperations,
    ClaimOperations,
    SheetOperations,
    IntakeOperations,
    TallyOperations,
    TypingOperations,
    ExportOperations {}

export type Op = keyof Operations;

export type Request<O extends Op = Op> = {
  op: O;
  /** Objects have only their `size`. */
  brief?: boolean;
  /** Objects also have their `tree`. */
  draw?: boolean;
  /** Source texts are read as if they began with `use letters`. */
  letters?: boolean;
  /** Sentences also come as `Run`s. */
  runs?: boolean;
  /** A source whose definitions are to be found again in each object, as its `folds`. */
  foldWith?: string;
  /** A text whose own rules count, in place of those of the request's other texts. */
  rulesFrom?: string;
  /** For sources with `use schemas`: which typical instance to take; 0 if left out. */
  instance?: number;
} & Operations[O]['request'];

export type Success<O extends Op = Op> = {
  ok: true;
  warnings: Diagnostic[];
  /** Present if the answer is about an instance of a schema. */
  instance?: Instance;
  /** Present if a text's own rules took part, whose steps the checker does not replay. */
  replayed?: false;
} & Operations[O]['response'];

export interface Failure {
  ok: false;
  error: EngineError;
}

export type Response<O extends Op = Op> = Success<O> | Failure;
