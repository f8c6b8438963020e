#include "syntax/printer.hpp"

#include "syntax/characters.hpp"
#include "syntax/error.hpp"
#include "syntax/limits.hpp"
#include "syntax/spelling.hpp"

namespace lambdam {

const Notation canonicalNotation{
    .lambda = "λ",
    .mu = "μ",
    .dot = ".",
    .apply = " ",
    .open = "(",
    .close = ")",
    .nameOpen = "[",
    .nameClose = "]",
    .substOpen = "[",
    .substBy = "\\",
    .substClose = "]",
    .replOpen = "⟦",
    .replTarget = "\\^",
    .replStack = " ",
    .push = " · ",
    .replClose = "⟧",
    .identifier = [](std::string& out, std::string_view text) { out += text; },
};

bool isBracketed(const Object& object, Index node, Index parent) {
  if (parent == noIndex) return false;
  const Kind kind = object.kind(node);
  const bool reachesRight = kind == Kind::Lambda || kind == Kind::Mu || kind == Kind::Named;
  const bool isFirst = node == parent + 1;
  switch (object.kind(parent)) {
  case Kind::App: return reachesRight || (!isFirst && kind == Kind::App);
  case Kind::Subst:
  case Kind::Repl: return isFirst && (reachesRight || kind == Kind::App);
  default: return false;
  }
}

std::string print(const Object& object, Index root, const Notation& notation) {
  const std::vector<Symbol> spellings = chooseSpellings(object);
  std::string out;
  const auto write = [&](std::string_view before, Symbol symbol, std::string_view after) {
    out += before;
    notation.identifier(out, spelling(symbol));
    out += after;
    if (out.size() > limits::outputBytes)
      throw Error(ErrorCode::OutputLimit, "The printed object would be over the output limit of " +
                                              limits::grouped(limits::outputBytes) + " bytes.");
  };
  const auto separate = [&](Index node, Index parent) {
    if (object.kind(parent) == Kind::App) {
      out += notation.apply;
    } else if (object.kind(parent) == Kind::Subst) {
      write(notation.substOpen, spellings[parent], notation.substBy);
    } else if (node == object.argument(parent)) {
      write(notation.replOpen, spellings[parent], notation.replTarget);
      write({}, usedSpelling(object[parent], spellings), notation.replStack);
    } else {
      out += notation.push;
    }
  };
  const auto enter = [&](Index node, Index parent) {
    if (parent != noIndex && node != parent + 1) separate(node, parent);
    if (isBracketed(object, node, parent)) out += notation.open;
    switch (object.kind(node)) {
    case Kind::Var: write({}, usedSpelling(object[node], spellings), {}); break;
    case Kind::Lambda: write(notation.lambda, spellings[node], notation.dot); break;
    case Kind::Mu: write(notation.mu, spellings[node], notation.dot); break;
    case Kind::Named:
      write(notation.nameOpen, usedSpelling(object[node], spellings), notation.nameClose);
      break;
    default: break;
    }
  };
  const auto leave = [&](Index node, Index parent) {
    if (object.kind(node) == Kind::Subst) out += notation.substClose;
    if (object.kind(node) == Kind::Repl) out += notation.replClose;
    if (isBracketed(object, node, parent)) out += notation.close;
  };
  walk(object, root, enter, leave);
  // Two variables at the start of a text must not read as the directive.
  constexpr std::string_view directive = "use prelude";
  if (out.starts_with(directive) &&
      std::min(out.find_first_of(" [", directive.size()), out.size()) == directive.size())
    out.replace(0, directive.find(' '), "(use)");
  return out;
}

std::string excerpt(const Object& object, Index root) { return shortened(print(object, root)); }

} // namespace lambdam
