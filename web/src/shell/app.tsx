import { useMemo, useRef, useState } from 'preact/hooks';
import { linkTo, sceneAt } from '../session/address.js';
import { DraftsButton, SessionNotice, StorageNotice } from '../session/draft-controls.js';
import { useSession } from '../session/session.js';
import { Stage } from '../stage/stage.js';
import type { Host } from '../staging/context.js';
import { ShownAnswers, useSharedScene } from '../staging/sharing.js';
import { Prose } from '../term/maths.js';
import { Tour, TourInvitation, TourMenu } from '../tour/tour.js';
import { useTouring } from '../tour/use-touring.js';
import { openingScene, viewNamed, views } from '../views/index.js';
import { ExamplesMenu } from './examples-menu.js';
import { useFileDrop } from './file-drop.js';
import { Footer } from './footer.js';
import { Navigation } from './navigation.js';
import { Reference } from './reference-panel.js';
import { RestartNotice } from './restart-notice.js';
import { ShareButton } from './share.js';
import { useShortcuts } from './shortcuts.js';
import { useSwitching } from './switching.js';
import { ThemeButton } from './theme.js';

const welcome =
  'This example is call-cc: it calls $k$ to jump out with $u$, and never gets to $v$. Click the boxed $λx.$ below to take its first step, or type a term of your own.';

export function App() {
  const session = useSession(openingScene);
  const { open, amend } = session;
  const { scene, update, step, leave } = useTouring(session, openingScene);
  const [showsReference, setShowsReference] = useState(false);
  const singleKeys = useShortcuts();
  useFileDrop();
  const view = viewNamed(scene.view);
  const isOpening =
    !step && scene.view === openingScene.view && scene.source === openingScene.source;

  const { switchTo, onRead } = useSwitching({ scene, update });
  const [shared, showAnswers] = useSharedScene(scene);
  const shown = useRef(scene);
  shown.current = scene;
  const host: Host = useMemo<Host>(
    () => ({
      linkTo,
      sceneAt,
      ShareButton,
      amend,
      draftedAnswers: session.draftedAnswers,
      forgetAnswers: session.forgetAnswers,
      async open(patch) {
        const text = patch.source ?? patch.right ?? patch.chain ?? '';
        const [asked] = views.flatMap(({ opens }) => opens?.(text, shown.current, host) ?? []);
        const own = asked && (await asked);
        open({ ...shown.current, ...(own ?? patch) });
      },
    }),
    [open],
  );

  return (
    <div class="page">
      <header class="masthead">
        <h1>
          lambda-m <span class="subtitle">a playground for λμ and ΛM</span>
        </h1>
        <div class="toolbar">
          <ExamplesMenu current={view.name} open={open} />
          <TourMenu open={open} />
          <button
            type="button"
            class="button quiet"
            aria-keyshortcuts="?"
            onClick={() => setShowsReference(true)}
          >
            Reference
          </button>
          <DraftsButton session={session} />
          <ShareButton scene={shared} />
          <ThemeButton />
        </div>
      </header>
      <Navigation view={view} switchTo={switchTo} />
      <main>
        <RestartNotice />
        <StorageNotice session={session} />
        {(!step || session.notice) && <SessionNotice session={session} />}
        {step ? (
          <Tour step={step} open={open} leave={leave} />
        ) : (
          <p class="about">
            <Prose>{isOpening ? welcome : view.about}</Prose>
          </p>
        )}
        <ShownAnswers.Provider value={showAnswers}>
          <Stage
            scene={scene}
            update={update}
            onRead={onRead}
            host={host}
            opened={session.opened}
          />
        </ShownAnswers.Provider>
        {isOpening && <TourInvitation open={open} />}
      </main>
      <Footer />
      {showsReference && (
        <Reference
          scene={scene}
          singleKeys={singleKeys}
          open={open}
          onClose={() => setShowsReference(false)}
        />
      )}
    </div>
  );
}
