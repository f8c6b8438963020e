/**
 * What a `<lambda-m>` does inside a reveal.js deck. Each step is an empty `.fragment` child of the
 * element, so keys, clickers, swipes and the speaker view all walk the steps, and the deck needs no
 * plugin.
 */

const markerClass = 'lambda-m-step';
const indexAttribute = 'data-fragment-index';

const indexOf = (fragment: Element) => Number(fragment.getAttribute(indexAttribute));
const isVisible = (fragment: Element) => fragment.classList.contains('visible');

export class DeckSteps {
  /** After a click or an edit every step shows, until the presenter goes back. */
  private showsAll = false;
  private readonly observer: MutationObserver;

  constructor(
    private readonly host: HTMLElement,
    onChange: () => void,
  ) {
    // A copy of a slide brings the markers of the original.
    for (const marker of this.markers) marker.remove();
    this.observer = new MutationObserver(() => {
      this.showsAll &&= this.markers.every(isVisible);
      onChange();
    });
    this.observer.observe(host, { subtree: true, attributeFilter: ['class'] });
  }

  stop() {
    this.observer.disconnect();
  }

  /** How many steps to show: all of them where no one presents, as in the print and scroll views. */
  get revealed(): number {
    return this.slide && !this.showsAll ? this.markers.filter(isVisible).length : Infinity;
  }

  showAll() {
    this.showsAll = true;
    this.setCount(this.markers.length);
  }

  setCount(count: number) {
    const { slide, markers } = this;
    if (!slide) return;
    const others = [...slide.querySelectorAll('.fragment')].filter(
      (fragment) => fragment.parentNode !== this.host,
    );
    const first = others
      .filter(
        (other) => other.compareDocumentPosition(this.host) & Node.DOCUMENT_POSITION_FOLLOWING,
      )
      .reduce((least, other) => Math.max(least, indexOf(other) + 1), 0);
    const later = others.filter((other) => indexOf(other) >= first);
    // Until reveal.js has numbered the fragments, their order in the document is enough.
    const numbered = others.every((other) => other.hasAttribute(indexAttribute));
    const passed = slide.closest('.past') !== null || later.some(isVisible);

    if (numbered)
      for (const other of later)
        other.setAttribute(indexAttribute, String(indexOf(other) + count - markers.length));
    for (const marker of markers.slice(count)) marker.remove();
    for (let step = 0; step < count; step++) {
      const marker = markers[step] ?? this.host.appendChild(document.createElement('span'));
      marker.classList.add('fragment', markerClass);
      if (numbered) marker.setAttribute(indexAttribute, String(first + step));
      if (passed || this.showsAll) marker.classList.add('visible');
    }
    // reveal.js counts on the visible fragments being the first ones.
    if (this.showsAll && count > 0)
      for (const other of others) if (indexOf(other) < first) other.classList.add('visible');
  }

  private get markers(): Element[] {
    return [...this.host.querySelectorAll(`.${markerClass}`)];
  }

  private get slide(): Element | null {
    const isStatic = /print-pdf/.test(location.search) || this.host.closest(staticViews);
    return isStatic ? null : this.host.closest('.reveal .slides section');
  }
}

const staticViews = '.reveal-print, .reveal-scroll';
const pageHeights = new WeakMap<Element, number>();

/** reveal.js lays a slide out before the engine has answered, and before each step appears. */
export function refitSlide(host: HTMLElement) {
  const page = host.closest<HTMLElement>('.pdf-page');
  const slide = host.closest('section');
  if (page && slide) {
    const pageHeight = pageHeights.get(page) ?? page.offsetHeight;
    pageHeights.set(page, pageHeight);
    Object.assign(host.style, { height: 'auto', maxHeight: 'none' });
    const margin = pageHeight / 50;
    const spare = pageHeight - slide.scrollHeight;
    slide.style.top = `${Math.min(slide.offsetTop, Math.max(margin, spare / 2))}px`;
    // Lines are not split between pages, so a page break wastes some room.
    const pages = spare >= margin ? 1 : Math.ceil(slide.scrollHeight / (0.9 * pageHeight));
    page.style.height = `${pages * pageHeight}px`;
  } else if (slide?.matches('.reveal .present')) dispatchEvent(new Event('resize'));
}

const textFields = '[contenteditable="true"], textarea, select, input:not([type="checkbox"])';

/** After a click with the mouse, the presenter's next key is meant for the deck. */
export function releaseKeys(root: ShadowRoot, click: MouseEvent) {
  const focused = root.activeElement as HTMLElement | null;
  if (click.detail > 0 && !focused?.matches(`${textFields}, [aria-expanded]`)) focused?.blur();
}

/** Keeps from the deck, which cannot see into a shadow root, the keys that the figure has a use for. */
export function keepOwnKeys(event: KeyboardEvent) {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement || target instanceof SVGElement)) return;
  const takesText = target.closest(textFields);
  const presses =
    (event.key === ' ' || event.key === 'Enter') && target.closest('button, summary, input');
  const closes =
    event.key === 'Escape' && target.closest('.element')?.querySelector(':popover-open');
  if (takesText || presses || closes || event.defaultPrevented) event.stopPropagation();
  // Escape gives the keys back to the deck.
  if (takesText && event.key === 'Escape' && !event.defaultPrevented) target.blur();
}
