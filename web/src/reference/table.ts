/** The engine's table of the calculus, by name. */
import type {
  Rule,
  Strategy,
  Syntax,
  System,
  SystemChoice,
  Theory,
} from '../../../wasm/protocol/index.js';
import { table } from '../../../wasm/protocol/table.js';

interface SystemRow {
  name: System;
  title: string;
  sign: string;
  titleWithEta: string | null;
  syntax: Syntax;
  rules: readonly Rule[];
  arrow: '→' | '⇝';
  takesPlainForms: boolean;
  waitsForValues: boolean;
  normalizes: boolean;
  strategies: readonly Strategy[];
}

interface TheoryRow {
  name: Theory;
  sign: string;
  title: string;
  subtitle: string;
  syntax: Syntax;
  axioms: readonly string[];
  /** The system against which it is tried as a strong bisimulation. */
  system: System;
  /** Whether the paper finds it one there; null if the paper does not ask. */
  isBisimulation: boolean | null;
  systems: readonly System[];
  takesPlainForms: boolean;
}

function byName<Row extends { name: string }>(rows: readonly Row[]) {
  return Object.fromEntries(rows.map((row) => [row.name, row])) as Record<Row['name'], Row>;
}

export const systems = byName<SystemRow>(table.systems);
export const theories = byName<TheoryRow>(table.theories);
export const ruleRows = byName(table.rules);
export const axiomRows = byName(table.axioms);
const syntaxes = byName<{ name: Syntax; includes: readonly Syntax[] }>(table.syntaxes);

export const isWithin = (inner: Syntax, outer: Syntax) => syntaxes[outer].includes.includes(inner);

export const hasExplicitOperators = (syntax: Syntax) => !isWithin(syntax, 'lambda-mu');

export const takesEta = (system: System) => systems[system].titleWithEta !== null;

export const rulesOf = ({ system, eta }: SystemChoice): Rule[] => [
  ...systems[system].rules,
  ...(eta ? ['eta' as const] : []),
];

/** Of the `takers` of a pair that `theory` refuses, the one that is most like it. */
export function nearestTheory(theory: Theory, takers: Theory[]): Theory | undefined {
  const signsOf = (each: Theory) =>
    table.axioms.filter(({ name }) => theories[each].axioms.includes(name)).map(({ sign }) => sign);
  const breadth = (each: Theory) => syntaxes[theories[each].syntax].includes.length;
  const shared = (each: Theory) =>
    signsOf(each).filter((sign) => signsOf(theory).includes(sign)).length;
  const wider = takers.filter((each) => isWithin(theories[theory].syntax, theories[each].syntax));
  return wider.sort((a, b) => breadth(a) - breadth(b) || shared(b) - shared(a))[0] ?? takers[0];
}
