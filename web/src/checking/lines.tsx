import { useContext } from 'preact/hooks';
import type { CheckedLine, Success, Theory } from '../../../wasm/protocol/index.js';
import { Label } from '../chain/label.js';
import { Line, Lines } from '../chain/lines.js';
import { listedSymbols, symbolOf, theoryNames } from '../reference/names.js';
import type { Scene } from '../scene.js';
import { useReveal } from '../staging/context.js';
import { Sentence } from '../term/maths.js';
import { FoldWith, type Mark, Term, type TermProps } from '../term/term.js';
import { counted } from '../ui/words.js';
import { BlockTitle } from './blocks.js';
import { verdictSigns, verdictWords } from './verdicts.js';

/** An object shows what its own step got wrong, and where the next step takes place. */
export function marksOf(line: CheckedLine, next: CheckedLine | undefined): Mark[] {
  const own = line.verdict === 'wrong' ? line.marks.after : [];
  return [
    ...(next?.marks.before ?? []).map((node): Mark => ({ node, kind: 'redex' })),
    ...own.map((node): Mark => ({ node, kind: 'wrong' })),
  ];
}

function Verdict({ line }: { line: CheckedLine }) {
  const { verdict, inferred, stepCount, label } = line;
  const isSeveral = stepCount !== undefined;
  return (
    <>
      {isSeveral && (
        <span title={listedSymbols(label.split(','))}>{counted(stepCount, 'step')} </span>
      )}
      {inferred && !isSeveral && 'inferred '}
      <span class={`check-sign check-${verdict}`} role="img" aria-label={verdictWords[verdict]}>
        {verdictSigns[verdict]}
      </span>
    </>
  );
}

/** A conversion shows all its rules, as in =βη. A starred arrow with several has them in its margin. */
function labelOf({ arrow, label, theory }: CheckedLine, chosen: Theory) {
  const names = label.split(',').filter(Boolean);
  if (/^[=≠]/.test(arrow)) return names.length > 0 && <span>{names.map(symbolOf).join('')}</span>;
  if (names.length !== 1) return undefined;
  return <Label name={label} theory={/^[≃≄]/.test(arrow) ? (theory ?? chosen) : undefined} />;
}

/** In characters: what fits beside an arrow in the usual margin. */
const shortLabel = 3;

/** The sites are those of the last line. */
interface Props extends Pick<TermProps, 'sites' | 'onPick'> {
  lines: CheckedLine[];
  blocks?: Success<'check'>['blocks'];
  scene: Scene;
  /** Absent where the theory is not the reader's to choose. */
  chooseTheory?(theory: Theory): void;
}

export function CheckedLines({ lines, blocks, scene, chooseTheory, sites, onPick }: Props) {
  const openings = new Map(blocks?.map((block) => [block.first, block]));
  const foldWith = useContext(FoldWith);
  const shown = useReveal(lines.length - 1) + 1;
  const row = (at: number) => {
    const line = lines[at];
    const { arrow, verdict, reasonRuns, object, error, theory } = line;
    const isRemarked = verdict !== 'valid' && !error;
    const note = isRemarked && (
      <p class={`check-reason check-${verdict}`}>
        <Sentence runs={reasonRuns} />
        {theory && chooseTheory && (
          <button type="button" class="link" onClick={() => chooseTheory(theory)}>
            Check in {theoryNames[theory]}
          </button>
        )}
      </p>
    );
    return (
      <Line
        arrow={arrow.replace('→*', '↠')}
        written={line.written}
        label={labelOf(line, scene.theory)}
        side={arrow || verdict !== 'valid' ? <Verdict line={line} /> : undefined}
        note={note}
        typeOf={scene.types && !blocks ? object?.text : undefined}
      >
        {object ? (
          <Term
            object={object}
            folds={line.folds}
            {...(at === lines.length - 1 && { sites, onPick })}
            marks={marksOf(line, at + 1 < shown ? lines[at + 1] : undefined)}
          />
        ) : (
          <span class="muted small">
            {error ? `line ${line.line} cannot be read yet` : 'no further step'}
          </span>
        )}
      </Line>
    );
  };
  const headed = (at: number) => {
    const block = openings.get(at);
    return (
      <>
        {block && <BlockTitle block={block} />}
        {row(at)}
      </>
    );
  };
  const hasLongLabel = lines.some(({ arrow, label, written = '' }) => {
    if (written.length > shortLabel) return true;
    const signs = label.split(',').map(symbolOf);
    return (signs.length === 1 || arrow === '=') && signs.join('').length > shortLabel;
  });
  return (
    <div class={hasLongLabel ? 'check-long-labels' : undefined}>
      {/* To Elsa a name and its term differ, and only a step of its own turns one into the other. */}
      <FoldWith.Provider value={blocks ? undefined : foldWith}>
        <Lines label="Checked chain" count={shown} line={headed} />
      </FoldWith.Provider>
    </div>
  );
}
