#include "views/trees/expansion_view.hpp"

#include <map>

#include <fmt/format.h>
#include <range/v3/algorithm/equal.hpp>

#include "support/advice.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/printing/datum_box.hpp"

namespace funarg {
namespace {

bool is_same_datum(const Datum& a, const Datum& b) {
  check_stack();
  return a.span == b.span && a.kind == b.kind && a.text == b.text && a.alias == b.alias &&
         ranges::equal(a.items, b.items, is_same_datum);
}

// A macro may have copied a use, and then the copies are expanded in their order.
bool replace_first(Datum& whole, const ExpansionStep& step) {
  check_stack();
  if (is_same_datum(whole, step.use)) return whole = step.result, true;
  for (Datum& item : whole.items) {
    if (!whole.starts_with("quote") && replace_first(item, step)) return true;
  }
  return false;
}

class ExpansionText {
 public:
  ExpansionText(const Expansion& expansion, const Source& source, std::size_t width, bool elides)
      : expansion_(expansion), source_(source), width_(width), elides_(elides) {}

  std::string text() && {
    constexpr std::size_t most_steps = 60;
    // The expander looks at the head of each statement before it goes inside any.
    std::map<std::size_t, std::vector<std::size_t>> by_statement;
    for (std::size_t i = 0; i < expansion_.steps.size(); ++i)
      by_statement[expansion_.steps[i].statement].push_back(i);
    for (const auto& [statement, steps] : by_statement) {
      for (const std::size_t step : steps) numbers_.emplace(step, numbers_.size() + 1);
    }
    std::size_t shown = 0;
    for (const auto& [statement, steps] : by_statement) {
      Datum whole = expansion_.statements[statement];
      if (!elides_ || shown < most_steps) add_statement(whole, text_.empty() ? "" : "\n");
      for (const std::size_t step : steps) {
        if (elides_ && shown == most_steps) break;
        ++shown;
        add_step(step, whole);
      }
    }
    if (const std::size_t left = expansion_.steps.size() + expansion_.steps_left_out - shown;
        left > 0) {
      text_ += fmt::format(
          "; … {} left out{}\n", count_of(left, "more step") + (left == 1 ? " is" : " are"),
          shown < expansion_.steps.size() ? advice("; --full shows the first thousand") : "");
    }
    if (has_marks_) {
      text_ +=
          "\n; A small number says which step has put a name in. Such a name is not the one that\n"
          "; is spelt alike without that number.\n";
    }
    return text_.empty() ? "; The program uses no macro of its own.\n" : text_;
  }

 private:
  void add_step(std::size_t index, Datum& whole) {
    const ExpansionStep& step = expansion_.steps[index];
    const std::string rule =
        step.rules == 1 ? "its rule" : fmt::format("rule {} of {},", step.rule + 1, step.rules);
    text_ += fmt::format("; step {}: `{}` {}, by {} {}\n", numbers_.at(index),
                         escape_controls(step.use.items[0].text), source_.at(step.use.span), rule,
                         escape_controls(shorten(source_.on_one_line(step.pattern), 60)));
    add_statement(replace_first(whole, step) ? whole : step.result, "");
  }

  void add_statement(const Datum& statement, const char* before) {
    constexpr std::size_t most_columns = 1500;
    Box box = printing::box_as_typed(statement, [&](const Datum& part) -> std::optional<Box> {
      const auto marked = expansion_.marked.find(part.alias);
      if (marked == expansion_.marked.end() || !numbers_.contains(marked->second))
        return std::nullopt;
      has_marks_ = true;
      return Box::atom(part.text + subscript(numbers_.at(marked->second)));
    });
    if (elides_) box.elide(most_columns);
    text_ += before + lay_out(box, width_) + "\n";
  }

  const Expansion& expansion_;
  const Source& source_;
  std::size_t width_;
  bool elides_;
  std::map<std::size_t, std::size_t> numbers_;  // Of the steps, by their indices.
  bool has_marks_ = false;
  std::string text_;
};

}  // namespace

std::string expansion_text(const Expansion& expansion, const Source& source, std::size_t width,
                           bool elides) {
  return ExpansionText(expansion, source, width, elides).text();
}

}  // namespace funarg
