#include "treewalk/observation.hpp"

#include <cassert>
#include <utility>

#include "runtime/control.hpp"
#include "runtime/value_text.hpp"

namespace funarg {

Observation::Observation(Listener listener, Keeps keeps)
    : listener_(std::move(listener)), keeps_(keeps) {
  Frame::observer = this;
}

const Observation::Binding* Observation::binding(std::uint32_t origin) const {
  return origin > 0 && origin <= bindings_.size() ? &bindings_[origin - 1] : nullptr;
}

Frames Observation::named_frames() const {
  Frames frames;
  if (show_) show_(frames);
  return frames;
}

void Observation::label_definition(const Variable& x, Value& labelled) {
  if (keeps_ != Keeps::nothing) bindings_.push_back({x.binder, std::nullopt, labelled.as_object()});
  labelled.set_origin(static_cast<std::uint32_t>(bindings_.size()));
  bound_ = labelled;
}

// An assignment changes the binding that a lookup would find, so its value takes that label.
void Observation::label_assignment(const Variable& x, Value& labelled) {
  is_assigning_ = true;
  std::optional<Value> old;
  try {
    old = look_up_(x);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::unbound_variable) throw;  // The assignment may yet make it.
  }
  searched_.clear();
  touched_ = {};
  labelled.set_origin(old ? old->origin() : 0);
  bound_ = labelled;
}

void Observation::exiting() {
  if (open_.size() == 1 && before_end) before_end();
}

// A frame that was made here takes the place of the current one.
void Observation::prepared(const Node& node) {
  if (newest_ != no_frame) {
    if (keeps_ != Keeps::nothing) {
      births_.resize(frames_made_,
                     {Action::define, &node, Name(), open_.back(), node.span().in_library()});
    }
    open_.back() = newest_;
  }
  touched_ = {};
  searched_.clear();
  newest_ = written_ = no_frame;
}

void Observation::entered(const Node& scope) { open_scope({Action::enter, &scope}); }

void Observation::exited(const Node& scope) { close_scope({Action::exit, &scope}); }

void Observation::defined(const Node& node, const Variable& x) {
  if (written_ == no_frame && !searched_.empty()) written_ = searched_.back();
  searched_.clear();
  tell({.action = Action::define,
        .node = &node,
        .variable = x,
        .value = std::move(bound_),
        .frame = written_});
}

void Observation::looked_up(const Node& use, const Value& found) {
  tell({Action::look_up, &use, use.as<Use>()->variable, found});
}

void Observation::assigned(const Node& set) {
  if (binding(bound_.origin())) {
    Binding& changed = bindings_[bound_.origin() - 1];
    changed = {changed.binder, set.span(), bound_.as_object()};
  }
  const Node& target = *set.as<Set>()->target;
  tell({.action = Action::assign,
        .node = &target,
        .variable = target.as<Use>()->variable,
        .value = std::move(bound_),
        .frame = written_});
}

void Observation::made(const Node& fun, const Value& function) {
  searched_.clear();
  tell({.action = Action::make, .node = &fun, .value = function, .frame = newest_});
}

void Observation::called(const Node& call, const Value& callee, std::span<const Value> arguments) {
  body_to_come_ = callee.known_as<Function>().fun.body.get();
  open_scope({.action = Action::call, .node = &call, .callee = &callee, .arguments = arguments});
}

void Observation::returned(const Node& call, const Value& result) {
  close_scope({.action = Action::return_, .node = &call, .value = result});
}

void Observation::applying(const Value& builtin, std::span<const Value> arguments) {
  arguments_before_.clear();
  if (keeps_ == Keeps::nothing || builtin.as_primitive().effect != Primitive::Effect::mutates)
    return;
  for (const Value& argument : arguments)
    arguments_before_.push_back(brief(argument, room_for_an_argument));
}

void Observation::applied(const Node& call, const Value& builtin, std::span<const Value> arguments,
                          const Value& result) {
  tell({.action = Action::apply,
        .node = &call,
        .value = result,
        .callee = &builtin,
        .arguments = arguments,
        .arguments_before = arguments_before_});
  arguments_before_.clear();
}

void Observation::failed(const Node& node, const Error& error) {
  if (error.kind == ErrorKind::limit) return;  // That step was never taken.
  const auto* use = node.as<Use>();
  const bool is_handled = can_be_handled(error);
  const Action attempted = is_assigning_ ? Action::assign : Action::look_up;
  tell({.action = use ? attempted : Action::fail,
        .node = &node,
        .variable = use ? use->variable : Variable{},
        .error = &error,
        .is_handled = is_handled});
  // If the run goes on otherwise, it does so in the program's own block.
  if (!open_.empty() && !is_handled) open_.resize(1);
}

void Observation::landed(const Value& continuation, const Value& value, std::size_t scopes) {
  landing_ = continuation;
  landed_value_ = value;
  open_.resize(scopes);
}

void Observation::frame_made(Frame& frame) {
  if (frames_made_++ == 0) first_id_ = frame.id();
  newest_ = frame.id();
  if (keeps_ == Keeps::all_frames) kept_.emplace_back(&frame);
}

void Observation::frame_written(const Frame& frame) {
  written_ = frame.id();
  touched_ = Ref<const Frame>(&frame);
}

void Observation::frame_searched(const Frame& frame) {
  touched_ = Ref<const Frame>(&frame);
  // A strategy may search twice for one step, which is still one path.
  if (!searched_.empty() && searched_.front() == frame.id()) searched_.clear();
  if (searched_.empty() || searched_.back() != frame.id()) searched_.push_back(frame.id());
}

void Observation::open_scope(Event event) {
  const FrameId frame = event.frame = newest_;
  searched_.clear();
  tell(std::move(event));
  open_.push_back(frame);
}

void Observation::close_scope(Event event) {
  assert(!open_.empty());
  event.frame = open_.back();
  open_.pop_back();
  searched_.clear();
  tell(std::move(event));
}

void Observation::tell(Event event) {
  event.number = ++steps_;
  event.depth = open_.size();
  event.captured = std::exchange(captured_, {});
  event.landing = std::exchange(landing_, {});
  event.landed_value = std::exchange(landed_value_, {});
  if (keeps_ != Keeps::nothing && births_.size() < frames_made_) {
    const Function* function = (event.callee ? *event.callee : event.value).as<Function>();
    const Node& code = function ? *function->code : *event.node;
    births_.resize(frames_made_, {event.action, event.node, function ? function->fun.name : Name(),
                                  open_.empty() ? no_frame : open_.back(), code.span().in_library(),
                                  event.node == body_to_come_, &code});
  }
  // The count of live values must not include a frame that only this has kept alive.
  if (keeps_ == Keeps::nothing) touched_ = {};
  listener_(*this, event);
  touched_ = {};
  searched_.clear();
  newest_ = written_ = no_frame;
  is_assigning_ = false;
}

}  // namespace funarg
