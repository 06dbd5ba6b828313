// Writes proof trees as text, DOT and LaTeX, alone or side by side.
#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "support/text.hpp"
#include "views/escape.hpp"
#include "views/frames/lettering.hpp"
#include "views/frames/positioned_dot.hpp"
#include "views/latex_document.hpp"
#include "views/trees/proof_tree.hpp"

namespace funarg {
namespace {

constexpr std::size_t between_trees = 6;

// The signs of a judgement are set as mathematics, and all else as code.
std::string latex_of(std::string_view words) {
  const std::initializer_list<std::pair<std::string_view, std::string_view>> signs{
      {"ρ", "\\rho"},    {"⊢", "\\vdash"},  {"⇓", "\\Downarrow"}, {"↦", "\\mapsto"},
      {"⟨", "\\langle"}, {"⟩", "\\rangle"}, {"∅", "\\emptyset"},  {"ℓ", "\\ell"},
      {"⋮", "\\vdots"},  {"⋯", "\\cdots"},  {"σ", "\\sigma"},     {"λ", "\\lambda"},
      {"≠", "\\neq"},    {"✗", "\\times"}};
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
  std::string text = title_.empty() ? "" : title_ + "\n\n";
  for (auto row = rows.rbegin(); row != rows.rend(); ++row) text += *row + "\n";
  for (const std::string& line : legend_)
    text += (&line == legend_.data() ? "\n" : "") + line + "\n";
  return text;
}

std::string ProofTree::text_beside(const ProofTree& right) const {
  const std::string ours = text();
  const std::string theirs = right.text();
  const std::vector<std::string_view> first = split_lines(ours);
  const std::vector<std::string_view> second = split_lines(theirs);
  std::size_t column = 0;
  for (const std::string_view line : first)
    column = std::max(column, count_columns(line) + between_trees);
  std::string both;
  for (std::size_t i = 0; i < std::max(first.size(), second.size()); ++i) {
    const std::string_view start = i < first.size() ? first[i] : "";
    both += start;
    if (i < second.size() && !second[i].empty())
      both.append(column - count_columns(start), ' ').append(second[i]);
    both += '\n';
  }
  return both;
}

std::string ProofTree::dot() const { return diagram::positioned_graph(dot_of(picture(), "", {})); }

std::string ProofTree::dot_beside(const ProofTree& right) const {
  const diagram::Diagram left = picture();
  int width = 0;
  for (const diagram::Box& box : left.boxes) width = std::max(width, box.at.right());
  return diagram::positioned_graph(
      dot_of(left, "left_", {}) +
      dot_of(right.picture(), "right_", {width + 2 * diagram::row_height, 0}));
}

diagram::Diagram ProofTree::picture() const {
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
    add(shown->is_marked ? bold(code(shown->words, dot::red)) : code(shown->words),
        {x_of(left), y, x_of(width) + 2 * padding, level_height}, Cell::Align::centre,
        !shown->rule.empty());
    if (!shown->rule.empty())
      add(prose(shown->rule, shown->is_marked ? dot::red : dot::blue),
          {x_of(left + width) + 2 * padding, y - row_height / 2,
           x_of(count_columns(shown->rule) + 2), row_height},
          Cell::Align::left, false);
  }
  int y = level_height;
  if (!title_.empty())
    add(bold(prose(title_)), {0, y += row_height, x_of(count_columns(title_) + 2), row_height},
        Cell::Align::left, false);
  for (const std::string& line : legend_)
    add(code(line), {0, y += row_height, diagram::width_of({code(line)}) + 2 * padding, row_height},
        Cell::Align::centre, false);
  return picture;
}

bool ProofTree::fits_in_tex() const {
  std::vector<Placed> all;
  place(root_, 0, 0, all);
  std::size_t levels = 0;
  for (const Placed& placed : all) levels = std::max(levels, placed.level + 1);
  return funarg::fits_in_tex(root_.width, 2 * levels + legend_.size());
}

std::string ProofTree::latex() const { return latex_document("ebproof", latex_table()); }

std::string ProofTree::latex_beside(const ProofTree& right) const {
  return latex_document("ebproof", latex_table() + "\\qquad\n" + right.latex_table());
}

std::string ProofTree::latex_table() const {
  std::vector<Placed> all;  // Each comes after its premises, as ebproof wants them.
  place(root_, 0, 0, all);
  std::string latex = "\\begin{tabular}{l}\n";
  if (!title_.empty()) latex += "\\textbf{" + latex_text(title_) + "}\\\\[1ex]\n";
  latex += "\\begin{prooftree}[template=\\inserttext, center=false]\n";
  for (const Placed& placed : all) {
    const Shown& shown = *placed.shown;
    const std::size_t sign = std::min(shown.rule.find(' '), shown.rule.size());
    const std::string rule = latex_text(shown.rule.substr(0, sign)) +
                             (sign < shown.rule.size() ? latex_of(shown.rule.substr(sign)) : "");
    latex +=
        shown.rule.empty()
            ? fmt::format("\\hypo{{{}}}\n", latex_of(shown.words))
            : fmt::format("\\infer{{{}}}[\\scriptsize {}]{{{}}}\n", shown.premises.size(), rule,
                          shown.is_marked ? "\\fbox{" + latex_of(shown.words) + "}"
                                          : latex_of(shown.words));
  }
  latex += "\\end{prooftree}\\\\[2ex]\n";
  for (const std::string& line : legend_) latex += latex_of(line) + "\\\\\n";
  return latex + "\\end{tabular}\n";
}

}  // namespace funarg
