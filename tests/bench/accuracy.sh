#!/bin/sh
# Prints the accuracy figures of binstep-method(7), from the reference corpus.
set -eu
corpus=${BINSTEP_CORPUS:-$BINSTEP_SOURCE/../shared}

mean_d() {
    for model in "$corpus"/noisy/*.bnet; do
        "$BINSTEP" compare -q "$model" "${model%.bnet}.expression.tsv" \
            --reference "${model%.bnet}.truth.tsv" "$@" | sed 1d
    done | awk '{ sum += $3 / $4 } END { printf "%.3f", sum / NR }'
}

receptor_calls() {
    "$BINSTEP" run -q "$corpus/models/zanudo-breast.sbml" "$corpus/cohort/tcga_brca_cpm.tsv" \
        --map "$corpus/cohort/zanudo.map.tsv" "$@" | awk -F '\t' '
        NR == FNR { status[$1, "ESR1"] = $2; status[$1, "HER2"] = $3; next }
        FNR == 1 { split($0, samples) }
        $1 == "ESR1" || $1 == "HER2" {
            for (i = 2; i <= NF; i++) { calls++; right += status[samples[i], $1] == $i }
        }
        END { printf "%d/%d", right, calls }' "$corpus/cohort/receptor_status.tsv" -
}

# The net score of each real set, and their mean.
nets() {
    "$corpus/real/score" "$BINSTEP" "$corpus/real" "$@" | awk '{ printf "\t%.2f", $7 }'
}

echo "options $(cd "$corpus/real" && echo */) mean" | tr -d / | tr ' ' '\t'
printf 'none%s\n' "$(nets)"
for options in '' '--scale sample' '--method fit --deadline 2' '--method propagate' \
    '--method propagate --epsilon 0.2' '--method kmeans' '--method midrange' '--method top' \
    '--method mixture' '--method edge' '--method basc'; do
    # shellcheck disable=SC2086 # They are several words.
    printf -- '--auto %s%s\n' "$options" "$(nets --auto $options)"
done
echo
"$corpus/real/score" "$BINSTEP" "$corpus/real" --auto --format probabilities

printf '\nmethod\tmean d\treceptor calls\n'
printf 'propagate, no options\t%s\t%s\n' "$(mean_d)" "$(receptor_calls)"
for method in propagate midrange top kmeans mixture fit belief; do
    printf '%s\t%s\t%s\n' $method "$(mean_d --log --method $method)" \
        "$(receptor_calls --log --scale cohort --method $method)"
done
printf -- '--auto\t%s\t%s\n' "$(mean_d --auto)" "$(receptor_calls --auto)"
