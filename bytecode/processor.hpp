// What each instruction does: one member for each row of the table in opcodes.hpp.
//
// A processor lives in a local variable and holds the machine's registers, so that the C++ compiler
// can keep them in real ones. It hands them back when it ends, also by an error.
#pragma once

#include <memory>
#include <utility>

#include "bytecode/machine.hpp"
#include "runtime/failures.hpp"

namespace funarg {

class Processor {
 public:
  using In = const Instruction&;

  explicit Processor(Machine& machine) : machine_(machine) { load_registers(); }
  Processor(const Processor&) = delete;
  Processor& operator=(const Processor&) = delete;
  ~Processor() { save_registers(); }

  const Instruction* fetch() { return next_++; }

  // Values and variables.

  void constant(In in) { push(chunk().constants[in.operand]); }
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
    push(make_value<CompiledFunction>(chunk().functions[in.operand]));
    auto& made = *top_[-1].as<CompiledFunction>();
    for (const auto& [name, is_local, index] : made.chunk.captures) {
      made.upvalues.emplace_back(is_local ? machine_.stack_.capture(name, base_ + index)
                                          : function().upvalues[index]);
    }
  }

  void close(In in) { machine_.stack_.close_from(base_ + in.operand); }

  // Jumps.

  void jump(In in) { next_ = &chunk().code[in.operand]; }
  void loop(In in) {
    check_interrupt();
    jump(in);
  }
  void jump_if_false(In in) {
    if (!take().is_true()) jump(in);
  }
  void and_then(In in) { top_[-1].is_true() ? drop_from(top_ - 1) : jump(in); }
  void or_else(In in) { top_[-1].is_true() ? jump(in) : drop_from(top_ - 1); }
  void halt(In /*in*/) {}

  void end_statement(In /*in*/) {
    if (machine_.goes_on_at_) next_ = std::exchange(machine_.goes_on_at_, nullptr);
  }
  void check_defined(In /*in*/) {
    if (!is_undefined(top_[-1])) return;
    Variable variable = origin().as<Use>()->variable;
    variable.ahead = true;
    throw unbound_variable(variable);
  }

  // Calls.

  void call(In in) {
    Value* callee = top_ - in.operand - 1;
    if (!is_ready(*callee, in.operand)) [[unlikely]]
      callee = prepare_call(callee);
    if (!callee) return;
    const Chunk& code = callee->known_as<CompiledFunction>().chunk;
    const bool is_full = frame_ == machine_.last_frame_;
    if (is_full) [[unlikely]]
      ask_machine(&Machine::make_room_for_frame);
    frame_->next = next_;
    ++frame_;
    frame_->base = base_ = callee;
    frame_->tail_call.reset();
    begin(code);
    if (is_full) [[unlikely]]
      machine_.budget_.check_depth(static_cast<std::size_t>(frame_ - machine_.frames_.data()));
  }

  // A builtin needs no frame, so its result just goes on to the `return` that follows.
  void tail_call(In in) {
    Value* callee = top_ - in.operand - 1;
    if (!is_ready(*callee, in.operand)) [[unlikely]]
      callee = prepare_call(callee);
    if (!callee) return;
    const Chunk& code = callee->known_as<CompiledFunction>().chunk;
    const CallSite site{code.name, origin().span()};
    frame_->tail_call = site.is_made_up() ? after_tail_call(Machine::site_of(*frame_), site) : site;
    machine_.stack_.close_from(base_);
    std::destroy(base_, callee);
    Value* to = base_;
    for (Value* from = callee; from < top_; ++from, ++to) std::construct_at(to, std::move(*from));
    top_ = to;
    begin(code);
  }

  void call_builtin(In in) {
    Value* first = top_ - in.operand;
    const Primitive& builtin = chunk().constants[in.second].as_primitive();
    replace_from(first, call_primitive(builtin, {first, top_}, output()));
  }

  void return_(In /*in*/) { return_with(take()); }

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

  void reverse(In /*in*/) { top_[-1] = reversed(top_[-1]); }

  // Matching. The subject stays on the stack until the arm has ended.

  void match(In in) { choose_arm(chunk().tables[in.operand], DecisionTree::root); }

  void match_next(In in) {
    choose_arm(chunk().tables[in.operand], static_cast<DecisionTree::Index>(take().as_integer()));
  }

 private:
  static bool is_ready(const Value& callee, std::size_t arguments) {
    return callee.is(Value::Type::function) &&
           callee.known_as<CompiledFunction>().chunk.arity == arguments;
  }

  // Gives where the function now lies, with one argument for each of its parameters above it. A
  // builtin or a continuation is simply called, and then this gives null.
  Value* prepare_call(Value* callee) {
    if (callee->is(Value::Type::primitive) && !is_apply(*callee)) {
      replace_from(callee, call_primitive(callee->as_primitive(), {callee + 1, top_}, output()));
      return nullptr;
    }
    save_registers();
    callee = machine_.prepare_call(callee);
    load_registers();
    return callee;
  }

  // No push checks for room, so all that the frame needs is made here.
  void begin(const Chunk& code) {
    frame_->chunk = &code;
    next_ = code.code.data();
    if (!machine_.stack_.has_room(base_, code.height)) [[unlikely]]
      ask_machine(&Machine::make_room_for_values);
    check_interrupt();
  }

  void return_with(Value result) {
    machine_.stack_.close_from(base_);
    replace_from(base_, std::move(result));
    --frame_;
    next_ = frame_->next;
    base_ = frame_->base;
  }

  void choose_arm(const Chunk::MatchTable& table, DecisionTree::Index start) {
    const DecisionTree::Decision* leaf = table.tree.choose(top_[-1], start);
    if (!leaf) throw no_match(top_[-1]);
    if (leaf->otherwise != DecisionTree::none) push(Value::integer(leaf->otherwise));
    for (const Place place : table.tree.places_bound(leaf->arm)) push(table.tree.part(place));
    next_ = &chunk().code[table.arms[leaf->arm]];
  }

  // The registers.

  void load_registers() {
    frame_ = machine_.top_frame_;
    next_ = frame_->next;
    base_ = frame_->base;
    top_ = machine_.stack_.top;
  }

  void save_registers() {
    frame_->next = next_;
    machine_.top_frame_ = frame_;
    machine_.stack_.top = top_;
  }

  void ask_machine(void (Machine::*to_make_room)()) {
    save_registers();
    (machine_.*to_make_room)();
    load_registers();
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

  [[nodiscard]] const Chunk& chunk() const { return *frame_->chunk; }
  [[nodiscard]] const Output& output() const { return machine_.output_; }
  [[nodiscard]] const Node& origin() const {
    return *chunk().origins[chunk().address_of(next_ - 1)];
  }
  [[nodiscard]] const CompiledFunction& function() const {
    return base_->known_as<CompiledFunction>();
  }
  [[nodiscard]] Upvalue& global(In in) const {
    return *chunk().constants[in.operand].as<Upvalue>();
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
  Value* top_ = nullptr;
  Value* base_ = nullptr;
  Machine::Frame* frame_ = nullptr;
  const Instruction* next_ = nullptr;
};

}  // namespace funarg
