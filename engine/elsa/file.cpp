#include "elsa/file.hpp"

#include "core/builder.hpp"
#include "core/characters.hpp"
#include "elsa/gaps.hpp"
#include "notation/scope.hpp"
#include "text/lexer.hpp"

#include <unordered_set>
#include <utility>

namespace lambdam::elsa {
namespace {

enum class Sort : std::uint8_t { Word, Lambda, Body, Open, Close, Equals, Colon, Step, Other, End };

struct Item {
  Sort sort = Sort::End;
  Span span;
  bool startsLine = false;
};

class Scanner {
public:
  explicit Scanner(std::string_view text) : text_(text) {
    if (text.starts_with(byteOrderMark)) at_ = static_cast<std::uint32_t>(byteOrderMark.size());
  }

  Item next() {
    Item item{Sort::End, {}, skipBlank()};
    item.span.from = at_;
    if (at_ < text_.size()) item.sort = readSort();
    item.span.to = at_;
    return item;
  }
  Item peek() const { return Scanner(*this).next(); }

private:
  bool skip(std::string_view mark) {
    if (!text_.substr(at_).starts_with(mark)) return false;
    at_ += static_cast<std::uint32_t>(mark.size());
    return true;
  }
  void skipTo(std::size_t end) { at_ = static_cast<std::uint32_t>(std::min(end, text_.size())); }
  Character here() const { return at_ < text_.size() ? characterAt(text_, at_) : Character{}; }

  /// Gives whether what follows is the first thing on its line.
  bool skipBlank() {
    bool startsLine = std::exchange(isFirst_, false);
    for (;;) {
      if (skip("\n") || skip("\r")) {
        startsLine = true;
      } else if (skip("--")) {
        skipTo(text_.find_first_of("\r\n", at_));
      } else if (text_.substr(at_).starts_with("{-") && !isLastCommentOpen_) {
        const std::size_t end = text_.find("-}", at_ + 2);
        isLastCommentOpen_ = end == std::string_view::npos;
        if (!isLastCommentOpen_) skipTo(end + 2);
      } else if (plainCharacter(here().code) == ' ') {
        at_ += here().bytes;
      } else {
        return startsLine;
      }
    }
  }

  static bool isWordLetter(char32_t code) { return isLetter(code) || code == U'μ'; }

  Sort readSort() {
    if (isWordLetter(here().code)) {
      while (isWordLetter(here().code) || isDigit(here().code) || here().code == '_' ||
             here().code == '#' || here().code == '\'')
        at_ += here().bytes;
      return Sort::Word;
    }
    if (skip("\\")) return Sort::Lambda;
    if (skip("->")) return Sort::Body;
    if (skip("(")) return Sort::Open;
    if (skip(")")) return Sort::Close;
    if (skip("::") || skip(":=") || skip("{-")) return Sort::Other;
    if (skip(":")) return Sort::Colon;
    const char first = text_[at_];
    if (first == '=' || first == '<') {
      constexpr std::size_t longest = 6;
      const std::string_view rest = text_.substr(at_ + 1, longest);
      const std::size_t last = rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz*~:");
      if (last != std::string_view::npos && rest[last] == (first == '=' ? '>' : '=')) {
        skipTo(at_ + last + 2);
        return Sort::Step;
      }
    }
    at_ += std::max(here().bytes, 1U);
    return first == '=' ? Sort::Equals : Sort::Other;
  }

  std::string_view text_;
  std::uint32_t at_ = 0;
  bool isFirst_ = true;
  bool isLastCommentOpen_ = false;
};

struct KindSpelling {
  std::string_view text;
  StepKind kind;
  bool hasConverse;
};

// clang-format off
constexpr std::array<KindSpelling, 10> stepKinds{{
    {"a", StepKind::Alpha, false},      {"d", StepKind::Definitions, false},
    {"b", StepKind::Beta, true},        {"e", StepKind::Eta, true},
    {"n", StepKind::NormalOrder, true}, {"p", StepKind::ApplicativeOrder, true},
    {"*", StepKind::Betas, true},       {"~", StepKind::Normalizes, false},
    {"n*", StepKind::NormalOrders, true}, {"p*", StepKind::ApplicativeOrders, true},
}};
// clang-format on

bool isBlockWord(std::string_view word) { return word == "eval" || word == "conf"; }

/// Whose file it is: anyone's, a lecturer's with gaps, or a student's copy of that.
enum class Role : std::uint8_t { Whole, Gaps, Copy };

class FileReader {
public:
  FileReader(const Passage& text, Role role, const File& sheet = {})
      : source_(Source::verbatim(text)), scanner_(text.text), role_(role) {
    file_.symbols = sheet.symbols;
    file_.gaps = role == Role::Gaps ? std::vector{intern("TODO")} : sheet.gaps;
    for (const auto& entry : sheet.symbols) taken_.emplace(spelling(entry.second));
    Scanner all(text.text);
    for (Item item = all.next(); item.sort != Sort::End; item = all.next())
      if (item.sort == Sort::Word) taken_.emplace(source_.text(item.span));
  }

  File read() {
    for (Item item = scanner_.next(); item.sort != Sort::End; item = scanner_.next()) {
      if (!isKeyword(item) && role_ == Role::Copy) continue;
      if (!isKeyword(item)) refuse(item, "let, eval or conf");
      const Scanner start = scanner_;
      const bool isBlock = source_.text(item.span) != "let";
      try {
        isBlock ? readBlock(item) : readDefinition();
      } catch (const Error& error) {
        if (role_ != Role::Copy) throw;
        scanner_ = start;
        const Item name = scanner_.peek();
        if (name.sort != Sort::Word) continue;
        const Symbol symbol = symbolOf(name);
        file_.faults.push_back({std::string(isBlock ? source_.text(name.span) : spelling(symbol)),
                                isBlock, error.diagnostic});
        if (!isBlock) file_.definitions.erase(symbol);
      }
    }
    return std::move(file_);
  }

private:
  /// A λ or a bracket whose term is not finished, with what there is of that term.
  struct Pending {
    Item opener;
    Index lambda = noIndex;
    Index term = noIndex;
  };

  bool isKeyword(const Item& item) const {
    const std::string_view word = source_.text(item.span);
    return item.sort == Sort::Word && (word == "let" || isBlockWord(word));
  }

  [[noreturn]] void refuse(const Item& item, const std::string& wanted) const {
    const std::string_view found = source_.text(item.span);
    if (found == "{-") source_.refuse(item.span, "The comment that {- opens is never closed.");
    if (found == "λ" || found == ".")
      source_.refuse(
          item.span, "In an Elsa file an abstraction is written \\x -> t.",
          {{found == "." ? "Write ->" : "Write \\", item.span, found == "." ? " -> " : "\\"}});
    source_.refuse(item.span,
                   "An Elsa file needs " + wanted + " here" +
                       (item.sort == Sort::End ? ", but it ends."
                                               : ", and not " + source_.quote(item.span) + "."));
  }

  Item expect(Sort sort, const std::string& wanted) {
    const Item item = scanner_.next();
    if (item.sort != sort || isKeyword(item)) refuse(item, wanted);
    return item;
  }

  /// The name as the notation can print and read it: x′ for x', and for `in` or `x#` another word.
  Symbol symbolOf(const Item& item) {
    const std::string_view word = source_.text(item.span);
    const auto entry = file_.symbols.try_emplace(std::string(word), wildcard);
    if (!entry.second) return entry.first->second;
    const auto readsAsItself = [](const std::string& text) {
      const Source source = Source::verbatim(text);
      Lexer lexer(source, source.whole());
      const Token token = lexer.next(Expecting::Term);
      return token.sign == Sign::Identifier && spelling(token.symbol) == text;
    };
    std::string text;
    for (const char byte : word) text += byte == '\'' ? std::string(prime) : std::string(1, byte);
    if (!readsAsItself(text)) {
      std::erase_if(text,
                    [](char byte) { return !isAsciiLetter(static_cast<unsigned char>(byte)); });
      const std::string stem = text.empty() ? "x" : text;
      do text = stem + std::to_string(++renamed_);
      while (!taken_.insert(text).second);
    }
    return entry.first->second = intern(text);
  }

  Index make(const Phrase& phrase) {
    if (tree_.phrases.size() >= limits::nodes) refuseSize(limits::nodes);
    tree_.phrases.push_back(phrase);
    return static_cast<Index>(tree_.phrases.size() - 1);
  }

  void apply(Index argument) {
    Index& term = pending_.back().term;
    if (term != noIndex) tree_.phrases[term].nextSibling = argument;
    term = term == noIndex ? argument : make({.kind = Kind::App, .firstChild = term});
  }

  /// Ends the abstractions that reach as far as `item`.
  void endLambdas(const Item& item) {
    for (;;) {
      const Pending last = pending_.back();
      if (last.term == noIndex) refuse(item, "a term");
      if (last.lambda == noIndex) return;
      tree_.phrases[last.lambda].firstChild = last.term;
      pending_.pop_back();
      apply(last.lambda);
    }
  }

  void readBinders(const Item& lambda) {
    if (pending_.back().term != noIndex)
      source_.refuse(lambda.span,
                     "In an Elsa file, an abstraction that is an argument needs round brackets.");
    do {
      const Item name = expect(Sort::Word, "a variable, or -> after the variables,");
      pending_.push_back(
          {lambda, make({.kind = Kind::Lambda, .bound = symbolOf(name), .span = name.span})});
    } while (scanner_.peek().sort != Sort::Body);
    scanner_.next();
  }

  Object readTerm() {
    tree_ = {};
    pending_ = {{}};
    for (;;) {
      const Item item = scanner_.peek();
      const bool isPart = item.sort == Sort::Lambda || item.sort == Sort::Open ||
                          item.sort == Sort::Close || (item.sort == Sort::Word && !isKeyword(item));
      if (!isPart) {
        if (item.sort == Sort::Other) refuse(item, "a term or a step");
        endLambdas(item);
        break;
      }
      end_ = scanner_.next().span.to;
      if (item.sort == Sort::Word) apply(make({.used = symbolOf(item), .span = item.span}));
      if (item.sort == Sort::Lambda) readBinders(item);
      if (item.sort == Sort::Open) pending_.push_back({item});
      if (item.sort != Sort::Close) continue;
      endLambdas(item);
      if (pending_.size() == 1)
        source_.refuse(item.span, "This bracket closes nothing.", {{"Remove it", item.span, ""}});
      const Index inner = pending_.back().term;
      pending_.pop_back();
      apply(inner);
    }
    if (pending_.size() > 1)
      source_.refuse(pending_.back().opener.span, "This bracket is never closed.",
                     {{"Close it with )", {end_, end_}, ")"}});
    tree_.root = pending_.back().term;
    nodes_ += tree_.phrases.size();
    if (nodes_ > limits::keptNodes) refuseSize(limits::keptNodes);
    return Scope().build(source_, tree_);
  }

  /// Elsa keeps definitions and blocks apart, and takes each name once.
  void claimName(std::unordered_map<std::string_view, Span>& names, const Item& name,
                 const char* twice) {
    const auto entry = names.try_emplace(source_.text(name.span), name.span);
    if (!entry.second)
      source_.refuse(name.span, source_.quote(name.span) + twice + ": here, and at " +
                                    source_.where(entry.first->second) + ".");
  }

  void readDefinition() {
    const Item name = expect(Sort::Word, "the name of a definition");
    claimName(definitionNames_, name, " is defined twice");
    expect(Sort::Equals, "=");
    Object term = readTerm();
    for (Index node = 0; node < term.size() && role_ != Role::Copy; ++node) {
      if (!term[node].use.isFree() || file_.definitions.contains(term[node].use.symbol())) continue;
      const Symbol word = term[node].use.symbol();
      if (has(file_.gaps, word)) continue;
      if (role_ == Role::Gaps && spelling(word) == "undefined") {
        file_.gaps.push_back(word);
        continue;
      }
      const Span use = Scope().locate(tree_, node);
      source_.refuse(use, source_.quote(use) + " is unbound in the definition of " +
                              source_.quote(name.span) +
                              ". In an Elsa file a definition uses only those above it.");
    }
    if (role_ == Role::Gaps && term[0].use == Use::free(intern("undefined")) &&
        !hasGap(file_, term))
      file_.warnings.push_back(source_.diagnose(
          name.span, source_.quote(name.span) + " is no gap, since this file defines `undefined` "
                                                "above it. For a gap, write TODO."));
    // A sheet may define TODO so that Elsa can read it.
    if (has(file_.gaps, symbolOf(name))) return;
    file_.order.push_back(symbolOf(name));
    file_.definitions.emplace(symbolOf(name), std::move(term));
  }

  Line readArrow(const Item& item) const {
    const std::string_view arrow = source_.text(item.span);
    Line line{.isBackward = arrow.front() == '<', .arrow = std::string(arrow)};
    std::string_view inside = arrow.substr(1, arrow.size() - 2);
    using Suffix = std::pair<std::string_view, Form>;
    for (const Suffix& suffix :
         {Suffix{":s", Form::Strong}, Suffix{":w", Form::Weak}, Suffix{":h", Form::Head}})
      if (!line.isBackward && line.form == Form::Any && inside.ends_with(suffix.first)) {
        line.form = suffix.second;
        inside.remove_suffix(suffix.first.size());
      }
    for (const KindSpelling& each : stepKinds)
      if (each.text == inside && (each.hasConverse || !line.isBackward)) line.kind = each.kind;
    if (!line.kind)
      source_.refuse(item.span, line.arrow +
                                    " is no step of Elsa. Those are =a>, =d>, =b>, =e>, =n>, "
                                    "=p>, =*>, =n*>, =p*> and =~>, and backward ones such as <b=.");
    return line;
  }

  void readBlock(const Item& keyword) {
    const Item name = expect(Sort::Word, "the name of a block");
    claimName(blockNames_, name, " names two blocks");
    expect(Sort::Colon, "a colon");
    Block block{std::string(source_.text(name.span)), source_.text(keyword.span) == "eval",
                source_.place(name.span)};
    for (Item item = scanner_.peek(); block.lines.empty() || item.sort == Sort::Step;
         item = scanner_.peek()) {
      Line line = block.lines.empty() ? Line{} : readArrow(scanner_.next());
      line.term = readTerm();
      line.place = source_.place({item.span.from, end_});
      block.lines.push_back(std::move(line));
    }
    if (const Item item = scanner_.peek(); item.sort != Sort::End && !isKeyword(item))
      refuse(item, "a step such as =b>");
    if (role_ == Role::Gaps)
      for (Diagnostic& warning :
           readPermission(source_, {name.span.to, scanner_.peek().span.from}, block))
        file_.warnings.push_back(std::move(warning));
    file_.blocks.push_back(std::move(block));
  }

  Source source_;
  Scanner scanner_;
  Role role_;
  File file_;
  std::unordered_map<std::string_view, Span> definitionNames_;
  std::unordered_map<std::string_view, Span> blockNames_;
  std::unordered_set<std::string> taken_;
  std::size_t renamed_ = 0;
  std::size_t nodes_ = 0;
  /// Of the term being read.
  PhraseTree tree_;
  std::vector<Pending> pending_;
  std::uint32_t end_ = 0;
};

} // namespace

Object File::expand(const Object& term) const {
  struct Cursor {
    const Object* term;
    Index node;
    /// The copy of each of its binders.
    std::vector<Index> copies;
  };
  Builder out;
  // A name that stands for another writes nothing, so the size limit alone would not bound the
  // work.
  std::size_t work = 4 * limits::nodes;
  for (std::vector<Cursor> open{{&term, 0, {}}}; !open.empty();) {
    Cursor& cursor = open.back();
    if (cursor.node == cursor.term->size()) {
      open.pop_back();
      continue;
    }
    if (work-- == 0) refuseSize(limits::nodes);
    const Node& node = (*cursor.term)[cursor.node];
    const Index children = cursor.term->childCount(cursor.node++);
    cursor.copies.push_back(out.size());
    const auto found = node.use.isFree() ? definitions.find(node.use.symbol()) : definitions.end();
    if (found != definitions.end())
      open.push_back({&found->second, 0, {}});
    else
      out.add(node.kind, children,
              node.use.isBound() ? Use::bound(cursor.copies[node.use.binder()]) : node.use,
              node.hint);
  }
  return out.finish();
}

std::vector<std::string> arrowsOf(const Block& block) {
  std::vector<std::string> arrows;
  for (const KindSpelling& each : stepKinds)
    if (const Line line{.arrow = "=" + std::string(each.text) + ">"};
        block.starsLine || !skipsSteps(line))
      arrows.push_back(line.arrow);
  return arrows;
}

bool isFile(std::string_view text) {
  if (text.size() > limits::sourceBytes) return false;
  Scanner scanner(text);
  for (Item item = scanner.next(); item.sort != Sort::End; item = scanner.next()) {
    if (!item.startsLine ||
        !isBlockWord(text.substr(item.span.from, item.span.to - item.span.from)))
      continue;
    Scanner ahead = scanner;
    if (ahead.next().sort == Sort::Word && ahead.next().sort == Sort::Colon) return true;
  }
  return false;
}

File readFile(const Passage& text) { return FileReader(text, Role::Whole).read(); }
File readGaps(std::string_view text) { return FileReader(text, Role::Gaps).read(); }
File readCopy(std::string_view text, const File& sheet) {
  return FileReader(text, Role::Copy, sheet).read();
}

} // namespace lambdam::elsa
