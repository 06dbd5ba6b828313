// The builtins for pairs, lists and vectors.
#include <algorithm>
#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/move.hpp>

#include "runtime/deep_copy.hpp"
#include "runtime/equality.hpp"
#include "runtime/integers.hpp"
#include "runtime/limits.hpp"
#include "runtime/numbers.hpp"
#include "runtime/primitive.hpp"
#include "runtime/value_text.hpp"
#include "support/error.hpp"

namespace funarg {
namespace {

Value count(std::size_t items) { return Value::integer(static_cast<std::int64_t>(items)); }

Value first(const Arguments& in) { return in.pair(0).first; }
Value rest(const Arguments& in) { return in.pair(0).rest; }
Value is_null(const Arguments& in) { return Value::boolean(in[0].is_nil()); }

Value append(const Arguments& in) {
  if (in.empty()) return Value::empty_list();
  Values front;
  for (std::size_t i = 0; i + 1 < in.size(); ++i) {
    ranges::move(in.list(i), std::back_inserter(front));
  }
  return make_list(front, in.back());
}

Value reverse(const Arguments& in) { return reversed(in.checked(0, is_list(in[0]), "a list")); }

// (range end), (range start end), (range start end step)
Value range(const Arguments& in) {
  const Value start = in.size() > 1 ? in.integer(0) : Value::integer(0);
  const Value& end = in.integer(in.size() > 1 ? 1 : 0);
  const Value step = in.size() > 2 ? in.integer(2) : Value::integer(1);
  if (numbers::sign(step) == 0) in.reject(2, "a step that is not zero");
  reserve_items(std::max(integers::ratio(integers::subtract(end, start), step), 0.0), sizeof(Pair));
  Values items;
  for (Value n = start; numbers::compare(end, n) == numbers::sign(step);
       n = integers::add(n, step)) {
    items.push_back(n);
  }
  return make_list(items);
}

Value list_ref(const Arguments& in) {
  const Pair* pair = in[0].as<Pair>();
  for (std::size_t left = in.index(1, in.list_length(0)); left > 0; --left)
    pair = pair->rest.as<Pair>();
  return pair->first;
}

// The first tail of the list whose head `is_wanted`, or else `false`.
template <class Predicate>
Value find_tail(const Arguments& in, Predicate is_wanted) {
  const Value* tail = &in.checked(1, is_list(in[1]), "a list");
  for (; const auto* pair = tail->as<Pair>(); tail = &pair->rest) {
    Budget::spend_work();
    if (is_wanted(pair->first)) return *tail;
  }
  return Value::boolean(false);
}

template <VectorsBy vectors>
Value member(const Arguments& in) {
  return find_tail(in, [&](const Value& item) { return equal(in[0], item, vectors); });
}

template <VectorsBy vectors>
Value assoc(const Arguments& in) {
  const Value tail = find_tail(in, [&](const Value& entry) {
    if (!entry.as<Pair>()) in.reject(1, "a list of pairs");
    return equal(in[0], entry.as<Pair>()->first, vectors);
  });
  return tail.is_true() ? tail.as<Pair>()->first : tail;
}

Value make_vector(const Arguments& in) {
  if (std::is_lt(numbers::sign(in.integer(0)))) in.reject(0, "a length that is not negative");
  reserve_items(integers::to_real(in[0]), sizeof(Value));
  const Value fill = in.size() > 1 ? in[1] : Value::integer(0);
  return make_value<Vector>(Values(static_cast<std::size_t>(in[0].as_integer()), fill));
}

Value vector_ref(const Arguments& in) {
  const Values& items = in.vector(0).items;
  return items[in.index(1, items.size())];
}

Value vector_set(const Arguments& in) {
  Vector& vector = in.vector(0);
  if (vector.frozen) {
    throw Error(ErrorKind::frozen, fmt::format("the vector {} is frozen", brief(in[0])),
                std::nullopt,
                Dialect::current.is_scheme() ? "a literal cannot be changed; make it with `vector`"
                                             : "`thaw` makes a writable copy");
  }
  vector.items[in.index(1, vector.items.size())] = in[2];
  return Value::no_value();
}

Value vector_to_list(const Arguments& in) { return make_list(in.vector(0).items); }

using In = const Arguments&;

using Needs = Primitive::Needs;

constexpr auto list_table = std::to_array<Primitive>({
    needing(Needs::nothing,
            {"cons", 2, 2, [](In in) { return cons(in[0], in[1]); }, pure, Shortcut::cons}),
    selector("a", {"first", 1, 1, first, pure, Shortcut::first}),
    selector("a", {"car", 1, 1, first, pure, Shortcut::first}),
    selector("d", {"rest", 1, 1, rest, pure, Shortcut::rest}),
    selector("d", {"cdr", 1, 1, rest, pure, Shortcut::rest}),
    selector("second", "da", Shortcut::second),
    selector("third", "dda", Shortcut::third),
    selector("caar", "aa", Shortcut::first_of_first),
    selector("cadr", "da", Shortcut::second),
    selector("cdar", "ad"),
    selector("cddr", "dd", Shortcut::rest_of_rest),
    selector("caadr", "daa"),
    selector("cadar", "ada"),
    selector("caddr", "dda", Shortcut::third),
    selector("cdadr", "dad"),
    selector("cdddr", "ddd"),
    selector("cadddr", "ddda"),
    minded_by("list ends?", shallow_predicate({"null?", 1, 1, is_null, pure, Shortcut::is_null})),
    shallow_predicate({"empty?", 1, 1, is_null, pure, Shortcut::is_null}),
    needing(Needs::nothing, {"list", 0, any_number, [](In in) { return make_list(in); }}),
    needing(Needs::spines, {"length", 1, 1, [](In in) { return count(in.list_length(0)); }}),
    needing(Needs::spines_but_last, {"append", 0, any_number, append}),
    needing(Needs::spines, {"reverse", 1, 1, reverse}),
    {"range", 1, 3, range},
    needing(Needs::counted_item, {"list-ref", 2, 2, list_ref}),
    {"member", 2, 2, member<VectorsBy::content>},
    {"memq", 2, 2, member<VectorsBy::identity>},
    {"assoc", 2, 2, assoc<VectorsBy::content>},
    {"assq", 2, 2, assoc<VectorsBy::identity>},
    container(shallow({"vector", 0, any_number,
                       [](In in) { return make_value<Vector>(Values(in.begin(), in.end())); }})),
    constructor(shallow({"make-vector", 1, 2, make_vector})),
    shallow({"vector-ref", 2, 2, vector_ref, pure, Shortcut::vector_ref}),
    shallow({"vector-set!", 3, 3, vector_set, Primitive::Effect::mutates, Shortcut::vector_set}),
    shallow({"vector-length", 1, 1, [](In in) { return count(in.vector(0).items.size()); }, pure,
             Shortcut::vector_length}),
    needing(Needs::slots, {"vector->list", 1, 1, vector_to_list}),
    constructor(needing(Needs::spines, {"list->vector", 1, 1,
                                        [](In in) { return make_value<Vector>(in.list(0)); }})),
    {"freeze", 1, 1, [](In in) { return deep_copy(in[0], Copies::frozen); }},
    constructor({"thaw", 1, 1, [](In in) { return deep_copy(in[0], Copies::writable); }}),
});

}  // namespace

std::span<const Primitive> list_primitives() { return list_table; }

}  // namespace funarg
