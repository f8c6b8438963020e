#include "equivalence/partition.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace lambdam {

Partition::Partition(const Graph& left, const Graph& right) {
  const auto size = static_cast<Index>(left.colours.size());
  assert(right.colours.size() == size);
  sides_[0].graph = &left;
  sides_[1].graph = &right;
  for (Side& side : sides_) {
    side.order.resize(size);
    std::iota(side.order.begin(), side.order.end(), 0);
    side.position = side.order;
    side.cell.resize(size);
    side.signature.resize(size);
  }
  cells_.push_back({0, size, noIndex, false});
}

bool Partition::start() {
  enqueue(0);
  for (Side& side : sides_)
    for (const Index vertex : side.order) touch(side, vertex, side.graph->colours[vertex]);
  if (!refine()) return false;
  // Twins that are then paired in the order of the text need no moving.
  for (Side& side : sides_) {
    for (const Cell& cell : cells_)
      std::sort(side.order.begin() + cell.begin, side.order.begin() + cell.end);
    for (Index at = 0; at < side.order.size(); ++at) side.position[side.order[at]] = at;
  }
  return true;
}

bool Partition::individualise(Index left, Index right) {
  assert(isCandidate(left, right));
  touch(sides_[0], left, 0);
  touch(sides_[1], right, 0);
  return refine();
}

std::span<const Index> Partition::candidates(Index left) const {
  const Cell& cell = cells_[sides_[0].cell[left]];
  return std::span(sides_[1].order).subspan(cell.begin, cell.end - cell.begin);
}

std::span<const Index> Partition::rivals(Index left) const {
  const Cell& cell = cells_[sides_[0].cell[left]];
  return std::span(sides_[0].order).subspan(cell.begin, cell.end - cell.begin);
}

void Partition::undo(std::size_t mark) {
  for (; cells_.size() > mark; cells_.pop_back()) {
    const Cell& cell = cells_.back();
    cells_[cell.parent].end = cell.end;
    for (Side& side : sides_)
      for (Index at = cell.begin; at < cell.end; ++at) side.cell[side.order[at]] = cell.parent;
  }
}

void Partition::touch(Side& side, Index vertex, std::uint64_t hash) {
  if (side.signature[vertex] == 0) side.touched.push_back(vertex);
  side.signature[vertex] += mixHash(hash, 1) | 1U;
}

void Partition::enqueue(Index cell) {
  if (!cells_[cell].queued) queue_.push_back(cell);
  cells_[cell].queued = true;
}

bool Partition::refine() {
  bool balanced = splitTouched();
  while (!queue_.empty()) {
    Cell& splitter = cells_[queue_.back()];
    queue_.pop_back();
    splitter.queued = false;
    if (!balanced) continue;
    for (Side& side : sides_)
      for (Index at = splitter.begin; at < splitter.end; ++at)
        for (const Arc& arc : side.graph->arcsOf(side.order[at])) {
          touch(side, arc.to, arc.label);
          ++work_;
        }
    balanced = splitTouched();
  }
  return balanced;
}

bool Partition::splitTouched() {
  const auto key = [](const Side& side, Index vertex) {
    return std::pair(side.cell[vertex], side.signature[vertex]);
  };
  for (Side& side : sides_)
    std::sort(side.touched.begin(), side.touched.end(),
              [&](Index a, Index b) { return key(side, a) < key(side, b); });
  const Side& left = sides_[0];
  const Side& right = sides_[1];
  const bool balanced = std::equal(left.touched.begin(), left.touched.end(), right.touched.begin(),
                                   right.touched.end(),
                                   [&](Index a, Index b) { return key(left, a) == key(right, b); });
  for (std::size_t from = 0, to = 0; balanced && from < left.touched.size(); from = to) {
    const Index cell = left.cell[left.touched[from]];
    while (to < left.touched.size() && left.cell[left.touched[to]] == cell) ++to;
    splitCell(cell, from, to);
  }
  for (Side& side : sides_) {
    for (const Index vertex : side.touched) side.signature[vertex] = 0;
    side.touched.clear();
  }
  return balanced;
}

/// Carves a new cell off the end of `cell` for each signature among its touched vertices.
void Partition::splitCell(Index cell, std::size_t from, std::size_t to) {
  const auto sizeOf = [&](Index part) { return cells_[part].end - cells_[part].begin; };
  const auto signatureAt = [&](std::size_t at) {
    return sides_[0].signature[sides_[0].touched[at]];
  };
  const auto firstNew = static_cast<Index>(cells_.size());
  for (std::size_t next = from; from < to; from = next) {
    while (next < to && signatureAt(next) == signatureAt(from)) ++next;
    const auto count = static_cast<Index>(next - from);
    if (count == sizeOf(cell)) break;
    const Index end = cells_[cell].end;
    for (Side& side : sides_)
      for (Index taken = 0; taken < count; ++taken) {
        const Index vertex = side.touched[from + taken];
        const Index displaced = side.order[end - 1 - taken];
        std::swap(side.order[side.position[vertex]], side.order[end - 1 - taken]);
        std::swap(side.position[vertex], side.position[displaced]);
        side.cell[vertex] = static_cast<Index>(cells_.size());
      }
    cells_[cell].end = end - count;
    cells_.push_back({end - count, end, cell, false});
  }

  // Once a cell has been a splitter, its largest part tells nothing that the others do not.
  Index largest = cell;
  if (!cells_[cell].queued)
    for (Index part = firstNew; part < cells_.size(); ++part)
      if (sizeOf(part) > sizeOf(largest)) largest = part;
  if (largest != cell) enqueue(cell);
  for (Index part = firstNew; part < cells_.size(); ++part)
    if (part != largest) enqueue(part);
}

} // namespace lambdam
