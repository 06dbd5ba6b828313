#include "bytecode/commentary.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <range/v3/algorithm/binary_search.hpp>

#include "bytecode/disassembly.hpp"
#include "runtime/value_text.hpp"

namespace funarg {
namespace {

// The first few, each as `show` gives it.
std::string some_of(std::span<const Ref<Upvalue>> upvalues, const auto& show) {
  constexpr std::size_t most_listed = 4;
  std::string text;
  for (const Ref<Upvalue>& upvalue : upvalues.first(std::min(upvalues.size(), most_listed))) {
    text += (text.empty() ? "" : ", ") +
            (upvalue->name.is_made_up() ? "a temporary" : upvalue->name.text()) + show(*upvalue);
  }
  if (upvalues.size() > most_listed)
    text += fmt::format(", … {} more", upvalues.size() - most_listed);
  return text;
}

const char* state_of(const Upvalue& upvalue) { return upvalue.is_open() ? "open" : "closed"; }

// What the stack alone would not show.
std::string remark_on(const Machine& machine, const Machine::Step& step) {
  const Op op = step.instruction().op;
  const std::uint32_t operand = step.instruction().operand;
  const std::span<const Value> stack = machine.stack().values();
  if (!step.closed.empty()) {
    return "; closes " + some_of(step.closed, [](const Upvalue& upvalue) {
             return " = " + stack_value_text(*upvalue.variable);
           });
  }
  if (step.error) return "";
  if (!step.resumed.is_nil()) return "; the stack becomes the continuation's";
  if (opcode_of(op).operand == Operand::upvalue) {
    const auto& function = *machine.frames().back().base->as<CompiledFunction>();
    return fmt::format(", {}", state_of(*function.upvalues[operand]));
  }
  if (op != Op::closure || stack.back().as<CompiledFunction>()->upvalues.empty()) return "";
  return "; captures " +
         some_of(stack.back().as<CompiledFunction>()->upvalues,
                 [](const Upvalue& upvalue) { return fmt::format(" ({})", state_of(upvalue)); });
}

// The top of the stack, with a bar where a frame begins.
std::string top_of_stack(const Machine& machine) {
  constexpr std::size_t most_values = 7;
  const std::span<const Value> stack = machine.stack().values();
  const std::size_t first = stack.size() - std::min(stack.size(), most_values);
  const std::span<const Machine::Frame> calls = machine.frames().subspan(1);
  std::string text = first > 0 ? "…" : "";
  for (std::size_t i = first; i < stack.size(); ++i) {
    if (i > 0) text += ' ';
    if (ranges::binary_search(calls, &stack[i], {}, &Machine::Frame::base)) text += "| ";
    text += stack_value_text(stack[i], 16);
  }
  return "[" + text + "]";
}

// Its operand would be explained by a name that nobody has typed.
bool names_made_up(const Machine::Step& step) {
  const Node& origin = step.origin();
  const Operand kind = opcode_of(step.instruction().op).operand;
  if (origin.span().in_library() || !origin.origin().is_made_up || kind == Operand::none)
    return false;
  if (const auto* use = origin.as<Use>()) return use->variable.name.is_made_up();
  if (const auto* def = origin.as<Def>()) return def->variable.name.is_made_up();
  return kind == Operand::builtin || origin.as<Builtin>();
}

std::string purpose_of(const Node& made_up) {
  const Name keyword = made_up.origin().keyword;
  return keyword.empty() ? "the program" : keyword.text();
}

}  // namespace

std::string stack_value_text(const Value& value, std::size_t characters) {
  return is_undefined(value) ? "<not yet>" : brief(value, characters);
}

WalkLine narrate(const Machine& machine, const Machine::Step& step) {
  std::string detail = names_made_up(step) ? fmt::format("{} (for {})", step.instruction().operand,
                                                         purpose_of(step.origin()))
                                           : operand_text(*step.chunk, step.address);
  if (step.error) detail += fmt::format(" → error {}", spelling(step.error->kind));
  detail += remark_on(machine, step);
  if (detail.starts_with("; ")) detail = "(" + detail.substr(2) + ")";
  if (detail.starts_with(' ')) detail.erase(0, 1);
  return {step.number,
          Action::execute,
          step.depth,
          step.origin().span(),
          std::move(detail),
          "",
          step.error != nullptr,
          std::string(opcode_of(step.instruction().op).name),
          top_of_stack(machine),
          is_observable(walker_action(step), step.error != nullptr)};
}

Action walker_action(const Machine::Step& step) {
  const Op op = step.instruction().op;
  if (op == Op::get_local || op == Op::get_upvalue) return Action::look_up;
  if (op == Op::set_local || op == Op::set_upvalue) {
    return step.origin().as<Def>() ? Action::define : Action::assign;
  }
  if (step.error) return Action::fail;
  if (step.has_entered_function) return Action::call;
  const bool is_call = op == Op::call || op == Op::tail_call || op == Op::call_builtin;
  return is_call ? Action::apply : Action::execute;
}

}  // namespace funarg
