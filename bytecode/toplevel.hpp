// Runs a program that grows, as a session's does: each statement once, by itself.
//
// The variables of the program's own block outlast each run, so they are not on the stack. A new
// `def` can change what a name means in an earlier function, which may have mentioned it ahead. So
// the old statements are compiled again too, and their functions get the new code in place.
#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "bytecode/upvalue.hpp"
#include "runtime/outcome.hpp"
#include "syntax/program.hpp"

namespace funarg {

class Toplevel {
 public:
  Toplevel() = default;
  Toplevel(const Toplevel&) = delete;
  Toplevel& operator=(const Toplevel&) = delete;
  ~Toplevel();

  // Statements and variables are known by where they start in the text, which only ever grows.
  void update(const Program& program);
  [[nodiscard]] bool has_run(const Node& statement) const;
  Outcome run(const Node& statement, const Limits& limits, const Output& output);
  [[nodiscard]] const Value& value_of(const Binder& variable) const;

 private:
  // A macro can make several at one place. Statements are then counted, and variables have names.
  using Key = std::pair<std::uint32_t, std::size_t>;
  struct Statement {
    Chunk chunk;
    bool has_run = false;
  };

  Value variable(const Binder& binder);

  // One that failed stays, since it may have stored a function somewhere first.
  std::map<Key, Statement> statements_;
  std::map<Key, Value> variables_;
  std::map<const Node*, Key> keys_;  // Of the statements of the last update.
  bool takes_control_ = false;       // Only the stack machine has continuations and handlers.
};

}  // namespace funarg
