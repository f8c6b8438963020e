#pragma once

#include "equivalence/change.hpp"

namespace lambdam {

/// For each node, whether it is a μ whose name has exactly one use, a [α] on the same spine. Such a
/// μ and its [α] are *glue*: they only carry a wire past whatever lies between them.
std::vector<bool> findGlue(const Object& object);

/// One constructor of a spine.
struct Frame {
  Kind kind = Kind::Var;
  bool glue = false;
  /// Its identity, which changes keep: its node in the object that it was read from.
  Index id = noIndex;
  /// The frame of this spine that binds the variable or name it uses, or noIndex.
  Index use = noIndex;
};

class SpineReader;

/// A spine without its arguments, of which only the binders that they need are known. It is all
/// that the axioms other than ρ look at, and far cheaper to change than an object.
struct Spine {
  const SpineReader* reader = nullptr;
  /// The frames that are not glue have the ids `root` … `root + span` − 1.
  Index root = 0;
  Index span = 0;
  Index nextId = 0;
  std::vector<Frame> frames;

  Index size() const { return static_cast<Index>(frames.size()); }
  const Frame& operator[](Index at) const { return frames[at]; }
  bool is(Index at, Kind kind) const { return at < size() && frames[at].kind == kind; }
  bool isGlueMu(Index at) const { return is(at, Kind::Mu) && frames[at].glue; }
  /// The position of a frame, or noIndex.
  Index find(Index id) const;
  /// The first position after `at` whose frame needs the binder at `at`, or size().
  Index firstUser(Index at) const;
  /// Whether the frame at `user`, or one of its arguments, mentions the binder at `binder`.
  bool needs(Index user, Index binder) const;
  /// Whether nothing in `middle` … `last` − 1 needs a binder in `first` … `middle` − 1.
  bool independent(Index first, Index middle, Index last) const;
  /// For each position, where the chain of its wire starts: the [α] that is not glue, or noIndex
  /// for the chain from the top of a term. A chain ends in the head or in a μ that is not glue.
  std::vector<Index> chainStarts() const;

  void apply(const Change& change);
  /// Equal for spines that differ only in the ids of their glue.
  std::uint64_t hash() const;
};

/// Reads the spines of an object, which must outlive it, as it must outlive them.
class SpineReader {
public:
  explicit SpineReader(const Object& object);

  const Object& object() const { return object_; }
  /// The spine whose top is `root`: node 0, or a node that follows a variable.
  Spine at(Index root) const;
  /// The binders of its own spine that the arguments of `node` mention, in order.
  std::span<const Index> argumentNeeds(Index node) const;

private:
  const Object& object_;
  std::vector<bool> glue_;
  std::vector<Index> firstNeed_;
  std::vector<Index> needs_;
};

/// The top of the spine through `node`.
Index spineRoot(const Object& object, Index node);

/// `right`, with the ids that its frames have in `left`. `partner` gives the left node for each
/// right node that is neither glue nor a [α].
Spine withIdsOf(const Spine& left, Spine right, const std::vector<Index>& partner);

} // namespace lambdam
