# BINSTEP_OPTIONAL(NAME, CONDITIONAL, PURPOSE, CHECK)
# An optional library: used where CHECK sets found=yes, required by --with-NAME, and left out by
# --without-NAME. Defines the Automake conditional HAVE_CONDITIONAL.
AC_DEFUN([BINSTEP_OPTIONAL], [
  AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [build without $3])])
  found=no
  AS_IF([test "x$with_$1" != xno], [$4])
  AS_IF([test "x$with_$1" = xyes && test $found = no], [AC_MSG_ERROR([$1 was not found])])
  AC_MSG_NOTICE([$3 ($1): $found])
  AM_CONDITIONAL([HAVE_$2], [test $found = yes])
])
