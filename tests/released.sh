#!/bin/sh
# Released commands keep their output. Each "$ " line in released/ is run, and what it prints must
# be the lines under it: those of the first release in commands.txt, and of the second in
# commands-2.txt. Columns may be added on the right, and keys to the list, so the commands cut those
# away. So is one correction: the first release never said that an edited rule was broken.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp "$BINSTEP_SOURCE"/data/examples/* "$BINSTEP_SOURCE"/tests/fixtures/sessions/* .
export BINSTEP_DATA="$BINSTEP_SOURCE/data"
PATH=$(dirname "$BINSTEP"):$PATH

cat "$BINSTEP_SOURCE"/tests/released/commands*.txt >recorded
csplit -s -k -f case recorded '/^\$ /' '{98}' 2>/dev/null || true
compared=0
for case in case*; do
    [ -s "$case" ] || continue
    command=$(sed -n '1s/^\$ //p' "$case")
    sh -c "$command" >got 2>complaint || true
    ! grep -E 'needs (GLPK|GSL)' complaint || continue
    sed 1d "$case" | diff - got || { echo "changed: $command" && exit 1; }
    compared=$((compared + 1))
done
[ $compared -ge 37 ]

"$BINSTEP" keys | cut -f 2 | sort -u >bound
! sort -u "$BINSTEP_SOURCE/tests/released/keys.txt" | comm -23 - bound | grep .
