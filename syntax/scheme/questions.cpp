// The teaching languages want a boolean for a condition, so the expander puts a check around each.
// That is a step of its own, and this takes it away again where the program shows that it cannot
// fail.
#include <unordered_map>

#include "syntax/children.hpp"
#include "syntax/scheme/forms.hpp"

namespace funarg::scheme {
namespace {

// Keeping a check changes no result, but it does change the step numbers, which are promised. So
// one goes only where the releases have had none.
bool was_unchecked(const Node& condition) {
  const auto* call = condition.as<Call>();
  if (!call) return condition.as<Literal>() || condition.as<Logic>();
  const auto* use = call->callee->as<Use>();
  const auto* builtin = call->callee->as<Builtin>();
  if (!use && !builtin) return false;
  const std::string& name = (use ? use->variable.name : builtin->name).text();
  return name.ends_with('?') || name == "not" || name.find_first_not_of("<=>") == std::string::npos;
}

class Questions {
 public:
  Questions(const Program& program, const Vocabulary& vocabulary)
      : check_(vocabulary.builtin(Name("a boolean").made_up())) {
    for (const Term& statement : program.body->as<Block>()->statements) {
      const auto* def = statement->as<Def>();
      if (def && !statement->span().in_library() && !program.binders[def->variable.binder].assigned)
        values_[def->variable.binder] = def->value.get();
    }
  }

  Term without_needless(const Term& term) {
    check_stack();
    if (!child(term->form(), 0)) return term;
    Term rebuilt = map_children(*term, [&](const Term& part) { return without_needless(part); });
    if (const auto* logic = rebuilt->as<Logic>()) {
      const Term* last = checked_in(*logic->right);
      if (last && (*last)->as<Call>() && is_sure(**last))
        return make_term(Logic{logic->is_or, logic->left, *last}, term->origin());
    }
    const Term* condition = checked_in(*rebuilt);
    return condition && was_unchecked(**condition) && is_sure(**condition) ? *condition : rebuilt;
  }

 private:
  // Null unless the term is a check.
  [[nodiscard]] const Term* checked_in(const Node& term) const {
    const auto* call = term.as<Call>();
    const auto* callee = call ? call->callee->as<Builtin>() : nullptr;
    return callee && callee->value == check_ ? call->arguments.data() : nullptr;
  }

  bool is_sure(const Node& condition) {
    assumed_.clear();
    return gives_boolean(condition);
  }

  // Or it does not return at all.
  bool gives_boolean(const Node& term) {
    check_stack();
    if (term.can_leave(Leaves::function)) return false;
    if (const auto* literal = term.as<Literal>()) return literal->value->facts().is_boolean;
    if (const auto* builtin = term.as<Builtin>()) return builtin->value->facts().is_boolean;
    if (const auto* logic = term.as<Logic>()) return gives_boolean(*logic->right);
    if (const auto* block = term.as<Block>()) return gives_boolean(*block->statements.back());
    if (const auto* choice = term.as<If>())
      return gives_boolean(*choice->then) && gives_boolean(*choice->otherwise);
    const auto* call = term.as<Call>();
    if (const auto* builtin = call ? call->callee->as<Builtin>() : nullptr)
      return builtin->value->facts().gives_boolean || builtin->value->facts().never_returns;
    const auto* use = (call ? *call->callee : term).as<Use>();
    const auto defined = values_.find(use ? use->variable.binder : no_binder);
    if (defined == values_.end()) return false;
    const auto* function = defined->second->as<Fun>();
    if ((call != nullptr) != (function != nullptr)) return false;
    // A recursion gives a boolean if all its other ways out do.
    return !assumed_.insert(defined->first).second ||
           gives_boolean(call ? *function->body : *defined->second);
  }

  Ref<const Constant> check_;
  std::unordered_map<BinderId, const Node*> values_;  // Of the top level, and never assigned.
  std::unordered_set<BinderId> assumed_;
};

}  // namespace

Term without_needless_questions(const Program& program, const Vocabulary& vocabulary) {
  return Questions(program, vocabulary).without_needless(program.body);
}

}  // namespace funarg::scheme
