import type {
  AnyRule,
  EngineObject,
  Naming,
  Path,
  Redex,
  Rule,
  Runs,
  SystemChoice,
  SystemRequest,
  Table,
} from './common.js';

export type Strategy = Table['strategies'][number]['name'];
/** `normal-order`, `applicative-order` and `call-by-name`. */
export type StrategyAlias = NonNullable<Table['strategies'][number]['alias']>;

/** After the three that follow `normal`, the strategy is done but redexes remain. */
export type Status =
  | 'normal'
  | 'head-normal'
  | 'weak-head-normal'
  | 'weak-normal'
  | 'cycle'
  | 'step-limit'
  | 'size-limit';

/** A redex, by its node or its path. Where a node has several, the rule and the match choose. */
export type Choice = number | Path | { at: number | Path; rule: AnyRule; match?: number };

/** A system in which a result would go on, and the rules by which it would. */
export interface Sequel extends SystemChoice {
  rules: Rule[];
}

export interface Step extends Redex, Runs<'why'> {
  /** The redex, in the object before the step. */
  path: Path;
  /** The result. The nodes below are its nodes. */
  object: EngineObject;
  /** What the redex became. */
  became: number;
  /** Binders whose spelling changed in this step. Empty under `brief`. */
  renamed: { node: number; from: string; to: string }[];
  /** Whether the rule is one of dB, dM, N and C. */
  plain: boolean;
  /** For a replacement: why this rule applies, and not its four siblings. Not under `brief`. */
  why?: string;
  /** For a meaningful step under `unfold`: the real step, then the plain steps. */
  unfolded?: Step[];
}

export type TranslationTarget = 'de-bruijn' | 'combinators' | 'cps-name' | 'cps-value';

export interface ReductionOperations {
  redexes: {
    request: SystemRequest & { source: string };
    response: {
      start: EngineObject;
      given?: EngineObject;
      redexes: (Redex & { path: Path; object: EngineObject })[];
    };
  };
  /** The redexes without their results, in time linear in the object. */
  sites: {
    request: SystemRequest & { source: string; strategy?: Strategy | StrategyAlias };
    response: {
      start: EngineObject;
      given?: EngineObject;
      /** `handle` is the node to click. A C1 and an Rgc redex can share one, and so can any of own rules. */
      sites: (Redex & { handle: number })[];
      /** The redex that the strategy takes, if any. */
      next?: number;
      nextRule?: AnyRule;
      nextMatch?: number;
    };
  };
  trace: {
    request: SystemRequest & {
      source: string;
      strategy?: Strategy | StrategyAlias;
      /**
       * The redex of each first step; null leaves it to the strategy. Choices
       * may go round a cycle.
       */
      choices?: (Choice | null)[];
      /** Counts the choices too; 1,000 if left out, or as many as there are choices. */
      maxSteps?: number;
      /** The most nodes that a line may have. */
      maxSize?: number;
      unfold?: boolean;
      /** A line, from 0, whose tree and redexes are to come with the trace. */
      offer?: number;
    };
    /** The names are those of the last line, once the strategy is done. */
    response: Naming & {
      /** Under `meaningful`, the plain form of the source. */
      start: EngineObject;
      /** The source, where `start` differs from it. */
      given?: EngineObject;
      steps: Step[];
      status: Status;
      /** For `size-limit`: whether one line, the whole response or the work on own rules was too large. */
      limit?: 'maxSize' | 'output' | 'rules';
      /** For the limit `rules`: what happened, in a sentence. */
      reason?: string;
      sequel?: Sequel;
      /** For a cycle: the earlier line that the last one repeats; `start` is line 0. */
      repeats?: number;
      /**
       * What `sites` gives for the line `offer` under `draw`. Left out if there is no such line, if
       * it has over 5,000 nodes or 100 kB of text, or under `brief`.
       */
      offered?: Pick<ReductionOperations['sites']['response'], 'start' | 'sites'>;
    };
  };
  plain: {
    request: { source: string; steps?: boolean; maxSteps?: number };
    response: {
      object: EngineObject;
      stepCount: number;
      /** These three come under `steps`. There are fewer than `stepCount` if a limit cut them. */
      start?: EngineObject;
      steps?: Step[];
      /** Of `start` and after each step; null where it is over the limit. */
      measures?: (string | null)[];
    };
  };
  expand: { request: { source: string }; response: { object: EngineObject } };
  project: { request: { source: string }; response: { object: EngineObject } };
  translate: {
    request: {
      source: string;
      to: TranslationTarget;
      /** For `de-bruijn`: the index of the nearest λ; 0 if left out. */
      from?: 0 | 1;
    };
    response: Runs<'note'> & {
      /** For `de-bruijn`, such as `λ λ 1 (λ 0 1)`. */
      text?: string;
      /** For the others. The combinators are its free variables S, K and I. */
      object?: EngineObject;
      /** For `combinators`: lines to put above the object's text, so that it reads as a λ-term. */
      definitions?: string;
      /** Whether the source has explicit operators, so that its projection was translated. */
      projected: boolean;
      /** The free variables or names that are respelt, so as not to be taken for others. */
      renamed: { from: string; to: string }[];
      /** Those two facts in words, if there is anything to say. */
      note?: string;
    };
  };
  measure: { request: { source: string }; response: { measure: string } };
}
