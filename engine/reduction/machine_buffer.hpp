#pragma once

#include <cstddef>
#include <memory>

namespace lambdam::machine {

/// An array that, unlike a vector, is not initialised, so its unused part costs no memory.
template <class Element>
class Buffer {
public:
  Buffer() = default;
  explicit Buffer(std::size_t size) : elements_(new Element[size]), size_(size) {}

  Element* begin() const { return elements_.get(); }
  Element* end() const { return begin() + size_; }
  std::size_t size() const { return size_; }

private:
  std::unique_ptr<Element[]> elements_;
  std::size_t size_ = 0;
};

} // namespace lambdam::machine
