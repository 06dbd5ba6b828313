// The operations of structures, and the types that are built in: posn, box, mcons, promise, and
// the exceptions.
#include <map>
#include <vector>

#include <range/v3/algorithm/count.hpp>

#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/equality.hpp"

namespace funarg::scheme {
namespace {

using OperationRole = RecordType::Operation::Role;

struct Declared {
  RecordType type;
  bool is_mutable;
  std::string wanted;  // As an error words it.
};

struct RecordPrimitive : Primitive {
  const Declared* declared;
};

const RecordPrimitive& operation_of(In in) {
  return static_cast<const RecordPrimitive&>(in.callee());
}

Value construct_record(In in) {
  Budget::spend_work(Budget::work_to_make_an_object);
  const Declared& declared = *operation_of(in).declared;
  return make_value<Vector>(Values(in.begin(), in.end()), !declared.is_mutable, &declared.type);
}

Value recognise_record(In in) {
  return Value::boolean(has_shape(in[0], &operation_of(in).declared->type, 0));
}

Value& field_in(In in) {
  const RecordPrimitive& operation = operation_of(in);
  return in.checked(0, recognise_record(in).is_true(), operation.declared->wanted.c_str())
      .as<Vector>()
      ->items[operation.field.index];
}

Value get_field(In in) { return field_in(in); }

Value set_field(In in) {
  field_in(in) = in[1];
  return Value::no_value();
}

Primitive primitive_for(const Declared& declared, const RecordType::Operation& operation) {
  const std::size_t fields = declared.type.fields.size();
  switch (operation.role) {
    case OperationRole::construct:
      return {.name = operation.name,
              .fewest = fields,
              .most = fields,
              .apply = construct_record,
              .makes_mutable = declared.is_mutable,
              .holds_arguments = declared.is_mutable};
    case OperationRole::recognise:
      return predicate({operation.name, 1, 1, recognise_record, pure, Shortcut::is_record});
    case OperationRole::get: return {operation.name, 1, 1, get_field, pure, Shortcut::field};
    case OperationRole::set: break;
  }
  return {operation.name, 2, 2, set_field, Primitive::Effect::mutates, Shortcut::set_field, false,
          operation.field};
}

// Two declarations that say the same are one type. So it stays the same type when a session reads
// its program again.
const std::vector<RecordPrimitive>& operations_of(const RecordType& type) {
  static auto& all =
      *new std::multimap<std::string, std::pair<Declared, std::vector<RecordPrimitive>>>;
  for (auto [known, end] = all.equal_range(type.name); known != end; ++known) {
    if (known->second.first.type == type) return known->second.second;
  }
  bool is_mutable = false;
  for (const RecordType* each = &type; each; each = each->parent)
    is_mutable = is_mutable || ranges::count(each->operations, OperationRole::set,
                                             &RecordType::Operation::role) > 0;
  auto& [declared, operations] =
      all.insert({type.name, {{type, is_mutable, "a structure of the type " + type.name}, {}}})
          ->second;
  for (const RecordType::Operation& operation : declared.type.operations) {
    operations.push_back({primitive_for(declared, operation), &declared});
    operations.back().field = {&declared.type, operation.field};
    operations.back().is_of_structure = true;
    operations.back().needs = Primitive::Needs::outside;
    operations.back().is_internal =
        type.kind == RecordType::Kind::promise && operation.role != OperationRole::recognise;
  }
  return operations;
}

}  // namespace

const Primitive& record_operation(const RecordType& type, std::size_t index) {
  return operations_of(type).at(index);
}

std::vector<const Primitive*> record_primitives() {
  using Role = OperationRole;
  const std::initializer_list<RecordType> types{
      {"posn",
       {"x", "y"},
       {{"make-posn", Role::construct},
        {"posn?", Role::recognise},
        {"posn-x", Role::get, 0},
        {"posn-y", Role::get, 1}}},
      {"box",
       {"content"},
       {{"box", Role::construct},
        {"box?", Role::recognise},
        {"unbox", Role::get},
        {"set-box!", Role::set}},
       true,
       RecordType::Kind::box},
      {"mpair",
       {"car", "cdr"},
       {{"mcons", Role::construct},
        {"mpair?", Role::recognise},
        {"mcar", Role::get, 0},
        {"mcdr", Role::get, 1},
        {"set-mcar!", Role::set, 0},
        {"set-mcdr!", Role::set, 1}},
       true,
       RecordType::Kind::mutable_pair},
      {"promise",
       {"thunk", "value"},
       {{"promise", Role::construct},
        {"promise?", Role::recognise},
        {"promise-thunk", Role::get, 0},
        {"promise-value", Role::get, 1},
        {"set-promise-thunk!", Role::set, 0},
        {"set-promise-value!", Role::set, 1}},
       false,
       RecordType::Kind::promise},
      {"regexp",
       {"pattern"},
       {{"regexp", Role::construct}, {"pregexp", Role::construct}, {"regexp?", Role::recognise}},
       false},
      {"error-object",
       {"message", "irritants"},
       {{"make-error-object", Role::construct},
        {"error-object?", Role::recognise},
        {"error?", Role::recognise},
        {"error-object-irritants", Role::get, 1},
        {"condition/irritants", Role::get, 1}}},
      {"continuation-mark-set", {}, {{"current-continuation-marks", Role::construct}}, false},
  };
  std::vector<const Primitive*> all;
  for (const RecordType& type : types) {
    for (const Primitive& operation : operations_of(type)) all.push_back(&operation);
  }
  // Each of Racket's exceptions extends the one whose index stands beside it.
  const std::initializer_list<std::pair<std::string, std::size_t>> exceptions{
      {"exn", 0},
      {"exn:fail", 0},
      {"exn:fail:contract", 1},
      {"exn:fail:contract:divide-by-zero", 2},
      {"exn:fail:contract:arity", 2},
      {"exn:fail:contract:variable", 2},
      {"exn:fail:user", 1},
      {"exn:fail:syntax", 1},
      {"exn:misc:match", 1},
      {"exn:break", 0}};
  std::vector<const RecordType*> made;
  for (const auto& [name, parent] :
       Dialect::current.is_racket() ? std::span(exceptions) : std::span(exceptions).first(0)) {
    const RecordType type{.name = name,
                          .fields = {"message", "continuation-marks"},
                          .operations = {{name, Role::construct},
                                         {"make-" + name, Role::construct},
                                         {name + "?", Role::recognise}},
                          .parent = made.empty() ? nullptr : made[parent]};
    for (const Primitive& operation : operations_of(type)) all.push_back(&operation);
    made.push_back(all.back()->field.record);
  }
  return all;
}

}  // namespace funarg::scheme
