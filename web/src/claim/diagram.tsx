/** The pictures of a false "there is": a peak or a square that does not close, and a loop. */
import type { Counterexample } from '../../../wasm/protocol/index.js';
import { Label } from '../chain/label.js';
import { Line, Lines } from '../chain/lines.js';
import { groupSign } from '../reference/names.js';
import { Arrow, type ArrowKind } from '../square/arrow.js';
import { Band, Figure } from '../square/square.js';
import { Maths } from '../term/maths.js';
import { type Mark, Term } from '../term/term.js';
import { Link } from './statement.js';

type Diagram = NonNullable<Counterexample['diagram']>;
type Side = Diagram['sides'][number];
type Closing = Diagram['closing'][number];

const kindOf = (arrow: string): ArrowKind =>
  arrow.endsWith('*') ? 'many' : /[⇝⇜]/.test(arrow) ? 'meaningful' : 'step';

const signsOf = (label: string) => label.split(',').map(groupSign).filter(Boolean).join(', ');

function Corner({ of, marks }: { of: Diagram['apex']; marks?: Mark[] }) {
  return (
    <>
      <span class="claim-corner">
        <Maths>{`${of.name} = `}</Maths>
      </span>
      <Term object={of.object} marks={marks} />
    </>
  );
}

const taken = ({ arrow, label, rule }: Side) => (
  <Arrow kind={kindOf(arrow)}>{rule ? <Label name={rule} /> : <span>{signsOf(label)}</span>}</Arrow>
);

const sought = ({ arrow, label }: Closing) => (
  <Arrow kind={kindOf(arrow)} sought>
    <span>{signsOf(label)}</span>
  </Arrow>
);

const Missing = ({ links }: { links: Closing[] }) => (
  <span class="square-missing">
    no{' '}
    <Maths>
      {links.map(({ name }, at) => (at > 0 ? `${links[at].arrow} ${name}` : name)).join(' ')}
    </Maths>
  </span>
);

const Between = ({ line, isFalse }: { line: Closing | Side; isFalse?: boolean }) => (
  <span class={isFalse ? 'claim-between claim-apart' : 'claim-between'}>
    <Link line={line}>{isFalse && <span class="claim-false">✗ false</span>}</Link>
  </span>
);

const redexesOf = (sides: Side[]) =>
  sides.flatMap(({ node }): Mark[] => (node === undefined ? [] : [{ node, kind: 'redex' }]));

function Peak({ apex, sides, closing }: Diagram) {
  const [left, right] = sides;
  const ends = { left: closing[0], right: closing[closing.length - 1] };
  return (
    <>
      <div class="square-row">
        <div class="square-cell">
          <Corner of={apex} marks={redexesOf(sides)} />
        </div>
      </div>
      <div class="claim-parting">
        <Band kind="sides" cell={(side) => taken({ left, right }[side])} />
      </div>
      <Band kind="row" cell={(side) => <Corner of={{ left, right }[side]} />}>
        {closing.length === 1 && <Between line={closing[0]} isFalse />}
      </Band>
      {closing.length > 1 && (
        <>
          <div class="claim-meeting">
            <Band kind="sides" cell={(side) => sought(ends[side])} />
          </div>
          <div class="square-row">
            <div class="square-cell">
              <Missing links={closing.slice(0, -1)} />
            </div>
          </div>
        </>
      )}
    </>
  );
}

/** The ≃ is the top edge, and the corner that is sought lies under its far end. */
function BrokenSquare({ apex, sides, closing }: Diagram) {
  const across = sides[0].arrow.startsWith('≃') ? 0 : 1;
  const [top, down] = [sides[across], sides[1 - across]];
  return (
    <>
      <Band
        kind="row"
        cell={(side) =>
          side === 'left' ? <Corner of={apex} marks={redexesOf([down])} /> : <Corner of={top} />
        }
      >
        <Between line={top} />
      </Band>
      <Band
        kind="sides"
        cell={(side) => (side === 'left' ? taken(down) : sought(closing[across]))}
      />
      <Band
        kind="row"
        cell={(side) => (side === 'left' ? <Corner of={down} /> : <Missing links={[closing[0]]} />)}
      >
        <span class="claim-apart">
          <Between line={closing[1 - across]} />
        </span>
      </Band>
    </>
  );
}

/** Whether the claim's arrows are those of the picture: steps go down, and a square has a ≃ at each end. */
export function isDrawable({ shape, sides, closing }: Diagram): boolean {
  const arrows = [...sides, ...closing].map(({ arrow }) => arrow[0]).join('');
  const plain = arrows.replaceAll('⇝', '→').replaceAll('⇜', '←');
  return shape === 'peak' ? /^→→(.?|→.*←)$/.test(plain) : /^(≃→→≃|→≃≃←)$/.test(plain);
}

export function Unclosed({ diagram }: { diagram: Diagram }) {
  const { shape, apex, sides } = diagram;
  return (
    <Figure
      label={shape === 'peak' ? 'The peak' : 'The broken square'}
      texts={[apex, ...sides].map(({ name, object }) => `${name} = ${object.text}`)}
    >
      {shape === 'peak' ? <Peak {...diagram} /> : <BrokenSquare {...diagram} />}
    </Figure>
  );
}

export function Loop({ loop }: { loop: NonNullable<Counterexample['loop']> }) {
  const { objects, rules, from, node } = loop;
  const last = objects.length - 1;
  const margin = (at: number) =>
    at === last ? `${node === 0 ? 'is' : 'holds'} (${from}) again` : `(${at})`;
  return (
    <Lines label="The loop">
      {objects.map((object, at) => (
        <Line
          arrow={at > 0 ? '→' : undefined}
          label={at > 0 && <Label name={rules[at - 1]} />}
          side={margin(at)}
        >
          <Term
            object={object}
            marks={
              at === last || at === from ? [{ node: at === last ? node : 0, kind: 'became' }] : []
            }
          />
        </Line>
      ))}
    </Lines>
  );
}
