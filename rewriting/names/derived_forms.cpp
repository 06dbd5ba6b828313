// Writes a use of one of the library's macros as it was typed, with each of the user's expressions
// as it is by now. Those are found by going through the term and its first expansion side by side,
// which works for as long as the steps have left the macro's own parts in their shape. After that
// they are left out as a library function's are: (for/sum … (* 2 2) …).
#include <map>

#include "rewriting/names/display.hpp"
#include "rewriting/values.hpp"
#include "runtime/constants.hpp"
#include "syntax/reader.hpp"

namespace funarg {
namespace {

class TypedParts {
 public:
  struct Part {
    Span span;
    Term now;
  };

  explicit TypedParts(Span form) : form_(form) {}

  std::map<std::uint32_t, Part> found;  // By where they begin.

  bool find_in_children(const Node& first, const Node& now) {
    check_stack();
    std::size_t count = 0;
    while (child(first.form(), count) && child(now.form(), count)) ++count;
    bool all = first.form().index() == now.form().index() && first.span() == now.span() &&
               !child(first.form(), count) && !child(now.form(), count);
    for (std::size_t i = 0; all && i < count; ++i)
      all = find(**child(first.form(), i), *child(now.form(), i));
    return all;
  }

 private:
  [[nodiscard]] bool is_typed(const Node& node) const {
    const bool is_body = node.as<Block>() && node.as<Block>()->sugar == Sugar::body;
    return node.span() != form_ && !node.is_implicit() && (!node.origin().is_made_up || is_body);
  }

  [[nodiscard]] bool has_typed_part(const Node& node) const {
    check_stack();
    bool has = is_typed(node);
    for_each_child(node, [&](const Term& part) { has = has || has_typed_part(*part); });
    return has;
  }

  bool find(const Node& first, const Term& now) {
    if (is_typed(first))
      return found.insert_or_assign(first.span().begin, Part{first.span(), now}),
             form_.contains(first.span());
    if (!has_typed_part(first)) return true;
    const auto* call = first.as<Call>();
    const Fun* thunk =
        call && call->arguments.size() == 1 ? call->arguments[0]->as<Fun>() : nullptr;
    if (thunk && thunk->is_sugar()) return find_in_thunk(first, *thunk, now);
    if (call && now->as<Literal>() && find_in_value(*call, value_of(*now->as<Literal>()->value)))
      return true;
    // It has handed on the value of a body.
    const Primitive* builtin = builtin_called_by(first);
    if (builtin && builtin->is_internal && call->arguments.size() == 1 &&
        !is_typed(*call->arguments[0]) && !now->as<Call>())
      return find(*call->arguments[0], now);
    return find_in_children(first, *now);
  }

  // (catching (lambda () body)) becomes ((lambda () body)), and then the body.
  bool find_in_thunk(const Node& first, const Fun& thunk, const Term& now) {
    const auto* call = now->span() == first.span() ? now->as<Call>() : nullptr;
    const Node* function = !call ? nullptr
                           : call->callee->as<Builtin>() && !call->arguments.empty()
                               ? call->arguments[0].get()
                               : call->callee.get();
    const bool has_yet_to_begin = function && function->as<Fun>() && function->span() == form_;
    return find(*thunk.body, has_yet_to_begin ? function->as<Fun>()->body : now);
  }

  // The call has made a list or a structure of its arguments.
  bool find_in_value(const Call& call, const Value& value) {
    Values items;
    for (const Pair* pair = value.as<Pair>(); pair && items.size() <= call.arguments.size();
         pair = pair->rest.as<Pair>())
      items.push_back(pair->first);
    if (const Vector* vector = value.as<Vector>())
      items.assign(items_shown(*vector).begin(), items_shown(*vector).end());
    const Primitive* builtin = builtin_named_by(*call.callee);
    bool all = builtin && items.size() == call.arguments.size() &&
               (builtin->is_internal || builtin->needs == Primitive::Needs::nothing);
    for (std::size_t i = 0; all && i < items.size(); ++i)
      all = find(*call.arguments[i], to_term(items[i], call.arguments[i]->span()));
    return all;
  }

  Span form_;
};

}  // namespace

const Node* NamedDisplay::derived_form_at(const Node& term) const {
  const auto form = derived_forms_.find(term.span().begin);
  if (form == derived_forms_.end() || !form->second || form->second->span() != term.span() ||
      !child(term.form(), 0) || !options_.hides_library)
    return nullptr;
  // Another form may have put something around it, and the display itself makes calls of words.
  const Origin origin = term.origin();
  const bool is_its_own = origin.keyword.empty() ? !origin.is_made_up
                                                 : origin.keyword == form->second->origin().keyword;
  const auto* callee = term.as<Call>() ? term.as<Call>()->callee->as<Use>() : nullptr;
  return is_its_own && !(callee && !callee->variable.is_bound()) ? form->second : nullptr;
}

bool NamedDisplay::is_machinery(const Node& term) const {
  const Node* form = derived_form_at(term);
  return form && (term.origin().is_made_up || term.origin().keyword != form->origin().keyword ||
                  !TypedParts(term.span()).find_in_children(*form, term));
}

Term NamedDisplay::show_machinery(const Node& term, Name keyword) {
  Term inside;
  for (const Node* around = &term; around;) {
    const Node* next = nullptr;
    for_each_child(*around, [&](const Term& part) {
      if (part != part_ && !around_part_.contains(part.get())) return;
      (derived_form_at(*part) == derived_form_at(term) ? void(next = part.get())
                                                       : void(inside = part));
    });
    around = next;
  }
  library_function_ = keyword;
  const bool has_part = around_part_.contains(&term);
  const Term folded = show_parts(*library_call(term, inside));
  // A value that it is handed is not where the next step happens.
  const bool goes_on = has_part && (!inside || (inside == part_ && is_value(*inside, store_)));
  return goes_on ? draft_.shown_part = folded : folded;
}

Term NamedDisplay::show_derived_form(const Node& term) {
  const Span span = term.span();
  const Node* form = derived_form_at(term);
  if (!form) return {};
  if (is_machinery(term)) return show_machinery(term, form->origin().keyword);
  TypedParts parts(span);
  parts.find_in_children(*form, term);

  const bool had_part = static_cast<bool>(draft_.shown_part);
  const std::function<Terms(const Datum&)> items_of = [&](const Datum& list) {
    check_stack();
    Terms items;
    std::uint32_t shown_up_to = 0;
    for (const Datum& item : list.items) {
      const auto part = parts.found.find(item.span.begin);
      const std::string_view text = script_.source.text(item.span);
      if (item.span.begin < shown_up_to) continue;
      if (part != parts.found.end()) {
        shown_up_to = part->second.span.end;
        add_body(part->second.now, items);
      } else if (item.is_list() && text.find_first_of("([{") == 0) {
        items.push_back(in_brackets(items_of(item), span));
      } else {
        items.push_back(bare_word(script_.source.on_one_line(item.span), span));
      }
    }
    return items;
  };
  Source text("", std::string(script_.source.text(span)), Notation::scheme);
  text.set_dialect(Dialect::current);
  Terms items = items_of(read_data(text, text.text().size(), span.begin).at(0));
  items.erase(items.begin());
  Term shown = keyword_form(term.origin().keyword, std::move(items), span);
  // The step is one of the macro's own.
  if (!had_part && !draft_.shown_part && around_part_.contains(&term)) draft_.shown_part = shown;
  return shown;
}

}  // namespace funarg
