#include "treewalk/deriver.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "runtime/constants.hpp"
#include "runtime/control.hpp"
#include "runtime/equality.hpp"
#include "runtime/primitive.hpp"
#include "runtime/records/mentions.hpp"
#include "runtime/value_text.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"

namespace funarg {

Deriver::Seen Deriver::seen(const Value& value) {
  constexpr std::size_t longest = 18;
  if (const Function* function = value.as<Function>()) return {value, name_of(*function)};
  const bool is_void = value.is_identical(Value::no_value()) && Dialect::current.is_scheme();
  return {value, is_void ? "void" : shorten(text_of(value, longest), longest)};
}

// No two functions of the program's own have the same.
const std::string& Deriver::name_of(const Function& function) {
  const auto [known, is_new] = names_.try_emplace(&function, function.fun.name.text());
  std::string& name = known->second;
  if (!is_new || function.fun.name.is_made_up()) return name;
  const std::size_t count = ++namesakes_[name];
  if (name.empty() || count > 1) {
    name = (name.empty() ? "λ" : name) + subscript(count);
    derivation_.aliases.push_back({name, function.code});
  }
  return name;
}

// The functions in a list or a vector go by those names too.
std::string Deriver::text_of(const Value& value, std::size_t room) {
  if (const Function* function = value.as<Function>()) return name_of(*function);
  if (value.is(Value::Type::primitive)) return std::string(value.as_primitive().name);
  std::string text = text_without_functions(value, room);
  const Vector* vector = value.as<Vector>();
  if (text != "…" || room < 2 || (!vector && !value.as<Pair>())) return text;
  if (vector && vector->record) return brief(value, room);
  text = vector ? "#(" : "(";
  const auto add = [&](const Value& item, const char* before) {
    if (!text.ends_with('(')) text += before;
    text += text_of(item, room - std::min(room, count_characters(text)));
  };
  for (std::size_t i = 0; vector && i < vector->items.size() && count_characters(text) < room; ++i)
    add(vector->items[i], " ");
  const Value* rest = &value;
  for (; rest->as<Pair>() && count_characters(text) < room; rest = &rest->as<Pair>()->rest)
    add(rest->as<Pair>()->first, " ");
  if (!vector && !rest->is_nil()) add(*rest, " . ");
  return text + ")";
}

// Entering, leaving and returning follow from the tree.
void Deriver::note(const Event& event) {
  if (!event.landing.is_nil())
    steps_.push_back({Action::return_, seen(event.landed_value), "", 0, mutable_id(event.landing)});
  if (event.action == Action::enter || event.action == Action::exit ||
      event.action == Action::return_)
    return;
  steps_.push_back({event.action, seen(event.action == Action::call ? *event.callee : event.value),
                    event.error ? fmt::format("error {}", spelling(event.error->kind)) : "",
                    mutable_id(event.captured)});
  if (event.action == Action::apply && as_continuation(*event.callee))
    steps_.back().error = "escape " + steps_.back().seen.text;
}

void Deriver::note(const Observation& run, const Event& event) {
  if (event.action == Action::make && !event.error && run.captured_by(event.value).id == no_frame)
    carrying_nothing_.insert(event.value.as_object());
  note(event);
}

Derivation Deriver::derivation() && {
  Judgement above;
  derive(program_.body, 0, above);
  return std::move(derivation_);
}

Deriver::Seen Deriver::derive(const Term& term, std::size_t environment, Judgement& conclusion) {
  check_stack();
  if (leaving_ != Leaving::no) return {};
  Judgement judgement{environment, term};
  judgement.store_before = derivation_.stores.size() - 1;
  Seen value = visit_form(term->form(), [&](const auto& form) { return derive(form, judgement); });
  if (leaving_ != Leaving::no) {
    judgement.result = result_for(carried_);
    judgement.result.text.insert(0, leaving_ == Leaving::loop       ? "break "
                                    : leaving_ == Leaving::function ? "return "
                                                                    : "");
  } else if (!term->as<Def>()) {
    judgement.result = result_for(value);
  }
  judgement.store_after = derivation_.stores.size() - 1;
  conclusion.premises.push_back(derivation_.judgements.size());
  derivation_.judgements.push_back(std::move(judgement));
  return value;
}

Deriver::Seen Deriver::derive(const Literal& e, Judgement& j) {
  j.rule = "const";
  return seen(value_of(*e.value));
}

Deriver::Seen Deriver::derive(const Builtin& e, Judgement& j) {
  j.rule = "const";
  return seen(value_of(*e.value));
}

Deriver::Seen Deriver::derive(const Use& e, Judgement& j) {
  j.rule = "var";
  Seen found = take_value();
  const Derivation::Environment::Binding* binding = find(e.variable.name, j.environment);
  if (leaving_ != Leaving::no) {
    j.breaks_rule = binding && binding->origin != 0 && carried_.text != "?";
  } else if (!binding || !binding->is_of_library) {
    // What is in a vector may change while the vector stays where it is.
    const bool is_stale = binding && binding->location != 0 && is_plain_data(found.value) &&
                          contents_[binding->location] != found.text;
    j.breaks_rule = !binding || binding->origin != found.value.origin() || is_stale;
  }
  return found;
}

Deriver::Seen Deriver::derive(const Fun& /*e*/, Judgement& j) {
  j.rule = "fun";
  Seen function = take_value();
  if (!carrying_nothing_.contains(function.value.as_object()))
    made_in_[function.value.as_object()] = j.environment;
  return function;
}

Deriver::Seen Deriver::derive(const Def& e, Judgement& j) {
  j.rule = "def";
  premise(e.value, j);
  if (!program_.binders[e.variable.binder].used_ahead) {
    j.result.environment = extended(j.environment, {&e.variable, 1});
    return {};
  }
  // Its block has made room for it.
  const Seen value = take_value();
  j.result.environment = j.environment;
  for (std::size_t index = j.environment; index > 0 && leaving_ == Leaving::no;
       index = derivation_.environments[index].outer) {
    auto& bindings = derivation_.environments[index].bindings;
    const auto room = std::find_if(bindings.begin(), bindings.end(), [&](const auto& binding) {
      return binding.name == e.variable.name.text() && binding.value.text == "?";
    });
    if (room == bindings.end()) continue;
    *room = binding_for(e.variable, value);
    break;
  }
  return {};
}

// A name that is mentioned before its definition has run is in the environment from the start.
Deriver::Seen Deriver::derive(const Block& e, Judgement& j) {
  j.rule = "block";
  Derivation::Environment ahead{j.environment};
  for (const Term& statement : e.statements) {
    const auto* def = statement->as<Def>();
    if (def && program_.binders[def->variable.binder].used_ahead)
      ahead.bindings.push_back({def->variable.name.text(),
                                {"?"},
                                statement->span().in_library() || def->variable.name.is_made_up()});
  }
  std::size_t environment =
      ahead.bindings.empty() ? j.environment : derivation_.environments.size();
  if (!ahead.bindings.empty()) derivation_.environments.push_back(std::move(ahead));
  Seen last;
  const std::span<const Term> statements = e.statements;
  for (const Term& statement : statements.subspan(derive_bindings(e, environment, j))) {
    if (leaving_ != Leaving::no) break;
    last = derive(statement, environment, j);
    if (statement->as<Def>())
      environment = derivation_.judgements.back().result.environment.value_or(environment);
    const bool goes_on = leaving_ == Leaving::run && j.term == program_.body &&
                         next_ < steps_.size() && program_.is_attempt(statement->span());
    if (goes_on) leaving_ = Leaving::no;
  }
  return last;
}

// The premises of a `let` are its expressions and then its body, and no definitions.
std::size_t Deriver::derive_bindings(const Block& e, std::size_t& environment, Judgement& j) {
  const bool is_sequential = j.term->origin().keyword != Name("let");
  Derivation::Environment together{environment};
  std::size_t count = 0;
  for (; e.sugar == Sugar::let && count < e.statements.size() && leaving_ == Leaving::no; ++count) {
    const auto* def = e.statements[count]->as<Def>();
    const Binder* binder = def ? &program_.binders[def->variable.binder] : nullptr;
    if (!binder || binder->sugar != Sugar::let || binder->used_ahead) break;
    derive(def->value, environment, j);
    if (is_sequential) {
      environment = extended(environment, {&def->variable, 1});
    } else {
      together.bindings.push_back(binding_for(def->variable, take_value()));
    }
  }
  if (!together.bindings.empty()) {
    environment = derivation_.environments.size();
    derivation_.environments.push_back(std::move(together));
  }
  return count;
}

Deriver::Seen Deriver::derive(const Call& e, Judgement& j) {
  j.rule = e.callee->as<Builtin>() ? "prim" : "call";
  if (!e.callee->as<Builtin>()) premise(e.callee, j);
  for (const Term& argument : e.arguments) premise(argument, j);
  if (leaving_ != Leaving::no) return {};
  const std::uint64_t captured = next_ < steps_.size() ? steps_[next_].captured : 0;
  const Step* step = take_step();
  Seen value = step ? derive_call(*step, j) : Seen();
  if (captured == 0 || leaving_ != Leaving::run) return value;
  // What handlers and `dynamic-wind` do on the way is left out.
  for (std::size_t later = next_; later < steps_.size(); ++later) {
    if (steps_[later].landing != captured) continue;
    leaving_ = Leaving::no;
    next_ = later + 1;
    return steps_[later].seen;
  }
  return value;
}

Deriver::Seen Deriver::derive_call(const Step& step, Judgement& j) {
  if (step.action == Action::apply) return j.rule = "prim", step.seen;
  const Function& function = *step.seen.value.as<Function>();
  const auto home = made_in_.find(&function);
  const std::size_t inside =
      extended(home == made_in_.end() ? j.environment : home->second, function.fun.parameters);
  j.rule = "call";
  j.calls_library = function.code->span().in_library() && leaving_ == Leaving::no;
  return land(Leaving::function, derive(function.fun.body, inside, j));
}

Deriver::Seen Deriver::derive(const If& e, Judgement& j) {
  const bool holds = premise(e.condition, j).value.is_true();
  j.rule = leaving_ != Leaving::no ? "if" : holds ? "if-true" : "if-false";
  return premise(holds ? e.then : e.otherwise, j);
}

Deriver::Seen Deriver::derive(const Logic& e, Judgement& j) {
  j.rule = e.keyword();
  Seen left = premise(e.left, j);
  return left.value.is_true() == e.is_or ? left : premise(e.right, j);
}

Deriver::Seen Deriver::derive(const Set& e, Judgement& j) {
  j.rule = "set";
  const Seen value = premise(e.value, j);
  // The step says which binding it has changed.
  if (const Step* step = take_step(); step && location_of_.contains(step->seen.value.origin()))
    store(location_of_.at(step->seen.value.origin()), value);
  return seen(Value::no_value());
}

Deriver::Seen Deriver::derive(const While& e, Judgement& j) {
  j.rule = "while";
  // A round that takes no step would never end, and the run has been stopped in it.
  for (std::size_t before = any_number;
       premise(e.condition, j).value.is_true() && leaving_ == Leaving::no;) {
    premise(e.body, j);
    if (std::exchange(before, next_) == next_) take_step();
  }
  return land(Leaving::loop, seen(Value::no_value()));
}

Deriver::Seen Deriver::derive(const For& e, Judgement& j) {
  j.rule = e.keyword();
  const Value list = premise(e.list, j).value;
  if (leaving_ != Leaving::no) return {};
  if (!is_list(list)) return take_value();
  Values collected;
  for (const Pair* pair = list.as<Pair>(); pair && leaving_ == Leaving::no;
       pair = pair->rest.as<Pair>()) {
    const Value value = derive(e.body, extended(j.environment, {&e.variable, 1}), j).value;
    if (e.collects) collected.push_back(value);
  }
  return land(Leaving::loop, seen(make_list(collected)));
}

Deriver::Seen Deriver::derive(const Jump& e, Judgement& j) {
  j.rule = e.keyword();
  Seen value = premise(e.value, j);
  if (leaving_ != Leaving::no) return {};
  carried_ = std::move(value);
  leaving_ = e.leaves == Leaves::loop ? Leaving::loop : Leaving::function;
  return {};
}

Deriver::Seen Deriver::derive(const Match& e, Judgement& j) {
  j.rule = "match";
  const Value subject = premise(e.subject, j).value;
  for (const Arm& arm : e.arms) {
    Values parts(arm.variables.size());
    if (leaving_ != Leaving::no || !fits(*arm.pattern, subject, parts)) continue;
    const std::size_t inside = extended(j.environment, arm.variables);
    if (arm.guard->is_implicit() || derive(arm.guard, inside, j).value.is_true())
      return derive(arm.body, inside, j);
  }
  return take_value();
}

const Deriver::Step* Deriver::take_step() {
  if (leaving_ != Leaving::no) return nullptr;
  const Step* step = next_ < steps_.size() ? &steps_[next_++] : nullptr;
  if (step && step->error.empty()) return step;
  leaving_ = Leaving::run;
  carried_ = {{}, step ? step->error : "?"};
  return nullptr;
}

Deriver::Seen Deriver::take_value() {
  const Step* step = take_step();
  return step ? step->seen : Seen{};
}

Deriver::Seen Deriver::land(Leaving where, Seen otherwise) {
  if (leaving_ != where) return otherwise;
  leaving_ = Leaving::no;
  return carried_;
}

Derivation::Result Deriver::result_for(const Seen& value) const {
  const auto home =
      value.value.as<Function>() ? made_in_.find(value.value.as_object()) : made_in_.end();
  return {value.text, home == made_in_.end() ? std::nullopt : std::optional(home->second),
          value.value.as<Function>() != nullptr};
}

const Derivation::Environment::Binding* Deriver::find(Name name, std::size_t environment) const {
  for (; environment > 0; environment = derivation_.environments[environment].outer) {
    const auto& bindings = derivation_.environments[environment].bindings;
    const auto found = std::find_if(bindings.rbegin(), bindings.rend(), [&](const auto& binding) {
      return binding.name == name.text() && (binding.is_of_library || !name.is_made_up());
    });
    if (found != bindings.rend()) return &*found;
  }
  return nullptr;
}

void Deriver::store(std::size_t location, const Seen& value) {
  derivation_.stores.push_back({derivation_.stores.size() - 1, location, result_for(value)});
  contents_[location] = value.text;
}

Derivation::Environment::Binding Deriver::binding_for(const Variable& variable, const Seen& value) {
  const Binder& binder = program_.binders[variable.binder];
  Derivation::Environment::Binding binding{
      .name = variable.name.text(),
      .value = result_for(value),
      .is_of_library = (binder.span.in_library() && binder.role == Binder::Role::definition) ||
                       variable.name.is_made_up(),
      .origin = value.value.origin()};
  if (!binder.assigned || binding.is_of_library || leaving_ != Leaving::no) return binding;
  binding.location = location_of_[binding.origin] = contents_.size();
  binding.value = {"ℓ" + subscript(binding.location)};
  contents_.emplace_back();
  store(binding.location, value);
  return binding;
}

std::size_t Deriver::extended(std::size_t environment, std::span<const Variable> variables) {
  Derivation::Environment inner{environment};
  for (const Variable& variable : variables)
    inner.bindings.push_back(binding_for(variable, take_value()));
  if (variables.empty() || leaving_ != Leaving::no) return environment;
  derivation_.environments.push_back(std::move(inner));
  return derivation_.environments.size() - 1;
}

}  // namespace funarg
