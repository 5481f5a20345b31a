#!/bin/sh
# Usage: BINSTEP=program man/update-keys.sh PAGE
# Rewrites what stands between the page's two markers from the program's table of actions.
set -eu
keys=$("$BINSTEP" keys | awk -F '\t' '
    NR == 1 { next }
    $1 != section { printf "%s.Ss \\&%s\n.Bl -tag -width Shift-Tab -compact\n", section ? ".El\n" : "", $1 }
    { section = $1; gsub(/-/, "\\-", $2); printf ".It Ic \"\\&%s\"\n%s\n", $2, $3 }
    END { print ".El" }')
page=$(sed '/^\.\\" keys begin/q' "$1" && printf '%s\n' "$keys" && sed -n '/^\.\\" keys end/,$p' "$1")
printf '%s\n' "$page" >"$1"
