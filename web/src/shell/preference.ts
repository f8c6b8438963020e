import { useState } from 'preact/hooks';

/** A choice that outlasts the page, where the browser allows storage. Null is the usual choice. */
export function usePreference(name: string): [string | null, (value: string | null) => void] {
  const key = `lambda-m.${name}`;
  const [value, setValue] = useState(() => {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  });
  const choose = (chosen: string | null) => {
    setValue(chosen);
    try {
      if (chosen) localStorage.setItem(key, chosen);
      else localStorage.removeItem(key);
    } catch {
      // The choice then lasts as long as the page.
    }
  };
  return [value, choose];
}
