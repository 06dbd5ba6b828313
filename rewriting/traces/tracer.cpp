#include "rewriting/traces/tracer.hpp"

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/addressof.hpp>

#include "rewriting/loop_errors.hpp"
#include "rewriting/traces/plug.hpp"
#include "runtime/run_state.hpp"
#include "support/stack.hpp"
#include "syntax/children.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

void find_uses(const Node& term, const Variable& variable, Path& here, std::vector<Path>& found) {
  check_stack();
  // A term with more is elided anyway, and in a deep one their paths would take quadratic space.
  constexpr std::size_t most_marked = 200;
  if (term.outermost_free() != variable.level || found.size() == most_marked) return;
  if (const auto* use = term.as<Use>(); use && use->variable.binder == variable.binder) {
    found.push_back(here);
  }
  for (here.push_back(0); const Term* part = child(term.form(), here.back()); ++here.back()) {
    find_uses(**part, variable, here, found);
  }
  here.pop_back();
}

bool find_definition(const Node& term, BinderId binder, Path& here) {
  check_stack();
  if (const auto* def = term.as<Def>(); def && def->variable.binder == binder) return true;
  for (here.push_back(0); const Term* part = child(term.form(), here.back()); ++here.back()) {
    if (find_definition(**part, binder, here)) return true;
  }
  here.pop_back();
  return false;
}

// Makes a path that starts in a thunk start at the program. False if nothing leads to that any
// more.
bool lead_into(BinderId thunk, const Node& program, Path& path) {
  if (thunk == no_binder) return true;
  Path whole;
  if (!find_definition(program, thunk, whole)) return false;
  whole.push_back(0);
  whole.insert(whole.end(), path.begin(), path.end());
  const Node* part = &program;
  for (const std::size_t index : whole) {
    if (!child(part->form(), index)) return false;  // A `set!` has replaced it.
    part = child(part->form(), index)->get();
  }
  path = std::move(whole);
  return true;
}

}  // namespace

void Tracer::record_line(bool has_redex) {
  reducer_.settle();
  const Context& context = reducer_.context();
  TraceLine line = std::exchange(next_, {});
  depth_ = context.depth();
  std::vector<Path*> paths = line.results | ranges::views::addressof | ranges::to_vector;
  if (thunk_of_results_ != no_binder) paths.clear();
  BinderId thunk_of_redex = no_binder;
  if (has_redex) {
    const std::size_t layers = context.size() - (reducer_.redex_includes_layer() ? 1 : 0);
    line.redex = path_to_hole(context, layers);
    thunk_of_redex = thunk_around_hole(context, layers);
    if (thunk_of_redex == no_binder) paths.push_back(&*line.redex);
    uses_ = uses_of_definition();
  }
  plug_thunks(context, reducer_.focus(), reducer_.store());
  const auto stored = display_.add_store(plug(context, reducer_.focus()), context, paths);
  if (has_redex && !lead_into(thunk_of_redex, *stored.program, *line.redex))
    line.redex = Path{stored.store_size};
  for (Path& result : line.results) {
    if (!lead_into(thunk_of_results_, *stored.program, result)) result = {};
  }
  std::erase(line.results, Path{});
  for (; opened_ < reducer_.opened_from().size(); ++opened_) {
    renamer_.pass_on(reducer_.opened_from()[opened_], Store::opened({}, opened_).binder);
  }
  auto renamed = renamer_.rename(stored.program, stored.store_size);
  line.program = std::move(renamed.program);
  line.renamings = std::move(renamed.new_renamings);
  line.store_size = stored.store_size;
  line.text = print_program(*line.program);

  // The same text can have another future, once the program has drawn a number or read the clock.
  const RunState& state = RunState::current();
  const std::uint64_t draws = state.random_numbers + static_cast<std::uint64_t>(state.time) +
                              state.check_results.size() + state.hidden_changes;
  if (std::exchange(draws_, draws) != draws) step_of_line_.clear();
  const std::size_t step = lines_++;
  line.dialect = Dialect::current;
  line.number = step;
  const auto [seen, is_new] = step_of_line_.try_emplace(
      {line.text, line.redex.value_or(Path{}), line.program->written_size()}, step);
  sink_(line);
  if (!is_new) throw same_term_again("program", step, seen->second);
}

void Tracer::note_step(Rule rule, std::string output) {
  next_.rule = rule;
  thunk_of_results_ = thunk_around_hole(reducer_.context(), reducer_.context().size());
  next_.output = std::move(output);
  next_.nesting = {depth_, rule == Rule::call ? Nesting::Turn::call : Nesting::Turn::none};
  if (rule == Rule::def) {
    next_.results = std::move(uses_);
  } else if (rule != Rule::drop && rule != Rule::store) {
    next_.results = {hole()};
  }
}

Path Tracer::hole() const { return path_to_hole(reducer_.context(), reducer_.context().size()); }

// The paths are for the term after the step, in which the `def` is gone.
std::vector<Path> Tracer::uses_of_definition() const {
  const auto* def = reducer_.focus()->as<Def>();
  if (!def) return {};
  const auto& block = std::get<InBlock>(reducer_.context().entries().back().layer);
  std::vector<Path> uses;
  Path here = hole();
  for (std::size_t i = block.index + 1; i < block.statements().size(); ++i, ++here.back()) {
    find_uses(*block.statements()[i], def->variable, here, uses);
  }
  return uses;
}

}  // namespace funarg
