import { useLayoutEffect, useState } from 'preact/hooks';
import { sharedEngine } from '../engine/client.js';
import { Notice } from '../ui/controls.js';

export function RestartNotice() {
  const [cause, setCause] = useState<string>();
  useLayoutEffect(() => sharedEngine().onRestart(setCause), []);
  if (cause === undefined) return null;
  return (
    <Notice kind="warning">
      The engine stopped ({cause}) and has been restarted. Your text is unchanged.
      <button type="button" class="link" onClick={() => setCause(undefined)}>
        Dismiss
      </button>
    </Notice>
  );
}
