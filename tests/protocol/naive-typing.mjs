// A reader, a type checker and an evaluator that share nothing with the engine, for small terms in
// the canonical notation. A type is a letter or a pair.
const tokensOf = (text) => text.match(/[λμ.()[\]→]|[^\sλμ.()[\]→]+/g);

export function readType(text) {
  const tokens = tokensOf(text);
  const type = () => {
    let from = tokens.shift();
    if (from === '(') [from] = [type(), tokens.shift()];
    return tokens[0] === '→' && tokens.shift() ? [from, type()] : from;
  };
  return type();
}

export const showType = (type) =>
  Array.isArray(type) ? `(${showType(type[0])} → ${showType(type[1])})` : type;

export function readTerm(text) {
  const tokens = tokensOf(text);
  const atom = () => {
    const token = tokens.shift();
    if (token === '(') return [term(), tokens.shift()][0];
    if (token === 'λ') return { lambda: tokens.splice(0, 2)[0], body: term() };
    if (token !== 'μ') return { variable: token };
    const [mu, , , to] = tokens.splice(0, 5);
    return { mu, to, body: term() };
  };
  const term = () => {
    let head = atom();
    while (tokens.length > 0 && tokens[0] !== ')') head = { head, argument: atom() };
    return head;
  };
  return term();
}

/** The principal type, or undefined if the term has none or is not closed. */
export function typeOf(term) {
  const bound = new Map();
  let letters = 0;
  const fresh = () => `t${letters++}`;
  const solved = (type) => {
    if (Array.isArray(type)) return type.map(solved);
    return bound.has(type) ? solved(bound.get(type)) : type;
  };
  let fails = false;
  const unify = (one, other) => {
    const [a, b] = [solved(one), solved(other)];
    if (a === b) return;
    if (Array.isArray(a) && Array.isArray(b)) for (const at of [0, 1]) unify(a[at], b[at]);
    else if (Array.isArray(a)) unify(b, a);
    else if ([b].flat(Infinity).includes(a)) fails = true;
    else bound.set(a, b);
  };
  const infer = (t, scope) => {
    const own = fresh();
    const assumed = (key) => {
      fails ||= !(key in scope);
      return scope[key] ?? own;
    };
    if (t.variable) return assumed(t.variable);
    if (t.lambda) return [own, infer(t.body, { ...scope, [t.lambda]: own })];
    if (t.head) unify(infer(t.head, scope), [infer(t.argument, scope), own]);
    else
      unify(
        infer(t.body, { ...scope, [`[${t.mu}]`]: own }),
        t.to === t.mu ? own : assumed(`[${t.to}]`),
      );
    return own;
  };
  const type = solved(infer(term, {}));
  return fails ? undefined : type;
}

export function isInstance(special, general, images = {}) {
  if (Array.isArray(general))
    return (
      Array.isArray(special) && [0, 1].every((at) => isInstance(special[at], general[at], images))
    );
  images[general] ??= showType(special);
  return images[general] === showType(special);
}

/** The β-normal form as a text that α-equivalent terms share, or undefined if it takes too long. */
export function normalForm(term, definitions) {
  let fuel = 2000;
  const numeral = (n) => readTerm(`λf.λx.${'f ('.repeat(n)}x${')'.repeat(n)}`);
  const evaluate = (t, scope) => {
    if (fuel-- < 0) throw new RangeError('No fuel is left.');
    if (t.lambda) return (argument) => evaluate(t.body, { ...scope, [t.lambda]: argument });
    if (t.head) {
      const head = evaluate(t.head, scope);
      const argument = () => evaluate(t.argument, scope);
      return typeof head === 'function' ? head(argument) : [...head, argument];
    }
    if (scope[t.variable]) return scope[t.variable]();
    const defined = /^\d+$/.test(t.variable)
      ? numeral(Number(t.variable))
      : definitions[t.variable];
    return defined ? evaluate(defined, {}) : [t.variable];
  };
  const quote = (value, depth) =>
    typeof value === 'function'
      ? `λ${quote(
          value(() => [`#${depth}`]),
          depth + 1,
        )}`
      : `(${[value[0], ...value.slice(1).map((argument) => quote(argument(), depth))].join(' ')})`;
  try {
    return quote(evaluate(term, {}), 0);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
