/** Going on from a result to which ρ or θ would still apply. */
import { useMemo } from 'preact/hooks';
import type { Sequel, Success } from '../../../../wasm/protocol/index.js';
import { useRemembered } from '../../engine/use-remembered.js';
import { type Answer, isCurrent, useRequest } from '../../engine/use-request.js';
import { listedSymbols, systemTitle } from '../../reference/names.js';
import { rulesOf, systemRow } from '../../reference/table.js';
import type { Scene } from '../../scene.js';
import { limitsOf, runPast } from '../../staging/reach.js';

type Trace = Success<'trace'>;

/** "Go on with ρ and θ". */
export function offerOf(sequel: Sequel): string {
  const own = rulesOf({ system: 'lambda-mu', eta: sequel.eta });
  const isExtension = own.every((rule) => rulesOf(sequel).includes(rule));
  return isExtension
    ? `Go on with ${listedSymbols(rulesOf(sequel).filter((rule) => !own.includes(rule)))}`
    : `Go on in ${systemTitle(sequel)}`;
}

/**
 * Where the sequel's system can take the same steps, the trace moves there, and so stays open to
 * clicks. The steps of ΛM it cannot take, and they are followed by a second trace.
 */
export function goingOn(scene: Scene, { steps }: Trace, sequel: Sequel): Partial<Scene> {
  const { system, eta = false } = sequel;
  if (
    !steps.every(({ rule }) => rulesOf(sequel).some((each) => each === rule)) ||
    systemRow(scene.system).syntax !== systemRow(system).syntax
  )
    return { sequel: true };
  const choices = steps.map(({ node }) => node);
  return { system, eta, choices, ...runPast(scene.source, steps.length, scene.reach) };
}

/** The trace of `first`, followed by its sequel if the scene asks for that. */
export function useSequel(scene: Scene, first: Answer<'trace'>): Answer<'trace'> {
  const { source, strategy, reach } = scene;
  const before = scene.sequel && isCurrent(first) ? first.result : undefined;
  const from = before && (before.steps.at(-1)?.object ?? before.start).text;
  const { system, eta } = before?.sequel ?? {};
  const second = useRequest(
    from && system
      ? { op: 'trace', source: from, system, eta, strategy, ...limitsOf(from, reach) }
      : null,
  );
  const after = isCurrent(second) ? second.result : undefined;
  // The second trace does not know the definitions of the user's text.
  const end = after?.status.endsWith('normal') ? after.steps.at(-1)?.object.text : undefined;
  const named = useRemembered(
    end ? { op: 'parse', source: end, foldWith: source, brief: true } : null,
  );
  const result = useMemo(() => {
    if (!before || !after) return first.result;
    const { called, calledRuns, names } = named ?? after;
    const { start, given } = before;
    const steps = [...before.steps, ...after.steps];
    const repeats = after.repeats === undefined ? undefined : before.steps.length + after.repeats;
    return { ...after, start, given, steps, repeats, called, calledRuns, names };
  }, [first.result, before, after, named]);
  return { ...(system ? second : first), asked: first.asked, result };
}
