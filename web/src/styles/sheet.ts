import { registerFonts } from './fonts.js';

const files = import.meta.glob<string>('../**/*.css', {
  query: '?inline',
  import: 'default',
  eager: true,
});

/** Every style of the page. This folder's are in a cascade layer, so all the others override them. */
const css = Object.values(files).join('\n');

let sheet: CSSStyleSheet | undefined;

export function adoptStyles(root: Document | ShadowRoot) {
  registerFonts();
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
  }
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
