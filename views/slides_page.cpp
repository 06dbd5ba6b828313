#include "views/slides_page.hpp"

#include <deque>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/embedded.hpp"
#include "support/text.hpp"
#include "views/escape.hpp"
#include "views/piece_pool.hpp"
#include "views/source_label.hpp"

namespace funarg {

EmbeddedFiles viewer_files();

namespace {

// As JSON that can stand in an element of the page.
std::string json_string(std::string_view text) {
  std::string json = "\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') json += '\\';
    if (static_cast<unsigned char>(byte) < ' ') {
      json += fmt::format("\\u{:04x}", static_cast<int>(byte));
    } else {
      json += byte == '<' ? "&lt;" : byte == '&' ? "&amp;" : std::string_view(&byte, 1);
    }
  }
  return json + '"';
}

std::string json_strings(const auto& texts) {
  std::string json;
  for (const auto& text : texts) json += (json.empty() ? "" : ",") + json_string(text);
  return "[" + json + "]";
}

// The data that slides.js reads, and whose format it describes.
class PageData {
 public:
  explicit PageData(const Source& source) : source_(source) {}

  std::string json(const std::vector<Deck>& decks, const PageSettings& settings) && {
    std::vector<std::string> all;
    all.reserve(decks.size());
    for (const Deck& deck : decks) {
      std::vector<std::string> views{view(deck.view, deck.slides)};
      for (const auto& [name, slides] : deck.other_views) views.push_back(view(name, slides));
      all.push_back(fmt::format(R"({{"engine":{},"ending":{},"views":[{}]}})",
                                json_string(deck.engine), json_string(deck.ending),
                                fmt::join(views, ",")));
    }
    return fmt::format(
        R"({{"sideBySide":{},"context":{},"only":{},"skip":{},"lines":[{}],"pieces":{},"decks":[{}]}})",
        settings.side_by_side, settings.shows_context, json_strings(settings.only),
        json_strings(settings.skip), fmt::join(lines(), ","), json_strings(pool_.pieces()),
        fmt::join(all, ",\n"));
  }

 private:
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> lines;
    std::size_t start = 0;
    for (std::size_t number = 1; const std::string_view line : split_lines(source_.text())) {
      const std::string_view shown = without_spoiler(line);
      if (shown == line || shown.find_first_not_of(" \t") != std::string_view::npos)
        lines.push_back(
            fmt::format("[{},{},{}]", source_.shown_number(number), start, json_string(shown)));
      start += count_characters(line) + 1;
      ++number;
    }
    return lines;
  }

  std::string view(const std::string& name, const std::vector<Slide>& all) {
    std::vector<std::string> slides;
    PiecePool::Pieces before;
    std::string output;
    std::size_t number = 0;
    std::size_t observable = 0;
    for (const Slide& slide : all) {
      output += slide.output;
      if (slide.is_hidden) continue;
      const bool is_whole_program = slide.span.end - slide.span.begin == source_.text().size();
      const Span span = slide.span.in_library() || is_whole_program ? Span{} : slide.span;
      const std::size_t turn = 2 * slide.observable_before + (slide.is_observable ? 1 : 0);
      const std::string facts = fmt::format(
          "{} {} {} {} {} {} {} {} {}", slide.number - std::exchange(number, slide.number),
          turn - std::exchange(observable, turn), slide.nesting.calls,
          static_cast<int>(slide.nesting.turn), source_.characters_before(span.begin),
          count_characters(source_.text(span)), source_.characters_before(slide.binder.begin),
          count_characters(source_.text(slide.binder)), slide.rule);
      PiecePool::Pieces after{pool_.add(texts_.emplace_back(facts)),
                              pool_.add(slide.fault),
                              pool_.add(texts_.emplace_back(std::exchange(output, {}))),
                              pool_.add(slide.caption),
                              pool_.add(slide.heading),
                              pool_.add(slide.callee),
                              pool_.add(slide.why),
                              pool_.add(slide.becomes)};
      const PiecePool::Pieces picture = pool_.split(slide.term.empty() ? slide.html : slide.term);
      after.insert(after.end(), picture.begin(), picture.end());
      slides.push_back(fmt::format("[{}]", fmt::join(PiecePool::edits(before, after), ",")));
      before = std::move(after);
    }
    return fmt::format(R"({{"name":{},"slides":[{}]}})", json_string(name), fmt::join(slides, ","));
  }

  const Source& source_;
  std::deque<std::string> texts_;
  PiecePool pool_;
};

}  // namespace

std::string slides_page(const Source& source, const std::vector<Deck>& decks,
                        const PageSettings& settings) {
  const EmbeddedFiles files = viewer_files();
  std::string viewer;
  for (const char* name :
       {"viewer", "stage", "legend", "controls", "switches", "layout", "terms", "guess"})
    viewer += files.at(fmt::format("views/viewer/{}.js", name));
  return fmt::format(
      fmt::runtime(files.at("views/viewer/page.html")), fmt::arg("title", html_text(source.name())),
      fmt::arg("data", PageData(source).json(decks, settings)),
      fmt::arg("viewer_style", files.at("views/viewer/viewer.css")),
      fmt::arg("viewer_script", viewer), fmt::arg("style", files.at("views/viewer/slides.css")),
      fmt::arg("script", files.at("views/viewer/slides.js")));
}

}  // namespace funarg
