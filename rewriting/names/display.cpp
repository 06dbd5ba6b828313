#include "rewriting/names/display.hpp"

#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/sort.hpp>

#include "rewriting/reach.hpp"
#include "rewriting/traces/plug.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"

namespace funarg {
namespace {

bool find_path(const Node& term, const Node* wanted, Path& here) {
  check_stack();
  if (&term == wanted) return true;
  for (here.push_back(0); const Term* part = child(term.form(), here.back()); ++here.back()) {
    if (find_path(**part, wanted, here)) return true;
  }
  here.pop_back();
  return false;
}

bool is_typed_as_expression(const Node& statement) {
  const Primitive* builtin = builtin_called_by(statement);
  return statement.as<Logic>() ||
         (statement.as<Call>() && !(builtin && builtin->effect == Primitive::Effect::prints));
}

const Node* form_of(const Layer& layer) {
  if (const auto* operand = std::get_if<InOperand>(&layer)) return operand->form.get();
  const auto* block = std::get_if<InBlock>(&layer);
  return block ? block->block.get() : nullptr;
}

}  // namespace

NamedDisplay::NamedDisplay(const Script& script, Reducer& reducer, Order order,
                           const Limits& limits, Options options)
    : script_(script),
      reducer_(reducer),
      store_(reducer.store()),
      order_(order),
      options_(options),
      names_(script.program, store_),
      room_(limits) {
  for (const Span form : script.program.derived_forms) derived_forms_[form.begin] = nullptr;
  for (const Term& statement : script.program.own_statements())
    for_each_subterm(*statement, [&](const Node& part) { study(part); });
  std::erase_if(spellings_, [&](const auto& entry) { return literals_.contains(entry.first); });
}

void NamedDisplay::study(const Node& part) {
  if (part.as<Logic>()) ++operands_[part.span().begin];
  if (part.origin().is_made_up || part.is_implicit()) return;
  if (const auto form = derived_forms_.find(part.span().begin);
      form != derived_forms_.end() && !form->second && !part.origin().keyword.empty())
    form->second = &part;
  const auto is_spelt_two_ways = [](const Constant& constant) {
    return value_of(constant).is_nil() || value_of(constant).is(Value::Type::boolean);
  };
  if (const auto* builtin = part.as<Builtin>(); builtin && is_spelt_two_ways(*builtin->value))
    spellings_.try_emplace(builtin->value->source_text(), builtin->name);
  if (const auto* literal = part.as<Literal>(); literal && is_spelt_two_ways(*literal->value))
    literals_.insert(literal->value->source_text());
}

const Node& NamedDisplay::typed_statement() const {
  const auto& program = std::get<InBlock>(reducer_.context().entries().front().layer);
  return *program.statements()[program.index];
}

Terms NamedDisplay::roots() const {
  Terms roots = reducer_.context().terms();
  roots.push_back(reducer_.focus());
  return roots;
}

// Nor does it lead to anything that can, other than by names of the top level.
bool NamedDisplay::never_changes(const Location& location) const {
  const Node& content = *location.content;
  if (location.assigned) return false;
  if (const auto* literal = content.as<Literal>()) return is_plain_data(value_of(*literal->value));
  const Node& typed = *names_.statement_of(location)->as<Def>()->value;
  return order_ == Order::lazy || content.as<Builtin>() || typed.as<Fun>() ||
         (order_ == Order::strict && typed.as<Use>());
}

Terms NamedDisplay::begin_statement() {
  names_.forget_binders();
  names_.begin_line(roots());
  const auto& program = std::get<InBlock>(reducer_.context().entries().front().layer);
  const Term statement = program.pending.apply(program.statements()[program.index]);
  std::vector<const Location*> needed = Reach(store_, {statement}).locations();
  // The other closures of the same maker are there to be compared with.
  std::set<std::uint32_t> makers;
  const auto closure_of = [&](const Location& location) {
    const auto* use = location.content ? location.content->as<Use>() : nullptr;
    const Node* function = store_.fixed_function(use ? use->variable : location.variable);
    return function && names_.statement_of(location) && !never_changes(location) ? function
                                                                                 : nullptr;
  };
  for (const Location* location : needed) {
    if (const Node* closure = closure_of(*location)) makers.insert(closure->span().begin);
  }
  for (const Term& name : program.pending.replacements()) {
    if (!name || !name->as<Use>() || !Store::holds(name->as<Use>()->variable)) continue;
    const Location& location = store_.location(name->as<Use>()->variable);
    if (const Node* closure = closure_of(location);
        closure && makers.contains(closure->span().begin))
      needed.push_back(&location);
  }
  ranges::sort(needed, {}, &Location::defined_at);
  top_level_state_.clear();
  Terms definitions;
  for (const Location* location : needed) {
    const Node* typed = names_.statement_of(*location);
    if (!typed || !location->content) continue;
    if (!never_changes(*location)) {
      top_level_state_.push_back(location->variable);
    } else if (!options_.hides_library || !typed->as<Def>()->value->span().in_library()) {
      definitions.push_back(
          definition(names_.name_of(*location), aside(location->content), typed->span()));
    }
  }
  return definitions;
}

std::vector<Renaming> NamedDisplay::end_statement() {
  names_.begin_line(roots());
  return take_renamings();
}

NamedDisplay::Line NamedDisplay::line(Part part) {
  const Term statement = plugged(part);
  if (!part_) return {};
  const bool hides_work = draft_.hides_work;
  names_.begin_line(roots());
  Terms statements;
  do {
    room_.begin_step();
    draft_ = {.hides_work = hides_work};
    Term shown = show(statement);
    // In infix, the body of a function looks different where its value is wanted.
    if (Dialect::current.writes_infix && is_typed_as_expression(typed_statement()))
      shown =
          make_term(Call{word({}, shown->span()), {shown}, false, Sugar::unseen}, shown->span());
    statements = state();
    statements.push_back(std::move(shown));
  } while (draft_.has_changed_names);
  Line line{make_term(Block{std::move(statements)}, script_.program.body->span()), Path{},
            draft_.hides_work, draft_.is_elided};
  if (!find_path(*line.program, draft_.shown_part.get(), *line.part)) line.part.reset();
  part_ = {};
  return line;
}

Term NamedDisplay::aside(const Term& term) {
  room_.begin_step();
  for (;;) {
    draft_ = {};
    Term shown = show(term);
    if (!draft_.has_changed_names) return shown;
  }
}

// The context around the focus, as far as the statement. What a library function has left to do is
// left out, around any of the user's own work that goes on in there. So are the landings of jumps.
Term NamedDisplay::plugged(Part part) {
  const Context& context = reducer_.context();
  draft_ = {};
  around_part_.clear();
  Term inside = make_term(reducer_.focus()->form(), reducer_.focus()->origin());
  part_ = part == Part::library_call ? Term() : inside;
  const bool is_librarys =
      part == Part::focus && options_.hides_library && inside->span().in_library() &&
      (!inside->as<Call>() || is_hidden_code(*inside) || builtin_called_by(*inside));
  Term own =
      is_librarys ? Term() : inside;  // The user's own work, as far as it has been put together.
  Term folded;  // The last that was made, as long as nothing has been put around it.
  const auto fold = [&](const Node& code) {
    const bool is_the_part = part == Part::library_call && (!part_ || part_ == folded);
    inside = folded = library_call(code, own);
    around_part_.insert(folded.get());
    if (is_the_part) part_ = folded;
    if (is_librarys && !own) part_ = {};
  };
  for (std::size_t i = context.size(); i-- > 1;) {
    const Layer& layer = context.entries()[i].layer;
    if (std::holds_alternative<InLanding>(layer)) continue;
    if (const auto* thunk = std::get_if<InStore>(&layer)) {
      const Location& location = store_.location(thunk->variable());
      const bool is_for_library = options_.hides_library && thunk->waiting->span().in_library();
      if (is_for_library && !names_.has_name(location)) {
        fold(*thunk->waiting);
        continue;
      }
      if (location.is_being_forced) store_.write(thunk->variable(), inside);
      own = inside = is_for_library ? thunk->name : thunk->waiting;
      around_part_.insert(inside.get());
      folded = {};
      if (is_for_library) fold(*thunk->waiting);
      continue;
    }
    const Node& form = *form_of(layer);
    if (is_hidden_code(form) || (folded && form.span().in_library() && options_.hides_library)) {
      fold(form);
      continue;
    }
    inside = plug(layer, inside);
    around_part_.insert(inside.get());
    folded = {};
    if (!options_.hides_library || !form.span().in_library()) own = inside;
    if (part == Part::innermost_layer && i + 1 == context.size()) part_ = inside;
  }
  return inside;
}

// (map … inside …)
Term NamedDisplay::library_call(const Node& code, const Term& inside) {
  draft_.hides_work = true;
  if (!code.origin().keyword.empty()) library_function_ = code.origin().keyword;
  // Its place is that of the statement, since nothing in the source stands for it.
  const Origin origin(typed_statement().span(), library_function_, true);
  const Term gap = word(Name("…"), origin);
  return make_term(
      Call{word(library_function_, origin), inside ? Terms{gap, inside, gap} : Terms{gap}}, origin);
}

// By name, the library hands on an item as the calls that select it, and those can be read.
bool NamedDisplay::is_hidden_code(const Node& term) const {
  check_stack();
  if (!options_.hides_library || !term.span().in_library() || !child(term.form(), 0)) return false;
  const auto* call = term.as<Call>();
  if (!call) return true;
  const Primitive* builtin = builtin_called_by(term);
  const auto* name = call->callee->as<Use>();
  const bool is_users =
      name ? Store::holds(name->variable) &&
                 !script_.program.binders[store_.location(name->variable).source].span.in_library()
           : !call->callee->span().in_library() && !builtin;
  return !is_users && !(order_ != Order::strict && builtin && !builtin->way.empty());
}

// In the order in which they came to be.
Terms NamedDisplay::state() {
  const Span span = typed_statement().span();
  for (const Variable& variable : top_level_state_) {
    if (draft_.mentioned.insert(&store_.location(variable)).second)
      draft_.locations.push_back(&store_.location(variable));
  }
  std::map<std::size_t, Term> by_time;
  while (!draft_.locations.empty() || !draft_.objects.empty()) {
    if (!draft_.locations.empty()) {
      const Location& location = *draft_.locations.back();
      draft_.locations.pop_back();
      const Term def = definition(names_.name_of(location), show(location.content), span);
      // Where it has lent its name to its value, that has a definition of its own.
      const Node& value = *def->as<Def>()->value;
      const Name other = value.as<Use>()       ? value.as<Use>()->variable.name
                         : value.as<Builtin>() ? value.as<Builtin>()->name
                                               : Name();
      if (other != def->as<Def>()->variable.name || draft_.shown_part.get() == &value)
        by_time[location.made_at] = def;
      continue;
    }
    const Value object = draft_.objects.back();
    draft_.objects.pop_back();
    const NameBook::NamedObject named = *names_.find(object);
    std::size_t room = room_for_a_value();
    by_time[named.time] = definition(named.name, show_parts(object, span, room), span);
  }
  Terms definitions;
  for (auto& [time, def] : by_time) definitions.push_back(std::move(def));
  return definitions;
}

Term NamedDisplay::definition(Name name, Term value, Span span) const {
  // The function of a named `let` was typed without a `lambda`.
  if (const auto* fun = value->as<Fun>(); fun && value->origin().is_made_up) {
    Fun with_header = *fun;
    with_header.sugar = Sugar::header;
    value = make_term(std::move(with_header), value->origin());
  }
  return make_term(Def{word(name, span)->as<Use>()->variable, std::move(value)}, span);
}

Term NamedDisplay::binding(const Variable& variable, const Term& term) {
  return definition(variable.name, aside(term), typed_statement().span());
}

Span NamedDisplay::definition_of(const Variable& variable) const {
  if (!Store::holds(variable)) return {};
  const Location& location = store_.location(variable);
  const Node* typed = names_.statement_of(location);
  const Node* function = store_.fixed_function(variable);
  const bool is_closure = function && (!typed || !typed->span().contains(function->span()));
  const Span span = is_closure ? function->span() : typed ? typed->span() : Span{};
  return span.in_library() ? Span{} : span;
}

}  // namespace funarg
