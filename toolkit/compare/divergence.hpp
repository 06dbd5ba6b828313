// Finds the moment at which two strategies part.
//
// Until then both runs do the same things in the same order, so their lookups, assignments and
// builtin calls can be lined up one to one, and the origins of their values mean the same. Nothing
// here knows any strategy.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "runtime/records/walk.hpp"
#include "support/deprecated.hpp"
#include "toolkit/engines/engine.hpp"

namespace funarg {

// One lookup, assignment or builtin call.
struct ObservableStep {
  const Node* node;
  std::uint64_t value;  // A fingerprint, or the kind of error.
  std::uint32_t origin;
  std::uint32_t step;
};

// What happened at that moment. The sentence, the picture and the JSON are all made from this.
struct Divergence {
  enum class Kind : std::uint8_t {
    other_binding,  // It met another binding than the one meant; either may be none.
    old_value,      // It met the binding meant, but `change`, an assignment, has not reached it.
    overwritten,    // It met the binding meant, but `change`, meant for another, has gone there.
    other_value,    // Of a lookup or a builtin. `change` and `copy` say why, where that is known.
    changed_slot,   // As that, but `change`, an assignment to a variable, has changed a vector.
    forbidden,      // The strategy refuses to go on, where the baseline does go on.
  };
  // What the step came to in one of the runs.
  struct Side {
    BinderId binder = no_binder;
    Span binder_span{};
    std::uint32_t origin = 0;
    std::string value{};
    std::optional<ErrorKind> error{};
    std::string value_inside{};  // At the place that `indices` lead to.
    std::string reason{};        // For the error, where the strategy has given one of its own.
    bool is_function = false;
  };
  // Where a strategy keeps a variable. One that keeps it twice can change one and read the other.
  struct Place {
    enum class Kind : std::uint8_t { unknown, original, captured, elsewhere };

    Kind kind = Kind::unknown;
    FrameNumber frame = 0;
    Name function{};  // That has captured it, or whose call it is.
    bool is_call = false;
  };
  // A step in which the strategy itself made a vector, which can only be a copy.
  struct Copy {
    Action action;
    Span span;
    bool took_the_change;  // Or else it is what this step met.
    bool is_for_parameter = false;
  };

  std::size_t index;              // Among the observable steps.
  std::size_t step;               // In the run that was compared with the baseline.
  std::uint32_t expected_origin;  // Of the binding that it should have met instead, or else zero.
  std::string why;

  Kind kind = Kind::other_value;
  Action action = Action::look_up;
  Span use{};
  bool is_ahead = false;  // Only a later `def` binds that name.
  std::string engine{};
  std::string faulty_baseline{};  // Its name, if the baseline is not the specified meaning.
  Side meant{};
  Side found{};
  // Where values that start alike differ: an index for each list or vector, the outermost first.
  std::vector<std::size_t> indices{};
  std::optional<Span> change{};  // A `set!` or a `vector-set!`.
  Place changed{};  // Also where this very step, an assignment, has made a new variable.
  Place read{};
  std::optional<Copy> copy{};
  std::string_view object = "vector";  // What kind of thing was changed or copied.
};

// The run that others are compared with. Most part early, so it is made only as long as is needed.
class Baseline {
 public:
  Baseline(const Engine& engine, const Script& script, const Limits& limits);

  // The first observable step with another value, or the first assignment to another binding, among
  // the first `most`. A lookup that meets the wrong binding with the right value in it changes
  // nothing, and is passed over.
  [[nodiscard]] std::optional<Divergence> first_divergence(const Engine& engine,
                                                           std::size_t most = any_number) const;

  [[nodiscard]] const std::vector<ObservableStep>& observable_steps() const;
  FUNARG_DEPRECATED const auto& sightings() const { return observable_steps(); }

 private:
  void extend_to(std::size_t count) const;

  const Engine& engine_;
  const Script& script_;
  Limits limits_;
  mutable std::vector<ObservableStep> steps_;
  mutable bool is_complete_ = false;
};

using Sighting FUNARG_DEPRECATED = ObservableStep;

}  // namespace funarg
