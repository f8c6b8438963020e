import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  /** What the button shows. */
  label: ComponentChildren;
  /** The button's name, where the label does not read well aloud. */
  title?: string;
  class?: string;
  /** Called only while the panel is open. */
  children(close: () => void): ComponentChildren;
}

const margin = 8;

/** Below the button if there is room, else on the roomier side; never off the screen. */
function place(panel: HTMLElement, button: HTMLElement) {
  const anchor = button.getBoundingClientRect();
  const below = innerHeight - anchor.bottom - 2 * margin;
  const above = anchor.top - 2 * margin;
  const isBelow = panel.scrollHeight <= below || below >= above;
  panel.style.position = 'absolute';
  panel.style.maxHeight = `${isBelow ? below : above}px`;
  const room = document.documentElement.clientWidth - panel.offsetWidth - margin;
  const top = isBelow ? anchor.bottom + margin / 2 : anchor.top - panel.offsetHeight - margin / 2;
  panel.style.left = `${scrollX + Math.max(margin, Math.min(anchor.left, room))}px`;
  panel.style.top = `${scrollY + top}px`;
}

function moveAmongItems(panel: HTMLElement | null, event: KeyboardEvent) {
  const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const shown = '.item:not(details:not([open]) > :not(summary))';
  const items = [...(panel?.querySelectorAll<HTMLElement>(shown) ?? [])];
  if (!direction || items.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  const at = items.indexOf(event.target as HTMLElement);
  items.at(at < 0 && direction < 0 ? -1 : (at + direction) % items.length)?.focus();
}

/** A button and the panel that it opens. The browser closes it on Escape or a click elsewhere. */
export function Popover({ label, title, class: className, children }: Props) {
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (button.current) button.current.popoverTargetElement = panel.current;
  }, []);
  useLayoutEffect(() => {
    const [anchor, element] = [button.current, panel.current];
    if (!open || !anchor || !element) return;
    place(element, anchor);
    let frame = 0;
    const observer = new ResizeObserver(() => {
      frame = requestAnimationFrame(() => place(element, anchor));
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [open]);

  const onKeyDown = (event: KeyboardEvent) => open && moveAmongItems(panel.current, event);
  return (
    <>
      <button
        ref={button}
        type="button"
        class={className ?? 'button quiet opens'}
        aria-label={title}
        aria-expanded={open}
        onKeyDown={onKeyDown}
      >
        {label}
      </button>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys are its buttons'. */}
      <div
        ref={panel}
        class="popover"
        popover="auto"
        hidden={!open}
        onToggle={(event) => setOpen(event.currentTarget.matches(':popover-open'))}
        onKeyDown={onKeyDown}
      >
        {open && children(() => panel.current?.hidePopover())}
      </div>
    </>
  );
}
