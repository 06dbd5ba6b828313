#include "examiner/notations/phrasebook.hpp"

#include <utility>

#include "examiner/notations/print.hpp"
#include "examiner/notations/rephrase.hpp"

namespace funarg::examiner {

std::vector<std::string> spellings_of(const Notation& notation, Form form) {
  if (const auto given = notation.spellings.find(form); given != notation.spellings.end())
    return given->second;
  if (form == Form::global) return spellings_of(notation, Form::define);
  if (form == Form::global_function) return spellings_of(notation, Form::function);
  const std::optional<std::string_view> usual = row_of(form).usual;
  return usual ? std::vector{std::string(*usual)} : std::vector<std::string>();
}

Phrasebook::Phrasebook(Notation language) : notation(std::move(language)) {
  for (const FormRow& row : form_rows()) {
    const std::vector<std::string> all = spellings_of(notation, row.form);
    if (!all.empty()) spellings[row.form] = all.front();
  }
}

bool Phrasebook::lacks(Form form) const {
  return !has(form) && !spellings_of(notation, form).empty();
}

std::vector<Rule> Phrasebook::rules() const {
  if (notation.if_compiled && !has(Form::late_names))
    return {{*notation.if_compiled, *notation.if_compiled}};
  std::vector<Rule> all;
  for (const Reach globals : notation.globals) {
    for (const Reach locals : notation.locals) all.push_back({globals, locals});
  }
  return all;
}

std::optional<Said> say(const Term& program, const Phrasebook& phrasebook) {
  try {
    return print(rephrase(program, phrasebook), phrasebook);
  } catch (const Unsayable&) {
    return std::nullopt;
  }
}

}  // namespace funarg::examiner
