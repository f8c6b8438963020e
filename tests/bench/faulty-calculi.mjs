// Calculi that differ from one of ours in one rule, each with a claim that ours meets and it breaks.
const plain = 'dB, dM, N, C';
const carryOut = 'S, N, C, Nnl, Cnl, Rnl';
const single = 'S1, N1, C1, Sgc, Rgc';
const keepsMeaning = 'where o →mine p\no↓\n=β p↓';
const r = String.raw;
const replaces = r`c⟦α\^β s⟧ →*mine c{{α\^β s}}`;

/** A fault is `NAME: LEFT → RIGHT` for a rule that is changed, or the name of one that is dropped. */
const families = [
  {
    about: 'ΛM carries out every operator',
    rules: carryOut,
    claim: 'o\n→*mine o↓',
    faults: [
      ...['S', 'N', 'Nnl', 'Rnl'],
      r`Rnl: c⟦α\^β s⟧ → c{{α\^β s}} where fn(α, c) = 0`,
      r`Rnl: c⟦α\^β s⟧ → c{{α\^β s}} where fn(α, c) ≠ 1, fn(α, c) ≠ 0`,
      r`Rnl: c⟦α\^β s⟧ → c{{α\^β s}} where fn(α, c) ≠ 1, fn(α, c) ≠ 3`,
      r`S: t[x\v] → t{x\v} where value(v)`,
      r`Nnl: C⟨[α]t⟩⟦α\^β u⟧ → C⟨[β]t u⟩ where nonlinear(C), α ∉ C, α ∉ t`,
    ],
  },
  {
    about: 'single steps carry out every operator',
    rules: single,
    claim: 'o\n→*mine o↓',
    faults: ['S1', 'N1', 'Sgc', 'Rgc', r`S1: LTT⟨x⟩[x\u] → LTT⟨u⟩[x\u]`],
  },
  {
    about: 'ΛM carries out the outer replacement',
    rules: 'N, C, Nnl, Cnl, Rnl',
    claim: replaces,
    faults: [
      'C',
      'Cnl',
      r`Cnl: C⟨c⟦γ\^α u⟧⟩⟦α\^β s⟧ → C⟨c⟦γ\^β u · s⟧⟩ where nonlinear(C), α ∉ C, α ∉ c, α ∉ u`,
    ],
  },
  {
    about: 'single steps carry out the outer replacement',
    rules: 'N1, C1, Rgc',
    claim: replaces,
    faults: ['C1'],
  },
  {
    about: 'plain steps reach the plain form',
    rules: plain,
    claim: 'o\n→*mine P(o)',
    faults: [
      ...plain.split(', '),
      r`dB: (λx.t) u → t[x\u]`,
      r`dM: (μα.c) u → μα′.c⟦α\^α′ u⟧`,
      r`N: ([α]t)⟦α\^β s⟧ → [β]t :: s where α ∉ t`,
      r`C: c⟦γ\^α s′⟧⟦α\^β s⟧ → c⟦γ\^β s′ · s⟧ where α ∉ c, α ∉ s′`,
    ],
  },
  {
    about: 'ΛM keeps the meaning',
    rules: `dB, dM, ${carryOut}`,
    claim: keepsMeaning,
    faults: [
      r`dB: L⟨λx.t⟩ u → L⟨t[x\u u]⟩`,
      r`dM: L⟨μα.c⟩ u → L⟨μα.c⟩`,
      r`N: LCC⟨[α]t⟩⟦α\^β s⟧ → LCC⟨[β]t⟩ where α ∉ LCC, α ∉ t`,
      r`C: LCC⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → LCC⟨c⟦γ\^β s · s′⟧⟩ where α ∉ LCC, α ∉ c, α ∉ s′`,
      r`Nnl: C⟨[α]t⟩⟦α\^β u · s⟧ → C⟨[β]t :: s · u⟩ where nonlinear(C), α ∉ C, α ∉ t`,
      r`Cnl: C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → C⟨c⟦γ\^β s · s′⟧⟩ where nonlinear(C), α ∉ C, α ∉ c, α ∉ s′`,
      r`Cnl: C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → C⟨c⟦γ\^β s′⟧⟩ where nonlinear(C), α ∉ C, α ∉ c, α ∉ s′`,
      r`Rnl: c⟦α\^β s⟧ → c{α\β} where fn(α, c) ≠ 1`,
    ],
  },
  {
    about: 'single steps keep the meaning',
    rules: single,
    claim: keepsMeaning,
    faults: [
      r`N1: C⟨[α]t⟩⟦α\^β s⟧ → C⟨[α]t :: s⟩⟦α\^β s⟧`,
      r`C1: C⟨c⟦γ\^α s′⟧⟩⟦α\^β s⟧ → C⟨c⟦γ\^β s · s′⟧⟩⟦α\^β s⟧`,
    ],
  },
  {
    about: 'plain steps have the diamond property',
    rules: plain,
    claim: 'where o →mine p, o →mine p′, p ≠ p′\nexists p1\np\n→mine p1\n←mine p′',
    faults: [r`dB: L⟨λx.t⟩ u → L⟨t{x\u}⟩`, r`dM: L⟨μα.c⟩ u → L⟨μα′.c{{α\^α′ u}}⟩`],
  },
  {
    about: 'λμ by value is locally confluent',
    rules: 'betav, mu, muv',
    claim: 'over lambda-mu\nwhere o →mine p, o →mine p′\nexists p1\np\n→*mine p1\n←*mine p′',
    faults: [r`betav: (λx.t) u → t{x\u}`],
  },
  {
    about: 'σ̃ is a strong bisimulation',
    rules: 'dB, S',
    claim:
      'over lambda-es\nwhere o ≃*regnier-es p, o →mine o′\nexists p′\np\n→mine p′\n≃*regnier-es o′',
    faults: [r`dB: (λx.t) u → t[x\u]`, r`S: (t v)[x\u] → (t v){x\u}`],
  },
  {
    about: 'plain steps terminate',
    rules: plain,
    claim: 'then terminates(o, mine)',
    faults: [r`N: LCC⟨[α]t⟩⟦α\^β s⟧ → LCC⟨[α]t⟩⟦α\^β s⟧`, r`dB: L⟨λx.t⟩ u → L⟨t{x\u}⟩`],
  },
];

function sourceOf({ rules, claim }, fault = '') {
  const kept = rules.split(', ').filter((rule) => rule !== fault);
  const changed = fault.includes(':') ? `rule ${fault}\n` : '';
  return `use schemas\nuse rules\n${changed}system mine = ${kept.join(', ')}\n${claim}`;
}

/** The claims with no fault, which must not be refuted. */
export const soundCalculi = families.map((family) => ({
  name: family.about,
  source: sourceOf(family),
}));

export const faultyCalculi = families.flatMap((family) =>
  family.faults.map((fault) => ({
    name: `${family.about}, ${fault.includes(':') ? `with \`${fault}\`` : `without ${fault}`}`,
    source: sourceOf(family, fault),
  })),
);
