import { EditorView } from '@codemirror/view';
import { lexicon } from '../../../wasm/protocol/table.js';
import {
  contextStart,
  endsInComment,
  holdsChain,
  holdsElsa,
  identifier,
  identifierPart,
} from './lexicon.js';

/** LaTeX's commands, whose backslash has become a λ by the time they are complete. */
const commands = new Map(Object.entries(lexicon.latexCommands));

/** After `[x`, `⟦α` or `{x`, a backslash is the operator's own. */
const inOperator = new RegExp(`[[⟦{⦃]\\s*${identifier}\\s*$`, 'u');
const inIdentifier = new RegExp(identifierPart, 'u');
const endsInMu = new RegExp(`(?<!${identifierPart}|[λμ]|\\w-)mu$`, 'u');

/** A `system` line, and a `rule` line up to its colon, hold names: there `mu` is the rule. */
const inNames = /(?:^|;)\s*(?:system\s+[^\s=]+\s*=[^;]*|(?:rule|system)\s+mu)$/;

const isWord = (symbol: string) => symbol === '' || inIdentifier.test(symbol);

/** No abstraction can begin here, so `\alpha` is the letter. */
const beforeName = /(?:[λμ[⟦^{])\s*$/;

/** The text with the LaTeX command or the `mu` that `typed` completes turned into its symbol. */
function completed(text: string, typed: string): string {
  const [command = '', name = ''] = /[λ\\]([a-zA-Z]+)$/.exec(text) ?? [];
  const symbol = commands.get(name);
  // In `t[x\beta]` the backslash is the operator's, and beta a variable.
  if (symbol === undefined || (command[0] === '\\' && symbol !== '\\')) {
    const isKeyword = endsInMu.test(text) && !inNames.test(text) && !/λ[^.→>]*$/.test(text);
    return isKeyword && /[ \\]/.test(typed) ? `${text.slice(0, -2)}μ` : text;
  }
  const rest = text.slice(0, -command.length);
  // `\pi.t`, `\left right.t` and `\to.t` bind variables.
  const mayBind =
    (typed === '.' ? !/[λμ⟧\]}]/.test(symbol) : typed === ' ' && isWord(symbol)) &&
    !beforeName.test(rest);
  return mayBind ? text : rest + symbol;
}

/**
 * In `\left\right.left` and `\quad\b.b`, only what follows tells a binder from a command. So both
 * backslashes stay as typed, and the engine reads them, or asks, as it would in pasted text.
 */
function undecided(text: string, typed: string): string | undefined {
  const [, rest = '', name = ''] = /^(.*)[λ\\]([a-zA-Z]+)$/.exec(text) ?? [];
  const symbol = commands.get(name);
  if (symbol === undefined || !isWord(symbol) || beforeName.test(rest)) return undefined;
  if (typed === '\\') return `${rest}\\${name}\\`;
  // Nor may the word vanish from `\left,right.left`, `\left:A.left` or `\left->left`.
  return symbol === '' && ',:-'.includes(typed) ? text + typed : undefined;
}

/** What the text before the cursor becomes when one character is typed after it. */
export function afterTyping(before: string, typed: string, isChain = false): string {
  if (inIdentifier.test(typed) || endsInComment(before, isChain)) return before + typed;
  if (before.endsWith('λ') && ',;'.includes(typed)) return `${before.slice(0, -1)} `;
  const start = Math.max(before.lastIndexOf('\n') + 1, before.length - 400);
  const line = before.slice(start);
  const kept = undecided(line, typed);
  if (kept) return before.slice(0, start) + kept;
  const text = completed(line, typed);
  const isSpent = text !== line && typed === ' ' && /[λμ]$/.test(text);
  const added = typed === '\\' && !inOperator.test(text) ? 'λ' : typed;
  return before.slice(0, start) + text + (isSpent ? '' : added);
}

/** Turns `\` into λ and `mu` into μ as they are typed, where that is what they mean. */
export const symbolInput = EditorView.inputHandler.of((view, from, to, typed) => {
  if (typed.length !== 1 || view.compositionStarted || holdsElsa(view.state)) return false;
  const start = contextStart(view.state, from);
  const before = view.state.sliceDoc(start, from);
  const after = afterTyping(before, typed, view.state.facet(holdsChain));
  if (after === before + typed) return false;
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  view.dispatch({
    changes: { from: start + same, to, insert: after.slice(same) },
    selection: { anchor: start + after.length },
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
});

/** A key's face, its name, and what it puts before and after the cursor. */
export type Key = readonly [face: string, name: string, before: string, after: string];

export const palette: readonly Key[] = [
  ['λ', 'lambda', 'λ', ''],
  ['μ', 'mu', 'μ', ''],
  ['α', 'alpha', 'α', ''],
  ['β', 'beta', 'β', ''],
  ['γ', 'gamma', 'γ', ''],
  ['[α]', 'command', '[', ']'],
  ['[x\\u]', 'substitution', '[', '\\]'],
  ['⟦α\\^β s⟧', 'replacement', '⟦', '\\^ ⟧'],
  ['·', 'stack dot', ' · ', ''],
  ['′', 'prime', '′', ''],
];
