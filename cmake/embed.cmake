# Writes OUTPUT, a C++ file in which FUNCTION gives the text of each of FILES, by its path under ROOT.
# A forwarding header goes by the path that it is included by.
set(entries "")
foreach(file IN LISTS FILES)
  file(RELATIVE_PATH name ${ROOT} ${file})
  string(REGEX REPLACE "^compatibility/" "" name ${name})
  file(READ ${file} text)
  string(APPEND entries "    {\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"support/embedded.hpp\"
namespace funarg {
EmbeddedFiles ${FUNCTION}() {
  return {
${entries}  };
}
}  // namespace funarg
")
