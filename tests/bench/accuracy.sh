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

printf 'method\tmean d\treceptor calls\n'
printf 'propagate, no options\t%s\t%s\n' "$(mean_d)" "$(receptor_calls)"
for method in propagate midrange top kmeans mixture fit; do
    printf '%s\t%s\t%s\n' $method "$(mean_d --log --method $method)" \
        "$(receptor_calls --log --scale cohort --method $method)"
done
