import { findLaw } from '../reference/laws.js';
import { listedSymbols } from '../reference/names.js';
import { isBuiltIn, systems } from '../reference/table.js';
import { Maths } from '../term/maths.js';
import type { Rulebook } from './rulebook.js';
import { OwnContexts, OwnRule, Schematic } from './statements.js';

/** All the rules of a system, typeset. A text's own rule hides a built-in one of its name. */
export function SystemRules({ system, book }: { system: string; book?: Rulebook }) {
  const scope = isBuiltIn(system) ? undefined : book;
  const own = scope?.systems.find(({ name }) => name === system);
  const steps = isBuiltIn(system) ? systems[system].rules : (own?.rules ?? system.split(','));
  const after = own?.then ?? [];
  const statement = (name: string) => {
    const rule = scope?.rules.find((each) => each.name === name);
    const law = findLaw(name);
    return rule ? <OwnRule rule={rule} /> : law && <Schematic law={law} />;
  };
  return (
    <div class="system-rules">
      {[...new Set([...steps, ...after])].map((name) => (
        <div key={name}>{statement(name)}</div>
      ))}
      {scope && <OwnContexts book={scope} />}
      {own?.in && (
        <p class="law-text">
          A step is taken only at the hole of a context <Maths>{own.in}</Maths>.
        </p>
      )}
      {after.length > 0 && (
        <p class="law-text">
          A step by {listedSymbols(steps)} is followed by {listedSymbols(after)}, for as long as
          they apply.
        </p>
      )}
    </div>
  );
}
