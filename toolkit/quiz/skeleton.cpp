#include "toolkit/quiz/skeleton.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include <range/v3/range/conversion.hpp>
#include <range/v3/view/split.hpp>
#include <range/v3/view/zip.hpp>

#include "support/embedded.hpp"
#include "syntax/reader.hpp"

namespace funarg {

EmbeddedFiles quiz_files();

namespace {

std::vector<std::string> parts_between(std::string_view text, std::string_view separator) {
  return text | ranges::views::split(separator) | ranges::to<std::vector<std::string>>;
}

// From "TOPIC | names | other names\nPROGRAM".
Skeleton read_skeleton(const std::string& text) {
  const std::size_t end_of_line = text.find('\n');
  const std::vector<std::string> fields =
      parts_between(std::string_view(text).substr(0, end_of_line), " | ");
  Skeleton skeleton{fields[0], {}, read_data({"skeleton", text.substr(end_of_line)}, text.size())};
  for (const std::string& names : std::span(fields).subspan(1))
    skeleton.names.push_back(parts_between(names, " "));
  return skeleton;
}

class Variation {
 public:
  Variation(const Skeleton& skeleton, Random& random, bool has_round_numbers)
      : random_(random), has_round_numbers_(has_round_numbers) {
    const std::vector<std::string> names = random.pick(skeleton.names);
    for (const auto& [old_name, name] : ranges::views::zip(skeleton.names[0], names))
      new_texts_[old_name] = name;
  }

  void apply_to(Datum& datum) {
    if (datum.kind == Datum::Kind::integer && !new_texts_.contains(datum.text))
      new_texts_[datum.text] = std::to_string(number_like(std::stoul(datum.text)));
    if (new_texts_.contains(datum.text)) datum.text = new_texts_[datum.text];
    for (Datum& item : datum.items) apply_to(item);
  }

 private:
  // The smallest are indices, steps and depths of recursion, and stay.
  std::size_t number_like(std::size_t old) {
    constexpr std::size_t smallest_varied = 4;
    if (old < smallest_varied) return old;
    const std::size_t unit = old < 10 ? 1 : old < 100 ? 10 : 100;
    const std::size_t step = has_round_numbers_ ? unit : 1;
    const std::size_t first = std::max(unit, smallest_varied);
    // The six digits alone soon run out.
    const std::size_t end = std::max<std::size_t>(10 * unit, has_round_numbers_ ? 0 : 30);
    while (true) {
      const std::size_t number = first + step * random_.below((end - first) / step);
      if (used_.insert(number).second) return number;
    }
  }

  Random& random_;
  bool has_round_numbers_;
  std::map<std::string, std::string> new_texts_;
  std::set<std::size_t> used_;
};

}  // namespace

std::vector<Datum> Skeleton::variant(Random& random, bool has_round_numbers) const {
  Variation variation(*this, random, has_round_numbers);
  std::vector<Datum> varied = statements;
  for (Datum& statement : varied) variation.apply_to(statement);
  return varied;
}

const std::vector<Skeleton>& skeletons() {
  static const std::vector<Skeleton> all = [] {
    const std::vector<std::string> parts = parts_between(quiz_files().begin()->second, "\n;; ");
    std::vector<Skeleton> read;
    for (const std::string& part : std::span(parts).subspan(1)) read.push_back(read_skeleton(part));
    return read;
  }();
  return all;
}

}  // namespace funarg
