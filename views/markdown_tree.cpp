#include "views/markdown_tree.hpp"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <memory>

namespace funarg {
namespace {

MarkdownNode copy_of(cmark_node* node) {
  MarkdownNode copy{.kind = cmark_node_get_type_string(node),
                    .is_tight = cmark_node_get_list_tight(node) != 0};
  if (const char* text = cmark_node_get_literal(node)) copy.text = text;
  if (copy.kind == "heading") copy.number = cmark_node_get_heading_level(node);
  if (cmark_node_get_list_type(node) == CMARK_ORDERED_LIST)
    copy.number = cmark_node_get_list_start(node);
  for (cmark_node* part = cmark_node_first_child(node); part; part = cmark_node_next(part))
    copy.parts.push_back(copy_of(part));
  return copy;
}

}  // namespace

MarkdownNode read_markdown(std::string_view markdown) {
  cmark_gfm_core_extensions_ensure_registered();
  const std::unique_ptr<cmark_parser, void (*)(cmark_parser*)> parser(
      cmark_parser_new(CMARK_OPT_DEFAULT), cmark_parser_free);
  cmark_parser_attach_syntax_extension(parser.get(), cmark_find_syntax_extension("table"));
  cmark_parser_feed(parser.get(), markdown.data(), markdown.size());
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> page(cmark_parser_finish(parser.get()),
                                                                cmark_node_free);
  return copy_of(page.get());
}

}  // namespace funarg
