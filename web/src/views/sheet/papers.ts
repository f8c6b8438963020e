/**
 * The papers in what a lecturer drops or pastes. Links are the page's own format, so it is the page
 * that finds them. What any other text is, the engine says.
 */
import type { Host } from '../../staging/context.js';
import { type Paper, textOf } from './pile.js';
import { identify, wellFormed } from './work.js';

/** A student's link holds a sheet too, but only its answers are taken. */
function inLink(link: string, host?: Host): Paper {
  const { scene, problem = 'This link holds no sheet.' } = host?.sceneAt(link) ?? {};
  const text = scene?.answers || scene?.sheet;
  if (!text) return { file: '', error: problem };
  return { file: '', text: wellFormed(text), isBareLink: !scene.answers };
}

/** Without the brackets or quotes that a mail program puts round one. */
const linksIn = (text: string) =>
  text
    .split(/\s+/)
    .filter((word) => /#(?:v\d+x|\w+=)|^\W?(?:https?|file):[^#]*#./.test(word))
    .map((word) => word.match(/^[<"](.*)[>"][.,;]?$/)?.[1] ?? word);

/** `isProse` says whether it has no answers of its own, where the engine has told that. */
export type Given = Paper & { isProse?: boolean };

export interface Reading {
  host?: Host;
  /** Whether a text that the engine does not know may still be an answer, as an Elsa file is. */
  takesAny: boolean;
  /** The name for link `at` of the `count` in `file`, from 1. */
  nameOf(file: string, at: number, count: number): string;
}

/**
 * A list of links, one or more on each line, stands for all of them. From any other text, such as a
 * mail, the links that hold answers are taken. The text is marked as well if it may be an answer.
 */
export async function papersIn(given: Given[], reading: Reading): Promise<Paper[]> {
  const { host, takesAny, nameOf } = reading;
  // A text's kind matters here only if it has a link.
  const kinds = await identify(
    given.map((paper) => (textOf(paper).includes('#') ? textOf(paper) : '')),
  );
  const papers = given.flatMap(({ isProse: isTold, ...paper }, number): Paper[] => {
    const { kind, link: ownSheet } = kinds[number];
    const text = textOf(paper);
    const isList = text.split('\n').every((line) => !line.trim() || linksIn(line).length > 0);
    const isProse = isTold ?? (kind === 'other' && !takesAny);
    const linked = linksIn(text)
      .filter((link) => isList || link !== ownSheet)
      .map((link) => inLink(link, host))
      .filter((each) => isList || isProse || (textOf(each) && !each.isBareLink))
      .map((each, at, { length }) => ({
        ...each,
        ...(paper.sender && { sender: paper.sender }),
        file: nameOf(paper.file, at + 1, length),
      }));
    return linked.length > 0 && (isList || isProse) ? linked : [paper, ...linked];
  });
  const found = await identify(papers.map((each) => ('isSheet' in each ? '' : textOf(each))));
  // What a student sent is never offered as the sheet.
  return papers.map((each, at) => ({
    ...each,
    isSheet: each.isSheet ?? (found[at].kind === 'sheet' && !each.sender),
  }));
}
