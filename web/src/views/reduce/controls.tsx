import type { Scene } from '../../scene.js';

/** How far a run goes, by the scene's `reach`: in steps, and in nodes beyond the start's. */
export const reaches = [
  { steps: 1000, nodes: 2000 },
  { steps: 10_000, nodes: 20_000 },
  { steps: 100_000, nodes: 200_000 },
  { steps: 100_000, nodes: 2_000_000 },
];

/** A run from `least` or further, whose limit lies beyond the steps already taken. */
export function runPast(steps: number, least: number): Partial<Scene> {
  const enough = reaches.findIndex((reach, at) => at >= least && reach.steps > steps);
  return { run: true, reach: enough < 0 ? reaches.length - 1 : enough };
}

interface Props {
  name: string;
  keys?: string;
  can?: boolean;
  act(): void;
}

/** A button that keeps the focus when it has nothing more to do. */
export function Action({ name, keys, can = true, act }: Props) {
  return (
    <button
      type="button"
      class="button"
      aria-disabled={!can}
      aria-keyshortcuts={keys}
      onClick={() => can && act()}
    >
      {name}
    </button>
  );
}
