// Asks an interpreter probes, and decides which of its answers count.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "examiner/discovery.hpp"
#include "examiner/probes/written.hpp"

namespace funarg::examiner {

// A probe as it is put to this interpreter, and what has come of that.
struct Evidence {
  enum class Status : std::uint8_t {
    right,
    wrong,
    uncontrolled,  // Its control has failed too.
    unsteady,      // The answer has changed between two runs.
  };

  const Topic* topic;
  const Phrasebook* manner;  // Its controls are said in the same one.
  Term original;
  Said said;
  Answer expected;

  Status status = Status::right;
  Answer got{};
  std::string got_in_words{};
  std::string failed_control{};
  bool is_presumed = false;  // It has been asked only once, since a mistake already seen gives it.
  bool is_confirmed = false;

  [[nodiscard]] bool is_wrong() const { return status == Status::wrong; }
  [[nodiscard]] bool counts() const { return is_wrong() || status == Status::right; }
};

// Nothing where it cannot be said, or the language does not settle its answer.
std::optional<Evidence> pose(const Topic& topic, const Probe& probe, const Phrasebook& phrasebook);

class Questioner {
 public:
  Questioner(Conversation& conversation, Rule rule);

  // A wrong answer counts if it comes again, and the control passes.
  void ask(std::vector<Evidence>& batch);
  // Before an accusation: asks again, more often and with wider limits.
  void confirm(Evidence& evidence);

 private:
  [[nodiscard]] bool is_wrong(const Evidence& evidence) const;
  [[nodiscard]] bool is_foreseen(const Evidence& evidence) const;
  void verify(Evidence& evidence);
  void learn_from(const Evidence& evidence);
  void discount(Evidence& evidence);

  Conversation& conversation_;
  Rule rule_;
  // For each slip that no answer contradicts: how many verified wrong ones it gives.
  std::map<Slip, std::size_t> support_;
  bool is_unsteady_ = false;
};

}  // namespace funarg::examiner
