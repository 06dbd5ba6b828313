// A derivation as a proof tree, with the premises above a line and the conclusion under it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "runtime/records/derivation.hpp"

namespace funarg {

class ProofTree {
 public:
  // If it `elides`, it follows the largest premises up, and then opens others while the whole fits
  // a page.
  ProofTree(Derivation derivation, bool elides, bool hides_library);

  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string dot() const;
  [[nodiscard]] std::string latex() const;
  [[nodiscard]] bool fits_in_tex() const;

 private:
  enum class Opening : std::uint8_t { closed, largest_premise, all_premises };
  // A judgement that is shown. Without a rule it stands for some that are not.
  struct Shown {
    std::string words;
    std::string rule{};
    std::vector<Shown> premises{};
    std::size_t width = 0;  // In characters, with all above it.
  };
  // Counted in characters from the left, and in levels from the bottom.
  struct Placed {
    const Shown* shown;
    std::size_t level;
    std::size_t left;
    std::size_t width;  // Of its line.
  };

  [[nodiscard]] std::vector<std::size_t> premises_of(std::size_t index) const;
  [[nodiscard]] std::size_t largest_of(const std::vector<std::size_t>& premises) const;
  void choose_what_to_open(std::size_t root);
  Shown show(std::size_t index);
  std::string name_of(std::size_t environment);
  std::string words_for(const Derivation::Result& result);
  void explain_environments();
  static Placed place(const Shown& shown, std::size_t level, std::size_t left,
                      std::vector<Placed>& all);

  Derivation derivation_;
  bool elides_;
  bool hides_library_;
  std::vector<std::size_t> sizes_;
  std::vector<Opening> openings_;
  std::vector<std::size_t> named_;  // The environments, in the order of their numbers.
  Shown root_;
  std::vector<std::string> legend_;
};

}  // namespace funarg
