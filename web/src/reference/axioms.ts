import type { Theory } from '../../../wasm/protocol/index.js';
import type { Law } from './law.js';

type Axiom = Omit<Law, 'name' | 'arrow'>;

/** The usual example of an axiom is its schema, with something concrete for the command c. */
function axiom(left: string, right: string, gloss: string, when?: string): Axiom {
  const instance = (side: string) =>
    side.replace(/c(?=⟦)/, '(c)').replace('c', '[ω]z (μ_.[α]a) (μ_.[β]b)');
  return { left, right, gloss, when, example: [instance(left), instance(right)] };
}

const named = (axioms: Record<string, Axiom>): Law[] =>
  Object.entries(axioms).map(([name, law]) => ({ ...law, name, arrow: '≃' }));

const numbered = (prefix: string, axioms: Axiom[]) =>
  named(Object.fromEntries(axioms.map((law, at) => [`${prefix}${at + 1}`, law])));

const apart = '$β ≠ α′$ and $α ≠ β′$';

const pastLambda = axiom('(λx.λy.t) u', 'λy.(λx.t) u', 'A redex moves under a λ.', '$y ∉ u$');
const pastArgument = axiom(
  '(λx.t v) u',
  '(λx.t) u v',
  'A redex moves past an argument.',
  '$x ∉ v$',
);
const popPop = axiom(
  '[α′]λx.μα.[β′]λy.μβ.c',
  '[β′]λy.μβ.[α′]λx.μα.c',
  'Two abstractions, sent to different places, change order.',
  apart,
);
const theta = axiom('μα.[α]t', 't', 'A term sent straight back is that term.', '$α ∉ t$');
const rho: Axiom = {
  left: '[β]μα.c',
  right: 'c{α\\β}',
  gloss: 'Known as ρ: a renaming is carried out. It is the axiom that ≃ and τ do without.',
  example: ['[β]μα.[ω]x (μ_.[α]y)', '[ω]x (μ_.[β]y)'],
};

/** Laurent's first seven axioms are also the first seven of τ. */
const shared = [
  pastLambda,
  pastArgument,
  axiom('(λx.μα.[β]t) u', 'μα.[β](λx.t) u', 'A redex moves under a μ and its command.', '$α ∉ u$'),
  axiom(
    '[α′](μα.[β′](μβ.c) v) u',
    '[β′](μβ.[α′](μα.c) u) v',
    'Two μ-redexes change order.',
    `$α ∉ v$, $β ∉ u$, ${apart}`,
  ),
  axiom(
    '[α′](μα.[β′]λy.μβ.c) u',
    '[β′]λy.μβ.[α′](μα.c) u',
    'A μ-redex and an abstraction change order.',
    `$y ∉ u$, $β ∉ u$, ${apart}`,
  ),
  popPop,
  theta,
];

const substitution = {
  lambda: axiom('(λy.t)[x\\u]', 'λy.t[x\\u]', 'A substitution moves under a λ.', '$y ∉ u$'),
  argument: axiom('(t v)[x\\u]', 't[x\\u] v', 'A substitution moves past an argument.', '$x ∉ v$'),
  commute: axiom(
    't[y\\v][x\\u]',
    't[x\\u][y\\v]',
    'Independent substitutions change order.',
    '$x ∉ v$ and $y ∉ u$',
  ),
};

export const axioms: Record<Theory, Law[]> = {
  structural: named({
    exsubs: {
      left: 'LTT⟨t⟩[x\\u]',
      right: 'LTT⟨t[x\\u]⟩',
      when: '$x ∉ LTT$, and $LTT$ captures nothing in $u$',
      gloss: 'A substitution slides along the spine.',
      example: ['(λy.x y)[x\\u]', 'λy.x[x\\u] y'],
    },
    exrepl: {
      left: 'LCC⟨c⟩⟦α\\^α′ s⟧',
      right: 'LCC⟨c⟦α\\^α′ s⟧⟩',
      when: '$α ∉ LCC$, and $LCC$ captures neither $α′$ nor anything in $s$',
      gloss: 'A replacement slides along the spine.',
      example: ['([γ]λx.μδ.[α]x (μ_.[α]y))⟦α\\^β u⟧', '[γ]λx.μδ.([α]x (μ_.[α]y))⟦α\\^β u⟧'],
    },
    exren: {
      left: '[β]μα.LCC⟨c⟩',
      right: 'LCC⟨[β]μα.c⟩',
      when: '$α ∉ LCC$, and $LCC$ does not capture $β$',
      gloss: 'A renaming slides along the spine.',
      example: ['[β]μα.[γ]λx.μδ.[ω]x (μ_.[α]y)', '[γ]λx.μδ.[β]μα.[ω]x (μ_.[α]y)'],
    },
    ppop: popPop,
    theta,
  }),
  tau: numbered('tau', [
    ...shared,
    axiom('[α′]μα.[β′]μβ.c', '[β′]μβ.[α′]μα.c', 'Two renamings change order.', apart),
    axiom(
      '[α′]μα.[β′]λy.μβ.c',
      '[β′]λy.μβ.[α′]μα.c',
      'A renaming and an abstraction change order.',
      apart,
    ),
    axiom(
      '[α′]μα.[β′](μβ.c) v',
      '[β′](μβ.[α′]μα.c) v',
      'A renaming and a μ-redex change order.',
      `$α ∉ v$, ${apart}`,
    ),
  ]),
  laurent: numbered('sigma', [...shared, rho]),
  regnier: numbered('sigma', [pastLambda, pastArgument]),
  'regnier-es': numbered('es', [substitution.lambda, substitution.argument, substitution.commute]),
  'laurent-es': numbered('es', [
    substitution.lambda,
    substitution.argument,
    axiom(
      '(μβ.[α]t)[x\\u]',
      'μβ.[α]t[x\\u]',
      'A substitution moves under a μ and its command.',
      '$β ∉ u$',
    ),
    axiom(
      '[α′]μγ.([β′]μδ.c⟦β\\^δ v⟧)⟦α\\^γ u⟧',
      '[β′]μδ.([α′]μγ.c⟦α\\^γ u⟧)⟦β\\^δ v⟧',
      'Two replacements change order.',
      '$α ∉ v$, $γ ∉ v$, $β ∉ u$, $δ ∉ u$, $α′ ∉ {β, δ}$ and $β′ ∉ {α, γ}$',
    ),
    axiom(
      '[α′]μγ.([β′]λy.μβ.c)⟦α\\^γ u⟧',
      '[β′]λy.μβ.[α′]μγ.c⟦α\\^γ u⟧',
      'A replacement and an abstraction change order.',
      '$y ∉ u$, $β ∉ u$, $γ ∉ u$, $α′ ≠ β$ and $β′ ∉ {α, γ}$',
    ),
    popPop,
    theta,
    rho,
    substitution.commute,
  ]),
};
