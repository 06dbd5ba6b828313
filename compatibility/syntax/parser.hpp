// Deprecated: `make_program` in syntax/program.hpp reads statements into a tree.
#pragma once

#include <span>
#include <unordered_set>
#include <utility>

#include "support/error.hpp"
#include "syntax/program.hpp"

namespace funarg {

class Parser {
 public:
  using Data = std::span<const Datum>;

  Parser(Data data, const Vocabulary& vocabulary, Binders& binders);
  Parser(std::function<void(const DatumVisitor&)> read, const Vocabulary& vocabulary,
         Binders& binders)
      : read_(std::move(read)), vocabulary_(vocabulary), binders_(binders) {}
  virtual ~Parser() = default;

  Term program(Span whole);
  virtual Term statement(const Datum& datum);
  static void gather_names(const Datum& datum, std::unordered_set<Name>& names);

 protected:
  Data data_;
  std::function<void(const DatumVisitor&)> read_;
  const Vocabulary& vocabulary_;
  Binders& binders_;
};

}  // namespace funarg
