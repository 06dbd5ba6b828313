// S-expressions as written: atoms and brackets, with no meaning given to them yet.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"
#include "syntax/name.hpp"

namespace funarg {

struct Datum {
  // The last item of a dotted list is the one after the dot.
  enum class Kind : std::uint8_t {
    name,
    integer,
    real,
    string,
    list,
    dotted_list,
    // Only in Scheme. A `number` is any that it can write, and a `boolean` is "#t" or "#f".
    number,
    boolean,
    character,
    vector,
  };

  Kind kind;
  Span span;
  std::string text;            // Of an atom; a string's escapes are already undone.
  std::vector<Datum> items;    // Of a list or a vector.
  bool means_builtin = false;  // Of a name that stands for an infix operator, which nothing hides.
  bool is_made_up = false;     // By the reader, of a keyword; or by one of the library's macros.
  Name typed_as{};             // Of a name, where the notation has another word for it.
  bool is_own_call = false;    // Of a statement of Scheme: the program has defined its head.
  Name alias{};                // Of a name that a macro has put in: what it binds and looks for.

  [[nodiscard]] Name name() const { return alias.empty() ? Name(text) : alias; }
  [[nodiscard]] bool is_name() const { return kind == Kind::name; }
  [[nodiscard]] bool is_list() const { return kind == Kind::list; }
  [[nodiscard]] bool is(std::string_view name) const { return is_name() && text == name; }
  [[nodiscard]] bool starts_with(std::string_view name) const {
    return is_list() && !items.empty() && items[0].is(name);
  }
};

using DatumVisitor = std::function<void(const Datum&)>;

}  // namespace funarg
