# Links the native command.
find_package(CLI11 REQUIRED)
find_package(LibEdit REQUIRED)
find_package(Minizip REQUIRED)

funarg_optimise_less(-Og funarg_cli funarg_examiner)
target_link_libraries(funarg_cli PRIVATE CLI11::CLI11)
if(funarg_archives)
  target_include_directories(funarg_cli SYSTEM PRIVATE ${LibEdit_INCLUDE_DIR} ${Minizip_INCLUDE_DIR})
  target_sources(funarg_cli PRIVATE packaging/fmt_in_command.cpp)
  set_source_files_properties(packaging/fmt_in_command.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
  target_link_options(funarg_cli INTERFACE -Wl,--as-needed)
else()
  target_link_libraries(funarg_cli PUBLIC LibEdit::LibEdit Minizip::Minizip)
endif()

add_executable(funarg)
target_link_libraries(funarg PRIVATE funarg_cli ${funarg_archives})
target_link_options(funarg PRIVATE ${funarg_linked_first})
# A student's compiled strategy shares the command's heap and builtins.
set_target_properties(funarg PROPERTIES ENABLE_EXPORTS ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT FUNARG_SANITIZE)
  target_link_options(funarg PRIVATE -no-pie)  # Relocating it would be a tenth of a short run.
endif()
