#include "views/traces/abridged_line.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <range/v3/algorithm/any_of.hpp>

#include "syntax/printing/printer.hpp"

namespace funarg {
namespace {

using Way = std::span<const std::size_t>;

Term word(const std::string& text, Span span) { return make_term(Use{{Name(text)}}, span); }

bool defines_library_function(const Node& statement) {
  const auto* def = statement.as<Def>();
  const auto* fun = def ? def->value->as<Fun>() : nullptr;
  return fun && def->value->span().in_library() && !fun->name.empty() &&
         def->variable.name.text().starts_with(fun->name.text());
}

// A list with a function in it is shown as the call that would make it, but it is a value.
bool is_library_code(const Node& term) {
  const auto* call = term.as<Call>();
  const bool is_data = call && call->callee->as<Use>() && call->callee->span() == term.span();
  return term.span().in_library() && child(term.form(), 0) && !is_data;
}

// Keeps the statements that are `wanted`, and those of the store that they lead to.
TraceLine with_statements(TraceLine line, const std::function<bool(std::size_t)>& is_wanted) {
  Block block = *line.program->as<Block>();
  std::vector<bool> is_kept(block.statements.size());
  std::set<BinderId> mentioned;
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (std::size_t i = 0; i < is_kept.size(); ++i) {
      const bool is_needed = i >= line.store_size || (line.redex && line.redex->at(0) == i) ||
                             mentioned.contains(block.statements[i]->as<Def>()->variable.binder);
      if (is_kept[i] || !is_needed || !is_wanted(i)) continue;
      is_kept[i] = has_grown = true;
      for (const Node* use : find_all<Use>(*block.statements[i]))
        mentioned.insert(use->as<Use>()->variable.binder);
    }
  }
  const auto kept_before = [&](std::size_t index) {
    return static_cast<std::size_t>(
        std::count(is_kept.begin(), is_kept.begin() + static_cast<std::ptrdiff_t>(index), true));
  };
  std::erase_if(line.results, [&](const Path& path) { return !is_kept[path.at(0)]; });
  for (Path& path : line.results) path[0] = kept_before(path[0]);
  if (line.redex && !is_kept[line.redex->at(0)]) line.redex.reset();
  if (line.redex) line.redex->at(0) = kept_before(line.redex->at(0));
  line.store_size = kept_before(line.store_size);
  std::erase_if(block.statements,
                [&, i = std::size_t{0}](const Term&) mutable { return !is_kept[i++]; });
  line.program = make_term(std::move(block), line.program->span());
  line.text = print_program(*line.program);
  return line;
}

class LibraryFolder {
 public:
  explicit LibraryFolder(const std::function<std::string(Span)>& name_at) : name_at_(name_at) {}

  // The part at the end of the `way` stays, and `new_way` is made to lead there.
  Term fold(const Term& term, std::optional<Way> way, Path& new_way) const {
    check_stack();
    const bool is_kept_part = way && way->empty();
    if (!is_library_code(*term) || (is_kept_part && calls_users_function(*term))) {
      if (way && !is_kept_part) new_way.push_back(way->front());
      return map_children(*term, [&, i = std::size_t{0}](const Term& part) mutable {
        const bool is_on_way = way && !is_kept_part && way->front() == i++;
        return fold(part, is_on_way ? std::optional(way->subspan(1)) : std::nullopt, new_way);
      });
    }
    const Span span = term->span();
    Call folded{word(name_at_(span), span), {word("…", span)}};
    if (way && !is_kept_part) {
      const Term* inner = &term;
      for (; !way->empty() && is_library_code(**inner); way = way->subspan(1))
        inner = child((*inner)->form(), way->front());
      new_way.push_back(2);
      folded.arguments.insert(folded.arguments.end(),
                              {fold(*inner, way, new_way), word("…", span)});
    }
    return make_term(std::move(folded), span);
  }

  static bool calls_users_function(const Node& term) {
    const auto* call = term.as<Call>();
    return call && call->callee->as<Fun>() && !call->callee->span().in_library();
  }

 private:
  const std::function<std::string(Span)>& name_at_;
};

// The function that is being applied gets its name too, but none that the redex is inside.
Term by_names(const Term& term, std::optional<Way> way) {
  check_stack();
  const auto* fun = term->as<Fun>();
  if (fun && !fun->name.empty() && !fun->is_sugar() && !way)
    return word(fun->name.text(), term->span());
  return map_children(*term, [&, i = std::size_t{0}](const Term& part) mutable {
    const bool is_on_way = way && !way->empty() && way->front() == i++;
    if (term->as<Def>() && part->as<Fun>() &&
        part->as<Fun>()->name == term->as<Def>()->variable.name)
      return by_names(part, Way());
    return by_names(part, is_on_way ? std::optional(way->subspan(1)) : std::nullopt);
  });
}

}  // namespace

bool is_library_function(const Variable& variable, const TraceLine& line) {
  const std::span<const Term> store =
      std::span(line.program->as<Block>()->statements).first(line.store_size);
  return ranges::any_of(store, [&](const Term& def) {
    return def->as<Def>()->variable.binder == variable.binder && defines_library_function(*def);
  });
}

TraceLine without_library(TraceLine line, const std::function<std::string(Span)>& name_at) {
  const Term whole = line.program;
  const auto is_users = [&](std::size_t i) {
    return !defines_library_function(*whole->as<Block>()->statements[i]);
  };
  line = with_statements(std::move(line), is_users);
  if (line.redex) {
    const Node& redex = subterm_at(*line.program, *line.redex);
    if (redex.span().in_library() && !LibraryFolder::calls_users_function(redex))
      line.redex.reset();
  }
  // Where the library takes the next step, what the last one has given is the part to see.
  const Path* kept = line.redex             ? &*line.redex
                     : line.results.empty() ? nullptr
                                            : line.results.data();
  Block block = *line.program->as<Block>();
  Path new_way;
  for (std::size_t i = 0; i < block.statements.size(); ++i) {
    const bool is_on_way = kept && kept->at(0) == i;
    if (is_on_way) new_way.push_back(i);
    Term& statement = block.statements[i];
    statement = LibraryFolder(name_at).fold(
        statement, is_on_way ? std::optional(Way(*kept).subspan(1)) : std::nullopt, new_way);
  }
  if (kept && new_way != *kept) {
    // A result that lies on the way, after the library's part of it, keeps its distance from the
    // end.
    const Path old_way = *kept;
    const auto shared = static_cast<std::size_t>(
        std::mismatch(old_way.rbegin(), old_way.rend(), new_way.rbegin(), new_way.rend()).first -
        old_way.rbegin());
    const std::size_t before = old_way.size() - shared;
    std::erase_if(line.results, [&](const Path& path) {
      return path.size() < before ||
             !std::equal(old_way.data(), old_way.data() + before, path.begin());
    });
    for (Path& path : line.results) {
      path.erase(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(before));
      path.insert(path.begin(), new_way.data(), new_way.data() + (new_way.size() - shared));
    }
    if (line.redex) line.redex = new_way;
  }
  line.program = make_term(std::move(block), line.program->span());
  return with_statements(std::move(line), [](std::size_t /*index*/) { return true; });
}

TraceLine as_on_blackboard(TraceLine line) {
  line.results.clear();
  line.renamings.clear();
  const Term whole = line.program;
  // The normal form of a function is what was asked for, whatever its name.
  const bool is_result = !line.redex && whole->as<Block>()->statements.back()->as<Fun>();
  if (!is_result) line.program = by_names(whole, line.redex ? Way(*line.redex) : Way());
  const std::size_t current = line.store_size;
  if (line.redex && !subterm_at(*line.program, *line.redex).as<Call>()) line.redex.reset();
  return with_statements(std::move(line), [&](std::size_t i) {
    return i == current ||
           (i < current && !whole->as<Block>()->statements[i]->as<Def>()->value->as<Fun>());
  });
}

}  // namespace funarg
