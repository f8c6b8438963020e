import { useState } from 'preact/hooks';
import type { Rule, System, Theory } from '../../../wasm/protocol/index.js';
import { Statement } from '../chain/statement.js';
import { useRemembered } from '../engine/use-remembered.js';
import { axioms } from '../reference/axioms.js';
import type { Law } from '../reference/law.js';
import { symbolOf, systemNames, theoryNames } from '../reference/names.js';
import { conventions, forms, systemNotes } from '../reference/notation.js';
import { rules } from '../reference/rules.js';
import { ruleRows, theories } from '../reference/table.js';
import { textWithRules, useRulebook } from '../rules/rulebook.js';
import { SystemRules } from '../rules/system-rules.js';
import { freshScene, type Scene } from '../scene.js';
import { Inquiry } from '../staging/inquiry.js';
import { Maths, Prose } from '../term/maths.js';
import { Select, Switch, Tabs } from '../ui/controls.js';
import { Dialog } from '../ui/dialog.js';
import { type SingleKeys, shortcuts } from './shortcuts.js';

type Load = (scene: Partial<Scene>) => void;

function Example({ of, load }: { of: string; load(): void }) {
  return (
    <button type="button" class="link small" aria-label={`Example of ${of}`} onClick={load}>
      Example
    </button>
  );
}

function Notation({ load }: { load: Load }) {
  return (
    <>
      <table class="reference-table">
        <thead class="muted small">
          <tr>
            <th>Form</th>
            <th>Shown</th>
            <th colSpan={2}>Typed</th>
          </tr>
        </thead>
        <tbody>
          {forms.map(({ name, shown = '', typed, example, system }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                <Maths>{shown}</Maths>
              </td>
              <td>
                <code>{typed}</code>
              </td>
              <td>
                <Example
                  of={name}
                  load={() => load({ source: example, system: system ?? 'lambda-mu', run: true })}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <Prose>
          {
            'Application groups to the left. The body of $λx.$, $μα.$ or $[α]$ takes all that follows. A substitution or a replacement binds tightest: $t u[x\\v]$ is $t (u[x\\v])$.'
          }
        </Prose>
      </p>
      <p>
        Variables and names are told apart by where they stand, so any identifier serves as either.
        LaTeX and text copied from a PDF can be pasted as they are, and a file can be dropped on the
        editor.
      </p>
    </>
  );
}

function Laws(props: { laws: Law[]; load: Load; example(law: Law): Partial<Scene> }) {
  const { laws, load, example } = props;
  if (laws.length === 0) return null;
  return (
    <ul class="laws">
      {laws.map((law) => (
        <li key={law.name}>
          <div>
            <Statement law={law} />
          </div>
          <div class="law-links">
            <Example of={symbolOf(law.name)} load={() => load(example(law))} />
            <button
              type="button"
              class="link small"
              aria-label={`Test ${symbolOf(law.name)}`}
              title="Test it as a claim, and switch its conditions off"
              onClick={() => load({ view: 'check', chain: law.claim })}
            >
              Test
            </button>
          </div>
        </li>
      ))}
    </ul>
  );
}

function Conventions() {
  return (
    <>
      <h3 class="heading">In these statements</h3>
      <dl class="reference-list">
        {conventions.map(([sign, meaning]) => (
          <>
            <dt>
              <Maths>{sign}</Maths>
            </dt>
            <dd>
              <Prose>{meaning}</Prose>
            </dd>
          </>
        ))}
      </dl>
    </>
  );
}

/** The text's own systems come first. Each built-in rule stands under the first system that has it. */
function Rules({ scene, load }: { scene: Scene; load: Load }) {
  const { book } = useRulebook(textWithRules(scene));
  const open = (patch: Partial<Scene>) => load({ ...scene, tour: '', ...patch });
  const show = ({ name, example: [source] }: Law) => ({
    source,
    ...ruleRows[name as Rule].system,
    choices: [null],
  });
  return (
    <>
      {book?.systems.map(({ name: system }) => (
        <section key={system}>
          <h3 class="reference-title">{system}, of this text</h3>
          <Inquiry {...{ system, book, scene, open }} />
          <SystemRules system={system} book={book} />
        </section>
      ))}
      {(Object.keys(systemNames) as System[]).map((system) => (
        <>
          <h3 class="reference-title">{systemNames[system]}</h3>
          <p>{systemNotes[system]}</p>
          <Inquiry {...{ system, scene, open }} />
          <Laws
            laws={rules.filter(({ name }) => ruleRows[name].system.system === system)}
            load={load}
            example={show}
          />
        </>
      ))}
      <Conventions />
    </>
  );
}

function Axioms({ initial, load }: { initial: Theory; load: Load }) {
  const [theory, setTheory] = useState(initial);
  return (
    <>
      <p>
        <Select label="Theory" value={theory} options={theoryNames} onChange={setTheory} />
      </p>
      <p class="muted small">
        A step uses one axiom, in either direction, anywhere in the object.
        {theories[theory].takesPlainForms && ' The object must be a plain form before and after.'}
      </p>
      <Laws
        laws={axioms[theory]}
        load={load}
        example={({ example: [source, right] }) => ({ view: 'equivalence', source, right, theory })}
      />
      <Conventions />
    </>
  );
}

function Prelude() {
  const answer = useRemembered({ op: 'definitions', source: '' });
  return (
    <>
      <p>
        A line <code>use prelude</code> above a term defines these names.
      </p>
      <dl class="reference-list">
        {answer?.prelude.map(({ name, text, about }) => (
          <>
            <dt>{name}</dt>
            <dd>
              <Maths>{text}</Maths> <div class="muted small">{about}</div>
            </dd>
          </>
        ))}
      </dl>
    </>
  );
}

function Keys({ singleKeys }: { singleKeys: SingleKeys }) {
  return (
    <>
      <p>
        <Switch label="Single-key shortcuts" checked={singleKeys.on} onChange={singleKeys.set} />
      </p>
      {Object.entries(shortcuts).map(([place, list]) => (
        <>
          <h3 class="heading">{place}</h3>
          <dl class="reference-list keys">
            {list.map(([keys, effect]) => (
              <>
                <dt>{keys.split(' ').map((key) => [<kbd>{key}</kbd>, ' '])}</dt>
                <dd>{effect}</dd>
              </>
            ))}
          </dl>
        </>
      ))}
    </>
  );
}

const parts = {
  notation: 'Notation',
  rules: 'Rules',
  axioms: 'Axioms',
  prelude: 'Prelude',
  keys: 'Keys',
};

export function Reference(props: {
  scene: Scene;
  singleKeys: SingleKeys;
  open(scene: Scene): void;
  onClose(): void;
}) {
  const [part, setPart] = useState<keyof typeof parts>('notation');
  const load: Load = (scene) => {
    props.onClose();
    props.open({ ...freshScene, ...scene });
  };
  return (
    <Dialog title="Reference" class="reference" onClose={props.onClose}>
      <Tabs label="Part of the reference" value={part} options={parts} onChange={setPart} />
      {part === 'notation' && <Notation load={load} />}
      {part === 'rules' && <Rules scene={props.scene} load={load} />}
      {part === 'axioms' && <Axioms initial={props.scene.theory} load={load} />}
      {part === 'prelude' && <Prelude />}
      {part === 'keys' && <Keys singleKeys={props.singleKeys} />}
    </Dialog>
  );
}
