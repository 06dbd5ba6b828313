// A term as a tree, in DOT, in LaTeX or in text. In each, `program` is a block.
#pragma once

#include <string>

#include "views/trees/ast_outline.hpp"

namespace funarg {

std::string ast_diagram(const Node& program, const AstDiagramOptions& options = {});
// These two are always trees, in which a thunk stands under its `def`.
std::string ast_latex(const Node& program, AstDiagramOptions options = {});
bool ast_fits_in_tex(const Node& program, AstDiagramOptions options);
std::string ast_text(const Node& program, AstDiagramOptions options = {});

}  // namespace funarg
