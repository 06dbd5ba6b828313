#include "toolkit/course/program_supply.hpp"

namespace funarg {

Script ProgramSupply::generate(std::size_t& round) const {
  while (true) {
    Script script = program_for(topic_ ? topic_->features : all_topics, seed_, round++);
    if (!topic_ || topic_->covers(Traits(script.program))) return script;
  }
}

void ProgramSupply::make_ahead(std::size_t count) {
  while (made_.size() < count) made_.push_back(generate(round_));
}

const Script& ProgramSupply::Reader::next() {
  if (taken_ < supply_.made_.size()) return supply_.made_[taken_++];
  return latest_.emplace(supply_.generate(round_));
}

std::vector<ProgramSupply> supplies_for(std::uint64_t seed) {
  std::vector<ProgramSupply> supplies;
  for (const Topic& topic : topics()) supplies.emplace_back(&topic, seed);
  supplies.emplace_back(nullptr, seed);
  return supplies;
}

}  // namespace funarg
