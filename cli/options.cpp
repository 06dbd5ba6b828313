// The only file that knows CLI11, which is slow to compile.
#include "cli/options.hpp"

#include <algorithm>

#include <CLI/CLI.hpp>

#include "cli/console.hpp"
#include "support/usage_error.hpp"
#include "toolkit/draw.hpp"
#include "toolkit/passes.hpp"

namespace funarg {
namespace {

CLI::Validator one_of(const std::string& what, const std::vector<std::string>& choices) {
  const auto check = [=](const std::string& word) -> std::string {
    if (std::ranges::count(choices, word) == 0) throw unknown_choice(what, word, choices);
    return "";
  };
  return {check, CLI::detail::join(choices, "|")};
}

// CLI11 would read 010 as octal and let -1 wrap around.
CLI::Validator whole_number() {
  const auto check = [](std::string& word) -> std::string {
    constexpr std::size_t most_digits = 18;
    if (word.empty() || word.size() > most_digits ||
        word.find_first_not_of("0123456789") != std::string::npos) {
      return "`" + word + "` is not a whole number of at most 18 digits";
    }
    word = std::to_string(std::stoull(word));
    return "";
  };
  return {check, ""};
}

// Declares one command and its options.
class Command {
 public:
  Command(CLI::App& app, Options& options, const char* name, const char* job, const char* examples)
      : app_(*app.add_subcommand(name, job)), options_(options) {
    app_.footer(std::string("Examples:\n") + examples);
    flag("--json", options.json, "Answer with one JSON object, on failure too");
  }

  Command& flag(const char* name, bool& place, const char* help) {
    app_.add_flag(name, place, help);
    return *this;
  }

  template <class Number>
  Command& number(const char* name, Number& place, const char* help) {
    app_.add_option(name, place, help)->type_name("N")->transform(whole_number());
    return *this;
  }

  Command& choice(const std::string& name, std::string& place, const std::string& what,
                  const std::vector<std::string>& choices, const char* help) {
    app_.add_option(name, place, help)
        ->type_name("")
        ->check(one_of(what, choices))
        ->required(name[0] != '-');
    return *this;
  }

  Command& program(const char* help = "The program; - for standard input") {
    app_.add_option("FILE", options_.files, help)->type_name("");
    text("-e", options_.text, "TEXT", "The program itself, in place of FILE");
    return reading();
  }

  Command& reading() {
    const auto choose = [&notation = options_.notation](const std::string& name) {
      notation = name == "infix" ? Notation::infix : name == "ari" ? Notation::ari : Notation::lisp;
    };
    app_.add_option_function<std::string>("--syntax", choose,
                                          "The notation (default: by the file's ending, else lisp)")
        ->type_name("")
        ->check(one_of("syntax", {"lisp", "infix", "ari"}));
    // Spans are 32-bit offsets into text that may have grown threefold in decoding.
    constexpr std::size_t largest_file = std::size_t{512} << 20U;
    size("--max-file-size", options_.limits.max_file_size, "Largest file (default 16MiB)")
        ->check(CLI::Range(std::size_t{0}, largest_file).description(""));
    return number("--max-nesting", options_.limits.max_nesting, "Deepest brackets (default 10000)");
  }

  Command& limits(const char* steps_help) {
    size("--max-memory", options_.limits.max_memory, "Most memory, such as 64MiB (default 1GiB)");
    number("--max-steps", options_.limits.max_steps, steps_help);
    return number("--max-depth", options_.limits.max_depth,
                  "Most calls in progress (default 150000 on most engines)");
  }

  Command& engines(const char* help, const char* names = "--engine,--strategy") {
    app_.add_option(names, options_.engines, help)
        ->type_name("E")
        ->delimiter(',')
        ->allow_extra_args(false);
    return *this;
  }

  Command& order() {
    const auto choose = [&engines = options_.engines](const std::string& order) {
      engines = {order};
    };
    app_.add_option_function<std::string>("--order,--engine", choose,
                                          "The order of evaluation (default strict)")
        ->type_name("")
        ->check(one_of("order", {"strict", "lazy", "normal"}));
    return *this;
  }

  template <class Text>
  Command& text(const char* name, Text& place, const char* kind, const char* help) {
    app_.add_option_function<std::string>(
            name, [&place](const std::string& given) { place = given; }, help)
        ->type_name(kind);
    return *this;
  }

  Command& words(const char* name, int fewest, int most, const char* help) {
    app_.add_option(name, options_.files, help)->type_name("")->expected(fewest, most)->required();
    return *this;
  }

  Command& optional_words(const char* name, const char* help) {
    app_.add_option(name, options_.files, help)->type_name("");
    return *this;
  }

  Command& output(const char* help) { return text("-o,--output", options_.output, "OUT", help); }
  Command& width() {
    return number("--width", options_.width, "Columns to fill (default: the terminal's, or 100)");
  }
  Command& full() { return flag("--full", options_.full, "Elide nothing, however large"); }

 private:
  CLI::Option* size(const char* name, std::size_t& place, const char* help) {
    return app_.add_option(name, place, help)
        ->type_name("SIZE")
        ->transform(CLI::AsSizeValue(false).description(""));
  }

  CLI::App& app_;
  Options& options_;
};

void declare_commands(CLI::App& app, Options& options) {
  constexpr const char* few_steps = "Most steps (default 1000)";
  constexpr const char* stats = "Count steps, lookups, frames and the values kept alive";
  constexpr const char* interactive = "Step forward and back with the keyboard";
  constexpr const char* unreachable = "Also show frames that nothing leads to any more";
  Command(app, options, "run", "Run a program: its output, then its value",
          "  funarg run -e '(+ 1 2)'\n"
          "  funarg run counter.lisp --engine flat --stats")
      .program()
      .engines("The engine (default: the fastest correct one)")
      .flag("--stats", options.stats, stats)
      .limits("Most steps (default: no limit)");
  Command(app, options, "trace", "Show every rewriting step, with its rule and its redex",
          "  funarg trace -e '(def k 4) (* k k)'\n"
          "  funarg trace twice.lisp --order lazy --format latex")
      .program()
      .order()
      .choice("--format", options.format, "format", {"text", "latex", "markdown"}, "What to write")
      .flag("-i,--interactive", options.interactive, interactive)
      .width()
      .full()
      .limits(few_steps);
  Command(app, options, "rewrite", "Rewrite a term by your own rules, in the ARI format",
          "  funarg rewrite peano.ari '(Add (S Z) (S Z))'\n"
          "  funarg rewrite ski.ari '(@ (@ K a) b)' --order outermost --quiet")
      .program("The rules, and then the term; - for standard input")
      .choice("--order", options.order, "order", {"innermost", "outermost"},
              "Which leftmost redex comes first (default innermost)")
      .flag("-q,--quiet", options.quiet, "Keep no steps, and print only the normal form")
      .choice("--format", options.format, "format", {"text", "latex", "markdown"}, "What to write")
      .flag("-i,--interactive", options.interactive, interactive)
      .width()
      .full()
      .limits("Most steps (default 1000; no limit with --quiet)");
  Command(app, options, "walk", "Show every step of a strategy or of the VM, with its frames",
          "  funarg walk upward-funarg.lisp --engine uplink\n"
          "  funarg walk upward-funarg.lisp --step 12")
      .program()
      .engines("A strategy, or vm (default parent-frames)")
      .flag("--frames", options.frames, "Show the frames after each step")
      .number("--step", options.step, "Show only this step, and the frames after it")
      .flag("-i,--interactive", options.interactive, interactive)
      .flag("--unreachable", options.unreachable, unreachable)
      .full()
      .limits(few_steps);
  Command(app, options, "compare", "Run programs on many engines, and say which are wrong and why",
          "  funarg compare downward-funarg.lisp\n"
          "  funarg compare *.lisp --engine flat,captures --format markdown")
      .program()
      .engines("The engines, with commas between (default: all)")
      .choice("--format", options.format, "format", {"text", "markdown"}, "What to write")
      .flag("--stats", options.stats, stats)
      .width()
      .limits("Most steps for each engine (default 3000000)");
  Command(app, options, "draw",
          "Draw the tree, the frames, engines side by side, all orders, or a match",
          "  funarg draw ast -e '(+ 2 (* 3 4))' -o tree.svg\n"
          "  funarg draw env upward-funarg.lisp --engine uplink -o frames.png\n"
          "  funarg draw compare downward-funarg.lisp --engine frame-stack,uplink -o both.pdf\n"
          "  funarg draw graph -e '((fun (n) (* n n)) (+ 1 2))' -o orders.svg\n"
          "  funarg draw graph peano.ari '(Add (Add Z Z) Z)' -o orders.svg")
      .choice("DIAGRAM", options.diagram, "diagram", diagram_names(), "What to draw")
      .program()
      .output("A .dot, .svg, .png or .pdf file (default: DOT on standard output)")
      .engines("env: a strategy or vm; compare: two or more; ast: an order",
               "--engine,--strategy,--order")
      .number("--step", options.step, "env, ast: the moment after this step")
      .flag("--all", options.all, "env: a numbered file for every step")
      .flag("--bindings", options.bindings, "ast: an arrow from each use to its binder")
      .flag("--unreachable", options.unreachable, unreachable)
      .full()
      .limits(few_steps);
  Command(app, options, "slides", "Write one offline page that steps through a program",
          "  funarg slides upward-funarg.lisp -o upward.html")
      .program()
      .output("The HTML file")
      .engines("The engines, with commas between (default: all)")
      .flag("--unreachable", options.unreachable, unreachable)
      .full()
      .limits(few_steps);
  Command(app, options, "new", "Write a strategy's header to improve",
          "  funarg new mine\n"
          "  funarg new mine --from frame-stack")
      .words("NAME", 1, 1, "Makes NAME.hpp, unless that exists")
      .text("--from", options.from, "E", "The strategy to copy (default flat)");
  Command(app, options, "grade",
          "Test strategies topic by topic; each runs as native code with your rights",
          "  funarg grade mine.hpp\n"
          "  funarg grade class/*.hpp --against uplink --junit report.xml")
      .words("HEADER", 1, -1, "One gives a full report, and several a class table")
      .text("--against", options.against, "E", "The strategy to match (default: the specification)")
      .number("--seed", options.seed, "Chooses the generated programs (default 1)")
      .number("--programs", options.programs, "How many to generate for each topic (default 100)")
      .choice("--format", options.format, "format", {"text", "markdown", "junit"}, "What to write")
      .text("--junit", options.junit, "OUT", "Also write JUnit XML to this file")
      .width();
  Command(app, options, "distinguish", "Find a small program on which two engines differ",
          "  funarg distinguish uplink parent-frames\n"
          "  funarg distinguish ./mine.hpp strict")
      .words("ENGINE", 2, 2, "Two engines")
      .number("--seed", options.seed, "Chooses the generated programs (default 1)")
      .number("--programs", options.programs, "How many to try (default 10000; 2000 for a header)")
      .width();
  Command(app, options, "quiz",
          "Ask what programs give, with the faulty strategies' results as wrong choices",
          "  funarg quiz --topic functions-returned\n"
          "  funarg quiz --count 20 --seed 7 --format gift -o quiz.gift")
      .number("--count", options.count, "How many questions (default 5)")
      .number("--seed", options.seed, "Chooses the questions (default: at random)")
      .text("--topic", options.topic, "T", "One of the topics of `grade`, such as late-definitions")
      .choice("--format", options.format, "format", {"markdown", "gift"}, "Export, and do not ask")
      .output("Export to this file")
      .flag("-i,--interactive", options.interactive, "Ask even where the answers come from a pipe")
      .width();
  Command(app, options, "check", "Report errors and warnings, without running",
          "  funarg check homework.lisp\n"
          "  funarg check peano.ari")
      .program("The program, or rules whose critical pairs to list")
      .flag("--full", options.full, "List all the critical pairs, however many")
      .limits("Most steps to join each critical pair (default 1000)");
  Command(app, options, "show", "Show the program after a pass",
          "  funarg show core homework.lisp\n"
          "  funarg show bytecode -e '(def add (fun (a) (fun (b) (+ a b)))) ((add 1) 2)'")
      .choice("PASS", options.pass, "pass", pass_names(),
              "As read; without sugar; with addresses; constants folded; compiled")
      .program()
      .width()
      .full();
  Command(app, options, "repl", "Enter definitions and expressions one by one",
          "  funarg repl\n"
          "  funarg repl lists.lisp --engine uplink")
      .optional_words("FILE", "Files to load first")
      .reading()
      .engines("The engine to begin with (default: the fastest correct one)")
      .limits("Most steps for each statement (default: no limit)");
  Command(app, options, "lesson", "List the course, or show one lesson",
          "  funarg lesson\n"
          "  funarg lesson 6 | less\n"
          "  funarg lesson --examples my-examples")
      .number("N", options.lesson, "Which lesson")
      .flag("--solutions", options.solutions, "Show its solutions instead")
      .text("--examples", options.output, "FOLDER", "Write the lessons' programs to this folder")
      .width();
  Command(app, options, "kernel", "Set up the Jupyter kernel", "  funarg kernel install")
      .choice("ACTION", options.pass, "action", {"install"}, "What to do")
      .text("--prefix", options.output, "FOLDER",
            "Install under FOLDER/share/jupyter (default: for this user)")
      .text("--python", options.python, "PROGRAM",
            "A Python that has ipykernel (default: the first found)");
  Command(app, options, "serve", "Answer JSON requests, one on each line of standard input",
          R"(  echo '{"command": "run", "program": "1"}' | funarg serve)");
  Command(app, options, "engines", "List the engines", "  funarg engines");
}

// CLI11 would only say that the word was not expected.
void reject_unknown_command(CLI::App& app, const std::vector<std::string>& arguments) {
  if (arguments.empty() || arguments[0].starts_with('-')) return;
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  if (std::ranges::count(names, arguments[0]) == 0)
    throw unknown_choice("command", arguments[0], names);
}

UsageError explain(const CLI::ParseError& error, const CLI::App& app) {
  if (app.get_subcommands().empty())
    return UsageError(error.what(), "`funarg --help` lists the commands");
  const CLI::App& command = *app.get_subcommands()[0];
  std::vector<std::string> names;
  for (const CLI::Option* option : command.get_options()) {
    for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
  }
  for (const std::string& word : command.remaining()) {
    if (word.starts_with('-'))
      return unknown_choice("option", word.substr(0, word.find('=')), names);
  }
  return UsageError(error.what(), "`funarg " + command.get_name() + " --help` lists the options");
}

}  // namespace

bool takes_value(const std::string& command, const std::string& option) {
  Options unused;
  CLI::App app;
  declare_commands(app, unused);
  const CLI::Option* known = app.get_subcommand(command)->get_option_no_throw(option);
  return known && known->get_items_expected_max() > 0;
}

std::optional<Options> parse_arguments(const std::vector<std::string>& arguments) {
  Options options;
  CLI::App app(
      "funarg shows how a program gets its meaning, under rewriting and under many\n"
      "strategies for keeping variables.\n",
      "funarg");
  app.set_version_flag("--version", "funarg " FUNARG_VERSION);
  app.require_subcommand(0, 1);
  app.footer(
      "Examples:\n"
      "  funarg compare lessons/examples/downward-funarg.lisp\n"
      "  funarg trace -e '((fun (n) (* n n)) (+ 1 2))' --order lazy\n"
      "  funarg run --help");
  declare_commands(app, options);
  reject_unknown_command(app, arguments);
  try {
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::CallForVersion& version) {
    write_out(std::string(version.what()) + "\n");
    return std::nullopt;
  } catch (const CLI::Success&) {
    write_out(app.help());
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw explain(error, app);
  }
  if (app.get_subcommands().empty()) {
    write_err(app.help());
    throw UsageError("a command is needed");
  }
  if ((options.json ? 1 : 0) + (options.interactive ? 1 : 0) + (options.format != "text" ? 1 : 0) >
      1) {
    throw UsageError("--json, --format and --interactive each choose the output, so give only one");
  }
  options.command = app.get_subcommands()[0]->get_name();
  return options;
}

}  // namespace funarg
