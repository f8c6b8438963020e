/** The browser's local storage, which may be full, or refused altogether as in a sandboxed iframe. */

/** Why something was not stored. */
export type Trouble = 'full' | 'refused';

export function readKey(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The keys that begin with `prefix`, each with its text. */
export function entriesUnder(prefix: string): [key: string, text: string][] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys.sort().map((key) => [key, localStorage.getItem(key) ?? '']);
  } catch {
    return [];
  }
}

/** A write that fails leaves the key as it was. */
export function writeKey(key: string, text: string): Trouble | undefined {
  try {
    localStorage.setItem(key, text);
    return undefined;
  } catch (error) {
    return (error as Error).name === 'QuotaExceededError' ? 'full' : 'refused';
  }
}

export function removeKey(key: string) {
  try {
    localStorage.removeItem(key);
  } catch {
    // Without storage there is nothing to remove.
  }
}

/** Tries a small write, so that a person can be told before they start. */
export function storageTrouble(): Trouble | undefined {
  const key = 'lambda-m.probe';
  const trouble = writeKey(key, ' '.repeat(1000));
  removeKey(key);
  return trouble;
}
