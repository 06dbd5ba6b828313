// An entry, with what it needs of the session, as a program that can be traced, drawn or compared.
#include <iterator>
#include <utility>

#include <range/v3/algorithm/copy_if.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "support/usage_error.hpp"
#include "toolkit/session/defined_name.hpp"
#include "toolkit/session/session.hpp"
#include "toolkit/session/slice.hpp"

namespace funarg {

// With a text of its own, so that a picture shows no more than these. Only in Lisp does the span of
// a statement hold all of it. From `entry_start` on, a failure is what there is to show.
Script Session::script_of(const std::vector<Datum>& statements, std::uint32_t entry_start) const {
  if (has_read_infix_) {
    Script script{source_, program_of(statements), statements};
    std::erase_if(script.program.attempts,
                  [&](Span attempt) { return attempt.begin >= entry_start; });
    return script;
  }
  std::string text;
  std::vector<std::size_t> attempts;  // Where they start in it.
  for (const Datum& statement : statements) {
    const bool is_attempt = has_failed(statement) && statement.span.begin < entry_start;
    // Of a `def` that has failed only the right side is left, in a block that was never typed.
    const bool was_def = is_attempt && statement.items.at(0).span == statement.span;
    if (is_attempt) attempts.push_back(text.size());
    text.append(statement.span.empty()
                    ? "nil"
                    : source_.text(was_def ? statement.items[1].span : statement.span))
        .append(is_attempt ? " ; This fails halfway, and the rest goes on.\n" : "\n");
  }
  if (defined_name(statements.back())) text += defined_name(statements.back())->text + "\n";
  Source own("program", text, is_scheme() ? Notation::scheme : Notation::lisp);
  own.set_dialect(source_.dialect());
  Program program = read_program(own, standard_vocabulary(), limits_.max_nesting);
  for (const std::size_t start : attempts) {
    const auto is_there = [&](const Term& term) { return term->span().begin >= start; };
    program.attempts.push_back((*ranges::find_if(program.own_statements(), is_there))->span());
  }
  return {own, std::move(program)};
}

// The entry's statements from `first_wanted` on, as they were when it was entered.
Script Session::script_with(const Entry& entry, std::size_t first_wanted, Identity identity) const {
  const std::vector<Datum>& own = entry.statements;
  std::vector<Datum> all;
  ranges::copy_if(statements_, std::back_inserter(all), [&](const Datum& statement) {
    return statement.span.begin < own.front().span.begin;
  });
  first_wanted += all.size();
  all.insert(all.end(), own.begin(), own.end());
  const std::vector<Datum> needed = slice(all, program_of(all), first_wanted, identity);
  const bool stands_alone =
      needed.size() == own.size() && needed.front().span == own.front().span &&
      (entry.source.notation() == Notation::infix || !defined_name(own.back()));
  if (stands_alone) return script_alone(entry.source);
  return script_of(needed, own.front().span.begin);
}

Script Session::script_alone(Source entry) const {
  if (is_scheme() ? entry.notation() == Notation::scheme
                  : source_.dialect().is_lox && entry.notation() == Notation::infix)
    entry.set_dialect(source_.dialect());
  Program program = read_program(entry, standard_vocabulary(), limits_.max_nesting);
  return {std::move(entry), std::move(program)};
}

Script Session::script_for(const Source& entry, Identity identity) {
  const InDialect in_dialect(dialect());
  // It could use nothing of the session. An error in it is reported from the session's text.
  if ((entry.notation() == Notation::scheme) != is_scheme() ||
      entry.notation() == Notation::lambda) {
    const std::uint32_t start = source_.append(entry.text());
    try {
      return script_alone(entry);
    } catch (Error& error) {
      if (error.span) error.span = Span{error.span->begin + start, error.span->end + start};
      throw;
    }
  }
  if (std::vector<Datum> data = read(entry, false); !data.empty())
    return script_with({entry, std::move(data)}, 0, identity);
  if (!last_expression_)
    throw UsageError("there is no expression yet", "write one after the command");
  // On a faulty strategy any statement of a file may fail, and so decide the file's result.
  const std::size_t last = last_expression_->statements.size() - 1;
  return script_with(*last_expression_, identity == Identity::by_binder ? last : 0, identity);
}

}  // namespace funarg
