#include "bytecode/stack_snapshot.hpp"

#include <algorithm>
#include <unordered_map>

#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/upper_bound.hpp>

#include "bytecode/commentary.hpp"
#include "bytecode/disassembly.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

class StackSnapshotBuilder final : SnapshotBuilder {
 public:
  StackSnapshotBuilder(const Machine& machine, const Machine::Step& step,
                       std::span<const FrameNumber> numbers, bool elides, const Source* source,
                       const SnapshotOptions& options)
      : SnapshotBuilder(walker_action(step), elides, source, options),
        machine_(machine),
        step_(step),
        numbers_(numbers) {}

  Snapshot take() && {
    const auto is_shown = [&](const Machine::Frame& frame) {
      return !options_.hides_library || !frame.chunk->source->span().in_library();
    };
    const auto count = static_cast<std::size_t>(ranges::count_if(machine_.frames(), is_shown));
    for (std::size_t i = 0, passed = 0, skipped = 0; i < machine_.frames().size(); ++i) {
      if (!is_shown(machine_.frames()[i])) continue;
      if (has_room_for_frame(passed++, count, true)) {
        add_frame(i).left_out_below = std::exchange(skipped, 0);
      } else {
        ++skipped;
        snapshot_.is_elided = true;
      }
    }
    while (describe_next_thing()) continue;
    add_calls();
    while (describe_next_thing()) continue;
    snapshot_.current = numbers_.back();
    add_code();
    return std::move(snapshot_);
  }

 private:
  Snapshot::Frame& add_frame(std::size_t index) {
    const Machine::Frame& frame = machine_.frames()[index];
    const bool is_top = index + 1 == numbers_.size();
    const auto height = static_cast<std::size_t>(
        (is_top ? machine_.stack().top : machine_.frames()[index + 1].base) - frame.base);
    const std::string who =
        frame.chunk->name.empty()
            ? "<fun>"
            : shorten(source_ ? source_->name_of(frame.chunk->name) : frame.chunk->name.text(), 20);
    const char* kind = frame.chunk->name.is_made_up() ? "inside " : "call of ";
    Snapshot::Frame shown{numbers_[index], index == 0 ? "the program" : kind + who,
                          Snapshot::Frame::State::on_stack};
    shown.call = call_that_made(shown.number);
    auto names = names_in(frame);
    // The value of a block has just taken the slot of its first variable.
    if (is_top && step_.instruction().op == Op::leave) names.erase(height - 1);
    for (std::size_t address = 0; address < height; ++address) {
      const Value& value = frame.base[address];
      const Function* function = value.as<Function>();
      const bool is_definition_of_library = index == 0 && function &&
                                            function->code->span().in_library() &&
                                            names[address] == function->fun.name.text();
      if (options_.hides_library && is_definition_of_library) continue;
      const bool is_subject = &value == subject();
      if (!is_subject && address >= room_.bindings / 2 && height - address > room_.bindings / 2) {
        ++shown.bindings_left_out;
        snapshot_.is_elided = true;
        continue;
      }
      shown.bindings.push_back({names[address], variable(value), 0, is_subject, address});
    }
    return snapshot_.frames.emplace_back(std::move(shown));
  }

  [[nodiscard]] std::unordered_map<std::size_t, std::string> names_in(
      const Machine::Frame& frame) const {
    const Address next = frame.chunk->address_of(frame.next);
    std::unordered_map<std::size_t, std::string> names;
    for (const auto& [name, slot, from, until, is_variable, is_shared] : frame.chunk->locals) {
      if (next < from || next >= until) continue;
      names[slot] = is_variable ? label(name) : "(" + name.text() + ")";
    }
    return names;
  }

  // The variable that the step has read or written.
  [[nodiscard]] const Value* subject() const {
    const Action action = snapshot_.action;
    if (action != Action::look_up && action != Action::assign && action != Action::define)
      return nullptr;
    const Op op = step_.instruction().op;
    const std::uint32_t operand = step_.instruction().operand;
    const Value* base = machine_.frames().back().base;
    if (opcode_of(op).operand == Operand::slot) return base + operand;
    return base->as<CompiledFunction>()->upvalues[operand]->variable;
  }

  Snapshot::Slot variable(const Value& value) {
    return is_undefined(value) ? Snapshot::Slot{stack_value_text(value)} : slot(value);
  }

  void add_captures(const Value& function, Snapshot::Thing& thing) override {
    for (const Ref<Upvalue>& upvalue : function.as<CompiledFunction>()->upvalues) {
      if (thing.items.size() == room_.items) {
        ++thing.items_left_out;
        continue;
      }
      thing.items.push_back({label(upvalue->name), slot(Value::object(*upvalue)).pointer});
    }
  }

  Snapshot::Thing describe_cell(const Cell& cell) override {
    const auto& upvalue = static_cast<const Upvalue&>(cell);
    Snapshot::Thing thing{Snapshot::Thing::Kind::upvalue, label(upvalue.name)};
    thing.is_subject = upvalue.variable == subject() &&
                       opcode_of(step_.instruction().op).operand == Operand::upvalue;
    if (!upvalue.is_open()) {
      thing.items.push_back(variable(*upvalue.variable));
      return thing;
    }

    const std::span<const Machine::Frame> frames = machine_.frames();
    const auto frame = ranges::upper_bound(frames, upvalue.variable, {}, &Machine::Frame::base) - 1;
    thing.open_at = {numbers_[static_cast<std::size_t>(frame - frames.begin())],
                     static_cast<std::size_t>(upvalue.variable - frame->base)};
    return thing;
  }

  void add_code() {
    constexpr Address lines_around = 5;
    const Chunk& chunk = *step_.chunk;
    const Address first = step_.address - std::min(step_.address, lines_around);
    const std::size_t end = std::min<std::size_t>(first + 2 * lines_around + 1, chunk.code.size());
    snapshot_.code_title = chunk_title(chunk, step_.depth == 0);
    for (Address address = first; address < end; ++address) {
      snapshot_.code.push_back(
          {address, instruction_text(chunk, address), address == step_.address});
    }
  }

  const Machine& machine_;
  const Machine::Step& step_;
  std::span<const FrameNumber> numbers_;
};

}  // namespace

Snapshot take_snapshot(const Machine& machine, const Machine::Step& step,
                       std::span<const FrameNumber> numbers, bool elides, const Source* source,
                       const SnapshotOptions& options) {
  return StackSnapshotBuilder(machine, step, numbers, elides, source, options).take();
}

void follow_calls(const Machine& machine, const Machine::Step& step, FrameNumber frame,
                  CallStack& calls) {
  calls.begin_step(*machine.frames()[0].chunk->source);
  calls.set_depth(step.depth);
  if (step.error) return step.is_handled ? void() : calls.failed();
  const std::span<const Value> stack = machine.stack().values();
  if (!step.resumed.is_nil()) return calls.resumed(step.resumed, stack.back());
  const Op op = step.instruction().op;
  const Action action = walker_action(step);
  if (step.has_entered_function) {
    const Value* base = machine.frames().back().base;
    calls.called(step.origin(), base->known_as<Function>(), {base + 1, stack.data() + stack.size()},
                 frame, op == Op::tail_call);
  } else if (machine.frames().size() <= step.depth) {
    calls.returned(stack.back());
  } else if (action == Action::look_up || action == Action::apply || op == Op::closure) {
    calls.computed(step.origin(), stack.back());
  }
}

}  // namespace funarg
