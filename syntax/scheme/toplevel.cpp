// What only the top level of a Scheme program has: definitions that assign, modules, and checks.
#include "syntax/scheme/toplevel.hpp"

#include <array>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/stable_partition.hpp>

#include "support/stack.hpp"
#include "syntax/scheme/forms.hpp"
#include "syntax/scheme/lacking.hpp"

namespace funarg::scheme {
namespace {

using namespace expansion;

// (srfi srfi-1) gives "srfi/srfi-1".
std::string module_name(const Datum& module) {
  const auto is_head = [&](const char* word) { return module.starts_with(word); };
  if (module.items.size() > 1 &&
      ranges::any_of(std::array{"only", "only-in", "except-in", "planet", "lib"}, is_head))
    return module_name(module.items[1]);
  std::string name = module.text;
  for (const Datum& part : module.items) name += (name.empty() ? "" : "/") + part.text;
  return name;
}

// All that we have is there from the start, so a declaration leaves nothing to do.
Term idle_form(Expander& x, const Datum& form, Name /*name*/) { return x.left_out(form.span); }

Term import_form(Expander& x, const Datum& form, Name /*name*/) {
  for (const Datum& module : rest(form, 1)) {
    const bool renames = module.starts_with("prefix-in") || module.starts_with("rename-in");
    if (x.lacking_module.empty() && (renames || !is_offered_module(module_name(module))) &&
        !module.starts_with("for-syntax"))
      x.lacking_module =
          renames && x.source ? x.source->on_one_line(module.span) : module_name(module);
  }
  return x.left_out(form.span);
}

// `top_level_statements` has left (module+ test) before the tests, and (module+) after them.
Term submodule_form(Expander& x, const Datum& form, Name /*name*/) {
  if (form.items.size() > 2)
    throw lacking("a submodule other than `main` and `test` is", form.span);
  return form.items.size() == 2 ? x.made_up(x.call_of("be quiet", {}, form.span), form.span)
                                : x.left_out(form.span);
}

Terms parts_of_check(Expander& x, const Datum& form, std::size_t fewest, std::size_t most) {
  x.require(form.items.size() > fewest && form.items.size() <= most + 1, form,
            "does not take that many expressions");
  return x.expressions(rest(form, 1));
}

// A check is a call of the internal builtin of its name, which records how it went.
Term check_of(const Expander& x, const Datum& form, Terms parts) {
  return x.typed(x.call_of(form.items[0].text, std::move(parts), form.span), form.span);
}

template <std::size_t fewest, std::size_t most = fewest>
Term check_form(Expander& x, const Datum& form, Name /*name*/) {
  return check_of(x, form, parts_of_check(x, form, fewest, most));
}

Term check_satisfied_form(Expander& x, const Datum& form, Name /*name*/) {
  const Terms parts = parts_of_check(x, form, 2, 2);
  return check_of(x, form, {x.made_up(Call{parts[1], {parts[0]}}, form.items[2].span)});
}

// The message has to be known before the error comes.
Term check_error_form(Expander& x, const Datum& form, Name /*name*/) {
  Terms parts = parts_of_check(x, form, 1, 2);
  if (parts.size() == 2) parts = {x.unseen_call("expected message", parts[1]), parts[0]};
  return check_of(x, form, std::move(parts));
}

Term check_random_form(Expander& x, const Datum& form, Name /*name*/) {
  Terms parts = parts_of_check(x, form, 2, 2);
  for (Term& part : parts) {
    const Span span = part->span();
    part = x.made_up(block_of({x.made_up(x.call_of("random-seed", {}, span), span)}, part), span);
  }
  return check_of(x, form, std::move(parts));
}

constexpr auto declaration = Syntax::Kind::declaration;
constexpr auto check = Syntax::Kind::check;

constexpr auto forms_of_top_level = std::to_array<Syntax>({
    {"require", import_form, "", declaration},
    {"#%require", import_form, "", declaration},
    {"import", import_form, "", declaration},
    {"use-modules", import_form, "", declaration},
    {"provide", idle_form, "", declaration},
    {"#%provide", idle_form, "", declaration},
    {"export", idle_form, "", declaration},
    {"module+", submodule_form, "", declaration},
    {":", idle_form, "", declaration},  // A signature in HtDP.
    {"check-expect", check_form<2>, "", check},
    {"check-random", check_random_form, "", check},
    {"check-within", check_form<3>, "", check},
    {"check-range", check_form<3>, "", check},
    {"check-error", check_error_form, "", check},
    {"check-satisfied", check_satisfied_form, "", check},
    {"check-member-of", check_form<2, 1000>, "", check},
});

// Null unless it starts with a keyword.
const Syntax* usual_syntax_of(const Datum& statement) {
  if (!statement.is_list() || statement.items.empty() || !statement.items[0].is_name() ||
      statement.is_own_call)
    return nullptr;
  const auto found = language().forms.find(Name(statement.items[0].text));
  return found == language().forms.end() ? nullptr : found->second;
}

// `defined` gets the names that the statements define.
void add_spliced(Datum datum, std::vector<Datum>& statements, Names& defined) {
  check_stack();
  datum.is_own_call = !datum.items.empty() && defined.contains(Name(datum.items[0].text));
  if (datum.starts_with("begin") && !datum.is_own_call) {
    for (Datum& part : std::span(datum.items).subspan(1))
      add_spliced(std::move(part), statements, defined);
    return;
  }
  const Syntax* syntax = usual_syntax_of(datum);
  if (syntax && syntax->kind == Syntax::Kind::definition && datum.items.size() > 1) {
    const Datum* name = &datum.items[1];
    while (!name->items.empty()) name = name->items.data();
    if (name->is_name()) defined.emplace(name->text);
  }
  statements.push_back(std::move(datum));
}

// `racket` runs the submodule `main` after the file, and leaves `test` out. Here that runs too, for
// its checks, but what it prints is dropped.
std::vector<Datum> with_submodules_last(std::vector<Datum> data) {
  std::vector<Datum> all;
  std::vector<Datum> of_main;
  std::vector<Datum> of_test;
  for (Datum& datum : data) {
    const bool is_submodule = datum.starts_with("module+") && datum.items.size() > 1;
    if (!is_submodule || (!datum.items[1].is("main") && !datum.items[1].is("test"))) {
      all.push_back(std::move(datum));
      continue;
    }
    std::vector<Datum>& later = datum.items[1].is("main") ? of_main : of_test;
    if (&later == &of_test && later.empty())
      later.push_back(
          {Datum::Kind::list, datum.items[0].span, "", {datum.items[0], datum.items[1]}});
    later.insert(later.end(), datum.items.begin() + 2, datum.items.end());
  }
  if (!of_test.empty()) {
    const std::uint32_t end = of_test.back().span.end;
    of_test.push_back({Datum::Kind::list, {end, end}, "", {of_test[0].items[0]}});
  }
  all.insert(all.end(), of_main.begin(), of_main.end());
  all.insert(all.end(), of_test.begin(), of_test.end());
  return all;
}

// A program's statements are told apart by their places, and a template is one place for all.
Term at_place_of(const Datum& typed, Term statement) {
  if (statement->is_implicit() || typed.span.contains(statement->span())) return statement;
  const bool is_form = !statement->origin().keyword.empty();
  return make_term(statement->form(), {typed.span, is_form ? Name(typed.items[0].text) : Name()});
}

// A second `define` of a name assigns. So does the first one of a predefined name that may have
// been read by then, which has to find the old meaning there.
class Definitions {
 public:
  explicit Definitions(Expander& x) : x_(x) {}

  Terms before;  // Of the builtins that are assigned.

  Term define(const Datum& form) {
    const Expander::InForm in_form(x_, form);
    const Datum& target = defined_name(x_, form);
    const Name name = target.name();
    const bool is_again = uses_.contains(name);
    if (is_again && Dialect::current.is_racket()) {
      throw ill_formed(
          fmt::format("`{}` is defined twice, which a Racket module does not allow", target.text),
          target.span, "rename one of the two, or use `set!`");
    }
    x_.declare(target);
    const Term value = defined_value(x_, form, name);
    const std::vector<Name> uses = std::exchange(x_.outer_uses, {});
    if (!value->as<Fun>()) note_read(uses);
    uses_[name] = uses;
    const bool was_read = may_have_been_read_.contains(name);
    if (was_read) note_read(uses);
    const bool replaces =
        was_read && !is_again && !Dialect::current.is_racket() && x_.vocabulary.is_predefined(name);
    if (replaces) keep_builtin(name);
    if (is_again || replaces)
      return x_.typed(Set{x_.plain(Use{{name}}, target), value, Sugar::define}, form.span);
    const Variable variable = x_.bind(target);
    x_.binders.back().covers_block = true;
    return x_.typed(Def{variable, value}, form.span);
  }

  // Running it may read whatever it uses, and whatever the definitions of those names do.
  void note_read(const std::vector<Name>& names) {
    check_stack();
    for (const Name name : names) {
      if (may_have_been_read_.insert(name).second && uses_.contains(name)) note_read(uses_[name]);
    }
  }

 private:
  void keep_builtin(Name name) {
    const auto builtin = x_.vocabulary.builtin(name);
    if (!builtin) return;
    // A place of its own in the library, which is the same whenever the program is read.
    const std::uint32_t place = Span::library_start + (1U << 20U) + name.index();
    const Origin origin({place, place + 1}, name, true);
    const Variable variable = x_.bind(name, origin.span, Binder::Role::definition, Sugar::none);
    x_.binders.back().keyword = name;
    before.push_back(make_term(Def{variable, make_term(Builtin{name, builtin}, origin)}, origin));
  }

  Expander& x_;
  std::unordered_map<Name, std::vector<Name>> uses_;  // By the latest definition of each name.
  Names may_have_been_read_;
};

}  // namespace

std::span<const Syntax> top_level_forms() { return forms_of_top_level; }

bool is_check(const Datum& statement) {
  const Syntax* syntax = usual_syntax_of(statement);
  return syntax && syntax->kind == check;
}

bool is_declaration(const Datum& statement) {
  const Syntax* syntax = usual_syntax_of(statement);
  return syntax && (syntax->kind == declaration || syntax->kind == Syntax::Kind::structure);
}

bool imports(Data statements, std::string_view module) {
  return ranges::any_of(statements, [&](const Datum& statement) {
    const Syntax* syntax = usual_syntax_of(statement);
    return syntax && syntax->expand == import_form &&
           ranges::any_of(statement.items, [&](const Datum& each) {
             return module_name(each) == module && (each.is_list() || Dialect::current.is_racket());
           });
  });
}

std::vector<Datum> top_level_statements(std::vector<Datum> data, Names defined) {
  std::vector<Datum> statements;
  if (data.size() == 1 && data[0].starts_with("module") && data[0].items.size() >= 3)
    data = {data[0].items.begin() + 3, data[0].items.end()};
  for (Datum& datum : with_submodules_last(std::move(data)))
    add_spliced(std::move(datum), statements, defined);
  // A definition covers the statements before it too, unless it is of a standard keyword.
  for (Datum& statement : statements) {
    const std::string head = statement.items.empty() ? "" : statement.items[0].text;
    if (!is_standard_keyword(head) && defined.contains(Name(head))) statement.is_own_call = true;
  }
  // A script often ends so, and would end there anyway.
  if (!statements.empty() && statements.back().starts_with("exit") &&
      statements.back().items.size() == 1 && !statements.back().is_own_call)
    statements.pop_back();
  ranges::stable_partition(statements, [](const Datum& datum) { return !is_check(datum); });
  return statements;
}

Terms expand_program(Expander& x, Data data, Span whole, Program& program) {
  const Scan scan(x, data, true);
  Definitions definitions(x);
  Terms statements;
  Terms checks;
  auto next = scan.statements.begin();
  for (std::size_t index = 0; index < data.size(); ++index) {
    x.begin_statement(index);
    const std::size_t before = statements.size() + checks.size();
    for (; next != scan.statements.end() && next->index == index; ++next) {
      const Datum& datum = *next->datum;
      const Syntax* syntax = x.syntax_of(datum);
      if (syntax && syntax->kind >= Syntax::Kind::structure) {
        // A structure or a macro is declared again, as a later one may have taken its name.
        const Expander::InForm in_form(x, datum);
        const Term term = syntax->expand(x, datum, {});
        (syntax->kind == check ? checks : statements)
            .push_back(term ? term : x.left_out(data[index].span));
        if (syntax->kind == check) {
          program.checks.push_back({datum.span, syntax->expand == check_error_form});
          program.attempts.push_back(datum.span);
        }
      } else if (syntax && syntax->word == "define") {
        statements.push_back(at_place_of(data[index], definitions.define(datum)));
      } else {
        statements.push_back(at_place_of(data[index], term_of(x, *next)));
        definitions.note_read(x.outer_uses);
      }
      x.outer_uses.clear();
    }
    if (statements.size() + checks.size() == before)
      statements.push_back(x.left_out(data[index].span));
    program.statement_ends.push_back(statements.size() + checks.size());
  }
  Term last = x.left_out(whole);
  if (!statements.empty() && !statements.back()->as<Def>() && !statements.back()->is_implicit()) {
    last = statements.back();
    statements.pop_back();
  }
  // The program's value has to wait while the checks run.
  if (!checks.empty() && !last->is_implicit()) {
    const Variable result =
        x.bind(x.fresh("result"), last->span(), Binder::Role::definition, Sugar::none);
    statements.push_back(x.made_up(Def{result, last}, last->span()));
    last = x.use_of(result);
  }
  statements.insert(statements.end(), checks.begin(), checks.end());
  program.body = make_term(block_of(std::move(statements), last), whole);
  return std::move(definitions.before);
}

}  // namespace funarg::scheme
