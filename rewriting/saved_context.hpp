// The rewriter's continuation, which is its evaluation context.
#pragma once

#include <functional>

#include "rewriting/context.hpp"
#include "runtime/control.hpp"

namespace funarg {

struct SavedContext final : Continuation {
  // Nobody sees one that catches errors, and it only escapes. So that needs no copy.
  SavedContext(Kind kind, const Context& context)
      : Continuation(kind, context.depth()),
        layers(context.size()),
        context(kind < Kind::catch_errors ? context : Context()),
        terms(this->context.terms()) {}

  const std::size_t layers;
  const Context context;
  const Terms terms;  // That it holds.
};

// (continuation E), with a □ in the hole. Each layer is put around the others by `wrap`.
Term continuation_term(const SavedContext& saved, Span span,
                       const std::function<Term(const Layer&, Term inside)>& wrap);

}  // namespace funarg
