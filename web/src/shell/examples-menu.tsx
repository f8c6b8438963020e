import type { Scene, ViewName } from '../scene.js';
import { Prose } from '../term/maths.js';
import { Popover } from '../ui/popover.js';
import { sceneOf, views } from '../views/index.js';

/** Every view's examples, those of the open view first. */
export function ExamplesMenu({ current, open }: { current: ViewName; open(scene: Scene): void }) {
  const ordered = [...views].sort(
    (one, other) => Number(other.name === current) - Number(one.name === current),
  );
  return (
    <Popover label="Examples">
      {(close) =>
        ordered.map((view) => (
          <section key={view.name} aria-label={`Examples of ${view.title}`}>
            <h2 class="heading">{view.title}</h2>
            {view.examples.map((example) => (
              <button
                key={example.title}
                type="button"
                class="item example"
                onClick={() => {
                  close();
                  open(sceneOf(view, example));
                }}
              >
                <span>
                  <Prose>{example.title}</Prose>
                </span>{' '}
                <span class="muted small">
                  <Prose>{example.note ?? ''}</Prose>
                </span>
              </button>
            ))}
          </section>
        ))
      }
    </Popover>
  );
}
