// The observer behind `walk`, the diagrams, the statistics and the explanations. It learns all it
// knows from the walker and from `Frame`, so it works for a strategy that it has never seen.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "runtime/records/walk.hpp"
#include "strategies/environment.hpp"
#include "syntax/program.hpp"
#include "treewalk/closure.hpp"

namespace funarg {

// One step, as it has just happened. It is only valid while the listener runs.
struct Event {
  Action action;
  const Node* node;
  Variable variable{};  // That was defined, looked up or assigned.
  Value value{};        // That was bound, found, made or given back.
  const Value* callee = nullptr;
  std::span<const Value> arguments{};
  const Error* error = nullptr;
  FrameId frame = no_frame;  // That was entered, left or written to.
  std::size_t number = 0;
  std::size_t depth = 0;
  // As they were, where a builtin has changed one of them. It needs a run that keeps its history.
  std::span<const std::string> arguments_before{};
  bool is_handled = false;  // The error goes to a handler.
  Value captured{};         // A continuation that has been made for this call.
  // Since the last step the run has escaped to this continuation, with this value.
  Value landing{};
  Value landed_value{};
};

// How many characters of an argument a step shows.
inline constexpr std::size_t room_for_an_argument = 20;

class Observation final : private FrameObserver {
 public:
  using Listener = std::function<void(const Observation&, const Event&)>;
  enum class Keeps : std::uint8_t {
    nothing,     // So that a run of any length takes no more memory for being observed.
    history,     // Where each binding and each frame came from.
    all_frames,  // That, and the frames themselves once they are unreachable.
  };

  // One run of a binder. The `origin` of a value is the number of its binding, from 1 up.
  struct Binding {
    BinderId binder;
    std::optional<Span> last_assignment;
    const Object* object;  // What it was last given. It may be gone: only compare the address.
  };
  // The step that made a frame. There is no node if the strategy had it from the start.
  struct Birth {
    Action action;
    const Node* node;
    Name function;
    FrameId outer = no_frame;  // That of the scope around it.
    bool is_in_library = false;
    bool is_body = false;        // It is for the block that is a function's whole body.
    const Node* code = nullptr;  // Of the function that is called.
  };

  Observation(Listener listener, Keeps keeps);
  Observation(const Observation&) = delete;
  Observation& operator=(const Observation&) = delete;
  ~Observation() override { Frame::observer = nullptr; }

  // For the listener.

  // Null for a value that has no origin.
  [[nodiscard]] const Binding* binding(std::uint32_t origin) const;
  [[nodiscard]] const std::vector<FrameId>& searched() const { return searched_; }
  // The frame that this step has searched or written last. Null if there is none, or if the
  // observation keeps nothing.
  [[nodiscard]] const Frame* last_touched() const { return touched_.get(); }
  [[nodiscard]] std::size_t frames_made() const { return frames_made_; }
  [[nodiscard]] FrameNumber number_of(FrameId id) const {
    return static_cast<FrameNumber>(id - first_id_ + 1);
  }
  [[nodiscard]] const Birth& birth_of(FrameId id) const { return births_.at(number_of(id) - 1); }
  [[nodiscard]] const std::vector<FrameRef>& all_frames() const { return kept_; }
  [[nodiscard]] Frames named_frames() const;
  // The frame that a function carries. The pointer is null if it carries only an id.
  struct Captured {
    FrameId id = no_frame;
    const Frame* frame = nullptr;
  };
  [[nodiscard]] Captured captured_by(const Value& function) const { return captured_by_(function); }

  // Runs just before the program's own block ends.
  std::function<void()> before_end;

  // For the walker: see `Unobserved`.

  template <Environment E>
  void attach(E& environment) {
    births_.resize(keeps_ == Keeps::nothing ? 0 : frames_made_);
    newest_ = no_frame;
    look_up_ = [&](const Variable& x) { return environment.lookup(x); };
    if constexpr (ShowsFrames<E>) show_ = [&](Frames& out) { environment.show(out); };
    captured_by_ = [&](const Value& function) -> Captured {
      [[maybe_unused]] const auto& capture = function.as<Closure<typename E::Capture>>()->capture;
      if constexpr (std::same_as<typename E::Capture, FrameRef>) {
        return {capture ? capture->id() : no_frame, capture.get()};
      } else if constexpr (requires { environment.frame_held_by(capture); }) {
        return {environment.frame_of(capture), environment.frame_held_by(capture)};
      } else if constexpr (ShowsCaptures<E>) {
        return {environment.frame_of(capture)};
      }
      return {};
    };
  }
  void label_definition(const Variable& x, Value& labelled);
  void label_assignment(const Variable& x, Value& labelled);
  void exiting();
  void prepared(const Node& node);
  void entered(const Node& scope);
  void exited(const Node& scope);
  void defined(const Node& node, const Variable& x);
  void looked_up(const Node& use, const Value& found);
  void assigned(const Node& set);
  void made(const Node& fun, const Value& function);
  void called(const Node& call, const Value& callee, std::span<const Value> arguments);
  void returned(const Node& call, const Value& result);
  void applying(const Value& builtin, std::span<const Value> arguments);
  void applied(const Node& call, const Value& builtin, std::span<const Value> arguments,
               const Value& result);
  void failed(const Node& node, const Error& error);
  void captured(const Value& continuation) { captured_ = continuation; }
  void landed(const Value& continuation, const Value& value, std::size_t scopes);

 private:
  void frame_made(Frame& frame) override;
  void frame_searched(const Frame& frame) override;
  void frame_written(const Frame& frame) override;

  void open_scope(Event event);
  void close_scope(Event event);
  void tell(Event event);

  Listener listener_;
  Keeps keeps_;
  std::function<std::optional<Value>(const Variable&)> look_up_;
  std::function<void(Frames&)> show_;
  std::function<Captured(const Value&)> captured_by_;

  std::size_t steps_ = 0;
  std::size_t frames_made_ = 0;
  FrameId first_id_ = no_frame;
  std::vector<FrameId> open_;  // The frame of each open scope, if it has one.
  std::vector<Binding> bindings_;
  std::vector<Birth> births_;
  const Node* body_to_come_ = nullptr;
  std::vector<FrameRef> kept_;

  // Of the step in progress.
  std::vector<FrameId> searched_;
  Ref<const Frame> touched_;
  FrameId newest_ = no_frame;
  FrameId written_ = no_frame;
  Value bound_;
  Value captured_;
  Value landing_;
  Value landed_value_;
  std::vector<std::string> arguments_before_;
  bool is_assigning_ = false;
};

}  // namespace funarg
