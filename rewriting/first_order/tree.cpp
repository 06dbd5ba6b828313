#include "rewriting/first_order/tree.hpp"

#include <set>

#include "support/interrupt.hpp"

namespace funarg::trs {

// It loops down the first argument that dies with a node, and keeps the others for later.
void Tree::destroy(Node* node) noexcept {
  // Never destroyed, since static objects may release terms while the process exits.
  static auto& waiting = *new std::vector<Node*>;
  while (node) {
    Node* next = nullptr;
    for (Tree& argument : std::span(reinterpret_cast<Tree*>(node + 1), node->symbol->arity)) {
      if (!argument.node_ || --argument.node_->references > 0) continue;
      next ? waiting.push_back(argument.node_) : static_cast<void>(next = argument.node_);
    }
    Memory::release(node, bytes_for(*node->symbol));
    if (!next && !waiting.empty()) {
      next = waiting.back();
      waiting.pop_back();
    }
    node = next;
  }
}

bool equal(const Tree& a, const Tree& b, std::size_t& effort) {
  if (&a.symbol() != &b.symbol()) return false;
  std::vector<std::pair<const Tree*, const Tree*>> waiting{{&a, &b}};
  std::set<std::pair<const void*, const void*>> met;
  while (!waiting.empty()) {
    const auto [left, right] = waiting.back();
    waiting.pop_back();
    ++effort;
    if (left->identity() == right->identity()) continue;
    if (&left->symbol() != &right->symbol()) return false;
    // Only at a shared fork can the same pair come up exponentially often.
    const bool may_recur = left->symbol().arity > 1 && (left->is_shared() || right->is_shared());
    if (may_recur && !met.emplace(left->identity(), right->identity()).second) continue;
    for (std::size_t i = left->symbol().arity; i-- > 0;) {
      waiting.emplace_back(&left->arguments()[i], &right->arguments()[i]);
    }
  }
  return true;
}

MeteredString text_of(const Tree& term, std::size_t longest) {
  MeteredString text;
  MeteredVector<const Tree*> waiting{&term};  // Null stands for a closing bracket.
  while (!waiting.empty() && text.size() <= longest) {
    check_interrupt();
    const Tree* next = waiting.back();
    waiting.pop_back();
    if (!next) {
      text += ')';
      continue;
    }
    if (!text.empty()) text += ' ';
    const std::span<const Tree> arguments = next->arguments();
    if (!arguments.empty()) {
      text += '(';
      waiting.push_back(nullptr);
    }
    text += next->symbol().name;
    for (std::size_t i = arguments.size(); i-- > 0;) waiting.push_back(&arguments[i]);
  }
  return text;
}

}  // namespace funarg::trs
