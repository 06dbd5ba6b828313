#include "bytecode/registers/leftovers.hpp"

#include <algorithm>
#include <bit>
#include <vector>

namespace funarg::registers {
namespace {

// One bit for each slot that may hold something other than a number or a string.
using Slots = std::uint64_t;
constexpr std::size_t most_slots = 63;

Slots slots_between(std::size_t from, std::size_t end) {
  return from < end ? (Slots{1} << std::min(end, most_slots)) - (Slots{1} << from) : 0;
}

Slots slot_at(Location place) { return place.is_fixed ? 0 : Slots{1} << place.slot_number(); }

bool takes_numbers(Op op) {
  return (op >= Op::increment && op <= Op::square_root) ||
         (op >= Op::is_zero && op <= Op::is_odd) || (op >= Op::add && op <= Op::greater);
}

bool clears(Op op) { return op == Op::return_ || op == Op::tail_call || op == Op::again; }

class Leftovers {
 public:
  explicit Leftovers(Chunk& function)
      : function_(function), code_(function.for_speed.instructions), before_(code_.size()) {
    before_[0] = slots_between(0, function.heights[0]);
    while (sweep()) continue;
  }

  void narrow() {
    for (std::size_t at = 0; at < code_.size(); ++at) {
      Instruction& in = code_[at];
      if (!clears(in.op())) continue;
      const Slots stay =
          before_[at] & ~moved_by(in) & slots_between(1, in.operand(right).slot_number());
      in.operands[right] = Location::slot(static_cast<std::size_t>(std::bit_width(stay))).bytes;
      if (in.op() == Op::return_)
        in.operands[to] = Location::slot(static_cast<std::size_t>(std::countr_zero(stay))).bytes;
    }
  }

 private:
  // Passes what is known at each instruction on to those that can follow it. True if that was news.
  bool sweep() {
    bool is_news = false;
    for (std::size_t at = 0; at < code_.size(); ++at) {
      const Instruction& in = code_[at];
      const auto reach = [&, held = after(in, before_[at])](const Instruction* next) {
        Slots& known = before_[static_cast<std::size_t>(next - code_.data())];
        is_news = is_news || (next <= &in && (held & ~known) != 0);
        known |= held;
      };
      const Op op = in.op();
      const bool always_jumps = op == Op::jump || op == Op::again;
      if (always_jumps || op == Op::next_item || in.jumps != Instruction::Jumps::never)
        reach(in.target());
      if (!always_jumps && op != Op::return_ && at + 1 < code_.size()) reach(&in + 1);
      // An arm may be entered from its `match` or from any failed guard.
      if (op == Op::match) {
        for (const Instruction* arm = &in + 1;
             arm != code_.data() + code_.size() && arm->op() == Op::jump; ++arm)
          reach(arm);
      }
      if (op == Op::match_next) reach(&in - in.count);
    }
    return is_news;
  }

  static Slots arguments_of(const Instruction& call) {
    const std::size_t callee = call.operand(to).slot_number();
    return slots_between(callee + 1, callee + 1 + call.count);
  }

  static Slots moved_by(const Instruction& in) {
    return in.op() == Op::tail_call ? arguments_of(in) : slot_at(in.operand(left));
  }

  [[nodiscard]] bool is_harmless(Location place, Slots held) const {
    const auto is_there = [&](const Value& constant) { return Location::of(constant) == place; };
    // The chunk keeps a constant alive anyway.
    return place.is_fixed
               ? std::any_of(function_.constants.begin(), function_.constants.end(), is_there)
               : (held & slot_at(place)) == 0;
  }

  [[nodiscard]] Slots after(const Instruction& in, Slots held) const {
    const Op op = in.op();
    const Slots result = in.jumps == Instruction::Jumps::never ? slot_at(in.operand(to)) : 0;
    const auto copy = [&](Slots slot, Role source) {
      held = is_harmless(in.operand(source), held) ? held & ~slot : held | slot;
    };
    if (takes_numbers(op))
      return held & ~result & ~slot_at(in.operand(left)) &
             ~(op >= Op::add ? slot_at(in.operand(right)) : 0);
    if (gives_boolean(shortcut_of(op))) return held & ~result;
    switch (op) {
      case Op::copy: copy(result, left); return held;
      case Op::copy_two:
        copy(result, left);
        copy(result << 1U, right);
        return held;
      case Op::again: copy(result, left); return held & slots_between(0, in.count + 1);
      case Op::call:
      case Op::tail_call: return (held & ~arguments_of(in)) | result;
      case Op::match: return held | slots_between(in.operand(to).slot_number(), function_.height);
      default: return held | result;
    }
  }

  const Chunk& function_;
  MeteredVector<Instruction>& code_;
  std::vector<Slots> before_;  // By instruction.
};

}  // namespace

void narrow_clearing(Chunk& function) {
  constexpr std::size_t most_constants = 256;  // They are searched for each copy.
  if (function.height < most_slots && function.constants.size() < most_constants)
    Leftovers(function).narrow();
}

}  // namespace funarg::registers
