import { Notice } from '../../ui/controls.js';
import type { Sheet } from './work.js';

/** For the lecturer: the arrows that each block of an Elsa file allows, and the line that says so. */
export function ElsaArrows({ sheet, warns }: { sheet: Sheet; warns?: boolean }) {
  return (
    <>
      {warns &&
        sheet.warnings.map(({ line, message }, at) => (
          <Notice key={at} kind="warning">
            Line {line} of the sheet: {message}
          </Notice>
        ))}
      <details class="elsa-arrows" open={!warns}>
        <summary>The arrows that each block allows</summary>
        <dl>
          {sheet.exercises.map(({ name, arrows = [], starsLine }) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                {starsLine
                  ? `Several steps at once, because of line ${starsLine}`
                  : 'Single steps only'}{' '}
                <code>{arrows.join(' ')}</code>
              </dd>
            </div>
          ))}
        </dl>
        <p class="muted small">
          Their reverses, such as <code>{'<b='}</code>, are allowed with them.
        </p>
      </details>
    </>
  );
}
