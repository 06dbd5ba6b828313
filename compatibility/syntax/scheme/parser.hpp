// Deprecated: `make_program` in syntax/program.hpp reads statements into a tree.
#pragma once

#include "syntax/parser.hpp"
#include "syntax/scheme/toplevel.hpp"

namespace funarg::scheme {

bool can_change_pairs(std::span<const Datum> data);

class Parser final : public funarg::Parser {
 public:
  using funarg::Parser::Parser;

  Terms whole_program(Span whole, Program& program);
  Term library_definition(const Datum& datum);

 private:
  Term statement(const Datum& datum) override;
};

}  // namespace funarg::scheme
