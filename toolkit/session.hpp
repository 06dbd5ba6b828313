// A program that is entered piece by piece, at the prompt or in a notebook. It means what the
// statements that have succeeded would mean as one file.
//
// The machine runs each statement once. Any other engine can only run a whole program, so for each
// entry it runs again, in silence, all since it was chosen and what that depends on.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "bytecode/toplevel.hpp"
#include "toolkit/engine.hpp"
#include "views/diagnostic.hpp"

namespace funarg {

class Session {
 public:
  struct Reply {
    Outcome outcome{};  // An entry that ends in a definition has neither a value nor an error.
    std::vector<Diagnostic> warnings{};
  };
  struct Definition {
    std::string name;
    std::string value;
  };

  Session(std::string name, Notation notation, const Limits& limits);

  // Both of these may throw `Interrupted`. What has run until then is kept.
  Reply enter(const Source& entry, const Output& output, bool is_file = false);
  // Warns of the statements that the machine cannot catch up on, which are dropped.
  std::vector<Diagnostic> switch_to(const Engine& engine);
  void set_limits(const Limits& limits) { limits_ = limits; }

  // A program of the `entry` and what it depends on, which leaves no mark on the session. An empty
  // entry stands for the last expression. Throws an `Error` if it is ill-formed.
  Script script_for(const Source& entry);

  std::vector<Definition> definitions();
  // The names that start with `prefix`, predefined ones too.
  [[nodiscard]] std::vector<std::string> completions(std::string_view prefix) const;
  // False if more text could finish it.
  [[nodiscard]] bool is_complete(const Source& entry) const;

  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] const Engine& engine() const { return *engine_; }

 private:
  std::vector<Datum> read(const Source& entry, bool is_file);
  [[nodiscard]] Program program_of(std::vector<Datum> statements) const;
  [[nodiscard]] std::vector<Datum> needed_for(const std::vector<Datum>& entry,
                                              std::size_t first_wanted) const;
  [[nodiscard]] Script script_of(const std::vector<Datum>& statements) const;
  [[nodiscard]] bool is_on_machine() const { return engine_ == &fastest_correct_engine(); }

  void compile_for_machine(const Program& program);
  std::vector<Diagnostic> catch_up();
  Outcome run_on_machine(const Program& program, std::vector<Datum>& entry, const Output& output);
  Outcome replay(const std::vector<Datum>& entry, const Output& output) const;

  Source source_;
  Limits limits_;
  const Engine* engine_ = &fastest_correct_engine();
  std::vector<Datum> statements_;
  std::size_t before_engine_ = 0;  // How many statements there were when the engine was chosen.
  std::optional<Datum> last_expression_;
  bool has_read_infix_ = false;
  Toplevel machine_;
};

}  // namespace funarg
