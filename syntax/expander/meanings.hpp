// What each name means where the expander stands, and how that keeps macros hygienic.
//
// Each use of a macro gives the names of its template new *aliases*. A binder binds only the alias
// that it has, so the macro's `tmp` is not the user's. An alias that nothing binds means what its
// original means where the macro was defined. (Clinger and Rees, "Macros That Work", 1991.)
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

#include "syntax/ast.hpp"
#include "syntax/expander/macro.hpp"
#include "syntax/macro_use.hpp"

namespace funarg::expansion {

// What a program has bound a name to: an operation of a structure, a macro, or else a variable.
struct Meaning {
  Name name;
  Span span{};
  Ref<const Constant> operation{};
  std::shared_ptr<const Macro> macro{};
  std::vector<const RecordType*> variants{};  // Of a datatype.
  // `declare` fills these in.
  Name variable{};  // What the tree calls it.
  int depth = 0;
  std::size_t scope = 0;
};

class Meanings {
 public:
  // The library's macros see none of the program's scopes.
  static constexpr int outside_program = -1;

  struct Found {
    const Meaning* meaning;  // Null if the name is free.
    bool is_librarys;        // It is free, and one of the library's macros has put it in.
  };
  struct Alias {
    Name original;
    int depth;
    NameCapture::Place place;
    std::size_t step;
  };
  // Engines may look a variable up by its name. So a binder that stands between a macro's name and
  // what that means has to be renamed, which takes a second expansion. By scope and name.
  using Renamings = std::map<std::pair<std::size_t, std::uint32_t>, Name>;

  // The names that are bound inside end with this.
  class Scope {
   public:
    explicit Scope(Meanings& meanings);
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();

   private:
    Meanings& meanings_;
    std::size_t height_;
    std::size_t outer_;
  };

  [[nodiscard]] int depth() const { return depth_; }
  // Gives what the tree is to call the variable.
  Name declare(Meaning meaning);
  // It looks only into the outermost scopes, as far as that `depth`.
  [[nodiscard]] Found find(Name name, int depth) const;
  [[nodiscard]] Found find(Name name) const { return find(name, depth_); }
  // As `find`, for a name that the program evaluates. It notes what hygiene has to do for it.
  Found use(const Datum& name);
  Name add_alias(Alias alias);

  Renamings renamings;
  std::vector<NameCapture> captures;
  std::unordered_map<Name, std::size_t> marked;  // As in an `Expansion`.

 private:
  [[nodiscard]] NameCapture::Place place_of(Name name, Span span) const;
  void mark(Name name);

  std::unordered_map<Name, std::vector<Meaning>> by_spelling_;  // The innermost last.
  std::vector<Name> bound_;
  std::unordered_map<Name, Alias> aliases_;
  std::unordered_map<Name, std::uint32_t> variants_;  // How many each spelling has.
  int depth_ = 0;
  std::size_t scope_ = 0;
  std::size_t scopes_opened_ = 0;
};

}  // namespace funarg::expansion
