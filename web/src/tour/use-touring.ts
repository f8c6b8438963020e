import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Scene } from '../scene.js';
import type { Opened } from '../session/drafting.js';
import { fieldsOf, isStorable, sceneOf } from '../session/fields.js';
import type { Session } from '../session/session.js';
import { sceneOfStep, tourSteps } from './tours.js';

/** Holds the scene that a tour was begun from, so that a reload on the way does not lose it. */
const homeKey = 'lambda-m.before-tour.2';

interface Home {
  scene: Scene;
  opened: Opened;
}

function store(home: Home | undefined) {
  try {
    sessionStorage.removeItem(homeKey);
    if (home && isStorable(home.scene))
      sessionStorage.setItem(
        homeKey,
        JSON.stringify({ ...home.opened, fields: fieldsOf(home.scene) }),
      );
  } catch {
    // The text is still among the drafts.
  }
}

function stored(): Home | undefined {
  try {
    const { draft, fields } = JSON.parse(sessionStorage.getItem(homeKey) ?? '');
    return { scene: sceneOf(fields), opened: { draft } };
  } catch {
    return undefined;
  }
}

/**
 * The session's scene, in which a link that names only a step of a tour stands for its example.
 * To `leave` is to go back to the scene before the tour, or to `initial` if there was none.
 */
export function useTouring(session: Session, initial: Scene) {
  /** An editor that the user has emptied is no such link. */
  const edited = useRef<Scene | undefined>(undefined);
  const step = tourSteps.find(({ name }) => name === session.scene.tour);
  const isBare =
    step && session.scene !== edited.current && Object.keys(fieldsOf(session.scene)).length === 1;

  const home = useRef<Home | undefined>(undefined);
  if (!step) home.current = { scene: session.scene, opened: session.opened };
  useLayoutEffect(() => {
    if (home.current) store(step && home.current);
  }, [!step]);

  return {
    step,
    scene: isBare ? sceneOfStep(step) : session.scene,
    update(patch: Partial<Scene>) {
      if (isBare && session.scene !== edited.current) session.open(sceneOfStep(step));
      session.update(patch);
      edited.current = session.scene;
    },
    leave() {
      const { scene, opened } = home.current ?? stored() ?? { scene: initial, opened: {} };
      session.reopen(scene, opened);
      scrollTo(0, 0);
    },
  };
}
