import type { System } from '../../../wasm/protocol/index.js';

export interface Form {
  name: string;
  /** As it is shown, if it has a look of its own, and as it can be typed. */
  shown?: string;
  typed: string;
  example: string;
  /** For an example that is not in λμ. */
  system?: string;
}

export const forms: Form[] = [
  { name: 'Abstraction', shown: 'λx.t', typed: '\\x.t', example: '(\\x y.y x) u f' },
  { name: 'Application', shown: 't u', typed: 't u', example: '(λf.f u v) g' },
  { name: 'μ-abstraction', shown: 'μα.c', typed: 'mu a.c', example: '(mu a.[a]x) u' },
  { name: 'Command', shown: '[α]t', typed: '[a]t', example: '[a](\\x.x) u' },
  {
    name: 'Substitution',
    shown: 't[x\\u]',
    typed: 't[x\\u]',
    example: '(f x x)[x\\u]',
    system: 'lambda-m',
  },
  {
    name: 'Replacement',
    shown: 'c⟦α\\^β u · v⟧',
    typed: 'c[[a\\^b u, v]]',
    example: '([a]x)[[a\\^b u, v]]',
    system: 'lambda-m',
  },
  { name: 'Definition', typed: 'id = \\x.x', example: 'id = λx.x\ntwice = λf x.f (f x)\ntwice id' },
  { name: 'Local definition', typed: 'let x = u in t', example: 'let x = u in f x x' },
  { name: 'Church numeral', typed: '3', example: '3 2' },
  { name: 'The prelude', typed: 'use prelude', example: 'use prelude\nif (iszero 0) u v' },
  { name: 'Single letters', typed: 'use letters', example: 'use letters\n(λxy.yx)ab' },
  {
    name: 'Schema',
    shown: 'L⟨t⟩',
    typed: 'use schemas; L<t>',
    example: 'use schemas\nL⟨λx.t⟩ u',
    system: 'lambda-m',
  },
  {
    name: 'Own rule',
    typed: 'use rules; rule …',
    example: 'use rules\nrule gc: t[x\\u] → t where x ∉ t\nsystem tidy = dB, gc\n(λx.y) u',
    system: 'tidy',
  },
  { name: 'Comment', typed: '-- text', example: '-- the identity, applied\n(λx.x) u' },
];

/** What the statements of the rules and axioms use, besides the notation itself. */
export const conventions = [
  ['t, u, v', 'terms; $c$ is a command, and $s$ a stack $u · v · …$ of one term or more'],
  ['t{x\\u}', '$t$ with $u$ in place of each free $x$'],
  [
    'c{{α\\^β s}}',
    '$c$ with $[β]t :: s$ in place of each $[α]t$, and $s$ added to each stack whose target is $α$',
  ],
  ['c{α\\β}', '$c$ with $β$ in place of each free $α$'],
  ['t :: s', '$t$ applied to the terms of $s$, in order'],
  ['L', 'a list of substitutions $[x\\u]…[y\\v]$, perhaps empty, around a hole'],
  [
    'LTT, LCC',
    'linear contexts, of terms and of commands: the hole is on the spine, in no argument',
  ],
  ['C', 'any context that makes a command of a command'],
  ['T', 'any context that makes a term of a term'],
  ['x ∉ t', '$x$ is neither free nor bound in $t$; a bound $x$ can be renamed first'],
];

/** What the reference says of each system, above the rules that it brings. */
export const systemNotes: Record<System, string> = {
  'lambda-mu':
    'The calculus of the paper has β and μ. η is a switch beside the system. With η and μ together a term may have two normal forms.',
  parigot:
    'β and μ, with Parigot’s two simplification rules. They clear away the μ-binders and commands that a jump leaves behind.',
  'by-value':
    'After Ong and Stewart: μ, ρ and θ, with these two rules in place of β. A program that jumps may get another answer than in λμ.',
  'lambda-m': 'ΛM takes β and μ in two halves: one records the work, and the other does it.',
  plain: 'The plain rules alone.',
  meaningful:
    'A meaningful step, ⇝, is a step by one of the meaningful rules, followed by plain steps until none is left.',
  single:
    'dB and dM, with rules that serve one occurrence at a time. §4.2 of the paper sketches N₁. The completion to a calculus, with the rules of the linear substitution calculus, is ours and not the paper’s.',
};
