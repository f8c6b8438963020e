import type { Claim, Counterexample, Fix, Success } from '../../../wasm/protocol/index.js';
import { isCurrent } from '../engine/use-request.js';
import { type Scene, toggled, unclicked } from '../scene.js';
import { useStage } from '../staging/context.js';
import { Outcome } from '../staging/outcome.js';
import { inSystem } from '../staging/systems.js';
import type { ViewProps } from '../staging/view.js';
import { Sentence } from '../term/maths.js';
import { Assignment, Schema } from '../term/schema.js';
import { type Mark, Term } from '../term/term.js';
import { Action } from '../ui/action.js';
import { Finding } from '../ui/finding.js';
import { counted } from '../ui/words.js';
import { isDrawable, Loop, Unclosed } from './diagram.js';
import { Play } from './play.js';
import { ClaimStatement, Link } from './statement.js';
import { budgets, type Testing } from './use-claim.js';

interface Props extends ViewProps {
  /** Changes the text that the request had in `field`. Absent if the texts are fixed. */
  edit?(field: string, change: (text: string) => string): void;
}

interface Answered extends Props {
  /** Whether the answer is to the text as it now stands, so that its places can be used. */
  isFresh: boolean;
}

const viewTitles = { reduce: 'Reduce', equivalence: 'Equivalence', bisimulation: 'Bisimulation' };

const fixed = (text: string, { from, to, insert }: Fix) =>
  text.slice(0, from) + insert + text.slice(to);

/** The counterexample in the view that shows it best. Reduce takes the side that was to step. */
function sceneOf(example: Counterexample, claim: Claim, scene: Scene): Partial<Scene> {
  const {
    view,
    left,
    right,
    diagram,
    preamble,
    system,
    eta = false,
    theory = scene.theory,
  } = example;
  const isBackward = /[←⇜]/.test(claim.lines[example.index]?.arrow ?? '');
  const across = diagram?.sides.find(({ arrow }) => arrow.startsWith('≃')) ?? diagram?.sides[1];
  const [source, other] =
    diagram && across
      ? [diagram.apex.object, across.object]
      : isBackward
        ? [right, left]
        : [left, right];
  return {
    ...unclicked,
    ...inSystem(scene, system),
    ...{ view, eta, theory, right: other.text },
    source: preamble + source.text,
    ...{ assume: false, convert: false, run: false, jump: false, panel: 'derivation' },
  };
}

/** What is false, as a picture where there is one. */
function Falsehood({ example, claim }: { example: Counterexample; claim: Claim }) {
  const { left, right, marks, play, diagram, loop } = example;
  if (play) return <Play squares={play} system={example.system} />;
  if (loop) return <Loop loop={loop} />;
  if (diagram && isDrawable(diagram)) return <Unclosed diagram={diagram} />;
  // These have no one false arrow between two objects. The values and the reason say it all.
  if (claim.conclusion || claim.exists.includes(claim.lines[example.index - 1]?.text)) return null;
  const wrong = marks.right.map((node): Mark => ({ node, kind: 'wrong' }));
  return (
    <section class="claim-lines" aria-label="Counterexample">
      <span class="claim-link">
        <Term object={left} marks={marks.left.map((node) => ({ node, kind: 'redex' }))} />{' '}
      </span>
      <Link line={claim.lines[example.index]}>
        <Term object={right} marks={wrong} />
      </Link>
      <span class="claim-false">✗ false</span>
    </section>
  );
}

function Refuted(props: Answered & { example: Counterexample; claim: Claim }) {
  const { example, claim, scene, update, edit, isFresh } = props;
  const { assignment, graph, rescue } = example;
  const { host } = useStage();
  const restores = rescue?.restores;
  return (
    <>
      <Finding
        tone="bad"
        title="Refuted"
        qualifier={
          claim.lines.length > 2 && claim.exists.length === 0
            ? `at line ${example.line}`
            : undefined
        }
      >
        {assignment.length > 0 ? 'A counterexample is ' : 'The claim is false'}
        <Assignment values={assignment} />.
      </Finding>
      <Falsehood example={example} claim={claim} />
      <p class="claim-reason">
        <Sentence runs={example.reasonRuns} />
      </p>
      {rescue && (
        <p class="claim-reason">
          With <Schema of={rescue.condition} />, no counterexample was found in{' '}
          {counted(rescue.tested, 'instance')}.
          {rescue.unjudged > 0 &&
            ` Another ${rescue.unjudged.toLocaleString('en')} could not be judged.`}
        </p>
      )}
      <div class="toolbar">
        {host && graph && (
          <Action
            name="Open as a graph"
            act={() =>
              host.open({
                ...sceneOf(example, claim, scene),
                view: 'graph',
                source: graph.source,
                merge: false,
              })
            }
          />
        )}
        {host && (
          <Action
            name={`Open in ${viewTitles[example.view]}`}
            act={() => host.open(sceneOf(example, claim, scene))}
          />
        )}
        {restores !== undefined ? (
          <Action
            name="Switch it back on"
            act={() => isFresh && update({ without: toggled(scene.without, restores) })}
          />
        ) : (
          rescue &&
          edit && (
            <Action
              name="Add the condition"
              act={() => isFresh && edit(rescue.field, (text) => fixed(text, rescue.fix))}
            />
          )
        )}
      </div>
    </>
  );
}

/** Only a refutation is a verdict, so nothing else has a colour or a tick. */
function Unrefuted({ result, scene: { effort }, update }: Props & { result: Success<'test'> }) {
  const { verdict, narrowed, summaryRuns, tested, skipped, undecided } = result;
  const unknown = narrowed ? 'Not tested in full' : 'Too few instances';
  const hasMore = effort + 1 < budgets.length && tested + skipped + undecided > 1;
  return (
    <>
      <Finding
        tone="open"
        title={verdict === 'unknown' ? unknown : 'No counterexample found'}
        qualifier={verdict === 'unknown' ? undefined : narrowed}
      >
        <Sentence runs={summaryRuns} />
      </Finding>
      {hasMore && <Action name="Try longer" act={() => update({ effort: effort + 1 })} />}
    </>
  );
}

/** A claim, and how it stood up to the search for a counterexample. */
export function Tested(props: Props & { of: Testing; isFaultShown?: boolean }) {
  const { reading, search } = props.of;
  const isTold = props.isFaultShown && reading.error?.code === 'syntax';
  // A fault of the text is told once, and puts the last verdict out of date.
  const verdict = reading.error ? { ...search, error: undefined, stopped: false } : search;
  return (
    <Outcome of={reading} isTold={isTold} isOuter>
      {({ claim }) => (
        <>
          <ClaimStatement claim={claim} scene={props.scene} update={props.update} />
          <Outcome of={verdict}>
            {(result) => (
              // Nor does a verdict stand, even briefly, under another claim than its own.
              <div class="outcome" inert={result.claim.text !== claim.text}>
                {result.counterexample ? (
                  <Refuted
                    {...props}
                    example={result.counterexample}
                    claim={result.claim}
                    isFresh={isCurrent(search)}
                  />
                ) : (
                  <Unrefuted {...props} result={result} />
                )}
              </div>
            )}
          </Outcome>
        </>
      )}
    </Outcome>
  );
}
