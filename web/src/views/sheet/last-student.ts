/**
 * Whose work this tab is on, so that a reload or a look at another view brings no question. Whoever
 * follows a link may be someone else, and is asked.
 */
import { wasReloaded } from '../../storage/writer.js';

const key = 'lambda-m.student.1';

/** An entry of the history that the page has not been on yet has no state. */
export const isNewVisit = ({ state }: PopStateEvent) => state === null;

let last: { identity?: string } | undefined;

export function lastIdentity(): string | undefined {
  if (!last) {
    last = {};
    addEventListener('popstate', (event) => isNewVisit(event) && rememberIdentity(undefined));
    try {
      if (wasReloaded()) last.identity = sessionStorage.getItem(key) ?? undefined;
      else sessionStorage.removeItem(key);
    } catch {
      // Without storage there is no work to come back to.
    }
  }
  return last.identity;
}

export function rememberIdentity(identity: string | undefined) {
  last = { identity };
  try {
    if (identity) sessionStorage.setItem(key, identity);
    else sessionStorage.removeItem(key);
  } catch {
    // A reload then asks whose work it is.
  }
}
