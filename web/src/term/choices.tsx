import { useLayoutEffect, useRef } from 'preact/hooks';
import { spokenName, symbolOf } from '../reference/names.js';

/** The redexes that share one sign, a button for each. */
export function Choices<Site extends { rule: string }>(props: {
  sites: Site[];
  onPoint(site: Site | undefined): void;
  /** With no site, if none is wanted after all. */
  onPick(site?: Site): void;
}) {
  const { sites, onPoint, onPick } = props;
  const group = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => group.current?.querySelector('button')?.focus(), []);
  const numberOf = (site: Site) => {
    const alike = sites.filter(({ rule }) => rule === site.rule);
    return alike.length > 1 ? ` (${alike.indexOf(site) + 1})` : '';
  };
  return (
    <fieldset
      ref={group}
      class="term-choices"
      aria-label="Which step?"
      onKeyDown={({ key }) => key === 'Escape' && onPick()}
    >
      {sites.map((site) => (
        <button
          type="button"
          class="button"
          aria-label={spokenName(site.rule) + numberOf(site)}
          onFocus={() => onPoint(site)}
          onPointerEnter={() => onPoint(site)}
          onClick={() => onPick(site)}
        >
          {symbolOf(site.rule) + numberOf(site)}
        </button>
      ))}
      <button
        type="button"
        class="button quiet"
        onFocus={() => onPoint(undefined)}
        onClick={() => onPick()}
      >
        Cancel
      </button>
    </fieldset>
  );
}
