/** The entry of element.js: defines `<lambda-m>`, and makes one of each marked code block. */
import { render } from 'preact';
import type { Scene } from '../scene.js';
import { setPlayground } from '../session/address.js';
import { type Fields, FormatError, isOn } from '../session/fields.js';
import { mayHaveSecrets } from '../staging/secrets.js';
import { adoptStyles } from '../styles/sheet.js';
import { Notice } from '../ui/controls.js';
import { sceneOfFigure, textField } from './attributes.js';
import { watchBlocks } from './blocks.js';
import { deckAround, whenParsed } from './deck.js';
import { Figure, themeNamed } from './figure.js';
import { refitSlide, slideAround } from './fit.js';
import { shareInput } from './input.js';
import { DeckSteps } from './steps.js';
import { settingNames, untypeset, Written } from './written.js';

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
  static readonly observedAttributes = settingNames;

  readonly #root = this.attachShadow({ mode: 'open' });
  /** Undefined while the element is out of the document. */
  #connection?: AbortController;
  #steps?: DeckSteps;
  #stepCount = 0;
  #started = false;
  #printing = false;
  readonly #written = new Written(this);
  #settings: Fields = {};
  /** The fields that `#scene` was made of. While they stay, so does what the reader did. */
  #read?: string;
  #scene?: Scene | FormatError;

  constructor() {
    super();
    adoptStyles(this.#root);
    shareInput(this.#root, () => slideAround(this) !== null);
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

    this.classList.add(...untypeset);

    const start = () => {
      visibility.disconnect();
      this.#started = true;
      this.#reread();
    };
    const visibility = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && start(),
      { rootMargin: '200px' },
    );
    const text = new MutationObserver((records) => {
      this.#written.notice(records);
      // A script that sets the text takes the steps away with the old one.
      this.#steps?.setCount(this.#stepCount);
      this.#reread();
    });
    text.observe(this, { subtree: true, childList: true, characterData: true });
    // An observer may not itself change the size that it observes.
    const size = new ResizeObserver(() => requestAnimationFrame(() => refitSlide(this)));
    const slide = slideAround(this);
    const deck = deckAround(this);
    if (slide) {
      this.dataset.slide = deck ? 'reveal' : 'marp';
      for (const each of [this, slide]) size.observe(each);
    } else delete this.dataset.slide;
    // A deck must know the steps of a slide before it gets there, and may be printed at any time.
    if (slide) whenParsed.then(start);
    else visibility.observe(this);
    if (deck) {
      deck.addEventListener('change', () => this.#draw(), { signal });
      this.#steps = new DeckSteps(this, deck, () => this.#draw());
      this.#steps.setCount(this.#stepCount);
    }
    signal.addEventListener('abort', () => {
      for (const observer of [visibility, text, size]) observer.disconnect();
      this.#steps?.stop();
      this.#steps = undefined;
    });
    this.#reread();
  }

  disconnectedCallback() {
    this.#connection?.abort();
    this.#connection = undefined;
    // An element that is only being moved keeps what its reader did.
    queueMicrotask(() => this.isConnected || render(null, this.#root));
  }

  attributeChangedCallback() {
    if (this.#connection) this.#reread();
  }

  #reread() {
    try {
      this.#settings = this.#written.read();
      const { editable: _, theme: __, playground: ___, ...fields } = this.#settings;
      const read = JSON.stringify(fields);
      if (read !== this.#read) this.#scene = sceneOfFigure(fields);
      this.#read = read;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.#scene = error;
      this.#read = undefined;
      this.#onSteps(0);
    }
    this.#draw();
  }

  readonly #onSteps = (total: number) => {
    this.#stepCount = total;
    this.#steps?.setCount(total);
  };

  #content() {
    if (this.#scene instanceof FormatError)
      return <Notice kind="error">In this lambda-m figure, {this.#scene.message}</Notice>;
    if (!this.#scene || !this.#started) {
      const { view, [textField(view)]: text = '' } = this.#settings;
      return (
        <div class="element-waiting">{view === 'sheet' && mayHaveSecrets(text) ? '…' : text}</div>
      );
    }
    return (
      <Figure
        scene={this.#scene}
        editable={isOn(this.#settings.editable ?? null)}
        playground={this.#playground()}
        reveal={this.#printing ? Infinity : this.#steps?.revealed}
        onSteps={this.#onSteps}
        onTouch={() => this.#steps?.showAll()}
      />
    );
  }

  #playground(): string | undefined {
    const given = this.#settings.playground;
    if (given === undefined) return besideScript;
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
          data-scheme={themeNamed(this.#settings.theme)}
          data-paper={(this.#steps && !this.closest('.reveal-print')) || undefined}
          data-host={schemeBehind(getComputedStyle(this).color)}
        >
          {this.#content()}
        </div>
      </>,
      this.#root,
    );
  }
}

if (!customElements.get('lambda-m')) {
  customElements.define('lambda-m', LambdaMElement);
  watchBlocks();
}
