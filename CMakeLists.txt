cmake_minimum_required(VERSION 3.20)
project(funarg VERSION 0.1.0 LANGUAGES CXX)

option(FUNARG_WERROR "Treat compiler warnings as errors" OFF)
option(FUNARG_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FUNARG_FUZZ "Build the libFuzzer target; needs Clang" OFF)
option(FUNARG_TESTS "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")  # Builds sooner.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Compiling each folder as one unit parses the standard headers once, which halves the build.
# So the names in a folder's unnamed namespaces must not clash.
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
# These are slow by themselves, so they are better left to another core.
set_source_files_properties(runtime/integers.cpp toolkit/engine.cpp toolkit/json.cpp
  toolkit/service.cpp cli/options.cpp bytecode/dispatch.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

find_package(Boost 1.74 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(range-v3 REQUIRED)
find_package(Threads REQUIRED)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(LibEdit REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic -Wconversion $<$<BOOL:${FUNARG_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC 12 gives it for plain string concatenation.
endif()
# Moving a value through a vector register stalls when its two words have just been written singly.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)
if(FUNARG_SANITIZE)
  add_compile_definitions(FUNARG_SANITIZE _GLIBCXX_ASSERTIONS)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(FUNARG_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Each folder is one library, and may include only those that it names after `USES`.
function(funarg_folder name)
  cmake_parse_arguments(PARSE_ARGV 1 folder "" "" "USES;NEEDS")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_library(funarg_${name} STATIC ${sources})
  target_include_directories(funarg_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  list(TRANSFORM folder_USES PREPEND funarg_)
  target_link_libraries(funarg_${name} PUBLIC ${folder_USES} PRIVATE fmt::fmt ${folder_NEEDS})
endfunction()

# Builds the files that match the patterns into a target; see support/embedded.hpp.
function(funarg_embed target function)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  set(output ${PROJECT_BINARY_DIR}/${function}.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${files} cmake/embed.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFILES=${files}" -DFUNCTION=${function}
            -DOUTPUT=${output} -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  target_sources(${target} PRIVATE ${output})
  # On its own, a change to a text recompiles nothing else. Such a text may be long.
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()

funarg_folder(support NEEDS Threads::Threads)
funarg_folder(syntax USES support)
funarg_folder(runtime USES syntax NEEDS Boost::headers)
# GCC sees an uninitialised read inside Boost's integers that is not there.
set_source_files_properties(runtime/integers.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
funarg_folder(strategies USES runtime)
funarg_folder(rewriting USES runtime)
funarg_folder(treewalk USES strategies)
funarg_folder(bytecode USES runtime)
# GCC would merge the jumps that the machine's loop takes care to keep apart.
set_source_files_properties(bytecode/dispatch.cpp PROPERTIES
  COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:-fno-crossjumping;-fno-gcse>")
funarg_folder(views USES runtime)
funarg_embed(funarg_views viewer_files views/viewer/*)
funarg_folder(toolkit USES rewriting treewalk bytecode views NEEDS nlohmann_json::nlohmann_json range-v3::range-v3 ${CMAKE_DL_LIBS})
funarg_embed(funarg_toolkit course_files lessons/[0-9]*.md lessons/solutions/*.md lessons/examples/*)
funarg_embed(funarg_toolkit toolkit_headers support/*.hpp syntax/*.hpp runtime/*.hpp strategies/*.hpp
  treewalk/*.hpp rewriting/order.hpp toolkit/engine.hpp toolkit/strategy_engine.hpp
  toolkit/plugin_entry.hpp)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(funarg ${cli_sources})
funarg_embed(funarg kernel_files notebooks/kernel/*.py)
# A student's compiled strategy shares the command's heap and builtins.
set_target_properties(funarg PROPERTIES ENABLE_EXPORTS ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT FUNARG_SANITIZE)
  target_link_options(funarg PRIVATE -no-pie)  # Relocating it would be a tenth of a short run.
endif()
target_compile_definitions(funarg PRIVATE FUNARG_VERSION="${PROJECT_VERSION}")
target_link_libraries(funarg PRIVATE funarg_toolkit CLI11::CLI11 LibEdit::LibEdit fmt::fmt Threads::Threads)

if(FUNARG_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(FUNARG_FUZZ)
  add_executable(funarg_fuzz tests/fuzz/fuzz.cpp)
  target_link_libraries(funarg_fuzz PRIVATE funarg_toolkit)
  target_link_options(funarg_fuzz PRIVATE -fsanitize=fuzzer)
endif()
