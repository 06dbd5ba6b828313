// Scheme's pairs, lists and vectors, and its three kinds of sameness.
#include <algorithm>
#include <array>
#include <cassert>

#include <fmt/format.h>
#include <range/v3/algorithm/all_of.hpp>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/control.hpp"
#include "runtime/equality.hpp"
#include "runtime/numbers.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using Sameness = bool (*)(const Value&, const Value&);

bool same_content(const Value& a, const Value& b) { return equal(a, b, VectorsBy::content); }

// R7RS leaves `eq?` on numbers open. Guile gives false for all but small integers.
bool same_object(const Value& a, const Value& b) {
  const bool is_boxed = a.is_number() && !a.is(Value::Type::integer);
  if (!is_boxed || Dialect::current.is_racket()) return equivalent(a, b);
  return a.is_object() && a.is_identical(b);
}

template <Sameness same>
Value are_same(In in) {
  return Value::boolean(same(in[0], in[1]));
}

const Value& tail_of(In in, std::size_t skipped, bool needs_pair = false) {
  const Value* tail = in.data();
  for (; skipped > 0 && tail->as<Pair>(); --skipped) {
    Budget::spend_work();
    check_interrupt();  // The list may go round.
    tail = &tail->as<Pair>()->rest;
  }
  if (skipped > 0 || (needs_pair && !tail->as<Pair>())) in.reject(0, "a list that is long enough");
  return *tail;
}

template <std::size_t index>
Value item_at(In in) {
  return tail_of(in, index, true).as<Pair>()->first;
}

Value list_tail(In in) { return tail_of(in, size_at(in, 1)); }

Value list_head(In in) {
  const std::size_t count = size_at(in, 1);
  reserve_items(static_cast<double>(count), sizeof(Pair));
  tail_of(in, count);
  Values items;
  for (const Value* rest = in.data(); items.size() < count; rest = &rest->as<Pair>()->rest)
    items.push_back(rest->as<Pair>()->first);
  return make_list(items);
}

// The pairs of a list that may end in anything, but must end.
Values pairs_at(In in, std::size_t i) {
  Values pairs;
  for (const Value* rest = &in[i]; rest->as<Pair>(); rest = &rest->as<Pair>()->rest) {
    Budget::spend_work();
    if (!pairs.empty() && rest->is_identical(pairs[pairs.size() / 2]))
      in.reject(i, "a list that does not go round");
    pairs.push_back(*rest);
  }
  return pairs;
}

Value last_pair(In in) {
  return in[0].as<Pair>() ? pairs_at(in, 0).back() : in.checked(0, in[0].is_nil(), "a list");
}

Value change(const Value& pair, Value Pair::*part, const Value& value) {
  assert(pair.as<Pair>()->is_mutable());
  RunState::current().note_change(pair);
  pair.as<Pair>()->*part = value;
  return Value::no_value();
}

template <Value Pair::*part>
Value set_part(In in) {
  return change(in.checked(0, in[0].as<Pair>() != nullptr, "a pair"), part, in[1]);
}

// The search may end before the list goes wrong, or goes round.
Value search(In in, const auto& is_wanted) {
  if (in.size() > 2)
    throw lacking(fmt::format("a function to compare by, as the third argument of `{}`, is",
                              in.callee().name),
                  {}, "use `memf` or `assf`");
  const Value* kept = nullptr;
  const Value* tail = &in[1];
  for (std::size_t count = 1; tail->as<Pair>() && !(kept && kept->is_identical(*tail)); ++count) {
    Budget::spend_work();
    if (is_wanted(tail->as<Pair>()->first)) return *tail;
    if ((count & (count - 1)) == 0) kept = tail;
    tail = &tail->as<Pair>()->rest;
  }
  if (!tail->is_nil()) in.reject(1, "a list");
  return Value::boolean(false);
}

template <Sameness same>
Value tail_with(In in) {
  return search(in, [&](const Value& item) { return same(in[0], item); });
}

template <Sameness same>
Value has_item(In in) {
  return Value::boolean(tail_with<same>(in).is_true());
}

template <Sameness same>
Value entry_with(In in) {
  const Value tail = search(in, [&](const Value& entry) {
    if (!entry.as<Pair>()) in.reject(1, "a list of pairs");
    return same(in[0], entry.as<Pair>()->first);
  });
  return tail.is_true() ? tail.as<Pair>()->first : tail;
}

Value without_all(In in) {
  Values items = in.list(1);
  std::erase_if(items, [&](const Value& item) { return same_content(in[0], item); });
  return make_list(items);
}

Value list_onto(In in) { return make_list(in.first(in.size() - 1), in.back()); }

Value copy_of_list(In in) {
  Values items = pairs_at(in, 0);
  const Value end = items.empty() ? in[0] : items.back().as<Pair>()->rest;
  for (Value& item : items) item = Value(item.as<Pair>()->first);
  return make_list(items, end);
}

Values filled(In in) {
  reserve_items(static_cast<double>(size_at(in, 0)), sizeof(Pair));
  const Value usual = Dialect::current.is_racket() ? Value::integer(0) : Value::no_value();
  return Values(size_at(in, 0), in.size() > 1 ? in[1] : usual);
}

// (iota count start step)
Value iota(In in) {
  reserve_items(static_cast<double>(size_at(in, 0)), sizeof(Pair));
  const Value start = in.size() > 1 ? in.number(1) : Value::integer(0);
  const Value step = in.size() > 2 ? in.number(2) : Value::integer(1);
  Values items;
  while (items.size() < size_at(in, 0))
    items.push_back(numbers::add(start, numbers::multiply(count_value(items.size()), step)));
  return make_list(items);
}

// (range end), (range start end), (range start end step)
Value numbers_between(In in) {
  const Value start = in.size() > 1 ? in.number(0) : Value::integer(0);
  const Value& end = in.number(in.size() > 1 ? 1 : 0);
  const Value step =
      in.size() > 2 ? in.checked(2, numbers::sign(in.number(2)) != 0, "a step that is not zero")
                    : Value::integer(1);
  reserve_items(
      std::max(0.0, numbers::to_real(numbers::subtract(end, start)) / numbers::to_real(step)),
      sizeof(Pair));
  Values items;
  for (Value n = start; numbers::compare(end, n) != std::partial_ordering::unordered &&
                        numbers::compare(end, n) == numbers::sign(step);
       n = numbers::add(n, step)) {
    Budget::spend_work();
    items.push_back(n);
  }
  return make_list(items);
}

// From the optional start at `first`, up to the optional end after it.
std::span<Value> slice_of(In in, std::size_t first) {
  Values& items = in.vector(0).items;
  const std::size_t end =
      in.size() > first + 1 ? in.index(first + 1, items.size() + 1) : items.size();
  return std::span(items).first(end).subspan(in.size() > first ? in.index(first, end + 1) : 0);
}

Value copy_of_vector(In in) {
  const std::span<Value> items = slice_of(in, 1);
  Budget::spend_work(items.size());
  return make_value<Vector>(Values(items.begin(), items.end()));
}

Value joined_vectors(In in) {
  Values items;
  for (std::size_t i = 0; i < in.size(); ++i)
    items.insert(items.end(), in.vector(i).items.begin(), in.vector(i).items.end());
  Budget::spend_work(items.size());
  return make_value<Vector>(std::move(items));
}

template <Value::Type type>
Value same_of_type(In in) {
  bool all = true;
  for (std::size_t i = 0; i < in.size(); ++i)
    all = in.checked(i, in[i].is(type), type == Value::Type::symbol ? "a symbol" : "a boolean")
              .is_identical(in[0]) &&
          all;
  return Value::boolean(all);
}

// For the library, to go through several lists at once: the firsts or the rests of them all, and
// false if one has ended.
template <Value Pair::*part>
Value part_of_each(In in) {
  Values lists = in.list(0);
  for (Value& list : lists) {
    if (list.is_nil()) return Value::boolean(false);
    if (!list.as<Pair>()) in.reject(0, "lists");
    list = Value(list.as<Pair>()->*part);
  }
  return make_list(lists);
}

// The library asks at each pair, so the way to the end is followed only when as many pairs have
// been passed as it had last time. That at most doubles the work. Of several lists, one has to end.
void reject_circles(std::span<const Value> lists) {
  std::size_t& known_to_end = RunState::current().pairs_known_to_end;
  const auto can_go_round = [](const Value& list) {
    return list.as<Pair>() && mutable_id(list) != 0;
  };
  if (lists.empty() || !ranges::all_of(lists, can_go_round)) return;
  if (known_to_end > 0) return void(--known_to_end);
  for (const Value& list : lists) {
    const Spine spine = spine_of(*list.as<Pair>());
    known_to_end += spine.pairs;
    if (spine.last) return void(--known_to_end);
  }
  known_to_end = 0;
  throw Error(ErrorKind::type, "this needs a list with an end, but got " + brief(lists[0]));
}

Value list_ends(In in) {
  reject_circles(in);
  return Value::boolean(in[0].is_nil());
}

Value firsts_to_the_end(In in) {
  reject_circles(in.list(0));
  return part_of_each<&Pair::first>(in);
}

Value is_a_pair(In in) { return Value::boolean(in[0].is(Value::Type::pair)); }
Value is_empty_list(In in) { return Value::boolean(in[0].is_nil()); }
Value first_of(In in) { return in.pair(0).first; }
Value the_same(In in) { return in[0]; }

// `apply` is never called as a builtin, but a pass that looks ahead may try.
Value left_to_engine(In /*in*/) {
  throw Error(ErrorKind::unsupported, "only an engine can call `apply`");
}

constexpr auto mutates = Primitive::Effect::mutates;

using Needs = Primitive::Needs;

constexpr auto lists_table = std::to_array<Primitive>({
    shallow_predicate({"eq?", 2, 2, are_same<same_object>, pure, Shortcut::same}),
    shallow_predicate({"eqv?", 2, 2, are_same<equivalent>, pure, Shortcut::same}),
    predicate({"equal?", 2, 2, are_same<same_content>, pure, Shortcut::same}),
    predicate({"symbol=?", 2, any_number, same_of_type<Value::Type::symbol>, pure, Shortcut::same_symbol}),
    predicate({"boolean=?", 2, any_number, same_of_type<Value::Type::boolean>}),
    shallow_predicate({"false?", 1, 1, [](In in) { return Value::boolean(!in[0].is_true()); }}),
    shallow_predicate({"void?", 1, 1, [](In in) { return Value::boolean(in[0].is(Value::Type::unspecified)); }}),
    shallow({"void", 0, any_number, [](In /*in*/) { return Value::no_value(); }}),
    shallow_predicate({"image?", 1, 1, [](In /*in*/) { return Value::boolean(false); }}),  // There are none.
    shallow_predicate({"struct?", 1, 1, [](In in) { return Value::boolean(in[0].as<Vector>() && in[0].as<Vector>()->record && in[0].as<Vector>()->record->is_transparent); }}),
    shallow({"identity", 1, 1, the_same}),
    needing(Needs::last_spine, {"apply", 2, any_number, left_to_engine, Primitive::Effect::calls}),
    shallow_predicate({"cons?", 1, 1, is_a_pair, pure, Shortcut::is_pair}),
    shallow_predicate({"stream-pair?", 1, 1, is_a_pair}),
    shallow_predicate({"stream-null?", 1, 1, is_empty_list}),
    shallow_predicate({"empty-stream?", 1, 1, is_empty_list}),
    selector("a", {"stream-car", 1, 1, first_of}),
    shallow({"set-car!", 2, 2, set_part<&Pair::first>, mutates, Shortcut::none, false, 0}),
    shallow({"set-cdr!", 2, 2, set_part<&Pair::rest>, mutates, Shortcut::none, false, 1}),
    // clang-format off
    selector("caaar", "aaa"), selector("cdaar", "aad"), selector("cddar", "add"),
    selector("caaaar", "aaaa"), selector("caaadr", "daaa"), selector("caadar", "adaa"),
    selector("caaddr", "ddaa"), selector("cadaar", "aada"), selector("cadadr", "dada"),
    selector("caddar", "adda"), selector("cdaaar", "aaad"), selector("cdaadr", "daad"),
    selector("cdadar", "adad"), selector("cdaddr", "ddad"), selector("cddaar", "aadd"),
    selector("cddadr", "dadd"), selector("cdddar", "addd"), selector("cddddr", "dddd"),
    // clang-format on
    selector("ddda", {"fourth", 1, 1, item_at<3>}),
    selector("dddda", {"fifth", 1, 1, item_at<4>}),
    selector("ddddda", {"sixth", 1, 1, item_at<5>}),
    selector("dddddda", {"seventh", 1, 1, item_at<6>}),
    selector("ddddddda", {"eighth", 1, 1, item_at<7>}),
    selector("dddddddda", {"ninth", 1, 1, item_at<8>}),
    selector("ddddddddda", {"tenth", 1, 1, item_at<9>}),
    needing(Needs::counted_item, {"list-ref", 2, 2, [](In in) { return tail_of(in, size_at(in, 1), true).as<Pair>()->first; }}),
    needing(Needs::counted_pairs, {"list-tail", 2, 2, list_tail}),
    needing(Needs::counted_pairs, {"drop", 2, 2, list_tail}),
    needing(Needs::counted_pairs, {"list-head", 2, 2, list_head}),
    needing(Needs::counted_pairs, {"take", 2, 2, list_head}),
    needing(Needs::spines, {"last-pair", 1, 1, last_pair}),
    needing(Needs::spines, {"last", 1, 1, [](In in) { return in.pair(0).rest.as<Pair>() ? last_pair(in).as<Pair>()->first : first_of(in); }}),
    {"list-copy", 1, 1, copy_of_list},
    {"list*", 1, any_number, list_onto},
    {"cons*", 1, any_number, list_onto},
    {"make-list", 2, 2, [](In in) { return make_list(filled(in)); }},
    {"iota", 1, 3, iota},
    {"range", 1, 3, numbers_between},
    {"in-range", 1, 3, numbers_between},
    {"in-list", 1, 1, the_same},
    {"in-vector", 1, 1, items_for_loop},
    {"in-string", 1, 1, items_for_loop},
    {"in-hash", 1, 1, items_for_loop},
    {"in-value", 1, 1, [](In in) { return make_list(in); }},
    internal(minded_by("firsts until one ends", {"all firsts", 1, 1, part_of_each<&Pair::first>})),
    internal({"firsts until one ends", 1, 1, firsts_to_the_end}),
    internal(shallow_predicate({"list ends?", 1, 1, list_ends})),
    internal({"all rests", 1, 1, part_of_each<&Pair::rest>}),
    internal(predicate({"in racket?", 0, 0, [](In /*in*/) { return Value::boolean(Dialect::current.is_racket()); }})),
    internal({"the items", 1, 1, items_for_loop}),
    {"memq", 2, 2, tail_with<same_object>},
    {"memv", 2, 2, tail_with<equivalent>},
    {"member", 2, 3, tail_with<same_content>},
    predicate({"member?", 2, 2, has_item<same_content>}),
    predicate({"memq?", 2, 2, has_item<same_object>}),
    {"assq", 2, 2, entry_with<same_object>},
    {"assv", 2, 2, entry_with<equivalent>},
    {"assoc", 2, 3, entry_with<same_content>},
    {"delete", 2, 2, without_all},
    {"remove-all", 2, 2, without_all},
    shallow_predicate({"vector?", 1, 1, [](In in) { return Value::boolean(in[0].as<Vector>() && !in[0].as<Vector>()->record); }}),
    constructor(shallow({"make-vector", 1, 2, [](In in) { return make_value<Vector>(filled(in)); }})),
    constructor({"vector-copy", 1, 3, copy_of_vector}),
    constructor({"subvector", 3, 3, copy_of_vector}),
    constructor({"vector-append", 0, any_number, joined_vectors}),
    needing(Needs::slots, {"vector->list", 1, 3, [](In in) { return make_list(slice_of(in, 1)); }}),
});

Value cons_onto_list(In in) { return cons(in[0], in.checked(1, is_list(in[1]), "a list")); }

Value checked_condition(In in) {
  if (in[0].is(Value::Type::boolean)) return in[0];
  throw Error(ErrorKind::type,
              "a condition must be #true or #false, but this one is " + brief(in[0]));
}

Value no_clause(In /*in*/) {
  throw Error(ErrorKind::no_match, "all the conditions of this `cond` are false");
}

Value unfinished(In /*in*/) {
  throw Error(ErrorKind::user, "this `...` belongs to a template, and has yet to be filled in");
}

// (string-contains? part whole), which is the other way round from Racket.
Value is_part_of(In in) {
  const std::string_view part = in.string(0);
  return Value::boolean(in.string(1).find(part) != std::string_view::npos);
}

constexpr auto htdp_table = std::to_array<Primitive>({
    needing(Needs::nothing, {"cons", 2, 2, cons_onto_list}),
    shallow_predicate(
        {"not", 1, 1, [](In in) { return Value::boolean(!checked_condition(in).is_true()); }}),
    predicate({"member", 2, 2, has_item<same_content>}),
    predicate({"memq", 2, 2, has_item<same_object>}),
    predicate({"string-contains?", 2, 2, is_part_of}),
    internal(shallow_predicate({"a boolean", 1, 1, checked_condition})),
    internal(failing({"no clause", 0, 0, no_clause})),
    internal(failing({"...", 0, 0, unfinished})),
});

}  // namespace

// The loop gets a list of its own, which its body cannot change.
Value items_for_loop(In in) {
  if (in[0].is_integer()) return iota(in);
  if (is_record(in[0], RecordType::Kind::table)) return entries_of_table(*in[0].as<Vector>());
  if (in[0].as<Vector>()) return make_list(in.vector(0).items);
  if (in[0].as<String>()) return make_list(characters_of(in.string(0)));
  return in[0].as<Pair>() && in[0].as<Pair>()->is_mutable() ? make_list(in.list(0)) : in[0];
}

Primitives list_primitives() { return lists_table; }
Primitives htdp_primitives() { return htdp_table; }

}  // namespace funarg::scheme
