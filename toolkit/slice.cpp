#include "toolkit/slice.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "syntax/children.hpp"
#include "syntax/infix_bodies.hpp"
#include "syntax/scope.hpp"

namespace funarg {
namespace {

struct Dependencies {
  std::vector<std::size_t> mentions;  // Statements, by their index.
  std::vector<std::size_t> mentioned_by;
  bool leads_to_state = false;
  bool is_kept = false;
};

// An assigned variable that outlives the statement, or a vector.
bool makes_state(const Node& statement, const Program& program) {
  const auto is_assigned = [&](const Variable& x) { return program.binders[x.binder].assigned; };
  bool found = statement.as<Def>() && is_assigned(statement.as<Def>()->variable);
  for_each_subterm(statement, [&](const Node& term) {
    if (const auto* fun = term.as<Fun>())
      found |= std::ranges::any_of(fun->free_variables, is_assigned);
    if (const auto* builtin = term.as<Builtin>()) {
      found |= builtin->name.text().ends_with("vector") || builtin->name.text() == "thaw";
    }
  });
  return found;
}

std::vector<Dependencies> find_dependencies(std::span<const Term> terms) {
  std::unordered_map<BinderId, std::size_t> definitions;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (const auto* def = terms[i]->as<Def>()) definitions[def->variable.binder] = i;
  }
  std::vector<Dependencies> graph(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    for (const Node* use : find_all<Use>(*terms[i])) {
      const auto definition = definitions.find(use->as<Use>()->variable.binder);
      if (definition == definitions.end()) continue;
      graph[i].mentions.push_back(definition->second);
      graph[definition->second].mentioned_by.push_back(i);
    }
  }
  return graph;
}

void mark_state(std::vector<Dependencies>& graph, std::size_t index) {
  check_stack();
  if (std::exchange(graph[index].leads_to_state, true)) return;
  for (const std::size_t user : graph[index].mentioned_by) mark_state(graph, user);
}

void keep(std::vector<Dependencies>& graph, std::size_t index) {
  check_stack();
  if (std::exchange(graph[index].is_kept, true)) return;
  for (const std::size_t definition : graph[index].mentions) keep(graph, definition);
  if (!graph[index].leads_to_state) return;
  for (const std::size_t user : graph[index].mentioned_by) keep(graph, user);
}

}  // namespace

std::vector<Datum> slice(std::span<const Datum> statements, const Program& program,
                         std::size_t first_wanted) {
  const std::span<const Term> terms = program.own_statements().first(statements.size());
  std::vector<Dependencies> graph = find_dependencies(terms);
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (makes_state(*terms[i], program)) mark_state(graph, i);
  }
  for (std::size_t i = first_wanted; i < terms.size(); ++i) keep(graph, i);

  std::unordered_set<Name> names;
  bool repeats_name = false;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const auto* def = terms[i]->as<Def>();
    if (def && graph[i].is_kept && !names.insert(def->variable.name).second) repeats_name = true;
  }
  std::vector<Datum> kept;
  bool follows_function = false;
  for (std::size_t i = 0; i < terms.size();) {
    const std::size_t group = leading_group(terms.subspan(i)).size();
    // Two groups that ran together could make a name mean its other definition.
    bool needs_gap = repeats_name && group > 0 && follows_function;
    for (const std::size_t end = i + std::max<std::size_t>(group, 1); i < end; ++i) {
      if (!graph[i].is_kept) continue;
      if (std::exchange(needs_gap, false)) kept.push_back(implicit_nil(kept.back().span));
      kept.push_back(statements[i]);
      follows_function = group > 0;
    }
  }
  return kept;
}

}  // namespace funarg
