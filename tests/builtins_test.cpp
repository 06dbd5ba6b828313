// The builtins, on the rewriter and on the walker.
#include "tests/helpers.hpp"

namespace funarg::test {
namespace {

void check_all(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [text, expected] : cases) {
    CAPTURE(text);
    CHECK(evaluate(text, "strict") == expected);
    CHECK(evaluate(text, "resolved") == expected);
  }
}

}  // namespace

TEST_CASE("integers never overflow") {
  check_all({
      {"(+ 9223372036854775807 1)", "9223372036854775808"},
      {"(- -9223372036854775808)", "9223372036854775808"},
      {"(abs -9223372036854775808)", "9223372036854775808"},
      {"(list (quotient -9223372036854775808 -1) (remainder -9223372036854775808 -1))",
       "(9223372036854775808 0)"},
      {"(* 4294967296 4294967296)", "18446744073709551616"},
      {"(= (- (expt 2 64) (expt 2 64)) 0)", "true"},
      {"(modulo (- (expt 10 30)) 7)", "6"},
      {"(list (expt -1 (+ (expt 10 30) 1)) (expt 0 0) (expt 1 (expt 10 30)))", "(-1 1 1)"},
      {"(sqrt (expt 10 40))", "100000000000000000000"},
      {"(gcd 12 -18)", "6"},
      {"(expt 10 2000)", "1" + repeat("0", 2000)},
      {repeat("1203004", 400), repeat("1203004", 400)},
  });
}

TEST_CASE("floats print in their shortest form, and mix with integers exactly") {
  check_all({
      {"(list (+ 0.1 0.2) (* 1.5 2) (/ 1 3) (/ 2) 1e21)",
       "(0.30000000000000004 3.0 0.3333333333333333 0.5 1e+21)"},
      {"(list (sqrt 16) (sqrt 2.25) (expt 2 -1) (round 2.5) (max 1 2.0))", "(4 1.5 0.5 2.0 2.0)"},
      {"(/ (+ (expt 10 400) 1) (* 4 (expt 10 399)))", "2.5"},
      {"(list (= 1 1.0) (= 9007199254740993 9007199254740992.0) (< 1 1.5 2))", "(true false true)"},
      {"(list (* 1e308 10) -inf.0 (= +nan.0 +nan.0))", "(+inf.0 -inf.0 false)"},
      {"(list (- 0.0) (- -0.0))", "(-0.0 0.0)"},
  });
}

TEST_CASE("lists, vectors and strings") {
  check_all({
      {"(list (cons 1 2) (cons 1 (cons 2 3)) '() (append '(1) nil '(2) '(3)))",
       "((1 . 2) (1 2 . 3) nil (1 2 3))"},
      {"(list (range 3) (range 5 1) (range 5 1 -2) (reverse '(1 2)) (length nil))",
       "((0 1 2) nil (5 3) (2 1) 0)"},
      {"(list (cadr '(1 2)) (assoc 'b '((a 1) (b 2))) (member 3 '(1 2)) (list-ref '(4 5) 1))",
       "(2 (b 2) false 5)"},
      {"(list (foldl cons nil '(1 2)) (foldr cons nil '(1 2)) (filter odd? (map add1 '(1 2))))",
       "((2 1) (1 2) (3))"},
      {"(def v (vector 1)) (list (= v v) (= v (vector 1)) (equal? v (vector 1)) (list v v))",
       "(true false true (#(1) #(1)))"},
      {"(def v (vector 1)) (vector-set! v 0 v) (def w (thaw (freeze v))) (list (= w (vector-ref w "
       "0)) (= v w) (equal? v w))",
       "(true false true)"},
      {"(def v (make-vector 2 0)) (def f (freeze v)) (vector-set! v 0 1) (list v f)",
       "(#(1 0) #(0 0))"},
      {R"((list (+ "a" "λ") (string-length "aλ") (substring "aλb" 1 2) (= "a" 'a)))",
       R"(("aλ" 2 "λ" false))"},
      {"(list + (fun () 1))", "(<fun +> <fun>)"},
  });
}

TEST_CASE("each misuse has its kind of error") {
  check_all({
      {"(+ 1 \"a\")", "error type"},
      {"(+ \"a\" 1)", "error type"},
      {"(< 2 1 'a)", "error type"},
      {"(first nil)", "error type"},
      {"(length '(1 . 2))", "error type"},
      {"(= (list +) (list +))", "error type"},
      {"(sqrt -1)", "error type"},
      {"(for (x 5) x)", "error type"},
      {"(/ 1.0 0)", "error division-by-zero"},
      {"(modulo 1 0)", "error division-by-zero"},
      {"(expt 0 -1)", "error division-by-zero"},
      {"(vector-ref (vector 1) 1)", "error index"},
      {"(vector-ref (vector 1) -1)", "error index"},
      {"(vector-ref (vector 1) (expt 10 30))", "error index"},
      {"(not)", "error arity"},
      {"(set! + 1)", "error unbound-variable"},
      {"(set! nowhere 1)", "error unbound-variable"},
      {"(error \"no\" 1)", "error user"},
  });
}

TEST_CASE("print separates with spaces, and display does not end the line") {
  CHECK(std::string(run(R"((print "a" 1 '("b")) (display "c") (write "d") (newline))").output) ==
        "a 1 (b)\nc\"d\"\n");
}

}  // namespace funarg::test
