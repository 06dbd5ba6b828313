// The infix reader's place among the tokens, and in the depth of the tree that it builds.
#pragma once

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "support/stack.hpp"
#include "support/text.hpp"
#include "syntax/infix/scanner.hpp"
#include "syntax/reader.hpp"

namespace funarg {

class InfixCursor {
 protected:
  using Kind = InfixToken::Kind;

  InfixCursor(const Source& source, std::size_t max_nesting, std::uint32_t start)
      : source_(source),
        max_nesting_(max_nesting),
        scanner_(std::string_view(source.text()).substr(start), start),
        token_(scanner_.next()),
        next_(scanner_.next()) {}

  // Counts how deep the tree gets. A chain like a + b + c deepens it with each link, from whatever
  // depth its operands have reached.
  class Nesting {
   public:
    explicit Nesting(InfixCursor& cursor)
        : cursor_(cursor), outer_deepest_(std::exchange(cursor.deepest_, cursor.depth_)) {
      check_stack();
    }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() {
      cursor_.depth_ -= descents_;
      cursor_.deepest_ = std::max(cursor_.deepest_, outer_deepest_);
    }

    void descend() {
      ++descents_;
      ++cursor_.depth_;
      add_link();
    }
    void add_link() {
      if (++cursor_.deepest_ <= cursor_.max_nesting_) return;
      throw nested_too_deeply("expressions", cursor_.max_nesting_, cursor_.token_.span);
    }

   private:
    InfixCursor& cursor_;
    std::size_t outer_deepest_;
    std::size_t descents_ = 0;
  };

  [[nodiscard]] Span since(Span start) const { return {start.begin, last_.end}; }

  [[nodiscard]] bool at_end() const { return token_.kind == Kind::end; }

  InfixToken take() {
    last_ = token_.span;
    return std::exchange(token_, std::exchange(next_, scanner_.next()));
  }

  bool accept(std::string_view mark) {
    if (!token_.is(mark)) return false;
    take();
    return true;
  }

  Span expect(std::string_view mark, std::string_view purpose) {
    if (!accept(mark)) fail(fmt::format("`{}` {}", mark, purpose));
    return last_;
  }

  void close(std::string_view mark, Span open) {
    if (!token_.is(mark))
      expect(mark, fmt::format("to close the `{}` opened at {}", source_.text(open),
                               source_.where(open)));
    take();
  }

  [[nodiscard]] std::string found() const {
    return at_end() ? "the end of the text"
                    : fmt::format("`{}`", shorten(source_.text(token_.span), 20));
  }

  [[noreturn]] void fail(std::string_view wanted) const {
    std::string message = fmt::format("expected {}, but found {}", wanted, found());
    if (at_end()) throw Unfinished(std::move(message), Span{last_.end, last_.end});
    throw Error(ErrorKind::syntax, std::move(message), token_.span);
  }

  const Source& source_;
  std::size_t max_nesting_;
  InfixScanner scanner_;
  InfixToken token_;
  InfixToken next_;
  Span last_;
  std::size_t depth_ = 0;
  std::size_t deepest_ = 0;
};

}  // namespace funarg
