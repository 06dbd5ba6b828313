// The engines have one meaning, and a strategy cannot change where an argument is evaluated. So
// probes have an evaluator of their own. A test holds it to the engines where both apply.
#include "examiner/probes/model.hpp"

#include <deque>
#include <span>
#include <utility>

#include "examiner/probes/frames.hpp"

namespace funarg::examiner {
namespace {

class Model {
 public:
  Model(Rule rule, Slips slips) : slips_(slips), frames_(rule, slips) {}

  bool goes_right_to_left = false;
  std::function<void(const Term&, Value)> on_lookup;

  Answer answer(const Term& program) {
    if (slips_.has(Slip::goes_by_address)) {
      Model resolver(frames_.rule(), {});
      resolver.answer(program);
      frames_.addresses = std::move(resolver.frames_.addresses);
    }
    for (const Term& statement : program.body) {
      try {
        const Value value = evaluate(statement);
        if (&statement == &program.body.back()) return number_in(value);
      } catch (const Stuck&) {
        if (!slips_.has(Slip::resumes_after_error)) break;
        frames_.current = frames_.globals;
        depth_ = 0;
      }
    }
    return std::nullopt;
  }

 private:
  static int number_in(Value value) {
    constexpr int largest = 1'000'000;
    if (value.kind != Value::Kind::number || value.number > largest) throw Stuck();
    return value.number;
  }

  // Languages differ on whether a number is true, so none may be asked.
  static bool is_true(Value value) {
    using enum Value::Kind;
    if (value.kind != truth && value.kind != falsehood && value.kind != nil) throw Stuck();
    return value.kind == truth;
  }

  Value evaluate(const Term& term) {
    if (--fuel_ < 0) throw Stuck();
    using enum Term::Kind;
    switch (term.kind) {
      case number: return {Value::Kind::number, term.number};
      case falsehood: return {Value::Kind::falsehood};
      case nil: return {Value::Kind::nil};
      case variable: {
        const Value value = frames_.look_up(term);
        if (value.kind == Value::Kind::none) throw Stuck();
        if (on_lookup) on_lookup(term, value);
        return value;
      }
      case sum:
      case less: {
        const std::vector<Value> operands = evaluate_all(term.parts);
        const int left = number_in(operands[0]);
        const int right = number_in(operands[1]);
        if (term.is(sum)) return {Value::Kind::number, left + right};
        return {left < right ? Value::Kind::truth : Value::Kind::falsehood};
      }
      case choice: {
        const bool holds = is_true(evaluate_part(term.parts[0], Slip::tests_in_globals));
        return evaluate_part(term.parts[holds ? 1 : 2], Slip::branches_in_globals);
      }
      case function: return close(term);
      case call: return apply(term.parts);
      case define: make_variable(term); return {};
      case assign:
        frames_.assign(term, evaluate_part(term.parts[0], Slip::assigned_values_in_globals));
        return {};
      case block:
      case let: return enter(term);
      case let_star: return enter_in_order(term);
      case loop:
        while (is_true(evaluate(term.parts[0]))) run(term.body);
        return {};
    }
    throw Stuck();
  }

  // With that slip, the environment is not handed on to it.
  Value evaluate_part(const Term& term, std::optional<Slip> forgetful) {
    if (!forgetful || !slips_.has(*forgetful)) return evaluate(term);
    Frame* const current = std::exchange(frames_.current, frames_.globals);
    const Value value = evaluate(term);
    frames_.current = current;
    return value;
  }

  std::vector<Value> evaluate_all(std::span<const Term> terms, std::optional<Slip> forgetful = {}) {
    std::vector<Value> values(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const std::size_t next = goes_right_to_left ? terms.size() - 1 - i : i;
      values[next] = evaluate_part(terms[next], forgetful);
    }
    return values;
  }

  Value run(const std::vector<Term>& body) {
    for (const Term& statement : body) {
      if (statement.is(Term::Kind::define) &&
          frames_.reach_in(frames_.current) == Reach::whole_scope)
        frames_.define(statement.name, {Value::Kind::not_yet});
    }
    Value last;
    for (const Term& statement : body)
      last = body.size() > 1 ? evaluate_part(statement, Slip::sequences_in_globals)
                             : evaluate(statement);
    return last;
  }

  void make_variable(const Term& definition) {
    const bool sees_itself =
        (definition.has_header ||
         (definition.defines_function() && slips_.has(Slip::later_definitions_unseen))) &&
        !slips_.has(Slip::closure_copies_too_soon);
    const Value value = definition.has_header
                            ? close(definition.parts[0])
                            : evaluate_part(definition.parts[0], Slip::defined_values_in_globals);
    frames_.define(definition.name, value);
    if (definition.has_header) value.closure->has_header = true;
    if (sees_itself || (definition.defines_function() && slips_.has(Slip::closure_copies_all)))
      value.closure->home = home_for_closure();
  }

  Link home_for_closure() {
    using enum Frames::Extent;
    const Link here = frames_.here();
    if (slips_.has(Slip::nothing_captured)) return {frames_.globals};
    if (slips_.has(Slip::nothing_visible)) return {};
    if (slips_.has(Slip::closure_copies_all) || slips_.has(Slip::closure_copies_too_soon))
      return frames_.copy(here, all);
    if (slips_.has(Slip::closure_copies_locals)) return frames_.copy(here, locals);
    if (slips_.has(Slip::closure_copies_nearest)) return frames_.copy(here, nearest);
    return here;
  }

  Value close(const Term& code) {
    return {Value::Kind::function, 0, &closures_.emplace_back(Closure{&code, home_for_closure()})};
  }

  Frame* reused(Frame*& kept, Link parent) {
    if (!kept) kept = frames_.make(parent);
    kept->parent = parent;
    return kept;
  }

  Frame* frame_for_call(Closure& closure) {
    if (slips_.has(Slip::one_table) || slips_.has(Slip::call_in_callers_frame))
      return frames_.current;
    if (slips_.has(Slip::call_in_closures_frame) && closure.home.frame) return closure.home.frame;

    const Link caller{frames_.current};
    const bool is_named = closure.has_header;
    Link parent = closure.home;
    if (slips_.has(Slip::caller_is_parent) || slips_.has(Slip::callers_searched_first) ||
        slips_.has(is_named ? Slip::named_are_dynamic : Slip::nameless_are_dynamic))
      parent = caller;
    if (slips_.has(is_named ? Slip::named_capture_nothing : Slip::nameless_capture_nothing))
      parent = {frames_.globals};
    if (slips_.has(Slip::call_copies_all)) parent = frames_.copy(parent, Frames::Extent::all);
    if (slips_.has(Slip::call_copies_locals)) parent = frames_.copy(parent, Frames::Extent::locals);
    if (slips_.has(Slip::frame_per_closure)) return reused(closure.kept_frame, parent);
    if (slips_.has(Slip::frame_per_function)) return reused(kept_frames_[closure.code], parent);

    Frame* frame = frames_.make(parent);
    if (slips_.has(Slip::callers_searched_first)) frame->fallback = closure.home;
    if (slips_.has(Slip::callers_searched_last)) frame->fallback = caller;
    return frame;
  }

  // Binds each name as soon as its value is known, with `frame` as the current one.
  void bind_inside(Frame* frame, std::span<const std::string> names, std::span<const Term> values) {
    frames_.current = frame;
    for (std::size_t i = 0; i < names.size(); ++i)
      frames_.bind(frame, names[i], evaluate(values[i]));
  }

  void bind_all(Frame* frame, std::span<const std::string> names, std::span<const Value> values) {
    for (std::size_t i = 0; i < names.size(); ++i) frames_.bind(frame, names[i], values[i]);
  }

  Value run_in(Frame* frame, const std::vector<Term>& body) {
    constexpr int deepest = 40;
    if (++depth_ > deepest) throw Stuck();
    const bool is_dropped = slips_.has(Slip::empty_frame_becomes_global) && frame->bindings.empty();
    frames_.current = is_dropped ? frames_.globals : frame;
    const Value value = run(body);
    if (slips_.has(Slip::frames_freed) && frame != frames_.globals) frame->bindings.clear();
    --depth_;
    return value;
  }

  Value apply(std::span<const Term> parts) {
    const bool is_early = slips_.has(Slip::arguments_in_new_frame);
    std::vector<Value> arguments;
    if (goes_right_to_left) arguments = evaluate_all(parts.subspan(1));
    Closure* closure = evaluate_part(parts[0], Slip::callees_in_globals).closure;
    if (!goes_right_to_left && !is_early) arguments = evaluate_all(parts.subspan(1));
    if (!closure || closure->code->names.size() != parts.size() - 1) throw Stuck();

    Frame* const caller = frames_.current;
    Frame* const frame = frame_for_call(*closure);
    if (is_early) {
      bind_inside(frame, closure->code->names, parts.subspan(1));
    } else {
      bind_all(frame, closure->code->names, arguments);
    }
    const Value value = run_in(frame, closure->code->body);
    if (slips_.has(Slip::returns_to_closure) && frame->parent.frame) {
      frames_.current = frame->parent.frame;
    } else if (!slips_.has(Slip::stays_in_callee)) {
      frames_.current = slips_.has(Slip::returns_to_globals) ? frames_.globals : caller;
    }
    return value;
  }

  Frame* frame_for_scope(const Term& scope) {
    if (slips_.has(Slip::one_table) || slips_.has(Slip::block_without_frame))
      return frames_.current;
    Link parent = frames_.here();
    if (slips_.has(Slip::block_copies_all)) parent = frames_.copy(parent, Frames::Extent::all);
    if (slips_.has(Slip::frame_per_block)) return reused(kept_frames_[&scope], parent);
    return frames_.make(parent);
  }

  Value run_and_leave(Frame* frame, const Term& scope, Frame* outer) {
    const Value value = run_in(frame, scope.body);
    if (!slips_.has(Slip::stays_in_block)) frames_.current = outer;
    return value;
  }

  Value enter(const Term& scope) {
    Frame* const outer = frames_.current;
    Frame* const frame = frame_for_scope(scope);
    if (scope.is(Term::Kind::let) && slips_.has(Slip::let_values_in_new_frame)) {
      bind_inside(frame, scope.names, scope.parts);
    } else {
      bind_all(frame, scope.names, evaluate_all(scope.parts, Slip::let_values_in_globals));
    }
    return run_and_leave(frame, scope, outer);
  }

  // Where definitions go into the frame as they run, as in mal, so do the bindings of a `let*`.
  Value enter_in_order(const Term& scope) {
    if (slips_.has(Slip::let_star_values_outside)) return enter(scope);
    Frame* const outer = frames_.current;
    Frame* frame = frame_for_scope(scope);
    if (frames_.rule().locals == Reach::when_run || slips_.has(Slip::let_star_in_one_frame)) {
      bind_inside(frame, scope.names, scope.parts);
      return run_and_leave(frame, scope, outer);
    }
    for (std::size_t i = 0; i < scope.names.size(); ++i) {
      const Value value = evaluate_part(scope.parts[i], Slip::let_values_in_globals);
      if (i > 0 && frame != outer) frame = frames_.make({frame});
      frames_.bind(frame, scope.names[i], value);
      frames_.current = frame;
    }
    return run_and_leave(frame, scope, outer);
  }

  Slips slips_;
  Frames frames_;
  std::deque<Closure> closures_;
  std::map<const Term*, Frame*> kept_frames_;
  int fuel_ = 2'000;
  int depth_ = 0;
};

}  // namespace

Answer predict(const Term& program, Rule rule, Slips slips) {
  return Model(rule, slips).answer(program);
}

std::optional<Agreed> agreed_answer(const Term& program, const std::vector<Rule>& rules) {
  const Answer answer = predict(program, rules.front());
  for (const Rule rule : rules) {
    Model backwards(rule, {});
    backwards.goes_right_to_left = true;
    if (predict(program, rule) != answer || backwards.answer(program) != answer)
      return std::nullopt;
  }
  return Agreed{answer};
}

std::map<const Term*, std::optional<Term>> first_values(const Term& program, Rule rule) {
  std::map<const Term*, std::optional<Term>> values;
  Model model(rule, {});
  model.on_lookup = [&](const Term& use, Value value) {
    using enum Value::Kind;
    std::optional<Term> literal;
    if (value.kind == number) literal = examiner::number(value.number);
    if (value.kind == falsehood) literal = Term{Term::Kind::falsehood};
    if (value.kind == nil) literal = Term{Term::Kind::nil};
    values.emplace(&use, std::move(literal));
  };
  model.answer(program);
  return values;
}

}  // namespace funarg::examiner
