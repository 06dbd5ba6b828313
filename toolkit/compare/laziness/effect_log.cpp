#include "toolkit/compare/laziness/effect_log.hpp"

#include <algorithm>
#include <utility>

#include "rewriting/demand.hpp"
#include "rewriting/rewriter.hpp"
#include "runtime/constants.hpp"
#include "syntax/children.hpp"
#include "toolkit/generate/random.hpp"

namespace funarg {
namespace {

// What a layer is reducing, if `lazy` would have put that off: an argument, the right side of a
// `def`, or a statement whose value is dropped. Otherwise null.
const Node* delayable_part(const Layer& layer, Order lazy) {
  if (const auto* block = std::get_if<InBlock>(&layer)) {
    const Node& statement = *block->statements()[block->index];
    const bool is_dropped = lazy != Order::need && !block->at_last() && !statement.as<Def>() &&
                            !is_needed_statement(statement);
    return is_dropped ? &statement : nullptr;
  }
  const auto* operand = std::get_if<InOperand>(&layer);
  if (!operand) return nullptr;
  const auto* call = operand->form->as<Call>();
  const bool is_argument =
      call && operand->index > 0 &&
      (!call->callee->as<Builtin>() || (lazy == Order::need && is_lazy_constructor(*call->callee)));
  if (!is_argument && !operand->form->as<Def>()) return nullptr;
  const Node* part = child(operand->form->form(), operand->index)->get();
  return can_wait(*part) ? part : nullptr;
}

ChangeablePlace place_of(const Variable& stored) { return {0, stored.binder}; }

}  // namespace

EffectLog::EffectLog(const Program& program, Order order, Order lazy, const Limits& limits,
                     Replacements replacements)
    : order_(order), lazy_(lazy), replacements_(std::move(replacements)), counts_(program) {
  const auto print = [&](std::string_view text) {
    result_.output += text;
    if (effect_of_step_) effect_of_step_->printed += text;
  };
  const Span last = program.own_statements().back()->span();
  result_.outcome = rewrite(program, order, limits, print,
                            {.on_failure = [&](const Reducer& reducer) { note_failure(reducer); },
                             .before_step = [&](Reducer& reducer) { before_step(reducer); },
                             .after_step = [&](Reducer& r, Rule rule) { after_step(r, rule); },
                             .on_value = [&](Reducer& reducer) { note_value(reducer, last); }});
  redex_ = {};
}

bool EffectLog::is_full() const {
  constexpr std::size_t most_evaluations = 100'000;
  return evaluations_.size() > most_evaluations;
}

// Catches up with the layers that have come and gone since the last step.
void EffectLog::follow(const Context& context) {
  const auto& entries = context.entries();
  while (!holes_.empty() && (holes_.size() > entries.size() ||
                             holes_.back().serial != entries[holes_.size() - 1].serial))
    holes_.pop_back();
  while (holes_.size() < entries.size()) {
    const auto& [layer, serial, call] = entries[holes_.size()];
    holes_.push_back({serial, holes_.empty() ? 0 : holes_.back().evaluation, counts_.total()});
    // A block may come to its value without a step of any expression.
    if (const auto* block = std::get_if<InBlock>(&layer))
      counts_.note_begun(block->block->span(), time_);
    if (is_full()) continue;
    Evaluation* thunk = nullptr;
    if (const auto* forced = std::get_if<InStore>(&layer)) {
      const auto found = thunk_at_.find(forced->variable().slot);
      if (found != thunk_at_.end()) thunk = &evaluations_.at(found->second);
    } else if (const Node* part =
                   order_ == Order::strict ? delayable_part(layer, lazy_) : nullptr) {
      thunk = &add(Evaluation::Kind::thunk, part->span());
    }
    if (!thunk) continue;
    thunk->time = time_;
    holes_.back().evaluation = thunk->id;
  }
}

void EffectLog::before_step(Reducer& reducer) {
  Store& store = reducer.store();
  if (++time_ == 1) {
    store.on_write = [this, &store](const Store::Location& location, const Node& content) {
      note_stored(location, content, store);
    };
  }
  follow(reducer.context());
  effect_of_step_ = nullptr;
  redex_ = reducer.redex_is_expression() ? reducer.focus() : Term();
  if (!redex_) return;
  counts_.note_step(*redex_, time_);
  if (is_full()) return;
  const auto* use = redex_->as<Use>();
  const auto* set = redex_->as<Set>();
  if (use && Store::holds(use->variable) && store.location(use->variable).assigned) {
    Evaluation& read = add_effect(Evaluation::Kind::read, redex_->span());
    read.place = place_of(use->variable);
    look_at(read.place, read.seen);
  }
  if (const auto* target = set ? set->target->as<Use>() : nullptr)
    note_write(place_of(target->variable), redex_->span());
  if (const Primitive* builtin = builtin_called_by(*redex_))
    note_builtin(*redex_->as<Call>(), *builtin, store);
}

void EffectLog::note_builtin(const Call& call, const Primitive& builtin, const Store& store) {
  using Effect = Primitive::Effect;
  const std::size_t count = call.arguments.size();
  if (is_lazy_constructor(*call.callee) || count < builtin.fewest || count > builtin.most) return;
  Values arguments;
  for (const Term& argument : call.arguments) arguments.push_back(to_value(argument, store));
  const Span span = redex_->span();
  if (builtin.effect == Effect::mutates) {
    if (mutable_id(arguments[0]) != 0 && (builtin.part || arguments[1].is(Value::Type::integer)))
      note_write({mutable_id(arguments[0]), changed_part(builtin, arguments)}, span);
    return;
  }
  if (builtin.effect == Effect::uses_state && !builtin.is_always_needed) {
    // Each draw depends on all before it. The nearest are enough to show which has moved.
    constexpr std::size_t most_seen = 100;
    Evaluation& draw = add_effect(Evaluation::Kind::draw, span);
    const auto nearest = std::span(draws_).last(std::min(draws_.size(), most_seen));
    draw.seen.assign(nearest.begin(), nearest.end());
    draws_.push_back(draw.id);
    return;
  }
  std::vector<EvaluationId> seen;
  bool can_change = false;
  if (!is_by_name(lazy_)) {
    for_each_part_read(builtin, arguments, store, [&](const Value& object, std::size_t part) {
      can_change = can_change || mutable_id(object) != 0;
      if (mutable_id(object) != 0) look_at({mutable_id(object), part}, seen);
    });
  }
  const bool prints = builtin.effect == Effect::prints;
  if (prints || can_change)
    add_effect(prints ? Evaluation::Kind::print : Evaluation::Kind::read, span).seen = seen;
}

void EffectLog::after_step(Reducer& reducer, Rule rule) {
  Evaluation* effect = std::exchange(effect_of_step_, nullptr);
  if (!redex_ || rule == Rule::drop) return;  // That of a check which has failed.
  if (rule == Rule::prim)
    counts_.note_answer(*redex_, *reducer.focus(), holes_.back().since, reducer.store());
  holes_.back().since = counts_.total();
  if (rule == Rule::call && !is_full() && !redex_->as<Call>()->callee->as<Fun>()->is_sugar()) {
    Evaluation& call = add(Evaluation::Kind::call, redex_->span());
    call.time = time_;
    holes_.back().evaluation = call.id;
  }
  if (!effect) return;
  if (const auto found = replacements_.find(effect->id); found != replacements_.end())
    reducer.replace_focus(found->second);
  const auto* literal = reducer.focus()->as<Literal>();
  if (literal && is_plain_data(value_of(*literal->value))) effect->result = reducer.focus();
}

void EffectLog::note_stored(const Store::Location& location, const Node& content,
                            const Store& store) {
  const std::size_t slot = location.variable.slot;
  if (!location.content) last_write_.erase(place_of(location.variable));
  thunk_at_.erase(slot);
  if (order_ == Order::need && !is_value(content, store) && !is_full())
    thunk_at_[slot] = add(Evaluation::Kind::thunk, content.span()).id;
}

void EffectLog::note_value(Reducer& reducer, Span last_statement) {
  if (is_full() || is_by_name(lazy_)) return;
  ++time_;
  holes_ = {{0, 0, 0}};
  Evaluation& showing = add_effect(Evaluation::Kind::read, {});
  showing.span = last_statement;
  showing.is_last = true;
  for_each_part(to_value(reducer.focus(), reducer.store()), reducer.store(),
                [&](const Value& object, std::size_t part) {
                  if (mutable_id(object) != 0) look_at({mutable_id(object), part}, showing.seen);
                });
}

void EffectLog::note_failure(const Reducer& reducer) {
  if (effect_of_step_) effect_of_step_->is_last = true;
  for (const Context::Entry& entry : reducer.context().entries()) {
    const Node* part = delayable_part(entry.layer, lazy_);
    if (part && !part->span().in_library()) failed_in_.emplace_back(part);
    if (const auto* operand = std::get_if<InOperand>(&entry.layer))
      counts_.note_begun(operand->form->span(), time_);
  }
}

Evaluation& EffectLog::add(Evaluation::Kind kind, Span span) {
  const EvaluationId parent = holes_.back().evaluation;
  const EvaluationId alike =
      mix_hashes(mix_hashes(parent, key_of(span)), static_cast<std::uint64_t>(kind));
  const EvaluationId id = mix_hashes(alike, siblings_[alike]++);
  return evaluations_[id] = {.id = id, .parent = parent, .kind = kind, .span = span};
}

Evaluation& EffectLog::add_effect(Evaluation::Kind kind, Span span) {
  effect_of_step_ = &add(kind, span);
  effect_of_step_->time = time_;
  effects_.push_back(effect_of_step_);
  return *effect_of_step_;
}

void EffectLog::note_write(ChangeablePlace place, Span span) {
  Evaluation& write = add_effect(Evaluation::Kind::write, span);
  write.place = place;
  last_write_[place] = write.id;
}

void EffectLog::look_at(ChangeablePlace place, std::vector<EvaluationId>& seen) const {
  if (const auto found = last_write_.find(place); found != last_write_.end())
    seen.push_back(found->second);
}

const Evaluation* EffectLog::find(EvaluationId id) const {
  const auto found = evaluations_.find(id);
  return found == evaluations_.end() ? nullptr : &found->second;
}

std::size_t EffectLog::time_of(EvaluationId id) const {
  return find(id) ? find(id)->time : Evaluation::never;
}

std::vector<const Evaluation*> EffectLog::path_to(const Evaluation& evaluation) const {
  std::vector<const Evaluation*> path;
  for (const Evaluation* inner = &evaluation; inner; inner = find(inner->parent))
    path.push_back(inner);
  std::reverse(path.begin(), path.end());
  return path;
}

Span EffectLog::typed_span(const Evaluation& evaluation) const {
  const Evaluation* typed = &evaluation;
  while (typed->span.in_library() && find(typed->parent)) typed = find(typed->parent);
  return typed->span;
}

}  // namespace funarg
