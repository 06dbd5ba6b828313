// A correct strategy that uses neither `Frame` nor `show`. The collector cannot see into it.
#pragma once

#include <map>
#include <memory>

#include "strategies/environment.hpp"

namespace funarg {

struct Scope {
  std::shared_ptr<Scope> parent;
  std::map<BinderId, Value> values;
};

class OwnContainers {
 public:
  using Capture = std::shared_ptr<Scope>;

  void enter_block() { enter_block(Capture(scopes_.back())); }
  void enter_block(const Capture& outer) {
    scopes_.push_back(std::make_shared<Scope>(Scope{outer, {}}));
  }
  void exit_block() { scopes_.pop_back(); }
  void define(const Variable& x, Value v) { scopes_.back()->values[x.binder] = std::move(v); }
  std::optional<Value> lookup(const Variable& x) { return value_at(place_of(x.binder)); }
  bool assign(const Variable& x, Value v) { return store_at(place_of(x.binder), std::move(v)); }
  Capture capture(const Fun& /*fun*/) { return scopes_.back(); }

 private:
  Value* place_of(BinderId binder) {
    Scope* scope = scopes_.back().get();
    while (scope && !scope->values.contains(binder)) scope = scope->parent.get();
    return scope ? &scope->values[binder] : nullptr;
  }

  std::vector<Capture> scopes_{nullptr};
};

}  // namespace funarg
