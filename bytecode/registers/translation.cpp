#include "bytecode/registers/translation.hpp"

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include <range/v3/algorithm/any_of.hpp>

#include "bytecode/compiler.hpp"
#include "bytecode/registers/emitter.hpp"
#include "bytecode/registers/flow.hpp"
#include "bytecode/registers/leftovers.hpp"
#include "bytecode/registers/matcher.hpp"
#include "bytecode/upvalue.hpp"
#include "support/stack.hpp"

namespace funarg::registers {
namespace {

using Plain = funarg::Op;
using Jumps = Instruction::Jumps;

const Value not_yet_defined = undefined();
const std::array booleans{Value::boolean(false), Value::boolean(true)};

class Translator {
 public:
  // `self` is a variable that never holds anything but this function.
  Translator(Chunk& chunk, const Knowledge& knowledge, BinderId self)
      : chunk_(chunk), knowledge_(knowledge), self_(self), flow_(chunk), out_(chunk) {}

  void run() && {
    check_stack();
    if (!chunk_.for_speed.instructions.empty()) return;
    chunk_.constants.push_back(Value::no_value());  // For `vector_set`, which gives nothing itself.
    choose_what_to_keep();
    translate_functions();
    for (const Chunk::MatchTable& table : chunk_.tables)
      chunk_.for_speed.matchers.push_back(std::make_shared<Matcher>(table));
    auto local = chunk_.locals.begin();
    for (address_ = 0; address_ < chunk_.code.size(); ++address_) {
      out_.arrive_at(address_, flow_.starts_loop(address_));
      out_.origin = chunk_.origins[address_];
      // A variable has to be in its own slot, where it can be assigned and captured.
      for (; local != chunk_.locals.end() && local->from <= address_; ++local) {
        if (out_.is_reachable() && local->slot < out_.height()) out_.settle(local->slot);
      }
      if (out_.is_reachable()) translate(chunk_.code[address_]);
    }
    chunk_.for_speed.instructions = std::move(out_).finish();
    if (chunk_.source->as<Fun>()) narrow_clearing(chunk_);
  }

 private:
  // The captures are those of the free variables that are not globals, in the same order.
  void choose_what_to_keep() {
    const auto* fun = chunk_.source->as<Fun>();
    MeteredVector<Keeps>& keeps = chunk_.for_speed.keeps;
    if (chunk_.captures.empty()) return;
    for (const Variable& x : fun->free_variables) {
      if (keeps.size() == chunk_.captures.size() || chunk_.captures[keeps.size()].name != x.name)
        continue;
      const bool is_settled = !may_change(x) && !knowledge_.program->binders[x.binder].used_ahead;
      keeps.push_back(x.binder == self_ && !hands_on(keeps.size()) ? Keeps::nothing
                      : is_settled                                 ? Keeps::copy
                                                                   : Keeps::upvalue);
    }
  }

  [[nodiscard]] bool hands_on(std::size_t upvalue) const {
    return ranges::any_of(chunk_.functions, [&](const Chunk& inner) {
      return ranges::any_of(inner.captures, [&](const Chunk::Capture& capture) {
        return !capture.is_local && capture.index == upvalue;
      });
    });
  }

  void translate_functions() {
    for (Address address = 0; address < chunk_.code.size(); ++address) {
      if (chunk_.code[address].op != Plain::closure) continue;
      Chunk& function = chunk_.functions[chunk_.code[address].operand];
      Translator(function, knowledge_, variable_for(function, address + 1)).run();
      for (std::size_t i = 0; i < function.captures.size(); ++i) {
        if (function.captures[i].is_local && function.for_speed.keeps[i] == Keeps::upvalue)
          has_captured_slots_ = true;
      }
    }
  }

  // The one that gets the function at that address, and keeps it for good.
  [[nodiscard]] BinderId variable_for(const Chunk& function, Address address) const {
    const auto* def = chunk_.origins[address]->as<Def>();
    if (!def || def->value != function.source || may_change(def->variable)) return no_binder;
    const bool is_open_to_entries =
        chunk_.code[address].op == Plain::define_global && !knowledge_.runs_whole;
    return is_open_to_entries ? no_binder : def->variable.binder;
  }

  void translate(const funarg::Instruction& in) {
    if (flow_.only_returns(address_)) return return_top();
    if (const auto fork = flow_.fork_at(address_)) return branch(*fork);
    if (const auto exit = flow_.early_return_at(address_); exit && is_after_test())
      return return_early(*exit);
    const Location slot = Location::slot(in.operand);
    switch (in.op) {
      case Plain::constant: return out_.push({Location::of(chunk_.constants[in.operand])});
      case Plain::reserve: return out_.push({Location::of(not_yet_defined)});
      case Plain::pop: return out_.pop_to(out_.height() - in.operand);
      case Plain::leave: return leave(in.operand);
      case Plain::get_local: return out_.push({slot, may_change(used())});
      case Plain::set_local: return store(slot);
      case Plain::get_upvalue:
        if (used().binder == self_) return out_.push({Location::slot(0)});
        return out_.produce({.op = chunk_.for_speed.keeps[in.operand] == Keeps::copy
                                       ? Op::get_captured
                                       : Op::get_upvalue,
                             .count = in.operand});
      case Plain::set_upvalue: {
        const Location value = out_.pop();
        out_.settle_what_may_change();
        return out_.emit({.op = Op::set_upvalue, .left = value, .count = in.operand});
      }
      case Plain::get_global:
        return out_.push({defined_global(in), !knowledge_.runs_whole || may_change(used())});
      case Plain::set_global: return store(defined_global(in));
      case Plain::define_global: return store(global(in));
      case Plain::unbound: return end_with({Op::unbound});
      case Plain::closure:
        return out_.produce({.op = Op::closure, .detail = &chunk_.functions[in.operand]});
      case Plain::close: return close(slot);
      case Plain::jump:
      case Plain::loop: return go_to(in.op == Plain::jump ? in.operand : address_);
      case Plain::and_then:
      case Plain::or_else: return decide_by_top(in.op == Plain::or_else, in.operand);
      case Plain::call: return call(Op::call, in.operand);
      case Plain::tail_call: return tail_call(in.operand);
      case Plain::call_builtin:
        return call_builtin(chunk_.constants[in.second].as_primitive(), in.operand);
      case Plain::check_list: return out_.emit({Op::check_list, {}, settled_top()});
      case Plain::next_item:
        out_.emit({.op = Op::next_item, .to = above(), .left = top(), .target = in.operand});
        return out_.push({above()});
      case Plain::collect: return out_.emit({Op::collect, slot, out_.pop()});
      case Plain::reverse: return out_.emit({Op::reverse, settled_top()});
      case Plain::match: return match(in.operand);
      case Plain::match_next:
        out_.pop();
        return end_with({Op::match_next,
                         top(),
                         top(),
                         {},
                         out_.size() - matches_[in.operand],
                         chunk_.for_speed.matchers[in.operand].get()});
      case Plain::halt: return end_with({Op::halt, {}, out_.pop()});
      case Plain::end_statement:
      case Plain::check_defined:  // A program with continuations is not translated.
      case Plain::jump_if_false:
      case Plain::return_: break;  // The flow has answered for these.
    }
  }

  // Variables.

  [[nodiscard]] const Variable& used() const { return out_.origin->as<Use>()->variable; }

  [[nodiscard]] bool may_change(const Variable& x) const {
    return !knowledge_.program || knowledge_.program->binders[x.binder].assigned;
  }

  [[nodiscard]] const Value& global_variable(const funarg::Instruction& in) const {
    return *chunk_.constants[in.operand].as<Upvalue>()->variable;
  }
  [[nodiscard]] Location global(const funarg::Instruction& in) const {
    return Location::of(global_variable(in));
  }

  Location defined_global(const funarg::Instruction& in) {
    const bool is_sure = knowledge_.runs_whole ? used().binder == self_ || !used().ahead
                                               : !is_undefined(global_variable(in));
    if (!is_sure) out_.emit({Op::check_defined, {}, global(in)});
    return global(in);
  }

  void store(Location variable) {
    Draft draft = out_.pop_as_instruction();
    out_.settle_what_may_change();
    draft.to = variable;
    // Making a function reads no variable that is not yet defined, so nothing would see the mark.
    if (const Draft* mark = out_.last(); draft.op == Op::closure && mark && mark->op == Op::copy &&
                                         mark->to == variable &&
                                         mark->left == Location::of(not_yet_defined))
      out_.remove_last();
    out_.emit(draft);
  }

  // The stack.

  [[nodiscard]] Location top() const { return out_.at(out_.height() - 1).source; }
  [[nodiscard]] Location above() const { return Location::slot(out_.height()); }
  Location settled_top() {
    out_.settle_from(0);
    return top();
  }

  void leave(std::size_t count) {
    const std::size_t place = out_.height() - 1 - count;
    const Emitter::Entry value = out_.at(out_.height() - 1);
    if (value.source.is_fixed || value.source.slot_number() <= place) {
      out_.pop_to(place);
      return out_.push({value.source, value.may_change && value.source != above()});
    }
    const Draft draft = out_.pop_as_instruction();
    out_.pop_to(place);
    out_.produce(draft);
  }

  // Closing takes the values out of their slots.
  void close(Location from) {
    if (!has_captured_slots_) return;
    out_.settle_from(0);
    out_.emit({Op::close, from});
  }

  // Jumps.

  void end_with(const Draft& last) {
    out_.emit(last);
    out_.end_path();
  }

  void return_top() {
    close(Location::slot(0));
    end_with({Op::return_, Location::slot(1), out_.pop(), out_.end_of_values()});
  }

  // Going back to a test is the same as testing here, which spares a jump in each round.
  void go_to(Address address) {
    out_.settle_from(0);
    if (chunk_.code[address].op != Plain::loop)
      return end_with({.op = Op::jump, .target = address});
    const Address start = chunk_.code[address].operand;
    const std::size_t landing = *out_.landing_of(start);
    if (landing == out_.size() || out_[landing].jumps == Jumps::never)
      return end_with({.op = Op::jump, .target = start});
    Draft test = out_[landing];
    const std::optional<Address> otherwise = std::exchange(test.target, std::nullopt);
    test.jumps = test.jumps == Jumps::if_true ? Jumps::if_false : Jumps::if_true;
    test.back_to = landing + 1;
    out_.emit(test);
    end_with({.op = Op::jump, .target = otherwise});
  }

  [[nodiscard]] bool is_after_test() const {
    return out_.producer() && gives_boolean(shortcut_of(out_.producer()->op));
  }

  // Jumps to `target` if the test comes out as `truth`.
  void jump_on(Draft test, bool truth, Address target) {
    out_.settle_from(0);
    test.to = {};
    test.jumps = truth ? Jumps::if_true : Jumps::if_false;
    test.target = target;
    out_.emit(test);
  }

  void return_early(Flow::EarlyReturn exit) {
    jump_on(*out_.take_back(), !exit.truth, exit.otherwise);
    out_.push({Location::of(booleans[exit.result ? 1 : 0])});
    return_top();
  }

  // Pops a condition. The jump to the nearer address goes away if nothing comes between.
  void branch(Flow::Fork fork) {
    const bool is_test = is_after_test();
    const Draft test = is_test ? *out_.take_back() : Draft{Op::not_, {}, out_.pop()};
    if (!is_test) std::swap(fork.if_true, fork.if_false);
    jump_on(test, fork.if_true > fork.if_false, std::max(fork.if_true, fork.if_false));
    end_with({.op = Op::jump, .target = std::min(fork.if_true, fork.if_false)});
  }

  void decide_by_top(bool deciding, Address end) {
    out_.emit({.op = Op::not_,
               .left = settled_top(),
               .jumps = deciding ? Jumps::if_false : Jumps::if_true,
               .target = end});
    out_.pop();
  }

  void match(std::uint32_t index) {
    const Chunk::MatchTable& table = chunk_.tables[index];
    const Matcher& matcher = *chunk_.for_speed.matchers[index];
    // Only a failed guard looks for the subject in its slot.
    if (matcher.has_guards()) out_.settle_from(0);
    const Location subject = out_.pop();
    out_.settle_from(0);
    matches_[index] = out_.size();
    out_.emit({.op = Op::match, .to = above(), .left = subject, .detail = &matcher});
    for (const Address arm : table.arms)
      end_with({.op = Op::jump, .detail = &table, .target = arm});
  }

  // Calls.

  void call(Op op, std::size_t count) {
    const std::size_t frame = out_.height() - count - 1;
    out_.settle_from(frame + 1);
    if (op == Op::tail_call) close(Location::slot(0));
    const Location callee = out_.at(frame).source;
    out_.pop_to(frame);
    out_.settle_what_may_change();
    out_.emit(
        {op, above(), callee, op == Op::tail_call ? out_.end_of_values() : Location{}, count});
    out_.push({above()});
    if (op == Op::call) out_.note_return(count);
  }

  // A tail call of the function itself assigns the parameters, from the last to the first.
  void tail_call(std::size_t count) {
    const std::size_t first = out_.height() - count;
    const auto* callee = out_.origin->as<Call>()->callee->as<Use>();
    if (!callee || callee->variable.binder != self_ || count != chunk_.arity || has_captured_slots_)
      return call(Op::tail_call, count);
    const auto stays = [&](std::size_t i) { return out_.at(first + i).source == parameter(i); };
    std::vector<Draft> assignments;
    std::vector<bool> is_assigned(count + 1);  // By slot.
    for (std::size_t i = count; i-- > 0;) {
      const Location source = out_.at(first + i).source;
      if (stays(i)) {
        out_.pop();
        continue;
      }
      if (!source.is_fixed && source.slot_number() <= count && is_assigned[source.slot_number()])
        out_.settle(first + i);
      assignments.push_back(out_.pop_as_instruction());
      assignments.back().to = parameter(i);
      is_assigned[i + 1] = true;
    }
    Draft again{.op = Op::again, .right = out_.end_of_values(), .count = count, .back_to = 0};
    if (!assignments.empty() && assignments.back().op == Op::move) {
      std::tie(again.to, again.left) = std::pair(assignments.back().to, assignments.back().left);
      assignments.pop_back();
    }
    for (const Draft& assignment : assignments) {
      if (assignment.op != Op::move || !out_.redirect(assignment.left, assignment.to))
        out_.emit(assignment);
    }
    end_with(again);
  }

  static Location parameter(std::size_t index) { return Location::slot(index + 1); }

  void call_builtin(const Primitive& builtin, std::size_t count) {
    const std::size_t first = out_.height() - count;
    const Shortcut shortcut = builtin.shortcut;
    const bool folds = shortcut >= Shortcut::add && shortcut <= Shortcut::maximum && count > 2;
    const bool is_short = shortcut != Shortcut::none && (count == arity_of(shortcut) || folds);
    const bool is_allowed = count >= builtin.fewest && count <= builtin.most;
    if (!is_short && (count == 0 || count > 2 || !is_allowed)) {
      out_.settle_from(first);
      out_.pop_to(first);
      return out_.produce({Op::builtin, {}, above(), {}, count, &builtin});
    }
    const auto argument = [&](std::size_t i) {
      return i < count ? out_.at(first + i).source : Location{};
    };
    Draft draft{.op = is_short     ? op_for(shortcut)
                      : count == 1 ? Op::builtin_1
                                   : Op::builtin_2,
                .to = Location::slot(first),
                .left = argument(0),
                .right = argument(1),
                .count = 1,  // Which argument `right` is, for an error to tell.
                .detail = &builtin};
    // (+ a b c) is (+ (+ a b) c).
    while (folds && draft.count + 1 < count) {
      out_.emit(draft);
      draft.left = draft.to;
      draft.right = argument(++draft.count);
    }
    if (draft.op == Op::vector_set) {
      draft.to = argument(2);
      out_.emit(draft);
      out_.pop_to(first);
      return out_.push({Location::of(chunk_.constants.back())});
    }
    out_.pop_to(first);
    out_.produce(draft);
  }

  Chunk& chunk_;
  const Knowledge& knowledge_;
  BinderId self_;
  Flow flow_;
  Emitter out_;
  Address address_ = 0;
  bool has_captured_slots_ = false;
  std::vector<std::size_t> matches_ = std::vector<std::size_t>(chunk_.tables.size());
};

}  // namespace

void translate(Chunk& chunk, const Knowledge& knowledge) {
  const InDialect in_dialect(knowledge.program ? knowledge.program->dialect : Dialect::current);
  Translator(chunk, knowledge, no_binder).run();
}

Chunk compile_for_speed(const Program& program) {
  // Translating takes several times the memory of the code, most of which would run only once.
  constexpr std::size_t most_statements = 250'000;
  if (!program.attempts.empty() || program.takes_control ||
      program.own_statements().size() > most_statements)
    return compile(program);
  Values globals(program.binders.size());
  Chunk chunk = compile(program.body, program, [&](const Variable& x) {
    if (globals[x.binder].is_nil()) globals[x.binder] = make_global(x.name);
    return globals[x.binder];
  });
  translate(chunk, {&program, true});
  return chunk;
}

}  // namespace funarg::registers
