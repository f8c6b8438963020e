#include "equivalence/spine.hpp"

#include <algorithm>
#include <unordered_map>

namespace lambdam {

std::vector<bool> findGlue(const Object& object) {
  std::vector<bool> glue(object.size());
  std::vector<bool> used(object.size());
  Index root = 0;
  for (Index node = 0; node < object.size(); ++node) {
    const Use use = object[node].use;
    if (use.isBound() && object.kind(use.binder()) == Kind::Mu) {
      const Index mu = use.binder();
      glue[mu] = !used[mu] && mu >= root && object.kind(node) == Kind::Named;
      used[mu] = true;
    }
    if (object.kind(node) == Kind::Var) root = node + 1;
  }
  return glue;
}

Index spineRoot(const Object& object, Index node) {
  while (node > 0 && object.kind(node - 1) != Kind::Var) --node;
  return node;
}

SpineReader::SpineReader(const Object& object)
    : object_(object), glue_(findGlue(object)), firstNeed_(object.size() + 1) {
  std::vector<Index> rootOf(object.size());
  // By the root of a spine: the frame whose argument is being read.
  std::vector<Index> owner(object.size());
  std::vector<std::pair<Index, Index>> pairs;
  const auto enter = [&](Index node, Index parent) {
    if (parent == noIndex) return;
    rootOf[node] = node == parent + 1 ? rootOf[parent] : node;
    if (node != parent + 1) owner[rootOf[parent]] = parent;
    const Use use = object[node].use;
    if (use.isBound() && use.binder() < rootOf[node])
      pairs.emplace_back(owner[rootOf[use.binder()]], use.binder());
  };
  walk(object, 0, enter, [](Index, Index) {});
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  for (const auto& [frame, binder] : pairs) {
    ++firstNeed_[frame + 1];
    needs_.push_back(binder);
  }
  for (Index node = 0; node < object.size(); ++node) firstNeed_[node + 1] += firstNeed_[node];
}

std::span<const Index> SpineReader::argumentNeeds(Index node) const {
  return std::span(needs_).subspan(firstNeed_[node], firstNeed_[node + 1] - firstNeed_[node]);
}

Spine SpineReader::at(Index root) const {
  Spine spine{this, root, object_.head(root) + 1 - root, object_.size(), {}};
  spine.frames.reserve(spine.span);
  for (Index node = root; node < root + spine.span; ++node) {
    const Use use = object_[node].use;
    const Index binder = use.isBound() && use.binder() >= root ? use.binder() : noIndex;
    const bool glue = glue_[node] || (binder != noIndex && glue_[binder]);
    spine.frames.push_back({object_.kind(node), glue, node, binder});
  }
  return spine;
}

Index Spine::find(Index id) const {
  for (Index at = 0; at < size(); ++at)
    if (frames[at].id == id) return at;
  return noIndex;
}

Index Spine::firstUser(Index at) const {
  Index user = at + 1;
  while (user < size() && !needs(user, at)) ++user;
  return user;
}

bool Spine::needs(Index user, Index binder) const {
  const Index id = frames[binder].id;
  if (frames[user].use == id) return true;
  if (frames[user].glue || frames[binder].glue) return false;
  const std::span<const Index> needed = reader->argumentNeeds(frames[user].id);
  return std::binary_search(needed.begin(), needed.end(), id);
}

bool Spine::independent(Index first, Index middle, Index last) const {
  for (Index binder = first; binder < middle; ++binder) {
    if (!binds(frames[binder].kind)) continue;
    for (Index user = middle; user < last; ++user)
      if (needs(user, binder)) return false;
  }
  return true;
}

std::vector<Index> Spine::chainStarts() const {
  std::vector<Index> starts(size(), noIndex);
  std::unordered_map<Index, Index> suspended;
  Index start = noIndex;
  for (Index at = 0; at < size(); ++at) {
    if (is(at, Kind::Named)) start = frames[at].glue ? suspended[frames[at].use] : at;
    if (isGlueMu(at)) suspended[frames[at].id] = start;
    starts[at] = start;
  }
  return starts;
}

void Spine::apply(const Change& change) {
  const auto first = frames.begin() + change.first;
  if (change.action == Change::Action::Exchange) {
    std::rotate(first, frames.begin() + change.middle, frames.begin() + change.last);
  } else if (change.action == Change::Action::DropTheta) {
    frames.erase(first, first + 2);
  } else {
    frames.insert(first, {{Kind::Mu, true, nextId}, {Kind::Named, true, nextId + 1, nextId}});
    nextId += 2;
  }
}

std::uint64_t Spine::hash() const {
  // Glue is known by the position of its μ. The table is kept, since a search hashes every state.
  thread_local std::vector<Index> positionOf;
  const Index firstNew = reader->object().size();
  const auto slot = [&](Index id) { return id < firstNew ? id - root : span + (id - firstNew); };
  if (positionOf.size() < slot(nextId)) positionOf.resize(slot(nextId));
  std::uint64_t hash = 0;
  for (Index at = 0; at < size(); ++at) {
    const Frame& frame = frames[at];
    if (isGlueMu(at)) positionOf[slot(frame.id)] = at;
    const Index mu = frame.kind == Kind::Mu ? frame.id : frame.use;
    hash = mixHash(hash, frame.glue ? ~std::uint64_t{positionOf[slot(mu)]} : frame.id);
  }
  return hash;
}

Spine withIdsOf(const Spine& left, Spine right, const std::vector<Index>& partner) {
  const std::vector<Index> leftStarts = left.chainStarts();
  const std::vector<Index> rightStarts = right.chainStarts();
  std::vector<Index> ids(right.size());
  Index nextId = left.nextId;
  for (Index at = 0; at < right.size(); ++at) {
    const Frame& frame = right[at];
    if (frame.glue) {
      ids[at] = nextId++;
    } else if (frame.kind != Kind::Named) {
      ids[at] = partner[frame.id];
      // The [α] that starts a chain is known by the frame that ends it.
      if ((frame.kind == Kind::Mu || frame.kind == Kind::Var) && rightStarts[at] != noIndex)
        ids[rightStarts[at]] = left.root + leftStarts[ids[at] - left.root];
    }
  }
  for (Frame& frame : right.frames) {
    frame.id = ids[frame.id - right.root];
    if (frame.use != noIndex) frame.use = ids[frame.use - right.root];
  }
  return {left.reader, left.root, left.span, nextId, std::move(right.frames)};
}

} // namespace lambdam
