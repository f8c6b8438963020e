#include "reduction/de_bruijn.hpp"

#include "core/characters.hpp"
#include "kinds/fields.hpp"
#include "kinds/index_reader.hpp"
#include "kinds/lambda_start.hpp"
#include "kinds/samples.hpp"
#include "kinds/table.hpp"

namespace lambdam {
namespace {

/// The most λs that stand above one node.
std::size_t lambdaDepth(const Object& term) {
  std::size_t depth = 0;
  std::size_t deepest = 0;
  walk(
      term, 0,
      [&](Index node, Index) {
        if (term.kind(node) == Kind::Lambda) deepest = std::max(deepest, ++depth);
      },
      [&](Index node, Index) {
        if (term.kind(node) == Kind::Lambda) --depth;
      });
  return deepest;
}

/// The index that has so many before it in the text.
std::string indexCalled(std::size_t before) {
  constexpr std::array ordinals{"first", "second",  "third",  "fourth", "fifth",
                                "sixth", "seventh", "eighth", "ninth",  "tenth"};
  return before < ordinals.size() ? "The " + std::string(ordinals[before]) + " index"
                                  : "Index number " + std::to_string(before + 1) + " from the left";
}

/// Write a λ-term with de Bruijn indices.
class DeBruijnQuestion final : public Question {
public:
  explicit DeBruijnQuestion(const Brief& brief) : Question(brief.setting) {
    start_ = give(brief, SheetField::Start, "Term").object;
    requireLambdaStart(brief, start_);
    const std::optional<Passage>& from = brief.written[SheetField::From];
    first_ = from && readOneOf(*from, {"0", "1"}) == "1" ? 1 : 0;
  }

  Prose terms() const override {
    Prose said = "Write it with de Bruijn indices, in which the nearest " + maths("λ") + " is " +
                 std::to_string(first_) + ".";
    if (some(start_.nodes(), [](const Node& node) { return node.use.isFree(); }))
      said += " Free variables keep their spelling.";
    if (!alphaEquivalent(start_, shownStart())) said += " Write out its names and numerals.";
    return said;
  }

  Cell mark(Reply& reply) const override {
    constexpr std::size_t digits = 10;
    IndexedTerm given;
    try {
      given = readIndices(reply.text(), setting().scope(),
                          {first_, first_ + lambdaDepth(start_) <= digits});
    } catch (const Error&) {
      if (isStartAgain(reply)) return withoutIndices();
      throw;
    }
    const bool isRight = alphaEquivalent(given.object, start_);
    if (!isRight && isStartAgain(reply)) return withoutIndices();
    reply.warnings = given.warnings;
    if (!isRight) refuseJoinedIndex(given.object);
    if (!isRight) return graded(Grade::Wrong, fault(given));
    if (given.hasNamedBinder) return withoutIndices();
    if (given.hasDefinition)
      return graded(Grade::Unfinished, "This is the term, but a name is still to be written out.");
    return graded(Grade::Solved);
  }

  Solution solve(Progress /*progress*/) const override {
    std::string text = toDeBruijn(start_, first_);
    if (lambdaDepth(start_) > 0) return answered(std::move(text));
    return {Solvability::Trivial, "The term has no λ, so it is its own answer.", std::move(text)};
  }

  Practice practice(Chooser& chooser) const override {
    const std::string_view free = chooser.below(3) == 0 ? "f" : "";
    for (;;) {
      const Object term = randomTerm(chooser, {.free = free, .binders = "xyz"});
      const auto isOuter = [](Index index) { return index != noIndex && index > 0; };
      if (some(deBruijnIndices(term), isOuter))
        return {{"start " + print(term), "from " + std::to_string(first_)}};
    }
  }

private:
  static Cell withoutIndices() {
    return graded(Grade::Unfinished,
                  "This is still the term with its variables. Take the variable off each λ, and "
                  "put an index in place of each bound variable.");
  }

  /// Whether it is the start in the ordinary notation, where digits would be numerals.
  bool isStartAgain(Reply& reply) const try {
    const bool isSame = alphaEquivalent(reply.object().object, start_);
    reply.warnings.clear();
    return isSame;
  } catch (const Error&) {
    return false;
  }

  /// To the lexer f0 is one variable. Where the term has f and no f0, a space was left out.
  void refuseJoinedIndex(const Object& given) const {
    std::unordered_set<std::string_view> free;
    for (const Node& node : start_.nodes())
      if (node.use.isFree()) free.insert(spelling(node.use.symbol()));
    for (const Node& node : given.nodes()) {
      if (!node.use.isFree()) continue;
      const std::string_view word = spelling(node.use.symbol());
      const std::string_view stem = word.substr(0, word.find_last_not_of("0123456789") + 1);
      if (!free.contains(word) && free.contains(stem))
        throw Error(ErrorCode::Syntax, shortened(word) + " reads as one variable. Put a space " +
                                           "between " + shortened(stem) + " and the index.");
    }
  }

  /// The shape comes first, since indices mean nothing under the wrong λs.
  Prose fault(const IndexedTerm& given) const {
    const Object& term = given.object;
    for (Index node = 0; node < start_.size(); ++node)
      if (term.kind(node) != start_.kind(node))
        return "The shape is not that of the term, which has " + excerpt(start_, node) +
               " where this has " + describeKind(term.kind(node)) +
               ". Check the λs and the brackets.";
    if (const std::optional<Index> other = miscountedFrom(given))
      return "These indices count from " + std::to_string(*other) + ". Here they count from " +
             std::to_string(first_) + ".";
    const Index node = commonPrefix(term, start_);
    const auto index = std::find_if(given.indices.begin(), given.indices.end(),
                                    [&](const auto& each) { return each.first == node; });
    const Prose meant = excerpt(start_, node);
    const bool isFree = start_[node].use.isFree();
    if (index == given.indices.end())
      return isFree ? "The term has the free variable " + meant + " where this has " +
                          (term[node].use.isFree() ? excerpt(term, node) : "a bound one") + "."
                    : "An index must stand for " + meant + ", which is bound there.";
    const std::string which = indexCalled(static_cast<std::size_t>(index - given.indices.begin())) +
                              ", " + std::to_string(index->second) + ",";
    if (isFree) return which + " stands for " + meant + ", which is free and keeps its spelling.";
    return which + " is off. It stands for " + meant + ": count the λs from there out to its own.";
  }

  /// Where all would be right if the count began with the other number: that number. One index
  /// alone shows no such habit.
  std::optional<Index> miscountedFrom(const IndexedTerm& given) const {
    const Index other = 1 - first_;
    const std::vector<Index> meant = deBruijnIndices(start_);
    const auto isShifted = [&](const auto& each) {
      return meant[each.first] != noIndex && each.second == meant[each.first] + other;
    };
    if (given.indices.size() < 2 || !every(given.indices, isShifted)) return std::nullopt;
    return other;
  }

  Object start_;
  Index first_ = 0;
};

} // namespace

QuestionPointer askDeBruijn(const Brief& brief) {
  return std::make_unique<DeBruijnQuestion>(brief);
}

} // namespace lambdam
