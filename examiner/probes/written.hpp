// The programs of `probes.lisp` and `trials.lisp`.
#pragma once

#include <string>
#include <vector>

#include "examiner/probes/term.hpp"

namespace funarg::examiner {

struct Probe {
  Term program;
  bool is_unbound = false;  // It ends in a name that is out of scope.
};

struct Topic {
  std::string name;
  std::string rule;  // And where to look if it is broken.
  std::vector<Probe> probes;
};

// The last has no written probes: it is that of the generated ones.
const std::vector<Topic>& topics();

struct Trial {
  std::vector<std::string> forms;
  std::vector<std::vector<Term>> witnesses;
};

const std::vector<Trial>& trials();

}  // namespace funarg::examiner
