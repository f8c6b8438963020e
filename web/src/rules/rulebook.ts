/** The rules, contexts and systems that a text defines. */
import { createContext } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import type { Success } from '../../../wasm/protocol/index.js';
import { useRequest } from '../engine/use-request.js';
import { isBuiltIn, needsNoText, systemRow } from '../reference/table.js';
import { blankScene, lastDefined, mayHaveRules, type Scene } from '../scene.js';

export interface Rulebook extends Pick<Success<'definitions'>, 'systems' | 'rules' | 'contexts'> {
  /** The text that they were read from. */
  text: string;
}

export const OwnRules = createContext<Rulebook | undefined>(undefined);

export const useOwnRules = () => useContext(OwnRules);

/** The text on the screen whose rules count. A student's cannot add to those of an exercise. */
export function textWithRules({ view, source, right, chain, exercise }: Scene) {
  // A sheet's are in a part of its text, which its view reads.
  if (view === 'sheet') return undefined;
  if (view === 'check')
    return (exercise ? [exercise.start, exercise.goal] : [chain]).find(mayHaveRules);
  return (['reduce', 'plain', 'graph'].includes(view) ? [source] : [source, right]).find(
    mayHaveRules,
  );
}

/** While a rule is being typed, the rules are the last that could be read. */
export function useRulebook(text: string | undefined) {
  const { result, asked, busy } = useRequest(
    text === undefined ? null : { op: 'definitions', source: text },
  );
  const last = useRef<Rulebook | undefined>(undefined);
  if (!result?.usesRules || !asked) last.current = undefined;
  else if (!result.rulesError && last.current?.text !== asked.source) {
    const { systems, rules, contexts } = result;
    last.current = { systems, rules, contexts, text: asked.source };
  }
  return { book: last.current, isAwaited: busy && !result };
}

/** The scene with the name of the system that it means, and with settings that an own one takes. */
export function withSystemNamed(scene: Scene, book: Rulebook | undefined): Scene {
  if (isBuiltIn(scene.system)) return scene;
  const isNamed = scene.system !== lastDefined && (book || needsNoText(scene.system));
  const system = isNamed ? scene.system : book?.systems.at(-1)?.name;
  if (system === undefined) return { ...scene, system: blankScene.system };
  const takesStrategy = systemRow(system).strategies.includes(scene.strategy);
  return {
    ...scene,
    system,
    eta: false,
    strategy: takesStrategy ? scene.strategy : blankScene.strategy,
  };
}

/** A text that gains rules is reduced by them. One that loses them goes on in ΛM, which takes any object. */
export function followingRules(scene: Scene, patch: Partial<Scene>): Partial<Scene> {
  if (patch.system !== undefined || patch.view !== undefined) return patch;
  const [had, has] = [scene, { ...scene, ...patch }].map(
    (each) => textWithRules(each) !== undefined,
  );
  if (has && !had) return { ...patch, system: lastDefined };
  return had && !has && !needsNoText(scene.system) ? { ...patch, system: 'lambda-m' } : patch;
}

/** What a request about a printed object must carry, to step by the scene's system. */
export const rulesFromOf = (scene: Scene) =>
  isBuiltIn(scene.system) ? undefined : textWithRules(scene);
