// The parser for Scheme. It gives the same AST as our Lisp's does, whose own forms it inherits.
// No word is reserved here: a keyword starts its form only where the program has not bound it.
//
// parser.cpp has names, functions and bodies, derived_forms.cpp the sugar, toplevel.cpp what only
// a whole program has, and records.cpp the structures.
#pragma once

#include <functional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "syntax/parser.hpp"

namespace funarg::scheme {

// Each top-level `begin` gives way to its statements, and the checks move to the end.
std::vector<Datum> top_level_statements(std::vector<Datum> data);
bool is_check(const Datum& statement);
// It says what the statements after it mean, and itself does nothing.
bool is_declaration(const Datum& statement);
bool can_change_pairs(std::span<const Datum> data);
bool imports_r7rs_base(std::span<const Datum> statements);
std::vector<std::string> keywords();

// library.cpp
Terms library_definitions(const std::unordered_set<Name>& wanted, const Vocabulary& vocabulary,
                          Binders& binders);
std::vector<std::string> library_names(const Vocabulary& vocabulary);

class Parser final : public funarg::Parser {
 public:
  using funarg::Parser::Parser;

  // One statement for each datum, but for what `checks` need. Gives the definitions that have to
  // come before the program: of the builtins that it uses and then defines again.
  Terms whole_program(Span whole, Program& program);
  Term library_definition(const Datum& datum);

 private:
  struct Form {
    std::string_view word;
    Term (Parser::*parse)(const Datum&);
    std::string_view shape;  // How it is written, for messages.
  };
  // The names that are bound inside end with this.
  class Scope {
   public:
    explicit Scope(Parser& parser) : parser_(parser), height_(parser.bound_.size()) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();

   private:
    Parser& parser_;
    std::size_t height_;
  };

  friend std::vector<std::string> keywords();
  static std::span<const Form> forms();

  // parser.cpp
  Term statement(const Datum& datum) override;
  Term expression(const Datum& datum, Name name = {}) override;
  Term constant(const char* word, Span span) override;
  Variable bind(const Datum& name, Binder::Role role, Name function = {}) override;
  void hide(Name name, Ref<const Constant> operation = {});
  [[nodiscard]] bool is_bound(const std::string& name) const;
  [[nodiscard]] bool is_keyword(const Datum& datum, std::string_view word) const;
  [[nodiscard]] bool starts_form(const Datum& datum, std::string_view word) const;
  [[nodiscard]] const Datum* defined_name(const Datum& statement) const;
  Term variable(const Datum& name);
  Term define(const Datum& form);
  Term defined_value(const Datum& form, Name name);
  Term procedure(const Datum& parameters, std::size_t skipped,
                 const std::function<Term()>& parse_body, Name name, Span span,
                 Sugar stands_for = Sugar::none);
  Term body(Data data, Span form);
  Terms definitions_and_statements(Data data);
  void splice(Data data, std::vector<const Datum*>& statements) const;
  Term builtin_call(const char* name, Terms arguments, Span span, Sugar sugar = Sugar::none);
  Term unseen_call(const char* name, Term argument);
  bool is_written(Name name);
  Datum unused_name(const char* base, Span span);
  static void require(bool holds, const Datum& form, const char* problem);

  Term lambda_form(const Datum& form);
  Term if_form(const Datum& form);
  Term logic_form(const Datum& form);
  Term set_form(const Datum& form);
  Term begin_form(const Datum& form);
  Term own_form(const Datum& form);
  Term misplaced_form(const Datum& form);

  // derived_forms.cpp
  Data bindings_at(const Datum& form, std::size_t index, std::size_t most_parts = 2);
  Term let_form(const Datum& form);
  Term let_over(Data bindings, const std::function<Term()>& parse_body, Span span,
                Sugar form = Sugar::let);
  Term loop_over(const Datum& name, Data bindings, const std::function<Term()>& parse_body,
                 Span span);
  Term let_star_form(const Datum& form);
  Term letrec_form(const Datum& form);
  Term local_form(const Datum& form);
  Term cond_form(const Datum& form);
  Term clauses(const Datum& form, std::size_t first, const Datum* key);
  Term case_form(const Datum& form);
  Term with_temporary(const Datum& name, Term value, const std::function<Term()>& parse_body,
                      Span span);
  Term when_form(const Datum& form);
  Term do_form(const Datum& form);
  Term loop_in_place(const Datum& form);
  Term for_form(const Datum& form);
  Term match_form(const Datum& form);
  Term delay_form(const Datum& form);
  Term promise_of(const Datum& datum, Span span);
  Term quasiquote_form(const Datum& form);
  Term template_of(const Datum& datum, std::size_t depth);
  Term placeholder_form(const Datum& form);

  // questions.cpp
  Term question(const Datum& datum);
  [[nodiscard]] bool is_surely_boolean(const Datum& condition) const;

  // toplevel.cpp
  Term top_level_definition(const Datum& form, Terms& before);
  void note_run(const Datum& datum);
  Term import(const Datum& form);
  Term check(const Datum& form);

  // records.cpp
  [[nodiscard]] bool declares_record(const Datum& datum) const;
  void declare_record(const Datum& form);

  // What each name means here: a variable, or else an operation of a record. The innermost is last.
  std::unordered_map<Name, std::vector<Ref<const Constant>>> meanings_;
  std::vector<Name> bound_;
  Name function_name_;  // For the `lambda` that is about to be parsed.
  bool is_in_library_ = false;
  std::unordered_map<Name, const Datum*> top_level_;  // The latest definition of each name.
  std::unordered_set<Name> may_have_been_read_;
};

}  // namespace funarg::scheme
