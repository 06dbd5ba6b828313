#include "bytecode/disassembly.hpp"

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "bytecode/registers/listing.hpp"
#include "runtime/passes/decision_outline.hpp"
#include "runtime/primitive.hpp"
#include "runtime/value_text.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"

namespace funarg {
namespace {

constexpr std::size_t longest_name = 40;

// The name that the instruction's own source gives, if it gives one.
std::string name_in(const Node& origin) {
  if (const auto* use = origin.as<Use>()) return use->variable.name.text();
  if (const auto* def = origin.as<Def>()) return def->variable.name.text();
  return origin.as<Builtin>() ? origin.as<Builtin>()->name.text() : "";
}

std::string meaning_of_operand(const Chunk& chunk, Address address) {
  const Op op = chunk.code[address].op;
  const std::uint32_t operand = chunk.code[address].operand;
  const Operand kind = opcode_of(op).operand;
  if (kind == Operand::builtin)
    return std::string(chunk.constants[chunk.code[address].second].as_primitive().name);
  if (op == Op::constant) return brief(chunk.constants[operand]);
  if (kind == Operand::function) return chunk_title(chunk.functions[operand], false);
  const bool is_about_variable = kind == Operand::slot || kind == Operand::upvalue ||
                                 kind == Operand::constant || op == Op::unbound ||
                                 op == Op::reserve;
  return is_about_variable && op != Op::close ? name_in(*chunk.origins[address]) : "";
}

class Listing {
 public:
  explicit Listing(const Source& source) : source_(source) {}

  std::string of(const Chunk& program) && {
    add_chunk(program, true);
    return std::move(text_);
  }

 private:
  void add_chunk(const Chunk& chunk, bool is_program) {
    check_stack();
    text_ += fmt::format("{}== {}{} ==\n", is_program ? "" : "\n", chunk_title(chunk, is_program),
                         is_program ? "" : " " + source_.at(chunk.source->span()));
    const bool is_plain = chunk.for_speed.instructions.empty();
    if (is_plain) {
      add_list("constants", chunk.constants, [&](const Value& constant) {
        return fmt::format("{} {}", &constant - chunk.constants.data(), brief(constant));
      });
    }
    add_list("slots", chunk.locals, [](const Chunk::Local& local) {
      const std::string& name = local.name.text();
      return fmt::format("{} {}", local.slot, local.is_variable ? name : "(" + name + ")");
    });
    add_list("upvalues", chunk.captures, [&](const Chunk::Capture& capture) {
      return fmt::format("{} {} (its maker's {} {})", &capture - chunk.captures.data(),
                         capture.name.text(), capture.is_local ? "slot" : "upvalue", capture.index);
    });
    line_ = 0;
    for (Address address = 0; is_plain && address < chunk.code.size(); ++address)
      add_instruction(chunk, address);
    if (!is_plain) add_register_code(chunk);
    for (const Chunk& function : chunk.functions) add_chunk(function, false);
  }

  void add_list(const char* heading, const auto& items, const auto& show) {
    if (items.empty()) return;
    text_ += heading;
    for (const auto& item : items) text_ += (&item == items.data() ? ": " : ", ") + show(item);
    text_ += '\n';
  }

  void add_instruction(const Chunk& chunk, Address address) {
    const Instruction& instruction = chunk.code[address];
    // What only tidies up after an expression would send the reader back to its first line.
    constexpr std::array tidying{Op::pop,     Op::leave,      Op::close, Op::jump,         Op::loop,
                                 Op::return_, Op::match_next, Op::halt,  Op::end_statement};
    if (ranges::count(tidying, instruction.op) == 0)
      add_source_line(chunk.origins[address]->span());
    text_ += fmt::format("{:>12}  {}\n", address, instruction_text(chunk, address));
    if (instruction.op != Op::match) return;
    const Chunk::MatchTable& table = chunk.tables[instruction.operand];
    const auto arm_text = [&](std::size_t arm) { return fmt::format("go to {}", table.arms[arm]); };
    for (const std::string& line : outline(table.tree, *table.match, arm_text)) {
      text_ += fmt::format("{:16}{}\n", "", line);
    }
  }

  void add_register_code(const Chunk& chunk) {
    using enum registers::Op;
    constexpr std::array tidying{move, close, jump, return_, match_next, halt};
    for (std::size_t index = 0; const std::string& text : registers::instruction_texts(chunk)) {
      const registers::Instruction& in = chunk.for_speed.instructions[index];
      if (ranges::count(tidying, in.op()) == 0) add_source_line(in.origin->span());
      text_ += fmt::format("{:>12}  {}\n", index++, text);
    }
  }

  void add_source_line(Span span) {
    constexpr std::size_t longest_line = 120;
    if (span.in_library() || span.empty()) return;
    const std::size_t line = source_.line_number(span.begin);
    if (std::exchange(line_, line) == line) return;
    text_ += fmt::format("{:>4} | {}\n", line,
                         escape_controls(shorten(source_.line(line), longest_line)));
  }

  const Source& source_;
  std::string text_;
  std::size_t line_ = 0;
};

}  // namespace

std::string operand_text(const Chunk& chunk, Address address) {
  const Instruction& instruction = chunk.code[address];
  const Operand kind = opcode_of(instruction.op).operand;
  const std::string meaning =
      escape_controls(shorten(meaning_of_operand(chunk, address), longest_name));
  if (kind == Operand::none) return meaning.empty() ? "" : "(" + meaning + ")";
  if (kind == Operand::target) return fmt::format("→ {}", instruction.operand);
  return meaning.empty() ? std::to_string(instruction.operand)
                         : fmt::format("{} ({})", instruction.operand, meaning);
}

std::string instruction_text(const Chunk& chunk, Address address) {
  const std::string_view name = opcode_of(chunk.code[address].op).name;
  const std::string operand = operand_text(chunk, address);
  return operand.empty() ? std::string(name) : fmt::format("{:<13} {}", name, operand);
}

std::string chunk_title(const Chunk& chunk, bool is_program) {
  if (is_program) return "the program";
  return chunk.name.empty() ? "function" : "function " + shorten(chunk.name.text(), longest_name);
}

std::string disassemble(const Chunk& program, const Source& source) {
  return Listing(source).of(program);
}

}  // namespace funarg
