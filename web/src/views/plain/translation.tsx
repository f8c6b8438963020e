import type { Success, TranslationTarget } from '../../../../wasm/protocol/index.js';
import { useRequest } from '../../engine/use-request.js';
import { blankScene, type Scene, unclicked } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { Outcome } from '../../staging/outcome.js';
import type { ViewProps } from '../../staging/view.js';
import { Maths, Prose, Sentence } from '../../term/maths.js';
import { longestText, Term } from '../../term/term.js';
import { Action } from '../../ui/action.js';
import { Select } from '../../ui/controls.js';
import { useCopy } from '../../ui/copy.js';

const targets: Record<TranslationTarget, { title: string; about: string }> = {
  'de-bruijn': {
    title: 'de Bruijn indices',
    about: 'Each bound variable is the number of $λ$s between it and its own.',
  },
  combinators: {
    title: 'S, K and I',
    about: 'Each $λ$ is removed by bracket abstraction, with the short cuts for $K$ and $η$.',
  },
  'cps-name': {
    title: 'CPS by name',
    about: 'Plotkin’s translation, in which a name is a continuation. No argument is run first.',
  },
  'cps-value': {
    title: 'CPS by value',
    about: 'Plotkin’s translation, in which a name is a continuation. Each argument is run first.',
  },
};

const options = {
  none: 'choose…',
  ...Object.fromEntries(Object.entries(targets).map(([name, { title }]) => [name, title])),
};

const noFolds: [] = [];

/** A translation is a λ-term, whatever system its source was under. */
function reducing(source: string): Partial<Scene> {
  const { system, eta, strategy, run, jump, translation } = blankScene;
  return { ...unclicked, view: 'reduce', source, system, eta, strategy, run, jump, translation };
}

function Result({ of, about }: { of: Success<'translate'>; about: string }) {
  const { host, embedded } = useStage();
  const { object, text = object?.text ?? '', definitions = '', noteRuns } = of;
  const { field, copy, isCopied } = useCopy(text);
  return (
    <>
      <div class="plain-display">
        {object ? (
          // The text's own S or K is not the combinator, so nothing is shown by name.
          <Term object={object} folds={noFolds} />
        ) : (
          <Maths>{text.length > longestText ? `${text.slice(0, longestText)}…` : text}</Maths>
        )}
      </div>
      {noteRuns && (
        <p class="small">
          <Sentence runs={noteRuns} />
        </p>
      )}
      {!embedded && (
        <>
          <p class="muted small">
            <Prose>{about}</Prose>
          </p>
          <div class="toolbar">
            {object && host && (
              <Action name="Open as a term" act={() => host.open(reducing(definitions + text))} />
            )}
            <Action name={isCopied ? 'Copied' : 'Copy'} act={copy} />
            <textarea ref={field} class="sr-only" aria-hidden="true" tabIndex={-1} readOnly />
          </div>
        </>
      )}
    </>
  );
}

function Translated({ source, to }: { source: string; to: TranslationTarget }) {
  const answer = useRequest({ op: 'translate', source, to, runs: true });
  return (
    // The last term's translation must not stay below the refusal of this one.
    <Outcome of={answer.error ? { ...answer, result: undefined } : answer}>
      {(result) => <Result of={result} about={targets[to].about} />}
    </Outcome>
  );
}

/** It translates the term as it was given: the plain form of a redex would have lost the redex. */
export function Translations({ scene, update, source }: ViewProps & { source: string }) {
  const { embedded } = useStage();
  const to = scene.translation;
  if (embedded && to === 'none') return null;
  return (
    <section aria-label="Translation" class="plain-translation">
      {embedded && to !== 'none' ? (
        <h2 class="heading">The given term in {targets[to].title}</h2>
      ) : (
        <Select<Scene['translation']>
          label="Translate the given term to"
          value={to}
          options={options}
          onChange={(translation) => update({ translation })}
        />
      )}
      {to !== 'none' && <Translated key={to} source={source} to={to} />}
    </section>
  );
}
