// Terms as trees, and the translations as a textbook has them. Nothing here asks the engine.
export const variable = (x) => ({ is: 'var', x });
export const lambda = (x, t) => ({ is: 'lambda', x, t });
export const apply = (...terms) => terms.reduce((t, u) => ({ is: 'app', t, u }));
const mu = (x, t) => ({ is: 'mu', x, t });
const named = (x, t) => ({ is: 'named', x, t });

/** Gives `pick(n)`, a number below n, and `pick(list)`, one of its items. */
export function picker(seed) {
  let state = seed;
  return (from) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const at = Math.floor((state / 2 ** 32) * (from.length ?? from));
    return from.length ? from[at] : at;
  };
}

/** Variables are spelt from `letters`, and there are μs if there are `names`. */
export function randomTerm(pick, size, letters, names = []) {
  const part = (nodes) => randomTerm(pick, nodes, letters, names);
  if (size <= 1) return variable(pick(letters));
  const shape = pick(names.length > 0 ? 6 : 5);
  if (shape === 5) return mu(pick(names), named(pick(names), part(size - 2)));
  if (shape < 2) return lambda(pick(letters), part(size - 1));
  const left = 1 + pick(size - 1);
  return apply(part(left), part(size - 1 - left));
}

export function show({ is, x, t, u }) {
  if (is === 'var') return x;
  if (is === 'app') return `(${show(t)} ${show(u)})`;
  return is === 'named' ? `[${x}]${show(t)}` : `(${is === 'mu' ? 'μ' : 'λ'}${x}.${show(t)})`;
}

/** From the `tree` of a drawn λ-term. */
export function termOf({ kinds, sizes, binds, uses }) {
  const at = (node) => {
    if (sizes[node] === 1) return variable(uses[node]);
    if (kinds[node] === 'l') return lambda(binds[node], at(node + 1));
    return apply(at(node + 1), at(node + 1 + sizes[node + 1]));
  };
  return at(0);
}

export function isFree(letter, { is, x, t, u }) {
  if (is === 'var') return x === letter;
  if (is === 'app') return isFree(letter, t) || isFree(letter, u);
  return !(is === 'lambda' && x === letter) && isFree(letter, t);
}

export function deBruijn({ is, x, t, u }, from = 0, above = []) {
  const part = (term, ...bracketed) => {
    const text = deBruijn(term, from, above);
    return bracketed.includes(term.is) ? `(${text})` : text;
  };
  if (is === 'var') return above.includes(x) ? String(from + above.indexOf(x)) : x;
  if (is === 'lambda') return `λ ${deBruijn(t, from, [x, ...above])}`;
  return `${part(t, 'lambda')} ${part(u, 'lambda', 'app')}`;
}

const combinator = (x) => ({ is: 'combinator', x });
const has = (x, term) =>
  term.is === 'app' ? has(x, term.t) || has(x, term.u) : term.is === 'var' && term.x === x;

function abstracted(x, term) {
  if (!has(x, term)) return apply(combinator('K'), term);
  if (term.is === 'var') return combinator('I');
  if (term.u.is === 'var' && term.u.x === x && !has(x, term.t)) return term.t;
  return apply(combinator('S'), abstracted(x, term.t), abstracted(x, term.u));
}

/** `respelt` has the new spellings of free variables. */
export function combinators(term, respelt = {}) {
  const translated = (each) => {
    if (each.is === 'app') return apply(translated(each.t), translated(each.u));
    return each.is === 'var' ? each : abstracted(each.x, translated(each.t));
  };
  const spelt = ({ is, x, t, u }) =>
    is === 'app' ? apply(spelt(t), spelt(u)) : variable(is === 'var' ? (respelt[x] ?? x) : x);
  return spelt(translated(term));
}

let made = 0;
const fresh = () => `fresh${made++}`;

/** `freeNames` has the variables for free names. Every binder gets a new spelling. */
export function cps(term, isByValue, freeNames = {}) {
  const bar = ({ is, x, t, u }, variables, names) => {
    const [k, m, n] = [fresh(), fresh(), fresh()].map(variable);
    const part = (each) => bar(each, variables, names);
    if (is === 'mu') return lambda(k.x, bar(t, variables, { ...names, [x]: k.x }));
    if (is === 'named') return apply(part(t), variable(names[x] ?? x));
    if (is === 'lambda')
      return lambda(k.x, apply(k, lambda(m.x, bar(t, { ...variables, [x]: m.x }, names))));
    if (is === 'var') {
      const itself = variable(variables[x] ?? x);
      return lambda(k.x, isByValue ? apply(k, itself) : apply(itself, k));
    }
    const rest = isByValue ? apply(part(u), lambda(n.x, apply(m, n, k))) : apply(m, part(u), k);
    return lambda(k.x, apply(part(t), lambda(m.x, rest)));
  };
  return bar(term, {}, freeNames);
}

/** The βη-normal form of a λ-term, by lazy evaluation; undefined if that takes too long. */
export function normalForm(term, free = {}) {
  let fuel = 1500;
  const spent = new Error('no fuel');
  const evaluate = ({ is, x, t, u }, scope) => {
    if (fuel-- < 0) throw spent;
    if (is === 'var') return scope[x]?.() ?? { head: x, given: [] };
    if (is === 'lambda') return (argument) => evaluate(t, { ...scope, [x]: argument });
    const [value, argument] = [evaluate(t, scope), () => evaluate(u, scope)];
    return value.head ? { ...value, given: [...value.given, argument] } : value(argument);
  };
  const quote = (value) => {
    if (value.head) return apply(variable(value.head), ...value.given.map((each) => quote(each())));
    const x = fresh();
    const body = quote(value(() => ({ head: x, given: [] })));
    const isEta = body.is === 'app' && body.u.is === 'var' && body.u.x === x && !isFree(x, body.t);
    return isEta ? body.t : lambda(x, body);
  };
  const meanings = Object.entries(free).map(([x, meaning]) => [x, () => evaluate(meaning, {})]);
  try {
    return quote(evaluate(term, Object.fromEntries(meanings)));
  } catch (error) {
    if (error !== spent) throw error;
  }
}

const [x, y, z] = ['x', 'y', 'z'].map(variable);
export const meanings = {
  S: lambda('x', lambda('y', lambda('z', apply(x, z, apply(y, z))))),
  K: lambda('x', lambda('y', x)),
  I: lambda('x', x),
};
