// What is compiled together with a student's header, into a library that the command then loads.
#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "support/deprecated.hpp"
#include "support/isolation.hpp"
#include "toolkit/engines/strategy_engine.hpp"

namespace funarg {

// A strategy that tells the supervising process which of its members is running.
template <Environment E>
class Supervised {
 public:
  using Capture = typename E::Capture;
  static constexpr bool tail_calls = AllowsTailCalls<E>;
  static constexpr std::size_t default_max_depth = default_max_depth_of<E>();

  Supervised() {
    const Suspect in(Suspect::constructor);
    inner_.emplace();
  }
  Supervised(const Supervised&) = delete;
  Supervised& operator=(const Supervised&) = delete;
  ~Supervised() {
    const Suspect in(Suspect::destructor);
    inner_.reset();
  }

  void enter_block() {
    const Suspect in("`enter_block`");
    inner_->enter_block();
  }
  void enter_block(const Capture& capture) {
    const Suspect in("`enter_block` for a call");
    inner_->enter_block(capture);
  }
  void exit_block() {
    const Suspect in("`exit_block`");
    inner_->exit_block();
  }
  void define(const Variable& x, Value v) {
    const Suspect in("`define`");
    inner_->define(x, std::move(v));
  }
  std::optional<Value> lookup(const Variable& x) {
    const Suspect in("`lookup`");
    return inner_->lookup(x);
  }
  bool assign(const Variable& x, Value v) {
    const Suspect in("`assign`");
    return inner_->assign(x, std::move(v));
  }
  Capture capture(const Fun& fun) {
    const Suspect in("`capture`");
    return inner_->capture(fun);
  }
  void show(Frames& out) const requires ShowsFrames<E> {
    const Suspect in("`show`");
    inner_->show(out);
  }
  [[nodiscard]] FrameId frame_of(const Capture& capture) const requires ShowsCaptures<E> {
    const Suspect in("`frame_of`");
    return inner_->frame_of(capture);
  }
  void begin_definition(const Variable& x) requires BeginsDefinitions<E> {
    const Suspect in("`begin_definition`");
    inner_->begin_definition(x);
  }
  void begin_assignment(const Variable& x) requires BeginsAssignments<E> {
    const Suspect in("`begin_assignment`");
    inner_->begin_assignment(x);
  }
  Value reference_to(const Variable& x) requires GivesReferences<E> {
    const Suspect in("`reference_to`");
    return inner_->reference_to(x);
  }
  void define_from(const Variable& x, Value v,
                   const Value& reference) requires DefinesFromVariables<E> {
    const Suspect in("`define_from`");
    inner_->define_from(x, std::move(v), reference);
  }
  Value item_to_store(Value item, const Value& into) requires ChoosesItems<E> {
    const Suspect in("`item_to_store`");
    return inner_->item_to_store(std::move(item), into);
  }
  void stored(const Value& into, std::size_t index,
              const std::optional<Value>& reference) requires HearsOfStores<E> {
    const Suspect in("`stored`");
    inner_->stored(into, index, reference);
  }
  void use_as_value(const Value& function) requires HearsOfFunctionValues<E> {
    const Suspect in("`use_as_value`");
    inner_->use_as_value(function);
  }

 private:
  std::optional<E> inner_;
};

// The members that keep `E` from being an `Environment`, one on each line. Asking for each in turn
// spares the student the compiler's own report.
template <class E>
std::string missing_members() {
  std::string missing;
  const auto need = [&](bool is_there, const char* member) {
    if (!is_there) missing.append(member).append("\n");
  };
  need(std::default_initializable<E>, "a constructor without parameters");
  need(HasCaptureType<E>, "a type named Capture");
  need(EntersBlocks<E>, "void enter_block()");
  need(EntersCalls<E> || !HasCaptureType<E>, "void enter_block(const Capture&)");
  need(ExitsBlocks<E>, "void exit_block()");
  need(Defines<E>, "void define(const Variable&, Value)");
  need(LooksUp<E>, "std::optional<Value> lookup(const Variable&)");
  need(Assigns<E>, "bool assign(const Variable&, Value)");
  need(CapturesForFunctions<E> || !HasCaptureType<E>, "Capture capture(const Fun&)");
  return missing;
}

// Called for each built-in strategy whose header the student's includes. A base class counts most.
template <class E, class BuiltIn>
void note_built_in(Engine& engine, const std::string& name) {
  if constexpr (std::is_base_of_v<BuiltIn, E>) {
    engine.built_on = "derives from the built-in strategy " + name;
  } else if (engine.built_on.empty()) {
    engine.built_on = "includes the built-in strategy " + name;
  }
}

template <class E>
void describe_strategy(Engine& engine, std::string& missing) {
  missing = missing_members<E>();
  if constexpr (Environment<E>) engine = strategy_engine<Supervised<E>>("", "", "");
}

template <Environment E>
using Watched FUNARG_DEPRECATED = Supervised<E>;

}  // namespace funarg
