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
RecordType racket_structure(const Datum& form, bool has_make_prefix) {
  const std::string& name = form.items[1].text;
  RecordType type{
      name,
      {},
      {{has_make_prefix ? "make-" + name : name, Role::construct}, {name + "?", Role::recognise}},
      Dialect::current.family != Dialect::Family::racket};
  bool is_mutable = false;
  for (const Datum& option : expansion::rest(form, 3)) {
    if (!option.is("#:transparent") && !option.is("#:mutable"))
      throw lacking("this option of a structure is", option.span);
    (option.is("#:mutable") ? is_mutable : type.is_transparent) = true;
  }
  for (const Datum& field : form.items[2].items) {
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

Term declare_operations(Expander& x, const RecordType& type) {
  for (std::size_t i = 0; i < type.operations.size(); ++i)
    x.declare(Name(type.operations[i].name), x.vocabulary.record_operation(type, i));
  return {};
}

}  // namespace

template <bool has_make_prefix>
Term structure_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2, form, "takes a name and fields");
  if (!form.items[1].is_name() || form.items[2].is_name())
    throw lacking("a structure that extends another is", form.span);
  x.require(form.items[2].is_list(), form, "takes a name and fields");
  RecordType type = racket_structure(form, has_make_prefix);
  // HtDP's last language can set any field. Only a structure whose program does so has to allow it.
  for (std::size_t field = 0; Dialect::current.is_htdp() && field < type.fields.size(); ++field) {
    const std::string setter = "set-" + type.name + "-" + type.fields[field] + "!";
    if (x.known_to_be_free.contains(Name(setter)))
      type.operations.push_back({setter, Role::set, field});
  }
  return declare_operations(x, type);
}
template Term structure_form<false>(Expander&, const Datum&, Name);
template Term structure_form<true>(Expander&, const Datum&, Name);

Term record_type_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 2 && form.items[1].is_name() && form.items[2].is_list(), form,
            "takes a name and fields");
  x.require(form.items.size() > 3 && !form.items[2].items.empty() &&
                are_names(form.items[2].items) && form.items[3].is_name(),
            form, "takes a name, a constructor and a predicate");
  return declare_operations(x, scheme_record(form));
}

}  // namespace funarg::scheme
