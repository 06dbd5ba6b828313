// The language that a program is written in, as far as that shows after it has been parsed: in
// which builtins it has, in what an empty list is, and in how values and terms are written.
#pragma once

#include <cstdint>
#include <utility>

namespace funarg {

struct Dialect {
  enum class Family : std::uint8_t {
    lisp,  // Our own, and the infix notation.
    scheme,
    racket,
    htdp,  // Racket's teaching languages.
  };

  [[nodiscard]] bool is_scheme() const { return family != Family::lisp; }
  [[nodiscard]] bool is_racket() const { return family >= Family::racket; }
  [[nodiscard]] bool is_htdp() const { return family == Family::htdp; }

  Family family = Family::lisp;
  bool shows_each = false;          // The value of every top-level expression is printed.
  bool writes_cons = false;         // A list is shown as (cons 1 '()), as to beginners.
  bool has_mutable_pairs = false;   // Only a program that can change a pair pays for that.
  bool is_lambda_calculus = false;  // It has no builtins, and terms are written λx.x y.
  bool runs_in_racket =
      false;  // Even in `#lang sicp`, strings are read and written as Racket does.
  bool writes_results = false;  // A result is shown as `write` shows it, without Racket's quote.
  bool shows_no_value = false;  // Its modules print only what they are told to.
  bool has_r7rs_base =
      false;  // Where Guile's own builtins differ from the standard's, those count.
  // These two are for a trace that keeps names.
  bool writes_infix = false;
  bool calls_each_round = false;   // Of a `do`, even where a `while` would be quicker.
  bool is_lox = false;             // Infix, with Lox's rule of scope.
  bool has_continuations = false;  // It has `call/cc`, so an expression may give a value twice.
  bool is_plai = false;

  // Of the program that is being read, run or shown. Like the heap, it is global, since builtins
  // and strategies are handed nothing but values.
  static Dialect current;
};

inline constinit Dialect Dialect::current{};

// Makes a dialect the current one for as long as it lives.
class InDialect {
 public:
  explicit InDialect(Dialect dialect) : outer_(std::exchange(Dialect::current, dialect)) {}
  InDialect(const InDialect&) = delete;
  InDialect& operator=(const InDialect&) = delete;
  ~InDialect() { Dialect::current = outer_; }
  void swap_with_outer() { std::swap(Dialect::current, outer_); }

 private:
  Dialect outer_;
};

}  // namespace funarg
