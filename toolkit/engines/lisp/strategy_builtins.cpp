#include "toolkit/engines/lisp/strategy_builtins.hpp"

#include <array>

#include <range/v3/algorithm/find.hpp>
#include <range/v3/range/conversion.hpp>
#include <range/v3/view/transform.hpp>

#include "runtime/builtins/vocabulary.hpp"
#include "runtime/constants.hpp"
#include "runtime/deep_copy.hpp"
#include "runtime/primitive.hpp"
#include "toolkit/engines/lisp/handle.hpp"

namespace funarg::lisp_strategy {
namespace {

using In = const Arguments&;

Value no() { return Value::boolean(false); }
Value yes() { return Value::boolean(true); }

// Scheme's empty list counts as true, but is as good a way to write "none".
bool is_none(const Value& value) { return !value.is_true() || value.is_nil(); }

template <class Kind>
Kind& handle_at(In in, std::size_t i, const char* wanted) {
  return *handle_in<Kind>(in.checked(i, handle_in<Kind>(in[i]) != nullptr, wanted));
}

const Variable& variable_at(In in) {
  return handle_at<VariableHandle>(in, 0, "a variable").variable;
}

// This error is the program's, as it is under `uplink`, and no fault of the strategy.
FrameHandle& frame_at(In in) {
  auto& handle = handle_at<FrameHandle>(in, 0, "a frame");
  if (!handle.frame) throw Error(ErrorKind::dangling_frame, "");
  return handle;
}

Cell& cell_at(In in) {
  const auto* handle = handle_in<ValueHandle>(in[0]);
  if (!handle || !handle->held.as<Cell>()) in.reject(0, "a cell");
  return *handle->held.as<Cell>();
}

const Value& program_value_at(In in, std::size_t i) {
  const auto* handle = handle_in<ValueHandle>(in[i]);
  if (!handle || handle->held.as<Cell>()) in.reject(i, "a value of the program");
  return handle->held;
}

const Value& entry_at(In in) {
  return handle_at<ValueHandle>(in, 2, "a value of the program, or a cell,").held;
}

Key key_at(In in) {
  if (in[1].is(Value::Type::symbol)) return in[1].as_symbol();
  return handle_at<VariableHandle>(in, 1, "a name or a variable").variable;
}

Value* slot_at(In in) {
  return frame_at(in).frame->at(in.index(1, std::numeric_limits<std::uint32_t>::max()));
}

Value handle_for(const Value* place) { return place ? make_value<ValueHandle>(*place) : no(); }

Value new_frame(In in, bool is_on_stack) {
  if (in.empty() || is_none(in[0])) return make_value<FrameHandle>(make_frame(), no(), is_on_stack);
  const FrameHandle& parent = handle_at<FrameHandle>(in, 0, "a frame or false");
  // A link to a frame of the stack does not keep that alive.
  const bool holds_parent = !is_on_stack && !parent.is_on_stack;
  return make_value<FrameHandle>(make_frame(holds_parent ? parent.frame : FrameRef()), in[0],
                                 is_on_stack);
}

Value free_frame(In in) {
  FrameHandle& handle = handle_at<FrameHandle>(in, 0, "a frame");
  if (!handle.is_on_stack || !handle.frame)
    in.reject(0, "a frame of the stack that is still in use");
  handle.drop_references();
  return yes();
}

Value frame_get(In in) {
  return handle_for(in[1].is(Value::Type::integer) ? slot_at(in)
                                                   : frame_at(in).frame->find(key_at(in)));
}

Value frame_set(In in) {
  if (in[1].is(Value::Type::integer)) return Value::boolean(store_at(slot_at(in), entry_at(in)));
  frame_at(in).frame->define(key_at(in), entry_at(in));
  return yes();
}

Value frame_add(In in) {
  frame_at(in).frame->append(key_at(in), entry_at(in));
  return yes();
}

std::optional<Value> content_at(In in, std::size_t i) {
  if (i >= in.size() || is_none(in[i])) return std::nullopt;
  return program_value_at(in, i);
}

Value cell_value(In in) {
  const std::optional<Value>& content = cell_at(in).content;
  return handle_for(content ? &*content : nullptr);
}

Value set_cell(In in) {
  cell_at(in).content = content_at(in, 1);
  return yes();
}

Value is_cell(In in) {
  const auto* handle = handle_in<ValueHandle>(in[0]);
  return Value::boolean(handle && handle->held.as<Cell>());
}

// An unbound variable has no number of any kind.
template <std::uint32_t Variable::*number>
Value number_of_variable(In in) {
  return variable_at(in).is_bound() ? Value::integer(variable_at(in).*number) : no();
}

constexpr auto strategy_builtins = std::to_array<Primitive>({
    {"variable-name", 1, 1, [](In in) { return Value::symbol(variable_at(in).name); }},
    {"variable-id", 1, 1, number_of_variable<&Variable::binder>},
    {"variable-hops", 1, 1, number_of_variable<&Variable::hops>},
    {"variable-slot", 1, 1, number_of_variable<&Variable::slot>},
    {"make-frame", 0, 1, [](In in) { return new_frame(in, false); }},
    {"make-stack-frame", 0, 1, [](In in) { return new_frame(in, true); }},
    {"free-frame!", 1, 1, free_frame},
    {"frame-parent", 1, 1, [](In in) { return frame_at(in).parent; }},
    {"frame-get", 2, 2, frame_get},
    {"frame-set!", 3, 3, frame_set},
    {"frame-add!", 3, 3, frame_add},
    {"make-cell", 0, 1,
     [](In in) { return make_value<ValueHandle>(make_value<Cell>(content_at(in, 0))); }},
    {"cell?", 1, 1, is_cell},
    {"cell-value", 1, 1, cell_value},
    {"set-cell!", 2, 2, set_cell},
    {"copy-value", 1, 1,
     [](In in) { return make_value<ValueHandle>(deep_copy(program_value_at(in, 0))); }},
});

const Primitive* strategy_builtin(Name name) {
  const auto* found = ranges::find(strategy_builtins, name.text(), &Primitive::name);
  return found == strategy_builtins.end() || name.is_made_up() ? nullptr : found;
}

}  // namespace

const Vocabulary& strategy_vocabulary() {
  static const Vocabulary vocabulary = [] {
    Vocabulary extended = standard_vocabulary();
    extended.builtin = [](Name name) {
      const Primitive* own = strategy_builtin(name);
      return own ? make_constant(Value::primitive(*own)) : standard_vocabulary().builtin(name);
    };
    extended.is_predefined = [](Name name) {
      return strategy_builtin(name) || standard_vocabulary().is_predefined(name);
    };
    return extended;
  }();
  return vocabulary;
}

std::vector<std::string> strategy_builtin_names() {
  return strategy_builtins | ranges::views::transform(&Primitive::name) |
         ranges::to<std::vector<std::string>>;
}

}  // namespace funarg::lisp_strategy
