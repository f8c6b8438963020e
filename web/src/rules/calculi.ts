/** The calculi of the examples, each as the lines that define it. */
const lines = (...all: string[]) => ['use rules', ...all, ''].join('\n');

export const linearSubstitution = lines(
  'rule ls: T⟨x⟩[x\\u] → T⟨u⟩[x\\u]',
  'rule gc: t[x\\u] → t where x ∉ t',
  'system lsc = dB, ls, gc',
);

export const callByNeed = lines(
  'context E = □ | E t | E[x\\t] | E′⟨x⟩[x\\E]',
  'rule lv: E⟨x⟩[x\\L⟨λy.t⟩] → L⟨E⟨λy.t⟩[x\\λy.t]⟩',
  'system need = dB, lv in E',
);

/** λμ where an argument may abort its function. It is not confluent. */
export const aborting = lines(
  'rule abort: t (μα.c) → μα.c where α ∉ c',
  'system aborting = mu, abort',
);
