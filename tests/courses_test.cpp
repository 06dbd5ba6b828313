// The Scheme of a course on programming languages: macros, continuations, datatypes and tests.
#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/compare.hpp"

namespace funarg::test {
namespace {

Finished on_racket(std::vector<std::string> command, const std::string& text,
                   const char* language = "racket") {
  command.insert(command.end(), {"-e", std::string("#lang ") + language + "\n" + text});
  return funarg(command);
}

// With its lines joined again.
std::string unwrapped(const std::string& text) {
  std::string words;
  for (const char letter : text) {
    if (letter != ' ' && letter != '\n') words += letter;
    if ((letter == ' ' || letter == '\n') && !words.ends_with(' ')) words += ' ';
  }
  return words;
}

constexpr const char* swapping =
    R"((define-syntax-rule (swap! a b) (let ([tmp a]) (set! a b) (set! b tmp)))
(define tmp 1) (define y 2)
(swap! tmp y)
(list tmp y))";

constexpr const char* arithmetic = R"((define-type AE [num (n number?)] [add (l AE?) (r AE?)])
(define (calc e) (type-case AE e [num (n) n] [add (l r) (+ (calc l) (calc r))]))
)";

}  // namespace

// Beside each file is what Racket 8.7, or for a .scm Guile 3.0, has printed for it.
TEST_CASE("whole programs of such a course print what the reference prints") {
  std::size_t count = 0;
  for (std::filesystem::path file : std::filesystem::directory_iterator(root / "tests/courses")) {
    if (file.extension() == ".out") continue;
    const std::string expected = read_file(std::filesystem::path(file).replace_extension(".out"));
    for (const char* engine : {"strict", "vm", "resolved", "captures-by-ref", "parent-frames"}) {
      CAPTURE(file, engine);
      const Finished run = funarg({"run", "--engine", engine, file});
      if (find_engine(engine).is_strategy() && file.stem() == "generators") {
        CHECK_THAT(run.errors, contains("error[unsupported]") && contains("C++ stack"));
      } else {
        CHECK(run.output == expected);
      }
    }
    CHECK(funarg({"compare", "--engine", "all", "--max-steps", "20000", file}).status == 0);
    ++count;
  }
  CHECK(count >= 9);
}

TEST_CASE("a macro's mistakes are reported where they were typed") {
  const auto [text, place, words] = GENERATE(table<std::string, std::string, std::string>({
      {"(define-syntax-rule (m a) a)\n(m 1 2)", "3:1: error[syntax]", "it takes (m a)"},
      {"(define-syntax-rule (m a ...) (list a))", "2:37: error[syntax]", "needs one here"},
      {"(define-syntax-rule (m a) (list a ...))", "2:35: error[syntax]", "nothing to repeat"},
      {"(define-syntax-rule (m a a) 1)", "2:26: error[syntax]", "`a` is repeated"},
      {"(define-syntax-rule (m (a ...) (b ...)) '((a b) ...))\n(m (1) ())", "3:1: error[syntax]",
       "numbers differ"},
      {"(define-syntax-rule (m) 1)\n(map m '())", "3:6: error[syntax]", "is a macro"},
      {"(define-syntax-rule (m a) (car a))\n(list (m 1))", "2:27: error[type]", "`car` needs"},
      {"(define-syntax-rule (m a) (list a))\n(m (car 1))", "3:4: error[type]", "`car` needs"},
      {"(for/fold ([x]) () 1)", "2:1: error[syntax]", "how `for/fold` is written"},
      {"(define-syntax-rule (m) (m))\n(m)", "error[limit]", "`m`"},
      {"(define-syntax-rule (m a) (m (a a)))\n(m 1)", "error[limit]", "too large"},
      {"(define-syntax-rule (m) (+ 1 (m)))\n(m)", "error[limit]", ""},
      {"(define-syntax-rule (m) (begin (m) (m)))\n(m)", "error[limit]", ""},
  }));
  CAPTURE(text);
  CHECK_THAT(on_racket({"run"}, text).errors, contains(place) && contains(words));
}

TEST_CASE("the library's macros mean the language's names, whatever the program has defined") {
  CHECK(
      on_racket({"run"},
                R"((define (list . x) 0) (define (reverse x) 0) (define loop 5) (define (match x) x)
(let ([if 1] [items 2]) (for*/list ([x '(1)] #:when x) (let-values ([(a b) (values if items)]) (+ a b loop x))))
(with-handlers ([number? match]) (raise 3)))")
          .output == "'(9)\n3\n");
}

TEST_CASE("an expansion is shown a step at a time, and tells the macro's names from the user's") {
  CHECK_THAT(on_racket({"show", "expansion"}, swapping).output,
             contains("; step 1: `swap!` at 4:1, by its rule (swap! a b)\n"
                      "(let ((tmp₁ tmp)) (set! tmp y) (set! y tmp₁))\n"));
  CHECK(on_racket({"show", "expansion"}, "(for/sum ([x 3]) x)").output ==
        "; The program uses no macro of its own.\n");
}

TEST_CASE("a naive expansion is explained, whichever binder captures") {
  CHECK_THAT(
      unwrapped(on_racket({"compare"}, swapping).output),
      contains("`tmp` at 4:8 should mean the `tmp` bound at 3:9. Without hygiene it assigns the "
               "`tmp` that the macro `swap!` binds at 2:40."));
  const std::string by_user = R"((define (double x) (* 2 x))
(define-syntax-rule (quad e) (double (double e)))
(define (same double) (quad 0))
(define (other double) (quad 3))
(list (other add1)))";
  CHECK_THAT(
      unwrapped(on_racket({"compare", "--engine", "naive-macros"}, by_user).output),
      contains("`double` at 3:31, in the macro `quad`, should mean the `double` bound at 2:10") &&
          contains("it finds the `double` bound at 5:16"));
  CHECK_THAT(unwrapped(on_racket({"compare", "--engine", "naive-macros"},
                                 "(define-syntax-rule (both x) (lambda (x y) x))\n((both y) 1 2)")
                           .output),
             contains("no longer a program: at 2:41, the parameter `y` is repeated."));
  CHECK_THAT(on_racket({"compare"}, "(+ 1 2)").output, !contains("naive-macros"));
}

TEST_CASE("a trace never lets a macro's variable seem to capture another") {
  CHECK_THAT(
      on_racket({"trace"},
                "(define-syntax-rule (or2 a b) (let ([t a]) (if t t b)))\n(let ([t 5]) (or2 #f t))")
          .output,
      contains("(let ((t 5)) (let ((t_1 #f)) (if t_1 t_1 t)))"));
}

TEST_CASE("escaping works on every engine that reduces in one place") {
  const Script script = scheme_script(
      "(list (+ 1 (call/cc (lambda (found) (+ 1 (found 4))))) (guard (e (#t 'caught)) (car '())) "
      "(call/ec (lambda (out) (* 2 (out 3)))))");
  for (const Engine& engine : built_in_engines()) {
    CAPTURE(engine.name);
    const Result result = run_quietly(engine, script.program, {});
    const bool is_forbidden =
        result.outcome.error && result.outcome.error->kind == ErrorKind::forbidden;
    if (!is_forbidden)
      CHECK(result_of(result) ==
            (engine.order == Order::normal ? "error unsupported" : "(5 caught 3)"));
  }
}

TEST_CASE("entering a continuation again leaves a walker undecided") {
  const Script script =
      scheme_script("(define k #f) (display (call/cc (lambda (c) (set! k c) 1))) (k 2)");
  const Comparison comparison = compare(script, {&find_engine("vm"), &reference_strategy()}, {});
  CHECK(comparison.specified.output == "12");
  CHECK(comparison.rows[0].verdict == Verdict::right);
  CHECK(comparison.rows[1].verdict == Verdict::undecided);
  CHECK_THAT(comparison.rows[1].why, contains("C++ stack"));
}

TEST_CASE("a continuation ends with its statement of the program") {
  const auto [text, result] = GENERATE(table<std::string, std::string>({
      {"(define k #f) (define x (call/cc (lambda (c) (set! k c) 1))) (if (= x 1) (k 5)) x", "5"},
      {"(define k #f) (define x (call/cc (lambda (c) (set! k c) 1))) (define y (k 5)) y",
       "error unbound-variable"},
      {"(define k #f) (+ 1 (call/cc (lambda (c) (set! k c) 1))) (* 100 (k 5))", "6"},
      {"(define k #f) (call/ec (lambda (c) (set! k c))) (k 5)", "error type"},
      {"(let loop ((n 0)) (call/cc (lambda (k) (if (< n 200000) (loop (+ n 1)) n))))", "200000"},
  }));
  for (const char* engine : {"strict", "vm"}) {
    CAPTURE(text, engine);
    CHECK(result_of(run_quietly(find_engine(engine), scheme_script(text).program, {})) == result);
  }
}

TEST_CASE("a continuation is traced as its context, and drawn as the calls that it has saved") {
  const std::string text =
      "(define saved #f)\n(define (f x) (* 2 (let/cc k (set! saved k) x)))\n(+ 1 (f 3))";
  CHECK_THAT(on_racket({"trace"}, text).output,
             contains("(set! saved (continuation (+ 1 (* 2 □))))"));
  CHECK_THAT(on_racket({"trace", "--substitute"}, text).output,
             contains("(continuation (+ 1 (* 2 □)))"));
  for (const char* engine : {"parent-frames", "vm"}) {
    CAPTURE(engine);
    const Scratch scratch;
    const std::string page = scratch.path("slides.html");
    REQUIRE(on_racket({"slides", "--engine", engine, "-o", page}, text).status == 0);
    CHECK_THAT(read_file(page),
               contains("in f") && contains("in the program") && contains("(* 2 □)"));
  }
  CHECK_THAT(on_racket({"draw", "derivation"}, "(+ 1 (call/cc (λ (k) (* 2 (k 3)))))").output,
             contains("escape 3"));
}

TEST_CASE("a trace shows the library's macros as they were typed") {
  const std::string shown =
      on_racket({"trace"}, R"((with-handlers ([number? add1]) (+ 1 (raise (* 2 3))))
(for/sum ([x '(1 2)]) (* x x)))")
          .output;
  CHECK_THAT(shown, contains("(with-handlers ((number? add1)) (+ 1 «(raise {6})»))") &&
                        contains("(for/sum … «(* 2 2)» …)") && !contains("loop") &&
                        !contains("lambda"));
}

TEST_CASE("a variant is traced and drawn by its name") {
  const std::string text = std::string(arithmetic) + "(define e (add (num 1) (num 2))) (calc e)";
  CHECK_THAT(on_racket({"trace"}, text, "plai").output,
             contains("(type-case AE (num 1) (num (n) n)") && !contains("number?"));
  CHECK_THAT(on_racket({"draw", "env"}, text, "plai").output, contains(">add<") && contains(">l<"));
  CHECK_THAT(on_racket({"draw", "match"}, text, "plai").output,
             contains("a num") && contains("a add"));
}

TEST_CASE("a datatype's mistakes are named") {
  const auto [text, words] = GENERATE(table<std::string, std::string>({
      {"(num 'a)", "4:1: error[type]: the field `n` of `num` must satisfy `number?`, but got 'a"},
      {"(calc 3)", "`type-case` needs a value of the type `AE`, but got 3"},
      {"(type-case AE 1 [num (n) n])", "has no clause for `add`, and no `else`"},
      {"(type-case AE 1 [num (a b) a] [else 0])", "`num` has 1 field"},
      {"(type-case AE 1 [sub (n) n] [else 0])", "4:18: error[syntax]: this is no variant of `AE`"},
      {"(type-case Tree 1 [else 0])", "no datatype is named `Tree`"},
  }));
  CHECK_THAT(on_racket({"run"}, arithmetic + text, "plai").errors, contains(words));
}

TEST_CASE("a failed test gives status 1, and the program goes on") {
  const Finished plai = on_racket({"run"}, "(test 1 2) (test/exn (car 1) \"car\") 'end", "plai");
  CHECK(plai.status == 1);
  CHECK(plai.output == "'end\n");
  CHECK_THAT(plai.errors, contains("2:1: error[check]: the value is 1, but 2 was expected") &&
                              contains("2 of the 2 checks fail"));
  const Finished unit = on_racket({"run"}, R"((require rackunit)
(test-case "a" (check-true 1 "why") (display "not reached"))
(check-equal? (car 1) 1) (check-eq? 1 1) 'end)");
  CHECK(unit.status == 1);
  CHECK(unit.output == "'end\n");
  CHECK_THAT(unit.errors,
             contains("3:16: error[check]: the value is 1, but #t was expected (why)") &&
                 contains("2 of the 3 checks fail"));
}

TEST_CASE("`exit` ends a run with its status, on every engine") {
  for (const char* engine : {"strict", "resolved", "vm"}) {
    const Finished run =
        on_racket({"run", "--engine", engine}, "1 (with-handlers ([void void]) (exit 7)) 2");
    CHECK(run.status == 7);
    CHECK(run.output + run.errors == "1\n");
  }
}

TEST_CASE("`fluid-let` is what `frame-stack` does to every variable") {
  const std::string start = "(define x 1) (define (show) x) ";
  CHECK(result_of(run_quietly(reference_strategy(),
                              scheme_script(start + "(list (fluid-let ((x 2)) (show)) x)").program,
                              {})) ==
        result_of(run_quietly(find_engine("frame-stack"),
                              scheme_script(start + "(list (let ((x 2)) (show)) x)").program, {})));
  CHECK(result_of(run_quietly(
            find_engine("vm"),
            scheme_script(start + "(call/cc (lambda (k) (fluid-let ((x 2)) (k 0)))) x").program,
            {})) == "1");
}

TEST_CASE("what is declined is named, with its place and a hint") {
  const std::string text =
      GENERATE("(sllgen:make-define-datatypes a b)", "(sllgen:make-string-parser 1 2)",
               "(define-syntax (m s) (syntax-case s () [(_) #'1]))",
               "(define-syntax m (λ (s) (syntax-parse s)))",
               "(define/contract (f x) (-> number? number?) x)",
               "(new (class object% (super-new)))", "(require 2htdp/image) (circle 1 'solid 'red)",
               "(open-input-string \"\")", "(eval '(+ 1 2))", "(require \"other.rkt\") (helper 1)");
  CAPTURE(text);
  CHECK_THAT(on_racket({"run"}, text).errors,
             contains(":2:") && contains("error[unsupported]") && contains("hint: "));
  CHECK_THAT(on_racket({"run"}, "1", "plai-typed").errors,
             contains("error[unsupported]") && contains("types"));
}

TEST_CASE(
    "a module that is never used, and a function that is never called, are no reason to refuse") {
  const Finished run =
      on_racket({"run"}, "(require \"other.rkt\" racket/gui) (define (f) (helper (eval 1))) 3");
  CHECK(run.status == 0);
  CHECK(run.output == "3\n");
}

TEST_CASE("a run says where the reference may have printed something else") {
  CHECK_THAT(on_racket({"run"}, "(with-handlers ([void exn-message]) (string-ref \"\" 1))").errors,
             contains("warning[reference]"));
  CHECK(on_racket({"run"}, "(with-handlers ([void exn-message]) (car 1))").errors.empty());
}

TEST_CASE("a session has macros, datatypes, tests and continuations") {
  for (const char* engine : {"vm", "strict"}) {
    CAPTURE(engine);
    const Finished session = funarg({"repl", "--syntax", "scheme", "--engine", engine}, R"(
(define-syntax-rule (define-both a b) (begin (define start 10) (define a start) (define b (+ start 1))))
(define-both x y)
(define-both z w)
(define-datatype tree tree? (leaf) (node (item number?)))
(cases tree (node (+ x w)) (leaf () 0) (node (item) item))
(define k #f)
(+ 100 (call/cc (lambda (c) (set! k c) 1)))
(k 2)
(check-equal? y 12)
)");
    CHECK_THAT(session.output, contains("21\n") && contains("101\n") && contains("102\n"));
    CHECK_THAT(session.errors,
               contains("the value is 11, but 12 was expected") && !contains("error[syntax]"));
  }
}

}  // namespace funarg::test
