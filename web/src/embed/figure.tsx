import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scene } from '../scene.js';
import { linkTo } from '../session/address.js';
import { Stage } from '../stage/stage.js';

/** `auto` follows whatever surrounds the figure. */
export type Theme = 'auto' | 'light' | 'dark';

export const themeNamed = (name: string | null): Theme =>
  name === 'light' || name === 'dark' ? name : 'auto';

interface Props {
  scene: Scene;
  editable: boolean;
  /** The playground's address; without one there is no link to it. */
  playground?: string;
  /** How many steps the presenter has revealed; undefined for all. */
  reveal?: number;
  onSteps?(total: number): void;
  onTouch?(): void;
}

/** A live scene on a slide or in someone else's page. What its reader changes is not stored. */
export function Figure({ scene: given, editable, playground, reveal, onSteps, onTouch }: Props) {
  const [changed, setChanged] = useState<{ given: Scene; scene: Scene }>();
  const scene = changed?.given === given ? changed.scene : given;
  const link = useMemo(() => playground && linkTo(scene, playground), [scene, playground]);
  const update = (patch: Partial<Scene>) => {
    onTouch?.();
    setChanged((old) => ({
      given,
      scene: { ...(old?.given === given ? old.scene : given), ...patch },
    }));
  };

  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (reveal !== undefined) body.current?.scrollTo(0, reveal && body.current.scrollHeight);
  }, [reveal]);

  return (
    <div class="figure">
      <div ref={body} class="figure-body">
        <Stage embedded readOnly={!editable} {...{ scene, update, reveal, onSteps }} />
      </div>
      <div class="figure-foot">
        {scene !== given && (
          <button type="button" class="link" onClick={() => setChanged(undefined)}>
            Reset
          </button>
        )}
        {link && <PlaygroundLink link={link} />}
      </div>
    </div>
  );
}

/** A sandbox may forbid new tabs. The link is then offered for copying. */
function PlaygroundLink({ link }: { link: string }) {
  const [blocked, setBlocked] = useState(false);
  const follow = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const tab = window.open(link);
    if (tab) tab.opener = null;
    else setBlocked(true);
  };
  return blocked ? (
    <label>
      This frame may not open a tab. Copy the link:{' '}
      <input readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
    </label>
  ) : (
    <a href={link} target="_blank" rel="noopener" onClick={follow}>
      Open in lambda-m
    </a>
  );
}
