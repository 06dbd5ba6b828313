#include "toolkit/outcome_message.hpp"

#include <type_traits>

namespace funarg {
namespace {

struct Packer {
  void operator()(const void* place, std::size_t size) {
    bytes.append(static_cast<const char*>(place), size);
  }
  std::string bytes;
};

struct Unpacker {
  void operator()(void* place, std::size_t size) {
    bytes.copy(static_cast<char*>(place), size);
    bytes = bytes.substr(size);
  }
  std::string_view bytes;
};

// The one description of the format, which both directions follow.
template <class Transfer, class Part>
void transfer(Transfer& move, Part& part) {
  if constexpr (std::is_trivially_copyable_v<Part>) {
    move(&part, sizeof part);
  } else if constexpr (std::is_same_v<Part, Backtrace::Stretch>) {
    transfer(move, part.calls);
    transfer(move, part.times);
  } else {
    std::size_t size = part.size();
    transfer(move, size);
    part.resize(size);
    for (auto& item : part) transfer(move, item);
  }
}

template <class Transfer>
void transfer_outcome(Transfer& move, Outcome& outcome) {
  const auto each = [&](auto&... parts) { (transfer(move, parts), ...); };
  bool failed = outcome.error.has_value();
  each(failed, outcome.value, outcome.steps, outcome.backtrace.inner,
       outcome.backtrace.calls_left_out, outcome.backtrace.outer);
  if (!failed) return;
  Error& error = outcome.error ? *outcome.error : outcome.error.emplace(ErrorKind::user, "");
  each(error.kind, error.message, error.span, error.hint);
}

}  // namespace

std::string pack(const Outcome& outcome) {
  Packer packer;
  Outcome copy = outcome;
  transfer_outcome(packer, copy);
  return packer.bytes;
}

Outcome unpack(std::string_view message) {
  Unpacker unpacker{message};
  Outcome outcome;
  transfer_outcome(unpacker, outcome);
  return outcome;
}

}  // namespace funarg
