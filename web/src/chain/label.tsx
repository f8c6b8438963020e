import type { Run, Theory } from '../../../wasm/protocol/index.js';
import { findLaw } from '../reference/laws.js';
import { spokenName, symbolOf } from '../reference/names.js';
import { useOwnRules } from '../rules/rulebook.js';
import { OwnRule } from '../rules/statements.js';
import { useStage } from '../staging/context.js';
import { Sentence } from '../term/maths.js';
import { Popover } from '../ui/popover.js';
import { Statement } from './statement.js';

interface Props {
  name: string;
  /** Settles whose `sigma1` or `es1` is meant. Without it, `theta` is the rule. */
  theory?: Theory;
  /** Why it applies here. */
  why?: Run[];
}

/** The name of a rule or an axiom, which opens its statement. */
export function Label({ name, theory, why }: Props) {
  const law = findLaw(name, theory);
  const { isBuiltIn } = useStage();
  const book = useOwnRules();
  const own = theory || isBuiltIn ? undefined : book?.rules.find((rule) => rule.name === name);
  if (!law && !own) return <span>{symbolOf(name)}</span>;
  return (
    <Popover class="rule-label" label={symbolOf(name)} title={`${spokenName(name)}: show the rule`}>
      {() => (
        <>
          {own ? <OwnRule rule={own} /> : law && <Statement law={law} />}
          {why && (
            <p class="law-why">
              <Sentence runs={why} />
            </p>
          )}
        </>
      )}
    </Popover>
  );
}
