// A derivation as a proof tree, with the premises above a line and the conclusion under it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "runtime/records/derivation.hpp"
#include "syntax/source.hpp"
#include "views/frames/diagram.hpp"

namespace funarg {

// For a tree that is of a chosen strategy.
struct ProofHeading {
  std::string title{};
  bool stands_beside_another = false;
  std::optional<std::size_t> first_difference{};  // From that other, among the judgements.
};

// Judgements are compared in the order in which their values are found.
std::optional<std::size_t> first_difference(const Derivation& one, const Derivation& other);

class ProofTree {
 public:
  // If it `elides`, it follows the largest premises up, and then opens others while the whole fits
  // a page. With the `source`, it quotes that, and leaves out what was made up as it does the
  // library.
  ProofTree(Derivation derivation, bool elides, bool hides_library, const Source* source = nullptr,
            const ProofHeading& heading = {});

  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string dot() const;
  [[nodiscard]] std::string latex() const;
  [[nodiscard]] bool fits_in_tex() const;
  [[nodiscard]] std::string text_beside(const ProofTree& right) const;
  [[nodiscard]] std::string dot_beside(const ProofTree& right) const;
  [[nodiscard]] std::string latex_beside(const ProofTree& right) const;

 private:
  enum class Opening : std::uint8_t { closed, largest_premise, all_premises };
  // A judgement that is shown. Without a rule it stands for some that are not.
  struct Shown {
    std::string words;
    std::string rule{};
    std::vector<Shown> premises{};
    std::size_t width = 0;  // In characters, with all above it.
    bool is_marked = false;
  };
  // Counted in characters from the left, and in levels from the bottom.
  struct Placed {
    const Shown* shown;
    std::size_t level;
    std::size_t left;
    std::size_t width;  // Of its line.
  };

  [[nodiscard]] std::vector<std::size_t> premises_of(std::size_t index) const;
  // The one that leads to the mark, or else the largest.
  [[nodiscard]] std::size_t largest_of(const std::vector<std::size_t>& premises) const;
  [[nodiscard]] bool leads_to_mark(std::size_t index) const;
  [[nodiscard]] std::size_t shown_judgement_around(std::size_t index) const;
  void choose_what_to_open(std::size_t root, std::size_t widest);
  [[nodiscard]] std::string text_of(const Node& term, std::size_t room) const;
  Shown show(std::size_t index);
  std::string name_of(std::size_t environment);
  std::string words_for(const Derivation::Result& result);
  std::string name_of_store(std::size_t store);
  std::string environment_text(std::size_t index);
  std::string store_text(std::size_t index);
  void explain_names();
  [[nodiscard]] diagram::Diagram picture() const;
  [[nodiscard]] std::string latex_table() const;
  static Placed place(const Shown& shown, std::size_t level, std::size_t left,
                      std::vector<Placed>& all);

  Derivation derivation_;
  bool elides_;
  bool hides_library_;
  const Source* source_;  // Null unless only what was typed is to be shown.
  std::vector<std::size_t> sizes_;
  std::vector<Opening> openings_;
  std::vector<std::size_t> named_;  // The environments, in the order of their numbers.
  std::vector<std::size_t> named_stores_;
  std::string title_;
  std::optional<std::size_t> marked_;
  Shown root_;
  std::vector<std::string> legend_;
};

}  // namespace funarg
