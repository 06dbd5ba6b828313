#include "toolkit/show/slides.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/transform.hpp>

#include "support/advice.hpp"
#include "toolkit/show/film.hpp"
#include "toolkit/show/pictures.hpp"
#include "toolkit/show/trace_deck.hpp"
#include "views/escape.hpp"
#include "views/frames/svg.hpp"
#include "views/html_fragments.hpp"
#include "views/traces/term_markup.hpp"
#include "views/traces/trace_export.hpp"
#include "views/walk_view.hpp"

namespace funarg {
namespace {

// Makes the slides of a strategy or of the machine.
class WalkDeck {
 public:
  WalkDeck(Deck& deck, const Lane& lane, const Script& script, const WalkOptions& options,
           Diagrams form)
      : slides_(deck.slides), lane_(lane), script_(script), options_(options), form_(form) {}

  // `late` are observable steps that get a slide even if they come after the last step that is
  // shown.
  Outcome add_all(const std::set<std::size_t>& late) {
    if (options_.first_step > 1) observable_ = observable_before(options_.first_step);
    Outcome outcome =
        film(lane_, script_, options_,
             {[&](Reel reel) { add_pictures(std::move(reel)); },
              [&](const WalkLine& line, bool is_shown) { add_slide(line, is_shown); }});
    for (const std::size_t index : late) {
      // Past its own wrong step, a run can no longer be lined up with the others.
      const bool is_astray = lane_.wrong_step && index > lane_.wrong_step->index;
      if (outcome.reached_limit() && index >= observable_ && !is_astray) add_late(index);
    }
    return outcome;
  }

 private:
  [[nodiscard]] std::size_t observable_before(std::size_t step) const {
    const std::vector<std::size_t>& steps = lane_.outline(script_.program, options_).observable;
    return static_cast<std::size_t>(std::lower_bound(steps.begin(), steps.end(), step) -
                                    steps.begin());
  }

  void add_slide(const WalkLine& line, bool is_shown) {
    Slide& slide = slides_.emplace_back(
        Slide{line.number, line.own_span(), fmt::format("{} {}", line.verb(), detail_of(line))});
    slide.output = line.output;
    slide.is_observable = line.is_observable;
    slide.observable_before = line.is_observable ? observable_++ : observable_;
    slide.nesting = line.nesting;
    slide.is_hidden = !is_shown;
  }

  void add_pictures(Reel reel) {
    for (std::size_t i = 0; i < reel.panels.size(); ++i) {
      while (slides_[next_to_draw_].is_hidden) ++next_to_draw_;
      Slide& slide = slides_[next_to_draw_++];
      const Panel& panel = reel.panels[i];
      slide.fault = panel.fault;
      slide.caption = panel.caption;
      slide.binder = binder_in(panel);
      if (!lane_.engine().shows_frames) {
        slide.html =
            "<p>This strategy " + prose_html(why_without_diagrams(lane_.engine())) + ".</p>";
      } else if (form_ == Diagrams::svg) {
        slide.html = svg_of(reel.diagrams[i]);
        slide.text = frames_text(panel.snapshot, {});
      } else if (form_ == Diagrams::dot) {
        slide.dot = env_diagram({Panel()}, {}, {&reel.diagrams[i], 1});
      } else {
        slide.html = preformatted_html(frames_text(panel.snapshot, {}));
      }
    }
  }

  void add_late(std::size_t index) {
    const std::optional<std::size_t> step =
        number_of_observable(lane_, index, script_.program, options_);
    if (!step) return;
    const std::size_t skipped = *step - 1 - (slides_.empty() ? 0 : slides_.back().number);
    Reel reel = still(lane_, script_, options_, *step);
    observable_ = index;
    add_slide(reel.lines.at(0), true);
    add_pictures(std::move(reel));
    if (skipped > 0)
      slides_.back().caption += fmt::format(" (after {} not shown)", count_of(skipped, "step"));
  }

  std::vector<Slide>& slides_;
  const Lane& lane_;
  const Script& script_;
  const WalkOptions& options_;
  Diagrams form_;
  std::size_t observable_ = 0;
  std::size_t next_to_draw_ = 0;
};

// A faulty engine may fail before the line that another comes to, and is then shown from the start.
std::vector<WalkOptions> options_for_each(const std::vector<const Engine*>& engines,
                                          const Script& script, const WalkOptions& options) {
  std::vector<WalkOptions> all;
  std::size_t arriving = engines.size();
  for (const Engine* engine : engines) {
    try {
      all.push_back(starting_at_line(*engine, script, options));
    } catch (const UsageError&) {
      if (--arriving == 0) throw;
      all.push_back(options);
      all.back().shown.from_line.reset();
    }
  }
  return all;
}

std::string result_in_words(const Outcome& outcome) {
  return outcome.error ? fmt::format("{}: {}", summary(outcome), outcome.error->message)
                       : "the value is " + summary(outcome);
}

// `shown` is the outcome of the run as far as it has slides.
std::string deck_ending(const Lane& lane, const Outcome& shown) {
  const Comparison::Row& row = lane.row;
  const bool goes_on = shown.ran_out() && !row.result.outcome.ran_out();
  std::string text = goes_on ? "the run goes on beyond the slides" +
                                   advice(", and --max-steps shows more") + "; in the end " +
                                   result_in_words(row.result.outcome)
                             : result_in_words(shown);
  text += fmt::format(" ({} {})", sign_of(row.verdict), spelling(row.verdict));
  const bool has_been_said = row.explanation.divergence || row.result.outcome.ran_out();
  return has_been_said || row.why.empty() ? text : text + ". " + row.why;
}

}  // namespace

std::vector<Deck> make_decks(const std::vector<const Engine*>& engines, const Script& script,
                             const WalkOptions& options, Diagrams diagrams, const Folding& folding,
                             bool has_other_views) {
  const InDialect in_dialect(script.program.dialect);
  const std::vector<WalkOptions> own_options = options_for_each(engines, script, options);
  const std::vector<Lane> lanes = judge_lanes(engines, script, options);
  const auto wrong_indices =
      lanes | ranges::views::filter([](const Lane& lane) { return lane.wrong_step.has_value(); }) |
      ranges::views::transform([](const Lane& lane) { return lane.wrong_step->index; }) |
      ranges::to<std::set>();
  std::vector<Deck> decks;
  for (const Lane& lane : lanes) {
    const Engine& engine = lane.engine();
    const WalkOptions& how = own_options[decks.size()];
    Deck& deck = decks.emplace_back(Deck{.engine = engine.name, .verdict = lane.row.verdict});
    const Outcome outcome =
        engine.is_rewriter()
            ? add_rewriting(deck, *engine.order, script, how, folding, has_other_views)
            : WalkDeck(deck, lane, script, how, diagrams).add_all(wrong_indices);
    deck.ending = deck_ending(lane, outcome);
    if (outcome.reached_limit()) deck.limit = outcome.error;
    if (deck.slides.empty()) {
      deck.slides.push_back({0, outcome.error->span.value(), "nothing runs"});
    } else if (ranges::all_of(deck.slides, &Slide::is_hidden)) {
      deck.slides.push_back(
          {deck.slides.back().number, {}, "none of its steps is among those chosen"});
    }
  }
  return decks;
}

Deck deck_of(std::string order, const std::vector<TraceLine>& lines, std::string ending,
             bool elides) {
  Deck deck{.engine = std::move(order), .ending = std::move(ending)};
  std::string previous;
  for (const TraceLine& line : lines) {
    const std::string term = trace_line_html(line, elides);
    const std::string rule = line.rule ? rule_name(line) : "";
    deck.slides.push_back(
        {.number = deck.slides.size(),
         .caption = line.rule ? rule + ": " + line.user_rule.text : "the term",
         .html = step_html(previous, line.rule, term, rule),
         .rule = rule,
         .term = term_markup(line, line.rule ? SlideShape::step : SlideShape::start, elides)});
    previous = term;
  }
  if (lines.empty()) deck.slides.push_back({.caption = "nothing can be shown"});
  return deck;
}

}  // namespace funarg
