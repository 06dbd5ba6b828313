// `repl`.
#include <algorithm>
#include <iostream>

#include <fmt/format.h>
#include <range/v3/algorithm/sort.hpp>

#include "cli/commands.hpp"
#include "cli/inspection.hpp"
#include "cli/report.hpp"
#include "cli/terminal/line_editor.hpp"
#include "cli/terminal/signals.hpp"
#include "support/files.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/requests/printout.hpp"
#include "views/table.hpp"

namespace funarg {
namespace {

class Repl {
 public:
  explicit Repl(Options options) : options_(std::move(options)) {
    workspace_.choose_engine(options_.engines);
    if (!is_at_prompt()) return;
    editor_ = LineEditor::make([this](const std::string& prefix) { return completions(prefix); });
    survive_interrupts();
    write_out("funarg " FUNARG_VERSION ". :help lists the commands, and Ctrl-D leaves.\n");
  }

  void run() {
    for (const std::string& file : options_.files) guarded([&] { load(file); });
    while (!is_over_) guarded([&] { answer(read_entry()); });
  }

 private:
  struct Directive {
    std::string_view name;
    std::string_view takes;
    std::string_view job;
    void (Repl::*carry_out)(const std::string&);  // Null for one that inspects an expression.
  };
  static const std::array<Directive, 12> directives;

  [[nodiscard]] const Session& session() const { return workspace_.session(); }

  // Nothing that goes wrong ends the session.
  void guarded(const std::function<void()>& action) {
    try {
      action();
    } catch (const Interrupted&) {
      interrupt_is_pending = false;
      write_out("\n");
      if (is_running_) write_err("Interrupted. The definitions are kept.\n");
    } catch (const UsageError& error) {
      report(error);
    } catch (const Error& error) {
      report(error, session().source());
    }
  }

  std::optional<std::string> read_line(bool is_first) {
    const Engine* chosen = workspace_.chosen_engine();
    if (editor_)
      return editor_->read_line(is_first ? (chosen ? chosen->name : "funarg") + "> " : "   ...> ");
    flush_out();
    std::string line;
    return std::getline(std::cin, line) ? std::optional(line + "\n") : std::nullopt;
  }

  // As many lines as it takes for the brackets to close.
  std::string read_entry() {
    is_running_ = false;
    std::string entry;
    do {
      const std::optional<std::string> line = read_line(entry.empty());
      if (!line) {
        if (editor_) write_out("\n");
        is_over_ = entry.empty() || !editor_;
        break;
      }
      entry += *line;
    } while (!is_complete(entry));
    if (editor_) editor_->remember(entry);
    is_running_ = true;
    return entry;
  }

  [[nodiscard]] Source source_of(const std::string& text) const {
    const bool is_scheme = notation_of("", text) == Notation::scheme;
    return make_source("the entry", text, options_.limits,
                       is_scheme ? Notation::scheme : session().source().notation());
  }

  // The name after the colon, and the rest.
  static std::optional<std::pair<std::string, std::string>> as_directive(const std::string& entry) {
    const std::size_t start = entry.find_first_not_of(" \t\r\n");
    if (start == std::string::npos || entry[start] != ':') return std::nullopt;
    const std::string trimmed = entry.substr(start + 1, entry.find_last_not_of(" \t\r\n") - start);
    const std::size_t end = std::min(trimmed.find_first_of(" \t\n(["), trimmed.size());
    return std::pair(
        trimmed.substr(0, end),
        trimmed.substr(std::min(trimmed.find_first_not_of(" \t", end), trimmed.size())));
  }

  [[nodiscard]] bool is_complete(const std::string& entry) const {
    const auto directive = as_directive(entry);
    if (!directive) return session().is_complete(source_of(entry));
    return find_directive(directive->first).carry_out ||
           session().is_complete(
               source_of(split_inspection(std::string(find_directive(directive->first).name),
                                          directive->second)
                             .expression));
  }

  static const Directive& find_directive(const std::string& name) {
    std::vector<std::string> names;
    for (const Directive& directive : directives) {
      if (directive.name == name || ((name == "q" || name == "exit") && directive.name == "quit"))
        return directive;
      names.push_back(fmt::format(":{}", directive.name));
    }
    throw unknown_choice("command", ":" + name, names);
  }

  // Other prompts take `exit`, `quit()` and `(help)`. Here those could only be errors.
  [[nodiscard]] std::string with_forgotten_colon(const std::string& entry) const {
    std::string word = entry;
    std::erase_if(word, [](char c) {
      return std::string_view(" \t\r\n();").find(c) != std::string_view::npos;
    });
    const bool is_habit = word == "exit" || word == "quit" || word == "help";
    return is_habit && entry.find(word) < entry.find(';') && !session().defines(word) ? ":" + word
                                                                                      : entry;
  }

  void answer(const std::string& entry) {
    const auto parts = as_directive(with_forgotten_colon(entry));
    if (!parts) {
      if (entry.find_first_not_of(" \t\r\n") != std::string::npos) enter(source_of(entry), false);
      return;
    }
    const Directive& directive = find_directive(parts->first);
    if (directive.carry_out) return (this->*directive.carry_out)(parts->second);
    inspect(workspace_, split_inspection(parts->first, parts->second), options_);
  }

  void enter(const Source& entry, bool is_file) {
    Printout printout(write_out);
    const auto [outcome, warnings] = workspace_.enter(entry, printout.output(), is_file);
    const InDialect in_dialect(session().source().dialect());
    printout.add_value(outcome);
    printout.end_line();
    report(warnings, session().source());
    report(outcome, session().source());
  }

  [[nodiscard]] std::vector<std::string> completions(const std::string& prefix) const {
    if (!prefix.starts_with(':')) return session().completions(prefix);
    std::vector<std::string> names;
    for (const Directive& directive : directives) {
      if (directive.name.starts_with(prefix.substr(1)))
        names.push_back(fmt::format(":{}", directive.name));
    }
    ranges::sort(names);
    return names;
  }

  // The directives.

  void engine(const std::string& name) {
    if (!name.empty()) report(workspace_.choose_engine({name}), session().source());
    write_out(workspace_.engine_in_words() + "\n");
  }

  void load(const std::string& name) {
    if (name.empty()) throw UsageError(":load needs a file", "write :load lists.lisp");
    const std::string file = options_.loaded_files.emplace_back(unquoted(name));
    const std::string bytes = read_file(file, options_.limits.max_file_size);
    // A prompt that was opened for one of the two reads its files so, whatever they are called.
    const bool is_chosen =
        options_.notation == Notation::scheme ||
        (options_.notation == Notation::lisp && notation_of(file, bytes) == Notation::scheme);
    enter(make_source(file, bytes, options_.limits, is_chosen ? options_.notation : std::nullopt),
          true);
  }

  void env(const std::string& /*rest*/) {
    const std::vector<Session::Definition> definitions = workspace_.session().definitions();
    if (definitions.empty()) write_out("Nothing is defined yet.\n");
    for (const auto& [name, value] : definitions)
      write_out(escape_controls(fmt::format("{} = {}", name, value)) + "\n");
  }

  void reset(const std::string& /*rest*/) {
    workspace_.forget_definitions();
    write_out("All definitions are forgotten.\n");
  }

  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): the table holds members.
  void help(const std::string& /*rest*/) {
    Table table{{"command", "job"}};
    for (const Directive& directive : directives) {
      table.rows.push_back({{{fmt::format(":{} {}", directive.name, directive.takes)},
                             {std::string(directive.job)}}});
    }
    write_out(
        table_text(table, out_terminal()) + "\n" +
        out_terminal().paragraph(
            "Anything else is a definition or an expression, and may go on over several lines. "
            "Without EXPR, a command takes the last expression. It also takes the options that "
            "it has outside, as in `:trace --order lazy (f 1)`. Ctrl-C stops a run.",
            0));
  }

  void quit(const std::string& /*rest*/) { is_over_ = true; }

  Options options_;
  Workspace workspace_{"repl", options_.notation.value_or(Notation::lisp), options_.limits, false};
  std::unique_ptr<LineEditor> editor_;
  bool is_running_ = true;
  bool is_over_ = false;
};

const std::array<Repl::Directive, 12> Repl::directives{{
    {"engine", "[NAME]", "show or change the engine", &Repl::engine},
    {"trace", "[EXPR]", "show each rewriting step", nullptr},
    {"walk", "[EXPR]", "show each step of a strategy or of the VM", nullptr},
    {"compare", "[EXPR]", "run on all engines", nullptr},
    {"draw", "[DIAGRAM] [-o OUT] [EXPR]", "draw env, ast, compare, graph, match or derivation",
     nullptr},
    {"slides", "-o OUT [EXPR]", "write a page that steps through it", nullptr},
    {"show", "PASS [EXPR]", "show ast, expansion, core, scopes, folded or bytecode", nullptr},
    {"load", "FILE", "enter all of a file", &Repl::load},
    {"env", "", "list the definitions", &Repl::env},
    {"reset", "", "forget the definitions", &Repl::reset},
    {"help", "", "show this", &Repl::help},
    {"quit", "", "leave, as Ctrl-D does", &Repl::quit},
}};

}  // namespace

Exit repl_command(const Options& options) {
  if (options.notation == Notation::lambda)
    throw UsageError("`repl` does not take the lambda calculus", "`trace` and `run` do");
  if (options.notation == Notation::ari) throw UsageError("`repl` takes programs, not rules");
  if (options.json) throw UsageError("`repl` has no JSON form");
  Repl(options).run();
  return Exit::done;
}

}  // namespace funarg
