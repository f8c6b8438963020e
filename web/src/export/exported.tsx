import type { ComponentChildren } from 'preact';
import { useCopy } from '../ui/copy.js';
import { grouped } from '../ui/words.js';

/** A text area with more than this takes long to lay out. */
const mostShown = 50_000;

function download(file: string, text: string) {
  const type = file.endsWith('.svg') ? 'image/svg+xml' : 'application/octet-stream';
  const address = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href: address, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** The text of a file, to read, copy or download. `stale`: a newer text is on its way. */
export function Exported(props: {
  file: string;
  text: string;
  stale?: boolean;
  children?: ComponentChildren;
}) {
  const { file, text, stale, children } = props;
  const { field, copy, isCopied } = useCopy(text);
  return (
    <>
      <textarea
        ref={field}
        class="code-field export-text"
        readOnly
        aria-label={file}
        rows={12}
        wrap="off"
        value={text.slice(0, mostShown)}
      />
      {text.length > mostShown && (
        <p class="muted small">
          These are the first {grouped(mostShown)} of {grouped(text.length)} characters. Copy and
          Download take them all.
        </p>
      )}
      <div class="toolbar export-actions">
        {children}
        <span class="spacer" />
        <button type="button" class="button" disabled={stale} aria-live="polite" onClick={copy}>
          {isCopied ? 'Copied' : 'Copy'}
        </button>
        <button
          type="button"
          class="button primary"
          disabled={stale}
          onClick={() => download(file, text)}
        >
          Download {file}
        </button>
      </div>
    </>
  );
}
