// The expander: from data to the core forms, for our Lisp and for Scheme. It keeps track of what
// each name means, rejects what is ill-formed, and gives each node its origin. All that a dialect
// has of its own is in its `Language`.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "support/error.hpp"
#include "syntax/expander/meanings.hpp"
#include "syntax/program.hpp"

namespace funarg::expansion {

class Expander;
using Data = std::span<const Datum>;
using Names = std::unordered_set<Name>;
// Goes through all the statements of the program, which may be read anew each time.
using Statements = std::function<void(const DatumVisitor&)>;

// A row in a dialect's table of forms.
struct Syntax {
  // All but expressions stand only among statements, and the last two only at the top level.
  enum class Kind : std::uint8_t {
    expression,
    definition,
    structure,  // Or a macro. It declares names, and gives no term.
    declaration,
    check,
  };

  std::string_view word;
  // A function that is the value of a definition takes that `name`.
  Term (*expand)(Expander& x, const Datum& form, Name name);
  std::string_view shape{};  // How it is written, for messages. Empty if as in our Lisp.
  Kind kind = Kind::expression;
  bool is_internal = false;  // Only the library's macros can name it.
  // Of a form that is rewritten as by a macro, and so has no `expand`.
  Datum (*rewrite)(Expander& x, const Datum& form) = nullptr;
};

struct Language {
  std::unordered_map<Name, const Syntax*> forms;
  // Those of a name, and of a list that starts no form.
  Term (*variable)(Expander& x, const Datum& name);
  Term (*call)(Expander& x, const Datum& form);
  // Statements that end in an expression.
  Term (*body)(Expander& x, Data statements, Span form);
  Term (*condition)(Expander& x, const Datum& datum);
  // Throws unless a binder may have that name.
  void (*check_binder)(const Datum& name, Binder::Role role);
  // Null unless the library has a macro of that name.
  const Macro* (*macro)(Name name, bool may_be_internal) = nullptr;
};

const Language& our_lisp();
std::span<const Syntax> forms_of_our_lisp();
std::unordered_map<Name, const Syntax*> by_word(std::span<const Syntax> table);

inline Data rest(const Datum& form, std::size_t skipped) {
  return Data(form.items).subspan(skipped);
}

Error ill_formed(std::string message, Span span, std::string hint = {});

class Expander {
 public:
  // Adds to `binders` each one that it meets.
  Expander(const Language& language, const Vocabulary& vocabulary, Binders& binders,
           Statements program)
      : language(language),
        vocabulary(vocabulary),
        binders(binders),
        program_(std::move(program)) {}

  // Expanding.

  Term expression(const Datum& datum, Name name = {});
  Term statement(const Datum& datum);
  Terms expressions(Data data);
  Term body(Data data, Span form) { return language.body(*this, data, form); }
  Term condition(const Datum& datum) { return language.condition(*this, datum); }
  // Rejects the form unless it `holds`, and shows how that is written.
  void require(bool holds, const Datum& form, const std::string& problem) const;

  // Meanings.

  struct Scope : Meanings::Scope {
    explicit Scope(Expander& x) : Meanings::Scope(x.meanings) {}
  };

  // Null if the name is free here.
  [[nodiscard]] const Meaning* meaning_of(Name name) const { return meanings.find(name).meaning; }
  [[nodiscard]] bool is_free(const Datum& name) const {
    return name.is_name() && !meaning_of(name.name());
  }
  // It is a word such as `else`, which only the form around it gives a meaning.
  [[nodiscard]] bool is_word(const Datum& datum, std::string_view word) const;
  // Null unless the datum is a form.
  [[nodiscard]] const Syntax* syntax_of(const Datum& datum) const;
  [[nodiscard]] bool is_form(const Datum& datum, Syntax::Kind kind) const;

  Name declare(const Datum& name) { return meanings.declare({name.name(), name.span}); }
  Variable bind(const Datum& name, Binder::Role role = Binder::Role::definition,
                Sugar sugar = Sugar::none);
  // Rejects a name that stands twice among `variables`, each of which is a `what`.
  void check_distinct(const Variables& variables, const char* what) const;

  // A made-up name equals none of the user's. It is spelt unlike them as well, so that a trace can
  // be read back.
  Name fresh(const std::string& spelling);
  [[nodiscard]] bool is_written(Name name);
  Variable bind(Name name, Span span, Binder::Role role, Sugar sugar);

  // Macros; see macro_uses.cpp.

  // Null unless the datum is a use of a macro. What it becomes may be one again.
  std::optional<Datum> expand_once(const Datum& datum);
  // The `term` is what that use has come to.
  Term standing_for(const Datum& use, Term term);
  [[nodiscard]] bool is_macro(const Datum& name) const;
  // As one of the library's macros would put it in, for the current form.
  Datum introduced(const std::string& name, Span span);
  [[nodiscard]] Datum introduced(std::vector<Datum> items, Span span) const;
  // Each statement that was read adds to what its macros may make.
  void begin_statement(std::size_t index);

  // Making nodes. Those that are `typed` stand for the current form, or for a part of it.

  // While one of these lives, that form is the current one.
  class InForm {
   public:
    InForm(Expander& x, const Datum& form);
    InForm(const InForm&) = delete;
    InForm& operator=(const InForm&) = delete;
    ~InForm() { x_.form_ = outer_; }

   private:
    Expander& x_;
    Origin outer_;
  };

  [[nodiscard]] Name keyword() const { return form_.keyword; }
  template <class Kind>
  [[nodiscard]] Term typed(Kind form, Span span) const {
    return make_term(std::move(form), origin(span, form_.keyword, form_.is_made_up));
  }
  template <class Kind>
  [[nodiscard]] Term made_up(Kind form, Span span) const {
    return make_term(std::move(form), origin(span, form_.keyword, true));
  }
  // A name, a constant or a call, which no form has a part in.
  template <class Kind>
  [[nodiscard]] Term plain(Kind form, const Datum& datum) const {
    const Datum& head = datum.items.empty() || datum.is_made_up ? datum : datum.items[0];
    const Name keyword = head.is_made_up == datum.is_made_up ? head.typed_as : Name();
    return make_term(std::move(form), origin(datum.span, keyword, datum.is_made_up));
  }
  [[nodiscard]] Term use_of(const Variable& variable) const;
  [[nodiscard]] Term boolean(bool value, Span span) const;
  // What a form gives that has no value to give.
  [[nodiscard]] Term nothing(Span span) const;
  [[nodiscard]] Term left_out(Span form) const { return nothing({form.end, form.end}); }
  // An internal builtin, or else the one that programs have, whatever they have bound that name to.
  [[nodiscard]] Ref<const Constant> builtin(std::string_view name) const;
  // Of the builtin of that name.
  [[nodiscard]] Call call_of(std::string_view name, Terms arguments, Span span,
                             Sugar sugar = Sugar::none) const;
  // One that traces pass over.
  [[nodiscard]] Term unseen_call(std::string_view name, Term argument) const;

  const Language& language;
  const Vocabulary& vocabulary;
  Binders& binders;
  Meanings meanings;
  const Source* source = nullptr;

  // What a `break` or a `return` at this point could leave.
  struct Surroundings {
    bool loop = false;
    bool function = false;
  };
  Surroundings inside;

  Name library_function;         // The one that is being expanded, if any.
  std::vector<Name> outer_uses;  // Of free names and of those of the top level, in Scheme.
  // Free in the program, as an earlier expansion of it has found.
  Names known_to_be_free;
  std::string lacking_module;  // The first that the program requires and we do not have.

  bool is_hygienic = true;
  bool has_macros = false;
  Expansion* record = nullptr;  // Gets the steps, if they are wanted.
  std::vector<Span> derived_forms;

 private:
  [[nodiscard]] const Macro* macro_of(const Datum& name) const;
  Datum transcribe(const Macro& macro, const Datum& use);
  [[nodiscard]] Origin origin(Span span, Name keyword, bool is_made_up) const {
    return library_function.empty() ? Origin(span, keyword, is_made_up)
                                    : Origin(span, library_function, true);
  }

  Statements program_;
  Origin form_;
  std::size_t statement_ = 0;
  std::size_t steps_ = 0;  // Of the program's own macros.
  std::int64_t steps_left_ = 100'000;
  std::int64_t data_left_ = 3'000'000;
  Names written_;  // Gathered when a made-up name first needs a spelling.
};

Statements each_of(Data statements);
// A whole program in our Lisp.
Term program_of(Expander& x, const Statements& statements, Span whole);

}  // namespace funarg::expansion
