// The machine's continuations. Its stack is data, so `call/cc` copies that, and a call of the
// continuation puts the copy back. A variable that can change must not be copied: the continuation
// captures it as a function would, and opens its upvalue again.
#include <algorithm>
#include <memory>

#include "bytecode/processor.hpp"
#include "runtime/control.hpp"

namespace funarg {
namespace {

struct SavedStack final : Continuation {
  struct Frame {
    const Chunk* chunk;
    Address next;
    std::size_t base;
    std::optional<CallSite> tail_call;
    std::size_t code_size;  // A session may compile the function again.
  };

  SavedStack(Kind kind, std::size_t calls, std::size_t height)
      : Continuation(kind, calls), height(height) {}

  void for_each_reference(const Visit& visit) const override {
    Continuation::for_each_reference(visit);
    for (const Value& value : values) visit(value.as_object());
    for (const auto& [slot, upvalue] : shared) visit(upvalue.get());
  }
  void drop_references() override {
    Continuation::drop_references();
    values.clear();
    shared.clear();
  }

  const std::size_t height;  // Of the stack, below the hole.
  // One that only escapes needs none of these, since all that is still there.
  MeteredVector<Frame> frames;
  Values values;
  MeteredVector<std::pair<std::size_t, Ref<Upvalue>>> shared;
};

}  // namespace

// After a tail call the caller's frame has nothing left to do, and is no part of it.
Value Machine::capture(Primitive::Control kind, std::size_t height) {
  const bool is_tail_call =
      kind == Primitive::Control::save && top_frame_->next[-1].op == Op::tail_call;
  const std::span<const Frame> waiting = frames().first(frames().size() - (is_tail_call ? 1 : 0));
  Value* const bottom = stack_.bottom();
  if (is_tail_call) height = static_cast<std::size_t>(top_frame_->base - bottom);
  Value continuation = make_value<SavedStack>(kind, waiting.size() - 1, height);
  if (kind != Primitive::Control::save) return continuation;

  auto& saved = static_cast<SavedStack&>(*as_continuation(continuation));
  const std::size_t floor = frames_[0].chunk->globals;
  Budget::spend_work(height - floor);
  saved.values.assign(bottom + floor, bottom + height);
  saved.frames.reserve(waiting.size());
  for (const auto& [chunk, next, base, tail_call] : waiting) {
    const Address address = chunk->address_of(next);
    const auto start = static_cast<std::size_t>(base - bottom);
    saved.frames.push_back({chunk, address, start, tail_call, chunk->code.size()});
    for (const Chunk::Local& local : chunk->locals) {
      const std::size_t slot = start + local.slot;
      if (!local.is_shared || address <= local.from || address > local.until || slot < floor)
        continue;
      saved.shared.emplace_back(slot, stack_.capture(local.name, bottom + slot));
      saved.values[slot - floor] = {};
    }
  }
  return continuation;
}

void Machine::resume(const Value& continuation, std::span<const Value> arguments) {
  const auto& saved = static_cast<const SavedStack&>(*as_continuation(continuation));
  for (const SavedStack::Frame& frame : saved.frames) {
    if (frame.chunk->code.size() != frame.code_size)
      throw Error(ErrorKind::unsupported,
                  "a later definition has changed code that this continuation has saved");
  }
  Value value = arrive_at(continuation, arguments);
  resumed_ = continuation;
  if (saved.frames.empty()) {
    top_frame_ = &frames_[saved.calls];
    stack_.cut_to(saved.height);
    std::construct_at(stack_.top++, std::move(value));
    return;
  }

  const Chunk& program = *frames_[0].chunk;
  const Instruction* const end = program.code.data() + program.code.size();
  const Instruction* const prompt = std::find_if(
      frames_[0].next, end, [](const Instruction& in) { return in.op == Op::end_statement; });
  if (!goes_on_at_ && prompt != end) goes_on_at_ = prompt + 1;

  Budget::spend_work(saved.values.size());
  top_frame_ = frames_.data();
  stack_.cut_to(program.globals);
  std::size_t room = 0;
  for (const SavedStack::Frame& frame : saved.frames)
    room = std::max(room, frame.base + frame.chunk->height);
  if (!stack_.has_room(stack_.bottom(), room)) grow_stack(room);
  if (frames_.size() < saved.frames.size()) frames_.resize(saved.frames.size());
  last_frame_ = &frames_.back();
  top_frame_ = frames_.data() + saved.calls;
  for (std::size_t i = 0; const auto& [chunk, next, base, tail_call, code_size] : saved.frames)
    frames_[i++] = {chunk, &chunk->code[next], stack_.bottom() + base, tail_call};
  stack_.top = std::uninitialized_copy(saved.values.begin(), saved.values.end(), stack_.top);
  for (const auto& [slot, upvalue] : saved.shared) stack_.reopen(*upvalue, stack_.bottom() + slot);
  std::construct_at(stack_.top++, std::move(value));
}

// On top of whatever the failed instruction has left, since the call never returns.
void Machine::call_handler(const Values& operands) {
  if (!stack_.has_room(stack_.top, operands.size()))
    grow_stack(operands.size() + top_frame_->chunk->height);
  stack_.top = std::uninitialized_copy(operands.begin(), operands.end(), stack_.top);
  Processor(*this).call({Op::call, static_cast<std::uint32_t>(operands.size() - 1)});
}

}  // namespace funarg
