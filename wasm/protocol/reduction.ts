import type { EngineObject, Path, Rule, System } from './common.js';

export type Strategy = 'leftmost-outermost' | 'leftmost-innermost' | 'head' | 'weak-head';

/** `head-normal` and `weak-head-normal`: the strategy is done, but redexes remain. */
export type Status =
  'normal' | 'head-normal' | 'weak-head-normal' | 'cycle' | 'step-limit' | 'size-limit';

export interface Step {
  rule: Rule;
  /** The redex, in the object before the step. */
  path: Path;
  node: number;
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

export interface ReductionOperations {
  redexes: {
    request: { source: string; system: System };
    response: {
      start: EngineObject;
      redexes: { rule: Rule; path: Path; node: number; object: EngineObject }[];
    };
  };
  /** The redexes without their results, in time linear in the object. */
  sites: {
    request: { source: string; system: System; strategy?: Strategy };
    response: {
      start: EngineObject;
      /** `handle` is the λ, μ or explicit operator that fires; no two redexes share one. */
      sites: { rule: Rule; node: number; handle: number }[];
      /** The redex that the strategy takes, if any. */
      next?: number;
    };
  };
  trace: {
    request: {
      source: string;
      system: System;
      strategy?: Strategy;
      /**
       * The redex of each first step, as a node or a path; null leaves it to the strategy. Choices
       * may go round a cycle.
       */
      choices?: (number | Path | null)[];
      /** Counts the choices too; 1,000 if left out, or as many as there are choices. */
      maxSteps?: number;
      /** The most nodes that a line may have. */
      maxSize?: number;
      unfold?: boolean;
      /** A line, from 0, whose tree and redexes are to come with the trace. */
      offer?: number;
    };
    response: {
      /** Under `meaningful`, the plain form of the source. */
      start: EngineObject;
      /** The source, where `start` differs from it. */
      given?: EngineObject;
      steps: Step[];
      status: Status;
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
  measure: { request: { source: string }; response: { measure: string } };
}
