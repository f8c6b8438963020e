import type { Strategy, System, Theory } from '../../../wasm/protocol/index.js';

export const systemNames: Record<System, string> = {
  'lambda-mu': 'λμ',
  'lambda-m': 'ΛM',
  plain: 'ΛM, plain steps',
  meaningful: 'ΛM, meaningful steps',
};

export const strategyNames: Record<Strategy, string> = {
  'leftmost-outermost': 'leftmost-outermost',
  'leftmost-innermost': 'leftmost-innermost',
  head: 'head',
  'weak-head': 'weak head',
};

export const theoryNames: Record<Theory, string> = {
  structural: '≃, structural equivalence',
  tau: 'τ, on λμ',
  laurent: 'Laurent’s σ, on λμ',
  regnier: 'Regnier’s σ, on λ',
  'regnier-es': 'Regnier’s σ̃, with substitutions',
  'laurent-es': 'Laurent’s σ̃, on ΛM',
};

export const theorySigns: Record<Theory, string> = {
  structural: '≃',
  tau: 'τ',
  laurent: 'σ',
  regnier: 'σ',
  'regnier-es': 'σ̃',
  'laurent-es': 'σ̃',
};

/** How an arrow between two objects is read aloud, before the name of its rule. */
const arrowReadings: Record<string, string> = {
  '→': 'reduces',
  '⇝': 'reduces meaningfully',
  '←': 'is a reduct of the next,',
  '⇜': 'is a meaningful reduct of the next,',
  '≃': 'is equivalent',
};

export function spokenArrow(arrow: string, isLabelled: boolean): string {
  if (arrow === '⋯') return 'and so on, to';
  if (arrow === '↠') return spokenArrow('→*', isLabelled);
  const reading = arrowReadings[arrow[0]];
  if (!reading) return 'equals';
  const steps = arrow.endsWith('*') ? ' in any number of steps' : '';
  const isBackward = reading.endsWith(',');
  const ending = isLabelled ? ' by' : isBackward ? '' : ' to';
  return (reading + steps + ending).replace(/,$/, '');
}

const letters: Record<string, string> = { beta: 'β', mu: 'μ', theta: 'θ', tau: 'τ', sigma: 'σ' };

/** A rule or an axiom as the paper writes it: β, dB, θ, τ₄. */
export function symbolOf(name: string): string {
  return name
    .replace(/^(beta|mu|theta|tau|sigma)(?![a-z])/, (word) => letters[word])
    .replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}

export function spokenName(name: string): string {
  return name.replace(/nl$/, ' non-linear').replace(/\d+$/, ' $&');
}
