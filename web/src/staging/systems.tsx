/** A change of system, with whatever else must then change. */
import { strategyNames, systemNames } from '../reference/names.js';
import { hasExplicitOperators, systemRow, takesEta } from '../reference/table.js';
import { type Rulebook, useOwnRules } from '../rules/rulebook.js';
import { SystemRules } from '../rules/system-rules.js';
import { blankScene, lastDefined, type Scene, unclicked } from '../scene.js';
import { Action } from '../ui/action.js';
import { Select, Switch } from '../ui/controls.js';
import { Popover } from '../ui/popover.js';
import { useStage } from './context.js';
import { Inquiry } from './inquiry.js';
import type { View, ViewProps } from './view.js';

type Rules = Pick<Scene, 'system' | 'eta'>;

/** η and the strategy stay, if the system takes them. */
export function inSystem({ eta, strategy }: Scene, system: string) {
  return {
    system,
    eta: eta && takesEta(system),
    strategy: systemRow(system).strategies.includes(strategy) ? strategy : blankScene.strategy,
  };
}

/** λμ has no explicit operators: this takes a term that has some on to ΛM. */
export const inLambdaM: View['receive'] = (scene, isExplicit) =>
  isExplicit && !hasExplicitOperators(systemRow(scene.system).syntax)
    ? inSystem(scene, 'lambda-m')
    : {};

/** For a system that refuses η, the strategy, or else the term. Only a link can have the first two. */
export function SystemRemedy({ scene, update }: ViewProps) {
  if (useStage().readOnly) return null;
  const fitted = inSystem(scene, scene.system);
  const [name, patch] =
    fitted.eta !== scene.eta
      ? ['Leave η out', fitted]
      : fitted.strategy !== scene.strategy
        ? [`Use ${strategyNames[fitted.strategy]}`, fitted]
        : [`Reduce it in ${systemNames['lambda-m']}`, inSystem(scene, 'lambda-m')];
  return <Action name={name} act={() => update({ ...unclicked, ...patch })} />;
}

/** The text's own systems, then the built-in ones. `chosen` may be neither, such as `dB,S`. */
function systemOptions(
  book: Rulebook | undefined,
  chosen: string,
  offers?: string[],
): Record<string, string> {
  const own = (book?.systems ?? []).map(({ name }) => [name, `${name}, of this text`]);
  const builtIn = Object.entries(systemNames).filter(([name]) => offers?.includes(name) ?? true);
  const listed = Object.fromEntries([...own, ...builtIn]);
  return Object.hasOwn(listed, chosen) ? listed : { [chosen]: chosen, ...listed };
}

/** Opens the system's rules, and the questions about it. Those of λμ, in which the page opens, are left to the reference. */
export function RulesButton({ scene }: { scene: Scene }) {
  const { host } = useStage();
  const book = useOwnRules();
  const { system, eta } = scene;
  if (!host || !hasExplicitOperators(systemRow(system).syntax)) return null;
  return (
    <Popover label="Its rules">
      {(close) => (
        <>
          <Inquiry
            {...{ system, eta, book, scene }}
            open={(patch) => {
              close();
              host.open(patch);
            }}
          />
          <SystemRules system={system} book={book} />
        </>
      )}
    </Popover>
  );
}

/** The systems, and beside one that takes it, η. */
export function SystemSelect(props: {
  value: Rules;
  onChange(rules: Rules): void;
  /** The built-in systems to list, if not all. */
  offers?: string[];
}) {
  const { value, onChange, offers } = props;
  const { system, eta } = value;
  const book = useOwnRules();
  // The last stays the one chosen when it is renamed.
  const stored = (name: string) => (name === book?.systems.at(-1)?.name ? lastDefined : name);
  return (
    <>
      <Select<string>
        label="System"
        options={systemOptions(book, system, offers)}
        value={system}
        onChange={(chosen) => onChange({ system: stored(chosen), eta: eta && takesEta(chosen) })}
      />
      {takesEta(system) && (
        <Switch label="η" checked={eta} onChange={(on) => onChange({ system, eta: on })} />
      )}
    </>
  );
}
