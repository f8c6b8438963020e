#pragma once

#include "core/builder.hpp"
#include "core/calculus.hpp"

namespace lambdam {

/// One use of an axiom, as a change to a spine. Every axiom but θ and ρ exchanges two adjacent
/// runs of the spine's constructors, each of which takes its arguments along.
struct Change {
  enum class Action : std::uint8_t {
    /// The runs `first` … `middle` − 1 and `middle` … `last` − 1 change places.
    Exchange,
    /// t becomes μα.[α]t at `first`, and back.
    AddTheta,
    DropTheta,
    /// c{α\β} becomes [β]μα.c at `first`, and back.
    AddRho,
    DropRho,
  };
  /// Which run of an exchange a reader sees as moving.
  enum class Mover : std::uint8_t { Upper, Lower, Both };

  Axiom axiom = Axiom::Theta;
  Action action = Action::Exchange;
  Mover mover = Mover::Both;
  Index first = 0;
  Index middle = 0;
  Index last = 0;
  /// For ρ, in the object without the renaming: β, and those of its uses that are α with it.
  Use name;
  std::vector<Index> renamed;
};

/// The change that undoes `change`.
Change inverse(Change change);
/// Appends to `path` the changes that undo `other`.
void appendInverse(std::vector<Change>& path, const std::vector<Change>& other);
/// A change whose places count from the top of a spine, for that spine at `root`.
Change shifted(Change change, Index root);

/// Whether [α]μβ stands at `node`.
inline bool isRenaming(const Object& object, Index node) {
  return object.kind(node) == Kind::Named && object.kind(node + 1) == Kind::Mu;
}
/// The change that applies ρ to the renaming [β]μα at `node`.
Change dropRenaming(Axiom axiom, const Object& object, Index node);

Rewritten applyChange(const Object& object, const Change& change);

/// The constructors that the change moves or removes. For those of its result, ask of its inverse.
std::vector<Index> movedNodes(const Change& change);

} // namespace lambdam
