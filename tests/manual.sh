#!/bin/sh
# The manual is well formed, names every command, option and key, and its examples are right.
set -eu
man=$BINSTEP_SOURCE/man
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

if command -v mandoc; then
    mandoc -Tlint "$man"/*.[157]
    # A heading's first word can be taken for a macro, as "In" and "An" are, and lint misses that.
    mandoc -Tascii "$man"/*.[157] | sed "s/.$(printf '\b')//g; s/^ *//" | sort -u >rendered
    sed -n 's/\\&//g; s/^\.S[hs] //p' "$man"/*.[157] | sort -u | comm -23 - rendered >garbled
    diff /dev/null garbled
fi

cat "$man/binstep.1" >page
"$BINSTEP_SOURCE/man/update-keys.sh" page
diff "$man/binstep.1" page || { echo 'the keys are out of date; run "make keys"' && exit 1; }

commands=$("$BINSTEP" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')
for command in '' $commands; do
    [ -z "$command" ] || grep "^\.It Cm $command" page >/dev/null
    for option in $("$BINSTEP" "${command:-MODEL}" --help | sed -n 's/^  --\([a-z-]*\).*/\1/p'); do
        grep -Eq "^\.It .*Fl -$option( |\$)" page || { echo "--$option is not in the manual" && exit 1; }
    done
done

if command -v bash; then
    # shellcheck disable=SC2016 # bash expands these
    [ "$(bash -c '. "$BINSTEP_SOURCE/data/completion/binstep"
        COMP_WORDS=("$BINSTEP" run --schedule p) COMP_CWORD=3
        _binstep
        echo "${COMPREPLY[@]}"')" = phase ]
fi

# An example is a line that starts with "$ ". They run among the example files, in order, and any
# lines that follow one are what it must print.
cp "$BINSTEP_SOURCE"/data/examples/* .
export BINSTEP_DATA="$BINSTEP_SOURCE/data"
PATH=$(dirname "$BINSTEP"):$PATH
{
    cat "$man"/*.[157]
    # The audit's example reads what the simulation's writes.
    for command in simulate MODEL $commands; do
        "$BINSTEP" "$command" --help | sed -n 's/^  \$ /$ /p'
    done
} | awk '/^\$ / { close(name ".out"); name = "example" 1000 + ++count
                  print substr($0, 3) >(name ".sh"); close(name ".sh"); open = 1; next }
         /^\./ { open = 0 }
         open { $1 = $1; print >(name ".out") }'
for example in example*.sh; do
    cat "$example"
    if ! sh "$example" </dev/null >printed 2>complaint; then
        # The interface stops only after its files have loaded, and an absent library is no fault,
        # nor then is the file that it would have written.
        grep -E 'needs (a terminal|GLPK|GSL)|(exercise|cohort.tsv): cannot read' complaint
    elif [ -f "${example%.sh}.out" ]; then
        awk '{ $1 = $1; print }' printed | diff "${example%.sh}.out" -
    fi
done
ls example*.out
