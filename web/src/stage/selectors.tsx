import type { Theory } from '../../../wasm/protocol/index.js';
import { strategyNames, theoryNames } from '../reference/names.js';
import { isBuiltIn, systemRow, theories } from '../reference/table.js';
import { type Scene, unclicked } from '../scene.js';
import { inSystem, RulesButton, SystemSelect } from '../staging/systems.js';
import type { View, ViewProps } from '../staging/view.js';
import { Select, Switch } from '../ui/controls.js';

export function Selector({ of, scene, update }: ViewProps & { of: View['selectors'][number] }) {
  const change = (patch: Partial<Scene>) => update({ ...unclicked, ...patch });
  switch (of) {
    case 'system':
      return (
        <>
          <SystemSelect
            value={scene}
            onChange={({ system, eta }) => change({ ...inSystem(scene, system), eta })}
          />
          <RulesButton scene={scene} />
        </>
      );
    case 'strategy': {
      const offered = [...systemRow(scene.system).strategies, scene.strategy];
      return (
        <Select<Scene['strategy']>
          label="Strategy"
          options={Object.fromEntries(offered.map((name) => [name, strategyNames[name]]))}
          value={scene.strategy}
          onChange={(strategy) => change({ strategy })}
        />
      );
    }
    case 'theory':
      return (
        <Select<Theory>
          label="Theory"
          options={theoryNames}
          value={scene.theory}
          onChange={(theory) =>
            change({
              theory,
              ...(isBuiltIn(scene.system) && inSystem(scene, theories[theory].system)),
              eta: false,
            })
          }
        />
      );
    case 'assumption':
      return (
        <Switch
          label="Assume this equation"
          checked={scene.assume}
          onChange={(assume) => change({ assume })}
        />
      );
    case 'relation':
      return (
        <Select<Theory | 'convert'>
          label="Theory"
          options={{ ...theoryNames, convert: '=β, convertibility' }}
          value={scene.convert ? 'convert' : scene.theory}
          onChange={(theory) =>
            change(theory === 'convert' ? { convert: true } : { convert: false, theory })
          }
        />
      );
  }
}
