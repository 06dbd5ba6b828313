#include <iostream>

#include "strategies/parent_frames.hpp"
#include "treewalk/run_text.hpp"

struct Loud : funarg::ParentFrames {
  void define(const funarg::Variable& x, funarg::Value v) {
    std::cout << "defining " << x.name.text() << '\n';
    ParentFrames::define(x, std::move(v));
  }
};

int main() { std::cout << funarg::run_text<Loud>("(def n 6) (* n 7)").value << '\n'; }
