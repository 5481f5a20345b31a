#!/bin/sh
# Usage: tests/fuzz/run.sh SECONDS [TARGET...]
# Builds in build-fuzz with clang, and runs each target for that long. Findings stay there.
set -eu
cd "$(dirname "$0")/../.."
export BINSTEP_SOURCE="$PWD"
seconds=${1:?give the seconds for each target}
shift

mkdir -p build-fuzz
cd build-fuzz
[ -f Makefile ] || ../configure -q --with-libarchive CC=clang \
    CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
make -s -j"$(getconf _NPROCESSORS_ONLN)" tests/libsupport.a tests/fuzz/targets

tests/fuzz/targets >targets.txt 2>/dev/null
# shellcheck disable=SC2046 # The names are single words.
[ $# -gt 0 ] || set -- $(cut -d ' ' -f 1 targets.txt)

for target; do
    mkdir -p "$target"
    seeds=$(sed -n "s/^$target //p" targets.txt)
    # shellcheck disable=SC2086 # It is a pattern.
    [ -z "$seeds" ] || (cd .. && cp -R $seeds "build-fuzz/$target")
    if [ "$target" = xlsx ]; then
        for part in workbook.xml _rels/workbook.xml.rels sharedStrings.xml worksheets/sheet2.xml; do
            cat ../tests/fixtures/workbook/xl/$part
            printf '\f'
        done >xlsx/seed
    fi
    BINSTEP_FUZZ=$target tests/fuzz/targets -max_total_time="$seconds" -timeout=30 \
        -artifact_prefix="$target-" "$target" >"$target.log" 2>&1 || {
        tail -n 40 "$target.log"
        exit 1
    }
    echo "$target: $(tail -n 1 "$target.log")"
done
