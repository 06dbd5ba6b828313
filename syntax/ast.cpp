#include "syntax/ast.hpp"

#include <algorithm>

#include "syntax/children.hpp"

namespace funarg {
namespace {

// The level of the scope that a form opens.
Level own_level(const Form& form) {
  return visit_form(form, [](const auto& kind) {
    if constexpr (requires { kind.level; }) return kind.level;
    return no_level;
  });
}

}  // namespace

void Node::summarise() {
  for_each_child(*this, [&](const Term& part) {
    outermost_free_ = std::min(outermost_free_, part->outermost_free_);
    written_size_ += part->written_size_;
    breaks_ = breaks_ || part->breaks_;
    returns_ = returns_ || part->returns_;
  });
  if (outermost_free_ >= own_level(form_)) outermost_free_ = no_level;
  if (const auto* use = as<Use>()) outermost_free_ = use->variable.level;
  if (const auto* jump = as<Jump>()) (jump->leaves == Leaves::loop ? breaks_ : returns_) = true;
  if (const auto* loop = as<For>()) breaks_ = loop->list->breaks_;
  if (as<While>()) breaks_ = false;
  if (as<Fun>()) returns_ = false;
}

}  // namespace funarg
