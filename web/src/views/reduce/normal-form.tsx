import { useLayoutEffect, useRef } from 'preact/hooks';
import { Line, Lines } from '../../chain/lines.js';
import { isCurrent, useRequest } from '../../engine/use-request.js';
import { systemTitle } from '../../reference/names.js';
import { hasExplicitOperators, isBuiltIn, systemRow } from '../../reference/table.js';
import { useStage } from '../../staging/context.js';
import { Outcome } from '../../staging/outcome.js';
import type { ViewProps } from '../../staging/view.js';
import { Term } from '../../term/term.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import { Called, stillApplies } from './ending.js';
import { offerOf } from './sequel.js';

/** Every system of ΛM jumps to the normal form of the projection, in λμ. */
const jumpingIn = (system: string) =>
  hasExplicitOperators(systemRow(system).syntax) ? 'lambda-mu' : system;

export const canJump = (system: string) =>
  isBuiltIn(system) && systemRow(jumpingIn(system)).normalizes;

/** The normal form from the abstract machine, which keeps no trace. It has no explicit operator. */
export function NormalForm({ scene, update, foldWith }: ViewProps & { foldWith?: string }) {
  const { source, eta } = scene;
  const isAsked = !useStage().embedded;
  const system = jumpingIn(scene.system);
  const first = useRequest({ op: 'normalize', source, system, eta });
  const next = scene.sequel && isCurrent(first) ? first.result?.sequel : undefined;
  const second = useRequest(
    next ? { op: 'normalize', source, system: next.system, eta: next.eta } : null,
  );
  const answer = next ? { ...second, result: second.result ?? first.result } : first;
  const { system: used = system, eta: usedEta } = second.asked ?? first.asked ?? {};
  const section = useRef<HTMLElement>(null);
  // It may have been asked for from the far end of a trace.
  useLayoutEffect(() => {
    if (isAsked) section.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <section ref={section} class="reduce-jump" aria-label="The normal form">
      <Outcome of={answer}>
        {({ object, reason, sequel, ...naming }) =>
          object ? (
            <>
              <p class="reduce-ending normal">
                <span role="status">
                  The normal form in {systemTitle({ system: used, eta: usedEta })}
                  <Called of={naming} />.{sequel && stillApplies(sequel)}
                </span>
                {sequel && <Action name={offerOf(sequel)} act={() => update({ sequel: true })} />}
              </p>
              <Lines label="The jump">
                <Line arrow="↠">
                  <Term object={object} foldWith={foldWith} />
                </Line>
              </Lines>
            </>
          ) : (
            <Notice kind="warning">{reason}</Notice>
          )
        }
      </Outcome>
    </section>
  );
}
