import { render } from 'preact';

import { Drawing, fontSize, type Palette, type Picture } from './drawing.js';

/** Plain colours on white, whatever the page's theme: a file goes into print or another program. */
const palette: Palette = {
  ink: '#1c1b19',
  paper: '#ffffff',
  muted: '#5f5b53',
  edge: '#8f8a7e',
  explicit: '#0860c4',
  variable: '#84510a',
  fault: '#ab2420',
  faultWash: '#fde2df',
  slant: 'italic',
};

const gutter = 48;

/** Nets side by side, as an SVG document that needs nothing else. */
export function standaloneSvg(pictures: Picture[]): string {
  const frames = pictures.map(({ layout }) => layout.frame);
  const starts = [0];
  for (const { left, right } of frames)
    starts.push(starts[starts.length - 1] + right - left + gutter);
  const width = starts[frames.length] - gutter;
  const height = Math.max(...frames.map(({ top, bottom }) => bottom - top));
  const holder = document.createElement('div');
  render(
    // biome-ignore lint/a11y/noSvgWithoutTitle: each net in it has its own.
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family="'STIX Two Text', 'STIX Two Math', 'Cambria Math', 'Times New Roman', serif"
      font-size={fontSize}
    >
      <rect width={width} height={height} fill={palette.paper} />
      {pictures.map(({ title, ...picture }, at) => (
        <g key={at} transform={`translate(${starts[at] - frames[at].left} ${-frames[at].top})`}>
          <title>{title}</title>
          <Drawing {...picture} palette={palette} />
        </g>
      ))}
    </svg>,
    holder,
  );
  return `${new XMLSerializer().serializeToString(holder.children[0])}\n`;
}
