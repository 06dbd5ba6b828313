// The definitions in one of the library's texts. A program uses few of them, so each is read only
// when it is wanted.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "syntax/datum.hpp"

namespace funarg::scheme {

class DefinitionIndex {
 public:
  // Each definition starts a line, and no other line starts with a bracket. Its places count from
  // the `origin`.
  DefinitionIndex(std::string_view text, std::uint32_t origin);

  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] bool has(const std::string& name) const { return texts_.contains(name); }
  [[nodiscard]] Datum read(const std::string& name) const;

 private:
  const char* start_;
  std::uint32_t origin_;
  std::vector<std::string> names_;
  std::unordered_map<std::string, std::string_view> texts_;
};

}  // namespace funarg::scheme
