// The part of our Lisp in which probes are written: what nearly every language can say.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "syntax/datum.hpp"

namespace funarg::examiner {

struct Term {
  enum class Kind : std::uint8_t {
    number,
    falsehood,
    nil,
    variable,
    sum,       // (+ part part)
    less,      // (< part part)
    choice,    // (if part part part)
    function,  // (fun (names…) body…)
    call,      // (part part…)
    define,    // (def name part)
    assign,    // (set! name part)
    block,     // (block body…), and so is a whole program
    let,       // (let ((names parts)…) body…)
    let_star,  // The same, with each part in the scope of the names before it.
    loop,      // (while part body)
  };

  Kind kind;
  int number = 0;
  std::string name{};
  std::vector<std::string> names{};
  std::vector<Term> parts{};
  std::vector<Term> body{};
  bool has_header = false;  // Of a `define`: it is written with the form for named functions.

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool defines_function() const {
    return is(Kind::define) && parts[0].is(Kind::function);
  }
};

Term number(int value);
Term variable(std::string name);
Term function(std::vector<std::string> parameters, std::vector<Term> body);
Term call(Term callee, std::vector<Term> arguments = {});
Term define(std::string name, Term value);
Term assign(std::string name, Term value);
Term block(std::vector<Term> body);
Term let(std::string name, Term value, std::vector<Term> body);

Term read_program(std::span<const Datum> statements);

// Visits `term` and then all that is inside it.
void for_each_term(const Term& term, const std::function<void(const Term&)>& visit);
std::size_t size_of(const Term& term);
bool mentions(const Term& term, const std::string& name);
// The names that `scope` binds for its body: its parameters or the like, and its definitions.
std::vector<std::string> names_bound_by(const Term& scope);

// Whether it avoids what some language forbids before it runs anything: a local name that is bound
// twice in one scope or used in its own starting value, and a body that ends in a definition.
bool is_portable(const Term& program);

}  // namespace funarg::examiner
