import type { Rule } from '../../../../wasm/protocol/index.js';
import { formula, type TikzDrawing, tikzNode, tikzPath } from '../../export/tikz.js';
import { symbolOf } from '../../reference/names.js';
import { isBuiltInRule, ruleRows } from '../../reference/table.js';
import { cornersOf, kindOf } from './drawing.js';
import { widthOf } from './labels.js';
import { type Box, em, type Layout, type Link, loopReach } from './layout.js';

const body = 'draw, fill=white, rounded corners=.3em, align=center';
const arrow = 'rounded corners=.3em, -stealth';

const styles = {
  'inner node': body,
  'normal node': `${body}, double`,
  'cycle node': `${body}, thick`,
  'unexpanded node': `${body}, dashed`,
  members: 'circle, draw, fill=white, inner sep=.2em, scale=.7',
  'inner edge': arrow,
  'cycle edge': `${arrow}, thick`,
  rule: 'fill=white, inner sep=.2em, scale=.7',
};

/** The name of an own rule is the user's text, which the engine sets. */
function rulesIn({ rules, width }: Link) {
  const times = (count: number) => (count > 1 ? ` {\\times}${count}` : '');
  if (rules.every(([rule]) => isBuiltInRule(rule)))
    return `$${rules.map(([rule, count]) => ruleRows[rule as Rule].latex + times(count)).join(', ')}$`;
  return rules
    .map(([rule, count]) => formula(symbolOf(rule), width) + (count > 1 ? `$${times(count)}$` : ''))
    .join(', ');
}

function loopAt({ x, y, width }: Box) {
  const side = x + width / 2;
  const corners = [side, side + loopReach - 3, side + loopReach - 3, side];
  return corners.map((x, at) => ({ x, y: at < 2 ? y - 8 : y + 8 }));
}

export const graphTikz = ({ boxes, links, width, height }: Layout): TikzDrawing => ({
  width,
  height,
  styles,
  commands: [
    ...links.map((link) =>
      tikzPath(
        link.onCycle ? 'cycle edge' : 'inner edge',
        link.points.length === 0 ? loopAt(boxes[link.from]) : cornersOf(link),
      ),
    ),
    ...links.map((link) => tikzNode('rule', { x: link.x, y: link.y }, rulesIn(link))),
    ...boxes.flatMap((box) => {
      const { x, y, width, node, caption } = box;
      const lines = caption.lines.map((runs) => {
        const parts = runs.map(({ text, kind }) => (kind === 'target' ? `^${text}` : text));
        return formula(parts.join('').trim(), widthOf(runs) * em + 16);
      });
      const shape = tikzNode(`${kindOf(box)} node`, box, lines.join(' \\\\ '));
      return node.members > 1
        ? [shape, tikzNode('members', { x: x - width / 2, y }, `${node.members}`)]
        : shape;
    }),
  ],
});
