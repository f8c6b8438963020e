#pragma once

#include "core/symbol.hpp"
#include "text/source.hpp"

#include <utility>

namespace lambdam {

struct Token {
  Sign sign = Sign::End;
  Span span;
  /// The plain spelling of an identifier, or the digits of a numeral.
  Symbol symbol = wildcard;
  /// For the first token of a line, how far it is indented.
  std::optional<std::uint32_t> indent;
};

/// What the grammar expects next. That decides what a backslash means: in a term `\eta.eta` is an
/// abstraction, `\eta` as a binder is η, and `[x\eta]` substitutes the variable `eta`. After the
/// first binder of a λ, another binder may come with a backslash of its own: `\x\eta.eta`.
enum class Expecting : std::uint8_t { Term, Binder, LaterBinder, Separator };

/// Cuts a stretch of source into tokens, on demand. It is cheap to copy, for looking ahead, and
/// never throws: what it cannot read is a Stray token.
class Lexer {
public:
  Lexer(const Source& source, Span range);

  Token next(Expecting expecting);
  Token peek(Expecting expecting) const { return Lexer(*this).next(expecting); }
  /// The same, where a definition gives its name, which may be such as `zero?`, `is-nil` or `+`.
  /// Elsewhere those are identifiers only once they are defined.
  Token nextName(Expecting expecting);
  /// Takes one of the spellings, if it comes next, however it would be cut into tokens.
  bool take(std::initializer_list<std::string_view> spellings);
  /// Where the last token ended.
  std::uint32_t offset() const { return at_; }
  std::uint32_t end() const { return static_cast<std::uint32_t>(text_.size()); }
  /// Since the last call: a backslash and a word that were read as a command of LaTeX, and could as
  /// well be a λ and its binder.
  std::optional<Span> takeDoubt() { return std::exchange(doubt_, std::nullopt); }

private:
  /// The plain character at `at`, or one of no bytes at the end.
  Character plainAt(std::uint32_t at) const;
  bool skip(std::string_view text);
  bool skip(char32_t plain);
  void skipSpaces();
  std::string_view lettersAt(std::uint32_t at) const { return lexicon::lettersAt(text_, at); }

  bool skipComment(bool startsLine);
  bool skipLatexLayout(Expecting expecting);

  /// The words that come next and could be binders, since a dot or an arrow ends them.
  struct Binders {
    std::size_t count = 0;
    bool endInDot = false;
  };
  Binders bindersAt(std::uint32_t at) const;
  /// The same, where binders may have λs between them.
  struct BinderRun {
    /// How the first of those is written; empty if there is none.
    std::string_view lambda;
    bool isEnded = false;
  };
  BinderRun runAt(std::uint32_t at) const;
  bool isBinderAt(std::uint32_t at, Expecting expecting);
  bool isAmongBinders(std::uint32_t at, Expecting expecting);
  std::optional<Sign> otherCommand(std::string_view name) const;

  std::string_view oddNameAt(std::uint32_t at) const;
  void takeName(Token& token, std::string_view name);

  Sign readSign(Expecting expecting, std::string& word);
  Sign readBackslash(Expecting expecting, std::string& word);
  Sign readGroup(std::string& word);
  bool readLetter(std::string& word);
  bool readScript(std::string& word);
  Sign readWord(std::string& word);

  /// The source up to the end of the range.
  std::string_view text_;
  std::uint32_t at_;
  const Source* source_;
  std::optional<Span> doubt_;
  /// Whether the last λ was a backslash alone.
  bool followsBackslash_ = false;
  /// Whether it looks ahead for `runAt`, and so must not call that again.
  bool isScout_ = false;
};

} // namespace lambdam
