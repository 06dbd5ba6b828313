#include "rewriting/traces/store_display.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <range/v3/algorithm/reverse.hpp>
#include <range/v3/algorithm/sort.hpp>

#include "rewriting/reach.hpp"
#include "rewriting/saved_context.hpp"
#include "rewriting/traces/plug.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "runtime/value_text.hpp"
#include "support/stack.hpp"
#include "syntax/children.hpp"

namespace funarg {
namespace {

// Whether the block has a location whose `def` is yet to run.
bool awaits_definition(const InBlock& block, const Store& store) {
  for (std::size_t i = block.index; i < block.statements().size(); ++i) {
    const auto* def = block.statements()[i]->as<Def>();
    if (def && block.pending.find(def->variable) && store.is_used_ahead(def->variable)) return true;
  }
  return false;
}

Term prepend_at(const Term& term, std::span<const std::size_t> path, const Terms& statements) {
  check_stack();
  Form form = term->form();
  if (path.empty()) {
    Terms& all = std::get<Block>(form).statements;
    all.insert(all.begin(), statements.begin(), statements.end());
  } else {
    Term& part = *child(form, path[0]);
    part = prepend_at(part, path.subspan(1), statements);
  }
  return make_term(std::move(form), term->origin());
}

}  // namespace

StoreDisplay::StoreDisplay(Store& store, const Limits& limits)
    : store_(store), next_object_binder_(std::numeric_limits<BinderId>::max()), room_(limits) {}

// The store stands above the program, with one exception. What was stored while a block waits for
// a `def` may mention that name, so for now it stays inside that block, where the name is in scope.
StoreDisplay::Result StoreDisplay::add_store(Term program, const Context& context,
                                             const std::vector<Path*>& paths) {
  std::vector<Definition> waiting = definitions_for(program);
  const std::size_t definitions = waiting.size();
  Terms placed;
  for (std::size_t layer = layers_in_program(context); layer-- > 0;) {
    const auto* block = std::get_if<InBlock>(&context.entries()[layer].layer);
    if (!block || (layer > 0 && !awaits_definition(*block, store_))) continue;
    placed.clear();
    for (; !waiting.empty() && waiting.back().time > block->entered_at; waiting.pop_back()) {
      placed.push_back(waiting.back().def);
    }
    if (placed.empty()) continue;
    ranges::reverse(placed);
    const Path to_block = path_to_hole(context, layer);
    program = prepend_at(program, to_block, placed);
    for (Path* path : paths) {
      const bool is_inside = path->size() > to_block.size() &&
                             std::equal(to_block.begin(), to_block.end(), path->begin());
      if (is_inside) (*path)[to_block.size()] += placed.size();
    }
  }
  room_.begin_step();
  return {spell_out(program), placed.size(), definitions};
}

// In the order in which they came to be.
std::vector<StoreDisplay::Definition> StoreDisplay::definitions_for(const Term& program) {
  const Reach reach(store_, {program});
  const Span span = program->span();
  std::vector<Definition> definitions;
  for (const Store::Location* location : reach.locations()) {
    if (!location->content) continue;
    definitions.push_back(
        {location->defined_at, make_term(Def{location->variable, location->content}, span)});
  }
  std::erase_if(named_, [&](const auto& entry) { return !reach.includes(entry.first); });
  met_.clear();
  for (Vector* vector : reach.vectors()) {
    if (!met_.contains(vector)) name_objects_in(Value::object(*vector));
  }
  if (Dialect::current.has_mutable_pairs) {
    name_objects_in(*program);
    for (const Definition& definition : definitions) name_objects_in(*definition.def);
  }
  for (const auto& [address, named] : named_) {
    const Vector* vector = named.object.as<Vector>();
    room_.count_words(vector ? vector->items.size() : 1);
    const Term made = vector ? call_that_makes(*vector, span)
                             : call_that_makes_pair(*named.object.as<Pair>(), span);
    definitions.push_back({named.time, make_term(Def{named.variable, made}, span)});
  }
  ranges::sort(definitions, {}, &Definition::time);
  return definitions;
}

void StoreDisplay::name_objects_in(const Node& term) {
  check_stack();
  room_.count_words(1);
  if (const auto* literal = term.as<Literal>()) name_objects_in(value_of(*literal->value));
  for_each_child(term, [&](const Term& part) { name_objects_in(*part); });
}

// A vector that can change gets a name, and so does a mutable pair once it stands in two places.
// A new one's `def` goes after those of the ones inside it.
void StoreDisplay::name_objects_in(const Value& value) {
  check_stack();
  room_.count_words(1);
  const auto* pair = value.as<Pair>();
  const auto* vector = value.as<Vector>();
  if (const auto* function = value.as<TermFunction>();
      function && Dialect::current.has_mutable_pairs)
    name_objects_in(*function->written);
  if (is_plain_data(value) || (!pair && !vector)) return;
  if (const auto* saved = dynamic_cast<const SavedContext*>(vector)) {
    if (met_.insert(saved).second) name_objects_in(*call_that_makes(*saved, {}));
    return;
  }
  const bool is_extent = is_record(value, RecordType::Kind::extent);
  const bool can_change =
      pair ? pair->is_mutable() : !(vector->record && vector->frozen) && !is_extent;
  if (can_change && !met_.insert(value.as_object()).second) return pair ? give_name(value) : void();
  if (pair) name_objects_in(pair->first);
  if (pair) name_objects_in(pair->rest);
  if (!vector) return;
  for (const Value& item : items_shown(*vector)) name_objects_in(item);
  if (can_change) give_name(value);
}

void StoreDisplay::give_name(const Value& value) {
  if (named_.contains(value.as_object())) return;
  const RecordType* record = value.as<Vector>() ? value.as<Vector>()->record : nullptr;
  const Name name(is_record(value, RecordType::Kind::parameter) ? "a-parameter"
                  : record                                      ? "a-" + record->name
                  : value.as<Pair>()                            ? "pair"
                                                                : "vec");
  named_[value.as_object()] = {value, {name, next_object_binder_--}, store_.tick()};
}

bool StoreDisplay::can_be_quoted(const Value& value) const {
  check_stack();
  const auto* pair = value.as<Pair>();
  return is_plain_data(value) || (pair && pair->is_mutable() && !named_.contains(pair) &&
                                  can_be_quoted(pair->first) && can_be_quoted(pair->rest));
}

// A call of `list` would hide that a pair further on has a name.
Term StoreDisplay::call_that_makes_pair(const Pair& pair, Span span) const {
  if (!pair.is_mutable()) return call_that_makes(pair, span);
  Terms items{to_term(pair.first, span)};
  const Value* rest = &pair.rest;
  for (; rest->as<Pair>() && !named_.contains(rest->as_object()); rest = &rest->as<Pair>()->rest)
    items.push_back(to_term(rest->as<Pair>()->first, span));
  return rest->is_nil() ? builtin_call("list", std::move(items), span)
                        : call_that_makes(pair, span);
}

Term StoreDisplay::spell_out(const Term& term) {
  check_stack();
  room_.count_words(1);
  if (const auto* literal = term->as<Literal>()) {
    return spell_out(value_of(*literal->value), term->span());
  }
  return map_children(*term, [&](const Term& part) { return spell_out(part); });
}

Term StoreDisplay::spell_out(const Value& value, Span span) {
  check_stack();
  if (can_be_quoted(value)) {
    constexpr std::size_t letters_of_a_word = 4;
    room_.count_words(written(value).size() / letters_of_a_word);
    return to_term(as_it_is_now(value), span);
  }
  if (value.is_callable() || value.as<Delayed>()) return spell_out(to_term(value, span));
  if (const auto named = named_.find(value.as_object()); named != named_.end())
    return make_term(Use{named->second.variable}, span);
  return spell_out(value.as<Pair>() ? call_that_makes_pair(*value.as<Pair>(), span)
                                    : call_that_makes(*value.as<Vector>(), span));
}

}  // namespace funarg
