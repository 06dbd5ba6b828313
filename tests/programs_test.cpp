// Runs each program that has its results written into it, on every engine.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "support/files.hpp"
#include "support/text.hpp"
#include "tests/helpers.hpp"

namespace funarg::test {
namespace {

// From the line "; KEY ENGINE: …", or else from "; KEY: …".
std::optional<std::string> annotation(const std::string& text, const std::string& key,
                                      const std::string& engine) {
  for (const std::string& start :
       {fmt::format("; {} {}: ", key, engine), fmt::format("; {}: ", key)}) {
    for (const std::string_view line : split_lines(text)) {
      if (line.starts_with(start)) return std::string(line.substr(start.size()));
    }
  }
  return std::nullopt;
}

void check_program(const std::filesystem::path& path) {
  const std::string text = read_file(path);
  for (const Engine* usual : usual_engines()) {
    const Engine& engine = *usual;
    CAPTURE(path, engine.name);
    const Result result = run(text, engine.name, {.max_steps = 1'000'000, .max_depth = 10'000});
    CHECK(result_of(result) == annotation(text, "expect", engine.name).value_or("an expectation"));
    const auto output =
        nlohmann::json::parse(annotation(text, "output", engine.name).value_or("\"\""));
    CHECK(std::string(result.output) == output.get<std::string>());
  }
}

}  // namespace

TEST_CASE("each program gives its expected result on each engine") {
  std::size_t count = 0;
  for (const char* folder : {"tests/programs", "lessons/examples"}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root / folder)) {
      if (entry.path().extension() != ".lisp") continue;
      check_program(entry.path());
      ++count;
    }
  }
  CHECK(count >= 50);
}

}  // namespace funarg::test
