#pragma once

#include "core/schema.hpp"
#include "notation/arrows.hpp"
#include "notation/parser.hpp"

namespace lambdam {

/// A schema has no more nodes than this, and a claim no more metavariables or letters.
inline constexpr std::size_t mostSchemaNodes = 2'000;
inline constexpr std::size_t mostSchemaLetters = 40;

/// What the schemas of one claim share. Each list is in order of first mention.
struct Vocabulary {
  std::vector<Metavariable> metas;
  /// No spelling is in both.
  std::vector<Symbol> variables;
  std::vector<Symbol> names;
  /// The closed terms that the glyphs of Form::Defined stand for.
  std::vector<Object> definitions;
};

struct WrittenSchema {
  Schema glyphs;
  Span span;

  bool empty() const { return glyphs.empty(); }
  Sort sort() const { return glyphs[0].sort; }
};

/// Reads schemas from the tokens of ordinary text. All its errors are Syntax errors with a place.
class SchemaReader {
public:
  /// Starts at the byte `from`, below the document's definitions.
  SchemaReader(Document& document, Vocabulary& vocabulary, std::uint32_t from);

  /// In a condition, a schema also ends at a comma, at a `)` and with its line.
  enum class Within : std::uint8_t { Chain, Condition };
  /// Reads up to an arrow, or the end of the text.
  WrittenSchema readSchema(Within within);

  /// Finds out, of each letter that was only mentioned, whether it is a variable or a name.
  void settleLetters();

protected:
  Token peek(Expecting expecting = Expecting::Binder) const { return lexer_.peek(expecting); }
  Token next(Expecting expecting = Expecting::Binder) { return lexer_.next(expecting); }
  /// Takes one of the spellings, if it comes next.
  bool take(std::initializer_list<std::string_view> spellings);
  void moveTo(std::uint32_t offset) { lexer_ = Lexer(source_, {offset, source_.whole().to}); }
  std::optional<WrittenArrow> arrowAhead() const;
  bool takeContextOpener() {
    return take({"⟨", "〈", "\\langle"}) || (!arrowAhead() && take({"<"}));
  }

  enum class Space : std::uint8_t { Variable, Name, Either };
  /// The identifier as a variable or a name that stands for itself.
  Symbol letter(const Token& token, Space space);
  Glyph metaGlyph(const Metavariable& meta, Span span);
  void requireSort(const WrittenSchema& schema, Sort wanted) const;

  Document& document_;
  const Source& source_;
  Vocabulary& vocabulary_;
  Lexer lexer_;

private:
  /// What is open: the whole, the body of a binder, the stack after ::, or a pair of brackets.
  enum class Role : std::uint8_t { Whole, Body, Applied, Enclosed };
  struct Frame {
    Role role;
    Span opener;
    /// The node that it makes; none for round brackets.
    std::optional<Glyph> glyph{};
    std::string_view closer{};
    /// The child before the one that is being read.
    WrittenSchema operand{};
    /// What has been read of that one: `stack · function atom`.
    WrittenSchema stack{};
    WrittenSchema function{};
    WrittenSchema atom{};
  };
  /// A letter that may be of either kind, and one that must be of the same.
  struct Mention {
    Token token;
    Symbol partner;
  };

  Frame& top() { return frames_.back(); }
  bool isDefined(const Token& word) const { return document_.scope().find(word.symbol) != nullptr; }
  bool endsHere(Within within) const;
  void shift();
  void readWord(const Token& word);
  void readBinders(const Token& sign);
  void readSquare(const Token& square);
  void readBrace(const Token& brace);
  void readStacked(Form form, Span opener, std::string_view closer);
  void readPush(const Token& push);
  bool takeSeparator();
  bool takeCloser(std::string_view closer);

  WrittenSchema make(Glyph glyph, Span span, std::initializer_list<const WrittenSchema*> children);
  void open(Frame frame);
  void openOperator(Glyph glyph, Span opener, std::string_view closer);
  void addAtom(WrittenSchema atom);
  WrittenSchema takeAtom(Span sign);
  WrittenSchema takeElement();
  WrittenSchema takeAll();
  void reduce();
  void reduceToBrackets();

  std::vector<Frame> frames_;
  std::vector<Mention> mentions_;
};

} // namespace lambdam
