AC_PREREQ([2.69])
AC_INIT([binstep], [1.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall tar-ustar])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE
PKG_PROG_PKG_CONFIG
BINSTEP_PACKAGE_PATHS

AC_SEARCH_LIBS([log2], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
# Where GNU libiconv's header comes first, it renames the functions that the C library has too.
AC_CHECK_DECL([_libiconv_version], [LIBS="-liconv $LIBS"], [AC_SEARCH_LIBS([iconv_open], [iconv])],
              [#include <iconv.h>])
BINSTEP_NCURSES
PKG_CHECK_MODULES([XML], [libxml-2.0])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [],
                  [AC_MSG_WARN([cmocka is absent, so "make check" cannot be built])])

BINSTEP_OPTIONAL([libarchive], [ARCHIVE], [compressed files and xlsx],
                 [PKG_CHECK_MODULES([ARCHIVE], [libarchive zlib], [found=yes], [:])])
BINSTEP_OPTIONAL([gsl], [GSL], [simulation],
                 [PKG_CHECK_MODULES([GSL], [gsl], [found=yes], [:])])
BINSTEP_OPTIONAL([glpk], [GLPK], [the fit and steady states],
                 [AC_CHECK_HEADER([glpk.h],
                                  [AC_CHECK_LIB([glpk], [glp_minisat1], [found=yes GLPK_LIBS=-lglpk])])])
AC_SUBST([GLPK_LIBS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
