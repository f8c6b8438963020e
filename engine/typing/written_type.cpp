#include "typing/written_type.hpp"

#include "text/lexicon.hpp"
#include "typing/type_printer.hpp"

#include <map>

namespace lambdam {
namespace {

enum class TypeSign : std::uint8_t { Letter, Arrow, Open, Close, Every, Comma, Dot, Stray, End };

struct TypeToken {
  TypeSign sign;
  Span span;
  std::string letter{};
};

/// The lexer of terms would take \to for a λ, and has no use for ⊃ or 'a.
class TypeLexer {
public:
  TypeLexer(const Source& source, Span range)
      : text_(source.text().substr(0, range.to)), at_(range.from) {}

  TypeToken next() {
    while (skipBlank()) {
    }
    TypeToken token{TypeSign::End, {at_, at_}};
    if (at_ < text_.size()) token.sign = readSign(token.letter);
    token.span.to = at_;
    return token;
  }

private:
  char32_t plain() const {
    return at_ < text_.size() ? plainCharacter(characterAt(text_, at_).code) : 0;
  }
  void advance() { at_ += characterAt(text_, at_).bytes; }
  bool isAt(std::string_view mark) const { return lexicon::standsAt(text_, at_, mark); }
  bool take(std::string_view mark) {
    if (!isAt(mark)) return false;
    at_ += static_cast<std::uint32_t>(mark.size());
    return true;
  }
  bool takeAny(std::initializer_list<std::string_view> marks) {
    return some(marks, [&](std::string_view mark) { return take(mark); });
  }
  void skipPast(std::string_view mark) {
    while (at_ < text_.size() && !take(mark)) ++at_;
  }

  bool skipBlank() {
    if (at_ == text_.size() || isAt("-->")) return false;
    for (const std::string_view mark : lexicon::lineComments)
      if (take(mark)) {
        skipPast("\n");
        return true;
      }
    for (const auto& [open, close] : lexicon::blockComments)
      if (take(open)) {
        skipPast(close);
        return true;
      }
    if (takeAny({"$", "`", "\\,", "\\;", "\\ ", "\\(", "\\)", "\\[", "\\]"})) return true;
    if (const std::string_view command = lexicon::lettersAt(text_, at_ + 1);
        isAt("\\") && has(lexicon::latexLayout, command))
      return take("\\") && take(command);
    if (plain() > ' ' && !isInvisible(characterAt(text_, at_).code)) return false;
    advance();
    return true;
  }

  TypeSign readSign(std::string& letter) {
    if (takeAny({"-->", "->", "–>", "−>", "==>", "=>", "→", "⟶", "⇒", "⟹", "⊃"}))
      return TypeSign::Arrow;
    if (takeAny({"(", "["})) return TypeSign::Open;
    if (takeAny({")", "]"})) return TypeSign::Close;
    if (take("∀")) return TypeSign::Every;
    if (take(",")) return TypeSign::Comma;
    if (take(".")) return TypeSign::Dot;
    if (take("\\")) {
      const std::string_view command = lexicon::lettersAt(text_, at_);
      take(command);
      constexpr std::array<std::string_view, 7> arrows{
          "to",     "rightarrow", "longrightarrow", "Rightarrow",
          "supset", "implies",    "Longrightarrow"};
      if (has(arrows, command)) return TypeSign::Arrow;
      if (command == "forall") return TypeSign::Every;
      if (greekLetter(command) == 0) return TypeSign::Stray;
      appendCharacter(letter, greekLetter(command));
    } else {
      // As in OCaml's 'a.
      if (plain() == U'′') advance();
      if (!isLetter(plain())) {
        if (at_ < text_.size()) advance();
        return TypeSign::Stray;
      }
    }
    readWord(letter);
    return letter == "forall" ? TypeSign::Every : TypeSign::Letter;
  }

  /// A₁, A_1 and A_{1} are A1.
  void readWord(std::string& word) {
    for (bool isInGroup = false;;) {
      if (take(isInGroup ? "}" : "_{")) {
        isInGroup = !isInGroup;
        continue;
      }
      const char32_t code = plain();
      if (!lexicon::continuesWord(code)) return;
      if (const std::string_view compound = compoundCharacter(code); !compound.empty())
        word += compound;
      else if (code != '_')
        appendCharacter(word, code);
      advance();
    }
  }

  std::string_view text_;
  std::uint32_t at_;
};

class TypeReader {
public:
  TypeReader(const Source& source, Span range)
      : source_(source), lexer_(source, range), token_(lexer_.next()) {}

  WrittenType read() {
    skipQuantifiers();
    // For each open bracket, and for the whole: the types between its arrows so far.
    struct Group {
      Span opener;
      std::vector<Type> parts;
    };
    std::vector<Group> open(1);
    for (;; advance()) {
      for (; token_.sign == TypeSign::Open; advance()) open.push_back({token_.span, {}});
      if (token_.sign != TypeSign::Letter) refuseToken("A letter or a bracket");
      open.back().parts.push_back(letterCell(token_.letter));
      for (advance(); token_.sign == TypeSign::Close; advance()) {
        if (open.size() == 1) source_.refuse(token_.span, "This bracket closes nothing.");
        const Type group = chained(open.back().parts);
        open.pop_back();
        open.back().parts.push_back(group);
      }
      if (isAtEnd()) break;
      if (token_.sign != TypeSign::Arrow) refuseToken("An arrow");
    }
    if (open.size() > 1) source_.refuse(open.back().opener, "This bracket is never closed.");
    type_.root = chained(open.back().parts);
    return std::move(type_);
  }

private:
  /// The end stands where the last token did, and not after the blank lines that follow it.
  void advance() {
    const std::uint32_t last = token_.span.to;
    token_ = lexer_.next();
    if (token_.sign == TypeSign::End) token_.span = {last, last};
  }

  /// A full stop may follow the type.
  bool isAtEnd() const {
    return (token_.sign == TypeSign::Dot ? TypeLexer(lexer_).next() : token_).sign == TypeSign::End;
  }

  void skipQuantifiers() {
    while (token_.sign == TypeSign::Every) {
      advance();
      while (token_.sign == TypeSign::Letter || (token_.sign == TypeSign::Comma && listGoesOn()))
        advance();
      if (token_.sign == TypeSign::Every) continue;
      if (token_.sign != TypeSign::Dot && token_.sign != TypeSign::Comma) refuseToken("A dot");
      advance();
    }
  }

  /// At a comma: whether it is that of `∀a, b. a → b`, and not that of `∀a b, a → b`.
  bool listGoesOn() const {
    TypeLexer ahead = lexer_;
    if (ahead.next().sign != TypeSign::Letter) return false;
    const TypeSign after = ahead.next().sign;
    return after == TypeSign::Comma || after == TypeSign::Dot;
  }

  [[noreturn]] void refuseToken(const std::string& expected) const {
    const std::string found = source_.quote(token_.span);
    if (token_.sign == TypeSign::End)
      source_.refuse(token_.span, expected + " is missing at the end of the type.");
    if (token_.sign == TypeSign::Every)
      source_.refuse(token_.span, "A simple type has no ∀ inside it.");
    constexpr std::array<std::string_view, 7> ofNegation{"¬",     "~",      "⊥",     "\\neg",
                                                         "\\bot", "\\lnot", "\\perp"};
    if (has(ofNegation, found))
      source_.refuse(token_.span, "These types have no ⊥ and no ¬. Let a letter such as R stand "
                                  "for ⊥, and write A → R for ¬A.");
    if (token_.sign == TypeSign::Stray)
      source_.refuse(token_.span, found + " is no part of a type. A type has letters, arrows and "
                                          "brackets, as in (A → B) → A.");
    source_.refuse(token_.span, expected + " is missing before " + found + ".");
  }

  Type add(TypeCell cell, const std::string& letter) {
    type_.types.push_back(cell);
    type_.letters.push_back(letter);
    return static_cast<Type>(type_.types.size() - 1);
  }

  Type letterCell(const std::string& letter) {
    const auto [entry, isNew] = letters_.try_emplace(letter);
    if (isNew) entry->second = add({}, letter);
    return entry->second;
  }

  /// A → (B → C), for the parts A, B and C.
  Type chained(const std::vector<Type>& parts) {
    Type to = parts.back();
    for (auto from = parts.rbegin() + 1; from != parts.rend(); ++from) {
      const auto [entry, isNew] = arrows_.try_emplace({*from, to});
      if (isNew) entry->second = add({*from, to}, {});
      to = entry->second;
    }
    return to;
  }

  const Source& source_;
  TypeLexer lexer_;
  TypeToken token_{};
  WrittenType type_;
  std::map<std::string, Type> letters_;
  std::map<std::pair<Type, Type>, Type> arrows_;
};

} // namespace

WrittenType readType(const Source& source, Span range) { return TypeReader(source, range).read(); }

WrittenType principalType(const Typing& typing) {
  WrittenType type{typing.types, typing.ofNode[0], std::vector<std::string>(typing.types.size())};
  const TypePrinter printer(type.types, {type.root});
  std::vector<bool> isPart(type.types.size());
  isPart[type.root] = true;
  for (Type part = type.root + 1; part-- > 0;) {
    if (!isPart[part]) continue;
    if (const TypeCell cell = type.types[part]; cell.isArrow())
      isPart[cell.from] = isPart[cell.to] = true;
    else
      type.letters[part] = printer.print(part);
  }
  return type;
}

std::string spelt(const WrittenType& type, Type part, std::size_t most) {
  std::string text;
  // The right sides still to be written, one for each open bracket.
  std::vector<Type> open;
  while (text.size() <= most) {
    const TypeCell cell = type.types[part];
    if (!cell.isArrow()) {
      text += type.letters[part];
      if (open.empty()) return text;
      text += ") → ";
      part = open.back();
      open.pop_back();
    } else if (type.types[cell.from].isArrow()) {
      text += '(';
      open.push_back(cell.to);
      part = cell.from;
    } else {
      text += type.letters[cell.from] + " → ";
      part = cell.to;
    }
  }
  return text + "…";
}

std::size_t lengthOf(const WrittenType& type, std::size_t most) {
  std::vector<std::size_t> lengths;
  lengths.reserve(type.types.size());
  for (const TypeCell cell : type.types)
    lengths.push_back(cell.isArrow() ? std::min(lengths[cell.from] + lengths[cell.to], most) : 1);
  return lengths[type.root];
}

bool Instantiation::fits(Type pattern, Type instance) {
  for (std::vector<std::pair<Type, Type>> pending{{pattern, instance}}; !pending.empty();) {
    const auto [general, special] = pending.back();
    pending.pop_back();
    // Equal types are the same cell, so each cell has one image, and is taken apart once.
    if (images_[general] == special) continue;
    if (images_[general] != noIndex) return false;
    images_[general] = special;
    if (!general_[general].isArrow()) continue;
    if (!special_[special].isArrow()) return false;
    pending.emplace_back(general_[general].from, special_[special].from);
    pending.emplace_back(general_[general].to, special_[special].to);
  }
  return true;
}

} // namespace lambdam
