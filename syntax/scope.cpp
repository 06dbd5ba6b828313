#include "syntax/scope.hpp"

#include <span>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <range/v3/algorithm/partition_point.hpp>

#include "support/stack.hpp"

namespace funarg {
namespace {

using Statements = std::span<const Term>;

const Fun* defined_function(const Term& statement) {
  const auto* def = statement->as<Def>();
  return def ? def->value->as<Fun>() : nullptr;
}

Variable::Kind kind_of(const Binder& binder) {
  using Kind = Variable::Kind;
  if (binder.span.in_library()) return Kind::library;
  if (binder.sugar != Sugar::none) return binder.sugar == Sugar::let ? Kind::let_name : Kind::other;
  if (binder.role == Binder::Role::parameter) return Kind::parameter;
  return binder.role == Binder::Role::definition ? Kind::definition : Kind::other;
}

class Resolver {
 public:
  Resolver(Program parsed, const Vocabulary& vocabulary)
      : vocabulary_(vocabulary), places_(parsed.binders.size()) {
    program_ = std::move(parsed);
    program_.late_definitions.clear();
    program_.unbound.clear();
  }

  Program resolve_program(std::span<Term> statements, Span whole, const Terms& library) && {
    top_level_ = ++level_;
    Block block{{}, top_level_};
    for (const Term& definition : library) {
      const Variable& variable = definition->as<Def>()->variable;
      library_[variable.name] = place(variable, block.statements.size()).binder;
      block.statements.push_back(resolve(definition));
      places_[variable.binder].has_run = true;
    }
    resolve_statements(statements, library.size(), false, block.statements);
    program_.body = make_term(std::move(block), whole);
    return std::move(program_);
  }

 private:
  // Where a binder's variable lives.
  struct Place {
    Level level = no_level;
    std::uint32_t slot = 0;
    std::size_t functions_around = 0;
    bool has_run = false;
    bool is_due = false;  // Its `def` is among the functions that are being defined.
  };
  // The free variables so far of a function whose body is being resolved.
  struct OpenFunction {
    MeteredVector<BinderId> free;
    std::unordered_set<BinderId> seen;
  };
  using BindersByName = std::unordered_map<Name, std::vector<BinderId>>;

  Term resolve(const Term& term, bool is_tail = false) {
    check_stack();
    return visit_form(term->form(), [&](const auto& form) { return resolve(form, term, is_tail); });
  }

  static Term resolve(const Literal& /*form*/, const Term& term, bool /*is_tail*/) { return term; }
  static Term resolve(const Builtin& /*form*/, const Term& term, bool /*is_tail*/) { return term; }

  Term resolve(const Use& use, const Term& term, bool /*is_tail*/) {
    const Name name = use.variable.name;
    if (const BinderId binder = meaning(name, term->span()); binder != no_binder) {
      if (!places_[binder].has_run) program_.binders[binder].used_ahead = true;
      note_free(binder);
      Variable variable = address(binder);
      variable.ahead = !places_[binder].has_run && !places_[binder].is_due;
      return make_term(Use{variable}, term->origin());
    }
    if (auto builtin = vocabulary_.builtin(name)) {
      return make_term(Builtin{name, std::move(builtin)}, term->origin());
    }
    return program_.unbound.emplace_back(make_term(Use{{name}}, term->origin()));
  }

  Term resolve(Fun fun, const Term& term, bool /*is_tail*/) {
    functions_.emplace_back();
    fun.level = open_scope(fun.parameters);
    fun.body = resolve(fun.body, true);
    close_scope(fun.parameters);
    const MeteredVector<BinderId> free = std::move(functions_.back().free);
    functions_.pop_back();
    fun.free_variables.clear();
    for (const BinderId binder : free) {
      fun.free_variables.push_back(address(binder));
      note_free(binder);
    }
    return make_term(std::move(fun), term->origin());
  }

  Term resolve(Call call, const Term& term, bool is_tail) {
    call.callee = resolve(call.callee);
    for (Term& argument : call.arguments) argument = resolve(argument);
    call.is_tail = is_tail;
    return make_term(std::move(call), term->origin());
  }

  Term resolve(const Def& def, const Term& term, bool /*is_tail*/) {
    return make_term(Def{address(def.variable.binder), resolve(def.value)}, term->origin());
  }

  Term resolve(Block block, const Term& term, bool is_tail) {
    Block resolved{{}, ++level_, block.sugar};
    resolve_statements(block.statements, 0, is_tail, resolved.statements);
    --level_;
    return make_term(std::move(resolved), term->origin());
  }

  Term resolve(const If& form, const Term& term, bool is_tail) {
    return make_term(If{resolve(form.condition), resolve(form.then, is_tail),
                        resolve(form.otherwise, is_tail), form.sugar},
                     term->origin());
  }

  Term resolve(const Logic& logic, const Term& term, bool is_tail) {
    return make_term(Logic{logic.is_or, resolve(logic.left), resolve(logic.right, is_tail)},
                     term->origin());
  }

  Term resolve(const Set& set, const Term& term, bool /*is_tail*/) {
    const Term target = resolve(set.target);
    if (const auto* use = target->as<Use>(); use && use->variable.is_bound()) {
      program_.binders[use->variable.binder].assigned = true;
      if (set.sugar == Sugar::do_loop) program_.binders[use->variable.binder].is_stepped = true;
    }
    return make_term(Set{target, resolve(set.value), set.sugar}, term->origin());
  }

  Term resolve(const While& loop, const Term& term, bool /*is_tail*/) {
    return make_term(While{resolve(loop.condition), resolve(loop.body), loop.sugar},
                     term->origin());
  }

  Term resolve(For loop, const Term& term, bool /*is_tail*/) {
    loop.list = resolve(loop.list);
    loop.level = open_scope({&loop.variable, 1});
    loop.body = resolve(loop.body);
    close_scope({&loop.variable, 1});
    return make_term(std::move(loop), term->origin());
  }

  Term resolve(const Jump& jump, const Term& term, bool /*is_tail*/) {
    return make_term(Jump{jump.leaves, resolve(jump.value, jump.leaves == Leaves::function)},
                     term->origin());
  }

  Term resolve(Match match, const Term& term, bool is_tail) {
    match.subject = resolve(match.subject);
    for (Arm& arm : match.arms) {
      match.level = open_scope(arm.variables);
      arm.guard = resolve(arm.guard);
      arm.body = resolve(arm.body, is_tail);
      close_scope(arm.variables);
    }
    return make_term(std::move(match), term->origin());
  }

  void resolve_statements(std::span<Term> statements, std::size_t first_slot, bool is_tail,
                          Terms& out) {
    Variables defined;
    for (const Term& statement : statements) {
      if (const auto* def = statement->as<Def>()) {
        defined.push_back(place(def->variable, first_slot + defined.size()));
      }
    }
    for (auto later = defined.rbegin(); later != defined.rend(); ++later) {
      (program_.binders[later->binder].covers_block ? in_sight_ : upcoming_)[later->name].push_back(
          later->binder);
    }
    while (!statements.empty()) {
      // In Lox a local function sees itself, but not its later neighbours.
      const bool stands_alone = program_.dialect.is_lox && level_ > top_level_;
      if (const Statements group = leading_group(stands_alone ? statements.first(1) : statements);
          !group.empty()) {
        resolve_group(statements.first(group.size()), out);
        statements = statements.subspan(group.size());
        continue;
      }
      out.push_back(resolve(std::exchange(statements[0], {}), is_tail && statements.size() == 1));
      if (const auto* def = out.back()->as<Def>()) {  // Rule 1.
        bring_into_sight(def->variable);
        places_[def->variable.binder].has_run = true;
      }
      statements = statements.subspan(1);
    }
    for (const Variable& variable : defined) in_sight_[variable.name].pop_back();
  }

  // Rule 2.
  void resolve_group(std::span<Term> group, Terms& out) {
    for (const Term& member : group) bring_into_sight(member->as<Def>()->variable);
    std::unordered_set<BinderId> look_ahead;
    for (Term& member : group) {
      const BinderId self = member->as<Def>()->variable.binder;
      out.push_back(resolve(std::exchange(member, {})));
      for (const Variable& mentioned : defined_function(out.back())->free_variables) {
        if (!places_[mentioned.binder].has_run) look_ahead.insert(self);
        if (look_ahead.contains(mentioned.binder) && program_.binders[self].used_ahead) {
          program_.binders[mentioned.binder].recursive = true;
        }
      }
      places_[self].has_run = true;
    }
  }

  // The four rules, but for the builtins themselves.
  BinderId meaning(Name name, Span use) {
    // The library is written without regard to the program that it joins.
    std::span<const BinderId> later;
    if (!use.in_library() && !program_.dialect.is_lox) later = upcoming_around_function(name);
    BinderId meant = no_binder;
    if (const auto& in_sight = in_sight_[name]; !in_sight.empty()) {  // Rules 1 and 2.
      meant = in_sight.back();
    } else if (!later.empty()) {  // Rule 3.
      meant = later.back();
      later = later.first(later.size() - 1);
    } else if (const auto found = library_.find(name); found != library_.end()) {  // Rule 4.
      return found->second;
    }
    if (!later.empty() && places_[later.back()].level >= places_[meant].level &&
        warned_of_.insert(later.back()).second) {
      program_.late_definitions.push_back({use, meant, later.back()});
    }
    return meant;
  }

  // The `def`s of `name` still to come in blocks around the current function, the nearest last.
  std::span<const BinderId> upcoming_around_function(Name name) {
    const std::vector<BinderId>& all = upcoming_[name];
    const auto end = ranges::partition_point(
        all, [&](BinderId binder) { return places_[binder].functions_around < functions_.size(); });
    return std::span(all).first(static_cast<std::size_t>(end - all.begin()));
  }

  Variable place(const Variable& variable, std::size_t slot) {
    places_[variable.binder] = {level_, static_cast<std::uint32_t>(slot), functions_.size()};
    return address(variable.binder);
  }

  [[nodiscard]] Variable address(BinderId binder) const {
    const Place& place = places_[binder];
    const Binder& written = program_.binders[binder];
    return {written.name, binder, place.level,     level_ - place.level,
            place.slot,   false,  kind_of(written)};
  }

  void bring_into_sight(const Variable& defined) {
    places_[defined.binder].is_due = true;
    if (program_.binders[defined.binder].covers_block) return;
    upcoming_[defined.name].pop_back();
    in_sight_[defined.name].push_back(defined.binder);
  }

  // Opens a scope whose variables are all bound from its start.
  Level open_scope(std::span<Variable> variables) {
    ++level_;
    for (std::size_t slot = 0; Variable & variable : variables) {
      variable = place(variable, slot++);
      places_[variable.binder].has_run = true;
      in_sight_[variable.name].push_back(variable.binder);
    }
    return level_;
  }

  void close_scope(std::span<const Variable> variables) {
    for (const Variable& variable : variables) in_sight_[variable.name].pop_back();
    --level_;
  }

  void note_free(BinderId binder) {
    if (places_[binder].functions_around == functions_.size()) return;
    if (functions_.back().seen.insert(binder).second) functions_.back().free.push_back(binder);
  }

  const Vocabulary& vocabulary_;
  Program program_;
  std::vector<Place> places_;  // By binder.
  Level level_ = 0;
  Level top_level_ = 0;
  std::vector<OpenFunction> functions_;
  BindersByName in_sight_;  // The innermost last.
  BindersByName upcoming_;  // The next to run last.
  std::unordered_map<Name, BinderId> library_;
  std::unordered_set<BinderId> warned_of_;
};

}  // namespace

Statements leading_group(Statements statements) {
  std::unordered_set<Name> names;
  for (const Term& statement : statements) {
    if (!defined_function(statement)) break;
    if (!names.insert(statement->as<Def>()->variable.name).second) break;
  }
  return statements.first(names.size());
}

Program resolve_scope(Program parsed, const Vocabulary& vocabulary, const Terms& library) {
  const Span whole = parsed.body->span();
  Terms statements = std::exchange(parsed.body, {})->as<Block>()->statements;
  return Resolver(std::move(parsed), vocabulary).resolve_program(statements, whole, library);
}

}  // namespace funarg
