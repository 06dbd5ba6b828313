// First-order terms: a symbol applied to terms. They are much smaller than the AST's nodes, since a
// run may hold millions. Copies share their nodes, and nothing here recurses over a term.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "support/memory.hpp"

namespace funarg::trs {

struct RewriteRule;

struct Symbol {
  std::string name;  // As it is written, with its bars if it has any.
  std::uint32_t arity = 0;
  // Of a variable of a rule. Any other variable is inert, and so is just a constant.
  std::optional<std::uint32_t> slot{};
  std::vector<const RewriteRule*> rules{};  // Whose left side starts with it, in the file's order.
  bool compares_terms = false;              // One of those has a variable twice on its left side.
};

class Tree {
 public:
  Tree() = default;
  // `argument(i)` gives each argument in turn.
  template <class Argument>
  Tree(const Symbol& symbol, const Argument& argument) : Tree(symbol) {
    for (std::size_t i = 0; Tree & place : places()) {
      place = argument(i++);
      node_->is_normal = node_->is_normal && place.is_known_normal();
    }
  }
  // With empty arguments, if it takes any.
  explicit Tree(const Symbol& symbol)
      : node_(new (Memory::allocate(bytes_for(symbol))) Node{&symbol, 1, symbol.rules.empty()}) {
    std::uninitialized_default_construct_n(places().data(), symbol.arity);
  }
  Tree(const Tree& other) : node_(other.node_) {
    if (node_) ++node_->references;
  }
  Tree(Tree&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  Tree& operator=(Tree other) noexcept {
    std::swap(node_, other.node_);
    return *this;
  }
  ~Tree() {
    if (node_ && --node_->references == 0) destroy(node_);
  }

  explicit operator bool() const { return node_ != nullptr; }
  [[nodiscard]] const Symbol& symbol() const { return *node_->symbol; }
  [[nodiscard]] std::span<const Tree> arguments() const { return places(); }
  [[nodiscard]] const void* identity() const { return node_; }
  [[nodiscard]] bool is_shared() const { return node_->references > 1; }

  // Remembering this spares searching a finished subterm again.
  [[nodiscard]] bool is_known_normal() const { return node_->is_normal; }
  void note_normal() const { node_->is_normal = true; }

  // An argument that can be replaced. A shared node is copied first, so no other term changes.
  Tree& own_argument(std::size_t index) {
    if (is_shared()) *this = Tree(symbol(), [&](std::size_t i) { return arguments()[i]; });
    node_->is_normal = false;
    return places()[index];
  }

 private:
  // Its arguments follow it in the same block of memory.
  struct Node {
    const Symbol* symbol;
    std::uint32_t references;
    bool is_normal;
  };

  static std::size_t bytes_for(const Symbol& symbol) {
    return sizeof(Node) + symbol.arity * sizeof(Tree);
  }
  static void destroy(Node* node) noexcept;
  [[nodiscard]] std::span<Tree> places() const {
    return {reinterpret_cast<Tree*>(node_ + 1), node_->symbol->arity};
  }

  Node* node_ = nullptr;
};

// Adds to `effort` the nodes that it has looked at.
bool equal(const Tree& a, const Tree& b, std::size_t& effort);
inline bool equal(const Tree& a, const Tree& b) {
  std::size_t effort = 0;
  return equal(a, b, effort);
}

// On one line. It stops soon after `longest` bytes, since sharing can hide a vast term.
MeteredString text_of(const Tree& term,
                      std::size_t longest = std::numeric_limits<std::size_t>::max());

}  // namespace funarg::trs
