#include "syntax/name.hpp"

#include <deque>
#include <unordered_map>

namespace funarg {
namespace {

struct NameTable {
  // A deque never moves its strings, so the keys of the map can point into them.
  std::deque<std::string> spellings{""};
  std::unordered_map<std::string_view, std::uint32_t> indices{{"", 0}};
  std::unordered_map<std::uint64_t, std::uint32_t> variants;
  std::unordered_map<std::uint32_t, std::uint32_t> originals;  // Of the variants.
};

NameTable& table() {
  static NameTable names;
  return names;
}

}  // namespace

Name::Name(std::string_view text) {
  auto& [spellings, indices, variants, originals] = table();
  if (const auto known = indices.find(text); known != indices.end()) {
    index_ = known->second;
    return;
  }
  index_ = static_cast<std::uint32_t>(spellings.size());
  indices.emplace(spellings.emplace_back(text), index_);
}

const std::string& Name::text() const { return table().spellings[index_ & ~made_up_bit]; }

Name Name::variant(std::uint32_t number) const {
  auto& [spellings, indices, variants, originals] = table();
  const std::uint32_t original = as_written().index_;
  const auto [known, is_new] = variants.try_emplace(std::uint64_t{original} << 32U | number,
                                                    static_cast<std::uint32_t>(spellings.size()));
  if (is_new) {
    spellings.push_back(text());
    originals.emplace(known->second, original);
  }
  return at(known->second);
}

Name Name::as_written() const {
  const auto found = table().originals.find(index_ & ~made_up_bit);
  return at(found == table().originals.end() ? index_ & ~made_up_bit : found->second);
}

Name fresh_name(Name base, const std::function<bool(Name)>& taken) {
  for (std::size_t suffix = 1;; ++suffix) {
    const Name candidate(base.text() + "_" + std::to_string(suffix));
    if (!taken(candidate)) return candidate;
  }
}

}  // namespace funarg
