#include "syntax/scheme/definition_index.hpp"

#include "syntax/reader.hpp"

namespace funarg::scheme {

DefinitionIndex::DefinitionIndex(std::string_view text, std::uint32_t origin)
    : start_(text.data()), origin_(origin) {
  for (std::size_t line = text.find("\n("); line != std::string_view::npos;) {
    const std::size_t next = text.find("\n(", line + 1);
    const std::string_view definition = text.substr(line, next - line);
    std::string_view name = definition.substr(definition.find(' '));
    name.remove_prefix(name.find_first_not_of(" ("));
    name = name[0] == '|' ? name.substr(1, name.find('|', 1) - 1)
                          : name.substr(0, name.find_first_of(" )\n"));
    texts_.emplace(names_.emplace_back(name), definition);
    line = next;
  }
}

Datum DefinitionIndex::read(const std::string& name) const {
  const std::string_view text = texts_.at(name);
  return read_data({"library", std::string(text), Notation::scheme}, text.size(),
                   origin_ + static_cast<std::uint32_t>(text.data() - start_))
      .at(0);
}

}  // namespace funarg::scheme
