import type { Which } from '../scene.js';
import type { Drawing } from './draw.js';
import { scopeLight } from './scope.js';

/** Something to click: the subobject at `node`, by way of the sign at `handle`. */
export interface Target {
  node: number;
  handle: number;
  /** Tells it from another target at the same node. */
  which?: Which;
  /** It stands for several redexes, and opens to offer each. */
  opens?: boolean;
  /** Shown while it is pointed at. */
  tag?: string;
  /** Its name for a screen reader, worked out when it is first needed. */
  describe(): string;
}

export interface Listeners {
  onPick(node: number, which?: Which): void;
  onPoint(node: number | null, which?: Which): void;
  /** For a part that was left out, and for a name that is not one redex's handle. */
  onOpen(node: number): void;
  onUnfold(node: number): void;
  /** For any other sign that several redexes share. */
  onChoose(handle: number): void;
}

const numberAt = (element: Element | null, attribute: string) => {
  const value = element?.closest(`[${attribute}]`)?.getAttribute(attribute);
  return value == null ? undefined : Number(value);
};

/** What a target is called until it takes the focus. */
function briefName({ tag, opens, describe }: Target): string {
  if (opens) return describe();
  return tag ? `${tag} redex` : 'Subterm';
}

/** One stop for Tab among the handles; the arrow keys go from one to the next. */
function nextHandle(key: string, at: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowRight: Math.min(at + 1, count - 1),
    ArrowLeft: Math.max(at - 1, 0),
    Home: 0,
    End: count - 1,
  };
  return moves[key];
}

/** Makes a drawing answer to mouse, touch and keyboard. Returns what undoes that. */
export function interact(drawing: Drawing, targets: Target[], listeners: Listeners) {
  const { root, wholes, signs } = drawing;
  const shown = targets.filter(({ handle }) => signs.get(handle)?.matches(':not(.omitted)'));
  const byHandle = new Map(shown.map((target) => [target.handle, target]));
  const byNode = new Map(shown.map((target) => [target.node, target]));
  const handles = [...root.querySelectorAll<HTMLElement>('[data-sign]')].filter(
    (sign) => sign.matches('.omitted, .folded') || byHandle.has(Number(sign.dataset.sign)),
  );
  for (const [at, handle] of handles.entries()) {
    const target = byHandle.get(Number(handle.dataset.sign));
    if (!target && handle.matches('.folded')) handle.title = `Open ${handle.textContent}`;
    handle.setAttribute('role', 'button');
    handle.setAttribute('aria-label', target ? briefName(target) : handle.title);
    handle.tabIndex = at === 0 ? 0 : -1;
    if (target?.tag) handle.dataset.tag = target.tag;
  }
  const tagged = shown.filter((target) => target.tag);
  for (const { node } of tagged) wholes.get(node)?.classList.add('site');

  /** A handle stands for its own target; anything else for the innermost target around it. */
  function targetAt(element: Element): Target | undefined {
    const direct = byHandle.get(numberAt(element, 'data-sign') ?? -1);
    if (direct || shown.length === 0 || element.closest('.omitted, .folded')) return direct;
    for (let at: Element | null = element; at && root.contains(at); at = at.parentElement) {
      const around = byNode.get(Number(at.getAttribute('data-node') ?? -1));
      if (around) return around;
    }
    return undefined;
  }

  const tag = Object.assign(document.createElement('span'), {
    className: 'tag',
    ariaHidden: 'true',
  });
  // It stays in place, for to add it, remove it or write to it lays the whole term out again.
  if (tagged.length > 0) root.appendChild(tag).dataset.rule = tagged[0].tag;
  const scope = scopeLight(drawing);
  let lit: [Element, string][] = [];
  let pointed: { node: number | null; which?: Which } = { node: null };
  function point(element: Element | null, pointer?: MouseEvent) {
    const target = element ? targetAt(element) : undefined;
    const handle = target && signs.get(target.handle);
    // Measured before any class changes, and placed by a transform: neither then forces a layout.
    if (handle) tag.style.transform = `translate(${handle.offsetLeft}px, ${handle.offsetTop}px)`;
    for (const [old, name] of lit) old.classList.remove(name);
    lit = [];
    const light = (part: Element | undefined, name: string) => part && lit.push([part, name]);
    if (target) light(wholes.get(target.node), 'pointed');
    if (handle && target.tag) {
      if (tag.dataset.rule !== target.tag) tag.dataset.rule = target.tag;
      light(tag, 'shown');
    }
    for (const [part, name] of lit) part.classList.add(name);
    scope.light(element, pointer);

    const node = shown.length > 0 ? target?.node : numberAt(element, 'data-node');
    if ((node ?? null) !== pointed.node || target?.which !== pointed.which) {
      pointed = { node: node ?? null, which: target?.which };
      listeners.onPoint(pointed.node, pointed.which);
    }
  }

  function activate(element: Element) {
    const omitted = numberAt(element, 'data-omitted');
    const target = targetAt(element);
    if (omitted !== undefined) listeners.onOpen(omitted);
    else if (target && !target.opens) listeners.onPick(target.node, target.which);
    else if (element.matches('.folded'))
      listeners.onUnfold(Number(element.getAttribute('data-sign')));
    else if (target) listeners.onChoose(target.handle);
  }

  const controller = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (element: HTMLElement, event: HTMLElementEventMap[K]) => void,
  ) =>
    root.addEventListener(type, (event) => listener(event.target as HTMLElement, event), {
      signal: controller.signal,
    });

  on('pointerover', point);
  on('pointerleave', () => point(null));
  on('focusout', () => point(null));
  on('focusin', (element) => {
    const target = targetAt(element);
    if (target) element.setAttribute('aria-label', target.describe());
    for (const handle of handles) handle.tabIndex = handle === element ? 0 : -1;
    if (element.matches(':focus-visible')) point(element);
  });
  on('click', (element) => {
    const selection = getSelection();
    const isSelecting = selection?.type === 'Range' && root.contains(selection.anchorNode);
    if (!isSelecting) activate(element);
  });
  on('keydown', (element, event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = nextHandle(event.key, handles.indexOf(element), handles.length);
    if (next !== undefined) handles[next].focus();
    else if (event.key === 'Enter' || event.key === ' ') activate(element);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });

  return () => {
    controller.abort();
    point(null);
    scope.end();
    tag.remove();
    for (const { node } of tagged) wholes.get(node)?.classList.remove('site');
    for (const handle of handles) {
      for (const name of ['role', 'aria-label', 'tabindex', 'data-tag'])
        handle.removeAttribute(name);
      if (handle.matches('.folded')) handle.removeAttribute('title');
    }
  };
}
