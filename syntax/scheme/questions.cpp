// The teaching languages want a boolean for a condition. The check is a step of its own, so it is
// left out where the text shows that it cannot fail.
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/any_of.hpp>

#include "support/stack.hpp"
#include "syntax/scheme/parser.hpp"

namespace funarg::scheme {
namespace {

bool is_named_as_predicate(const std::string& name) {
  return name.ends_with('?') || name == "not" || name.find_first_not_of("<=>") == std::string::npos;
}

// Goes by the program's own definitions, since anyone may end a name with `?`.
class BooleanAnalysis {
 public:
  BooleanAnalysis(std::span<const Datum> statements, const Vocabulary& vocabulary)
      : statements_(statements), vocabulary_(vocabulary) {}

  bool gives_boolean(const Datum& expression, std::span<const Datum> parameters) {
    check_stack();
    const auto is_parameter = [&](const Datum& name) {
      return ranges::any_of(parameters, [&](const Datum& other) { return other.is(name.text); });
    };
    const auto gives = [&](const Datum& part) { return gives_boolean(part, parameters); };
    if (expression.kind == Datum::Kind::boolean) return true;
    if (expression.is("true") || expression.is("false")) return !is_parameter(expression);
    const std::span<const Datum> items = expression.items;
    if (items.empty() || !items[0].is_name() || is_parameter(items[0])) return false;
    if (items[0].is("and") || items[0].is("or"))
      return !items.back().is_list() || gives(items.back());
    if (items[0].is("if")) return items.size() == 4 && gives(items[2]) && gives(items[3]);
    if (items[0].is("cond")) {
      return ranges::all_of(items.subspan(1), [&](const Datum& clause) {
        return clause.items.size() == 2 && gives(clause.items[1]);
      });
    }
    return items[0].is("error") || is_predicate(items[0].text);
  }

  bool is_predicate(const std::string& name) {
    // A recursion gives a boolean if all its other ways out do.
    if (!assumed_.emplace(name).second) return true;
    for (const Datum& statement : statements_) {
      if (statement.items.size() < 3) continue;
      const Datum& target = statement.items[1];
      if (statement.starts_with("define-struct") && name == target.text + "?") return true;
      if (statement.starts_with("define") && target.starts_with(name))
        return gives_boolean(statement.items.back(), target.items) && statement.items.size() == 3;
      if (statement.starts_with("define") && target.is(name)) return false;
    }
    return is_named_as_predicate(name) && vocabulary_.builtin(Name(name));
  }

 private:
  std::span<const Datum> statements_;
  const Vocabulary& vocabulary_;
  std::unordered_set<std::string> assumed_;
};

}  // namespace

bool Parser::is_surely_boolean(const Datum& condition) const {
  check_stack();
  if (condition.kind == Datum::Kind::boolean) return true;
  if (starts_form(condition, "and") || starts_form(condition, "or")) {
    // All operands are checked, but for a last one that may be a tail call.
    const Datum& last = condition.items.back();
    return !last.is_list() || is_surely_boolean(last);
  }
  if (condition.items.empty() || !condition.items[0].is_name()) return false;
  const std::string& name = condition.items[0].text;
  const auto is_local = [&](const Binder& binder) {
    const auto defines_it = [&](const Datum& statement) {
      return defined_name(statement) && defined_name(statement)->span == binder.span;
    };
    return binder.name.text() == name && !ranges::any_of(data_, defines_it);
  };
  return is_named_as_predicate(name) && !(is_bound(name) && ranges::any_of(binders_, is_local)) &&
         BooleanAnalysis(data_, vocabulary_).is_predicate(name);
}

Term Parser::question(const Datum& datum) {
  Term term = expression(datum);
  const bool is_checked = Dialect::current.is_htdp() && !is_surely_boolean(datum);
  return is_checked ? unseen_call("a boolean", std::move(term)) : term;
}

}  // namespace funarg::scheme
