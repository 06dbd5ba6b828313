// The infix reader.
#include <fmt/format.h>

#include "syntax/printing/printer.hpp"
#include "tests/helpers.hpp"
#include "toolkit/load/load.hpp"

namespace funarg::test {
namespace {

std::string as_lisp(const std::string& text, const Limits& limits = {}) {
  const Source source = make_source("test.infix", text);
  try {
    return print_program(*load_program(source, limits).body);
  } catch (const Error& error) {
    return fmt::format("{} {} {}; {}", spelling(error.kind), source.where(*error.span),
                       error.message, error.hint);
  }
}

std::string infix_output(const std::string& text) {
  return funarg({"run", "--syntax", "infix", "-e", text}).output;
}

}  // namespace

TEST_CASE("the ending of a name chooses the notation, in capitals too") {
  CHECK(make_source("A.INFIX", "1").notation() == Notation::infix);
  CHECK(make_source("infix", "1").notation() == Notation::lisp);
}

TEST_CASE("operators have the usual precedence, and group from the left") {
  CHECK(as_lisp("2 + 3 * 4") == "(+ 2 (* 3 4))");
  CHECK(as_lisp("(2 + 3) * 4 % 5") == "(remainder (* (+ 2 3) 4) 5)");
  CHECK(as_lisp("8 - 4 - 2") == "(- (- 8 4) 2)");
  CHECK(as_lisp("a or b and !c == d < -e") == "(or a (and b (= (not c) (< d (- e)))))");
  CHECK(as_lisp("a-1 != -2.5e1") == "(not (= (- a 1) -25.0))");
  CHECK(as_lisp("-f(1)(2, \"x\")") == "(- ((f 1) 2 \"x\"))");
}

TEST_CASE("both notations draw the same tree") {
  CHECK(funarg({"draw", "ast", "--syntax", "infix", "-e", "2 + 3 * 4"}).output ==
        funarg({"draw", "ast", "-e", "(+ 2 (* 3 4))"}).output);
}

TEST_CASE("statements become the core forms") {
  CHECK(as_lisp("var x; x = 1; x") == "(def x nil) (set! x 1) x");
  CHECK(as_lisp("while (a) { var b = 1; break; }") == "(while a (def b 1) (break)) nil");
  CHECK(as_lisp("for (var i = 0; i < 3; i = i + 1) print i;") ==
        "(block (def i 0) (while (< i 3) (print i) (set! i (+ i 1)))) nil");
  CHECK(as_lisp("if (a) if (b) f(); else g();") == "(if a (if b (f) (g))) nil");
}

TEST_CASE("a function gives what it returns, or else nil") {
  CHECK(as_lisp("fun (a) { return a + 1; }") == "(fun (a) (+ a 1))");
  CHECK(as_lisp("fun (a) { a + 1; }") == "(fun (a) (block (+ a 1) nil))");
  CHECK(as_lisp("fun (a) { if (a) return 1; return 2; }") == "(fun (a) (if a 1 2))");
  CHECK(as_lisp("fun (a) { if (a) return 1; else f(); }") == "(fun (a) (if a 1 (block (f) nil)))");
  CHECK(as_lisp("fun (a) { if (a) return 1; f(); return 2; }") ==
        "(fun (a) (block (if a (return 1)) (f) 2))");
  CHECK(infix_output(
            "fun f() { for (;;) { return 3; } } fun g() { { var x = 1; } } print f(), g();") ==
        "3 nil\n");
}

TEST_CASE("a program gives nil unless it ends in an expression, such as an assignment") {
  CHECK(infix_output("var a; var b; a = b = 4;") == "4\n");
  CHECK(infix_output("var a = 1;") == "nil\n");
  CHECK(infix_output("if (true) 1;") == "nil\n");
  CHECK(infix_output("{ 1; }") == "nil\n");
}

TEST_CASE("no name of the program gets in the way of an operator or a form") {
  const std::string text =
      "var remainder = 7; var not = 1; var block = 2; var let = 3;"
      "list(remainder % 4, !not, block + let, not != 1)";
  CHECK(infix_output(text) == "(3 false 5 false)\n");
  CHECK(evaluate(funarg({"show", "core", "--syntax", "infix", "-e", text}).output) ==
        "(3 false 5 false)");
  CHECK(infix_output("var v = make_vector(2); vector_set(v, 1, null?(nil)); v") == "#(0 true)\n");
}

TEST_CASE("a mistake in infix has its place and its cause") {
  CHECK(as_lisp("var x = 1\nprint x;") == "syntax 1:10 a `;` is missing here, before `print`; ");
  CHECK(as_lisp("f(1,\n2;") ==
        "syntax 2:2 expected `)` to close the `(` opened at 1:2, but found `;`; ");
  CHECK(as_lisp("1 +") == "syntax 1:4 expected an expression, but found the end of the text; ");
  CHECK(as_lisp("a && b") == "syntax 1:3 `&&` means nothing in the infix notation; write `and`");
  CHECK_THAT(as_lisp("1 + a = 2;"), contains("1:7 only a name can be assigned"));
  CHECK_THAT(as_lisp("fun f(a, a) {}"), contains("1:10 the parameter `a` is repeated"));
  CHECK_THAT(as_lisp("return 1;"), contains("outside any function"));
  CHECK_THAT(as_lisp("if (a) var x = 1;"), contains("put it in { }"));
  CHECK_THAT(as_lisp("var if = 1;"), contains("expected a name"));
  CHECK_THAT(as_lisp("2x"), contains("a number runs into a name"));
}

TEST_CASE("deep infix nesting is a limit, whichever way it leans") {
  CHECK(as_lisp("1" + repeat(" + 1", 9000)).starts_with("(+ (+"));
  Limits limits;
  limits.max_nesting = 1000;
  for (const std::string& text :
       {repeat("(", 2000) + "1", "1" + repeat(" + 1", 2000), repeat("!", 2000) + "1",
        repeat("{", 2000), "f" + repeat("()", 2000),
        "((1" + repeat("+1", 600) + ")" + repeat("+1", 600) + ")"}) {
    CHECK(as_lisp(text, limits).starts_with("limit"));
  }
}

TEST_CASE("a Lox file is infix, and one without statements gives nil") {
  const Scratch scratch;
  CHECK(funarg({"run", scratch.write("a.lox", "print 1 + 2;")}).output == "3\n");
  CHECK(infix_output("// Nothing yet.\n") == "nil\n");
  CHECK(infix_output("") == "nil\n");
}

TEST_CASE("a function differs from any other kind of value") {
  CHECK(infix_output("var f = fun () {}; print f != nil, 1 == f, list(f) == list(2);") ==
        "true false false\n");
  CHECK(evaluate("(member 2 (list car 2))") == "(2)");
  CHECK(evaluate("(= (list car) (list car))") == "error type");
}

TEST_CASE("a statement of another language is refused before the run") {
  CHECK_THAT(as_lisp("print 1; while (true) { if (1) continue; }"),
             contains("unsupported 1:32 `continue`"));
  CHECK_THAT(as_lisp("class A {}"), contains("unsupported 1:1 `class`"));
  CHECK(infix_output("var continue = 4; continue;") == "4\n");
}

TEST_CASE("a .lox file has Lox's rule of scope, on each correct engine") {
  const auto [text, printed] = GENERATE(table<std::string, std::string>({
      {"var a = 100; fun f() { print a; } var a = 20; f();", "20\n"},
      {"fun f() { return 1; } fun g() { return f(); } fun f() { return 2; } print g();", "2\n"},
      {"var a = 1; var a = a + 1; print a; var a; print a;", "2\nnil\n"},
      {"fun f(a) { { var a = 2; return a; } } print f(1);", "2\n"},
      {"fun f() { a = 5; } var a = 1; f(); print a;", "5\n"},
      {"var a = 1; { fun f() { print a; } f(); var a = 2; f(); }", "1\n1\n"},
      {"fun g() { return 1; } { fun f() { return g(); } fun g() { return 2; } print f(); }", "1\n"},
      {"{ fun f(n) { if (n < 1) return 0; return n + f(n - 1); } print f(3); }", "6\n"},
  }));
  const Scratch scratch;
  const std::string file = scratch.write("a.lox", text);
  for (const std::string engine : {"strict", "resolved", "vm"}) {
    INFO(text << " on " << engine);
    CHECK(funarg({"run", file, "--engine", engine}).output == printed);
  }
}

TEST_CASE("only the ending .lox gives Lox's rule") {
  const std::string text = "var a = 100; fun f() { print a; } var a = 20; f();";
  const Scratch scratch;
  CHECK(funarg({"run", scratch.write("a.infix", text)}).output == "100\n");
  CHECK(funarg({"run", scratch.write("a.lox", text), "--syntax", "infix"}).output == "100\n");
  CHECK_THAT(funarg({"repl"}, ":load " + scratch.path("a.lox") + "\n").output, contains("20\n"));
}

TEST_CASE("what Lox forbids is an error in a .lox file") {
  const Scratch scratch;
  const auto error_of = [&](const std::string& text) {
    return answer({"run", scratch.write("a.lox", text)})["error"]["message"].get<std::string>();
  };
  CHECK_THAT(error_of("{ var a = 1; var a = 2; }"), contains("`a` is declared twice"));
  CHECK_THAT(error_of("fun f(a) { var a = 2; }"), contains("`a` is declared twice"));
  CHECK_THAT(error_of("var a = 1; { var a = a; }"), contains("used in its own declaration"));
  CHECK_THAT(error_of("{ fun f() { print x; } var x = 1; f(); }"), contains("`x` is not defined"));
}

}  // namespace funarg::test
