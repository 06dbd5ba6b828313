#include "views/trees/proof_tree.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/find.hpp>

#include "support/text.hpp"
#include "syntax/printing/printer.hpp"
#include "views/escape.hpp"
#include "views/frames/positioned_dot.hpp"
#include "views/latex_document.hpp"

namespace funarg {
namespace {

constexpr std::size_t between_premises = 2;
constexpr std::size_t widest_tree = 140;

std::string subscript(std::size_t number) {
  std::string digits;
  for (const char digit : std::to_string(number))
    append_character(digits, U'₀' + static_cast<char32_t>(digit - '0'));
  return digits;
}

// The signs of a judgement are set as mathematics, and all else as code.
std::string latex_of(std::string_view words) {
  const std::initializer_list<std::pair<std::string_view, std::string_view>> signs{
      {"ρ", "\\rho"},    {"⊢", "\\vdash"},  {"⇓", "\\Downarrow"}, {"↦", "\\mapsto"},
      {"⟨", "\\langle"}, {"⟩", "\\rangle"}, {"∅", "\\emptyset"},  {"ℓ", "\\ell"},
      {"⋮", "\\vdots"},  {"⋯", "\\cdots"}};
  std::string latex;
  while (!words.empty()) {
    std::string digits;
    for (; !words.empty() && first_character(words).code - U'₀' < 10;
         words.remove_prefix(first_character(words).bytes))
      digits += static_cast<char>('0' + (first_character(words).code - U'₀'));
    if (!digits.empty()) latex += "$_{" + digits + "}$";
    if (words.empty()) break;
    const std::string_view character = words.substr(0, first_character(words).bytes);
    const auto* const sign = std::find_if(signs.begin(), signs.end(),
                                          [&](const auto& s) { return s.first == character; });
    latex += sign == signs.end() ? latex_text(character) : fmt::format("${}$", sign->second);
    words.remove_prefix(character.size());
  }
  // Two formulas in a row would open a displayed one.
  for (std::size_t at = latex.find("$$"); at != std::string::npos; at = latex.find("$$", at))
    latex.replace(at, 2, " ");
  return "\\texttt{" + latex + "}";
}

}  // namespace

ProofTree::ProofTree(Derivation derivation, bool elides, bool hides_library)
    : derivation_(std::move(derivation)),
      elides_(elides),
      hides_library_(hides_library),
      openings_(derivation_.judgements.size(), elides ? Opening::closed : Opening::all_premises) {
  std::size_t root = derivation_.judgements.size() - 1;
  // A program that is functions and one expression is that expression, in their environment.
  std::vector<std::size_t> statements = premises_of(root);
  const auto defines_function = [&](std::size_t statement) {
    const auto* def = derivation_.judgements[statement].term->as<Def>();
    return elides && def && def->value->as<Fun>() && statement != statements.back();
  };
  if (std::count_if(statements.begin(), statements.end(), defines_function) + 1 ==
      std::ssize(statements))
    root = statements.back();
  if (elides) choose_what_to_open(root);
  named_.clear();
  root_ = show(root);
  explain_environments();
}

std::vector<std::size_t> ProofTree::premises_of(std::size_t index) const {
  std::vector<std::size_t> premises = derivation_.judgements[index].premises;
  const bool is_program = index + 1 == derivation_.judgements.size();
  std::erase_if(premises, [&](std::size_t premise) {
    const Node& term = *derivation_.judgements[premise].term;
    return (is_program && hides_library_ && term.span().in_library()) ||
           (term.is_implicit() && premises.size() > 1);
  });
  return premises;
}

std::size_t ProofTree::largest_of(const std::vector<std::size_t>& premises) const {
  return *std::max_element(premises.rbegin(), premises.rend(),
                           [&](std::size_t a, std::size_t b) { return sizes_[a] < sizes_[b]; });
}

void ProofTree::choose_what_to_open(std::size_t root) {
  constexpr std::size_t most_levels = 13;
  constexpr std::size_t most_opened = 30;
  for (const Derivation::Judgement& judgement : derivation_.judgements) {
    sizes_.push_back(1);
    for (const std::size_t premise : judgement.premises) sizes_.back() += sizes_[premise];
  }
  for (std::size_t level = 0, index = root; level < most_levels && !premises_of(index).empty();
       ++level) {
    openings_[index] = Opening::largest_premise;
    index = largest_of(premises_of(index));
  }
  std::queue<std::pair<std::size_t, std::size_t>> waiting;  // With their levels.
  waiting.emplace(root, 0);
  for (std::size_t opened = 0; !waiting.empty() && opened < most_opened; waiting.pop()) {
    const auto [index, level] = waiting.front();
    const std::vector<std::size_t> premises = premises_of(index);
    if (premises.empty() || level == most_levels) continue;
    const Opening before = std::exchange(openings_[index], Opening::all_premises);
    if (show(root).width > widest_tree) openings_[index] = before;
    if (openings_[index] == Opening::all_premises) ++opened;
    for (const std::size_t premise : premises) {
      const bool is_shown = openings_[index] == Opening::all_premises ||
                            (before == Opening::largest_premise && premise == largest_of(premises));
      if (is_shown) waiting.emplace(premise, level + 1);
    }
  }
}

ProofTree::Shown ProofTree::show(std::size_t index) {
  check_stack();
  constexpr std::size_t most_premises = 4;
  constexpr std::size_t longest_term = 26;
  constexpr std::size_t longest_in_full = 200;
  const Derivation::Judgement& judgement = derivation_.judgements[index];
  const bool is_program = index + 1 == derivation_.judgements.size();
  const std::size_t room = elides_ ? longest_term : longest_in_full;
  const std::string term =
      is_program ? "program"
                 : shorten(print_term(*judgement.term, {.elide_beyond = room}), room + room / 4);
  const std::string environment = name_of(judgement.environment);
  Shown shown{
      escape_controls(fmt::format("{} ⊢ {} ⇓ {}", environment, term, words_for(judgement.result))),
      judgement.rule};
  const std::vector<std::size_t> premises = premises_of(index);
  const Opening opening = openings_[index];
  const std::size_t largest = elides_ && !premises.empty() ? largest_of(premises) : 0;
  for (std::size_t i = 0; i < premises.size(); ++i) {
    const bool is_hidden = opening == Opening::closed ||
                           (hides_library_ && judgement.calls_library && i + 1 == premises.size());
    // Of many, the last ones have the most to say.
    const bool is_wanted =
        !elides_ || (opening == Opening::all_premises && i + most_premises >= premises.size()) ||
        premises[i] == largest;
    if (!is_hidden && is_wanted) {
      shown.premises.push_back(show(premises[i]));
    } else if (shown.premises.empty() || !shown.premises.back().rule.empty()) {
      shown.premises.push_back({is_hidden ? "⋮" : "⋯", "", {}, 1});
    }
  }
  std::vector<Placed> unused;
  for (const Shown& premise : shown.premises)
    shown.width += premise.width + (shown.width > 0 ? between_premises : 0);
  shown.width = std::max(shown.width, count_columns(shown.words));
  const Placed own = place(shown, 0, 0, unused);
  shown.width = std::max(shown.width, own.left + own.width + 1 + shown.rule.size());
  return shown;
}

// The library's definitions do not count as a change.
std::string ProofTree::name_of(std::size_t environment) {
  const auto is_of_library = [](const Derivation::Environment::Binding& binding) {
    return binding.is_of_library;
  };
  while (environment > 0 && hides_library_ &&
         ranges::all_of(derivation_.environments[environment].bindings, is_of_library))
    environment = derivation_.environments[environment].outer;
  if (environment == 0) return "∅";
  if (ranges::find(named_, environment) == named_.end()) named_.push_back(environment);
  return "ρ" +
         subscript(static_cast<std::size_t>(ranges::find(named_, environment) - named_.begin()) +
                   1);
}

std::string ProofTree::words_for(const Derivation::Result& result) {
  constexpr std::size_t longest = 40;
  if (!result.environment) return shorten(result.text, longest);
  std::string environment = name_of(*result.environment);
  if (result.text.empty()) return environment;
  const std::size_t name = result.text.rfind(' ') + 1;  // After a `return`.
  return fmt::format("{}⟨{}, {}⟩", result.text.substr(0, name),
                     shorten(result.text.substr(name), longest), environment);
}

// Explaining one may bring in another.
void ProofTree::explain_environments() {
  constexpr std::size_t most_bindings = 5;
  while (legend_.size() < named_.size()) {
    const std::size_t index = named_[legend_.size()];
    const Derivation::Environment& environment = derivation_.environments[index];
    std::string bindings;
    for (std::size_t count = 0; const auto& [name, value, is_of_library] : environment.bindings) {
      if (hides_library_ && is_of_library) continue;
      bindings += count++ == 0 ? "" : ", ";
      const bool is_left_out = elides_ && count > most_bindings;
      bindings += is_left_out ? "…" : shorten(name, widest_tree) + " ↦ " + words_for(value);
      if (is_left_out) break;
    }
    const std::string own = name_of(index);
    legend_.push_back(
        escape_controls(fmt::format("{} = {}[{}]", own, name_of(environment.outer), bindings)));
  }
}

// Its line reaches under the conclusions of all its premises, and its words stand in the middle.
ProofTree::Placed ProofTree::place(const Shown& shown, std::size_t level, std::size_t left,
                                   std::vector<Placed>& all) {
  check_stack();
  const std::size_t own = count_columns(shown.words);
  std::size_t above = 0;
  for (const Shown& premise : shown.premises)
    above += premise.width + (above > 0 ? between_premises : 0);
  std::size_t from = left + (own - std::min(own, above)) / 2;
  std::size_t first = shown.premises.empty() ? left : from + above;
  std::size_t last = left;
  for (const Shown& premise : shown.premises) {
    const Placed placed = place(premise, level + 1, from, all);
    const std::size_t words = count_columns(premise.words);
    first = std::min(first, placed.left + (placed.width - words) / 2);
    last = placed.left + (placed.width - words) / 2 + words;
    from += premise.width + between_premises;
  }
  const std::size_t width = std::max(own, last - first);
  first -= std::min(first - left, (width - (last - first)) / 2);
  return all.emplace_back(Placed{&shown, level, first, width});
}

std::string ProofTree::text() const {
  std::vector<Placed> all;
  place(root_, 0, 0, all);
  std::vector<std::string> rows;
  const auto put = [&](std::size_t row, std::size_t column, const std::string& words) {
    rows.resize(std::max(rows.size(), row + 1));
    rows[row].append(column - std::min(column, count_columns(rows[row])), ' ') += words;
  };
  for (const auto& [shown, level, left, width] : all) {
    put(2 * level, left + (width - count_columns(shown->words)) / 2, shown->words);
    if (!shown->rule.empty())
      put(2 * level + 1, left, fmt::format("{:─<{}} {}", "", width, shown->rule));
  }
  std::string text;
  for (auto row = rows.rbegin(); row != rows.rend(); ++row) text += *row + "\n";
  for (const std::string& line : legend_)
    text += (&line == legend_.data() ? "\n" : "") + line + "\n";
  return text;
}

std::string ProofTree::dot() const {
  using diagram::Cell, diagram::code, diagram::padding, diagram::pitch, diagram::prose,
      diagram::Rectangle, diagram::row_height, diagram::Words;
  constexpr double column_width = 9;  // A little more than a letter's, since signs may be wider.
  constexpr int level_height = 4 * pitch;
  const auto x_of = [](std::size_t column) {
    return static_cast<int>(static_cast<double>(column) * column_width);
  };
  std::vector<Placed> all;
  place(root_, 0, 0, all);
  diagram::Diagram picture;
  const auto add = [&](Words words, Rectangle at, Cell::Align align, bool has_line) {
    picture.boxes.push_back({.name = fmt::format("j{}", picture.boxes.size()),
                             .rows = {{{{.phrase = {std::move(words)},
                                         .align = align,
                                         .at = {0, 0, at.width, at.height}}},
                                       has_line}},
                             .outline = diagram::Box::Outline::none,
                             .at = at});
  };
  for (const auto& [shown, level, left, width] : all) {
    const int y = -static_cast<int>(level) * level_height;
    add(code(shown->words), {x_of(left), y, x_of(width) + 2 * padding, level_height},
        Cell::Align::centre, !shown->rule.empty());
    if (!shown->rule.empty())
      add(prose(shown->rule, dot::blue),
          {x_of(left + width) + 2 * padding, y - row_height / 2, x_of(shown->rule.size() + 2),
           row_height},
          Cell::Align::left, false);
  }
  for (int y = level_height; const std::string& line : legend_)
    add(code(line), {0, y += row_height, x_of(count_columns(line) + 2), row_height},
        Cell::Align::left, false);
  return diagram::positioned_graph(dot_of(picture, "", {}));
}

bool ProofTree::fits_in_tex() const {
  std::vector<Placed> all;
  place(root_, 0, 0, all);
  std::size_t levels = 0;
  for (const Placed& placed : all) levels = std::max(levels, placed.level + 1);
  return funarg::fits_in_tex(root_.width, 2 * levels + legend_.size());
}

std::string ProofTree::latex() const {
  std::vector<Placed> all;  // Each comes after its premises, as ebproof wants them.
  place(root_, 0, 0, all);
  std::string latex =
      "\\begin{tabular}{l}\n\\begin{prooftree}[template=\\inserttext, center=false]\n";
  for (const Placed& placed : all) {
    const Shown& shown = *placed.shown;
    latex += shown.rule.empty()
                 ? fmt::format("\\hypo{{{}}}\n", latex_of(shown.words))
                 : fmt::format("\\infer{{{}}}[\\scriptsize {}]{{{}}}\n", shown.premises.size(),
                               shown.rule, latex_of(shown.words));
  }
  latex += "\\end{prooftree}\\\\[2ex]\n";
  for (const std::string& line : legend_) latex += latex_of(line) + "\\\\\n";
  return latex_document("ebproof", latex + "\\end{tabular}\n");
}

}  // namespace funarg
