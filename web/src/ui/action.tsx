interface Props {
  name: string;
  keys?: string;
  primary?: boolean;
  can?: boolean;
  act(): void;
}

/** A button that keeps the focus when it has nothing more to do. */
export function Action({ name, keys, primary, can = true, act }: Props) {
  return (
    <button
      type="button"
      class={primary ? 'button primary' : 'button'}
      aria-disabled={!can}
      aria-keyshortcuts={keys}
      onClick={() => can && act()}
    >
      {name}
    </button>
  );
}
