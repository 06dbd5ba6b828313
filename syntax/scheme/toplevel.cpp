// What only the top level of a Scheme program has: definitions that assign, modules, and checks.
#include <array>
#include <utility>

#include <fmt/format.h>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/stable_partition.hpp>

#include "support/stack.hpp"
#include "syntax/scheme/lacking.hpp"
#include "syntax/scheme/parser.hpp"

namespace funarg::scheme {
namespace {

struct CheckForm {
  std::string_view word;
  std::size_t fewest;
  std::size_t most;
};

constexpr auto check_forms = std::to_array<CheckForm>({
    {"check-expect", 2, 2},
    {"check-random", 2, 2},
    {"check-within", 3, 3},
    {"check-range", 3, 3},
    {"check-error", 1, 2},
    {"check-satisfied", 2, 2},
    {"check-member-of", 2, 1000},
});

bool starts_with_one_of(const Datum& datum, std::initializer_list<std::string_view> words) {
  return ranges::any_of(words, [&](std::string_view word) { return datum.starts_with(word); });
}

bool is_import(const Datum& datum) {
  return starts_with_one_of(
      datum, {"require", "#%require", "import", "use-modules", "provide", "#%provide", "export"});
}

void add_spliced(Datum datum, std::vector<Datum>& statements) {
  check_stack();
  if (!datum.starts_with("begin")) return statements.push_back(std::move(datum));
  for (Datum& part : std::span(datum.items).subspan(1)) add_spliced(std::move(part), statements);
}

bool makes_function(const Datum& definition) {
  return !definition.items[1].is_name() ||
         (definition.items.size() == 3 && starts_with_one_of(definition.items[2], {"lambda", "λ"}));
}

// (srfi srfi-1) gives "srfi/srfi-1".
std::string module_name(const Datum& module) {
  if (starts_with_one_of(module, {"only", "only-in", "planet", "lib"}) && module.items.size() > 1)
    return module_name(module.items[1]);
  std::string name = module.text;
  for (const Datum& part : module.items) name += (name.empty() ? "" : "/") + part.text;
  return name;
}

}  // namespace

bool is_check(const Datum& statement) {
  return ranges::any_of(check_forms,
                        [&](const CheckForm& form) { return statement.starts_with(form.word); });
}

bool is_declaration(const Datum& statement) {
  return is_import(statement) ||
         starts_with_one_of(statement, {"define-struct", "struct", "define-record-type"}) ||
         (Dialect::current.is_htdp() && statement.starts_with(":"));
}

bool can_change_pairs(std::span<const Datum> data) {
  check_stack();
  return ranges::any_of(data, [](const Datum& datum) {
    return datum.is("set-car!") || datum.is("set-cdr!") || datum.is("append!") ||
           datum.is("list-set!") || can_change_pairs(datum.items);
  });
}

bool imports_r7rs_base(std::span<const Datum> statements) {
  return ranges::any_of(statements, [](const Datum& statement) {
    return is_import(statement) && ranges::any_of(statement.items, [](const Datum& module) {
             return module_name(module) == "scheme/base" && module.is_list();
           });
  });
}

std::vector<Datum> top_level_statements(std::vector<Datum> data) {
  std::vector<Datum> statements;
  for (Datum& datum : data) add_spliced(std::move(datum), statements);
  const auto defines_any = [&](const auto& is_wanted) {
    return ranges::any_of(statements, [&](const Datum& statement) {
      return statement.starts_with("define") && statement.items.size() > 1 &&
             is_wanted(statement.items[1]);
    });
  };
  // A script often ends so, and would end there anyway.
  if (!statements.empty() && statements.back().starts_with("exit") &&
      statements.back().items.size() == 1 && !defines_any([](const Datum& header) {
        return header.starts_with("exit") || header.is("exit");
      }))
    statements.pop_back();
  // A program with a `check-expect` of its own calls that where it stands.
  if (!defines_any(is_check))
    ranges::stable_partition(statements, [](const Datum& datum) { return !is_check(datum); });
  return statements;
}

Terms Parser::whole_program(Span whole, Program& program) {
  for (const Datum& datum : data_) {
    const Datum* name = defined_name(datum);
    if (name && !is_standard_keyword(name->text)) hide(Name(name->text));
  }
  for (const Datum& datum : data_) {
    if (declares_record(datum)) declare_record(datum);
  }
  Terms before;
  Terms statements;
  Terms checks;
  for (const Datum& datum : data_) {
    const bool is_form = datum.is_list() && !datum.items.empty() && !is_bound(datum.items[0].text);
    if (is_form && is_check(datum)) {
      checks.push_back(check(datum));
      program.checks.push_back({datum.span, datum.starts_with("check-error")});
      program.attempts.push_back(datum.span);
    } else if (is_form && is_declaration(datum)) {
      statements.push_back(import(datum));
    } else if (defined_name(datum) && datum.starts_with("define")) {
      statements.push_back(top_level_definition(datum, before));
    } else {
      note_run(datum);
      statements.push_back(statement(datum));
    }
  }
  Term last = implicit("nil", whole);
  if (!statements.empty() && !statements.back()->as<Def>() && !statements.back()->is_implicit()) {
    last = statements.back();
    statements.pop_back();
  }
  // The program's value has to wait while the checks run.
  if (!checks.empty() && !last->is_implicit()) {
    const Variable result = bind(unused_name("result", last->span()), Binder::Role::definition);
    statements.push_back(make_term(Def{result, last}, last->span()));
    last = make_term(Use{{result.name}}, last->span());
  }
  statements.insert(statements.end(), checks.begin(), checks.end());
  statements.push_back(last);
  program.body = make_term(Block{std::move(statements)}, whole);
  return before;
}

// A second `define` of a name assigns. So does the first one of a predefined name that may have
// been read by then, which has to find the old meaning there.
Term Parser::top_level_definition(const Datum& form, Terms& before) {
  const Datum& target = *defined_name(form);
  const Name name(target.text);
  if (!makes_function(form)) {
    for (const Datum& part : rest(form, 2)) note_run(part);
  }
  const bool is_again = top_level_.contains(name);
  const bool was_read = may_have_been_read_.contains(name);
  if (is_again && Dialect::current.is_racket()) {
    throw Error(
        ErrorKind::syntax,
        fmt::format("`{}` is defined twice, which a Racket module does not allow", target.text),
        target.span, "rename one of the two, or use `set!`");
  }
  top_level_[name] = &form;
  if (was_read) note_run(form);
  const bool replaces =
      was_read && !is_again && !Dialect::current.is_racket() && vocabulary_.is_predefined(name);
  if (!is_again && !replaces) return define(form);
  if (const auto builtin = replaces ? vocabulary_.builtin(name) : Ref<const Constant>()) {
    // A place of its own in the library, which is the same whenever the program is read.
    const std::uint32_t place = Span::library_start + (1U << 20U) + name.index();
    const Span span{place, place + 1};
    const Variable variable =
        bind({Datum::Kind::name, span, target.text, {}}, Binder::Role::definition);
    before.push_back(make_term(Def{variable, make_term(Builtin{name, builtin}, span)}, span));
  }
  return make_term(
      Set{make_term(Use{{name}}, target.span), defined_value(form, name), Sugar::define},
      form.span);
}

// Running it may read whatever it mentions, and whatever the definitions of those names do.
void Parser::note_run(const Datum& datum) {
  check_stack();
  for (const Datum& part : datum.items) note_run(part);
  if (!datum.is_name() || !may_have_been_read_.emplace(datum.text).second) return;
  if (const auto known = top_level_.find(Name(datum.text)); known != top_level_.end())
    note_run(*known->second);
}

// All that we have is there from the start, so a declaration leaves nothing to do.
Term Parser::import(const Datum& form) {
  if (is_import(form) && !form.items[0].text.ends_with("provide") && !form.starts_with("export")) {
    for (const Datum& module : rest(form, 1)) {
      if (!is_offered_module(module_name(module)))
        throw lacking(fmt::format("the module `{}` is", module_name(module)), module.span);
    }
  }
  return implicit("nil", form.span);
}

// A check is a call of the builtin of its name, which records how it went.
Term Parser::check(const Datum& form) {
  const std::string& word = form.items[0].text;
  const CheckForm& shape = *ranges::find(check_forms, word, &CheckForm::word);
  const std::size_t count = form.items.size() - 1;
  require(shape.fewest <= count && count <= shape.most, form,
          "does not take that many expressions");
  Terms parts;
  for (const Datum& part : rest(form, 1)) parts.push_back(expression(part));
  if (word == "check-satisfied")
    parts = {make_term(Call{parts[1], {parts[0]}}, form.items[2].span)};
  // The message has to be known before the error comes.
  if (word == "check-error" && count == 2)
    parts = {unseen_call("expected message", parts[1]), parts[0]};
  if (word == "check-random") {
    for (Term& part : parts)
      part = make_term(Block{{builtin_call("random-seed", {}, part->span()), part}}, part->span());
  }
  return builtin_call(word.c_str(), std::move(parts), form.span);
}

}  // namespace funarg::scheme
