cmake_minimum_required(VERSION 3.21)
project(loud LANGUAGES CXX)

if(FUNARG_URL)
  include(FetchContent)
  FetchContent_Declare(funarg GIT_REPOSITORY ${FUNARG_URL} GIT_TAG main)
  FetchContent_MakeAvailable(funarg)
else()
  find_package(funarg REQUIRED)
endif()

add_executable(loud main.cpp)
target_link_libraries(loud PRIVATE funarg::treewalk)
