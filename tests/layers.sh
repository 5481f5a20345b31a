#!/bin/sh
# Holds the source to its map in src/README. Run in the build folder, after make.
set -eu
objects=$PWD/src
cd "$BINSTEP_SOURCE/src"

fail() { echo "$*" && exit 1; }
sources() { find "$@" -name '*.[ch]'; }

# A folder includes only itself and the folders before it.
allowed=
for folder in base model data method sim session draw export tui cli; do
    allowed="$allowed${allowed:+|}$folder"
    ! grep -r '^#include "' $folder --include='*.[ch]' | grep -Ev "\"($allowed)/" ||
        fail "$folder includes a folder after it"
done
! grep -r '^#include "session/' draw --include='*.[ch]' || fail 'draw knows of sessions'
[ "$(grep -rl 'curses\.h' . --include='*.[ch]')" = ./tui/terminal.c ] ||
    fail 'ncurses is not in tui/terminal.c alone'

# shellcheck disable=SC2046 # No name has a space.
grep '^#include "' $(sources . | sed 's|^\./||') | sed 's/:#include "/ /; s/".*//' |
    tsort >/dev/null || fail 'headers include each other in a cycle'

# A file uses another if it needs a symbol that the other defines.
uses() {
    for source in $(sources . | sed -n 's|^\./\(.*\)\.c$|\1|p'); do
        [ ! -f "$objects/$source.o" ] || nm -P -g "$objects/$source.o" | sed "s|^|$source |"
    done | awk '$3 == "U" { needs[$1, $2] } $3 != "U" && $2 !~ /^_*(asan|odr|llvm)/ { home[$2] = $1 }
        END { for (pair in needs) { split(pair, part, SUBSEP)
                                    if (part[2] in home) print part[1], home[part[2]] } }'
}
[ "$(uses | wc -l)" -gt 100 ] || fail "found too few objects in $objects"
uses | tsort >/dev/null || fail 'files use each other in a cycle'
