import type { Square } from './bisimulation.js';
import type { AnySystem, Axiom, EngineObject, Fix, Rule, Runs, Theory } from './common.js';

/**
 * A claim is a chain that begins with `use schemas`, and stands for all its instances. `check`
 * refuses one with the error code `claim`, and `test` takes it.
 */

/** A stretch of schema notation. The texts of the pieces, joined, are the whole text. */
export interface SchemaPiece {
  text: string;
  /**
   * `sign`: λ, a bracket, a space, ∉, a number, … `target`: the β of `⟦α\^β s⟧`, which follows the
   * sign `\^`. `metavariable`: t, c, s, o, … `context`: L, LCC, … `word`: P, e, fc, plain, the name
   * of a definition, … `label`: what follows the arrow of a premise, under its protocol name.
   */
  role: 'sign' | 'variable' | 'name' | 'target' | 'metavariable' | 'context' | 'word' | 'label';
}

/** A schema, a condition or a value, in canonical notation. */
export interface SchemaText {
  text: string;
  pieces: SchemaPiece[];
}

/** Where something was written: the line from 1, and UTF-16 code units from 0. */
export interface ClaimPlace {
  /** `source`, or for an assumed equation `left` or `right`. */
  field: string;
  line: number;
  from: number;
  to: number;
}

export interface ClaimCondition extends SchemaText, ClaimPlace {
  /** Whether it relates two objects by an arrow. */
  premise: boolean;
  /** Whether the request's `without` switched it off. */
  off: boolean;
}

/** A schema of the claim, and the arrow that leads to it. */
export interface ClaimLine extends SchemaText, ClaimPlace {
  /** One of → ← ⇝ ⇜ ≃ = ∼, perhaps followed by `*`; empty for the first line. */
  arrow: string;
  /** Rules, axioms, a theory or a system, under their protocol names, with commas between. */
  label: string;
}

export interface Claim extends Runs<'letters'> {
  /** All of it in canonical notation, without the conditions that are off. `test` takes this. */
  text: string;
  /** What the metavariables range over. */
  over: 'lambda' | 'lambda-es' | 'lambda-mu' | 'lambda-m';
  /** A sentence that names the variables and names, which stand for themselves; empty if none. */
  letters: string;
  conditions: ClaimCondition[];
  /** The metavariables after `exists`. Each is one of `lines`, and gets no value. */
  exists: string[];
  /** Empty if there is a `conclusion`. */
  lines: ClaimLine[];
  /** The condition after `then`. */
  conclusion?: ClaimCondition;
}

/** What a metavariable stands for. The hole of a context is □, or ⊡ for a command. */
export interface MetaValue extends SchemaText {
  name: string;
  sort: 'term' | 'command' | 'stack' | 'context';
}

/** A condition that excludes the counterexample, and under which no other was found. */
export interface Rescue {
  condition: SchemaText;
  /** Adds it to the text of the request's `field`. */
  fix: Fix;
  field: string;
  /** If it is one that `without` switched off: its index in `claim.conditions`. */
  restores?: number;
  /** How many instances held under it. */
  tested: number;
  /** How many more it allows, which an arrow did not take or a limit left undecided. */
  unjudged: number;
}

/** The instances that were not judged for one cause. */
export interface Omitted {
  /**
   * The claim speaks of the first four, and may be false for them: an arrow does not take their
   * `syntax`, or takes plain forms only, or a limit was hit on a line or on a condition.
   */
  cause:
    | 'syntax'
    | 'not-plain'
    | 'limit'
    | 'condition-limit'
    | 'same-object'
    | 'sorts'
    | 'condition';
  count: number;
  /** The first of them. A condition may fail before every metavariable has a value. */
  values: Record<string, string>;
  assignment: MetaValue[];
}

export interface Corner {
  /** The schema that the claim writes for it, such as o or p′. */
  name: string;
  object: EngineObject;
}

/** A premise, and the object that it leads to from the apex. */
export interface DiagramSide extends Corner {
  /** As in `ClaimLine`, but always read from the apex. */
  arrow: string;
  label: string;
  /** For a single step: its rule or axiom, and its node in the apex. */
  rule?: string;
  node?: number;
  /** Up to six of the objects that the chain's steps lead to from here, and how many there are. */
  reaches: EngineObject[];
  reachesCount: number;
}

/** Two premises that lead from one object to two which the chain fails to join. */
export interface Diagram {
  /** In a square, one of the two is a ≃. */
  shape: 'peak' | 'square';
  apex: Corner;
  /** They end in the counterexample's `left` and `right`. */
  sides: [DiagramSide, DiagramSide];
  /** The arrows that are missing, from left to right, each with the name of the line after it. */
  closing: { arrow: string; label: string; name: string }[];
}

/** Steps that can be taken again and again. */
export interface Loop {
  objects: EngineObject[];
  /** The rule of the step from each object but the last. */
  rules: string[];
  /** The last object has `objects[from]` at `node`. For a cycle that is the root, 0. */
  from: number;
  node: number;
}

export interface Counterexample extends Runs<'reason'> {
  /** By the name of each metavariable, the text of its value. */
  values: Record<string, string>;
  /** The same for typesetting, in the order in which the claim mentions them. */
  assignment: MetaValue[];
  /**
   * The line of the source that fails, and its index in `claim.lines`. With `exists` it is the line
   * below those that were sought. For a conclusion the index is 0.
   */
  line: number;
  index: number;
  /**
   * The objects before and after that line's arrow, in reading order; with `exists`, those round the
   * lines that were sought. For a conclusion, both are the object that it speaks of.
   */
  left: EngineObject;
  right: EngineObject;
  reason: string;
  /** What the reason speaks of: nodes of `left` and of `right`. */
  marks: { left: number[]; right: number[] };
  /**
   * The two objects and the arrow as an ordinary chain, which `check` finds wrong. Where it is
   * `exists` or `then` that fails: the valid chain of `diagram` or `loop`, or else `left` alone.
   */
  chain: string;
  /** The lines that define `system`, which must stand above the objects; empty if it is built in. */
  preamble: string;
  diagram?: Diagram;
  /** For a false `terminates`. */
  loop?: Loop;
  /** With either of those: the text whose graph in `system` shows it, with any rules of the claim. */
  graph?: { source: string };
  /** The view that shows the failure best. */
  view: 'reduce' | 'equivalence' | 'bisimulation';
  /** A system that takes `left`: that of the arrow, or the one that goes with its theory. */
  system: AnySystem;
  eta?: true;
  /** For ≃, the theory that it fails in. For ∼, one that goes with the system. */
  theory?: Theory;
  /** For ∼: see `Bisimilarity`. */
  play?: Square[];
  rescue?: Rescue;
}

/** Whether two objects are strongly bisimilar, with no theory involved. */
export interface Bisimilarity extends Runs<'reason'> {
  /** `unknown`: the reducts were cut off by a limit before a difference showed. */
  verdict: 'holds' | 'fails' | 'unknown';
  reason: string;
  /**
   * For `fails`: squares stacked from the top. In each, one side takes a step that the other cannot
   * follow for good, and `partner` is the answer that lasts longest. In the last square the other
   * side has no step at all. The rows are not related by any theory.
   */
  play?: Square[];
}

/**
 * Given a `source`, `left` or `right` that begins with `use schemas`, every operation but `test`,
 * `check` and `definitions` works on a typical instance, and its response has this as `instance`.
 * It depends on the texts and the request's `instance` alone. `left` and `right` share their values.
 */
export interface Instance extends Runs<'sentence'> {
  /** The request's `instance`; 0 if left out. */
  number: number;
  values: Record<string, string>;
  assignment: MetaValue[];
  /** The ordinary text that stood in for each field. Further requests may send these instead. */
  sources: { source?: string; left?: string; right?: string };
  /** Says that this is one instance, and names the values. */
  sentence: string;
}

interface Effort {
  /** How many instances to judge at most; `maxInstances` of the response if left out. */
  maxInstances?: number;
  /** Another seed gives other random instances; 0 if left out. */
  seed?: number;
  /** Indices in `claim.conditions` of conditions to switch off. */
  without?: number[];
  /** Gives each meaningful step of a `play` its `unfolded`. */
  unfold?: boolean;
}

export type Property =
  | 'deterministic'
  | 'diamond'
  | 'locally-confluent'
  | 'confluent'
  | 'terminating'
  | 'strong-bisimulation';

export interface PropertyQuestion {
  property: Property;
  /** If left out: the last one of `source`, or the one that goes with `theory`, or λμ. */
  system?: string;
  eta?: boolean;
  /** For `strong-bisimulation`; `structural` if left out. */
  theory?: Theory;
  /** A text that defines the system. Only its rules are kept. */
  source?: string;
}

export interface ClaimOperations {
  /** Each rule, and each axiom of each theory, as a claim. */
  laws: {
    request: object;
    response: { laws: { name: string; theory?: Theory; source: string }[] };
  };
  /** Writes the claim that a system has a property, and does not test it. */
  property: { request: PropertyQuestion; response: { claim: string } };
  /** Only the `instance` of a text or a pair. Without it, no text is a schema; none is parsed. */
  instance: { request: { source?: string; left?: string; right?: string }; response: unknown };
  /** Looks for a false instance. Its progress counts `instances`. */
  test: {
    request: Effort &
      (
        | PropertyQuestion
        | {
            source: string;
            /** As for `check`. */
            theory?: Theory;
            system?: AnySystem;
            eta?: boolean;
          }
        | {
            /**
             * An assumed equation: two schemas, each perhaps below `over` and `where` lines, with or
             * without `use schemas`. The claim is that they are bisimilar in every context.
             */
            left: string;
            right: string;
            system?: AnySystem;
            eta?: boolean;
          }
      );
    response: Runs<'summary'> & {
      /**
       * `unrefuted` is evidence and no proof. `unknown`: fewer than 100 instances were judged, or an
       * arrow does not take all the syntax that an `over` line states.
       */
      verdict: 'refuted' | 'unrefuted' | 'unknown';
      /**
       * If enough instances held, but the arrows did not take all: what the verdict is confined to,
       * such as "among plain forms".
       */
      narrowed?: string;
      /** Sentences that give the verdict, the counts, what was left out, and what was reached. */
      summary: string;
      claim: Claim;
      /** Different instances that were judged to hold or to fail. */
      tested: number;
      /** The counts of `omitted`: all causes but `limit`, and that one. */
      skipped: number;
      undecided: number;
      omitted: Omitted[];
      /** Every instance whose values have at most so many nodes together was tested or omitted. */
      exhaustiveSize?: number;
      /** The nodes of the values of the largest instance that was judged. */
      largestSize: number;
      /**
       * What the premises and the lines of the instances that held made use of. Of a `≃*`, only one
       * instance in 64 is derived, so more axioms may have been needed than are listed.
       */
      reached: { rules: Rule[]; axioms: Axiom[] };
      /** Unless it is refuted: the rules that its arrows name, and that are not in `reached`. */
      unreached: string[];
      /** The budget and the seed that were used. To try longer, send a larger budget. */
      maxInstances: number;
      seed: number;
      counterexample?: Counterexample;
    };
  };
}
