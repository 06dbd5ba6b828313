// Raising and handling exceptions. An error of a builtin becomes one only when a handler gets it.
#include <array>

#include <fmt/format.h>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "runtime/control.hpp"
#include "runtime/equality.hpp"
#include "runtime/racket_messages.hpp"
#include "runtime/run_state.hpp"
#include "runtime/value_text.hpp"

namespace funarg::scheme {
namespace {

// Null if the dialect has none with that constructor.
const RecordType* built_in_type(const char* constructor) {
  const Ref<const Constant> found = standard_vocabulary().builtin(Name(constructor));
  return found ? found->facts().record : nullptr;
}

bool is_exception(const Value& value) {
  const RecordType* type =
      built_in_type(Dialect::current.is_racket() ? "exn" : "make-error-object");
  return has_shape(value, type, 0);
}

const char* exception_for(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::division_by_zero: return "exn:fail:contract:divide-by-zero";
    case ErrorKind::arity: return "exn:fail:contract:arity";
    case ErrorKind::unbound_variable: return "exn:fail:contract:variable";
    case ErrorKind::no_match: return "exn:misc:match";
    case ErrorKind::user: return "exn:fail";
    default: return "exn:fail:contract";
  }
}

Value raise_value(In in) {
  const Raised* last = as_raised(RunState::current().last_raised);
  if (last && in[0].is_object() && last->items[0].is_identical(in[0]))
    raise_again(RunState::current().last_raised);
  if (is_exception(in[0]))
    throw raising(in[0], std::string(displayed(in[0].as<Vector>()->items[0])));
  throw raising(in[0], fmt::format("{} is raised, and nothing handles it", brief(in[0])));
}

// For a `guard` in which no clause fits. A number has no identity, so `raise` could not tell.
Value pass_on(In in) {
  const Raised* last = as_raised(RunState::current().last_raised);
  if (last && last->items[0].is_identical(in[0])) raise_again(RunState::current().last_raised);
  return raise_value(in);
}
constexpr Primitive pass_on_row = internal(shallow(failing({"raise again", 1, 1, pass_on})));

// (raising continuably condition caller)
Value raise_continuably(In in) {
  const Value handler = extent::innermost_handler();
  if (handler.is_nil() || as_continuation(handler))
    return next_call({Value::primitive(pass_on_row), in[0]});
  extent::open(extent::masked(), {handler});
  return next_call({in[1], handler.as<Vector>()->items[0], in[0]});
}

constexpr Primitive open_handler = [] {
  Primitive row = shallow({"handling", 2, 2,
                           [](In in) {
                             return extent::open(extent::handler(), {in[0], in[1]});
                           },
                           Primitive::Effect::uses_state});
  row.hears_of_errors = true;
  return internal(row);
}();

Value handler_has_returned(In /*in*/) {
  throw Error(ErrorKind::user, "a handler has returned, which only `raise-continuable` allows");
}

// (handled f a… outcome) gives the outcome, or if that is an error calls (f a… condition).
Value handle_outcome(In in) {
  extent::close();
  if (!as_raised(in.back())) return giving(in.back());
  return make_list(in.first(in.size() - 1), next_call({condition_of(in.back())}));
}

Value message_of_exception(In in) {
  const Value& message = in.checked(0, is_exception(in[0]), "an exception").as<Vector>()->items[0];
  const Raised* last = as_raised(RunState::current().last_raised);
  if (last && last->items[0].is_identical(in[0]) && last->error.kind != ErrorKind::user &&
      (last->error.as_in_racket.empty() || !Dialect::current.is_racket()))
    RunState::current().remark(
        "the program reads an error's message, which the reference words otherwise");
  return message;
}

// With its irritants.
Value whole_message(In in) {
  MeteredString text = displayed(message_of_exception(in));
  for (const Pair* pair = in[0].as<Vector>()->items[1].as<Pair>(); pair;
       pair = pair->rest.as<Pair>())
    text += " " + written(pair->first);
  return make_value<String>(std::move(text));
}

Value fail_with(const char* type, const std::string& message) {
  if (!Dialect::current.is_racket()) throw Error(ErrorKind::user, message);
  throw raising(make_exception(type, message), message);
}

// (raise-argument-error who expected value)
Value raise_argument_error(In in) {
  return fail_with("exn:fail:contract",
                   racket::contract_violation(displayed(in[0]), in.string(1), in[2]));
}

// (raise-arguments-error who message name value …)
Value raise_arguments_error(In in) {
  std::string message = fmt::format("{}: {}", displayed(in[0]).c_str(), in.string(1));
  for (std::size_t i = 2; i + 1 < in.size(); i += 2)
    message += racket::about(fmt::format("\n  {}: ", in.string(i)), in[i + 1]);
  return fail_with("exn:fail:contract", message);
}

Value raise_type_error(In in) {
  return fail_with("exn:fail:contract",
                   racket::about(fmt::format("{}: expected argument of type <{}>; given: ",
                                             displayed(in[0]).c_str(), in.string(1)),
                                 in[2]));
}

constexpr auto exceptions_table = std::to_array<Primitive>({
    failing({"raise", 1, 2, raise_value}),
    pass_on_row,
    internal(controlling(Primitive::Control::redirect, {"raising continuably", 2, 2, raise_continuably})),
    open_handler,
    internal(shallow({"condition of", 1, 1, [](In in) { return condition_of(in[0]); }, Primitive::Effect::uses_state})),
    internal(shallow(failing({"handler has returned", 1, 1, handler_has_returned}))),
    internal(controlling(Primitive::Control::redirect, {"handled", 2, any_number, handle_outcome})),
    internal(shallow_predicate({"raised?", 1, 1, [](In in) { return Value::boolean(as_raised(in[0]) != nullptr); }})),
    {"exn-message", 1, 1, message_of_exception},
    {"error-object-message", 1, 1, message_of_exception},
    {"condition/report-string", 1, 1, whole_message},
    shallow_predicate({"file-error?", 1, 1, [](In /*in*/) { return Value::boolean(false); }}),
    shallow_predicate({"read-error?", 1, 1, [](In /*in*/) { return Value::boolean(false); }}),
    failing({"raise-argument-error", 3, 3, raise_argument_error}),
    failing({"raise-arguments-error", 2, any_number, raise_arguments_error}),
    failing({"raise-type-error", 3, 3, raise_type_error}),
    failing({"raise-syntax-error", 2, 2, [](In in) { return fail_with("exn:fail:syntax", fmt::format("{}: {}", displayed(in[0]).c_str(), in.string(1))); }}),
});

}  // namespace

Error raising(const Value& condition, std::string message) {
  Error error(ErrorKind::user, std::move(message));
  error.raised = std::make_shared<const Value>(condition);
  return error;
}

Value make_exception(const char* type, std::string_view message) {
  const Value marks =
      make_value<Vector>(Values(), true, built_in_type("current-continuation-marks"));
  return make_value<Vector>(Values{make_string(message), marks}, true, built_in_type(type));
}

Value make_error_object(const Value& message, const Value& irritants) {
  return make_value<Vector>(Values{message, irritants}, true, built_in_type("make-error-object"));
}

const Value& condition_of(const Value& raised) {
  Raised& own = *as_raised(raised);
  const Error& error = own.error;
  if (!std::exchange(own.has_condition, true)) {
    own.items[0] =
        Dialect::current.is_racket()
            ? make_exception(exception_for(error.kind),
                             error.as_in_racket.empty() ? error.message : error.as_in_racket)
            : make_error_object(make_string(error.message), Value::empty_list());
  }
  RunState::current().last_raised = raised;
  return own.items[0];
}

void raise_again(const Value& raised) {
  Error error = as_raised(raised)->error;
  error.raised = std::make_shared<const Value>(condition_of(raised));
  throw Error(error);
}

Primitives exception_primitives() { return exceptions_table; }

}  // namespace funarg::scheme
