import type { Drawing } from './draw.js';

/** New elements lay the whole term out again, so none are made for a pointer that only passes. */
const restMs = 40;

/** New elements would move the ends of a selection, or of one that is being made. */
function isBeingSelected(root: Element): boolean {
  const tree: Node & { getSelection?(): Selection | null } = root.getRootNode();
  const selection = tree.getSelection?.() ?? getSelection();
  return (
    root.matches(':active') || (selection?.type === 'Range' && selection.containsNode(root, true))
  );
}

/** What the pointer is over within an element, once the identifiers there have elements too. */
function finest({ root, expose }: Drawing, element: Element, pointer?: MouseEvent): Element {
  expose(element);
  const tree = root.getRootNode() as Document | ShadowRoot;
  const hit =
    pointer && root.isConnected && tree.elementFromPoint(pointer.clientX, pointer.clientY);
  return hit && element.contains(hit) ? hit : element;
}

/** The binder and the occurrences of the identifier that an element is, or whose sign it is. */
function namesakes({ root, expose }: Drawing, element: Element): Element[] {
  const sign = element.closest('[data-sign]');
  if (sign) expose(sign);
  const identifier = element.closest('[data-scope]') ?? sign?.querySelector('[data-scope]');
  const scope = identifier?.getAttribute('data-scope');
  if (scope == null || identifier?.textContent === '_') return [];
  expose(scope);
  return [...root.querySelectorAll(`[data-scope="${CSS.escape(scope)}"]`)];
}

/** Lights a binder together with its occurrences. */
export function scopeLight(drawing: Drawing) {
  let lit: Element[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  function show(parts: Element[]) {
    for (const part of lit) part.classList.remove('in-scope');
    lit = parts;
    for (const part of lit) part.classList.add('in-scope');
  }
  return {
    light(element: Element | null, pointer?: MouseEvent) {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (!element || isBeingSelected(drawing.root)) show([]);
        else show(namesakes(drawing, finest(drawing, element, pointer)));
      }, restMs);
    },
    end() {
      clearTimeout(timer);
      show([]);
    },
  };
}
