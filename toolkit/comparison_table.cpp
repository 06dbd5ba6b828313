#include "toolkit/comparison_table.hpp"

#include <range/v3/algorithm/any_of.hpp>

#include "support/text.hpp"

namespace funarg {
namespace {

Table::Cell verdict(const Comparison::Row& row) {
  if (row.agrees) return {"✓ right", Tone::good};
  // Lazy evaluation means something else on purpose, and a limit is no wrong answer.
  const bool is_excused = row.result.engine->order || row.result.outcome.reached_limit();
  return {is_excused ? "✗ differs" : "✗ wrong", Tone::bad};
}

}  // namespace

Table comparison_table(const Comparison& comparison) {
  constexpr std::size_t longest_output = 30;
  const bool prints =
      ranges::any_of(comparison.rows, [](const auto& row) { return !row.result.output.empty(); });
  Table table{{"engine", "result"}};
  if (prints) table.headings.emplace_back("output");
  table.headings.emplace_back("verdict");
  for (const Comparison::Row& row : comparison.rows) {
    std::vector<Table::Cell> cells{{row.result.engine->name}, {summary(row.result.outcome)}};
    if (prints) cells.push_back({quote_string(shorten(row.result.output, longest_output))});
    cells.push_back(verdict(row));
    table.rows.push_back({std::move(cells), row.why});
  }
  return table;
}

}  // namespace funarg
