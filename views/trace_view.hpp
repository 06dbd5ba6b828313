// A trace as text, written a line at a time so that what has been traced is never lost.
#pragma once

#include <cstddef>
#include <string>

#include "runtime/trace.hpp"
#include "views/terminal.hpp"

namespace funarg {

class TraceView {
 public:
  TraceView(const Terminal& terminal, bool elides) : terminal_(terminal), elides_(elides) {}

  [[nodiscard]] std::string legend() const;
  // The store is shown where it differs from the last one shown.
  std::string next(const TraceLine& line);

 private:
  Terminal terminal_;
  bool elides_;
  std::size_t number_ = 0;
  std::string shown_store_;
};

}  // namespace funarg
