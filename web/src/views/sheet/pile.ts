/** The answers that a lecturer is marking. They belong to the tab, and not to the view. */
import { useState } from 'preact/hooks';
import type { HandedIn } from '../../../../wasm/protocol/index.js';

export type Paper = HandedIn & {
  /** The engine takes its text for a sheet. */
  isSheet?: boolean;
  /** It is the sheet of a link that has no answers. */
  isBareLink?: boolean;
  /** The paper that has the same name and text. */
  repeats?: string;
};

export const textOf = (paper: Paper) => ('text' in paper ? paper.text : '');

/** What is marked. */
export function handedIn(paper: Paper): HandedIn {
  const { file } = paper;
  if (paper.isBareLink) return { file, error: 'This link holds a sheet, but no answers.' };
  return 'text' in paper ? { file, text: paper.text } : { file, error: paper.error };
}

/**
 * A browser does not say which folder a file is from, so two of one name are two papers, whatever
 * they hold. The later one is numbered.
 */
export function piled(pile: Paper[], added: Paper[]): Paper[] {
  const byName = new Map(pile.map((paper) => [paper.file, paper]));
  for (const paper of added) {
    let { file } = paper;
    let repeats: string | undefined;
    for (let number = 2; byName.has(file); number++) {
      if (textOf(paper) && textOf(byName.get(file) as Paper) === textOf(paper)) repeats ??= file;
      file = `${paper.file} (${number})`;
    }
    byName.set(file, { ...paper, file, repeats });
  }
  return [...byName.values()];
}

const key = 'lambda-m.pile.1';
/** In characters. It leaves room in the tab's storage for the history's last keystrokes. */
const mostStored = 1_000_000;

interface Pile {
  papers: Paper[];
  /** Whether it outlasts a reload. */
  isStored: boolean;
}

let held: Pile | undefined;

function stored(): Pile {
  try {
    return { papers: [...JSON.parse(sessionStorage.getItem(key) ?? '[]')], isStored: true };
  } catch {
    return { papers: [], isStored: false };
  }
}

function store(papers: Paper[]): Pile {
  try {
    sessionStorage.removeItem(key);
    const isStored = papers.reduce((sum, paper) => sum + textOf(paper).length, 0) <= mostStored;
    if (isStored && papers.length > 0) sessionStorage.setItem(key, JSON.stringify(papers));
    return { papers, isStored };
  } catch {
    return { papers, isStored: false };
  }
}

export function usePile() {
  held ??= stored();
  const [pile, show] = useState(held);
  const setPile = (papers: Paper[]) => {
    held = store(papers);
    show(held);
  };
  return { pile: pile.papers, isStored: pile.isStored, setPile };
}
