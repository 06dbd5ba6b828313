#include "rewriting/values.hpp"

#include <cassert>

#include "rewriting/saved_context.hpp"
#include "rewriting/traces/plug.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "runtime/constants.hpp"
#include "runtime/primitive.hpp"
#include "support/stack.hpp"

namespace funarg {

bool is_value(const Node& term, const Store& store) {
  if (const auto* use = term.as<Use>()) return store.fixed_function(use->variable) != nullptr;
  // Where names are kept, `pi` is a constant like the program's own.
  if (const auto* builtin = term.as<Builtin>())
    return !store.keeps_names() || !value_of(*builtin->value).is_number();
  return term.as<Literal>() || term.as<Fun>();
}

const Primitive* builtin_named_by(const Node& term) {
  const auto* builtin = term.as<Builtin>();
  const Value* value = builtin ? &value_of(*builtin->value) : nullptr;
  return value && value->is_callable() ? &value->as_primitive() : nullptr;
}

const Primitive* builtin_called_by(const Node& term) {
  return term.as<Call>() ? builtin_named_by(*term.as<Call>()->callee) : nullptr;
}

bool takes_values(const Node& callee) {
  return callee.as<Builtin>() ||
         (callee.as<Literal>() && is_procedure(value_of(*callee.as<Literal>()->value)));
}

bool is_needed_statement(const Node& statement) {
  const Primitive* builtin = builtin_called_by(statement);
  return builtin && builtin->is_always_needed;
}

Term with_identity(const Term& term) {
  static std::uint64_t functions_made = 0;
  const auto* fun = Dialect::current.is_scheme() ? term->as<Fun>() : nullptr;
  if (!fun || fun->instance != 0) return term;
  Fun numbered = *fun;
  numbered.instance = ++functions_made & 0xFFFF'FFFF'FFFFU;
  return make_term(std::move(numbered), term->origin());
}

Value to_value(const Term& value, const Store& store) {
  assert(is_value(*value, store));
  if (const auto* literal = value->as<Literal>()) return value_of(*literal->value);
  if (const auto* builtin = value->as<Builtin>()) return value_of(*builtin->value);
  const auto* use = value->as<Use>();
  const Term written = with_identity(value);
  return make_value<TermFunction>(use ? *store.fixed_function(use->variable) : *written, written);
}

Term to_term(const Value& value, Span span) {
  if (const auto* function = value.as<TermFunction>()) return function->written;
  if (const auto* delayed = value.as<Delayed>()) return delayed->name;
  if (value.is(Value::Type::primitive)) {
    return make_term(Builtin{Name(value.as_primitive().name), make_constant(value)}, span);
  }
  return make_term(Literal{make_constant(value)}, span);
}

Value as_it_is_now(const Value& data) {
  check_stack();
  Values items;
  const Value* rest = &data;
  for (; rest->as<Pair>() && rest->as<Pair>()->is_mutable(); rest = &rest->as<Pair>()->rest)
    items.push_back(as_it_is_now(rest->as<Pair>()->first));
  return make_list(items, *rest);
}

std::span<const Value> items_shown(const Vector& vector) {
  const auto kind = vector.record ? vector.record->kind : RecordType::Kind::structure;
  if (kind < RecordType::Kind::extent || vector.record == &extent::binding()) return vector.items;
  if (kind == RecordType::Kind::parameter || vector.items.size() < 2)
    return std::span(vector.items).first(1);
  return extent::content(vector);
}

bool is_mutable_table(const Vector& vector) {
  return vector.record && vector.record->kind == RecordType::Kind::table && !vector.frozen;
}

Term call_that_makes(const Vector& vector, Span span) {
  if (const auto* saved = dynamic_cast<const SavedContext*>(&vector))
    return continuation_term(*saved, span, [](const Layer& layer, Term inside) {
      return plug(layer, std::move(inside));
    });
  Terms items;
  for (const Value& item : items_shown(vector)) items.push_back(to_term(item, span));
  if (vector.record) {
    const Builtin constructor{Name(vector.record->operations.at(0).name),
                              standard_vocabulary().record_operation(*vector.record, 0)};
    const Term made = make_term(Call{make_term(constructor, span), std::move(items)}, span);
    return is_mutable_table(vector) ? builtin_call("hash-copy", {made}, span) : made;
  }
  const Term made = builtin_call("vector", std::move(items), span);
  return vector.frozen ? builtin_call("freeze", {made}, span) : made;
}

Term call_that_makes(const Pair& pair, Span span) {
  if (!pair.starts_list)
    return builtin_call("cons", {to_term(pair.first, span), to_term(pair.rest, span)}, span);
  Terms items;
  for (const Pair* rest = &pair; rest; rest = rest->rest.as<Pair>())
    items.push_back(to_term(rest->first, span));
  return builtin_call("list", std::move(items), span);
}

Term builtin_call(const char* name, Terms arguments, Span span) {
  const Builtin callee{Name(name), standard_vocabulary().builtin(Name(name))};
  const Origin made_up(span, {}, true);
  return make_term(Call{make_term(callee, made_up), std::move(arguments)}, made_up);
}

}  // namespace funarg
