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

find_package(Boost 1.74 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(range-v3 REQUIRED)
find_package(Threads REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic -Wconversion $<$<BOOL:${FUNARG_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC 12 gives it for plain string concatenation.
endif()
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
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_library(funarg_${name} STATIC ${sources})
  target_include_directories(funarg_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  list(TRANSFORM folder_USES PREPEND funarg_)
  target_link_libraries(funarg_${name} PUBLIC ${folder_USES} PRIVATE fmt::fmt ${folder_NEEDS})
endfunction()

funarg_folder(support NEEDS Threads::Threads)
funarg_folder(syntax USES support)
