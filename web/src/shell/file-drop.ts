import { useLayoutEffect } from 'preact/hooks';

const isStrayFile = (event: DragEvent) =>
  !event.defaultPrevented && event.dataTransfer?.types.includes('Files');

/** A file dropped beside the editors goes to the first. The browser would leave the page for it. */
export function useFileDrop() {
  useLayoutEffect(() => {
    const listening = new AbortController();
    addEventListener(
      'dragover',
      (event) => isStrayFile(event) && event.preventDefault(),
      listening,
    );
    addEventListener(
      'drop',
      (event) => {
        if (!isStrayFile(event)) return;
        event.preventDefault();
        const passedOn = new DragEvent('drop', { dataTransfer: event.dataTransfer });
        document.querySelector('.cm-content')?.dispatchEvent(passedOn);
      },
      listening,
    );
    return () => listening.abort();
  }, []);
}
