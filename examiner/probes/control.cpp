// No two scopes bind the same name, no function is called from before the end of its definition,
// and a variable that holds no function is replaced by its value. Then as many variables as can be
// are put back: those of the scope itself that no known slip would get wrong.
#include "examiner/probes/control.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <utility>

namespace funarg::examiner {
namespace {

class Controller {
 public:
  Controller(const Term& program, Rule rule, bool assigns_globally)
      : program_(program),
        values_(first_values(program, rule)),
        assigns_globally_(assigns_globally) {
    for_each_term(program, [&](const Term& term) {
      if (term.is(Term::Kind::loop))
        for_each_term(term.parts[0], [&](const Term& part) { counters_.insert(part.name); });
    });
  }

  std::set<const Term*> kept;  // The uses that stay variables.
  std::vector<const Term*> local_uses;

  Term control() {
    binders_of_.clear();
    local_uses.clear();
    Term control = rewrite(program_);
    if (mentions(control, spare))
      control.body.insert(control.body.begin(), define(spare, number(1)));
    return control;
  }

 private:
  static constexpr const char* spare = "spare";

  struct Variable {
    std::string name;
    bool is_ready = true;
  };
  using Scope = std::map<std::string, Variable>;

  // The first binder of a name keeps it, in case the interpreter has reserved that name.
  std::string new_name(const std::string& name) {
    const std::size_t earlier = binders_of_[name]++;
    constexpr std::size_t letters = 25;
    return earlier == 0 ? name
                        : name + std::string(1 + earlier / letters,
                                             static_cast<char>('a' + earlier % letters));
  }

  Variable* find(const std::string& name) {
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
      if (const auto found = scope->find(name); found != scope->end()) return &found->second;
    }
    return nullptr;
  }

  std::string renamed(const std::string& name) {
    const Variable* found = find(name);
    return found ? found->name : name;
  }

  Term rewrite_use(const Term& use) {
    const auto value = values_.find(&use);
    if (value == values_.end()) return number(1);
    if (!value->second || counters_.contains(use.name)) return variable(renamed(use.name));
    if (scopes_.back().contains(use.name)) local_uses.push_back(&use);
    return kept.contains(&use) ? variable(renamed(use.name)) : *value->second;
  }

  std::string target_for(const std::string& name) {
    if (counters_.contains(name)) return renamed(name);
    if (assigns_globally_) return spare;
    if (scopes_.back().contains(name)) return renamed(name);
    return scope_starts_.back().empty() ? renamed(name) : scope_starts_.back().back();
  }

  Term rewrite_scope(const Term& term, Term result) {
    Scope scope;
    for (std::string& name : result.names) {
      const std::string typed = std::exchange(name, new_name(name));
      scope[typed] = {name};
    }
    for (const Term& statement : term.body) {
      if (statement.is(Term::Kind::define) && !scope.contains(statement.name))
        scope[statement.name] = {new_name(statement.name), false};
    }
    scopes_.push_back(std::move(scope));
    scope_starts_.push_back(result.names);
    for (const Term& statement : term.body) result.body.push_back(rewrite(statement));
    scope_starts_.pop_back();
    scopes_.pop_back();
    return result;
  }

  Term rewrite(const Term& term) {
    using enum Term::Kind;
    if (term.is(variable)) return rewrite_use(term);
    Term result{.kind = term.kind, .number = term.number, .names = term.names};
    for (const Term& part : term.parts) {
      const bool is_callee = term.is(call) && result.parts.empty() && part.is(variable);
      if (is_callee && find(part.name) && !find(part.name)->is_ready) return examiner::number(1);
      result.parts.push_back(is_callee ? examiner::variable(renamed(part.name)) : rewrite(part));
    }
    if (term.is(assign)) result.name = target_for(term.name);
    if (term.is(define)) {
      result.name = renamed(term.name);
      find(term.name)->is_ready = true;
    }
    if (!term.is(loop)) return term.body.empty() ? result : rewrite_scope(term, std::move(result));
    for (const Term& statement : term.body) result.body.push_back(rewrite(statement));
    return result;
  }

  const Term& program_;
  std::map<const Term*, std::optional<Term>> values_;
  bool assigns_globally_;
  std::set<std::string> counters_;  // A loop needs these in order to end.
  std::map<std::string, std::size_t> binders_of_;
  std::vector<Scope> scopes_;
  std::vector<std::vector<std::string>> scope_starts_;  // The parameters of each, or the like.
};

Control with_beginnings(Term whole, Rule rule) {
  Control control;
  for (auto statement = whole.body.begin(); statement + 1 < whole.body.end(); ++statement) {
    Term last =
        statement->name.empty() || statement->parts.empty() ? *statement : statement->parts[0];
    if (last.is(Term::Kind::function) || last.is(Term::Kind::loop) || size_of(last) == 1) continue;
    if (!last.body.empty() && last.body.back().is(Term::Kind::assign))
      last.body.push_back(number(1));
    Term beginning = block({whole.body.begin(), statement});
    beginning.body.push_back(std::move(last));
    if (predict(beginning, rule) > 0) control.push_back(std::move(beginning));
  }
  control.push_back(std::move(whole));
  return control;
}

// Nothing where the control has no answer at all.
std::optional<std::size_t> slips_that_fail(const Control& control, Rule rule) {
  std::set<Slip> failing;
  for (const Term& program : control) {
    const Answer right = predict(program, rule);
    if (!right) return std::nullopt;
    for (const Slip slip : all_slips()) {
      if (predict(program, rule, slip) != right) failing.insert(slip);
    }
  }
  return failing.size();
}

Control control_for(const Term& program, Rule rule, bool assigns_globally) {
  Controller controller(program, rule, assigns_globally);
  const auto control = [&] { return with_beginnings(controller.control(), rule); };
  const std::optional<std::size_t> fewest = slips_that_fail(control(), rule);
  for (const Term* use : std::vector(controller.local_uses)) {
    controller.kept.insert(use);
    if (slips_that_fail(control(), rule) != fewest) controller.kept.erase(use);
  }
  return control();
}

}  // namespace

std::vector<Control> controls_for(const Term& program, Rule rule) {
  bool assigns = false;
  for_each_term(program,
                [&](const Term& term) { assigns = assigns || term.is(Term::Kind::assign); });
  std::vector<Control> controls{control_for(program, rule, false)};
  if (assigns) controls.push_back(control_for(program, rule, true));
  return controls;
}

}  // namespace funarg::examiner
