// The kinds of object that a value can refer to. Big integers are private to integers.cpp.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "runtime/limits.hpp"
#include "runtime/value.hpp"
#include "syntax/program.hpp"

namespace funarg {

// No function and nothing mutable is anywhere in it, so it can be quoted, and no program can change
// it.
inline bool is_plain_data(const Value& value) {
  return !value.is_callable() && !(value.is_object() && value.as_object()->is_tracked());
}

struct String : SingleValue {
  static constexpr Value::Type type = Value::Type::string;

  explicit String(MeteredString text, bool is_literal = false)
      : is_literal(is_literal), text(std::move(text)) {}

  // In characters. It is counted once, so that a loop over a string takes linear time.
  [[nodiscard]] std::size_t length() const { return length_ != unknown ? length_ : count(); }
  // The characters from `start` up to `end`, which must be in order and in range.
  [[nodiscard]] std::string_view part(std::size_t start, std::size_t end) const;

  const bool is_literal;  // It stands in the program's text.
  const MeteredString text;

 private:
  static constexpr std::size_t unknown = ~std::size_t{0};
  static constexpr std::size_t stride = 32;
  std::size_t count() const;
  std::size_t offset_of(std::size_t character) const;

  mutable std::size_t length_ = unknown;
  // Where each `stride`th character begins. Only a long string that is not ASCII gets these.
  mutable std::unique_ptr<MeteredVector<std::size_t>> offsets_;
};

inline Value make_string(std::string_view text) { return make_value<String>(MeteredString(text)); }

// Its denominator is above 1, and shares no factor with its numerator.
struct Fraction : SingleValue {
  static constexpr Value::Type type = Value::Type::fraction;

  Fraction(Value numerator, Value denominator)
      : numerator(std::move(numerator)), denominator(std::move(denominator)) {}

  const Value numerator;
  const Value denominator;
};

// Numbers the objects that can be changed, in the order in which they are made. An address may be
// used again, but such a number is not. An explanation tells a copy by it.
inline constinit std::uint64_t mutable_objects_made = 0;

// Whether `value` is `nil`, or pairs that end in `nil`.
inline bool is_list(const Value& value);

struct Pair : SingleValue {
  static constexpr Value::Type type = Value::Type::pair;

  Pair(Value head, Value tail) : first(std::move(head)), rest(std::move(tail)) {
    if (Dialect::current.has_mutable_pairs) [[unlikely]] {
      id = ++mutable_objects_made & last_id;
    } else {
      starts_list = rest.is_nil() || (rest.as<Pair>() && rest.as<Pair>()->starts_list);
    }
    // Plain data can never be in a cycle, so the collector need not look at it.
    if (is_mutable() || !is_plain_data(first) || !is_plain_data(rest)) track();
  }
  [[nodiscard]] bool is_mutable() const { return id != 0; }
  void for_each_reference(const Visit& visit) const override {
    visit(first.as_object());
    visit(rest.as_object());
  }
  void drop_references() override { first = rest = Value(); }

  static constexpr std::uint64_t last_id = ~std::uint64_t{0} >> 8U;
  bool starts_list = false;  // Of a mutable pair that is not known ahead; ask `is_list`.
  std::uint64_t id : 56 = 0;
  Value first;
  Value rest;
};

struct Spine {
  std::size_t pairs;
  const Pair* last;  // Null if they go round in a circle.
};
Spine spine_of(const Pair& start);
// Follows the pairs, which may go round in a circle.
bool reaches_end_of_list(const Pair& start);

inline bool is_list(const Value& value) {
  const Pair* pair = value.as<Pair>();
  return pair ? pair->starts_list || (pair->is_mutable() && reaches_end_of_list(*pair))
              : value.is_nil();
}

inline Value cons(Value first, Value rest) {
  Budget::spend_work(Budget::work_to_make_an_object);
  return make_value<Pair>(std::move(first), std::move(rest));
}

inline Value make_list(std::span<const Value> items, Value tail = Value::empty_list()) {
  for (auto item = items.rbegin(); item != items.rend(); ++item)
    tail = cons(*item, std::move(tail));
  return tail;
}

inline Value reversed(const Value& list) {
  Value result = Value::empty_list();
  for (const Pair* pair = list.as<Pair>(); pair; pair = pair->rest.as<Pair>())
    result = cons(pair->first, std::move(result));
  return result;
}

// Or a structure, a box or a promise, which is a vector with a `record` type.
struct Vector : Object {
  static constexpr Value::Type type = Value::Type::vector;

  explicit Vector(Values items, bool frozen = false, const RecordType* record = nullptr)
      : items(std::move(items)), frozen(frozen), record(record) {
    bool is_plain = record && frozen;
    for (std::size_t i = 0; is_plain && i < this->items.size(); ++i)
      is_plain = is_plain_data(this->items[i]);
    if (!is_plain) track();
    Heap::values_alive += this->items.size();
  }
  ~Vector() override { Heap::values_alive -= items.size(); }
  void for_each_reference(const Visit& visit) const override {
    for (const Value& item : items) visit(item.as_object());
  }
  void drop_references() override {
    for (Value& item : items) item = {};
  }

  Values items;
  const bool frozen;
  const RecordType* const record;
  const std::uint64_t id = ++mutable_objects_made;
};

// Zero unless it is a vector or a mutable pair.
inline std::uint64_t mutable_id(const Value& value) {
  return value.as<Vector>() ? value.as<Vector>()->id : value.as<Pair>() ? value.as<Pair>()->id : 0;
}

// A function that the program made. Each engine derives its own kind, which adds what it needs to
// find the function's free variables.
struct Function : SingleValue {
  static constexpr Value::Type type = Value::Type::function;

  explicit Function(const Node& code) : code(&code), fun(*code.as<Fun>()) { track(); }
  // As Scheme's `eq?` has it.
  [[nodiscard]] bool is_same_as(const Function& other) const {
    return this == &other || (fun.instance != 0 && fun.instance == other.fun.instance);
  }

  const Term code;
  const Fun& fun;  // The form of `code`.
};

// A variable with a home of its own, so that frames can share it. It is empty until its `def` runs.
struct Cell : Object {
  static constexpr Value::Type type = Value::Type::cell;

  explicit Cell(std::optional<Value> content = {}) : content(std::move(content)) { track(); }
  void for_each_reference(const Visit& visit) const override {
    if (content) visit(content->as_object());
  }
  void drop_references() override { content.reset(); }

  std::optional<Value> content;
};

}  // namespace funarg
