import { useLayoutEffect } from 'preact/hooks';
import { usePreference } from './preference.js';

/** The list in the reference panel: by place, each set of keys and what it does. */
export const shortcuts: Record<string, [string, string][]> = {
  'Outside the editor': [
    ['/', 'Go to the editor'],
    ['?', 'Open this reference'],
    ['1 8', 'The views, from the first to the last'],
    ['[ ]', 'The previous and the next step of the tour'],
  ],
  'In Reduce': [
    ['S', 'Step'],
    ['B', 'Go back a step; also a square, or a move by hand'],
    ['R', 'Turn Run on or off'],
    ['0', 'Restart; also by hand'],
    ['E', 'Go to the end of a long trace'],
    ['N', 'Jump to the normal form'],
  ],
  'In a term': [
    ['Tab', 'Go to the redexes of the next term'],
    ['← →', 'The previous and the next redex'],
    ['Home End', 'The first and the last redex'],
    ['Enter Space', 'Contract it'],
  ],
  'In a net or a graph': [
    ['← → ↑ ↓', 'The next node in that direction'],
    ['Enter Space', 'Choose it'],
    ['+ -', 'Zoom the graph'],
  ],
  'In the editor': [
    ['\\', 'Type λ'],
    ['mu', 'Type μ, when a space follows'],
    ['\\alpha', 'Type α where a name stands, and likewise other Greek letters'],
    ['Ctrl+Space', 'List the names that are defined'],
    ['Ctrl+Enter', 'Turn Run on'],
    ['Ctrl+Z', 'Undo, as far as the opening of this text'],
    ['Esc', 'Leave the editor'],
  ],
};

function onKeyDown(event: KeyboardEvent, singleKeys: boolean) {
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return;
  const target = event.target as HTMLElement;
  const isTyping =
    target.isContentEditable || target.matches('select, textarea, input:not([type=checkbox])');
  // Some keyboards need AltGr, which counts as Control and Alt, for [ and ].
  const isCommand = event.metaKey || (event.ctrlKey && !event.getModifierState('AltGraph'));
  const key = `${isCommand ? 'Control+' : ''}${event.key}`;

  if (((isTyping || !singleKeys) && !isCommand) || (event.altKey && /^\w+$/.test(key))) return;
  const button = document.querySelector<HTMLElement>(`[aria-keyshortcuts~="${CSS.escape(key)}" i]`);
  if (key === '/') document.querySelector<HTMLElement>('.cm-content')?.focus();
  else if (!button) return;
  // Control+Enter is pressed by habit after each edit, and must not turn Run off again.
  else if (!isCommand || button.ariaPressed !== 'true') button.click();
  event.preventDefault();
}

export interface SingleKeys {
  on: boolean;
  set(on: boolean): void;
}

/**
 * A key presses the button that claims it in `aria-keyshortcuts`. Keys without Control can be
 * switched off, for dictation would set them off.
 */
export function useShortcuts(): SingleKeys {
  const [choice, choose] = usePreference('single-keys');
  const on = choice !== 'off';
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event, on);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, [on]);
  return { on, set: (wanted) => choose(wanted ? null : 'off') };
}
