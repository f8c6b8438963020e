/** What can be done with a system as a whole: change its rules, or ask a property of it. */
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Property, System, Theory } from '../../../wasm/protocol/index.js';
import { table } from '../../../wasm/protocol/table.js';
import { useRequest } from '../engine/use-request.js';
import { findLaw } from '../reference/laws.js';
import { systemTitle, theoryNames } from '../reference/names.js';
import { isBuiltIn, type Stepping, systems, theories } from '../reference/table.js';
import { type Rulebook, textWithRules } from '../rules/rulebook.js';
import { lastDefined, type Scene, unclicked, untested } from '../scene.js';
import { Notice, Select } from '../ui/controls.js';
import { Complaint } from './outcome.js';

const questions: [Property, string][] = [
  ['deterministic', 'deterministic?'],
  ['diamond', 'diamond?'],
  ['locally-confluent', 'locally confluent?'],
  ['terminating', 'terminating?'],
];

/** The `use` lines of a text, which must stay at its top, and any comments among them. */
const directives = /^(?:(?:\s*--.*\n)*\s*use +\w+ *(?:;|(?:--.*)?\n))*/;

/** The rules go above the term on the screen. A text with rules of its own gives way to an example. */
function editing(system: System, scene: Scene): Partial<Scene> {
  const { asRules } = table.systems.find(({ name }) => name === system) ?? table.systems[0];
  const opened = { ...unclicked, system: lastDefined, eta: false, run: false, jump: false };
  const above = (text: string) => text.replace(directives, (lines) => lines + asRules);
  const isFree = textWithRules(scene) === undefined;
  if (isFree && scene.view === 'check' && !scene.exercise && scene.chain.trim() !== '')
    return { ...opened, chain: above(scene.chain) };
  if (isFree && ['reduce', 'graph', 'bisimulation'].includes(scene.view) && !scene.assume)
    return { ...opened, source: above(scene.source) };
  const example = findLaw(systems[system].rules[0])?.example[0];
  return { ...opened, view: 'reduce', source: asRules + example, right: '' };
}

function theoriesFor(system: string, book?: Rulebook): Theory[] {
  const all = Object.keys(theoryNames) as Theory[];
  if (isBuiltIn(system)) return all.filter((theory) => theories[theory].systems.includes(system));
  return book?.systems.find(({ name }) => name === system)?.theories ?? all;
}

interface Props extends Stepping {
  book?: Rulebook;
  scene: Scene;
  open(patch: Partial<Scene>): void;
}

export function Inquiry({ system, eta, book, scene, open }: Props) {
  const offered = theoriesFor(system, book);
  const [theory, setTheory] = useState(
    offered.find((each) => each === scene.theory && scene.view === 'bisimulation') ??
      offered.find((each) => theories[each].system === system) ??
      offered[0],
  );
  const [property, setProperty] = useState<Property>();
  const source = isBuiltIn(system) ? undefined : book?.text;
  const { result, error } = useRequest(
    property
      ? {
          op: 'property',
          ...{ property, system, eta, source },
          theory: property === 'strong-bisimulation' ? theory : undefined,
        }
      : null,
  );
  useLayoutEffect(() => {
    if (result) open({ ...untested, view: 'check', chain: result.claim, exercise: null });
  }, [result]);
  const ask = (asked: Property, words: string) => (
    <button key={asked} type="button" class="link" onClick={() => setProperty(asked)}>
      {words}
    </button>
  );
  return (
    <fieldset class="inquiry" aria-label={`About ${systemTitle({ system, eta })}`}>
      {isBuiltIn(system) && (
        <div class="toolbar">
          <button type="button" class="link" onClick={() => open(editing(system, scene))}>
            Edit these rules
          </button>
        </div>
      )}
      <div class="toolbar">
        <span class="muted">Ask:</span>
        {questions.map(([asked, words]) => ask(asked, words))}
      </div>
      {offered.length > 0 && (
        <div class="toolbar">
          <Select<Theory>
            label="Theory"
            value={theory}
            options={Object.fromEntries(offered.map((each) => [each, theoryNames[each]]))}
            onChange={setTheory}
          />
          {ask('strong-bisimulation', 'is it a strong bisimulation?')}
        </div>
      )}
      {error && (
        <Notice kind="error">
          <Complaint error={error} />
        </Notice>
      )}
    </fieldset>
  );
}
