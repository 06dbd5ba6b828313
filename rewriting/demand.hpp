// Under call by need a list may be unfinished, but the builtins are written for whole values. So
// before one runs, the parts that it will look at are evaluated: for `length` the spine, for
// `print` everything. This finds the thunks among them.
#pragma once

#include <cstddef>
#include <functional>

#include "rewriting/values.hpp"
#include "runtime/primitive.hpp"
#include "support/metered_set.hpp"

namespace funarg {

// For any number of pairs, and for going on where it left off once a thunk has its value.
class NeededParts {
 public:
  // The first `pairs` of a list, without their items.
  void add_spine(Value list, std::size_t pairs = any_number);
  void add_whole(Value value);

  // Null once all has been evaluated. Whole spines and values then have no thunks left in them.
  Term next_thunk(const Store& store);

  // So that the store keeps what is yet to be gone through.
  void add_terms_to(Terms& terms) const;

 private:
  struct Visit {
    Value object;
    bool is_whole;
    std::size_t pairs;     // Still wanted of a spine.
    std::size_t next = 0;  // Which of its parts.
  };

  void enter(Value& part, Value value, const Visit& outer);
  void leave();

  MeteredVector<Visit> waiting_;  // The first last.
  MeteredVector<Visit> path_;
  MeteredSet<const Object*> on_path_;
  MeteredSet<const Object*> finished_;
};

// What a call of the builtin needs of its arguments, which are values on the outside.
NeededParts demand_of(const Primitive& builtin, std::span<const Value> arguments);

// These look only at a few pairs, and get a copy of just those with the values in place. So an
// endless list stays as it is. Where a part has yet to be evaluated, they set `thunk` to it.
Value exposed_for(const Primitive& builtin, std::span<const Value> arguments, const Store& store,
                  Term& thunk);
Value exposed_for(const Pattern& pattern, const Value& subject, const Store& store, Term& thunk);

// The slots of pairs and vectors that a builtin reads, as far as they have been evaluated. Of a
// large value only the first are given.
using PartVisitor = std::function<void(const Value& object, std::size_t part)>;
void for_each_part_read(const Primitive& builtin, std::span<const Value> arguments,
                        const Store& store, const PartVisitor& visit);
void for_each_part(const Value& whole, const Store& store, const PartVisitor& visit);

// A `break` or a `return` could not land any more once its loop or its call is over.
inline bool can_wait(const Node& term) {
  return !term.can_leave(Leaves::loop) && !term.can_leave(Leaves::function);
}

// `cons` and `list`, which need nothing.
bool is_lazy_constructor(const Node& callee);

}  // namespace funarg
