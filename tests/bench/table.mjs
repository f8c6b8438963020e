const rounded = (number, digits) =>
  number.toLocaleString('en-US', { maximumSignificantDigits: digits });

export const count = (number) => number.toLocaleString('en-US');
export const time = (ms) => `${rounded(ms, 3)} ms`;
export const times = (ratio) => `${(Math.floor(ratio * 10) / 10).toFixed(1)}×`;
export const memory = (bytes) => (bytes > 0 ? `${count(Math.round(bytes / 1e6))} MB` : 'unknown');

/** A figure, and how it stands to its target. */
export const judged = (figure, isMet) => `${figure}, ${isMet ? 'met' : '**missed**'}`;

/** A Markdown table whose columns also line up as plain text. */
export function table(headings, rows) {
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => (row[column] ?? '').length)),
  );
  const line = (cells) =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [headings, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
