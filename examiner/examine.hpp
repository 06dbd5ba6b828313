// `examine`: finds the mistakes of scope in an interpreter, by its answers alone.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "examiner/talk/delivery.hpp"

namespace funarg::examiner {

struct Assignment {
  Interpreter interpreter;
  std::optional<std::string> syntax{};  // Without it, every shipped notation is tried.
  std::size_t seconds = 8;              // From the start, after which no program is generated.
  std::size_t jobs = 1;
  std::uint64_t seed = 1;
};

struct Finding {
  std::string title;
  std::string program;
  std::string expected;
  std::string got;
  std::string says;
  std::size_t programs;  // How many show it.
  std::vector<std::string> topics;
  std::string draw{};  // A command, where an engine is like the interpreter.
};

struct Skipped {
  std::string what;
  std::string why;
  std::string program;  // The one that it has failed.
};

struct TopicCount {
  std::string name;
  std::size_t right = 0;
  std::size_t wrong = 0;
};

struct Examination {
  enum class Verdict : std::uint8_t { right, wrong, undecided };
  struct Engine {
    std::string name;
    std::string idea;
    int lesson;  // 0 if it has none.
  };
  struct Exchange {
    std::string sent;
    std::string came_back;
  };

  Verdict verdict = Verdict::undecided;
  std::string notation{};
  std::vector<Finding> findings{};
  std::vector<Engine> like{};
  std::vector<Skipped> skipped{};
  std::vector<TopicCount> topics{};
  // Of one that is undecided.
  std::string problem{};
  std::vector<Exchange> exchanges{};
};

// Is told the share that is done, and what is going on.
using ProgressListener = std::function<void(double, std::string_view)>;

// Throws a `UsageError` where the assignment makes no sense, and `Interrupted` on Ctrl-C.
Examination examine(const Assignment& assignment, const ProgressListener& show_progress);

}  // namespace funarg::examiner
