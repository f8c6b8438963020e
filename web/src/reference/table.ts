/** The engine's table of the calculus, by name. */
import type { Rule, Strategy, Syntax, System, Theory } from '../../../wasm/protocol/index.js';
import { table } from '../../../wasm/protocol/table.js';

interface SystemRow<Name = System> {
  name: Name;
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

export const isBuiltIn = (system: string): system is System => Object.hasOwn(systems, system);

export const isBuiltInRule = (rule: string) => Object.hasOwn(ruleRows, rule);

/** Whether the name means something without a text: a system of the table, or a list of its rules. */
export const needsNoText = (system: string) =>
  isBuiltIn(system) || system.split(',').every(isBuiltInRule);

/** Any other system takes the objects and the strategies of ΛM. The table has none of its rules. */
export const systemRow = (name: string): SystemRow<string> =>
  isBuiltIn(name)
    ? systems[name]
    : { ...systems['lambda-m'], name, title: name, sign: name, rules: [], normalizes: false };

export const takesEta = (system: string) => systemRow(system).titleWithEta !== null;

export const takesPlainSteps = (system: string) =>
  isBuiltIn(system) && systems[system].rules.every((rule) => ruleRows[rule].plain);

/** A system as a request names it. A printed object needs the text that defines an own one. */
export interface Stepping {
  system: string;
  eta?: boolean;
  rulesFrom?: string;
}

export const rulesOf = ({ system, eta }: Stepping): Rule[] => [
  ...systemRow(system).rules,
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
