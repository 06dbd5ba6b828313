#include "syntax/printing/datum_box.hpp"

#include <array>

#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/keywords.hpp"
#include "syntax/scheme/atoms.hpp"

namespace funarg::printing {

std::string atom_text(const Datum& atom) {
  if (atom.kind == Datum::Kind::character)
    return "#\\" + scheme::character_name(first_character(atom.text).code, false);
  return atom.kind == Datum::Kind::string ? quote_string(atom.text) : atom.text;
}

Box box_as_typed(const Datum& datum, const OwnBox& own_box) {
  check_stack();
  if (std::optional<Box> own = own_box(datum)) return std::move(*own);
  const bool is_vector = datum.kind == Datum::Kind::vector;
  if (datum.items.empty() && !datum.is_list() && !is_vector) return Box::atom(atom_text(datum));
  constexpr std::array<std::pair<const char*, const char*>, 4> marks{
      {{"quote", "'"}, {"quasiquote", "`"}, {"unquote", ","}, {"unquote-splicing", ",@"}}};
  for (const auto& [word, mark] : marks) {
    if (datum.starts_with(word) && datum.items.size() == 2)
      return Box::between(mark, box_as_typed(datum.items[1], own_box), "");
  }
  std::vector<Box> items;
  for (const Datum& item : datum.items) items.push_back(box_as_typed(item, own_box));
  if (is_vector) return Box::between("#", Box::list(Box::Style::call, std::move(items)), "");
  if (!datum.is_list()) items.insert(items.end() - 1, Box::atom("."));
  const bool has_body = items.size() > 2 && find_keyword(datum.items[0].text) &&
                        !datum.starts_with("if") && !datum.starts_with("cond");
  if (!has_body) return Box::list(Box::Style::call, std::move(items));
  return Box::list(Box::Style::body, std::move(items), datum.starts_with("begin") ? 1 : 2);
}

}  // namespace funarg::printing
