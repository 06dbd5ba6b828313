#include "views/markdown_view.hpp"

#include <algorithm>

#include <range/v3/algorithm/all_of.hpp>

#include "support/text.hpp"
#include "views/markdown_tree.hpp"
#include "views/table.hpp"

namespace funarg {
namespace {

// Without the marks of emphasis and the targets of links.
std::string plain_text(const MarkdownNode& node) {
  if (node.kind == "softbreak" || node.kind == "linebreak") return " ";
  if (node.text) return node.kind == "code" ? "`" + *node.text + "`" : *node.text;
  std::string text;
  for (const MarkdownNode& part : node.parts) text += plain_text(part);
  return text;
}

class MarkdownText {
 public:
  explicit MarkdownText(Terminal terminal) : terminal_(terminal) {
    constexpr std::size_t readable_width = 96;
    terminal_.width = std::min(terminal_.width, readable_width);
  }

  std::string blocks(const MarkdownNode& parent, std::size_t indent, const char* between) {
    std::string text;
    for (const MarkdownNode& node : parent.parts) {
      const std::string shown = block(node, indent);
      text += text.empty() || shown.empty() ? shown : between + shown;
    }
    return text;
  }

 private:
  std::string block(const MarkdownNode& node, std::size_t indent) {
    if (node.kind == "heading") return heading(plain_text(node), node.number.value_or(1));
    if (node.kind == "code_block") return code(plain_text(node), indent);
    if (node.kind == "list") return list(node, indent);
    if (node.kind == "table") return table(node);
    if (node.kind == "html_block") {
      comment_ = plain_text(node);
      return "";
    }
    if (!node.parts.empty() && node.parts[0].kind == "image") return picture(plain_text(node));
    return terminal_.paragraph(plain_text(node), indent);
  }

  [[nodiscard]] std::string heading(const std::string& text, int level) const {
    return terminal_.paint(Tone::strong, text) + "\n" +
           std::string(count_columns(text), level == 1 ? '=' : '-') + "\n";
  }

  [[nodiscard]] std::string code(const std::string& lines, std::size_t indent) const {
    std::string text;
    for (const std::string_view line : split_lines(lines)) {
      text.append(indent + 4, ' ') +=
          terminal_.paint(line.starts_with("$ ") ? Tone::good : Tone::plain, line) + "\n";
    }
    return text;
  }

  std::string list(const MarkdownNode& node, std::size_t indent) {
    const char* between = node.is_tight ? "" : "\n";
    int number = node.number.value_or(0);
    std::string text;
    for (const MarkdownNode& item : node.parts) {
      const std::string mark = node.number ? std::to_string(number++) + ". " : "- ";
      const std::string shown = blocks(item, indent + mark.size(), between);
      text.append(text.empty() ? "" : between).append(indent, ' ').append(mark) +=
          shown.substr(std::min(indent + mark.size(), shown.size()));
    }
    return text;
  }

  // The comment above a picture has the command that draws it.
  [[nodiscard]] std::string picture(const std::string& title) const {
    constexpr std::string_view opening = "<!-- picture: ";
    if (!comment_.starts_with(opening)) return terminal_.paragraph("Picture: " + title + ".", 0);
    const std::string command =
        comment_.substr(opening.size(), comment_.rfind(" -->") - opening.size());
    return terminal_.paragraph("Picture: " + title + ". To draw it:", 0) + "    " +
           terminal_.paint(Tone::good, command + " -o picture.svg") + "\n";
  }

  // One that is too wide becomes a paragraph for each cell.
  [[nodiscard]] std::string table(const MarkdownNode& node) const {
    Table table;
    for (const MarkdownNode& row : node.parts) {
      if (&row != node.parts.data()) table.rows.emplace_back();
      for (const MarkdownNode& cell : row.parts) {
        table.rows.empty() ? table.headings.push_back(plain_text(cell))
                           : table.rows.back().cells.push_back({plain_text(cell)});
      }
    }
    const std::string whole = table_text(table, {});
    const auto fits = [&](std::string_view line) { return count_columns(line) <= terminal_.width; };
    if (ranges::all_of(split_lines(whole), fits)) return table_text(table, terminal_);
    std::string text;
    for (const Table::Row& row : table.rows) {
      text += terminal_.paint(Tone::strong, row.cells.at(0).text) + "\n";
      for (std::size_t i = 1; i < row.cells.size(); ++i)
        text += terminal_.paragraph(table.headings.at(i) + ": " + row.cells[i].text, 4);
    }
    return text;
  }

  Terminal terminal_;
  std::string comment_;  // The latest.
};

}  // namespace

std::string markdown_for_terminal(std::string_view markdown, const Terminal& terminal) {
  // What follows this leads from page to page in a browser.
  markdown = markdown.substr(0, markdown.find("<!-- links -->"));
  return MarkdownText(terminal).blocks(read_markdown(markdown), 0, "\n");
}

}  // namespace funarg
