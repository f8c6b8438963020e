import type { System } from '../../../wasm/protocol/index.js';
import type { Law } from './law.js';

const rule = (law: Omit<Law, 'arrow'>): Law => ({ ...law, arrow: '→' });

const lambdaMu = [
  rule({
    name: 'beta',
    left: '(λx.t) u',
    right: 't{x\\u}',
    gloss: 'The argument takes the place of every $x$.',
    example: ['(λx.f x x) u'],
  }),
  rule({
    name: 'mu',
    left: '(μα.c) u',
    right: 'μα′.c{{α\\^α′ u}}',
    when: '$α′$ is fresh',
    gloss: 'The argument is passed to every term sent to $α$: each $[α]t$ becomes $[α′]t u$.',
    example: ['(μα.[α]x (μβ.[α]y)) u'],
  }),
];

const capturesNothing = (context: string) =>
  `$${context}$ captures neither $α′$ nor anything in $s$`;

const lambdaM = [
  rule({
    name: 'dB',
    left: 'L⟨λx.t⟩ u',
    right: 'L⟨t[x\\u]⟩',
    when: '$L$ captures nothing in $u$',
    gloss: 'Plain. It records a substitution, past any substitutions $L$ that stand in between.',
    example: ['(λx.x y)[y\\v] u'],
  }),
  rule({
    name: 'S',
    left: 't[x\\u]',
    right: 't{x\\u}',
    gloss: 'Meaningful. It carries a substitution out, and so may copy or erase $u$.',
    example: ['(f x x)[x\\u]'],
  }),
  rule({
    name: 'dM',
    left: 'L⟨μα.c⟩ u',
    right: 'L⟨μα′.c⟦α\\^α′ u⟧⟩',
    when: '$α′$ is fresh, and $L$ captures nothing in $u$',
    gloss: 'Plain. It records a replacement, past any substitutions $L$ that stand in between.',
    example: ['(μα.[α]y)[y\\v] u'],
  }),
  rule({
    name: 'N',
    left: 'LCC⟨[α]t⟩⟦α\\^α′ s⟧',
    right: 'LCC⟨[α′]t :: s⟩',
    when: `$α ∉ LCC$, $α ∉ t$, and ${capturesNothing('LCC')}`,
    gloss: 'Plain. The only use of $α$ is a command on the spine, which receives the stack.',
    example: ['([α]x)⟦α\\^β u · v⟧'],
  }),
  rule({
    name: 'C',
    left: 'LCC⟨c⟦β\\^α s′⟧⟩⟦α\\^α′ s⟧',
    right: 'LCC⟨c⟦β\\^α′ s′ · s⟧⟩',
    when: `$α ∉ LCC$, $α ∉ c$, $α ∉ s′$, and ${capturesNothing('LCC')}`,
    gloss:
      'Plain. The only use of $α$ is the target of a replacement on the spine: the stacks join.',
    example: ['([β]x (μ_.[β]y))⟦β\\^α u⟧⟦α\\^γ v⟧'],
  }),
  rule({
    name: 'Nnl',
    left: 'C⟨[α]t⟩⟦α\\^α′ s⟧',
    right: 'C⟨[α′]t :: s⟩',
    when: `$C$ is not linear, $α ∉ C$, $α ∉ t$, and ${capturesNothing('C')}`,
    gloss: 'Meaningful. As N, but the stack enters an argument, which may yet be copied or erased.',
    example: ['([γ]x (μ_.[α]y))⟦α\\^β u⟧'],
  }),
  rule({
    name: 'Cnl',
    left: 'C⟨c⟦β\\^α s′⟧⟩⟦α\\^α′ s⟧',
    right: 'C⟨c⟦β\\^α′ s′ · s⟧⟩',
    when: `$C$ is not linear, $α ∉ C$, $α ∉ c$, $α ∉ s′$, and ${capturesNothing('C')}`,
    gloss: 'Meaningful. As C, but the stack enters an argument, which may yet be copied or erased.',
    example: ['([γ]x (μ_.([β]y (μ_.[β]z))⟦β\\^α u⟧))⟦α\\^δ v⟧'],
  }),
  rule({
    name: 'Rnl',
    left: 'c⟦α\\^α′ s⟧',
    right: 'c{{α\\^α′ s}}',
    when: '$c$ uses $α$ several times, or never',
    gloss: 'Meaningful. The stack is copied to each use of $α$, or erased if there is none.',
    example: ['([α]x (μ_.[α]y))⟦α\\^β u⟧'],
  }),
];

/** The systems `plain` and `meaningful` share out the rules of `lambda-m`. */
export const rules = { 'lambda-mu': lambdaMu, 'lambda-m': lambdaM } satisfies Partial<
  Record<System, Law[]>
>;
