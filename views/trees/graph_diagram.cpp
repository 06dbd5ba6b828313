#include "views/trees/graph_diagram.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/none_of.hpp>

#include "support/advice.hpp"
#include "support/text.hpp"
#include "syntax/printing/printer.hpp"
#include "views/dot.hpp"

namespace funarg {
namespace {

constexpr std::size_t term_width = 44;
constexpr std::size_t readable_length = 200;

std::string lines_of(const std::string& text, std::string_view colour) {
  std::string label;
  for (const std::string_view line : split_lines(text))
    label += dot::code(line, colour) + R"(<BR ALIGN="LEFT"/>)";
  return label;
}

struct TermText {
  std::string store{};
  std::string term{};
  bool is_elided = false;
};

// If it `saves_room`, a store is written only where it first stands.
std::vector<TermText> texts_of(const ReductionGraph& graph, std::size_t length, bool saves_room) {
  const PrintOptions options{.width = term_width, .elide_beyond = length};
  std::vector<TermText> texts;
  std::set<std::string> stores;
  for (const ReductionGraph::State& state : graph.terms) {
    TermText& text = texts.emplace_back(TermText{.term = state.error});
    if (!state.program) continue;
    const std::size_t end = state.program->as<Block>()->statements.size();
    text = {print_statements(*state.program, 0, state.store_size, options),
            print_statements(*state.program, state.store_size, end, options),
            length != one_line && count_characters(print_program(*state.program)) > length};
    if (saves_room && !stores.insert(text.store).second) text.store.clear();
  }
  return texts;
}

// Graphviz puts each term in a row under all those that lead to it.
bool fits(const ReductionGraph& graph, const std::vector<TermText>& texts) {
  constexpr std::size_t lines_on_page = 72;
  constexpr std::size_t columns_on_page = 140;
  constexpr std::size_t lines_between = 3;
  constexpr std::size_t columns_between = 8;
  std::vector<std::size_t> rows(texts.size());
  for (std::size_t from = 0; from < texts.size(); ++from) {
    for (const ReductionGraph::Step& step : graph.steps) {
      if (step.from == from && step.to != from)
        rows[step.to] = std::max(rows[step.to], rows[from] + 1);
    }
  }
  std::map<std::size_t, std::pair<std::size_t, std::size_t>> sizes;  // Lines and columns.
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const std::string whole = texts[i].store + (texts[i].store.empty() ? "" : "\n") + texts[i].term;
    std::size_t width = 0;
    for (const std::string_view line : split_lines(whole))
      width = std::max(width, count_columns(line));
    auto& [lines, columns] = sizes[rows[i]];
    lines = std::max(lines, split_lines(whole).size() + lines_between);
    columns += width + columns_between;
  }
  std::size_t height = 0;
  for (const auto& [row, size] : sizes) {
    if (size.second > columns_on_page) return false;
    height += size.first;
  }
  return height <= lines_on_page;
}

std::vector<TermText> texts_for_page(const ReductionGraph& graph) {
  std::vector<TermText> texts = texts_of(graph, readable_length, !graph.is_whole());
  for (const std::size_t length : {readable_length, readable_length * 2 / 3}) {
    if (!fits(graph, texts)) texts = texts_of(graph, length, true);
  }
  return texts;
}

std::string step_name(const ReductionGraph::Step& step) {
  if (step.count > 1) return count_of(step.count, "step");
  return step.rule ? rule_label(*step.rule, step.user_rule) : "fails";
}

std::string step_look(const ReductionGraph::Step& step, bool goes_everywhere) {
  const std::string rule = " " + step_name(step) + " ";
  const auto look = [&](const std::string& line, const char* order, std::string_view colour) {
    return fmt::format("{}, label=<{}{}>", line, dot::small(rule, dot::ink),
                       dot::bold(dot::small(order, colour)));
  };
  if (step.is_strict && step.is_lazy)
    return look(fmt::format(R"(penwidth=2.5, color="{}:{}")", dot::blue, dot::orange), "both ",
                dot::ink);
  if (step.is_strict)
    return look(fmt::format(R"(penwidth=3, color="{}")", dot::blue),
                goes_everywhere ? "innermost " : "strict ", dot::blue);
  if (step.is_lazy)
    return look(fmt::format(R"(penwidth=3, style=dashed, color="{}")", dot::orange),
                goes_everywhere ? "outermost " : "lazy ", dot::orange);
  return fmt::format(R"(color="{}", label=<{}>)", dot::grey, dot::small(rule));
}

std::string normal_forms_label(const ReductionGraph& graph) {
  const auto count = ranges::count_if(graph.terms, &ReductionGraph::State::is_value);
  if (count > 1)
    return dot::heading(fmt::format("✗ {} normal forms: the rules are not confluent", count),
                        dot::red);
  return dot::heading(fmt::format("{} normal form{}", count == 0 ? "No" : "One",
                                  graph.is_whole() ? "" : " so far"));
}

}  // namespace

std::string graph_summary(const ReductionGraph& graph) {
  std::string text = fmt::format("A graph of {} and {}.\n", count_of(graph.terms.size(), "term"),
                                 count_of(graph.steps.size(), "step"));
  for (const ReductionGraph::State& state : graph.terms) {
    if (state.is_value)
      text += "A path ends in " + print_program(*state.program, {.elide_beyond = readable_length}) +
              "\n";
  }
  for (std::size_t i = 0; i < graph.terms.size(); ++i) {
    const ReductionGraph::State& state = graph.terms[i];
    text +=
        fmt::format("\nterm {}: {}\n", i + 1,
                    state.program ? print_program(*state.program, {.elide_beyond = readable_length})
                                  : state.error);
    for (const ReductionGraph::Step& step : graph.steps) {
      if (step.from == i) text += fmt::format("  {} → term {}\n", step_name(step), step.to + 1);
    }
    if (state.goes_on) text += "  some of its steps are left out\n";
  }
  return text;
}

bool fits_a_page(const ReductionGraph& graph) { return fits(graph, texts_for_page(graph)); }

std::string graph_diagram(const ReductionGraph& graph, bool elides) {
  std::string body;
  bool is_elided = false;
  const std::vector<TermText> texts =
      elides ? texts_for_page(graph) : texts_of(graph, one_line, false);
  for (std::size_t i = 0; const ReductionGraph::State& state : graph.terms) {
    std::string label = dot::bold(dot::code(state.error, dot::red));
    std::string_view fill = state.is_value ? dot::pale_blue : "white";
    if (state.program) {
      label = lines_of(texts[i].store, dot::grey) + lines_of(texts[i].term, dot::ink);
      is_elided = is_elided || texts[i].is_elided;
    } else {
      fill = dot::pale_red;
    }
    body += fmt::format(
        "  t{} [shape=box, style=\"rounded,filled\", fillcolor=\"{}\", peripheries={}, "
        "label=<{}>];\n",
        i, fill, state.is_value ? 2 : 1, label);
    is_elided = is_elided || state.goes_on;
    const auto skips = [&](const ReductionGraph::Step& step) {
      return step.from == i && step.count > 1;
    };
    if (state.goes_on && ranges::none_of(graph.steps, skips)) {
      body +=
          fmt::format("  more{0} [shape=plain, label=<{1}>];\n  t{0} -> more{0} [style=dotted];\n",
                      i, dot::code("…"));
    }
    ++i;
  }
  for (const ReductionGraph::Step& step : graph.steps)
    body += fmt::format("  t{} -> t{} [{}];\n", step.from, step.to,
                        step_look(step, graph.has_user_rules || graph.is_of_lambda_calculus));
  std::string label = graph.has_user_rules ? normal_forms_label(graph) : "";
  if (is_elided)
    label += (label.empty() ? "" : "<BR/>") + dot::prose("A large graph: parts are elided as …" +
                                                         advice("; --full shows more") + ".");
  return dot::graph("nodesep=0.35, ranksep=0.3" + (label.empty() ? "" : ", label=<" + label + ">"),
                    body);
}

}  // namespace funarg
