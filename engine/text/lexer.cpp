#include "text/lexer.hpp"

#include "core/characters.hpp"

#include <algorithm>

namespace lambdam {
namespace {

using lexicon::continuesWord;
using lexicon::entryOf;
using lexicon::startsWord;

bool isLineEnd(char32_t code) { return code == '\n' || code == '\r'; }

/// Makes one spelling of those that typeset alike: x_1 is x1, and x′1 is x1′.
void settleScripts(std::string& word) {
  std::string primes;
  std::string digits;
  for (;;) {
    if (std::string_view(word).ends_with(prime)) {
      primes += prime;
      word.resize(word.size() - prime.size());
    } else if (word.size() > 1 && isDigit(static_cast<unsigned char>(word.back()))) {
      digits += word.back();
      word.pop_back();
    } else if (word.size() > 1 && word.back() == '_' && !digits.empty() &&
               !isDigit(static_cast<unsigned char>(word[word.size() - 2]))) {
      word.pop_back();
    } else {
      break;
    }
  }
  word.append(digits.rbegin(), digits.rend()) += primes;
}

bool isReservedWord(std::string_view word) {
  return entryOf(lexicon::latexSeparators, word) != nullptr;
}

bool isCapitalised(std::string_view word) { return word.front() >= 'A' && word.front() <= 'Z'; }

} // namespace

Lexer::Lexer(const Source& source, Span range)
    : text_(source.text().substr(0, range.to)), at_(range.from), source_(&source) {}

Character Lexer::plainAt(std::uint32_t at) const {
  if (at >= text_.size()) return {};
  const Character character = characterAt(text_, at);
  return {plainCharacter(character.code), std::max(character.bytes, 1U)};
}

bool Lexer::skip(std::string_view text) {
  if (!lexicon::standsAt(text_, at_, text)) return false;
  at_ += static_cast<std::uint32_t>(text.size());
  return true;
}

bool Lexer::skip(char32_t plain) {
  const Character character = plainAt(at_);
  if (character.code != plain) return false;
  at_ += character.bytes;
  return true;
}

void Lexer::skipSpaces() {
  while (skip(U' ') || skip("\\!") || skip("\\,")) {
  }
}

// NOLINTBEGIN(misc-no-recursion): `runAt` sends out a scout, which sends out no other.
Token Lexer::next(Expecting expecting) {
  Token token;
  const std::uint32_t start = at_;
  if (at_ == 0) token.indent = 0;
  for (;;) {
    const Character character = plainAt(at_);
    const char32_t code = character.code;
    if (isLineEnd(code)) {
      token.indent = 0;
    } else if (code == ' ') {
      constexpr std::uint32_t tabWidth = 4;
      if (token.indent) *token.indent += text_[at_] == '\t' ? tabWidth : 1;
    } else if (isInvisible(code)) {
      const bool partsWords = at_ == start && at_ > 0 &&
                              isAsciiLetter(static_cast<unsigned char>(text_[at_ - 1])) &&
                              continuesWord(plainAt(at_ + character.bytes).code);
      if (partsWords) break;
    } else if (code == '\\') {
      if (skipLatexLayout(expecting)) continue;
      break;
    } else if (code != '$' && (!source_->isLatex() || (code != '~' && code != '&'))) {
      if ((code == '{' && skip("{}")) || skipComment(token.indent.has_value())) continue;
      break;
    }
    at_ += character.bytes;
  }
  token.span.from = at_;
  std::string word;
  token.sign = readSign(expecting, word);
  token.span.to = at_;
  if (token.sign == Sign::Lambda) followsBackslash_ = source_->text(token.span) == "\\";
  if (token.sign == Sign::Identifier || token.sign == Sign::Numeral) token.symbol = intern(word);
  if (source_->hasOddNames() && expecting != Expecting::Separator &&
      (expecting == Expecting::Term || token.sign != Sign::Caret))
    if (const std::string_view name = oddNameAt(token.span.from); source_->isDefined(name))
      takeName(token, name);
  return token;
}

Token Lexer::nextName(Expecting expecting) {
  Token token = next(expecting);
  if (token.sign == Sign::Identifier && plainAt(at_).code == ' ') return token;
  if (const std::string_view name = oddNameAt(token.span.from); !name.empty())
    takeName(token, name);
  return token;
}

bool Lexer::take(std::initializer_list<std::string_view> spellings) {
  const std::uint32_t at = peek(Expecting::Binder).span.from;
  for (const std::string_view text : spellings) {
    const auto end = static_cast<std::uint32_t>(at + text.size());
    const bool isWord = isAsciiLetter(static_cast<unsigned char>(text.back()));
    if (!lexicon::standsAt(text_, at, text) || (isWord && continuesWord(plainAt(end).code)))
      continue;
    at_ = end;
    return true;
  }
  return false;
}

void Lexer::takeName(Token& token, std::string_view name) {
  at_ = token.span.to = token.span.from + static_cast<std::uint32_t>(name.size());
  token.sign = Sign::Identifier;
  token.symbol = intern(name);
}

/// A word with ?, ! or an inner hyphen, or a run of signs that the notation has no use for.
std::string_view Lexer::oddNameAt(std::uint32_t at) const {
  constexpr std::uint32_t longest = 64;
  const bool isWord = startsWord(plainAt(at).code);
  std::uint32_t end = at;
  while (end < text_.size() && end - at < longest &&
         source_->survey().commentEnd(end, false) == end) {
    const Character character = plainAt(end);
    const char32_t code = character.code;
    const bool isHyphen = code == '-' && isLetter(plainAt(end + character.bytes).code);
    if (isWord ? !continuesWord(code) && code != '?' && code != '!' && !isHyphen
               : lexicon::operatorSigns.find(code) == std::u32string_view::npos)
      break;
    end += character.bytes;
  }
  const std::string_view name = text_.substr(at, end - at);
  const bool isArrow = name.find("->") != std::string_view::npos || name.starts_with("<-") ||
                       name.starts_with("<<-") || (name.starts_with('=') && name != "==") ||
                       plainAt(end).code == '~' || (at > 0 && text_[at - 1] == '~' && !isWord);
  const bool isOdd = !isWord || name.find_first_of("?!-") != std::string_view::npos;
  return isOdd && !isArrow ? name : std::string_view();
}

bool Lexer::skipComment(bool startsLine) {
  if (at_ >= text_.size()) return false;
  const std::uint32_t end = source_->survey().commentEnd(at_, startsLine || source_->isLatex());
  if (end == at_) return false;
  at_ = std::min(end, static_cast<std::uint32_t>(text_.size()));
  return true;
}

Lexer::Binders Lexer::bindersAt(std::uint32_t at) const {
  Lexer ahead = *this;
  ahead.at_ = at;
  for (std::size_t count = 0;; ++count) {
    while (ahead.skip(U' ') || ahead.skip("\n") || ahead.skip("\r") || ahead.skipComment(true)) {
    }
    if (ahead.skip(U'.')) return {count, true};
    if (ahead.skip("->") || ahead.skip("=>") || ahead.skip(U'→')) return {count, false};
    std::string word;
    if (!startsWord(ahead.plainAt(ahead.at_).code) || ahead.readWord(word) != Sign::Identifier)
      return {};
  }
}

Lexer::BinderRun Lexer::runAt(std::uint32_t at) const {
  // Only so much is looked at, or a long run of commands would take quadratic time.
  constexpr std::uint32_t farthest = 200;
  Lexer scout(*source_, {at, std::min(at + farthest + 32, end())});
  scout.isScout_ = true;
  for (BinderRun run;;) {
    const Token token = scout.next(Expecting::Term);
    if (token.span.from > at + farthest) return run;
    const std::string_view written = source_->text(token.span);
    if (token.sign == Sign::Lambda && run.lambda.empty()) run.lambda = written;
    const bool mayBind = written.starts_with('\\') &&
                         (!run.lambda.empty() || source_->survey().isVariable(written.substr(1)));
    if (token.sign == Sign::Lambda || token.sign == Sign::Identifier || written == "," || mayBind)
      continue;
    run.isEnded = token.sign == Sign::Dot || token.sign == Sign::Arrow || token.sign == Sign::Colon;
    return run;
  }
}

/// Whether a word that we also read as a command of LaTeX, after its backslash, is a binder here.
bool Lexer::isBinderAt(std::uint32_t at, Expecting expecting) {
  if (expecting != Expecting::Term && expecting != Expecting::LaterBinder) return false;
  const Binders binders = expecting == Expecting::Term ? bindersAt(at) : Binders{};
  const std::string_view name = lettersAt(at);
  const Survey& survey = source_->survey();
  if (binders.count == 0) return !name.empty() && !isScout_ && isAmongBinders(at, expecting);
  if (name.empty() || survey.isVariable(name) || (binders.count == 1 && binders.endInDot))
    return true;
  // \Omega -> \Omega is a step, and so is $x \to y.$
  const bool mayBeStep = binders.endInDot
                             ? source_->isLatex() && entryOf(lexicon::latexArrows, name) != nullptr
                             : source_->isLatex() || isCapitalised(name);
  return !survey.spellsLambda() && !(survey.isChain() && mayBeStep);
}

/// The same beside another λ, as in \left\y.t and \x\tau.t. It is a binder if that λ is a backslash
/// too, and the word is a variable or would be pointless as a command. Else it may be in doubt.
bool Lexer::isAmongBinders(std::uint32_t at, Expecting expecting) {
  const std::string_view name = lettersAt(at);
  const bool isVariable = source_->survey().isVariable(name);
  const bool isLater = expecting == Expecting::LaterBinder;
  // As a later binder, \tau binds whichever way it is read.
  if (isLater && !isVariable && (!followsBackslash_ || greekLetter(name) != 0)) return false;
  const BinderRun run = runAt(at);
  if (!isLater && run.lambda.empty()) return false;
  const bool isBare = isLater ? followsBackslash_ : run.lambda == "\\";
  // A sign such as \to may well stand between two binders, as in \x \to \y \to x.
  const bool isSign = entryOf(lexicon::latexSigns, name) != nullptr;
  if (isSign && !(isVariable ? run.isEnded || !run.lambda.empty() : run.isEnded && isLater))
    return false;
  const bool isLikely =
      isVariable ? !source_->survey().spellsLambda() : isLater && !source_->isLatex();
  if (isBare && isLikely && (!isSign || (isVariable && run.lambda.empty()))) return true;
  if ((isVariable || isBare) && !doubt_)
    doubt_ = {at - 1, at + static_cast<std::uint32_t>(name.size())};
  return false;
}

/// The sign of any other word after a backslash, if it is a command of LaTeX and not a binder.
std::optional<Sign> Lexer::otherCommand(std::string_view name) const {
  const char32_t after = plainAt(at_ + static_cast<std::uint32_t>(name.size())).code;
  if (name.empty() || (name.size() == 1 && !isCapitalised(name)) || after == '.' ||
      (continuesWord(after) && after != '_') || source_->survey().isVariable(name))
    return std::nullopt;
  if (entryOf(lexicon::latexSigns, name) != nullptr) return std::nullopt;
  if (const lexicon::Spelt* row = entryOf(lexicon::latexOnly, name)) return row->sign;
  if (entryOf(lexicon::latexArrows, name) != nullptr) return Sign::Step;
  if (name == "Lambda") {
    // \Lambda X. and \Lambda\alpha. are type abstractions; \Lambda alone is a letter.
    Lexer ahead = *this;
    ahead.skip(name);
    ahead.skipSpaces();
    ahead.skip("\\");
    return bindersAt(ahead.at_).endInDot ? std::optional(Sign::Stray) : std::nullopt;
  }
  if (greekLetter(name) == 0 && source_->survey().spellsLambda() && bindersAt(at_).count == 0)
    return Sign::Stray;
  return std::nullopt;
}

bool Lexer::skipLatexLayout(Expecting expecting) {
  if (skip("\\,") || skip("\\;") || skip("\\:") || skip("\\!") || skip("\\>")) return true;
  const Character after = plainAt(at_ + 1);
  if (expecting == Expecting::Separator)
    return text_.substr(at_).starts_with("\\ \\") && isReservedWord(lettersAt(at_ + 3)) &&
           skip("\\ ");
  if (skip("\\(") || skip("\\)") || skip("\\[") || skip("\\]")) return true;
  if (after.code == '\\') {
    const char32_t then = plainAt(at_ + 2).code;
    return source_->isLatex() && (then == ' ' || then == 0 || isLineEnd(then)) && skip("\\\\");
  }
  const std::string_view word = lettersAt(at_ + 1);
  const bool isEnvironment =
      (word == "begin" || word == "end") && text_.substr(at_ + 1 + word.size()).starts_with('{');
  if (isEnvironment) {
    Lexer ahead = *this;
    ahead.at_ += static_cast<std::uint32_t>(word.size()) + 2;
    ahead.at_ += static_cast<std::uint32_t>(lettersAt(ahead.at_).size());
    if (!ahead.skip("}") && !ahead.skip("*}")) return false;
    at_ = ahead.at_;
    return true;
  }
  const char before = at_ > 0 ? text_[at_ - 1] : ' ';
  const bool isSpace = after.code == ' ' && (source_->isLatex() || before == ')' ||
                                             isAsciiLetter(static_cast<unsigned char>(before)));
  if ((!isSpace && !has(lexicon::latexLayout, word)) || isBinderAt(at_ + 1, expecting))
    return false;
  at_ += 1 + static_cast<std::uint32_t>(word.size());
  return true;
}

Sign Lexer::readSign(Expecting expecting, std::string& word) {
  const Character first = plainAt(at_);
  if (first.bytes == 0) return Sign::End;
  if (startsWord(first.code) || isDigit(first.code)) return readWord(word);
  if (const std::uint32_t arrow = longArrowAt(text_, at_)) {
    at_ += arrow;
    return Sign::Step;
  }
  if (skip("==>")) return Sign::Step;
  at_ += first.bytes;
  // clang-format off
  switch (first.code) {
  case U'λ': return Sign::Lambda;
  case U'μ': return Sign::Mu;
  case '.': return Sign::Dot;
  case ';': return Sign::Semicolon;
  case '(': return skip("*") ? Sign::Stray : Sign::Open;
  case ')': return Sign::Close;
  case '[': return Sign::OpenSquare;
  case ']': return Sign::CloseSquare;
  case U'⟦': return Sign::OpenDouble;
  case U'⟧': return Sign::CloseDouble;
  case '{': return skip("-") ? Sign::Stray : readGroup(word);
  case '}': return Sign::CloseBrace;
  case '^': return Sign::Caret;
  case ',': case U'·': return Sign::Push;
  case U'→': case U'⇒': case U'↦': case U'⟶': return Sign::Arrow;
  case U'⦃': return Sign::OpenDoubleBrace;
  case U'⦄': return Sign::CloseDoubleBrace;
  case U'≡': case U'≔': case U'≜': case U'≝': return Sign::Equals;
  case U'∖': case U'←': return Sign::By;
  case '=': return skip(U'>') ? Sign::Arrow : Sign::Equals;
  case '-': return skip(U'>') ? Sign::Arrow : Sign::Stray;
  case '<': return skip(U'-') ? Sign::By : Sign::Stray;
  case ':': if (skip(U':')) return Sign::Apply;
            return skip(U'=') ? Sign::Equals : Sign::Colon;
  case U'∷': return Sign::Apply;
  case '/': skip("*"); return Sign::Stray;
  case '\\': return readBackslash(expecting, word);
  default: return Sign::Stray;
  }
  // clang-format on
}

Sign Lexer::readBackslash(Expecting expecting, std::string& word) {
  const std::string_view name = lettersAt(at_);
  const std::uint32_t end = at_ + static_cast<std::uint32_t>(name.size());
  const char32_t after = plainAt(end).code;
  const auto take = [&](Sign sign) {
    at_ = end;
    return sign;
  };
  if (const lexicon::Spelt* row = entryOf(lexicon::latexSeparators, name))
    if (!continuesWord(after)) return take(row->sign);
  if (expecting == Expecting::Separator) return Sign::By;
  if (skip("{")) return Sign::OpenBrace;
  if (skip("}")) return Sign::CloseBrace;
  if (name == "lambda" || name == "mu") {
    const bool isWildcard = after == '_' && !continuesWord(plainAt(end + 1).code);
    if (isWildcard || isLetter(after) || !continuesWord(after))
      return take(name == "mu" ? Sign::Mu : Sign::Lambda);
  }
  if (expecting != Expecting::Term && text_.substr(at_).starts_with('_')) return readWord(word);
  if (after == '{' && (has(lexicon::latexBars, name) || has(lexicon::latexFonts, name))) {
    at_ = end + 1;
    const Sign sign = readGroup(word);
    return sign == Sign::OpenBrace ? Sign::Stray : sign;
  }
  if (const std::optional<Sign> sign = otherCommand(name)) return take(*sign);
  if (const char32_t letter = greekLetter(name)) {
    if (isBinderAt(at_, expecting)) return Sign::Lambda;
    appendCharacter(word, letter);
    at_ = end;
    return readWord(word);
  }
  const lexicon::Spelt* row = entryOf(lexicon::latexSigns, name);
  return row == nullptr || isBinderAt(at_, expecting) ? Sign::Lambda : take(row->sign);
}
// NOLINTEND(misc-no-recursion)

/// After `{`. Braces round a single word or a dot are LaTeX's, and mean nothing.
Sign Lexer::readGroup(std::string& word) {
  if (skip(".}")) return Sign::Dot;
  Lexer ahead = *this;
  ahead.skipSpaces();
  // The target of a replacement may be in a font, as in ^{\mathit{top}'}.
  const std::string_view font = lettersAt(ahead.at_ + 1);
  const bool isInFont =
      text_.substr(0, at_).ends_with("^{") && has(lexicon::latexFonts, font) && ahead.skip("\\");
  if (isInFont && !(ahead.skip(font) && ahead.skip("{"))) return Sign::OpenBrace;
  if (ahead.skip("\\")) {
    const std::string_view name = lettersAt(ahead.at_);
    if (greekLetter(name) == 0) return Sign::OpenBrace;
    appendCharacter(word, greekLetter(name));
    ahead.skip(name);
  } else if (const char32_t first = plainAt(ahead.at_).code;
             !startsWord(first) && !isDigit(first)) {
    return Sign::OpenBrace;
  }
  Sign sign = ahead.readWord(word);
  if (isInFont) {
    if (!ahead.skip("}")) return Sign::OpenBrace;
    sign = ahead.readWord(word);
  }
  ahead.skipSpaces();
  if (!ahead.skip("}")) return Sign::OpenBrace;
  at_ = ahead.at_;
  // A closing brace ends the letters, but primes and subscripts may follow it.
  return sign == Sign::Identifier && !isLetter(plainAt(at_).code) ? readWord(word) : sign;
}

bool Lexer::readLetter(std::string& word) {
  const Character character = plainAt(at_);
  if (!continuesWord(character.code)) return false;
  const std::string_view compound = compoundCharacter(character.code);
  if (compound.empty()) appendCharacter(word, character.code);
  word += compound;
  at_ += character.bytes;
  return true;
}

/// LaTeX's ways to go on with an identifier: `_{12}`, `^\prime`, `^{\prime\prime}` and `\_`.
bool Lexer::readScript(std::string& word) {
  if (at_ >= text_.size() || (text_[at_] != '_' && text_[at_] != '^' && text_[at_] != '\\'))
    return false;
  Lexer ahead = *this;
  std::string script;
  if (ahead.skip("_{")) {
    script = "_";
    while (ahead.readLetter(script)) {
    }
    if (!ahead.skip("}")) return false;
  } else if (ahead.skip("^{")) {
    while (ahead.skip("\\prime") || ahead.skip(U'′')) script += "′";
    if (script.empty() || !ahead.skip("}")) return false;
  } else if (ahead.skip("^\\prime")) {
    script = "′";
  } else if (source_->isLatex() && ahead.skip("\\_") && isAsciiLetter(plainAt(ahead.at_).code)) {
    script = "_";
  } else {
    return false;
  }
  word += script;
  at_ = ahead.at_;
  return true;
}

/// Reads the rest of a word, of which `word` may hold the start.
Sign Lexer::readWord(std::string& word) {
  while ((!word.empty() && readScript(word)) || readLetter(word)) {
  }
  if (isDigit(static_cast<unsigned char>(word.front())))
    return word.find_first_not_of("0123456789") == std::string::npos ? Sign::Numeral : Sign::Stray;
  if (word.size() == 1) return Sign::Identifier;
  composeAccents(word);
  settleScripts(word);
  if (isReservedWord(word)) return Sign::Stray;
  const lexicon::Spelt* keyword = entryOf(lexicon::keywords, word);
  return keyword != nullptr ? keyword->sign : Sign::Identifier;
}

} // namespace lambdam
