#include "examiner/notations/notation.hpp"

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include <fmt/format.h>

#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/text_edits.hpp"
#include "support/usage_error.hpp"
#include "toolkit/load/load.hpp"

namespace funarg {
EmbeddedFiles notation_files();
}

namespace funarg::examiner {
namespace {

std::vector<std::string> split_at(std::string_view text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream{std::string(text)};
  for (std::string part; std::getline(stream, part, separator);) {
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

std::string spelling_in(std::string_view value) {
  if (value.size() >= 2 && value.front() == '"' && value.back() == '"')
    value = value.substr(1, value.size() - 2);
  std::string spelling;
  for (std::size_t i = 0; i < value.size(); ++i) {
    const char next = value[i] == '\\' && i + 1 < value.size() ? value[i + 1] : '\0';
    const bool is_escape = next == 'n' || next == '\\';
    spelling += next == 'n' ? '\n' : value[i];
    if (is_escape) ++i;
  }
  return spelling;
}

void check_holes(const FormRow& row, const std::string& spelling) {
  std::vector<std::string> allowed;
  std::set<std::string, std::less<>> found;
  for (auto hole = next_hole(spelling, 0); hole; hole = next_hole(spelling, hole->end))
    found.emplace(hole->name);
  std::string missing;
  for (const std::string& group : split_at(row.holes, ' ')) {
    const std::vector<std::string> choices = split_at(group, '|');
    for (const std::string& choice : choices) allowed.push_back("{" + choice + "}");
    if (std::none_of(choices.begin(), choices.end(),
                     [&](const std::string& choice) { return found.contains(choice); }))
      missing = choices.front();
  }
  for (const std::string& hole : found) {
    if (std::count(allowed.begin(), allowed.end(), "{" + hole + "}") == 0)
      throw unknown_choice("hole", "{" + hole + "}", allowed);
  }
  if (!missing.empty())
    throw UsageError(fmt::format("the template for `{}` needs `{{{}}}`", row.key, missing));
}

Reach reach_named(std::string_view name, bool is_global) {
  static const std::map<std::string, Reach, std::less<>> reaches{
      {"whole scope", Reach::whole_scope},
      {"when run", Reach::when_run},
      {"from there on", Reach::from_there_on},
      {"from there on, or if unbound", Reach::from_there_on_or_unbound}};
  std::vector<std::string> names;
  for (const auto& [known, reach] : reaches) {
    if (is_global && reach == Reach::whole_scope) continue;
    if (known == name) return reach;
    names.push_back(known);
  }
  throw unknown_choice("rule", name, names);
}

const FormRow& form_named(std::string_view key) {
  if (const FormRow* row = find_form(key)) return *row;
  std::vector<std::string> keys{"based-on", "ending",      "globals",
                                "locals",   "if-compiled", "known-by"};
  for (const FormRow& row : form_rows()) keys.emplace_back(row.key);
  throw unknown_choice("key", key, keys);
}

Notation shipped_notation(const std::string& name) {
  const EmbeddedFiles files = notation_files();
  const auto found = files.find("examiner/notations/" + name + ".notation");
  if (found == files.end()) throw unknown_choice("notation", name, shipped_names());
  return read_notation(name, found->second);
}

class NotationReader {
 public:
  Notation notation;

  void read(std::string_view line) {
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos)
      throw UsageError("a line needs a key, a colon and a value", "as in `sum: {left} + {right}`");
    const std::string key(trimmed(line.substr(0, colon)));
    const std::string_view value = trimmed(line.substr(colon + 1));
    const bool is_first = keys_.insert(key).second;
    if (key == "based-on") {
      if (keys_.size() > 1 || !is_first) throw UsageError("`based-on` must come first");
      notation = shipped_notation(std::string(value));
    } else if (key == "ending") {
      if (!value.starts_with('.') || value.find('/') != std::string_view::npos)
        throw UsageError("an ending is a dot and some letters, as in `.scm`");
      notation.ending = value;
    } else if (key == "globals" || key == "locals") {
      std::vector<Reach>& reaches = key == "globals" ? notation.globals : notation.locals;
      if (is_first) reaches.clear();
      const Reach reach = reach_named(value, key == "globals");
      if (std::count(reaches.begin(), reaches.end(), reach) == 0) reaches.push_back(reach);
    } else if (key == "if-compiled") {
      notation.if_compiled = reach_named(value, true);
    } else if (key == "known-by") {
      notation.known_by.push_back(form_named(value).form);
    } else {
      add_spelling(form_named(key), value, is_first);
    }
  }

 private:
  void add_spelling(const FormRow& row, std::string_view value, bool is_first) {
    std::vector<std::string>& spellings = notation.spellings[row.form];
    if (is_first) spellings.clear();
    if (row.form == Form::result) notation.has_statements = !value.empty();
    if (value.empty()) return;
    constexpr std::size_t most = 12;
    if (spellings.size() == most)
      throw UsageError(fmt::format("`{}` has more than {} spellings", row.key, most));
    check_holes(row, spellings.emplace_back(spelling_in(value)));
  }

  std::set<std::string> keys_;
};

}  // namespace

std::optional<Hole> next_hole(std::string_view spelling, std::size_t from) {
  for (std::size_t start = spelling.find('{', from); start != std::string_view::npos;
       start = spelling.find('{', start + 1)) {
    const std::size_t end = spelling.find_first_not_of("abcdefghijklmnopqrstuvwxyz", start + 1);
    if (end != std::string_view::npos && end > start + 1 && spelling[end] == '}')
      return Hole{start, end + 1, spelling.substr(start + 1, end - start - 1)};
  }
  return std::nullopt;
}

Notation read_notation(const std::string& file, std::string_view text) {
  NotationReader reader;
  std::size_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++number;
    if (trimmed(line).empty() || trimmed(line).starts_with('#')) continue;
    try {
      reader.read(line);
    } catch (const UsageError& error) {
      throw UsageError(fmt::format("{}:{}: {}", file, number, error.what()), error.hint);
    }
  }
  for (const Form needed : {Form::sum, Form::call}) {
    if (reader.notation.spellings[needed].empty())
      throw UsageError(fmt::format("{} has no template for `{}`", file, row_of(needed).key));
  }
  reader.notation.name = std::filesystem::path(file).stem().string();
  return reader.notation;
}

// Our Lisp comes before Scheme, whose spellings it takes too, but with its own meaning.
std::vector<std::string> shipped_names() {
  return {"lisp", "scheme", "racket", "mal",        "plain-lisp",
          "lox",  "monkey", "python", "javascript", "lua"};
}

const std::vector<Notation>& shipped_notations() {
  static const std::vector<Notation> all = [] {
    std::vector<Notation> notations;
    for (const std::string& name : shipped_names()) notations.push_back(shipped_notation(name));
    return notations;
  }();
  return all;
}

Notation find_notation(const std::string& name) {
  const std::vector<std::string> names = shipped_names();
  std::error_code unknown;
  const bool is_file =
      std::count(names.begin(), names.end(), name) == 0 &&
      (name.find_first_of("./") != std::string::npos || std::filesystem::exists(name, unknown));
  if (!is_file) return shipped_notation(name);
  constexpr std::size_t largest = std::size_t{64} << 10U;
  const std::string bytes = read_file(name, largest);
  if (bytes.size() > largest) throw UsageError(name + " is too large for a notation");
  return read_notation(name, make_source(name, bytes).text());
}

}  // namespace funarg::examiner
