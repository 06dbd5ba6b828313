// The generated programs of a grading. Making them takes longer than running them, and they are the
// same for each student, so a class has them made once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "toolkit/generate/topics.hpp"

namespace funarg {

// Those of one topic, or without one those that mix them all.
class ProgramSupply {
 public:
  ProgramSupply(const Topic* topic, std::uint64_t seed) : topic_(topic), seed_(seed) {}

  void make_ahead(std::size_t count);

  // Goes through them from the first. The supply stays as it is.
  class Reader {
   public:
    explicit Reader(const ProgramSupply& supply) : supply_(supply), round_(supply.round_) {}
    // It lasts until the next call.
    const Script& next();

   private:
    const ProgramSupply& supply_;
    std::size_t taken_ = 0;
    std::size_t round_;
    std::optional<Script> latest_;
  };

 private:
  Script generate(std::size_t& round) const;

  const Topic* topic_;
  std::uint64_t seed_;
  std::vector<Script> made_;
  std::size_t round_ = 0;  // After the last of those.
};

// One for each of the topics, and then the one that mixes them.
std::vector<ProgramSupply> supplies_for(std::uint64_t seed);

}  // namespace funarg
