#include "views/trees/proof_tree.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <queue>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/sort.hpp>

#include "support/text.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

constexpr std::size_t between_premises = 2;
constexpr std::size_t widest_tree = 140;

// A derived form has a rule of its own name.
std::string rule_as_typed(const Derivation::Judgement& judgement) {
  const Node& term = *judgement.term;
  const Origin origin = term.origin();
  const std::string& keyword = origin.keyword.text();
  const bool is_word =
      !keyword.empty() && std::isalpha(static_cast<unsigned char>(keyword[0])) != 0;
  const bool may_be_derived = term.as<Block>() || term.as<While>() || term.as<Logic>() ||
                              (term.as<If>() && !judgement.rule.starts_with(keyword)) ||
                              (term.as<Call>() && term.as<Call>()->callee->origin().is_made_up);
  return is_word && may_be_derived && !term.span().in_library() ? keyword : judgement.rule;
}

}  // namespace

std::optional<std::size_t> first_difference(const Derivation& one, const Derivation& other) {
  const auto is_same = [](const Derivation::Judgement& a, const Derivation::Judgement& b) {
    return a.term == b.term && a.result.text == b.result.text;
  };
  const auto [ours, theirs] =
      std::mismatch(one.judgements.begin(), one.judgements.end(), other.judgements.begin(),
                    other.judgements.end(), is_same);
  if (ours == one.judgements.end() || theirs == other.judgements.end()) return std::nullopt;
  return static_cast<std::size_t>(ours - one.judgements.begin());
}

ProofTree::ProofTree(Derivation derivation, bool elides, bool hides_library, const Source* source,
                     const ProofHeading& heading)
    : derivation_(std::move(derivation)),
      elides_(elides),
      hides_library_(hides_library),
      source_(hides_library ? source : nullptr),
      openings_(derivation_.judgements.size(), elides ? Opening::closed : Opening::all_premises),
      title_(heading.title) {
  for (const Derivation::Judgement& judgement : derivation_.judgements) {
    sizes_.push_back(1);
    for (const std::size_t premise : judgement.premises) sizes_.back() += sizes_[premise];
  }
  std::size_t root = derivation_.judgements.size() - 1;
  // A program that is functions, constants and one expression is that expression, in their
  // environment.
  const std::vector<std::size_t> statements = premises_of(root);
  const auto count_defined = [&](const auto& is_of_kind) {
    return ranges::count_if(statements, [&](std::size_t statement) {
      const auto* def = derivation_.judgements[statement].term->as<Def>();
      return elides && def && is_of_kind(*def->value) && statement != statements.back();
    });
  };
  const auto functions =
      count_defined([](const Node& value) { return value.as<Fun>() != nullptr; });
  const auto constants =
      count_defined([](const Node& value) { return value.as<Literal>() != nullptr; });
  if (functions + (functions > 0 ? constants : 0) + 1 == std::ssize(statements))
    root = statements.back();
  if (heading.first_difference) marked_ = shown_judgement_around(*heading.first_difference);
  if (elides)
    choose_what_to_open(root, heading.stands_beside_another ? widest_tree * 2 / 3 : widest_tree);
  named_.clear();
  named_stores_.clear();
  // The first time finds out which environments and stores get names, so that they can be
  // numbered in the order in which they were made.
  for (int time = 0; time < 2; ++time) {
    ranges::sort(named_);
    ranges::sort(named_stores_);
    legend_.clear();
    root_ = show(root);
    explain_names();
  }
  if (marked_) {
    legend_.emplace_back("≠ the first judgement in which the two differ");
  } else if (heading.stands_beside_another) {
    legend_.emplace_back("Each term has the same value in both.");
  }
}

// The judgements above one come just before it.
bool ProofTree::leads_to_mark(std::size_t index) const {
  return marked_ && *marked_ <= index && index - *marked_ < sizes_[index];
}

std::size_t ProofTree::shown_judgement_around(std::size_t index) const {
  std::size_t around = derivation_.judgements.size() - 1;
  for (bool goes_on = true; goes_on;) {
    std::vector<std::size_t> premises = premises_of(around);
    if (hides_library_ && derivation_.judgements[around].calls_library && !premises.empty())
      premises.pop_back();
    const auto inner = ranges::find_if(premises, [&](std::size_t premise) {
      return index <= premise && premise - index < sizes_[premise];
    });
    if ((goes_on = inner != premises.end())) around = *inner;
  }
  return around;
}

std::vector<std::size_t> ProofTree::premises_of(std::size_t index) const {
  check_stack();
  const std::vector<std::size_t>& all = derivation_.judgements[index].premises;
  const bool is_program = index + 1 == derivation_.judgements.size();
  std::vector<std::size_t> premises;
  for (const std::size_t premise : all) {
    const Node& term = *derivation_.judgements[premise].term;
    const bool is_in_library = term.span().in_library();
    if ((is_program && hides_library_ && is_in_library) || (term.is_implicit() && all.size() > 1))
      continue;
    // The premises of what was made up are those of the form that it was made for.
    const bool is_same_form = !is_program && term.as<Block>() &&
                              term.span() == derivation_.judgements[index].term->span();
    const bool is_passed_over =
        source_ && (term.origin().is_made_up || is_same_form) && !is_in_library;
    for (const std::size_t each : is_passed_over ? premises_of(premise) : std::vector{premise})
      premises.push_back(each);
  }
  return premises;
}

// The printer knows better what to elide, but it can only be used where it gives what was typed.
std::string ProofTree::text_of(const Node& term, std::size_t room) const {
  // The function of (define (f x) …) has no text but that of its definition.
  const bool has_no_text =
      term.is_implicit() || (term.as<Fun>() && term.as<Fun>()->sugar == Sugar::header);
  if (source_ && !term.span().in_library() && !has_no_text) {
    const std::string typed = source_->on_one_line(term.span());
    if (typed != print_term(term)) return shorten(typed, room + room / 4);
  }
  return shorten(print_term(term, {.elide_beyond = room}), room + room / 4);
}

std::size_t ProofTree::largest_of(const std::vector<std::size_t>& premises) const {
  return *std::max_element(premises.rbegin(), premises.rend(), [&](std::size_t a, std::size_t b) {
    return std::pair(leads_to_mark(a), sizes_[a]) < std::pair(leads_to_mark(b), sizes_[b]);
  });
}

void ProofTree::choose_what_to_open(std::size_t root, std::size_t widest) {
  constexpr std::size_t most_levels = 13;
  constexpr std::size_t most_opened = 30;
  for (std::size_t level = 0, index = root;
       (level < most_levels || leads_to_mark(index)) && !premises_of(index).empty(); ++level) {
    openings_[index] = Opening::largest_premise;
    if (level > 0 && !leads_to_mark(index) && show(root).width > widest) {
      openings_[index] = Opening::closed;
      break;
    }
    index = largest_of(premises_of(index));
  }
  std::queue<std::pair<std::size_t, std::size_t>> waiting;  // With their levels.
  waiting.emplace(root, 0);
  for (std::size_t opened = 0; !waiting.empty() && opened < most_opened; waiting.pop()) {
    const auto [index, level] = waiting.front();
    const std::vector<std::size_t> premises = premises_of(index);
    if (premises.empty() || level == most_levels) continue;
    const Opening before = std::exchange(openings_[index], Opening::all_premises);
    if (show(root).width > widest) openings_[index] = before;
    if (openings_[index] == Opening::all_premises) ++opened;
    for (const std::size_t premise : premises) {
      const bool is_shown = openings_[index] == Opening::all_premises ||
                            (before == Opening::largest_premise && premise == largest_of(premises));
      if (is_shown) waiting.emplace(premise, level + 1);
    }
  }
}

ProofTree::Shown ProofTree::show(std::size_t index) {
  check_stack();
  constexpr std::size_t most_premises = 4;
  constexpr std::size_t longest_term = 26;
  constexpr std::size_t longest_in_full = 200;
  const Derivation::Judgement& judgement = derivation_.judgements[index];
  const bool is_program = index + 1 == derivation_.judgements.size();
  const std::size_t room = elides_ ? longest_term : longest_in_full;
  const std::string term = is_program ? "program" : text_of(*judgement.term, room);
  const std::string environment = name_of(judgement.environment);
  const bool has_store = derivation_.stores.size() > 1;
  const std::string before = has_store ? ", " + name_of_store(judgement.store_before) : "";
  const std::string result = words_for(judgement.result);
  const std::string after = has_store ? ", " + name_of_store(judgement.store_after) : "";
  Shown shown{
      escape_controls(fmt::format("{}{} ⊢ {} ⇓ {}{}", environment, before, term, result, after)),
      source_ ? rule_as_typed(judgement) : judgement.rule};
  shown.is_marked = marked_ == index;
  if (judgement.breaks_rule && !title_.empty()) shown.rule += " ✗";
  if (shown.is_marked) shown.rule += " ≠";
  const std::vector<std::size_t> premises = premises_of(index);
  const Opening opening = openings_[index];
  const std::size_t largest = elides_ && !premises.empty() ? largest_of(premises) : 0;
  for (std::size_t i = 0; i < premises.size(); ++i) {
    const bool is_hidden = opening == Opening::closed ||
                           (hides_library_ && judgement.calls_library && i + 1 == premises.size());
    // Of many, the last ones have the most to say. But a call means nothing without its function.
    const Call* call = judgement.term->as<Call>();
    const bool is_wanted =
        !elides_ || (opening == Opening::all_premises && i + most_premises >= premises.size()) ||
        premises[i] == largest ||
        (call && derivation_.judgements[premises[i]].term == call->callee);
    if (!is_hidden && is_wanted) {
      shown.premises.push_back(show(premises[i]));
    } else if (shown.premises.empty() || !shown.premises.back().rule.empty()) {
      shown.premises.push_back({is_hidden ? "⋮" : "⋯", "", {}, 1});
    }
  }
  std::vector<Placed> unused;
  for (const Shown& premise : shown.premises)
    shown.width += premise.width + (shown.width > 0 ? between_premises : 0);
  shown.width = std::max(shown.width, count_columns(shown.words));
  const Placed own = place(shown, 0, 0, unused);
  shown.width = std::max(shown.width, own.left + own.width + 1 + count_columns(shown.rule));
  return shown;
}

// The library's definitions do not count as a change.
std::string ProofTree::name_of(std::size_t environment) {
  const auto is_of_library = [](const Derivation::Environment::Binding& binding) {
    return binding.is_of_library;
  };
  while (environment > 0 && hides_library_ &&
         ranges::all_of(derivation_.environments[environment].bindings, is_of_library))
    environment = derivation_.environments[environment].outer;
  if (environment == 0) return "∅";
  if (ranges::find(named_, environment) == named_.end()) named_.push_back(environment);
  return "ρ" +
         subscript(static_cast<std::size_t>(ranges::find(named_, environment) - named_.begin()) +
                   1);
}

std::string ProofTree::words_for(const Derivation::Result& result) {
  constexpr std::size_t longest = 40;
  if (!result.is_function && !result.environment) return shorten(result.text, longest);
  if (result.text.empty()) return name_of(*result.environment);
  const std::string environment = result.environment ? ", " + name_of(*result.environment) : "";
  const std::size_t name = result.text.rfind(' ') + 1;  // After a `return`.
  return fmt::format("{}⟨{}{}⟩", result.text.substr(0, name),
                     shorten(result.text.substr(name), longest), environment);
}

std::string ProofTree::name_of_store(std::size_t store) {
  if (store == 0) return "∅";
  if (ranges::find(named_stores_, store) == named_stores_.end()) named_stores_.push_back(store);
  return "σ" + subscript(static_cast<std::size_t>(ranges::find(named_stores_, store) -
                                                  named_stores_.begin()) +
                         1);
}

std::string ProofTree::environment_text(std::size_t index) {
  constexpr std::size_t most_bindings = 5;
  const Derivation::Environment& environment = derivation_.environments[index];
  std::string bindings;
  for (std::size_t count = 0;
       const Derivation::Environment::Binding& binding : environment.bindings) {
    if (hides_library_ && binding.is_of_library) continue;
    bindings += count++ == 0 ? "" : ", ";
    const bool is_left_out = elides_ && count > most_bindings;
    bindings +=
        is_left_out ? "…" : shorten(binding.name, widest_tree) + " ↦ " + words_for(binding.value);
    if (is_left_out) break;
  }
  const std::string own = name_of(index);
  return fmt::format("{} = {}[{}]", own, name_of(environment.outer), bindings);
}

// As the changes since the last store before it that is shown.
std::string ProofTree::store_text(std::size_t index) {
  constexpr std::size_t most_changes = 6;
  std::map<std::size_t, const Derivation::Result*> changes;
  std::size_t earlier = index;
  do {
    changes.try_emplace(derivation_.stores[earlier].location, &derivation_.stores[earlier].value);
    earlier = derivation_.stores[earlier].before;
  } while (earlier > 0 && ranges::find(named_stores_, earlier) == named_stores_.end());
  std::string text;
  for (std::size_t count = 0; const auto& [location, value] : changes) {
    text += count++ == 0 ? "" : ", ";
    const bool is_left_out = elides_ && count > most_changes;
    text += is_left_out ? "…" : fmt::format("ℓ{} ↦ {}", subscript(location), words_for(*value));
    if (is_left_out) break;
  }
  return fmt::format("{} = {}[{}]", name_of_store(index), name_of_store(earlier), text);
}

void ProofTree::explain_names() {
  constexpr std::size_t longest_function = 50;
  std::vector<std::string> stores;
  stores.reserve(named_stores_.size());
  for (const std::size_t store : named_stores_)
    stores.push_back(escape_controls(store_text(store)));
  // Explaining one may bring in another.
  while (legend_.size() < named_.size())
    legend_.push_back(escape_controls(environment_text(named_[legend_.size()])));
  legend_.insert(legend_.end(), stores.begin(), stores.end());
  std::vector<Placed> all;
  place(root_, 0, 0, all);
  std::string said;
  for (const Placed& placed : all)
    said += fmt::format("{} {}\n", placed.shown->words, placed.shown->rule);
  for (const std::string& line : legend_) said += line + "\n";
  for (const auto& [name, code] : derivation_.aliases) {
    const auto is_said = [&said, &alias = name](const char* next) {
      return said.find(alias + next) != std::string::npos;
    };
    if (ranges::any_of(std::array{",", " ", ")", "]"}, is_said))
      legend_.push_back(escape_controls(name + " = " + text_of(*code, longest_function)));
  }
  if (said.find(" ✗\n") != std::string::npos || said.find(" ✗ ≠\n") != std::string::npos)
    legend_.emplace_back("✗ this strategy does not give what the environment has");
}

// Its line reaches under the conclusions of all its premises, and its words stand in the middle.
ProofTree::Placed ProofTree::place(const Shown& shown, std::size_t level, std::size_t left,
                                   std::vector<Placed>& all) {
  check_stack();
  const std::size_t own = count_columns(shown.words);
  std::size_t above = 0;
  for (const Shown& premise : shown.premises)
    above += premise.width + (above > 0 ? between_premises : 0);
  std::size_t from = left + (own - std::min(own, above)) / 2;
  std::size_t first = shown.premises.empty() ? left : from + above;
  std::size_t last = left;
  for (const Shown& premise : shown.premises) {
    const Placed placed = place(premise, level + 1, from, all);
    const std::size_t words = count_columns(premise.words);
    first = std::min(first, placed.left + (placed.width - words) / 2);
    last = placed.left + (placed.width - words) / 2 + words;
    from += premise.width + between_premises;
  }
  const std::size_t width = std::max(own, last - first);
  first -= std::min(first - left, (width - (last - first)) / 2);
  return all.emplace_back(Placed{&shown, level, first, width});
}

}  // namespace funarg
