#include "rewriting/traces/renaming.hpp"

#include <set>
#include <unordered_set>
#include <utility>

#include <range/v3/algorithm/binary_search.hpp>

#include "rewriting/store.hpp"
#include "runtime/builtins/vocabulary.hpp"
#include "support/stack.hpp"
#include "syntax/children.hpp"
#include "syntax/printing/printer.hpp"
#include "syntax/scope.hpp"

namespace funarg {
namespace {

bool is_predefined(Name name) { return ranges::binary_search(predefined_names(), name.text()); }

// A term in which each binder has a number of its own, even where substitution has copied it, and
// in which builtins are mere names again, as they are in text.
class Numbering {
 public:
  explicit Numbering(const Term& term) { numbered.body = number(term); }

  Program numbered;
  std::vector<BinderId> originals{no_binder};  // By number.
  std::unordered_set<Name> names;              // All that the term uses.

 private:
  using Hidden = std::vector<std::pair<BinderId, BinderId>>;

  Term number(const Term& term) {
    check_stack();
    Form form = term->form();
    if (const auto* builtin = term->as<Builtin>()) form = Use{{builtin->name}};
    if (auto* use = std::get_if<Use>(&form)) use->variable = current(use->variable);

    Hidden hidden;
    if (const auto* block = term->as<Block>()) {
      for (const Term& statement : block->statements) {
        if (const auto* def = statement->as<Def>()) open(def->variable, hidden);
      }
    }
    for (Variable* binder : binders_of(form)) {
      if (!term->as<Def>()) open(*binder, hidden);
      *binder = current(*binder);
    }
    for (std::size_t i = 0; Term* part = child(form, i); ++i) *part = number(*part);
    note_defines(form);
    for (const auto& [original, outer_number] : hidden) current_[original] = outer_number;
    return make_term(std::move(form), term->origin());
  }

  // In Scheme the text has a `define` for each `def`, other than those of a `let`.
  void note_defines(const Form& form) {
    const auto* block = std::get_if<Block>(&form);
    if (!block || !Dialect::current.is_scheme() || block->sugar == Sugar::let) return;
    for (const Term& statement : block->statements) {
      if (const auto* def = statement->as<Def>())
        numbered.binders[def->variable.binder].covers_block = true;
    }
  }

  // A location of the store is one variable wherever it appears, so it is never opened anew.
  void open(const Variable& binder, Hidden& hidden) {
    if (!Store::holds(binder))
      hidden.emplace_back(binder.binder, std::exchange(current_[binder.binder], no_binder));
  }

  Variable current(const Variable& variable) {
    const Name name = variable.name.as_written();
    names.insert(name);
    if (!variable.is_bound()) return {name};
    BinderId& number = current_[variable.binder];
    if (number == no_binder) {
      number = static_cast<BinderId>(originals.size());
      originals.push_back(variable.binder);
      numbered.binders.push_back({name});
    }
    return {name, number};
  }

  std::unordered_map<BinderId, BinderId> current_;
};

// `term` with each variable spelled as `binders` says.
Term respell(const Term& term, const Binders& binders) {
  check_stack();
  Form form = term->form();
  for (Variable* binder : binders_of(form)) binder->name = binders[binder->binder].name;
  if (auto* use = std::get_if<Use>(&form); use && use->variable.is_bound()) {
    use->variable.name = binders[use->variable.binder].name;
  }
  for (std::size_t i = 0; Term* part = child(form, i); ++i) *part = respell(*part, binders);
  return make_term(std::move(form), term->origin());
}

// Compares what each name is `meant` to be with how its text is `read`.
void find_captors(const Node& meant, const Node& read, std::set<BinderId>& captors) {
  check_stack();
  for (std::size_t i = 0; const Term* part = child(meant.form(), i); ++i) {
    find_captors(**part, **child(read.form(), i), captors);
  }
  if (!meant.as<Use>()) return;
  const Variable& variable = meant.as<Use>()->variable;
  const BinderId taken_by = read.as<Use>() ? read.as<Use>()->variable.binder : no_binder;
  if (taken_by == variable.binder) return;
  if (taken_by != no_binder) {
    captors.insert(taken_by);
  } else if (is_predefined(variable.name)) {
    // Its `def` is yet to come, and meanwhile the text would mean the builtin.
    captors.insert(variable.binder);
  }
}

std::set<BinderId> find_captors(const Program& program, std::size_t store_size) {
  std::set<BinderId> captors;
  std::unordered_set<Name> in_store;
  for (std::size_t i = 0; i < store_size; ++i) {
    const Variable& variable = program.body->as<Block>()->statements[i]->as<Def>()->variable;
    if (!in_store.insert(variable.name).second) captors.insert(variable.binder);
  }
  if (!captors.empty()) return captors;
  find_captors(*program.body, *resolve_scope(program, standard_vocabulary()).body, captors);
  return captors;
}

}  // namespace

// Its binders are numbered in the order in which they are written.
std::string text_up_to_renaming(const Term& program) {
  Binders binders = Numbering(program).numbered.binders;
  for (std::size_t number = 0; Binder & binder : binders)
    binder.name = Name("# " + std::to_string(number++));
  return print_program(*respell(program, binders));
}

Renamer::Result Renamer::rename(const Term& program, std::size_t store_size) {
  Numbering numbering(program);
  Program& text = numbering.numbered;
  std::unordered_map<BinderId, std::size_t> copies;
  for (const BinderId original : numbering.originals) ++copies[original];
  const auto earlier = std::exchange(choices_, {});
  for (const auto& [original, choice] : earlier) numbering.names.insert(choice.name);

  std::vector<Renaming> new_renamings;
  const auto rename_binder = [&](BinderId number) {
    const BinderId original = numbering.originals[number];
    Name& name = text.binders[number].name;
    const auto& known = choices_.contains(original) ? choices_ : earlier;
    if (known.contains(original) && known.at(original).name != name) {
      name = known.at(original).name;
    } else {
      const auto taken = [&](Name n) { return numbering.names.contains(n) || is_predefined(n); };
      new_renamings.push_back({name, fresh_name(name, taken)});
      name = *numbering.names.insert(new_renamings.back().to).first;
    }
    choices_[original] = {name, copies[original] == 1};
  };

  std::set<BinderId> to_rename;
  for (BinderId number = 1; number < numbering.originals.size(); ++number) {
    const auto choice = earlier.find(numbering.originals[number]);
    if (choice != earlier.end() && choice->second.for_only_copy && copies[choice->first] == 1) {
      to_rename.insert(number);
    }
  }
  // Renaming one captor can leave the name to the next one out, so go on until none is left.
  do {
    for (const BinderId number : to_rename) rename_binder(number);
    if (!to_rename.empty()) text.body = respell(text.body, text.binders);
    to_rename = find_captors(text, store_size);
  } while (!to_rename.empty());
  return {text.body, std::move(new_renamings)};
}

}  // namespace funarg
