// Your own strategy. It starts as a copy of `captures-by-ref`.
//
//   funarg grade captures-by-ref.hpp
//   funarg compare PROGRAM.lisp --engine strict,./captures-by-ref.hpp
//   funarg draw env PROGRAM.lisp --engine ./captures-by-ref.hpp -o frames.svg
//
// What there is to build with:
//   make_frame(parent)          a new FrameRef; the parent may be left out
//   frame->define(x.name, v)    binds a name in that frame
//   frame->find(x.name)         its place in that frame alone, or null
//   frame->parent()             or null
//   value_at(p), store_at(p, v) read and write a place that may be null
//   x, in place of x.name       a key that tells apart variables of one name
//   x.hops, x.slot              the variable's address, settled before the run
//   fun.free_variables          the variables that a function takes from outside
// Standard containers work too: whatever holds a Value or a FrameRef keeps it alive.
//
// The original says of itself:
// captures-by-ref: as `captures`, but each variable lives in a cell, and what a function copies is
// a reference to that cell. All see the same variable, so this strategy has no fault.
#pragma once

#include "strategies/environment.hpp"

namespace funarg {

class CapturesByRefStrategy {
 public:
  // What a function value carries besides its code.
  using Capture = FrameRef;
  // Optional: a tail call may end its caller's frames before it begins.
  static constexpr bool tail_calls = true;

  // A block begins. The whole program is the first.
  void enter_block() { active_.push_back(make_frame(active_.back())); }
  // A call begins, of a function that carries this capture. Its parameters are defined next.
  void enter_block(const Capture& cells) { active_.push_back(make_frame(cells)); }
  // The block or call that began last ends.
  void exit_block() { active_.pop_back(); }

  // A `def` has run, or a parameter gets its argument.
  void define(const Variable& x, Value v) {
    const Value* cell = active_.back()->find(x);
    if (!cell) cell = &active_.back()->define(x, make_value<Cell>());
    cell->as<Cell>()->content = std::move(v);
  }
  // A variable is read. Give std::nullopt where it is unbound.
  std::optional<Value> lookup(const Variable& x) { return value_at(content(x)); }
  // A `set!` has run. Give false where the variable is unbound.
  bool assign(const Variable& x, Value v) { return store_at(content(x), std::move(v)); }

  // A `fun` expression is evaluated: what should the function carry?
  Capture capture(const Fun& fun) {
    FrameRef cells = make_frame();
    for (const Variable& x : fun.free_variables) {
      const Value* cell = find(x);
      // Its `def` has yet to run, and will find this cell waiting.
      if (!cell) cell = &active_.back()->ancestor(x.hops).define(x, make_value<Cell>());
      cells->define(x, *cell);
    }
    return cells;
  }

  // Optional, for diagrams: `out.add` a heap frame, `out.push` a stack frame; the current one last.
  void show(Frames& out) const {
    for (const FrameRef& frame : active_) out.add(frame);
  }

 protected:
  Frame& current_frame() { return *active_.back(); }

 private:
  Value* content(const Variable& x) {
    const Value* cell = find(x);
    return cell && cell->as<Cell>()->content ? &*cell->as<Cell>()->content : nullptr;
  }

  Value* find(const Variable& x) {
    for (Frame* frame = active_.back().get(); frame; frame = frame->parent()) {
      if (Value* cell = frame->find(x)) return cell;
    }
    return nullptr;
  }

  std::vector<FrameRef> active_{FrameRef()};
};

}  // namespace funarg
