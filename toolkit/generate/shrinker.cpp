#include "toolkit/generate/shrinker.hpp"

#include <array>
#include <cctype>
#include <set>
#include <unordered_set>
#include <utility>
#include <vector>

#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/copy.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/transform.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "runtime/limits.hpp"
#include "support/text.hpp"
#include "syntax/keywords.hpp"
#include "syntax/printing/printer.hpp"
#include "syntax/reader.hpp"

namespace funarg {
namespace {

// Shrinking works on S-expressions and leaves it to the expander to say what is still a program.
// A whole program is one list here, of its statements.
Datum tree_of(const std::string& text) {
  return {Datum::Kind::list, {}, "", read_data({"", text}, Limits{}.max_nesting)};
}

std::string joined(const std::vector<Datum>& items);

std::string text_of(const Datum& datum) {
  if (datum.kind == Datum::Kind::string) return quote_string(datum.text);
  return datum.is_list() ? "(" + joined(datum.items) + ")" : datum.text;
}

std::string joined(const std::vector<Datum>& items) {
  std::string text;
  for (const Datum& item : items) text.append(text.empty() ? "" : " ").append(text_of(item));
  return text;
}

std::vector<Datum*> atoms_of(Datum& datum) {
  if (!datum.is_list()) return {&datum};
  std::vector<Datum*> atoms;
  for (Datum& item : datum.items) ranges::copy(atoms_of(item), std::back_inserter(atoms));
  return atoms;
}

// Fewer words, then fewer brackets, then fewer variables in place of numbers, then smaller numbers.
// Each accepted change lowers this, so shrinking ends.
std::array<std::size_t, 4> weight_of(const Datum& datum) {
  if (datum.kind == Datum::Kind::integer)
    return {1, 0, 0, datum.text == "0" ? 0U : datum.text == "1" ? 1U : 2U};
  if (!datum.is_list()) return {1, 0, 1, 0};
  std::array<std::size_t, 4> weight{0, 1, 0, 0};
  for (const Datum& item : datum.items)
    ranges::transform(weight, weight_of(item), weight.begin(), std::plus());
  return weight;
}

Datum number(const char* digits) { return {Datum::Kind::integer, {}, digits, {}}; }

void gather_parts(const Datum& datum, std::vector<Datum>& parts) {
  for (const Datum& item : datum.items) {
    parts.push_back(item);
    gather_parts(item, parts);
  }
}

void replace_name(Datum& datum, const std::string& name, const Datum& value) {
  if (datum.is(name)) {
    datum = value;
  } else {
    for (Datum& item : datum.items) replace_name(item, name, value);
  }
}

// The ways to change the item at `index` of a list: each is a new version of the whole list.
std::vector<Datum> variants_at(const Datum& list, std::size_t index) {
  const Datum& item = list.items[index];
  std::vector<Datum> variants;
  const auto put = [&](std::span<const Datum> instead) -> Datum& {
    auto& items = variants.emplace_back(list).items;
    items.insert(items.erase(items.begin() + static_cast<std::ptrdiff_t>(index)), instead.begin(),
                 instead.end());
    return variants.back();
  };
  put({});
  std::vector<Datum> smaller{number("0"), number("1")};
  gather_parts(item, smaller);
  for (const Datum& part : smaller) put({&part, 1});
  if (item.starts_with("block")) put(std::span(item.items).subspan(1));
  if (item.starts_with("def") && item.items.size() == 3) {
    auto& after = put({}).items;
    for (std::size_t i = index; i < after.size(); ++i)
      replace_name(after[i], item.items[1].text, item.items[2]);
  }
  return variants;
}

class Shrinker {
 public:
  Shrinker(const std::string& text, const Interest& is_interesting)
      : best_(tree_of(text)), is_interesting_(is_interesting) {}

  void shrink(std::size_t small_enough) {
    while (weight_of(best_)[0] > small_enough && (shrink_within(best_) || drop_a_parameter()))
      continue;
  }

  // Each name that looks made up becomes the first free one of its family: x, y, z or f, g, h.
  void tidy_names() {
    const std::vector<Datum*> atoms = atoms_of(best_);
    auto names = atoms | ranges::views::transform(&Datum::text) | ranges::to<std::set>();
    for (const std::string& name : std::set(names)) {
      const bool is_made_up =
          name.size() > 1 && std::isalpha(name[0]) != 0 && std::isdigit(name[1]) != 0;
      const std::string_view family =
          std::string_view("fgh").find(name[0]) != std::string_view::npos ? "fghkpq"
          : name[0] == 'v' || name[0] == 'w'                              ? "vwu"
                                                                          : "xyzabc";
      const auto letter = ranges::find_if(family, [&](char c) { return !names.contains({c}); });
      if (!is_made_up || letter == family.end()) continue;
      replace_name(best_, name, {Datum::Kind::name, {}, {*letter}, {}});
      names.insert({*letter});
    }
  }

  [[nodiscard]] std::string text() const { return joined(best_.items); }

 private:
  // Tries `variant` in the `place` inside the best program so far, and leaves it there if it will
  // do.
  bool improves(Datum& place, Datum variant) {
    if (weight_of(variant) >= weight_of(place)) return false;
    std::swap(place, variant);
    if (tried_.insert(text()).second) {
      if (const auto script = try_script(text()); script && is_interesting_(*script)) return true;
    }
    std::swap(place, variant);
    return false;
  }

  bool shrink_within(Datum& list) {
    for (std::size_t i = 0; i < list.items.size(); ++i) {
      for (Datum& variant : variants_at(list, i)) {
        if (improves(list, std::move(variant))) return true;
      }
    }
    return ranges::any_of(list.items, [&](Datum& item) { return shrink_within(item); });
  }

  // A parameter can only go together with its argument, so this deletes any two atoms at once.
  bool drop_a_parameter() {
    const std::size_t count = atoms_of(best_).size();
    for (std::size_t second = 1; second < count; ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        Datum variant = best_;
        const std::vector<Datum*> atoms = atoms_of(variant);
        if (find_keyword(atoms[first]->text) || find_keyword(atoms[second]->text)) continue;
        atoms[first]->text = atoms[second]->text = "";
        if (improves(best_, tree_of(joined(variant.items)))) return true;
      }
    }
    return false;
  }

  Datum best_;
  const Interest& is_interesting_;
  std::unordered_set<std::string> tried_;
};

Script laid_out(const std::string& text) {
  constexpr std::size_t width = 60;
  const Term body = try_script(text).value().program.body;
  std::string lines;
  for (const Term& statement : body->as<Block>()->statements) {
    if (!statement->span().in_library()) lines += print_term(*statement, {.width = width}) + "\n";
  }
  lines.pop_back();
  return try_script(lines).value();
}

}  // namespace

std::optional<Script> try_script(const std::string& text) {
  Source source("program", text);
  try {
    Program program = read_program(source, standard_vocabulary(), Limits{}.max_nesting);
    return Script{std::move(source), std::move(program)};
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::size_t count_words(const std::string& text) { return weight_of(tree_of(text))[0]; }

Script shrink(const std::string& text, const Interest& is_interesting, std::size_t small_enough) {
  Shrinker shrinker(text, is_interesting);
  shrinker.shrink(small_enough);
  const std::string small = shrinker.text();
  shrinker.tidy_names();
  // A broken strategy may depend on how names are spelled.
  Script tidy = laid_out(shrinker.text());
  return shrinker.text() == small || is_interesting(tidy) ? std::move(tidy) : laid_out(small);
}

Script renumber(const std::string& text, const std::function<std::string()>& next_number,
                const Interest& is_interesting) {
  Datum tree = tree_of(text);
  for (Datum* atom : atoms_of(tree)) {
    if (atom->kind != Datum::Kind::integer) continue;
    const std::string old = std::exchange(atom->text, next_number());
    if (!is_interesting(try_script(joined(tree.items)).value())) atom->text = old;
  }
  return laid_out(joined(tree.items));
}

}  // namespace funarg
