// Finds by trying which notation an interpreter takes, and which forms in which spellings.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "examiner/notations/phrasebook.hpp"
#include "examiner/talk/conversation.hpp"

namespace funarg::examiner {

// The first program that an interpreter gets gives only this.
inline constexpr int greeted_number = 123;

struct Exchange {
  std::string sent;
  Reply reply;
};

struct Acquaintance {
  Phrasebook phrasebook;
  std::map<Form, Exchange> refused{};  // For each form that it lacks, the first trial.
  std::size_t forms_found = 0;
};

struct Discovery {
  std::optional<Acquaintance> acquaintance;
  std::vector<Exchange> unanswered;  // The first greeting of each notation, where there is none.
};

// This also sets the conversation's patience, by how long the interpreter takes.
Discovery discover(Conversation& conversation, const std::vector<Notation>& notations);

}  // namespace funarg::examiner
