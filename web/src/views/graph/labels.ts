import { type Run, runsOf } from '../../term/maths.js';

/** A term, broken into lines for a node. Lengths are in em. */
export interface Caption {
  lines: Run[][];
  width: number;
}

const widest = 17;
const mostLines = 3;
const longestRead = 400;
export const targetScale = 0.7;

/** Near enough for STIX Two and for Times, which may stand in for it in an exported file. */
function letterWidth(letter: string): number {
  if (/[.·′ijlt]/.test(letter)) return 0.27;
  if (/[ ()[\]\\fr]/.test(letter)) return 0.35;
  return /[mwωψA-Z…]/.test(letter) ? 0.7 : letter > '\u2e80' ? 1 : 0.51;
}

export function widthOf(runs: Run[]): number {
  let width = 0;
  for (const { text, kind } of runs)
    for (const letter of text) width += letterWidth(letter) * (kind === 'target' ? targetScale : 1);
  return width;
}

function joined(letters: Run[]): Run[] {
  const runs: Run[] = [];
  for (const { text, kind } of letters) {
    const last = runs.at(-1);
    if (last?.kind === kind) last.text += text;
    else runs.push({ text, kind });
  }
  return runs;
}

/** Where the first line ends: before a bracket or after a space or a dot, if one is near. */
function firstBreak(letters: Run[], room: number): number {
  let [width, best] = [0, 0];
  for (const [at, letter] of letters.entries()) {
    const opens = letter.kind === 'explicit' && '[⟦'.includes(letter.text);
    if (width > room / 2 && (opens || ' .'.includes(letters[at - 1].text))) best = at;
    width += widthOf([letter]);
    if (width > room) return best || at;
  }
  return letters.length;
}

export function captionOf(text: string): Caption {
  const letters = runsOf(text.slice(0, longestRead)).flatMap(({ text, kind }): Run[] => [
    ...[...text].map((letter) => ({ text: letter, kind })),
    ...(kind === 'target' ? [{ text: ' ', kind: 'plain' as const }] : []),
  ]);
  const lines: Run[][] = [];
  while (letters.length > 0 && lines.length < mostLines) {
    // Lines of like length make a smaller node than a full line and a stub.
    const left = widthOf(letters);
    const room = Math.min(widest, left / Math.ceil(left / widest) + 2);
    lines.push(joined(letters.splice(0, firstBreak(letters, room))));
  }
  if (letters.length > 0) lines[mostLines - 1].push({ text: '…', kind: 'plain' });
  return { lines, width: Math.max(...lines.map(widthOf)) };
}
