#include "toolkit/comparison_table.hpp"

#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/view/transform.hpp>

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

Table statistics_table(const Comparison& comparison, const std::string& title) {
  Table table{{title}};
  for (const Figure& figure : comparison.rows.at(0).result.statistics)
    table.headings.emplace_back(figure.name);
  for (const Comparison::Row& row : comparison.rows) {
    std::vector<Table::Cell> cells{{row.result.engine->name}};
    for (const Figure& figure : row.result.statistics)
      cells.push_back({figure.count ? std::to_string(*figure.count) : "-"});
    table.rows.push_back({std::move(cells)});
  }
  return table;
}

Table empty_matrix(const std::vector<const Engine*>& engines) {
  const auto names = engines | ranges::views::transform(&Engine::name);
  Table table{{"program", "specified"}};
  table.headings.insert(table.headings.end(), names.begin(), names.end());
  return table;
}

Table::Row matrix_row(const std::string& program, const Comparison& comparison) {
  constexpr std::size_t widest = 16;
  const auto briefly = [](const Outcome& outcome) {
    return outcome.error ? std::string(spelling(outcome.error->kind))
                         : shorten(outcome.value, widest);
  };
  const std::string specified = briefly(comparison.specified.outcome);
  Table::Row cells{{{program}, {specified}}};
  for (const Comparison::Row& row : comparison.rows) {
    const bool only_output = row.result.outcome.value == comparison.specified.outcome.value &&
                             briefly(row.result.outcome) == specified;
    cells.cells.push_back(
        row.agrees ? Table::Cell{"✓", Tone::good}
                   : Table::Cell{"✗ " + (only_output ? "output" : briefly(row.result.outcome)),
                                 Tone::bad});
  }
  return cells;
}

}  // namespace funarg
