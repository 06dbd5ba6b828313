// A trace as text, written a line at a time so that what has been traced is never lost.
#pragma once

#include <cstddef>
#include <string>

#include "views/terminal.hpp"
#include "views/traces/marked_line.hpp"

namespace funarg {

class TraceView {
 public:
  TraceView(const Terminal& terminal, bool elides);

  [[nodiscard]] std::string legend() const;
  // The store is shown where it differs from the last one shown.
  std::string next(const TraceLine& line);

 private:
  Terminal terminal_;
  LineMarker marker_;
  std::size_t number_ = 0;
  Dialect dialect_;  // Of the latest line.
};

}  // namespace funarg
