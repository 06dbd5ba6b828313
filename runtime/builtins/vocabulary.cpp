#include "runtime/builtins/vocabulary.hpp"

#include <array>
#include <cmath>
#include <cstdlib>
#include <unordered_map>

#include <range/v3/algorithm/binary_search.hpp>
#include <range/v3/algorithm/sort.hpp>

#include "runtime/builtins/library.hpp"
#include "runtime/builtins/scheme/course_library.hpp"
#include "runtime/builtins/scheme/helpers.hpp"
#include "runtime/builtins/scheme/library.hpp"
#include "runtime/builtins/scheme/tables.hpp"
#include "runtime/constants.hpp"
#include "runtime/integers.hpp"
#include "runtime/number_text.hpp"
#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/reader.hpp"
#include "syntax/scheme/lacking.hpp"
#include "syntax/scheme/toplevel.hpp"

namespace funarg {
namespace {

Value word_value(const std::string& word) {
  if (Dialect::current.is_scheme()) return Value::symbol(Name(word));
  if (word == "nil") return {};
  if (word == "true" || word == "false") return Value::boolean(word == "true");
  return Value::symbol(Name(word));
}

Value datum_value(const Datum& datum) {
  check_stack();
  switch (datum.kind) {
    case Datum::Kind::name: return word_value(datum.text);
    case Datum::Kind::integer: return integers::parse(datum.text);
    // `strtod` also reads the start of "+inf.0" and "+nan.0" as meant.
    case Datum::Kind::real: return Value::real(std::strtod(datum.text.c_str(), nullptr));
    case Datum::Kind::number:
      return parse_number(datum.text, 10, Dialect::current.is_htdp()).value();
    case Datum::Kind::boolean: return Value::boolean(datum.text == "#t");
    case Datum::Kind::character: return Value::character(first_character(datum.text).code);
    case Datum::Kind::string: return make_value<String>(MeteredString(datum.text), true);
    case Datum::Kind::list:
    case Datum::Kind::dotted_list:
    case Datum::Kind::vector: break;
  }
  Values items;
  for (const Datum& item : datum.items) items.push_back(datum_value(item));
  if (datum.kind == Datum::Kind::vector) return make_value<Vector>(std::move(items), true);
  if (datum.is_list()) return make_list(items);
  return make_list(std::span(items).first(items.size() - 1), items.back());
}

using Builtins = std::unordered_map<Name, Ref<const Constant>>;

void add_value(Builtins& all, std::string_view name, Value value) {
  all.insert_or_assign(Name(name), make_constant(std::move(value)));
}

void add_primitive(Builtins& all, const Primitive& primitive) {
  const Name name(primitive.name);
  all.insert_or_assign(primitive.is_internal ? name.made_up() : name,
                       make_constant(Value::primitive(primitive)));
}

void add_primitives(Builtins& all, std::initializer_list<std::span<const Primitive>> tables) {
  for (const std::span<const Primitive> table : tables) {
    for (const Primitive& primitive : table) add_primitive(all, primitive);
  }
}

// Each dialect has what the one before it has, unless it gives the name another meaning.
Builtins builtins_of(Dialect dialect) {
  Builtins all;
  add_primitives(all, {number_primitives(), list_primitives(), other_primitives()});
  for (const char* name : {"null", "empty"}) add_value(all, name, Value::empty_list());
  if (!dialect.is_scheme()) return all;

  add_primitives(
      all, {scheme::number_primitives(), scheme::list_primitives(), scheme::text_primitives(),
            scheme::output_primitives(), scheme::check_primitives(), scheme::test_primitives(),
            scheme::control_primitives(), scheme::exception_primitives(),
            scheme::table_primitives(), scheme::search_primitives()});
  for (const Primitive* operation : scheme::record_primitives()) add_primitive(all, *operation);
  for (const char* name : {"nil", "the-empty-stream", "stream-nil", "empty-stream"})
    add_value(all, name, Value::empty_list());
  add_value(all, "true", Value::boolean(true));
  add_value(all, "false", Value::boolean(false));
  all[Name("no value").made_up()] = make_constant(Value::no_value());
  if (dialect.is_racket()) add_value(all, "pi", Value::real(std::acos(-1.0)));
  if (!dialect.is_htdp()) return all;

  add_primitives(all, {scheme::htdp_primitives()});
  add_value(all, "e", Value::real(std::exp(1.0)));
  all.erase(Name("square"));  // There it makes an image.
  return all;
}

template <class Table>
Table& for_current_dialect(std::array<Table, 4>& tables) {
  return tables.at(static_cast<std::size_t>(Dialect::current.family));
}

const Builtins& builtins() {
  static std::array<Builtins, 4> tables;
  Builtins& table = for_current_dialect(tables);
  if (table.empty()) table = builtins_of(Dialect::current);
  return table;
}

Value fail_as_lacking(const Arguments& in) {
  throw scheme::lacking_function(in.callee().name).value();
}

// A builtin that fails if it is ever called.
Ref<const Constant> stand_in_for_lacking(Name name) {
  static std::unordered_map<Name, Primitive> stand_ins;
  if (!Dialect::current.is_scheme() || name.is_made_up() ||
      !scheme::lacking_function(name.text()) || scheme::is_in_library(name, standard_vocabulary()))
    return {};
  const Primitive stand_in{name.text(), 0, any_number, fail_as_lacking};
  return make_constant(Value::primitive(stand_ins.try_emplace(name, stand_in).first->second));
}

Ref<const Constant> find_builtin(Name name) {
  if (Dialect::current.is_lambda_calculus) return {};
  const auto found = builtins().find(name);
  return found == builtins().end() ? stand_in_for_lacking(name) : found->second;
}

Ref<const Constant> quoted_constant(const Datum& datum) {
  return make_constant(datum_value(datum));
}

bool has_a_meaning(Name name) {
  return find_builtin(name) || ranges::binary_search(predefined_names(), name.text());
}

Ref<const Constant> operation_constant(const RecordType& type, std::size_t index) {
  return make_constant(Value::primitive(scheme::record_operation(type, index)));
}

}  // namespace

const Vocabulary& standard_vocabulary() {
  static const std::string scheme_library =
      std::string(scheme::library_text).append(scheme::course_library_text);
  static const Vocabulary vocabulary{quoted_constant,     find_builtin,  library_text,
                                     scheme_library,      has_a_meaning, operation_constant,
                                     scheme::helpers_text};
  return vocabulary;
}

const std::vector<std::string>& predefined_names() {
  static const std::vector<std::string> none;
  if (Dialect::current.is_lambda_calculus) return none;
  static std::array<std::vector<std::string>, 4> lists;
  std::vector<std::string>& names = for_current_dialect(lists);
  if (!names.empty()) return names;
  if (Dialect::current.is_scheme()) {
    names = scheme::library_names(standard_vocabulary());
  } else {
    for (const Datum& definition :
         read_data({"library", std::string(library_text)}, library_text.size()))
      names.push_back(definition.items[1].text);
  }
  for (const auto& [name, value] : builtins()) {
    if (!name.is_made_up()) names.push_back(name.text());
  }
  ranges::sort(names);
  return names;
}

}  // namespace funarg
