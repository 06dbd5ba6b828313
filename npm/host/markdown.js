// Markdown as the tree of views/markdown_tree.hpp.
import { Lexer } from "marked";

/**
 * @typedef {{kind: string, text?: string, number?: number, tight?: boolean, parts?: Node[]}} Node
 * @typedef {import("marked").Tokens.Generic} Token
 */

/** @param {Token[]} tokens @returns {Node[]} */
const nodesFor = (tokens) => tokens.filter(({ type }) => type !== "space" && type !== "def").map(nodeFor);

/** @param {{tokens: Token[]}[]} cells @returns {Node} */
const rowFor = (cells) => ({ kind: "table_row", parts: cells.map(({ tokens }) => ({ kind: "table_cell", parts: nodesFor(tokens) })) });

/** @param {Token} token @returns {Node} */
function nodeFor(token) {
  const { type, text, tokens } = token;
  switch (type) {
    case "heading":
      return { kind: type, number: token.depth, parts: nodesFor(tokens ?? []) };
    case "code":
      return { kind: "code_block", text: `${text}\n` };
    case "codespan":
      return { kind: "code", text };
    case "html":
      return { kind: token.block ? "html_block" : "html_inline", text };
    case "br":
      return { kind: "linebreak" };
    case "list":
      return { kind: type, number: token.ordered ? token.start : undefined, tight: !token.loose, parts: nodesFor(token.items) };
    case "table":
      return { kind: type, parts: [token.header, ...token.rows].map(rowFor) };
    default:
      return tokens ? { kind: type, parts: nodesFor(tokens) } : { kind: "text", text: (text ?? "").replace(/ *\n */g, " ") };
  }
}

/** @param {string} markdown @returns {Node} */
export const markdownTree = (markdown) => ({ kind: "document", parts: nodesFor(Lexer.lex(markdown)) });
