#include "rewriting/names/library_equations.hpp"

#include <array>

#include <range/v3/algorithm/find.hpp>

#include "rewriting/values.hpp"
#include "runtime/constants.hpp"

namespace funarg {
namespace {

constexpr std::size_t most_items_written_out = 40;

// A call of such a function, taken apart.
struct OverLists {
  Term function;
  Term start;               // Of a fold.
  std::vector<Terms> rows;  // The first item of each list, the second of each, and so on.
  Span span;

  [[nodiscard]] Term call(Terms row, const Term& so_far = {}) const {
    if (so_far) row.push_back(so_far);
    return make_term(Call{function, std::move(row)}, span);
  }
  [[nodiscard]] Terms calls() const {
    Terms all;
    for (const Terms& row : rows) all.push_back(call(row));
    return all;
  }
};

// (map f (list a b))  =  (list (f a) (f b))
Term mapped(const OverLists& over) { return builtin_call("list", over.calls(), over.span); }

// (for-each f (list a b))  =  (begin (f a) (f b)), without a value
Term each_in_turn(const OverLists& over) {
  Terms statements = over.calls();
  statements.push_back(to_term(Value::no_value(), {over.span.end, over.span.end}));
  return make_term(Block{std::move(statements)}, over.span);
}

// (filter f (list a b))  =  (append (if (f a) (list a) '()) (if (f b) (list b) '()))
Term filtered(const OverLists& over) {
  const Term none = to_term(Value::empty_list(), over.span);
  Terms parts;
  for (const Terms& row : over.rows) {
    const Value item = row[0]->as<Literal>() ? value_of(*row[0]->as<Literal>()->value) : Value();
    const Term kept = row[0]->as<Literal>() ? to_term(cons(item, Value::empty_list()), over.span)
                                            : builtin_call("list", row, over.span);
    parts.push_back(make_term(If{over.call(row), kept, none}, over.span));
  }
  return parts.empty() ? none : builtin_call("append", std::move(parts), over.span);
}

// (foldl f z (list a b))  =  (f b (f a z))
Term folded_from_left(const OverLists& over) {
  Term so_far = over.start;
  for (const Terms& row : over.rows) so_far = over.call(row, so_far);
  return so_far;
}

// (foldr f z (list a b))  =  (f a (f b z))
Term folded_from_right(const OverLists& over) {
  return folded_from_left(
      {over.function, over.start, {over.rows.rbegin(), over.rows.rend()}, over.span});
}

// (andmap f (list a b))  =  (and (f a) (f b)), and likewise with `or`
template <bool is_or>
Term all_joined(const OverLists& over) {
  Terms calls = over.calls();
  if (calls.empty()) return to_term(Value::boolean(!is_or), over.span);
  Term joined = calls.back();
  for (calls.pop_back(); !calls.empty(); calls.pop_back())
    joined = make_term(Logic{is_or, calls.back(), joined}, over.span);
  return joined;
}

struct Equation {
  enum class Takes : std::uint8_t { lists, start_and_lists, count };

  std::string_view name;
  Term (*right_side)(const OverLists&);
  Takes takes = Takes::lists;  // Besides the function.
};

constexpr auto equations = std::to_array<Equation>({
    {"map", mapped},
    {"build-list", mapped, Equation::Takes::count},
    {"for-each", each_in_turn},
    {"filter", filtered},
    {"foldl", folded_from_left, Equation::Takes::start_and_lists},
    {"fold", folded_from_left, Equation::Takes::start_and_lists},
    {"foldr", folded_from_right, Equation::Takes::start_and_lists},
    {"fold-right", folded_from_right, Equation::Takes::start_and_lists},
    {"andmap", all_joined<false>},
    {"ormap", all_joined<true>},
});

// False unless it is a short list, with an item for each of the rows that there are already.
bool add_column(const Value& list, bool is_first, OverLists& over) {
  if (!is_list(list)) return false;
  std::size_t count = 0;
  for (const Pair* pair = list.as<Pair>(); pair; pair = pair->rest.as<Pair>(), ++count) {
    if (is_first) over.rows.emplace_back();
    if (count == over.rows.size() || count == most_items_written_out) return false;
    over.rows[count].push_back(to_term(pair->first, over.span));
  }
  return count == over.rows.size();
}

bool add_indices(const Value& count, OverLists& over) {
  if (!count.is(Value::Type::integer) || count.as_integer() > std::int64_t{most_items_written_out})
    return false;
  for (std::int64_t i = 0; i < count.as_integer(); ++i)
    over.rows.push_back({to_term(Value::integer(i), over.span)});
  return true;
}

}  // namespace

Term by_equation(const Node& function, const Terms& arguments, const Store& store, Span span) {
  if (!function.span().in_library() || span.in_library() || Dialect::current.has_mutable_pairs)
    return {};
  const Fun& fun = *function.as<Fun>();
  const auto* equation = ranges::find(equations, fun.name.text(), &Equation::name);
  if (equation == equations.end()) return {};
  const bool has_start = equation->takes == Equation::Takes::start_and_lists;
  const bool counts = equation->takes == Equation::Takes::count;
  const std::size_t first_list = has_start ? 2 : 1;
  if (arguments.size() <= first_list || (!fun.has_rest && arguments.size() > first_list + 1))
    return {};
  OverLists over{with_identity(arguments[counts ? 1 : 0]), with_identity(arguments[1]), {}, span};
  bool fits = to_value(over.function, store).is_callable();
  if (counts) fits = fits && add_indices(to_value(arguments[0], store), over);
  for (std::size_t i = first_list; fits && !counts && i < arguments.size(); ++i)
    fits = add_column(to_value(arguments[i], store), i == first_list, over);
  return fits ? equation->right_side(over) : Term();
}

}  // namespace funarg
