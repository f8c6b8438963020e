import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { keymap } from '@codemirror/view';
import type { Definition } from '../../../wasm/protocol/index.js';
import { lexicon } from '../../../wasm/protocol/table.js';
import { sharedEngine } from '../engine/client.js';
import { contextStart, endsInComment } from './lexicon.js';
import { textOf } from './text.js';

const option = ({ name, text, about }: Definition): Completion => ({
  label: name,
  detail: about || (text.length > 40 ? `${text.slice(0, 40)}…` : text),
});

/** A name from a prelude that is not in use brings `use prelude` with it. */
const withPrelude = (definition: Definition): Completion => ({
  ...option(definition),
  boost: -1,
  apply(view, { label }, from, to) {
    const line = 'use prelude\n';
    view.dispatch({
      changes: [
        { from: 0, insert: line },
        { from, to, insert: label },
      ],
      selection: { anchor: line.length + from + label.length },
    });
  },
});

const names: CompletionSource = async (context) => {
  const word = context.matchBefore(/[A-Za-z][\w']*/);
  // Most short words are variables, and a word after λ, μ or [ is being bound or is a name.
  if (!context.explicit && (!word || word.text.length < 2)) return null;
  const before = context.state.sliceDoc(contextStart(context.state, context.pos), context.pos);
  if (context.matchBefore(/[λμ[⟦][\w' ]*/) || endsInComment(before, false)) return null;
  const from = word?.from ?? context.pos;
  if (context.matchBefore(/use +\w*/))
    return { from, options: lexicon.directives.map((label) => ({ label })) };

  const source = textOf(context.state.doc);
  const response = await sharedEngine().request({ op: 'definitions', source });
  if (!response.ok) return null;
  const defined = new Set(response.definitions.map(({ name }) => name));
  const others = response.prelude.filter(({ name }) => !defined.has(name));
  const isInSystem = /(^|\n)\s*system\s[^\n]*=[^\n]*$/.test(before);
  const words = !response.usesRules
    ? []
    : isInSystem
      ? ['in', 'then', ...[...response.rules, ...response.systems].map(({ name }) => name)]
      : /(^|\n)\s*\w*$/.test(before)
        ? ['rule', 'context', 'system']
        : ['where'];
  const options = [
    ...words.map((label) => ({ label })),
    ...(isInSystem
      ? []
      : [
          ...response.definitions.map(option),
          ...others.map(response.usesPrelude ? option : withPrelude),
        ]),
  ];
  return {
    from,
    options: options.filter(({ label }) => label.startsWith(word?.text ?? '')),
  };
};

/** Completes the names of definitions, and the words of a text's own rules. Nothing is selected at first, so Enter stays a new line. */
export const completion = [
  autocompletion({ override: [names], icons: false, selectOnOpen: false }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
];
