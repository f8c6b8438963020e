import { systemNames } from '../../reference/names.js';
import { isBuiltIn, systems, theories } from '../../reference/table.js';
import { unclicked } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { inSystem } from '../../staging/systems.js';
import type { ViewProps } from '../../staging/view.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import type { Question } from './squares.js';

/** A verdict on a theory and a system that the paper does not pair is none on its theorems. */
export function Pairing({ scene, update, asked }: ViewProps & { asked: Question }) {
  const { readOnly } = useStage();
  const { title, system, isBisimulation } = theories[asked.theory];
  if (!isBuiltIn(asked.system)) return null;
  if (isBisimulation === null)
    return <Notice>The paper does not ask whether {title} is a strong bisimulation.</Notice>;
  if (asked.system === system && !asked.eta) return null;
  const chosen = systems[asked.system];
  return (
    <Notice>
      <span>
        The paper does not pair {title} with “{asked.eta ? chosen.titleWithEta : chosen.title}”. It
        shows that {title} is {isBisimulation ? 'a' : 'not a'} strong bisimulation for “
        {systems[system].title}”.
      </span>
      {!readOnly && (
        <Action
          name={`Switch to ${systemNames[system]}`}
          act={() => update({ ...unclicked, ...inSystem(scene, system), eta: false })}
        />
      )}
    </Notice>
  );
}
