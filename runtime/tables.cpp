#include "runtime/tables.hpp"

#include <array>
#include <unordered_map>

#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/stable_sort.hpp>

#include "runtime/equality.hpp"

namespace funarg {
namespace {

// A small table is searched in a row. So is a copy that a strategy has made, which is a plain
// vector.
struct Table final : Vector {
  using Entry = std::pair<const std::size_t, std::size_t>;
  static constexpr std::size_t most_without_index = 16;

  Table(Values items, bool is_frozen, const RecordType& type)
      : Vector(std::move(items), is_frozen, &type) {
    if (!is_tracked()) track();  // It is filled after it has been made.
  }

  // From a key's hash to its place. It is brought up to date when it is wanted.
  mutable std::unordered_multimap<std::size_t, std::size_t, std::hash<std::size_t>, std::equal_to<>,
                                  Metered<Entry>>
      index;
  mutable std::size_t searches = 0;
};

// It looks at no more than `room` parts, which also ends it in a cycle.
std::size_t hash_of_key(const Value& key, bool by_content, int& room) {
  constexpr std::size_t factor = 1'000'003;
  if (--room < 0 || key.as<Function>() || key.is_nil()) return 0;
  if (const String* string = key.as<String>()) return std::hash<std::string_view>()(string->text);
  if (key.is_object() && !key.as<Pair>() && !key.as<Vector>()) return 1;
  const Vector* vector = key.as<Vector>();
  if (!by_content || !key.is_object() ||
      (vector && vector->record && !vector->record->is_transparent))
    return key.identity_hash();
  if (const Pair* pair = key.as<Pair>()) {
    const std::size_t first = hash_of_key(pair->first, true, room);
    return first * factor + hash_of_key(pair->rest, true, room) + 1;
  }
  std::size_t hash = 0;
  const bool has_order = !vector->record || vector->record->kind != RecordType::Kind::table;
  for (std::size_t i = 0; has_order && i < vector->items.size() && room > 0; ++i)
    hash = hash * factor + hash_of_key(vector->items[i], true, room);
  return hash;
}

bool is_by_content(const Vector& table) { return table.record == &table_type(KeysBy::content); }

std::size_t hash_in(const Vector& table, const Value& key) {
  int room = 64;
  return hash_of_key(key, is_by_content(table), room);
}

void erase_from_index(const Table& table, std::size_t place) {
  auto [entry, end] = table.index.equal_range(hash_in(table, table.items[place]));
  while (entry != end && entry->second != place) ++entry;
  if (entry != end) table.index.erase(entry);
}

// Racket's order among the kinds of key that it sorts, or else zero.
int rank_of_key(const Value& key) {
  return key.is(Value::Type::boolean)     ? 1
         : key.is(Value::Type::character) ? 2
         : key.is_number()                ? 3
         : key.is(Value::Type::symbol)    ? 4
         : key.as<String>()               ? 5
                                          : 0;
}

}  // namespace

const RecordType& table_type(KeysBy keys) {
  const auto type = [](const char* name) {
    return RecordType{
        name, {}, {{name, RecordType::Operation::Role::construct}}, true, RecordType::Kind::table};
  };
  static const std::array types{type("hash"), type("hasheqv"), type("hasheq")};
  return types.at(static_cast<std::size_t>(keys));
}

Value make_table(const RecordType& type, bool is_frozen) {
  return make_value<Table>(Values(), is_frozen, type);
}

Value copy_of_table(const Vector& table, bool is_frozen) {
  Budget::spend_work(table.items.size() / 8);
  return make_value<Table>(table.items, is_frozen, *table.record);
}

std::optional<std::size_t> find_key(const Vector& table, const Value& key) {
  const bool by_content = is_by_content(table);
  const auto is_at = [&](std::size_t place) {
    Budget::spend_work();
    return by_content ? equal(table.items[place], key, VectorsBy::content)
                      : equivalent(table.items[place], key);
  };
  // A frozen table is often searched once and then copied, which would not repay an index.
  const auto* own = dynamic_cast<const Table*>(&table);
  if (!own || (own->index.empty() &&
               (table.items.size() <= Table::most_without_index || ++own->searches < 4))) {
    for (std::size_t place = 0; place < table.items.size(); place += 2) {
      if (is_at(place)) return place;
    }
    return std::nullopt;
  }
  for (std::size_t place = 2 * own->index.size(); place < table.items.size(); place += 2)
    own->index.emplace(hash_in(table, table.items[place]), place);
  for (auto [entry, end] = own->index.equal_range(hash_in(table, key)); entry != end; ++entry) {
    if (entry->second < table.items.size() && is_at(entry->second)) return entry->second;
  }
  return std::nullopt;
}

void put_in_table(Vector& table, const Value& key, const Value& value) {
  if (const auto place = find_key(table, key)) return void(table.items[*place + 1] = value);
  table.items.insert(table.items.end(), {key, value});
  Heap::values_alive += 2;
}

// The last key takes its place.
void remove_from_table(Vector& table, const Value& key) {
  const auto place = find_key(table, key);
  if (!place) return;
  const std::size_t last = table.items.size() - 2;
  if (const auto* own = dynamic_cast<const Table*>(&table); own && !own->index.empty()) {
    erase_from_index(*own, *place);
    erase_from_index(*own, last);
    if (*place != last) own->index.emplace(hash_in(table, table.items[last]), *place);
  }
  std::swap(table.items[*place], table.items[last]);
  std::swap(table.items[*place + 1], table.items[last + 1]);
  table.items.resize(last);
  Heap::values_alive -= 2;
}

std::vector<std::size_t> keys_in_order(const Vector& table) {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < table.items.size(); place += 2) places.push_back(place);
  if (!ranges::all_of(places,
                      [&](std::size_t place) { return rank_of_key(table.items[place]) > 0; }))
    return places;
  ranges::stable_sort(places, [&](std::size_t left, std::size_t right) {
    const Value& a = table.items[left];
    const Value& b = table.items[right];
    if (rank_of_key(a) != rank_of_key(b)) return rank_of_key(a) < rank_of_key(b);
    return a.is(Value::Type::symbol) ? a.as_symbol().text() < b.as_symbol().text()
                                     : atom_before(a, b);
  });
  return places;
}

}  // namespace funarg
