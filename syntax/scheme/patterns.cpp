// Racket's `match`. What a pattern says of a value's shape goes to the decision tree. What it asks
// a function, as (? even?) does, becomes a test in the arm's guard.
#include <fmt/format.h>
#include <range/v3/algorithm/find_if.hpp>

#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;
using Kind = Pattern::Kind;

bool repeats(const Datum& datum) { return datum.is_name() && is_ellipsis(datum.text); }
bool is_quasi(const Datum& datum, const char* word) {
  return datum.starts_with(word) && datum.items.size() == 2;
}

// `(a ,b ,@c)  =  (list-rest 'a b c)
Datum unquasi(Expander& x, const Datum& datum) {
  check_stack();
  if (is_quasi(datum, "unquote")) return datum.items[1];
  if (datum.items.empty()) {
    return repeats(datum) ? datum
                          : x.introduced({x.introduced("quote", datum.span), datum}, datum.span);
  }
  bool has_tail = datum.kind == Datum::Kind::dotted_list;
  std::vector<Datum> parts(1);
  for (Data items = datum.items; !items.empty(); items = items.subspan(1)) {
    const Datum& item = items[0];
    const bool is_spliced = is_quasi(item, "unquote-splicing");
    if (is_spliced && item.items[1].starts_with("list")) {
      const Data inner = rest(item.items[1], 1);
      parts.insert(parts.end(), inner.begin(), inner.end());
    } else if ((is_spliced && items.size() == 1) || (items.size() == 2 && item.is("unquote"))) {
      parts.push_back(is_spliced ? item.items[1] : items[1]);
      has_tail = true;
      break;
    } else if (is_spliced) {
      parts.insert(parts.end(), {item.items[1], x.introduced("...", item.span)});
    } else {
      parts.push_back(unquasi(x, item));
    }
  }
  const char* head = datum.kind == Datum::Kind::vector ? "vector" : has_tail ? "list-rest" : "list";
  parts[0] = x.introduced(head, datum.span);
  return x.introduced(std::move(parts), datum.span);
}

// The names that it binds, each once.
void gather_pattern_variables(Expander& x, const Datum& pattern, std::vector<Datum>& names) {
  check_stack();
  const auto is_it = [&](const Datum& name) { return name.name() == pattern.name(); };
  if (pattern.is_name() && !pattern.is("_") && !repeats(pattern) &&
      ranges::find_if(names, is_it) == names.end())
    names.push_back(pattern);
  if (pattern.items.size() < 2 || pattern.starts_with("quote") || pattern.starts_with("==") ||
      pattern.starts_with("regexp"))
    return;
  if (is_quasi(pattern, "quasiquote"))
    return gather_pattern_variables(x, unquasi(x, pattern.items[1]), names);
  const bool has_function = pattern.starts_with("?") || pattern.starts_with("app");
  const Data parts = pattern.starts_with("struct") ? Data(pattern.items.back().items)
                                                   : rest(pattern, has_function ? 2 : 1);
  for (const Datum& part : parts) gather_pattern_variables(x, part, names);
}

bool binds_names(Expander& x, const Datum& pattern) {
  std::vector<Datum> names;
  gather_pattern_variables(x, pattern, names);
  return !names.empty();
}

// Reads the pattern of one arm. An `or` that binds names makes an arm for each of its choices.
class PatternReader {
 public:
  PatternReader(Expander& x, Arm& arm, std::size_t choice) : x_(x), arm_(arm), choice_(choice) {}

  std::size_t choices = 1;

  // Gives the tests, as one term. Null if there are none.
  Term read(const Datum& datum) {
    const Ref<Pattern> pattern = of(datum);
    if (!is_core_) {
      pattern->typed = {std::make_shared<Datum>(datum), {}, !tests_.empty()};
      for (const Variable& variable : arm_.variables)
        pattern->typed.variables.push_back(x_.binders[variable.binder].span);
    }
    arm_.pattern = pattern;
    arm_.pattern_span = datum.span;
    Term all;
    for (const Datum& test : tests_)
      all = all ? x_.made_up(Logic{false, all, x_.expression(test)}, datum.span)
                : x_.expression(test);
    return all;
  }

 private:
  static Ref<Pattern> make(Kind kind, std::vector<Ref<const Pattern>> parts = {}) {
    auto pattern = make_counted<Pattern>();
    pattern->kind = kind;
    pattern->parts = std::move(parts);
    return pattern;
  }

  std::vector<Ref<const Pattern>> each(Data data) {
    std::vector<Ref<const Pattern>> parts;
    for (const Datum& datum : data) parts.emplace_back(of(datum));
    return parts;
  }

  Ref<Pattern> of(const Datum& datum) {
    check_stack();
    if (repeats(datum)) throw lacking(fmt::format("`{}` in this place is", datum.text), datum.span);
    if (datum.is("_")) return make(Kind::wildcard);
    if (datum.is_name()) return variable(datum);
    if (datum.kind == Datum::Kind::dotted_list) throw not_a_pattern(datum);
    if (!datum.is_list() || datum.items.empty()) return constant(datum);
    const Data parts = rest(datum, 1);
    if (is_quasi(datum, "quote")) return constant(parts[0]);
    if (datum.starts_with("cons") && parts.size() == 2) return make(Kind::cons, each(parts));
    if (datum.starts_with("list")) return list(parts, nullptr);
    is_core_ = false;
    if (is_quasi(datum, "quasiquote")) return of(unquasi(x_, parts[0]));
    if ((datum.starts_with("list-rest") || datum.starts_with("list*")) && !parts.empty())
      return list(parts.first(parts.size() - 1), &parts.back());
    if (datum.starts_with("var") && parts.size() == 1 && parts[0].is_name())
      return variable(parts[0]);
    if (datum.starts_with("vector")) return make(Kind::structure, each(parts));
    if (datum.starts_with("struct") && parts.size() == 2)
      return structure(parts[0], parts[1].items);
    if (datum.starts_with("regexp") || datum.starts_with("pregexp")) {
      if (parts.size() != 1) throw not_a_pattern(datum);
      return tested_by("has match of", datum);
    }
    if (constructor_named(x_, datum.items[0])) return structure(datum.items[0], parts);
    if (datum.starts_with("and")) return make(Kind::all, each(parts));
    if (datum.starts_with("?") && !parts.empty())
      return tested(parts[0], parts.subspan(1), datum.span);
    if (datum.starts_with("==") && parts.size() == 1) return tested_by("is equal to", datum);
    if (datum.starts_with("not")) return tested_by("fits none of", datum);
    if (!binds_names(x_, datum)) {
      if (datum.starts_with("or")) return tested_by("fits one of", datum);
      if (datum.starts_with("app") && parts.size() == 2) return tested_by("result fits", datum);
    }
    if (!datum.starts_with("or") || depth_ > 0) throw not_a_pattern(datum);
    choices *= parts.size();
    return of(parts[std::exchange(choice_, choice_ / parts.size()) % parts.size()]);
  }

  static Error not_a_pattern(const Datum& datum) {
    return lacking("this kind of pattern is", datum.span,
                   "there are names, literals, quoted and quasiquoted data, structures, and "
                   "`cons`, `list`, `list-rest`, `vector`, `?`, `and`, `or`, `not` and `==`");
  }

  Ref<Pattern> constant(const Datum& datum) {
    Ref<Pattern> pattern = make(Kind::constant);
    pattern->constant = x_.vocabulary.constant(datum);
    return pattern;
  }

  // Where a name stands again, the value has to be an equal one.
  Ref<Pattern> variable(const Datum& name) {
    if (const auto [first, is_new] = depths_.try_emplace(name.name(), depth_); !is_new) {
      if (first->second > 0 || depth_ > 0)
        throw lacking("a pattern variable that stands twice, with an ellipsis, is", name.span);
      is_core_ = false;
      const Datum again = x_.introduced(name.text, name.span);
      tests_.push_back(x_.introduced({x_.introduced("equal?", name.span), name, again}, name.span));
      return variable(again);
    }
    Ref<Pattern> pattern = make(Kind::variable);
    pattern->slot = static_cast<std::uint32_t>(arm_.variables.size());
    arm_.variables.push_back(x_.bind(name, Binder::Role::pattern_variable));
    return pattern;
  }

  Ref<Pattern> list(Data items, const Datum* tail) {
    const auto ellipsis = ranges::find_if(items, repeats);
    if (ellipsis == items.end() && !tail) return make(Kind::list, each(items));
    const bool has_ellipsis = ellipsis != items.end() && ellipsis != items.begin() && !tail;
    const std::size_t before =
        has_ellipsis ? static_cast<std::size_t>(ellipsis - items.begin()) - 1 : items.size();
    std::vector<Ref<const Pattern>> front = each(items.first(before));
    Ref<Pattern> pattern = has_ellipsis ? repeated(items.subspan(before)) : of(*tail);
    for (; !front.empty(); front.pop_back()) pattern = make(Kind::cons, {front.back(), pattern});
    return pattern;
  }

  // pattern ELLIPSIS pattern*
  Ref<Pattern> repeated(Data items) {
    is_core_ = false;
    ++depth_;
    Ref<Pattern> pattern = make(Kind::repeated, each(items.first(1)));
    --depth_;
    for (auto& later : each(items.subspan(2))) pattern->parts.push_back(std::move(later));
    pattern->fewest =
        static_cast<std::uint32_t>(std::strtoul(items[1].text.c_str() + 2, nullptr, 10));
    return pattern;
  }

  Ref<Pattern> structure(const Datum& name, Data fields) {
    const Ref<const Constant> constructor = constructor_named(x_, name);
    if (!constructor) throw ill_formed("no structure has this name here", name.span);
    const RecordType* type = constructor->facts().record;
    if (fields.size() != type->fields.size()) {
      throw ill_formed(fmt::format("`{}` has {}, and this pattern has {}", name.text,
                                   count_of(type->fields.size(), "field"), fields.size()),
                       name.span);
    }
    Ref<Pattern> pattern = make(Kind::structure, each(fields));
    pattern->record = type;
    return pattern;
  }

  // The test needs a name for the value. Under an ellipsis that stands for a list of them.
  Ref<Pattern> tested(const Datum& predicate, Data patterns, Span span) {
    const bool has_name = patterns.size() == 1 && patterns[0].is_name() && !patterns[0].is("_") &&
                          !depths_.contains(patterns[0].name());
    const Datum name = has_name ? patterns[0] : x_.introduced("part", span);
    const Datum depth{Datum::Kind::integer, span, std::to_string(depth_), {}};
    tests_.push_back(x_.introduced(
        depth_ == 0 ? std::vector{predicate, name}
                    : std::vector{x_.introduced("match each", span), predicate, name, depth},
        span));
    if (has_name || patterns.empty()) return variable(name);
    Ref<Pattern> all = make(Kind::all, {variable(name)});
    for (auto& part : each(patterns)) all->parts.push_back(std::move(part));
    return all;
  }

  Ref<Pattern> tested_by(const char* macro, Datum pattern) {
    pattern.items[0] = x_.introduced(macro, pattern.span);
    return tested(pattern, {}, pattern.span);
  }

  Expander& x_;
  Arm& arm_;
  std::size_t choice_;
  std::size_t depth_ = 0;  // Of ellipses.
  std::unordered_map<Name, std::size_t> depths_;
  std::vector<Datum> tests_;
  bool is_core_ = true;  // Our Lisp would write it alike.
};

// (pattern (#:when expression)? body). Gives how many choices its pattern has.
std::size_t add_arm(Expander& x, const Datum& datum, std::size_t choice, Match& match) {
  constexpr std::size_t most_choices = 256;
  const Expander::Scope scope(x);
  Arm arm;
  PatternReader reader(x, arm, choice);
  const Term tests = reader.read(datum.items[0]);
  if (reader.choices > most_choices)
    throw lacking("a pattern with so many choices is", datum.items[0].span);
  if (datum.items[1].starts_with("=>"))
    throw lacking("`=>` in an arm is", datum.items[1].span, "use `#:when`");
  const bool is_guarded =
      datum.items.size() > 3 && (x.is_word(datum.items[1], "when") || datum.items[1].is("#:when"));
  arm.guard = is_guarded ? x.expression(datum.items[2]) : tests;
  if (is_guarded && tests) arm.guard = x.typed(Logic{false, tests, arm.guard}, datum.span);
  if (!arm.guard) arm.guard = x.boolean(true, {datum.span.end, datum.span.end});
  arm.body = x.body(rest(datum, is_guarded ? 3 : 1), datum.span);
  match.arms.push_back(std::move(arm));
  return reader.choices;
}

}  // namespace

Term match_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1, form, "needs a value to match");
  Match match{x.expression(form.items[1]), {}};
  for (const Datum& arm : rest(form, 2)) {
    x.require(arm.is_list() && arm.items.size() > 1, form,
              "takes a pattern and a body in each arm");
    for (std::size_t choice = 0, choices = 1; choice < choices; ++choice)
      choices = std::max(choices, add_arm(x, arm, choice, match));
  }
  return x.typed(std::move(match), form.span);
}

// (match-define pattern e)  =  (define-values (x…) (match e (pattern (values x…))))
Datum match_define(Expander& x, const Datum& form) {
  x.require(form.items.size() == 3, form, "takes a pattern and one value");
  const auto list = [&](std::vector<Datum> items) {
    return x.introduced(std::move(items), form.span);
  };
  std::vector<Datum> names;
  gather_pattern_variables(x, form.items[1], names);
  std::vector<Datum> values = names;
  values.insert(values.begin(), x.introduced("values", form.span));
  return list({x.introduced("define-values", form.span), list(names),
               list({x.introduced("match", form.span), form.items[2],
                     list({form.items[1], list(values)})})});
}

}  // namespace funarg::scheme
