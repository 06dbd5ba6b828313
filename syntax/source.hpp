// The text of a program, and the lines and columns in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"
#include "syntax/dialect.hpp"
#include "syntax/name.hpp"

namespace funarg {

// Both count from 1, and a column counts characters.
struct Position {
  std::size_t line;
  std::size_t column;
};

enum class Notation : std::uint8_t { lisp, infix, ari, scheme, lambda };

class Source {
 public:
  // `text` is UTF-8 with "\n" line ends, as `decode` gives it.
  Source(std::string name, std::string text, Notation notation = Notation::lisp);

  // A session adds each entry on lines of its own, and gets the offset at which it starts. Places
  // in a `file` are then given as they are in that file.
  std::uint32_t append(std::string_view text, const std::string& file = "");

  [[nodiscard]] Notation notation() const { return notation_; }

  // That of the notation, unless it is a part of a session. A `#lang` line can still refine it.
  [[nodiscard]] Dialect dialect() const { return dialect_; }
  void set_dialect(Dialect dialect) { dialect_ = dialect; }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::string_view text(Span span) const;
  [[nodiscard]] std::string_view line(std::size_t number) const;
  [[nodiscard]] std::size_t line_number(std::uint32_t offset) const;
  [[nodiscard]] std::size_t characters_before(std::uint32_t offset) const;
  [[nodiscard]] Position position(std::uint32_t offset) const;
  // "LINE:COLUMN", or "library" for a span that is not in this text.
  [[nodiscard]] std::string where(Span span) const;
  // "NAME:LINE:COLUMN".
  [[nodiscard]] std::string place(Span span) const;
  // The number that a line has in its own file.
  [[nodiscard]] std::size_t shown_number(std::size_t line) const;
  // For use in a sentence: "at 2:5", and "`(f 1)` at 2:5".
  [[nodiscard]] std::string at(Span span) const;
  [[nodiscard]] std::string quote(Span span) const;
  // As this notation spells it: infix has `vector_set` for `vector-set!`.
  [[nodiscard]] std::string name_of(Name name) const;
  // Without comments.
  [[nodiscard]] std::string on_one_line(Span span) const;

 private:
  struct Insert {
    std::string file;
    std::size_t first_line;
    std::size_t end_line;
  };

  void find_lines(std::size_t from);
  [[nodiscard]] const Insert* insert_at(std::size_t line) const;

  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_{0};
  // Before each multiple of `stride` bytes, so that a long line is not counted again and again.
  static constexpr std::uint32_t stride = 256;
  std::vector<std::size_t> characters_{0};
  Notation notation_;
  Dialect dialect_{
      .family = notation_ == Notation::scheme ? Dialect::Family::scheme : Dialect::Family::lisp,
      .is_lambda_calculus = notation_ == Notation::lambda};
  std::vector<Insert> inserts_;
};

}  // namespace funarg
