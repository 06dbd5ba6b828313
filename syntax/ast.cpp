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
  if (as<Literal>() || as<Builtin>()) return;
  if (const auto* use = as<Use>()) return void(outermost_free_ = use->variable.level);
  bool breaks = false;
  bool returns = false;
  for_each_child(*this, [&](const Term& part) {
    outermost_free_ = std::min(outermost_free_, part->outermost_free_);
    written_size_ += part->written_size_;
    breaks |= part->breaks_;
    returns |= part->returns_;
  });
  if (outermost_free_ >= own_level(form_)) outermost_free_ = no_level;
  if (!breaks && !returns && !as<Jump>()) return;
  if (const auto* jump = as<Jump>()) (jump->leaves == Leaves::loop ? breaks : returns) = true;
  if (const auto* loop = as<For>()) breaks = loop->list->breaks_;
  breaks_ = breaks && !as<While>();
  returns_ = returns && !as<Fun>();
}

}  // namespace funarg
