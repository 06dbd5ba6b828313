// The reducer *stops* at each redex that a reader could point at. A line is written for a stop once
// the next stop is seen to look different, since only then is it known which redex to mark.
#include "rewriting/names/named_trace.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "rewriting/loop_errors.hpp"
#include "rewriting/names/changes.hpp"
#include "rewriting/names/next_step.hpp"
#include "rewriting/names/open_calls.hpp"
#include "rewriting/values.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "runtime/constants.hpp"
#include "runtime/run_state.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

using Part = NamedDisplay::Part;

// For each step that is shown: how many the reducer may take, and how many stops it may make.
constexpr std::size_t unseen_steps = 1000;
constexpr std::size_t unseen_stops = 5;

std::size_t times(std::size_t factor, std::size_t count) {
  return std::min(count, std::size_t{std::numeric_limits<std::int32_t>::max()}) * factor;
}

bool is_no_value(const Node& term) {
  const auto* literal = term.as<Literal>();
  return literal && value_of(*literal->value).is_identical(Value::no_value());
}

class NamedTracer {
 public:
  NamedTracer(const Script& script, Reducer& reducer, Order order, const Limits& limits,
              NamedDisplay::Options options, const TraceSink& sink)
      : script_(script),
        reducer_(reducer),
        display_(script, reducer, order, limits, options),
        max_steps_(limits.max_steps),
        hides_library_(options.hides_library),
        sink_(sink) {}

  [[nodiscard]] std::size_t steps() const { return std::max<std::size_t>(lines_, 1) - 1; }
  void note_output(std::string_view text) { printed_ += text; }

  void before_step() {
    if (!is_in_own_statement() || has_ended_) return;
    if (is_at_end_of_statement()) return stop_at_end();
    if (joins_last_binding()) return describe_redex(reducer_, display_, *coming_->kept);
    const Part part = reducer_.redex_is_expression() ? Part::focus : Part::innermost_layer;
    if (!is_worth_a_stop() || !stop(part)) {
      // What comes into view next is then not just what the last redex has become.
      if (coming_ && !coming_->kept->is_in_library && reducer_.focus()->span().in_library() &&
          reducer_.redex_is_expression())
        library_has_gone_on_ = true;
      return;
    }
    note_redex();
    takes_rule_ = true;
    // The clause of a `case` is tried in one step, whose rule is that of its `if`.
    const Origin origin = reducer_.focus()->origin();
    is_trying_case_ = origin.keyword == Name("case") && builtin_called_by(*reducer_.focus());
  }

  void after_step(Rule rule) {
    const bool was_stop = std::exchange(takes_rule_, false);
    has_bound_ = (was_stop || has_bound_) && (rule == Rule::def || rule == Rule::store);
    if (was_stop || (is_trying_case_ && (rule == Rule::if_true || rule == Rule::if_false)))
      rule_ = rule;
    if (statement_ != &display_.typed_statement()) return end_statement();
    const auto* outside = std::get_if<InOperand>(&reducer_.context().entries().back().layer);
    const Node* around = outside ? outside->form.get() : innermost_block();
    // A value that the user's function hands back to the library is seen before that goes on.
    if (!was_stop || !hides_library_ || !around || !is_value(*reducer_.focus(), reducer_.store()))
      return;
    const bool is_in_library = around->span().in_library();
    if ((is_in_library || display_.is_machinery(*around)) &&
        stop(is_in_library ? Part::library_call : Part::focus)) {
      const Origin folded = subterm_at(*coming_->program, *coming_->redex).origin();
      if (!folded.is_made_up && !is_in_library) return;  // The form still has its shape.
      coming_->kept->callee = folded.keyword;
      coming_->kept->is_in_library = true;
      rule_ = Rule::call;
    }
  }

  void on_value() {
    if (is_in_own_statement()) stop_at_end();
    const Node& last = display_.typed_statement();
    if (coming_ && !last.is_implicit() && !last.origin().is_made_up) is_worth_showing_ = true;
    end_statement();
    if (lines_ == 0 && spare_) write(*std::exchange(spare_, {}));
  }

  void on_failure() {
    if (coming_) write(*std::exchange(coming_, {}));
  }

 private:
  bool is_in_own_statement() {
    const Node& typed = display_.typed_statement();
    const bool is_new = std::exchange(statement_, &typed) != &typed;
    // A function's definition takes no step, so it is only written if nothing else is there.
    const std::span<const Term> all = script_.program.own_statements();
    const bool is_near_end = all.size() < 3 || &typed == all[all.size() - 2].get();
    const bool is_passed = typed.as<Def>() && typed.as<Def>()->value->as<Fun>() && !is_near_end;
    if (typed.span().in_library() || is_passed || (typed.is_implicit() && (lines_ > 0 || spare_)))
      return false;
    if (is_new) definitions_ = display_.begin_statement();
    return true;
  }

  // What is left is to pass a definition, to drop or print a value, or to judge a check.
  [[nodiscard]] bool is_at_end_of_statement() const {
    return reducer_.context().size() == 1 &&
           (!reducer_.redex_is_expression() || is_needed_statement(*reducer_.focus()));
  }

  [[nodiscard]] bool joins_last_binding() const {
    const auto* def = reducer_.focus()->as<Def>();
    return def && has_bound_ && !reducer_.redex_includes_layer() &&
           bound_in_ == reducer_.context().size() && innermost_block() == binding_block_ &&
           reducer_.will_store(*def) == (rule_ == Rule::store);
  }

  [[nodiscard]] bool is_worth_a_stop() const {
    const Node& redex = *reducer_.focus();
    if (reducer_.redex_includes_layer()) return false;
    if (!reducer_.redex_is_expression()) {
      const Node& block = *innermost_block();
      return !is_no_value(redex) && !display_.is_hidden_code(block) &&
             !display_.is_machinery(block);
    }
    if (display_.is_machinery(redex)) return false;
    if (hides_library_ && redex.span().in_library() &&
        (!redex.as<Call>() || display_.is_hidden_code(redex)))
      return false;
    if (redex.as<If>()) return !is_trying_case_;
    const auto* call = redex.as<Call>();
    if (!call) return true;
    const bool is_delay =
        call->sugar == Sugar::delay ||
        (call->callee->as<Fun>() && call->callee->as<Fun>()->sugar == Sugar::delay);
    const bool is_padding =
        redex.origin().is_made_up && builtin_called_by(redex) && call->arguments.empty();
    const bool ends_unequal =
        call->callee->origin().keyword == Name("!=") && call->arguments.size() == 1;
    return !is_delay && !is_padding && !ends_unequal;
  }

  // False if the part is folded away.
  bool stop(Part part) {
    const NamedDisplay::Line shown = display_.line(part);
    if (shown.program && max_steps_ &&
        ++stops_ > unseen_stops * lines_ + times(2, *max_steps_ + 50))
      Budget::out_of_steps(*max_steps_);
    if (!shown.part) return false;
    TraceLine line{
        .rule = {},
        .program = shown.program,
        .store_size = shown.program->as<Block>()->statements.size() - 1,
        .text = print_program(*shown.program),
        .results = {},
        .redex = shown.part,
        .renamings = {},
        .output = {},
        .dialect = Dialect::current,
        .kept = KeptNames{.statement = statement_->span(), .is_elided = shown.is_elided}};
    LineTexts texts = texts_of(line);
    const std::size_t calls =
        calls_.settle(reducer_.context(), is_value(*reducer_.focus(), reducer_.store()));
    // A variant's constructor has nothing to show: its call looks just like its value.
    const bool has_called = coming_ && coming_->kept->is_landmark && rule_ == Rule::call &&
                            !(coming_->kept->is_in_library && look_alike(texts_, texts));
    const bool is_step = coming_ && (has_called || !printed_.empty() || !look_alike(texts_, texts));
    if (is_step) {
      if (max_steps_ && lines_ >= *max_steps_) Budget::out_of_steps(*max_steps_);
      line.rule = rule_;
      line.nesting = nesting_of_step(has_called, calls);
      write(*coming_);
      is_plain_step_ = !library_has_gone_on_;
    } else if (coming_) {
      line.rule = coming_->rule;
      line.nesting = coming_->nesting;
      line.output = std::move(coming_->output);
      line.renamings = std::move(coming_->renamings);
    }
    calls_before_ = calls;
    line.output += std::exchange(printed_, {});
    for (const Renaming& renaming : display_.take_renamings()) line.renamings.push_back(renaming);
    coming_ = std::move(line);
    texts_ = std::move(texts);
    has_bound_ = is_trying_case_ = library_has_gone_on_ = false;
    if (is_step && !shown.hides_work && !shown.is_elided) check_for_loop();
    return true;
  }

  [[nodiscard]] Nesting nesting_of_step(bool has_called, std::size_t calls_after) const {
    if (has_called) return {std::min(calls_before_, calls_after), Nesting::Turn::call};
    return {calls_after,
            calls_after < calls_before_ ? Nesting::Turn::return_ : Nesting::Turn::none};
  }

  void check_for_loop() {
    // The same text can have another future, once the program has drawn a number or read the clock.
    const RunState& state = RunState::current();
    const std::uint64_t draws =
        state.random_numbers + static_cast<std::uint64_t>(state.time) + state.hidden_changes;
    if (std::exchange(draws_, draws) != draws) seen_.clear();
    const auto [seen, is_new] = seen_.try_emplace({coming_->text, *coming_->redex}, lines_);
    if (!is_new) throw same_term_again("program", lines_, seen->second);
  }

  void note_redex() {
    describe_redex(reducer_, display_, *coming_->kept);
    if (coming_->kept->is_landmark && reducer_.focus()->as<Call>())
      calls_.begin(reducer_.context());
    bound_in_ = reducer_.context().size();
    binding_block_ = innermost_block();
  }

  [[nodiscard]] const Node* innermost_block() const {
    const auto* layer = std::get_if<InBlock>(&reducer_.context().entries().back().layer);
    return layer ? layer->block.get() : nullptr;
  }

  void stop_at_end() {
    if (!stop(Part::focus)) return;
    has_ended_ = true;
    coming_->redex.reset();
    const Node& left = *reducer_.focus();
    if (!left.as<Def>() && !is_value(left, reducer_.store()) && !is_needed_statement(left)) {
      coming_->kept->verdict = "nothing needs its value, so it is not evaluated";
      is_worth_showing_ = true;
    }
  }

  // One that takes no step to see is passed over, unless it is a check.
  void end_statement() {
    const std::vector<CheckResult>& checks = RunState::current().check_results;
    if (coming_) {
      KeptNames& kept = *coming_->kept;
      if (checks.size() > checks_) {
        kept.verdict = !checks.back().failure.empty() ? "the check fails: " + checks.back().failure
                       : has_ended_                   ? "the check passes"
                                                      : "that is an error, so the check passes";
      } else if (!has_ended_) {
        kept.verdict = "the statement fails, and the run goes on";
      }
      for (const auto& [from, to] : display_.end_statement())
        kept.verdict = fmt::format("that `{}` goes by `{}` from here on", from.text(), to.text());
      if (last_ || is_worth_showing_ || !kept.verdict.empty()) {
        kept.shown_value = std::exchange(printed_, {});
        write(*coming_);
      } else {
        passed_output_ += coming_->output + std::exchange(printed_, {});
        spare_ = std::move(coming_);
      }
    }
    checks_ = checks.size();
    coming_.reset();
    last_.reset();
    seen_.clear();
    has_ended_ = is_worth_showing_ = has_bound_ = false;
  }

  void write(TraceLine line) {
    if (last_) {
      if (is_plain_step_) line.results = results_of_step(*last_, line);
    } else {
      if (line.redex) seen_.try_emplace({line.text, *line.redex}, lines_);
      if (lines_ > 0) line.label = "next";
      for (const Term& definition : definitions_) {
        if (introduced_.insert(print_term(*definition)).second)
          line.kept->definitions.push_back(definition);
      }
    }
    if (!line.redex) introduced_.insert(texts_[""]);
    line.kept->shown_value.insert(0, std::exchange(passed_output_, {}));
    line.number = lines_++;
    sink_(line);
    last_ = std::move(line);
  }

  const Script& script_;
  Reducer& reducer_;
  NamedDisplay display_;
  std::optional<std::size_t> max_steps_;
  bool hides_library_;
  const TraceSink& sink_;

  std::size_t lines_ = 0;
  std::size_t stops_ = 0;
  std::size_t checks_ = 0;
  std::string printed_;
  std::string passed_output_;  // Of the statements that have no line.
  std::set<std::string> introduced_;
  std::optional<TraceLine> spare_;  // For a program in which no statement takes a step.

  // Of the statement that is being evaluated.
  const Node* statement_ = nullptr;
  Terms definitions_;
  std::optional<TraceLine> last_;
  bool has_ended_ = false;
  bool is_worth_showing_ = false;
  std::map<std::pair<std::string, Path>, std::size_t> seen_;
  std::uint64_t draws_ = 0;
  OpenCalls calls_;

  // Of the latest stop.
  std::optional<TraceLine> coming_;
  LineTexts texts_;
  std::size_t calls_before_ = 0;
  Rule rule_ = Rule::drop;  // That leads on from it.
  bool takes_rule_ = false;
  bool library_has_gone_on_ = false;
  bool is_plain_step_ = true;  // The one that has led to it.
  bool is_trying_case_ = false;
  // Definitions in a row that have their values are one step.
  bool has_bound_ = false;
  const Node* binding_block_ = nullptr;
  std::size_t bound_in_ = 0;
};

// A `do` reads best as the calls that the standard defines it by, so it is expanded as those.
Script with_rounds_as_calls(const Script& script, const Limits& limits) {
  const auto loops = find_all<While>(*script.program.body);
  const auto is_do = [](const Node* loop) {
    return loop->as<While>()->sugar == Sugar::do_loop && !loop->span().in_library();
  };
  if (std::none_of(loops.begin(), loops.end(), is_do)) return script;
  Dialect dialect = script.program.dialect;
  dialect.calls_each_round = true;
  const InDialect in_dialect(dialect);
  const Vocabulary& vocabulary = standard_vocabulary();
  Script again = script;
  again.program = make_program(script.statements.empty()
                                   ? read_statements(script.source, vocabulary, limits.max_nesting)
                                   : script.statements,
                               script.source, vocabulary, dialect);
  again.program.attempts = script.program.attempts;
  return again;
}

}  // namespace

Outcome rewrite_keeping_names(const Script& script, Order order, const Limits& limits,
                              const Output& output, const TraceSink& sink,
                              NamedDisplay::Options options) {
  // Call by name refuses a `do` that assigns, and that has to hold for any way of showing it.
  Script shown = is_by_name(order) ? script : with_rounds_as_calls(script, limits);
  shown.program.dialect.writes_infix = script.source.notation() == Notation::infix;
  Limits generous = limits;
  if (limits.max_steps)
    generous.max_steps = times(unseen_steps, std::max<std::size_t>(*limits.max_steps, 10));

  std::optional<NamedTracer> made;
  const auto tracer = [&](Reducer& reducer) -> NamedTracer& {
    return made ? *made : made.emplace(shown, reducer, order, limits, options, sink);
  };
  const RewriteListeners listeners{
      .on_failure =
          [&](const Reducer& /*reducer*/) {
            if (made) made->on_failure();
          },
      .before_step = [&](Reducer& reducer) { tracer(reducer).before_step(); },
      .after_step = [&](Reducer& reducer, Rule rule) { tracer(reducer).after_step(rule); },
      .on_value = [&](Reducer& reducer) { tracer(reducer).on_value(); }};
  const Output print = [&](std::string_view text) {
    output(text);
    made->note_output(text);
  };
  Outcome outcome = rewrite(shown.program, order, generous, print, listeners, false,
                            options.hides_library ? Naming::keep : Naming::keep_and_in_library);
  outcome.steps = made ? made->steps() : 0;
  return outcome;
}

}  // namespace funarg
