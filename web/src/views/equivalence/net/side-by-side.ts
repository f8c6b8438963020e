import { standaloneSvg } from '../../../export/svg.js';

const gutter = 32;

/** Drawings of the page in a row, as one SVG document. */
export function sideBySide(drawings: Iterable<SVGSVGElement>): string {
  const sheet = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const paper = sheet.appendChild(document.createElementNS(sheet.namespaceURI, 'rect'));
  let [width, height] = [-gutter, 0];
  for (const drawing of drawings) {
    const file = new DOMParser().parseFromString(standaloneSvg(drawing), 'image/svg+xml');
    const part = sheet.appendChild(file.documentElement);
    part.setAttribute('x', String(width + gutter));
    width += gutter + Number(part.getAttribute('width'));
    height = Math.max(height, Number(part.getAttribute('height')));
  }
  for (const element of [sheet, paper]) {
    element.setAttribute('width', String(width));
    element.setAttribute('height', String(height));
  }
  paper.setAttribute('fill', 'white');
  sheet.setAttribute('viewBox', `0 0 ${width} ${height}`);
  return `${new XMLSerializer().serializeToString(sheet)}\n`;
}
