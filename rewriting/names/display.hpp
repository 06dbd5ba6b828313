// Writes the state of a reducer as the user's own program: the statement that is being evaluated,
// with names where the user has names, under the variables and closures that it needs.
// display.cpp puts a line together, typed_forms.cpp and derived_forms.cpp write its terms, and
// typed_values.cpp its values.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "rewriting/names/name_book.hpp"
#include "rewriting/reducer.hpp"
#include "rewriting/traces/trace_room.hpp"

namespace funarg {

// For forms that become calls of their words.
Term bare_word(const std::string& text, Span span);
Term in_brackets(const Terms& parts, Span span);
// (keyword first…), with the others indented under it.
Term keyword_form(Name keyword, Terms parts, Span span);

struct SavedContext;

class NamedDisplay {
 public:
  struct Options {
    bool hides_library = true;
    std::size_t most_parts = 1500;  // Of a line. Beyond them it is elided, but for the redex.
  };
  // Which part of the term is to be found again in what is shown.
  enum class Part : std::uint8_t { focus, innermost_layer, library_call };
  struct Line {
    Term program;  // A block: a `Def` for each part of the state, and then the statement.
    std::optional<Path> part;  // Nothing if it is folded away.
    bool hides_work = false;   // A library function has more to do than can be seen.
    bool is_elided = false;
  };

  NamedDisplay(const Script& script, Reducer& reducer, Order order, const Limits& limits,
               Options options);

  // Call as each statement of the program comes up. Gives the definitions that it leads to and that
  // never change. The others will be among the state of its lines.
  Terms begin_statement();
  // Gives the closure or the object that a definition has named, if it has.
  std::vector<Renaming> end_statement();
  Line line(Part part);
  // Any closed term, by the names of the last line.
  Term aside(const Term& term);
  // Those that the last lines have made.
  std::vector<Renaming> take_renamings() { return names_.take_renamings(); }
  // The one that is being evaluated, as it stands in the source.
  [[nodiscard]] const Node& typed_statement() const;
  // A `Def` of the variable as that term.
  Term binding(const Variable& variable, const Term& term);
  // Empty unless the program itself defines it.
  [[nodiscard]] Span definition_of(const Variable& variable) const;
  // The function that a `do` has made up, if the term names one.
  [[nodiscard]] const Fun* loop_named_by(const Node& term) const;
  [[nodiscard]] bool is_hidden_code(const Node& term) const;
  // It is a part of what one of the library's macros has made, and not the form as it was typed.
  [[nodiscard]] bool is_machinery(const Node& term) const;

 private:
  using Location = Store::Location;

  // What is found out while a line is written. It is written again if that changes a name.
  struct Draft {
    Term shown_part{};
    std::vector<const Location*> locations{};
    std::vector<Value> objects{};
    std::unordered_set<const void*> mentioned{};
    std::unordered_set<const void*> met{};   // Without a name.
    std::unordered_set<const void*> open{};  // Those of them that are being written.
    std::unordered_map<Name, Variables> scope{};
    std::size_t parts = 0;
    bool has_changed_names = false;
    bool hides_work = false;
    bool is_elided = false;
  };
  class InScope;

  void study(const Node& part);

  [[nodiscard]] bool never_changes(const Location& location) const;
  [[nodiscard]] Terms roots() const;
  Term plugged(Part part);
  Term library_call(const Node& code, const Term& inside);
  Terms state();
  Term definition(Name name, Term value, Span span) const;

  Term show(const Term& term);
  Term in_place_of(const Node& node, Term shown);
  Term show_form(const Literal& literal, const Term& term);
  Term show_form(const Builtin& builtin, const Term& term);
  Term show_form(const Use& use, const Term& term);
  Term show_form(const Fun& fun, const Term& term);
  Term show_form(const Call& call, const Term& term);
  Term show_form(const Def& def, const Term& term);
  Term show_form(const Block& block, const Term& term);
  Term show_form(const If& choice, const Term& term);
  Term show_form(const Logic& logic, const Term& term);
  Term show_form(const Set& set, const Term& term);
  Term show_form(const While& loop, const Term& term);
  Term show_form(const For& loop, const Term& term);
  Term show_form(const Jump& jump, const Term& term);
  Term show_form(const Match& match, const Term& term);
  Term show_parts(const Node& term);
  Term show_do(const Fun& loop, const Terms& starts, Span span);
  Term show_case(const Term& first_clause, Term subject);
  Term show_arrow_clause(const Def& value, const Node& clause);
  Term show_check(const Call& call, const Term& term);
  // The use of one of the library's macros that has made the term, or else null.
  [[nodiscard]] const Node* derived_form_at(const Node& term) const;
  Term show_derived_form(const Node& term);  // Null unless it is one.
  Term show_machinery(const Node& term, Name keyword);
  void add_body(const Term& body, Terms& parts);
  Variable binder(const Variable& variable);

  Term word(Name name, Origin origin) const;
  Term free_name(Name name, Origin origin);
  Term show_location(const Location& location, Origin origin);
  Term show_value(const Value& value, Origin origin, std::size_t& room);
  Term show_parts(const Value& value, Origin origin, std::size_t& room);
  Term show_list(const Value& list, Origin origin, std::size_t& room);
  Term show_continuation(const SavedContext& saved, Span span);
  Term show_promise(const Vector& promise, Origin origin, std::size_t& room);
  bool needs_name(const Value& value);
  [[nodiscard]] std::size_t room_for_a_value() const;
  [[nodiscard]] bool is_line_full() const { return draft_.parts > options_.most_parts; }

  const Script& script_;
  Reducer& reducer_;
  Store& store_;
  Order order_;
  Options options_;
  NameBook names_;
  TraceRoom room_;
  std::map<std::uint32_t, std::size_t> operands_;  // Of each `and` and `or`, by where it begins.
  std::map<std::string, Name> spellings_;  // `empty` for '(), where the program only writes that.
  std::set<std::string> literals_;
  std::map<std::uint32_t, const Node*>
      derived_forms_;  // As they are expanded, by where they begin.
  std::vector<Variable> top_level_state_;
  Term part_;
  std::unordered_set<const Node*> around_part_;
  Name library_function_;
  Draft draft_;
};

}  // namespace funarg
