import { useLayoutEffect, useState } from 'preact/hooks';

const key = 'lambda-m.theme';
const systemTheme = () => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');

// Storage throws in a sandboxed frame; the choice then lasts as long as the page.
function load(): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function save(theme: string | null) {
  try {
    if (theme) localStorage.setItem(key, theme);
    else localStorage.removeItem(key);
  } catch {}
}

/** Switches between light and dark. Choosing the system's theme goes back to following it. */
export function ThemeButton() {
  const [chosen, setChosen] = useState(load);
  useLayoutEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
    else delete document.documentElement.dataset.theme;
  }, [chosen]);

  const toggle = () => {
    const other = (chosen ?? systemTheme()) === 'dark' ? 'light' : 'dark';
    const next = other === systemTheme() ? null : other;
    save(next);
    setChosen(next);
  };
  const name = 'Switch between light and dark';
  return (
    <button type="button" class="button quiet" aria-label={name} title={name} onClick={toggle}>
      <span class="theme-icon" />
    </button>
  );
}
