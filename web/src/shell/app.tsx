import { useState } from 'preact/hooks';
import { Reference } from '../reference/panel.js';
import type { ViewName } from '../scene.js';
import { DraftsButton, SessionNotice } from '../session/draft-controls.js';
import { useSession } from '../session/session.js';
import { ShareButton } from '../session/share.js';
import { Stage } from '../stage/stage.js';
import { Prose } from '../term/maths.js';
import { tour } from '../tour/steps.js';
import { sceneOfStep, Tour, useTouring } from '../tour/tour.js';
import { openingScene, sceneOf, viewNamed, views } from '../views/index.js';
import { ExamplesMenu } from './examples-menu.js';
import { useFileDrop } from './file-drop.js';
import { Footer } from './footer.js';
import { RestartNotice } from './restart-notice.js';
import { useShortcuts } from './shortcuts.js';
import { ThemeButton } from './theme.js';

const givenSources = new Set(
  [...views.flatMap(({ examples }) => examples), ...tour].map(({ scene }) => scene.source),
);

export function App() {
  const session = useSession(openingScene);
  const { open } = session;
  const { scene, update } = useTouring(session);
  const [showsReference, setShowsReference] = useState(false);
  useShortcuts();
  useFileDrop();
  const view = viewNamed(scene.view);
  const step = tour.find(({ name }) => name === scene.tour);

  /**
   * The terms go along. Where a second is missing, the user's own term is copied as a start for it;
   * any other view that would have nothing to show opens on its example.
   */
  const switchTo = (name: ViewName) => {
    const next = viewNamed(name);
    const missing = next.editors.filter((field) => scene[field].trim() === '');
    const opening = { ...sceneOf(next, next.examples[0]), tour: scene.tour };
    if (name === 'check' && scene.chain.trim() === '' && !scene.exercise)
      open({ ...opening, source: scene.source, right: scene.right, system: scene.system });
    else if (missing.length === 0) update({ view: name });
    else if (missing.includes('source') || givenSources.has(scene.source)) open(opening);
    else {
      update({ view: name });
      update({ right: scene.source });
    }
  };

  return (
    <div class={view.wide ? 'page wide' : 'page'}>
      <header class="masthead">
        <h1>
          lambda-m <span class="subtitle">a playground for λμ and ΛM</span>
        </h1>
        <div class="toolbar">
          <ExamplesMenu current={view.name} open={open} />
          <button type="button" class="button quiet" onClick={() => open(sceneOfStep(tour[0]))}>
            Tour
          </button>
          <button
            type="button"
            class="button quiet"
            aria-keyshortcuts="?"
            onClick={() => setShowsReference(true)}
          >
            Reference
          </button>
          <DraftsButton session={session} />
          <ShareButton scene={scene} />
          <ThemeButton />
        </div>
      </header>
      <nav aria-label="Views">
        <div class="tabs">
          {views.map(({ name, title, order }) => (
            <button
              key={name}
              type="button"
              aria-current={name === view.name}
              aria-keyshortcuts={String(order)}
              onClick={() => switchTo(name)}
            >
              {title}
            </button>
          ))}
        </div>
      </nav>
      <main>
        <RestartNotice />
        <SessionNotice session={session} />
        {step ? (
          <Tour step={step} open={open} leave={() => update({ tour: '' })} />
        ) : (
          <p class="about">
            <Prose>{view.about}</Prose>
          </p>
        )}
        <Stage scene={scene} update={update} />
      </main>
      <Footer />
      {showsReference && (
        <Reference theory={scene.theory} open={open} onClose={() => setShowsReference(false)} />
      )}
    </div>
  );
}
