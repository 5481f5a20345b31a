# BINSTEP_NCURSES
# Sets NCURSES_CFLAGS and NCURSES_LIBS for an ncurses with wide characters. That of macOS has no
# pkg-config file and no "w" in its name, and its header wants _XOPEN_SOURCE_EXTENDED.
AC_DEFUN([BINSTEP_NCURSES], [
  PKG_CHECK_MODULES([NCURSES], [ncursesw], [], [
    NCURSES_CFLAGS=-D_XOPEN_SOURCE_EXTENDED
    AC_CHECK_LIB([ncursesw], [wget_wch], [NCURSES_LIBS=-lncursesw],
      [AC_CHECK_LIB([ncurses], [wget_wch], [NCURSES_LIBS=-lncurses],
        [AC_MSG_ERROR([ncurses with wide characters was not found])])])
  ])
  # It asks for an older standard than the source needs, and any such request hides declarations
  # on the BSDs.
  NCURSES_CFLAGS="$(echo "$NCURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//') -DNCURSES_WIDECHAR=1"
])
