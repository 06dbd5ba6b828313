// A figure as a LaTeX document, which compiles by itself to a page of just its size.
#pragma once

#include <cstddef>
#include <string>

namespace funarg {

// Of a figure in lines of code. No length in TeX can pass 16,384 points, which is about 5.75 m.
inline bool fits_in_tex(std::size_t columns, std::size_t rows) {
  constexpr std::size_t most_columns = 3150;
  constexpr std::size_t most_rows = 1300;
  return columns <= most_columns && rows <= most_rows;
}

inline std::string latex_document(const std::string& package, const std::string& body) {
  return "% For a paper, copy the body and load " + package +
         ", or \\input this file with the package standalone.\n"
         "\\documentclass[border=6pt]{standalone}\n\\usepackage{" +
         package + "}\n\\begin{document}\n" + body + "\\end{document}\n";
}

}  // namespace funarg
