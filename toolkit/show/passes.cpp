#include "toolkit/show/passes.hpp"

#include <array>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "bytecode/compiler.hpp"
#include "bytecode/disassembly.hpp"
#include "bytecode/registers/translation.hpp"
#include "rewriting/traces/renaming.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "runtime/passes/folding.hpp"
#include "support/usage_error.hpp"
#include "syntax/printing/printer.hpp"
#include "views/scopes_view.hpp"
#include "views/trees/datum_view.hpp"
#include "views/trees/expansion_view.hpp"

namespace funarg {
namespace {

// Text that reads as the same program. The library is left out, since reading adds it again.
std::string program_text(const Program& program, const PassOptions& options) {
  const std::size_t all = program.body->as<Block>()->statements.size();
  const std::size_t library = all - program.own_statements().size();
  // An infix operator can mean a builtin whose name the program has taken for a variable.
  const Term body = Renamer().rename(program.body, 0).program;
  std::string text;
  for (std::size_t i = library; i < all; ++i) {
    text += print_statements(*body, i, i + 1, {.width = options.width}) + "\n";
  }
  return text;
}

struct Pass {
  std::string_view name;
  std::string (*show)(const Script&, const PassOptions&);
};

constexpr auto passes = std::to_array<Pass>({
    {"ast",
     [](const Script& script, const PassOptions& options) {
       const std::vector<Datum> statements =
           script.statements.empty()
               ? read_statements(script.source, standard_vocabulary(), options.limits.max_nesting)
               : script.statements;
       return data_text(statements, options.width, options.elides);
     }},
    {"expansion",
     [](const Script& script, const PassOptions& options) {
       const auto& macros = script.program.macros;
       return expansion_text(macros ? macros->in_steps() : Expansion(), script.source,
                             options.width, options.elides);
     }},
    {"core", [](const Script& script,
                const PassOptions& options) { return program_text(script.program, options); }},
    {"scopes", [](const Script& script, const PassOptions&) { return scopes_text(script); }},
    {"folded",
     [](const Script& script, const PassOptions& options) {
       return program_text(fold_constants(script.program), options);
     }},
    {"bytecode",
     [](const Script& script, const PassOptions& options) {
       const Program& program = script.program;
       return disassemble(options.fuses ? registers::compile_for_speed(program) : compile(program),
                          script.source);
     }},
});

}  // namespace

std::vector<std::string> pass_names() {
  return passes | ranges::views::transform(&Pass::name) | ranges::to<std::vector<std::string>>();
}

std::string show_pass(std::string_view name, const Script& script, const PassOptions& options) {
  const InDialect in_dialect(script.program.dialect);
  for (const Pass& pass : passes) {
    if (pass.name == name) return pass.show(script, options);
  }
  throw unknown_choice("pass", name, pass_names());
}

}  // namespace funarg
