import type { Decision, Success, Theory, Verdict } from '../../../../wasm/protocol/index.js';
import { theoryNames } from '../../reference/names.js';
import { useStage } from '../../stage/context.js';
import { Prose } from '../../term/maths.js';
import { counted } from '../../ui/words.js';
import { theories } from './theories.js';

const wording: Record<Verdict, { sign: string; title: string }> = {
  equivalent: { sign: '✓', title: 'Equivalent' },
  'not-equivalent': { sign: '✗', title: 'Not equivalent' },
  unknown: { sign: '?', title: 'Unknown' },
};

/** The engine's reasons are plain text. Whatever in one is no English word is set as mathematics. */
export function typeset(reason: string): string {
  return reason.replace(/\S*[^\s.,;:]/gu, (word) => {
    if (/^\(?([A-Za-z]{2,}|[Aa]|[\d,]+|\d+(st|nd|rd|th))([-'’][a-z]+)*\)?$/.test(word)) return word;
    return /^[λμβ](s|-\w+)$/.test(word) ? `$${word[0]}$${word.slice(1)}` : `$${word}$`;
  });
}

function summary({ derivation, checked, shortest }: Decision): string {
  if (derivation.length === 0) return 'They are the same, up to the names of binders.';
  const steps = `A derivation of ${counted(derivation.length, 'step')}`;
  const least = shortest && derivation.length > 1 ? '; none is shorter' : '';
  return `${steps}${checked ? ', replayed by the checker' : ''}${least}.`;
}

function plainNote({ given }: Success<'equivalent'>): string {
  if (!given.left && !given.right) return '';
  if (given.left && given.right) return 'Neither side is plain, so ≃ compares their plain forms.';
  return `The ${given.left ? 'left' : 'right'} side is not plain, so ≃ compares its plain form.`;
}

interface VerdictProps {
  decision: Success<'equivalent'>;
  theory: Theory;
  /** The same decision with its derivation, once that has come. */
  derived?: Decision;
}

export function VerdictLine({ decision, theory, derived }: VerdictProps) {
  const { verdict, reason } = decision;
  const details = [
    plainNote(decision),
    verdict === 'unknown' && 'They may be equivalent or not.',
    verdict === 'equivalent' ? derived && summary(derived) : typeset(reason),
  ];
  return (
    <div class="equivalence-verdict" data-verdict={verdict} role="status">
      <p class="equivalence-title">
        <span class="equivalence-word">{wording[verdict].title}</span>{' '}
        <span class="muted">under {theoryNames[theory]}</span>
      </p>
      <p class="equivalence-detail">
        <Prose>{details.filter(Boolean).join(' ')}</Prose>
      </p>
    </div>
  );
}

interface StripProps {
  verdicts: Success<'verdicts'>['verdicts'];
  theory: Theory;
  /** Whether they still answer an earlier pair. */
  stale: boolean;
  onChoose(theory: Theory): void;
}

/** The verdict under every theory that takes the pair. */
export function Strip({ verdicts, theory: chosen, stale, onChoose }: StripProps) {
  const { readOnly } = useStage();
  return (
    <ul class="equivalence-strip" aria-label="Verdicts by theory" aria-busy={stale}>
      {verdicts.map(({ theory, verdict }) => (
        <li key={theory} data-theory={theory} data-verdict={verdict}>
          <button
            type="button"
            disabled={readOnly}
            aria-current={theory === chosen}
            title={`${wording[verdict].title} under ${theoryNames[theory]}`}
            onClick={() => onChoose(theory)}
          >
            <span class="equivalence-sign">{theories[theory].sign}</span>{' '}
            <span class="muted">{theories[theory].of}</span>{' '}
            <span class="equivalence-word" role="img" aria-label={wording[verdict].title}>
              {verdict === 'unknown' ? 'unknown' : wording[verdict].sign}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
