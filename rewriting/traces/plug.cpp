#include "rewriting/traces/plug.hpp"

#include <utility>

#include "rewriting/values.hpp"
#include "support/overloaded.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

// For an `InOperand` or an `InNormalForm`.
Term fill(const auto& layer, const Term& inside) {
  Form form = layer.form->form();
  *child(form, layer.index) = inside;
  return make_term(std::move(form), layer.form->origin());
}

Term fill(const InBlock& layer, Term inside) {
  Block rest{{std::move(inside)}, layer.block->as<Block>()->level, layer.block->as<Block>()->sugar};
  for (std::size_t i = layer.index + 1; i < layer.statements().size(); ++i) {
    rest.statements.push_back(layer.pending.apply(layer.statements()[i]));
  }
  // Where the uses of a variable have become names of a location, its `def` must say so too.
  for (Term& statement : rest.statements) {
    const auto* def = statement->as<Def>();
    if (const Term location = def ? layer.pending.find(def->variable) : Term()) {
      statement = make_term(Def{location->as<Use>()->variable, def->value}, statement->origin());
    }
  }
  return make_term(std::move(rest), layer.block->origin());
}

Term fill(const InLanding& layer, Term inside) {
  const auto make = [&](auto form) { return make_term(std::move(form), layer.span); };
  if (layer.leaves == Leaves::function) return make(Call{make(Fun{{}, std::move(inside)}), {}});
  const Term body = make(Block{{make(Jump{Leaves::loop, std::move(inside)})}});
  return make(While{to_term(Value::boolean(true), layer.span), body});
}

Term fill(const InStore& layer, const Term& /*inside*/) { return layer.waiting; }

}  // namespace

Term plug(const Layer& layer, Term inside) {
  return std::visit([&](const auto& kind) { return fill(kind, std::move(inside)); }, layer);
}

Term plug(const Context& context, Term focus) {
  for (std::size_t i = context.size(); i-- > 0;)
    focus = plug(context.entries()[i].layer, std::move(focus));
  return focus;
}

void plug_thunks(const Context& context, Term focus, Store& store) {
  const std::size_t outermost = layers_in_program(context);
  for (std::size_t i = context.size(); i-- > outermost;) {
    const Layer& layer = context.entries()[i].layer;
    const auto* thunk = std::get_if<InStore>(&layer);
    if (thunk && store.location(thunk->variable()).is_being_forced)
      store.write(thunk->variable(), focus);
    focus = plug(layer, std::move(focus));
  }
}

std::size_t layers_in_program(const Context& context) {
  std::size_t count = 0;
  while (count < context.size() && !std::holds_alternative<InStore>(context.entries()[count].layer))
    ++count;
  return count;
}

BinderId thunk_around_hole(const Context& context, std::size_t layers) {
  while (layers-- > 0) {
    if (const auto* thunk = std::get_if<InStore>(&context.entries()[layers].layer))
      return thunk->variable().binder;
  }
  return no_binder;
}

Path path_to_hole(const Context& context, std::size_t layers) {
  Path path;
  for (std::size_t i = 0; i < layers; ++i) {
    const Path inward =
        std::visit(Overloaded{
                       [](const auto& layer) { return Path{layer.index}; },
                       [](const InBlock&) { return Path{0}; },
                       [&](const InStore&) { return path = {}; },
                       [](const InLanding& layer) {
                         return layer.leaves == Leaves::function ? Path{0, 0} : Path{1, 0, 0};
                       },
                   },
                   context.entries()[i].layer);
    path.insert(path.end(), inward.begin(), inward.end());
  }
  return path;
}

}  // namespace funarg
