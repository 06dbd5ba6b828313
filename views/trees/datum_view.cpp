#include "views/trees/datum_view.hpp"

#include <utility>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "support/advice.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/keywords.hpp"
#include "syntax/printing/datum_box.hpp"

namespace funarg {
namespace {

bool is_atom_datum(const Datum& datum) {
  return !datum.is_list() && datum.kind != Datum::Kind::dotted_list &&
         datum.kind != Datum::Kind::vector;
}

Box datum_box(const Datum& datum) {
  check_stack();
  if (is_atom_datum(datum)) return Box::atom(printing::atom_text(datum));
  auto items = datum.items | ranges::views::transform(datum_box) | ranges::to_vector;
  if (datum.kind == Datum::Kind::vector) {
    items.insert(items.begin(), Box::atom("vector"));
    return Box::list(Box::Style::call, std::move(items));
  }
  if (!datum.is_list()) items.insert(items.end() - 1, Box::atom("."));
  const bool is_keyword =
      !items.empty() && datum.items[0].is_name() && find_keyword(datum.items[0].text);
  if (!is_keyword || datum.starts_with("if") || datum.starts_with("cond"))
    return Box::list(Box::Style::call, std::move(items));
  const bool has_header = !datum.starts_with("block") && !datum.starts_with("begin");
  return Box::list(Box::Style::body, std::move(items), has_header ? 2 : 1);
}

class TreeText {
 public:
  explicit TreeText(bool elides) : elides_(elides) {}

  // A list hangs from its first item if that is a name, and else from a pair of brackets.
  void add(const Datum& datum, const std::string& branch, const std::string& indent) {
    constexpr std::size_t most_lines = 60;
    check_stack();
    if (elides_ && ++lines_ > most_lines) {
      if (lines_ == most_lines + 1)
        text += "; … the rest is left out" + advice("; --full shows it") + "\n";
      return;
    }
    const bool has_head = datum.is_list() && datum.items.size() > 1 && datum.items[0].is_name();
    const bool is_leaf = is_atom_datum(datum) || datum.starts_with("quote") ||
                         (datum.items.size() == 1 && is_atom_datum(datum.items[0]));
    const std::string label = is_leaf    ? shorten(lay_out(datum_box(datum), one_line), 60)
                              : has_head ? datum.items[0].text
                                         : "( )";
    text += "; " + branch + escape_controls(label) + "\n";
    for (std::size_t i = has_head ? 1 : 0; !is_leaf && i < datum.items.size(); ++i) {
      const bool is_last = i + 1 == datum.items.size();
      add(datum.items[i], indent + (is_last ? "└─ " : "├─ "), indent + (is_last ? "   " : "│  "));
    }
  }

  std::string text;

 private:
  bool elides_;
  std::size_t lines_ = 0;
};

}  // namespace

std::string data_text(std::span<const Datum> statements, std::size_t width, bool elides) {
  std::string text;
  for (const Datum& statement : statements) {
    TreeText tree(elides);
    if (!is_atom_datum(statement)) tree.add(statement, "", "");
    text += (text.empty() ? "" : "\n") + lay_out(datum_box(statement), width) + "\n" + tree.text;
  }
  return text;
}

}  // namespace funarg
