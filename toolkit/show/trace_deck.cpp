#include "toolkit/show/trace_deck.hpp"

#include <cctype>
#include <deque>
#include <utility>

#include <fmt/format.h>

#include "support/text.hpp"
#include "syntax/printing/printer.hpp"
#include "views/traces/captions.hpp"
#include "views/traces/term_markup.hpp"
#include "views/traces/trace_export.hpp"

namespace funarg {
namespace {

// Makes the slides of a trace that is folded in one way. Each line has one, which is hidden if the
// line is folded away.
class TraceDeck {
 public:
  TraceDeck(const Folding& folding, Order order, const Script& script, const WalkOptions& options)
      : folding_(folding),
        filter_{.from_line = options.shown.from_line},
        script_(script),
        is_strict_(order == Order::strict),
        elides_(options.elides) {}

  TraceViewer viewer() {
    return {folding_, [this](const TraceLine& line) { show(line); },
            [this](const TraceLine& line) { add(line); }};
  }
  std::vector<Slide> finish() && { return std::move(slides_); }

 private:
  void add(const TraceLine& line) {
    before_ = std::exchange(latest_, line);
    Slide& slide = slides_.emplace_back(
        Slide{.number = slides_.size(), .span = place_of(line), .output = output_of(line)});
    slide.nesting = line.nesting;
    slide.is_hidden = true;
    has_begun_ =
        filter_.lets_through(line.nesting, redex_span(line).empty() ? slide.span : redex_span(line),
                             true, script_.source);
  }

  // With names kept, that is what the step has used. Otherwise it is where the next one happens.
  [[nodiscard]] Span place_of(const TraceLine& line) const {
    if (!line.kept) return redex_span(line);
    const TraceLine* from = folding_.is_brief ? &line : line.rule ? &before_.value() : nullptr;
    if (!from || !from->redex) return line.kept->statement;
    return from->kept->definition.empty() ? redex_span(*from) : from->kept->definition;
  }

  void show(const TraceLine& line) {
    Slide& slide = slides_.back();
    slide.is_hidden = !has_begun_;
    const bool is_start = previous_.empty() || !line.rule;
    const bool is_step = !is_start && !folding_.is_brief;
    slide.rule = is_step ? rule_name(line) : "";
    slide.caption = caption(line, is_start);
    slide.term = term_markup(line,
                             is_start  ? SlideShape::start
                             : is_step ? SlideShape::step
                                       : SlideShape::board,
                             elides_);
    if (line.kept && is_start) slide.heading = heading_of(line.kept->statement);
    if (folding_.is_brief) slide.callee = callee_of(*latest_);
    if (is_step && line.label.empty() && shown_number_ + 1 == slide.number) add_question(slide);
    shown_number_ = slide.number;

    TraceLine alone = line;
    if (alone.kept) alone.kept->definitions.clear();
    const std::string term = trace_line_html(alone, elides_);
    // A blackboard keeps its earlier lines.
    slide.html = folding_.is_brief
                     ? blackboard_html(board_, term)
                     : step_html(previous_, is_step ? line.rule : std::nullopt, term, line.label);
    previous_ = term;
  }

  void add_question(Slide& slide) const {
    constexpr std::size_t longest_answer = 600;
    if (slide.nesting.turn == Nesting::Turn::call) slide.callee = callee_of(*before_);
    slide.why = why_it_is_next(*before_, is_strict_);
    const InDialect in_dialect(latest_->dialect);
    const Node* result = replacement_in(*before_, *latest_);
    const std::string text = result ? print_term(*result) : "";
    // Nobody could type what is left out.
    if (text.size() <= longest_answer && text.find("…") == std::string::npos) slide.becomes = text;
  }

  [[nodiscard]] std::string caption(const TraceLine& line, bool is_start) const {
    std::string text = is_start            ? opening(line)
                       : folding_.is_brief ? ""
                       : !line.label.empty()
                           ? fmt::format("The steps inside `{}` are taken as one.", line.label)
                           : caption_of_step(*before_, *latest_);
    std::vector<std::string> remarks = remarks_on(line);
    if (elides_ && is_too_long_for_markup(line)) remarks.emplace_back("long parts are elided as …");
    for (const std::string& remark : remarks) {
      const bool has_subject = remark.starts_with("the ") || remark.starts_with("that ") ||
                               remark.starts_with("long ") || remark.starts_with("nothing ");
      std::string sentence = (has_subject ? "" : "it ") + remark + ".";
      sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
      text += (text.empty() ? "" : " ") + sentence;
    }
    return text;
  }

  [[nodiscard]] std::string opening(const TraceLine& line) const {
    if (!line.kept || line.kept->statement.empty()) return "This is the program.";
    const Span span = line.kept->statement;
    const Node& statement = *line.program->as<Block>()->statements.back();
    const auto& checks = script_.program.checks;
    const bool is_check = std::any_of(checks.begin(), checks.end(),
                                      [&](const Check& check) { return check.span == span; });
    const std::string what =
        is_check              ? "check"
        : statement.as<Def>() ? "definition of `" + statement.as<Def>()->variable.name.text() + "`"
        : line.dialect.writes_infix ? "statement"
                                    : "expression";
    return fmt::format("{} the {} on line {}.", previous_.empty() ? "Begin with" : "Go on to", what,
                       line_of(span));
  }

  [[nodiscard]] std::size_t line_of(Span span) const {
    return script_.source.shown_number(script_.source.line_number(span.begin));
  }

  [[nodiscard]] std::string heading_of(Span statement) const {
    constexpr std::size_t longest = 48;
    if (statement.empty()) return "";
    return fmt::format("{}: {}", line_of(statement),
                       shorten(script_.source.on_one_line(statement), longest));
  }

  Folding folding_;
  StepFilter filter_;
  const Script& script_;
  bool is_strict_;
  bool elides_;
  bool has_begun_ = false;
  std::vector<Slide> slides_;
  std::optional<TraceLine> before_;  // These two are the lines as they come, before any folding.
  std::optional<TraceLine> latest_;
  std::size_t shown_number_ = 0;
  std::string previous_;
  std::vector<std::string> board_;
};

}  // namespace

Outcome add_rewriting(Deck& deck, Order order, const Script& script, const WalkOptions& options,
                      const Folding& folding, bool has_other_views) {
  const Folding every{.hides_library = folding.hides_library, .keeps_names = folding.keeps_names};
  std::vector<std::pair<std::string, Folding>> views{{"every step", every},
                                                     {"one line a call", every}};
  views[1].second.is_brief = true;
  if (folding.is_brief) std::swap(views[0], views[1]);
  views[0].second = folding;
  const bool has_library = script.program.body->as<Block>()->statements[0]->span().in_library();
  // With names kept that would be another run.
  if (has_library && folding.hides_library && !folding.keeps_names)
    views.emplace_back("inside the library", Folding{});
  views.resize(has_other_views ? views.size() : 1);
  std::deque<TraceDeck> makers;
  std::vector<TraceViewer> viewers;
  viewers.reserve(views.size());
  for (const auto& [name, how] : views)
    viewers.push_back(makers.emplace_back(how, order, script, options).viewer());
  Outcome outcome =
      trace_for(viewers, script, {order, options.limits, options.elides}, discard_output);
  deck.view = views[0].first;
  deck.slides = std::move(makers[0]).finish();
  for (std::size_t i = 1; i < views.size() && !deck.slides.empty(); ++i)
    deck.other_views.push_back({views[i].first, std::move(makers[i]).finish()});
  return outcome;
}

}  // namespace funarg
