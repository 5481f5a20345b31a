#!/bin/sh
# Prints the audit's figures in binstep-method(7), from the reference corpus.
# The operand is the program built from planted.c.
set -eu
corpus=${BINSTEP_CORPUS:-$BINSTEP_SOURCE/../shared}

# The place of each planted edge among the suggestions, or 0.
places() {
    sed 1d "$corpus/planted/faults.tsv" | while read -r model table source target; do
        "$BINSTEP" audit -q "$corpus/planted/$model" "$corpus/planted/$table" "$@" |
            awk -F '\t' -v source="$source" -v target="$target" '
                !place && $1 == source && $2 == target { place = NR - 1 }
                END { print place + 0 }'
    done
}

# How many edits are suggested for each right model.
alarms() {
    for model in "$corpus"/noisy/*.bnet; do
        "$BINSTEP" audit -q "$model" "$corpus/planted/$(basename "$model" .bnet).tsv" "$@" |
            awk 'END { print NR - 1 }'
    done
}

printf 'options\tfirst\tfirst three\tright models left alone\n'
for options in '--log' '--log --signs-only' '--auto'; do
    printf '%s\t' "$options"
    # shellcheck disable=SC2086 # They are several words.
    places $options | awk '{ first += $1 == 1; three += $1 >= 1 && $1 <= 3 }
                           END { printf "%d/%d\t%d/%d\t", first, NR, three, NR }'
    # shellcheck disable=SC2086
    alarms $options | awk '{ clean += $1 == 0 } END { printf "%d/%d\n", clean, NR }'
done

simulator=$1
simulate() {
    for name; do
        shift
        set -- "$@" "$corpus/models/$name.sbml"
    done
    "$simulator" "$@"
}

printf '\nSimulated, on the models of noisy/:\n'
"$simulator" "$corpus"/noisy/*.bnet
printf '\nOn other models that served in tuning:\n'
simulate aeon-145 biane2018-boolnet casq-111 cellcollective-016 cellcollective-052 cellnopt-137 \
    cohen2015 ginsim-080 sahin2009-ginsim verlingue2016
printf '\nOn models that did not:\n'
simulate boolnet-062-biomodels-v1 casq-116-raw casq-218-raw \
    cellcollective-010-raw cellnopt-135-raw ginsim-164 traynard2016-boolean zanudo-breast
