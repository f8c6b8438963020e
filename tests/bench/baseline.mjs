// The baseline: call-by-need normalisation by evaluation, as a careful author would write it for a
// playground. Variables and abstractions are passed without thunks, a forced thunk lets go of its
// environment, each class has one shape, and tail calls are loops. A closure is a body and an
// environment, which runs faster in V8 than compiling the term to nested JavaScript functions.

const VAR = 0; // a de Bruijn index
const APP = 1; // a function, its argument
const LAMBDA = 2; // a body

class Term {
  constructor(kind, index, first, second) {
    this.kind = kind;
    this.index = index;
    this.first = first;
    this.second = second;
  }
}

export const variable = (index) => new Term(VAR, index, null, null);
export const application = (head, argument) => new Term(APP, 0, head, argument);
export const abstraction = (body) => new Term(LAMBDA, 0, body, null);

class Environment {
  constructor(value, outer) {
    this.value = value;
    this.outer = outer;
  }
}

const THUNK = 0; // a term, its environment
const CLOSURE = 1; // a body, its environment
const VARIABLE = 2; // its node in the normal form
const STUCK = 3; // a value that is no closure, its argument

class Value {
  constructor(tag, first, second) {
    this.tag = tag;
    this.first = first;
    this.second = second;
  }
}

function force(value) {
  if (value.tag !== THUNK) return value;
  const { first: term, second: environment } = value;
  value.first = value.second = null;
  const result = evaluate(term, environment);
  value.tag = result.tag;
  value.first = result.first;
  value.second = result.second;
  return value;
}

function lookUp(environment, index) {
  let scope = environment;
  for (let count = index; count > 0; count--) scope = scope.outer;
  return scope.value;
}

function delay(term, environment) {
  if (term.kind === VAR) return lookUp(environment, term.index);
  if (term.kind === LAMBDA) return new Value(CLOSURE, term.first, environment);
  return new Value(THUNK, term, environment);
}

function evaluate(start, outer) {
  let term = start;
  let environment = outer;
  while (term.kind === APP) {
    const head =
      term.first.kind === VAR
        ? force(lookUp(environment, term.first.index))
        : evaluate(term.first, environment);
    const argument = delay(term.second, environment);
    if (head.tag !== CLOSURE) return new Value(STUCK, head, argument);
    term = head.first;
    environment = new Environment(argument, head.second);
  }
  return term.kind === VAR
    ? force(lookUp(environment, term.index))
    : new Value(CLOSURE, term.first, environment);
}

function readBack(start, outerDepth) {
  const root = { kind: 'l', body: null };
  let parent = root;
  let depth = outerDepth;
  for (let value = force(start); ; ) {
    let node;
    if (value.tag === VARIABLE) node = value.first;
    else if (value.tag === CLOSURE) node = { kind: 'l', body: null };
    else {
      const head = value.first.tag === VARIABLE ? value.first.first : readBack(value.first, depth);
      node = { kind: 'a', head, argument: null };
    }
    if (parent.kind === 'l') parent.body = node;
    else parent.argument = node;
    if (value.tag === VARIABLE) return root.body;
    parent = node;
    if (value.tag === STUCK) value = force(value.second);
    else {
      const bound = new Value(VARIABLE, { kind: 'v', level: depth++ }, null);
      value = evaluate(value.first, new Environment(bound, value.second));
    }
  }
}

/** From a closed term with de Bruijn indices to its normal form with de Bruijn levels. */
export const normalize = (term) => readBack(evaluate(term, null), 0);
