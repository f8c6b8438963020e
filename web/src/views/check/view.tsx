import { useRef, useState } from 'preact/hooks';
import type {
  Chain,
  CheckedLine,
  Request,
  Success,
  Theory,
} from '../../../../wasm/protocol/index.js';
import { ChainEditor } from '../../checking/chain-editor.js';
import { CheckedLines, marksOf } from '../../checking/lines.js';
import { Hint, Summary } from '../../checking/summary.js';
import { Tested } from '../../claim/tested.js';
import { useClaim } from '../../claim/use-claim.js';
import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { theoryNames } from '../../reference/names.js';
import { mayHaveRules, openingFile, unclicked, untested } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { FoldSwitch, foldingAfterEdit } from '../../staging/folding.js';
import { Outcome } from '../../staging/outcome.js';
import { inSystem, RulesButton, SystemSelect } from '../../staging/systems.js';
import type { View, ViewProps } from '../../staging/view.js';
import { Select, Switch } from '../../ui/controls.js';
import { examples } from './examples.js';
import { Setter, type Setting } from './setter.js';
import { Task } from './task.js';

/** An export has no way to write ∼ or a stroke, nor Elsa's blocks, whose names it would turn into variables. */
const isExportable = ({ valid, lines, blocks }: Success<'check'>) =>
  valid && lines.length > 1 && !blocks && lines.every(({ arrow }) => /^[→←⇝⇜≃=]?\*?$/.test(arrow));

const chainOf = ([first, ...rest]: CheckedLine[]): Chain => ({
  start: first.object?.text ?? '',
  steps: rest.map(({ arrow, label, object }) => ({
    arrow: arrow as Chain['steps'][number]['arrow'],
    label,
    text: object?.text ?? '',
  })),
});

function Check({ scene, update }: ViewProps) {
  const { chain, theory, system, eta, exercise } = scene;
  const { readOnly, embedded, host, abbreviating } = useStage();
  const [isSetting, setSetting] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const question = {
    source: chain,
    theory,
    system,
    eta,
    exercise: exercise ? { ...exercise, system, eta } : undefined,
  };
  const request: Request<'check'> = { op: 'check', ...question, recover: true };
  const isBlank = !exercise && chain.trim() === '';
  const answer = useRequest(isBlank ? null : request);
  // A claim names its own theories and systems, so it means the same wherever it is pasted.
  const isClaim = !exercise && answer.error?.code === 'claim';
  const testing = useClaim(isClaim ? { op: 'test', source: chain } : null, scene);
  const checked = isClaim ? undefined : answer.result;
  const isElsa = checked?.blocks !== undefined;

  if (isSetting) {
    const isExample = examples.some((example) => example.scene.chain === chain);
    const begun =
      isElsa || (isExample && scene.source) ? undefined : checked?.lines[0].object?.text;
    // The rules of a chain become those of the exercise, and so must stand above its start.
    const hasRules = !exercise && checked !== undefined && mayHaveRules(chain);
    const start = hasRules
      ? chain.slice(0, checked.lines[0].to)
      : (exercise?.start ?? begun ?? scene.source);
    const close = () => {
      setSetting(false);
      requestAnimationFrame(() => opener.current?.focus());
    };
    const adopt = (setting: Setting) => {
      // A chain from the same start stays, as the lecturer's own solution.
      // Any other is put aside, so that the exercise does not take the place of its draft.
      const stays = setting.exercise.start === start && !isExample && !hasRules;
      if (!stays && !isExample) host?.open({ chain: '' });
      update(stays ? setting : { ...setting, chain: '' });
      close();
    };
    const initial = exercise ?? { start, goal: '', allowed: [], hints: true };
    return (
      <Setter
        initial={{ system, eta, theory, exercise: initial }}
        onDone={adopt}
        onCancel={close}
      />
    );
  }

  // An exercise is there to be answered, however it is embedded.
  const isWritable = !readOnly || exercise !== null;
  const chooseTheory =
    isWritable && !exercise && !isClaim && !isElsa
      ? (chosen: Theory) => update({ theory: chosen })
      : undefined;
  const leave = () => {
    const isStartless = checked?.lines[0].line === 0;
    update({ exercise: null, chain: isStartless ? `${exercise?.start}\n${chain}` : chain });
  };
  const isInEditor =
    isWritable && answer.error?.code === 'syntax' && answer.error.field === 'source';
  return (
    <>
      {exercise && <Task scene={scene} exercise={exercise} checked={checked} />}
      {isWritable && (
        <ChainEditor
          value={chain}
          onChange={(text) =>
            update({ ...foldingAfterEdit(abbreviating), ...untested, chain: text })
          }
          onOpen={host && ((text, name) => host.open(openingFile('chain', text, name)))}
          answer={answer}
          reading={isClaim ? testing.reading : undefined}
          placeholder={
            exercise ? 'An arrow, then the first step’s result' : 'A term, then a step on each line'
          }
        >
          {chooseTheory && (
            <SystemSelect
              value={scene}
              onChange={(rules) =>
                update({ ...unclicked, ...inSystem(scene, rules.system), ...rules })
              }
            />
          )}
          {chooseTheory && <RulesButton scene={scene} />}
          {chooseTheory && (
            <Select<Theory>
              label="Theory"
              value={theory}
              options={theoryNames}
              onChange={chooseTheory}
            />
          )}
          {exercise?.hints && !checked?.solved && <Hint request={request} />}
          <span class="spacer" />
          {!embedded && !isClaim && (
            <>
              {!isElsa && (
                <Switch
                  label="Types"
                  checked={scene.types}
                  onChange={(types) => update({ types })}
                />
              )}
              {!isElsa && <FoldSwitch scene={scene} update={update} />}
              <button
                ref={opener}
                type="button"
                class="button quiet"
                onClick={() => setSetting(true)}
              >
                {exercise ? 'Edit the exercise' : 'Set an exercise'}
              </button>
              {exercise && (
                <button type="button" class="button quiet" onClick={leave}>
                  Leave it
                </button>
              )}
              {checked && isExportable(checked) && (
                <ExportMenu
                  name="chain"
                  of={answer}
                  scene={scene}
                  chain={() => chainOf(checked.lines)}
                  marks={(line) => marksOf(checked.lines[line], checked.lines[line + 1])}
                  coq={() => ({ of: 'check', ...question })}
                />
              )}
            </>
          )}
        </ChainEditor>
      )}
      {isBlank && isWritable && (
        <p>
          <button
            type="button"
            class="link"
            onClick={() =>
              update({
                ...examples[0].scene,
                ...inSystem(scene, 'lambda-mu'),
                theory: 'structural',
              })
            }
          >
            Show an example
          </button>
        </p>
      )}
      {isClaim && (
        <Tested
          {...{ scene, update }}
          of={testing}
          isFaultShown={isWritable}
          edit={
            isWritable ? (_, change) => update({ ...untested, chain: change(chain) }) : undefined
          }
        />
      )}
      {!isInEditor && !isClaim && (
        <Outcome of={answer}>
          {(result) => (
            <>
              {isWritable && <Summary checked={result} />}
              {(!exercise || result.lines.length > 1 || !result.valid) && (
                <CheckedLines
                  lines={result.lines}
                  blocks={result.blocks}
                  scene={scene}
                  chooseTheory={chooseTheory}
                />
              )}
            </>
          )}
        </Outcome>
      )}
    </>
  );
}

export const view: View = {
  name: 'check',
  title: 'Check',
  group: 'A chain',
  order: 7,
  about:
    'Write the steps yourself, each after an arrow: $→$, $⇝$, $≃$ or $=β$. Name the rule, or leave it to be inferred. A first line “use schemas” makes it a claim about all terms.',
  editors: [],
  selectors: [],
  examples,
  component: Check,
};
