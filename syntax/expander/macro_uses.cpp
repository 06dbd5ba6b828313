// How the expander takes a step of a macro. The pieces of a program's own template keep the places
// at which they were typed. Those of the library's are made up, for the form that uses it.
#include <fmt/format.h>

#include "support/text.hpp"
#include "syntax/expander/expander.hpp"

namespace funarg::expansion {
namespace {

// What the user typed for the form that has this head.
Name typed_keyword(const Datum& head) { return head.is_made_up ? head.typed_as : Name(head.text); }

bool is_librarys(const Macro& macro) { return macro.depth == Meanings::outside_program; }

Error fits_no_rule(const Macro& macro, const Datum& use, const Source* source) {
  constexpr std::size_t most_listed = 4;
  const std::string& keyword = typed_keyword(use.items[0]).text();
  if (is_librarys(macro))
    return ill_formed(fmt::format("this is not how `{}` is written", keyword), use.span);
  std::string hint;
  for (std::size_t i = 0; source && i < std::min(macro.rules.size(), most_listed); ++i) {
    hint += (i == 0 ? "it takes " : ", or ") +
            shorten(source->on_one_line(macro.rules[i].pattern.span), 60);
  }
  return ill_formed(fmt::format("no rule of the macro `{}` fits this use", keyword), use.span,
                    hint + (source && macro.rules.size() > most_listed ? ", or others" : ""));
}

}  // namespace

const Macro* Expander::macro_of(const Datum& name) const {
  if (!language.macro || !name.is_name()) return nullptr;
  const Meanings::Found found = meanings.find(name.name());
  if (found.meaning) return found.meaning->macro.get();
  return language.macro(Name(name.text), found.is_librarys || !library_function.empty());
}

bool Expander::is_macro(const Datum& name) const { return macro_of(name) != nullptr; }

std::optional<Datum> Expander::expand_once(const Datum& datum) {
  if (!language.macro || datum.items.empty() || datum.kind == Datum::Kind::vector)
    return std::nullopt;
  const Datum& head = datum.items[0];
  const Syntax* syntax = syntax_of(datum);
  if (syntax && syntax->rewrite) {
    const InForm in_form(*this, datum);
    return syntax->rewrite(*this, datum);
  }
  const Macro* macro = syntax ? nullptr : macro_of(head);
  if (!macro) return std::nullopt;
  meanings.use(head);
  return transcribe(*macro, datum);
}

Datum Expander::transcribe(const Macro& macro, const Datum& use) {
  constexpr std::size_t most_steps_recorded = 1000;
  const Name keyword = typed_keyword(use.items[0]);
  const auto stop = [&](const char* problem) {
    throw Error(ErrorKind::limit, fmt::format("the expansion of `{}` {}", keyword.text(), problem),
                use.span, "a macro that uses itself needs a rule that does not");
  };
  if (--steps_left_ < 0) stop("has taken too many steps, and may never end");
  std::unordered_map<Name, Name> aliases;
  const Macro::Hooks hooks{
      .is_literal =
          [&](const Datum& given, const Datum& literal) {
            return given.text == literal.text &&
                   (!is_hygienic || is_keyword_argument(literal) ||
                    meaning_of(given.name()) == meanings.find(literal.name(), macro.depth).meaning);
          },
      .introduce =
          [&](Datum& piece) {
            if (is_librarys(macro)) {
              piece.span = use.span;
              piece.is_made_up = true;
              piece.typed_as = keyword;
            }
            if (!piece.is_name() || is_keyword_argument(piece) ||
                !(is_hygienic || is_librarys(macro)))
              return;
            Name& alias = aliases[piece.name()];
            if (alias.empty())
              alias =
                  meanings.add_alias({piece.name(), macro.depth, {{}, keyword, use.span}, steps_});
            piece.alias = alias;
          },
      .count_datum =
          [&] {
            if (--data_left_ < 0) stop("has grown too large, and may never end");
          }};
  std::optional<Macro::Result> result = macro.transcribe(use, hooks);
  if (!result) throw fits_no_rule(macro, use, source);
  if (is_librarys(macro)) return std::move(result->datum);
  if (++steps_ > most_steps_recorded && record) {
    ++record->steps_left_out;
  } else if (record) {
    record->steps.push_back({statement_, use, result->datum, result->rule, macro.rules.size(),
                             macro.rules[result->rule].pattern.span});
  }
  return std::move(result->datum);
}

// One node of what the library's macro makes stands for the form as it was typed.
Term Expander::standing_for(const Datum& use, Term term) {
  const Datum& head = use.items[0];
  const Origin made = term->origin();
  if (head.is_made_up || !made.is_made_up || made.span != use.span || use.span.in_library())
    return term;
  derived_forms.push_back(use.span);
  return make_term(term->form(), {use.span, Name(head.text)});
}

Datum Expander::introduced(const std::string& name, Span span) {
  const Name alias = meanings.add_alias({Name(name), Meanings::outside_program, {}, 0});
  return {Datum::Kind::name, span, name, {}, false, true, keyword(), false, alias};
}

Datum Expander::introduced(std::vector<Datum> items, Span span) const {
  return {Datum::Kind::list, span, "", std::move(items), false, true, keyword()};
}

void Expander::begin_statement(std::size_t index) {
  constexpr std::int64_t steps_for_each = 200;
  constexpr std::int64_t data_for_each = 10'000;
  statement_ = index;
  steps_left_ += steps_for_each;
  data_left_ += data_for_each;
}

}  // namespace funarg::expansion
