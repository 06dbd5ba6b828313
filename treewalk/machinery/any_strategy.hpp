// One type that stands for any strategy, by way of virtual calls. It is slower, but the walker,
// which takes long to compile, is then compiled once for all of them, and for those written in
// Lisp.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <optional>
#include <utility>

#include "strategies/environment.hpp"

namespace funarg::machinery {

struct AnyCapture {
  FrameRef frame{};
  FrameId link = no_frame;  // To a frame that it does not keep alive.
  Value data{};
  std::array<std::byte, 16> plain{};  // A capture that is only bytes, such as an index.

  void for_each_reference(const Object::Visit& visit) const {
    visit(frame.get());
    visit(data.as_object());
  }
};

// The members of an `Environment`. The optional ones do nothing, unless they are overridden.
class VirtualStrategy {
 public:
  virtual ~VirtualStrategy() = default;
  virtual void enter_block() = 0;
  virtual void enter_call(const AnyCapture& capture) = 0;
  virtual void exit_block() = 0;
  virtual void define(const Variable& x, Value v, const Value* reference) = 0;
  virtual std::optional<Value> lookup(const Variable& x) = 0;
  virtual bool assign(const Variable& x, Value v) = 0;
  virtual AnyCapture capture(const Fun& fun) = 0;
  virtual void show(Frames& out) = 0;

  virtual void begin_definition(const Variable& /*x*/) {}
  virtual void begin_assignment(const Variable& /*x*/) {}
  virtual Value reference_to(const Variable& /*x*/) { return {}; }
  virtual Value item_to_store(Value item, const Value& /*into*/) { return item; }
  virtual void stored(const Value& /*into*/, std::size_t /*index*/,
                      const std::optional<Value>& /*reference*/) {}
  virtual void use_as_value(const Value& /*function*/) {}

  bool tail_calls = false;
  std::size_t default_max_depth = usual_max_depth;
};

template <Environment E>
class Virtually final : public VirtualStrategy {
  using Capture = typename E::Capture;
  static constexpr bool is_frame = std::same_as<Capture, FrameRef>;
  static_assert(is_frame || (std::is_trivially_copyable_v<Capture> &&
                             sizeof(Capture) <= sizeof(AnyCapture::plain)));

 public:
  Virtually() {
    tail_calls = AllowsTailCalls<E>;
    default_max_depth = default_max_depth_of<E>();
  }

  void enter_block() override { e_.enter_block(); }
  void enter_call(const AnyCapture& capture) override {
    if constexpr (is_frame) {
      e_.enter_block(capture.frame);
    } else {
      Capture own;
      std::memcpy(static_cast<void*>(&own), capture.plain.data(), sizeof own);
      e_.enter_block(own);
    }
  }
  void exit_block() override { e_.exit_block(); }
  void define(const Variable& x, Value v, const Value* reference) override {
    if constexpr (DefinesFromVariables<E>) {
      if (reference) return e_.define_from(x, std::move(v), *reference);
    }
    e_.define(x, std::move(v));
  }
  std::optional<Value> lookup(const Variable& x) override { return e_.lookup(x); }
  bool assign(const Variable& x, Value v) override { return e_.assign(x, std::move(v)); }
  AnyCapture capture(const Fun& fun) override {
    Capture own = e_.capture(fun);
    AnyCapture any;
    if constexpr (ShowsCaptures<E>) any.link = e_.frame_of(own);
    if constexpr (is_frame) {
      any.frame = std::move(own);
    } else if constexpr (!std::is_empty_v<Capture>) {
      std::memcpy(any.plain.data(), &own, sizeof own);
    }
    return any;
  }
  void show(Frames& out) override { e_.show(out); }

  void begin_definition(const Variable& x) override {
    if constexpr (BeginsDefinitions<E>) e_.begin_definition(x);
  }
  void begin_assignment(const Variable& x) override {
    if constexpr (BeginsAssignments<E>) e_.begin_assignment(x);
  }
  Value reference_to(const Variable& x) override {
    if constexpr (GivesReferences<E>) return e_.reference_to(x);
    return {};
  }
  Value item_to_store(Value item, const Value& into) override {
    if constexpr (ChoosesItems<E>) item = e_.item_to_store(std::move(item), into);
    return item;
  }
  void stored(const Value& into, std::size_t index,
              const std::optional<Value>& reference) override {
    if constexpr (HearsOfStores<E>) e_.stored(into, index, reference);
  }
  void use_as_value(const Value& function) override {
    if constexpr (HearsOfFunctionValues<E>) e_.use_as_value(function);
  }

 private:
  E e_;
};

class AnyStrategy {
 public:
  using Capture = AnyCapture;
  static constexpr bool tail_calls = true;

  // The walker makes its own strategy, so the one that it is to have waits for it here.
  static inline VirtualStrategy* chosen = nullptr;

  void enter_block() { it_.enter_block(); }
  void enter_block(const Capture& capture) { it_.enter_call(capture); }
  void exit_block() { it_.exit_block(); }
  void define(const Variable& x, Value v) { it_.define(x, std::move(v), nullptr); }
  std::optional<Value> lookup(const Variable& x) { return it_.lookup(x); }
  bool assign(const Variable& x, Value v) { return it_.assign(x, std::move(v)); }
  Capture capture(const Fun& fun) {
    Capture capture = it_.capture(fun);
    if (capture.frame) capture.frame->note_captured();
    return capture;
  }
  void show(Frames& out) const { it_.show(out); }
  static FrameId frame_of(const Capture& capture) {
    return capture.frame ? capture.frame->id() : capture.link;
  }
  static const Frame* frame_held_by(const Capture& capture) { return capture.frame.get(); }
  [[nodiscard]] bool declines_tail_calls() const { return !it_.tail_calls; }

  void begin_definition(const Variable& x) { it_.begin_definition(x); }
  void begin_assignment(const Variable& x) { it_.begin_assignment(x); }
  Value reference_to(const Variable& x) { return it_.reference_to(x); }
  void define_from(const Variable& x, Value v, const Value& reference) {
    it_.define(x, std::move(v), &reference);
  }
  Value item_to_store(Value item, const Value& into) {
    return it_.item_to_store(std::move(item), into);
  }
  void stored(const Value& into, std::size_t index, const std::optional<Value>& reference) {
    it_.stored(into, index, reference);
  }
  void use_as_value(const Value& function) { it_.use_as_value(function); }

 private:
  VirtualStrategy& it_ = *chosen;
};

}  // namespace funarg::machinery
