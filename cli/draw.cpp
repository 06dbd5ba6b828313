// `draw` and `slides`.
#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/input.hpp"
#include "cli/rules.hpp"
#include "rewriting/every_order.hpp"
#include "rewriting/first_order/reducts.hpp"
#include "support/files.hpp"
#include "toolkit/json.hpp"
#include "toolkit/pictures.hpp"
#include "toolkit/side_by_side.hpp"
#include "toolkit/slides.hpp"
#include "views/graph_diagram.hpp"
#include "views/graphviz.hpp"
#include "views/match_diagram.hpp"

namespace funarg {
namespace {

// An option that would be ignored is more likely a mistake.
void check_options(const Options& options) {
  const auto allow = [&](bool is_given, const char* option,
                         std::initializer_list<std::string_view> diagrams) {
    if (is_given && std::ranges::count(diagrams, options.diagram) == 0) {
      throw UsageError(fmt::format("`draw {}` does not take {}", options.diagram, option));
    }
  };
  allow(options.all, "--all", {"env"});
  allow(options.step.has_value(), "--step", {"env", "ast"});
  allow(options.bindings, "--bindings", {"ast"});
  allow(options.unreachable, "--unreachable", {"env", "compare"});
  allow(!options.engines.empty(), "an engine or an order", {"env", "compare", "ast"});
  if (options.all && (options.step || !options.output)) {
    throw UsageError("--all writes a numbered file for every step, so it needs -o and no --step");
  }
}

Drawing draw_ast(const Options& options, const Script& script) {
  const AstDiagramOptions look{.bindings = options.bindings, .elides = !options.full};
  const Engine& engine = chosen_engine(options, specifying_engine());
  if (!engine.order)
    throw UsageError("`draw ast` shows steps of rewriting",
                     "choose --order strict, lazy or normal");
  if (!options.step) return {{ast_diagram(*script.program.body, look)}};
  return draw_traced_ast(script.program, *engine.order, chosen_limits(options, steps_for_showing),
                         *options.step, look);
}

Drawing draw_graph(const Options& options,
                   const std::function<ReductionGraph(std::size_t most_terms)>& explore) {
  constexpr std::size_t readable_terms = 60;
  const std::size_t most_terms = options.limits.max_steps.value_or(steps_for_showing) + 1;
  const bool is_bound_by_steps = options.full || most_terms <= readable_terms;
  const ReductionGraph graph = explore(is_bound_by_steps ? most_terms : readable_terms);
  Drawing drawing{{graph_diagram(graph, !options.full)}};
  if (is_bound_by_steps && std::ranges::any_of(graph.terms, &ReductionGraph::State::goes_on)) {
    drawing.limit = Error(ErrorKind::limit,
                          "the graph goes on beyond the picture; --max-steps raises the limit");
  }
  return drawing;
}

Drawing draw_side_by_side(const Options& options, const Script& script) {
  const WalkOptions how = chosen_walk_options(options);
  if (options.engines.empty())
    return draw_comparison(fault_and_remedy(script, how.limits), script, how);
  const std::vector<const Engine*> engines = chosen_engines(options);
  if (engines.size() < 2)
    throw UsageError("`draw compare` takes two strategies or more", "write --engine flat,uplink");
  for (const Engine* engine : engines) require_diagrams(*engine);
  return draw_comparison(engines, script, how);
}

Drawing draw(const Options& options, const Script& script) {
  if (options.diagram == "ast") return draw_ast(options, script);
  if (options.diagram == "graph") {
    return draw_graph(options, [&](std::size_t most_terms) {
      return reduce_in_every_order(script.program, options.limits, most_terms);
    });
  }
  if (options.diagram == "match") return {{match_diagram(script, !options.full)}};
  if (options.diagram == "compare") return draw_side_by_side(options, script);
  const Engine& engine = chosen_strategy(options);
  require_diagrams(engine);
  const WalkOptions how = chosen_walk_options(options);
  return options.all ? draw_each_environment(engine, script, how)
                     : draw_environment(engine, script, how, options.step);
}

// env.svg becomes env-001.svg, which sorts in the order of the steps.
std::string numbered(std::filesystem::path path, std::size_t step, std::size_t last) {
  const std::size_t digits = std::max<std::size_t>(std::to_string(last).size(), 3);
  return path.replace_filename(
      fmt::format("{}-{:0{}}{}", path.stem().string(), step, digits, path.extension().string()));
}

void refuse_to_overwrite_program(const Options& options) {
  std::error_code missing;
  if (options.output && !options.files.empty() &&
      std::filesystem::equivalent(options.files[0], *options.output, missing)) {
    throw UsageError(
        fmt::format("{} is the program itself, and will not be overwritten", *options.output));
  }
}

Exit announce(const Options& options, const Source& source, const Drawing& drawing,
              const std::vector<std::string>& files) {
  if (drawing.limit) report({diagnose(*drawing.limit)}, source);
  const std::string dot = options.output ? "" : drawing.pictures.at(0);
  write_out(options.json ? json::drawing(dot, files, drawing.limit, source) : dot);
  return drawing.limit ? status_of(*drawing.limit) : Exit::done;
}

// All are rendered before any is written, so that a failure changes no file.
Exit deliver(const Options& options, const Source& source, const Drawing& drawing,
             const std::string& format) {
  std::vector<std::string> rendered;
  rendered.reserve(drawing.pictures.size());
  for (const std::string& dot : drawing.pictures) rendered.push_back(render(dot, format));
  std::vector<std::string> files;
  for (std::size_t i = 0; options.output && i < rendered.size(); ++i) {
    files.push_back(options.all ? numbered(*options.output, i + 1, rendered.size())
                                : *options.output);
    write_file(files.back(), rendered[i]);
  }
  return announce(options, source, drawing, files);
}

}  // namespace

Exit draw_command(const Options& options) {
  check_options(options);
  refuse_to_overwrite_program(options);
  const std::string format = options.output ? picture_format(*options.output) : "dot";
  const bool has_term = options.files.size() + (options.text ? 1 : 0) == 2;
  if (options.diagram == "graph" && (names_rules(options) || has_term)) {
    return with_rules(
        options, true,
        [&](const trs::RuleSystem& system, const trs::Tree& term, const Source& rules) {
          const auto explore = [&](std::size_t most_terms) {
            return trs::reduction_graph(system, term, chosen_limits(options, steps_for_comparing),
                                        most_terms);
          };
          return deliver(options, rules, draw_graph(options, explore), format);
        });
  }
  return with_program(options, nullptr, [&](const Script& script) {
    return deliver(options, script.source, draw(options, script), format);
  });
}

Exit slides_command(const Options& options) {
  const std::vector<const Engine*> engines = chosen_engines(options);
  if (!options.output) throw UsageError("`slides` needs a file to write", "add -o slides.html");
  refuse_to_overwrite_program(options);
  return with_program(options, nullptr, [&](const Script& script) {
    const bool draws = has_graphviz();
    if (!draws)
      write_err("funarg: the slides show frames as text; install Graphviz for diagrams\n");
    const std::vector<Deck> decks =
        make_decks(engines, script, chosen_walk_options(options), draws);
    write_file(*options.output, slides_page(script.source, decks));
    // As in `compare`, one engine that runs on is part of the story, and its last slide says so.
    const bool all_cut_short =
        std::ranges::all_of(decks, [](const Deck& deck) { return deck.limit.has_value(); });
    return announce(options, script.source, {{}, all_cut_short ? decks[0].limit : std::nullopt},
                    {*options.output});
  });
}

}  // namespace funarg
