#include "cli/input.hpp"

#include <algorithm>

#include "support/files.hpp"
#include "support/usage_error.hpp"
#include "toolkit/hints.hpp"
#include "toolkit/json.hpp"
#include "toolkit/load.hpp"
#include "toolkit/warnings.hpp"

namespace funarg {
namespace {

Source read_source(const Options& options) {
  const Limits& limits = options.limits;
  if (options.files.size() + (options.text ? 1 : 0) != 1) {
    throw UsageError("`" + options.command + "` takes one program",
                     "name a file, or - for standard input, or give the text in quotes after -e");
  }
  if (options.text) return make_source("<text>", *options.text, limits);
  const std::string& file = options.files[0];
  if (file == "-")
    return make_source("<stdin>", read_stream(stdin, "standard input", limits.max_file_size),
                       limits);
  return make_source(file, read_file(file, limits.max_file_size), limits);
}

Exit status_of(const Error& error) {
  return error.kind == ErrorKind::limit ? Exit::limit : Exit::failed;
}

}  // namespace

Exit with_program(const Options& options, const Engine* engine,
                  const std::function<Exit(const Input&)>& command) {
  Input input{{"funarg", ""}, {}};
  try {
    input.source = read_source(options);
    input.program = load_program(input.source, options.limits);
    report(late_definitions(input.source, input.program), input.source);
    return command(input);
  } catch (const Error& error) {
    report({diagnose(error)}, input.source);
    if (options.json)
      write_out(json::ill_formed(options.command, engine ? engine->name : "", error, input.source));
    return status_of(error);
  }
}

const Engine& chosen_engine(const Options& options, const Engine& otherwise) {
  if (options.engines.size() > 1) {
    throw UsageError("`" + options.command + "` takes one engine here", "`compare` runs several");
  }
  return options.engines.empty() ? otherwise : find_engine(options.engines[0]);
}

std::vector<const Engine*> chosen_engines(const Options& options) {
  std::vector<const Engine*> engines;
  for (const std::string& name : options.engines) engines.push_back(&find_engine(name));
  if (!engines.empty()) return engines;
  for (const Engine& engine : built_in_engines()) engines.push_back(&engine);
  return engines;
}

Limits chosen_limits(const Options& options, std::size_t default_steps) {
  Limits limits = options.limits;
  if (!limits.max_steps) limits.max_steps = default_steps;
  return limits;
}

Terminal chosen_terminal(const Options& options) {
  Terminal terminal = out_terminal();
  terminal.width = options.width.value_or(terminal.width);
  return terminal;
}

void report(const std::vector<Diagnostic>& diagnostics, const Source& source) {
  for (const Diagnostic& diagnostic : diagnostics)
    write_err(diagnostic_text(diagnostic, source, err_terminal()));
}

Exit conclude(Outcome& outcome, const Input& input) {
  if (!outcome.error) return Exit::done;
  add_hint(*outcome.error, input.source, input.program);
  report({diagnose(*outcome.error)}, input.source);
  write_err(backtrace_text(outcome.backtrace, input.source));
  return status_of(*outcome.error);
}

}  // namespace funarg
