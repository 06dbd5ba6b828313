// The store: the variables that cannot be substituted away, because they are recursive, referred
// to ahead, or assigned. Each run of such a binder gets a location, and a term that names it.
// Under call by need it also holds the thunks: expressions that wait until they are needed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <unordered_map>

#include "runtime/value.hpp"
#include "syntax/program.hpp"

namespace funarg {

class Store {
 public:
  struct Location {
    Variable variable{};  // Its `binder` is unique among the locations in use.
    Term content{};       // Null until its `def` has run.
    bool assigned = false;
    std::size_t defined_at = 0;  // On the store's clock.
    bool is_being_forced = false;
    bool is_stepped = false;
    BinderId source = no_binder;  // The variable of the program that it was made for, if any.
    std::size_t made_at = 0;      // On the clock, so no other location has ever had the same.
  };

  explicit Store(const Binders& binders, bool keeps_names = false)
      : binders_(binders), keeps_names_(keeps_names) {}
  // Copies share their vectors, so only a run that changes none may copy its store.
  Store(const Store&) = default;
  Store& operator=(const Store&) = delete;
  ~Store();

  // Whether a variable of the source has to move here.
  [[nodiscard]] bool is_needed_for(const Variable& variable) const;
  [[nodiscard]] bool is_used_ahead(const Variable& variable) const {
    return binders_[variable.binder].used_ahead;
  }
  // Then what a program has defined moves here too, and stays a name until it is reached.
  [[nodiscard]] bool keeps_names() const { return keeps_names_; }
  [[nodiscard]] bool has_stepped_variables() const { return has_stepped_; }
  // Whether a variable in a term names a location.
  static bool holds(const Variable& variable) {
    return variable.is_bound() && variable.level == no_level && variable.slot != no_slot;
  }
  // A variable that normal order has opened is free as those are, but has no location.
  static Variable opened(Name name, std::size_t number) {
    return {.name = name, .binder = first_opened + static_cast<BinderId>(number), .slot = no_slot};
  }

  // A new, empty location for a variable of the source. Gives the term that names it.
  Term allocate(const Variable& variable);
  void write(const Variable& variable, Term content);
  void set_being_forced(const Variable& variable, bool is) {
    locations_[variable.slot].is_being_forced = is;
  }
  [[nodiscard]] const Location& location(const Variable& variable) const {
    return locations_[variable.slot];
  }
  [[nodiscard]] std::size_t places() const { return locations_.size(); }
  // Null where the variable is unbound, or its `def` has yet to run.
  [[nodiscard]] Term read(const Variable& variable) const;
  // The `fun` that the variable will always hold, or else null.
  [[nodiscard]] const Node* fixed_function(const Variable& variable) const;

  // Vectors and pairs live on the heap. One that was changed may lead back to itself through a
  // function's term, where the heap's collector cannot follow, so the store looks after it.
  void note_changed(const Value& vector);

  // Advances with each change, and on request.
  [[nodiscard]] std::size_t clock() const { return clock_; }
  std::size_t tick() { return ++clock_; }

  [[nodiscard]] bool is_due_for_collection() const { return size() > next_collection_; }
  // Frees what `roots` do not lead to.
  void collect(const Terms& roots);

  // Is told of each write, just before it.
  std::function<void(const Location&, const Node& content)> on_write;

 private:
  [[nodiscard]] std::size_t size() const {
    return locations_.size() - unused_.size() + changed_vectors_.size();
  }

  static constexpr std::uint32_t no_slot = std::numeric_limits<std::uint32_t>::max();
  static constexpr BinderId first_opened = BinderId{1} << 31U;
  static constexpr std::size_t shortest_wait = 4096;

  const Binders& binders_;
  bool keeps_names_;
  MeteredVector<Location> locations_;
  MeteredVector<std::uint32_t> unused_;
  std::unordered_map<const Object*, Value> changed_vectors_;
  std::size_t clock_ = 0;
  bool has_stepped_ = false;
  std::size_t next_collection_ = shortest_wait;
};

}  // namespace funarg
