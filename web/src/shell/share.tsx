import { useMemo, useState } from 'preact/hooks';
import { Figure, type Theme } from '../embed/figure.js';
import { ScaledBox } from '../embed/page.js';
import { blockSnippet, elementSnippet, iframeSnippet, scriptTag } from '../embed/snippets.js';
import type { Scene } from '../scene.js';
import { linkTo, playgroundAddress } from '../session/address.js';
import { useWithoutSecrets } from '../staging/secrets.js';
import { IsPreview } from '../staging/sharing.js';
import { Notice, Select, Switch } from '../ui/controls.js';
import { Copyable } from '../ui/copy.js';
import { Dialog } from '../ui/dialog.js';

export function ShareButton({ scene, label = 'Share' }: { scene: Scene; label?: string }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <Dialog title="Share" onClose={() => setOpen(false)}>
          <WithoutSecrets scene={scene} />
        </Dialog>
      )}
    </>
  );
}

function WithoutSecrets({ scene }: { scene: Scene }) {
  const { scene: open, error } = useWithoutSecrets(scene);
  if (error)
    return (
      <Notice kind="error">
        Nothing is shared, since the sheet could not be searched for secret lines. {error}
      </Notice>
    );
  if (!open) return <p aria-busy="true">Making the link…</p>;
  return (
    <>
      {open !== scene && (
        <Notice>
          The sheet’s secret tests and answers are left out of all that is here. To mark, you need
          your own copy: in Sheets, under Write, press Export.
        </Notice>
      )}
      <Sharing scene={open} />
    </>
  );
}

const forms = { block: 'a Markdown block', element: 'a <lambda-m> element', iframe: 'an iframe' };
const writers = { block: blockSnippet, element: elementSnippet, iframe: iframeSnippet };
const themes = { auto: 'as the host', light: 'light', dark: 'dark' };

function Sharing({ scene }: { scene: Scene }) {
  const [form, setForm] = useState<keyof typeof forms>('block');
  const [theme, setTheme] = useState<Theme>('auto');
  const [editable, setEditable] = useState(scene.exercise !== null);
  const playground = playgroundAddress();
  const link = useMemo(() => linkTo(scene), [scene]);
  const snippet = writers[form](scene, { playground, editable, theme });

  return (
    <>
      {link ? (
        <Copyable name="Link" text={link} rows={1} primary />
      ) : (
        <Notice kind="warning">This text is too large for a link. Send it as a file.</Notice>
      )}
      <p class="muted small">
        {/^(file:|https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/.test(playground)
          ? 'This address works on this computer only. The part from # on opens in any copy of lambda-m.'
          : 'The link itself holds all that is on the screen. Nothing is uploaded.'}
      </p>

      <h3 class="heading">On a slide or a page</h3>
      <div class="toolbar share-options">
        <Select<keyof typeof forms>
          label="Embed as"
          value={form}
          options={forms}
          onChange={setForm}
        />
        <Select<Theme> label="Theme" value={theme} options={themes} onChange={setTheme} />
        <Switch label="Editable" checked={editable} onChange={setEditable} />
      </div>
      <section class="share-preview" aria-label="Preview">
        <ScaledBox theme={theme}>
          <IsPreview.Provider value>
            <Figure scene={scene} editable={editable} playground={playground} />
          </IsPreview.Provider>
        </ScaledBox>
      </section>
      {snippet && <Copyable name="Snippet" text={snippet} rows={4} />}
      {form === 'block' && <Copyable name="Script" text={scriptTag(playground)} rows={1} />}
      {form !== 'iframe' && (
        <p class="muted small">
          The page needs the script once. In a reveal.js deck, the presenter’s keys walk through the
          steps.
        </p>
      )}
    </>
  );
}
