/**
 * A sheet's `secret` and `answer` lines stay in the lecturer's browser. Only the engine can take them
 * out, and it answers later. Until it has, whatever leaves the page goes without the sheet.
 */
import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { sharedEngine } from '../engine/client.js';
import type { Scene } from '../scene.js';

/**
 * Spares every other sheet the wait. It errs towards yes, so it needs no grammar. Under an `ask`, the
 * engine also takes out a line that may be a misspelt `secret`.
 */
export const mayHaveSecrets = (sheet: string) => /secret|answer|ask/i.test(sheet);

/** The students' copy of a sheet. If the engine could not make one, `text` is empty. */
interface Copy {
  text: string;
  error?: string;
}

/** By the text of the sheet, the one that was used last at the end. Typing makes one a keystroke. */
const copies = new Map<string, Copy>();
const mostCopies = 64;

function keep(sheet: string, copy: Copy) {
  copies.delete(sheet);
  copies.set(sheet, copy);
  const [oldest] = copies.keys();
  if (copies.size > mostCopies) copies.delete(oldest);
}

const knownCopy = (sheet: string): Copy | undefined =>
  mayHaveSecrets(sheet) ? copies.get(sheet) : { text: sheet };

export const awaitsCopy = ({ sheet }: Scene) => knownCopy(sheet) === undefined;

/** The engine is asked again for a copy that it failed to make. */
export async function studentsCopy(sheet: string): Promise<Copy> {
  const known = knownCopy(sheet);
  if (known && !known.error) return known;
  const response = await sharedEngine().request({
    op: 'redact',
    // The engine refuses a whole request for half a surrogate pair.
    sheet: sheet.replace(/\p{Surrogate}/gu, '\ufffd'),
  });
  const copy = response.ok
    ? { text: response.removed > 0 ? response.text : sheet }
    : { text: '', error: response.error.message };
  // A copy has nothing left to take out.
  if (response.ok) keep(copy.text, copy);
  keep(sheet, copy);
  return copy;
}

const withSheet = (scene: Scene, sheet = '') =>
  sheet === scene.sheet ? scene : { ...scene, sheet };

/** The scene as others may have it, which is `scene` itself if nothing is to be kept from them. */
export const withoutSecrets = (scene: Scene) => withSheet(scene, knownCopy(scene.sheet)?.text);

/** The same, for a component. There is no `scene` until the engine has made the copy. */
export function useWithoutSecrets(scene: Scene): { scene?: Scene; error?: string } {
  const { sheet } = scene;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  // The cache may drop a copy that is still on the screen.
  const held = useMemo((): { copy?: Copy } => ({ copy: knownCopy(sheet) }), [sheet]);
  useLayoutEffect(() => {
    if (held.copy && !held.copy.error) return;
    studentsCopy(sheet).then((copy) => {
      held.copy = copy;
      redraw(undefined);
    });
  }, [held]);
  const { copy } = held;
  return useMemo(() => {
    if (!copy || copy.error) return { error: copy?.error };
    if (!knownCopy(copy.text)) keep(copy.text, copy);
    return { scene: withSheet(scene, copy.text) };
  }, [scene, copy]);
}
