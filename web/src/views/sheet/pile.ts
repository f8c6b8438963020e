/** The answers that a lecturer is marking. They belong to the tab, and not to the view. */
import { useState } from 'preact/hooks';
import type { HandedIn, Sender } from '../../../../wasm/protocol/index.js';

export type Paper = HandedIn & {
  /** The engine takes its text for a sheet. */
  isSheet?: boolean;
  /** It is the sheet of a link that has no answers. */
  isBareLink?: boolean;
  /** The paper that has the same name and text. */
  repeats?: string;
  /** Who sent it, if a course site says so. */
  sender?: Sender;
};

export const textOf = (paper: Paper) => ('text' in paper ? paper.text : '');

/** What is marked. */
export function handedIn({ isSheet: _, isBareLink, repeats: __, sender: ___, ...paper }: Paper) {
  const error = 'This link holds a sheet, but no answers.';
  return (isBareLink ? { file: paper.file, error } : paper) as HandedIn;
}

export const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** The same for one student's file in every download of the assignment. */
const slotOf = ({ sender, file }: Paper) =>
  sender && JSON.stringify([sender.site, sender.key, baseName(file)]);

export const whoseOf = ({ sender }: Paper) => sender && `${sender.site} ${sender.key}`;

/** It came in a zip or a folder that is not one student's own. */
const isOfDownload = ({ sender, file }: Paper) =>
  sender && file.includes('/') && !file.split('/')[0].includes(`_${sender.key}_`);

const contentOf = (paper: Paper) => JSON.stringify({ ...handedIn(paper), file: '' });

/**
 * A later download has all that its students have handed in, and so takes the place of their earlier
 * files, whatever those were called. `renewed` are the files that have changed or gone, and `absent`
 * those of students whom it lacks. Any other two of one name are two papers, whatever they hold, for
 * a browser does not say which folder a file is from. The later one is numbered.
 */
export function piled(pile: Paper[], added: Paper[]) {
  const earlier = new Map<string | undefined, Paper[]>();
  for (const paper of pile.filter(slotOf))
    earlier.set(slotOf(paper), [...(earlier.get(slotOf(paper)) ?? []), paper]);
  const byName = new Map(pile.map((paper) => [paper.file, paper]));
  const twins = new Map<string, { count: number; byText: Map<string, string> }>();
  const renewed: Paper[] = [];
  for (const paper of added) {
    const old = earlier.get(slotOf(paper))?.shift();
    if (old) {
      if (contentOf(old) === contentOf(paper)) continue;
      // It keeps the name, by which the lecturer may have chosen it.
      byName.set(old.file, { ...paper, file: old.file });
      renewed.push(paper);
      continue;
    }
    const seen = twins.get(paper.file) ?? { count: 1, byText: new Map<string, string>() };
    twins.set(paper.file, seen);
    const nameNow = () => (seen.count > 1 ? `${paper.file} (${seen.count})` : paper.file);
    for (; byName.has(nameNow()); seen.count++) {
      const text = textOf(byName.get(nameNow()) as Paper);
      if (text && !seen.byText.has(text)) seen.byText.set(text, nameNow());
    }
    byName.set(nameNow(), { ...paper, file: nameNow(), repeats: seen.byText.get(textOf(paper)) });
  }
  const senders = new Set(added.filter(isOfDownload).map(whoseOf));
  const isResent = (paper: Paper) => senders.has(whoseOf(paper));
  const left = [...earlier.values()].flat();
  for (const paper of left.filter(isResent)) {
    byName.delete(paper.file);
    renewed.push(paper);
  }
  const absent = pile.some(isResent) ? left.filter((paper) => !isResent(paper)) : [];
  return { papers: [...byName.values()], renewed, absent };
}

export interface Pile {
  papers: Paper[];
  strays: { file: string; reason: string }[];
  gradebook?: { file: string; base64: string };
  /** The names of the files, zips and folders that the papers came in. */
  sources: string[];
  /** What was here before a reload, and was too large to store. */
  lost: string[];
}

export const emptyPile: Pile = { papers: [], strays: [], sources: [], lost: [] };

/** It holds the list of papers, and the other key holds the rest of the pile. */
const papersKey = 'lambda-m.pile.1';
const restKey = 'lambda-m.pile-rest.1';
/** In characters, for each. It leaves room in the tab's storage for the history's last keystrokes. */
const mostStored = 1_000_000;

interface Held {
  pile: Pile;
  /** Whether all of it outlasts a reload. */
  isStored: boolean;
}

let held: Held | undefined;

function stored(): Held {
  try {
    const papers = [...JSON.parse(sessionStorage.getItem(papersKey) ?? '[]')];
    const rest = JSON.parse(sessionStorage.getItem(restKey) ?? '{}');
    return { pile: { ...emptyPile, ...rest, papers }, isStored: true };
  } catch {
    return { pile: emptyPile, isStored: false };
  }
}

function put(key: string, value: unknown): boolean {
  try {
    const json = value === undefined ? '' : JSON.stringify(value);
    sessionStorage.removeItem(key);
    if (json) sessionStorage.setItem(key, json);
    return true;
  } catch {
    return false;
  }
}

function store(pile: Pile): Held {
  const { papers, strays, gradebook, sources, lost } = pile;
  const book = gradebook ? [gradebook.file] : [];
  const isSmall = papers.reduce((sum, paper) => sum + textOf(paper).length, 0) <= mostStored;
  // What to drop again goes first, so that the papers cannot take its room.
  const everything = [...lost, ...sources, ...book];
  put(papersKey, undefined);
  put(restKey, everything.length > 0 ? { lost: everything } : undefined);
  const hasPapers = isSmall && put(papersKey, papers.length > 0 ? papers : undefined);
  const rest = hasPapers ? { strays, sources, lost } : { lost: [...lost, ...sources] };
  if (everything.length === 0) return { pile, isStored: hasPapers };
  const isWhole =
    (gradebook?.base64.length ?? 0) <= mostStored && put(restKey, { ...rest, gradebook });
  if (!isWhole) put(restKey, { sources: hasPapers ? sources : [], lost: [...rest.lost, ...book] });
  return { pile, isStored: hasPapers && isWhole };
}

/** `changePile` is given the pile as it then is, since files take a while to arrive. */
export function usePile() {
  held ??= stored();
  const [shown, show] = useState(held);
  const changePile = (change: (pile: Pile) => Pile) => {
    held = store(change((held as Held).pile));
    show(held);
  };
  return { ...shown, changePile };
}
