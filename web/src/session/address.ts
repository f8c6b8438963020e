import { pause } from '../engine/pieces.js';
import type { Scene } from '../scene.js';
import { studentsCopy, withoutSecrets } from '../staging/secrets.js';
import { FormatError } from './fields.js';
import { packing, readFragment, writeFragment } from './fragment.js';

let playground: string | undefined;

/** For code that runs on someone else's page: where the playground is. */
export function setPlayground(address: string) {
  playground = address;
}

/** The playground's address, without a query or a fragment. */
export function playgroundAddress(): string {
  return playground ?? location.href.replace(/[?#].*/s, '');
}

/** A scene never changes, and the address, Share and Export all want its link. */
const fragments = new WeakMap<Scene, string | undefined>();

/** Such a link only stands in until the engine has made the students' copy. */
const lacksSheet = (open: Scene, scene: Scene) => open !== scene && open.sheet === '';

/** Packs a scene with pauses, so that `linkTo` has nothing left to do. */
export async function prepareLink(scene: Scene) {
  await studentsCopy(scene.sheet);
  const open = withoutSecrets(scene);
  if (lacksSheet(open, scene)) return;
  for (const work = packing(open); !fragments.has(scene); ) {
    const { done, value } = work.next();
    if (done) fragments.set(scene, value);
    else await pause();
  }
}

/** The permalink, or undefined if the scene is too large for one. It holds no secret of a sheet. */
export function linkTo(scene: Scene, address = playgroundAddress()): string | undefined {
  const open = withoutSecrets(scene);
  const fragment = fragments.has(scene) ? fragments.get(scene) : writeFragment(open);
  if (!lacksSheet(open, scene)) fragments.set(scene, fragment);
  return fragment && `${address}#${fragment}`;
}

/** The scene of a link, or why it has none. Neither, without a fragment. */
export function sceneAt(link: string): { scene?: Scene; problem?: string } {
  const fragment = link.replace(/^[^#]*#?/, '');
  if (fragment === '') return {};
  try {
    return { scene: readFragment(fragment) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { problem: `This link cannot be opened. ${error.message}` };
  }
}

export const readAddress = () => sceneAt(location.hash);
