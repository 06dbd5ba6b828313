#include "rewriting/names/changes.hpp"

#include <range/v3/algorithm/all_of.hpp>

#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

const Node& statement_at(const TraceLine& line, std::size_t index) {
  return *line.program->as<Block>()->statements[index];
}

std::string key_of(const TraceLine& line, std::size_t index) {
  return index < line.store_size ? statement_at(line, index).as<Def>()->variable.name.text() : "";
}

bool differ_only_in(std::size_t index, const Node& before, const Node& after) {
  if (before.form().index() != after.form().index()) return false;
  for (std::size_t i = 0;; ++i) {
    const Term* old_part = child(before.form(), i);
    const Term* new_part = child(after.form(), i);
    if (!old_part || !new_part) return old_part == new_part;
    if (i != index && print_term(**old_part) != print_term(**new_part)) return false;
  }
}

// Follows the way to the redex for as long as all that is beside it has stayed.
Path place_of_change(const TraceLine& before, const TraceLine& after, std::size_t index) {
  const Path& way = before.redex.value();
  const Node* old_part = &statement_at(before, way[0]);
  const Node* new_part = &statement_at(after, index);
  Path place{index};
  for (const std::size_t next : std::span(way).subspan(1)) {
    if (!differ_only_in(next, *old_part, *new_part)) break;
    old_part = child(old_part->form(), next)->get();
    new_part = child(new_part->form(), next)->get();
    place.push_back(next);
  }
  return place;
}

}  // namespace

LineTexts texts_of(const TraceLine& line) {
  LineTexts texts;
  for (std::size_t i = 0; i <= line.store_size; ++i)
    texts[key_of(line, i)] = print_term(statement_at(line, i));
  return texts;
}

bool look_alike(const LineTexts& before, const LineTexts& after) {
  return ranges::all_of(after, [&](const auto& entry) {
    return !before.contains(entry.first) || before.at(entry.first) == entry.second;
  });
}

std::vector<Path> results_of_step(const TraceLine& before, const TraceLine& after) {
  const std::string where = key_of(before, before.redex.value()[0]);
  const bool jumps = after.rule == Rule::break_ || after.rule == Rule::return_;
  std::map<std::string, const Node*> earlier;
  for (std::size_t i = 0; i < before.store_size; ++i)
    earlier[key_of(before, i)] = &statement_at(before, i);
  std::vector<Path> results;
  for (std::size_t i = 0; i <= after.store_size; ++i) {
    const std::string key = key_of(after, i);
    if (key == where) {
      // Otherwise the redex was a statement that is done, and has left nothing in its place.
      Path place = place_of_change(before, after, i);
      if (jumps || place.size() == before.redex->size())
        results.insert(results.begin(), std::move(place));
    } else if (earlier.contains(key)) {
      if (print_term(*earlier.at(key)) != print_term(statement_at(after, i)))
        results.push_back({i, 0});
    } else if (!key.empty() && after.rule == Rule::store) {
      results.push_back({i});
    }
  }
  return results;
}

}  // namespace funarg
