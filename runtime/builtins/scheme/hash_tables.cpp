// Hash tables, under Racket's names, and the commonest of Guile's and SRFI 69's.
#include <array>

#include <fmt/format.h>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/control.hpp"
#include "runtime/racket_messages.hpp"
#include "runtime/run_state.hpp"
#include "runtime/tables.hpp"
#include "runtime/value_text.hpp"

namespace funarg::scheme {
namespace {

bool is_table(const Value& value) { return is_record(value, RecordType::Kind::table); }

Vector& table_at(In in) { return *in.checked(0, is_table(in[0]), "a hash table").as<Vector>(); }

template <bool is_frozen>
Vector& table_that(In in) {
  return *in.checked(0, table_at(in).frozen == is_frozen,
                     is_frozen ? "an immutable hash table" : "a mutable hash table")
              .template as<Vector>();
}

// (hash key value …)
template <KeysBy keys>
Value table_of_arguments(In in) {
  if (in.size() % 2 != 0) in.reject(in.size() - 1, "a value after each key");
  Value table = make_table(table_type(keys), true);
  for (std::size_t i = 0; i < in.size(); i += 2)
    put_in_table(*table.as<Vector>(), in[i], in[i + 1]);
  return table;
}

// (make-hash pairs?). Other Schemes take a size or a function there.
template <KeysBy keys, bool is_frozen>
Value table_of_pairs(In in) {
  Value table = make_table(table_type(keys), is_frozen);
  const bool has_pairs = !in.empty() && (Dialect::current.is_racket() || in[0].as<Pair>());
  for (const Value& entry : has_pairs ? in.list(0) : Values()) {
    if (!entry.as<Pair>()) in.reject(0, "a list of pairs");
    put_in_table(*table.as<Vector>(), entry.as<Pair>()->first, entry.as<Pair>()->rest);
  }
  return table;
}

// (hash-ref table key otherwise?), where Racket calls an `otherwise` that is a function.
template <bool calls_otherwise>
Value look_up_key(In in) {
  if (const auto place = find_key(table_at(in), in[1]))
    return giving(table_at(in).items[*place + 1]);
  const bool is_guiles = !Dialect::current.is_racket() && !calls_otherwise;
  if (in.size() > 2) return is_procedure(in[2]) && !is_guiles ? next_call({in[2]}) : giving(in[2]);
  if (is_guiles) return giving(Value::boolean(false));
  Error error(ErrorKind::index, fmt::format("the hash table has no key {}", brief(in[1])));
  error.as_in_racket = racket::about("hash-ref: no value found for key\n  key: ", in[1]);
  throw Error(error);
}

Value look_up_or(In in) {
  const auto place = find_key(table_at(in), in[1]);
  return place ? table_at(in).items[*place + 1] : in[2];
}

Value has_key(In in) { return Value::boolean(find_key(table_at(in), in[1]).has_value()); }
Value count_keys(In in) { return count_value(table_at(in).items.size() / 2); }

// With keys and values it puts those in, and with one key it takes that out.
void change_table(In in, Vector& table) {
  if (in.size() == 2) return remove_from_table(table, in[1]);
  if (in.size() % 2 == 0) in.reject(in.size() - 1, "a value after each key");
  for (std::size_t i = 1; i < in.size(); i += 2) put_in_table(table, in[i], in[i + 1]);
}

Value in_place(In in) {
  change_table(in, table_that<false>(in));
  return Value::no_value();
}

Value in_a_copy(In in) {
  Value copy = copy_of_table(table_that<true>(in), true);
  change_table(in, *copy.as<Vector>());
  return copy;
}

Value clear_table(In in) {
  for (Vector& table = table_that<false>(in); !table.items.empty();)
    remove_from_table(table, Value(table.items[0]));
  return Value::no_value();
}

Value list_of_entries(const Vector& table, bool is_sorted,
                      Value (*entry)(const Value& key, const Value& value)) {
  if (table.items.size() > 2 && !is_sorted)
    RunState::current().remark(
        "the program goes through a hash table, whose order is another in the reference");
  Values entries;
  for (const std::size_t key : keys_in_order(table))
    entries.push_back(entry(table.items[key], table.items[key + 1]));
  return make_list(entries);
}

bool asks_for_order(In in) { return in.size() > 1 && in[1].is_true(); }
Value keys_of(In in) {
  return list_of_entries(table_at(in), asks_for_order(in),
                         [](const Value& key, const Value& /*value*/) { return key; });
}
Value values_of(In in) {
  return list_of_entries(table_at(in), asks_for_order(in),
                         [](const Value& /*key*/, const Value& value) { return value; });
}
Value pairs_of(In in) {
  return list_of_entries(table_at(in), asks_for_order(in),
                         [](const Value& key, const Value& value) { return cons(key, value); });
}

constexpr Primitive changing(std::string_view name, std::size_t fewest, std::size_t most,
                             Value (*apply)(In) = in_place) {
  return {.name = name,
          .fewest = fewest,
          .most = most,
          .apply = apply,
          .effect = Primitive::Effect::mutates,
          .part = 0,
          .changes_table = true};
}

constexpr Primitive looking_up(std::string_view name, Value (*apply)(In)) {
  return needing(Primitive::Needs::everything,
                 controlling(Primitive::Control::redirect, {name, 2, 3, apply}));
}

constexpr auto tables_table = std::to_array<Primitive>({
    {"hash", 0, any_number, table_of_arguments<KeysBy::content>},
    {"hasheqv", 0, any_number, table_of_arguments<KeysBy::equivalence>},
    {"hasheq", 0, any_number, table_of_arguments<KeysBy::identity>},
    {"make-immutable-hash", 0, 1, table_of_pairs<KeysBy::content, true>},
    {"make-immutable-hasheq", 0, 1, table_of_pairs<KeysBy::identity, true>},
    constructor({"make-hash", 0, 1, table_of_pairs<KeysBy::content, false>}),
    constructor({"make-hasheqv", 0, 1, table_of_pairs<KeysBy::equivalence, false>}),
    constructor({"make-hasheq", 0, 1, table_of_pairs<KeysBy::identity, false>}),
    constructor({"make-hash-table", 0, 1, table_of_pairs<KeysBy::content, false>}),
    constructor({"make-equal-hash-table", 0, 1, table_of_pairs<KeysBy::content, false>}),
    constructor({"make-strong-eqv-hash-table", 0, 1, table_of_pairs<KeysBy::equivalence, false>}),
    constructor({"hash-copy", 1, 1, [](In in) { return copy_of_table(table_at(in), false); }}),
    shallow_predicate({"hash?", 1, 1, [](In in) { return Value::boolean(is_table(in[0])); }}),
    shallow_predicate({"hash-table?", 1, 1, [](In in) { return Value::boolean(is_table(in[0])); }}),
    shallow_predicate(
        {"hash-empty?", 1, 1, [](In in) { return Value::boolean(table_at(in).items.empty()); }}),
    looking_up("hash-ref", look_up_key<false>),
    looking_up("hash-table-ref", look_up_key<true>),
    {"hash-table-ref/default", 3, 3, look_up_or},
    predicate({"hash-has-key?", 2, 2, has_key}),
    predicate({"hash-table-contains?", 2, 2, has_key}),
    shallow({"hash-count", 1, 1, count_keys}),
    shallow({"hash-table-count", 1, 1, count_keys}),
    changing("hash-set!", 3, 3),
    changing("hash-set*!", 3, any_number),
    changing("hash-table-set!", 3, 3),
    changing("hash-remove!", 2, 2),
    changing("hash-table-delete!", 2, 2),
    changing("hash-clear!", 1, 1, clear_table),
    {"hash-set", 3, 3, in_a_copy},
    {"hash-set*", 3, any_number, in_a_copy},
    {"hash-remove", 2, 2, in_a_copy},
    {"hash-keys", 1, 2, keys_of},
    {"hash-table-keys", 1, 1, keys_of},
    {"in-hash-keys", 1, 1, keys_of},
    {"hash-values", 1, 2, values_of},
    {"hash-table-values", 1, 1, values_of},
    {"in-hash-values", 1, 1, values_of},
    {"hash->list", 1, 2, pairs_of},
    {"hash-table->alist", 1, 1, pairs_of},
});

}  // namespace

Value entries_of_table(const Vector& table) {
  return list_of_entries(table, false, [](const Value& key, const Value& value) {
    return multiple_values(std::array{key, value});
  });
}

Primitives table_primitives() { return tables_table; }

}  // namespace funarg::scheme
