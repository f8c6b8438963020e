import type { ComponentChildren } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';
import type { Chain, ExportFormat, Ladder, Op, Provable } from '../../../wasm/protocol/index.js';
import { jsonPieces, textPieces } from '../engine/pieces.js';
import { type Answer, isCurrent, useRequest } from '../engine/use-request.js';
import { useOwnRules } from '../rules/rulebook.js';
import type { Scene } from '../scene.js';
import { useStage } from '../staging/context.js';
import { Outcome, UpToDate } from '../staging/outcome.js';
import { FoldWith, type Mark, OpenedFolds, unhiddenNodes } from '../term/term.js';
import { Notice, Switch, Tabs } from '../ui/controls.js';
import { Dialog } from '../ui/dialog.js';
import { CoqExport } from './coq.js';
import { Exported } from './exported.js';
import { fitsTex, notationIn, type TikzDrawing, tikzOf } from './tikz.js';

/** The functions are called only while the dialog is open, and the result is up to date. */
interface Props {
  /** What is exported, for the title and the file's name: "trace", "square". */
  name: string;
  /** For the permalink in the comment. */
  scene?: Scene;
  /** The answer that is exported. A menu inside an `Outcome` knows it already. */
  of?: Pick<Answer<Op>, 'busy' | 'error' | 'stopped'>;
  /** Some of what the scene asks for is not drawn yet. */
  waiting?: boolean;
  chain?(): Chain;
  /** The marks that the screen has on a line of the chain, or will have once that is in view. */
  marks?(line: number): Mark[];
  ladder?(): Ladder;
  /** What Coq is to prove of it. */
  coq?(): Provable;
  /** The text whose names the screen shows; by default `FoldWith`. */
  foldWith?: string;
  /** The chain or the ladder, if absent. */
  json?: object;
  /** The pieces of an SVG document. */
  svg?(): Iterable<string>;
  tikz?(): TikzDrawing;
  /** Controls of the view that change its drawing. */
  children?: ComponentChildren;
}

type Figure = { chain: Chain } | { ladder: Ladder };
type Format = ExportFormat | 'coq' | 'json' | 'svg' | 'tikz';

/** What the engine writes. `isTex`: it can be a whole document, and carries a link in a comment. */
const written: Record<ExportFormat, { title: string; extension: string; isTex: boolean }> = {
  text: { title: 'Text', extension: 'txt', isTex: false },
  latex: { title: 'LaTeX', extension: 'tex', isTex: true },
  beamer: { title: 'Beamer', extension: 'tex', isTex: true },
};

const notes: Record<Format, string> = {
  text: 'A chain, which the Check view and the command line read back.',
  latex: 'For pdflatex.',
  beamer: 'Slides that reveal one step at a time.',
  coq: 'A proof that Coq checks, so that nobody has to trust this page. Give the file to coqc.',
  json: 'Each object is in canonical notation.',
  svg: 'A drawing that needs no other file, in the light theme.',
  tikz: 'For pdflatex.',
};

/** The fields that make an export fold what the screen folds; none if that folds nothing. */
function useNames({ foldWith, marks }: Props, figure: Figure) {
  const around = useContext(FoldWith);
  const namesFrom = foldWith ?? around;
  const drawn = useContext(OpenedFolds) ?? [];
  return useMemo(() => {
    if (namesFrom === undefined) return undefined;
    const opened = [...drawn].flatMap(({ text, nodes }) => nodes.map((node) => ({ text, node })));
    const length = 'chain' in figure ? figure.chain.steps.length + 1 : 0;
    const marked = marks && Array.from({ length }, (_, line) => unhiddenNodes(marks(line)));
    return { namesFrom, opened, marked };
  }, [namesFrom, figure]);
}

function Written(props: Props & { figure: Figure; format: ExportFormat }) {
  const { name, figure, format, scene } = props;
  const { host } = useStage();
  const [standalone, setStandalone] = useState(false);
  const [folds, setFolds] = useState(true);
  const names = useNames(props, figure);
  const rulesFrom = useOwnRules()?.text;
  const link = written[format].isTex ? scene && host?.linkTo(scene) : undefined;
  const answer = useRequest({
    op: 'export',
    format,
    standalone,
    link,
    rulesFrom,
    ...figure,
    ...(folds && names),
  });
  const { result, asked } = answer;
  const pieces = useMemo(() => () => textPieces(result?.text ?? ''), [result]);
  const { extension, isTex } = written[asked && asked.format !== 'coq' ? asked.format : format];
  // What another format wrote is not left under this one's refusal.
  const isRefused = answer.error || answer.stopped;
  return (
    <>
      {names && (
        <div class="toolbar">
          <Switch label="Fold names" checked={folds} onChange={setFolds} />
        </div>
      )}
      <Outcome of={isRefused ? { ...answer, result: undefined } : answer}>
        {() => (
          <Exported file={`${name}.${extension}`} pieces={pieces} stale={answer.busy}>
            {isTex && (
              <Switch label="Whole document" checked={standalone} onChange={setStandalone} />
            )}
          </Exported>
        )}
      </Outcome>
    </>
  );
}

function Tikz({ name, scene, drawing }: { name: string; scene?: Scene; drawing: TikzDrawing }) {
  const { host } = useStage();
  const [standalone, setStandalone] = useState(false);
  const answer = useRequest({ op: 'latex', text: notationIn(drawing) });
  // Formulas are matched to their places by order, so those of another drawing are of no use.
  const result = isCurrent(answer) ? answer.result : undefined;
  const link = scene && host?.linkTo(scene);
  const text = result ? tikzOf(drawing, result.text, standalone, link) : '';
  const pieces = useMemo(() => () => textPieces(text), [text]);
  if (!fitsTex(drawing)) return <Notice kind="warning">This drawing is too large for TeX.</Notice>;
  return (
    <Outcome of={{ ...answer, result }}>
      {() => (
        <Exported file={`${name}.tex`} pieces={pieces}>
          <Switch label="Whole document" checked={standalone} onChange={setStandalone} />
        </Exported>
      )}
    </Outcome>
  );
}

function Formats(props: Props & { chosen?: Format; onChoose(format: Format): void }) {
  const { name, scene, chain, ladder, coq, json, svg, tikz, chosen, onChoose } = props;
  const figure = useMemo(
    () => (chain && { chain: chain() }) ?? (ladder && { ladder: ladder() }),
    [chain, ladder],
  );
  const data = json ?? figure;
  const dataPieces = useMemo(
    () =>
      function* () {
        yield* jsonPieces(data, '  ');
        yield '\n';
      },
    [data],
  );
  const titles = Object.entries(written).map(([format, { title }]) => [format, title]);
  const options: Partial<Record<Format, string>> = {
    ...(svg && { svg: 'SVG' }),
    ...(tikz && { tikz: 'TikZ' }),
    ...(figure && Object.fromEntries(titles)),
    ...(coq && { coq: 'Coq' }),
    ...(data && { json: 'JSON' }),
  };
  const format = chosen ?? (Object.keys(options)[0] as Format);
  return (
    <>
      <Tabs label="Format" value={format} options={options} onChange={onChoose} />
      <p class="muted small">{notes[format]}</p>
      {format === 'svg' ? (
        svg && <Exported key={format} file={`${name}.svg`} pieces={svg} />
      ) : format === 'tikz' ? (
        tikz && <Tikz name={name} scene={scene} drawing={tikz()} />
      ) : format === 'coq' ? (
        coq && <CoqExport name={name} scene={scene} provable={coq} />
      ) : format === 'json' ? (
        <Exported key={format} file={`${name}.json`} pieces={dataPieces} />
      ) : (
        figure && <Written {...props} figure={figure} format={format} />
      )}
    </>
  );
}

/**
 * A button that offers what a view shows as text, LaTeX, Beamer, Coq, JSON, SVG or TikZ. An earlier
 * result may stay on the screen under a new scene, but it is never exported.
 */
export function ExportMenu(props: Props) {
  const { of, waiting } = props;
  const [open, setOpen] = useState(false);
  // It outlasts the wait for a new drawing.
  const [chosen, setChosen] = useState<Format>();
  const isReady = useContext(UpToDate) && !waiting && (!of || isCurrent(of));
  return (
    <>
      <button
        type="button"
        class="button quiet"
        aria-haspopup="dialog"
        disabled={of && (of.stopped || of.error !== undefined)}
        onClick={() => {
          setChosen(undefined);
          setOpen(true);
        }}
      >
        Export
      </button>
      {open && (
        <Dialog title={`Export the ${props.name}`} onClose={() => setOpen(false)}>
          {props.children && <div class="toolbar">{props.children}</div>}
          {isReady ? (
            <Formats {...props} chosen={chosen} onChoose={setChosen} />
          ) : (
            <p class="muted" role="status">
              There is nothing to export until the view has its result.
            </p>
          )}
        </Dialog>
      )}
    </>
  );
}
