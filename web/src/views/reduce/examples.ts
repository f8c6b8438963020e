import { callByNeed, linearSubstitution } from '../../rules/calculi.js';
import type { Example } from '../../staging/view.js';

const jumpInArgument = 'μα.[α](λx.u) (μδ.[α]v)';

export const examples: Example[] = [
  {
    title: 'call-cc escapes from its argument',
    note: '§3',
    scene: { source: '(λx.μα.[α]x (λy.μδ.[α]y)) (λk.k u v) w', system: 'parigot', run: true },
  },
  {
    title: 'call-cc returns a number',
    note: '2, by $ρ$ and $θ$',
    scene: { source: 'use prelude\nsucc (callcc (λk.k 1))', system: 'parigot', run: true },
  },
  {
    title: 'By name, a jump is never made',
    note: 'the answer is $u$',
    scene: { source: jumpInArgument, system: 'parigot', strategy: 'weak-head', run: true },
  },
  {
    title: 'By value, the same jump is made',
    note: 'the answer is $v$',
    scene: { source: jumpInArgument, system: 'by-value', strategy: 'call-by-value', run: true },
  },
  {
    title: 'call-cc has the type of Peirce’s law',
    scene: { source: 'λx.μα.[α]x (λy.μδ.[α]y)', types: true },
  },
  {
    title: 'A substitution',
    note: '§3',
    scene: { source: '(λx.(μα.[α]x) (λz.z x)) (λw.w)' },
  },
  {
    title: 'A μ passes its argument on twice',
    note: '§3',
    scene: { source: '(μα.[α]x (μβ.[α]y)) (λw.w)' },
  },
  {
    title: 'One replacement meets another',
    note: '§4',
    scene: { source: '([α]x)⟦β\\^α z₀⟧⟦α\\^γ y₀⟧', system: 'lambda-m' },
  },
  {
    title: 'Single replacement, one command at a time',
    note: '§4.2',
    scene: { source: '([γ]f (μ_.[α]x) (μ_.[α]y))⟦α\\^α′ u⟧', system: 'single', run: true },
  },
  {
    title: 'Plain steps among meaningful ones',
    note: '§4',
    scene: { source: '(λf.μα.[α]f (μβ.[α]w)) (λz.z) y', system: 'lambda-m', run: true },
  },
  {
    title: 'A meaningful step',
    note: '§5',
    scene: {
      source: '([α]λx.μγ.[α]λy.μδ.[ω]x y (μ_.[γ]v))⟦α\\^β u⟧',
      system: 'meaningful',
      choices: [null],
    },
  },
  {
    title: 'A binder is renamed to avoid capture',
    scene: { source: '(λx.λy.x y) y', run: true },
  },
  {
    title: 'Church arithmetic',
    scene: { source: 'use prelude\nadd 2 3', run: true },
  },
  {
    title: 'Ω returns to itself',
    scene: { source: '(λx.x x) (λx.x x)', run: true },
  },
  {
    title: 'A term that grows',
    scene: { source: '(λx.x x x) (λx.x x x)', choices: [null, null, null] },
  },
  {
    title: 'The linear substitution calculus',
    note: 'rules of your own',
    scene: { source: `${linearSubstitution}(λx.x x) y`, system: 'lsc', choices: [null] },
  },
  {
    title: 'Call by need',
    note: 'a context by its grammar',
    scene: { source: `${callByNeed}(λx.x x) ((λy.y) (λz.z))`, system: 'need', run: true },
  },
];
