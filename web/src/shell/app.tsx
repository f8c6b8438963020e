import type { ViewName } from '../scene.js';
import { useSession } from '../session/session.js';
import { Stage } from '../stage/stage.js';
import { Prose } from '../term/maths.js';
import { Tabs } from '../ui/controls.js';
import { openingScene, sceneOf, viewNamed, views } from '../views/index.js';
import { ExamplesMenu } from './examples-menu.js';
import { RestartNotice } from './restart-notice.js';
import { ThemeButton } from './theme.js';

const titles = Object.fromEntries(views.map(({ name, title }) => [name, title]));

export function App() {
  const session = useSession(openingScene);
  const { scene, update, open } = session;
  const view = viewNamed(scene.view);

  /** The user's term goes along. A view that would have nothing to show opens on its example. */
  const switchTo = (name: ViewName) => {
    const next = viewNamed(name);
    if (next.editors.every((field) => scene[field].trim() !== '')) update({ view: name });
    else open(sceneOf(next, next.examples[0]));
  };

  return (
    <div class={view.wide ? 'page wide' : 'page'}>
      <header class="masthead">
        <h1>
          lambda-m <span class="subtitle">a playground for λμ and ΛM</span>
        </h1>
        <div class="toolbar">
          <ExamplesMenu current={view.name} open={open} />
          <ThemeButton />
        </div>
      </header>
      <nav aria-label="Views">
        <Tabs label="View" value={view.name} options={titles} onChange={switchTo} />
      </nav>
      <main>
        <RestartNotice />
        <p class="about">
          <Prose>{view.about}</Prose>
        </p>
        <Stage scene={scene} update={update} />
      </main>
    </div>
  );
}
