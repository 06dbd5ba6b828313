#include "toolkit/requests/workspace.hpp"

#include <utility>

#include <fmt/format.h>

namespace funarg {

Workspace::Workspace(std::string name, Notation notation, const Limits& limits, bool is_unattended)
    : session_(std::make_unique<Session>(std::move(name), notation, limits)),
      choices_{nullptr, limits},
      is_unattended_(is_unattended) {}

Circumstances Workspace::circumstances(bool in_session) const {
  return {own_.all(), in_session ? std::optional(choices_) : std::nullopt, is_unattended_};
}

Session::Reply Workspace::enter(const Source& entry, const Output& output, bool is_file) {
  session_->set_limits(limits_for_running(session_->engine(), choices_.limits, is_unattended_));
  return session_->enter(entry, output, is_file);
}

std::vector<Diagnostic> Workspace::choose_engine(const std::vector<std::string>& names) {
  return choose_engine(names, choices_.limits);
}

std::vector<Diagnostic> Workspace::choose_engine(const std::vector<std::string>& names,
                                                 const Limits& limits) {
  if (names.empty()) return {};
  if (names.size() > 1) throw UsageError("a session takes one engine", "`compare` runs several");
  const Circumstances known = circumstances(true);
  const Engine& engine = engine_named(names[0], known);
  choices_.limits = limits;
  return switch_to(engine);
}

std::vector<Diagnostic> Workspace::switch_to(const Engine& engine) {
  session_->set_limits(limits_for_running(engine, choices_.limits, is_unattended_));
  std::vector<Diagnostic> warnings = session_->switch_to(engine);
  choices_.engine = &engine;
  return warnings;
}

const Engine& Workspace::define_strategy(const std::string& name, const std::string& code,
                                         std::optional<Notation> notation) {
  const Engine& engine = own_.define(name, code, notation);
  if (session_->engine().name == engine.name) switch_to(engine);
  return engine;
}

void Workspace::forget_definitions() {
  const Source& source = session_->source();
  session_ = std::make_unique<Session>(source.name(), source.notation(), choices_.limits);
  if (choices_.engine) switch_to(*choices_.engine);
}

std::string Workspace::engine_in_words() const {
  return fmt::format("The engine is {}: {}.", escape_controls(session_->engine().name),
                     session_->engine().idea);
}

}  // namespace funarg
