// Joins lambdas into one visitor, with one arm for each alternative of a variant.
#pragma once

namespace funarg {

template <class... Arms>
struct Overloaded : Arms... {
  using Arms::operator()...;
};

template <class... Arms>
Overloaded(Arms...) -> Overloaded<Arms...>;

}  // namespace funarg
