// Interned names: each spelling is stored once, so names compare and hash as integers.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace funarg {

class Name {
 public:
  Name() = default;  // The empty name, which an anonymous function has.
  explicit Name(std::string_view text);
  // The name whose `index()` this is.
  static Name at(std::uint32_t index) {
    Name name;
    name.index_ = index;
    return name;
  }

  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] std::uint32_t index() const { return index_; }
  [[nodiscard]] bool empty() const { return index_ == 0; }
  bool operator==(const Name&) const = default;

  // A name with the same text, which no program can write and so equals none of the user's.
  [[nodiscard]] Name made_up() const { return at(index_ | made_up_bit); }
  [[nodiscard]] bool is_made_up() const { return (index_ & made_up_bit) != 0; }

  // Hygiene needs names that read alike and yet differ. The same number gives the same variant.
  [[nodiscard]] Name variant(std::uint32_t number) const;
  // The name that a program gets by writing this one's text.
  [[nodiscard]] Name as_written() const;

 private:
  static constexpr std::uint32_t made_up_bit = 1U << 31U;

  std::uint32_t index_ = 0;
};

// The first of `base_1`, `base_2`, … that is not `taken`.
Name fresh_name(Name base, const std::function<bool(Name)>& taken);

}  // namespace funarg

template <>
struct std::hash<funarg::Name> {
  std::size_t operator()(funarg::Name name) const noexcept { return name.index(); }
};
