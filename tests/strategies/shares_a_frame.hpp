// Keeps one set of variables for all the calls of a function.
#pragma once

#include "strategies/captures_by_ref.hpp"

namespace funarg {

class SharesAFrame : public CapturesByRef {
 public:
  void define(const Variable& x, Value v) { table_->define(x, std::move(v)); }
  std::optional<Value> lookup(const Variable& x) { return value_at(table_->find(x)); }
  bool assign(const Variable& x, Value v) { return store_at(table_->find(x), std::move(v)); }

 private:
  FrameRef table_ = make_frame();
};

}  // namespace funarg
