// The environment of the model interpreter: frames with parents, and the slips in searching them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "examiner/probes/model.hpp"

namespace funarg::examiner {

struct Closure;
struct Frame;

struct Value {
  enum class Kind : std::uint8_t { number, falsehood, truth, nil, function, none, not_yet };
  Kind kind = Kind::none;
  int number = 0;
  Closure* closure = nullptr;
};

struct Binding {
  std::string name;
  Value value;
};

// A frame, as it is seen from a place that may stand before some of its definitions.
struct Link {
  static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();
  Frame* frame = nullptr;
  std::size_t visible = all;
};

struct Frame {
  std::vector<Binding> bindings{};
  Link parent{};
  Link fallback{};  // Searched after the parents. Only a slip sets it.
};

struct Closure {
  const Term* code;
  Link home;
  bool has_header = false;
  Frame* kept_frame = nullptr;
};

// The run has met an error.
struct Stuck {};

class Frames {
 public:
  Frames(Rule rule, Slips slips);

  Frame* const globals;
  Frame* current;
  // How many frames out each variable is, as a resolver would say. A run with no slips notes them.
  std::map<const Term*, std::size_t> addresses;

  Frame* make(Link parent);
  // The current frame, as a function or a scope that begins here is to see it.
  [[nodiscard]] Link here() const;
  enum class Extent : std::uint8_t { nearest, locals, all };
  Link copy(Link link, Extent extent);

  [[nodiscard]] Rule rule() const { return rule_; }
  [[nodiscard]] Reach reach_in(const Frame* frame) const;
  void bind(Frame* frame, const std::string& name, Value value) const;
  void define(const std::string& name, Value value);
  Value look_up(const Term& use);
  void assign(const Term& assignment, Value value);

 private:
  [[nodiscard]] std::vector<Link> chain_from(Link link) const;
  [[nodiscard]] std::vector<Link> search_order(const Term& use);
  [[nodiscard]] std::vector<Binding*> find(const std::string& name,
                                           const std::vector<Link>& order) const;
  Value captured_by_binders(const std::string& name, Value value);

  Rule rule_;
  Slips slips_;
  Frame outermost_;
  std::deque<Frame> frames_;
  std::deque<Closure> substituted_;
};

}  // namespace funarg::examiner
