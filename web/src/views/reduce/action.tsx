interface Props {
  name: string;
  keys?: string;
  can?: boolean;
  act(): void;
}

/** A button that keeps the focus when it has nothing more to do. */
export function Action({ name, keys, can = true, act }: Props) {
  return (
    <button
      type="button"
      class="button"
      aria-disabled={!can}
      aria-keyshortcuts={keys}
      onClick={() => can && act()}
    >
      {name}
    </button>
  );
}
