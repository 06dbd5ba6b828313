#include "examiner/notations/rephrase.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace funarg::examiner {
namespace {

template <class Item>
std::vector<Item> split_off(std::vector<Item>& items, std::size_t from) {
  const auto start = items.begin() + static_cast<std::ptrdiff_t>(from);
  std::vector<Item> rest(std::make_move_iterator(start), std::make_move_iterator(items.end()));
  items.erase(start, items.end());
  return rest;
}

class Rephraser {
 public:
  Rephraser(const Phrasebook& phrasebook, const Term& program) : book_(phrasebook) {
    for_each_term(program, [&](const Term& term) {
      taken_.insert(term.name);
      taken_.insert(term.names.begin(), term.names.end());
    });
  }

  void rephrase_body(std::vector<Term>& body, bool is_global) {
    for (std::size_t i = 0; i < body.size();) {
      spend();
      std::vector<Term> hoisted;
      if (body[i].is(Term::Kind::define)) {
        if (!rephrase_definition(body[i], is_global, hoisted)) {
          // (def x e) rest…  ⇒  (let ((x e)) rest…)
          std::vector<Term> rest = split_off(body, i + 1);
          body[i] = let(body[i].name, std::move(body[i].parts[0]), std::move(rest));
          continue;
        }
      } else {
        rephrase_term(body[i], true, hoisted);
      }
      body.insert(body.begin() + static_cast<std::ptrdiff_t>(i), hoisted.begin(), hoisted.end());
      if (hoisted.empty()) ++i;
    }
    if (!is_global && body.size() > 1 && !book_.has(Form::body)) {
      // first rest…  ⇒  (let ((unused first)) rest…)
      std::vector<Term> rest = split_off(body, 1);
      body[0] = let(fresh("unused"), std::move(body[0]), std::move(rest));
      rephrase_body(body, false);
    }
  }

 private:
  // Two forms that are both missing may each be said by way of the other.
  void spend() {
    if (--fuel_ < 0 || taken_.size() > 100) throw Unsayable();
  }

  std::string fresh(const std::string& stem) {
    std::string name = stem;
    for (char letter = 'b'; !taken_.insert(name).second; ++letter) {
      if (letter > 'z') throw Unsayable();
      name = stem + letter;
    }
    return name;
  }

  // e  ⇒  a name, with (def name e) before the statement.
  void hoist(Term& term, std::vector<Term>& hoisted) {
    const std::string name = fresh("inner");
    hoisted.push_back(define(name, std::exchange(term, variable(name))));
  }

  // False where there is no such definition here.
  bool rephrase_definition(Term& definition, bool is_global, std::vector<Term>& hoisted) {
    if (!is_global && !book_.has(Form::body)) return false;
    definition.has_header = definition.defines_function() &&
                            book_.has(is_global ? Form::global_function : Form::function);
    if (definition.has_header) {
      rephrase_function(definition.parts[0]);
      return true;
    }
    if (!book_.has(is_global ? Form::global : Form::define)) return false;
    rephrase_term(definition.parts[0], false, hoisted);
    return true;
  }

  void rephrase_function(Term& code) {
    if (code.names.empty() && !book_.has(Form::no_parameters)) code.names = {fresh("unused")};
    if (code.names.size() > 1 && !book_.has(Form::two_parameters))
      code.body = {function(split_off(code.names, 1), std::move(code.body))};
    rephrase_body(code.body, false);
  }

  [[nodiscard]] bool fits_lambda(const Term& code) const {
    if (!book_.has(Form::lambda)) return false;
    return book_.spellings.at(Form::lambda).find("{value}") == std::string::npos ||
           (code.body.size() == 1 &&
            !(book_.notation.has_statements && is_statement(code.body[0])));
  }

  void rephrase_call(Term& term, std::vector<Term>& hoisted) {
    if (term.parts.size() == 1 && !book_.has(Form::no_parameters)) term.parts.push_back(number(1));
    while (term.parts.size() > 2 && !book_.has(Form::two_parameters)) {
      std::vector<Term> last = split_off(term.parts, term.parts.size() - 1);
      term = call(std::move(term), std::move(last));
    }
    for (Term& part : term.parts) rephrase_term(part, false, hoisted);
    Term& callee = term.parts[0];
    if (!callee.is(Term::Kind::variable) &&
        !book_.has(callee.is(Term::Kind::function) ? Form::called_lambda : Form::called_call))
      hoist(callee, hoisted);
  }

  // A block or a `let` in another form, if it needs one.
  [[nodiscard]] std::optional<Term> scope_in_other_words(Term scope, bool may_stand) const {
    using enum Term::Kind;
    const Form form = scope.is(block) ? Form::block : scope.is(let) ? Form::let : Form::let_star;
    const bool fits = scope.names.size() < 2 || book_.has(Form::two_bindings);
    if (may_stand && fits && book_.has(form)) return std::nullopt;

    if (scope.is(let_star)) {
      scope.kind = let;
      if (scope.names.size() > 1) {
        scope.body = {{.kind = let_star,
                       .names = split_off(scope.names, 1),
                       .parts = split_off(scope.parts, 1),
                       .body = std::move(scope.body)}};
      }
      return scope;
    }
    if (scope.is(let) && may_stand && !book_.has(Form::let) && book_.has(Form::let_star)) {
      scope.kind = let_star;
      return scope;
    }
    const auto is_used = [&](const std::string& name) {
      return std::any_of(scope.parts.begin(), scope.parts.end(),
                         [&](const Term& value) { return mentions(value, name); });
    };
    const std::vector<std::string> bound = names_bound_by(scope);
    if (scope.is(let) && may_stand && book_.notation.has_statements && book_.has(Form::block) &&
        book_.has(Form::define) && std::none_of(bound.begin(), bound.end(), is_used)) {
      for (std::size_t i = scope.names.size(); i > 0; --i)
        scope.body.insert(scope.body.begin(),
                          examiner::define(scope.names[i - 1], scope.parts[i - 1]));
      return examiner::block(std::move(scope.body));
    }
    return examiner::call(examiner::function(std::move(scope.names), std::move(scope.body)),
                          std::move(scope.parts));
  }

  void rephrase_term(Term& term, bool is_own_statement, std::vector<Term>& hoisted) {
    using enum Term::Kind;
    spend();
    const bool may_stand = is_own_statement || !book_.notation.has_statements;
    if (term.is(block) || term.is(let) || term.is(let_star)) {
      if (std::optional<Term> other = scope_in_other_words(term, may_stand)) {
        term = std::move(*other);
        return rephrase_term(term, is_own_statement, hoisted);
      }
    } else if (is_statement(term) && !may_stand) {
      term = examiner::call(examiner::function({}, {std::move(term)}));
    }
    if (term.is(call)) return rephrase_call(term, hoisted);
    if (term.is(function)) {
      rephrase_function(term);
      if (!fits_lambda(term)) hoist(term, hoisted);
      return;
    }
    for (Term& part : term.parts)
      rephrase_term(part, term.is(choice) && &part != term.parts.data(), hoisted);
    if (term.is(loop)) return rephrase_term(term.body[0], true, hoisted);
    rephrase_body(term.body, false);
  }

  const Phrasebook& book_;
  std::set<std::string> taken_;
  int fuel_ = 3'000;
};

}  // namespace

bool is_statement(const Term& term) {
  using enum Term::Kind;
  return term.is(choice) || term.is(define) || term.is(assign) || term.is(block) || term.is(let) ||
         term.is(let_star) || term.is(loop);
}

Term rephrase(Term program, const Phrasebook& phrasebook) {
  Rephraser(phrasebook, program).rephrase_body(program.body, true);
  return program;
}

}  // namespace funarg::examiner
