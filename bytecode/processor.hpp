// What each instruction does: one member for each row of the table in opcodes.hpp.
//
// A processor lives in a local variable and holds the machine's registers, so that the C++ compiler
// can keep them in real ones. It hands them back when it ends, also by an error.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>

#include "bytecode/machine.hpp"
#include "runtime/failures.hpp"

namespace funarg {

class Processor {
 public:
  explicit Processor(Machine& machine) : machine_(machine), top_(machine.stack_.top) { resume(); }
  Processor(const Processor&) = delete;
  Processor& operator=(const Processor&) = delete;
  ~Processor() {
    machine_.frames_.back().next = next_;
    machine_.stack_.top = top_;
  }

  // Runs one instruction. False once the program has ended.
  bool step() {
    const Instruction& in = *next_++;
    machine_.budget_.take_step();
    switch (in.op) {
#define FUNARG_CASE(name, operand, effect, meaning) \
  case Op::name: name(in); break;
      FUNARG_OPCODES(FUNARG_CASE)
#undef FUNARG_CASE
    }
    return in.op != Op::halt;
  }

 private:
  using In = const Instruction&;

  // Values and variables.

  void constant(In in) { push(chunk_->constants[in.operand]); }
  void pop(In in) { drop_from(top_ - in.operand); }
  void leave(In in) {
    Value value = take();
    replace_from(top_ - in.operand, std::move(value));
  }
  void reserve(In /*in*/) { push(undefined()); }
  void get_local(In in) { push(base_[in.operand]); }
  void set_local(In in) { base_[in.operand] = take(); }
  void get_upvalue(In in) { push(defined(*function().upvalues[in.operand])); }
  void set_upvalue(In in) { assign(*function().upvalues[in.operand]); }
  void get_global(In in) { push(defined(global(in))); }
  void set_global(In in) { assign(global(in)); }
  void define_global(In in) { *global(in).variable = take(); }

  void unbound(In /*in*/) {
    if (const auto* builtin = origin().as<Builtin>()) throw assigned_builtin(builtin->name);
    throw unbound_variable(origin().as<Use>()->variable);
  }

  void closure(In in) {
    push(make_value<CompiledFunction>(chunk_->functions[in.operand]));
    auto& made = *top_[-1].as<CompiledFunction>();
    made.upvalues.reserve(made.chunk.captures.size());
    for (const auto& [name, is_local, index] : made.chunk.captures) {
      made.upvalues.push_back(is_local ? machine_.stack_.capture(name, base_ + index)
                                       : function().upvalues[index]);
    }
  }

  void close(In in) { machine_.stack_.close_from(base_ + in.operand); }

  // Jumps.

  void jump(In in) { next_ = &chunk_->code[in.operand]; }
  void loop(In in) { jump(in); }
  void jump_if_false(In in) {
    if (!take().is_true()) jump(in);
  }
  void and_then(In in) { top_[-1].is_true() ? drop_from(top_ - 1) : jump(in); }
  void or_else(In in) { top_[-1].is_true() ? jump(in) : drop_from(top_ - 1); }
  void halt(In /*in*/) {}

  // Calls.

  void call(In in) {
    Value* callee = top_ - in.operand - 1;
    if (!callee->is(Value::Type::function)) return call_other(callee);
    const Chunk& chunk = checked_chunk(*callee, in.operand);
    machine_.frames_.back().next = next_;
    machine_.frames_.push_back({&chunk,
                                chunk.code.data(),
                                static_cast<std::size_t>(callee - machine_.stack_.bottom()),
                                {chunk.name, origin().span()}});
    enter();
  }

  // A builtin needs no frame, so its result just goes on to the `return` that follows.
  void tail_call(In in) {
    Value* callee = top_ - in.operand - 1;
    if (!callee->is(Value::Type::function)) return call_other(callee);
    const Chunk& chunk = checked_chunk(*callee, in.operand);
    Machine::Frame& frame = machine_.frames_.back();
    frame = {&chunk, chunk.code.data(), frame.base,
             after_tail_call(frame.site, {chunk.name, origin().span()})};
    machine_.stack_.close_from(base_);
    drop_from(std::move(callee, top_, base_));
    enter();
  }

  void call_builtin(In in) {
    Value* first = top_ - in.operand;
    const Primitive& builtin = chunk_->constants[in.second].as_primitive();
    replace_from(first, call_primitive(builtin, {first, top_}, machine_.output_));
  }

  void return_(In /*in*/) {
    Value result = take();
    machine_.stack_.close_from(base_);
    replace_from(base_, std::move(result));
    machine_.frames_.pop_back();
    resume();
  }

  void call_other(Value* callee) {
    if (!callee->is(Value::Type::primitive)) throw not_a_function(*callee);
    replace_from(callee,
                 call_primitive(callee->as_primitive(), {callee + 1, top_}, machine_.output_));
  }

  static const Chunk& checked_chunk(const Value& callee, std::size_t arguments) {
    const auto& function = *callee.as<CompiledFunction>();
    if (function.chunk.arity != arguments) throw wrong_arity(function.fun, arguments);
    return function.chunk;
  }

  // Begins the newest frame. No push checks for room, so all that the frame needs is made here.
  void enter() {
    resume();
    machine_.budget_.check_depth(machine_.frames_.size() - 1);
    if (machine_.stack_.has_room(base_, chunk_->height)) return;
    machine_.stack_.top = top_;
    machine_.stack_.grow(chunk_->height);
    top_ = machine_.stack_.top;
    resume();
  }

  void resume() {
    const Machine::Frame& frame = machine_.frames_.back();
    chunk_ = frame.chunk;
    next_ = frame.next;
    base_ = machine_.stack_.bottom() + frame.base;
  }

  // Loops over lists.

  void check_list(In /*in*/) {
    if (!is_list(top_[-1])) throw not_a_list(*origin().as<For>(), top_[-1]);
  }

  void next_item(In in) {
    const Pair* pair = top_[-1].as<Pair>();
    if (!pair) return jump(in);
    push(pair->first);
    top_[-2] = pair->rest;
  }

  void collect(In in) { base_[in.operand] = cons(take(), base_[in.operand]); }

  void reverse(In /*in*/) {
    Value reversed;
    for (const Pair* pair = top_[-1].as<Pair>(); pair; pair = pair->rest.as<Pair>()) {
      reversed = cons(pair->first, std::move(reversed));
    }
    top_[-1] = std::move(reversed);
  }

  // Matching. The subject stays on the stack until the arm has ended.

  void match(In in) { choose_arm(chunk_->tables[in.operand], DecisionTree::root); }

  void match_next(In in) {
    choose_arm(chunk_->tables[in.operand], static_cast<DecisionTree::Index>(take().as_integer()));
  }

  void choose_arm(const Chunk::MatchTable& table, DecisionTree::Index start) {
    const DecisionTree::Decision* leaf = table.tree.choose(top_[-1], start);
    if (!leaf) throw no_match(top_[-1]);
    if (leaf->otherwise != DecisionTree::none) push(Value::integer(leaf->otherwise));
    for (const Variable& x : table.match->arms[leaf->arm].variables) {
      push(table.tree.bound(leaf->arm, x.slot));
    }
    next_ = &chunk_->code[table.arms[leaf->arm]];
  }

  // The stack.

  void push(Value value) { std::construct_at(top_++, std::move(value)); }

  Value take() {
    Value value = std::move(*--top_);
    std::destroy_at(top_);
    return value;
  }

  void drop_from(Value* slot) {
    while (top_ > slot) std::destroy_at(--top_);
  }

  void replace_from(Value* slot, Value value) {
    drop_from(slot);
    push(std::move(value));
  }

  // What an operand leads to.

  [[nodiscard]] const Node& origin() const {
    return *chunk_->origins[chunk_->address_of(next_ - 1)];
  }
  [[nodiscard]] const CompiledFunction& function() const { return *base_->as<CompiledFunction>(); }
  [[nodiscard]] Upvalue& global(In in) const {
    return *chunk_->constants[in.operand].as<Upvalue>();
  }

  [[nodiscard]] Value& defined(const Upvalue& upvalue) const {
    if (is_undefined(*upvalue.variable)) throw unbound_variable(origin().as<Use>()->variable);
    return *upvalue.variable;
  }

  void assign(const Upvalue& upvalue) {
    Value& variable = defined(upvalue);
    variable = take();
  }

  Machine& machine_;
  Value* top_;
  Value* base_ = nullptr;
  const Chunk* chunk_ = nullptr;
  const Instruction* next_ = nullptr;
};

}  // namespace funarg
