// A vector that has room for its first few items inside itself. Most frames and functions hold only
// one or two, and so take one allocation and not two.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "support/memory.hpp"

namespace funarg {

template <class T, std::uint32_t inner_capacity>
class SmallVector {
 public:
  SmallVector() {}  // NOLINT(modernize-use-equals-default): that would zero the room.
  SmallVector(const SmallVector&) = delete;
  SmallVector& operator=(const SmallVector&) = delete;
  ~SmallVector() { release(); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* data() const { return items_; }
  [[nodiscard]] T* begin() const { return items_; }
  [[nodiscard]] T* end() const { return items_ + size_; }
  T& operator[](std::size_t index) const { return items_[index]; }

  template <class... Arguments>
  T& emplace_back(Arguments&&... arguments) {
    if (size_ == capacity_) [[unlikely]]
      grow();
    return *new (items_ + size_++) T{std::forward<Arguments>(arguments)...};
  }

 private:
  [[gnu::noinline]] void grow() {
    T* moved = Metered<T>().allocate(std::size_t{2} * capacity_);
    std::uninitialized_move(begin(), end(), moved);
    release();
    items_ = moved;
    capacity_ *= 2;
  }

  void release() {
    std::destroy(begin(), end());
    if (capacity_ != inner_capacity) Metered<T>().deallocate(items_, capacity_);
  }

  T* items_ = reinterpret_cast<T*>(&room_);
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = inner_capacity;
  // NOLINTNEXTLINE(bugprone-sizeof-expression): T may well be a pointer.
  alignas(T) std::array<std::byte, inner_capacity * sizeof(T)> room_;
};

}  // namespace funarg
