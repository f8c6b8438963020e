#include "core/printer.hpp"
#include "core/spelling.hpp"
#include "kinds/samples.hpp"
#include "kinds/slips.hpp"
#include "kinds/table.hpp"

namespace lambdam {
namespace {

/// Are two objects the same up to the spelling of what is bound?
class AlphaQuestion final : public Question {
public:
  explicit AlphaQuestion(const Brief& brief) : Question(brief.setting) {
    first_ = give(brief, SheetField::Start, "First").object;
    second_ = give(brief, SheetField::Other, "Second").object;
  }

  Prose terms() const override { return "Are the two α-equivalent? Answer yes or no."; }

  Cell mark(Reply& reply) const override {
    const std::string said = reply.words();
    const bool saysYes = isSameName(said, "yes") || isSameName(said, "true");
    if (!saysYes && !isSameName(said, "no") && !isSameName(said, "false")) {
      if (isCopyOf(first_, reply))
        return graded(Grade::Unfinished, "This is the term itself. Answer yes or no.");
      reply.document().source().refuse(reply.body(), "The answer is yes or no.");
    }
    if (saysYes == alphaEquivalent(first_, second_)) return graded(Grade::Solved);
    return graded(Grade::Wrong,
                  saysYes ? difference()
                          : "For each variable, compare which binder it belongs to, and not how "
                            "it is spelt.");
  }

  Solution solve(Progress /*progress*/) const override {
    return answered(alphaEquivalent(first_, second_) ? "yes" : "no");
  }

  Practice practice(Chooser& chooser) const override {
    for (;;) {
      const Object first = randomTerm(chooser, {.free = "xy", .binders = "xyz"});
      const std::string text = print(first);
      // Renamed with care it stays equivalent. Renamed letter by letter it may not.
      Object renamed = first;
      for (Index node = 0; node < first.size(); ++node)
        if (binds(first.kind(node)))
          renamed.setHint(node, intern(std::string_view("xyzw").substr(chooser.below(4), 1)));
      std::string other = print(renamed);
      const std::size_t at = other.find_first_of("xyzw", chooser.below(other.size()));
      if (chooser.below(2) == 0 && at != std::string::npos) other[at] = "xyz"[chooser.below(3)];
      if (other != text && text.find("λ") != std::string::npos)
        return {{"start " + text, "other " + other}};
    }
  }

private:
  Prose difference() const {
    const Index node = commonPrefix(first_, second_);
    const Node& one = first_[node];
    const Node& other = second_[node];
    if (one.kind != other.kind || one.use == other.use)
      return "The first has " + excerpt(first_, node) + " where the second has " +
             excerpt(second_, node) + ".";
    return "Where the first has " + occurrence(first_, node) + ", the second has " +
           occurrence(second_, node) + ".";
  }

  static Prose occurrence(const Object& object, Index node) {
    const Use use = object[node].use;
    if (use.isFree()) return "the free " + maths(spelling(use.symbol()));
    return "the " + maths(spelling(object[use.binder()].hint)) + " that is bound in " +
           excerpt(object, use.binder());
  }

  Object first_;
  Object second_;
};

} // namespace

QuestionPointer askAlpha(const Brief& brief) { return std::make_unique<AlphaQuestion>(brief); }

} // namespace lambdam
