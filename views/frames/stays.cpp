#include "views/frames/stays.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>

namespace funarg::diagram {
namespace {

// An arrow of one step. Its ends are indices among the boxes.
struct Edge {
  std::size_t from;
  std::size_t to;
  std::size_t row;
  std::size_t column;
  const Cell* cell;
};

// Depth first, so that a list is followed to its end before a second way into it is tried.
std::vector<Edge> edges_of(const Diagram& diagram) {
  std::map<std::string_view, std::size_t> index_of;
  for (std::size_t i = 0; i < diagram.boxes.size(); ++i) index_of[diagram.boxes[i].name] = i;
  std::vector<Edge> edges;
  std::vector<Edge> waiting;
  std::vector<bool> is_seen(diagram.boxes.size());
  const auto enter = [&](std::size_t box) {
    if (is_seen[box]) return false;
    is_seen[box] = true;
    const std::vector<Row>& rows = diagram.boxes[box].rows;
    for (std::size_t row = rows.size(); row-- > 0;) {
      for (std::size_t column = rows[row].cells.size(); column-- > 0;) {
        const Cell& cell = rows[row].cells[column];
        if (cell.link) waiting.push_back({box, index_of.at(cell.link->target), row, column, &cell});
      }
    }
    return true;
  };
  for (std::size_t root = 0; root < diagram.boxes.size(); ++root) {
    for (enter(root); !waiting.empty();) {
      edges.push_back(waiting.back());
      waiting.pop_back();
      if (edges.back().cell->link->kind == Link::Kind::value) enter(edges.back().to);
    }
  }
  return edges;
}

bool shapes(const Edge& edge) { return edge.cell->link->side != Link::Side::anywhere; }

// Boxes of data that are ever linked, by their names.
class Families {
 public:
  std::size_t of(std::string_view box) {
    std::size_t member = numbers_.try_emplace(box, numbers_.size()).first->second;
    if (member == heads_.size()) heads_.push_back(member);
    while (heads_[member] != member) member = heads_[member] = heads_[heads_[member]];
    return member;
  }

  void join(std::string_view one, std::string_view other) {
    const std::size_t head = of(one);
    const std::size_t other_head = of(other);
    heads_[other_head] = head;
  }

 private:
  std::map<std::string_view, std::size_t> numbers_;
  std::vector<std::size_t> heads_;
};

// Notices when the program has changed a slot from which a box was hanging. Adding to the end of a
// list is no such change, and neither is moving a second pointer into it.
class Rearrangements {
 public:
  explicit Rearrangements(Families& families) : families_(families) {}

  // The families that have to be laid out anew for this step.
  std::set<std::size_t> in(const Diagram& diagram, const std::vector<Edge>& edges) {
    std::set<std::string_view> shown;
    for (const Box& box : diagram.boxes) shown.insert(box.name);
    std::map<Slot, std::string_view> targets;
    for (const Edge& edge : edges) targets[slot_of(edge, diagram)] = diagram.boxes[edge.to].name;
    std::set<std::size_t> changed;
    std::set<std::string_view> held;
    for (const auto& [slot, box] : hanging_) {
      if (!shown.contains(slot.first)) continue;
      const auto now = targets.find(slot);
      if (now == targets.end() ? shown.contains(box) : now->second != box)
        changed.insert(families_.of(box));
    }
    std::erase_if(hanging_, [&](const auto& entry) {
      return !shown.contains(entry.first.first) || changed.contains(families_.of(entry.second));
    });
    for (const auto& [slot, box] : hanging_) held.insert(box);
    for (const Edge& edge : edges) {
      const std::string_view box = diagram.boxes[edge.to].name;
      if (shapes(edge) && held.insert(box).second) hanging_[slot_of(edge, diagram)] = box;
    }
    return changed;
  }

 private:
  using Slot = std::pair<std::string_view, std::string_view>;

  static Slot slot_of(const Edge& edge, const Diagram& diagram) {
    return {diagram.boxes[edge.from].name, edge.cell->slot};
  }

  Families& families_;
  std::map<Slot, std::string_view> hanging_;
};

}  // namespace

void Presence::add(std::size_t step) {
  if (periods_.empty() || periods_.back().last + 1 < step) periods_.push_back({step, step});
  periods_.back().last = step;
  ++steps_;
}

bool Presence::overlaps(const Presence& other) const {
  if (last() < other.first() || other.last() < first()) return false;
  auto ours = periods_.begin();
  auto theirs = other.periods_.begin();
  while (ours != periods_.end() && theirs != other.periods_.end()) {
    if (ours->overlaps(*theirs)) return true;
    ++(ours->last < theirs->last ? ours : theirs);
  }
  return false;
}

Stays::Stays(std::span<const Diagram> run) {
  std::vector<std::vector<Edge>> edges;
  Families families;
  for (const Diagram& diagram : run) {
    for (const Edge& edge : edges.emplace_back(edges_of(diagram))) {
      if (shapes(edge)) families.join(diagram.boxes[edge.from].name, diagram.boxes[edge.to].name);
    }
  }
  Rearrangements rearrangements(families);
  std::map<std::size_t, std::size_t> laid_out_at;  // By the family, the step.
  std::map<std::string_view, std::size_t> latest;
  std::map<std::tuple<std::size_t, std::string_view, std::size_t>, std::size_t> tie_for;
  std::vector<const Box*> box_of_tie;
  for (std::size_t step = 0; step < run.size(); ++step) {
    for (const std::size_t family : rearrangements.in(run[step], edges[step]))
      laid_out_at[family] = step;
    std::vector<std::size_t>& here = of_box.emplace_back();
    std::optional<std::size_t> top_of_stack;
    for (const Box& box : run[step].boxes) {
      const std::size_t family = families.of(box.name);
      const auto [known, is_new] = latest.try_emplace(box.name, all.size());
      if (is_new || all[known->second].shown.first() < laid_out_at[family]) {
        all.push_back(
            {.box = &box, .family = family, .under = box.is_stacked ? top_of_stack : std::nullopt});
        if (!is_new) all.back().before = std::exchange(known->second, all.size() - 1);
      }
      Stay& stay = all[here.emplace_back(known->second)];
      stay.shown.add(step);
      stay.width = std::max(stay.width, natural_width(box));
      stay.height = std::max(stay.height, height_of(box));
      stay.is_ever_tagged = stay.is_ever_tagged || !box.tag.empty();
      if (box.is_stacked) top_of_stack = here.back();
    }
    for (const Edge& edge : edges[step]) {
      const auto [known, is_new] =
          tie_for.try_emplace({here[edge.from], edge.cell->slot, here[edge.to]}, ties.size());
      if (is_new) {
        ties.push_back({here[edge.from], here[edge.to], *edge.cell->link, edge.row, edge.column});
        box_of_tie.push_back(&run[step].boxes[edge.from]);
      }
      ties[known->second].shown.add(step);
    }
  }
  for (std::size_t i = 0; i < ties.size(); ++i) {
    Box box = *box_of_tie[i];
    put(box, {}, all[ties[i].from].width);
    ties[i].cell = box.rows[ties[i].row].cells[ties[i].column].at;
  }
}

}  // namespace funarg::diagram
