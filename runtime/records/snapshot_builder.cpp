#include "runtime/records/snapshot_builder.hpp"

#include <algorithm>
#include <limits>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>

#include "runtime/value_text.hpp"
#include "support/text.hpp"
#include "syntax/printing/printer.hpp"

namespace funarg {

SnapshotBuilder::SnapshotBuilder(Action action, bool elides, const Source* source,
                                 const SnapshotOptions& options)
    : options_(options), snapshot_{action}, source_(source) {
  // Even in full, a picture has to stay within what Graphviz and a browser can draw.
  const std::size_t all = is_for_picture() ? 1000 : std::numeric_limits<std::uint32_t>::max();
  if (is_for_picture()) {
    room_ = {.oldest_frames = 2,
             .newest_frames = 13,
             .frames = 22,
             .bindings = 20,
             .things = 28,
             .characters = 20};
    options_.identities->forget_garbage();
  }
  if (!elides) room_ = {all, all, all, all, all, all, all, all};
}

// In a picture a frame cannot move along to make room, and the order of a stack has to show. So a
// deep stack is shown a page at a time.
bool SnapshotBuilder::has_room_for_frame(std::size_t index, std::size_t count,
                                         bool on_stack) const {
  constexpr std::size_t page = 8;
  const std::size_t oldest = room_.oldest_frames;
  const bool is_paged = on_stack && is_for_picture() && room_.newest_frames < room_.frames;
  if (index < oldest || count <= oldest + (is_paged ? page : room_.newest_frames + 1)) return true;
  if (!is_paged) return count - index <= room_.newest_frames;
  return (index - oldest) / page == (count - 1 - oldest) / page;
}

std::string SnapshotBuilder::label(Name name) const {
  if (!options_.hides_library && !is_for_picture()) return shorten(name.text(), room_.characters);
  if (name.is_made_up()) return "(temporary)";
  return shorten(source_ ? source_->name_of(name) : name.text(), room_.characters);
}

void SnapshotBuilder::add_calls() {
  if (!options_.calls) return;
  const std::span<const CallStack::Activation> all = options_.calls->activations();
  const std::size_t count = all.back().depth;
  for (std::size_t i = 1, skipped = 0; i < all.size(); ++i) {
    if (!all[i].is_shown) continue;
    if (!has_room_for_frame(all[i].depth - 1, count)) {
      ++skipped;
      snapshot_.is_elided = true;
      continue;
    }
    snapshot_.calls.push_back(describe_call(i));
    snapshot_.calls.back().left_out_below = std::exchange(skipped, 0);
  }
}

Snapshot::Call SnapshotBuilder::describe_call(std::size_t index) {
  const CallStack& calls = *options_.calls;
  const CallStack::Activation& activation = calls.activations()[index];
  Snapshot::Call call{activation.name.is_made_up() ? activation.name.text()
                                                   : label(activation.name)};
  if (options_.mentions) call = options_.mentions->callee_of(activation);
  for (const Value& argument : activation.arguments) call.arguments.push_back(slot(argument));
  if (!options_.hides_library || !activation.is_in_library()) call.frame = activation.frame;
  if (!activation.caller.empty()) {
    call.origin = "called by " + activation.caller.text();
  } else if (source_) {
    const std::size_t line = source_->line_number(activation.entry->span().begin);
    call.origin = fmt::format("{}line {}", activation.entry == activation.site ? "" : "tail call, ",
                              source_->shown_number(line));
  }
  if (source_) call.pending = calls.work_waiting_for(index, *source_);
  if (calls.result() && index + 1 == calls.activations().size())
    call.result = slot(*calls.result());
  return call;
}

std::optional<Snapshot::Call> SnapshotBuilder::call_that_made(FrameNumber frame) const {
  return options_.mentions ? options_.mentions->call_that_made(frame) : std::nullopt;
}

Snapshot::Slot SnapshotBuilder::slot(const Value& given) {
  Mentions* const mentions = options_.mentions;
  const Value& value = mentions ? as_pictured(given) : given;
  Snapshot::Slot slot = mentions ? mentions->of(value, room_.characters)
                                 : Snapshot::Slot{brief(value, room_.characters)};
  const Function* function = value.as<Function>();
  if (mentions ? slot.identity == 0 : !can_have_box(value)) return slot;
  if (function && options_.hides_library && function->code->span().in_library()) return slot;
  if (!places_.contains(value.as_object())) {
    if (snapshot_.things.size() >= room_.things) {
      snapshot_.is_elided = true;
      return slot;
    }
    place(value);
  }
  slot.pointer = places_.at(value.as_object());
  return slot;
}

// A run of pairs is one thing, and each of them can be pointed at.
void SnapshotBuilder::place(const Value& value) {
  const std::size_t index = snapshot_.things.size();
  snapshot_.things.emplace_back();
  undescribed_.emplace_back(value, index);
  places_[value.as_object()] = {index, 0};
  const Pair* pair = value.as<Pair>();
  // In a picture a row of pairs can go on in a second line.
  const std::size_t most = room_.items * (is_for_picture() ? 2 : 1);
  for (std::size_t item = 1; pair && item < most; ++item) {
    pair = pair->rest.as<Pair>();
    if (!pair || !places_.try_emplace(pair, Snapshot::Pointer{index, item}).second) break;
  }
}

bool SnapshotBuilder::describe_next_thing() {
  if (undescribed_.empty()) return false;
  const auto [value, index] = std::move(undescribed_.front());
  undescribed_.pop_front();
  Snapshot::Thing thing = describe(value, index);
  if (is_for_picture() && !value.as<Pair>()) thing.identities = {options_.identities->of(value)};
  snapshot_.things[index] = std::move(thing);
  return true;
}

Snapshot::Thing SnapshotBuilder::describe(const Value& value, std::size_t index) {
  if (value.as<Function>()) return describe_function(value);
  if (value.as<Pair>()) return describe_list(value, index);
  if (const Cell* cell = value.as<Cell>()) return describe_cell(*cell);
  return describe_vector(*value.as<Vector>());
}

std::string SnapshotBuilder::code_of(const Node& function) const {
  constexpr std::size_t code_width = 30;
  const Span span = function.span();
  if (!source_ || span.in_library())
    return print_term(function, {.width = code_width, .elide_beyond = room_.code});
  // Its later lines lose the indentation that the first has lost.
  const std::string_view first_line = source_->line(source_->line_number(span.begin));
  const std::size_t margin = source_->notation() == Notation::infix
                                 ? first_line.find_first_not_of(" \t")
                                 : source_->position(span.begin).column - 1;
  std::string code;
  for (std::string_view line : split_lines(source_->text(span))) {
    line.remove_prefix(std::min({margin, line.find_first_not_of(" \t"), line.size()}));
    code.append(code.empty() ? "" : "\n").append(line);
  }
  return shorten(
      code, room_.code + static_cast<std::size_t>(std::count(code.begin(), code.end(), ' ')) / 2);
}

Snapshot::Thing SnapshotBuilder::describe_function(const Value& value) {
  const Function& function = *value.as<Function>();
  Snapshot::Thing thing{
      Snapshot::Thing::Kind::function,
      function.fun.name.is_made_up() ? function.fun.name.text() : label(function.fun.name),
      code_of(*function.code)};
  for (const Variable& parameter : function.fun.parameters) {
    const bool is_rest = function.fun.has_rest && &parameter == &function.fun.parameters.back();
    if (!thing.parameters.empty())
      thing.parameters += source_ && source_->notation() == Notation::infix ? ", " : " ";
    thing.parameters += (is_rest ? ". " : "") +
                        (source_ ? source_->name_of(parameter.name) : parameter.name.text());
  }
  thing.parameters = shorten(thing.parameters, room_.characters);
  if (const Span span = function.code->span(); source_ && !span.in_library())
    thing.line = source_->shown_number(source_->line_number(span.begin));
  thing.is_delayed = options_.mentions && function.fun.sugar == Sugar::delay;
  if (thing.is_delayed) thing.title = options_.mentions->delayed_by(function);
  add_captures(value, thing);
  return thing;
}

Snapshot::Thing SnapshotBuilder::describe_list(const Value& value, std::size_t index) {
  Snapshot::Thing thing{Snapshot::Thing::Kind::list};
  const Value* rest = &value;
  std::unordered_set<const Pair*> passed;  // A list of mutable pairs may go round.
  for (; rest->as<Pair>(); rest = &rest->as<Pair>()->rest) {
    const Pair* pair = rest->as<Pair>();
    if (is_for_picture() && thing.items_left_out == Snapshot::Thing::most_items_counted) break;
    // Past the items that are shown, only a pair with a second reference can have been met.
    if (thing.items_left_out > 0 && pair->references() == 1) {
      ++thing.items_left_out;
      continue;
    }
    if (pair->is_mutable() && !passed.insert(pair).second) break;
    const auto known = places_.find(pair);
    if (known == places_.end()) {
      ++thing.items_left_out;
    } else if (known->second.thing == index) {
      thing.items.push_back(slot(pair->first));
      thing.has_mutable_pairs = pair->is_mutable();
      if (is_for_picture()) thing.identities.push_back(options_.identities->of(*rest));
    } else {
      break;
    }
  }
  Budget::spend_work(thing.items_left_out / 4);
  const bool is_cut_short =
      is_for_picture() && thing.items_left_out == Snapshot::Thing::most_items_counted;
  thing.title = (is_cut_short ? value.as<Pair>()->starts_list : is_list(value)) ? "list" : "pairs";
  if (is_cut_short) {
    thing.tail = Snapshot::Slot{"…"};
    return thing;
  }
  thing.tail = slot_for_rest(*rest);
  return thing;
}

// A stream is drawn as the list that it is known to be so far.
Snapshot::Slot SnapshotBuilder::slot_for_rest(const Value& rest) {
  return slot(options_.mentions && is_forced(rest) ? rest.as<Vector>()->items[1] : rest);
}

// The calls that it has saved, the innermost first, each with the work that is left in it.
Snapshot::Thing SnapshotBuilder::describe_continuation(const Vector& continuation) {
  Snapshot::Thing thing{Snapshot::Thing::Kind::vector, "continuation"};
  if (!options_.mentions || !options_.calls || !source_) return thing;
  const std::span<const CallStack::Activation> saved = options_.calls->saved_by(continuation);
  for (std::size_t i = saved.size(); i-- > 1;) {
    const CallStack::Activation& waiting = saved[i - 1];
    const std::string work = options_.calls->work_waiting_for(saved, i, *source_);
    if (!waiting.is_shown ||
        (i > 1 && (work == "□" || (waiting.is_in_library() && i + 1 == saved.size()))))
      continue;
    if (thing.items.size() == room_.items) {
      ++thing.items_left_out;
      continue;
    }
    const std::string name =
        i == 1 ? "the program" : options_.mentions->callee_of(waiting).function;
    thing.fields.push_back("in " + (name.empty() ? "a function" : name));
    thing.items.push_back({work.empty() ? "… □ …" : work});
  }
  return thing;
}

Snapshot::Thing SnapshotBuilder::describe_table(const Vector& table) {
  Snapshot::Thing thing{Snapshot::Thing::Kind::vector, "hash table"};
  const std::size_t count = std::min(table.items.size() / 2, room_.items);
  for (std::size_t i = 0; i < count; ++i) {
    thing.fields.push_back(text_without_functions(table.items[2 * i], room_.characters));
    thing.items.push_back(slot(table.items[2 * i + 1]));
  }
  thing.items_left_out = table.items.size() / 2 - count;
  return thing;
}

Snapshot::Thing SnapshotBuilder::describe_vector(const Vector& vector) {
  const auto kind = vector.record ? vector.record->kind : RecordType::Kind::structure;
  if (kind == RecordType::Kind::continuation) return describe_continuation(vector);
  if (kind == RecordType::Kind::table && options_.mentions) return describe_table(vector);
  if (kind == RecordType::Kind::parameter)
    return {.kind = Snapshot::Thing::Kind::vector,
            .title = "parameter",
            .items = {slot(vector.items[0])},
            .fields = {"default"}};
  Snapshot::Thing thing{Snapshot::Thing::Kind::vector, vector.record   ? vector.record->name
                                                       : vector.frozen ? "frozen vector"
                                                                       : "vector"};
  const RecordType* record = options_.mentions ? vector.record : nullptr;
  if (record && record->kind == RecordType::Kind::mutable_pair) {
    thing.kind = Snapshot::Thing::Kind::list;
    thing.items = {slot(vector.items[0])};
    thing.tail = slot_for_rest(vector.items[1]);
    return thing;
  }
  // A promise has been forced if it comes here, and has no more use for its function.
  const std::size_t first = record && record->kind == RecordType::Kind::promise ? 1 : 0;
  const std::size_t count = std::min(vector.items.size(), room_.items);
  for (std::size_t i = first; i < count; ++i) {
    thing.items.push_back(slot(vector.items[i]));
    if (record && i < record->fields.size())
      thing.fields.push_back(shorten(record->fields[i], room_.characters));
  }
  thing.items_left_out = vector.items.size() - count;
  return thing;
}

}  // namespace funarg
