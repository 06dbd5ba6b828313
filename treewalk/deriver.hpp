// Makes the derivation of an observed run. It goes through the program as the walker did, and takes
// each value from the steps that were noted, so it has no semantics of its own to get wrong.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "runtime/records/derivation.hpp"
#include "treewalk/observation.hpp"

namespace funarg {

class Deriver {
 public:
  explicit Deriver(const Program& program) : program_(program) {}

  void note(const Event& event);
  // For a strategy whose functions may carry no frame. A call of one extends its caller's
  // environment, which is dynamic scope.
  void note(const Observation& run, const Event& event);
  Derivation derivation() &&;

 private:
  // A value with its text at the time, since a vector may change.
  struct Seen {
    Value value{};
    std::string text{};
  };
  struct Step {
    Action action;
    Seen seen;
    std::string error;
    // By their ids. A landing is a step of its own, which has the value.
    std::uint64_t captured = 0;
    std::uint64_t landing = 0;
  };
  using Judgement = Derivation::Judgement;
  enum class Leaving : std::uint8_t { no, loop, function, run };

  Seen derive(const Term& term, std::size_t environment, Judgement& conclusion);
  Seen premise(const Term& term, Judgement& conclusion) {
    return derive(term, conclusion.environment, conclusion);
  }

  Seen derive(const Literal& e, Judgement& j);
  Seen derive(const Builtin& e, Judgement& j);
  Seen derive(const Use& e, Judgement& j);
  Seen derive(const Fun& e, Judgement& j);
  Seen derive(const Def& e, Judgement& j);
  Seen derive(const Block& e, Judgement& j);
  // Extends the `environment`, and gives the number of statements that it has dealt with.
  std::size_t derive_bindings(const Block& e, std::size_t& environment, Judgement& j);
  Seen derive(const Call& e, Judgement& j);
  Seen derive_call(const Step& step, Judgement& j);
  Seen derive(const If& e, Judgement& j);
  Seen derive(const Logic& e, Judgement& j);
  Seen derive(const Set& e, Judgement& j);
  Seen derive(const While& e, Judgement& j);
  Seen derive(const For& e, Judgement& j);
  Seen derive(const Jump& e, Judgement& j);
  Seen derive(const Match& e, Judgement& j);

  Seen seen(const Value& value);
  const std::string& name_of(const Function& function);
  std::string text_of(const Value& value, std::size_t room);
  [[nodiscard]] const Derivation::Environment::Binding* find(Name name,
                                                             std::size_t environment) const;
  void store(std::size_t location, const Seen& value);
  // Null once the run is being left, and where it fails or has been stopped at this point.
  const Step* take_step();
  Seen take_value();
  Seen land(Leaving where, Seen otherwise);
  [[nodiscard]] Derivation::Result result_for(const Seen& value) const;
  Derivation::Environment::Binding binding_for(const Variable& variable, const Seen& value);
  // With the next steps' definitions of these.
  std::size_t extended(std::size_t environment, std::span<const Variable> variables);

  const Program& program_;
  std::vector<Step> steps_;
  std::size_t next_ = 0;
  Derivation derivation_{{{}}, {}};
  std::map<const Object*, std::size_t> made_in_;
  std::set<const Object*> carrying_nothing_;
  std::map<const Function*, std::string> names_;
  std::map<std::string, std::size_t> namesakes_;
  std::map<std::uint32_t, std::size_t> location_of_;  // By the binding's origin.
  std::vector<std::string> contents_{""};             // By the location.
  Leaving leaving_ = Leaving::no;
  Seen carried_;
};

}  // namespace funarg
