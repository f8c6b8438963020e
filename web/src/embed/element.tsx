/** The entry of element.js: defines `<lambda-m>`. docs/slides.md lists its attributes. */
import { render } from 'preact';
import type { Scene } from '../scene.js';
import { setPlayground } from '../session/address.js';
import { FormatError, fieldNames, isOn } from '../session/fields.js';
import { adoptStyles } from '../styles/sheet.js';
import { Notice } from '../ui/controls.js';
import { sceneOfElement } from './attributes.js';
import { DeckSteps, keepOwnKeys, refitSlide, releaseKeys } from './deck.js';
import { Figure, themeNamed } from './figure.js';

/** The playground lies beside this script, unless a bundler has moved it. */
const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src ?? '';
const besideScript = /\/element\.js([?#]|$)/.test(scriptAddress)
  ? new URL('index.html', scriptAddress).href
  : undefined;
if (besideScript) setPlayground(besideScript);

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** Light text means a dark host. A canvas reads every syntax that a colour may have. */
function schemeBehind(colour: string): 'light' | 'dark' {
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return 'light';
  pixel.globalCompositeOperation = 'copy';
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? 'dark' : 'light';
}

class LambdaMElement extends HTMLElement {
  static readonly observedAttributes = [...fieldNames, 'editable', 'theme', 'playground'];

  readonly #root = this.attachShadow({ mode: 'open' });
  /** Undefined while the element is out of the document. */
  #connection?: AbortController;
  #steps?: DeckSteps;
  #stepCount = 0;
  #started = false;
  #printing = false;
  #text = '';
  #scene?: Scene | FormatError;

  constructor() {
    super();
    adoptStyles(this.#root);
    this.#root.addEventListener('keydown', (event) => keepOwnKeys(event as KeyboardEvent));
  }

  connectedCallback() {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const printing = (now: boolean) => () => {
      this.#printing = now;
      this.#started = true;
      this.#draw();
    };
    addEventListener('beforeprint', printing(true), { signal });
    addEventListener('afterprint', printing(false), { signal });

    // A deck must know the steps of a slide before it gets there, so its figures start with it.
    const deck = this.closest('.reveal');
    const visibility = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        visibility.disconnect();
        this.#started = true;
        this.#draw();
      },
      { rootMargin: '200px' },
    );
    visibility.observe(deck ?? this);
    const text = new MutationObserver(() => this.textContent !== this.#text && this.#read());
    text.observe(this, { subtree: true, childList: true, characterData: true });
    const size = new ResizeObserver(() => refitSlide(this));
    if (deck) {
      size.observe(this);
      this.addEventListener('click', (click) => releaseKeys(this.#root, click), { signal });
      this.#steps = new DeckSteps(this, () => this.#draw());
      this.#steps.setCount(this.#stepCount);
    }
    signal.addEventListener('abort', () => {
      for (const observer of [visibility, text, size]) observer.disconnect();
      this.#steps?.stop();
      this.#steps = undefined;
    });
    if (this.#scene && this.textContent === this.#text) this.#draw();
    else this.#read();
  }

  disconnectedCallback() {
    this.#connection?.abort();
    this.#connection = undefined;
    // An element that is only being moved keeps what its reader did.
    queueMicrotask(() => this.isConnected || render(null, this.#root));
  }

  attributeChangedCallback(name: string) {
    if (fieldNames.includes(name)) this.#scene = undefined;
    if (this.#connection) this.#scene ? this.#draw() : this.#read();
  }

  #read() {
    this.#text = this.textContent ?? '';
    try {
      this.#scene = sceneOfElement(this);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.#scene = error;
    }
    this.#draw();
  }

  readonly #onSteps = (total: number) => {
    this.#stepCount = total;
    this.#steps?.setCount(total);
  };

  #content() {
    if (this.#scene instanceof FormatError)
      return <Notice kind="error">In this &lt;lambda-m&gt;, {this.#scene.message}</Notice>;
    if (!this.#scene || !this.#started)
      return <div class="element-waiting">{this.#text.trim()}</div>;
    return (
      <Figure
        scene={this.#scene}
        editable={isOn(this.getAttribute('editable'))}
        playground={this.#playground()}
        reveal={this.#printing ? Infinity : this.#steps?.revealed}
        onSteps={this.#onSteps}
        onTouch={() => this.#steps?.showAll()}
      />
    );
  }

  #playground(): string | undefined {
    const given = this.getAttribute('playground');
    if (given === null) return besideScript;
    if (given === '' || !URL.canParse(given, document.baseURI)) return undefined;
    const { protocol, href } = new URL(given, document.baseURI);
    return /^(https?|file):$/.test(protocol) ? href.replace(/#.*/s, '') : undefined;
  }

  #draw() {
    if (!this.#connection) return;
    render(
      <>
        <span class="element-probe" onTransitionEnd={() => this.#draw()} />
        <div
          class="element"
          data-scheme={themeNamed(this.getAttribute('theme'))}
          data-host={schemeBehind(getComputedStyle(this).color)}
        >
          {this.#content()}
        </div>
      </>,
      this.#root,
    );
  }
}

if (!customElements.get('lambda-m')) customElements.define('lambda-m', LambdaMElement);
