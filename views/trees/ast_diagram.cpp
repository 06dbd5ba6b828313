#include "views/trees/ast_diagram.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "support/text.hpp"
#include "views/dot.hpp"
#include "views/escape.hpp"
#include "views/latex_document.hpp"

namespace funarg {
namespace {

using Vertex = AstOutline::Vertex;

// Each name that it binds is a cell of its own, for arrows to point at.
std::string dot_label(const Vertex& vertex) {
  if (vertex.is_gap) return dot::code(vertex.head);
  std::string cells = fmt::format(
      "<TD>{}</TD>", vertex.is_leaf ? dot::code(vertex.head) : dot::bold(dot::code(vertex.head)));
  for (const Variable& binder : vertex.binders)
    cells += fmt::format(R"(<TD PORT="b{}" BGCOLOR="{}">{}</TD>)", binder.binder, dot::pale_blue,
                         dot::code(binder.name.text()));
  if (vertex.is_redex) cells += fmt::format("<TD>{}</TD>", dot::small("redex", dot::orange));
  const std::string_view fill = vertex.is_in_redex ? dot::pale_orange
                                : vertex.is_leaf   ? "white"
                                                   : dot::pale_grey;
  return fmt::format(
      R"(<TABLE STYLE="{}" BGCOLOR="{}" COLOR="{}" BORDER="{}" CELLBORDER="0" CELLSPACING="3" CELLPADDING="3"><TR>{}</TR></TABLE>)",
      vertex.is_literal ? "solid" : "rounded", fill, vertex.is_in_redex ? dot::orange : dot::ink,
      vertex.is_in_redex ? 3 : 1, cells);
}

// The vertex that binds each name.
std::map<BinderId, std::size_t> places_of_binders(const AstOutline& outline) {
  std::map<BinderId, std::size_t> places;
  for (std::size_t i = 0; i < outline.vertices.size(); ++i) {
    for (const Variable& binder : outline.vertices[i].binders) {
      if (binder.is_bound()) places[binder.binder] = i;
    }
  }
  return places;
}

std::string words_of(const Vertex& vertex) {
  std::string words = vertex.head;
  for (const Variable& binder : vertex.binders) words += " " + binder.name.text();
  return words;
}

void write_forest(const AstOutline& outline, const AstOutline::Edge& edge, std::size_t depth,
                  std::string& latex) {
  check_stack();
  constexpr std::size_t deepest_indent = 30;
  const Vertex& vertex = outline.vertices[edge.to];
  const std::string role =
      edge.role.empty()
          ? ""
          : fmt::format(
                ", edge label={{node[midway, fill=white, inner sep=1pt, font=\\scriptsize]{{{}}}}}",
                latex_text(edge.role));
  latex += fmt::format("\n{:{}}[{{\\texttt{{{}}}}}, name=n{}{}{}", "",
                       2 * std::min(depth, deepest_indent), latex_text(words_of(vertex)), edge.to,
                       vertex.is_in_redex ? ", draw, thick, fill=orange!20" : "", role);
  for (const AstOutline::Edge& down : vertex.edges) write_forest(outline, down, depth + 1, latex);
  latex += "]";
}

// In characters. The tree is at least as wide as its widest level.
void add_widths(const AstOutline& outline, std::size_t index, std::size_t level,
                std::vector<std::size_t>& widths) {
  check_stack();
  constexpr std::size_t between_neighbours = 2;
  widths.resize(std::max(widths.size(), level + 1));
  widths[level] += count_columns(words_of(outline.vertices[index])) + between_neighbours;
  for (const AstOutline::Edge& edge : outline.vertices[index].edges)
    add_widths(outline, edge.to, level + 1, widths);
}

void write_text(const AstOutline& outline, const AstOutline::Edge& edge, const std::string& margin,
                std::string& text) {
  check_stack();
  const Vertex& vertex = outline.vertices[edge.to];
  text += escape_controls(fmt::format("{}{}{}", edge.role.empty() ? "" : edge.role + ": ",
                                      words_of(vertex), vertex.is_redex ? "  ← redex" : "")) +
          "\n";
  for (const AstOutline::Edge& down : vertex.edges) {
    const bool is_last = &down == &vertex.edges.back();
    text += margin + (is_last ? "└─ " : "├─ ");
    write_text(outline, down, margin + (is_last ? "   " : "│  "), text);
  }
}

}  // namespace

std::string ast_diagram(const Node& program, const AstDiagramOptions& options) {
  const AstOutline outline = outline_of(program, options);
  const std::map<BinderId, std::size_t> places = places_of_binders(outline);
  std::string body;
  std::string arrows;
  for (std::size_t i = 0; i < outline.vertices.size(); ++i) {
    const Vertex& vertex = outline.vertices[i];
    body += fmt::format("  n{} [shape=plain, label=<{}>];\n", i, dot_label(vertex));
    for (const auto& [to, role, is_to_thunk] : vertex.edges) {
      body += fmt::format(
          "  n{} -> n{} [{}{}];\n", i, to,
          is_to_thunk ? fmt::format(R"(penwidth=2, color="{}")", dot::blue) : "arrowhead=none",
          role.empty() ? "" : fmt::format(", label=<{}>", dot::small(" " + role + " ")));
    }
    if (!options.bindings || !vertex.binder_used) continue;
    if (*vertex.binder_used == no_binder) {
      arrows += fmt::format("  n{} [xlabel=<{}>];\n", i, dot::small("unbound", dot::red));
    } else if (const auto place = places.find(*vertex.binder_used); place != places.end()) {
      arrows += fmt::format(
          "  n{} -> n{}:b{} [constraint=false, style=dashed, penwidth=1.5, color=\"{}\"];\n", i,
          place->second, place->first, dot::blue);
    }
  }
  const std::string label = outline.caption.empty()
                                ? ""
                                : fmt::format(", label=<{}>", dot::paragraph(outline.caption, 80));
  return dot::graph("ordering=out, nodesep=0.25, ranksep=0.4" + label, body + arrows);
}

bool ast_fits_in_tex(const Node& program, AstDiagramOptions options) {
  constexpr std::size_t rows_in_a_level = 2;
  options.thunks = 0;
  std::vector<std::size_t> widths;
  add_widths(outline_of(program, options), 0, 0, widths);
  return fits_in_tex(*std::max_element(widths.begin(), widths.end()),
                     rows_in_a_level * widths.size());
}

std::string ast_latex(const Node& program, AstDiagramOptions options) {
  options.thunks = 0;
  const AstOutline outline = outline_of(program, options);
  std::string latex = "\\begin{forest}\nfor tree={inner sep=2pt, s sep=8pt}";
  write_forest(outline, {0, ""}, 0, latex);
  const std::map<BinderId, std::size_t> places = places_of_binders(outline);
  for (std::size_t i = 0; options.bindings && i < outline.vertices.size(); ++i) {
    if (const auto place = places.find(outline.vertices[i].binder_used.value_or(no_binder));
        place != places.end())
      latex += fmt::format("\n\\draw[->, dashed, blue] (n{}) to[bend right=25] (n{});", i,
                           place->second);
  }
  return latex_document("forest", latex + "\n\\end{forest}\n");
}

std::string ast_text(const Node& program, AstDiagramOptions options) {
  options.thunks = 0;
  const AstOutline outline = outline_of(program, options);
  std::string text;
  write_text(outline, {0, ""}, "", text);
  return text +
         (outline.caption.empty()
              ? ""
              : "\n" + outline.caption.substr(outline.caption.starts_with(' ') ? 1 : 0) + "\n");
}

}  // namespace funarg
