#include "views/graphviz.hpp"

#include <fmt/format.h>

#include "support/process.hpp"
#include "support/text_edits.hpp"
#include "support/usage_error.hpp"

namespace funarg {

std::string picture_format(const std::filesystem::path& path) {
  const std::string ending = lower_case(path.extension().string());
  if (ending == ".dot" || ending == ".svg" || ending == ".png" || ending == ".pdf")
    return ending.substr(1);
  throw UsageError(fmt::format("cannot tell what kind of picture {} should be", path.string()),
                   "end the name in .dot, .svg, .png or .pdf");
}

std::string render(std::string_view dot, const std::string& format) {
  if (format == "dot") return std::string(dot);
  std::vector<std::string> command{"dot", "-T" + format};
  if (format == "png") command.emplace_back("-Gdpi=144");  // Sharp on a projector.
  const auto finished = run_process(command, dot);
  if (!finished) {
    throw UsageError(
        fmt::format("{} pictures need Graphviz, and its `dot` was not found", format),
        "install it (apt install graphviz, or brew install graphviz), or write a .dot file");
  }
  if (finished->status != 0 || finished->output.empty()) {
    throw UsageError(fmt::format("Graphviz failed with status {}: {}", finished->status,
                                 shorten(finished->errors, 400)));
  }
  std::string picture = finished->output;
  // Without this, librsvg drops the spaces at either end of a text, even those that do not break.
  const std::size_t root = format == "svg" ? picture.find(" xmlns=") : std::string::npos;
  if (root != std::string::npos) picture.insert(root, R"( xml:space="preserve")");
  return picture;
}

bool has_graphviz() { return run_process({"dot", "-V"}).has_value(); }

std::string render_to_fit(const std::string& graph) {
  std::string svg = render_inline({graph}).at(0);
  // Graphviz gives the width and the height first, and in points, which are larger than pixels.
  for (int size = 0; size < 2; ++size) svg.erase(svg.find("pt\""), 2);
  return svg.insert(std::string_view("<svg").size(), R"( style="max-width:100%;height:auto")");
}

std::vector<std::string> render_inline(const std::vector<std::string>& graphs) {
  // One run of Graphviz would keep the first graph's kind of layout for all.
  std::vector<std::string> pictures;
  for (const std::string& graph : graphs) {
    const std::string rendered = render(graph, "svg");
    const std::size_t begin = rendered.find("<svg");
    if (begin == std::string::npos) throw UsageError("Graphviz gave no picture");
    pictures.push_back(rendered.substr(begin, rendered.rfind('>') + 1 - begin));
  }
  return pictures;
}

}  // namespace funarg
