import { EditorView } from '@codemirror/view';

const greekNames =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';

/** LaTeX's commands, whose backslash has become a λ by the time they are complete. */
const commands = new Map([
  ...greekNames.split(' ').map((name, at) => [name, String.fromCharCode(0x3b1 + at)] as const),
  ['varepsilon', 'ε'],
  ['varphi', 'φ'],
  ['llbracket', '⟦'],
  ['rrbracket', '⟧'],
  ['cdot', '·'],
  ['setminus', '\\'],
  ['backslash', '\\'],
  ['left', ''],
  ['right', ''],
]);

const inComment = /--|#|\/\//;
/** After `[x` or `⟦α`, a backslash is the operator's own. */
const inOperator = /[[⟦]\s*(?![λμ])[\p{L}_][\p{L}\p{N}_'′’]*\s*$/u;
const inIdentifier = /[\p{L}\p{N}_'′’]/u;

/** No abstraction can begin here, so `\alpha` is the letter. */
const beforeName = /(?:[λμ[⟦^{])\s*$/;

/** The text with the LaTeX command or the `mu` that `typed` completes turned into its symbol. */
function completed(text: string, typed: string): string {
  const [command = '', name = ''] = /[λ\\]([a-z]+)$/.exec(text) ?? [];
  const symbol = commands.get(name);
  // In `t[x\beta]` the backslash is the operator's, and beta a variable.
  if (symbol === undefined || (command[0] === '\\' && symbol !== '\\')) {
    const isKeyword = /(^|[\s([.\]\\,=])mu$/.test(text) && !/λ[^.]*$/.test(text);
    return isKeyword && /[ \\]/.test(typed) ? `${text.slice(0, -2)}μ` : text;
  }
  const rest = text.slice(0, -command.length);
  // `\pi.t` and `\left right.t` bind variables.
  const mayBind = /^[α-κν-ω]?$/.test(symbol) && /[ .]/.test(typed) && !beforeName.test(rest);
  return mayBind ? text : rest + symbol;
}

/** What the text before the cursor becomes when one character is typed after it. */
export function afterTyping(before: string, typed: string): string {
  if (inComment.test(before) || inIdentifier.test(typed)) return before + typed;
  if (before.endsWith('λ') && ',;'.includes(typed)) return `${before.slice(0, -1)} `;
  const text = completed(before, typed);
  if (text !== before && typed === ' ' && /[λμ]$/.test(text)) return text;
  return text + (typed === '\\' && !inOperator.test(text) ? 'λ' : typed);
}

/** Turns `\` into λ and `mu` into μ as they are typed, where that is what they mean. */
export const symbolInput = EditorView.inputHandler.of((view, from, to, typed) => {
  if (typed.length !== 1 || view.compositionStarted) return false;
  const start = Math.max(view.state.doc.lineAt(from).from, from - 400);
  const before = view.state.sliceDoc(start, from);
  const after = afterTyping(before, typed);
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

/** Each key's face, its name, and what it puts before and after the cursor. */
export const palette = [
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
] as const;
