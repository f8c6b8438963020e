import type { ComponentChildren } from 'preact';

interface Choice<T extends string> {
  label: string;
  value: T;
  /** The name of each value, in the order offered. */
  options: Partial<Record<NoInfer<T>, string>>;
  onChange(value: NoInfer<T>): void;
}

const entries = <T extends string>(options: Partial<Record<T, string>>) =>
  Object.entries(options) as [T, string][];

export function Select<T extends string>({ label, value, options, onChange }: Choice<T>) {
  return (
    <span class="select">
      <span aria-hidden="true">{label}</span>
      <span class="select-box">
        <span aria-hidden="true">{options[value]}</span>
        <select
          aria-label={label}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value as T)}
        >
          {entries<T>(options).map(([option, name]) => (
            <option key={option} value={option}>
              {name}
            </option>
          ))}
        </select>
      </span>
    </span>
  );
}

export function Tabs<T extends string>({ label, value, options, onChange }: Choice<T>) {
  return (
    // biome-ignore lint/a11y/useSemanticElements: these are no form's fields.
    <div class="tabs" role="group" aria-label={label}>
      {entries<T>(options).map(([option, name]) => (
        <button
          key={option}
          type="button"
          aria-current={option === value}
          onClick={() => onChange(option)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function Switch(props: { label: string; checked: boolean; onChange(on: boolean): void }) {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

export function Notice(props: {
  kind?: 'info' | 'good' | 'warning' | 'error';
  children: ComponentChildren;
}) {
  return (
    <div class={`notice ${props.kind ?? 'info'}`} role="status">
      {props.children}
    </div>
  );
}
