# The target `archive`: a command that has even the C library in it, and so runs on any Linux. The price
# is that it cannot load a strategy in C++.
add_executable(funarg_alone EXCLUDE_FROM_ALL $<TARGET_OBJECTS:funarg_cli>)
set(archive funarg-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set_target_properties(funarg_alone PROPERTIES OUTPUT_NAME funarg RUNTIME_OUTPUT_DIRECTORY ${archive})
# By their files, since their targets would bring the shared fmt along.
get_property(folders GLOBAL PROPERTY funarg_folders)
list(TRANSFORM folders REPLACE ".+" "$<TARGET_FILE:funarg_\\0>" OUTPUT_VARIABLE libraries)
target_link_options(funarg_alone PRIVATE -static -s ${funarg_linked_first})
target_link_libraries(funarg_alone PRIVATE -Wl,--start-group $<TARGET_FILE:funarg_examiner> ${libraries}
  -Wl,--end-group ${CmarkGfm_LIBRARIES} ${funarg_archives} Threads::Threads)
add_dependencies(funarg_alone funarg)

add_custom_target(archive VERBATIM
  COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/README.md funarg.1 ${archive}
  COMMAND ${CMAKE_COMMAND} -E tar czf ${archive}.tar.gz ${archive})
add_dependencies(archive funarg_alone)
