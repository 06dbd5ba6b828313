// Hash tables. One is a vector of keys and values in turn, so that whatever goes through a vector's
// items can go through a table. The names here are internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "runtime/objects.hpp"

namespace funarg {

enum class KeysBy : std::uint8_t { content, equivalence, identity };
const RecordType& table_type(KeysBy keys);

Value make_table(const RecordType& type, bool is_frozen);
// The index of the key among the items.
std::optional<std::size_t> find_key(const Vector& table, const Value& key);
// These two also serve for filling a frozen one.
void put_in_table(Vector& table, const Value& key, const Value& value);
void remove_from_table(Vector& table, const Value& key);
Value copy_of_table(const Vector& table, bool is_frozen);
// The indices of the keys, in the order in which Racket prints them where it can sort them.
std::vector<std::size_t> keys_in_order(const Vector& table);

}  // namespace funarg
