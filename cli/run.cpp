// `run`, `check` and `engines`.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "toolkit/json.hpp"
#include "toolkit/statistics.hpp"
#include "toolkit/warnings.hpp"
#include "views/table.hpp"

namespace funarg {
namespace {

Outcome run_aloud(const Engine& engine, const Program& program, const Limits& limits) {
  std::optional<char> last_printed;
  Outcome outcome = engine.run(program, limits, [&](std::string_view text) {
    write_out(text);
    if (!text.empty()) last_printed = text.back();
  });
  const bool shows_value = !outcome.error && !(last_printed && outcome.value == "nil");
  if (shows_value && last_printed.value_or('\n') != '\n') write_out("\n");
  if (shows_value) write_out(outcome.value + "\n");
  return outcome;
}

std::string statistics_text(const Statistics& statistics) {
  std::string text;
  for (const auto& [name, count] : statistics) {
    if (count) text += fmt::format("{}{:<16} {}\n", text.empty() ? "\n" : "", name, *count);
  }
  return text;
}

}  // namespace

Exit run_command(const Options& options) {
  const Engine& engine = chosen_engine(options, fastest_correct_engine());
  return with_program(options, &engine, [&](const Script& script) {
    Result result = options.json
                        ? run_quietly(engine, script.program, options.limits)
                        : Result{&engine, run_aloud(engine, script.program, options.limits)};
    if (options.stats)
      result.statistics = gather_statistics(engine, script.program, options.limits);
    const Exit status = conclude(result.outcome, script);
    write_out(options.json ? json::run(result, script.source) : statistics_text(result.statistics));
    return status;
  });
}

Exit check_command(const Options& options) {
  return with_program(options, nullptr, [&](const Script& script) {
    const std::vector<Diagnostic> failures = certain_failures(script.source, script.program);
    report(failures, script.source);
    std::vector<Diagnostic> all = late_definitions(script.source, script.program);
    all.insert(all.end(), failures.begin(), failures.end());
    if (options.json) write_out(json::check(all, script.source));
    return Exit::done;
  });
}

Exit engines_command(const Options& options) {
  Table table{{"engine", "how it works", "where it departs from the specification"}};
  for (const Engine& engine : built_in_engines()) {
    table.rows.push_back({{{engine.name},
                           {engine.idea},
                           {engine.departure.empty() ? "nowhere" : engine.departure}}});
  }
  write_out(options.json ? json::engines() : table_text(table, out_terminal()));
  return Exit::done;
}

}  // namespace funarg
