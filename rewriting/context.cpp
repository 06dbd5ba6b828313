#include "rewriting/context.hpp"

#include <cassert>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/filter.hpp>
#include <range/v3/view/transform.hpp>

#include "rewriting/demand.hpp"
#include "support/overloaded.hpp"

namespace funarg {

void Context::pop() {
  assert(!entries_.empty() && "a jump has its landing, and the program its block");
  end_call();
  entries_.pop_back();
}

Term Context::next_statement() {
  end_call();
  entries_.back().serial = ++last_serial_;
  InBlock& block = *innermost<InBlock>();
  assert(!block.at_last());
  return block.pending.apply(block.statements()[++block.index]);
}

bool Context::is_in_landing(Leaves leaves) {
  const auto* landing = innermost<InLanding>();
  return landing && landing->leaves == leaves;
}

void Context::ensure_landing(Leaves leaves, Span span) {
  if (!is_in_landing(leaves)) push(InLanding{leaves, span});
}

void Context::unwind(Leaves leaves) {
  while (!is_in_landing(leaves)) pop();
  pop();
}

void Context::restore(const Context& saved) {
  assert(size() == 1);
  entries_[0].call = saved.entries_[0].call;
  for (const Entry& entry : std::span(saved.entries_).subspan(1))
    entries_.push_back({entry.layer, ++last_serial_, entry.call});
  depth_ = saved.depth_;
}

void Context::note_call(CallSite site) {
  // A tail call: the caller has nothing left that could return.
  if (is_in_landing(Leaves::function)) pop();
  std::optional<CallSite>& call = entries_.back().call;
  if (!call) ++depth_;
  call = call ? after_tail_call(*call, site) : site;
}

void Context::end_call() {
  if (entries_.back().call) --depth_;
  entries_.back().call.reset();
}

std::vector<CallSite> Context::calls() const {
  return entries_ |
         ranges::views::filter([](const Entry& entry) { return entry.call.has_value(); }) |
         ranges::views::transform([](const Entry& entry) { return *entry.call; }) |
         ranges::to_vector;
}

Terms Context::terms() const {
  Terms terms;
  for (const Entry& entry : entries_) {
    std::visit(Overloaded{
                   [&](const InOperand& layer) { terms.push_back(layer.form); },
                   [&](const InBlock& layer) {
                     terms.push_back(layer.block);
                     const Terms& values = layer.pending.replacements();
                     terms.insert(terms.end(), values.begin(), values.end());
                   },
                   [](const InLanding&) {},
                   [&](const InStore& layer) {
                     terms.insert(terms.end(), {layer.name, layer.waiting});
                     if (layer.demand) layer.demand->add_terms_to(terms);
                   },
                   [&](const InNormalForm& layer) { terms.push_back(layer.form); },
               },
               entry.layer);
  }
  return terms;
}

}  // namespace funarg
