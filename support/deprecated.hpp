// Marks a name that only remains because a release has had it. A client may treat warnings as
// errors, so it is warned only if it asks to be. The project's own build does.
#pragma once

#ifdef FUNARG_WARN_OF_DEPRECATED
#define FUNARG_DEPRECATED [[deprecated]]
#define FUNARG_RENAMED(member, old_member) member
#else
#define FUNARG_DEPRECATED
// A data member has no alias, so the two names share their place.
#define FUNARG_RENAMED(member, old_member) \
  union {                                  \
    member;                                \
    old_member;                            \
  }
#endif
