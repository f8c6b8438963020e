import type { Strategy, Syntax, System, Theory } from '../../../wasm/protocol/index.js';
import { table } from '../../../wasm/protocol/table.js';
import { hasExplicitOperators, type Stepping, systemRow } from './table.js';

const titled = <Name extends string>(entries: [Name, string][]) =>
  Object.fromEntries(entries) as Record<Name, string>;

/** Those of λμ come before those of ΛM. */
export const systemNames = titled<System>(
  [false, true].flatMap((isExplicit) =>
    table.systems
      .filter(({ syntax }) => hasExplicitOperators(syntax) === isExplicit)
      .map(({ name, title }): [System, string] => [name, title]),
  ),
);

export const systemTitle = ({ system, eta }: Stepping) =>
  (eta && systemRow(system).titleWithEta) || systemRow(system).title;

export const strategyNames = titled<Strategy>(
  table.strategies.map(({ name, title }) => [name, title]),
);

export const theoryNames = titled<Theory>(
  table.theories.map(({ name, title, subtitle }) => [name, `${title}, ${subtitle}`]),
);

/** How an arrow between two objects is read aloud, before the name of its rule. */
const arrowReadings: Record<string, string> = {
  '→': 'reduces',
  '⇝': 'reduces meaningfully',
  '←': 'is a reduct of the next,',
  '⇜': 'is a meaningful reduct of the next,',
  '≃': 'is equivalent',
  '∼': 'is bisimilar',
  '↛': 'does not reduce',
  '↚': 'is no reduct of the next,',
  '≄': 'is not equivalent',
  '≁': 'is not bisimilar',
};

export function spokenArrow(arrow: string, isLabelled: boolean): string {
  if (arrow === '⋯') return 'and so on, to';
  if (arrow === '↠') return spokenArrow('→*', isLabelled);
  if (arrow.includes('\u0338'))
    return `not: ${spokenArrow(arrow.replace('\u0338', ''), isLabelled)}`;
  if (arrow[0] === '≠') return isLabelled ? 'is not convertible by' : 'differs from';
  const reading = arrowReadings[arrow[0]];
  if (!reading) return isLabelled ? 'is convertible by' : 'equals';
  const steps = arrow.endsWith('*') ? ' in any number of steps' : '';
  const isBackward = reading.endsWith(',');
  const ending = isLabelled ? ' by' : isBackward ? '' : ' to';
  return (reading + steps + ending).replace(/,$/, '');
}

const labels = new Map<string, { sign: string; spoken: string }>(
  [...table.axioms, ...table.rules].map((row) => [row.name, row]),
);

/** A rule or an axiom as the paper writes it: β, dB, θ, τ₄. */
export const symbolOf = (name: string) => labels.get(name)?.sign ?? name;

/** The label of an arrow in a claim, which may also be a theory or a system. ≃ needs none. */
export function groupSign(name: string): string {
  const theory = table.theories.find((row) => row.name === name);
  if (theory) return theory.sign === '≃' ? '' : theory.title;
  return table.systems.find((row) => row.name === name)?.sign ?? symbolOf(name);
}

export const syntaxNames: Record<Syntax, string> = {
  lambda: 'λ',
  'lambda-es': 'λ with substitutions',
  'lambda-mu': 'λμ',
  'lambda-m': 'ΛM',
};

export const spokenName = (name: string) => labels.get(name)?.spoken ?? name;

/** "β, μ and η". */
export function listedSymbols(names: readonly string[]): string {
  const signs = names.map(symbolOf);
  return [signs.slice(0, -1).join(', '), signs.at(-1)].filter(Boolean).join(' and ');
}
