// The boxes of functions, pairs, vectors, cells and upvalues. Each begins with its label.
#include <fmt/format.h>
#include <range/v3/algorithm/find.hpp>

#include "support/text.hpp"
#include "syntax/dialect.hpp"
#include "views/frames/boxes.hpp"

namespace funarg::diagram {
namespace {

Cell label_cell(std::string label) {
  return {{bold(code(std::move(label), "white"))}, Cell::Align::centre, dot::grey};
}

Cell remark_cell(std::string text) { return {{prose(std::move(text), dot::grey)}}; }

Cell count_cell(std::size_t left_out) {
  return remark_cell(fmt::format("… {} more", with_commas(left_out)));
}

bool is_empty_list(const std::string& text) {
  return text == "nil" || text == "()" || text == "'()";
}

}  // namespace

void BoxMaker::add_thing(std::size_t index) {
  using Kind = Snapshot::Thing::Kind;
  const Snapshot::Thing& thing = snapshot_.things[index];
  if (thing.kind == Kind::list) {
    for (std::size_t item = 0; item < thing.items.size(); ++item) add_pair({index, item});
    return;
  }
  Box box{name_of({index, 0})};
  box.rows = {{{label_cell(box.name)}}};
  if (thing.kind == Kind::function) {
    add_function(thing, box);
  } else if (thing.kind == Kind::upvalue) {
    add_upvalue(thing, box);
  } else {
    add_items(thing, labels_.is_upright(identity_of(snapshot_, {index, 0})), box);
  }
  boxes_.push_back(std::move(box));
}

void BoxMaker::add_function(const Snapshot::Thing& function, Box& box) const {
  box.is_rounded = true;
  box.tooltip = function.code;
  std::vector<Cell>& cells = box.rows[0].cells;
  if (function.captured) cells[0].link = link_to(*function.captured, Link::Kind::captured);
  const std::string header = fmt::format("{}({})",
                                         !function.title.empty()        ? function.title
                                         : Dialect::current.is_scheme() ? "lambda"
                                                                        : "fun",
                                         function.parameters);
  cells.push_back({.phrase = {code(shorten(header, longest_text))},
                   .stretches = true,
                   .slot = "code",
                   .content = header});
  std::string remark = function.line > 0 ? fmt::format("line {}", function.line) : "library";
  Phrase ending{prose(remark, dot::grey)};
  if (cells[0].link) ending.push_back(prose(" " + frame_name(*function.captured), dot::blue));
  cells.push_back({ending, Cell::Align::right});
  if (options_.shows_code) {
    for (const std::string_view line : split_lines(function.code))
      box.rows.push_back({{{{code(shorten(line, longest_text))}}}, box.rows.size() == 1});
  }
  for (std::size_t i = 0; i < function.items.size(); ++i) {
    const Snapshot::Slot& upvalue = function.items[i];
    box.rows.push_back(
        {{{{prose(fmt::format("upvalue {} ", i), dot::grey),
            code(shorten(upvalue.text, longest_text))},
           Cell::Align::left,
           "",
           true},
          slot_cell({"…", upvalue.pointer}, std::to_string(i), Cell::Align::right)}});
  }
  if (function.items_left_out > 0) box.rows.push_back({{count_cell(function.items_left_out)}});
}

void BoxMaker::add_items(const Snapshot::Thing& vector, bool is_upright, Box& box) const {
  box.has_dividers = !is_upright;
  box.rows[0].cells.push_back(remark_cell(shorten(vector.title, longest_text)));
  for (std::size_t i = 0; i < vector.items.size(); ++i) {
    if (is_upright)
      box.rows.push_back(
          {{{{code(std::to_string(i), dot::grey)}, Cell::Align::left, "", true}}, i == 0});
    box.rows.back().cells.push_back(slot_cell(
        vector.items[i], std::to_string(i), is_upright ? Cell::Align::right : Cell::Align::centre));
  }
  if (vector.items_left_out == 0) return;
  if (is_upright) box.rows.emplace_back();
  box.rows.back().cells.push_back(count_cell(vector.items_left_out));
}

void BoxMaker::add_upvalue(const Snapshot::Thing& upvalue, Box& box) const {
  const std::string_view fill = upvalue.is_subject ? dot::pale_orange : "";
  box.rows[0].cells.push_back(
      {{bold(prose(upvalue.open_at ? "open " : "closed ")), prose("upvalue ", dot::grey),
        code(shorten(upvalue.title, longest_text))},
       Cell::Align::left,
       fill});
  if (!upvalue.open_at)
    return box.rows.push_back(
        {{slot_cell(upvalue.items.at(0), "value", Cell::Align::right)}, true});
  const auto [number, address] = *upvalue.open_at;
  Cell place{{prose(fmt::format("slot {} of {}", address, frame_name(number)), dot::blue)}};
  // The slot may be among those left out, and then the words have to do.
  if (const Snapshot::Frame* frame = frames_.drawn_for(number)) {
    const auto binding = ranges::find(frame->bindings, address, &Snapshot::Binding::address);
    const auto row = static_cast<std::size_t>(binding - frame->bindings.begin()) + 1;
    if (binding != frame->bindings.end())
      place.link = Link{frame_name(number), Link::Kind::upvalue, row};
  }
  box.rows.push_back({{std::move(place)}, true});
}

// Without pointers, a pair that stands just before its rest needs only the cell for its first.
void BoxMaker::add_pair(Snapshot::Pointer pair) {
  const Snapshot::Thing& list = snapshot_.things[pair.thing];
  const Identity identity = identity_of(snapshot_, pair);
  const auto [first, index] = labels_.place_of(identity);
  Box box{.name = name_of(pair),
          .rows = {{}},
          .has_dividers = true,
          .chain = fmt::format("chain{}", first),
          .place_in_chain = index,
          .is_spaced = list.has_mutable_pairs || options_.draws_pairs};
  std::vector<Cell>& cells = box.rows[0].cells;
  if (!labels_.label(identity).empty()) cells.push_back(label_cell(box.name));
  cells.push_back(slot_cell(list.items[pair.item], "first", Cell::Align::centre));
  const std::optional<Snapshot::Slot> rest = rest_of(snapshot_, pair);
  if (!rest) {
    cells.push_back(list.items_left_out == Snapshot::Thing::most_items_counted
                        ? remark_cell("… " + with_commas(list.items_left_out) + " or more")
                        : count_cell(list.items_left_out));
  } else {
    const bool is_next_door =
        rest->pointer && labels_.stands_before(identity, identity_of(snapshot_, *rest->pointer));
    Cell cell = slot_cell(*rest, "rest", Cell::Align::centre);
    if (is_next_door) cell.phrase = {prose("•")};
    if (!box.is_spaced && !is_empty_list(rest->text))
      cell.phrase.insert(cell.phrase.begin(), prose("rest ", dot::grey));
    if (!box.is_spaced) cell.fill = dot::pale_grey;
    if (box.is_spaced || !is_next_door) cells.push_back(std::move(cell));
  }
  boxes_.push_back(std::move(box));
}

}  // namespace funarg::diagram
