import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scene } from '../scene.js';
import { linkTo } from '../session/address.js';
import { Stage } from '../stage/stage.js';
import { useWithoutSecrets } from '../staging/secrets.js';
import { ShownAnswers, useSharedScene } from '../staging/sharing.js';

/** `auto` follows whatever surrounds the figure. */
export type Theme = 'auto' | 'light' | 'dark';

export const themeNamed = (name?: string | null): Theme =>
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

const markScrolled = ({ currentTarget: box }: { currentTarget: HTMLElement }) =>
  box.toggleAttribute('data-scrolled', box.scrollTop > 0);

/** What a view says after its last step is shown as far as that step stays in sight. */
function showNewest(box: HTMLElement) {
  box.scrollTo(0, box.scrollHeight);
  const newest = box.querySelector('.square') ? null : [...box.querySelectorAll('.line')].at(-1);
  if (!newest) return;
  // A slide is scaled, and the top of the box is faded.
  const { top, height } = box.getBoundingClientRect();
  const below = ((newest.getBoundingClientRect().top - top) * box.offsetHeight) / height;
  box.scrollBy(0, Math.min(0, below - 1.4 * Number.parseFloat(getComputedStyle(box).fontSize)));
}

/** A live scene on a slide or in someone else's page. What its reader changes is not stored. */
export function Figure({ scene: given, editable, playground, reveal, onSteps, onTouch }: Props) {
  const [changed, setChanged] = useState<{ given: Scene; scene: Scene }>();
  const scene = changed?.given === given ? changed.scene : given;
  const [shared, showAnswers] = useSharedScene(scene);
  const { scene: open } = useWithoutSecrets(shared);
  const link = useMemo(() => playground && open && linkTo(open, playground), [open, playground]);
  const update = (patch: Partial<Scene>) => {
    onTouch?.();
    setChanged((old) => ({
      given,
      scene: { ...(old?.given === given ? old.scene : given), ...patch },
    }));
  };

  const body = useRef<HTMLDivElement>(null);
  // The newest step stays in view, though it takes its size only after it is revealed.
  useLayoutEffect(() => {
    const box = body.current;
    if (!box || reveal === undefined || reveal === Infinity) return;
    const follow = new ResizeObserver(() => (reveal ? showNewest(box) : box.scrollTo(0, 0)));
    for (const each of [box, ...box.children]) follow.observe(each);
    return () => follow.disconnect();
  }, [reveal]);

  return (
    <div class="figure">
      <div ref={body} class="figure-body" onScroll={markScrolled}>
        <ShownAnswers.Provider value={showAnswers}>
          <Stage embedded readOnly={!editable} {...{ scene, update, reveal, onSteps }} />
        </ShownAnswers.Provider>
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
