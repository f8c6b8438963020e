import { useContext, useRef, useState } from 'preact/hooks';
import { useRequest } from '../../engine/use-request.js';
import { ExportMenu } from '../../export/export-menu.js';
import { svgPieces } from '../../export/svg.js';
import { systemRow } from '../../reference/table.js';
import type { Choice } from '../../scene.js';
import { useStage } from '../../staging/context.js';
import { FoldSwitch } from '../../staging/folding.js';
import { Outcome } from '../../staging/outcome.js';
import { inLambdaM, SystemRemedy } from '../../staging/systems.js';
import type { View, ViewProps } from '../../staging/view.js';
import { Sentence } from '../../term/maths.js';
import { FoldWith, Term } from '../../term/term.js';
import { Action } from '../../ui/action.js';
import { Notice, Switch } from '../../ui/controls.js';
import { DrawingBoard } from '../../ui/drawing-board.js';
import { counted } from '../../ui/words.js';
import { wholeDrawing } from './drawing.js';
import { type Graph, useLayout } from './layout.js';
import { Picture, remarksOn } from './picture.js';
import { graphTikz } from './tikz.js';

/** The budgets that Show more goes through. */
const budgets = [60, 150, 400];

function summary({ nodes, edges, complete }: Graph, merged: boolean): string {
  const objects = counted(
    nodes.reduce((sum, { members }) => sum + members, 0),
    'object',
  );
  const size = merged ? `${objects} in ${counted(nodes.length, 'class', 'classes')}` : objects;
  const normal = nodes.filter((node) => node.normal).length;
  const forms = normal > 0 ? counted(normal, 'normal form') : 'no normal form';
  return `${size}, ${counted(edges.length, 'step')}, ${forms}${complete ? '' : ' so far'}`;
}

function Key({ graph: { nodes } }: { graph: Graph }) {
  const entries = [
    ['normal', 'normal form', nodes.some(({ normal }) => normal)],
    ['cycle', 'on a cycle', nodes.some(({ onCycle }) => onCycle)],
    ['unexpanded', 'has more reducts', nodes.some(({ expanded }) => !expanded)],
    ['merged', 'how many objects are merged', nodes.some(({ members }) => members > 1)],
  ] as const;
  return (
    <p class="graph-key">
      {entries.map(
        ([kind, name, occurs]) =>
          occurs && (
            <span key={kind} data-kind={kind}>
              {name}
            </span>
          ),
      )}
    </p>
  );
}

function Board(props: ViewProps & { graph: Graph; merged: boolean; isCurrent: boolean }) {
  const { scene, update, graph, merged, isCurrent } = props;
  const { embedded, readOnly, abbreviating } = useStage();
  const { layout, failed } = useLayout(graph);
  const board = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState<number>();
  // An embedded figure has no way back from another view, so there a click only holds the path lit.
  const [held, setHeld] = useState<number>();
  const lit = pointed ?? held;
  const node = lit === undefined ? undefined : layout?.graph.nodes[lit];
  const isReady = isCurrent && layout?.graph === graph;

  const ends = graph.nodes.filter(({ normal }) => normal);
  const budget = budgets.find((each) => each > scene.budget);

  const pick = (picked: number) => {
    if (embedded) setHeld(picked);
    else if (isReady)
      update({
        view: 'reduce',
        choices: graph.nodes[picked].choices as Choice[],
        sequel: false,
        unfolded: [],
        run: false,
      });
  };
  const expand = (picked: number) => isReady && update({ expanded: [...scene.expanded, picked] });
  return (
    <>
      <div class="toolbar graph-controls">
        <span role="status">
          {summary(graph, merged)}
          {ends.length === 1 && ends[0].called && (
            <>
              : <Sentence runs={ends[0].calledRuns} />
            </>
          )}
          .
        </span>
        {!graph.complete && budget && (
          <Action name="Show more" act={() => update({ budget, expanded: [] })} />
        )}
        <span class="spacer" />
        {systemRow(scene.system).takesPlainForms && !readOnly && (
          <Switch
            label="Merge ≃-equivalent objects"
            checked={scene.merge}
            onChange={(merge) => update({ merge, expanded: [] })}
          />
        )}
        {layout && !embedded && (
          <ExportMenu
            name="graph"
            scene={scene}
            json={{ nodes: graph.nodes, edges: graph.edges }}
            waiting={!isReady}
            tikz={() => graphTikz(layout)}
            svg={() => {
              const drawing = board.current?.querySelector('svg');
              return drawing
                ? svgPieces(drawing, { ...layout, x: 0, y: 0 }, wholeDrawing(layout))
                : [];
            }}
          >
            {typeof abbreviating === 'string' && <FoldSwitch scene={scene} update={update} />}
          </ExportMenu>
        )}
      </div>
      {graph.given && (
        <p class="muted small">
          {systemRow(scene.system).takesPlainForms
            ? 'Meaningful steps start from plain forms, so the top node is the plain form of'
            : 'The top node is what the rules after “then” make of'}{' '}
          <Term object={graph.given} />.
        </p>
      )}
      {graph.limit && <Notice kind="warning">{graph.limit}</Notice>}
      <DrawingBoard
        of="the graph"
        class="graph-board"
        element={board}
        waiting={layout?.graph !== graph}
        failed={failed}
      >
        {layout && (
          <Picture layout={layout} lit={lit} onPoint={setPointed} onPick={pick} onExpand={expand} />
        )}
      </DrawingBoard>
      <div class="graph-caption">
        {node ? (
          <>
            <Term object={node.object} /> <span class="muted small">{remarksOn(node)}</span>
          </>
        ) : (
          <Key graph={graph} />
        )}
      </div>
    </>
  );
}

function ReductionGraph({ scene, update }: ViewProps) {
  const { source, system, eta, expanded, budget } = scene;
  const merge = scene.merge && systemRow(system).takesPlainForms;
  const foldWith = useContext(FoldWith);
  const answer = useRequest({
    op: 'graph',
    source,
    system,
    eta,
    foldWith,
    merge,
    maxNodes: budget,
    expand: expanded,
  });
  return (
    <Outcome
      of={answer}
      remedy={
        answer.error?.code === 'wrong-calculus' && <SystemRemedy scene={scene} update={update} />
      }
    >
      {(graph) => (
        <Board
          scene={scene}
          update={update}
          graph={graph}
          merged={answer.asked?.merge === true}
          isCurrent={!answer.busy}
        />
      )}
    </Outcome>
  );
}

export const view: View = {
  name: 'graph',
  title: 'Graph',
  group: 'One term',
  order: 3,
  about: 'Every reduct of a term. Drag to pan; click a node to open the trace that leads to it.',
  editors: ['source'],
  selectors: ['system'],
  examples: [
    {
      title: 'Many roads, one normal form',
      note: 'confluence',
      scene: { source: '(μα.[α]λx.x x) ((λy.y) z)' },
    },
    {
      title: 'A normal form beside a loop',
      scene: { source: '(λx.λy.x) z ((λx.x x) (λx.x x))' },
    },
    {
      title: 'The diamonds of plain steps',
      note: '§5',
      scene: { source: '(μα.[α]λx.x) y z', system: 'plain' },
    },
    {
      title: 'Orders that ≃ does not tell apart',
      note: '§5',
      scene: { source: 'x[a\\u][b\\v][c\\u][d\\v]', system: 'meaningful', merge: true },
    },
  ],
  receive: inLambdaM,
  component: ReductionGraph,
};
