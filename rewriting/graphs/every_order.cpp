#include "rewriting/graphs/every_order.hpp"

#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/find_if.hpp>

#include "rewriting/reducer.hpp"
#include "rewriting/rewriter.hpp"
#include "rewriting/traces/plug.hpp"
#include "rewriting/traces/renaming.hpp"
#include "rewriting/traces/store_display.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

// Which of its nodes are calls that have yet to be made, in the order in which they are written.
std::string shape_of(const Node& term) {
  std::string shape;
  for_each_subterm(term, [&](const Node& part) { shape += part.as<Call>() ? '(' : '.'; });
  return shape;
}

class Explorer {
 public:
  Explorer(const Program& program, const Limits& limits) : limits_(limits) {
    add(Reducer(program, Order::lazy, discard_output));
  }

  ReductionGraph explore(std::size_t most_terms, bool shares_room) && {
    // Where the two orders part is what there is to see, however late that is.
    const std::size_t fork = shares_room ? follow_both() : 0;
    follow(Order::strict, fork + (shares_room ? most_terms / 2 : most_terms));
    follow(Order::lazy, fork + most_terms);
    for (std::size_t from = 0; from < states_.size(); ++from) {
      if (!states_[from]) continue;
      std::vector<Reducer> choices = states_[from]->at_every_redex();
      graph_.terms[from].is_value = choices.empty();
      graph_.terms[from].goes_on = false;
      for (Reducer& choice : choices) step(from, std::move(choice), fork + most_terms);
    }
    // Only now is it known which steps are drawn, and a path takes each that is its own.
    mark(Order::strict, &ReductionGraph::Step::is_strict);
    mark(Order::lazy, &ReductionGraph::Step::is_lazy);
    return std::move(graph_);
  }

 private:
  using Key = std::tuple<std::string, std::size_t, std::string>;

  // Null at the end of the path, and where there is no room for its next term.
  ReductionGraph::Step* step_in(Order order, std::size_t from, std::size_t most_terms) {
    if (!states_[from]) return nullptr;
    Reducer reducer = states_[from]->from_the_top(order);
    return reducer.find_redex() ? step(from, std::move(reducer), most_terms) : nullptr;
  }

  std::size_t follow_both() {
    constexpr std::size_t most_terms = 300;
    for (std::size_t from = 0;;) {
      const ReductionGraph::Step* strict = step_in(Order::strict, from, most_terms);
      const std::size_t next = strict ? strict->to : from;
      const ReductionGraph::Step* lazy = step_in(Order::lazy, from, most_terms);
      if (next <= from || !lazy || lazy->to != next) return from;
      from = next;
    }
  }

  void follow(Order order, std::size_t most_terms) {
    std::set<std::size_t> passed;
    for (std::size_t from = 0; passed.insert(from).second;) {
      if (const ReductionGraph::Step* taken = step_in(order, from, most_terms)) from = taken->to;
    }
  }

  void mark(Order order, bool ReductionGraph::Step::*is_on_path) {
    for (std::size_t from = 0;;) {
      ReductionGraph::Step* taken = step_in(order, from, 0);
      if (!taken && graph_.terms[from].goes_on) return skip_to_end(from, order, is_on_path);
      if (!taken || std::exchange(taken->*is_on_path, true)) return;
      from = taken->to;
    }
  }

  // A path that has no room for all its terms still shows where it ends, if it does so soon.
  void skip_to_end(std::size_t from, Order order, bool ReductionGraph::Step::*is_on_path) {
    constexpr std::size_t most_skipped = 1'000'000;
    Reducer reducer = states_[from]->from_the_top(order);
    ReductionGraph::Step skip{.from = from, .to = 0, .rule = std::nullopt, .count = 0};
    std::string failure;
    try {
      for (; reducer.find_redex(); ++skip.count) {
        if (skip.count == most_skipped) return;
        skip.rule = reducer.contract();
      }
    } catch (const Error& error) {
      if (error.kind == ErrorKind::limit) return;
      failure = fmt::format("error {}", spelling(error.kind));
      ++skip.count;
      skip.rule.reset();
    }
    room_ = states_.size() + 1;
    skip.to = (failure.empty() ? add(std::move(reducer))
                               : number({failure, 0, ""}, {.error = failure}, std::nullopt))
                  .value();
    graph_.terms[skip.to].is_value = failure.empty();
    skip.*is_on_path = true;
    graph_.steps.push_back(skip);
  }

  // Null where the step leads to a new term for which there is no room.
  ReductionGraph::Step* step(std::size_t from, Reducer reducer, std::size_t most_terms) {
    ReductionGraph::Step taken{from, 0, std::nullopt};
    room_ = most_terms;
    std::optional<std::size_t> to;
    try {
      taken.rule = reducer.contract();
    } catch (const Error& error) {
      if (error.kind == ErrorKind::limit) throw;
      const std::string text = fmt::format("error {}", spelling(error.kind));
      to = number({text, 0, ""}, {.error = text}, std::nullopt);
    }
    if (taken.rule) to = add(std::move(reducer));
    if (!to) {
      graph_.terms[from].goes_on = true;
      return nullptr;
    }
    taken.to = *to;
    const auto known =
        ranges::find_if(graph_.steps, [&](const auto& s) { return s.from == from && s.to == *to; });
    return known != graph_.steps.end() ? &*known : &graph_.steps.emplace_back(taken);
  }

  std::optional<std::size_t> add(Reducer reducer) {
    reducer.settle();
    const Term whole = plug(reducer.context(), reducer.focus());
    const auto stored =
        StoreDisplay(reducer.store(), limits_).add_store(whole, reducer.context(), {});
    const Term program = Renamer().rename(stored.program, stored.store_size).program;
    // A step can leave the text as it was: moving a `def` to the store, or making a list that holds
    // a function, which is shown as the call that makes it.
    return number({text_up_to_renaming(program), stored.definitions, shape_of(*whole)},
                  {program, stored.store_size}, std::move(reducer));
  }

  std::optional<std::size_t> number(const Key& key, ReductionGraph::State term,
                                    std::optional<Reducer> state) {
    if (const auto known = numbers_.find(key); known != numbers_.end()) return known->second;
    if (states_.size() >= room_) return std::nullopt;
    graph_.terms.push_back(std::move(term));
    states_.push_back(std::move(state));
    return numbers_[key] = states_.size() - 1;
  }

  const Limits& limits_;
  std::size_t room_ = 1;
  ReductionGraph graph_;
  std::vector<std::optional<Reducer>> states_;  // None for an error.
  std::map<Key, std::size_t> numbers_;
};

}  // namespace

ReductionGraph reduce_in_every_order(const Program& program, const Limits& limits,
                                     std::size_t most_terms) {
  refuse_ordered_forms(*program.body);
  refuse_control(program);
  const Budget budget(limits);
  ReductionGraph graph = Explorer(program, limits).explore(most_terms, false);
  // Where there is no room for all, each of the two paths gets its share.
  return graph.is_whole() ? graph : Explorer(program, limits).explore(most_terms, true);
}

}  // namespace funarg
