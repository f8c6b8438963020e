/** The part of the form for one exercise. It has the fields of the exercise's kind, and no others. */
import type { SheetField } from '../../../../wasm/protocol/index.js';
import { Editor } from '../../editor/editor.js';
import type { Key } from '../../editor/symbols.js';
import { strategyNames, systemNames, theoryNames } from '../../reference/names.js';
import { systems } from '../../reference/table.js';
import { useOwnRules } from '../../rules/rulebook.js';
import { Select, Switch } from '../../ui/controls.js';
import { type DraftExercise, fieldsInUse, fieldsSetAside } from './draft.js';
import { equationKeys, kindNamed, kinds, typeKeys } from './kinds.js';
import { TextField } from './parts.js';

type Control = { label: string } & (
  | { is: 'notation'; placeholder?: string; keys?: Key[] }
  | { is: 'words'; placeholder: string }
  | { is: 'menu'; options: Record<string, string> }
  | { is: 'switch' }
  | { is: 'apart' }
);

const withEta = Object.entries(systems).flatMap(([name, { titleWithEta }]) =>
  titleWithEta ? [[`${name}+eta`, titleWithEta]] : [],
);

/** A record, so that a new field does not compile until it has a control. */
const controls: Record<SheetField, Control> = {
  ask: { label: 'Kind', is: 'apart' },
  says: { label: 'Instructions', is: 'apart' },
  points: { label: 'Points', is: 'apart' },
  name: { label: 'Name to define', is: 'words', placeholder: 'Such as nand' },
  start: { label: 'Start', is: 'notation' },
  goal: { label: 'Goal', is: 'notation', placeholder: 'If empty, a normal form' },
  other: { label: 'Other term', is: 'notation' },
  type: { label: 'Type', is: 'notation', placeholder: 'Such as A -> B -> A', keys: typeKeys },
  test: {
    label: 'Tests',
    is: 'notation',
    placeholder: 'One on each line: LEFT = RIGHT',
    keys: equationKeys,
  },
  secret: {
    label: 'Secret tests',
    is: 'notation',
    placeholder: 'Students never see these',
    keys: equationKeys,
  },
  answer: {
    label: 'Your answer',
    is: 'notation',
    placeholder: 'Optional. Students never see it',
    keys: equationKeys,
  },
  allowed: {
    label: 'Allowed steps',
    is: 'words',
    placeholder: 'Such as beta, theta. * admits starred arrows, <- backward ones',
  },
  strategy: { label: 'Strategy', is: 'menu', options: { '': 'any order', ...strategyNames } },
  system: {
    label: 'System',
    is: 'menu',
    options: { '': 'as the exercise needs', ...systemNames, ...Object.fromEntries(withEta) },
  },
  theory: { label: 'Theory', is: 'menu', options: { '': 'as the axioms need', ...theoryNames } },
  from: { label: 'Count from', is: 'menu', options: { 0: '0', 1: '1' } },
  hints: { label: 'Hints and reasons', is: 'switch' },
  clicks: { label: 'Steps by clicking', is: 'switch' },
  feedback: { label: 'Mark as the student works', is: 'switch' },
};

export function Fields(props: {
  exercise: DraftExercise;
  /** What the sheet says, for an exercise that does not. */
  feedback: boolean;
  onChange(exercise: DraftExercise): void;
}) {
  const { exercise, onChange } = props;
  const own = Object.fromEntries(useOwnRules()?.systems.map(({ name }) => [name, name]) ?? []);
  const text = (field: SheetField) => ({
    label: controls[field].label,
    value: exercise.fields[field] ?? '',
    onChange: (value: string) =>
      onChange({ ...exercise, fields: { ...exercise.fields, [field]: value } }),
  });
  const control = (field: SheetField) => {
    const [how, bound] = [controls[field], text(field)];
    switch (how.is) {
      case 'notation':
        return (
          <div key={field} class="sheet-field">
            <span aria-hidden="true">{how.label}</span>
            <Editor {...bound} placeholder={how.placeholder} keys={how.keys} />
          </div>
        );
      case 'words':
        return <TextField key={field} {...bound} placeholder={how.placeholder} />;
      case 'menu': {
        // A strategy may be written by its other name.
        const value = bound.value || Object.keys(how.options)[0];
        const options = { [value]: value, ...how.options, ...(field === 'system' && own) };
        return <Select<string> key={field} {...bound} {...{ value, options }} />;
      }
      case 'switch': {
        const usual = field !== 'feedback' || props.feedback;
        return (
          <Switch
            key={field}
            label={how.label}
            checked={bound.value ? bound.value.toLowerCase() !== 'off' : usual}
            onChange={(on) => bound.onChange(on === usual ? '' : on ? 'on' : 'off')}
          />
        );
      }
      case 'apart':
        return null;
    }
  };
  const inUse = fieldsInUse(exercise);
  const those = (...sorts: Control['is'][]) =>
    sorts.flatMap((sort) => inUse.filter((field) => controls[field].is === sort));
  const isAbove = (field: SheetField) => kind.required.includes(field);
  const kind = kindNamed(exercise.fields.ask);
  const ask = text('ask');
  const aside = fieldsSetAside(exercise).map((field) => controls[field].label);

  return (
    <>
      <div class="toolbar sheet-heading">
        <TextField
          label="Name"
          value={exercise.name}
          onChange={(name) => onChange({ ...exercise, name })}
        />
        <TextField {...text('points')} placeholder="1" />
        <Select<string>
          label={ask.label}
          value={kind.name}
          options={Object.fromEntries(kinds.map(({ name, title }) => [name, title]))}
          onChange={(name) => ask.onChange(name === 'chain' ? '' : name)}
        />
      </div>
      {aside.length > 0 && (
        <p class="muted small" role="status">
          This kind has no use for what you gave as {aside.join(', ')}. That is out of the sheet,
          and comes back if you change the kind back before you leave or reload.
        </p>
      )}
      <TextField rows={2} {...text('says')} />
      {those('words').filter(isAbove).map(control)}
      <div class="sheet-objects">{those('notation').map(control)}</div>
      {those('words')
        .filter((field) => !isAbove(field))
        .map(control)}
      <div class="toolbar sheet-options">{those('menu', 'switch').map(control)}</div>
    </>
  );
}
