#include "syntax/expander/macro.hpp"

#include <deque>
#include <span>
#include <unordered_map>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>

#include "support/stack.hpp"
#include "syntax/expander/expander.hpp"
#include "syntax/reader.hpp"

namespace funarg::expansion {
namespace {

bool is_dotted(const Datum& datum) { return datum.kind == Datum::Kind::dotted_list; }
bool has_items(const Datum& datum) {
  return datum.is_list() || is_dotted(datum) || datum.kind == Datum::Kind::vector;
}
Data before_dot(const Datum& list) {
  return Data(list.items).first(list.items.size() - (is_dotted(list) ? 1 : 0));
}

bool is_pattern_variable(const Macro& macro, const Datum& datum) {
  return datum.is_name() && !datum.is("_") && !macro.is_ellipsis(datum) && !macro.is_literal(datum);
}

// Under how many ellipses each pattern variable stands.
using Depths = std::unordered_map<Name, std::size_t>;

void gather_variables(const Macro& macro, Data items, std::size_t depth, Depths& depths) {
  check_stack();
  bool has_ellipsis = false;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Datum& item = items[i];
    if (macro.is_ellipsis(item) && (i == 0 || std::exchange(has_ellipsis, true)))
      throw ill_formed("a list in a pattern has at most one ellipsis, after an item", item.span);
    const bool repeats = i + 1 < items.size() && macro.is_ellipsis(items[i + 1]);
    const std::size_t own = depth + (repeats ? 1 : 0);
    if (is_pattern_variable(macro, item) && !depths.emplace(item.name(), own).second)
      throw ill_formed(fmt::format("the pattern variable `{}` is repeated", item.text), item.span);
    gather_variables(macro, item.items, own, depths);
  }
}

// (... ...) is a way to write the ellipsis itself.
bool is_escape(const Macro& macro, const Datum& datum) {
  return datum.is_list() && datum.items.size() == 2 && macro.is_ellipsis(datum.items[0]);
}

std::size_t ellipses_after(const Macro& macro, Data items, std::size_t index) {
  std::size_t count = 0;
  while (index + count + 1 < items.size() && macro.is_ellipsis(items[index + count + 1])) ++count;
  return count;
}

// Gives the greatest depth among its pattern variables.
std::size_t check_template(const Macro& macro, const Datum& part, const Depths& depths,
                           std::size_t under) {
  check_stack();
  if (const auto found = part.is_name() ? depths.find(part.name()) : depths.end();
      found != depths.end()) {
    if (found->second <= under) return found->second;
    throw ill_formed(
        fmt::format("`{}` has an ellipsis after it in the pattern, and needs one here", part.text),
        part.span);
  }
  if (is_escape(macro, part)) return 0;
  std::size_t deepest = 0;
  for (std::size_t i = 0; i < part.items.size(); ++i) {
    const std::size_t ellipses = ellipses_after(macro, part.items, i);
    const std::size_t depth = check_template(macro, part.items[i], depths, under + ellipses);
    if (depth < ellipses) {
      throw ill_formed("this ellipsis has nothing to repeat", part.items[i + ellipses].span,
                       "it must follow a pattern variable that has one in the pattern");
    }
    deepest = std::max(deepest, depth);
    i += ellipses;
  }
  return deepest;
}

// What a pattern variable stands for: a datum, or under an ellipsis one of these for each item.
struct Matched {
  const Datum* datum = nullptr;
  std::vector<Matched> each{};
};
using Matches = std::unordered_map<Name, Matched>;

class Matcher {
 public:
  Matcher(const Macro& macro, const Macro::Hooks& hooks) : macro_(macro), hooks_(hooks) {}

  // The first `skipped` items fit in any case.
  bool fits_list(const Datum& pattern, const Datum& given, std::size_t skipped, Matches& matches) {
    Data patterns = before_dot(pattern).subspan(skipped);
    Data items = has_items(given) ? before_dot(given).subspan(skipped) : Data();
    for (; !patterns.empty(); patterns = patterns.subspan(1)) {
      const bool repeats = patterns.size() > 1 && macro_.is_ellipsis(patterns[1]);
      const std::size_t later = repeats ? patterns.size() - 2 : 1;
      if (items.size() < later) return false;
      const Data taken = items.first(repeats ? items.size() - later : 1);
      if (!(repeats ? fits_each(patterns[0], taken, matches)
                    : fits(patterns[0], taken[0], matches)))
        return false;
      items = items.subspan(taken.size());
      if (repeats) patterns = patterns.subspan(1);
    }
    if (!is_dotted(pattern)) return items.empty() && has_items(given) && !is_dotted(given);
    return fits(pattern.items.back(), tail_of(given, items), matches);
  }

 private:
  bool fits(const Datum& pattern, const Datum& given, Matches& matches) {
    check_stack();
    if (macro_.is_literal(pattern)) return given.is_name() && hooks_.is_literal(given, pattern);
    if (is_pattern_variable(macro_, pattern)) matches[pattern.name()] = {&given};
    if (pattern.is_name()) return true;
    if (!has_items(pattern)) return pattern.kind == given.kind && pattern.text == given.text;
    return (pattern.kind == Datum::Kind::vector) == (given.kind == Datum::Kind::vector) &&
           fits_list(pattern, given, 0, matches);
  }

  bool fits_each(const Datum& pattern, Data items, Matches& matches) {
    Depths variables;
    gather_variables(macro_, {&pattern, 1}, 0, variables);
    for (const auto& [name, depth] : variables) matches[name] = {};
    for (const Datum& item : items) {
      Matches own;
      if (!fits(pattern, item, own)) return false;
      for (auto& [name, matched] : own) matches[name].each.push_back(std::move(matched));
    }
    return true;
  }

  const Datum& tail_of(const Datum& given, Data items) {
    if (!has_items(given)) return given;
    if (is_dotted(given) && items.empty()) return given.items.back();
    const Span span{items.empty() ? given.span.begin : items[0].span.begin, given.span.end};
    const auto count = static_cast<std::ptrdiff_t>(items.size() + (is_dotted(given) ? 1 : 0));
    return tails_.emplace_back(
        Datum{given.kind,
              given.span.contains(span) && span.begin < span.end ? span : given.span,
              "",
              {given.items.end() - count, given.items.end()}});
  }

  const Macro& macro_;
  const Macro::Hooks& hooks_;
  std::deque<Datum> tails_;
};

class Transcriber {
 public:
  Transcriber(const Macro& macro, const Macro::Hooks& hooks, const Matches& matches, Depths depths,
              Span use)
      : macro_(macro), hooks_(hooks), depths_(std::move(depths)), use_(use) {
    for (const auto& [name, matched] : matches) current_[name] = &matched;
  }

  Datum filled(const Datum& part, bool heeds_ellipses = true) {
    check_stack();
    if (const Matched* matched = matched_by(part); matched && matched->datum)
      return copy_of(*matched->datum);
    if (heeds_ellipses && is_escape(macro_, part)) return filled(part.items[1], false);
    Datum piece = without_items(part);
    for (std::size_t i = 0; i < part.items.size(); ++i) {
      const std::size_t ellipses = heeds_ellipses ? ellipses_after(macro_, part.items, i) : 0;
      add(part.items[i], ellipses, heeds_ellipses, piece.items);
      i += ellipses;
    }
    if (is_dotted(piece) && piece.items.size() == 1) return std::move(piece.items[0]);
    if (is_dotted(piece)) join_tail(piece);
    hooks_.introduce(piece);
    return piece;
  }

 private:
  [[nodiscard]] const Matched* matched_by(const Datum& part) const {
    const auto found = part.is_name() ? current_.find(part.name()) : current_.end();
    return found == current_.end() ? nullptr : found->second;
  }

  [[nodiscard]] Datum without_items(const Datum& datum) const {
    hooks_.count_datum();
    return {datum.kind,       datum.span,     datum.text, {},         false,
            datum.is_made_up, datum.typed_as, false,      datum.alias};
  }

  [[nodiscard]] Datum copy_of(const Datum& datum) const {
    check_stack();
    Datum copy = without_items(datum);
    copy.items.reserve(datum.items.size());
    for (const Datum& item : datum.items) copy.items.push_back(copy_of(item));
    return copy;
  }

  void gather_repeated(const Datum& part, std::size_t inner,
                       std::unordered_map<Name, const Matched*>& repeated) const {
    check_stack();
    if (const Matched* matched = matched_by(part); matched && depths_.at(part.name()) > inner)
      repeated[part.name()] = matched;
    for (std::size_t i = 0; i < part.items.size(); ++i)
      gather_repeated(part.items[i], inner + ellipses_after(macro_, part.items, i), repeated);
  }

  // A variable with fewer ellipses than stand after it is repeated by the innermost of them.
  void add(const Datum& part, std::size_t ellipses, bool heeds_ellipses, std::vector<Datum>& out) {
    if (ellipses == 0) return out.push_back(filled(part, heeds_ellipses));
    std::unordered_map<Name, const Matched*> repeated;
    gather_repeated(part, ellipses - 1, repeated);
    if (repeated.empty()) throw ill_formed("an ellipsis here has nothing to repeat", part.span);
    const std::size_t count = repeated.begin()->second->each.size();
    for (const auto& [name, matched] : repeated) {
      if (matched->each.size() != count) {
        throw ill_formed(
            "the template repeats some parts of this form together, but their numbers differ",
            use_);
      }
      --depths_[name];
    }
    for (std::size_t i = 0; i < count; ++i) {
      for (const auto& [name, matched] : repeated) current_[name] = &matched->each[i];
      add(part, ellipses - 1, true, out);
    }
    for (const auto& [name, matched] : repeated) {
      current_[name] = matched;
      ++depths_[name];
    }
  }

  const Macro& macro_;
  const Macro::Hooks& hooks_;
  Depths depths_;  // Less the ellipses that are being repeated.
  Span use_;
  std::unordered_map<Name, const Matched*> current_;
};

// The keyword at the head of a pattern takes no part.
Depths variables_of(const Macro& macro, const Datum& pattern) {
  Depths depths;
  gather_variables(macro, rest(pattern, 1), 0, depths);
  return depths;
}

}  // namespace

Macro::Macro(std::vector<Rule> rules, std::vector<Datum> literals, std::string ellipsis, int depth)
    : rules(std::move(rules)),
      depth(depth),
      literals_(std::move(literals)),
      ellipsis_(std::move(ellipsis)) {
  for (const auto& [pattern, skeleton] : this->rules) {
    if (pattern.items.empty() || pattern.kind == Datum::Kind::vector)
      throw ill_formed("a pattern is a list that starts with the macro's name, or `_`",
                       pattern.span);
    check_template(*this, skeleton, variables_of(*this, pattern), 0);
  }
}

bool Macro::is_ellipsis(const Datum& datum) const {
  return datum.is(ellipsis_) && !is_literal(datum);
}

bool Macro::is_literal(const Datum& datum) const {
  return is_keyword_argument(datum) ||
         (datum.is_name() && ranges::any_of(literals_, [&](const Datum& literal) {
            return literal.text == datum.text && literal.alias == datum.alias;
          }));
}

std::optional<Macro::Result> Macro::transcribe(const Datum& use, const Hooks& hooks) const {
  for (std::size_t index = 0; index < rules.size(); ++index) {
    const auto& [pattern, skeleton] = rules[index];
    Matcher matcher(*this, hooks);
    Matches matches;
    if (!matcher.fits_list(pattern, use, 1, matches)) continue;
    Transcriber transcriber(*this, hooks, matches, variables_of(*this, pattern), use.span);
    return Result{transcriber.filled(skeleton), index};
  }
  return std::nullopt;
}

}  // namespace funarg::expansion
