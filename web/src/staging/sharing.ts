/** A student's work is on the screen but not in the scene, and a link to the screen must hold it. */
import { createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Scene } from '../scene.js';

/** Takes the answer file of the work on the screen, and undefined once there is no such view. */
export const ShownAnswers = createContext<((answers?: string) => void) | undefined>(undefined);

/** Set around a picture of what someone else will see. It neither reads stored work nor adds to it. */
export const IsPreview = createContext(false);

/** For whoever makes links: the scene as the screen shows it, and the value of `ShownAnswers`. */
export function useSharedScene(scene: Scene) {
  const [answers, setAnswers] = useState<string>();
  const shared = useMemo(
    () => (answers === undefined || answers === scene.answers ? scene : { ...scene, answers }),
    [scene, answers],
  );
  return [shared, setAnswers] as const;
}

/** For the view. While `answers` is undefined, the last that it had stands. */
export function useSharing(answers: string | undefined) {
  const tell = useContext(ShownAnswers);
  useLayoutEffect(() => void (answers !== undefined && tell?.(answers)), [answers, tell]);
  useLayoutEffect(() => () => tell?.(undefined), [tell]);
}
