#include "bytecode/toplevel.hpp"

#include <utility>

#include "bytecode/compiler.hpp"
#include "bytecode/machine.hpp"
#include "bytecode/registers/machine.hpp"
#include "bytecode/registers/translation.hpp"
#include "runtime/run_state.hpp"
#include "support/stack.hpp"

namespace funarg {
namespace {

// The text is the same, and so are the functions in it and the local variables that they capture.
// The exception is in Scheme, once a keyword such as `cons-stream` is defined as a function. What
// has run by then keeps its meaning.
void replace_in_place(Chunk& old, Chunk fresh) {
  check_stack();
  if (old.functions.size() != fresh.functions.size()) return;
  for (std::size_t i = 0; i < old.functions.size(); ++i) {
    replace_in_place(old.functions[i], std::move(fresh.functions[i]));
  }
  fresh.functions = std::move(old.functions);
  old = std::move(fresh);
}

}  // namespace

// What is left of a cycle would refer to code that is gone.
Toplevel::~Toplevel() {
  variables_.clear();
  statements_.clear();
  Heap::collect();
}

void Toplevel::update(const Program& program) {
  const Globals globals = [&](const Variable& x) { return variable(program.binders[x.binder]); };
  takes_control_ = takes_control_ || program.takes_control;
  keys_.clear();
  std::map<std::uint32_t, std::size_t> neighbours;
  for (const Term& statement : program.body->as<Block>()->statements) {
    if (statement->is_implicit()) continue;  // It has no start of its own, and does nothing.
    const Key key{statement->span().begin, neighbours[statement->span().begin]++};
    keys_[statement.get()] = key;
    Chunk chunk = compile(statement, program, globals);
    auto known = statements_.find(key);
    if (known == statements_.end()) {
      known = statements_.emplace(key, Statement{std::move(chunk)}).first;
    } else {
      replace_in_place(known->second.chunk, std::move(chunk));
    }
    if (!takes_control_) registers::translate(known->second.chunk, {&program});
  }
}

Value Toplevel::variable(const Binder& binder) {
  Value& variable = variables_[{binder.span.begin, binder.name.index()}];
  if (variable.is_nil()) variable = make_global(binder.name);
  return variable;
}

bool Toplevel::has_run(const Node& statement) const {
  return statement.is_implicit() || statements_.at(keys_.at(&statement)).has_run;
}

Outcome Toplevel::run(const Node& statement, const Limits& limits, const Output& output) {
  if (statement.is_implicit()) return {};
  Statement& compiled = statements_.at(keys_.at(&statement));
  Outcome outcome = takes_control_ ? Machine(limits, output).run(compiled.chunk)
                                   : registers::Machine(limits, output).run(compiled.chunk);
  RunState::current().conclude(outcome);
  compiled.has_run = true;
  return outcome;
}

const Value& Toplevel::value_of(const Binder& variable) const {
  return *variables_.at({variable.span.begin, variable.name.index()}).as<Upvalue>()->variable;
}

}  // namespace funarg
