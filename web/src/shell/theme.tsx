import { useLayoutEffect } from 'preact/hooks';
import { usePreference } from './preference.js';

const systemTheme = () => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');

/** Switches between light and dark. Choosing the system's theme goes back to following it. */
export function ThemeButton() {
  const [chosen, setChosen] = usePreference('theme');
  useLayoutEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
    else delete document.documentElement.dataset.theme;
  }, [chosen]);

  const toggle = () => {
    const other = (chosen ?? systemTheme()) === 'dark' ? 'light' : 'dark';
    setChosen(other === systemTheme() ? null : other);
  };
  const name = 'Switch between light and dark';
  return (
    <button type="button" class="button quiet" aria-label={name} title={name} onClick={toggle}>
      <span class="theme-icon" />
    </button>
  );
}
