// Texts that could be taken for something else: each is read as meant, or says how it was read.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './command.mjs';
import { testBoth } from './engines.mjs';

const r = String.raw;

/** Each chain gets a warning that matches, or none where there is no pattern. */
async function assertWarnings({ ask }, rows) {
  for (const [source, message] of rows) {
    const said = (await ask({ op: 'check', source })).warnings.map((each) => each.message);
    if (message) assert.match(said.join('\n'), message, source);
    else assert.deepEqual(said, [], source);
  }
}

testBoth('two letters that look different are not made one in silence', (engine) => {
  const twins = /are read as one identifier/;
  return assertWarnings(engine, [
    [r`(\lambda\phi.\lambda\varphi.\phi)\,a\,b \twoheadrightarrow b`, twins],
    [r`$(\epsilon) = \varepsilon$`, twins],
    [r`$[\theta]x = [\vartheta]x$`, twins],
    [r`(\lambda x.\mathbf{x})\,a \to a`, twins],
    ['(λϕ.φ) a → a', twins],
    ['([ϵ]x)〚ε∖^ϕ u〛 → [φ]x u', twins],
    ['(λ𝑥.𝐱) a → a', twins],
    ['(λ𝑥.x) a → a'],
    [r`(\lambda\varphi.φ)\,\mathit{a} \to a`],
    [r`(\lambda x.x)\,\mathsf{left} \to \mathit{left}`],
  ]);
});

testBoth('an unknown macro, a remark and a comment that looks like a step are named', (engine) =>
  assertWarnings(engine, [
    [r`\begin{align*} (\lam x.x)\,a &\to \lam y.a \end{align*}`, /with the binder lam/],
    [r`$(\l x.x)\,a \to a$`, /with the binder l\./],
    [r`$(\foo bar.bar)\,a \to a$`, /with the binder foo/],
    [r`(\lam x.x) a -> a`, /with the binder lam/],
    [r`(\lam x.lam) a -> \x.a`],
    [r`(\lambda x.x)\,a \to a && (\beta)`, /a reason, or an argument/],
    [r`(\lambda x.x)\,a \to a \qquad (1)`, /a reason, or an argument/],
    [r`(\lambda x.x)\,a \to a \qquad b`, /If it is a remark/],
    [r`(\lambda x.x)\,a\,b \to a \\ &\quad b`],
    ['(λx.x) y\n-> y\n--beta-> z', /begins a comment/],
    ['(λx.x) y\n-> y\n--β--> z', /begins a comment/],
    ['(λx.x) y\n---> y -- not --β-> z'],
  ]),
);

testBoth('α and βη are labels of →, and = needs its β', async ({ ask, request }) => {
  for (const [source, verdict] of [
    ['(λx.λy.x) y →α (λx.λz.x) y →βη λz.y', 'valid'],
    [r`\lambda y.(\lambda x.f\,x)\,y \twoheadrightarrow_{\beta\eta} f`, 'valid'],
    [r`\lambda x.x \overset{\text{def}}{=} \lambda y.y \to_\alpha \lambda z.z`, 'valid'],
    ['(λx.x) y →α y', 'wrong'],
    ['(λx.x) y →α,β y', 'wrong'],
    ['(μα.[α]x) y →βη μα.[α]x y', 'wrong'],
  ])
    assert.equal((await ask({ op: 'check', source })).verdict, verdict, source);
  for (const label of ['η', 'μ', 'ρ', 'θ', r`_\eta`]) {
    const { error } = await request({ op: 'check', source: `(λx.x) y =${label} y` });
    assert.match(error.message, /without β is not decided/, label);
  }
  const distant = await ask({ op: 'check', source: r`(λx.x)[w\v] y →*B x[x\y][w\v]` });
  assert.match(distant.reason, /does not reduce to .* by B\./);
});

testBoth('a tilde belongs to one arrow only', async ({ request }) => {
  const { error } = await request({ op: 'check', source: 'x ~~~ y' });
  assert.match(error.message, /^~ is not part of the notation/);
});

testBoth('a claim asks what a textbook’s notation means', async ({ ask, request }) => {
  for (const [claim, message] of [
    ['(λx.t) u →β t[x:=u]', /Which substitution/],
    ['(λx.M) u →β M', /Does M stand for any term/],
    ['(λx.t_a) u →β t_a', /Does t_a stand for any term/],
    ['t\n=η t', /without β/],
  ]) {
    const { error } = await request({ op: 'test', source: `use schemas\n${claim}` });
    assert.match(error.message, message, claim);
  }
  const source = 'use schemas\nover lambda\n(λF.F) u →β u';
  assert.equal((await ask({ op: 'test', source, maxInstances: 200 })).verdict, 'unrefuted');
});

testBoth('a premise =β is tried in both directions', async ({ ask }) => {
  for (const claim of ['t\n→* u', 'u\n→* t']) {
    const source = `use schemas\nover lambda\nwhere t =β u\n${claim}`;
    assert.equal((await ask({ op: 'test', source })).verdict, 'refuted', claim);
  }
});

testBoth('a mark goes by the allowed rules, and tells unreadable from wrong', async ({ ask }) => {
  const sheet = 'sheet T\nexercise e\n  start λy.(λx.f x) y\n  allowed beta, eta\n';
  for (const [chain, grade] of [
    ['→beta λy.f y', 'unfinished'],
    ['→beta λy.f y\n  →eta f', 'solved'],
    ['→beta λy.f y\n  →eta f\nQED', 'unreadable'],
    ['→bata λy.f y', 'unreadable'],
  ]) {
    const answers = [{ file: 'f', text: `student A\nanswer e\n  ${chain}\n` }];
    assert.equal((await ask({ op: 'mark', sheet, answers })).rows[0].cells[0].grade, grade, chain);
  }
  const theta = 'sheet T\nexercise e\n  start (μα.[α]x) y\n  allowed mu, theta\n';
  const warningsOf = async (text) => (await ask({ op: 'sheet', sheet: text })).warnings;
  assert.match((await warningsOf(theta))[0].message, /theta is an axiom/);
  assert.deepEqual(await warningsOf(`${theta}  system parigot\n`), []);
});

test('LaTeX with a long name as a target reads back', () => {
  for (const name of ['ret', 'ret1', 'αβ', 'ā'])
    for (const format of ['latex', 'beamer']) {
      const trace = ['trace', '--system', 'lambda-m', '--format', format];
      const { stdout } = run([...trace, `(μ${name}.[${name}]x) y`]);
      assert.equal(run(['check'], stdout).stdout, '<stdin>: valid (2 steps checked)\n', stdout);
    }
});

test('the command cites no other line, takes an arrow as an operand, and names by-value', () => {
  const { stderr } = run(['normalize', '--lines'], 'i = λx.x\ni a\ni b\ni c\ni (d\n');
  assert.match(stderr, /^<stdin>:5:3: error: The bracket \( at line 5, column 3 /);
  assert.equal(run(['check', '--start', '(λx.x) y', '-> y']).status, 0);
  const byName = ['trace', '--strategy', 'call-by-name', '--system', 'by-value'];
  assert.match(run([...byName, '(λx.u) ((λz.z) y)']).stdout, /normal form of by-value/);
});
