/**
 * A writer is a tab. Its name is in the tab's session storage only between two pages: one leaves it
 * there as it goes, and the next takes it out. So it outlasts a reload and Back, but a duplicated
 * tab, which copies the session storage of a live page, finds none and is a new writer.
 */
const handoverKey = 'lambda-m.writer.1';

export const randomName = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('-');

function takeOver(): string | undefined {
  try {
    const left = sessionStorage.getItem(handoverKey);
    sessionStorage.removeItem(handoverKey);
    return left ?? undefined;
  } catch {
    return undefined;
  }
}

function handOver() {
  try {
    sessionStorage.setItem(handoverKey, thisWriter());
  } catch {
    // The next page is then a new writer, which loses nothing.
  }
}

let writer: string | undefined;

export function thisWriter(): string {
  if (writer === undefined) {
    writer = takeOver() ?? randomName();
    addEventListener('pagehide', handOver);
    addEventListener('pageshow', ({ persisted }) => persisted && takeOver());
  }
  return writer;
}

export const wasReloaded = () =>
  (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.type ===
  'reload';
