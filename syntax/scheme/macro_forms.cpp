// The forms that define macros, and the library's own macros.
#include <range/v3/algorithm/all_of.hpp>

#include "syntax/scheme/definition_index.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"
#include "syntax/scheme/library_macros.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;

// (syntax-rules ELLIPSIS? (NAME*) (pattern template)*)
std::shared_ptr<const Macro> macro_by_rules(const Datum& transformer, int depth) {
  if (!transformer.starts_with("syntax-rules")) {
    throw lacking("a macro that is not made by `syntax-rules` is", transformer.span,
                  "no code runs while a program is read; use `syntax-rules`");
  }
  const bool names_ellipsis = transformer.items.size() > 1 && transformer.items[1].is_name();
  const Data parts = rest(transformer, names_ellipsis ? 2 : 1);
  const char* shape = "write (syntax-rules (literal…) (pattern template) …)";
  if (parts.empty() || !parts[0].is_list() || !ranges::all_of(parts[0].items, &Datum::is_name))
    throw ill_formed("`syntax-rules` takes a list of literal names first", transformer.span, shape);
  std::vector<Macro::Rule> rules;
  for (const Datum& rule : parts.subspan(1)) {
    if (!rule.is_list() || rule.items.size() != 2)
      throw ill_formed("a rule is a pattern and one template, together in brackets", rule.span,
                       shape);
    rules.push_back({rule.items[0], rule.items[1]});
  }
  return std::make_shared<Macro>(std::move(rules), parts[0].items,
                                 names_ellipsis ? transformer.items[1].text : "...", depth);
}

// (define-syntax-rule pattern template)
std::shared_ptr<const Macro> macro_of_one_rule(const Datum& form, int depth) {
  return std::make_shared<Macro>(std::vector<Macro::Rule>{{form.items[1], form.items[2]}},
                                 std::vector<Datum>(), "...", depth);
}

Term declare_macro(Expander& x, const Datum& name, std::shared_ptr<const Macro> macro) {
  x.has_macros = true;
  x.meanings.declare({name.name(), name.span, {}, std::move(macro)});
  return {};
}

}  // namespace

// (define-syntax NAME transformer)
Term define_syntax_form(Expander& x, const Datum& form, Name /*name*/) {
  if (form.items.size() > 2 && !form.items[1].items.empty())
    macro_by_rules(form.items[1], 0);  // That is a function from code to code.
  x.require(form.items.size() == 3 && form.items[1].is_name(), form, "takes a name and its rules");
  return declare_macro(x, form.items[1], macro_by_rules(form.items[2], x.meanings.depth()));
}

Term define_syntax_rule_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(
      form.items.size() == 3 && !form.items[1].items.empty() && form.items[1].items[0].is_name(),
      form, "takes a pattern and one template");
  return declare_macro(x, form.items[1].items[0], macro_of_one_rule(form, x.meanings.depth()));
}

// (let-syntax ((NAME transformer)*) body)
template <bool is_recursive>
Term let_syntax_form(Expander& x, const Datum& form, Name /*name*/) {
  const int depth = x.meanings.depth() - (is_recursive ? 0 : 1);
  for (const Datum& binding : bindings_at(x, form, 1))
    declare_macro(x, binding.items[0], macro_by_rules(binding.items[1], depth));
  return x.body(rest(form, 2), form.span);
}
template Term let_syntax_form<false>(Expander&, const Datum&, Name);
template Term let_syntax_form<true>(Expander&, const Datum&, Name);

// (syntax-error STRING datum*)
Term syntax_error_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() > 1 && form.items[1].kind == Datum::Kind::string, form,
            "takes a message");
  std::string message = form.items[1].text;
  for (const Datum& part : rest(form, 2))
    message += " " + x.vocabulary.constant(part)->source_text();
  throw ill_formed(message, form.items.size() > 2 ? form.items[2].span : form.span);
}

namespace {

template <const std::string_view& text>
const DefinitionIndex& index_of() {
  static const DefinitionIndex index(text, Span::library_start);
  return index;
}

}  // namespace

const Macro* library_macro(Name name, bool may_be_internal) {
  static std::unordered_map<Name, std::shared_ptr<const Macro>> macros;
  const std::string& text = name.text();
  const DefinitionIndex* index = &index_of<public_macros>();
  if (!index->has(text) && Dialect::current.is_plai) index = &index_of<plai_macros>();
  if (!index->has(text) && may_be_internal) index = &index_of<internal_macros>();
  if (!index->has(text)) return nullptr;
  std::shared_ptr<const Macro>& macro = macros[name];
  if (!macro) {
    const Datum form = index->read(text);
    macro = form.items[1].is_name() ? macro_by_rules(form.items[2], Meanings::outside_program)
                                    : macro_of_one_rule(form, Meanings::outside_program);
  }
  return macro.get();
}

std::vector<std::string> library_macro_names() { return index_of<public_macros>().names(); }

}  // namespace funarg::scheme
