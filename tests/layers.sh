#!/bin/sh
# A folder of src includes only itself and the folders before it, and one file talks to ncurses.
set -eu
cd "$BINSTEP_SOURCE/src"
allowed=
for folder in base model data method sim session tui cli; do
    allowed="$allowed${allowed:+|}$folder"
    if grep -r '^#include "' $folder --include='*.[ch]' | grep -Ev "\"($allowed)/"; then
        exit 1
    fi
done
[ "$(grep -rl 'curses\.h' . --include='*.[ch]')" = ./tui/terminal.c ]
