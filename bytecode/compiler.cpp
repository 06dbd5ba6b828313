// From the tree to stack code. Above each case stands the code that it emits, in which <e> is the
// code of e. That leaves the value of e on top of the stack, and all below it as it was.
#include "bytecode/compiler.hpp"

#include <cassert>
#include <unordered_map>
#include <utility>
#include <vector>

#include "bytecode/assembler.hpp"
#include "runtime/constants.hpp"
#include "runtime/primitive.hpp"
#include "support/stack.hpp"

namespace funarg {
namespace {

// Compiles one function. A function inside it gets a compiler of its own.
class Compiler {
 public:
  Compiler(const Node& source, const Program& program, const Globals& globals)
      : program_(program), globals_(globals), out_(Term(&source)) {}

  //     <body>
  //     halt
  Chunk program(const Term& body) && {
    if (body->as<Def>()) {
      statement(body);
      push(*body, {});
    } else {
      expression(body);
    }
    out_.emit(*body, Op::halt);
    return std::move(out_).finish();
  }

 private:
  enum class Want : std::uint8_t { value, effect };

  struct Loop {
    Slot height;  // Where its value goes.
    std::vector<Address> breaks{};
  };

  void expression(const Term& term) {
    check_stack();
    [[maybe_unused]] const Slot before = out_.height();
    visit_form(term->form(), [&](const auto& form) { compile(form, *term); });
    assert(out_.height() == before + 1);
  }

  // Leaves no value. Some forms can do better than to push one and drop it.
  void statement(const Term& term) {
    check_stack();
    if (const auto* def = term->as<Def>()) return compile(*def, *term);
    if (const auto* set = term->as<Set>()) return assign(*set);
    if (const auto* choice = term->as<If>()) return compile(*choice, *term, Want::effect);
    if (const auto* block = term->as<Block>()) return compile(*block, *term, Want::effect);
    if (term->as<Literal>()) return;
    expression(term);
    out_.emit(*term, Op::pop, 1);
  }

  void compile(const Term& term, Want want) {
    want == Want::value ? expression(term) : statement(term);
  }

  //     constant k
  void compile(const Literal& literal, const Node& node) { push(node, value_of(*literal.value)); }

  //     constant k
  void compile(const Builtin& builtin, const Node& node) { push(node, value_of(*builtin.value)); }

  //     get_local slot,  or  get_upvalue index
  void compile(const Use& /*use*/, const Node& node) {
    access(node, Op::get_local, Op::get_upvalue, Op::get_global);
  }

  //     closure f
  //
  // Function f has a chunk of its own, which lists where each of its upvalues comes from.
  void compile(const Fun& fun, const Node& node) {
    Compiler inner(node, program_, globals_);
    for (const Variable& free : fun.free_variables) {
      if (is_global(free)) continue;
      const std::optional<Slot> slot = out_.slot_of(free);
      if (slot) out_.mark_captured(*slot);
      inner.upvalues_.emplace(free.binder, inner.upvalues_.size());
      inner.out_.chunk().captures.push_back(
          {free.name, slot.has_value(), slot ? *slot : upvalues_.at(free.binder)});
    }
    out_.emit(node, Op::closure, out_.chunk().functions.size());
    out_.chunk().functions.push_back(std::move(inner).function(fun));
  }

  //     <body>
  //     return
  //
  // The caller has pushed the function and its arguments, and those are the first slots.
  Chunk function(const Fun& fun) && {
    out_.chunk().name = fun.name;
    out_.chunk().arity =
        fun.has_rest ? Chunk::any_arity : static_cast<std::uint32_t>(fun.parameters.size());
    arrives("callee");
    for (const Variable& parameter : fun.parameters) arrives(parameter);
    expression(fun.body);
    out_.emit(*fun.body, Op::return_);
    return std::move(out_).finish();
  }

  //     <callee>                         or, where the callee is a builtin:
  //     <argument>…                      <argument>…
  //     call n,  or  tail_call n         call_builtin n
  void compile(const Call& call, const Node& node) {
    const auto* builtin = call.callee->as<Builtin>();
    const bool is_known = builtin && value_of(*builtin->value).is(Value::Type::primitive) &&
                          !is_apply(value_of(*builtin->value));
    if (!is_known) expression(call.callee);
    for (const Term& argument : call.arguments) expression(argument);
    const std::size_t count = call.arguments.size();
    if (is_known) {
      out_.emit(node, Op::call_builtin, count, out_.constant(value_of(*builtin->value)));
    } else {
      out_.emit(node, call.is_tail ? Op::tail_call : Op::call, count);
    }
  }

  //     <value>
  //
  // Nothing more is needed: where the value lies is the variable's slot from now on. Only if a slot
  // was reserved for it does a `set_local` follow.
  void compile(const Def& def, const Node& node) {
    expression(def.value);
    if (is_global(def.variable)) {
      out_.emit(node, Op::define_global, out_.constant(globals_(def.variable)));
    } else if (const std::optional<Slot> reserved = out_.slot_of(def.variable)) {
      out_.emit(node, Op::set_local, *reserved);
    } else {
      declare(def.variable);
    }
  }

  //     reserve…          for each variable that a function mentions before its `def`
  //     <statement>…
  //     <last>
  //     close first       if a function has captured any of the n variables
  //     leave n
  void compile(const Block& block, const Node& node, Want want = Want::value) {
    const Slot start = out_.height();
    const bool has_prompts = &node == program_.body.get() && program_.dialect.has_continuations;
    for (const Term& part : block.statements) {
      const auto* def = part->as<Def>();
      if (!def || is_global(def->variable)) continue;
      if (!program_.binders[def->variable.binder].used_ahead && !is_shared(def->variable) &&
          !has_prompts)
        continue;
      out_.emit(*part, Op::reserve);  // So that there is a slot to capture.
      declare(def->variable);
    }
    if (has_prompts) out_.chunk().globals = out_.height();
    for (const Term& part : block.statements) {
      const Address from = out_.here();
      const Want wanted = &part == &block.statements.back() ? want : Want::effect;
      has_prompts ? under_prompt(part, wanted) : compile(part, wanted);
      if (&node == program_.body.get() && program_.is_attempt(part->span()))
        out_.chunk().attempts.push_back({from, out_.here(), out_.height(), part->span()});
    }
    end_scope(node, start, want);
  }

  //     <statement>       as a value
  //     end_statement
  //
  // A continuation reaches as far as the end of its statement of the program. From there the run
  // goes on after the statement that has called it, so all must leave the stack alike.
  void under_prompt(const Term& part, Want want) {
    const auto* def = part->as<Def>();
    if (def && !program_.binders[def->variable.binder].assigned) return statement(part);
    def ? statement(part) : expression(part);
    if (def) push(*part, Value::no_value());
    out_.emit(*part, Op::end_statement);
    if (want == Want::effect) out_.emit(*part, Op::pop, 1);
  }

  //     <condition>
  //     jump_if_false otherwise
  //     <then>
  //     jump end
  // otherwise:
  //     <otherwise>
  // end:
  void compile(const If& choice, const Node& /*node*/, Want want = Want::value) {
    expression(choice.condition);
    const Address to_otherwise = out_.emit(*choice.condition, Op::jump_if_false);
    const Slot start = out_.height();
    compile(choice.then, want);
    if (want == Want::effect && choice.otherwise->as<Literal>()) return out_.land(to_otherwise);
    const Address to_end = out_.emit(*choice.then, Op::jump);
    out_.land(to_otherwise);
    out_.set_height(start);
    compile(choice.otherwise, want);
    out_.land(to_end);
  }

  //     <left>
  //     and_then end,  or  or_else end
  //     <right>
  // end:
  void compile(const Logic& logic, const Node& node) {
    expression(logic.left);
    const Address to_end = out_.emit(node, logic.is_or ? Op::or_else : Op::and_then);
    expression(logic.right);
    out_.land(to_end);
  }

  //     <value>
  //     set_local slot,  or  set_upvalue index
  //     constant nil
  void compile(const Set& set, const Node& node) {
    assign(set);
    push(node, Value::no_value());
  }

  void assign(const Set& set) {
    const Slot start = out_.height();
    expression(set.value);
    access(*set.target, Op::set_local, Op::set_upvalue, Op::set_global);
    out_.set_height(start);
  }

  // again:
  //     <condition>
  //     jump_if_false done
  //     <body>            as a statement
  //     loop again
  // done:
  //     constant nil
  // end:                  where a `break` goes
  void compile(const While& loop, const Node& node) {
    loops_.push_back({out_.height()});
    const Address again = out_.here();
    expression(loop.condition);
    const Address to_end = out_.emit(*loop.condition, Op::jump_if_false);
    statement(loop.body);
    out_.emit(node, Op::loop, again);
    out_.land(to_end);
    push(node, Value::no_value());
    end_loop();
  }

  //     constant nil      for-list only: the values collected so far
  //     <list>
  //     check_list
  // again:
  //     next_item done    the item is the variable
  //     <body>            as a statement; in for-list, as a value and then `collect`
  //     pop 1
  //     loop again
  // done:
  //     pop 1, reverse    for-list only
  // end:                  where a `break` goes
  //
  // When the list is used up, what is left of it is the `nil` that a `for` gives.
  void compile(const For& loop, const Node& node) {
    const Slot start = out_.height();
    if (loop.collects) {
      push(node, Value::empty_list());
      out_.label("collected");
    }
    expression(loop.list);
    out_.emit(node, Op::check_list);
    out_.label("items left");
    loops_.push_back({start});
    const Slot round = out_.height();
    const Address again = out_.emit(node, Op::next_item);
    declare(loop.variable);
    compile(loop.body, loop.collects ? Want::value : Want::effect);
    if (loop.collects) out_.emit(node, Op::collect, start);
    end_scope(node, round, Want::effect);
    out_.emit(node, Op::loop, again);
    out_.land(again);
    if (loop.collects) {
      out_.emit(node, Op::pop, 1);
      out_.emit(node, Op::reverse);
    }
    out_.forget_from(start);
    end_loop();
  }

  void end_loop() {
    for (const Address jump : loops_.back().breaks) out_.land(jump);
    loops_.pop_back();
  }

  //     <value>           or, for a `break`:    <value>
  //     return                                  leave n      all that the loop has pushed
  //                                             jump end
  void compile(const Jump& jump, const Node& node) {
    expression(jump.value);
    const Slot height = out_.height();
    if (jump.leaves == Leaves::function) {
      out_.emit(node, Op::return_);
    } else {
      assert(!loops_.empty() && "the expander allows a `break` only in a loop");
      drop_from(node, loops_.back().height, Want::value);
      loops_.back().breaks.push_back(out_.emit(node, Op::jump));
    }
    out_.set_height(height);  // What follows is compiled as if this had given a value.
  }

  //     <subject>
  //     match table       goes to the first arm that fits
  //     <arm>…
  // end:
  void compile(const Match& match, const Node& node) {
    const Slot start = out_.height();
    expression(match.subject);
    out_.label("subject");
    const std::size_t table = out_.chunk().tables.size();
    out_.chunk().tables.push_back({&match, DecisionTree(match)});
    out_.emit(node, Op::match, table);
    std::vector<Address> to_end;
    for (std::size_t index = 0; index < match.arms.size(); ++index) {
      out_.chunk().tables[table].arms.push_back(out_.here());
      to_end.push_back(arm(node, table, index));
    }
    for (const Address jump : to_end) out_.land(jump);
    out_.forget_from(start);
  }

  //     <guard>                  if it has one
  //     jump_if_false failed
  //     <body>
  //     leave n                  the subject, and what `match` has pushed
  //     jump end
  // failed:
  //     pop n                    the variables
  //     match_next table
  //
  // Begins and ends with one value above what was there: the subject, and then the result.
  // Gives the jump by which the result leaves.
  Address arm(const Node& match, std::size_t table, std::size_t index) {
    const Arm& arm = match.as<Match>()->arms[index];
    const bool has_guard = out_.chunk().tables[table].tree.demands().arms[index].has_guard;
    const Slot subject = out_.height() - 1;
    if (has_guard) arrives("place in tree");
    const Slot first_variable = out_.height();
    for (const Variable& variable : arm.variables) arrives(variable);
    if (has_guard) expression(arm.guard);
    const Address to_failure = has_guard ? out_.emit(*arm.guard, Op::jump_if_false) : 0;
    expression(arm.body);
    drop_from(*arm.body, subject, Want::value);
    const Address to_end = out_.emit(*arm.body, Op::jump);
    if (has_guard) {
      out_.land(to_failure);
      out_.set_height(first_variable + arm.variables.size());
      end_scope(*arm.guard, first_variable, Want::effect);
      out_.emit(match, Op::match_next, table);
    }
    out_.forget_from(subject + 1);
    return to_end;
  }

  // Variables and scopes.

  [[nodiscard]] bool is_global(const Variable& variable) const {
    return globals_ && variable.level == program_.body->as<Block>()->level;
  }

  [[nodiscard]] bool is_shared(const Variable& variable) const {
    const Binder& binder = program_.binders[variable.binder];
    return program_.dialect.has_continuations && (binder.assigned || binder.used_ahead);
  }

  void declare(const Variable& variable) {
    out_.declare(variable);
    if (is_shared(variable)) out_.mark_shared();
  }

  void access(const Node& name, Op local, Op upvalue, Op global) {
    const auto* use = name.as<Use>();
    if (!use || !use->variable.is_bound()) {
      out_.emit(name, Op::unbound);
    } else if (is_global(use->variable)) {
      out_.emit(name, global, out_.constant(globals_(use->variable)));
    } else if (const std::optional<Slot> slot = out_.slot_of(use->variable)) {
      // Code runs forward, so a use before its `def` in the same function is always too early.
      use->variable.ahead ? out_.emit(name, Op::unbound) : out_.emit(name, local, *slot);
      if (local == Op::get_local && !use->variable.ahead && *slot < out_.chunk().globals &&
          is_shared(use->variable))
        out_.emit(name, Op::check_defined);
    } else {
      out_.emit(name, upvalue, upvalues_.at(use->variable.binder));
    }
  }

  void push(const Node& origin, const Value& value) {
    out_.emit(origin, Op::constant, out_.constant(value));
  }

  // Accounts for a value that a `call` or a `match` has pushed.
  void arrives(const Variable& variable) {
    out_.set_height(out_.height() + 1);
    declare(variable);
  }
  void arrives(const char* purpose) {
    out_.set_height(out_.height() + 1);
    out_.label(purpose);
  }

  // Clears the stack from `slot` up, but for the top value if that is wanted.
  void drop_from(const Node& origin, Slot slot, Want want) {
    const Slot count = out_.height() - slot - (want == Want::value ? 1 : 0);
    if (count == 0) return;
    out_.close_from(origin, slot);
    out_.emit(origin, want == Want::value ? Op::leave : Op::pop, count);
  }

  void end_scope(const Node& scope, Slot start, Want want) {
    drop_from(scope, start, want);
    out_.forget_from(start);
  }

  const Program& program_;
  const Globals& globals_;
  Assembler out_;
  std::unordered_map<BinderId, std::uint32_t> upvalues_;
  std::vector<Loop> loops_;
};

}  // namespace

Chunk compile(const Program& program) { return compile(program.body, program, {}); }

Chunk compile(const Term& statement, const Program& program, const Globals& globals) {
  const InDialect in_dialect(program.dialect);
  return Compiler(*statement, program, globals).program(statement);
}

}  // namespace funarg
