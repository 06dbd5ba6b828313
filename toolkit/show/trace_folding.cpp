#include "toolkit/show/trace_folding.hpp"

#include <utility>

#include <range/v3/algorithm/count.hpp>

#include "views/traces/abridged_line.hpp"

namespace funarg {
namespace {

const Node* redex_of(const TraceLine& line) {
  return line.redex ? &subterm_at(*line.program, *line.redex) : nullptr;
}

// The function that the redex applies, if it is such a call.
const Node* function_called(const Node* redex) {
  const auto* call = redex ? redex->as<Call>() : nullptr;
  return call && call->sugar != Sugar::let && call->callee->as<Fun>() ? call->callee.get()
                                                                      : nullptr;
}

bool is_step_of_library(const Node* redex) {
  if (const Node* function = function_called(redex)) return function->span().in_library();
  return redex && redex->span().in_library();
}

}  // namespace

std::string rule_meant_by(const std::string& word) {
  if (word == "calls" || word == "β" || word == "beta") return "call";
  return word == "η" ? "eta" : word;
}

TraceFolder::TraceFolder(Folding folding, const Program& program) : folding_(std::move(folding)) {
  for (auto* rules : {&folding_.only, &folding_.skip}) {
    for (std::string& rule : *rules) rule = rule_meant_by(rule);
  }
  for (const Term& statement : program.body->as<Block>()->statements) {
    if (statement->span().in_library()) library_.push_back(statement->as<Def>());
  }
  // A trace that keeps names has left the library out already.
  folding_.hides_library = folding_.hides_library && !library_.empty() && !folding_.keeps_names;
}

std::optional<TraceLine> TraceFolder::fold(const TraceLine& line) {
  TraceLine next = line;
  if (held_) {
    next.output.insert(0, held_->output);
    if (next.kept) {
      Terms& definitions = next.kept->definitions;
      definitions.insert(definitions.begin(), held_->kept->definitions.begin(),
                         held_->kept->definitions.end());
    }
    if (!next.dropped_for) next.dropped_for = held_->dropped_for;
    if (!folding_.hides_library || !came_through_library_)
      next.renamings.insert(next.renamings.begin(), held_->renamings.begin(),
                            held_->renamings.end());
  }
  const Node* redex = redex_of(line);
  // Unfolding the name of a library function would show its text, so that is the library's step
  // too.
  const auto* call = redex ? redex->as<Call>() : nullptr;
  const auto* callee = call ? call->callee->as<Use>() : nullptr;
  const bool enters_library = callee && is_library_function(callee->variable, line);
  const bool goes_into_library = folding_.hides_library && is_step_of_library(redex);
  const bool is_inside = came_through_library_ && goes_into_library;
  const bool is_preamble = goes_into_library && !has_begun_;
  if (came_through_library_ && has_begun_) next.label = entered_;
  if (came_through_library_) next.results.clear();
  const bool is_shown =
      !is_inside && !is_preamble &&
      (folding_.is_brief ? is_on_blackboard(line) ||
                               (enters_library && folding_.hides_library && !goes_into_library)
                         : is_chosen(line));
  held_ = is_shown ? std::nullopt : std::optional(next);
  came_through_library_ = goes_into_library || (folding_.hides_library && enters_library);
  std::optional<TraceLine> result = is_shown ? std::optional(shown(std::move(next))) : std::nullopt;
  if (enters_library && !goes_into_library) entered_ = callee->variable.name.text();
  return result;
}

std::optional<TraceLine> TraceFolder::last() {
  std::optional<TraceLine> line = std::exchange(held_, {});
  return line ? std::optional(shown(std::move(*line))) : std::nullopt;
}

bool TraceFolder::is_chosen(const TraceLine& line) const {
  if (!has_begun_ || !line.redex || !line.rule) return true;
  const std::string rule(spelling(*line.rule));
  return ranges::count(folding_.skip, rule) == 0 &&
         (folding_.only.empty() || ranges::count(folding_.only, rule) > 0);
}

// Each call that is about to happen, and what each statement with a call in it comes to.
bool TraceFolder::is_on_blackboard(const TraceLine& line) const {
  if (!line.redex) return true;
  if (line.kept) return !line.rule || line.kept->is_landmark || !line.kept->verdict.empty();
  const Node* redex = redex_of(line);
  if (function_called(redex)) return !folding_.hides_library || !is_step_of_library(redex);
  const bool ends_statement = *line.redex == Path{line.store_size} &&
                              (redex->as<Def>() || !child(redex->form(), 0) || redex->as<Fun>());
  return ends_statement && has_shown_statement_ && !redex->as<Use>();
}

std::string TraceFolder::library_function_at(Span span) const {
  for (const Def* function : library_) {
    if (function->value->span().contains(span)) return function->variable.name.text();
  }
  return entered_;
}

TraceLine TraceFolder::shown(TraceLine line) {
  const InDialect in_dialect(line.dialect);
  if (folding_.is_brief && (line.rule || !line.kept)) {
    has_shown_statement_ = line.redex && redex_of(line)->as<Call>();
    line.label = "→";
  }
  if (!std::exchange(has_begun_, true) && (line.rule || folding_.is_brief)) line.label = "start";
  if (folding_.hides_library)
    line = without_library(std::move(line), [&](Span span) { return library_function_at(span); });
  if (folding_.is_brief && line.kept) {
    line.results.clear();
    line.kept->definitions.clear();
  } else if (folding_.is_brief) {
    line = as_on_blackboard(std::move(line));
  }
  line.shows_context = folding_.shows_context;
  return line;
}

}  // namespace funarg
