#pragma once

#include "text/lexer.hpp"
#include "text/phrase.hpp"

#include <unordered_map>

namespace lambdam {

/// No more warnings than this are given for one object.
inline constexpr std::size_t maxWarnings = 20;

/// The warnings that gather while the definitions and objects of one text are read. Some concern
/// the whole text, and are given once.
struct Remarks {
  void warn(const Source& source, Span span, std::string message,
            const std::vector<Edit>& edits = {}) {
    if (!isFull()) warnings.push_back(source.diagnose(span, std::move(message), edits));
  }
  bool isFull() const {
    return warnings.size() + joinedLetters.size() + missingPrelude.size() >= maxWarnings;
  }
  /// The warnings since the last call, with those of one cause made into one.
  std::vector<Diagnostic> take(const Source& source);

  std::vector<Diagnostic> warnings;
  /// Of words that are likely several variables, and of free variables that the prelude defines.
  std::vector<Diagnostic> joinedLetters;
  std::vector<Diagnostic> missingPrelude;
  /// Some long name is surely meant as one, so `use letters` is not the answer.
  bool hasLongName = false;
  /// Some word, such as SKK, is made of the prelude's combinators, which are not in scope.
  bool hasCombinators = false;
  /// Where each identifier was first written, until it has had its warning.
  std::unordered_map<Symbol, std::optional<Span>> firstSpellings;
  /// The first type on a binder.
  std::optional<Span> annotation;
  bool hasAskedOfLetters = false;
  bool hasToldOfTypes = false;
};

/// What may be asked of the definitions in scope, without knowing what they stand for.
class Glossary {
public:
  virtual ~Glossary() = default;
  virtual bool defines(Symbol name) const = 0;
  /// Whether the definition is an author's, and not the prelude's.
  virtual bool hasOwn(Symbol name) const = 0;
  /// Whether each letter is a variable of its own.
  virtual bool usesLetters() const = 0;
};

/// What the readers of one text share.
struct Reading {
  /// It learns the names that are defined.
  Source& source;
  const Glossary& scope;
  Remarks& remarks;
};

} // namespace lambdam
