cmake_minimum_required(VERSION 3.21)
project(released LANGUAGES CXX)

set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # So that `headers` can be built without the libraries.
if(FUNARG_URL)
  include(FetchContent)
  FetchContent_Declare(funarg GIT_REPOSITORY ${FUNARG_URL} GIT_TAG main)
  FetchContent_MakeAvailable(funarg)
else()
  find_package(funarg 0.2 REQUIRED)
endif()

# As a strict client has it. The warnings of a system's header would not count.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
add_compile_options(-Wall -Wextra -Wpedantic -Werror)

add_library(headers OBJECT headers.cpp ../version-2/headers.cpp)
target_link_libraries(headers PUBLIC funarg::toolkit funarg::views funarg::bytecode
  funarg::treewalk funarg::rewriting funarg::strategies funarg::runtime funarg::syntax
  funarg::support)
add_executable(released main.cpp)
target_link_libraries(released PRIVATE headers)
