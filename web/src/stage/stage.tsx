import type { ComponentChildren } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { EngineError } from '../../../wasm/protocol/index.js';
import { faultsText, SourceEditor } from '../editor/source-editor.js';
import { isBuiltIn } from '../reference/table.js';
import {
  followingRules,
  OwnRules,
  textWithRules,
  useRulebook,
  withSystemNamed,
} from '../rules/rulebook.js';
import { openingFile, type Scene, unclicked } from '../scene.js';
import { StageContext, type Staging } from '../staging/context.js';
import { FoldSwitch, foldingAfterEdit, useAbbreviating } from '../staging/folding.js';
import { isAssuming, type ViewProps } from '../staging/view.js';
import { FoldWith, OpenedFolds, type OpenedIn } from '../term/term.js';
import { Notice, Switch } from '../ui/controls.js';
import { viewNamed } from '../views/index.js';
import { AskedQuestion, type Questions } from './question.js';
import { InstanceNote, useSchemas } from './schemas.js';
import { Selector } from './selectors.js';

interface Props
  extends ViewProps,
    Partial<Omit<Staging, 'reported' | 'abbreviating' | 'isBuiltIn'>> {
  /** Tells of each term that an editor has read whether it has an explicit operator. */
  onRead?(field: 'source' | 'right', isExplicit: boolean): void;
}

/** A fault in a view must not take the editors, and the user's text, down with it. */
function Guarded({ scene, children }: { scene: Scene; children: ComponentChildren }) {
  const [fault, reset] = useErrorBoundary((error) => reportError(error));
  useLayoutEffect(() => void (fault && reset()), [scene]);
  if (!fault) return <>{children}</>;
  return (
    <Notice kind="error">
      This could not be drawn, through a fault of the page: {String(fault)}
    </Notice>
  );
}

/** A view with its editors and selectors, and nothing else of the page. */
export function Stage(props: Props) {
  const { book, isAwaited } = useRulebook(textWithRules(props.scene));
  const scene = useMemo(() => withSystemNamed(props.scene, book), [props.scene, book]);
  const update = (patch: Partial<Scene>) => props.update(followingRules(props.scene, patch));
  const { readOnly = false, embedded = false, reveal, onSteps, host } = props;
  const { opened } = props;
  const view = viewNamed(scene.view);
  const editors = readOnly ? [] : view.editors;
  // An exercise shows the steps as they are, and spells out the names of its task itself.
  const [text = scene.exercise || scene.view === 'sheet' ? undefined : scene.chain, other] =
    view.editors.map((field) => scene[field]);
  const abbreviating = useAbbreviating(readOnly && !scene.names ? [] : [text, other]);
  const [questions, setQuestions] = useState<Questions>({});
  const [openedFolds] = useState(() => new Set<OpenedIn>());
  // A chain names its own rules, whatever the system.
  const stepsAreBuiltIn = view.editors.length > 0 && isBuiltIn(scene.system);
  const staging = useMemo(() => {
    const reported = (error: EngineError) => editors.length > 0 && faultsText(error);
    return {
      host,
      opened,
      readOnly,
      embedded,
      reveal,
      onSteps,
      reported,
      abbreviating,
      isBuiltIn: stepsAreBuiltIn,
    };
  }, [view, host, opened, readOnly, embedded, reveal, onSteps, abbreviating, stepsAreBuiltIn]);

  const isPair = editors.length > 1;
  const assumes = isAssuming(view, scene);
  const schemas = useSchemas(view, scene);
  // A view with an editor of its own stays, so as not to take that from under the cursor.
  const shown = isAwaited && view.editors.length > 0 ? undefined : schemas.shown;
  const selectors = view.selectors.filter((field) => !assumes || field !== 'theory');
  return (
    <StageContext.Provider value={staging}>
      <OwnRules.Provider value={book}>
        <div class={`stage${embedded ? ' embedded' : ''}`}>
          <div class={isPair ? 'columns' : undefined}>
            {editors.map((field) => (
              <SourceEditor
                key={field}
                typed={scene.types && !view.showsType}
                schema={schemas.readingOf(field)}
                onRead={(isExplicit) => props.onRead?.(field, isExplicit)}
                onQuestion={(question) =>
                  setQuestions((old) =>
                    old[field] === question ? old : { ...old, [field]: question },
                  )
                }
                label={isPair ? `${field === 'source' ? 'Left' : 'Right'} term` : 'Term'}
                value={scene[field]}
                other={isPair ? scene[field === 'source' ? 'right' : 'source'] : undefined}
                onChange={(text) =>
                  update({ ...unclicked, ...foldingAfterEdit(abbreviating), [field]: text })
                }
                onOpen={host && ((text, name) => host.open(openingFile(field, text, name)))}
              />
            ))}
          </div>
          <AskedQuestion
            questions={Object.fromEntries(editors.map((field) => [field, questions[field]]))}
            {...{ scene, update }}
          />
          {editors.length > 0 && (view.selectors.length > 0 || !embedded) && (
            <div class="toolbar stage-selectors">
              {selectors.map((field) => (
                <Selector key={field} of={field} {...{ scene, update }} />
              ))}
              {!embedded && !assumes && (
                <Switch
                  label="Types"
                  checked={scene.types}
                  onChange={(types) => update({ types })}
                />
              )}
              {!embedded && !view.hasFoldSwitch && <FoldSwitch {...{ scene, update }} />}
            </div>
          )}
          {schemas.instance && <InstanceNote of={schemas.instance} {...{ scene, update }} />}
          <Guarded key={view.name} scene={scene}>
            <FoldWith.Provider value={scene.names ? (abbreviating ?? undefined) : undefined}>
              <OpenedFolds.Provider value={openedFolds}>
                {shown && <view.component scene={shown} update={update} />}
              </OpenedFolds.Provider>
            </FoldWith.Provider>
          </Guarded>
        </div>
      </OwnRules.Provider>
    </StageContext.Provider>
  );
}
