import { useRef, useState } from 'preact/hooks';

/** Copies `text`. `field` is for a text area that shows it, or its beginning. */
export function useCopy(text: string) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // The clipboard API is for secure origins only. Failing this too, the text is selected.
      if (!field.current) return;
      field.current.value = text;
      field.current.select();
      if (document.execCommand('copy')) setCopied(text);
    }
  };
  return { field, copy, isCopied: copied === text };
}

export function Copyable(props: { name: string; text: string; rows: number; primary?: boolean }) {
  const { name, text, rows, primary } = props;
  const { field, copy, isCopied } = useCopy(text);
  return (
    <div class="copyable">
      <textarea
        ref={field}
        class="code-field"
        readOnly
        aria-label={name}
        rows={rows}
        wrap={rows === 1 ? 'off' : undefined}
        value={text}
        onClick={() => field.current?.select()}
      />
      <button
        type="button"
        class={primary ? 'button primary' : 'button'}
        autofocus={primary}
        aria-live="polite"
        onClick={copy}
      >
        {isCopied
          ? 'Copied'
          : `Copy ${name.replace(/^[A-Z][a-z]+$/, (word) => word.toLowerCase())}`}
      </button>
    </div>
  );
}
