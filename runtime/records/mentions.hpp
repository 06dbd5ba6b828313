// What a picture calls the values and the calls of a run, as far as that is known before it has
// given its boxes their labels.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>

#include "runtime/records/call_stack.hpp"
#include "runtime/records/identities.hpp"
#include "runtime/records/walk.hpp"

namespace funarg {

bool can_have_box(const Value& value);
// It is a promise that has its value.
bool is_forced(const Value& value);
// A promise that is not yet forced is drawn as the function that it holds.
const Value& as_pictured(const Value& value);
// "…" if there is a function in it, which could only be written as no user has.
std::string text_without_functions(const Value& value, std::size_t characters);

class Mentions {
 public:
  Mentions(const Program& program, const Source* source, Identities& identities, bool draws_pairs)
      : program_(program), source_(source), identities_(identities), draws_pairs_(draws_pairs) {}

  // It has an identity unless it is always written as text. It points at nothing yet.
  Snapshot::Slot of(const Value& value, std::size_t characters);
  // A call with no arguments yet.
  Snapshot::Call callee_of(const CallStack::Activation& call);
  // The expression of a promise's function.
  [[nodiscard]] std::string delayed_by(const Function& function) const;

  // A frame may outlive its call, and its parameters may be assigned.
  void remember(const CallStack::Activation& call);
  [[nodiscard]] std::optional<Snapshot::Call> call_that_made(FrameNumber frame) const;

 private:
  [[nodiscard]] std::string name_of(Name name) const;
  [[nodiscard]] Name defined_name_in(const Node& call) const;

  const Program& program_;
  const Source* source_;
  Identities& identities_;
  bool draws_pairs_;
  std::unordered_map<FrameNumber, Snapshot::Call> calls_;
};

}  // namespace funarg
