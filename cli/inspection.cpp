#include "cli/inspection.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <set>

#include <fmt/format.h>
#include <range/v3/algorithm/count.hpp>

#include "cli/presenter.hpp"
#include "toolkit/load/load.hpp"
#include "views/graphviz.hpp"

namespace funarg {
namespace {

// Takes a word off the front of `text`. Spaces inside brackets and strings do not end it.
std::string_view take_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  std::size_t end = 0;
  bool in_string = false;
  for (int depth = 0; end < text.size(); ++end) {
    const char c = text[end];
    if (in_string && c == '\\') ++end;
    if (c == '"') in_string = !in_string;
    if (in_string) continue;
    if (c == '(' || c == '[' || c == '{') ++depth;
    if (c == ')' || c == ']' || c == '}') --depth;
    if (depth <= 0 && (c == ' ' || c == '\t' || c == '\n')) break;
  }
  const std::string_view word = text.substr(0, end);
  text.remove_prefix(word.size());
  return word;
}

bool is_option(std::string_view word) {
  return word == "-o" || word == "-i" ||
         (word.size() > 2 && word.starts_with("--") &&
          std::isalpha(static_cast<unsigned char>(word[2])) != 0);
}

// So that the positions in what follows can be looked up.
std::string lines_of(const Script& script) {
  constexpr std::size_t most_lines = 30;
  std::set<std::size_t> lines;
  for (const Term& statement : script.program.own_statements()) {
    if (statement->is_implicit()) continue;
    const std::size_t last = script.source.line_number(statement->span().end - 1);
    for (std::size_t line = script.source.line_number(statement->span().begin); line <= last;
         ++line)
      lines.insert(line);
  }
  std::string text;
  for (const std::size_t line : lines) {
    text += out_terminal().paint(Tone::faint,
                                 fmt::format("{:>4} | ", script.source.shown_number(line))) +
            escape_controls(script.source.line(line)) + "\n";
  }
  return lines.size() > most_lines ? "" : text + "\n";
}

// Nobody wants to read DOT at a prompt.
std::string unused_file_name(const std::string& diagram) {
  const char* ending = has_graphviz() ? "svg" : "dot";
  for (std::size_t number = 1;; ++number) {
    std::string name = fmt::format("{}-{}.{}", diagram, number, ending);
    std::error_code ignored;
    if (!std::filesystem::exists(name, ignored)) return name;
  }
}

}  // namespace

std::string unquoted(std::string_view word) {
  const bool is_quoted = word.size() > 1 && word.starts_with('"') && word.ends_with('"');
  return std::string(is_quoted ? word.substr(1, word.size() - 2) : word);
}

Inspection split_inspection(const std::string& command, std::string_view text) {
  Inspection parts{{command}, ""};
  if (command == "draw" || command == "show") {
    std::string_view rest = text;
    const std::string_view first = take_word(rest);
    const bool is_given = command == "show" || ranges::count(diagram_names(), first) > 0;
    parts.arguments.emplace_back(is_given ? first : "env");
    if (is_given) text = rest;
  }
  while (!text.empty()) {
    const std::string_view before = text;
    const std::string word(take_word(text));
    if (!is_option(word)) {
      parts.expression += before.substr(0, before.size() - text.size());
      continue;
    }
    parts.arguments.push_back(word);
    if (takes_value(command, word)) parts.arguments.push_back(unquoted(take_word(text)));
  }
  parts.expression.erase(0, parts.expression.find_first_not_of(' '));
  return parts;
}

void inspect(Workspace& workspace, const Inspection& inspection, const Options& of_prompt) {
  std::optional<Options> options = parse_arguments(inspection.arguments);
  if (!options) return;
  options->loaded_files = of_prompt.loaded_files;
  const Command command = options->command;
  if (command == Command::draw && !options->output && !options->json)
    options->output = unused_file_name(options->kind);
  const Plan plan = make_plan(request_in(*options), workspace.circumstances(true));
  Presenter presenter(*options, plan);
  Session& session = workspace.session();
  const Script script =
      session.script_for(make_source("the entry", inspection.expression, plan.limits,
                                     options->notation.value_or(session.source().notation())),
                         plan.identity());
  const bool names_places = command == Command::walk || command == Command::compare;
  if (names_places && !options->json) write_out(lines_of(script));
  const auto last_written = [&] {
    std::error_code missing;
    return std::filesystem::last_write_time(options->output.value_or(""), missing);
  };
  const auto before = last_written();
  if (const Exit status = presenter.present(script);
      options->output && (status == Exit::done || last_written() != before))
    write_out("Wrote " + escape_controls(*options->output) + ".\n");
}

}  // namespace funarg
