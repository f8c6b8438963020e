// Asks the Coq definitions about single steps, by every way in which an axiom might apply.
import { native } from '../protocol/engines.mjs';
import { compile } from './coqc.mjs';
import {
  childrenOf,
  contextOf,
  fromTree,
  inCoq,
  nodesOf,
  sortOf,
  spineOf,
  splitAt,
} from './named.mjs';

export const coqTheory = (theory) => theory.replace('-', '_');
export const coqAxiom = (theory, axiom) =>
  theory === 'regnier-es' && axiom === 'es3' ? 'regnier_es3' : axiom;

/** The object as it was written, and with no two binders alike. */
async function spellingsOf(source) {
  const { tree } = (await native.ask({ op: 'parse', source, draw: true })).object;
  return [(node) => tree.binds[node], (node) => `.${node}`].map((spell) => fromTree(tree, spell));
}

/** The nodes outside which the two have the same constructors. No step can be elsewhere. */
function placesOf(object, other) {
  const [own, others] = [object, other].map((each) => nodesOf(each).map(([head]) => head));
  const agree = (left, right) => left.join() === right.join();
  return nodesOf(object).filter((node, at) => {
    const after = own.length - at - nodesOf(node).length;
    return (
      !['One', 'Push'].includes(node[0]) &&
      agree(own.slice(0, at), others.slice(0, at)) &&
      agree(own.slice(own.length - after), others.slice(others.length - after))
    );
  });
}

/** `node` as a left side. An axiom with a linear context has one for each hole on the spine. */
function leftSides(axiom, node) {
  const operator = { exsubs: ['Sub'], exrepl: ['Repl'], exren: ['Named', 'Mu'] }[axiom];
  if (!operator) return childrenOf(node).length > 0 ? [node] : [];
  const spine = spineOf(node);
  if (operator.some((head, at) => spine[at]?.[0] !== head)) return [];
  const body = spine[operator.length];
  return spineOf(body)
    .filter((hole) => sortOf(hole) === sortOf(body))
    .map((hole) => splitAt(node, body, hole));
}

/**
 * For each case: `allowed` if some use of its axiom relates the two; else `refused` if one would
 * but for a side condition; else `unrelated`.
 */
export async function verdictsOn(cases) {
  const goals = [];
  for (const [number, { theory, axiom, left, right }] of cases.entries()) {
    const sides = [await spellingsOf(left), await spellingsOf(right)];
    const law = `${coqTheory(theory)} ${coqAxiom(theory, axiom)}`;
    for (const [from, [to]] of [sides, [sides[1], sides[0]]]) {
      if (sortOf(from[0]) !== sortOf(to)) continue;
      const trials = from.flatMap((object) =>
        placesOf(object, to).flatMap((node) =>
          leftSides(axiom, node).map(
            (side) => `judge ${number} ${law} ${inCoq(contextOf(object, node))} ${inCoq(side)} p.`,
          ),
        ),
      );
      goals.push(`Goal True. pose (p := ${inCoq(to)}).\n${trials.join('\n')}\nAbort.`);
    }
  }
  const said = compile('steps', `Require Import trial.\n${goals.join('\n')}`);
  return cases.map((_, number) => {
    if (said.includes(`step ${number} true\n`)) return 'allowed';
    return said.includes(`step ${number} false\n`) ? 'refused' : 'unrelated';
  });
}
