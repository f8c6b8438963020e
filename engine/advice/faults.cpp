#include "advice/faults.hpp"

namespace lambdam::faults {
namespace {

/// The tokens of a bracket, up to its closer.
struct Inside {
  std::optional<Span> slash;
  std::optional<Span> closer;
};

Inside lookInside(const Source& source, Lexer lexer) {
  Inside inside;
  for (std::size_t depth = 0;;) {
    const Token token = lexer.next(Expecting::Term);
    const bool isUnendedComment = token.sign == Sign::Stray && source.text(token.span).size() == 2;
    if (token.sign == Sign::End || isUnendedComment) return inside;
    if (isOpener(token.sign)) ++depth;
    if (isCloser(token.sign) && depth-- == 0) {
      inside.closer = token.span;
      return inside;
    }
    const bool isSlash = token.sign == Sign::Stray &&
                         plainCharacter(characterAt(source.text(), token.span.from).code) == '/';
    if (depth == 0 && isSlash) inside.slash = token.span;
  }
}

bool isLoneIdentifier(const Source& source, Span span) {
  Lexer lexer(source, span);
  return lexer.next(Expecting::Binder).sign == Sign::Identifier &&
         lexer.next(Expecting::Term).sign == Sign::End;
}

std::string trimmedText(const Source& source, Span span) {
  const std::string_view text = source.text(span);
  const std::size_t first = text.find_first_not_of(' ');
  if (first == std::string_view::npos) return {};
  return std::string(text.substr(first, text.find_last_not_of(' ') + 1 - first));
}

/// Throws if there is a slash. If the bracket `isPostfix`, each reading of `[a/b]` that has an
/// identifier for its variable is a fix.
void refuseAnySlash(const Source& source, Span opener, const Inside& inside,
                    std::string_view brackets, bool isPostfix) {
  if (!inside.slash) return;
  std::vector<Edit> edits;
  const Span before{opener.to, inside.slash->from};
  const Span after{inside.slash->to, inside.closer.value_or(*inside.slash).from};
  for (const auto& [variable, term] : {std::pair{after, before}, std::pair{before, after}}) {
    if (!isPostfix || !inside.closer || !isLoneIdentifier(source, variable)) continue;
    const std::string text = brackets[0] + trimmedText(source, variable) + "\\" +
                             trimmedText(source, term) + brackets[1];
    edits.push_back({"Write " + shortened(text), {opener.from, inside.closer->to}, text});
  }
  source.refuse(*inside.slash,
                "The slash is read both ways round in the literature. Write t" +
                    (brackets[0] + std::string("x\\u") + brackets[1]) +
                    " for t with u in place of x.",
                edits);
}

bool startsElsaBlock(const Source& source, Span colon) {
  const std::size_t line = source.text().substr(0, colon.from).find_last_of("\r\n") + 1;
  const std::string_view word = lexicon::lettersAt(source.text(), line);
  return word == "eval" || word == "conf";
}

[[noreturn]] void typeAbstraction(const Source& source, Span span) {
  source.refuse(span, "Λ begins a type abstraction, which is not in this calculus. Leave out the "
                      "type abstractions and type arguments; simple types are inferred.");
}

[[noreturn]] void stray(const Source& source, Span span) {
  const std::string_view text = source.text(span);
  const std::string shown = source.quote(span);
  const Character first = characterAt(text, 0);
  const char32_t code = plainCharacter(first.code);
  const Edit removal{"Remove it", span, ""};
  if (text == "(*" || text == "/*" || text == "{-")
    source.refuse(span, "The comment that " + shown + " opens at " + source.where(span) +
                            " is never closed.");
  if (isDigit(code)) {
    const std::size_t digits = text.find_first_not_of("0123456789");
    const auto end = static_cast<std::uint32_t>(span.from + digits);
    std::vector<Edit> edits;
    if (digits > 0 && isLetter(characterAt(text, digits).code))
      edits.push_back({"Insert a space", {end, end}, " "});
    source.refuse(span, shown + " is not a numeral, and an identifier cannot start with a digit.",
                  edits);
  }
  if (isLetter(code))
    source.refuse(span, shown + " is reserved for LaTeX's \\" + shown + "; choose another name.");
  if (text == "\\Lambda") typeAbstraction(source, span);
  if (code == '\\' && lexicon::entryOf(lexicon::latexOnly, text.substr(1)) != nullptr)
    source.refuse(span, shown + " is not read: it is a command of LaTeX, and no part of a term.");
  if (code == '\\' && lexicon::lettersAt(text, 1).size() + 1 == text.size())
    source.refuse(span, shown +
                            " is not read: it is taken for a command of LaTeX. If it is your own "
                            "macro, paste its \\newcommand above the text. If it binds a "
                            "variable, write λ" +
                            shown.substr(1) + ".");
  if (code == '\\')
    source.refuse(span, shown + "…} is not read: a font command may hold one identifier.");
  if (isInvisible(code))
    source.refuse(span,
                  "An invisible character, " + codePointName(code) +
                      ", stands inside this word. Is it one word or two?",
                  {{"Make it one word", span, ""}, {"Make it two words", span, " "}});
  if (code == 0xFFFD)
    source.refuse(span, "The character here (U+FFFD) was lost when the text was saved or copied in "
                        "another encoding. Type it again.");
  if (isControl(code) || (code >= 0x202A && code <= 0x2069 && code != U'′'))
    source.refuse(span, "The character " + codePointName(code) + " is not part of the notation.",
                  {removal});
  if (span.from >= 4 && source.text().substr(span.from - 4, 7) == "call" + shown + "cc")
    source.refuse(span, shown + " is not part of the notation. The prelude's name is callcc.",
                  {{"Write callcc", span, ""}});
  if (source.text().substr(0, span.from).ends_with("Î"))
    source.refuse(span, "Î" + shown +
                            " is a Greek letter in UTF-8 that some program has read as "
                            "Windows-1252. Open the original as UTF-8.");
  const std::string_view before = source.text().substr(0, span.from);
  const bool followsLetter =
      !before.empty() && isAsciiLetter(static_cast<unsigned char>(before.back()));
  const bool isHyphen = code == '-' && !lexicon::lettersAt(source.text(), span.to).empty();
  if (followsLetter && (code == '?' || code == '!' || isHyphen))
    source.refuse(span,
                  "A name with " + shown +
                      " in it must be defined before it is used, as in "
                      "zero? = λn.… Other identifiers have only letters, digits, _ and primes.");
  std::string advice;
  switch (code) {
  case '+':
  case '*':
  case '-':
    advice = " With `use prelude`, arithmetic is written add m n, sub m n and mul m n.";
    break;
  case '?': advice = " It may be a λ or μ that was lost in saving; save as UTF-8."; break;
  case '/': advice = " A substitution is written t[x\\u]."; break;
  case U'′': source.refuse(span, "A prime must follow its identifier at once.", {removal});
  case U'≃':
  case U'⇝':
  case '~': advice = " Give one object here; steps between objects belong in a chain."; break;
  default: break;
  }
  const std::string name = first.bytes > 1 ? " (" + codePointName(first.code) + ")" : "";
  source.refuse(span, shown + name + " is not part of the notation." + advice);
}

} // namespace

void unexpected(const Source& source, const Token& token) {
  const Span span = token.span;
  const std::string shown = source.quote(span);
  if (isCloser(token.sign))
    source.refuse(span, "The bracket " + shown + " at " + source.where(span) + " closes nothing.",
                  {{"Remove it", span, ""}});
  switch (token.sign) {
  case Sign::Stray: stray(source, span);
  case Sign::End: source.refuse(span, "The text ends too soon.");
  case Sign::Dot:
    source.refuse(span, "This dot follows no binder. An abstraction is written λx.t or \\x.t.");
  case Sign::Arrow:
    source.refuse(span, shown + " follows no binder. An abstraction is written \\x -> t; steps "
                                "between objects belong in a chain.");
  case Sign::Step:
    if (!source.survey().isChain())
      source.refuse(span, shown + " is a step. Give one object here; steps belong in a chain.");
    if (!shown.starts_with('-')) source.refuse(span, "The arrow " + shown + " follows no object.");
    source.refuse(span, "In a chain " + shown + " is an arrow, and here it follows no object.",
                  {{"Make it a comment", {span.from, span.from}, "-- "}});
  case Sign::Colon:
    if (startsElsaBlock(source, span))
      source.refuse(span, "This looks like the head of a block of Elsa, such as `eval name :`. "
                          "Check takes a whole Elsa file; here, give the term alone.");
    source.refuse(span, "This colon follows no binder. A type is read only there, as in λx:A.t.");
  case Sign::Apply:
    source.refuse(
        span, shown + " applies a term to a stack, as in t :: u · v, and follows no term here.");
  case Sign::In: source.refuse(span, "This `in` has no `let`.");
  case Sign::Equals:
    source.refuse(span,
                  shown + " belongs in a definition, name = term, on a line before the term.");
  case Sign::Push:
    source.refuse(span, shown + " parts the terms of a stack, as in c⟦α\\^β u · v⟧. Application is "
                                "written with a space.");
  case Sign::By: source.refuse(span, shown + " belongs in a substitution, as in t[x\\u].");
  case Sign::Caret:
    source.refuse(span, "^ marks the target of a replacement, as in c⟦α\\^β u⟧, and nothing else.");
  default: source.refuse(span, shown + " cannot stand here.");
  }
}

void noIdentifier(const Source& source, Span opener, const Token& token) {
  const std::string shown = source.quote(token.span);
  const std::string lead = source.quote(opener) + " needs an identifier after it";
  if (token.sign == Sign::Stray) unexpected(source, token);
  if (token.sign == Sign::Numeral)
    source.refuse(token.span, lead + "; " + shown + " is a numeral.");
  if (source.text(opener) == "\\" && source.text(token.span) == "\\")
    source.refuse({opener.from, token.span.to}, "One backslash is enough for λ.",
                  {{"Remove one", opener, ""}});
  if (token.sign == Sign::Lambda || token.sign == Sign::Mu || token.sign == Sign::Let ||
      token.sign == Sign::In)
    source.refuse(token.span, lead + "; " + shown + " is a keyword.");
  source.refuse(opener, lead + ".");
}

void noDot(const Source& source, Span opener, Span firstBinder, Span binders, const Token& token) {
  if (token.sign == Sign::Stray) unexpected(source, token);
  const Span header{opener.from, binders.to};
  const auto dotAfter = [&](Span span) {
    return Edit{"Write " + source.quote({opener.from, span.to}) + ".", {span.to, span.to}, "."};
  };
  const bool bodyFollows = isOpener(token.sign) || token.sign == Sign::Numeral ||
                           token.sign == Sign::Mu || token.sign == Sign::Identifier;
  std::vector<Edit> edits;
  if (firstBinder.to < binders.to) edits.push_back(dotAfter(firstBinder));
  if (bodyFollows) edits.push_back(dotAfter(binders));
  const bool mayBeLatex = source.text(opener) == "\\" && source.text(firstBinder).size() > 2;
  source.refuse(header,
                source.quote(header) + " lacks the dot that ends its binders" +
                    (mayBeLatex ? ", or is a LaTeX command that is not known here." : "."),
                edits);
}

void noLambda(const Source& source, Span binders, Span dot, bool isSubstituted) {
  if (source.text(binders).starts_with("Λ")) typeAbstraction(source, binders);
  for (const std::string_view keyword : {"lambda", "fun", "mu"}) {
    if (!source.text(binders).starts_with(keyword)) continue;
    const auto end = static_cast<std::uint32_t>(binders.from + keyword.size());
    source.refuse(binders, "The keyword " + std::string(keyword) + " needs a space after it.",
                  {{"Insert a space", {end, end}, " "}});
  }
  source.refuse(dot,
                isSubstituted
                    ? "The backslash of a substitution is not a λ as well. Write t[x\\λy.u]."
                    : "This dot follows no λ or μ. An abstraction is written λx.t or \\x.t.",
                {{"Insert λ", {binders.from, binders.from}, "λ"}});
}

void badSquare(const Source& source, Lexer lexer, const Token& opener) {
  const Inside inside = lookInside(source, lexer);
  // In [u/x]t the bracket would have to move as well.
  const std::size_t before = source.text().substr(0, opener.span.from).find_last_not_of(" \t");
  const bool isPostfix =
      before != std::string_view::npos &&
      std::string_view(".(=\r\n").find(source.text()[before]) == std::string_view::npos;
  refuseAnySlash(source, opener.span, inside, "[]", isPostfix);
  const Token name = lexer.next(Expecting::Binder);
  if (name.sign != Sign::Identifier) noIdentifier(source, opener.span, name);
  const Token after = lexer.next(Expecting::Separator);
  if (after.sign == Sign::Stray) unexpected(source, after);
  if (!inside.closer) unclosed(source, opener.span, "]", name.span.to, Token{});
  source.refuse({opener.span.from, inside.closer->to},
                "Square brackets hold a name, as in [α]t, or a substitution, as in t[x\\u]. To "
                "group, use round brackets.",
                {{"Use round brackets",
                  {opener.span.from, inside.closer->to},
                  "(" + std::string(source.text({opener.span.to, inside.closer->from})) + ")"}});
}

void refuseSlash(const Source& source, Lexer lexer, const Token& opener) {
  // Only so much is looked at, or nested braces would take quadratic time.
  constexpr std::uint32_t farthest = 400;
  std::uint32_t end = std::min(lexer.offset() + farthest, lexer.end());
  while (end < lexer.end() && isContinuationByte(source.text()[end])) --end;
  if (source.text({lexer.offset(), end}).find('/') == std::string_view::npos) return;
  const Inside inside = lookInside(source, Lexer(source, {lexer.offset(), end}));
  refuseAnySlash(source, opener.span, inside, "{}", true);
}

void bareStack(const Source& source, std::uint32_t start, const Token& dot) {
  if (source.text(dot.span) == ",") unexpected(source, dot);
  source.refuse(dot.span,
                "This is a stack, and a stack alone takes no steps here. Give it to a free "
                "variable, as in f :: u · v, which reduces just as the stack does. An application "
                "is written with a space.",
                {{"Give it to a variable", {start, start}, "stack :: "}});
}

void noTarget(const Source& source, Lexer lexer, const Token& separator) {
  // Text copied from a PDF keeps the superscript and loses its height.
  const bool nameFollows = lexer.next(Expecting::Binder).sign == Sign::Identifier;
  const Sign then = lexer.next(Expecting::Term).sign;
  const Span end{separator.span.to, separator.span.to};
  std::vector<Edit> edits;
  if (nameFollows && !isCloser(then) && then != Sign::Push && then != Sign::End)
    edits.push_back({"Make the next identifier the target", end, "^"});
  edits.push_back({"Insert the target β", end, "^β "});
  source.refuse(separator.span,
                "The replacement lacks its target name, as in ⟦α\\^β u⟧ or [[a\\^b u]].", edits);
}

void unclosed(const Source& source, Span opener, std::string_view closer, std::uint32_t contentEnd,
              const Token& token) {
  const std::string lead = "The bracket " + source.quote(opener) + " at " + source.where(opener);
  const std::string text(closer);
  const Edit insertion{"Close it with " + text, {contentEnd, contentEnd}, text};
  if (!isCloser(token.sign)) source.refuse(opener, lead + " is never closed.", {insertion});
  source.refuse(token.span,
                lead + " needs " + text + ", but " + source.quote(token.span) + " comes first.",
                {{"Write " + text + " instead", token.span, text}, insertion});
}

std::string inWords(Sort sort) {
  return sort == Sort::Object ? "a term or a command" : "a " + nameOf(sort);
}

void requireSort(const Source& source, Span span, Sort actual, Sort wanted) {
  if (!mayBe(actual, wanted))
    source.refuse(span, source.quote(span) + " is " + inWords(actual) + ", but " + inWords(wanted) +
                            " must stand here.");
}

void largeSchema(const Source& source, Span span, std::size_t most, const char* what) {
  throw Error(ErrorCode::SizeLimit,
              source.diagnose(span, "Here the claim goes over the limit of " +
                                        limits::grouped(most) + " " + what + "."));
}

void warnOfInfix(const Reading& reading, const Lexer& lexer, const Token& name) {
  const char32_t first = characterAt(spelling(name.symbol), 0).code;
  if (lexicon::continuesWord(first) || first == U'⊤' || first == U'⊥' ||
      !startsTerm(lexer.peek(Expecting::Term).sign))
    return;
  const std::string sign = reading.source.quote(name.span);
  reading.remarks.warn(reading.source, name.span,
                       sign +
                           " is read as an argument of the term before it. There are no infix "
                           "operators: write " +
                           sign + " m n.",
                       {{"It is an argument", name.span, "( " + sign + " )"}});
}

void warnOfCommand(const Reading& reading, Span command) {
  const std::string name(reading.source.text(command).substr(1));
  std::string plain;
  if (const char32_t letter = greekLetter(name)) appendCharacter(plain += ' ', letter);
  if (const lexicon::Spelt* row = lexicon::entryOf(lexicon::latexSigns, name))
    plain = lexicon::canonicalSign(row->sign);
  reading.remarks.warn(reading.source, command,
                       "Is \\" + name + " a command of LaTeX, or λ with the binder " + name +
                           "? It is read as the command.",
                       {{"It is λ" + name, command, "λ" + name},
                        {"It is the command", command, plain.empty() ? " " : plain}});
}

void warnOfReach(const Reading& reading, Span name, Span atom, Span operation) {
  if (reading.remarks.isFull()) return;
  const Source& source = reading.source;
  const Span command{name.from, atom.to};
  reading.remarks.warn(
      source, operation,
      "This operation acts on " + source.quote(atom) + " alone, and not on the " +
          source.quote(name) + " before it.",
      {{"Make it act on the command", command, "(" + std::string(source.text(command)) + ")"}});
}

void commandForTerm(const Source& source, Span command, const std::string& cause) {
  source.refuse(command, cause + " Wrap it in μ to make a term of it, as in μα.[α]x.",
                {{"Wrap it in μ", command, "(μ_." + std::string(source.text(command)) + ")"}});
}

} // namespace lambdam::faults
