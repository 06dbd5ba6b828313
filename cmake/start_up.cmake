# Loading shared libraries takes longer than a small program does. So the command takes them in,
# where the system has them all as archives, as Debian does. The C library stays shared, and so does
# the unwinder, of which the command and a student's compiled strategy must have one between them.
option(FUNARG_STATIC "Link the command's libraries statically, where that is possible" ON)

set(funarg_archives "")
if(NOT (FUNARG_STATIC AND FUNARG_COMMAND AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_UNITY_BUILD)
    OR FUNARG_SANITIZE OR FUNARG_FUZZ)
  return()
endif()

foreach(name IN ITEMS edit tinfo bsd md minizip z stdc++)
  find_library(FUNARG_ARCHIVE_${name} lib${name}.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
  mark_as_advanced(FUNARG_ARCHIVE_${name})
  if(NOT FUNARG_ARCHIVE_${name})
    set(funarg_archives "")
    return()
  endif()
  list(APPEND funarg_archives ${FUNARG_ARCHIVE_${name}})
endforeach()
# All of the C++ library, so that a strategy does not get some parts of it from a second copy.
list(INSERT funarg_archives -1 -Wl,--whole-archive)
list(APPEND funarg_archives -Wl,--no-whole-archive -static-libstdc++)
