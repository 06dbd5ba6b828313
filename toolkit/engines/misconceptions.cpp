#include "toolkit/engines/misconceptions.hpp"

#include <utility>

#include "strategies/call_by_ref.hpp"
#include "strategies/calls_copy.hpp"
#include "strategies/deep_closure.hpp"
#include "strategies/def_by_ref.hpp"
#include "strategies/defs_copy.hpp"
#include "strategies/functions_not_values.hpp"
#include "strategies/isolated.hpp"
#include "strategies/nested_defs.hpp"
#include "strategies/no_cycles.hpp"
#include "strategies/set_defines.hpp"
#include "strategies/vector_by_ref.hpp"
#include "strategies/vectors_copy.hpp"
#include "support/text.hpp"
#include "toolkit/engines/shared_walker.hpp"

namespace funarg {
namespace {

// These need no speed, so they share one walker.
template <Environment E>
Engine model(int lesson, const char* name, const char* idea, const char* departure,
             const char* belief, const char* elsewhere) {
  Engine engine = shared_walker_engine(name, idea, departure, [](const Limits& /*limits*/) {
    return std::make_unique<machinery::Virtually<E>>();
  });
  engine.description = as_sentence(belief);
  engine.may_alias_variables = GivesReferences<E>;
  return believed(std::move(engine), belief, elsewhere, lesson);
}

}  // namespace

Engine believed(Engine engine, std::string belief, std::string elsewhere, int lesson) {
  engine.lesson_on_belief = lesson;
  engine.belief = std::move(belief);
  engine.elsewhere = std::move(elsewhere);
  return engine;
}

std::vector<Engine> mistaken_strategies() {
  return {
      model<CallByRef>(
          14, "call-by-ref", "parameters share locations", "a function can assign its argument",
          "a parameter, or the name in a `let`, that is given a variable is that very variable",
          "Pascal's `var` parameters work this way, and so do reference parameters in C++."),
      model<DefByRef>(14, "def-by-ref", "definitions share locations",
                      "an assignment changes two names",
                      "to define one variable as another gives that variable a second name",
                      "A reference in C++, as in `int& b = a`, works this way."),
      model<VectorByRef>(
          10, "vector-by-ref", "slots follow variables", "an assignment changes a vector",
          "a slot of a vector that is given a variable follows that variable from then on",
          "An array in PHP works this way if it is given a reference, as in `[&$a]`."),
      model<CallsCopy>(10, "calls-copy", "a call copies a vector",
                       "a function changes only its copy",
                       "a function gets a copy of a vector that is passed to it",
                       "PHP passes arrays this way, and C passes structs so."),
      model<DefsCopy>(10, "defs-copy", "a definition copies a vector", "two names have two vectors",
                      "a definition makes a copy of a vector",
                      "Arrays in PHP work this way, and so do structs in C."),
      model<VectorsCopy>(10, "vectors-copy", "a vector copies what it stores",
                         "no vector is shared by another",
                         "a vector holds copies of the vectors that are stored in it",
                         "Arrays in PHP work this way, and so does `std::vector` in C++."),
      model<NoCycles>(10, "no-cycles", "each store is checked", "closing a cycle is an error",
                      "a vector cannot contain itself, directly or by way of others", ""),
      model<DeepClosure>(9, "deep-closure", "fresh copies for each call",
                         "assignments do not cross a function",
                         "a function remembers the values that variables had when it was made, and "
                         "each call starts from those again",
                         "A closure in PHP treats the variables in its `use` list this way."),
      model<SetDefines>(
          10, "set-defines", "an assignment defines", "outer variables cannot be assigned",
          "an assignment and a definition are one thing: each makes the name a variable of the "
          "function that it stands in",
          "Python works this way, unless the name is declared `nonlocal` or `global`."),
      model<FunctionsNotValues>(
          7, "functions-not-values", "functions are only called",
          "a function as a value is an error",
          "a function can only be called by its name, and cannot be passed, stored or returned",
          "Standard Pascal comes close: it can pass a function, but neither store nor return one."),
      model<IsolatedFunctions>(
          8, "isolated", "a call has no parent frame", "a free variable is an error",
          "a function can use only its own variables and the builtins",
          "A named function in PHP sees no outer variable either, unless it declares "
          "that `global`."),
      model<NestedDefs>(
          8, "nested-defs", "a frame for each definition", "later definitions are out of sight",
          "a function can use only the definitions that stand before it, and its own name",
          "Definitions in OCaml work this way, unless `and` joins them."),
  };
}

}  // namespace funarg
