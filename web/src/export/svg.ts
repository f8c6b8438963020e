const inherited =
  `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap
  stroke-linejoin paint-order font-size font-style font-weight text-anchor dominant-baseline
  visibility`.split(/\s+/);
const ownDefaults = { opacity: '1', 'baseline-shift': '0px' };
/** The page's own fonts do not travel with the file. */
const fonts = "'STIX Two Text', 'STIX Two Math', 'Cambria Math', 'Times New Roman', serif";
const forThePage = /^(class|style|tabindex|role|aria-.*|data-.*)$/;
const margin = 12;

/** Gives `copy` as attributes what style sheets give `original`. */
function inlineStyle(original: Element, copy: Element, parent?: CSSStyleDeclaration) {
  const style = getComputedStyle(original);
  for (const name of copy.getAttributeNames())
    if (forThePage.test(name)) copy.removeAttribute(name);
  for (const name of inherited) {
    const value = style.getPropertyValue(name);
    if (value === parent?.getPropertyValue(name)) copy.removeAttribute(name);
    else copy.setAttribute(name, value);
  }
  for (const [name, usual] of Object.entries(ownDefaults)) {
    const value = style.getPropertyValue(name);
    if (value && value !== usual) copy.setAttribute(name, value);
  }
  if (style.display === 'none') copy.setAttribute('display', 'none');
}

/** The whole of a drawing, however it is panned, as a document that needs no style sheet. */
export function standaloneSvg(drawing: SVGSVGElement): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const { colorScheme } = drawing.style;
  drawing.style.colorScheme = 'light';
  const copies = [copy, ...copy.querySelectorAll('*')];
  [drawing, ...drawing.querySelectorAll('*')].forEach((original, at) => {
    const parent = at > 0 && original.parentElement;
    inlineStyle(original, copies[at], parent ? getComputedStyle(parent) : undefined);
  });
  drawing.style.colorScheme = colorScheme;

  const box = drawing.getBBox();
  const [x, y] = [box.x - margin, box.y - margin].map(Math.floor);
  const [width, height] = [box.width + 2 * margin, box.height + 2 * margin].map(Math.ceil);
  const paper = document.createElementNS(copy.namespaceURI, 'rect');
  const set = (element: Element, attributes: object) => {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  };
  set(paper, { x, y, width, height, fill: 'white', stroke: 'none' });
  set(copy, { viewBox: `${x} ${y} ${width} ${height}`, width, height, 'font-family': fonts });
  copy.prepend(paper);
  return `${new XMLSerializer().serializeToString(copy)}\n`;
}
