import { aborting, linearSubstitution } from '../../rules/calculi.js';
import type { Example } from '../../staging/view.js';

export const examples: Example[] = [
  {
    title: 'A chain with one wrong step',
    note: 'mend the label',
    scene: {
      chain: ['(μα.[α]x) y', '→dM μβ.([α]x)⟦α\\^β y⟧', '→Nnl μβ.[β]x y', '≃ x y'].join('\n'),
    },
  },
  {
    title: 'A capture, and a step too far',
    scene: { chain: ['(λx.λy.x y) y ((λz.z) w)', '→β (λy.y y) ((λz.z) w)', '→β w w'].join('\n') },
  },
  {
    title: 'Equal by reduction',
    note: '$=β$ and $=βη$',
    scene: { chain: ['use prelude', 'add 2 3', '=β mul 5 1', '=βη λf.5 (λx.f x)'].join('\n') },
  },
  {
    title: 'A claim that lacks a condition',
    note: 'the substitution lemma',
    scene: {
      chain: 'use schemas\nover lambda\nt{x\\u}{y\\v}\n= t{y\\v}{x\\(u{y\\v})}',
    },
  },
  {
    title: 'A square for the linear substitution calculus',
    note: 'a claim with “there is”',
    scene: {
      chain: `use schemas\n${linearSubstitution}over lambda-es\nwhere o ≃*regnier-es p, o →lsc o′\nexists p′\np\n→lsc p′\n≃*regnier-es o′`,
    },
  },
  {
    title: 'CPS by name keeps a step of λμ',
    note: 'a claim about a translation',
    scene: { chain: 'use schemas\nover lambda-mu\nwhere o →parigot p\ncpsn(o)\n=β cpsn(p)' },
  },
  {
    title: 'CPS by value keeps a step by value',
    scene: { chain: 'use schemas\nover lambda-mu\nwhere o →by-value p\ncpsv(o)\n=β cpsv(p)' },
  },
  {
    title: 'CPS by value fails to keep β',
    note: 'a claim that is refuted',
    scene: { chain: 'use schemas\nover lambda-mu\nwhere o →parigot p\ncpsv(o)\n=β cpsv(p)' },
  },
  {
    title: 'A calculus that fails',
    note: 'an argument that aborts breaks confluence',
    scene: {
      chain: `use schemas\n${aborting}over lambda-mu\nwhere o →aborting p, o →aborting p′\nexists p1\np\n→*aborting p1\n←*aborting p′`,
    },
  },
  {
    title: 'Exercise: call-cc escapes',
    note: 'reach the normal form',
    scene: {
      exercise: {
        start: 'callcc = λx.μα.[α]x (λy.μδ.[α]y)\ncallcc (λk.k u v)',
        goal: '',
        allowed: [],
        hints: true,
      },
      system: 'parigot',
    },
  },
  {
    title: 'Exercise: a derivation of $≃$',
    note: 'reach a given object',
    scene: {
      exercise: {
        start: '(λy.μα.[α]x y)[x\\u]',
        goal: 'λy.x[x\\u] y',
        allowed: ['exsubs', 'exrepl', 'exren', 'ppop', 'theta'],
        hints: true,
      },
    },
  },
];
