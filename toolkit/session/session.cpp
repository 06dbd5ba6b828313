#include "toolkit/session/session.hpp"

#include <iterator>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if_not.hpp>
#include <range/v3/algorithm/move.hpp>

#include "rewriting/values.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "runtime/constants.hpp"
#include "runtime/objects.hpp"
#include "runtime/value_text.hpp"
#include "support/usage_error.hpp"
#include "syntax/cursor.hpp"
#include "syntax/infix/bodies.hpp"
#include "syntax/infix/reader.hpp"
#include "syntax/reader.hpp"
#include "syntax/scheme/header.hpp"
#include "syntax/scheme/toplevel.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/load/hints.hpp"
#include "toolkit/load/warnings.hpp"
#include "toolkit/session/defined_name.hpp"
#include "toolkit/session/redefinition.hpp"
#include "toolkit/session/slice.hpp"

namespace funarg {
namespace {

std::vector<Datum> joined(std::vector<Datum> front, const std::vector<Datum>& back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

// The `later` one, with the tests of both.
Outcome after(const Outcome& earlier, Outcome later) {
  later.checks.insert(later.checks.begin(), earlier.checks.begin(), earlier.checks.end());
  later.remarks.insert(later.remarks.begin(), earlier.remarks.begin(), earlier.remarks.end());
  return later;
}

// It is not UTF-8, so no program can print it by itself.
constexpr std::string_view mark = "\xFF";

void print_mark_before(std::size_t own_statement, Program& program) {
  Block body = *program.body->as<Block>();
  const auto later = body.statements.size() -
                     static_cast<std::size_t>(program.statements_from(own_statement).data() -
                                              program.body->as<Block>()->statements.data());
  const Span nowhere{};
  body.statements.insert(body.statements.end() - static_cast<std::ptrdiff_t>(later),
                         builtin_call("display", {to_term(make_string(mark), nowhere)}, nowhere));
  program.body = make_term(std::move(body), program.body->span());
}

}  // namespace

Identity identity_for(const std::vector<const Engine*>& engines) {
  if (ranges::any_of(engines, &Engine::may_alias_variables)) return Identity::all_one;
  const auto is_faulty = [](const Engine* e) { return e->is_strategy() && !e->is_correct(); };
  return ranges::any_of(engines, is_faulty) ? Identity::by_name : Identity::by_binder;
}

Session::Session(std::string name, Notation notation, const Limits& limits)
    : source_(std::move(name), "", notation), limits_(limits) {}

// A later entry may change a pair that an earlier one has made.
Dialect Session::dialect() const {
  Dialect dialect = source_.dialect();
  dialect.has_mutable_pairs = dialect.is_scheme();
  return dialect;
}

Source Session::settle_dialect(const Source& entry, Reply& reply) {
  if (entry.notation() == Notation::lambda)
    throw UsageError("a session cannot hold the lambda calculus",
                     "`trace` and `run` take it, and so do `:trace --syntax lambda` and `%%trace "
                     "--syntax lambda`");
  const bool wants_scheme = entry.notation() == Notation::scheme;
  if (statements_.empty() && (wants_scheme || is_scheme())) {
    const bool keeps_dialect =
        wants_scheme && is_scheme() && !scheme::announces_itself(entry.text());
    if (keeps_dialect) return entry;
    source_ = Source(source_.name(), source_.text(), entry.notation());
    try {
      source_.set_dialect(scheme::dialect_of(entry));
    } catch (const Error&) {
      // Reading the entry will report it, at its place in the session.
    }
  }
  if (statements_.empty() && entry.dialect().is_lox) source_.set_dialect(entry.dialect());
  const bool lacks_lox = entry.dialect().is_lox && !source_.dialect().is_lox;
  if (wants_scheme == is_scheme() && !lacks_lox) return entry;
  const char* advice = "begin afresh, with :reset or by restarting the kernel";
  if (is_scheme())
    throw UsageError("this session is in Scheme, which does not mix with the other notations",
                     advice);
  const auto start = static_cast<std::uint32_t>(source_.text().size());
  reply.warnings.push_back(
      {false, "notation",
       lacks_lox
           ? "this session has our Lisp's rule of scope, so this does not get Lox's"
           : "this session is in our Lisp, so this is read as that, and not with Scheme's meaning",
       Span{start, start + 1}, advice});
  return {entry.name(), entry.text(), lacks_lox ? Notation::infix : Notation::lisp};
}

// They run on all that they depend on, and leave no mark on the session.
void Session::run_checks(const std::vector<Datum>& checks, Outcome& outcome) const {
  if (checks.empty() || outcome.error) return;
  const std::vector<Datum> all = joined(statements_, checks);
  const Program program =
      program_of(slice(all, program_of(all), statements_.size(), identity_for({engine_})));
  Outcome checked = engine_->run(program, limits_, discard_output);
  if (checked.error) return void(outcome = checked);
  // The slice may have run some of the session's other tests again, and those come first.
  const std::size_t own = std::min(checks.size(), checked.checks.size());
  outcome.checks.insert(outcome.checks.end(),
                        checked.checks.end() - static_cast<std::ptrdiff_t>(own),
                        checked.checks.end());
}

Session::Reply Session::enter(const Source& given, const Output& output, bool is_file) {
  Reply reply;
  const Source entry = settle_dialect(given, reply);
  const InDialect in_dialect(dialect());
  Program program;
  const std::size_t first_new = statements_.size();
  const auto start = static_cast<std::uint32_t>(source_.text().size());
  try {
    std::vector<Datum> data = read(entry, is_file);
    const auto first_check =
        is_scheme() ? ranges::find_if_not(data.rbegin(), data.rend(), scheme::is_check).base()
                    : data.end();
    const std::vector<Datum> checks(first_check, data.end());
    data.erase(first_check, data.end());
    if (data.empty()) return run_checks(checks, reply.outcome), reply;
    program = program_of(joined(statements_, data));
    const Term last = program.statements_from(first_new + data.size() - 1).back();
    const bool has_value =
        !defined_name(data.back()) && !data.back().span.empty() && !last->as<Def>();
    if (has_value) last_expression_ = {entry, data};
    if (!is_on_machine()) reply.outcome = replay(data, output);
    const std::size_t succeeded = is_on_machine() ? run_on_machine(program, data, output, reply)
                                                  : keep_replayed(program, data, reply.outcome);
    if (!has_value || reply.outcome.has_no_value()) reply.outcome.value.clear();
    run_checks(checks, reply.outcome);
    if (!is_scheme()) {
      ranges::move(redefinitions(program, first_new, first_new + succeeded),
                   std::back_inserter(reply.warnings));
    }
    if (entry.notation() == Notation::lisp)
      ranges::move(notation_slips(source_, program, start), std::back_inserter(reply.warnings));
  } catch (const Error& error) {
    reply.outcome.fail(error, {}, {});
  }
  if (reply.outcome.error) add_hint(*reply.outcome.error, source_, program);
  return reply;
}

std::vector<Datum> Session::read(const Source& entry, bool is_file) {
  const std::uint32_t start = source_.append(entry.text(), is_file ? entry.name() : "");
  has_read_infix_ = has_read_infix_ || entry.notation() == Notation::infix;
  if (is_scheme()) {
    std::unordered_set<Name> defined;
    for (const Datum& statement : statements_) {
      if (const Datum* name = defined_name(statement)) defined.emplace(name->text);
    }
    return scheme::top_level_statements(read_data(source_, limits_.max_nesting, 0, start),
                                        std::move(defined));
  }
  return entry.notation() == Notation::infix
             ? read_infix(source_, standard_vocabulary(), limits_.max_nesting, start)
             : read_data(source_, limits_.max_nesting, 0, start);
}

Program Session::program_of(std::vector<Datum> statements) const {
  const Span whole{0, static_cast<std::uint32_t>(source_.text().size())};
  if (!is_scheme() && (statements.empty() || statements.back().starts_with("def") ||
                       statements.back().starts_with("define")))
    statements.push_back(implicit_nil(whole));
  Program program = make_program(statements, source_, standard_vocabulary(), dialect());
  for (std::size_t i = 0; i + 1 < statements.size(); ++i) {
    if (has_failed(statements[i]))
      program.attempts.push_back(program.statements_from(i)[0]->span());
  }
  return program;
}

bool Session::has_failed(const Datum& statement) const {
  return ranges::find(failed_, statement.span) != failed_.end();
}

void Session::compile_for_machine(const Program& program) {
  machine_.update(program);
  for (const Term& definition : program.body->as<Block>()->statements) {
    if (!definition->span().in_library()) break;
    if (!machine_.has_run(*definition)) machine_.run(*definition, {}, discard_output);
  }
}

std::size_t Session::run_on_machine(const Program& program, std::vector<Datum>& entry,
                                    const Output& output, Reply& reply) {
  compile_for_machine(program);
  std::size_t succeeded = 0;
  for (Datum& statement : entry) {
    const Node* last_run = nullptr;
    try {
      for (const Term& part : program.statements_from(statements_.size())) {
        last_run = part.get();
        reply.outcome = after(reply.outcome, machine_.run(*part, limits_, output));
        if (reply.outcome.error) break;
      }
    } catch (const Interrupted&) {
      interrupt_is_pending = false;
      restate_changes(*last_run, program);
      throw;
    }
    const Node& term = *last_run;
    if (!reply.outcome.error) {
      statements_.push_back(std::move(statement));
      ++succeeded;
      continue;
    }
    if (!reply.outcome.reached_limit()) {
      keep_changes(statement, term, program);
    } else if (auto warning = restate_changes(term, program)) {
      reply.warnings.push_back(std::move(*warning));
    }
    break;
  }
  return succeeded;
}

std::size_t Session::keep_replayed(const Program& program, std::vector<Datum>& entry,
                                   const Outcome& outcome) {
  std::size_t succeeded = 0;
  for (Datum& statement : entry) {
    const Node& term = *program.statements_from(statements_.size()).back();
    if (outcome.error && term.span().end >= outcome.statement.end) {
      if (term.span() == outcome.statement && !outcome.was_cut_short())
        keep_changes(statement, term, program);
      break;
    }
    statements_.push_back(std::move(statement));
    ++succeeded;
  }
  return succeeded;
}

// The statement has failed. Any engine will fail at the same point, after the same changes.
void Session::keep_changes(const Datum& statement, const Node& term, const Program& program) {
  const bool is_only_a_part = program.statements_from(statements_.size()).size() > 1 ||
                              (term.as<Def>() && !defined_name(statement));
  if (is_only_a_part || Effects(program, Identity::by_binder).changed_by(term).empty()) return;
  failed_.push_back(statement.span);
  statements_.push_back(defined_name(statement)
                            ? make_form("block", {statement.items.back()}, statement.span)
                            : statement);
}

// The statement was stopped, at a point which no other engine could find again. So assignments of
// the values that it has left stand in for it, as far as those can be written down.
std::optional<Diagnostic> Session::restate_changes(const Node& term, const Program& program) {
  constexpr std::size_t longest = 10'000;
  Effects::Keys changed = Effects(program, Identity::by_binder).changed_by(term);
  std::unordered_set<Name> hidden;
  std::string text;
  for (std::size_t i = statements_.size(); i-- > 0;) {
    const auto* def = program.statements_from(i).back()->as<Def>();
    if (!def || !hidden.insert(def->variable.name).second ||
        !changed.contains(def->variable.binder))
      continue;
    const Value& value = machine_.value_of(program.binders[def->variable.binder]);
    if (!is_plain_data(value) || brief(value, longest).ends_with("…")) continue;
    text += fmt::format("(set! {} {}) ", def->variable.name.text(),
                        make_constant(value)->source_text());
    changed.erase(def->variable.binder);
  }
  const std::optional<Entry> last = last_expression_;
  if (!text.empty())
    enter({"", text, is_scheme() ? Notation::scheme : Notation::lisp}, discard_output, false);
  last_expression_ = last;
  if (changed.empty()) return std::nullopt;
  return Diagnostic{false, "limit",
                    "this was stopped halfway, and only the machine may have all that it changed",
                    term.span(),
                    "other engines, and `:trace`, do not see its changes to vectors, to functions' "
                    "variables or to very large values"};
}

Outcome Session::replay(const std::vector<Datum>& entry, const Output& output) const {
  const std::vector<Datum> all = joined(statements_, entry);
  const std::vector<Datum> needed =
      slice(all, program_of(all), before_engine_, identity_for({engine_}));
  const auto is_earlier = [&](const Datum& statement) {
    return statement.span.begin < entry.front().span.begin;
  };
  const auto earlier = static_cast<std::size_t>(ranges::count_if(needed, is_earlier));
  Program program = program_of(needed);
  // What another engine has run may fail on this one, which is no fault of the new entry.
  for (std::size_t i = 0; i < earlier; ++i) {
    const std::span<const Term> terms = program.statements_from(i);
    if (terms.size() == 1 && !terms[0]->as<Def>()) program.attempts.push_back(terms[0]->span());
  }
  // A lazy engine skips the earlier statements, and so has nothing to keep quiet about.
  bool is_heard = earlier == 0 || is_by_name(engine_->order.value_or(Order::strict));
  if (!is_heard) print_mark_before(earlier, program);
  return engine_->run(program, limits_, [&](std::string_view text) {
    if (is_heard) output(text);
    is_heard = is_heard || text == mark;
  });
}

std::vector<Diagnostic> Session::switch_to(const Engine& engine) {
  std::vector<Diagnostic> warnings;
  if (engine.is_machine()) warnings = catch_up();
  engine_ = &engine;
  before_engine_ = statements_.size();
  return warnings;
}

// Runs on the machine what was entered under other engines.
std::vector<Diagnostic> Session::catch_up() {
  const InDialect in_dialect(dialect());
  const Program program = program_of(statements_);
  compile_for_machine(program);
  std::vector<Diagnostic> warnings;
  std::vector<Datum> kept;
  for (std::size_t i = 0; i < statements_.size(); ++i) {
    Outcome outcome;
    for (const Term& part : program.statements_from(i)) {
      if (!outcome.error && !machine_.has_run(*part))
        outcome = machine_.run(*part, limits_, discard_output);
    }
    if (outcome.error && (!has_failed(statements_[i]) || outcome.reached_limit())) {
      warnings.push_back(as_warning(*outcome.error));
      warnings.back().hint =
          "this fails under " + fastest_correct_engine().name + ", so its statement is dropped";
    } else {
      kept.push_back(statements_[i]);
    }
  }
  statements_ = std::move(kept);
  return warnings;
}

bool Session::is_complete(const Source& entry) const {
  try {
    read_statements(entry, standard_vocabulary(), limits_.max_nesting);
  } catch (const Unfinished&) {
    return false;
  } catch (const Error&) {
    // No further line could mend it, and entering it will say what is wrong.
  }
  return true;
}

}  // namespace funarg
