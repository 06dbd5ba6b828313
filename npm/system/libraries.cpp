// What the native command has from libraries in C, and this one from libraries in JavaScript.
#include <nlohmann/json.hpp>

#include "cli/files/zip.hpp"
#include "npm/system/host.hpp"
#include "views/markdown_tree.hpp"

namespace funarg {
namespace {

MarkdownNode node_from(const nlohmann::json& sent) {
  MarkdownNode node{.kind = sent.at("kind"), .is_tight = sent.value("tight", false)};
  if (sent.contains("text")) node.text = sent["text"].get<std::string>();
  if (sent.contains("number")) node.number = sent["number"].get<int>();
  for (const nlohmann::json& part : sent.value("parts", nlohmann::json::array()))
    node.parts.push_back(node_from(part));
  return node;
}

}  // namespace

MarkdownNode read_markdown(std::string_view markdown) {
  return node_from(nlohmann::json::parse(ask_host({"markdown", markdown}).at(0)));
}

std::string zip_archive(const std::map<std::string, std::string>& files) {
  std::vector<std::string_view> request{"zip"};
  for (const auto& [path, bytes] : files) request.insert(request.end(), {path, bytes});
  return ask_host(request).at(0);
}

}  // namespace funarg
