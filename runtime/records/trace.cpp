#include "runtime/records/trace.hpp"

#include <exception>

#include <range/v3/algorithm/none_of.hpp>

namespace funarg {

std::string_view spelling(Rule rule) {
  switch (rule) {
    case Rule::def: return "def";
    case Rule::drop: return "drop";
    case Rule::call: return "call";
    case Rule::block: return "block";
    case Rule::prim: return "prim";
    case Rule::store: return "store";
    case Rule::unfold: return "unfold";
    case Rule::if_true: return "if-true";
    case Rule::if_false: return "if-false";
    case Rule::and_: return "and";
    case Rule::or_: return "or";
    case Rule::set: return "set";
    case Rule::while_: return "while";
    case Rule::for_: return "for";
    case Rule::for_list: return "for-list";
    case Rule::for_end: return "for-end";
    case Rule::capture: return "capture";
    case Rule::resume: return "resume";
    case Rule::raise: return "raise";
    case Rule::break_: return "break";
    case Rule::return_: return "return";
    case Rule::match: return "match";
    case Rule::match_guard: return "match-guard";
    case Rule::match_next: return "match-next";
    case Rule::user: return "rule";
    case Rule::eta: return "eta";
  }
  std::terminate();
}

std::vector<std::string> rule_names() {
  std::vector<std::string> names;
  for (int rule = 0; rule <= static_cast<int>(Rule::raise); ++rule) {
    if (static_cast<Rule>(rule) != Rule::user)
      names.emplace_back(spelling(static_cast<Rule>(rule)));
  }
  return names;
}

const Node& subterm_at(const Node& term, const Path& path) {
  const Node* part = &term;
  for (const std::size_t index : path) part = child(part->form(), index)->get();
  return *part;
}

Span redex_span(const TraceLine& line) {
  return line.redex ? subterm_at(*line.program, *line.redex).span() : Span{};
}

bool ReductionGraph::is_whole() const { return ranges::none_of(terms, &State::goes_on); }

std::string rule_label(Rule rule, std::size_t user_number) {
  if (Dialect::current.is_lambda_calculus && (rule == Rule::call || rule == Rule::eta))
    return rule == Rule::call ? "β" : "η";
  return std::string(spelling(rule)) +
         (rule == Rule::user ? " " + std::to_string(user_number) : "");
}

}  // namespace funarg
