// Markdown as a tree. Only its reader knows the library that parses it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace funarg {

struct MarkdownNode {
  std::string kind;                   // As CommonMark calls it: "heading", "code_block", "item".
  std::optional<std::string> text{};  // Of a leaf.
  std::optional<int> number{};        // A heading's level, or that of a list's first item.
  bool is_tight = false;              // A list that has no blank lines between its items.
  std::vector<MarkdownNode> parts{};
};

// With GitHub's tables.
MarkdownNode read_markdown(std::string_view markdown);

}  // namespace funarg
