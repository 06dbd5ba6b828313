#include "toolkit/show/film.hpp"

#include <utility>

#include "toolkit/show/pictures.hpp"
#include "views/frames/draw_run.hpp"

namespace funarg {
namespace {

std::size_t cells_in(const Snapshot& snapshot) {
  std::size_t cells = snapshot.code.size() + snapshot.calls.size();
  for (const Snapshot::Frame& frame : snapshot.frames) cells += 1 + frame.bindings.size();
  for (const Snapshot::Thing& thing : snapshot.things) cells += 1 + thing.items.size();
  return cells;
}

void add_to(Reel& reel, const Lane& lane, const Moment& moment, const Source& source) {
  reel.lines.push_back(moment.line);
  // Alone, a step gets a verdict only where that has to be explained.
  const bool is_wrong_step = lane.wrong_step && lane.wrong_step->step == moment.line.number;
  reel.panels.push_back(is_wrong_step ? judged_panel(lane, moment, source)
                                      : panel_of(lane.engine(), moment, source, std::nullopt));
}

}  // namespace

WalkOptions for_pictures(WalkOptions options, const Lane& lane) {
  options.is_for_pictures = true;
  const std::optional<Divergence>& wrong = lane.wrong_step;
  if (wrong && (wrong->meant.binder_span.in_library() || wrong->found.binder_span.in_library()))
    options.exposed_steps.push_back(wrong->step);
  return options;
}

Outcome film(const Lane& lane, const Script& script, const WalkOptions& options,
             const FilmListeners& listeners) {
  constexpr std::size_t most_cells = 200'000;
  StepFilter filter = options.shown;
  Reel reel;
  std::size_t cells = 0;
  diagram::FrameNumbers numbers;
  const auto finish_reel = [&] {
    reel.diagrams = diagram::illustrate(reel.panels, options.look, numbers);
    listeners.on_reel(std::exchange(reel, {}));
    cells = 0;
  };
  const auto add = [&](const WalkLine& line, const std::function<Snapshot()>& snapshot) {
    const bool is_urgent = line.failed || (lane.wrong_step && lane.wrong_step->step == line.number);
    const bool is_shown = filter.lets_through(line.nesting, line.span, is_urgent, script.source) ||
                          line.number == listeners.wanted_step;
    if (listeners.on_step) listeners.on_step(line, is_shown);
    if (!is_shown) return;
    add_to(reel, lane, {line, lane.engine().shows_frames ? snapshot() : Snapshot{}}, script.source);
    cells += cells_in(reel.panels.back().snapshot);
    if (cells > most_cells) finish_reel();
  };
  Outcome outcome = walk(lane.engine(), script, for_pictures(options, lane), add)->outcome;
  finish_reel();
  return outcome;
}

Reel still(const Lane& lane, const Script& script, const WalkOptions& options, std::size_t step) {
  Reel reel;
  add_to(reel, lane, moment_at(lane.engine(), script, for_pictures(options, lane), step),
         script.source);
  reel.diagrams = {diagram::illustrate(reel.panels[0], options.look)};
  return reel;
}

}  // namespace funarg
