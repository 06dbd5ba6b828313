# The libraries are all headers, and come from the system. Emscripten must not see the system's other
# headers, so it gets a folder with links to just these.
set(headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
foreach(library IN ITEMS boost CLI concepts fmt meta nlohmann range std)
  find_path(${library}_parent ${library} PATHS /usr/include /usr/local/include REQUIRED
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
  file(CREATE_LINK ${${library}_parent}/${library} ${headers}/${library} SYMBOLIC)
endforeach()
foreach(target IN ITEMS Boost::headers fmt::fmt nlohmann_json::nlohmann_json range-v3::range-v3)
  add_library(${target} INTERFACE IMPORTED)
endforeach()
include_directories(SYSTEM ${headers})
add_compile_definitions(FMT_HEADER_ONLY)
add_compile_options(-fwasm-exceptions)
