// One HTML file that steps through a program, and needs nothing but a browser.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "runtime/records/nesting.hpp"
#include "runtime/records/verdict.hpp"
#include "support/deprecated.hpp"
#include "support/error.hpp"
#include "syntax/source.hpp"
#include "views/html_fragments.hpp"

namespace funarg {

struct Slide {
  std::size_t number = 0;
  Span span{};  // The current expression.
  std::string caption{};
  std::string fault{};
  std::string html{};  // This and `term` are the only fields that are not plain text.
  std::string output{};
  std::string dot{};  // In place of the HTML, for a front end that lays it out itself.
  // A step that every strategy and the machine take alike.
  FUNARG_RENAMED(bool is_observable = false, bool is_sighting);
  FUNARG_RENAMED(std::size_t observable_before = 0, std::size_t sightings_before);
  Nesting nesting{};
  bool is_hidden = false;
  std::string rule{};  // Of rewriting.
  std::string text{};  // The frames in words, for a reader who cannot see the diagram.
  // Of rewriting again.
  std::string term{};     // The line as markup, from which a page lays out what `html` shows.
  std::string heading{};  // Of the statement that it begins.
  std::string callee{};   // The function that it calls.
  std::string why{};      // Its redex, and no other, was next.
  std::string becomes{};  // What the redex does, where one could be asked that.
  Span binder{};          // Of the binding that a lookup or an assignment has met.
};

// All the steps of one engine.
struct Deck {
  std::string engine;
  std::vector<Slide> slides{};
  std::string ending{};
  std::optional<Error> limit{};  // The one that cut it short.
  Verdict verdict = Verdict::right;
  // A trace can be folded in several ways, each with a name.
  struct View {
    std::string name;
    std::vector<Slide> slides;
  };
  std::string view{};
  std::vector<View> other_views{};
};

// How the page's switches are set when it opens.
struct PageSettings {
  bool side_by_side = false;  // With the first two decks.
  bool shows_context = false;
  std::vector<std::string> only{};  // Rules.
  std::vector<std::string> skip{};
};

std::string slides_page(const Source& source, const std::vector<Deck>& decks,
                        const PageSettings& settings = {});

FUNARG_DEPRECATED inline constexpr auto& text_instead_of_diagram = preformatted_html;

}  // namespace funarg
