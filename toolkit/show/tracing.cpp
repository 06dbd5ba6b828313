#include "toolkit/show/tracing.hpp"

#include <limits>

#include "rewriting/names/named_trace.hpp"

namespace funarg {
namespace {

std::size_t most_parts(const TraceOptions& options) {
  constexpr std::size_t more_in_json = 20;
  if (!options.elides) return std::numeric_limits<std::size_t>::max();
  return NamedDisplay::Options().most_parts * (options.is_for_json ? more_in_json : 1);
}

}  // namespace

Outcome trace_for(const std::vector<TraceViewer>& viewers, const Script& script,
                  const TraceOptions& options, const Output& output) {
  const Folding& first = viewers.at(0).folding;
  const bool keeps_names = first.keeps_names && options.order != Order::normal;
  std::vector<TraceFolder> folders;
  for (const TraceViewer& viewer : viewers) {
    Folding folding = viewer.folding;
    folding.keeps_names = keeps_names;
    folders.emplace_back(std::move(folding), script.program);
  }
  const TraceSink show = [&](const TraceLine& line) {
    for (std::size_t i = 0; i < viewers.size(); ++i) {
      if (viewers[i].each) viewers[i].each(line);
      if (const auto folded = folders[i].fold(line)) viewers[i].shown(*folded);
    }
  };
  Outcome outcome = keeps_names
                        ? rewrite_keeping_names(script, options.order, options.limits, output, show,
                                                {first.hides_library, most_parts(options)})
                        : rewrite(script.program, options.order, options.limits, output, {show},
                                  options.takes_eta);
  for (std::size_t i = 0; i < viewers.size(); ++i) {
    if (const auto last = folders[i].last()) viewers[i].shown(*last);
  }
  return outcome;
}

}  // namespace funarg
