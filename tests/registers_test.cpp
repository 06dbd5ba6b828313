// Register code, which has to give all that the plain code gives. The generated programs of
// properties_test.cpp and guile_test.cpp test that too.
#include <fmt/format.h>

#include "bytecode/registers/listing.hpp"
#include "bytecode/registers/translation.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "runtime/constants.hpp"
#include "runtime/passes/folding.hpp"
#include "runtime/primitive.hpp"
#include "runtime/value_text.hpp"
#include "tests/helpers.hpp"
#include "toolkit/service/json.hpp"

namespace funarg::test {
namespace {

std::string register_code_of(const Chunk& chunk) {
  std::string text;
  for (const std::string& line : registers::instruction_texts(chunk)) {
    for (const char c : line + "; ") {
      if (c != ' ' || !text.ends_with(' ')) text += c;
    }
  }
  return text;
}

std::string whole_answer(const Script& script, const char* engine, const Limits& limits) {
  const InDialect in_dialect(script.program.dialect);
  return ::funarg::json::answer(
      answers::Run{run_quietly(find_engine(engine), script.program, limits)}, script.source);
}

// With a limit on steps the plain machine runs, which takes no shortcut.
void check_as_plain(const Script& script) {
  CAPTURE(script.source.text());
  REQUIRE(whole_answer(script, "vm", {.max_depth = 200}) ==
          whole_answer(script, "vm", {.max_steps = 10'000'000, .max_depth = 200}));
}

}  // namespace

TEST_CASE("a loop becomes two instructions, which name their operands") {
  const Program program = parse("(def i 0) (while (< i 9) (set! i (+ i 1))) i");
  CHECK(register_code_of(registers::compile_for_speed(program)) ==
        "copy global i ← 0; less global i, 9: if not → 4; add global i ← global i, 1; "
        "less global i, 9: if so → 2; halt global i; ");
  const std::vector<std::string> show{"show", "bytecode", "-e", "(fun (a) (+ a 1))"};
  CHECK_THAT(funarg(show).output, !contains("slot 2 ← slot 1, 1"));
  CHECK_THAT(funarg({show[0], show[1], show[2], show[3], "--fused"}).output,
             contains("slot 2 ← slot 1, 1"));
}

TEST_CASE("a huge top level is not translated") {
  std::string text;
  for (int i = 0; i <= 250'000; ++i) text += "1\n";
  CHECK(registers::compile_for_speed(parse(text)).for_speed.instructions.empty());
}

TEST_CASE("a function that calls itself last just starts over") {
  const Program program =
      parse("(def f (fun (a b) (if (or (null? a) (not b)) b (f (rest a) b)))) 0");
  CHECK(register_code_of(registers::compile_for_speed(program).functions.at(0)) ==
        "is_null slot 1: if so → 2; not slot 2: if not → 3; return slot 2; rest slot 4 ← slot 1; "
        "again slot 1 ← slot 4, → 0; ");
}

TEST_CASE("matches, structures, `apply` and builtins in variables are as on the plain machine") {
  const std::string common = R"(#lang racket
    (struct a (x y)) (struct b a (z)) (struct c () #:transparent)
    (define (kind v)
      (match v
        [(b 1 _ z) z] [(a (? symbol? x) _) x] [(a (cons x _) y) #:when (equal? x y) 'same]
        [(a x (a _ y)) (list x y)] [(vector x) x] [1 'one] [2.0 'two] ["s" 'text] ['() 'none]
        [(list 'p x ...) x] [(? c?) 'c] [other (if (a? other) 'an-a 'other)]))
    (define (plain v)
      (match v
        [(b 1 _ z) z] [(a (? symbol? x) _) x] [(a (cons x _) y) #:when (equal? x y) 'same]
        [(a x (a _ y)) (list x y)] [(vector x) x] [1 'one] [2.0 'two] ["s" 'text] ['() 'none]
        [(cons 'p x) x] [(c) 'c]))
    (define (more first . others) (list first others))
    (define (mixed x y n) (if (= n 0) (list x y) (mixed (+ y 1) (* x 2) (- n 1)))))";
  for (const char* value : {"(b 1 2 3)", "(b 's 2 3)", "(a '(1) 1)", "(a '(1) (b 1 2 3))",
                            "(a 1 2)", "(c)", "(vector 1)", "(vector)", "1", "1.0", "2", "2.0",
                            "(string #\\s)", "'()", "'(p 1)", "'(q)", "#f"}) {
    for (const char* function : {"kind", "plain"})
      check_as_plain(scheme_script(fmt::format("{} ({} {})", common, function, value)));
  }
  for (const char* call :
       {"(apply more 1 '())", "(apply more '())", "(apply apply + 1 '((2 3)))", "(apply + 1 2)",
        "(apply + (range 20))", "(apply more (range 8))", "(apply kind 1 '(2))", "(apply 1 '(2))",
        "(map max '(1 2.0 +nan.0) '(2.0 1 1.0))", "(map car '((1) 2))", "(map / '(6 7) '(3 2))",
        "(max 1 2.0 3)", "(min 1 2 'x)",
        "(list (mixed 1.5 2.5 3) (mixed 1 2 3) (mixed 1/2 0.5 3))"})
    check_as_plain(scheme_script(fmt::format("{} {}", common, call)));
}

TEST_CASE("a predicate returns straight from its tests") {
  const Program program = parse("(fun (a b) (or (null? a) (and (not (< b 1)) b)))");
  CHECK(register_code_of(registers::compile_for_speed(program).functions.at(0)) ==
        "is_null slot 1: if not → 2; return true; less slot 2, 1: if not → 4; return false; "
        "return slot 2; ");
  check_as_plain(
      script_of("(def f (fun (a b) (block (def g (fun () (set! b 0))) (or (null? a) (and (not (< b "
                "1)) a b)))))"
                "(def h (fun (a) (not (and (pair? a) (not (zero? (first a)))))))"
                "(list (f nil 0) (f 1 0) (f 1 2) (f false 2) (h nil) (h '(0)) (h '(1)))"));
}

TEST_CASE("an operand is read when the plain code would have pushed it") {
  const char* const program = GENERATE(
      "(def x 1) (+ x (block (set! x 10) x))",
      "(def x 1) (def bump (fun () (block (set! x (+ x 1)) x))) (list (+ x (bump)) (* x x (bump) "
      "x))",
      "((fun (x) (block (def bump (fun () (set! x 5))) (cons x (bump)))) 1)",
      "(def f (fun (x) 1)) (f (block (set! f (fun (x) 2)) 0))",
      "(def f (fun (n) (if (= n 0) 'old (block (set! f (fun (n) 'new)) (f 0))))) (f 1)",
      "(+ (block (def a 1) a) (block (def b 2) (def c 3) c))",
      "((fun (x) (block (def y x) (set! x 2) (list x y))) 1)",
      "(def f (fun (a b c n) (if (= n 0) (list a b c) (f c a b (- n 1))))) (f 1 2 3 4)",
      "(def f (fun (a b n) (if (= n 0) (list a b) (f b a (- n 1))))) (f 1 2 3)",
      "(def f (fun (n fs) (if (= n 0) (map (fun (g) (g)) fs) (f (- n 1) (cons (fun () n) fs))))) "
      "(f 3 nil)",
      "((fun () (block (def f (fun (n) (if (= n 0) (fun () f) (f (- n 1))))) ((f 2)))))",
      "(def f (fun () later)) (def early (f)) (def later 1) early",
      "(def f (fun () (set! later 2))) (f) (def later 1) later",
      "(list 1 (while true (+ 1 (break 2))) (or false nil) (and 1 2) (not (or false 3)))",
      "(match '(1 2) ((list a b) when (> a b) 'down) ((cons a b) when (null? b) 'one) (x x))",
      "(def f (fun (n) (+ 1 (f n)))) (f 0)",
      "(def f (fun (n) (if (= n 0) (first n) (f (- n 1))))) (map f '(3))",
      "(list (+ \"a\" \"b\" \"c\") (- 10 1 2.5 3) (* 2 9223372036854775807 2))",
      "(+ 1 2 3 \"four\" 'five)", "(+ \"a\" \"b\" 3)", "(* 1 'two 3)");
  check_as_plain(script_of(program));
}

TEST_CASE("rest parameters, apply and structures give what they do in plain code") {
  const char* const program = GENERATE(
      "(define (f a . more) (if (null? more) a (apply f more))) (list (f 1) (f 1 2 3) (apply f "
      "(iota 500)))",
      "(define (f . all) (if (pair? all) (f) 'none)) (f 1 2 3)",
      "(define (f a b . more) a) (define (g) (f 1)) (g)",
      "(define (g h) (h 1 2)) (list (g +) (g list) (g apply))",
      "(define-record-type p (make-p x) p? (x x-of set-x!)) (define a (make-p 1)) "
      "(list (set-x! a 2) (x-of a) (vector-ref a 0))",
      "(define-record-type p (make-p x) p? (x x-of)) (x-of (vector 1))",
      "(define v (vector 1)) (define (f) (vector-set! v 0 2)) (list (f) v)");
  check_as_plain(scheme_script(program));
}

TEST_CASE("each shortcut gives what its builtin does, at the edges too") {
  const std::string language = GENERATE("", "(import (scheme base)) ", "#lang racket\n");
  const auto read = language.empty() ? script_of : scheme_script;
  const std::string values =
      R"((list 0 2 -7 9007199254740993 9223372036854775807 -9223372036854775808 (expt 2 64) 0.0 -0.0
               -1.5 9007199254740992.0 +nan.0 4294967296 "s" "λ" 's 't #f '() '(1 2 3) '((1) 2) (vector 1 2 3))";
  const Script all = read(language + values + (language.empty() ? ")" : R"( #\a #\b))"));
  const InDialect in_dialect(all.program.dialect);
  const Output unheard = discard_output;
  const auto outcome = [](const auto& compute) -> std::string {
    try {
      return std::string(written(compute()));
    } catch (const Error& error) {
      return error.message;
    }
  };
  Values operands;
  for (const Term& item : all.program.own_statements().back()->as<Call>()->arguments) {
    const Program folded =
        fold_constants({.body = make_term(Block{{item}}, {}), .dialect = all.program.dialect});
    const auto* literal = folded.body->as<Block>()->statements.back()->as<Literal>();
    operands.push_back(literal ? value_of(*literal->value) : make_value<Vector>(Values(3)));
  }
  std::size_t tried = 0;
  for (const std::string& name : predefined_names()) {
    const auto constant = standard_vocabulary().builtin(Name(name));
    if (!constant || !value_of(*constant).is(Value::Type::primitive)) continue;
    const Primitive& builtin = value_of(*constant).as_primitive();
    if (builtin.shortcut == Shortcut::none) continue;
    ++tried;
    for (const Value& a : operands) {
      for (const Value& b : operands) {
        const std::array arguments{a, b, operands[1]};
        const std::size_t count = arity_of(builtin.shortcut);
        const auto in_full = [&] {
          return call_primitive(builtin, std::span(arguments).first(count), unheard);
        };
        const auto take = count == 1   ? by_shortcut<1, decltype(in_full)>
                          : count == 2 ? by_shortcut<2, decltype(in_full)>
                                       : by_shortcut<3, decltype(in_full)>;
        CAPTURE(language, name, brief(a), brief(b));
        REQUIRE(outcome([&] {
                  return take(builtin.shortcut, a, b, arguments[2], in_full, builtin.field);
                }) == outcome(in_full));
      }
    }
  }
  CHECK(tried > 30);
}

TEST_CASE("an instruction finds its operands wherever they lie, and its result may be tested") {
  const std::string call =
      GENERATE("(- a b)", "(< a b)", "(= a b)", "(cons a b)", "(vector-ref a b)",
               "(vector-set! a b c)", "(rest a)", "(zero? a)", "(max a b)", "(length a)");
  for (const char* a :
       {"7", "1.5", "(expt 2 64)", "'(1 2)", "(vector 1 2 3)", "(freeze (vector 1 2))"}) {
    const std::string uses = fmt::format("(set! c {0}) (list a (if {0} 1 0) (not {0}) {0})", call);
    for (const char* shape :
         {"(def a {}) (def b 1) (def c 0) {}", "(def a {}) (block (def b 1) (def c 0) {})",
          "(def b 1) (block (def a {}) (def c 0) {})",
          "((fun (a b c) ((fun () (block {1})))) {0} 1 0)", "((fun (a b c) (block {1})) {0} 1 0)"})
      check_as_plain(script_of(fmt::format(fmt::runtime(shape), a, uses)));
  }
}

TEST_CASE("a loop over a stream does not keep what it has passed") {
  const Script script = scheme_script(
      "(define (from n) (cons-stream n (from (+ n 1))))"
      "(define (drop s n) (if (= n 0) (stream-car s) (drop (stream-cdr s) (- n 1))))"
      "(+ 1 (drop (stream-cdr (from 0)) 200000))");
  CHECK(result_of(run_quietly(find_engine("vm"), script.program, {.max_memory = 2'000'000})) ==
        "200002");
}

}  // namespace funarg::test
