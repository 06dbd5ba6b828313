// The compiler and the machine. That they give the right results is tested with all the engines.
#include <fmt/format.h>

#include "bytecode/compiler.hpp"
#include "bytecode/disassembly.hpp"
#include "support/files.hpp"
#include "tests/helpers.hpp"
#include "toolkit/compare/machine_walk.hpp"
#include "toolkit/compare/walk.hpp"
#include "views/walk_view.hpp"

namespace funarg::test {
namespace {

std::string instructions(const Chunk& chunk) {
  std::string text;
  for (Address address = 0; address < chunk.code.size(); ++address) {
    const std::string operand = operand_text(chunk, address);
    text +=
        fmt::format("{}{}{}{}", address == 0 ? "" : "; ", opcode_of(chunk.code[address].op).name,
                    operand.empty() ? "" : " ", operand);
  }
  return text;
}

std::string code_of(const std::string& text) { return instructions(compile(parse(text))); }

std::string machine_walk(const std::string& text) {
  const Script script = script_of(text);
  std::string lines;
  walk(find_engine("vm"), script, {{.max_steps = 1000}},
       [&](const WalkLine& line, const auto& snapshot) {
         lines += walk_line_text(line, script.source, {}) + frames_text(snapshot(), {});
       });
  return lines;
}

std::string numbered(const std::string& pattern, std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += fmt::format(fmt::runtime(pattern), i);
  return text;
}

}  // namespace

TEST_CASE("an expression compiles to its operands and then its operator") {
  CHECK(code_of("(+ 2 (* 3 2))") ==
        "constant 0 (2); constant 1 (3); constant 0 (2); call_builtin 2 (*); call_builtin 2 (+); "
        "halt");
  CHECK(code_of("(if true 1 2)") ==
        "constant 0 (true); jump_if_false → 4; constant 1 (1); jump → 5; constant 2 (2); halt");
}

TEST_CASE("a block in the middle of an expression has its slots above the waiting operands") {
  CHECK(code_of("(+ 1 (block (def x 2) x))") ==
        "constant 0 (1); constant 1 (2); get_local 1 (x); leave 1; call_builtin 2 (+); halt");
}

TEST_CASE("only a captured variable is closed, and only a recursive one is reserved") {
  CHECK(code_of("(def x 1) (fun () x)") ==
        "constant 0 (1); closure 0 (function); close 0; leave 1; halt");
  const Chunk program = compile(parse("(def f (fun (n) (f n))) 0"));
  CHECK(instructions(program) ==
        "reserve (f); closure 0 (function f); set_local 0 (f); constant 0 (0); close 0; leave 1; "
        "halt");
  CHECK(instructions(program.functions.at(0)) ==
        "get_upvalue 0 (f); get_local 1 (n); tail_call 1; return");
}

TEST_CASE("a hidden builtin is called like any variable") {
  CHECK_THAT(code_of("(def + -) (+ 1 2)"),
             contains("get_local 0 (+)") && !contains("call_builtin"));
}

TEST_CASE("an upvalue is closed however its variable leaves the stack") {
  const auto [way, body] = GENERATE(table<std::string, std::string>({
      {"close", "(block (def x 7) (set! g (fun () x)))"},
      {"close", "(while true (def x 7) (set! g (fun () x)) (break))"},
      {"close", "(match 7 (x when (block (set! g (fun () x)) false) 0) (_ 0))"},
      {"return", "((fun (x) (+ 1 (block (set! g (fun () x)) (return 0)))) 7)"},
      {"tail_call", "((fun (x) (block (set! g (fun () x)) ((fun (a b) 0) 8 9))) 7)"},
  }));
  const std::string program = "(def g 0) " + body + " (list 1 2 3 4 5 (g))";
  CAPTURE(program);
  CHECK(evaluate(program, "vm") == "(1 2 3 4 5 7)");
  CHECK_THAT(machine_walk(program),
             Catch::Matchers::Matches("[^]* " + way + " [^\n]*closes x = 7[^]*"));
}

TEST_CASE("open upvalues follow the stack when it grows") {
  CHECK(evaluate("(def n 0) (def f (fun (k) (if (= k 0) 0 (block (def g (fun () (set! n (+ n k))))"
                 " (f (- k 1)) (g))))) (f 5000) n",
                 "vm") == "12502500");
}

TEST_CASE("there is no ceiling on locals, constants, captures, arguments or code") {
  constexpr std::size_t count = 70'000;
  const std::string sum = std::to_string(count * (count - 1) / 2);
  const std::string definitions = numbered("(def x{0} {0}) ", count);
  const std::string names = numbered(" x{}", count);
  CHECK(evaluate(definitions + "(if false 0 (((fun () (fun () (+" + names + "))))))", "vm") == sum);
  CHECK(
      evaluate("(if true ((fun (" + names + ") (+" + names + "))" + numbered(" {}", count) + ") 0)",
               "vm") == sum);
}

TEST_CASE("the machine's errors have the walker's message, place and backtrace") {
  const std::string program = GENERATE(
      "(def f (fun (n) (if (= n 0) (/ 1 n) (+ 1 (f (- n 1)))))) (def g (fun () (f 20))) (list (g))",
      "(map (fun (x) (car x)) '(1))", "(map 1 '(1))",
      "(def f (fun (a) a)) (def g (fun () (f))) (g)", "(def f (fun () (set! y 1))) (f) (def y 0) y",
      "(set! + 1)", "(for (x 1) x)", "(match 1 (x when false 0))",
      "(def f (fun () (+ 1 (f)))) (f)");
  const auto error_under = [&](const char* engine) {
    return answer({"run", "-e", program, "--engine", engine, "--max-depth", "50"}).at("error");
  };
  CHECK(error_under("vm") == error_under("resolved"));
}

TEST_CASE("walk shows each instruction with the stack, the frames and the upvalues") {
  const std::string text = machine_walk("(def adder (fun (n) (fun (m) (+ n m)))) ((adder 1) 2)");
  CHECK_THAT(text,
             contains("captures n (open)") && contains("[<fun adder> | <fun adder> 1 <fun>]"));
  CHECK_THAT(text,
             contains("F2 call of adder: {0: (callee) = <fun adder>, 1: n = 1, 2: <fun> ⇒ U1}"));
  CHECK_THAT(text, contains("U1 upvalue n: open, at slot 1 of F2") &&
                       contains("U1 upvalue n: closed, holding 1"));
  CHECK_THAT(machine_walk("(def x 1) (def f (fun () x)) (car x)"),
             contains("error type; closes x = 1"));

  const auto step =
      answer({"walk", example("upward-funarg"), "--engine", "vm", "--step", "5"})["steps"][0];
  CHECK(step["action"] == "closure");
  CHECK(step["upvalues"] == R"([{"name": "n", "open": true, "frame": "F2", "slot": 1}])"_json);
}

TEST_CASE("the machine is drawn alone, beside a strategy, and in slides") {
  const std::string file = example("upward-funarg");
  CHECK_THAT(funarg({"draw", "env", file, "--engine", "vm"}).output,
             contains("closed ") && contains("get_upvalue"));
  CHECK_THAT(funarg({"draw", "compare", file, "--engine", "uplink,vm"}).output,
             contains("dangling link") && contains("step 15: get_upvalue"));
  const Scratch folder;
  REQUIRE(funarg({"slides", file, "--engine", "vm", "-o", folder.path("vm.html")}).status == 0);
  CHECK_THAT(read_file(folder.path("vm.html")),
             contains(R"("engine":"vm")") && contains("code of function"));
}

TEST_CASE("show bytecode puts each source line above its code") {
  CHECK(funarg({"show", "bytecode", "-e", "(def x 1)\n(- x)"}).output ==
        "== the program ==\n"
        "constants: 0 1, 1 <fun ->\n"
        "slots: 0 x\n"
        "   1 | (def x 1)\n"
        "           0  constant      0 (1)\n"
        "   2 | (- x)\n"
        "           1  get_local     0 (x)\n"
        "           2  call_builtin  1 (-)\n"
        "           3  leave         1\n"
        "           4  halt\n");
}

}  // namespace funarg::test
