#!/bin/sh
# Usage: accuracy.sh MEDIAN, which is the program of median.c.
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

score() { "$corpus/real/score" "$@"; }
net() { awk '{ print $7 }'; }

# Each set under --auto, and then its measured nodes alone, by belief and by their medians.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
printf 'set\tnet\tBrier\tsure\tright\tmeasured\tmedian\n'
for folder in whole real real-more; do
    MEDIAN=belief score "$1" "$corpus/$folder" --auto | net >"$work/belief"
    MEDIAN='split' score "$1" "$corpus/$folder" --auto | net >"$work/split"
    score "$BINSTEP" "$corpus/$folder" --auto --format probabilities |
        awk -v OFS='\t' '{ print $1, $7, $9, $11, $13 }' | paste - "$work/belief" "$work/split"
done

printf '\noptions\twhole\treal\treal-more\n'
while read -r options; do
    printf '%s' "${options:-none}"
    for folder in whole real real-more; do
        # shellcheck disable=SC2086 # They are several words.
        printf '\t%s' "$(score "$BINSTEP" "$corpus/$folder" $options 2>&1 | tail -n 1 | net)"
    done
    echo
done <<EOF

--auto
--auto --no-calibrate
--auto --no-switched
--auto --no-depth --pool 0
--auto --scale sample
--auto --method fit --deadline 2
--auto --method propagate --no-switched
--auto --method propagate --no-switched --epsilon 0.2
--auto --method kmeans
--auto --method midrange
--auto --method top
--auto --method mixture
--auto --method edge
--auto --method basc
EOF

printf '\nset\tnet\twith its scores\n'
for scores in "$corpus"/whole/*/activities.tsv; do
    rm -rf "$work/one" && mkdir "$work/one" && ln -s "${scores%/*}" "$work/one"
    printf '%s\t%s\t%s\n' "$(ls "$work/one")" \
        "$(score "$BINSTEP" "$work/one" --auto | tail -n 1 | net)" \
        "$(score "$BINSTEP" "$work/one" --auto --activities "$scores" | tail -n 1 | net)"
done

printf '\nmethod\tmean d\treceptor calls\n'
printf 'propagate, no options\t%s\t%s\n' "$(mean_d)" "$(receptor_calls)"
for method in propagate midrange top kmeans mixture fit belief; do
    printf '%s\t%s\t%s\n' $method "$(mean_d --log --method $method)" \
        "$(receptor_calls --log --scale cohort --method $method)"
done
printf -- '--auto\t%s\t%s\n' "$(mean_d --auto)" "$(receptor_calls --auto)"
