#include "views/markdown_view.hpp"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <algorithm>
#include <memory>
#include <vector>

#include <range/v3/algorithm/all_of.hpp>

#include "support/text.hpp"
#include "views/table.hpp"

namespace funarg {
namespace {

std::vector<cmark_node*> parts_of(cmark_node* node) {
  std::vector<cmark_node*> parts;
  for (cmark_node* part = cmark_node_first_child(node); part; part = cmark_node_next(part))
    parts.push_back(part);
  return parts;
}

// Without the marks of emphasis and the targets of links.
std::string plain_text(cmark_node* node) {
  const cmark_node_type type = cmark_node_get_type(node);
  if (type == CMARK_NODE_SOFTBREAK || type == CMARK_NODE_LINEBREAK) return " ";
  if (const char* text = cmark_node_get_literal(node))
    return type == CMARK_NODE_CODE ? "`" + std::string(text) + "`" : text;
  std::string text;
  for (cmark_node* part : parts_of(node)) text += plain_text(part);
  return text;
}

class MarkdownText {
 public:
  explicit MarkdownText(Terminal terminal) : terminal_(terminal) {
    constexpr std::size_t readable_width = 96;
    terminal_.width = std::min(terminal_.width, readable_width);
  }

  std::string blocks(cmark_node* parent, std::size_t indent, const char* between) {
    std::string text;
    for (cmark_node* node : parts_of(parent)) {
      const std::string shown = block(node, indent);
      text += text.empty() || shown.empty() ? shown : between + shown;
    }
    return text;
  }

 private:
  std::string block(cmark_node* node, std::size_t indent) {
    switch (cmark_node_get_type(node)) {
      case CMARK_NODE_HEADING: return heading(plain_text(node), cmark_node_get_heading_level(node));
      case CMARK_NODE_CODE_BLOCK: return code(plain_text(node), indent);
      case CMARK_NODE_LIST: return list(node, indent);
      case CMARK_NODE_HTML_BLOCK: comment_ = plain_text(node); return "";
      default: break;
    }
    if (cmark_node_get_type_string(node) == std::string_view("table")) return table(node);
    if (cmark_node_get_type(cmark_node_first_child(node)) == CMARK_NODE_IMAGE)
      return picture(plain_text(node));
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

  std::string list(cmark_node* node, std::size_t indent) {
    const char* between = cmark_node_get_list_tight(node) != 0 ? "" : "\n";
    const bool is_numbered = cmark_node_get_list_type(node) == CMARK_ORDERED_LIST;
    int number = cmark_node_get_list_start(node);
    std::string text;
    for (cmark_node* item : parts_of(node)) {
      const std::string mark = is_numbered ? std::to_string(number++) + ". " : "- ";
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
  [[nodiscard]] std::string table(cmark_node* node) const {
    Table table;
    for (cmark_node* row : parts_of(node)) {
      if (cmark_node_previous(row)) table.rows.emplace_back();
      for (cmark_node* cell : parts_of(row)) {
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
  cmark_gfm_core_extensions_ensure_registered();
  const std::unique_ptr<cmark_parser, void (*)(cmark_parser*)> parser(
      cmark_parser_new(CMARK_OPT_DEFAULT), cmark_parser_free);
  cmark_parser_attach_syntax_extension(parser.get(), cmark_find_syntax_extension("table"));
  cmark_parser_feed(parser.get(), markdown.data(), markdown.size());
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> page(cmark_parser_finish(parser.get()),
                                                                cmark_node_free);
  return MarkdownText(terminal).blocks(page.get(), 0, "\n");
}

}  // namespace funarg
