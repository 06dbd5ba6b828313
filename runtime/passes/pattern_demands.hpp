// Patterns taken apart into what they demand of each part of the subject. (list 1 x) demands that
// the subject is a pair, that its first is 1, that its rest is a pair, and that the rest of that is
// nil. Quoted lists come apart in the same way, so only pairs, atoms and structures are left.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "runtime/value.hpp"
#include "syntax/ast.hpp"

namespace funarg {

// A part of the subject, reached by firsts and rests. All the arms share the numbering.
using Place = std::uint32_t;
inline constexpr Place whole_subject = 0;

// A structure of that type, or without one a vector of that size.
struct Shape {
  const RecordType* record;
  std::size_t size;

  bool operator==(const Shape&) const = default;
};

struct Demand {
  Place place;
  std::optional<Value> atom;  // Without either, a pair is demanded.
  std::optional<Shape> shape{};
};

struct PatternDemands {
  struct Part {
    Place parent = whole_subject;
    Place first = whole_subject;  // Its own two parts, if some pattern looks inside it.
    Place rest = whole_subject;
    std::vector<Place> fields{};
    // A tree cannot follow an ellipsis. So it asks for a *view* of the parent: false unless that
    // fits this pattern, and else a vector of what the pattern binds.
    const Pattern* view_by = nullptr;
    std::vector<Place> views{};
  };
  struct OfArm {
    MeteredVector<Demand> in_order;  // A pair comes before what is inside it.
    std::unordered_map<Place, std::uint32_t> by_place;
    MeteredVector<Place> variables;  // By slot.
    bool has_guard = false;
    bool is_impossible = false;  // It demands a NaN, which equals nothing.
  };

  explicit PatternDemands(const Match& match);

  MeteredVector<Part> parts{Part{}};  // By place.
  MeteredVector<OfArm> arms;
  bool has_shapes = false;

 private:
  void take_apart(const Pattern& pattern, Place place);
  void take_apart(const Value& constant, Place place);
  Part demand_pair(Place place);
  void demand(Place place, std::optional<Value> atom, std::optional<Shape> shape = {});
  void demand_view(const Pattern& pattern, Place place);
  Place field_of(Place place, std::size_t index);
};

}  // namespace funarg
