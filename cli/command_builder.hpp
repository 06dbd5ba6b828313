// Declares a command's options to CLI11, each kind of option in one way for all commands.
#pragma once

#include <string>
#include <vector>

#include <CLI/CLI.hpp>
#include <range/v3/algorithm/count.hpp>

#include "cli/options.hpp"
#include "support/overloaded.hpp"
#include "support/usage_error.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/requests/options.hpp"

namespace funarg {

inline CLI::Option* limit_to(CLI::Option* option, const std::string& what,
                             const std::vector<std::string>& choices) {
  const auto check = [=](const std::string& word) -> std::string {
    if (ranges::count(choices, word) == 0) throw unknown_choice(what, word, choices);
    return "";
  };
  return option->check(CLI::Validator(check, ""))->type_name(CLI::detail::join(choices, "|"));
}

// CLI11 would read 010 as octal and let -1 wrap around.
inline CLI::Validator whole_number() {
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

// A limit that a `Number` cannot hold, as in WebAssembly, is as good as the largest that it can.
template <class Number>
CLI::Validator cut_to_fit() {
  const auto cut = [](std::string& word) -> std::string {
    word = std::to_string(
        std::min<std::uint64_t>(std::stoull(word), std::numeric_limits<Number>::max()));
    return "";
  };
  return {cut, ""};
}

// Declares one command and its options.
class CommandBuilder {
 public:
  CommandBuilder(CLI::App& app, Options& options, const char* examples)
      : app_(app), options_(options) {
    app_.footer(std::string("Examples:\n") + examples);
    flag("--json", options.json, "Answer with one JSON object, on failure too");
  }

  CommandBuilder& flag(const char* name, bool& place, const char* help) {
    app_.add_flag(name, place, help);
    return *this;
  }

  template <class Number>
  CommandBuilder& number(const char* name, Number& place, const char* help) {
    using Held = typename decltype(std::optional(place))::value_type;  // Of an optional one too.
    app_.add_option(name, place, help)
        ->type_name("N")
        ->transform(cut_to_fit<Held>())
        ->transform(whole_number());
    return *this;
  }

  CommandBuilder& list(const char* name, std::vector<std::string>& place, const char* kind,
                       const char* help) {
    app_.add_option(name, place, help)->type_name(kind)->delimiter(',')->allow_extra_args(false);
    return *this;
  }

  CommandBuilder& choice(const std::string& name, std::string& place, const std::string& what,
                         const std::vector<std::string>& choices, const char* help) {
    limit_to(app_.add_option(name, place, help), what, choices)->required(name[0] != '-');
    return *this;
  }

  CommandBuilder& program(const char* help = "The program; - for standard input") {
    app_.add_option("FILE", options_.files, help)->type_name("");
    text("-e", options_.text, "TEXT", "The program itself, in place of FILE");
    return reading();
  }

  CommandBuilder& reading() {
    const auto choose = [&notation = options_.notation](const std::string& name) {
      notation = notation_named(name);
    };
    app_.add_option_function<std::string>(
            "--syntax", choose,
            "The notation (default: by the file's ending or its #lang, else lisp)")
        ->type_name(CLI::detail::join(notation_names(), "|"));
    // Spans are 32-bit offsets into text that may have grown threefold in decoding.
    constexpr std::size_t largest_file = std::size_t{512} << 20U;
    size("--max-file-size", options_.limits.max_file_size, "Largest file (default 16MiB)")
        ->check(CLI::Range(std::size_t{0}, largest_file).description(""));
    return number("--max-nesting", options_.limits.max_nesting, "Deepest brackets (default 10000)");
  }

  // One of the request's, by its field. The command may describe it in its own words.
  CommandBuilder& option(std::string_view field, const char* help = nullptr,
                         const char* flags = nullptr, const char* value = nullptr) {
    const RequestOption& known = request_option(field);
    help = help ? help : known.help;
    flags = flags ? flags : known.flags;
    value = value ? value : known.value;
    std::visit(
        Overloaded{[&](bool* place) { flag(flags, *place, help); },
                   [&](std::optional<std::size_t>* place) { number(flags, *place, help); },
                   [&](std::string* place) { text(flags, *place, value, help); },
                   [&](std::vector<std::string>* place) { list(flags, *place, value, help); }},
        known.place_in(options_));
    return *this;
  }

  CommandBuilder& options(std::initializer_list<std::string_view> fields) {
    for (const std::string_view field : fields) option(field);
    return *this;
  }

  CommandBuilder& limits(const char* steps_help = nullptr) {
    size("--max-memory", options_.limits.max_memory, "Most memory, such as 64MiB (default 1GiB)");
    return option("max_steps", steps_help).option("max_depth");
  }

  CommandBuilder& order() {
    const auto choose = [&engines = options_.engines](const std::string& order) {
      engines = {order};
    };
    app_.add_option_function<std::string>("--order,--engine", choose,
                                          "The order of evaluation (default strict)")
        ->type_name("strict|lazy|need|normal");
    return *this;
  }

  template <class Text>
  CommandBuilder& text(const char* name, Text& place, const char* kind, const char* help) {
    app_.add_option_function<std::string>(
            name, [&place](const std::string& given) { place = given; }, help)
        ->type_name(kind);
    return *this;
  }

  CommandBuilder& words(const char* name, int fewest, int most, const char* help) {
    app_.add_option(name, options_.files, help)->type_name("")->expected(fewest, most)->required();
    return *this;
  }

  CommandBuilder& optional_words(const char* name, const char* help) {
    app_.add_option(name, options_.files, help)->type_name("");
    return *this;
  }

  CommandBuilder& output(const char* help) {
    return text("-o,--output", options_.output, "OUT", help);
  }

 private:
  CLI::Option* size(const char* name, std::size_t& place, const char* help) {
    return app_.add_option(name, place, help)
        ->type_name("SIZE")
        ->transform(cut_to_fit<std::size_t>())  // The later one is applied first.
        ->transform(CLI::AsSizeValue(false).description(""));
  }

  CLI::App& app_;
  Options& options_;
};

}  // namespace funarg
