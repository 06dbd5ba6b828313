// Under need a read can find another write than under strict. Most such reads do no harm, so the
// one to blame is found by experiment: run need again, give the read what it gave under strict,
// and see whether the result changes.
#include <algorithm>
#include <map>
#include <set>

#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/find_if.hpp>

#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "runtime/value_text.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/compare/laziness/causes.hpp"

namespace funarg {
namespace {

const Value& value_given_by(const Evaluation& read) {
  return value_of(*read.result->as<Literal>()->value);
}

bool gives_the_same(const Evaluation& meant, const Evaluation& found) {
  if (meant.kind == Evaluation::Kind::print) return meant.printed == found.printed;
  return meant.result && found.result &&
         written(value_given_by(meant)) == written(value_given_by(found));
}

}  // namespace

Orders::Found Orders::in_reading() const {
  const std::vector<Misread> all = misreads();
  const Misread* cause = misread_that_matters(all);
  if (!cause) return std::nullopt;
  LazyDifference difference = described(cause->delay);
  difference.read = strict_.typed_span(*cause->meant);
  if (cause->meant->kind != Evaluation::Kind::print && cause->meant->result &&
      cause->found->result && !cause->meant->span.in_library()) {
    difference.strict_value = brief(value_given_by(*cause->meant));
    difference.lazy_value = brief(value_given_by(*cause->found));
  }
  return difference;
}

std::vector<Orders::Misread> Orders::misreads() const {
  constexpr std::size_t most_tried = 1000;
  std::vector<Misread> all;
  std::size_t tried = 0;
  for (const Evaluation* found : lazy_.effects()) {
    const Evaluation* meant = strict_.find(found->id);
    if (!meant || meant->seen == found->seen) continue;
    if (const auto delay = delay_behind(*meant, *found)) all.push_back({meant, found, *delay});
    if (++tried == most_tried) break;
  }
  return all;
}

// Which two effects have changed places, or which is missing, so that one read sees other writes.
std::optional<Orders::Delay> Orders::delay_behind(const Evaluation& meant,
                                                  const Evaluation& found) const {
  for (const EvaluationId write : meant.seen) {
    if (ranges::count(found.seen, write) > 0) continue;
    const bool is_skipped = !lazy_.find(write) && lazy_.is_complete();
    auto delay =
        is_skipped ? delay_of(*strict_.find(write), nullptr, Evaluation::never) : std::nullopt;
    if (!delay) delay = delay_between(write, meant.id);
    if (delay) return delay;
  }
  for (const EvaluationId write : found.seen) {
    if (ranges::count(meant.seen, write) > 0) continue;
    if (const auto delay = delay_between(meant.id, write)) return delay;
    // Or it comes so late that it undoes the write which was meant to replace it.
    for (const EvaluationId newer : meant.seen) {
      if (!strict_.find(write) || strict_.find(write)->place != strict_.find(newer)->place)
        continue;
      if (const auto delay = delay_between(write, newer)) return delay;
    }
  }
  return std::nullopt;
}

// Whether need comes out otherwise if these reads give what they gave under strict.
bool Orders::changes_with(const Effects& reads) const {
  Replacements replacements;
  std::set<std::pair<ChangeablePlace, std::vector<EvaluationId>>> contents;
  for (const Evaluation* read : reads) {
    replacements[read->id] =
        read->result ? read->result : to_term(Value::symbol(Name("another value")), read->span);
    if (read->place != ChangeablePlace()) contents.emplace(read->place, read->seen);
  }
  // It may then take a branch that it has not taken so far, and read the same variable there.
  for (const Evaluation* other : strict_.effects()) {
    if (other->kind == Evaluation::Kind::read && other->result && !lazy_.find(other->id) &&
        contents.contains({other->place, other->seen}))
      replacements[other->id] = other->result;
  }
  const EffectLog again(program_, order_, order_, limits_, std::move(replacements));
  return !same_meaning(again.result(), lazy_.result());
}

const Orders::Misread* Orders::misread_that_matters(const std::vector<Misread>& all) const {
  // The misreads of one place that one thunk causes can cancel out, as those of two additions to a
  // total do. So they are put right together.
  using Group = std::vector<const Misread*>;
  std::vector<Group> groups;
  std::map<std::pair<EvaluationId, ChangeablePlace>, std::size_t> group_of;
  const Misread* in_sight = nullptr;
  for (const Misread& misread : all) {
    const Evaluation& meant = *misread.meant;
    const Evaluation& found = *misread.found;
    // What shows at once needs no experiment.
    if (meant.kind == Evaluation::Kind::print || meant.is_last || found.is_last) {
      const bool shows = meant.kind == Evaluation::Kind::print
                             ? !gives_the_same(meant, found)
                             : strict_.result().outcome.value != lazy_.result().outcome.value;
      if (shows && !in_sight) in_sight = &misread;
      continue;
    }
    const auto [thunk, effect, sooner] = misread.delay;
    const ChangeablePlace place = (effect->kind == Evaluation::Kind::read ? sooner : effect)->place;
    const auto [entry, is_new] = group_of.try_emplace({thunk->id, place}, groups.size());
    (is_new ? groups.emplace_back() : groups[entry->second]).push_back(&misread);
  }
  const auto is_wrong = [](const Misread* read) {
    return !gives_the_same(*read->meant, *read->found);
  };
  std::erase_if(
      groups, [&](const Group& group) { return ranges::find_if(group, is_wrong) == group.end(); });

  // A function or a vector cannot be carried over from the other run. Any other value still shows
  // whether it is used, but proves less, so those come last.
  std::stable_partition(groups.begin(), groups.end(), [](const Group& group) {
    return ranges::all_of(group, [](const Misread* read) { return bool(read->meant->result); });
  });
  const auto changes_result = [&](std::size_t count) {
    Effects reads;
    for (const Group& group : std::span(groups).first(count)) {
      for (const Misread* read : group) reads.push_back(read->meant);
    }
    return changes_with(reads);
  };
  // Doubling and then halving finds a group that changes the result, where those before it do not.
  std::size_t harmless = 0;
  std::size_t enough = 1;
  for (; harmless < groups.size() && !changes_result(enough);
       enough = std::min(2 * enough, groups.size()))
    harmless = enough;
  if (harmless == groups.size()) return in_sight;
  while (enough - harmless > 1) {
    const std::size_t middle = (harmless + enough) / 2;
    (changes_result(middle) ? enough : harmless) = middle;
  }
  return *ranges::find_if(groups[harmless], is_wrong);
}

}  // namespace funarg
