// Left sides of every law in which two identifiers are spelt alike. The export spells all apart, so
// only these show whether a law lacks a condition that the paper leaves to its convention.
import { compile } from './coqc.mjs';
import { inCoq, nodesOf, respelt, splitAt } from './named.mjs';

// A variable that can clash begins with x, and a name with a.
const Var = (x) => ['Var', x];
const App = (t, u) => ['App', t, u];
const Lam = (x, t) => ['Lam', x, t];
const Mu = (a, c) => ['Mu', a, c];
const Sub = (t, x, u) => ['Sub', t, x, u];
const Named = (a, t) => ['Named', a, t];
const Repl = (c, a, target, t) => ['Repl', c, a, target, ['One', t]];

const using = (id) => (id[0] === 'x' ? Var(id) : Mu('k', Named(id, Var('z'))));
const usingAll = (ids) => ids.map(using).reduce(App, Var('f'));
const [u, v] = ['u', 'v'].map((letter) => usingAll([`x${letter}`, `a${letter}`]));

const binding = (t) => Lam('xb', Mu('ab', Named('k', t)));
const onSpine = (c) => Named('al', Lam('xl', Mu('am', c)));
const inBox = (c) => Named('al', App(Var('f'), Lam('xl', Mu('am', c))));
/** `outer(context(hole))`, in which Coq is shown the context. */
function through(outer, context, hole) {
  const filled = context(hole);
  return splitAt(outer(filled), filled, hole);
}

const replaced = (c) => Repl(c, 'a1', 'a2', u);
const distant = (t) =>
  through(
    (f) => App(f, u),
    (inner) => Sub(inner, 'x2', v),
    t,
  );
const pop = (a, x, b, c) => Named(a, Lam(x, Mu(b, c)));
const push = (a, b, c, w) => Named(a, App(Mu(b, c), w));
const ren = (a, b, c) => Named(a, Mu(b, c));
const pushEs = (a, target, b, c, w) => Named(a, Mu(target, Repl(c, b, target, w)));

/** For each law: its arrow, and its left side for a term t and a command c. */
const laws = {
  beta: ['→', (t) => App(Lam('x1', binding(App(t, Var('x1')))), u)],
  betav: ['→', (t) => App(Lam('x1', binding(App(t, Var('x1')))), Lam('y', u))],
  mu: ['→', (t) => App(Mu('a1', Named('k', binding(App(t, using('a1'))))), u)],
  muv: ['→', (t) => App(Lam('y', u), Mu('a1', Named('k', binding(App(t, using('a1'))))))],
  eta: ['→', (t) => Lam('x1', App(t, Var('x1')))],
  rho: ['→', (t) => ren('a2', 'a1', Named('a1', binding(t)))],
  theta: ['→', (t) => Mu('a1', Named('a1', t))],
  dB: ['→', (t) => distant(Lam('x1', t))],
  dM: ['→', (_, c) => distant(Mu('a1', c))],
  S: ['→', (t) => Sub(binding(App(t, Var('x1'))), 'x1', u)],
  N: ['→', (t) => through(replaced, onSpine, Named('a1', t))],
  Nnl: ['→', (t) => through(replaced, inBox, Named('a1', t))],
  C: ['→', (_, c) => through(replaced, onSpine, Repl(c, 'a3', 'a1', v))],
  Cnl: ['→', (_, c) => through(replaced, inBox, Repl(c, 'a3', 'a1', v))],
  Rnl: ['→', (t) => replaced(Repl(Named('a1', binding(App(t, using('a1')))), 'a3', 'a1', v))],
  S1: [
    '→',
    (t) =>
      through(
        (b) => Sub(b, 'x1', u),
        (x) => binding(App(t, x)),
        Var('x1'),
      ),
  ],
  N1: ['→', (t) => through(replaced, inBox, Named('a1', t))],
  C1: ['→', (_, c) => through(replaced, inBox, Repl(c, 'a3', 'a1', v))],
  Sgc: ['→', (t) => Sub(t, 'x1', u)],
  Rgc: ['→', (_, c) => replaced(c)],
  exsubs: [
    '≃',
    (t) =>
      through(
        (b) => Sub(b, 'x1', u),
        (b) => binding(App(b, v)),
        t,
      ),
  ],
  exrepl: ['≃', (_, c) => through(replaced, onSpine, c)],
  exren: ['≃', (_, c) => through((b) => ren('a2', 'a1', b), onSpine, c)],
  ppop: ['≃', (_, c) => pop('a1', 'x1', 'a2', pop('a3', 'x2', 'a4', c))],
  sigma1: ['≃', (t) => App(Lam('x1', Lam('x2', t)), v)],
  sigma2: ['≃', (t) => App(Lam('x1', App(t, v)), u)],
  sigma3: ['≃', (t) => App(Lam('x1', Mu('a1', Named('a2', t))), u)],
  sigma4: ['≃', (_, c) => push('a1', 'a2', push('a3', 'a4', c, v), u)],
  sigma5: ['≃', (_, c) => push('a1', 'a2', pop('a3', 'x1', 'a4', c), u)],
  tau8: ['≃', (_, c) => ren('a1', 'a2', ren('a3', 'a4', c))],
  tau9: ['≃', (_, c) => ren('a1', 'a2', pop('a3', 'x1', 'a4', c))],
  tau10: ['≃', (_, c) => ren('a1', 'a2', push('a3', 'a4', c, v))],
  es1: ['≃', (t) => Sub(Lam('x2', t), 'x1', u)],
  es2: ['≃', (t) => Sub(App(t, v), 'x1', u)],
  es3: ['≃', (t) => Sub(Mu('a1', Named('a2', t)), 'x1', u)],
  es4: ['≃', (_, c) => pushEs('a1', 'a2', 'a3', pushEs('a4', 'a5', 'a6', c, v), u)],
  es5: ['≃', (_, c) => pushEs('a1', 'a2', 'a3', pop('a4', 'x1', 'a5', c), u)],
  es9: ['≃', (t) => Sub(Sub(t, 'x2', v), 'x1', u)],
};
export const lawsWithClashes = Object.keys(laws);

/** The name that mu and dM make. */
const fresh = 'an';

function clashesOf(law) {
  const [arrow, sideWith] = laws[law];
  const around = (t) => sideWith(t, Named('k', t));
  const probing = around(usingAll(['xt', 'at']));
  const spelt = nodesOf(probing).flatMap(([, ...parts]) => parts);
  const ids = [...new Set(spelt.filter((part) => typeof part === 'string' && /^[xa]/.test(part)))];
  if (law === 'mu' || law === 'dM') ids.push(fresh);
  const clashes = ids.flatMap((one, at) =>
    ids
      .slice(at + 1)
      .filter((other) => other[0] === one[0])
      .flatMap((other) => {
        const merge = (id) => (id === other ? one : id);
        // Two binders that are alike differ only for an occurrence below both.
        return [probing, around(using(one))].map((side) => ({
          law,
          arrow,
          side: respelt(side, merge),
          made: merge(fresh),
        }));
      }),
  );
  // The first has no clash, and so must be allowed.
  return [{ law, arrow, side: probing, made: fresh }, ...clashes];
}

/** One in `every` of the left sides. Each has `refused`, or else Coq's step as a `chain`. */
export function contractClashes(every) {
  const clashes = lawsWithClashes.flatMap((law) =>
    clashesOf(law).filter((_, at) => at % every === 0),
  );
  const trials = clashes.map(
    ({ law, side, made }, number) => `contract ${number} ${law} ${inCoq(side)} "${made}".`,
  );
  const said = compile(
    'clashes',
    `Require Import trial.\nGoal True.\n${trials.join('\n')}\nAbort.`,
  );
  const steps = new Map(
    [...said.matchAll(/step\s+(\d+)\s+"(.*)"/g)].map(([, n, text]) => [Number(n), text]),
  );
  return clashes.map(({ law, arrow }, number) => ({
    law,
    refused: said.includes(`refused ${number}\n`),
    chain: steps.get(number)?.replace('GIVES', arrow + law),
  }));
}
