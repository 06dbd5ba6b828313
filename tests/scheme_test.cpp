// The Scheme dialect, on what it says of itself and on what Guile and Racket have printed.
#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/compare.hpp"
#include "toolkit/service/service.hpp"

namespace funarg::test {
namespace {

// The output and then the result, if all the correct engines agree on them.
std::string in_scheme(const std::string& text, const Limits& limits = {.max_steps = 1'000'000}) {
  const Script script = scheme_script(text);
  const Result specified = run_quietly(specifying_engine(), script.program, limits);
  for (const Engine& engine : built_in_engines()) {
    CAPTURE(text, engine.name);
    if (engine.is_correct())
      CHECK(same_meaning(run_quietly(engine, script.program, limits), specified));
  }
  return std::string(specified.output) +
         (specified.outcome.has_no_value() ? "" : result_of(specified));
}

Finished run_scheme(const std::string& text, const std::string& command = "run") {
  return funarg({command, "--syntax", "scheme", "-e", text});
}

}  // namespace

TEST_CASE("the textbook programs print what Guile and Racket print") {
  std::size_t count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(root / "tests/programs/scheme")) {
    const std::filesystem::path& path = entry.path();
    if (path.extension() == ".out") continue;
    const std::string expected = read_file(std::filesystem::path(path).replace_extension(".out"));
    for (const char* engine : {"strict", "captures-by-ref", "resolved", "vm"}) {
      CAPTURE(path, engine);
      const Finished finished = funarg({"run", path, "--engine", engine});
      CHECK(finished.output == expected);
      CHECK(finished.status == 0);
    }
    const nlohmann::json compared = answer({"compare", path, "--max-steps", "300000"});
    for (const nlohmann::json& row : compared["results"]) {
      CAPTURE(path, row["engine"]);
      if (row["verdict"] == "wrong") CHECK(row.contains("explanation"));
    }
    ++count;
  }
  CHECK(count >= 10);
}

TEST_CASE("Scheme's meaning, where it is not our Lisp's") {
  for (const auto& [text, expected] : std::initializer_list<std::pair<const char*, const char*>>{
           {"", ""},
           {"(define x 1)", ""},
           {"(list (/ 1 3) (* 6 (/ 1 2)) 1/3 #e1.5 #xff)", "(1/3 3 1/3 3/2 255)"},
           {"(if '() 1 2)", "1"},
           {"(list (eq? (list 7) (list 7)) (eq? car car) (equal? 1 1.0))", "(#f #t #f)"},
           {"(define (make) (lambda (x) x)) (define f (make)) (list (eq? f f) (eq? f (make)))",
            "(#t #f)"},
           {"(define (k) 1) (define (use) (k)) (define (k) 2) (use)", "2"},
           {"(define x 10) (letrec ((f (lambda () x)) (x 20)) (f))", "20"},
           {"(define x 1) (define (g) (define y x) (define x 2) y) (g)", "error unbound-variable"},
           {"(define x 1) (begin (define x 2)) x", "2"},
           {"(define x 0) (list (set! x 1) (if #f #f) (null? (display 1)))",
            "1(#<unspecified> #<unspecified> #f)"},
           {"(define (f) (square 3)) (display (f)) (define (square x) 0) (f)", "90"},
           {"(define old map) (define (map f l) 'mine) (list (old - '(1)) (map 1 2) (vector-map - "
            "#(1)))",
            "((-1) mine #(-1))"},
           {"(def x 1) (def f (fun () x)) (def x 2) (block (print (f)) (match '(1) ((list a) a)))",
            "1\n1"},
           {"(define (f n) (if (= n 0) 'done (apply f (list (- n 1))))) (f 20000)", "done"},
           {"(define (f a . b) a) (f)", "error arity"},
           {"(define s (cons-stream 1 (stream-map 1+ s))) (stream->list (stream-head s 3))",
            "(1 2 3)"},
           {"(define-record-type point (make x) point? (x get set)) (define p (make 1)) (set p 2) "
            "p",
            "#<point x: 2>"},
           {"(= (random 1000000) (begin (random-seed) (random 1000000)))", "#t"},
           {"(define (unused) (eval (read) (amb))) 'fine", "fine"},
           {"#lang htdp/bsl\n(if 1 2 3)", "error type"},
           {"#lang htdp/bsl\n(cond [#false 1])", "error no-match"},
           {"#lang r5rs\n'Abc (list)", "abc\n()"},
       }) {
    CAPTURE(text);
    CHECK(in_scheme(text) == expected);
  }
}

TEST_CASE("where Guile and Racket part, each dialect follows its own") {
  struct Case {
    const char* text;
    const char* in_guile;
    const char* in_racket;
  };
  for (const auto& [text, in_guile, in_racket] : std::initializer_list<Case>{
           {R"((define (red? s) (eq? s "red")) (red? "red"))", "#f", "#t"},
           {R"((eqv? "red" (string-append "r" "ed")))", "#f", "#f"},
           {R"((memq "b" (list "a" "b")))", "#f", R"('("b"))"},
           {"(length (remove odd? (list 1 3 5)))", "0", "3"},
           {R"((string-length "\033[1m"))", "6", "4"},
           {R"((write "\a\x01\x1b\v"))", R"("\a\x01\x1b\v")", R"("\a\u0001\e\v")"},
           {"(integer->char 7)", R"(#\alarm)", R"(#\u0007)"},
           {"(make-string 1)", R"("\x00")", R"("\u0000")"},
           {R"((write-string "ab"))", "ab", "ab2"},
           {"(define (negative x) (- 0 x)) (negative 0.0)", "-0.0", "-0.0"},
       }) {
    CAPTURE(text);
    CHECK(in_scheme(text) == in_guile);
    CHECK(in_scheme(std::string("#lang racket\n") + text) == in_racket);
  }
}

TEST_CASE("an exact number beyond the range of floats keeps its value where it does there") {
  const std::string huge = "(define (f n) (if (= n 0) 1 (* n (f (- n 1))))) (define b (f 200)) ";
  for (const auto& [text, in_guile, in_racket] :
       std::initializer_list<std::tuple<std::string, std::string, std::string>>{
           {"(log b)", "863.2319871924054", "863.2319871924054"},
           {"(log (/ 1 b))", "-863.2319871924054", "-863.2319871924054"},
           {"(sqrt b)", "2.8083053027845647e187", "2.8083053027845647e+187"},
           {"(sqrt (/ 1 b))", "3.560866402269204e-188", "3.560866402269204e-188"},
           {"(round (/ (expt b 1/3) 1e120))", "+inf.0", "92391.0"},
           {"(round (/ (* b 1e-300) 1e70))", "+inf.0", "78866.0"},
           {"(round (/ b 1e300 1e70))", "+inf.0", "78866.0"},
           {"(round (* 100 (atan b (* 2 b))))", "79.0", "46.0"},
       }) {
    CAPTURE(text);
    const std::string program = huge + text;
    CHECK(in_scheme(program) == in_guile);
    CHECK(in_scheme("#lang racket\n" + program) == in_racket);
  }
  CHECK(in_scheme("#lang racket\n(map integer-sqrt (list (expt 10 41) (- (expt 2 62) 1) 17.0))") ==
        "'(316227766016837933199 2147483647 4.0)");
}

TEST_CASE("a Scheme that runs in Racket has Racket's strings") {
  CHECK(in_scheme(R"(#lang r5rs (list (eq? "a" "a") "\033\a"))") == R"((#t "\e\a"))");
}

TEST_CASE("Racket's functions take what they take there") {
  CHECK(in_scheme("#lang racket\n(list (sgn -0.0) (sgn +nan.0) (sgn -2.5) (sgn 3))") ==
        "'(-0.0 +nan.0 -1.0 1)");
  CHECK(in_scheme("#lang racket\n(remove 2.0 '(1 2 3 2) =)") == "'(1 3 2)");
  CHECK(in_scheme("#lang racket\n(remove-duplicates '(1 2 1.0 0) =)") == "'(1 2 0)");
  CHECK(in_scheme("#lang racket\n(for/list ([c \"ab\"]) c)") == R"('(#\a #\b))");
}

TEST_CASE("a change to a quoted list does not reach the next run") {
  CHECK(in_scheme("(define x '(1)) (set-car! x (+ (car x) 1)) x") == "(2)");
}

TEST_CASE("the ending, the option or the first code chooses the notation") {
  const Scratch scratch;
  const auto value = [&](const char* name, const std::string& text,
                         std::vector<std::string> more = {}) {
    more.insert(more.begin(), {"run", scratch.write(name, text + "(if '() 1 2)")});
    return funarg(more).output;
  };
  for (const char* name : {"a.scm", "a.ss", "A.RKT", "a.sld"}) CHECK(value(name, "") == "1\n");
  CHECK(value("a.scm", "", {"--syntax", "lisp"}) == "2\n");
  CHECK(value("a.lisp", "#lang racket\n") == "2\n");
  CHECK(value("a.txt", "") == "2\n");
  CHECK(value("a.txt", "; comment\n#lang racket\n") == "1\n");
  CHECK(value("a", "(import (scheme base))") == "1\n");
}

TEST_CASE("each value is printed in a module, and on request") {
  const nlohmann::json module =
      answer({"run", "-e", "#lang sicp\n1 (define x 2) (display 'a) x 3"});
  CHECK(module["output"] == "1\na2\n");
  CHECK(module["value"] == "3");
  CHECK(run_scheme("1 2").output == "2\n");
  CHECK(funarg({"run", "--each", "-e", "1 (print 2) (list 3)"}).output == "1\n2\n(3)\n");
  CHECK(funarg({"run", "--each", "--syntax", "infix", "-e", "1; 2;"}).output.starts_with("1\n2\n"));
}

TEST_CASE("checks run after the program, and a failed one gives status 1") {
  const std::string checks =
      "#lang htdp/isl\n(check-expect (f 1) 2) (check-error (f 'a)) (define (f x) (+ x 1)) (f 4)";
  const Finished passing = run_scheme(checks);
  CHECK(std::tuple(passing.status, passing.output, passing.errors) ==
        std::tuple(0, "5\n", "All 2 checks pass.\n"));
  const Finished failing = run_scheme(
      checks +
      "\n(check-expect (f 'a) 1) (check-expect (f 1) 3) (check-error (error \"a\") \"b\")");
  CHECK(std::tuple(failing.status, failing.output) == std::tuple(1, "5\n"));
  CHECK_THAT(failing.errors, contains("3:25: error[check]: the value is 2, but 3 was expected") &&
                                 contains("3 of the 5 checks fail."));
  CHECK_THAT(run_scheme("#lang htdp/bsl\n(check-error (circle 1))").errors,
             contains("error[unsupported]"));
}

TEST_CASE("what the dialect lacks is named, with its position") {
  for (const auto& [text, expected] : std::initializer_list<std::pair<const char*, const char*>>{
           {"(define-syntax a b)", "1:18: error[unsupported]: a macro that is not made by"},
           {"(define-macro (a) 1)", "1:2: error[unsupported]: `define-macro`"},
           {"(load \"a.scm\")", "1:1: error[unsupported]: `load`"},
           {"#lang racket\n(require 2htdp/image) (circle 1)", "2:23: error[unsupported]: `circle`"},
           {"#lang lazy\n1", "1:1: error[unsupported]: the language `lazy`"},
           {"(sqrt -1)", "1:1: error[unsupported]: the result is a complex number"},
           {"'(1+2i)", "1:3: error[unsupported]: complex numbers"},
           {"#lang racket\n(list eof)", "2:7: error[unsupported]: `eof`"},
           {"#lang racket\n(class object% 1)", "2:1: error[unsupported]: `class`"},
           {"(map read '(1))", "error[unsupported]: `read`"},
           {"(assoc 2.0 '((2 . a)) =)", "1:1: error[unsupported]: a function to compare by"},
           {"(string->number \"1+2i\")", "1:1: error[unsupported]: the result is a complex"},
           {"(number->string 10 3)", "1:1: error[unsupported]: a base other than"},
           {"#lang racket\n(define (f #:a x) x)", "2:12: error[unsupported]: keyword"},
           {"#lang racket\n(define x 1) (define x 2)", "2:22: error[syntax]: `x` is defined twice"},
           {"#lang htdp/bsl\n(define (f x) y)", "2:15: error[unbound-variable]: `y`"},
       }) {
    const Finished finished = run_scheme(text);
    CHECK(finished.status == 1);
    CHECK_THAT(finished.errors, contains(expected));
  }
}

TEST_CASE("limits hold for cyclic lists, growing fractions and endless streams") {
  const std::string rings =
      "(define (ring . items) (set-cdr! (last-pair items) items) items) (define r (ring 1 2)) ";
  CHECK(in_scheme(rings + "(list r (equal? r (ring 1 2 1 2)) (list? r))") ==
        "(#0=(1 2 . #0#) #t #f)");
  for (const char* use : {"(length r)", "(last-pair r)", "(memq 3 r)", "(apply + r)",
                          "(list-copy r)", "(append r r)"})
    CHECK(in_scheme(rings + use) == "error type");
  constexpr Limits small{.max_steps = 200'000, .max_memory = std::size_t{16} << 20U};
  CHECK(in_scheme(rings + "(list-tail r 100000000000)", small) == "error limit");
  CHECK(in_scheme("(define (f x) (f (+ x (/ 1 x)))) (f 2)", {.max_memory = small.max_memory}) ==
        "error limit");
  CHECK(in_scheme("(define (from n) (cons-stream n (from (+ n 1)))) (stream->list (from 0))",
                  small) == "error limit");
  CHECK(in_scheme(rings + "(define (f n) (if (> n 0) (begin (ring 1 2 3 4 5 6 7 8) (f (- n 1))) "
                          "'collected)) (f 40000)",
                  {.max_memory = std::size_t{4} << 20U}) == "collected");
  CHECK_THAT(run_scheme(rings + "(car r)", "walk").output, contains("#0=(1 2 . #0#)"));
  CHECK(funarg({"draw", "env", "--syntax", "scheme", "-e", rings + "(car r)"}).status == 0);
}

TEST_CASE("a trace speaks Scheme, and is plain while no pair can change") {
  const std::string text =
      "(define (f x) (cond ((null? x) #t) (else (let ((y (cdr x))) (f y))))) (f (list 1))";
  const nlohmann::json traced = answer({"trace", "--syntax", "scheme", "-e", text});
  CHECK(traced["start"] == text);
  CHECK_THAT(traced["steps"][3]["term"],
             contains("(cond ((null? '(1)) #t) (else (let ((y (cdr '(1)))) (f y))))"));
  CHECK_THAT(run_scheme("(define p (list 1)) (set-car! p 2) p", "trace").output,
             contains("│ (define p {'(2)})"));
  // Neither a declaration nor a step that comes out differently each time is a loop.
  CHECK(run_scheme("#lang htdp/bsl\n(define-struct p ()) (define (f b) (if b 1 2)) (f #true) 3",
                   "trace")
            .status == 0);
  CHECK(run_scheme("(define (f) (if (= 0 (random 5)) 1 (f))) (f)", "trace").status == 0);
}

TEST_CASE("a diagram shows a function as it was typed") {
  const auto picture = [](const char* syntax, const char* text, const char* engine) {
    return funarg({"draw", "env", "--syntax", syntax, "--engine", engine, "-e", text}).output;
  };
  for (const char* engine : {"parent-frames", "vm"}) {
    CHECK_THAT(picture("scheme", "(define (f x) (case x ((1) 2))) (f 1)", engine),
               contains("case"));
    CHECK_THAT(picture("infix", "fun f(x) { return x; } f(1);", engine),
               contains("{") && !contains("(fun"));
  }
}

TEST_CASE("a prompt and a notebook can be in Scheme") {
  const std::string entries =
      "(define (k) 1)\n(define (use) (k))\n(define (k) 2)\n(define x (list 1))\n(set-car! x "
      "(use))\n"
      "(define-struct p (a))\n(define old+ +)\n(define (+ a) a)\n";
  for (const char* engine : {"vm", "strict", "flat"}) {
    const Finished prompt =
        funarg({"repl", "--syntax", "scheme", "--engine", engine},
               entries + "(list x (p-a (make-p (old+ 1/2 1))))\n(check-expect (use) 2)\n");
    CHECK(prompt.output == "((2) 3/2)\n");
    CHECK(prompt.errors == "The check passes.\n");
  }
  CHECK_THAT(funarg({"repl", root / "tests/programs/scheme/abstraction.rkt"},
                    ":trace (file-size (first (dir-files TREE)))\n")
                 .output,
             contains("The value is 10,"));
  CHECK_THAT(funarg({"repl"}, "(def x 1)\n#lang racket\n").errors,
             contains("not with Scheme's meaning"));

  Service service([](const std::string&) {});
  CHECK(service.answer(
            R"x({"command": "enter", "syntax": "scheme", "program": "(define x 1/2)"})x") == "{}");
  CHECK(service.answer(R"x({"command": "enter", "program": "(list x #t)"})x") ==
        R"x({"value":"(1/2 #t)"})x");
  CHECK_THAT(service.answer(R"({"command": "enter", "syntax": "infix", "program": "1;"})"),
             contains("is in Scheme"));
}

TEST_CASE("a condition in the teaching languages is checked, however its function is named") {
  for (const char* program :
       {"(define (f? x) 5) (if (f? 1) 1 2)", "(define-struct b (on?)) (if (b-on? (make-b 1)) 1 2)",
        "(define (g odd?) (if (odd? 1) 1 2)) (g add1)",
        "(define (f x) 5) (if (and #true (f 1)) 1 2)",
        "(define (f? x) (cond ((= x 0) #true) (else x))) (cond ((f? 1) 1))", "(and #true (+ 1 2))"})
    CHECK(in_scheme(std::string("#lang htdp/isl ") + program) == "error type");
  // A predicate that can only give a boolean costs no step.
  const auto steps = [](const std::string& language) {
    const std::string text = "#lang " + language + " (define (f? x) (< x 2)) (if (f? 1) 1 2)";
    return run_quietly(specifying_engine(), scheme_script(text).program, {}).outcome.steps;
  };
  CHECK(steps("htdp/bsl") == steps("racket"));
}

TEST_CASE("each language shows values as its own implementation does") {
  CHECK(run_scheme("#lang scheme (list 1 'a \"s\") 'b").output == "(1 a \"s\")\nb\n");
  CHECK(run_scheme("#lang eopl (+ 1 2) (display 4) 5").output == "4");
  CHECK(funarg({"run", "--each", "-e", "#lang eopl 1 '(a)"}).output == "1\n(a)\n");
  CHECK(in_scheme("(import (scheme base)) (list (expt 0.0 0) (expt 2.0 0))") == "(1.0 1)");
  CHECK(in_scheme("(expt 0.0 0)") == "1");
  CHECK(in_scheme("(digit-value #\\x663)") == "error unsupported");
}

TEST_CASE("the library refuses a list that goes round, unless the standard allows one") {
  const std::string ring = "(define r (list 1 2)) (set-cdr! (cdr r) r) ";
  for (const char* call :
       {"(filter odd? r)", "(for-each display r)", "(map - r)", "(map + r r)", "(fold-left + 0 r)",
        "(fold-right + 0 r r)", "(fold + 0 r)", "(reduce + 0 r)", "(count odd? r)", "(flatten r)",
        "(append-map list r)", "(filter-map - r)", "(argmin - r)", "(remove odd? r)",
        "(delete-duplicates r)", "(filter odd? (cons 0 r))"})
    CHECK(in_scheme(ring + call) == "error type");
  CHECK(in_scheme(ring + "(list (map + r '(1 2 3)) (find even? r) (any even? r))") ==
        "((2 4 4) 2 #t)");
}

TEST_CASE("long numbers and strings cost work in proportion to their length") {
  constexpr Limits usual{.max_steps = 3'000'000};
  const auto by_machine = [&](const std::string& text) {
    return result_of(run_quietly(find_engine("vm"), scheme_script(text).program, usual));
  };
  CHECK(by_machine("(define s (string-append (make-string 100000 #\\λ) \"aé\")) "
                   "(do ((i 0 (+ i 1))) ((= i 100000) (substring s 99999 100002)) "
                   "(string-ref s i) (string-ref s (- 100000 i)))") == "\"λaé\"");
  CHECK(
      by_machine("(define n (- (expt 3 400000))) (= n (string->number (number->string n 2) 2))") ==
      "#t");
  CHECK(in_scheme("(list (number->string -255 16) (number->string 0 2) (number->string (expt 2 70) "
                  "8) (string->number \"-Ff\" 16))") ==
        "(\"-ff\" \"0\" \"200000000000000000000000\" -255)");
  CHECK(by_machine("(let again ((x 1/3)) (again (* x x)))") == "error limit");
  CHECK(in_scheme("(gcd (* 6 (expt 7 200)) 21)") == "21");
}

TEST_CASE("a step shows a builtin's arguments as they were before it changed them") {
  CHECK_THAT(
      run_scheme("(define p (list 1 2)) (set-car! p 9) (set-cdr! (cdr p) p) 0", "walk").output,
      contains("apply (set-car! (1 2) 9)") && contains("apply (set-cdr! (2) (9 2))"));
}

}  // namespace funarg::test
