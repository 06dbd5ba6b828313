// Declarations of structures. Their operations become builtins, in the body that declares them.
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/find.hpp>

#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using Role = RecordType::Operation::Role;

bool are_names(Data data) { return ranges::all_of(data, &Datum::is_name); }

// (define-struct name (field…) option…) | (struct name (field…) option…)
RecordType racket_structure(const std::string& name, const RecordType* parent, Data fields,
                            Data options, bool has_make_prefix) {
  RecordType type{
      name,
      parent ? parent->fields : std::vector<std::string>(),
      {{has_make_prefix ? "make-" + name : name, Role::construct}, {name + "?", Role::recognise}},
      Dialect::current.family != Dialect::Family::racket};
  type.parent = parent;
  bool is_mutable = false;
  for (; !options.empty(); options = options.subspan(1)) {
    const Datum& option = options[0];
    if (option.is("#:extra-constructor-name") && options.size() > 1) {
      options = options.subspan(1);
      type.operations.push_back({options[0].text, Role::construct});
    } else if (option.is("#:inspector") && options.size() > 1 && options[1].text == "#f") {
      options = options.subspan(1);
      type.is_transparent = true;
    } else if (option.is("#:transparent") || option.is("#:mutable")) {
      (option.is("#:mutable") ? is_mutable : type.is_transparent) = true;
    } else {
      throw lacking("this option of a structure is", option.span);
    }
  }
  for (const Datum& field : fields) {
    const bool has_option = field.items.size() == 2 && field.items[1].is("#:mutable");
    if (!field.is_name() && !has_option) throw lacking("this kind of field is", field.span);
    const std::string accessor = name + "-" + (has_option ? field.items[0] : field).text;
    type.operations.push_back({accessor, Role::get, type.fields.size()});
    if (is_mutable || has_option)
      type.operations.push_back({"set-" + accessor + "!", Role::set, type.fields.size()});
    type.fields.push_back(accessor.substr(name.size() + 1));
  }
  return type;
}

// (define-record-type name (constructor field…) predicate (field accessor modifier?)…)
RecordType scheme_record(const Datum& form) {
  const Data constructor = form.items[2].items;
  RecordType type{form.items[1].text,
                  {},
                  {{constructor[0].text, Role::construct}, {form.items[3].text, Role::recognise}}};
  for (const Datum& field : constructor.subspan(1)) type.fields.push_back(field.text);
  for (const Datum& field : expansion::rest(form, 4)) {
    const auto place =
        field.items.empty() ? type.fields.end() : ranges::find(type.fields, field.items[0].text);
    if (place == type.fields.end() || !are_names(field.items))
      throw lacking("a field that the constructor leaves out is", field.span);
    const auto index = static_cast<std::size_t>(place - type.fields.begin());
    if (field.items.size() > 1) type.operations.push_back({field.items[1].text, Role::get, index});
    if (field.items.size() > 2) type.operations.push_back({field.items[2].text, Role::set, index});
  }
  return type;
}

const RecordType& type_named(const Expander& x, const Datum& name) {
  const Ref<const Constant> constructor = constructor_named(x, name);
  if (!constructor) throw expansion::ill_formed("no structure has this name here", name.span);
  return *constructor->facts().record;
}

}  // namespace

Ref<const Constant> declare_type(Expander& x, const RecordType& type, std::size_t first_named) {
  for (std::size_t i = first_named; i < type.operations.size(); ++i)
    x.meanings.declare({Name(type.operations[i].name), {}, x.vocabulary.record_operation(type, i)});
  Ref<const Constant> constructor = x.vocabulary.record_operation(type, 0);
  x.meanings.declare({Name(type.name).made_up(), {}, constructor});
  return constructor;
}

Ref<const Constant> constructor_named(const Expander& x, const Datum& name) {
  if (!name.is_name()) return {};
  const auto constructing = [&](const Ref<const Constant>& operation) {
    const RecordType* type = operation ? operation->facts().record : nullptr;
    return type && (type->name == name.text || type->operations[0].name == name.text)
               ? operation
               : Ref<const Constant>();
  };
  for (const Name each : {Name(name.text).made_up(), name.name()}) {
    if (const expansion::Meaning* meaning = x.meaning_of(each))
      return constructing(meaning->operation);
  }
  const auto found = constructing(x.vocabulary.builtin(Name(name.text)));
  return found ? found : constructing(x.vocabulary.builtin(Name("make-" + name.text)));
}

// (struct-copy type e (field value)…)  =  (match e ((type old…) (type old-or-value…)))
Datum struct_copy(Expander& x, const Datum& form) {
  x.require(form.items.size() > 2, form, "takes a type and a structure");
  const RecordType& type = type_named(x, form.items[1]);
  const auto list = [&](std::vector<Datum> items) {
    return x.introduced(std::move(items), form.span);
  };
  std::vector<Datum> pattern{form.items[1]};
  for (const std::string& field : type.fields) pattern.push_back(x.introduced(field, form.span));
  std::vector<Datum> call = pattern;
  call[0].text = type.operations[0].name;
  call[0].alias = {};
  for (const Datum& change : expansion::rest(form, 3)) {
    const auto field = change.items.size() == 2 ? ranges::find(type.fields, change.items[0].text)
                                                : type.fields.end();
    x.require(field != type.fields.end(), form, "takes fields of that type, each with a value");
    call[static_cast<std::size_t>(field - type.fields.begin()) + 1] = change.items[1];
  }
  return list({x.introduced("match", form.span), form.items[2], list({list(pattern), list(call)})});
}

// A parent stands after the name, or in `define-struct` together with it in brackets.
template <bool has_make_prefix>
Term structure_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2, form, "takes a name and fields");
  const bool has_parent_apart = !has_make_prefix && form.items[2].is_name();
  const Data names = has_parent_apart          ? expansion::rest(form, 1).first(2)
                     : form.items[1].is_list() ? Data(form.items[1].items)
                                               : expansion::rest(form, 1).first(1);
  const Data others = expansion::rest(form, has_parent_apart ? 3 : 2);
  x.require(!names.empty() && names.size() <= 2 && are_names(names) && !others.empty() &&
                others[0].is_list(),
            form, "takes a name and fields");
  RecordType type =
      racket_structure(names[0].text, names.size() > 1 ? &type_named(x, names[1]) : nullptr,
                       others[0].items, others.subspan(1), has_make_prefix);
  // HtDP's last language can set any field. Only a structure whose program does so has to allow it.
  for (std::size_t field = 0; Dialect::current.is_htdp() && field < type.fields.size(); ++field) {
    const std::string setter = "set-" + type.name + "-" + type.fields[field] + "!";
    if (x.known_to_be_free.contains(Name(setter)))
      type.operations.push_back({setter, Role::set, field});
  }
  declare_type(x, type);
  return {};
}
template Term structure_form<false>(Expander&, const Datum&, Name);
template Term structure_form<true>(Expander&, const Datum&, Name);

Term record_type_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2 && form.items[1].is_name() && form.items[2].is_list(), form,
            "takes a name and fields");
  x.require(form.items.size() > 3 && !form.items[2].items.empty() &&
                are_names(form.items[2].items) && form.items[3].is_name(),
            form, "takes a name, a constructor and a predicate");
  declare_type(x, scheme_record(form));
  return {};
}

}  // namespace funarg::scheme
