# BINSTEP_PACKAGE_PATHS
# Looks where Homebrew and the BSDs keep libraries, after any place that the user has named.
AC_DEFUN([BINSTEP_PACKAGE_PATHS], [
  AC_ARG_VAR([BREW], [Homebrew's command, sought on macOS; "no" to ignore Homebrew])
  packages=
  AS_CASE([$cross_compiling,$(uname -s)],
          [no,Darwin], [AC_PATH_PROG([BREW], [brew], [no])],
          [no,FreeBSD | no,OpenBSD | no,DragonFly], [packages=/usr/local])
  AS_IF([test "${BREW:-no}" != no && packages=$("$BREW" --prefix)], [
    # Homebrew keeps these apart, since macOS has older ones.
    for formula in libarchive libxml2 ncurses; do
      PKG_CONFIG_PATH=${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$packages/opt/$formula/lib/pkgconfig
    done
    export PKG_CONFIG_PATH
  ])
  # GLPK has no pkg-config file.
  AS_IF([test -n "$packages"], [
    CPPFLAGS="$CPPFLAGS -I$packages/include"
    LDFLAGS="$LDFLAGS -L$packages/lib"
  ])
])
