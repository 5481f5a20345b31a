#!/bin/sh
# Other programs accept the exports: libSBML finds no new error, and Graphviz draws the graph.
set -eu
python=/usr/bin/python3 # the one that Debian's python3-sbml5 serves
$python -c 'import libsbml' && dot -V || exit 77
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Prints the number of each kind of error in the files.
sbml_errors() {
    $python - "$@" <<'PYTHON'
import sys
import libsbml

numbers = set()
for path in sys.argv[1:]:
    document = libsbml.readSBML(path)
    document.checkConsistency()
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    numbers |= {str(e.getErrorId()) for e in errors if e.isError() or e.isFatal()}
for number in sorted(numbers):
    print(number)
PYTHON
}

# Prints a session in which a third of the model's edges are flipped, and a third dropped.
editing_session() {
    printf 'binstep-session\t1\nmodel\t%s\t\nexpression\tvalues\t\n' "$1"
    "$BINSTEP" edges -q "$1" | tr -d \' | awk -F '\t' 'NR > 1 && NR % 3 != 1 {
        print "edge\t" $1 "\t" $2 "\t" (NR % 3 ? ($3 == "+" ? "-" : "+") : "off") }'
    echo end
}

printf '=cmd\tup\ta"b\\<&>\n1st\tdown\t=cmd\ncell\tup\t1st\n' >hostile.sif
corpus=${BINSTEP_CORPUS:-$BINSTEP_SOURCE/../shared}/models
for model in "$BINSTEP_SOURCE"/data/examples/*.sbml "$BINSTEP_SOURCE"/tests/fixtures/models/* \
    hostile.sif "$corpus"/sahin2009-*.sbml "$corpus"/traynard2016-*.sbml "$corpus"/casq-111.sbml \
    "$corpus"/xor.sbml "$corpus"/aeon-069.sbml "$corpus"/cellnopt-135-raw.sbml \
    "$corpus"/path2models-*.sbml; do
    [ -f "$model" ] || continue
    echo "$model"
    "$BINSTEP" edges -q "$model" | awk -F '\t' 'NR > 1 { print $2 "\t" NR % 3 / 2 }' >values
    pin=$(grep '^[[:alnum:]]' values | tail -n 1 | cut -f 1)=1 # a confusion may leave no other 1
    "$BINSTEP" run -q "$model" values --combine max --pin "$pin" --format sbml -o out.sbml
    grep -q 'initialLevel="1"' out.sbml
    case $model in
    */examples/*) : >before ;;
    *.sbml) sbml_errors "$model" >before ;;
    *) : >before ;;
    esac
    editing_session "$model" >edits.binstep
    "$BINSTEP" convert -q edits.binstep -o edited.sbml
    grep -q 'Edited with binstep' edited.sbml
    sbml_errors out.sbml edited.sbml >after
    if comm -13 before after | grep .; then
        exit 1
    fi
    "$BINSTEP" run -q "$model" values --format dot -o out.dot
    dot -Tsvg out.dot 2>complaints | grep -q '</svg>'
    [ ! -s complaints ]
done
