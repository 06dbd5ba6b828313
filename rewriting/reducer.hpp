// The small-step reducer. `find_redex` (search.cpp) says where the next step happens, and
// `contract` (rules.cpp) says what happens there.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "rewriting/context.hpp"
#include "rewriting/order.hpp"
#include "rewriting/store.hpp"
#include "runtime/primitive.hpp"
#include "runtime/records/trace.hpp"

namespace funarg {

// What becomes of the names that a program defines. It changes the steps, but never the result.
enum class Naming : std::uint8_t {
  substitute,
  keep,                 // A definition goes to the store, and a function is called by its name.
  keep_and_in_library,  // The library's functions are then stepped through like the program's.
};

class Reducer {
 public:
  Reducer(const Program& program, Order order, Output output, bool takes_eta = false,
          Naming naming = Naming::substitute);

  // Moves the focus to the leftmost redex. False if there is none, as the program is a value.
  bool find_redex() { return order_ == Order::normal ? find_normal_redex() : find_outer_redex(); }
  // Takes the step that `find_redex` found. Throws an `Error` where no rule applies.
  Rule contract();

  // The step has failed, and this call takes its place.
  Rule call_handler(const Values& operands);

  // For an experiment: the step just taken has given this closed term instead.
  void replace_focus(Term term) { becomes(std::move(term), Rule::prim); }

  // The statement of the program itself that is being reduced, and a way to give it up.
  [[nodiscard]] Span statement_span() const;
  Rule drop_statement();

  // For exploring other orders, in a program that `lazy` accepts: a copy that searches from the top
  // again, and one copy for each redex that any order could take next.
  [[nodiscard]] Reducer from_the_top(Order order) const;
  [[nodiscard]] std::vector<Reducer> at_every_redex() const;

  // The arms that a `match` has given up are only counted, until this drops them from the focus.
  void settle();
  // After `settle`, the program is the context with the focus in its hole, under the store.
  [[nodiscard]] const Context& context() const { return context_; }
  [[nodiscard]] const Term& focus() const { return focus_; }
  [[nodiscard]] Store& store() { return store_; }
  // The binder of the source from which each variable was opened; see normal_order.cpp.
  [[nodiscard]] const MeteredVector<BinderId>& opened_from() const { return opened_from_; }
  // The focus is evaluated by the step, and not just dropped, bound or unwrapped.
  [[nodiscard]] bool redex_is_expression() const { return redex_ == Redex::focus; }
  // The redex is the innermost layer with the focus in it, not the focus alone.
  [[nodiscard]] bool redex_includes_layer() const {
    return redex_ == Redex::last_statement || redex_ == Redex::landing;
  }
  // The `def` that is the focus will put its value in the store, and not in place of its name.
  [[nodiscard]] bool will_store(const Def& def) const;

 private:
  enum class Redex : std::uint8_t { focus, statement, last_statement, landing };

  bool find_outer_redex();
  bool found(Redex redex);
  [[nodiscard]] bool is_dropped_unevaluated(const InBlock& block) const;
  [[nodiscard]] std::optional<std::size_t> next_operand(std::size_t from) const;
  void enter_block();
  void enter_operand(std::size_t index);
  void gather_redexes(std::vector<Reducer>& all);

  bool find_normal_redex();
  bool go_to_next_part();
  bool go_inside(Term form, std::size_t index, std::optional<std::size_t> done_first);
  Term spelled_out();
  Term opened(const Term& term);
  bool has_eta_redex();

  [[nodiscard]] bool is_put_off(std::size_t index) const;
  [[nodiscard]] bool needs_thunk(const Node& term) const;
  Term delayed(const Variable& variable, const Term& term);
  Term as_of_this_round(const Term& term);
  Value lazy_list(std::span<const Term> items, const Term& tail = {});
  bool enter_needed_thunk();
  Term needed_thunk();
  void leave_thunk();

  Rule contract_statement();
  Rule contract(const Fun& fun);
  Rule contract_landing();
  Rule contract(const Use& use);
  Rule contract(const Builtin& constant);
  Rule contract(const Call& call);
  Rule contract(const If& choice);
  Rule contract(const Logic& logic);
  Rule contract(const Set& set);
  Rule contract(const While& loop);
  Rule contract(const For& loop);
  Rule contract(const Jump& jump);
  Rule contract(const Match& match);
  Rule call_function(const Fun& fun, Terms arguments);
  void gather_rest(const Fun& fun, Terms& arguments);
  Rule call_builtin(const Call& call);
  Rule hand_over(const Values& given);
  Rule becomes_call(const Values& operands, Rule rule);
  Rule resume(const Values& operands, Rule rule);
  void drop_layers_beyond(std::size_t layers);

  [[nodiscard]] Term without_tried_arms(const Match& match) const;
  Rule becomes(Term result, Rule rule);
  Substitution bind(std::span<const Variable> variables, Terms values);
  Term round(const For& loop, const Value& item);
  [[nodiscard]] Value value(const Term& term) const;
  template <class Kind>
  Term make(Kind form) const {
    return make_term(std::move(form), span_);
  }

  Order order_;
  Output output_;
  Store store_;
  Context context_;
  Term focus_;
  std::size_t arms_tried_ = 0;
  Redex redex_ = Redex::focus;
  Span span_;  // Of the redex being contracted.
  MeteredVector<BinderId> opened_from_;
  bool takes_eta_;
  Naming naming_;
  bool is_focus_normal_ = false;
  std::shared_ptr<NeededParts> demand_;  // Of the focus, while it waits for thunks.
};

}  // namespace funarg
