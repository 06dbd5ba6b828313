// Runs code that may crash, loop or eat memory in a process of its own, and watches it from
// outside.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace funarg {

// What the isolated process is doing, in memory that its watcher can read.
struct Pulse {
  std::atomic<std::uint64_t> beats{0};        // Odd while the suspect code runs.
  std::atomic<const char*> suspect{nullptr};  // Names that code. It must be a string literal.
  std::atomic<std::size_t> steps{0};

  static inline Pulse* current = nullptr;  // Null in any other process.
};

// Marks the time that is spent in suspect code.
class Suspect {
 public:
  static constexpr const char* constructor = "its constructor";
  static constexpr const char* destructor = "its destructor";

  explicit Suspect(const char* name) {
    // While an exception unwinds, the blame stays with the code that threw it.
    if (Pulse::current && std::uncaught_exceptions() == 0)
      Pulse::current->suspect.store(name, std::memory_order_relaxed);
    beat();
  }
  Suspect(const Suspect&) = delete;
  Suspect& operator=(const Suspect&) = delete;
  ~Suspect() { beat(); }

 private:
  static void beat() {
    if (Pulse* pulse = Pulse::current)
      pulse->beats.store(pulse->beats.load(std::memory_order_relaxed) + 1,
                         std::memory_order_relaxed);
  }
};

struct Patience {
  double seconds;         // Of running or sleeping, in one stretch of suspect code.
  std::size_t bytes;      // Of further memory, for the whole process.
  bool is_heard = false;  // Pass on what it prints, to standard error.
};

struct Fault {
  std::string_view word;     // For a table: "crashes", "hangs", "loops" or "memory".
  std::string_view suspect;  // The code that is to blame, if that is known.
  std::string sentence;      // Such as "crashes in `lookup` (Segmentation fault)".
};

struct Isolated {
  std::optional<Fault> fault;
  std::size_t steps;  // As last noted in the pulse.
};

using Messenger = std::function<void(std::string_view)>;

// The `job` runs in a copy of this process, and each message that it sends comes to `receive`.
// This guards against mistakes, and is no sandbox.
Isolated run_isolated(const std::function<void(const Messenger& send)>& job,
                      const Messenger& receive, const Patience& patience);

}  // namespace funarg
