#pragma once

#include "core/builder.hpp"
#include "documents/rulebook.hpp"

/// The left sides of a text's own rules.
namespace lambdam {

/// Work on own rules, in nodes. Each task has an allowance that grows with its object, and takes
/// what it needs beyond that from a reserve that all tasks share.
class Meter {
public:
  /// `reserve` must outlive it.
  Meter(std::uint64_t allowance, std::uint64_t& reserve, const char* complaint)
      : allowance_(allowance), reserve_(reserve), complaint_(complaint) {}

  /// Throws RulesLimit.
  void spend(std::uint64_t nodes) {
    if (nodes <= allowance_)
      allowance_ -= nodes;
    else
      overdraw(nodes);
  }

private:
  void overdraw(std::uint64_t nodes);

  std::uint64_t allowance_;
  std::uint64_t& reserve_;
  const char* complaint_;
};

/// What the words of a pattern stand for in an object.
struct Match {
  /// Consecutive subobjects. For a context, the one that it makes, and its hole.
  struct Value {
    Index from = 0;
    Index to = 0;
    Index hole = noIndex;
  };
  /// By piece of the left side, by metavariable, and by letter.
  std::vector<Value> pieces;
  std::vector<Value> values;
  std::vector<Use> letters;
};

/// Matches patterns in one object. Its recursion follows the pattern, and never the object.
class Matcher {
public:
  /// Gives whether to stop.
  using Visitor = std::function<bool(const Match&)>;

  Matcher(const Rulebook& book, const Object& object, Meter& meter)
      : book_(book), in_(object), meter_(meter) {}

  /// Finds out where the text's contexts may go, in the subobject at `root`. That must come before
  /// any use of them there.
  void surveyContexts(Index root);
  /// Visits the matches at `node` in a fixed order, and gives whether the visitor stopped it.
  bool visitMatches(const Pattern& pattern, Index node, const Visitor& visit);
  /// Where a context of that kind from `root` may have its hole, in pre-order. If there are
  /// `targets`, some holes that are none of those may be left out.
  std::vector<Index> holesOf(const PatternPiece& context, Index root,
                             std::span<const Index> targets = {});

private:
  /// A production at some node: its piece that leads on stands at `node`.
  struct Lead {
    const PatternPiece* piece;
    Index node;
  };
  struct Leads {
    Index from = 0;
    Index to = 0;
    /// The last search that came here.
    Index search = 0;
  };

  bool matchFrom(Index at);
  bool matchConstructor(Index at, Index node);
  bool matchContext(Index at, Index node);
  bool isCopyOf(const Object& term, Index node);
  bool hasSort(Index node, Sort sort) const;
  Index lastHole(Way way, Index root);
  Leads& leadsAt(Index grammar, Index node);

  bool meetsGuards();
  bool meets(const Guard& guard);
  std::span<const Index> usesOf(Index binder);
  template <class IsCounted>
  std::size_t countNodes(Match::Value value, IsCounted isCounted);
  std::size_t countLetter(Index letter, Match::Value value);

  const Rulebook& book_;
  const Object& in_;
  Meter& meter_;
  const Pattern* pattern_ = nullptr;
  const Visitor* visit_ = nullptr;
  Match match_;

  Index surveyed_ = 0;
  Index searches_ = 0;
  std::vector<Lead> leads_;
  std::vector<Leads> leadsAt_;

  // These are made when they are first needed.
  /// The occurrences of each binder in turn, and where those of a node begin.
  std::vector<Index> uses_;
  std::vector<Index> firstUse_;
  /// For each node, the end of its spine.
  std::vector<Index> heads_;
  std::optional<std::vector<Index>> plainRedexes_;
};

/// `object` with the right side of the rule in place of its `match` at `node`. Throws SizeLimit.
Rewritten rewrite(const Object& object, Index node, const Pattern& rule, const Match& match,
                  std::size_t maxNodes);

} // namespace lambdam
