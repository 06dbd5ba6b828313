// What each register instruction does. As with the plain processor, this one lives in a local
// variable, and no pointer to it may escape, or its registers would have to be in memory.
//
// Every slot holds a value at all times, and writing to one releases what was there. What is left
// in a frame's slots goes when the function returns.
#pragma once

#include <utility>

#include "bytecode/registers/function.hpp"
#include "bytecode/registers/machine.hpp"
#include "bytecode/registers/matcher.hpp"
#include "bytecode/registers/slow_paths.hpp"
#include "runtime/failures.hpp"

namespace funarg::registers {

struct Operands {
  Value& to;
  Value& left;
  Value& right;
  bool is_left_fixed;
  bool expects_floats = false;
};

class Processor {
 public:
  explicit Processor(Machine& machine) : machine_(machine) { load_registers(); }
  Processor(const Processor&) = delete;
  Processor& operator=(const Processor&) = delete;
  ~Processor() { save_registers(); }

  [[nodiscard]] std::size_t handler() const { return in_->handler; }

  template <unsigned mode>
  [[nodiscard]] Operands operands() const {
    constexpr unsigned places = mode % for_floats;
    const unsigned fixed =
        places == any_operands ? in_->fixed : common_modes[places % any_operands];
    const auto at = [&](Role role) -> Value& {
      const auto start = (fixed >> role & 1) != 0 ? 0 : reinterpret_cast<std::uintptr_t>(base_);
      return *reinterpret_cast<Value*>(start + in_->operands[role]);  // NOLINT(*-no-int-to-ptr)
    };
    return {at(to), at(left), at(right), (fixed >> left & 1) != 0, mode >= for_floats};
  }

  template <unsigned mode>
  [[nodiscard]] bool has_floats() const {
    const Operands o = operands<mode>();
    return o.left.is(Value::Type::real) && o.right.is(Value::Type::real);
  }

  // How a shortcut ends; see `Shortcuts`.
  template <Shortcut shortcut>
  struct Ending {
    Processor& processor;
    const Operands& o;

    void give(Value value) const { processor.put(o.to, std::move(value)); }
    [[nodiscard]] Field field() const { return processor.detail<Primitive>().field; }
    void done() const { ++processor.in_; }
    void answer(bool truth) const {
      const Instruction::Jumps jumps = processor.in_->jumps;
      if (jumps == static_cast<Instruction::Jumps>(truth)) return processor.take_jump();
      jumps == Instruction::Jumps::never ? give(Value::boolean(truth)) : done();
    }
    void in_full() const {
      // Found afresh, so that the usual case need not keep their addresses.
      const Operands all = processor.operands<any_operands>();
      Value result = call_in_full(*processor.in_, all.left, all.right, all.to, processor.output());
      if (gives_boolean(shortcut)) return answer(std::exchange(result, {}).is_true());
      shortcut == Shortcut::vector_set ? done() : processor.put(all.to, std::move(result));
    }
    void expect_floats() const {
      if (is_arithmetic(op_for(shortcut)) && !o.expects_floats)
        processor.in_->handler |= for_floats;
    }
  };

#define FUNARG_SHORTCUT(name)                                                    \
  void name(const Operands& o) {                                                 \
    Shortcuts<Ending<Shortcut::name>>{o.left, o.right, o.to, {*this, o}}.name(); \
  }
  FUNARG_SHORTCUTS(FUNARG_SHORTCUT)
#undef FUNARG_SHORTCUT

  // Values and variables.

  void copy(const Operands& o) { put(o.to, o.left); }
  void move(const Operands& o) { put(o.to, std::move(o.left)); }
  void copy_two(const Operands& o) {
    assign(o.to, o.left);
    put((&o.to)[1], o.right);
  }
  void get_captured(const Operands& o) { put(o.to, captured()); }
  void get_upvalue(const Operands& o) { put(o.to, defined(upvalue())); }
  void set_upvalue(const Operands& o) { put(defined(upvalue()), o.left); }
  void check_defined(const Operands& o) {
    defined(o.left);
    ++in_;
  }
  void unbound(const Operands& /*o*/) { fail_as_unbound(*in_->origin); }
  void closure(const Operands& o) { put(o.to, make_closure(*in_, base_, machine_.stack_)); }
  void close(const Operands& o) {
    machine_.stack_.close_from(&o.to);
    ++in_;
  }
  void jump(const Operands& /*o*/) { take_jump(); }
  void halt(const Operands& o) { machine_.result_ = o.left; }

  // Calls.

  void builtin_1(const Operands& o) {
    const auto& builtin = detail<Primitive>();
    put(o.to, builtin.apply(Arguments(builtin, {&o.left, 1}, output())));
  }
  void builtin_2(const Operands& o) {
    put(o.to, call_on_two(detail<Primitive>(), o.left, o.right, output()));
  }
  void builtin(const Operands& o) {
    put(o.to, call_primitive(detail<Primitive>(), {&o.left, in_->count}, output()));
  }

  void call(const Operands& o) {
    if (!is_ready(o.left) || frame_ == machine_.last_frame_ ||
        !machine_.stack_.has_room(&o.to, o.left.known_as<Closure>().chunk.height)) [[unlikely]] {
      o.to = o.left;
      const HandOver to_machine(*this);
      return machine_.call_with_care();
    }
    const Chunk& code = place_callee(o.left, o.to);
    check_interrupt();
    *++frame_ = {in_, base_, in_, &code};
    base_ = &o.to;
    in_ = code.for_speed.instructions.data();
  }

  // A builtin needs no frame, so its result just goes on to the `return` that follows.
  void tail_call(const Operands& o) {
    Value* from = &o.to;
    const Value* callee = &o.left;
    std::size_t count = in_->count;
    if (!is_ready(*callee)) [[unlikely]] {
      if (!(callee = from = prepare_call(o))) return;
      count = callee->known_as<Function>().fun.parameters.size();
    }
    const Chunk& code = place_callee(*callee, *base_);
    for (std::size_t i = 1; i <= count; ++i) assign(base_[i], std::move(from[i]));
    clear(base_ + count + 1, base_ + in_->operand(right).slot_number());
    if (!machine_.stack_.has_room(base_, code.height)) [[unlikely]] {
      const HandOver to_machine(*this);
      machine_.make_room(code.height);
    }
    check_interrupt();
    if (takes_place_in_backtrace())
      std::tie(frame_->site, frame_->function) = std::pair(in_, &code);
    in_ = code.for_speed.instructions.data();
  }

  void again(const Operands& o) {
    assign(o.to, std::move(o.left));
    clear(base_ + in_->count + 1, &o.right);
    if (takes_place_in_backtrace()) frame_->site = in_;
    take_jump();
  }

  void return_(const Operands& o) {
    assign(*base_, o.is_left_fixed ? Value(o.left) : std::move(o.left));
    clear(&o.to, &o.right);
    in_ = frame_->call + 1;
    base_ = frame_->callers_base;
    --frame_;
  }

  // Loops over lists.

  void check_list(const Operands& o) {
    if (!is_list(o.left)) fail_as_no_list(*in_->origin, o.left);
    ++in_;
  }
  void next_item(const Operands& o) {
    if (!o.left.is(Value::Type::pair)) return take_jump();
    o.to = o.left.known_as<Pair>().first;
    put(o.left, o.left.known_as<Pair>().rest);
  }
  void collect(const Operands& o) { put(o.to, pair_of(o.left, o.to)); }
  void reverse(const Operands& o) { put(o.to, in_reverse(o.to)); }

  // Matching.

  void match(const Operands& o) { take_arm(in_, o, DecisionTree::root); }
  void match_next(const Operands& o) {
    take_arm(in_ - in_->count, o, static_cast<DecisionTree::Index>((&o.left)[1].as_integer()));
  }

 private:
  // While one lives, the machine has the registers. They come back after an error too.
  struct HandOver {
    explicit HandOver(Processor& processor) : processor(processor) { processor.save_registers(); }
    HandOver(const HandOver&) = delete;
    HandOver& operator=(const HandOver&) = delete;
    ~HandOver() { processor.load_registers(); }
    Processor& processor;
  };

  // As most instructions end.
  void put(Value& place, Value value) {
    assign(place, std::move(value));
    ++in_;
  }

  void take_jump() {
    check_interrupt();
    in_ = in_->target();
  }

  static void clear(Value* from, const Value* end) {
    for (; from < end; ++from) {
      if (from->is_object()) *from = Value();
    }
  }

  [[nodiscard]] bool is_ready(const Value& callee) const {
    return callee.is(Value::Type::function) && callee.known_as<Closure>().chunk.arity == in_->count;
  }

  // Gives where the function now lies, with one argument for each of its parameters above it. A
  // builtin is simply called, and then this gives null.
  Value* prepare_call(const Operands& o) {
    o.to = o.left;
    save_registers();
    const bool is_function = machine_.prepare_call(in_->operand(to).slot_number(), in_->count);
    load_registers();
    if (is_function) return base_ + in_->operand(to).slot_number();
    ++in_;
    return nullptr;
  }

  // Slot 0 is only there for the free variables, which a global function does not have.
  static const Chunk& place_callee(const Value& callee, Value& slot) {
    const auto& function = callee.known_as<Closure>();
    const Chunk& code = function.chunk;
    if (!function.captured.empty() && &callee != &slot) [[unlikely]]
      assign(slot, callee);
    return code;
  }

  // As `after_tail_call` has it.
  [[nodiscard]] bool takes_place_in_backtrace() const {
    return !in_->is_in_library || frame_->site->is_in_library;
  }

  void take_arm(const Instruction* match, const Operands& o, DecisionTree::Index start) {
    auto& matcher = const_cast<Matcher&>(detail<Matcher>());  // It grows as it is used.
    in_ = match[1 + matcher.choose(o.left, &o.to, start)].target();
  }

  void load_registers() {
    in_ = machine_.instruction_;
    base_ = machine_.base_;
    frame_ = machine_.frame_;
  }

  void save_registers() {
    machine_.instruction_ = in_;
    machine_.base_ = base_;
    machine_.frame_ = frame_;
  }

  template <class Kind>
  [[nodiscard]] const Kind& detail() const {
    return *static_cast<const Kind*>(in_->detail);
  }
  [[nodiscard]] const Output& output() const { return machine_.output_; }
  [[nodiscard]] Value& captured() const { return base_->known_as<Closure>().captured[in_->count]; }
  [[nodiscard]] Value& upvalue() const { return *captured().known_as<Upvalue>().variable; }
  Value& defined(Value& variable) const {
    if (is_undefined(variable)) fail_as_unbound(*in_->origin);
    return variable;
  }

  Machine& machine_;
  const Instruction* in_ = nullptr;
  Value* base_ = nullptr;
  Machine::Frame* frame_ = nullptr;
};

}  // namespace funarg::registers
