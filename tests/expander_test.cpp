// The expander goes by what a name means where it stands, and builtins by their rows.
#include "runtime/builtins/vocabulary.hpp"
#include "syntax/printing/printer.hpp"
#include "tests/catch.hpp"
#include "tests/helpers.hpp"

namespace funarg::test {
namespace {

std::string scheme_result(const std::string& text, const std::string& engine = "resolved") {
  return result_of(run_quietly(find_engine(engine), scheme_script(text).program, {}));
}

std::size_t steps_in(const Script& script) {
  return run_quietly(specifying_engine(), script.program, {}).outcome.steps;
}

std::string with_word(std::string text, const std::string& word) {
  for (std::size_t at = 0; (at = text.find('@')) != std::string::npos;) text.replace(at, 1, word);
  return text;
}

}  // namespace

TEST_CASE("a symbol that is quoted changes nothing about the form around it") {
  const std::string text =
      GENERATE("(do ((i 0 (+ i 1))) ((= i 2) '@))", "(cons '@ (list 1))",
               "'@ (define (square x) x) (square 2)", "`(1 @ 2)", "(match '@ (x #:when #t x))");
  const std::string word =
      GENERATE("lambda", "define", "delay", "set-car!", "append!", "square", "unquote-splicing");
  INFO(with_word(text, word));
  const Script plain = scheme_script(with_word(text, "other"));
  const Script script = scheme_script(with_word(text, word));
  CHECK(steps_in(script) == steps_in(plain));
  CHECK(!script.program.dialect.has_mutable_pairs);
  CHECK((scheme_result(with_word(text, word), "lazy") == "error unsupported") ==
        (scheme_result(with_word(text, "other"), "lazy") == "error unsupported"));
}

TEST_CASE("in our Lisp too, a quoted symbol asks for no temporary") {
  CHECK(steps_in(script_of("(let ((x 1) (y 'x)) y)")) ==
        steps_in(script_of("(let ((x 1) (y 'z)) y)")));
}

TEST_CASE("a variable hides a keyword, and only where it is in scope") {
  CHECK(scheme_result("(let ((unquote 1)) `(a ,b))") == "(a (unquote b))");
  CHECK(scheme_result("(let ((else #f)) (cond (else 1) (#t 2)))") == "2");
  CHECK(scheme_result("(define (begin . all) all) (begin 1 2)") == "(1 2)");
  CHECK(scheme_result("(define (exit) 7) (exit)") == "7");
  CHECK(scheme_result("(define (f lambda) (do ((i 0 (+ i 1))) ((= i 2) lambda))) (f 5)") == "5");
  CHECK(evaluate("(def f (fun (λ) (λ 1))) (f (λ (x) (+ x 1)))") == "2");
}

TEST_CASE("at the prompt too, a function may have the name of a keyword") {
  const Finished session = funarg({"repl", "--syntax", "scheme"},
                                  "(define (def x) x)\n(def 1)\n(define (check-within a) a)\n"
                                  "(check-within 2)\n(define (begin . all) all)\n(begin 3 4)\n");
  CHECK(session.output == "1\n2\n(3 4)\n");
}

TEST_CASE("what a derived form makes up meets none of the program's names") {
  CHECK(scheme_result("(define (memv . all) #f) (define key 5) (case (+ 1 1) ((2) key))") == "5");
  CHECK(scheme_result("(define loop 7) (do ((i 0 (+ i 1))) ((= i 1) ((lambda () loop))))") == "7");
  CHECK(scheme_result("(define (promise . all) 1) (force (delay 2))") == "2");
  CHECK(Name("loop").made_up() != Name("loop"));
}

TEST_CASE("only a program that uses a builtin that changes pairs pays for that") {
  const auto pays = [](const char* text) {
    return scheme_script(text).program.dialect.has_mutable_pairs;
  };
  CHECK(pays("(map set-car! '() '())"));
  CHECK(pays("(list-set! (list 1) 0 2)"));
  CHECK(!pays("(define (set-car! p x) x) (set-car! 1 2)"));
}

TEST_CASE("no program can name an internal builtin") {
  const std::string name =
      GENERATE("|show value|", "|all firsts|", "|no value|", "|the items|", "|list ends?|",
               "promise", "promise-value", "set-promise-thunk!", "check-expect");
  CHECK(scheme_result("(list " + name + ")") == "error unbound-variable");
  const InDialect in_dialect({.family = Dialect::Family::htdp});
  for (const std::string& known : predefined_names()) CHECK(known.find(' ') == std::string::npos);
}

TEST_CASE("a structure is not taken for a built-in one of its name") {
  CHECK(scheme_result("#lang racket\n(struct box (a b) #:transparent) (box 1 2)") == "(box 1 2)");
  CHECK(scheme_result("#lang htdp/bsl\n(define-struct promise (to)) (make-promise 1)") ==
        "(make-promise 1)");
}

TEST_CASE("a condition that is sure to be a boolean takes the steps that it took in version 2") {
  CHECK(steps_in(scheme_script(
            "#lang htdp/bsl\n(define (big x) (> x 5)) (define (small? x) (not (big x)))"
            " (if (and (small? 1) (or (big 1) (member 1 (list 1)))) 1 2)")) == 14);
}

TEST_CASE("a condition goes unchecked only where it is sure to be a boolean") {
  const auto in_htdp = [](const std::string& text) {
    return scheme_result("#lang htdp/asl\n" + text);
  };
  CHECK(in_htdp("(define (f? x) (local [(define (odd? y) 1)] (odd? x))) (if (f? 1) 1 2)") ==
        "error type");
  CHECK(in_htdp("(define (f? x) #true) (set! f? add1) (if (f? 1) 1 2)") == "error type");
  CHECK(in_htdp("(define (g ok?) (if (ok? 1) 1 2)) (g add1)") == "error type");
}

}  // namespace funarg::test
