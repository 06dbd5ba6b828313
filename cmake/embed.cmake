# Writes OUTPUT, a C++ file in which FUNCTION gives the text of each of FILES, which lie under ROOT.
set(entries "")
foreach(file IN LISTS FILES)
  file(READ ${ROOT}/${file} text)
  string(APPEND entries "    {\"${file}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"support/embedded.hpp\"
namespace funarg {
EmbeddedFiles ${FUNCTION}() {
  return {
${entries}  };
}
}  // namespace funarg
")
