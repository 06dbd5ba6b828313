#include "toolkit/session/slice.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include <range/v3/algorithm/any_of.hpp>

#include "syntax/children.hpp"
#include "syntax/infix/bodies.hpp"
#include "syntax/scope.hpp"

namespace funarg {
namespace {

// Works on all the statements of a program, those of the library too.
class Slicer {
 public:
  Slicer(const Program& program, Identity identity)
      : terms_(program.body->as<Block>()->statements),
        effects_(program, identity),
        identity_(identity) {
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      if (const auto* def = terms_[i]->as<Def>())
        definers_[effects_.key_of(def->variable)].push_back(i);
      for (const Effects::Key changed : effects_.changed_by(*terms_[i]))
        changers_[changed].push_back(i);
    }
    find_components();
  }

  void keep(std::size_t index) {
    check_stack();
    if (!kept_.insert(terms_[index].get()).second) return;
    for (const Effects::Key key : effects_.read_by(*terms_[index])) {
      for (const std::size_t definer : definers_[key]) keep(definer);
      for (const std::size_t changer : changers_[key]) {
        if (identity_ != Identity::by_binder || component_of(changer) == component_of(index))
          keep(changer);
      }
    }
  }

  [[nodiscard]] bool keeps(const Term& statement) const { return kept_.contains(statement.get()); }

 private:
  // A function or a vector can only get from one statement to another by way of definitions that
  // they mention. The library's hold nothing.
  void find_components() {
    for (std::size_t i = 0; i < terms_.size(); ++i) components_.push_back(i);
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      for (const Effects::Key key : effects_.read_by(*terms_[i])) {
        for (const std::size_t definer : definers_[key]) {
          if (!terms_[definer]->span().in_library())
            components_[component_of(definer)] = component_of(i);
        }
      }
    }
  }

  std::size_t component_of(std::size_t index) {
    while (components_[index] != index)
      index = components_[index] = components_[components_[index]];
    return index;
  }

  std::span<const Term> terms_;
  Effects effects_;
  Identity identity_;
  std::unordered_map<Effects::Key, std::vector<std::size_t>> definers_;
  std::unordered_map<Effects::Key, std::vector<std::size_t>> changers_;
  std::vector<std::size_t> components_;  // A union-find forest.
  std::unordered_set<const Node*> kept_;
};

}  // namespace

std::vector<Datum> slice(std::span<const Datum> statements, const Program& program,
                         std::size_t first_wanted, Identity identity) {
  const Term* const all = program.body->as<Block>()->statements.data();
  Slicer slicer(program, identity);
  // A macro may have made several terms of a statement. They go together, and the first stands for
  // them all.
  Terms firsts;
  for (std::size_t i = 0; i < statements.size(); ++i)
    firsts.push_back(program.statements_from(i)[0]);
  const std::span<const Term> terms = firsts;
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (std::size_t i = 0; i < statements.size(); ++i) {
      const std::span<const Term> parts = program.statements_from(i);
      const auto is_needed = [&](const Term& part) {
        const bool is_declaration = part->is_implicit() && statements[i].is_list();
        return i >= first_wanted || is_declaration || slicer.keeps(part);
      };
      for (const Term& part : ranges::any_of(parts, is_needed) ? parts : parts.first(0)) {
        has_grown = has_grown || !slicer.keeps(part);
        slicer.keep(static_cast<std::size_t>(&part - all));
      }
    }
  }

  std::unordered_set<Name> names;
  bool repeats_name = false;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const auto* def = terms[i]->as<Def>();
    if (def && slicer.keeps(terms[i]) && !names.insert(def->variable.name).second)
      repeats_name = true;
  }
  std::vector<Datum> kept;
  bool follows_function = false;
  for (std::size_t i = 0; i < terms.size();) {
    const std::size_t group = leading_group(terms.subspan(i)).size();
    // Two groups that ran together could make a name mean its other definition.
    bool needs_gap = repeats_name && group > 0 && follows_function;
    for (const std::size_t end = i + std::max<std::size_t>(group, 1); i < end; ++i) {
      if (!slicer.keeps(terms[i])) continue;
      if (std::exchange(needs_gap, false)) kept.push_back(implicit_nil(kept.back().span));
      kept.push_back(statements[i]);
      follows_function = group > 0;
    }
  }
  return kept;
}

}  // namespace funarg
