/** A rule or an axiom, as the reference states it. Its sides are schemas, not objects. */
export interface Law {
  name: string;
  arrow: '→' | '≃';
  left: string;
  right: string;
  /** The side condition, and what the law is for. Mathematics stands between dollar signs. */
  when?: string;
  gloss: string;
  /** An object whose first step is by this rule, or a pair that this axiom relates in one step. */
  example: [string] | [string, string];
}
