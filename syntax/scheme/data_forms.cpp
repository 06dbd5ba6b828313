// Scheme's forms that build data: promises, streams and templates.
#include "support/stack.hpp"
#include "syntax/scheme/forms.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;

Call promise_of(Expander& x, const Datum& datum, Span span) {
  const auto delayed = [&] { return x.expression(datum); };
  Fun thunk = function_of(x, {}, delayed, x.keyword().made_up());
  thunk.sugar = Sugar::delay;
  const Literal not_yet = *x.boolean(false, span)->as<Literal>();
  return x.call_of("promise", {x.made_up(std::move(thunk), datum.span), x.made_up(not_yet, span)},
                   span, Sugar::delay);
}

// `(a ,b ,@c . d)  =  (append (list 'a b) c 'd)
class Template {
 public:
  explicit Template(Expander& x) : x_(x) {}

  // Null if nothing in it is unquoted.
  Term of(const Datum& datum, std::size_t depth) {
    check_stack();
    if (datum.is_list() && depth == 1 && is_marked(datum.items, "unquote"))
      return x_.expression(datum.items[1]);
    const bool unquotes = datum.is_list() && (is_marked(datum.items, "unquote") ||
                                              is_marked(datum.items, "unquote-splicing"));
    if (datum.is_list() && is_marked(datum.items, "quasiquote")) ++depth;
    if (unquotes && depth > 1) --depth;
    const std::vector<Part> parts = parts_of(datum, depth);
    bool is_constant = !unquotes;
    for (const Part& part : parts) is_constant = is_constant && !part.term;
    return is_constant ? Term() : joined(parts, datum);
  }

  [[nodiscard]] Term quoted(const Datum& datum) const {
    return x_.made_up(Literal{x_.vocabulary.constant(datum)}, datum.span);
  }

 private:
  struct Part {
    const Datum* datum;
    Term term;
    bool is_spliced;
  };

  [[nodiscard]] bool is_marked(Data items, const char* word) const {
    return items.size() == 2 && x_.is_word(items[0], word);
  }

  std::vector<Part> parts_of(const Datum& datum, std::size_t depth) {
    std::vector<Part> parts;
    for (Data items = datum.items; !items.empty(); items = items.subspan(1)) {
      const Datum& item = items[0];
      if (datum.is_list() && !parts.empty() && depth == 1 && is_marked(items, "unquote")) {
        parts.push_back({&item, x_.expression(items[1]), true});  // (a . ,b) is (a unquote b).
        break;
      }
      const bool is_tail = datum.kind == Datum::Kind::dotted_list && items.size() == 1;
      const bool splices =
          !is_tail && item.is_list() && depth == 1 && is_marked(item.items, "unquote-splicing");
      parts.push_back(
          {&item, splices ? x_.expression(item.items[1]) : of(item, depth), is_tail || splices});
    }
    return parts;
  }

  [[nodiscard]] Term joined(const std::vector<Part>& parts, const Datum& datum) const {
    const auto call = [&](const char* builtin, Terms arguments) {
      return x_.made_up(x_.call_of(builtin, std::move(arguments), datum.span), datum.span);
    };
    Terms lists;
    Terms singles;
    for (const Part& part : parts) {
      if (part.is_spliced && !singles.empty())
        lists.push_back(call("list", std::exchange(singles, {})));
      (part.is_spliced ? lists : singles).push_back(part.term ? part.term : quoted(*part.datum));
    }
    if (!singles.empty()) lists.push_back(call("list", std::move(singles)));
    const Term list = lists.size() == 1 ? lists[0] : call("append", std::move(lists));
    return datum.kind == Datum::Kind::vector ? call("list->vector", {list}) : list;
  }

  Expander& x_;
};

}  // namespace

// (delay e)  =  a promise that holds (lambda () e)
Term delay_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() == 2, form, "takes one expression");
  return x.typed(promise_of(x, form.items[1], form.span), form.span);
}

// (cons-stream a b)  =  (cons a (delay b))
Term cons_stream_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() == 3, form, "takes two expressions");
  const Datum& later = form.items[2];
  Terms parts{x.expression(form.items[1]), x.made_up(promise_of(x, later, later.span), later.span)};
  return x.typed(x.call_of("cons", std::move(parts), form.span, Sugar::cons_stream), form.span);
}

Term quasiquote_form(Expander& x, const Datum& form, Name /*name*/) {
  x.require(form.items.size() == 2, form, "takes one datum");
  const Datum& datum = form.items[1];
  const Term built = Template(x).of(datum, 1);
  if (!built) return x.typed(Literal{x.vocabulary.constant(datum)}, datum.span);
  return built->span() == datum.span ? x.typed(built->form(), datum.span) : built;
}

}  // namespace funarg::scheme
