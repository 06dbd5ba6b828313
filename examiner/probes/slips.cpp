#include "examiner/probes/slips.hpp"

namespace funarg::examiner {

std::vector<Slip> all_slips() {
  std::vector<Slip> all;
  for (const Cause& cause : causes()) all.insert(all.end(), cause.slips.begin(), cause.slips.end());
  return all;
}

const std::vector<Cause>& causes() {
  using enum Slip;
  static const std::vector<Cause> all{
      {"Dynamic scope",
       "A function seems to see the variables of its caller, which is dynamic scope. Look at where "
       "a call makes its frame: the parent must be the environment in which the function was "
       "made, and the caller's has no part in it.",
       {caller_is_parent, callers_searched_first, callers_searched_last, named_are_dynamic,
        nameless_are_dynamic}},
      {"Functions capture nothing",
       "A function seems not to keep the environment in which it was made. Look at where a "
       "function value is built: store the current environment in it, and make that the parent "
       "of each call's frame.",
       {nothing_captured, nothing_visible, named_capture_nothing, nameless_capture_nothing}},
      {"Frames end too soon",
       "A frame seems to be emptied or freed when its call ends, though a function that was made "
       "there still needs it. Look at what happens on return: a frame must last as long as a "
       "closure refers to it.",
       {frames_freed}},
      {"One table for all variables",
       "All variables with one name seem to share one place. Look at where parameters and local "
       "variables are bound: each call and each scope needs a new frame, with a table of its own.",
       {one_table}},
      {"A call has no frame of its own",
       "Parameters seem to be written into an environment that already exists. Look at where a "
       "function is applied: bind them in a new frame, whose parent is the function's environment.",
       {call_in_callers_frame, call_in_closures_frame}},
      {"An inner scope has no frame of its own",
       "The variables of an inner scope seem to be written into the frame around it. Look at "
       "where such a scope is entered: it needs a new frame, whose parent is the current one.",
       {block_without_frame}},
      {"One frame for all calls of a function",
       "All calls of a function seem to share one frame, so a later call overwrites the variables "
       "of an earlier one. Look at where that frame is made: it must be at each call, and not "
       "when the function is.",
       {frame_per_closure, frame_per_function}},
      {"One frame for all runs of a block",
       "An inner scope seems to use the same frame each time that it runs. Look at where that "
       "frame is made: it must be new at each entry, and not kept in the syntax tree or made "
       "outside the loop.",
       {frame_per_block}},
      {"A closure copies its environment",
       "A function seems to keep a copy of its environment, and so misses what is defined or "
       "assigned afterwards. Look at where a function value is built: it must refer to the "
       "current environment, and not copy it.",
       {closure_copies_all, closure_copies_too_soon, closure_copies_locals,
        closure_copies_nearest}},
      {"An assignment makes a local variable",
       "An assignment seems to write into the current frame, and so makes a new variable there. "
       "Look at the case for assignment: it must search outwards, as a lookup does, and change "
       "the variable where it finds it.",
       {assigns_locally}},
      {"A new scope copies the environment",
       "A call or an inner scope seems to work on a copy of the environment, so assignments to "
       "outer variables are lost. Look at where an environment is extended: link the new frame "
       "to the old one, and do not copy.",
       {call_copies_all, call_copies_locals, block_copies_all}},
      {"Substitution ignores shadowing",
       "A value seems to be substituted for its name even under an inner binder of that name. "
       "Look at where substitution enters a function or a scope: it must stop if the name is "
       "bound again. With environments, look at which of two merged frames wins.",
       {substitutes_past_binders}},
      {"The outermost binding is found first",
       "A lookup seems to prefer an outer variable to an inner one of the same name. Look at the "
       "order in which scopes are searched, resolved or merged: the innermost binding must win.",
       {outermost_first, globals_first, outer_locals_first}},
      {"The search stops too soon",
       "A lookup seems to go only one frame out. Look at where a name is not in the current "
       "frame: the search must go on through every parent, by a loop or by recursion.",
       {one_frame_out, one_frame_out_then_globals}},
      {"A false value is taken for absent",
       "A variable that holds zero, false or nil seems to be taken for one that is not there. Look "
       "at the test in the search for a variable: ask whether the frame has the name, and not "
       "whether its value is true.",
       {zero_is_absent, false_is_absent, nil_is_absent}},
      {"An empty frame is taken for absent",
       "A frame with no variables seems to be taken for no frame at all. Look for a test of "
       "whether there is a parent or an environment: an empty table may count as false in the "
       "language that you wrote it in.",
       {empty_frame_ends_search, empty_frame_becomes_global}},
      {"An assignment does not search far enough",
       "An assignment seems to give up before it has reached the frame that has its variable. "
       "Look at the case for assignment: it must search through every parent, as a lookup does.",
       {assigns_own_frame_only, assigns_one_frame_out}},
      {"An assignment changes the wrong variable",
       "An assignment seems to reach past the nearest variable of its name. Look at the case for "
       "assignment: it must change the first binding that it finds on the way out, and stop there.",
       {assigns_globally, assigns_outermost, assigns_everywhere}},
      {"An assignment is lost",
       "An assignment seems to have no lasting effect. Look at the case for assignment: it must "
       "change the frame that has the variable, and not a copy.",
       {assigns_nothing}},
      {"The wrong environment after a call",
       "After a call, the caller seems to go on in the wrong environment. Look at where a call "
       "ends, by an early return too: put back the environment that was current before it, which "
       "need not be the parent of the call's frame.",
       {stays_in_callee, returns_to_closure, returns_to_globals}},
      {"The wrong environment after a scope",
       "The frame of an inner scope seems to stay current after that scope has ended. Look at "
       "where it is left: put back the environment that was current before it.",
       {stays_in_block}},
      {"Arguments are evaluated in the new frame",
       "Arguments seem to be evaluated in the frame of the function that is called. Look at where "
       "a function is applied: evaluate all the arguments in the caller's environment, and only "
       "then bind the parameters.",
       {arguments_in_new_frame}},
      {"The values of a `let` are evaluated in the new frame",
       "The values of a `let` seem to be evaluated in its new frame, where they see its own names. "
       "Look at the case for `let`: evaluate them all in the outer environment, and only then "
       "bind them.",
       {let_values_in_new_frame}},
      {"A `let*` does not bind in order",
       "A value in a `let*` seems not to see just the names that it should. Look at the case for "
       "`let*`, and at the environment in which it evaluates each value.",
       {let_star_values_outside, let_star_in_one_frame}},
      {"Substitution captures a variable",
       "A function seems to be substituted under a binder that captures one of its free "
       "variables. Look at where substitution enters a function or a scope: rename that binder "
       "first.",
       {substitution_captures}},
      {"A function sees a later declaration",
       "A function seems to find a variable that was declared after it, as in Lox without its "
       "resolver. Look at when names are resolved: each use must be tied to a declaration where "
       "it is written, and not searched for by name as it runs.",
       {no_resolver}},
      {"Later definitions are out of sight",
       "A function seems to see only the definitions that came before it. Look at the case for "
       "definitions: here one must change the current frame, which earlier functions share, and "
       "not make a new one.",
       {later_definitions_unseen}},
      {"A local definition is not local",
       "A definition inside a function or a block seems to write into an outer frame. Look at the "
       "case for definitions: unlike an assignment, one always binds in the current frame.",
       {defines_globally, definition_overwrites}},
      {"The environment is not handed on",
       "A part of some form seems to be evaluated in the global environment, and not where it "
       "stands. Look at the cases for the forms in this program: each call of the evaluator must "
       "pass the current environment. A default value for that parameter hides the slip.",
       {tests_in_globals, branches_in_globals, callees_in_globals, sequences_in_globals,
        defined_values_in_globals, assigned_values_in_globals, let_values_in_globals}},
  };
  return all;
}

}  // namespace funarg::examiner
