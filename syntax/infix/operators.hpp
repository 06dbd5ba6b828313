// The binary operators of the infix notation, for its reader and its printer.
#pragma once

#include <array>
#include <string_view>

namespace funarg {

struct BinaryOperator {
  std::string_view mark;
  int precedence;  // The higher binds more tightly.
  const char* builtin;
};

inline constexpr int tightest_precedence = 4;
inline constexpr auto binary_operators = std::to_array<BinaryOperator>({
    {"==", 1, "="},
    {"!=", 1, "="},
    {"<", 2, "<"},
    {"<=", 2, "<="},
    {">", 2, ">"},
    {">=", 2, ">="},
    {"+", 3, "+"},
    {"-", 3, "-"},
    {"*", 4, "*"},
    {"/", 4, "/"},
    {"%", 4, "remainder"},
});

}  // namespace funarg
