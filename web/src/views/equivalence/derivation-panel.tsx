import { useMemo, useState } from 'preact/hooks';
import type { Success, Theory } from '../../../../wasm/protocol/index.js';
import { Line, Lines } from '../../chain/lines.js';
import { MarksKey, RowLine, Rows } from '../../derivation/derivation.js';
import { Morph } from '../../derivation/morph.js';
import { Player } from '../../derivation/player.js';
import { chainOf, marksAt, type Row, rowsOf } from '../../derivation/rows.js';
import { ExportMenu } from '../../export/export-menu.js';
import type { Scene } from '../../scene.js';
import { useReveal, useStage } from '../../staging/context.js';
import { useIntoView } from '../../staging/into-view.js';
import { Term } from '../../term/term.js';

/** For a slide: the lines so far, the newest gliding into shape, and the goal until it is reached. */
function Revealed(props: { rows: Row[]; shown: number; theory: Theory; typed: boolean }) {
  const { rows, shown, theory, typed } = props;
  const line = (at: number) => {
    if (at > shown) {
      return (
        <Line arrow="⋯" quiet>
          <Term object={rows[rows.length - 1].object} />
        </Line>
      );
    }
    // Only the newest step is marked, on both its lines.
    const marks = at === shown ? rows[at].after : at === shown - 1 ? rows[shown].before : [];
    return (
      <RowLine row={rows[at]} theory={theory} typed={typed}>
        <Morph from={at === shown ? rows[at - 1]?.object : undefined} origin={rows[at].origin}>
          <Term object={rows[at].object} marks={marks} />
        </Morph>
      </RowLine>
    );
  };
  const count = Math.min(shown + 2, rows.length);
  return (
    <div class="derivation">
      <Lines
        label="Derivation"
        count={count}
        line={(at) => <div key={at > shown}>{line(at)}</div>}
      />
    </div>
  );
}

interface Props {
  decision: Success<'equivalent'>;
  theory: Theory;
  scene: Scene;
  /** Asks for the trees and origins that animation needs. */
  onPlay(): void;
}

export function DerivationPanel({ decision, theory, scene, onPlay }: Props) {
  const rows = useMemo(() => rowsOf(decision), [decision]);
  const { reveal, embedded } = useStage();
  const shown = useReveal(rows.length - 1);
  const identity = JSON.stringify([theory, rows[0].object.text, rows.at(-1)?.object.text]);
  const [player, setPlayer] = useState<{ identity: string; at: number }>();
  const at = player?.identity === identity ? Math.min(player.at, rows.length - 1) : undefined;
  const intoView = useIntoView();
  if (reveal !== undefined)
    return <Revealed rows={rows} shown={shown} theory={theory} typed={scene.types} />;

  const toggle = () => {
    onPlay();
    intoView('.derivation-player');
    setPlayer(at === undefined ? { identity, at: 0 } : undefined);
  };
  return (
    <>
      {rows.length > 1 && (
        <div class="toolbar equivalence-tools">
          <button type="button" class="button" aria-expanded={at !== undefined} onClick={toggle}>
            {at === undefined ? 'Play the derivation' : 'Close the player'}
          </button>
          <span class="spacer" />
          <MarksKey />
          {!embedded && (
            <ExportMenu
              name="derivation"
              scene={scene}
              chain={() => chainOf(rows, (decision.given.right ?? decision.right).text)}
              marks={(line) => (line < rows.length ? marksAt(rows, line) : [])}
              coq={() => ({
                of: 'equivalent',
                theory,
                left: (decision.given.left ?? decision.left).text,
                right: (decision.given.right ?? decision.right).text,
              })}
            />
          )}
        </div>
      )}
      {at !== undefined && (
        <Player rows={rows} theory={theory} at={at} onSeek={(at) => setPlayer({ identity, at })} />
      )}
      <Rows label="Derivation" rows={rows} theory={theory} current={at} typed={scene.types} />
    </>
  );
}
